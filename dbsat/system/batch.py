"""Many pieces of work side by side, with a tally of those that are done and those at work."""

import time
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple, TypeVar

from dbsat.system import workers
from dbsat.system.progress import Headway, Job, Progress

T = TypeVar("T")
# `workers.completed` or `cluster.completed`, with all its arguments but the tasks, `on_event` and `tick`.
Runner = Callable[..., Generator[tuple[int, T], None, None]]


class _Status(NamedTuple):
    number: int
    text: str


def tallied(
    pieces: Sequence[tuple[str, Callable[[Progress], T]]],
    runner: Runner[T],
    progress: Progress | None,
    noun: str,
    done_before: int = 0,
    total: int | None = None,
) -> Generator[tuple[int, T], None, None]:
    """Each piece's number and result, as they finish. A piece is a label, and a function that may tell its status."""
    done: set[int] = set()
    at_work: dict[int, tuple[float, str]] = {}  # since when, and at what

    def on_event(event: object) -> None:
        if isinstance(event, _Status) and event.number not in done:
            since, _ = at_work.get(event.number, (time.monotonic(), ""))
            at_work[event.number] = since, ": ".join(filter(None, [pieces[event.number][0], event.text]))

    def show(_: Any = None) -> None:
        if progress:
            jobs = [Job(text, time.monotonic() - since) for since, text in at_work.values()]
            progress(Headway.of(done_before + len(done), total or len(pieces), noun, jobs))

    tasks = [partial(_telling, number, work) for number, (_, work) in enumerate(pieces)]
    with closing(runner(tasks, on_event=on_event, tick=show)) as finished:
        for number, result in finished:
            done.add(number)
            at_work.pop(number, None)
            yield number, result
            show()


def _telling(number: int, work: Callable[[Progress], T]) -> T:
    told = None

    def tell(text: str) -> None:
        nonlocal told
        if text != told:
            workers.report(_Status(number, told := text))

    tell("")
    return work(tell)
