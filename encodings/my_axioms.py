"""An example plug-in. Load it with `--plugin encodings/my_axioms.py`."""

from dbsat import mechanism, outcome_axiom, pair_axiom, utility


@outcome_axiom(symmetric=True)
def fair_share(profile, outcome):
    """Every voter gets at least b/n units of her ballot, rounded down."""
    return all(utility(ballot, outcome) >= sum(outcome) // len(profile) for ballot in profile)


@pair_axiom(symmetric=True)
def no_way_in(ballot, outcome, new_outcome):
    """A voter who gets nothing cannot get something by misreporting."""
    return utility(ballot, outcome) > 0 or utility(ballot, new_outcome) == 0


@mechanism
def first_voter(profile):
    """The first voter is a dictator."""
    return profile[0]
