"""A theorem for many sizes: its statement, and the lemmas that lead to it from the base case."""

from itertools import pairwise

from dbsat.kernel.axioms.built_in import AXIOMS
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.certificate.types import Lift
from dbsat.kernel.lifting.reductions import (
    COPIES,
    IDLE_ALTERNATIVES,
    IMPLIES,
    SPARE_ALTERNATIVES,
    Reduction,
    consequences,
)
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document
from dbsat.render.document.markup import formulas, lemma, plain
from dbsat.render.lifting import families
from dbsat.render.lifting.reductions import IMPLICATIONS, THRIFT, WORDINGS, inherited
from dbsat.render.words import theorem
from dbsat.render.words.glossary import title
from dbsat.render.words.theorem import titles
from dbsat.render.words.vocabulary import translated, words
from dbsat.system.text import listing

_MEANINGS = {
    "weak-representation": "Weak representation gives a unit to each alternative with $n/b$ such voters.",
    "weak-proportional-representation": (
        "Weak proportional representation gives $ell$ units to each alternative with $ell*n/b$ such voters."
    ),
}


class Lifting:
    def __init__(self, lift: Lift, theory: Theory) -> None:
        self.lift, self.theory, self.reductions = lift, theory, lift.family.reductions
        self.mechanism = words(theory.setting).mechanism
        known = {axiom.name: axiom for axiom in consequences(theory.axioms, theory.setting)}
        self.carried = [known[name] for name in lift.axioms]
        # What a reduction asks of the larger mechanism, beyond what it carries.
        self.needs = {each: known[each.needs] for each in self.reductions if each.needs}
        if IDLE_ALTERNATIVES in self.reductions and not lift.sink:
            self.needs[IDLE_ALTERNATIVES] = next(known[name] for name in (*lift.axioms, *known) if name in THRIFT)
        self.used = list(dict.fromkeys([*self.carried, *self.needs.values()]))
        self.chains = [self._chain(axiom) for axiom in self.used if axiom not in theory.axioms]

    def _chain(self, goal: Axiom) -> list[Axiom]:
        """The fewest implications that lead to the goal from an axiom of the theorem."""
        chains = [[axiom] for axiom in self.theory.axioms if axiom.built_in]
        for chain in chains:
            implied = [AXIOMS[name] for name in IMPLIES.get(chain[-1].name, ())]
            chains += [[*chain, each] for each in implied if not each.meaningless_in(self.theory.setting)]
        return next(chain for chain in chains if chain[-1] is goal)

    def scope(self) -> str:
        return f"for {plain(families.in_words(self.lift.family), unicode=True)}"

    def statement(self) -> str:
        problem, said = self.theory.problem, words(self.theory.setting)
        sizes = families.in_words(self.lift.family) + theorem.qualification(self.theory)
        voters = "electorates of 1 to $n$ voters" if len(self.theory.electorates) > 1 else "$n$ voters"
        text = formulas(f"Let there be {voters}, $m$ {said.alternatives} and {said.budget} $b$.")
        text += f" For {sizes}, {theorem.claim(self.theory, 'impossible')}."
        if self.chains:
            text += f" Indeed, none even satisfies {titles(self.used)}."
        if (problem.n, problem.m, problem.b) != self.lift.family.base:
            text += f" In particular, this holds at n = {problem.n}, m = {problem.m} and b = {problem.b}."
        return text

    def introduce(self, document: Document) -> None:
        sentences = []
        if self.reductions:
            sentences.append("We refute one small size $(n, m, b)$, the base case, and reduce the others to it.")
        if meanings := [_MEANINGS[axiom.name] for axiom in self.used if axiom.name in _MEANINGS]:
            sentences.append("A voter is single-minded on an alternative if she supports no other.")
            sentences += meanings
        if self.lift.sink:
            sentences.append(
                "The reductions spend units outside the base case, so there we allow a sink: ballots still split all "
                "$b$ units, but an outcome is any split of at most $b$ units, down to none. A voter with ballot $p$ "
                "ranks outcomes $a$ by her utility $sum_j min(p_j, a_j)$, the units of her ballot that she gets. Where "
                "all units are spent, that is the order by distance, so every mechanism is also one with a sink."
            )
        if sentences:
            document.say(self._in_the_models_words(" ".join(sentences)))

    def conclude(self, document: Document, base: int) -> None:
        """The lemmas that follow the base case, which is lemma number `base`, and then the theorem's proof."""
        steps, number = [f"Suppose that a {self.mechanism} for one of these sizes satisfies the axioms."], base
        if self.chains:
            number += 1
            self._implications(document, number)
            steps.append(f"By {lemma(number)}, it satisfies {titles(self.used)}.")
        for reduction in reversed(self.reductions):
            number += 1
            self._reduction(document, number, reduction)
            steps.append(self._application(reduction, lemma(number)))
        result = (
            f"The result is a {self.mechanism}{' with a sink' * self.lift.sink} for"
            if self.reductions
            else "Its size is"
        )
        size = formulas("$(n, m, b) = ({}, {}, {})$".format(*self.lift.family.base))
        steps.append(f"{result} {size}, and it satisfies {titles(self.carried)}. This contradicts {lemma(base)}.")
        document.say(" ".join(steps), "Proof of the theorem.")

    def _implications(self, document: Document, number: int) -> None:
        claims = listing(f"{title(chain[0])} implies {title(chain[-1])}" for chain in self.chains)
        document.say(f"{claims[0].upper()}{claims[1:]}.", f"Lemma {number}.", "lemma")
        pairs = dict.fromkeys((a.name, c.name) for chain in self.chains for a, c in pairwise(chain))
        document.say(self._in_the_models_words(" ".join(map(IMPLICATIONS.__getitem__, pairs))), "Proof.")

    def _reduction(self, document: Document, number: int, reduction: Reduction) -> None:
        wording, need = WORDINGS[reduction], self.needs.get(reduction)
        above = self.reductions[self.reductions.index(reduction) + 1 :]
        given, made = self._sink(above), self._sink((reduction, *above))
        premise = titles(dict.fromkeys([*self.carried, *filter(None, [need])]))
        statement = (
            f"{wording.proviso} If a {self.mechanism} $F$ {given}for the size ${wording.larger}$ satisfies {premise}, "
            f"then some {self.mechanism} $G$ {made}for ${wording.smaller}$ "
            + ("does too." if premise == titles(self.carried) else f"satisfies {titles(self.carried)}.")
        )
        document.say(formulas(statement), f"Lemma {number}.", "lemma")
        spending = THRIFT.get(need.name if need else "", "What $F$ gives them goes to the sink.")
        proof = [wording.construction.format(spending=spending), *inherited(reduction, self.carried)]
        document.say(self._in_the_models_words(" ".join(proof)), "Proof.")

    def _sink(self, applied: tuple[Reduction, ...]) -> str:
        leaks = self.lift.sink and (SPARE_ALTERNATIVES in applied or IDLE_ALTERNATIVES in applied)
        return "with a sink " * leaks

    def _application(self, reduction: Reduction, cited: str) -> str:
        (n, m, b), then = self.lift.family.base, "now " * (reduction is not self.reductions[-1])
        if reduction is COPIES:
            return f"The number of voters is {then}a multiple of {n}, and {cited} lowers it to {n}."
        if reduction is IDLE_ALTERNATIVES:
            return f"There are {then}at least {m} alternatives, and {cited} lowers their number to {m}."
        return formulas(f"If $b > {b}$, then {cited} with $q = n/b$ and $k = b - {b}$ lowers the budget to {b}.")

    def _in_the_models_words(self, text: str) -> str:
        return formulas(translated(self.theory.setting, text))
