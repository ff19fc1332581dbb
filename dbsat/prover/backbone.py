"""Mechanisms that differ from a given one at as many profiles as may be, from one formula in one worker.

This is the iterative algorithm for a formula's backbone (Janota, Lynce and Marques-Silva, 2015), in which each model
rules out many candidates. Each is verified, so a profile at which one differs is certainly not forced. About the other
profiles this proves nothing. It only spares the prover a run for each mechanism.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import partial

import numpy as np

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.checker.verdicts import check_mechanism
from dbsat.kernel.errors import CertificateRejected, LimitReached
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding import compact
from dbsat.prover.encoding.bitsets import Array
from dbsat.prover.encoding.domain import Domain
from dbsat.prover.encoding.filters import admissible
from dbsat.prover.encoding.space import Space
from dbsat.prover.encoding.variables import Variables
from dbsat.prover.search.propagation import propagate
from dbsat.prover.search.solver import Solver
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Headway, Progress

_CONFLICTS = 20_000  # for one profile; a harder one is left to the prover
_HARD_CALLS = 10


def free_profiles(
    theory: Theory, table: Mapping[Profile, Allocation], limits: Limits, progress: Progress | None
) -> set[Profile]:
    """Profiles at which some mechanism differs from the table. If a limit is reached, those found so far."""
    number = {outcome: k for k, outcome in enumerate(theory.setting.outcomes)}
    profiles, first = list(table), [number[outcome] for outcome in table.values()]
    free: set[Profile] = set()

    def on_event(event: object) -> None:
        if isinstance(event, list):
            free.update(map(profiles.__getitem__, event))

    def tick() -> None:
        if progress:
            progress(Headway.of(len(free), len(profiles), "profiles are not forced"))

    with suppress(LimitReached):
        limits.run(partial(_report_differences, theory, first), on_event, tick)
    return free


def _report_differences(theory: Theory, first: list[int]) -> None:
    given = np.array(first)
    # If a mechanism is refused, the prover will meet the same fault and say what it is.
    with suppress(CertificateRejected):
        for chosen in _others(Space(theory), given):
            check_mechanism(chosen.tolist(), theory)
            workers.report(np.flatnonzero(chosen != given).tolist())


def _others(space: Space, first: Array) -> Iterator[Array]:
    """Mechanisms as outcome numbers. Each differs from `first` at a profile where no earlier one does."""
    domain = Domain.whole(space)
    variables = Variables(domain, propagate(domain, admissible(space, domain.rows)))
    x = variables.x[domain.table_order]
    own = x[np.arange(len(x)), first]
    others = np.where(x == own[:, None], 0, x)
    unsettled, hard_calls = np.count_nonzero(others, axis=1) > 0, 0
    with Solver("cadical195") as solver:
        solver.add([variables.choices()])
        solver.add(compact.clauses(variables))
        solver.prefer(-own[unsettled])
        solver.prefer(others[others > 0])
        for k in range(len(x)):
            if not unsettled[k] or hard_calls == _HARD_CALLS:
                continue
            satisfiable = solver.solve(_CONFLICTS, [-int(own[k])])
            hard_calls += satisfiable is None
            if satisfiable is False:
                solver.add_each([[int(own[k])]])
            elif satisfiable:
                # Where a model gives a profile several outcomes, any one may be picked.
                true = solver.model(variables.count)[others]
                chosen = np.where(true.any(axis=1), true.argmax(axis=1), first)
                settled = unsettled & (chosen != first)
                unsettled &= ~settled
                # Back at these profiles' first outcomes, the next mechanism has room to differ elsewhere.
                solver.prefer(-others[settled][others[settled] > 0])
                yield chosen
