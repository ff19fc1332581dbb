"""The decorators that turn a user's function into an axiom."""

from collections.abc import Callable
from inspect import signature
from typing import Any, overload

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.axioms.shapes import Judgement, OutcomeAxiom, PairAxiom, Violation
from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.notation import show, show_profile
from dbsat.system.usercode import chosen_name, docstring_of, failure, filename_of

Predicate = Callable[..., Any]


@overload
def outcome_axiom(function: Predicate, *, name: str | None = None, symmetric: bool = False) -> OutcomeAxiom: ...
@overload
def outcome_axiom(*, name: str | None = None, symmetric: bool = False) -> Callable[[Predicate], OutcomeAxiom]: ...
def outcome_axiom(
    function: Predicate | None = None, *, name: str | None = None, symmetric: bool = False
) -> OutcomeAxiom | Callable[[Predicate], OutcomeAxiom]:
    """Make an axiom of `function(profile, outcome)`, which says whether the outcome is admissible.

    `symmetric=True` claims that it ignores the names of voters and alternatives. The claim is verified.
    """
    if function is None:
        return lambda function: outcome_axiom(function, name=name, symmetric=symmetric)
    fields = _fields(function, name, symmetric)
    if not _takes(function, 2):
        raise InputError(f"axiom {fields['name']!r} must take two arguments: (profile, outcome).")

    def where(profile: Profile, outcome: Allocation) -> str:
        return f"profile {show_profile(profile)} with outcome {show(outcome)}"

    return OutcomeAxiom(holds=_guarded(function, fields["name"], where), **fields)


@overload
def pair_axiom(function: Predicate, *, name: str | None = None, symmetric: bool = False) -> PairAxiom: ...
@overload
def pair_axiom(*, name: str | None = None, symmetric: bool = False) -> Callable[[Predicate], PairAxiom]: ...
def pair_axiom(
    function: Predicate | None = None, *, name: str | None = None, symmetric: bool = False
) -> PairAxiom | Callable[[Predicate], PairAxiom]:
    """Make an axiom of `function(ballot, report, outcome, new_outcome)`.

    It says whether `outcome` may turn into `new_outcome` when one voter changes `ballot` to `report`.
    A function of `(ballot, outcome, new_outcome)` alone is searched much faster.
    """
    if function is None:
        return lambda function: pair_axiom(function, name=name, symmetric=symmetric)
    fields = _fields(function, name, symmetric)
    on_menus = _takes(function, 3)
    if not (on_menus or _takes(function, 4)):
        raise InputError(f"axiom {fields['name']!r} must take (ballot, report, outcome, new_outcome).")

    def where(*arguments: Ballot) -> str:
        labels = ["ballot", *([] if on_menus else ["report"]), "outcome", "new outcome"]
        return ", ".join(f"{label} {show(value)}" for label, value in zip(labels, arguments, strict=True))

    guarded = _guarded(function, fields["name"], where)

    def holds(ballot: Ballot, report: Ballot, outcome: Allocation, new_outcome: Allocation) -> bool:
        if not on_menus:
            return bool(guarded(ballot, report, outcome, new_outcome))
        allowed = bool(guarded(ballot, outcome, new_outcome))
        if outcome == new_outcome and not allowed:
            raise InputError(
                f"axiom {fields['name']!r} forbids the outcome {show(outcome)} to stay as it is. It must return "
                "True for what is allowed; if you mean this, let it take (ballot, report, outcome, new_outcome)."
            )
        return allowed

    return PairAxiom(holds=holds, on_menus=on_menus, **fields)


def _fields(function: Predicate, name: str | None, symmetric: bool) -> dict[str, Any]:
    if not callable(function):
        raise InputError(f"an axiom is made of a function, not {brief(function)}. To name it, pass name=...")
    return {
        "name": chosen_name(function, name),
        "definition": docstring_of(function) or "A user's axiom, without a docstring.",
        "source": "a user's own",
        "symmetric": bool(symmetric),
        "built_in": False,
    }


def _takes(function: Predicate, count: int) -> bool:
    try:
        signature(function).bind(*range(count))
    except TypeError:
        return False
    return True


def _guarded(function: Predicate, name: str, where: Callable[..., str]) -> Callable[..., Judgement]:
    def holds(*arguments: Any) -> Judgement:
        try:
            result = function(*arguments)
        except (Exception, SystemExit) as error:
            cause = failure(error, filename_of(function))
            raise InputError(f"axiom {name!r} failed at {where(*arguments)}: {cause}") from error
        if isinstance(result, bool | Violation):
            return result
        # A forgotten `return` would otherwise read as False and prove a false theorem.
        if type(result).__name__ not in ("bool", "bool_"):  # NumPy's
            raise InputError(f"axiom {name!r} returned {brief(result)} at {where(*arguments)}. Return True or False.")
        return bool(result)

    return holds
