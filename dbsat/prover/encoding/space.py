"""A problem's ballots and outcomes as numbers, and the tables that the pair axioms become."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from dbsat.kernel.allocations import Profile, allocations
from dbsat.kernel.axioms.incentives import MONOTONICITY, SUBSET_TRUTHFULNESS
from dbsat.kernel.axioms.shapes import OutcomeAxiom, PairAxiom
from dbsat.kernel.permutations import permuted
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding.bitsets import Array, pack


class Space:
    """Ballots and outcomes are numbered in lexicographic order; a profile is a row of ballot numbers."""

    def __init__(self, theory: Theory) -> None:
        self.theory = theory
        self.problem = problem = theory.problem
        self.size = len(problem.outcomes)
        # Both in steps of 1/grid, so that all arithmetic is on integers.
        self.ballots = np.array(allocations(problem.m, problem.b * problem.grid), np.int16)
        self.outcomes = np.array(problem.outcomes, np.int16) * np.int16(problem.grid)
        self.utility = np.zeros((len(self.ballots), self.size), np.int16)
        for j in range(problem.m):
            self.utility += np.minimum(self.ballots[:, None, j], self.outcomes[None, :, j])
        self.everything = pack(np.ones(self.size, bool))
        self.menu_axioms = [axiom for axiom in theory.pair_axioms if axiom.on_menus]
        self.other_pair_axioms = [axiom for axiom in theory.pair_axioms if not axiom.on_menus]
        self.answers: dict[tuple[OutcomeAxiom, tuple[int, ...]], list[int]] = {}  # kept by the filters
        self._forbidden: dict[tuple[PairAxiom, int, int], Array] = {}
        self._relabelled: dict[tuple[int, ...], tuple[Array, Array]] = {}

    @property
    def breadth(self) -> int:
        """Roughly what a profile costs in the search for a core. Neutrality takes a clause for every two outcomes."""
        return self.size * (1 + self.theory.neutral * self.size * self.problem.m // 20)

    def profile(self, row: Iterable[int]) -> Profile:
        return tuple([self.problem.ballots[p] for p in row])

    def forbidden(self, axiom: PairAxiom, ballot: int, report: int) -> Array:
        """Whether [outcome, new outcome] violates the axiom when a voter changes her ballot to the report."""
        if axiom.slack is not None:
            slack = min(axiom.slack, self.problem.b) * self.problem.grid
            return np.asarray(self.utility[ballot] > self.utility[ballot][:, None] + slack)
        if axiom is SUBSET_TRUTHFULNESS:
            has = np.minimum(self.ballots[ballot], self.outcomes)
            return np.asarray(
                (has >= has[:, None]).all(axis=2) & (self.utility[ballot] > self.utility[ballot, :, None])
            )
        if axiom is MONOTONICITY:
            raised = np.flatnonzero(self.ballots[report] > self.ballots[ballot])
            gets = self.outcomes[:, raised[0]] if len(raised) == 1 else np.zeros(self.size)
            return np.asarray(gets < gets[:, None])
        key = (axiom, ballot, ballot if axiom.on_menus else report)
        if key not in self._forbidden:
            p, q, outcomes = self.problem.ballots[ballot], self.problem.ballots[report], self.problem.outcomes
            self._forbidden[key] = np.array([[not axiom.holds(p, q, a, new) for new in outcomes] for a in outcomes])
        return self._forbidden[key]

    def gains(self, ballot: int, axioms: Sequence[PairAxiom]) -> Array:
        """`forbidden` for any of these axioms on menus."""
        found = np.zeros((self.size, self.size), bool)
        for axiom in axioms:
            found |= self.forbidden(axiom, ballot, ballot)
        return found

    @cached_property
    def better_and_worse(self) -> tuple[Array, Array]:
        """[ballot, outcome] gives the sets of outcomes that such a voter would misreport to get, and to escape."""
        better = np.empty((len(self.ballots), self.size, len(self.everything)), np.uint64)
        worse = np.empty_like(better)
        for ballot in range(len(self.ballots)):
            gains = self.gains(ballot, self.menu_axioms)
            better[ballot], worse[ballot] = pack(gains), pack(gains.T)
        return better, worse

    def relabelled(self, order: tuple[int, ...]) -> tuple[Array, Array]:
        """What each ballot, and each outcome, becomes when the alternatives are reordered."""
        if order not in self._relabelled:
            self._relabelled[order] = _images(self.problem.ballots, order), _images(self.problem.outcomes, order)
        return self._relabelled[order]


def _images(items: Sequence[tuple[object, ...]], order: tuple[int, ...]) -> Array:
    number = {item: k for k, item in enumerate(items)}
    return np.array([number[permuted(item, order)] for item in items])
