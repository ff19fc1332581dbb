"""The paper's first open question: there are truthful mechanisms that are not moving phantoms."""

from collections.abc import Iterator

from dbsat.explore.audit.auditing import audit
from dbsat.explore.implies import implies
from dbsat.mechanisms.registry import BUILT_IN
from dbsat.paper.claim import Claim, Size, exceptions, exhaustive_on, vector

_PREMISES = "anonymity,truthfulness,pareto"


def _monotonicity(sizes: list[Size]) -> str:
    answers = (implies(*size, _PREMISES, "monotonicity", effort=0) for size in sizes)
    words = {"vacuous" if answer.vacuous else "implied" if answer else "not implied" for answer in answers}
    return ", ".join(sorted(words))


def claims() -> Iterator[Claim]:
    phantoms = [mechanism for mechanism in BUILT_IN.values() if mechanism.integral and mechanism.phantoms]
    sizes = [(2, 3, 3), (3, 3, 2), (3, 4, 3)]
    yield Claim(
        "Beyond: the built-in integral moving phantoms are monotone",
        exhaustive_on(sizes),
        f"0 exceptions in {len(phantoms) * len(sizes)}",
        lambda: exceptions(audit(each, *size, "monotonicity").passed for each in phantoms for size in sizes),
    )
    three, two = [(2, 3, 3), (3, 3, 2)], [(2, 2, 3), (3, 2, 2)]
    yield Claim(
        "Beyond: an anonymous, truthful, Pareto optimal mechanism need not be monotone, and so no moving phantom",
        f"a counterexample verified on every profile at (n,m,b) = {', '.join(map(vector, three))}",
        "not implied",
        lambda: _monotonicity(three),
    )
    yield Claim(
        "Beyond: with two alternatives, it is monotone",
        f"proved at (n,m,b) = {', '.join(map(vector, two))}",
        "implied",
        lambda: _monotonicity(two),
    )
