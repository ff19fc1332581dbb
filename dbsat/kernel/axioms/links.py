"""Axioms that link profiles which differ in more than one ballot, or in their voters."""

from collections import Counter
from collections.abc import Iterator

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.axioms.shapes import Link, LinkAxiom
from dbsat.kernel.setting import Setting

Outcomes = tuple[Allocation, ...]


def group_truthfulness(setting: Setting, link: Link, outcomes: Outcomes) -> bool:
    """The coalition holds all who change their ballots. A voter who gains may join it and keep hers."""
    (profile, reports), (old, new) = link, outcomes
    gains = [setting.score(ballot, new) - setting.score(ballot, old) for ballot in profile]
    return max(gains) <= 0 or any(gain < 0 and p != q for gain, p, q in zip(gains, profile, reports, strict=True))


def independence(setting: Setting, link: Link, outcomes: Outcomes) -> bool:
    (one, other), (a, c) = link, outcomes
    return all(a[j] == c[j] or any(p[j] != q[j] for p, q in zip(one, other, strict=True)) for j in range(setting.m))


def without_one_voter(setting: Setting, profile: Profile) -> Iterator[tuple[Profile]]:
    return ((rest,) for rest in dict.fromkeys(profile[:i] + profile[i + 1 :] for i in range(len(profile))) if rest)


def deleted(link: Link) -> Ballot:
    profile, rest = link
    return next(iter(Counter(profile) - Counter(rest)))


def participation(setting: Setting, link: Link, outcomes: Outcomes) -> bool:
    ballot, (with_her, without_her) = deleted(link), outcomes
    return bool(setting.score(ballot, with_her) >= setting.score(ballot, without_her))


def cut_in_two(setting: Setting, profile: Profile) -> Iterator[tuple[Profile, Profile]]:
    return ((profile[:k], profile[k:]) for k in range(1, len(profile)))


def reinforcement(setting: Setting, link: Link, outcomes: Outcomes) -> bool:
    together, first, second = outcomes
    return first != second or together == first


GROUP_TRUTHFULNESS = LinkAxiom(name="group-truthfulness", linked=None, holds=group_truthfulness)
INDEPENDENCE = LinkAxiom(name="independence", linked=None, holds=independence)
PARTICIPATION = LinkAxiom(name="participation", linked=without_one_voter, holds=participation, fewer_voters=True)
REINFORCEMENT = LinkAxiom(
    name="reinforcement", linked=cut_in_two, holds=reinforcement, fewer_voters=True, sees_order=True
)
