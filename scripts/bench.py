"""Time whole processes side by side: dbsat, and the paper's encoding as a plain script. Prints Markdown.

Usage: bench.py [baseline] [beyond] [party] [sample] [aggregate]. Without a part, it runs them all.
"""

import json
import math
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil
import sample

from dbsat.library.theories import theory_of
from dbsat.prover.options import Options
from dbsat.prover.pipeline import certify
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Loaded

DBSAT = [sys.executable, "-m", "dbsat"]
BASELINE = [sys.executable, str(Path(__file__).with_name("baseline.py"))]
PARTY = (6, 4, 3, "anonymity,truthfulness,weak-representation", "--model=party")
PARTY_BASELINE_LIMIT = 120  # seconds
JR = "anonymity,truthfulness,jr"
ORDERED = "truthfulness,jr"
AGAINST_BASELINE = [(3, 4, 3, JR), (3, 4, 3, ORDERED), (3, 5, 3, JR)]
BEYOND_BASELINE = [
    (4, 4, 3, JR),
    (4, 4, 4, JR),
    (4, 5, 4, JR),
    (6, 4, 3, JR),
    (4, 4, 4, "anonymity,truthfulness,ejr+"),
    (3, 8, 3, JR),
    (4, 6, 4, JR),
    (4, 5, 4, ORDERED),
    (5, 6, 5, JR),
]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str  # empty if it was stopped at the time limit


def measure(command: list[str], limit: float = math.inf) -> Run:
    """One run for the peak memory of all processes together. If that is short, up to five more for the time."""
    with tempfile.TemporaryFile("w+") as stdout:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(command, stdout=stdout, stderr=subprocess.DEVNULL)
        while process.poll() is None:
            looked = time.perf_counter()
            if looked - start > limit:
                process.kill()
                process.wait()
                return Run(limit, peak / 2**20, "")
            with suppress(psutil.Error):
                # Forked workers share pages, which the proportional set size counts once.
                memory = [each.memory_full_info() for each in [process, *process.children(recursive=True)]]
                peak = max(peak, sum(getattr(each, "pss", each.rss) for each in memory))
            with suppress(psutil.TimeoutExpired):
                process.wait(30 * (time.perf_counter() - looked))  # looking stalls the process, so look rarely
        watched = time.perf_counter() - start
        stdout.seek(0)
        output = stdout.read()
    if not output:
        sys.exit(f"this gave no answer: {' '.join(command)}")
    times: list[float] = []
    while watched < 5 and len(times) < 5 and sum(times) < 4:
        start = time.perf_counter()
        subprocess.run(command, capture_output=True, check=True)
        times.append(time.perf_counter() - start)
    return Run(statistics.median(times or [watched]), peak / 2**20, output)


def prove(n: int, m: int, b: int, axioms: str, *extra: str) -> Run:
    return measure([*DBSAT, "prove", f"--n={n}", f"--m={m}", f"--b={b}", f"--axioms={axioms}", "--format=json", *extra])


def clauses(n: int, m: int, b: int, axioms: str) -> int:
    """Over all attempts that lead to the verdict."""
    events: list[object] = []
    theory, limits = theory_of(n, m, b, axioms), Limits.of(None, None)
    list(workers.completed([lambda: certify(theory, Options(verdict_only=True), limits)], 1, events.append))
    return sum(event.clauses for event in events if isinstance(event, Loaded))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def head(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def cost(run: Run) -> str:
    return f"{run.seconds:.{2 if run.seconds < 10 else 1}f} s, {run.megabytes:,.0f} MB"


def counts(stats: dict[str, int], *keys: str) -> str:
    return ", ".join(f"{stats[key]:,} {key}" for key in keys if key in stats)


def against_baseline() -> None:
    head("(n,m,b)", "Axioms", "Baseline", "Its clauses", "dbsat", "Its clauses", "Faster", "Smaller")
    for n, m, b, axioms in AGAINST_BASELINE:
        theirs = measure([*BASELINE, str(n), str(m), str(b), "anonymous" if axioms == JR else "ordered"])
        ours = prove(n, m, b, axioms, "--verdict-only")
        verdict, count = theirs.output.split()
        if verdict != json.loads(ours.output)["verdict"]:
            sys.exit(f"the baseline and dbsat disagree at ({n},{m},{b})")
        ratios = f"{theirs.seconds / ours.seconds:.1f}x", f"{theirs.megabytes / ours.megabytes:.1f}x"
        row(
            f"({n},{m},{b})",
            axioms,
            cost(theirs),
            f"{int(count):,}",
            cost(ours),
            f"{clauses(n, m, b, axioms):,}",
            *ratios,
        )


def beyond_baseline() -> None:
    head("(n,m,b)", "Axioms", "Profiles", "Verdict", "Verdict only", "Clauses", "With certificate", "Proof")
    for n, m, b, axioms in BEYOND_BASELINE:
        quick, whole = prove(n, m, b, axioms, "--verdict-only"), prove(n, m, b, axioms)
        certificate, profiles = json.loads(whole.output), theory_of(n, m, b, axioms).profile_count
        proof = counts(certificate["stats"], "arguments", "table_lemmas", "lemmas", "lines")
        facts = f"({n},{m},{b})", axioms, f"{profiles:,}", certificate["verdict"]
        row(*facts, cost(quick), f"{clauses(n, m, b, axioms):,}", cost(whole), proof)


def party() -> None:
    head("Party approvals at (6,4,3)", "Time and memory", "Result")
    theirs = measure([*BASELINE, *map(str, PARTY[:3]), "party"], PARTY_BASELINE_LIMIT)
    row("Baseline", cost(theirs), theirs.output.split()[0] if theirs.output else "stopped at its time limit")
    ours = prove(*PARTY, "--verdict-only")
    row("`prove --verdict-only`", cost(ours), json.loads(ours.output)["verdict"])
    ours = prove(*PARTY)
    proof = counts(
        json.loads(ours.output)["stats"], "profiles", "cases", "arguments", "table_lemmas", "lemmas", "lines"
    )
    row("`prove`", cost(ours), f"{proof}; {len(ours.output) / 2**20:.0f} MB")
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "party.json")).write_text(ours.output, encoding="utf-8")
        checked = measure([*DBSAT, "check", str(path), "--format=json"])
    row("`check`", cost(checked), "valid" if json.loads(checked.output)["valid"] else "rejected")


def aggregation() -> None:
    mechanisms = ("floor-im", "independent-markets+hamilton")
    head("Ballots (m = 50, b = 1,000)", *mechanisms)
    generator = random.Random(0)
    for voters in (100_000, 1_000_000):
        with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
            for _ in range(voters):
                cuts = [0, *sorted(generator.choices(range(1001), k=49)), 1000]
                file.write(",".join([str(cuts[j + 1] - cuts[j]) for j in range(50)]) + "\n")
            file.flush()
            row(
                f"{voters:,}",
                *(cost(measure([*DBSAT, "aggregate", file.name, "--mechanism", name])) for name in mechanisms),
            )


if __name__ == "__main__":
    parts: dict[str, Callable[[], None]] = {
        "baseline": against_baseline,
        "beyond": beyond_baseline,
        "party": party,
        "sample": sample.report,
        "aggregate": aggregation,
    }
    if not parts.keys() >= set(sys.argv[1:]):
        sys.exit(__doc__)
    for name in sys.argv[1:] or parts:
        parts[name]()
