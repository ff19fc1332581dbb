"""The compact encoding: truthfulness through menus.

Fix all voters but one. The outcomes that she can reach form a *menu* Q, and truthfulness says
that each ballot p gets a best one. With u for utility:

    x[Q+p, a] -> offered[Q, a]
    offered[Q, a] -> reach[Q, p, u(p,a)]
    reach[Q, p, k+1] -> reach[Q, p, k]
    x[Q+p, a] -> not reach[Q, p, u(p,a)+1]

A clause that no remaining outcome could violate is left out.
"""

from collections.abc import Iterator

import numpy as np

from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.prover.encoding import linked, structure
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.domain import ramps
from dbsat.prover.encoding.seats import Seats, batches, conflicts, pairwise
from dbsat.prover.encoding.variables import Variables


def clauses(variables: Variables, menus: Array | None = None) -> Iterator[Array]:
    """All but the clauses that ask for an outcome at each profile. `menus` flags the menus to cover.

    They come in blocks: a clause a row, padded with zeros.
    """
    yield from pair_clauses(variables, menus)
    yield from structure.clauses(variables)


def pair_clauses(variables: Variables, menus: Array | None = None) -> Iterator[Array]:
    """The clauses of the pair and link axioms, all of which only forbid."""
    axioms = variables.domain.space.theory.pair_axioms
    for seats in batches(variables, menus) if axioms else ():
        for axiom in axioms:
            if axiom.on_menus:
                yield from _menu_clauses(variables, seats, axiom)
            else:
                yield from pairwise(variables.domain, seats, axiom)
    yield from linked.clauses(variables)


def _menu_clauses(variables: Variables, seats: Seats, axiom: PairAxiom) -> Iterator[Array]:
    space = variables.domain.space
    possible = seats.x > 0
    available = np.logical_or.reduceat(possible, seats.first)[seats.menu]
    if axiom.slack is None:
        tempts = np.zeros_like(possible)
        for ballot in set(seats.ballot.tolist()):
            tempts[seats.ballot == ballot] = possible[seats.ballot == ballot] @ space.forbidden(axiom, ballot, ballot)
    else:
        utility = space.utility[seats.ballot]
        worst = np.where(possible, utility, np.int16(2**14)).min(axis=1)
        tempts = utility > worst[:, None] + np.int64(axiom.slack * space.problem.grid)
    tempts &= available

    menu, outcome = np.nonzero(np.logical_or.reduceat(tempts, seats.first))
    offered = np.zeros((len(seats.first), space.size), np.int32)
    offered[menu, outcome] = variables.fresh("offered", seats.key[seats.first[menu]], outcome)
    offered = offered[seats.menu]
    both = possible & (offered > 0)
    yield np.column_stack([-seats.x[both], offered[both]])

    if axiom.slack is None:
        for ballot in sorted(set(seats.ballot.tolist())):
            here = seats.ballot == ballot
            yield conflicts(seats.x[here], offered[here], space.forbidden(axiom, ballot, ballot))
        return

    # A seat's levels run from the least utility that tempts its voter to the most on offer.
    step = axiom.slack * space.problem.grid + 1
    lowest = worst.astype(np.int32) + step
    levels = np.maximum((utility * tempts).max(axis=1) - lowest + 1, 0)
    seat, level = np.repeat(np.arange(len(levels)), levels), ramps(levels)
    reach = variables.fresh("reach", seats.key[seat], lowest[seat] + level)
    yield np.column_stack([-reach[level > 0], reach[level > 0] - 1])
    start = np.cumsum(levels) - levels - lowest
    seat, outcome = np.nonzero(tempts)
    yield np.column_stack([-offered[seat, outcome], reach[start[seat] + utility[seat, outcome]]])
    seat, outcome = np.nonzero(possible & (utility < (lowest + levels - step)[:, None]))
    yield np.column_stack([-seats.x[seat, outcome], -reach[start[seat] + utility[seat, outcome] + step]])
