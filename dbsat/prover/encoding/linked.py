"""The link axioms as clauses. Links of one *kind* forbid the same outcomes, so a kind's table is made once."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from itertools import product
from math import factorial
from operator import eq, ne
from typing import NamedTuple

import numpy as np

from dbsat.kernel.allocations import Profile
from dbsat.kernel.axioms import links
from dbsat.kernel.axioms.shapes import Link, LinkAxiom
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.space import Space
from dbsat.prover.encoding.variables import Variables

_CELLS = 2_000_000  # links times forbidden combinations in one block
_REMEMBERED = 50_000_000  # entries of tables

# All that a built-in axiom sees of a link. Each link of a user's axiom is a kind of its own.
_KINDS: dict[LinkAxiom, Callable[[Link], Hashable]] = {
    links.GROUP_TRUTHFULNESS: lambda link: frozenset(zip(link[0], map(ne, *link), strict=True)),
    links.INDEPENDENCE: lambda link: tuple(map(eq, *(zip(*profile, strict=True) for profile in link))),
    links.PARTICIPATION: links.deleted,
    links.REINFORCEMENT: lambda link: (),
}


class Kind(NamedTuple):
    forbidden: Array  # one axis of outcomes for each profile of a link
    links: list[tuple[int, ...]]  # as numbers of profiles


def by_kind(space: Space, axiom: LinkAxiom, number: Mapping[Profile, int]) -> dict[Hashable, Kind]:
    """The links among these profiles."""
    found: dict[Hashable, Kind] = {}
    kind_of, canonical = _KINDS.get(axiom, tuple), space.problem.canonical
    for profile in number:
        for link in space.theory.links(axiom, profile, number):
            if (kind := kind_of(link)) not in found:
                found[kind] = Kind(_forbidden(space, axiom, kind, link), [])
            found[kind].links.append(tuple([number[canonical(each)] for each in link]))
    return found


def _forbidden(space: Space, axiom: LinkAxiom, kind: Hashable, link: Link) -> Array:
    if (axiom, kind) in space.link_tables:
        return space.link_tables[axiom, kind]
    if axiom is links.GROUP_TRUTHFULNESS:
        profile, reports = link
        utility = space.utility[list(space.row(profile)[: len(profile)])]
        gains = utility[:, None, :] - utility[:, :, None]  # [voter, outcome, new outcome]
        table = np.asarray((gains > 0).any(axis=0) & (gains[list(map(ne, profile, reports))] >= 0).all(axis=0))
    else:
        every = product(space.setting.outcomes, repeat=len(link))
        flags = [not axiom.holds(space.setting, link, outcomes) for outcomes in every]
        table = np.array(flags).reshape([space.size] * len(link))
    if len(space.link_tables) * table.size < _REMEMBERED:
        space.link_tables[axiom, kind] = table
    return table


def clauses(variables: Variables) -> Iterator[Array]:
    space, rows = variables.domain.space, variables.domain.rows
    for axiom in space.theory.link_axioms:
        number = {space.profile(rows[k].tolist()): k for k in variables.profiles.tolist()}
        for forbidden, found in by_kind(space, axiom, number).values():
            combinations, ends = np.argwhere(forbidden), np.array(list(dict.fromkeys(found)))
            step = 1 + _CELLS // (1 + len(combinations))
            for start in range(0, len(ends) if len(combinations) else 0, step):
                block = variables.x[ends[start : start + step, None], combinations].reshape(-1, forbidden.ndim)
                yield -block[block.all(axis=1)]


def estimate(space: Space, outcomes_left: Array) -> float:
    """Roughly how many clauses these profiles take."""
    profiles, n = len(outcomes_left), space.problem.n
    orderings = factorial(min(n, 6)) if space.problem.anonymous else 1
    each = sum(n if axiom.linked else profiles * orderings / 4 for axiom in space.theory.link_axioms)
    return float(each * (outcomes_left.astype(float) ** 2).sum() / 3)
