"""The two theorems for all sizes, and why the first is tight."""

from collections.abc import Iterator
from itertools import product

from dbsat.api.proving import prove
from dbsat.api.result import Result
from dbsat.kernel.certificate.types import Certificate, Witness
from dbsat.library.theories import theory_of
from dbsat.paper.claim import Claim, Size, exceptions, exhaustive_on

THEOREMS = {"theorem-a": "truthfulness,jr", "theorem-b": "truthfulness,weak-proportional-representation"}
_COMPARED = list(product(range(1, 25), range(2, 12), range(1, 10)))
_TIGHT = [(3, 3, 3), (6, 3, 3), (4, 3, 4), (4, 4, 4), (2, 4, 5)]


def lifted(axioms: str, effort: float = 0.5) -> Result:
    return prove(3, 4, 3, axioms, lift=True, effort=effort)


def constant(size: Size, axioms: str = "anonymity,truthfulness,jr") -> Result:
    """For m <= b: the checked mechanism that always gives each alternative a unit, and the first the rest."""
    theory, (_, m, b) = theory_of(*size, axioms), size
    outcome = (b - m + 1, *[1] * (m - 1))
    witness = Witness(table=[(profile, outcome) for profile in theory.profiles()])
    note = "The same constant outcome serves for any n and any m <= b, as it gives every voter a unit of her ballot."
    stats = {"profiles": theory.profile_count}
    return Result(Certificate(theory.problem, "possible", mechanism=witness, stats=stats, note=note), theory).check()


def _theorem_a() -> str:
    result = lifted(THEOREMS["theorem-a"], effort=0)
    return exceptions(result.covers(n, m, b) == (b >= 3 and n % b == 0 and m > b) for n, m, b in _COMPARED)


def _theorem_b() -> str:
    stronger = [f"truthfulness,{name}" for name in ("pjr", "ejr", "ejr+", "core")]
    results = [lifted(axioms, effort=0) for axioms in (THEOREMS["theorem-b"], *stronger)]
    due = {(n, m, b): b >= 3 and n % b == 0 and m >= 4 for n, m, b in _COMPARED}
    return exceptions(all(result.covers(*size) == covered for result in results) for size, covered in due.items())


def claims() -> Iterator[Claim]:
    how = "proved at (n,m,b) = (3,4,3) with a sink and lifted; the family compared with the statement"
    none = f"0 exceptions in {len(_COMPARED):,}"
    yield Claim("Theorem A: truthfulness and JR clash if b >= 3, b divides n and m > b", how, none, _theorem_a)
    yield Claim(
        "Theorem A is tight: for m <= b a constant outcome is truthful and JR",
        exhaustive_on(_TIGHT),
        "possible",
        lambda: ", ".join({constant(size).verdict for size in _TIGHT}),
    )
    yield Claim(
        "Theorem B: truthfulness clashes with weak proportional representation, PJR, EJR, EJR+ and the core "
        "if b >= 3, b divides n and m >= 4",
        how,
        none,
        _theorem_b,
    )
