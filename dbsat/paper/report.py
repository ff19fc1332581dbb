"""Running every claim, and writing down what came out."""

from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from dbsat.kernel.errors import DbsatError
from dbsat.paper import dictatorship, phantoms, rounding, theorems
from dbsat.paper.claim import Claim
from dbsat.render.markdown import escape
from dbsat.system import files, workers


class Row(NamedTuple):
    claim: str
    method: str
    result: str
    expected: str

    @property
    def matches(self) -> bool:
        return self.result == self.expected


def claims() -> list[Claim]:
    return [claim for part in (rounding, phantoms, theorems, dictatorship) for claim in part.claims()]


def rows(chosen: list[Claim]) -> Iterator[Row]:
    """In the order of the claims, though computed side by side."""
    done: dict[int, Row] = {}
    with closing(workers.completed([partial(_row, claim) for claim in chosen], workers.cores())) as finished:
        for k in range(len(chosen)):
            while k not in done:
                done.update([next(finished)])
            yield done[k]


def _row(claim: Claim) -> Row:
    try:
        result = claim.compute()
    except DbsatError as error:
        result = f"failed: {error}"
    return Row(claim.text, claim.method, result, claim.expected)


def write(folder: Path, found: list[Row]) -> None:
    lines = [
        "# The paper's claims, recomputed",
        "",
        "| Claim | How it was checked | Result | As documented |",
        "|---|---|---|---|",
    ]
    for row in found:
        verdict = "yes" if row.matches else f"NO: expected {row.expected}"
        lines.append(f"| {' | '.join(map(escape, (row.claim, row.method, row.result, verdict)))} |")
    files.write(folder / "report.md", "\n".join(lines) + "\n")
    for name, result in {
        "appendix": theorems.appendix(),
        **{name: theorems.ours(name) for name in theorems.OURS},
    }.items():
        for ending in ("json", "md", "tex", "html"):
            result.save(folder / f"{name}.{ending}")
