"""The decorator that turns a user's function, or her phantom system, into a mechanism."""

from collections.abc import Callable
from dataclasses import replace
from numbers import Rational
from typing import Any, overload

from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.notation import show_profile
from dbsat.mechanisms.integral import IntegralPhantomSystem
from dbsat.mechanisms.phantoms import PhantomSystem
from dbsat.mechanisms.registry import of_phantoms
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.votes import Votes
from dbsat.system.usercode import chosen_name, failure, filename_of

Rule = Callable[..., Any] | PhantomSystem | IntegralPhantomSystem


@overload
def mechanism(rule: Rule, *, name: str | None = None, fractional: bool = False) -> Mechanism: ...
@overload
def mechanism(*, name: str | None = None, fractional: bool = False) -> Callable[[Rule], Mechanism]: ...
def mechanism(
    rule: Rule | None = None, *, name: str | None = None, fractional: bool = False
) -> Mechanism | Callable[[Rule], Mechanism]:
    """Make a mechanism of `rule(profile)`, which returns an allocation, or of a phantom system.

    A `fractional` rule takes and returns Fractions; any other gets integral ballots and returns integers.
    """
    if rule is None:
        return lambda rule: mechanism(rule, name=name, fractional=fractional)
    title = chosen_name(rule, name)
    if "+" in title:
        raise InputError(f"a mechanism's name cannot hold +, which joins it to an apportionment method: {title!r}.")
    if isinstance(rule, PhantomSystem | IntegralPhantomSystem):
        made = of_phantoms(title, rule)
        return replace(made, results=_guarded(made.results, title, ""), built_in=False)

    def results(votes: Votes) -> list[list[Any]]:
        outcome = list(rule(votes.profile()))
        exact = all(isinstance(a, Rational) and not a < 0 and (fractional or a.denominator == 1) for a in outcome)
        if not exact or len(outcome) != votes.m or sum(outcome) != votes.b:
            kind = "integers or Fractions" if fractional else "integers"
            raise InputError(
                f"mechanism {title!r} returned {brief(outcome)} at {_where(votes)}. "
                f"It must return {votes.m} non-negative {kind} that add up to {votes.b}."
            )
        return [[a if fractional else int(a) for a in outcome]]

    guarded = _guarded(results, title, filename_of(rule))
    return Mechanism(title, guarded, not fractional, not fractional, anonymous=False, built_in=False)


def _guarded(results: Callable[[Votes], Any], name: str, filename: str) -> Callable[[Votes], Any]:
    def run(votes: Votes) -> Any:
        try:
            return results(votes)
        except InputError:
            raise
        except (Exception, SystemExit) as error:
            raise InputError(f"mechanism {name!r} failed at {_where(votes)}: {failure(error, filename)}") from error

    return run


def _where(votes: Votes) -> str:
    return f"profile {show_profile(votes.profile())}" if votes.n * votes.m <= 100 else f"these {votes.n:,} ballots"
