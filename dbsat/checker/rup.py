"""Checking a DRUP refutation: each lemma's negation must run into a conflict by unit propagation."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from dbsat.certificate.types import Lemma


def first_unsupported(clauses: Iterable[Sequence[int]], lemmas: Sequence[Lemma]) -> int | None:
    """The place of the first lemma that does not follow, or None."""
    formula = _Formula()
    for clause in clauses:
        formula.add(clause)
    for line, lemma in enumerate(lemmas):
        if formula.refuted:
            break
        if lemma.deleted:
            formula.forget(lemma.literals)
        elif formula.implies(lemma.literals):
            formula.add(lemma.literals)
        else:
            return line
    return None


class _Formula:
    """Between calls, `true` holds only literals that the clauses imply."""

    def __init__(self) -> None:
        self.refuted = False
        self.true: set[int] = set()
        self.implied: dict[int, list[int]] = defaultdict(list)  # by a literal, through clauses of two
        self.watchers: dict[int, list[list[int]]] = defaultdict(list)  # longer clauses, by their first two
        self.long: dict[frozenset[int], list[list[int]]] = defaultdict(list)

    def add(self, literals: Sequence[int]) -> None:
        if not self.true.isdisjoint(literals):
            return
        clause = [literal for literal in dict.fromkeys(literals) if -literal not in self.true]
        if len(clause) < 2:
            self.refuted = self.refuted or not clause or self._conflict(clause)
        elif len(clause) == 2:
            self.implied[-clause[0]].append(clause[1])
            self.implied[-clause[1]].append(clause[0])
        else:
            self.watchers[clause[0]].append(clause)
            self.watchers[clause[1]].append(clause)
            self.long[frozenset(literals)].append(clause)

    def forget(self, literals: Sequence[int]) -> None:
        """Only for speed: a deleted clause is still true, so keeping one is sound."""
        if copies := self.long.get(frozenset(literals)):
            copies.pop().clear()

    def implies(self, literals: Sequence[int]) -> bool:
        trail = [-literal for literal in dict.fromkeys(literals) if -literal not in self.true]
        if not self.true.isdisjoint(literals) or not set(trail).isdisjoint(literals):
            return True
        found = self._conflict(trail)
        self.true.difference_update(trail)
        return found

    def _conflict(self, trail: list[int]) -> bool:
        """Make the trail's literals true and extend it by all that follows. Is some clause false then?"""
        true, implied, watchers = self.true, self.implied, self.watchers
        true.update(trail)
        for literal in trail:
            for other in implied.get(literal, ()):
                if other not in true:
                    if -other in true:
                        return True
                    true.add(other)
                    trail.append(other)
            false = -literal
            if not (clauses := watchers.get(false)):
                continue
            watchers[false] = kept = []
            for at, clause in enumerate(clauses):
                if not clause:
                    continue
                if clause[0] == false:
                    clause[0], clause[1] = clause[1], false
                first = clause[0]
                if first in true:
                    kept.append(clause)
                    continue
                for k in range(2, len(clause)):
                    if -clause[k] not in true:
                        clause[1], clause[k] = clause[k], false
                        watchers[clause[1]].append(clause)
                        break
                else:
                    if -first in true:
                        kept += clauses[at:]
                        return True
                    kept.append(clause)
                    true.add(first)
                    trail.append(first)
        return False
