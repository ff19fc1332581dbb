"""A sweep's cells as a grid in text, LaTeX or HTML, or as a list in CSV or JSON."""

import csv
import io
from typing import Any, NamedTuple

from dbsat.explore.cells import Cell
from dbsat.explore.store import FORMAT, file_stem
from dbsat.kernel.definitions import Definition
from dbsat.kernel.theory import Theory
from dbsat.prover.result import Result
from dbsat.render import latex
from dbsat.render.certificate import problem_data
from dbsat.render.environment import fill
from dbsat.system.prettyjson import pretty

_LETTERS = {"possible": "P", "impossible": "I", "timeout": "t", "memory": "m", "too-large": "l", "crashed": "x"}
_COLUMNS = 10  # values of n side by side, so that no grid runs off the page


class Grid(NamedTuple):
    title: str
    ns: list[int]
    rows: list[tuple[int, int, list[Cell]]]  # m, b and a cell for each n


def write(cells: list[Cell], format: str, custom: list[Definition]) -> str:
    if format == "html":
        pages = {
            file_stem(cell.problem): Result._found(cell.certificate, Theory(cell.problem, custom))._page()
            for cell in cells
            if cell.certificate
        }
        return fill("map.html", grids=_grids(cells), pages=pages, name=file_stem)
    return {"text": _text, "latex": _latex, "csv": _csv, "json": _json}[format](cells)


def _grids(cells: list[Cell]) -> list[Grid]:
    grids = []
    for axioms in dict.fromkeys(cell.problem.axioms for cell in cells):
        at = {(c.problem.m, c.problem.b, c.problem.n): c for c in cells if c.problem.axioms == axioms}
        ns, grid = sorted({n for _, _, n in at}), cells[0].problem.grid
        title = ", ".join(axioms) + f" (ballots in steps of 1/{grid})" * (grid > 1)
        for start in range(0, len(ns), _COLUMNS):
            part = ns[start : start + _COLUMNS]
            rows = [(m, b, [at[m, b, n] for n in part]) for m, b in sorted({key[:2] for key in at})]
            grids.append(Grid(title, part, rows))
    return grids


def _legend(cells: list[Cell]) -> str:
    present = {"possible", "impossible", *(cell.status for cell in cells)}
    return ", ".join(f"{letter} {status}" for status, letter in _LETTERS.items() if status in present)


def _text(cells: list[Cell]) -> str:
    lines = []
    for grid in _grids(cells):
        lines += [grid.title, "", "  m   b  " + "".join(f"{f'n={n}':>6}" for n in grid.ns)]
        lines += [f"{m:3} {b:3}  " + "".join(f"{_LETTERS[cell.status]:>6}" for cell in row) for m, b, row in grid.rows]
        lines.append("")
    return "\n".join([*lines, _legend(cells)]) + "\n"


def _latex(cells: list[Cell]) -> str:
    out = []
    for grid in _grids(cells):
        out += [
            rf"\noindent\textbf{{{latex.escape(grid.title)}}}\nopagebreak",
            rf"\begin{{longtable}}[l]{{rr|{'c' * len(grid.ns)}}}",
        ]
        out.append(" & ".join(["$m$", "$b$", *(f"$n={n}$" for n in grid.ns)]) + r" \\ \hline \endhead")
        for m, b, row in grid.rows:
            marks = [r"\textbf{I}" if cell.status == "impossible" else _LETTERS[cell.status] for cell in row]
            out.append(" & ".join([str(m), str(b), *marks]) + r" \\")
        out.append(r"\end{longtable}")
    return latex.standalone("\n".join([*out, rf"\noindent {_legend(cells)}.", ""]))


def _fields(cell: Cell) -> dict[str, Any]:
    stats = (cell.certificate and cell.certificate.stats) or {}
    return {
        **problem_data(cell.problem),
        "verdict": cell.verdict,
        "status": cell.status,
        "stats": stats,
        "note": cell.note,
    }


def _json(cells: list[Cell]) -> str:
    return pretty({"format": FORMAT, "cells": list(map(_fields, cells))})


def _csv(cells: list[Cell]) -> str:
    # Axiom names start with a letter or a digit, and notes are left out, so no cell can be a formula.
    stream = io.StringIO()
    columns = ["n", "m", "b", "axioms", "verdict", "status", "grid", "profiles", "arguments", "cases"]
    writer = csv.DictWriter(stream, columns, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    for fields in map(_fields, cells):
        writer.writerow({"grid": 1, **fields, **fields["stats"], "axioms": " ".join(fields["axioms"])})
    return stream.getvalue()
