"""Axioms that link profiles which differ in more than one ballot, or in their voters."""

from collections.abc import Mapping, Sequence
from typing import Any

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.links import deleted
from dbsat.kernel.axioms.shapes import Link
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Theory
from dbsat.render.words.axioms.entries import STANDARD, Change, Connection, Ends, LinkEntry, Move
from dbsat.render.words.vocabulary import alternative, gain
from dbsat.system.text import listing, voters

_ELECTORATES = "Electorates have 1 to $n$ voters."


def other_rows(setting: Setting, link: Link, outcomes: Sequence[Allocation]) -> str:
    rows = zip(link[1:], outcomes[1:], strict=True)
    return listing(f"{setting.show_profile(profile)} has {setting.show(outcome)}" for profile, outcome in rows)


def _there(setting: Setting, link: Link, outcomes: Sequence[Allocation]) -> str:
    return f"{setting.show_profile(link[1])}, where it is {setting.show(outcomes[1])}"


def _deviators(link: Link) -> list[int]:
    return [i for i, (ballot, report) in enumerate(zip(*link, strict=True)) if ballot != report]


def _gainers(setting: Setting, profile: Profile, change: Sequence[Allocation]) -> list[int]:
    old, new = change
    return [i for i, ballot in enumerate(profile) if setting.prefers(ballot, new, old)]


def _coalition_gains(setting: Setting, link: Link, outcomes: Sequence[Allocation]) -> str:
    i, there = _gainers(setting, link[0], outcomes)[0], _there(setting, link, outcomes)
    return (
        f"The coalition of {voters(sorted({i, *_deviators(link)}))} can change it to {there}: "
        f"no member loses, and voter {i + 1}'s {gain(setting, link[0][i], *outcomes)}"
    )


def _coalition(setting: Setting, broken: Mapping[Change, Link], ends: Ends) -> Connection:
    acts = [
        f"{voters(_deviators(link))} can misreport {listing(setting.show_ballot(link[1][i]) for i in _deviators(link))}"
        for link in broken.values()
    ]
    profile = next(iter(broken.values()))[0]
    # Few voters, of whom one gains by each change.
    open_changes, named = [_gainers(setting, profile, change) for change in broken], []
    while open_changes:
        named.append(max(range(len(profile)), key=lambda i: sum(i in gainers for gainers in open_changes)))
        open_changes = [gainers for gainers in open_changes if named[-1] not in gainers]
    who = listing((f"voter {i + 1} (ballot {setting.show_ballot(profile[i])})" for i in sorted(named)), "or")
    return Connection(
        f"At {ends.first}, {', or '.join(dict.fromkeys(acts))} to reach {ends.second}.",
        f"{who} would gain by that, and no voter who misreports would lose",
    )


def _of_the_form(theory: Theory, part: Any) -> str:
    members, others = part
    staying = map(theory.setting.show_ballot, others)
    if theory.problem.anonymous:
        members = [False] * len(others) + [True] * members
    return "of the form " + " ".join("*" if member else next(staying) for member in members)


def _votes(profile: Profile, j: int) -> list[Any]:
    return [ballot[j] for ballot in profile]


def _same_votes(link: Link, change: Sequence[Allocation]) -> int:
    """An alternative that has the same votes in both profiles, and yet gets another amount."""
    old, new = change
    return next(j for j in range(len(old)) if old[j] != new[j] and _votes(link[0], j) == _votes(link[1], j))


def _depends_on_others(setting: Setting, link: Link, outcomes: Sequence[Allocation]) -> str:
    j, (old, new) = _same_votes(link, outcomes), outcomes
    there = _there(setting, link, outcomes)
    return f"Every voter gives {alternative(setting, j)} the same in {there}: it gets {new[j]}, not {old[j]}"


def _independent(setting: Setting, broken: Mapping[Change, Link], ends: Ends) -> Connection:
    alike = sorted({_same_votes(link, change) for change, link in broken.items()})
    first = next(iter(broken.values()))[0]
    sentence = f"The votes on {listing(alternative(setting, j) for j in alike)} are the same at {ends.first} as at "
    if all(_votes(first, j) == _votes(ends.shown, j) for j in alike):
        return Connection(f"{sentence}{ends.second}.")
    each = " for each" if len(alike) > 1 else ""
    return Connection(f"{sentence}{ends.second}, once we reorder the voters{each}, as anonymity allows.")


def _with_the_votes(theory: Theory, part: Any) -> str:
    j, votes = part
    return f"in which {alternative(theory.setting, j)} has the votes {', '.join(map(str, votes))}"


def _abstention(link: Link) -> Move:
    (profile, rest), ballot = link, deleted(link)
    leaving = (i for i in range(len(profile)) if profile[:i] + profile[i + 1 :] == rest)
    return Move(next(leaving, profile.index(ballot)), ballot, None)


def _abstaining_pays(setting: Setting, link: Link, outcomes: Sequence[Allocation]) -> str:
    ballot, there = deleted(link), _there(setting, link, outcomes)
    return f"Deleting the ballot {setting.show_ballot(ballot)} gives {there}: her {gain(setting, ballot, *outcomes)}"


ENTRIES = {
    "group-truthfulness": LinkEntry(
        title="group truthfulness",
        template=(
            "No coalition can change its ballots so that all members are at least as well off, and one is better off. "
            "A member may keep her ballot."
        ),
        source=STANDARD,
        harm=_coalition_gains,
        legend="a coalition turns the profile at Truthful ID into the other",
        deviation=True,
        move=None,
        connection=_coalition,
        in_common=_of_the_form,
    ),
    "independence": LinkEntry(
        title="independence",
        template="If no voter changes her vote on {an_alternative}, what it gets does not change.",
        source=STANDARD,
        harm=_depends_on_others,
        legend="some {alternative} has the same votes in both profiles, perhaps in another order, and gets the same",
        deviation=False,
        move=None,
        connection=_independent,
        in_common=_with_the_votes,
    ),
    "participation": LinkEntry(
        title="participation",
        template=f"No voter is better off when her ballot is deleted. {_ELECTORATES}",
        source=STANDARD,
        harm=_abstaining_pays,
        legend="a voter takes part at Truthful ID, and is absent at Misreport ID",
        deviation=True,
        move=_abstention,
        connection=None,
        in_common=None,
    ),
    "reinforcement": LinkEntry(
        title="reinforcement",
        template=f"Two profiles with the same {{outcome}} keep it when one is appended to the other. {_ELECTORATES}",
        source=STANDARD,
        harm=lambda *broken: f"Yet it is made of two profiles with the same outcome: {other_rows(*broken)}",
        legend="",  # it links three profiles, so no row rests on it
        deviation=False,
        move=None,
        connection=None,
        in_common=None,
    ),
}
