import os
import shutil
import subprocess
import sys
import time
import zlib
from itertools import product
from pathlib import Path

import pytest
from hypothesis import strategies as st
from pysat.solvers import Cadical195

import dbsat
from dbsat.kernel.allocations import allocations
from dbsat.kernel.problem import Problem
from dbsat.kernel.theory import Theory
from dbsat.prover.encoding import paper

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
PROOFS = ROOT / "proofs"
PLUGIN = ROOT / "encodings" / "my_axioms.py"


def tool(name):
    path = shutil.which(name)
    if not path:
        (pytest.fail if os.environ.get("DBSAT_REQUIRE_TOOLS") else pytest.skip)(f"{name} is not installed")
    return path


def theory(n, m, b, axioms, grid=1):
    axioms = axioms.split() if isinstance(axioms, str) else axioms
    names = tuple(getattr(axiom, "name", axiom) for axiom in axioms)
    return Theory(Problem(n, m, b, names, grid), [axiom for axiom in axioms if not isinstance(axiom, str)])


def satisfiable(clauses):
    clauses = [[literal for literal in clause if literal] for clause in clauses]
    if not all(clauses):
        return False
    with Cadical195(bootstrap_with=clauses) as solver:
        return solver.solve()


def by_the_paper(problem):
    return satisfiable(paper.clauses(problem, paper.numbering(problem)))


def random_outcome_axiom(seed, percent):
    """It tells voters and alternatives apart in every way."""
    return dbsat.outcome_axiom(lambda p, a: zlib.crc32(repr((seed, p, a)).encode()) % 100 < percent, name="luck")


def random_pair_axiom(seed, on_menus):
    def allowed(*arguments):
        return arguments[-1] == arguments[-2] or zlib.crc32(repr((seed, arguments)).encode()) % 100 < 80

    function = (lambda p, a, new: allowed(p, a, new)) if on_menus else (lambda p, q, a, new: allowed(p, q, a, new))
    return dbsat.pair_axiom(function, name="pair-luck")


@st.composite
def profiles(draw, n=(1, 5), m=(2, 4), b=(1, 4)):
    splits = allocations(draw(st.integers(*m)), draw(st.integers(*b)))
    return tuple(draw(st.lists(st.sampled_from(splits), min_size=n[0], max_size=n[1])))


@st.composite
def theories(
    draw, sizes=((2, 2, 2), (2, 2, 3), (2, 3, 1), (2, 3, 2), (3, 2, 2), (3, 3, 1), (3, 3, 2), (1, 3, 2), (2, 3, 3))
):
    n, m, b = draw(st.sampled_from(sizes))
    grid = draw(st.sampled_from((1, 1, 1, 2))) if n * m * b <= 12 else 1
    seed = draw(st.integers(0, 1000))
    pairs = ["truthfulness"] * 3 + ["truthfulness:1", "subset-truthfulness", "monotonicity"]
    outcomes = ["quota", "pareto", "unanimity"] + ["jr", "pjr", "ejr", "ejr+", "core", "range-respect"] * (grid == 1)
    axioms = [
        *draw(st.lists(st.sampled_from([*pairs, random_pair_axiom(seed, seed % 2)]), min_size=1, max_size=2)),
        *draw(st.lists(st.sampled_from(outcomes), max_size=2)),
        *[random_outcome_axiom(seed, draw(st.sampled_from((75, 85, 95))))] * draw(st.booleans()),
        *["anonymity"] * draw(st.booleans()),
        *draw(st.lists(st.sampled_from(["neutrality", "onto", "non-dictatorship"]), max_size=2)),
    ]
    return theory(n, m, b, axioms, grid)


def all_mechanisms(problem):
    every = list(problem.profiles())
    for outcomes in product(problem.outcomes, repeat=len(every)):
        yield dict(zip(every, outcomes, strict=True))


def start(line, cwd, **options):
    command = [sys.executable, "-m", "dbsat", *line.split()]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.Popen(command, cwd=cwd, text=True, **pipes)


def wait_for(condition):
    """The deadline only keeps a broken build from hanging."""
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def gone(process):
    import psutil

    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
