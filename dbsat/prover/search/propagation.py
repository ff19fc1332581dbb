"""Excluding outcomes over whole arrays of menus, before any clause is written."""

import numpy as np

from dbsat.prover.encoding.bitsets import Array, elements, nonempty, sizes
from dbsat.prover.encoding.domain import Domain


def propagate(domain: Domain, remaining: Array) -> Array:
    """The outcomes that remain once nothing more follows, or some profile has none, by these two rules:

    - an outcome that a voter would misreport for, whichever outcome she gets, is not on her menu;
    - once a profile is down to one outcome, nobody in its menus gets one that she would swap for it.
    """
    space = domain.space
    if not space.menu_axioms:
        return remaining
    better, worse = space.better_and_worse
    menus = domain.menus
    banned = np.zeros((menus.max() + 1, remaining.shape[1]), np.uint64)
    offered = np.zeros_like(banned)
    changed = np.arange(len(domain))
    while len(changed) and nonempty(remaining[changed]).all():
        sets = remaining[changed]
        forced = changed[sizes(sets) == 1]
        batches = list(elements(sets))
        fresh = np.zeros_like(offered)
        for voter in range(space.problem.n):
            ballots = domain.rows[changed, voter].astype(np.intp)
            tempting = np.tile(space.everything, (len(changed), 1))
            for rows, outcomes in batches:
                tempting[rows] &= better[ballots[rows], outcomes]
            some = nonempty(tempting)
            np.bitwise_or.at(banned, menus[changed[some], voter], tempting[some])
            np.bitwise_or.at(fresh, menus[forced, voter], remaining[forced])
        fresh &= ~offered
        offered |= fresh
        narrowed = remaining.copy()
        for voter in range(space.problem.n):
            narrowed &= ~banned[menus[:, voter]]
            for rows, outcomes in elements(fresh[menus[:, voter]]):
                narrowed[rows] &= ~worse[domain.rows[rows, voter], outcomes]
        changed = np.flatnonzero(nonempty(narrowed ^ remaining))
        remaining = narrowed
    return remaining


def dead_ends(domain: Domain, allowed: Array) -> Array:
    """The profiles that their neighbours leave no outcome, by one argument each. The shortest proofs lie there.

    Unlike `propagate` this uses every argument, which costs a factor of the number of ballots.
    """
    if not domain.space.menu_axioms or not nonempty(allowed).all():
        return np.asarray(domain.rows[~nonempty(allowed)])
    better, worse = domain.space.better_and_worse
    distinct, kind = np.unique(allowed, axis=0, return_inverse=True)
    kind, menus, left = kind.ravel(), domain.menus, allowed.copy()

    def for_all(table: Array, sets: Array) -> Array:
        common = np.tile(domain.space.everything, (len(sets), 1))
        for rows, outcomes in elements(sets):
            common[rows] &= table[outcomes]
        return common

    banned = np.zeros((menus.max() + 1, allowed.shape[1]), np.uint64)
    for ballot in np.unique(domain.rows):
        profile, voter = np.nonzero(domain.rows == ballot)
        np.bitwise_or.at(banned, menus[profile, voter], for_all(better[ballot], distinct)[kind[profile]])
        beaten = np.zeros_like(banned)
        np.bitwise_or.at(beaten, menus, for_all(worse[ballot], distinct)[kind, None])
        np.bitwise_and.at(left, profile, ~beaten[menus[profile, voter]])
    return np.asarray(domain.rows[~nonempty(left & ~np.bitwise_or.reduce(banned[menus], axis=1))])
