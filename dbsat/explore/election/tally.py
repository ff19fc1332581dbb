"""One election through one mechanism, and the outcome axioms that its result meets."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot, count_allocations
from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.axioms.consensus import PARETO
from dbsat.kernel.axioms.representation import CORE, EJR, PJR
from dbsat.kernel.axioms.shapes import APPROVALS, Axiom, OutcomeAxiom
from dbsat.kernel.errors import InputError
from dbsat.kernel.lifting.reductions import consequences
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Objection
from dbsat.library import names as registry
from dbsat.library.theories import split_names
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.votes import Votes
from dbsat.render.words.violations import reason
from dbsat.system.text import counted

_MAX_COMPARISONS = 10_000_000  # allocations times voters, for the axioms that try every allocation


class Finding(NamedTuple):
    holds: bool | None  # None if it was not checked
    reason: str


@dataclass(frozen=True)
class Tally:
    votes: Votes  # as the mechanism saw them
    allocations: list[Ballot]
    axioms: dict[str, Finding]
    notices: list[str]


def outcome_axioms(names: str, custom: Iterable[Axiom], mechanism: Mechanism) -> list[OutcomeAxiom]:
    mechanism.require_integral()
    named = registry.by_name(custom)
    every = [axiom for axiom in (AXIOMS | named).values() if isinstance(axiom, OutcomeAxiom)]
    if names.lower() == "all":
        return [axiom for axiom in every if APPROVALS not in axiom.needs]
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
    judge = _Judge(rounded, allocations[0])
    return Tally(votes, allocations, {axiom.name: judge.finding(axiom) for axiom in axioms}, notices)


class _Judge:
    def __init__(self, votes: Votes, outcome: Allocation) -> None:
        self.votes, self.outcome, self.setting = votes, outcome, Setting(votes.m, votes.b)
        self.profile, self.tested = cache(votes.profile), cache(self._test)

    def finding(self, axiom: OutcomeAxiom) -> Finding:
        """An axiom that is too costly to test may follow from a stronger one, or fail with a weaker one."""
        if (finding := self.tested(axiom)).holds is not None:
            return finding
        for other in (each for each in AXIOMS.values() if isinstance(each, OutcomeAxiom)):
            if axiom in consequences([other], self.setting) and self.tested(other).holds:
                return Finding(True, f"{other.name} is met, and implies it")
            if other in consequences([axiom], self.setting) and self.tested(other).holds is False:
                return Finding(False, f"it implies {other.name}, and {self.tested(other).reason}")
        return finding

    def _test(self, axiom: OutcomeAxiom) -> Finding:
        votes, setting = self.votes, self.setting
        if why := axiom.meaningless_in(setting):
            return Finding(None, f"it has no meaning {why}")
        if axiom in (PJR, EJR, CORE) and count_allocations(votes.m + 1, votes.b) * votes.n > _MAX_COMPARISONS:
            return Finding(None, "there are too many allocations to compare")
        try:
            if axiom is PARETO:
                from dbsat.explore.election.domination import pareto  # it loads NumPy

                judgement = pareto(self.profile(), self.outcome)
            else:
                judgement = axiom.holds(setting, self.profile(), self.outcome)
        except InputError as error:
            if not axiom.built_in:
                raise
            return Finding(None, str(error))
        if judgement:
            return Finding(True, "")
        return Finding(False, reason(setting, Objection(axiom, self.profile(), judgement), self.outcome))
