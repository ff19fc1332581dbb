"""The decorator that turns a user's function, or her phantom system, into a mechanism."""

from collections.abc import Callable
from dataclasses import replace
from numbers import Rational
from typing import Any, overload

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.setting import Setting
from dbsat.mechanisms.integral import IntegralPhantomSystem
from dbsat.mechanisms.phantoms import PhantomSystem
from dbsat.mechanisms.registry import of_phantoms
from dbsat.mechanisms.shape import Mechanism
from dbsat.mechanisms.votes import Votes
from dbsat.system.usercode import bound, chosen_name, failure, filename_of, parameters, takes

Rule = Callable[..., Any] | PhantomSystem | IntegralPhantomSystem
_MAX_SHOWN = 100  # amounts of a profile that a message quotes


@overload
def mechanism(rule: Rule, *, name: str | None = None, fractional: bool = False) -> Mechanism: ...
@overload
def mechanism(*, name: str | None = None, fractional: bool = False) -> Callable[[Rule], Mechanism]: ...
def mechanism(
    rule: Rule | None = None, *, name: str | None = None, fractional: bool = False
) -> Mechanism | Callable[[Rule], Mechanism]:
    """Make a mechanism of `rule(profile)` or `rule(profile, b)`, which returns an allocation, or of a phantom system.

    A `fractional` rule takes and returns Fractions; any other gets integral ballots and returns integers.
    """
    if rule is None:
        return lambda rule: mechanism(rule, name=name, fractional=fractional)
    title = chosen_name(rule, name)
    if "+" in title:
        raise InputError(f"a mechanism's name cannot hold +, which joins it to an apportionment method: {title!r}.")
    if isinstance(rule, PhantomSystem | IntegralPhantomSystem):
        made = of_phantoms(title, rule)
        return replace(made, results=_guarded(made.results, title, rule.ordered), built_in=False)

    what = f"mechanism {title!r}"
    # Approval ballots for a committee do not tell its size, so a rule may ask for it.
    names = ("profile", "b") if "b" in parameters(rule) and not takes(rule, ("profile",)) else ("profile",)
    call, filename = bound(rule, names, what), filename_of(rule)

    def outcome_at(setting: Setting, profile: Profile) -> Allocation:
        try:
            outcome = list(call(*(profile, setting.b)[: len(names)]))
        except InputError:
            raise
        except (Exception, SystemExit) as error:
            where = _where(setting, len(profile), lambda: profile)
            raise InputError(f"{what} failed at {where}: {failure(error, filename)}") from error
        exact = all(isinstance(a, Rational) and (fractional or a.denominator == 1) for a in outcome)
        fits = exact and len(outcome) == setting.m and all(0 <= a <= setting.capacity for a in outcome)
        if not fits or sum(outcome) != setting.b:
            kind = "integers or Fractions" if fractional else "integers"
            raise InputError(
                f"{what} returned {brief(outcome)} at {_where(setting, len(profile), lambda: profile)}. "
                f"It must return {setting.m} {kind} from 0 to {setting.capacity} that add up to {setting.b}."
            )
        return tuple(a if fractional else int(a) for a in outcome)

    def results(votes: Votes) -> list[Allocation]:
        return [outcome_at(votes.setting, votes.profile())]

    whole = not fractional
    return Mechanism(title, results, whole, rounds_ballots=whole, anonymous=False, built_in=False, rule=outcome_at)


def _guarded(results: Callable[[Votes], Any], name: str, ordered: bool) -> Callable[[Votes], Any]:
    def run(votes: Votes) -> Any:
        if not ordered:  # all n + 1 phantoms must then be looked at
            votes.require_listable()
        try:
            return results(votes)
        except InputError:
            raise
        except (Exception, SystemExit) as error:
            where = _where(votes.setting, votes.n, votes.profile)
            raise InputError(f"mechanism {name!r} failed at {where}: {failure(error, '')}") from error

    return run


def _where(setting: Setting, n: int, profile: Callable[[], Profile]) -> str:
    return f"profile {setting.show_profile(profile())}" if n * setting.m <= _MAX_SHOWN else f"these {n:,} ballots"
