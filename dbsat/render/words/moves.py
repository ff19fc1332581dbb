"""How the two profiles of an argument are related: who does what to get from one to the other."""

from collections.abc import Iterable
from typing import NamedTuple

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.axioms import links
from dbsat.kernel.axioms.shapes import Link, LinkAxiom, PairAxiom
from dbsat.kernel.certificate.types import Argument
from dbsat.kernel.theory import Theory


class Move(NamedTuple):
    """One voter changes her ballot, or abstains."""

    voter: int  # by her place in the profile that she leaves, as it is shown
    ballot: Ballot
    report: Ballot | None

    @property
    def raised(self) -> int:
        """The first alternative that the report gives more."""
        return next((j for j, amount in enumerate(self.report or ()) if amount > self.ballot[j]), 0)


def ends(step: Argument, source: Profile, target: Profile) -> tuple[Profile, Profile]:
    """The profile where the move or the link starts, and the other."""
    return (source, target) if step.truthful == "source" else (target, source)


def move(theory: Theory, step: Argument, source: Profile, target: Profile) -> Move | None:
    """None unless the argument is about one voter."""
    axiom, (first, second) = theory.axiom(step.axiom), ends(step, source, target)
    if axiom is links.PARTICIPATION:
        ballot = links.deleted((first, second))
        leaving = (i for i in range(len(first)) if first[:i] + first[i + 1 :] == second)
        return Move(next(leaving, first.index(ballot)), ballot, None)
    if not isinstance(axiom, PairAxiom):
        return None
    before, after = theory.problem.menus(first), theory.problem.menus(second)
    menu = next(menu for menu in before if menu in after)
    place, _ = menu
    return Move(first.index(before[menu]) if place is None else place, before[menu], after[menu])


def broken_links(
    theory: Theory, axiom: LinkAxiom, first: Profile, second: Profile, pairs: Iterable[tuple[Allocation, Allocation]]
) -> dict[tuple[Allocation, Allocation], Link]:
    """For each pair of outcomes, a link between the profiles that forbids it.

    A user's axiom is asked what the checker asked, in the same order. Ours get the voters as they are shown.
    """
    canonical = theory.problem.canonical
    found = theory.links(axiom, first if axiom.built_in else canonical(first), [canonical(second)])
    between = [link for link in found if len(link) == 2]
    if axiom.built_in:  # the fewer ballots change, the easier a link is to follow
        between.sort(key=lambda link: sum(p != q for p, q in zip(*link, strict=False)))
    return {pair: next(link for link in between if not axiom.holds(theory.setting, link, pair)) for pair in pairs}
