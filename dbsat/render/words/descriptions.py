"""A set of outcomes in words, wherever a short condition picks it out exactly."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property, reduce
from operator import and_, or_
from typing import NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.setting import Setting
from dbsat.render.words import conditions
from dbsat.render.words.conditions import Condition
from dbsat.render.words.vocabulary import words
from dbsat.system.text import listing

MAX_CONDITIONS, MAX_EXCEPTIONS = 3, 3
_EXCEPTION = 2.5  # what it takes to read one, where a listed outcome takes 1
_FIRST_CHOICES = 8  # each is completed greedily


class Description(NamedTuple):
    """All of the conditions hold, or (unless `every`) one of them. The exceptions are taken out, or put in."""

    conditions: tuple[Condition, ...]
    every: bool
    exceptions: int  # bit k stands for outcome k

    @property
    def cost(self) -> float:
        return sum(condition.cost for condition in self.conditions) + _EXCEPTION * self.exceptions.bit_count()

    @property
    def members(self) -> int:
        sets = [condition.members for condition in self.conditions]
        return reduce(and_, sets) & ~self.exceptions if self.every else reduce(or_, sets) | self.exceptions


class Describer:
    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        self._welfare: dict[tuple[Ballot, int | None], list[Condition]] = {}

    @cached_property
    def _bit(self) -> dict[Allocation, int]:
        return {outcome: 1 << k for k, outcome in enumerate(self.setting.outcomes)}

    @cached_property
    def _amounts(self) -> list[Condition]:
        return conditions.on_amounts(self.setting)

    def clause(
        self,
        outcomes: Collection[Allocation],
        among: Collection[Allocation] | None = None,
        profile: Profile = (),
        ballots: Sequence[Ballot] = (),
        below: float | None = None,
        exceptions: bool = True,
    ) -> str | None:
        """A clause that is true of just these outcomes (`among` those), if one is easier to read than their list.

        It may speak of the profile's voters, and of other `ballots`. `below` bounds its cost further.
        """
        limit = len(outcomes) if below is None else min(len(outcomes), below)
        if limit <= conditions.PLAIN:
            return None
        wanted, universe = self._mask(outcomes), self._mask(self.setting.outcomes if among is None else among)
        available = list(self._amounts)
        for ballot, voter in [*((p, i) for i, p in enumerate(profile)), *((p, None) for p in ballots)]:
            if (ballot, voter) not in self._welfare:
                self._welfare[ballot, voter] = conditions.on_welfare(self.setting, ballot, voter)
            available += self._welfare[ballot, voter]
        found = (each for every in (True, False) for each in _candidates(available, wanted, universe, every))
        found = (each for each in found if exceptions or not each.exceptions)
        exact = (each for each in found if each.members & universe == wanted and each.cost < limit)
        best = min(exact, key=lambda each: each.cost, default=None)
        return best and self._said(best)

    def _mask(self, outcomes: Iterable[Allocation]) -> int:
        return sum(map(self._bit.__getitem__, set(outcomes)))

    def _said(self, description: Description) -> str:
        clause = conditions.said([each.claim for each in description.conditions], "and" if description.every else "or")
        odd = listing((self.setting.show(a) for a, bit in self._bit.items() if bit & description.exceptions), "or")
        the_outcome = f"the {words(self.setting).outcome}"
        if not odd:
            return clause
        return (
            f"{clause}, but {the_outcome} is not {odd}" if description.every else f"{clause}, or {the_outcome} is {odd}"
        )


def _candidates(available: Sequence[Condition], wanted: int, universe: int, every: bool) -> Iterator[Description]:
    """A conjunction has to rule out all that is not wanted, and a disjunction has to bring in all that is."""
    goal = universe & ~wanted if every else wanted
    settles: dict[int, Condition] = {}
    for condition in sorted(available, key=lambda each: each.cost):
        settled = universe & (~condition.members if every else condition.members)
        if settled and not settled & ~goal:
            settles.setdefault(settled, condition)

    def ranked(unsettled: int) -> list[int]:
        return sorted(settles, key=lambda settled: -(settled & unsettled).bit_count())

    for first in ranked(goal)[:_FIRST_CHOICES]:
        chosen, unsettled = [first], goal & ~first
        while True:
            if unsettled.bit_count() <= MAX_EXCEPTIONS:
                yield Description(tuple(map(settles.__getitem__, chosen)), every, unsettled)
            if not unsettled or len(chosen) == MAX_CONDITIONS:
                break
            chosen.append(ranked(unsettled)[0])
            unsettled &= ~chosen[-1]
