"""Backward slicing: from a contradiction back to the exclusions that it rests on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from dbsat.kernel.certificate.types import Mirror
from dbsat.prover.proof.draft.arrows import Arrow, Exclusion, Outcomes, State
from dbsat.prover.proof.draft.drafts import Draft

Use = tuple[Arrow, Outcomes]  # an argument, and what it has to exclude


class Slice(NamedTuple):
    """A draft without what its contradictions do not use. A case that no outcome is left for has None."""

    steps: list[Use]
    profile: int
    cases: list[tuple[Outcomes, Slice | Mirror | None]]
    needs: State  # the outcomes that must be gone before it starts


def sliced(trail: Sequence[Exclusion], needs: State, admissible: Sequence[Outcomes]) -> list[Use]:
    """The arguments that exclude what `needs` to be gone, each with its share of that.

    Afterwards `needs` holds what must be gone before the trail starts. Going backwards, an argument stays if it was
    the first to exclude something needed, and then takes on all that is needed and that it can.
    """
    kept = []
    for arrow, excluded, excludable in reversed(trail):
        if excluded & needs.get(arrow.target, 0):
            used = excludable & needs[arrow.target]
            needs[arrow.target] ^= used
            needs[arrow.source] = needs.get(arrow.source, 0) | arrow.rule.allowing(used) & admissible[arrow.source]
            kept.append((arrow, used))
    return kept[::-1]


def sliced_draft(draft: Draft, start: State, admissible: Sequence[Outcomes], *, late: bool) -> Slice:
    """Of a draft that closes from the start. An outcome falls to the first argument that excludes it, unless `late`."""
    state, trail = start.copy(), []
    for step in draft.steps:
        excludable = step.rule[state[step.source]]
        excluded = excludable & state[step.target]
        trail.append((step, excluded, excludable if late else excluded))
        state[step.target] &= ~excludable

    needs: State = {}
    cases: list[tuple[Outcomes, Slice | Mirror | None]] = []
    uncovered = admissible[draft.profile]
    for outcomes, case in draft.cases:
        left = outcomes & state[draft.profile]
        if not left:
            cases.append((outcomes, None))
            continue
        uncovered &= ~outcomes
        if isinstance(case, Mirror):
            cases.append((outcomes, case))
            continue
        within = sliced_draft(case, {**state, draft.profile: left}, admissible, late=late)
        cases.append((outcomes, within))
        for profile, gone in within.needs.items():
            # What lies outside the case is gone by its assumption.
            needs[profile] = needs.get(profile, 0) | (gone & outcomes if profile == draft.profile else gone)
    needs[draft.profile] = needs.get(draft.profile, 0) | uncovered
    return Slice(sliced(trail, needs, admissible), draft.profile, cases, needs)
