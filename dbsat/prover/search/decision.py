"""The order of attempts, from small parts of the domain to the whole of it with ever larger budgets."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import takewhile

from dbsat.kernel.checker.verdicts import MAX_VOTES
from dbsat.kernel.errors import LimitReached
from dbsat.prover.encoding.space import Space
from dbsat.prover.search.attempts import EASY, Answer, Attempt, Found, Refuted
from dbsat.prover.search.hunches import Hunch, hunches
from dbsat.prover.search.parts import parts
from dbsat.system import workers
from dbsat.system.limits import Limits
from dbsat.system.progress import Established, Stage

_SMALL_PART = 5_000


def decide(space: Space, solver: str, limits: Limits, reproducible: bool) -> Refuted | Found:
    """A refuted domain or a mechanism. If `reproducible`, which one does not depend on timing."""
    return next(filter(None, rounds(space, solver, limits, reproducible)))


def rounds(space: Space, solver: str, limits: Limits, reproducible: bool) -> Iterator[Refuted | Found | None]:
    """The same step by step, for a caller who may stop or try something else in between.

    The first round takes a moment: it tries tiny parts and the built-in mechanisms. The second makes every other
    easy attempt. Each later one allows several times the conflicts of the one before.
    """
    limits.require(len(space.ballots) * space.size * (space.size // 4 + 20), "comparing every two outcomes")
    search = _Search(space, solver, limits, reproducible)
    for stages in search.rounds():
        yield next(filter(None, (stage() for stage in stages)), None)
    raise search.too_large or LimitReached(
        "memory", f"a mechanism can be verified only up to {MAX_VOTES:,} profiles times voters"
    )


class _Search:
    def __init__(self, space: Space, solver: str, limits: Limits, reproducible: bool) -> None:
        self.space, self.solver, self.limits, self.reproducible = space, solver, limits, reproducible
        self.stuck: list[Attempt] = []
        self.too_large: LimitReached | None = None
        self.largest = 0

    def rounds(self) -> Iterator[list[Callable[[], Refuted | Found | None]]]:
        space, problem = self.space, self.space.problem
        growing = [Attempt(part) for part in parts(space)]
        growing += [replace(attempt, tightest=True) for attempt in growing if attempt.size(space) > _SMALL_PART]
        growing.sort(key=lambda attempt: attempt.weight(space))
        tiny = list(takewhile(lambda attempt: attempt.cheap(space), growing))
        verifiable = space.theory.profile_count * problem.n <= MAX_VOTES
        yield [partial(self.first_of, tiny), *([self._built_in_witness] if verifiable else [])]
        # Small parts are the best bet, whatever a hunch would cost. A tiny domain needs no hunch.
        small = [attempt for attempt in growing[len(tiny) :] if attempt.weight(space) <= _SMALL_PART]
        plain = [Attempt()] * verifiable
        early = [attempt for attempt in plain if attempt.cheap(space)]
        rest = growing[len(tiny) + len(small) :] + plain[len(early) :]
        rest += [Attempt(hunch=hunch) for hunch in hunches(space)] if verifiable else []
        rest.sort(key=lambda attempt: attempt.weight(space))
        yield [partial(self.first_of, small + early), partial(self.first_of, rest)]

        while self.stuck:
            # Only attempts without a hunch can refute, so they get as long as all the others together.
            plain = [
                replace(a, conflicts=30 * a.conflicts if a.conflicts == EASY else 5 * a.conflicts)
                for a in self.stuck
                if a.hunch == Hunch()
            ]
            others = [replace(a, conflicts=5 * a.conflicts) for a in self.stuck if a.hunch != Hunch()]
            self.stuck = []
            yield [partial(self.first_of, plain[:1] + others[:2] + plain[1:] + others[2:])]

    def _built_in_witness(self) -> Found | None:
        from dbsat.prover.search.built_in import built_in_witness

        return built_in_witness(self.space.theory, self.limits)

    def first_of(self, attempts: list[Attempt]) -> Refuted | Found | None:
        """The answer of the first attempt that has one."""
        answers: dict[int, Answer] = {}
        with closing(self._answers(attempts)) as finished:
            for k, answer in finished:
                answers[k] = answer
                self._note(attempts[k], answer)
                for place, found in sorted(answers.items()):
                    # Only one verdict is true, so earlier attempts matter only if they could give the same.
                    if isinstance(found, Refuted | Found) and not (
                        self.reproducible and any(attempts[j].may_give(found) for j in range(place) if j not in answers)
                    ):
                        return found
        self.stuck += [attempt for k, attempt in enumerate(attempts) if answers[k] == "stuck"]
        return None

    def _answers(self, attempts: list[Attempt]) -> Generator[tuple[int, Answer], None, None]:
        tasks = [partial(self._run, attempt) for attempt in attempts]
        inline = 0
        while inline < len(tasks) and attempts[inline].cheap(self.space):
            yield inline, self._settled(tasks[inline]())
            inline += 1
        if tasks[inline:] and self.space.menu_axioms:
            self.space.better_and_worse  # noqa: B018 (built once, for all workers to inherit)
        with closing(workers.completed(tasks[inline:], workers.cores())) as finished:
            for k, answer in finished:
                yield inline + k, self._settled(answer)

    def _run(self, attempt: Attempt) -> Answer | LimitReached:
        name = "looking for a refutation" if attempt.part else "solving the whole domain"
        workers.report(Stage(name, attempt.size(self.space)))
        try:
            return attempt.run(self.space, self.solver, self.limits)
        except LimitReached as error:
            return error

    def _settled(self, answer: Answer | LimitReached) -> Answer:
        if isinstance(answer, LimitReached):
            self.too_large = self.too_large or answer
            return "too large"
        return answer

    def _note(self, attempt: Attempt, answer: Answer) -> None:
        if attempt.part and not attempt.tightest and answer == "spent" and attempt.part.size > self.largest:
            self.largest = attempt.part.size
            total = self.space.theory.profile_count
            workers.report(
                Established(f"No refutation turned up in parts of up to {self.largest:,} of the {total:,} profiles.")
            )
