"""Running every claim, and writing down what came out."""

import textwrap
from collections.abc import Callable, Generator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from dbsat.api.result import Result
from dbsat.kernel.errors import DbsatError
from dbsat.paper import beyond_phantoms, dictatorship, families, other_outcomes, phantoms, rounding, theorems
from dbsat.paper.claim import Claim
from dbsat.render.names import guess
from dbsat.render.writers.markdown import escape
from dbsat.system import files, workers
from dbsat.system.batch import tallied
from dbsat.system.progress import Progress

_ENDINGS = ("json", "md", "tex", "html")


class Finding(NamedTuple):
    claim: str
    method: str
    result: str
    expected: str

    @property
    def matches(self) -> bool:
        return self.result == self.expected


def claims() -> list[Claim]:
    return [
        claim
        for part in (rounding, phantoms, theorems, families, dictatorship, beyond_phantoms, other_outcomes)
        for claim in part.claims()
    ]


def rows(chosen: list[Claim], progress: Progress | None = None) -> Generator[tuple[int, Finding], None, None]:
    """Each claim's number and row, as they finish."""
    pieces = [(textwrap.shorten(claim.text, 60, placeholder="..."), partial(_row, claim)) for claim in chosen]
    return tallied(pieces, partial(workers.completed, jobs=workers.cores()), progress, "claims")


def _row(claim: Claim, _: Progress) -> Finding:
    try:
        result = claim.compute()
    except DbsatError as error:
        result = f"failed: {error}"
    return Finding(claim.text, claim.method, result, claim.expected)


def write(folder: Path, found: list[Finding], total: int) -> None:
    lines = ["# The paper's claims, recomputed", ""]
    if len(found) < total:
        lines += [f"The run was interrupted after {len(found)} of {total} claims.", ""]
    lines += ["| Claim | How it was checked | Result | As documented |", "|---|---|---|---|"]
    for row in found:
        verdict = "yes" if row.matches else f"NO: expected {row.expected}"
        lines.append(f"| {' | '.join(map(escape, (row.claim, row.method, row.result, verdict)))} |")
    files.write(folder / "report.md", "\n".join(lines) + "\n")


def write_proofs(folder: Path, progress: Progress | None) -> None:
    """Each is written as soon as it is found."""

    results: dict[str, Callable[[], Result]] = {
        "appendix": theorems.appendix,
        **{name: partial(theorems.ours, name) for name in theorems.OURS},
        **{name: theorem.result for name, theorem in families.THEOREMS.items()},
        **{name: theorem.result for name, theorem in other_outcomes.THEOREMS.items()},
    }

    def rendered(name: str, _: Progress) -> dict[str, str]:
        result = results[name]()
        return {f"{name}.{ending}": result.render(guess(f"{name}.{ending}")) for ending in _ENDINGS}

    pieces = [(name, partial(rendered, name)) for name in results]
    with closing(tallied(pieces, partial(workers.completed, jobs=1), progress, "proofs")) as finished:
        for _, contents in finished:
            for name, content in contents.items():
                files.write(folder / name, content)
