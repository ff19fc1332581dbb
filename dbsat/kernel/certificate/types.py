"""What a certificate says. Nothing here knows whether it is true."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.problem import Problem

FORMAT = 1
MAX_DEPTH = 40  # of nested case splits
MAX_ROWS = 20_000  # a larger mechanism is stored compactly

Verdict = Literal["impossible", "possible", "unknown"]


@dataclass(frozen=True)
class Argument:
    """One use of an axiom: what remains at the source profile excludes outcomes at the target."""

    axiom: str
    source: int
    target: int
    excludes: tuple[Allocation, ...]
    # For a pair axiom: the profile that holds the voter's own ballot. The other holds her report.
    truthful: Literal["source", "target"] | None = None
    # For neutrality: the reordering that turns the source into the target.
    alternatives: tuple[int, ...] | None = None


@dataclass(frozen=True)
class Mirror:
    """Without loss of generality: the relabelling maps an earlier case of the same split onto this one."""

    case: int
    relabelling: Relabelling


@dataclass(frozen=True)
class Case:
    outcomes: tuple[Allocation, ...]
    proof: Branch | Mirror


@dataclass(frozen=True)
class Branch:
    """Arguments, then a split on the outcome of `profile`. With no case, no outcome is left: a contradiction."""

    steps: tuple[Argument, ...]
    profile: int
    cases: tuple[Case, ...] = ()

    def walk(self) -> Iterator[Branch | Mirror]:
        """This branch and all below it, in reading order."""
        yield self
        for case in self.cases:
            yield from case.proof.walk() if isinstance(case.proof, Branch) else [case.proof]


@dataclass(frozen=True)
class TableProof:
    profiles: tuple[Profile, ...]
    root: Branch

    def stats(self) -> dict[str, int]:
        parts = list(self.root.walk())
        branches = [part for part in parts if isinstance(part, Branch)]
        mirrors = len(parts) - len(branches)
        return {
            "profiles": len(self.profiles),
            "arguments": sum(len(branch.steps) for branch in branches),
            "cases": sum(not branch.cases for branch in branches) + mirrors,
        } | ({"wlog": mirrors} if mirrors else {})


@dataclass(frozen=True)
class Lemma:
    """A clause, and the numbers of the clauses from which it follows by unit propagation."""

    literals: tuple[int, ...]
    hints: tuple[int, ...]


@dataclass(frozen=True)
class ClausalProof:
    profiles: tuple[Profile, ...]
    lemmas: tuple[Lemma, ...]
    # Without loss of generality, none of these relabellings gives the `leaders` (numbers of profiles)
    # lexicographically earlier outcomes than the mechanism itself does.
    relabellings: tuple[Relabelling, ...] = ()
    leaders: tuple[int, ...] = ()

    def stats(self) -> dict[str, int]:
        return {"profiles": len(self.profiles), "lemmas": len(self.lemmas)}


@dataclass(frozen=True)
class Witness:
    """A mechanism of one size, in one form at least. Where there are several, they must agree."""

    name: str | None = None  # of a built-in mechanism
    table: Sequence[tuple[Profile, Allocation]] | None = None
    outcomes: Sequence[int] | None = None  # for each profile, its outcome's place, both in lexicographic order


@dataclass(frozen=True)
class Certificate:
    problem: Problem
    verdict: Verdict
    proof: TableProof | ClausalProof | None = None
    mechanism: Witness | None = None
    stats: dict[str, int] | None = None
    credit: str = ""  # whose argument it is
    note: str = ""  # for `unknown`, what was established
