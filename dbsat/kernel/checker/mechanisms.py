"""Verifying a mechanism on every profile."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from dbsat.kernel.axioms.shapes import Axiom, ExistentialAxiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.permutations import permuted, swaps
from dbsat.kernel.theory import Theory
from dbsat.render.violations import Breach, of_neutrality, of_outcome, of_pair


class Table:
    """`chosen` numbers the outcome of each profile, in the order of `Problem.profiles`.

    Under anonymity only sorted profiles have a row, so that axiom holds by construction.
    """

    def __init__(self, theory: Theory, chosen: Sequence[int]) -> None:
        self.theory, self.problem, self.chosen = theory, theory.problem, chosen

    def breach(self, axiom: Axiom) -> Breach | None:
        """The first place where the mechanism violates the axiom."""
        outcomes = self.problem.outcomes
        rows = zip(self.problem.profiles(), map(outcomes.__getitem__, self.chosen), strict=True)
        if isinstance(axiom, OutcomeAxiom):
            alone = self.theory.with_axioms([axiom.name, *["anonymity"] * self.problem.anonymous])
            return next((of_outcome(alone, *row) for row in rows if alone.objection(*row)), None)
        if isinstance(axiom, PairAxiom):
            return self._pair_breach(axiom)
        if isinstance(axiom, ExistentialAxiom):
            unmet = axiom.demands(self.problem)
            for row in rows:
                if not (unmet := [demand for demand in unmet if not demand.met(*row)]):
                    return None
            return Breach(f"there is no profile at which {unmet[0].text}")
        return self._neutrality_breach() if axiom.name == "neutrality" else None

    @cached_property
    def _lookup(self) -> dict[tuple[int, ...], int]:
        return dict(zip(self.problem.numbered(self.problem.n), self.chosen, strict=True))

    def _outcome(self, profile: Sequence[int]) -> int:
        return self._lookup[tuple(sorted(profile) if self.problem.anonymous else profile)]

    @cached_property
    def _menus(self) -> dict[tuple[int, ...], tuple[int, tuple[int, ...]]]:
        """The outcomes that a voter gets for each of her ballots, with one (voter, others) that leads to them."""
        menus: dict[tuple[int, ...], tuple[int, tuple[int, ...]]] = {}
        for i in range(1 if self.problem.anonymous else self.problem.n):
            for others in self.problem.numbered(self.problem.n - 1):
                gets = [self._outcome((*others[:i], p, *others[i:])) for p in range(self.problem.ballot_count)]
                menus.setdefault(tuple(gets), (i, others))
        return menus

    def _pair_breach(self, axiom: PairAxiom) -> Breach | None:
        ballots, outcomes = self.problem.ballots, self.problem.outcomes
        gets: Any = np.array(list(self._menus))
        for p, ballot in enumerate(ballots):
            others = [q for q in range(len(ballots)) if q != p]
            # Each change of outcome that occurs anywhere is put to the definition once.
            for reports in [others] if axiom.on_menus else [[q] for q in others]:
                occurs = np.zeros((len(outcomes), len(outcomes)), bool)
                occurs[gets[:, [p]], gets[:, reports]] = True
                for a, new in np.argwhere(occurs).tolist():
                    if not axiom.holds(ballot, ballots[reports[0]], outcomes[a], outcomes[new]):
                        menu, k = np.argwhere((gets[:, [p]] == a) & (gets[:, reports] == new))[0]
                        i, rest = list(self._menus.values())[menu]
                        profile = self.problem.canonical(tuple(ballots[q] for q in (*rest[:i], p, *rest[i:])))
                        voter = profile.index(ballot) if self.problem.anonymous else i
                        return of_pair(axiom, profile, voter, ballots[reports[k]], outcomes[a], outcomes[new])
        return None

    def _neutrality_breach(self) -> Breach | None:
        ballots, outcomes = self.problem.ballots, self.problem.outcomes
        number = {ballot: p for p, ballot in enumerate(ballots)}
        # A mechanism that commutes with the swaps commutes with every permutation.
        for order in swaps(self.problem.m):
            image = [number[permuted(ballot, order)] for ballot in ballots]
            for profile, a in self._lookup.items():
                new = outcomes[self._outcome([image[p] for p in profile])]
                if new != permuted(outcomes[a], order):
                    return of_neutrality(tuple(ballots[p] for p in profile), order, outcomes[a], new)
        return None
