"""What the reader has been told of each profile, and the sentences that add to it.

Invariant: `told[k]` holds just the outcomes that the sentences so far leave to profile k.
"""

from collections.abc import Collection

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.errors import SearchFailed
from dbsat.render.prose.outline import Inference, Outline, Outliner
from dbsat.render.prose.requirements import ASSUMED, requirements
from dbsat.render.prose.text import FEW, Place, Text
from dbsat.render.words.vocabulary import words


class Knowledge:
    """Within one branch. It starts from what the enclosing one has told."""

    def __init__(self, text: Text, outliner: Outliner, outline: Outline, outer: "Knowledge | None" = None) -> None:
        self.text, self.theory, self.outliner, self.outline = text, text.theory, outliner, outline
        self.assuming = False
        self.told: dict[int, frozenset[Allocation]] = dict(outer.told) if outer else {}
        self.grounded: set[int] = set(outer.grounded) if outer else set()  # the outcome axioms have had their say
        self.last: int | None = outer.last if outer else None  # the profile that was just spoken of

    def assume(self, k: int, outcomes: Collection[Allocation]) -> None:
        self.told[k] = self.told.get(k, self.outliner.every).intersection(outcomes)
        self.assuming, self.last = True, k

    def place(self, k: int) -> Place:
        """A profile's ballots are given where this branch first speaks of it, and again after a while."""
        name = self.text.mention(k, known=k in self.told)
        self.told.setdefault(k, self.outliner.every)
        return Place(self.text.shown(k), name, self.text.name(k))

    def take_up(self, k: int, fresh_paragraph: bool = False) -> bool:
        """Say what the outcome axioms ask at a profile that no step has led to."""
        if k in self.grounded:
            return True
        if k not in self.told:
            self.text.pause(fresh_paragraph)
            self.text.add(f"{'Now consider' if self.told else 'Consider'} {self.place(k).name}.")
        return self.conclude(k, frozenset(), quiet=True)

    def ground(self, k: int) -> list[str]:
        """The clauses about the outcome axioms, the first time."""
        unwanted = set() if k in self.grounded else self.outline.inadmissible.get(k, set()) & self.told[k]
        self.grounded.add(k)
        if not unwanted:
            return []
        text, admissible = self.text, self.outliner.admissible(k)
        require(not unwanted & admissible)
        clauses, excluded = requirements(text, k, unwanted, admissible)
        self.told[k] -= excluded
        return clauses

    def conclude(
        self, k: int, excluded: frozenset[Allocation], known: bool = False, objection: str = "", quiet: bool = False
    ) -> bool:
        """Sum up what is left. `objection` says what is wrong with what was left before."""
        text, before = self.text, self.told[k]
        self.told[k] -= excluded
        clauses, left, self.last = self.ground(k), self.told[k], k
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

    def deny(self, inference: Inference, known: bool, opening: str, otherwise: str = "") -> bool:
        """Name the excluded outcomes, among those that the outcome axioms and the earlier steps leave."""
        text, k = self.text, inference.step.target
        if clauses := self.ground(k):
            text.add(f"At {text.name(k)}, " * (known or opening.startswith("so")) + "; ".join(clauses) + ".")
        excluded, left = inference.excludes & self.told[k], self.told[k] - inference.excludes
        named = 0 < len(left) <= min(FEW, len(excluded))
        if excluded and not left and self.last == k and text.just_spoke_of(k) and not otherwise:
            text.add(f"But {opening.removeprefix('so ')} that is impossible, a contradiction.")
            return False
        if excluded:
            claim = text.has(k, left) if named else text.denial(k, excluded, self.told[k])
            text.add(f"{opening} {claim}{f', or else {otherwise}' * bool(otherwise)}.")
        return self.conclude(k, excluded, known, quiet=named or (len(left) > 1 and not (known or clauses)))


def require(follows: bool) -> None:
    if not follows:
        raise SearchFailed(
            "the prose would not follow from the checked proof. Leave out --prose, and please report this."
        )
