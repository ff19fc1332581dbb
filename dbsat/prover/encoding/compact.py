"""The compact encoding: truthfulness through menus.

Fix all voters but one. The outcomes that she can reach form a *menu* Q, and truthfulness says
that each ballot p gets a best one. With u for utility:

    x[Q+p, a] -> offered[Q, a]
    offered[Q, a] -> reach[Q, p, u(p,a)]
    reach[Q, p, k+1] -> reach[Q, p, k]
    x[Q+p, a] -> not reach[Q, p, u(p,a)+1]

So `reach` is an order encoding of the best utility on offer. A clause that no remaining outcome could violate
is left out.
"""

from collections.abc import Iterator

import numpy as np

from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.prover.encoding import linked, structure
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.domain import ramps
from dbsat.prover.encoding.sets import Members
from dbsat.prover.encoding.slots import Slots, batches, conflicts, pairwise
from dbsat.prover.encoding.variables import Variables

_ABOVE_ANY_UTILITY = np.int16(2**14)


def clauses(variables: Variables, menus: Array | None = None) -> Iterator[Array]:
    """All but the clauses that ask for an outcome at each profile. `menus` flags the menus to cover.

    They come in blocks: a clause a row, padded with zeros.
    """
    yield from pair_clauses(variables, menus)
    yield from structure.clauses(variables)


def pair_clauses(variables: Variables, menus: Array | None = None) -> Iterator[Array]:
    """The clauses of the pair and link axioms, all of which only forbid."""
    if axioms := variables.domain.space.theory.pair_axioms:
        members = Members(variables)
        for slots in batches(variables, menus):
            for axiom in axioms:
                if not variables.domain.space.setting.resolute:  # truthfulness is the one axiom that sets admit
                    yield from members.clauses(slots)
                elif not axiom.on_menus:
                    yield from pairwise(variables.domain, slots, axiom)
                elif axiom.slack is None:
                    yield from _by_table(variables, slots, axiom)
                else:
                    yield from _by_utility(variables, slots, axiom.slack)
    yield from linked.clauses(variables)


def _offers(variables: Variables, slots: Slots, tempts: Array) -> tuple[Array, Array]:
    """[slot, outcome] is `offered` for its menu if the outcome tempts some voter there, or else 0. With its clauses."""
    menu, outcome = np.nonzero(np.logical_or.reduceat(tempts, slots.first))
    offered = np.zeros((len(slots.first), variables.domain.space.size), np.int32)
    offered[menu, outcome] = variables.fresh("offered", slots.key[slots.first[menu]], outcome)
    offered = offered[slots.menu]
    both = (slots.x > 0) & (offered > 0)
    return offered, np.column_stack([-slots.x[both], offered[both]])


def _by_table(variables: Variables, slots: Slots, axiom: PairAxiom) -> Iterator[Array]:
    """For any axiom on menus: x[Q+p, a] -> not offered[Q, c], for each c that it forbids."""
    space, possible = variables.domain.space, slots.x > 0
    ballots = sorted(set(slots.ballot.tolist()))
    tempts = np.zeros_like(possible)
    for ballot in ballots:
        here = slots.ballot == ballot
        tempts[here] = possible[here] @ space.forbidden(axiom, ballot, ballot)
    offered, offers = _offers(variables, slots, tempts & slots.available)
    yield offers
    for ballot in ballots:
        here = slots.ballot == ballot
        yield conflicts(slots.x[here], offered[here], space.forbidden(axiom, ballot, ballot))


def _by_utility(variables: Variables, slots: Slots, slack: int) -> Iterator[Array]:
    """For truthfulness up to a slack: the four kinds of clause above."""
    space, possible = variables.domain.space, slots.x > 0
    utility = space.utility[slots.ballot]
    gain = slack * space.problem.grid + 1  # the least that a misreport must not bring
    # A slot's levels run from the least utility that tempts its voter to the most on offer.
    lowest = np.where(possible, utility, _ABOVE_ANY_UTILITY).min(axis=1).astype(np.int32) + gain
    tempts = (utility >= lowest[:, None]) & slots.available
    offered, offers = _offers(variables, slots, tempts)
    yield offers

    levels = np.maximum(np.where(tempts, utility, 0).max(axis=1) - lowest + 1, 0)
    slot, level = np.repeat(np.arange(len(levels)), levels), ramps(levels)
    reach = variables.fresh("reach", slots.key[slot], lowest[slot] + level)
    yield np.column_stack([-reach[level > 0], reach[level > 0] - 1])
    start = np.cumsum(levels) - levels - lowest  # reach[start[slot] + k] is the slot's variable for utility k
    slot, outcome = np.nonzero(tempts)
    yield np.column_stack([-offered[slot, outcome], reach[start[slot] + utility[slot, outcome]]])
    slot, outcome = np.nonzero(possible & (utility < (lowest + levels - gain)[:, None]))
    yield np.column_stack([-slots.x[slot, outcome], -reach[start[slot] + utility[slot, outcome] + gain]])
