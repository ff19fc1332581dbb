"""What each voter gets of her ballot at least. These axioms count amounts, whatever the utility."""

from fractions import Fraction

from dbsat.kernel.allocations import Allocation, Profile, utility
from dbsat.kernel.axioms.shapes import REPEATS, Complaint, Judgement, OutcomeAxiom
from dbsat.kernel.setting import Setting


def share(setting: Setting, voters: int) -> Fraction | int:
    return Fraction(setting.b, voters) if setting.divisible else setting.b // voters


def fair_share(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    for i, ballot in enumerate(profile):
        if utility(ballot, outcome) < share(setting, len(profile)):
            return Complaint([i])
    return True


def positive_share(setting: Setting, profile: Profile, outcome: Allocation) -> Judgement:
    for i, ballot in enumerate(profile):
        if utility(ballot, outcome) == 0:
            return Complaint([i])
    return True


FAIR_SHARE = OutcomeAxiom(name="fair-share", holds=fair_share, needs=(REPEATS,))
POSITIVE_SHARE = OutcomeAxiom(name="positive-share", holds=positive_share)
