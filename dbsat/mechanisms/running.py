"""Running a mechanism or an apportionment method from Python."""

from collections.abc import Iterable
from typing import Any

from dbsat.kernel.allocations import Allocation, Ballot
from dbsat.mechanisms import apportionment, registry
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.votes import Votes
from dbsat.system.usercode import normal_name


def aggregate(profile: Iterable[Iterable[Any]], mechanism: str | Mechanism) -> Ballot:
    """The mechanism's allocation for ballots of integers or Fractions. Ties go to the lowest index."""
    return (registry.find(mechanism) if isinstance(mechanism, str) else mechanism)(profile)


def apportion(shares: Iterable[Any], method: str, ties: str = registry.DEFAULT_TIES) -> list[Allocation]:
    """Round a fractional allocation. The list holds one result, or with `ties="all"` every tied one."""
    return apportionment.results(apportionment.method(normal_name(method)), Votes.of([shares]).profile()[0], ties)
