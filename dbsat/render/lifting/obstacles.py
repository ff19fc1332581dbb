"""Where a theorem comes from, and why it reaches no further, in words."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.certificate.types import Certificate
from dbsat.kernel.lifting.reductions import (
    COPIES,
    IDLE_ALTERNATIVES,
    SPARE_ALTERNATIVES,
    SPARE_UNITS,
    Family,
    Reduction,
)
from dbsat.kernel.theory import Theory
from dbsat.render.words.glossary import title
from dbsat.system.text import listing

POSSIBLE = "There is nothing to lift: the reductions carry impossibilities to larger sizes, not mechanisms."
_CARRIED = "This size also follows from the base (n,m,b) ="
_REACHING = {
    COPIES: "more voters (by copies)",
    IDLE_ALTERNATIVES: "more alternatives (by idle ones)",
    SPARE_ALTERNATIVES: "a larger budget with more alternatives (by spare alternatives)",
    SPARE_UNITS: "a larger budget with the same alternatives (by spare units)",
}


class Obstacle(NamedTuple):
    reduction: Reduction
    # The reduction is not for this setting; it needs an axiom; or the base that it leaves is possible, or unrefuted.
    kind: Literal["setting", "need", "possible", "unrefuted"]
    lost: Sequence[Axiom] = ()  # that it does not carry
    base: Theory | None = None


def in_words(obstacles: Iterable[Obstacle]) -> str:
    found = list(obstacles)
    # What lacks weak representation lacks its proportional form too.
    if any(each.kind == "need" and each.reduction is SPARE_ALTERNATIVES for each in found):
        found = [each for each in found if each.reduction is not SPARE_UNITS]
    sentences = [
        f"It does not reach {_REACHING[each.reduction]}: {_why(each)}." for each in found if each.kind != "setting"
    ]
    if unfit := [each.reduction for each in found if each.kind == "setting"]:
        reach = "more alternatives or a larger budget" if IDLE_ALTERNATIVES in unfit else "a larger budget"
        ballots = "" if IDLE_ALTERNATIVES in unfit else "unrestricted "
        sentences.append(f"It does not reach {reach}: that needs {ballots}splits of whole units, and the l1 utility.")
    return " ".join(sentences).replace("It does not", "The theorem does not", 1)


def _why(obstacle: Obstacle) -> str:
    if obstacle.base is None:
        return f"that needs {title(AXIOMS[obstacle.reduction.needs])}, which is not known to follow from the axioms"
    base, lost = obstacle.base, listing(map(title, obstacle.lost))
    left = f" for {listing(map(title, base.axioms)) or 'no axiom'} alone" * bool(lost)
    sink = " with a sink" * base.setting.sink
    size = f"({base.problem.n},{base.problem.m},{base.problem.b})"
    verdict = "is possible" if obstacle.kind == "possible" else "was not refuted"
    blocked = f"{lost} {'are' if len(obstacle.lost) > 1 else 'is'} not carried over, and " * bool(lost)
    return f"{blocked}the base {size}{sink} {verdict}{left}"


def carried_from(family: Family) -> str:
    """The note of a proof about one size that a base settles."""
    ways = listing(reduction.name.replace("-", " ") for reduction in family.reductions)
    return f"{_CARRIED} ({','.join(map(str, family.base))}), by {ways}."


def settled_by_a_family(certificate: Certificate) -> bool:
    return bool(certificate.lift) or certificate.note.startswith(_CARRIED)
