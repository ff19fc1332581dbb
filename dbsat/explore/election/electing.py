"""`dbsat.aggregate`, and the mechanism that a name, a certificate or a result stands for."""

import os
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from dbsat.kernel.allocations import Ballot
from dbsat.kernel.definitions import Definition
from dbsat.kernel.errors import InputError, brief
from dbsat.library.plugins import Plugins, load
from dbsat.mechanisms.registry import DEFAULT_TIES, find
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.votes import Votes
from dbsat.system.files import PathLike

if TYPE_CHECKING:
    from dbsat.api.result import Result


def aggregate(
    profile: Iterable[Any],
    mechanism: "str | PathLike | Mechanism | Result",
    *,
    plugins: Iterable[PathLike | Definition | Mechanism] = (),
) -> Ballot:
    """The mechanism's allocation. Ties go to the lowest index.

    The profile is a list, dict, array or DataFrame with one ballot in each row or value. The mechanism may be a
    `possible` result or certificate of the profile's size.
    """
    return chosen(mechanism, load(plugins))(profile)


def chosen(mechanism: "str | PathLike | Mechanism | Result", plugins: Plugins, ties: str = DEFAULT_TIES) -> Mechanism:
    if isinstance(mechanism, Mechanism):
        return mechanism
    if isinstance(mechanism, str) and not mechanism.lower().endswith(".json"):
        return find(mechanism, plugins.mechanisms, ties)
    from dbsat.api.result import Result, check

    if ties != DEFAULT_TIES:
        raise InputError("--ties applies to an apportionment method, and a certificate has none. Leave it out.")
    if isinstance(mechanism, Result):
        return _tabulated(mechanism)
    if isinstance(mechanism, str | os.PathLike):
        return _tabulated(check(mechanism, plugins=plugins.definitions))
    raise InputError(f"{brief(mechanism)} is not a mechanism. Give a name or a result, or mark it with @mechanism.")


def _tabulated(result: "Result") -> Mechanism:
    table, problem, theory = result._mechanism(), result.problem, result._theory
    if theory.setting.model.approval:
        raise InputError(
            f"{table.name} takes approval ballots, and aggregate takes splits of a budget. Ask Result.outcome instead."
        )

    def results(votes: Votes) -> Any:
        if votes.n not in theory.electorates or (votes.m, votes.b) != (problem.m, problem.b):
            size = f"n = {votes.n:,}, m = {votes.m:,}, b = {votes.b:,}"
            scalable = votes.n in theory.electorates and votes.m == problem.m
            mend = f"Rescale them with --b {problem.b}" if scalable else "Prove the result at their size"
            raise InputError(f"{table.name} is a table for {problem.size}, and the ballots have {size}. {mend}.")
        return table.results(votes)

    return replace(table, results=results, rounds_ballots=problem.grid == 1)
