"""The impossibility theorems, the slips in their appendix, and results beyond them."""

from collections.abc import Iterator
from functools import cache, partial
from importlib.resources import as_file, files

from dbsat.api.proving import prove
from dbsat.api.result import Result, check, evidence_of
from dbsat.kernel.allocations import Allocation, allocations, distance
from dbsat.kernel.certificate.types import TableProof
from dbsat.kernel.notation import show_profile
from dbsat.paper.claim import Claim, Size, exceptions, vector
from dbsat.render.tables.statements import sections
from dbsat.system.text import sizes_of

_JR = "anonymity,truthfulness,jr"

# Our own proofs at (3,4,3), by the name of their files.
OURS = {
    "jr": _JR,
    "jr-without-anonymity": "truthfulness,jr",
    "ejr-plus": "truthfulness,ejr+,range-respect",
    "ejr-plus-without-range-respect": "truthfulness,ejr+",
}


@cache
def appendix() -> Result:
    with as_file(files("dbsat.paper") / "appendix.json") as path:
        return check(path)


def ours(name: str, effort: float = 0.5) -> Result:
    return prove(3, 4, 3, OURS[name], effort=effort)


def proved(text: str, expected: str, axioms: str, sizes: list[Size], grids: tuple[int, ...] = (1,)) -> Claim:
    """Each of the axiom sets, which semicolons separate, at each size and grid. Every result is checked."""

    def compute() -> str:
        results = [
            prove(*size, names, grid=q, effort=0) for names in axioms.split(";") for size in sizes for q in grids
        ]
        return ", ".join(sorted({result.verdict for result in results}))

    steps = "" if grids == (1,) else f" in steps of {' and '.join(f'1/{q}' for q in grids)}"
    how = "proved" if expected == "impossible" else "a mechanism verified on every profile"
    return Claim(text, f"{how} at (n,m,b) = {', '.join(map(vector, sizes))}{steps}", expected, compute)


def _verdict(name: str) -> str:
    return ours(name, effort=0).verdict


def approval_set(allocation: Allocation) -> set[tuple[int, int]]:
    """The paper's translation to committee voting: candidate (j, l) is unit l of alternative j."""
    return {(j, unit) for j, amount in enumerate(allocation) for unit in range(amount)}


def _translation() -> str:
    pairs = [(p, a) for m, b in ((3, 4), (4, 3), (5, 4)) for p in allocations(m, b) for a in allocations(m, b)]
    return exceptions(distance(p, a) == 2 * sum(a) - 2 * len(approval_set(p) & approval_set(a)) for p, a in pairs)


def _appendix_proof() -> TableProof:
    proof = evidence_of(appendix()).certificate.proof
    if not isinstance(proof, TableProof):
        raise TypeError("the appendix is a table proof")
    return proof


def _exclusions() -> str:
    return f"{sum(len(step.excludes) for step in _appendix_proof().steps())} exclusions"


def _misprint() -> str:
    statements = [
        row.statement for section in sections(_appendix_proof(), evidence_of(appendix()).theory) for row in section.rows
    ]
    by_id = {statement.id: statement for statement in statements}
    source = by_id["s089"].source
    return f"s089 rests on {source and source.id}; s093 is about {show_profile(by_id['s093'].profile)}"


def claims() -> Iterator[Claim]:
    afresh = "proved afresh at (n,m,b) = (3,4,3)"
    yield Claim(
        "The approval translation preserves utilities",
        "exhaustive at (m,b) = (3,4), (4,3), (5,4)",
        "0 exceptions in 5,525",
        _translation,
    )
    yield Claim("Anonymity, truthfulness and JR are incompatible", afresh, "impossible", partial(_verdict, "jr"))
    yield Claim(
        "The appendix proves this",
        "its argument replayed by the checker",
        "impossible: 45 profiles, 100 arguments, 4 cases",
        lambda: f"{appendix().verdict}: {sizes_of(appendix().stats)}",
    )
    yield Claim(
        "Truthfulness, EJR+ and range-respect are incompatible", afresh, "impossible", partial(_verdict, "ejr-plus")
    )
    yield Claim(
        "Slip: the text counts 203 applications of truthfulness", "the appendix counted", "202 exclusions", _exclusions
    )
    yield Claim(
        "Slip: Case 3 cites s093 where it means s086",
        "the appendix's IDs recomputed",
        "s089 rests on s086; s093 is about 0012 0201 3000",
        _misprint,
    )
    yield Claim(
        "Beyond: the JR theorem needs no anonymity", afresh, "impossible", partial(_verdict, "jr-without-anonymity")
    )
    yield Claim(
        "Beyond: the EJR+ theorem needs no range-respect",
        afresh,
        "impossible",
        partial(_verdict, "ejr-plus-without-range-respect"),
    )
    yield proved(
        "Beyond: two voters suffice for truthfulness with PJR, EJR or EJR+",
        "impossible",
        "truthfulness,pjr;truthfulness,ejr;truthfulness,ejr+",
        [(2, 4, 4)],
    )
    yield proved("Beyond: a budget of two suffices for the JR theorem", "impossible", _JR, [(4, 5, 2)])
    yield proved(
        "Beyond: with Pareto optimality, three alternatives suffice", "impossible", f"{_JR},pareto", [(3, 3, 3)]
    )
    yield proved(
        "Beyond: the JR theorem's verdict is not monotone in n or b",
        "possible",
        _JR,
        [(3, 3, 3), (4, 4, 3), (5, 4, 3), (4, 4, 4)],
    )
