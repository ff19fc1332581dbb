"""Deciding a problem about sets, with as few ties as may be."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from dbsat.kernel.errors import LimitReached
from dbsat.kernel.problem import Problem
from dbsat.prover.encoding import compact
from dbsat.prover.encoding.bitsets import pack
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.space import Space
from dbsat.prover.encoding.variables import Variables
from dbsat.prover.search.attempts import Found, Refuted
from dbsat.prover.search.points import Rounds
from dbsat.prover.search.solver import Solver
from dbsat.system import workers
from dbsat.system.progress import Stage

_EASY_ROUNDS = 2  # for a mechanism without ties
_CONFLICTS = 50_000  # for one step towards smaller sets


def set_rounds(space: Space, rounds: Rounds) -> Iterator[Refuted | Found | None]:
    """After a first glance, a mechanism without ties gets a try: it is the best answer, and the cheapest to find."""
    for number, answer in enumerate(rounds(space)):
        if answer is None and number == 0:
            answer = _without_ties(space, rounds)
        elif isinstance(answer, Found) and not answer.name:
            answer = minimal_sets(space, answer)
        yield answer


def _without_ties(space: Space, rounds: Rounds) -> Found | None:
    whole = Space(space.theory.varied(outcomes=Problem.outcomes, extension=Problem.extension))
    try:
        answer = next(filter(None, islice(rounds(whole), _EASY_ROUNDS)), None)
    except LimitReached:
        return None
    return replace(answer, choices=[(a,) for a in whole.setting.outcomes]) if isinstance(answer, Found) else None


def minimal_sets(space: Space, found: Found) -> Found:
    """Ask for a mechanism within the last one and with a member less, until there is none or that gets too hard."""
    workers.report(Stage("making the sets minimal", space.theory.profile_count))
    domain, outcomes = Domain.whole(space), space.setting.outcomes
    members = np.zeros((len(domain), space.size), bool)
    members[domain.table_order] = np.array([[a in each for a in outcomes] for each in found.choices or ()])[
        found.chosen
    ]
    variables = Variables(domain, pack(members))
    with Solver("cadical195") as solver:
        solver.add([variables.choices()])
        solver.add(compact.clauses(variables))
        solver.prefer(-np.arange(1, variables.count + 1))
        while True:
            solver.add([-variables.x[members & (members.sum(axis=1) > 1)[:, None]][None]])
            if not solver.solve(_CONFLICTS):
                return Found.of_sets(space, members[domain.table_order])
            kept = solver.model(variables.count)[variables.x]
            solver.add([-variables.x[members & ~kept][:, None]])
            members = kept
