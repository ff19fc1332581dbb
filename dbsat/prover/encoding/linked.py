"""The link axioms as clauses. Links of one *kind* forbid the same outcomes, so a kind's table is made once."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import product
from operator import ne
from typing import Any, NamedTuple

import numpy as np

from dbsat.kernel.allocations import Profile
from dbsat.kernel.axioms import links
from dbsat.kernel.axioms.shapes import Link, LinkAxiom, Overlap
from dbsat.kernel.checker.clashes import overlaps
from dbsat.library.costs import count_parts
from dbsat.prover.encoding.bitsets import Array, unpack
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space
from dbsat.prover.encoding.variables import Variables

_CELLS = 2_000_000  # links times forbidden combinations in one block
_REMEMBERED = 50_000_000  # entries of tables


class Kind(NamedTuple):
    forbidden: Array  # one axis of outcomes for each profile of a link
    links: list[tuple[int, ...]]  # as numbers of profiles


def by_kind(space: Space, axiom: LinkAxiom, number: Mapping[Profile, int]) -> dict[Hashable, Kind]:
    """The links among these profiles."""
    found: dict[Hashable, Kind] = {}
    canonical, asked = space.problem.canonical, _worth_asking(space, axiom, list(number))
    for profile in number:
        for link in space.theory.links(axiom, profile, number):
            ends = list(map(canonical, link))
            if (kind := axiom.kind(link)) not in found:
                found[kind] = Kind(_forbidden(space, axiom, kind, link, [asked[end] for end in ends]), [])
            found[kind].links.append(tuple([number[end] for end in ends]))
    return found


def _worth_asking(space: Space, axiom: LinkAxiom, profiles: list[Profile]) -> dict[Profile, Sequence[int]]:
    """Each link of a user's axiom is a kind of its own, so its table needs only the admissible outcomes."""
    if axiom.built_in or not profiles:
        return dict.fromkeys(profiles, range(space.size))
    flags = unpack(admissible(space, np.array(list(map(space.row, profiles)), np.int16)), space.size)
    return {profile: np.flatnonzero(row).tolist() for profile, row in zip(profiles, flags, strict=True)}


def _forbidden(space: Space, axiom: LinkAxiom, kind: Hashable, link: Link, asked: list[Sequence[int]]) -> Array:
    if (axiom, kind) in space.link_tables:
        return space.link_tables[axiom, kind]
    if axiom is links.GROUP_TRUTHFULNESS:
        profile, reports = link
        utility = space.utility[list(space.row(profile)[: len(profile)])]
        gains = utility[:, None, :] - utility[:, :, None]  # [voter, outcome, new outcome]
        table = np.asarray((gains > 0).any(axis=0) & (gains[list(map(ne, profile, reports))] >= 0).all(axis=0))
    else:
        every = product(*([space.setting.outcomes[a] for a in each] for each in asked))
        flags = [not axiom.holds(space.setting, link, outcomes) for outcomes in every]
        table = np.zeros([space.size] * len(link), bool)
        table[np.ix_(*asked)] = np.reshape(flags, list(map(len, asked)))
    if len(space.link_tables) * table.size < _REMEMBERED:
        space.link_tables[axiom, kind] = table
    return table


def clauses(variables: Variables) -> Iterator[Array]:
    """They only forbid, so a profile without an outcome constrains nothing."""
    space, rows = variables.domain.space, variables.domain.rows
    for axiom in space.theory.link_axioms:
        number = {space.profile(rows[k].tolist()): k for k in variables.profiles.tolist()}
        if axiom.overlap:
            yield from _by_overlap(variables, axiom.overlap, number)
            continue
        for forbidden, found in by_kind(space, axiom, number).values():
            combinations, ends = np.argwhere(forbidden), np.array(list(dict.fromkeys(found)))
            step = 1 + _CELLS // (1 + len(combinations))
            for start in range(0, len(ends) if len(combinations) else 0, step):
                block = variables.x[ends[start : start + step, None], combinations].reshape(-1, forbidden.ndim)
                yield -block[block.all(axis=1)]


def _by_overlap(variables: Variables, overlap: Overlap, number: Mapping[Profile, int]) -> Iterator[Array]:
    """For each part Q of a profile P, where F is the set of outcomes that a forbids there:

    x[P, a] -> offered[Q, a]
    offered[Q, c] -> tempted[Q, F], for each c in F
    x[P, a] -> not tempted[Q, F]
    """
    space = variables.domain.space
    shared = [seats for seats in overlaps(space.theory, overlap, number).values() if len(seats) > 1]
    if not shared:
        return
    stakes, sets = _Numbers(), _Numbers()
    part, profile, stake = np.array([(q, number[p], stakes[f]) for q, seats in enumerate(shared) for p, f in seats]).T
    seat, outcome = np.nonzero(variables.x[profile])
    x, part = variables.x[profile[seat], outcome], part[seat]

    on_offer = np.unique(part * space.size + outcome)
    offered = np.zeros((len(shared), space.size), np.int32)
    offered.flat[on_offer] = variables.fresh("link", on_offer, on_offer)
    yield np.column_stack([-x, offered[part, outcome]])

    asked, which = np.unique(stake[seat] * space.size + outcome, return_inverse=True)
    forbidding, outcomes = list(stakes), space.setting.outcomes
    forbids = np.array([sets[forbidding[k // space.size](outcomes[k % space.size])] for k in asked.tolist()], int)
    members = np.array([[a in each for a in outcomes] for each in map(set, sets)], bool).reshape(-1, space.size)
    threats, which = np.unique(part * len(sets) + forbids[which], return_inverse=True)
    tempting = offered[threats // len(sets)] * members[threats % len(sets)]
    real, tempted = np.flatnonzero(tempting.any(axis=1)), np.zeros(len(threats), np.int32)
    tempted[real] = variables.fresh("link", real, real)
    yield np.column_stack([-tempting[tempting > 0], tempted[np.nonzero(tempting)[0]]])
    yield -np.column_stack([x, tempted[which]])[tempted[which] > 0]


class _Numbers(dict[Any, int]):
    """Numbers its keys as they are met."""

    def __missing__(self, key: object) -> int:
        return self.setdefault(key, len(self))


def estimate(space: Space, outcomes_left: Array) -> float:
    """Roughly how many clauses these profiles take."""
    theory, left = space.theory, outcomes_left.astype(float)
    return float(
        sum(
            3 * count_parts(theory, axiom) * left.sum() if axiom.overlap else theory.problem.n * (left**2).sum() / 3
            for axiom in theory.link_axioms
        )
    )
