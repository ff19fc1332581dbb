"""The smaller problems whose refutation would settle a given one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product, takewhile

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import Axiom, OutcomeAxiom
from dbsat.kernel.certificate.types import Lift
from dbsat.kernel.errors import InputError
from dbsat.kernel.lifting.reductions import (
    COPIES,
    IDLE_ALTERNATIVES,
    SPARE_ALTERNATIVES,
    SPARE_UNITS,
    Family,
    Reduction,
    Size,
    consequences,
    inheritance,
)
from dbsat.kernel.problem import RANGES
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Theory
from dbsat.prover.lifting.embedding import Embedding

Chain = tuple[Reduction, ...]
MAX_CELLS = 600_000  # profiles times outcomes of a base that counts as small


@dataclass(frozen=True, eq=False)
class Base:
    target: Theory
    lift: Lift

    @classmethod
    def of(cls, target: Theory, size: Size, chain: Chain) -> "Base | None":
        family = Family(size, chain)
        amounts = family.amounts(size_of(target))
        inherited = None if amounts is None else inheritance(target.axioms, target.setting, chain)
        if amounts is None or inherited is None:
            return None
        names = tuple(axiom.name for axiom in strongest(inherited.axioms, target.setting))
        return cls(target, Lift(family, amounts, names, inherited.sink))

    @cached_property
    def theory(self) -> Theory:
        size = self.lift.family.base._asdict()
        return self.target.varied(**size, axioms=self.lift.axioms, custom=(), sink=self.lift.sink)

    @property
    def embedding(self) -> Embedding:
        return Embedding.of(self.lift.family, self.lift.amounts)

    @property
    def tight(self) -> bool:
        """Whether each reduction is needed to reach the target."""
        steps = zip(self.lift.family.reductions, self.lift.amounts, strict=True)
        return all(amount > (reduction is COPIES) for reduction, amount in steps)

    def with_users_axioms(self) -> Theory:
        """Nothing says that a user's axiom carries over, or even runs at another size. So it is asked at the target:
        the base may have those outcomes that some admissible outcome of the lifted profile comes down to."""
        hers = [axiom for axiom in self.target.outcome_axioms if not axiom.built_in]
        names, base = tuple(axiom.name for axiom in hers), self.theory
        problem = replace(base.problem, axioms=(*base.problem.axioms, *names), custom=names)
        return Theory(problem, [*map(self._pulled_back, hers), *base.custom], base.setting) if hers else base

    def _pulled_back(self, axiom: OutcomeAxiom) -> OutcomeAxiom:
        target, embedding = self.target, self.embedding
        known: dict[Profile, set[Allocation]] = {}

        def holds(setting: Setting, profile: Profile, outcome: Allocation) -> bool:
            if profile not in known:
                lifted = embedding.profile(profile)
                allowed = (a for a in target.setting.outcomes if axiom.holds(target.setting, lifted, a))
                known[profile] = set(map(embedding.outcome, allowed))
            return outcome in known[profile]

        return replace(axiom, holds=holds, symmetric=axiom.symmetric and not embedding.spare_units)


def size_of(theory: Theory) -> Size:
    return Size(theory.problem.n, theory.problem.m, theory.problem.b)


def cells(theory: Theory) -> int:
    return theory.profile_count * len(theory.setting.outcomes)


def strongest(axioms: list[Axiom], setting: Setting) -> list[Axiom]:
    """Without those that another of them implies."""
    implied = {each for axiom in axioms for each in consequences([axiom], setting) if each is not axiom}
    return [axiom for axiom in axioms if axiom not in implied]


def chains(theory: Theory) -> list[Chain]:
    """The sets of reductions that apply, those that reach furthest first."""
    if theory.problem.assume or theory.denied:
        return []
    choices = product((COPIES, None), (IDLE_ALTERNATIVES, None), (SPARE_UNITS, SPARE_ALTERNATIVES, None))
    every = sorted((tuple(filter(None, choice)) for choice in choices), key=len, reverse=True)
    return [chain for chain in every if chain and inheritance(theory.axioms, theory.setting, chain)]


def small_bases(theory: Theory) -> list[Base]:
    """Of sizes below the theory's own, cheapest first, and for each size in the order of `chains`."""
    usable = chains(theory)
    found = [Base.of(theory, size, chain) for size in (_small_sizes(theory) if usable else ()) for chain in usable]
    small = [base for base in found if base and base.theory.setting.enumerable and cells(base.theory) <= MAX_CELLS]
    return sorted(small, key=lambda base: cells(base.theory))


def _small_sizes(theory: Theory) -> Iterator[Size]:
    """A lone voter can be given what she likes best, so a base needs two."""
    problem, own = theory.problem, size_of(theory)
    resizable = IDLE_ALTERNATIVES.applies(theory.setting)

    def small(size: Size) -> bool:
        try:
            bare = theory.varied(**size._asdict(), axioms=("anonymity",), custom=(), ballots=None)
            bare.require_enumerable()
        except InputError:
            return False
        return cells(bare) <= MAX_CELLS

    (_, most_voters), (_, most_alternatives), (_, most_units) = (RANGES[name] for name in Size._fields)
    budgets = range(1, min(problem.b, most_units) + 1) if resizable else [problem.b]
    for b in (b for b in budgets if b == problem.b or problem.n % problem.b == 0):
        voters = problem.n * b // problem.b
        divisors = [n for n in range(2, min(voters, most_voters) + 1) if voters % n == 0]
        for m in range(2, min(problem.m, most_alternatives) + 1) if resizable else [problem.m]:
            if not (sizes := list(takewhile(small, (Size(n, m, b) for n in divisors)))):
                break
            yield from (size for size in sizes if size != own)
