"""The decorators that turn a user's function into an axiom, a utility or a ballot restriction."""

from collections.abc import Callable, Iterator
from functools import partial
from numbers import Real
from typing import Any, overload

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.axioms.shapes import Link, LinkAxiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.preferences import Restriction, Utility
from dbsat.kernel.setting import Setting
from dbsat.library.guards import Guarded, exact_number, judgement
from dbsat.system.usercode import chosen_name, docstring_of, parameters, takes

Function = Callable[..., Any]
_PAIR = ("ballot", "report", "outcome", "new_outcome")
_ON_MENUS = ("ballot", "outcome", "new_outcome")


@overload
def outcome_axiom(function: Function, *, name: str | None = None, symmetric: bool = False) -> OutcomeAxiom: ...
@overload
def outcome_axiom(*, name: str | None = None, symmetric: bool = False) -> Callable[[Function], OutcomeAxiom]: ...
def outcome_axiom(
    function: Function | None = None, *, name: str | None = None, symmetric: bool = False
) -> OutcomeAxiom | Callable[[Function], OutcomeAxiom]:
    """Make an axiom of `function(profile, outcome)`, which says whether the outcome is admissible.

    `symmetric=True` claims that it ignores the names of voters and alternatives. The claim is verified.
    """
    if function is None:
        return partial(outcome_axiom, name=name, symmetric=symmetric)
    fields = _fields(function, name)
    holds = Guarded(function, ("profile", "outcome"), f"axiom {fields['name']!r}", judgement)
    return OutcomeAxiom(holds=holds, symmetric=bool(symmetric), sees_order=True, **fields)


@overload
def pair_axiom(function: Function, *, name: str | None = None, symmetric: bool = False) -> PairAxiom: ...
@overload
def pair_axiom(*, name: str | None = None, symmetric: bool = False) -> Callable[[Function], PairAxiom]: ...
def pair_axiom(
    function: Function | None = None, *, name: str | None = None, symmetric: bool = False
) -> PairAxiom | Callable[[Function], PairAxiom]:
    """Make an axiom of `function(ballot, report, outcome, new_outcome)`.

    It says whether `outcome` may turn into `new_outcome` when one voter changes `ballot` to `report`.
    A function of `(ballot, outcome, new_outcome)` alone is searched much faster.
    """
    if function is None:
        return partial(pair_axiom, name=name, symmetric=symmetric)
    fields = _fields(function, name)
    what = f"axiom {fields['name']!r}"
    on_menus = "report" not in parameters(function) and takes(function, _ON_MENUS)
    guarded = Guarded(function, _ON_MENUS if on_menus else _PAIR, what, judgement)

    def holds(setting: Setting, ballot: Ballot, report: Ballot, outcome: Allocation, new_outcome: Allocation) -> bool:
        if not on_menus:
            return bool(guarded(setting, ballot, report, outcome, new_outcome))
        allowed = bool(guarded(setting, ballot, outcome, new_outcome))
        if outcome == new_outcome and not allowed:
            raise InputError(
                f"{what} forbids the outcome {setting.show(outcome)} to stay as it is. It must return "
                "True for what is allowed; if you mean this, let it take (ballot, report, outcome, new_outcome)."
            )
        return allowed

    return PairAxiom(holds=holds, on_menus=on_menus, symmetric=bool(symmetric), **fields)


def link_axiom(
    linked: Function, *, fewer_voters: bool = False, name: str | None = None
) -> Callable[[Function], LinkAxiom]:
    """Make an axiom of `function(profiles, outcomes)`, which says whether these outcomes go together.

    `linked(profile)` yields what a profile is linked to: one other profile at a time, or a tuple of several.
    `profiles` is that profile followed by those. With `fewer_voters=True` they may have fewer voters, and
    a problem covers every electorate from 1 to n.
    """
    if not callable(linked) or not takes(linked, ("profile",)):
        raise InputError("link_axiom first takes the function that names the linked profiles: @link_axiom(linked).")

    def decorate(function: Function) -> LinkAxiom:
        fields = _fields(function, name)
        what = f"axiom {fields['name']!r}"
        find = Guarded(linked, ("profile",), what, _links)
        guarded = Guarded(function, ("profiles", "outcomes"), what, judgement)

        def others(setting: Setting, profile: Profile) -> Iterator[tuple[Profile, ...]]:
            for found in find(setting, profile):
                for other in found:
                    _require_linkable(setting, profile, other, fewer_voters, what)
                yield found

        def holds(setting: Setting, link: Link, outcomes: tuple[Allocation, ...]) -> bool:
            return bool(guarded(setting, link, outcomes))

        return LinkAxiom(
            linked=others, holds=holds, fewer_voters=bool(fewer_voters), symmetric=False, sees_order=True, **fields
        )

    return decorate


def _links(result: Any) -> list[tuple[Profile, ...]]:
    def several(item: Any) -> bool:
        return any(not isinstance(amount, Real) for ballot in item for amount in ballot)

    try:
        items = [[list(each) for each in item] for item in result]
        return [tuple(tuple(map(tuple, other)) for other in (item if several(item) else [item])) for item in items]
    except TypeError as error:
        raise InputError("Yield profiles, or tuples of profiles.") from error


def _require_linkable(setting: Setting, profile: Profile, other: Profile, fewer_voters: bool, what: str) -> None:
    """A link that leaves the domain binds nothing, so one that does so by mistake must not pass in silence."""
    here = f"{what} links {setting.show_profile(profile)} to {brief(other)}"
    if len(other) != len(profile) and not fewer_voters:
        raise InputError(f"{here}, which has another number of voters. Pass fewer_voters=True.")
    if not setting.restriction and any(p not in profile and p not in setting.ballots for p in other):
        raise InputError(f"{here}, which is not a profile of this setting. Mend the function that names the links.")


@overload
def utility_function(function: Function, *, name: str | None = None) -> Utility: ...
@overload
def utility_function(*, name: str | None = None) -> Callable[[Function], Utility]: ...
def utility_function(
    function: Function | None = None, *, name: str | None = None
) -> Utility | Callable[[Function], Utility]:
    """Make a utility of `function(ballot, outcome)`, which returns an integer or a Fraction. Higher is better."""
    if function is None:
        return partial(utility_function, name=name)
    fields = _fields(function, name)
    guarded = Guarded(function, ("ballot", "outcome"), f"utility {fields['name']!r}", exact_number)
    return Utility(score=partial(guarded, None), **fields)


@overload
def ballot_restriction(function: Function, *, name: str | None = None) -> Restriction: ...
@overload
def ballot_restriction(*, name: str | None = None) -> Callable[[Function], Restriction]: ...
def ballot_restriction(
    function: Function | None = None, *, name: str | None = None
) -> Restriction | Callable[[Function], Restriction]:
    """Make a restriction of `function(ballot)`, which says whether voters may hold and report that ballot."""
    if function is None:
        return partial(ballot_restriction, name=name)
    fields = _fields(function, name)
    guarded = Guarded(function, ("ballot",), f"ballot restriction {fields['name']!r}", judgement)
    return Restriction(admits=partial(guarded, None), **fields)


def _fields(function: Function, name: str | None) -> dict[str, Any]:
    if not callable(function):
        raise InputError(f"a definition is made of a function, not {brief(function)}. To name it, pass name=...")
    return {"name": chosen_name(function, name), "docstring": docstring_of(function), "built_in": False}
