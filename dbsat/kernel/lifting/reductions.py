"""From one size to many. Each reduction turns a mechanism F for a larger size into a mechanism G for a smaller one.

So a refutation of the base refutes every size that the reductions reach. All that is used about the axioms
stands in `IMPLIES` and in each reduction's `carries`. Whatever is not listed there is lost on the way down.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from dbsat.kernel.axioms.built_in import AXIOMS, stem
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.definitions import Definition
from dbsat.kernel.preferences import L1
from dbsat.kernel.setting import Setting


class Size(NamedTuple):
    n: int
    m: int
    b: int


# Every mechanism with the first axiom has the others, in each setting where they have a meaning.
IMPLIES = {
    "group-truthfulness": ("truthfulness",),  # a coalition of one
    "ejr+": ("ejr",),  # voters who each get less than their common units all want more of one alternative
    "core": ("ejr",),  # such voters all prefer their common units
    "ejr": ("pjr",),  # what one member gets, the group gets
    # Voters who are single-minded on j have any number of its units in common, and want nothing else.
    "pjr": ("jr", "weak-proportional-representation"),
    "jr": ("weak-representation",),
    "weak-proportional-representation": ("weak-representation",),
}

_WEAK = {"weak-representation", "weak-proportional-representation"}
# These see only the share of voters who cast each ballot, and nothing of an alternative that nobody supports.
_BY_SHARES = {*_WEAK, "jr", "pjr", "ejr", "ejr+", "core", "party-list-proportionality", "quota", "unanimity"}
# These give nothing to an alternative that nobody supports.
_THRIFTY = {"range-respect", "pareto", "weak-efficiency"}
# These see only which units of her ballot a voter gets, and ignore units that she gets in any case.
_BY_UNITS = {"truthfulness", "truthfulness:K", "subset-truthfulness"}
_LINKS = {"group-truthfulness", "independence", "participation"}


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Reduction(Definition):
    carries: frozenset[str]  # if F has one of these axioms, so has G
    applies: Callable[[Setting], bool]
    needs: str = ""  # an axiom of F, without which G would not be a mechanism


def _splits_units(setting: Setting) -> bool:
    whole = not setting.model.approval and setting.grid == 1 and setting.utility is L1
    return whole and (not setting.restriction or setting.restriction.built_in)


def _any_split(setting: Setting) -> bool:
    return _splits_units(setting) and not setting.restriction


# G(P) = F(q copies of each voter of P). The copies can change, or leave, one at a time. None gains by it, and they
# rank outcomes alike, so neither does the voter. Bounded gains would add up, and gains of subsets do not chain.
COPIES = Reduction(
    name="copies",
    carries=frozenset({"anonymity", "neutrality", "truthfulness", "monotonicity", "reinforcement"})
    | _BY_SHARES
    | _THRIFTY
    | _LINKS,
    applies=lambda setting: True,
)
# G(P) is F(P with alternatives added that nobody supports), without those. What F spends on them is the sink.
IDLE_ALTERNATIVES = Reduction(
    name="idle-alternatives",
    carries=frozenset({"anonymity", "neutrality", "monotonicity"}) | _BY_UNITS | _BY_SHARES | _THRIFTY | _LINKS,
    applies=_splits_units,
)
# For n = q * b and k more units, add k alternatives, each with q voters single-minded on it. Single-minded ballots
# stay so; the others ask for one unit of each new alternative. F gives each new alternative a unit, which leaves at
# most b for G, and adds the same to a voter's utility whatever she reports. A unit still takes q voters to deserve.
SPARE_ALTERNATIVES = Reduction(
    name="spare-alternatives",
    carries=frozenset({"anonymity", "neutrality"}) | _BY_UNITS | _WEAK,
    applies=_any_split,
    needs="weak-representation",
)
# Likewise, but the q * k new voters are single-minded on the first alternative, and the ballots that are not
# single-minded ask for k more of it. F gives it k units at least, and G is F without those.
SPARE_UNITS = Reduction(
    name="spare-units",
    carries=frozenset({"anonymity"}) | _BY_UNITS | _WEAK,
    applies=_any_split,
    needs="weak-proportional-representation",
)
REDUCTIONS = {each.name: each for each in (COPIES, IDLE_ALTERNATIVES, SPARE_ALTERNATIVES, SPARE_UNITS)}


def consequences(axioms: Iterable[Axiom], setting: Setting) -> list[Axiom]:
    """The built-in axioms among these, and all that they imply."""
    found = [axiom for axiom in axioms if axiom.built_in]
    for axiom in found:
        implied = [AXIOMS[name] for name in IMPLIES.get(axiom.name, ())]
        found += [each for each in implied if each not in found and not each.meaningless_in(setting)]
    return found


class Family(NamedTuple):
    """The sizes that some reductions reach from a base. They are listed upwards, as in `REDUCTIONS`."""

    base: Size
    reductions: tuple[Reduction, ...]

    def amounts(self, size: Size) -> tuple[int, ...] | None:
        """How many copies, alternatives or units each reduction adds to reach a size. None if they cannot."""
        n, m, b = size
        units = b - self.base.b
        if min(size) < 1 or units < 0 or (units and n % b):
            return None
        copies, left_over = divmod(n * self.base.b // b, self.base.n)
        idle = m - self.base.m - units * (SPARE_ALTERNATIVES in self.reductions)
        spare = SPARE_ALTERNATIVES in self.reductions or SPARE_UNITS in self.reductions
        if left_over or idle < 0 or (units and not spare):
            return None
        if (copies > 1 and COPIES not in self.reductions) or (idle and IDLE_ALTERNATIVES not in self.reductions):
            return None
        return tuple({COPIES: copies, IDLE_ALTERNATIVES: idle}.get(each, units) for each in self.reductions)


class Inheritance(NamedTuple):
    """What is known of the base's mechanism."""

    axioms: list[Axiom]
    sink: bool


def inheritance(axioms: Iterable[Axiom], setting: Setting, reductions: Sequence[Reduction]) -> Inheritance | None:
    """None if the reductions do not apply."""
    in_order = list(reductions) == [each for each in REDUCTIONS.values() if each in reductions]
    if not in_order or {SPARE_ALTERNATIVES, SPARE_UNITS} <= set(reductions):
        return None
    kept, sink = consequences(axioms, setting), False
    for reduction in reversed(reductions):
        names = {stem(axiom.name) for axiom in kept}
        if not reduction.applies(setting) or (reduction.needs and reduction.needs not in names):
            return None
        sink |= reduction is SPARE_ALTERNATIVES or (reduction is IDLE_ALTERNATIVES and not names & _THRIFTY)
        kept = [axiom for axiom in kept if stem(axiom.name) in reduction.carries]
    return Inheritance(kept, sink)
