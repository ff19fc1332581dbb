"""The Method of Equal Shares (Peters and Skowron, 2020), completed by sequential Phragmén.

As in the paper, unit h of alternative j is a candidate, approved by the voters who ask for h units or more. A unit
costs 1, and each voter starts with b/n. All who approve a unit approve the earlier ones of its alternative, so only
each alternative's next unit need be looked at. Ties go to the lowest index.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from heapq import heappop, heappush

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.errors import InputError
from dbsat.mechanisms.votes import Votes

MAX_WORK = 400_000_000  # sums of money looked at, which takes about a minute
_SHORT_BITS = 1_000  # a longer sum counts as several


def equal_shares(votes: Votes) -> Allocation:
    """For whole ballots."""
    market = _Market(votes)
    for j, share in market.in_order_of(market.share):
        market.buy(j, share)
    for j, time in market.in_order_of(market.time_to_afford):
        market.buy_at(j, time)
    # Any units that are left have no supporters.
    for j in range(votes.m):
        market.held[j] += min(market.missing, votes.setting.capacity - market.held[j])
    return tuple(market.held)


class _Market:
    """Voters with equal ballots always have equal money, so index i stands for all `count[i]` of them.

    Each has `money[i] / scale`. One common denominator is far quicker than a Fraction for each.
    """

    def __init__(self, votes: Votes) -> None:
        distinct = votes.distinct()
        self.ballots, self.count = list(distinct), list(distinct.values())
        self.money, self.scale = [votes.b] * len(distinct), votes.n
        self.b, self.held = votes.b, [0] * votes.m
        # Those who approve each alternative's next unit.
        self.supporters = [[i for i, ballot in enumerate(distinct) if ballot[j]] for j in range(votes.m)]
        self.work = 0

    @property
    def missing(self) -> int:
        return self.b - sum(self.held)

    def in_order_of(self, price: Callable[[int], Fraction | None]) -> Iterator[tuple[int, Fraction]]:
        """The alternative of the lowest price, again and again while one has a price and units are missing.

        No purchase lowers a price, so an old price is a lower bound, and only the lowest is brought up to date.
        """
        heap = [(Fraction(0), j) for j in range(len(self.held))]
        while heap and self.missing:
            _, j = heappop(heap)
            self._account_for(len(self.supporters[j]))
            if (now := price(j)) is None:
                continue
            heappush(heap, (now, j))
            if heap[0][1] == j:
                yield j, now

    def share(self, j: int) -> Fraction | None:
        """The least that pays for the next unit, if each supporter gives that or all she has. None if nothing does."""
        money, count = self.money, self.count
        owed, payers = self.scale, sum(map(count.__getitem__, self.supporters[j]))
        for i in sorted(self.supporters[j], key=money.__getitem__):
            if money[i] * payers >= owed:
                return Fraction(owed, payers * self.scale)
            owed -= money[i] * count[i]
            payers -= count[i]
        return None

    def buy(self, j: int, share: Fraction) -> None:
        """As many units as go at this share, so that a large budget takes no more steps than a small one.

        The share stays the lowest until a supporter has all that she asks for, or cannot pay it in full.
        """
        due, money = self._as_money(share), self.money
        payers = [i for i in self.supporters[j] if money[i]]
        wanted = min(self.ballots[i][j] for i in payers) - self.held[j]
        affordable = min(money[i] for i in payers) // due
        units = max(1, min(wanted, affordable))
        for i in payers:
            money[i] = max(0, money[i] - units * due)
        self._grant(j, units)

    def time_to_afford(self, j: int) -> Fraction | None:
        """In Phragmén's phase all earn money at one rate. At time t, a voter has t more than `money` says."""
        if not (voters := sum(self.count[i] for i in self.supporters[j])):
            return None
        saved = sum(self.money[i] * self.count[i] for i in self.supporters[j])
        return Fraction(self.scale - saved, voters * self.scale)

    def buy_at(self, j: int, time: Fraction) -> None:
        """The supporters spend all that they have by then."""
        earned = self._as_money(time)
        for i in self.supporters[j]:
            self.money[i] = -earned
        self._grant(j, 1)

    def _grant(self, j: int, units: int) -> None:
        self.held[j] += units
        self.supporters[j] = [i for i in self.supporters[j] if self.ballots[i][j] > self.held[j]]

    def _as_money(self, amount: Fraction) -> int:
        """Refines the scale so that the amount is whole."""
        scaled = amount * self.scale
        if (factor := scaled.denominator) > 1:
            self._account_for(len(self.money))
            self.money = [each * factor for each in self.money]
            self.scale *= factor
        return scaled.numerator

    def _account_for(self, sums: int) -> None:
        length = 1 + self.scale.bit_length() // _SHORT_BITS
        self.work += length * (sums + length)  # reducing a Fraction takes quadratic time
        if self.work > MAX_WORK:
            raise InputError(
                f"equal-shares takes too long in exact arithmetic, with {len(self.ballots):,} different ballots and "
                f"b = {self.b:,}. Lower --b."
            )
