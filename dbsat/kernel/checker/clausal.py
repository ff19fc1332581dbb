"""The clauses of a clausal proof, derived from the definitions.

Each variable has a meaning under which every clause is true of any mechanism that satisfies the
axioms, so a refutation shows that there is none. Certificates store numbers, so the order in
which variables and clauses are made here is part of the format.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations, count, permutations

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.certificate.types import ClausalProof
from dbsat.kernel.checker.rup import first_unsupported
from dbsat.kernel.checker.symmetry import asymmetry
from dbsat.kernel.errors import CertificateRejected, InputError
from dbsat.kernel.permutations import Relabelling, permuted, swaps
from dbsat.kernel.problem import Menu
from dbsat.kernel.theory import Theory

MAX_CLAUSES = 30_000_000
LEADING_PAIRS = 40  # how far a lexicographic comparison goes


def replay_clausal(theory: Theory, proof: ClausalProof) -> None:
    if all(lemma.literals for lemma in proof.lemmas):
        raise CertificateRejected("the clausal proof never reaches the empty clause")
    line = first_unsupported(derive(theory, proof), proof.lemmas)
    if line is not None:
        raise CertificateRejected(f"line {line + 1} of the clausal proof does not follow by unit propagation")


def derive(theory: Theory, proof: ClausalProof) -> Iterator[list[int]]:
    """The clauses about the proof's profiles. Its lemmas play no part."""
    _require_small(theory, proof)
    problem, fresh = theory.problem, count(1)
    # x[P][a]: the mechanism gives profile P the outcome a.
    x = {profile: {a: next(fresh) for a in theory.admissible(profile)} for profile in proof.profiles}
    for here in x.values():
        yield list(here.values())
        if theory.neutral or theory.existential_axioms:
            yield from ([-one, -other] for one, other in combinations(here.values(), 2))

    menus: dict[Menu, dict[Ballot, dict[Allocation, int]]] = defaultdict(dict)
    for profile, here in x.items():
        for menu, ballot in problem.menus(profile).items():
            menus[menu][ballot] = here
    for axiom in sorted(theory.pair_axioms, key=lambda axiom: axiom.name):
        yield from _pair_clauses(theory, axiom, (seats for seats in menus.values() if len(seats) > 1), fresh)

    for order in swaps(problem.m) if theory.neutral else ():
        for profile, here in x.items():
            there = x.get(problem.canonical(tuple(permuted(ballot, order) for ballot in profile)))
            for a, variable in here.items() if there is not None else ():
                yield [-variable, there[permuted(a, order)]] if there and permuted(a, order) in there else [-variable]

    # A demand may be met at any profile, so it binds only a proof that lists them all.
    if len(x) == problem.profile_count:
        for _, demand in sorted(theory.demands(), key=lambda pair: pair[0].name):
            yield [variable for profile, here in x.items() for a, variable in here.items() if demand.met(profile, a)]

    if proof.relabellings:
        yield from _leader_clauses(theory, proof, x, fresh)


def _pair_clauses(
    theory: Theory, axiom: PairAxiom, menus: Iterable[dict[Ballot, dict[Allocation, int]]], fresh: Iterator[int]
) -> Iterator[list[int]]:
    @cache
    def forbidden(ballot: Ballot, report: Ballot, a: Allocation) -> tuple[Allocation, ...]:
        return tuple([new for new in theory.problem.outcomes if not axiom.holds(ballot, report, a, new)])

    for seats in menus:
        if not axiom.on_menus:
            for (ballot, here), (report, there) in permutations(seats.items(), 2):
                yield from (
                    [-here[a], -there[new]] for a in here for new in forbidden(ballot, report, a) if new in there
                )
            continue
        # offered[a]: some ballot gets the outcome a in this menu.
        offered = {a: next(fresh) for a in sorted({a for here in seats.values() for a in here})}
        for ballot, here in seats.items():
            tempted: dict[tuple[Allocation, ...], int] = {}  # tempted[F]: some outcome in F is offered
            for a, variable in here.items():
                yield [-variable, offered[a]]
                # An axiom on menus never forbids a itself, so another report must get what it forbids.
                tempting = forbidden(ballot, ballot, a)
                if tempting and tempting not in tempted:
                    tempted[tempting] = next(fresh)
                    yield from ([-offered[new], tempted[tempting]] for new in tempting if new in offered)
                if tempting:
                    yield [-variable, -tempted[tempting]]


def _leader_clauses(
    theory: Theory, proof: ClausalProof, x: dict[Profile, dict[Allocation, int]], fresh: Iterator[int]
) -> Iterator[list[int]]:
    """Relabelling a mechanism gives another. Take one whose variables at the leaders are greatest."""
    problem = theory.problem
    if not all(relabelling.fits(problem.n, problem.m) for relabelling in proof.relabellings):
        raise CertificateRejected("a relabelling does not permute the alternatives and the voters")
    if not all(0 <= leader < len(proof.profiles) for leader in proof.leaders):
        raise CertificateRejected("a leader is not the number of a profile")
    if reason := asymmetry(theory, proof.profiles, proof.relabellings):
        raise CertificateRejected(f"the proof assumes an order without loss of generality, but {reason}")

    def pairs(relabelling: Relabelling) -> Iterator[tuple[int, int]]:
        for leader in map(proof.profiles.__getitem__, proof.leaders):
            there = x.get(problem.canonical(relabelling.profile(leader)))
            if there is None:
                return  # a comparison may stop early, but must not skip
            yield from ((variable, there[relabelling.outcome(a)]) for a, variable in x[leader].items())

    for relabelling in proof.relabellings:
        yield from not_less(pairs(relabelling), fresh)


def not_less(pairs: Iterable[tuple[int, int]], fresh: Iterator[int]) -> Iterator[list[int]]:
    """The first variables of the pairs, read as a binary number, are at least the second ones."""
    unless: list[int] = []  # an earlier pair differs
    differing = ((left, right) for left, right in pairs if left != right)
    for _, (left, right) in zip(range(LEADING_PAIRS), differing, strict=False):
        equal = next(fresh)  # this pair is equal, and so are all before it
        yield from ([*unless, left, -right], [*unless, left, equal], [*unless, -right, equal])
        unless = [-equal]


def _require_small(theory: Theory, proof: ClausalProof) -> None:
    """Refuse a short file that would unfold into more clauses than memory holds."""
    problem, profiles, size = theory.problem, len(proof.profiles), len(theory.problem.outcomes)
    each = problem.n * size * len(theory.pair_axioms) + size**2 // 8 * bool(theory.neutral or theory.existential_axioms)
    ballots = len({ballot for profile in proof.profiles for ballot in profile})
    tables = size**2 * sum(ballots ** (2 - axiom.on_menus) for axiom in theory.pair_axioms)
    if profiles * each + tables + len(proof.relabellings) * (len(proof.leaders) + 120) > MAX_CLAUSES:
        raise InputError(f"this clausal proof is too large to check: the limit is about {MAX_CLAUSES:,} clauses.")
