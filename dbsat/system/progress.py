"""What a running search says about itself."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

Progress = Callable[[str], None]  # receives lines of status


class Stage(NamedTuple):
    name: str
    profiles: int


class Established(NamedTuple):
    """What is known so far, for the case that a limit ends the search."""

    text: str


class Job(NamedTuple):
    text: str
    seconds: float


class Headway(str):
    """The line of status of work that has many pieces, with what a display needs besides."""

    done: int
    total: int
    at_work: Sequence[Job]

    @classmethod
    def of(cls, done: int, total: int, noun: str, at_work: Sequence[Job] = ()) -> "Headway":
        line = cls(f"{done:,} of {total:,} {noun}")
        line.done, line.total, line.at_work = done, total, at_work
        return line
