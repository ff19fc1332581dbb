"""Telling an outline from its start.

Each step is written only once its premise is seen to follow from the sentences before it. So the text is a
proof by itself.
"""

from typing import NamedTuple

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.axioms.incentives import MONOTONICITY
from dbsat.kernel.certificate.types import Argument, ClausalCase, Mirror
from dbsat.render.document.markup import lemma
from dbsat.render.prose.bounds import Bound
from dbsat.render.prose.knowledge import Knowledge, require
from dbsat.render.prose.outline import Inference
from dbsat.render.prose.relations import relation
from dbsat.render.prose.requirements import requirements
from dbsat.render.prose.symmetry import mirrors_of, ways_back
from dbsat.render.prose.text import FEW, Place
from dbsat.render.tables import clausal
from dbsat.render.tables.sentences import either
from dbsat.render.tables.statements import Path, case_name
from dbsat.render.words.glossary import title
from dbsat.render.words.moves import move
from dbsat.render.words.vocabulary import number, renaming

_SENTENCES = 6  # in a paragraph, before it ends with the next step


class Aside(NamedTuple):
    clause: str
    left: frozenset[Allocation]


class Narration:
    """One branch."""

    def __init__(self, reader: Knowledge) -> None:
        self.reader, self.told, self.outline, self.outliner = reader, reader.told, reader.outline, reader.outliner
        self.text, self.theory = reader.text, reader.theory

    def tell(self, path: Path) -> None:
        outline = self.outline
        for inference in outline.inferences:
            if not self._infer(inference):
                return
        if not self.reader.take_up(outline.profile, fresh_paragraph=True):
            return
        covered = {a for case, _ in outline.cases for a in case.outcomes}
        require(self.told[outline.profile] <= covered)
        self._split(path, covered)

    def _infer(self, inference: Inference) -> bool:
        """False once there is a contradiction."""
        step, text, k = inference.step, self.text, inference.step.target
        if k in self.told and not self.told[k] & inference.excludes:
            return True
        continues = self.reader.last in (k, getattr(step, "source", k))
        text.pause(len(text.sentences) >= (_SENTENCES if continues else 2))
        if isinstance(step, Argument):
            return self._argue(inference, step)
        if not (known := k in self.told):
            text.add(f"Consider {self.reader.place(k).name}.")
            self.reader.last = k
        change = renaming(self.theory, step.relabelling)
        return self.reader.deny(inference, known, f"by {lemma(step.lemma + 1)}{f' (after {change})' * bool(change)},")

    def _argue(self, inference: Inference, step: Argument) -> bool:
        text, k, axiom = self.text, step.target, title(self.theory.axiom(step.axiom))
        moved = inference.scale and move(self.theory, step, text.shown(step.source), text.shown(k))
        aside = self._aside(inference, step) if moved else None
        if not aside and not self.reader.take_up(step.source):
            return False
        left = aside.left if aside else self.told[step.source]
        require(not left & inference.premise)
        source = Place(text.shown(step.source), text.ballots(step.source)) if aside else self.reader.place(step.source)
        if step.source != self.reader.last and len(left) <= FEW and not aside:
            source = source._replace(recalled=either(self.theory.setting, sorted(left)))
        known, target = k in self.told, self.reader.place(k)
        new_axiom, text.last_axiom = axiom * (axiom != text.last_axiom), axiom
        if not (inference.scale and moved):
            sentence, otherwise = relation(self.theory, step, source, target, left, inference.excludes)
            text.add(sentence)
            return self.reader.deny(
                inference, known, f"so by {axiom}," if new_axiom or not otherwise else "so", otherwise
            )
        if step.source == self.reader.last and step.truthful == "source" and text.just_spoke_of(step.source):
            source = source._replace(name="")
        bound = Bound(self.theory, inference, step, inference.scale, moved, left)
        text.add(
            bound.by_way_of(source, aside.clause, target, new_axiom) if aside else bound.told(source, target, new_axiom)
        )
        return self.reader.conclude(k, inference.excludes, known, bound.objection(self.told[k]))

    def _aside(self, inference: Inference, step: Argument) -> Aside | None:
        """A profile that a misreport leads to needs no name, if one demand of an axiom is all that is known of it."""
        if step.source in self.told or step.truthful == "source" or self.theory.axiom(step.axiom) is MONOTONICITY:
            return None
        admissible, every = self.outliner.admissible(step.source), self.outliner.every
        require(not inference.premise & admissible)
        clauses, excluded = requirements(self.text, step.source, inference.premise, admissible)
        return Aside(clauses[0], every - excluded) if len(clauses) == 1 and admissible else None

    def _split(self, path: Path, covered: set[Allocation]) -> None:
        text, k = self.text, self.outline.profile
        proper = [(case, inner) for case, inner in self.outline.cases if not isinstance(case.proof, Mirror)]
        elsewhere, several, self.reader.last = k != self.reader.last, len(proper) > 1, k
        text.pause(elsewhere)
        if elsewhere and (recalled := text.summary(k, self.told[k])):
            text.add(f"Recall that {recalled}.")
        if several:
            up_to = ", up to symmetry" * (len(proper) < len(self.outline.cases))
            text.add(f"We distinguish {number(len(proper))} cases for {text.value(k)}{up_to}.")
        for place, (case, inner) in enumerate(proper, 1):
            here = (*path, place) if several else path
            mirrors = list(mirrors_of([each for each, _ in self.outline.cases], case))
            supposed = text.claim(k, case.outcomes, covered, located=several or elsewhere)
            if several:
                text.open_case(case_name(here))
            text.add(f"{'' if several else 'By symmetry, we may assume that ' if mirrors else 'So '}{supposed}.")
            if mirrors:
                opening = "Other cases turn into this one:" if several else "Indeed,"
                kept = text.name(k) + " and our assumptions" * self.reader.assuming
                text.add(f"{opening} {ways_back(text, k, mirrors, covered)}.")
                text.add(f"{'This' if len(mirrors) == 1 else 'Each change'} preserves {kept}.")
            if isinstance(case.proof, ClausalCase):
                text.add(clausal.case_in_words(case.proof))
            elif inner and self.told[k].intersection(case.outcomes):
                text.pause(bool(mirrors))
                within = Knowledge(text, self.outliner, inner, self.reader)
                within.assume(k, case.outcomes)
                Narration(within).tell(here)
            else:
                text.add("We have excluded that already.")
