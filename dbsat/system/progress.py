"""What a running search says about itself."""

from typing import NamedTuple


class Stage(NamedTuple):
    name: str
    profiles: int


class Established(NamedTuple):
    """What is known so far, for the case that a limit ends the search."""

    text: str


class Loaded(NamedTuple):
    """A formula went to a solver. The benchmark adds these up."""

    clauses: int
