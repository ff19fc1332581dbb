"""Runs that are cut short. How promptly they end is not measured here."""

import json
import os
import signal
import time
from functools import partial
from types import SimpleNamespace

import psutil
import pytest
from helpers import gone, start, wait_for

import dbsat
from dbsat.kernel.errors import LimitReached
from dbsat.prover.search.attempts import Found
from dbsat.system import workers
from dbsat.system.limits import Limits

KILL = signal.Signals(9)  # by number, as tests/without_posix removes the name
ENDLESS = """
import os, pathlib, time
from dbsat import outcome_axiom

@outcome_axiom
def endless(profile, outcome):
    pathlib.Path("pid").write_text(str(os.getpid()))
    pathlib.Path("running").touch()
    time.sleep(1000)
"""


def test_the_time_limit_ends_with_unknown_and_keeps_an_earlier_file(cli, tmp_path):
    (tmp_path / "p.py").write_text(ENDLESS)
    line = "prove --n 2 --m 2 --b 2 --axioms endless --plugin p.py --time-limit 0.3"
    answer = cli(f"{line} --format json", code=3).json()
    assert answer["verdict"] == "unknown" and "time limit" in answer["note"]
    (tmp_path / "f.json").write_text("a proof from yesterday")
    cli(f"{line} -o f.json", code=3)
    assert (tmp_path / "f.json").read_text() == "a proof from yesterday"


def test_the_time_limit_during_shortening_keeps_the_best_proof(monkeypatch):
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr("dbsat.system.limits.time", SimpleNamespace(monotonic=lambda: clock.now))

    def run_out_of_time(status):
        clock.now += 100 * ("best so far" in status)

    result = dbsat.prove(3, 4, 3, effort=1000, time_limit=60, progress=run_out_of_time)
    assert result.limit == "time" and result.check().stats["arguments"]


@pytest.mark.forks
@pytest.mark.parametrize("lift", [False, True])
@pytest.mark.parametrize("limit", ["time", "interrupt"])
def test_clauses_are_kept_if_tables_never_come(monkeypatch, lift, limit):
    monkeypatch.setattr("dbsat.prover.proof.searches.Searches.first", lambda self: (None, self.refuted.rows))
    monkeypatch.setattr(
        "dbsat.prover.proof.searches.Searches.with_lemmas",
        lambda *_, patient=False: time.sleep(1000) if patient else None,
    )

    def stop(status):
        if "best so far" in status:
            raise LimitReached("time", "the time is up") if limit == "time" else KeyboardInterrupt

    try:
        result = dbsat.prove(3, 3, 3, "anonymity,truthfulness,jr,pareto", lift=lift, progress=stop)
    except dbsat.Interrupted as error:
        result = error.result
    assert result.limit == limit and result.check().stats["lemmas"] and result.covers(6, 3, 3) == lift


def test_ctrl_c_during_shortening_writes_the_best_proof(tmp_path):
    ours, theirs = os.openpty()
    process = start(
        "prove --n 3 --m 4 --b 3 --effort 1000 -o f.json", tmp_path, stderr=theirs, env={**os.environ, "TERM": "xterm"}
    )
    wait_for(lambda: b"best so far" in os.read(ours, 1000))
    started = psutil.Process(process.pid).children(recursive=True)
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130
    assert dbsat.check(tmp_path / "f.json").verdict == "impossible"
    wait_for(lambda: all(map(gone, started)))


@pytest.mark.parametrize(("number", "code"), [(signal.SIGINT, 130), (signal.SIGTERM, 143), (KILL, -KILL)])
def test_no_worker_outlives_the_command(tmp_path, number, code):
    (tmp_path / "p.py").write_text(ENDLESS)
    process = start("prove --n 2 --m 2 --b 2 --axioms endless --plugin p.py", tmp_path)
    wait_for((tmp_path / "running").exists)
    started = psutil.Process(process.pid).children(recursive=True)
    process.send_signal(number)
    out, err = process.communicate()
    assert started and process.returncode == code and not out and "Traceback" not in err
    wait_for(lambda: all(map(gone, started)))


def test_a_crashed_worker_is_an_error_and_no_verdict(tmp_path):
    (tmp_path / "p.py").write_text(ENDLESS)
    process = start("prove --n 2 --m 2 --b 2 --axioms endless --plugin p.py", tmp_path)
    wait_for((tmp_path / "running").exists)
    os.kill(int((tmp_path / "pid").read_text()), KILL)
    out, err = process.communicate()
    assert process.returncode == 4 and not out and "killed by signal 9" in err


def test_memory_is_estimated_before_it_is_allocated(cli):
    no_bases = "--assume", "6000000 6000000=6000000"
    answer = json.loads(cli("prove --n 2 --m 7 --b 6 --memory-limit 150M --format json", *no_bases, code=3).out)
    assert answer["verdict"] == "unknown" and "needs about" in answer["note"]


def test_memory_that_no_estimate_foresaw_is_watched():
    hoard = []

    @dbsat.outcome_axiom
    def greedy(profile, outcome):
        hoard.append(b"x" * 200_000_000)
        return time.sleep(1000)

    assert dbsat.prove(2, 2, 2, [greedy], memory_limit="100M").limit == "memory"


@pytest.mark.forks
def test_a_search_that_errs_is_stopped_by_the_checker(monkeypatch):
    monkeypatch.setattr("dbsat.prover.lifting.scouting.rounds", lambda *_, **__: iter([Found([0] * 220)]))
    with pytest.raises(dbsat.SearchFailed, match="checker refused"):
        dbsat.prove(3, 3, 3, verdict_only=True)


@pytest.mark.forks
@pytest.mark.parametrize(("private", "fits"), [(0, True), (60, False)])
def test_shared_pages_count_once_and_private_ones_in_every_worker(private, fits):
    def hold():
        own = b"x" * private * 2**20
        time.sleep(0.6 if fits else 1000)  # long enough to be measured
        return len(own)

    def task():
        shared = b"x" * 100 * 2**20
        return len(shared), len(list(workers.completed([hold] * 3, 3)))

    run = partial(Limits.of(None, "200M").run, task, print, lambda: None)
    if fits:
        assert run() == (100 * 2**20, 3)
    else:
        with pytest.raises(LimitReached, match="memory limit of 200 MB"):
            run()
