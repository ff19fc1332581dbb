"""Exits 1 unless the last run under coverage reached every refusal in the kernel.

A refusal is a `raise`, a call of `reject`, or a `return` under an `if`, which is how a reason is given to a caller.
"""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

from coverage import CoverageData

KERNEL = Path(__file__).resolve().parent.parent / "dbsat" / "kernel"


def refusals(tree: ast.AST) -> Iterator[int]:
    """Their line numbers."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Raise) or (isinstance(node, ast.Attribute) and node.attr == "reject"):
            yield node.lineno
        elif isinstance(node, ast.If):
            yield from (each.lineno for each in node.body + node.orelse if isinstance(each, ast.Return))


def main() -> int:
    data = CoverageData()
    data.read()
    reached = missed = 0
    for path in sorted(KERNEL.rglob("*.py")):
        source, run = path.read_text(encoding="utf-8"), set(data.lines(str(path)) or ())
        for line in sorted(set(refusals(ast.parse(source)))):
            if line in run:
                reached += 1
            else:
                missed += 1
                print(f"{path.relative_to(KERNEL)}:{line}: {source.splitlines()[line - 1].strip()}")
    print(f"{reached} refusals of the kernel are reached by a test, and {missed} are not")
    return 1 if missed or not reached else 0


if __name__ == "__main__":
    sys.exit(main())
