"""Theorems about divisible outcomes, and whether the paper's theorems survive ties."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from dbsat.api.proving import prove
from dbsat.api.result import Result
from dbsat.kernel.lifting.reductions import Size
from dbsat.paper.claim import Claim, vector


class Theorem(NamedTuple):
    text: str
    size: Size
    axioms: str
    outcomes: str
    model: str = "budget"
    verdict: str = "impossible"

    def result(self, effort: float = 0.5) -> Result:
        return prove(*self.size, self.axioms, model=self.model, outcomes=self.outcomes, effort=effort)


# By the name of their files.
THEOREMS = {
    "brandt": Theorem(
        "Brandt, Greger, Segal-Halevi and Suksompong: with divisible outcomes, truthfulness and Pareto optimality "
        "clash with single-minded proportionality",
        Size(3, 3, 4),
        "truthfulness,pareto,single-minded-proportionality",
        "divisible",
    ),
    "fair-share": Theorem(
        "Beyond: they also clash with fair share", Size(3, 3, 6), "truthfulness,pareto,fair-share", "divisible"
    ),
    "brandl": Theorem(
        "Brandl, Brandt, Peters and Stricker: for approval ballots and with anonymity, they clash with positive share",
        Size(6, 4, 1),
        "anonymity,truthfulness,pareto,positive-share",
        "divisible",
        "party",
    ),
    "kluiving": Theorem(
        "Kluiving, de Vries, Vrijbergen, Boixel and Endriss: for sets of committees, Kelly truthfulness and Pareto "
        "optimality clash with party-list proportionality",
        Size(3, 4, 3),
        "truthfulness,party-list-proportionality,pareto",
        "sets",
        "committee",
    ),
    "ejr-plus-with-ties": Theorem(
        "Beyond: the EJR+ theorem survives ties, under Kelly's extension", Size(3, 4, 3), "truthfulness,ejr+", "sets"
    ),
    "jr-with-ties": Theorem(
        "Beyond: ties escape the JR theorem, under Kelly's extension",
        Size(3, 4, 3),
        "anonymity,truthfulness,jr",
        "sets",
        verdict="possible",
    ),
}


def _verdict(theorem: Theorem) -> str:
    return theorem.result(effort=0).verdict


def claims() -> Iterator[Claim]:
    for theorem in THEOREMS.values():
        how = "proved" if theorem.verdict == "impossible" else "a mechanism verified on every profile"
        yield Claim(
            theorem.text, f"{how} at (n,m,b) = {vector(theorem.size)}", theorem.verdict, partial(_verdict, theorem)
        )
