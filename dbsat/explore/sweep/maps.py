"""A sweep's cells as a grid in text, LaTeX or HTML, or as a list in CSV or JSON."""

import csv
import io
from typing import Any, NamedTuple

from dbsat.api.result import evidence_of, found
from dbsat.explore.sweep.cells import Cell
from dbsat.explore.sweep.store import FORMAT, file_stem
from dbsat.kernel.definitions import Definition
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.render.stored.certificate import problem_data
from dbsat.render.writers import latex
from dbsat.render.writers.environment import fill
from dbsat.system.prettyjson import pretty

FORMATS = ("text", "csv", "json", "latex", "html")
_LETTERS = {"possible": "P", "impossible": "I", "timeout": "t", "memory": "m", "too-large": "l", "crashed": "x"}
_LETTERS |= {"undefined": "-", "pending": "?"}
_BY_REDUCTIONS = "impossible, by the reductions from the base (n,m,b) ="
_FRAGMENT_HEAD = "% Needs \\usepackage{longtable}.\n"
_COLUMNS = 10  # values of n side by side, so that no grid runs off the page


class Grid(NamedTuple):
    title: str
    ns: list[int]
    rows: list[tuple[int, int, list[Cell]]]  # m, b and a cell for each n


def write(cells: list[Cell], format: str, custom: list[Definition], fragment: bool) -> str:
    if format == "html":
        pages = {
            file_stem(cell.problem): evidence_of(found(cell.certificate, Theory(cell.problem, custom))).page()
            for cell in cells
            if cell.certificate
        }
        return fill("map.html", grids=_grids(cells), families=_families(cells), pages=pages, name=file_stem)
    if format == "latex":
        return _FRAGMENT_HEAD + _latex(cells) if fragment else latex.standalone(_latex(cells))
    return {"text": _text, "csv": _csv, "json": _json}[format](cells)


def _grids(cells: list[Cell]) -> list[Grid]:
    grids = []
    for axioms in dict.fromkeys(cell.problem.axioms for cell in cells):
        at = {(c.problem.m, c.problem.b, c.problem.n): c for c in cells if c.problem.axioms == axioms}
        ns, title = sorted({n for _, _, n in at}), (", ".join(axioms) or "no axioms") + _setting(cells[0].problem)
        for start in range(0, len(ns), _COLUMNS):
            part = ns[start : start + _COLUMNS]
            rows = [(m, b, [at[m, b, n] for n in part]) for m, b in sorted({key[:2] for key in at})]
            grids.append(Grid(title, part, rows))
    return grids


def _setting(problem: Problem) -> str:
    """Where it differs from the paper's."""
    wording = {
        "grid": "ballots in steps of 1/{}",
        "model": "{} model",
        "utility": "{} utility",
        "ballots": "ballots {}",
    }
    parts = [wording[name].format(value) for name, value in problem.setting_options.items()]
    return f" ({', '.join(parts)})" if parts else ""


def _families(cells: list[Cell]) -> dict[str, int]:
    """The number that marks each family's cells."""
    return {family: k for k, family in enumerate(dict.fromkeys(cell.family for cell in cells if cell.family), 1)}


def _legend(cells: list[Cell]) -> str:
    present = {"possible", "impossible", *(cell.status for cell in cells)}
    return ", ".join(f"{letter} {status}" for status, letter in _LETTERS.items() if status in present)


def _text(cells: list[Cell]) -> str:
    lines, families = [], _families(cells)
    for grid in _grids(cells):
        table = [["m", "b", *(f"n={n}" for n in grid.ns)]]
        table += [[str(m), str(b), *(_LETTERS[cell.status] for cell in row)] for m, b, row in grid.rows]
        marks = [[""] * len(grid.ns), *([str(families.get(cell.family, "")) for cell in row] for *_, row in grid.rows)]
        side = max(3, *(len(entry) for row in table for entry in row[:2]))
        # A family's number stands in the gap after its letter, so that the letters stay in line.
        gap = max(len(mark) for row in marks for mark in row)
        width = max(6, gap + 1 + len(table[0][-1])) - gap
        lines += [grid.title, ""]
        for (m, b, *entries), numbers in zip(table, marks, strict=True):
            columns = "".join(
                f"{entry:>{width}}{mark:{gap or ''}}" for entry, mark in zip(entries, numbers, strict=True)
            )
            lines.append(f"{m:>{side}} {b:>{side}}  {columns}".rstrip())
        lines.append("")
    notes = [f"I{k} {_BY_REDUCTIONS} {family}" for family, k in families.items()]
    return "\n".join([*lines, _legend(cells), *notes]) + "\n"


def _latex(cells: list[Cell]) -> str:
    out, families = [], _families(cells)

    def mark(status: str, family: str) -> str:
        letter = r"\textbf{I}" if status == "impossible" else _LETTERS[status].replace("-", "--")
        return letter + (rf"\rlap{{$^{{{families[family]}}}$}}" if family else "")

    for grid in _grids(cells):
        out += [
            rf"\noindent\textbf{{{latex.escape(grid.title)}}}\nopagebreak",
            rf"\begin{{longtable}}[l]{{rr|{'c' * len(grid.ns)}}}",
        ]
        # With boxes of one width, the head lines up with the rows after a single run of LaTeX.
        digits = max(len(str(size)) for m, b, _ in grid.rows for size in (m, b))
        boxes = [rf"\makebox[{0.5 * max(2, digits)}em][r]"] * 2
        boxes += [rf"\makebox[{2 + 0.5 * len(str(n))}em]" for n in grid.ns]
        table = [["$m$", "$b$", *(f"$n={n}$" for n in grid.ns)]]
        table += [[str(m), str(b), *(mark(cell.status, cell.family) for cell in row)] for m, b, row in grid.rows]
        head, *rows = (" & ".join(map("{}{{{}}}".format, boxes, row)) + r" \\" for row in table)
        out += [rf"{head} \hline \endhead", *rows]
        out.append(r"\end{longtable}")
    out.append(rf"\noindent {_legend(cells).replace(', - ', ', -- ')}.")
    out += [rf"\par\noindent\textbf{{I}}$^{{{k}}}$ {_BY_REDUCTIONS} {family}." for family, k in families.items()]
    return "\n".join([*out, ""])


def _fields(cell: Cell) -> dict[str, Any]:
    stats = (cell.certificate and cell.certificate.stats) or {}
    return {
        **problem_data(cell.problem),
        "verdict": cell.verdict,
        "status": cell.status,
        "stats": stats,
        "note": cell.note,
        "family": cell.family or None,
    }


def _json(cells: list[Cell]) -> str:
    return pretty({"format": FORMAT, "cells": list(map(_fields, cells))})


def _csv(cells: list[Cell]) -> str:
    # No cell can be a formula: names start with a letter or a digit, a family is a size, and notes are left out.
    stream = io.StringIO()
    columns = ["n", "m", "b", "axioms", "verdict", "status", "grid", "profiles", "arguments", "cases"]
    columns += ["model", "utility", "ballots", "family"]
    writer = csv.DictWriter(stream, columns, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    usual = {"grid": Problem.grid, "model": Problem.model, "utility": Problem.utility, "ballots": "all"}
    for fields in map(_fields, cells):
        writer.writerow({**usual, **fields, **fields["stats"], "axioms": " ".join(fields["axioms"])})
    return stream.getvalue()
