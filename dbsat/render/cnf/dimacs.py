"""A proof as a formula in DIMACS with a refutation in LRAT or DRUP, for checkers other than ours.

Every clause is true of a mechanism that solves the problem, when the variables mean what the comments say.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.shapes import LinkAxiom
from dbsat.kernel.certificate.types import Certificate, ClausalProof, Line
from dbsat.kernel.checker.clausal import Fresh, derive
from dbsat.kernel.errors import InputError
from dbsat.kernel.problem import Menu
from dbsat.kernel.theory import Theory
from dbsat.render.cnf.refutations import Refutation
from dbsat.render.tables.sentences import either
from dbsat.render.words import theorem
from dbsat.render.words.glossary import title
from dbsat.render.words.overlaps import in_common
from dbsat.render.words.violations import demanded
from dbsat.render.words.vocabulary import show_profile


class Meanings(Fresh):
    """Records what the checker's variables stand for. `scope` starts each meaning."""

    def __init__(self, theory: Theory, refutation: Refutation, scope: str = "") -> None:
        super().__init__(len(refutation.meanings))
        self.theory, self.setting, self.refutation, self.scope = theory, theory.setting, refutation, scope

    def __call__(self, kind: str, *subject: Any) -> int:
        meaning: Callable[..., str] = getattr(self, kind)
        self.count = self.refutation.variable(self.scope + meaning(*subject))
        return self.count

    def x(self, profile: Profile, outcome: Allocation) -> str:
        return f"{show_profile(self.theory, profile)} has outcome {self.setting.show(outcome)}"

    def offered(self, menu: Menu, outcome: Allocation) -> str:
        return self.tempted(menu, [outcome])

    def tempted(self, menu: Any, outcomes: Sequence[Allocation]) -> str:
        if isinstance(menu[0], LinkAxiom):
            return f"a profile {in_common(self.theory, *menu)} has the outcome {either(self.setting, outcomes)}"
        voter, others = menu
        ballots = show_profile(self.theory, others).split()
        ballots.insert(len(ballots) if voter is None else voter, "*")
        return f"some ballot in place of * gives {' '.join(ballots)} the outcome {either(self.setting, outcomes)}"

    def overlap(self, axiom: LinkAxiom, part: Any, profile: Profile, outcome: Allocation) -> str:
        other = f"a profile {in_common(self.theory, axiom, part)}"
        return f"{self.x(profile, outcome)}, which together with {other} violates {title(axiom)}"

    def unmet(self, axiom: Any, demand: Any) -> str:
        return f"{title(axiom)} is violated, as there is no profile {demanded(self.theory, demand)}"

    def clash(self, axiom: Any, clash: Any, *alike: Any) -> str:
        given = "".join(f"{self.x(*each)} and " for each in clash.given)
        last = f"{show_profile(self.theory, clash.profile)} has outcome {either(self.setting, clash.outcomes)}"
        if alike:
            last = "some profile has an outcome that clashes with that"
        return f"{given}{last}, which violates {title(axiom)}"

    def equal(self, left: int, right: int) -> str:
        return f"variables {left} and {right} are equal, as are the earlier pairs in this lexicographic comparison"


def write(certificate: Certificate, theory: Theory, format: str) -> str:
    """`theory` is the one that the proof is about."""
    proof, refutation = certificate.proof, Refutation()
    if proof is None:
        mend = (
            "Run prove without --verdict-only"
            if certificate.verdict == "impossible"
            else "dbsat encode writes a formula"
        )
        raise InputError(f"{format} holds a refutation, and this result ({certificate.verdict}) has none. {mend}.")
    with_sink = " with a sink" * theory.setting.sink
    refutation.comments += [
        f"For {theorem.size(theory)}, these clauses hold of every mechanism{with_sink}",
        f"that {theorem.properties(theory)}.",
        *["That is the base case of a theorem for many sizes. The reductions are not part of the formula."]
        * bool(certificate.lift),
        "An outcome that an axiom excludes at a profile by itself has no variable there.",
        "dbsat render writes the refutation from the same certificate, with --format lrat or drup.",
    ]
    if isinstance(proof, ClausalProof):
        if proof.relabellings:
            refutation.comments.append(
                "By symmetry, the last clauses admit only a mechanism that comes first among some of its relabellings."
            )
        replay(refutation, derive(theory, proof, Meanings(theory, refutation)), proof.lines)
    else:
        from dbsat.render.cnf.translation import Translation

        Translation(theory, proof, refutation).run()
    return {"cnf": refutation.cnf, "lrat": refutation.lrat, "drup": refutation.drup}[format]()


def replay(
    refutation: Refutation,
    formula: Iterable[list[int]],
    lines: Sequence[Line],
    unless: Sequence[int] = (),
    shift: int = 0,
) -> int:
    """Add a formula and its checked lines, each weakened by `unless`. Returns the line that was the empty clause.

    The formula's variables come after `shift` others. Its lines were written when they counted from 1.
    """
    numbers: list[int | None] = [refutation.clause([*unless, *clause]) for clause in formula]
    for line in lines:
        while len(refutation.meanings) < shift + max(map(abs, line.literals), default=0):
            refutation.variable("occurs only in the refutation")
        literals = [literal + (shift if literal > 0 else -shift) for literal in line.literals]
        if set(literals) & {-literal for literal in literals}:
            numbers.append(None)  # a tautology never propagates
            continue
        hints = (number for hint in line.hints if (number := numbers[hint - 1]))
        numbers.append(derived := refutation.derive([*unless, *literals], hints))
        if not literals:
            break
    return derived
