"""Compare dbsat with a CSV file of verdicts. Exits 1 on a difference.

Its columns are n, m, b, axioms and verdict, and perhaps model, utility and ballots.
Every verdict is backed by a checked certificate, unless --verdict-only is given. A row whose verdict
is `unknown` accepts any answer, and is printed with its time.
"""

import argparse
import csv
import sys
import time
from typing import Any

import dbsat


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("--time-limit", type=float)
    parser.add_argument("--verdict-only", action="store_true")
    options = parser.parse_args()
    with open(options.file, encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    differences = 0
    for row in rows:
        start = time.monotonic()
        n, m, b = (int(row[key]) for key in "nmb")
        setting: dict[str, Any] = {key: row[key] for key in ("model", "utility", "ballots") if row.get(key)}
        result = dbsat.prove(
            n,
            m,
            b,
            row["axioms"],
            **setting,
            effort=0,
            time_limit=options.time_limit,
            verdict_only=options.verdict_only,
        )
        seconds = time.monotonic() - start
        differs = row["verdict"] not in ("unknown", result.verdict)
        differences += differs
        if differs or row["verdict"] == "unknown" or seconds > 5:
            print(
                f"{'DIFFERS ' * differs}{result.problem.size}; {row['axioms']}: {result.verdict}, {seconds:.1f} s",
                flush=True,
            )
    print(f"{len(rows) - differences} passed, {differences} failed")
    return 1 if differences or not rows else 0


if __name__ == "__main__":
    sys.exit(main())
