"""Dropping the steps that a draft can do without."""

from dbsat.prover.proof.drafts import Draft
from dbsat.prover.proof.links import Links


def prune(draft: Draft, links: Links) -> int:
    """Shrink the draft in place. Returns the work done."""
    start = {profile: links.admissible[profile] for profile in draft.profiles()}
    parts = list(draft.walk())
    size = sum(len(part.steps) for part in parts)
    for part in reversed(parts):
        for k in reversed(range(len(part.steps))):
            step = part.steps.pop(k)
            if not draft.closes(start.copy()):
                part.steps.insert(k, step)
    return size * size
