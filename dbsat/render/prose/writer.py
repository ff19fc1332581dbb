"""Prose in the place of `tables.Tables`."""

from fractions import Fraction

from dbsat.kernel.axioms import representation
from dbsat.kernel.axioms.shapes import OutcomeAxiom
from dbsat.kernel.certificate.types import TableProof
from dbsat.kernel.preferences import L1
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document
from dbsat.render.document.markup import formulas, math
from dbsat.render.prose.knowledge import Knowledge
from dbsat.render.prose.narration import Narration
from dbsat.render.prose.ordering import reorder
from dbsat.render.prose.outline import Outliner
from dbsat.render.prose.text import Text
from dbsat.render.tables import sentences
from dbsat.render.words.vocabulary import units, words

_ON_GROUPS = [each for each in vars(representation).values() if isinstance(each, OutcomeAxiom)]


class Prose:
    def __init__(self, proof: TableProof, theory: Theory) -> None:
        self.proof, self.theory, self.outliner = proof, theory, Outliner(theory, proof)

    def supposition(self, counterexample: bool) -> str:
        what = "a counterexample" if counterexample else f"such a {words(self.theory.setting).mechanism}"
        return f"Suppose that {math('F')} is {what}."

    def conventions(self) -> list[str]:
        theory, setting, n = self.theory, self.theory.setting, self.theory.problem.n
        parts = [f"We write {' for '.join(sentences.example(setting))}."] * bool(sentences.example(setting))
        parts += sentences.with_sink(setting)
        parts += ["By anonymity, we sort each profile and number its voters in that order."] * theory.problem.anonymous
        on_groups = any(axiom in _ON_GROUPS for axiom in theory.outcome_axioms)
        if not (setting.model.approval or setting.sink) and (setting.utility is L1 or on_groups):
            parts.append("A voter gets the units that her ballot and the outcome share.")
        if on_groups and len(theory.electorates) == 1:
            each, left_over = divmod(setting.b, n)
            claim = f"A group deserves a {words(setting).unit} for every $n/b = {Fraction(n, setting.b)}$ members."
            if not left_over:
                claim = f"As $b = {each if each > 1 else ''}n$, each voter deserves {units(setting, each)}."
            parts.append(formulas(claim))
        return [" ".join(parts)]

    def write(self, document: Document, lemma: int, of_theorem: bool, opening: list[str]) -> None:
        """The proof of a lemma, or (as lemma 0) of the theorem."""
        text = Text(document, self.theory, self.proof.profiles, of_theorem)
        claim = self.proof.lemmas[lemma - 1] if lemma else None
        outline = self.outliner.outline(claim.proof if claim else self.proof.root, claim)
        reorder(outline)
        reader = Knowledge(text, self.outliner, outline)
        if claim:
            k = claim.profile
            supposed = text.claim(k, set(claim.outcomes), self.outliner.every, located=True)
            profile = text.mention(k, known=False)
            text.add(f"Let {profile}, and let {math('F')} be a counterexample such that {supposed}.")
            reader.assume(k, claim.outcomes)
        else:
            text.add(" ".join(opening).strip())
            text.pause(not self.proof.lemmas)
        Narration(reader).tell(())
        text.pause()
