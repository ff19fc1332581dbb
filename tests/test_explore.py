"""Conflicts and sweeps."""

import csv
import json
import shutil
import subprocess
import sys
from itertools import combinations

import psutil
import pytest
from helpers import DATA, gone, start, wait_for
from hypothesis import given
from hypothesis import strategies as st

import dbsat
from dbsat.explore.conflicts import frontier

# It holds everywhere, but at n = 3 it waits until the test lets it go on, and says which process waits.
GATE = """
import os, pathlib, time
from dbsat import outcome_axiom

HERE = pathlib.Path({folder!r})

@outcome_axiom
def gate(profile, outcome):
    while len(profile) == 3 and not (HERE / "open").exists():
        (HERE / f"waiting.{{os.getpid()}}").touch()
        time.sleep(0.05)
    return True
"""
GATED = "sweep --n 1..4 --m 2 --b 1 --axioms gate --plugin gate.py --out out --format json"


@pytest.fixture
def gate(tmp_path):
    (tmp_path / "gate.py").write_text(GATE.format(folder=str(tmp_path)))
    return tmp_path / "open"


def statuses(text):
    return [cell["status"] for cell in json.loads(text)["cells"]]


def test_the_papers_axioms_have_two_minimal_conflicts(cli, tmp_path):
    found = cli("conflicts --n 3 --m 4 --b 3 --format json --out sets --effort 0").json()
    assert found["minimal_impossible"] == [["truthfulness", "jr"], ["truthfulness", "ejr+"]]
    assert found["maximal_possible"] == [
        ["anonymity", "truthfulness", "range-respect"],
        ["anonymity", "jr", "ejr+", "range-respect"],
    ]
    assert found["searches"] < 16
    assert (
        sorted(dbsat.check(path).verdict for path in (tmp_path / "sets").iterdir())
        == ["impossible"] * 2 + ["possible"] * 2
    )


SETS = [frozenset(names) for size in range(6) for names in combinations("abcde", size)]


@given(st.lists(st.sampled_from(SETS[1:]), max_size=4), st.sets(st.sampled_from(SETS), max_size=3))
def test_the_frontier_matches_trying_every_subset(clashes, hard):
    impossible = {each for each in SETS if any(clash <= each for clash in clashes)}
    minimal = {each for each in impossible if not any(other < each for other in impossible)}
    maximal = {each for each in set(SETS) - impossible if all(other in impossible for other in SETS if other > each)}

    def decide(names):
        return "unknown" if frozenset(names) in hard else "impossible" if frozenset(names) in impossible else "possible"

    found = [set(map(frozenset, sets)) for sets in frontier(tuple("abcde"), decide)[:3]]
    assert found[0] <= minimal and found[1] <= maximal and found[2] <= hard
    assert found[2] or found[:2] == [minimal, maximal]


def test_a_sweep_searches_every_cell_and_writes_every_format(cli, tmp_path):
    text = cli(
        "sweep --n 2..4 --m 4 --b 3 --axioms anonymity,truthfulness,jr --axioms anonymity,quota "
        "--effort 0 -o f.csv -o f.json"
    ).out
    assert "  4   3       P     I     P" in text
    with open(tmp_path / "f.csv") as stream:
        rows = list(csv.DictReader(stream))
    assert (
        [row["verdict"] for row in rows]
        == statuses((tmp_path / "f.json").read_text())
        == ["possible", "impossible"] + ["possible"] * 4
    )


def test_a_killed_sweep_resumes_without_repeating_work(cli, tmp_path, gate):
    process = start(GATED, tmp_path)
    wait_for(lambda: len(list(tmp_path.glob("out/*.json"))) >= 2 and list(tmp_path.glob("waiting.*")))
    workers = psutil.Process(process.pid).children(recursive=True)
    process.kill()
    wait_for(lambda: all(map(gone, workers)))
    before = {path: path.stat().st_ino for path in tmp_path.glob("out/*.json")}
    gate.touch()
    assert statuses(cli(GATED).out) == ["possible"] * 4
    assert before == {path: path.stat().st_ino for path in before}


def test_undecided_cells_are_retried_only_with_more_time(cli, gate):
    line = GATED.replace("1..4", "3")
    assert statuses(cli(f"{line} --time-limit 0.3", code=3).out) == ["timeout"]
    gate.touch()
    assert statuses(cli(f"{line} --time-limit 0.3", code=3).out) == ["timeout"]
    assert statuses(cli(f"{line} --time-limit 60").out) == ["possible"]


def test_failing_cells_are_marked_and_the_rest_go_on(cli, tmp_path):
    (tmp_path / "p.py").write_text(
        "import os, dbsat\n@dbsat.outcome_axiom\ndef mine(p, a):\n"
        "    return os._exit(1) if len(p) == 2 else 1 / (len(p) - 3) != 0\n"
    )
    assert statuses(cli("sweep --n 1..4 --m 2 --b 1 --axioms mine --plugin p.py --format json", code=3).out) == [
        "possible",
        "crashed",
        "crashed",
        "possible",
    ]
    assert statuses(cli("sweep --n 2 --m 2,7,30 --b 6 --memory-limit 100M --format json", code=3).out) == [
        "possible",
        "memory",
        "too-large",
    ]


def test_a_stored_cell_that_no_longer_holds_is_run_again(cli, tmp_path):
    line = "sweep --n 2 --m 2 --b 1 --axioms mine --plugin p.py --out out --format json"
    for holds, verdict in ((True, "possible"), (False, "impossible")):
        (tmp_path / "p.py").write_text(f"import dbsat\n@dbsat.outcome_axiom\ndef mine(p, a):\n    return {holds}\n")
        assert statuses(cli(line).out) == [verdict]


def test_a_stored_sweep_of_format_1_opens_whole(cli, tmp_path):
    shutil.copytree(DATA / "format1" / "sweep", tmp_path / "out")
    done = cli("sweep --n 2 --m 2,6 --b 3 --out out --time-limit 1 --format json", code=3)
    assert statuses(done.out) == ["possible", "timeout"] and "2 of 2 cells were stored" in done.err


def test_a_cluster_finishes_although_a_worker_is_killed(tmp_path, gate):
    def dask(*arguments):
        command = [
            sys.executable,
            "-m",
            "dask",
            *arguments,
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        return subprocess.Popen(command, cwd=elsewhere, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    (elsewhere := tmp_path / "elsewhere").mkdir()  # the workers do not have the plug-in's file
    processes = [dask("scheduler", "--port", "0", "--scheduler-file", "scheduler.json")]
    try:
        wait_for(
            lambda: (elsewhere / "scheduler.json").exists() and (elsewhere / "scheduler.json").read_text().endswith("}")
        )
        address = json.loads((elsewhere / "scheduler.json").read_text())["address"]
        processes += [dask("worker", address, "--nthreads", "1", "--no-nanny") for _ in range(2)]
        processes.append(sweep := start(f"{GATED} --scheduler {address}", tmp_path))
        waiting = psutil.Process(int(wait_for(lambda: list(tmp_path.glob("waiting.*")))[0].suffix[1:]))
        next(worker for worker in processes[1:3] if worker.pid in [parent.pid for parent in waiting.parents()]).kill()
        wait_for(lambda: gone(waiting))
        gate.touch()
        out, err = sweep.communicate(timeout=120)
        assert sweep.returncode == 0 and statuses(out) == ["possible"] * 4, err
    finally:
        for process in processes:
            process.kill()
            process.wait()
