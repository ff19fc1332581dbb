"""One election through one mechanism, and the outcome axioms that its result meets."""

from collections.abc import Iterable
from dataclasses import dataclass

from dbsat.kernel.allocations import Allocation, Ballot, count_allocations
from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.axioms.consensus import PARETO
from dbsat.kernel.axioms.representation import CORE, EJR, PJR
from dbsat.kernel.axioms.shapes import Axiom, OutcomeAxiom
from dbsat.kernel.errors import InputError
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Objection
from dbsat.library import names as registry
from dbsat.library.theories import split_names
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.votes import Votes
from dbsat.render.violations import reason
from dbsat.system.text import counted

_MAX_COMPARISONS = 10_000_000  # allocations times voters, for the axioms that try every allocation


@dataclass(frozen=True)
class Tally:
    votes: Votes  # as the mechanism saw them
    allocations: list[Ballot]
    axioms: dict[str, tuple[bool | None, str]]  # whether each holds, and why not or why it is unchecked
    notices: list[str]


def outcome_axioms(names: str, custom: Iterable[Axiom], mechanism: Mechanism) -> list[OutcomeAxiom]:
    mechanism.require_integral()
    named = registry.by_name(custom)
    every = [axiom for axiom in (AXIOMS | named).values() if isinstance(axiom, OutcomeAxiom)]
    if names.lower() == "all":
        return every
    chosen = [registry.find(name, named) for name in split_names(names)]
    for axiom in chosen:
        if axiom not in every:
            raise InputError(f"{axiom.name} is about a whole mechanism, not one outcome. Test it with `dbsat audit`.")
    return [axiom for axiom in chosen if isinstance(axiom, OutcomeAxiom)]


def tally(votes: Votes, mechanism: Mechanism, axioms: list[OutcomeAxiom]) -> Tally:
    notices = []
    rounded, moved = votes.rounded() if mechanism.rounds_ballots or axioms else (votes, 0)
    if mechanism.rounds_ballots:
        votes = rounded
        if moved:
            notices.append(
                f"rounded {counted(moved, 'fractional ballot')} to a nearest integral one. Under a truthful mechanism, "
                f"a misreport can then gain at most m = {votes.m} in l1 distance"
            )
    elif moved:
        notices.append(
            f"the axioms were tested with {counted(moved, 'fractional ballot')} rounded to a nearest integral one"
        )
    allocations = mechanism.run(votes)
    return Tally(votes, allocations, {axiom.name: _judge(axiom, rounded, allocations[0]) for axiom in axioms}, notices)


def _judge(axiom: OutcomeAxiom, votes: Votes, outcome: Allocation) -> tuple[bool | None, str]:
    if axiom in (PARETO, PJR, EJR, CORE) and count_allocations(votes.m + 1, votes.b) * votes.n > _MAX_COMPARISONS:
        return None, "there are too many allocations to compare"
    try:
        setting = Setting(votes.m, votes.b)
        judgement = axiom.holds(setting, votes.profile(), outcome)
    except InputError as error:
        if not axiom.built_in:
            raise
        return None, str(error)
    return bool(judgement), "" if judgement else reason(setting, Objection(axiom, votes.profile(), judgement), outcome)
