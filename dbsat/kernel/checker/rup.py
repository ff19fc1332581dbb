"""Checking a DRUP refutation: each lemma's negation must run into a conflict by unit propagation.

As in LRAT, a lemma's hints name the clauses to propagate, so nothing is searched for.
"""

from collections.abc import Iterable, Sequence

from dbsat.kernel.certificate.types import Lemma


def first_unsupported(clauses: Iterable[Sequence[int]], lemmas: Sequence[Lemma]) -> int | None:
    """The place of the first lemma that does not follow, or None. Clauses count from 1, and lemmas go on."""
    wanted = {hint for lemma in lemmas for hint in lemma.hints}
    known: dict[int, Sequence[int]] = {}
    number = 0
    for number, clause in enumerate(clauses, 1):
        if number in wanted:
            known[number] = clause
    for place, lemma in enumerate(lemmas):
        if not _follows(lemma, known):
            return place
        known[number + 1 + place] = lemma.literals
    return None


def _follows(lemma: Lemma, known: dict[int, Sequence[int]]) -> bool:
    false = set(lemma.literals)
    for hint in lemma.hints:
        if hint not in known:
            return False
        left = set(known[hint]) - false
        if not left:
            return True
        if len(left) == 1:
            false.add(-left.pop())
    return False
