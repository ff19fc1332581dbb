"""Which subsets of some axioms to search, to find all minimal impossible and all maximal possible ones.

At one size, a subset of a possible set is possible, and a superset of an impossible one is impossible. This is the
MARCO algorithm: a small formula has a model for each subset that no answer settles yet.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping

from pysat.solvers import Minisat22

Names = tuple[str, ...]
Subset = frozenset[str]


class Frontier:
    def __init__(self, names: Names, implied: Mapping[str, Iterable[str]] | None = None) -> None:
        """`implied` gives all axioms that follow from each one."""
        self.names = names
        self._implied = {name: frozenset((implied or {}).get(name, ())) | {name} for name in names}
        self._answers: dict[Subset, str] = {frozenset(): "possible"}
        self._possible: list[Subset] = [frozenset()]  # each with all that it implies
        self._impossible: list[Subset] = []
        self.searches = 0

    def learn(self, names: Iterable[str], verdict: str) -> None:
        self._answers[subset := frozenset(names)] = verdict
        if verdict == "possible":
            self._possible.append(self._closure(subset))
        elif verdict == "impossible":
            self._impossible.append(subset)

    def explore(self, decide: Callable[[Names], str]) -> Iterator[None]:
        """Take a largest open subset. If it is impossible, shrink it to a minimal one. Yields after each round."""

        def settle(subset: Subset) -> str:
            if self._known(subset) is None:
                self.learn(subset, "unknown")  # as it stays, if the search is interrupted
                self.learn(subset, decide(self._named(subset)))
                self.searches += 1
            return self._known(subset) or "unknown"

        variable = {name: k for k, name in enumerate(self.names, 1)}
        with Minisat22() as open_subsets:
            while open_subsets.solve():
                literals: list[int] = []
                for k in variable.values():
                    literals.append(k if open_subsets.solve([*literals, k]) else -k)
                subset = frozenset(name for name, k in variable.items() if k in literals)
                verdict = settle(subset)
                if verdict == "impossible":
                    for name in reversed(self._named(subset)):  # in `all`, the costliest axioms stand last
                        if settle(subset - {name}) == "impossible":
                            subset -= {name}
                    open_subsets.add_clause([-variable[name] for name in self._named(subset)])
                elif verdict == "possible":
                    open_subsets.add_clause([k for name, k in variable.items() if name not in subset])
                else:
                    open_subsets.add_clause([-literal for literal in literals])
                self._answers[subset] = verdict
                yield

    def minimal_impossible(self) -> list[Names]:
        return self._listed("impossible", lambda s: all(self._known(s - {name}) == "possible" for name in s))

    def maximal_possible(self) -> list[Names]:
        def maximal(subset: Subset) -> bool:
            return all(self._known(subset | {name}) == "impossible" for name in self.names if name not in subset)

        return self._listed("possible", maximal)

    def undecided(self) -> list[Names]:
        return self._listed("unknown", lambda _: True)

    def other_answers(self, verdict: str) -> list[Names]:
        """The strongest answers that are not known to be minimal or maximal. A finished exploration has none."""
        found = set(map(frozenset, self._listed(verdict, lambda _: True)))
        certain = self.minimal_impossible() if verdict == "impossible" else self.maximal_possible()

        def strongest(subset: Subset) -> bool:
            return not any(other < subset if verdict == "impossible" else other > subset for other in found)

        return [names for names in self._listed(verdict, strongest) if names and names not in certain]

    def _closure(self, subset: Subset) -> Subset:
        return subset.union(*map(self._implied.__getitem__, subset))

    def _known(self, subset: Subset) -> str | None:
        if any(subset <= other for other in self._possible):
            return "possible"
        closure = self._closure(subset)
        return "impossible" if any(other <= closure for other in self._impossible) else self._answers.get(subset)

    def _named(self, subset: Subset) -> Names:
        return tuple(name for name in self.names if name in subset)

    def _listed(self, verdict: str, wanted: Callable[[Subset], bool]) -> list[Names]:
        found = [subset for subset in self._answers if self._known(subset) == verdict and wanted(subset)]
        found.sort(key=lambda subset: (len(subset), [name not in subset for name in self.names]))
        return list(map(self._named, found))
