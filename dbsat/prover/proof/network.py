"""The arguments that one profile can make about another. Sets of outcomes are bit masks here."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations, islice, permutations, product
from typing import Literal

import numpy as np

from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.permutations import Relabelling, permuted
from dbsat.prover.encoding import linked
from dbsat.prover.encoding.bitsets import Array, as_int, pack
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space

Row = tuple[int, ...]  # a profile, as ballot numbers
_MAX_SYMMETRIES = 120


def bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class Rule(dict[int, int]):
    """rule[outcomes left at the source] is the set of outcomes that are then excluded at the target."""

    def __init__(
        self,
        clashes: Array,
        axiom: str,
        truthful: Literal["source", "target"] | None = None,
        alternatives: tuple[int, ...] | None = None,
    ) -> None:
        self.axiom, self.truthful, self.alternatives = axiom, truthful, alternatives
        self.clashes = [as_int(row) for row in pack(clashes)]
        self._allowing: dict[int, int] = {}

    def __missing__(self, remaining: int) -> int:
        excluded = -1
        for outcome in bits(remaining):
            excluded &= self.clashes[outcome]
            if not excluded:
                break
        self[remaining] = excluded
        return excluded

    def allowing(self, outcomes: int) -> int:
        """What must be gone at the source before all these outcomes are excluded."""
        if outcomes not in self._allowing:
            self._allowing[outcomes] = sum(1 << a for a, clash in enumerate(self.clashes) if outcomes & ~clash)
        return self._allowing[outcomes]


Link = tuple[int, int, Rule]  # source, target, rule


class Links:
    """Numbers profiles as they are met, and keeps what has been worked out about them."""

    def __init__(self, space: Space) -> None:
        self.space = space
        self.rows: list[Row] = []
        self.admissible: list[int] = []
        self._numbers: dict[Row, int] = {}
        self._seats: list[list[tuple[int, int]]] = []  # (menu, ballot)
        self._menus: dict[tuple[int, Row], int] = {}
        self._rules: dict[tuple[object, ...], Rule] = {}
        self._link_rules: dict[tuple[object, ...], tuple[Rule, Rule]] = {}
        self._between: dict[tuple[int, int], list[Link]] = {}
        self._images: dict[int, list[tuple[Row, tuple[int, ...]]]] = {}
        self._symmetries: dict[int, list[tuple[Relabelling, list[int]]]] = {}

    def canonical(self, row: Iterable[int]) -> Row:
        """Absent voters come last."""
        return tuple(sorted(row, key=None if self.space.problem.anonymous else self.space.absent.__eq__))

    def numbers(self, rows: list[Row]) -> list[int]:
        if new := [row for row in dict.fromkeys(rows) if row not in self._numbers]:
            self.admissible += map(as_int, admissible(self.space, np.array(new)))
            for row in new:
                self._numbers[row] = len(self.rows)
                self.rows.append(row)
                seated = [(i, p) for i, p in enumerate(row) if p != self.space.absent]
                keys = {(0 if self.space.problem.anonymous else i, row[:i] + row[i + 1 :]): p for i, p in seated}
                self._seats.append([(self._menus.setdefault(key, len(self._menus)), p) for key, p in keys.items()])
        return [self._numbers[row] for row in rows]

    def among(self, pool: list[int]) -> dict[int, list[Link]]:
        """The links within the pool, by source."""
        links: dict[int, list[Link]] = {profile: [] for profile in pool}
        menus: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for profile in links:
            for menu, ballot in self._seats[profile]:
                menus[menu].append((profile, ballot))
        between = self._between
        for seats in menus.values():
            for (source, p), (target, q) in permutations(seats, 2):
                found = between.get((source, target))
                if found is None:
                    found = between[source, target] = self._pair_links(source, p, target, q)
                links[source] += found
        for source in links if self.space.theory.neutral else ():
            for row, order in self._reorderings(source):
                if (target := self._numbers.get(row, -1)) in links:
                    links[source].append((source, target, self._neutral_rule(order, source == target)))
        for source, target, rule in self._by_link_axioms(pool) if self.space.theory.link_axioms else ():
            if any(rule.clashes[a] & self.admissible[target] for a in bits(self.admissible[source])):
                links[source].append((source, target, rule))
        return links

    def _by_link_axioms(self, pool: list[int]) -> Iterator[Link]:
        """A table can use only the links between two profiles."""
        number = {self.space.profile(self.rows[profile]): profile for profile in pool}
        for axiom in self.space.theory.link_axioms:
            for kind, (table, ends) in linked.by_kind(self.space, axiom, number).items():
                if table.ndim != 2:
                    continue
                if (key := (axiom.name, kind)) not in self._link_rules:
                    self._link_rules[key] = Rule(table, axiom.name, "source"), Rule(table.T, axiom.name, "target")
                forwards, backwards = self._link_rules[key]
                for start, end in ends:
                    yield from ((start, end, forwards), (end, start, backwards))

    def _pair_links(self, source: int, p: int, target: int, q: int) -> list[Link]:
        rules = [
            rule
            for axiom in self.space.theory.pair_axioms
            for rule in (self._pair_rule(axiom, q, p, "target"), self._pair_rule(axiom, p, q, "source"))
        ]
        # A link that excludes nothing even when one outcome is left at its source never will.
        return [
            (source, target, rule)
            for rule in rules
            if any(rule.clashes[a] & self.admissible[target] for a in bits(self.admissible[source]))
        ]

    def _pair_rule(self, axiom: PairAxiom, ballot: int, report: int, truthful: Literal["source", "target"]) -> Rule:
        key = (axiom.name, ballot, ballot if axiom.on_menus else report, truthful)
        if key not in self._rules:
            forbidden = self.space.forbidden(axiom, ballot, report)
            self._rules[key] = Rule(forbidden if truthful == "source" else forbidden.T, axiom.name, truthful)
        return self._rules[key]

    def _neutral_rule(self, order: tuple[int, ...], same_profile: bool) -> Rule:
        if (order, same_profile) not in self._rules:
            image, outcomes = self.space.relabelled(order)[1], np.arange(self.space.size)
            clashes = (image[:, None] != outcomes) | (same_profile & (image != outcomes))[:, None]
            self._rules[order, same_profile] = Rule(clashes, "neutrality", alternatives=order)
        return self._rules[order, same_profile]

    def _reorderings(self, profile: int) -> list[tuple[Row, tuple[int, ...]]]:
        """The profile under each swap of two alternatives, and under the reorderings that keep it."""
        if profile not in self._images:
            problem = self.space.problem
            keeping = [each for each, _ in self.symmetries(profile) if each.voters == tuple(range(problem.n))]
            orders = dict.fromkeys([each.alternatives for each in keeping] + _transpositions(problem.m))
            row = list(self.rows[profile])
            self._images[profile] = [(self.canonical(self.space.relabelled(o)[0][row].tolist()), o) for o in orders]
        return self._images[profile]

    def symmetries(self, profile: int) -> list[tuple[Relabelling, list[int]]]:
        """Relabellings that keep the profile and move some outcome, with what they make of each outcome."""
        if profile not in self._symmetries:
            keeping = ((order, each) for order, each in self._stabilisers(profile) if self.space.theory.keeps(each))
            found = dict(islice(keeping, _MAX_SYMMETRIES))
            found.pop(tuple(range(self.space.problem.m)), None)
            self._symmetries[profile] = [(each, self.space.relabelled(o)[1].tolist()) for o, each in found.items()]
        return self._symmetries[profile]

    def _stabilisers(self, profile: int) -> Iterator[tuple[tuple[int, ...], Relabelling]]:
        ballots, m = self.space.profile(self.rows[profile]), self.space.problem.m
        n, identity, absent = len(ballots), tuple(range(len(ballots))), range(len(ballots), self.space.problem.n)
        columns = list(zip(*ballots, strict=True))
        orders = permutations(identity) if n <= 5 else [identity, *_transpositions(n)]
        # Orders of the voters that give the same ballots are alike; the first is the simplest.
        for reordered, voters in reversed({permuted(ballots, o): o for o in reversed(list(orders))}.items()):
            moved = list(zip(*reordered, strict=True))
            if sorted(moved) != sorted(columns):
                continue
            kinds = list(dict.fromkeys(columns))
            places = [j for kind in kinds for j in range(m) if columns[j] == kind]
            fills = [list(islice(permutations(j for j in range(m) if moved[j] == kind), 24)) for kind in kinds]
            for fill in islice(product(*fills), 24):
                order = tuple(j for _, j in sorted(zip(places, sum(fill, ()), strict=True)))
                yield order, Relabelling(order, (*(identity if self.space.problem.anonymous else voters), *absent))


def _transpositions(size: int) -> list[tuple[int, ...]]:
    return [tuple({i: j, j: i}.get(k, k) for k in range(size)) for i, j in combinations(range(size), 2)]
