"""Running an apportionment method from Python."""

from collections.abc import Iterable
from typing import Any

from dbsat.kernel.allocations import Allocation
from dbsat.mechanisms import apportionment, registry
from dbsat.mechanisms.votes import Votes
from dbsat.system.usercode import normal_name


def apportion(shares: Iterable[Any], method: str, ties: str = registry.DEFAULT_TIES) -> list[Allocation]:
    """Round a list, dict or array of shares. The list holds one result, or with `ties="all"` every tied one."""
    return apportionment.results(apportionment.method(normal_name(method)), Votes.of([shares]).profile()[0], ties)
