"""What the outcome axioms ask for at a profile: the few demands that exclude some given outcomes, with their reasons.

A complaint about one outcome is turned into the demand that it rests on. A demand is used only once it is seen to hold
of every admissible outcome.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from fractions import Fraction
from itertools import groupby
from operator import ge, le
from typing import NamedTuple

from dbsat.kernel.allocations import Allocation, Profile, utility
from dbsat.kernel.axioms import consensus, representation
from dbsat.kernel.axioms.shapes import Axiom, Complaint, TableAxiom
from dbsat.kernel.preferences import L1
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Objection
from dbsat.render.prose.exclusions import one_by_one
from dbsat.render.prose.text import Text
from dbsat.render.words.conditions import Claim, Relation, amount, merged, of_alternative, of_voter, said
from dbsat.render.words.glossary import title
from dbsat.render.words.vocabulary import alternative, words
from dbsat.system.text import listing, voters

ASSUMED = "by assumption"
_SINGLE_MINDED = "single-minded"
_WEAK = (
    representation.WEAK_REPRESENTATION,
    representation.WEAK_PROPORTIONAL_REPRESENTATION,
    representation.PARTY_LIST_PROPORTIONALITY,
)


class Requirement(NamedTuple):
    axiom: Axiom
    claim: Claim
    because: str = ""
    group: tuple[int, ...] = ()  # the single-minded voters


Test = Callable[[Allocation], bool]


def requirements(
    text: Text, k: int, unwanted: Collection[Allocation], admissible: frozenset[Allocation]
) -> tuple[list[str], set[Allocation]]:
    """Clauses such as `by JR, voter 1 gets a unit` that exclude the unwanted outcomes, and all that they exclude."""
    theory, setting, profile = text.theory, text.theory.setting, text.shown(k)
    excluded_by: dict[Requirement, set[Allocation]] = {}
    for axiom in (each for each in theory.outcome_axioms if each.built_in):
        for outcome in sorted(unwanted):
            objection = theory.objection(profile, outcome, [axiom])
            for requirement, test in _demands(setting, objection, outcome) if objection else ():
                if requirement not in excluded_by and all(map(test, admissible)):
                    excluded_by[requirement] = {a for a in setting.outcomes if not test(a)}
    chosen, rest = _cover(excluded_by, set(unwanted))
    chosen.sort(
        key=lambda each: (
            not isinstance(each.axiom, TableAxiom),
            theory.required.index(each.axiom),
            each.because,
            not each.claim.noun,
            each.claim,
        )
    )
    clauses = [
        (f"{ASSUMED}, " if isinstance(axiom, TableAxiom) else f"by {title(axiom)}, ")
        + _together(text, profile, list(own))
        for axiom, own in groupby(chosen, lambda each: each.axiom)
    ]
    others, excluded = one_by_one(theory, text.describer, profile, rest, admissible)
    return clauses + others, excluded.union(*map(excluded_by.__getitem__, chosen))


def _cover(
    excluded_by: dict[Requirement, set[Allocation]], unwanted: set[Allocation]
) -> tuple[list[Requirement], set[Allocation]]:
    """Few requirements, short ones first, and the outcomes that none excludes."""
    chosen, rest = [], unwanted.intersection(set().union(*excluded_by.values()))
    goal = set(rest)
    while rest:
        chosen.append(max(excluded_by, key=lambda each: (len(excluded_by[each] & rest), -len(repr(each[1:])))))
        rest -= excluded_by[chosen[-1]]
    for each in list(chosen):
        if not goal.difference(*(excluded_by[other] for other in chosen if other != each)):
            chosen.remove(each)
    return chosen, unwanted - goal


def _demands(setting: Setting, objection: Objection, outcome: Allocation) -> Iterator[tuple[Requirement, Test]]:
    axiom, profile, complaint = objection

    def exactly(due: Allocation) -> tuple[Requirement, Test]:
        claim = Claim("", "", "", f"the {words(setting).outcome} is", setting.show(due))
        return Requirement(axiom, claim), lambda a: a == due

    def bounded(
        j: int, relation: Relation, k: int, because: str, group: Sequence[int] = ()
    ) -> tuple[Requirement, Test]:
        compare = ge if relation == "at least" else le
        return Requirement(axiom, of_alternative(setting, j, relation, k), because, tuple(group)), lambda a: compare(
            a[j], k
        )

    if isinstance(axiom, TableAxiom):
        yield from (exactly(row.outcome) for row in axiom.rows if sorted(row.profile) == sorted(profile))
    if not isinstance(complaint, Complaint):
        return
    j, n = complaint.alternative, len(profile)
    votes, fewest = [ballot[j] for ballot in profile], -(-complaint.units * n // setting.b)
    if axiom is consensus.UNANIMITY:
        yield exactly(complaint.allocation)
    elif axiom is consensus.QUOTA:
        floor, ceiling, average = (
            sum(votes) // n,
            -(-sum(votes) // n),
            f"its average vote is {Fraction(sum(votes)) / n}",
        )
        yield bounded(j, "at least", floor, average) if outcome[j] < floor else bounded(j, "at most", ceiling, average)
    elif axiom in (consensus.RANGE_RESPECT, consensus.WEAK_EFFICIENCY):
        yield (
            bounded(j, "at most", max(votes), "") if outcome[j] > max(votes) else bounded(j, "at least", min(votes), "")
        )
    elif axiom in _WEAK:
        yield bounded(j, "at least", complaint.units, _SINGLE_MINDED, complaint.voters[:fewest])
    elif complaint.voters:
        for start in range(len(complaint.voters) - fewest + 1):
            yield _of_group(setting, axiom, profile, complaint._replace(voters=complaint.voters[start:][:fewest]))


def _of_group(setting: Setting, axiom: Axiom, profile: Profile, complaint: Complaint) -> tuple[Requirement, Test]:
    """For a group that is just large enough to deserve its units."""
    group, units, j, common, _ = complaint
    ballots, named, several = [profile[i] for i in group], alternative(setting, j), len(group) > 1
    who = listing((i + 1 for i in group), "or")
    claim = of_voter(setting, group[0], "at least", units)
    claim = Claim("", "", "", f"voter {who} gets", claim.rest) if several else claim

    def one_gets(a: Allocation) -> bool:
        return any(utility(ballot, a) >= units for ballot in ballots)

    if axiom is representation.EJR_PLUS and units > (wanted := min(ballot[j] for ballot in ballots)):
        other = said([of_alternative(setting, j, "at least", wanted)])
        either_one = Claim("", "", "", f"either {other} or", said([claim]))
        return Requirement(
            axiom, either_one, f"{'they would all' if several else 'she would'} want more of {named}"
        ), lambda a: a[j] >= wanted or one_gets(a)
    if axiom is representation.CORE and any(utility(ballot, common) < units for ballot in ballots):
        due = [utility(ballot, common) for ballot in ballots]
        claims = [of_voter(setting, i, "at least", k) for i, k in zip(group, due, strict=True)]
        blocking = Requirement(
            axiom, Claim("", "", "", said(claims, "or"), ""), f"or they block with {setting.show(common)}"
        )
        return blocking, lambda a: any(utility(ballot, a) >= k for ballot, k in zip(ballots, due, strict=True))
    if axiom is representation.PJR and several:
        union = tuple(map(max, zip(*ballots, strict=True)))
        claim = Claim("", "", "", f"{voters(group)} together get", amount(setting, "at least", units))
        return Requirement(axiom, claim, f"they agree on {setting.show(common)}"), lambda a: utility(union, a) >= units
    because = f"they agree on {setting.show(common) if common else named}"
    return Requirement(axiom, claim, because * several), one_gets


def _together(text: Text, profile: Profile, chosen: Sequence[Requirement]) -> str:
    setting, parts = text.theory.setting, []
    for because, some in groupby(chosen, lambda each: each.because):
        alike = list(some)
        claims = [each.claim for each in alike]
        clause = said(merged(claims, len(profile)))
        if setting.utility is not L1 and "voter" in clause:
            clause += " of her ballot"
        if because == _SINGLE_MINDED:
            group = sorted(i for each in alike for i in each.group)
            because = f"{voters(group)} {'are' if len(group) > 1 else 'is'} single-minded"
            # Where one voter is enough, the profile shows this reason at a glance, so it is given once.
            because, text.single_minded = because * (not text.single_minded or len(profile) > setting.b), True
        parts.append(clause + f" ({because})" * bool(because))
    return ", and ".join(parts)
