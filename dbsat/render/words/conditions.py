"""Simple conditions on an outcome, each with its words and the outcomes that meet it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import Any, Literal, NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot
from dbsat.kernel.preferences import L1
from dbsat.kernel.setting import Setting
from dbsat.render.words.vocabulary import label, measure, units, words
from dbsat.system.text import listing

Relation = Literal["at least", "at most", "exactly"]
PLAIN, COMPOUND = 2.0, 3.0  # what it takes to read a condition, where a listed outcome takes 1
_MAX_PAIRED = 8  # with more alternatives, conditions on two of them are too many to try


class Claim(NamedTuple):
    """`alternative` `1` `gets` `a unit`. Claims that differ only in the name are said together."""

    noun: str
    nouns: str
    name: str
    verb: str
    rest: str


class Condition(NamedTuple):
    claim: Claim
    members: int  # bit k stands for outcome k
    cost: float = PLAIN


_PLURAL = {"gets": "each get", "has": "each have", "is": "are"}


def said(claims: Sequence[Claim], word: str = "and") -> str:
    """`alternatives 1 and 2 each get a unit, and voter 3 gets nothing`."""
    groups: dict[Claim, list[str]] = {}
    for claim in claims:
        groups.setdefault(claim._replace(name=""), []).append(claim.name)
    clauses = []
    for (noun, nouns, _, verb, rest), names in groups.items():
        names = sorted(set(names), key=lambda name: (len(name), name))
        several = len(names) > 1 and word == "and"
        parts = [nouns if several else noun, listing(names, word), _PLURAL.get(verb, verb) if several else verb, rest]
        clauses.append(" ".join(filter(None, parts)))
    nested = len(clauses) == 2 and any(f" {word} " in clause for clause in clauses)
    return f", {word} ".join(clauses) if nested else listing(clauses, word)


def merged(claims: Sequence[Claim], n: int) -> list[Claim]:
    """Two bounds on one amount become one claim, and so does a claim about each of the n voters."""
    found = list(claims)
    for upper in (claim for claim in claims if claim.rest.startswith("at most ")):
        alike = (claim for claim in found if claim._replace(rest="") == upper._replace(rest=""))
        if lower := next((claim for claim in alike if claim.rest.startswith(("a ", "at least "))), None):
            most = upper.rest.removeprefix("at most ")
            least = "one" if lower.rest.startswith("a ") else lower.rest.split()[2]
            rest = f"exactly {most}" if most.split()[0] == least else f"between {least} and {most}"
            found[found.index(upper)] = upper._replace(rest=rest)
            found.remove(lower)
    for first in (claim for claim in claims if (claim.noun, claim.name) == ("voter", "1") and n > 1):
        each = [first._replace(name=str(i + 1)) for i in range(n)]
        if set(each) <= set(found):
            found = [
                Claim("", "", "", "every voter gets", first.rest),
                *(claim for claim in found if claim not in each),
            ]
    return found


def amount(setting: Setting, relation: Relation, k: Any) -> str:
    if k == 0 and relation != "at least":
        return "nothing"
    return f"a {words(setting).unit}" if (relation, k) == ("at least", 1) else f"{relation} {units(setting, k)}"


def of_alternative(setting: Setting, j: int, relation: Relation, k: int) -> Claim:
    nouns = words(setting).alternative, words(setting).alternatives
    if not setting.model.repeats:
        return Claim(*nouns, label(setting, j), "is", "elected" if k else "not elected")
    return Claim(*nouns, label(setting, j), "gets", amount(setting, relation, k))


def of_voter(setting: Setting, i: int, relation: Relation, k: Any) -> Claim:
    """How many units of her ballot she gets."""
    return Claim("voter", "voters", str(i + 1), "gets", amount(setting, relation, k))


def welfare(setting: Setting, ballot: Ballot, relation: Relation, like: Allocation) -> tuple[str, str]:
    """The verb and the rest of saying that a voter is at least, at most or exactly as well off as with `like`."""
    if setting.utility is L1:
        return "gets", amount(setting, relation, setting.score(ballot, like))
    noun, value, improves = measure(setting, ballot, like)
    turned = {"at least": "at most", "at most": "at least"} if improves == "falls" else {}
    bound = turned.get(relation, relation)
    return "has", f"{noun} 0" if (bound, value) == (
        "at most",
        0,
    ) and setting.utility.built_in else f"{noun} {bound} {value}"


def _levels(
    setting: Setting, value: Callable[[Allocation], Any], claim: Callable[[Relation, Allocation], Claim], cost: float
) -> Iterator[Condition]:
    """Every bound on a quantity. `claim` gets an outcome that attains the bound."""
    levels: dict[Any, list[int]] = {}
    for k, outcome in enumerate(setting.outcomes):
        levels.setdefault(value(outcome), []).append(k)
    every, below = (1 << len(setting.outcomes)) - 1, 0
    for level in sorted(levels):
        here, like = sum(1 << k for k in levels[level]), setting.outcomes[levels[level][0]]
        lowest, highest = not below, below | here == every
        if not lowest:
            yield Condition(claim("at least", like), every & ~below, cost)
        if not highest:
            yield Condition(claim("at most", like), below | here, cost)
        if not lowest and not highest:
            yield Condition(claim("exactly", like), here, cost)
        below |= here


def on_welfare(setting: Setting, ballot: Ballot, voter: int | None) -> list[Condition]:
    """For a voter of the profile at hand, or else for anyone with that ballot."""
    who = ("the ballot", "the ballots", setting.show_ballot(ballot))
    if voter is not None:
        who = ("voter", "voters", str(voter + 1))

    def claim(relation: Relation, like: Allocation) -> Claim:
        return Claim(*who, *welfare(setting, ballot, relation, like))

    return list(_levels(setting, lambda outcome: setting.score(ballot, outcome), claim, PLAIN))


def on_amounts(setting: Setting) -> list[Condition]:
    """All that do not depend on a profile."""
    nouns = words(setting).alternatives

    def single(j: int) -> Iterator[Condition]:
        return _levels(setting, lambda a: a[j], lambda relation, a: of_alternative(setting, j, relation, a[j]), PLAIN)

    def total(subject: str, among: Sequence[int]) -> Iterator[Condition]:
        def claim(relation: Relation, a: Allocation) -> Claim:
            return Claim("", "", "", f"{subject} together get", amount(setting, relation, sum(a[j] for j in among)))

        return _levels(setting, lambda a: sum(a[j] for j in among), claim, COMPOUND)

    def largest(relation: Relation, a: Allocation) -> Claim:
        subject = f"{'every' if relation == 'at most' else 'some'} {words(setting).alternative} gets"
        return Claim("", "", "", subject, amount(setting, relation, max(a)))

    found = [condition for j in range(setting.m) for condition in single(j)]
    found += total(f"all {nouns}", range(setting.m))
    # "Some alternative gets exactly two units" would not say that none gets more.
    found += (each for each in _levels(setting, max, largest, COMPOUND) if not each.claim.rest.startswith("exactly"))
    for pair in combinations(range(setting.m), 2) if setting.m <= _MAX_PAIRED else ():
        found += total(f"{nouns} {listing(label(setting, j) for j in pair)}", pair)
    return found
