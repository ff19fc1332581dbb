"""Telling an outline from its start.

Invariant: `told[k]` holds just the outcomes that the sentences so far leave to profile k. Each step is written only
once its premise is seen to follow from that, so the text is a proof by itself.
"""

from collections.abc import Collection

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.certificate.types import Citation, ClausalCase, Mirror
from dbsat.kernel.errors import SearchFailed
from dbsat.render import clausal
from dbsat.render.glossary import title
from dbsat.render.markup import lemma
from dbsat.render.moves import move
from dbsat.render.prose.bounds import Bound
from dbsat.render.prose.outline import Inference, Outline, Outliner
from dbsat.render.prose.relations import relation
from dbsat.render.prose.requirements import ASSUMED, requirements
from dbsat.render.prose.symmetry import mirrors_of, ways_back
from dbsat.render.prose.text import FEW, Place, Text
from dbsat.render.sentences import either
from dbsat.render.statements import Path, case_name
from dbsat.render.vocabulary import number, renaming, words

_SENTENCES = 6  # in a paragraph, before it ends with the next step


class Narration:
    """One branch. It starts from what the enclosing one has told."""

    def __init__(self, text: Text, outliner: Outliner, outline: Outline, outer: "Narration | None" = None) -> None:
        self.text, self.theory, self.outliner, self.outline = text, text.theory, outliner, outline
        self.assuming = False
        self.told: dict[int, frozenset[Allocation]] = dict(outer.told) if outer else {}
        self.grounded: set[int] = set(outer.grounded) if outer else set()  # the outcome axioms have had their say
        self.last: int | None = outer.last if outer else None  # the profile that was just spoken of

    def assume(self, k: int, outcomes: Collection[Allocation]) -> "Narration":
        self.told[k] = self.told.get(k, self.outliner.every).intersection(outcomes)
        self.assuming, self.last = True, k
        return self

    def tell(self, path: Path) -> None:
        outline = self.outline
        for inference in outline.inferences:
            if not self._infer(inference):
                return
        if not self._take_up(outline.profile, fresh_paragraph=True):
            return
        covered = {a for case, _ in outline.cases for a in case.outcomes}
        _require(self.told[outline.profile] <= covered)
        self._split(path, covered)

    def _infer(self, inference: Inference) -> bool:
        """False once there is a contradiction."""
        step, text, k = inference.step, self.text, inference.step.target
        known = k in self.told
        if known and not self.told[k] & inference.excludes:
            return True
        if isinstance(step, Citation):
            change = renaming(self.theory, step.relabelling)
            text.pause(len(text.sentences) >= _SENTENCES)
            if not known:
                text.add(f"Consider {self._place(k).name}.")
            return self._deny(inference, known, lemma(step.lemma + 1) + f" (after {change})" * bool(change))
        text.pause(len(text.sentences) >= _SENTENCES or (step.source != self.last and len(text.sentences) > 1))
        if not self._take_up(step.source):
            return False
        left, source = self.told[step.source], self._place(step.source)
        _require(not left & inference.premise)
        if step.source != self.last and len(left) <= FEW:
            source = source._replace(recalled=either(self.theory.setting, sorted(left)))
        known, target, axiom = k in self.told, self._place(k), title(self.theory.axiom(step.axiom))
        axiom, text.last_axiom = axiom * (axiom != text.last_axiom), axiom
        if inference.scale and (moved := move(self.theory, step, source.profile, target.profile)):
            if step.source == self.last and step.truthful == "source" and text.just_spoke_of(step.source):
                source = source._replace(name="")
            bound = Bound(self.theory, inference, step, inference.scale, moved, left)
            text.add(bound.told(source, target, axiom))
            return self._conclude(k, inference.excludes, known, bound.objection(self.told[k]))
        sentence, otherwise = relation(self.theory, step, source, target, left, inference.excludes)
        text.add(sentence)
        return self._deny(inference, known, axiom if otherwise else text.last_axiom, otherwise)

    def _deny(self, inference: Inference, known: bool, reason: str, otherwise: str = "") -> bool:
        """Name the excluded outcomes, among those that the outcome axioms and the earlier steps leave."""
        text, k = self.text, inference.step.target
        if clauses := self._ground(k):
            text.add(f"At {text.name(k)}, {'; '.join(clauses)}.")
        excluded, left = inference.excludes & self.told[k], self.told[k] - inference.excludes
        named = 0 < len(left) <= min(FEW, len(excluded))
        if excluded:
            claim = text.has(k, left) if named else text.denial(k, excluded, self.told[k])
            text.add(f"So{f' by {reason},' * bool(reason)} {claim}{f', or else {otherwise}' * bool(otherwise)}.")
        return self._conclude(k, excluded, known, quiet=named or (len(left) > 1 and not (known or clauses)))

    def _place(self, k: int) -> Place:
        """A profile's ballots are given where this branch first speaks of it, and again after a while."""
        name = self.text.mention(k, known=k in self.told)
        self.told.setdefault(k, self.outliner.every)
        return Place(self.text.shown(k), name)

    def _take_up(self, k: int, fresh_paragraph: bool = False) -> bool:
        """Say what the outcome axioms ask at a profile that no step has led to."""
        if k in self.grounded:
            return True
        if k not in self.told:
            self.text.pause(fresh_paragraph)
            self.text.add(f"{'Now consider' if self.told else 'Consider'} {self._place(k).name}.")
        return self._conclude(k, frozenset(), quiet=True)

    def _ground(self, k: int) -> list[str]:
        """The clauses about the outcome axioms, the first time."""
        unwanted = set() if k in self.grounded else self.outline.inadmissible.get(k, set()) & self.told[k]
        self.grounded.add(k)
        if not unwanted:
            return []
        text, admissible = self.text, self.outliner.admissible(k)
        _require(not unwanted & admissible)
        clauses, excluded = requirements(self.theory, text.describer, text.shown(k), unwanted, admissible)
        self.told[k] -= excluded
        return clauses

    def _conclude(
        self, k: int, excluded: frozenset[Allocation], known: bool = False, objection: str = "", quiet: bool = False
    ) -> bool:
        """Sum up what is left. `objection` says what is wrong with what was left before."""
        text, before = self.text, self.told[k]
        self.told[k] -= excluded
        clauses, left, self.last = self._ground(k), self.told[k], k
        if not left:
            none = f"no {words(self.theory.setting).outcome}"
            if len(clauses) == 1 and clauses[0].startswith(ASSUMED):
                text.add(f"But {clauses[0]} at {text.name(k)}, a contradiction.")
            elif clauses:
                text.add(f"{'; '.join(clauses)}.")
                text.add(f"But {none} meets all these demands at {text.name(k)}, a contradiction.")
            elif known and before != self.outliner.every and (claim := text.summary(k, before)):
                text.add(f"But we saw that {claim}{objection}, a contradiction.")
            else:
                text.add(f"This leaves {none} for {text.name(k)}, a contradiction.")
            return False
        # A single fact needs no summary, unless that names the outcomes.
        worth_it = len(left) < FEW or len(clauses) + bool(excluded) + known > 1
        claim = text.summary(k, left, recent=not known) if worth_it else None
        if len(clauses) == 1:
            text.add(clauses[0] + f", so {claim}" * bool(claim and not clauses[0].startswith(ASSUMED)) + ".")
        elif clauses:
            text.add(f"{'; '.join(clauses)}." + f" Hence {claim}." * bool(claim))
        elif claim and not quiet:
            text.add(f"{'Together with the above,' if known else 'Hence'} {claim}.")
        return True

    def _split(self, path: Path, covered: set[Allocation]) -> None:
        text, k = self.text, self.outline.profile
        proper = [(case, inner) for case, inner in self.outline.cases if not isinstance(case.proof, Mirror)]
        elsewhere, several, self.last = k != self.last, len(proper) > 1, k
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
                text.pause(lead=f"{case_name(here)}:")
            text.add(f"{'' if several else 'By symmetry, we may assume that ' if mirrors else 'So '}{supposed}.")
            if mirrors:
                opening = "Other cases turn into this one:" if several else "Indeed,"
                kept = text.name(k) + " and our assumptions" * self.assuming
                text.add(f"{opening} {ways_back(text, k, mirrors, covered)}.")
                text.add(f"{'This' if len(mirrors) == 1 else 'Each change'} preserves {kept}.")
            if isinstance(case.proof, ClausalCase):
                text.add(clausal.case_in_words(case.proof))
            elif inner and self.told[k].intersection(case.outcomes):
                text.pause(bool(mirrors))
                Narration(text, self.outliner, inner, self).assume(k, case.outcomes).tell(here)
            else:
                text.add("We have excluded that already.")


def _require(follows: bool) -> None:
    if not follows:
        raise SearchFailed(
            "the prose would not follow from the checked proof. Leave out --prose, and please report this."
        )
