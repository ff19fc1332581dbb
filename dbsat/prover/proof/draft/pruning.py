"""Dropping the steps that a draft can do without."""

from dbsat.prover.proof.draft.arrows import State
from dbsat.prover.proof.draft.drafts import Draft


def prune(draft: Draft, start: State) -> int:
    """Shrink a draft that closes from this state, in place. Returns the work that it is charged."""
    size = draft.counts().arguments
    _prune(draft, start)
    return size * size


def _prune(draft: Draft, start: State) -> None:
    """Later steps go first. A step matters only to the cases below it, so only those are replayed."""
    states = [start]
    for step in draft.steps:
        states.append({**states[-1], step.target: states[-1][step.target] & ~step.rule[states[-1][step.source]]})
    end = states.pop()
    for outcomes, case in reversed(draft.cases):
        if isinstance(case, Draft):
            if left := end[draft.profile] & outcomes:
                _prune(case, {**end, draft.profile: left})
            else:
                for part in case.walk():
                    part.steps.clear()
    for k in reversed(range(len(draft.steps))):
        if Draft(draft.steps[k + 1 :], draft.profile, draft.cases).closes(states.pop()):
            del draft.steps[k]
