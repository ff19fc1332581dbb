"""The words that each model's literature uses, and how each utility is spoken of."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot, Profile, distance
from dbsat.kernel.models import BUDGET, COMMITTEE, PARTY
from dbsat.kernel.notation import LETTERS
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.preferences import L1, L2, LINF
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Theory
from dbsat.system.text import listing

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


class Words(NamedTuple):
    alternative: str
    alternatives: str
    unit: str
    budget: str
    outcome: str
    mechanism: str
    supports: str


_WORDS = {
    BUDGET: Words("alternative", "alternatives", "unit", "budget", "outcome", "mechanism", "supports"),
    COMMITTEE: Words("candidate", "candidates", "seat", "committee size", "committee", "committee rule", "approves"),
    PARTY: Words("party", "parties", "seat", "committee size", "committee", "party-approval rule", "approves"),
}


def words(setting: Setting) -> Words:
    return _WORDS[setting.model]


def translated(setting: Setting, sentence: str) -> str:
    """One of our sentences about budgets, in the words of the setting's model."""
    said = words(setting)
    article = "an" if said.alternative[0] in "aeiou" else "a"
    theirs = {"an alternative": f"{article} {said.alternative}", "alternatives": said.alternatives}
    theirs |= {"alternative": said.alternative, "unit": said.unit, "supports": said.supports}
    return re.sub(rf"\b({'|'.join(theirs)})", lambda found: theirs[found[1]], sentence)


def label(setting: Setting, j: int) -> str:
    return LETTERS[j] if setting.model.approval else str(j + 1)


def alternative(setting: Setting, j: int) -> str:
    """`alternative 2`, or `candidate b`."""
    return f"{words(setting).alternative} {label(setting, j)}"


def number(k: int) -> str:
    return _NUMBERS[k] if 0 <= k < len(_NUMBERS) else str(k)


def units(setting: Setting, k: Any) -> str:
    """`two units`, or `3/2 units` on a grid."""
    return f"{number(int(k)) if k == int(k) else k} {words(setting).unit}{'s' * (k != 1)}"


def as_shown(theory: Theory, profile: Profile) -> Profile:
    """The order in which voters are shown and numbered. Letters sort otherwise than the vectors that they stand for."""
    alphabetical = theory.problem.anonymous and theory.setting.model.approval
    return tuple(sorted(profile, key=theory.setting.show_ballot)) if alphabetical else profile


def in_order(setting: Setting, outcomes: Iterable[Allocation]) -> list[Allocation]:
    return sorted(outcomes, key=setting.show) if setting.model.approval else list(outcomes)


def show_profile(theory: Theory, profile: Profile) -> str:
    return theory.setting.show_profile(as_shown(theory, profile))


def renaming(theory: Theory, relabelling: Relabelling, undone: bool = False, command: bool = False) -> str:
    """`swapping alternatives 1 and 2`. Empty if nothing moves. Under anonymity, moving voters changes nothing."""

    def moves(order: Sequence[int], nouns: str, names: Sequence[str]) -> str:
        moved = sorted((new, old) if undone else (old, new) for new, old in enumerate(order) if new != old)
        old, new = [names[k] for k, _ in moved], [names[k] for _, k in moved]
        if len(moved) == 2:
            return f"{'swap' if command else 'swapping'} {nouns} {listing(old)}"
        return f"{'rename' if command else 'renaming'} {nouns} {', '.join(old)} as {', '.join(new)}" if moved else ""

    setting, voters = theory.setting, () if theory.problem.anonymous else relabelling.voters
    both = [
        moves(relabelling.alternatives, words(setting).alternatives, [label(setting, j) for j in range(setting.m)]),
        moves(voters, "voters", [str(i + 1) for i in range(len(voters))]),
    ]
    return ", and ".join(filter(None, both))


class Measure(NamedTuple):
    """How good an outcome is for a voter, as a reader would count it."""

    noun: str
    value: Any
    improves: str  # what the value does when she gains


def measure(setting: Setting, ballot: Ballot, outcome: Allocation) -> Measure:
    """The paper speaks of distance, but where units may go unspent, only the utility ranks outcomes rightly."""
    score = setting.score(ballot, outcome)
    if setting.utility is L1 and not (setting.model.approval or setting.sink):
        return Measure("distance", distance(ballot, outcome), "falls")
    if setting.utility in (L2, LINF):
        return Measure("squared distance" if setting.utility is L2 else "distance", -score, "falls")
    return Measure("utility", score, "rises")
