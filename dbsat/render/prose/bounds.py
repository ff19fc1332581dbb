"""An argument that bounds what one voter gets: her true ballot, her misreport, and what she would gain."""

from collections.abc import Collection

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.axioms.incentives import MONOTONICITY
from dbsat.kernel.certificate.types import Argument
from dbsat.kernel.preferences import L1
from dbsat.kernel.theory import Theory
from dbsat.render.prose.outline import Inference, Scale
from dbsat.render.prose.text import Place
from dbsat.render.words.conditions import Relation, amount, of_alternative, said, welfare
from dbsat.render.words.moves import Move
from dbsat.render.words.vocabulary import alternative, number, units, words

_NEXT = ("a", "a second", "a third", "a fourth", "a fifth", "a sixth")  # unit, after so many


class Bound:
    """`left` is what is known of the source's outcome."""

    def __init__(
        self,
        theory: Theory,
        inference: Inference,
        step: Argument,
        scale: Scale,
        move: Move,
        left: Collection[Allocation],
    ) -> None:
        self.setting, self.scale, self.move = theory.setting, scale, move
        self.monotonicity = theory.axiom(step.axiom) is MONOTONICITY
        self.after = step.truthful == "source"  # the target is the profile after her move
        self.relation: Relation = "at most" if self.after else "at least"
        # Outcomes that attain the bound: the one that is needed at the source, and the one that follows at the target.
        self.needed, self.follows = (
            (max if self.after else min)((a for a in self.setting.outcomes if a not in excluded), key=scale.value)
            for excluded in (inference.premise, inference.excludes)
        )
        self.sharp = {scale.value(a) for a in left} == {scale.value(self.needed)}
        self.counted = self.setting.utility is L1 and self.setting.grid == 1
        self.voter, self.ballot = f"voter {move.voter + 1}", self.setting.show_ballot(move.ballot)
        self.report = self.setting.show_ballot(move.report) if move.report else ""

    def told(self, source: Place, target: Place, axiom: str) -> str:
        """The axiom goes without saying if it is empty, and so does the source if it has no name."""
        whose = f", whose {words(self.setting).outcome} is {source.recalled}" * bool(source.recalled)
        at_source, by = f"At {source.name}{whose}," if source.name else "There", f" by {axiom}" * bool(axiom)
        if self.monotonicity:
            return self._raising(at_source, source.name + whose, target.name, by)
        if self.after:
            act = f"Misreporting {self.report}" if self.report else "Abstaining"
            has = self._she(self.needed, self.sharp)
            return f"{at_source} {self.voter} {has}. {act} leads to {target.name}, where{by} she {self._no_gain()}."
        act = f"misreporting {self.report}" if self.report else "abstaining"
        much = f" more than {units(self.setting, self.scale.slack)}" * bool(self.scale.slack)
        return (
            f"{f'By {axiom}, at' if axiom else 'At'} {target.name}, {self.voter} {self._she(self.follows)}, "
            f"or she would gain{much} by {act} to reach {source.name}, where {self._temptation(source.recalled)}."
        )

    def by_way_of(self, source: Place, demand: str, target: Place, axiom: str) -> str:
        """Where all that is known of the source is one `demand`."""
        act = f"misreport {self.report}" if self.report else "abstain"
        much = f" more than {units(self.setting, self.scale.slack)}" * bool(self.scale.slack)
        return (
            f"At {target.name}, {self.voter} could {act} and reach {source.name}, where {demand.replace(',', '', 1)}. "
            f"{f'By {axiom} she' if axiom else 'She'} must not gain{much} by that, "
            f"so at {target.symbol} she {self._she(self.follows)}."
        )

    def objection(self, outcomes: Collection[Allocation]) -> str:
        """`, which gives her two`, if that is so of all these outcomes."""
        values = {self.scale.value(a) for a in outcomes}
        if not self.counted or self.monotonicity or len(values) != 1:
            return ""
        return f", which gives her {number(value) if (value := values.pop()) else 'nothing'}"

    def _she(self, like: Allocation, sharp: bool = False) -> str:
        """`gets at most one unit of her ballot 2010`."""
        verb, rest = welfare(self.setting, self.move.ballot, self.relation, like)
        if self.setting.utility is not L1:
            return f"{verb} {rest} {'from' if 'distance' in rest else 'for'} her ballot {self.ballot}"
        if not self.after and self.scale.value(like) == sum(self.move.ballot) and not self.setting.model.approval:
            rest = "all"
        rest = rest.replace("at most", "only") if sharp else rest
        return f"gets {rest} {'for' if self.setting.model.approval else 'of'} her ballot {self.ballot}"

    def _no_gain(self) -> str:
        setting, level = self.setting, self.scale.value(self.follows)
        if self.scale.slack:
            return f"may gain only {units(setting, self.scale.slack)}, and so gets {amount(setting, 'at most', level)}"
        if self.counted and level < len(_NEXT):
            return f"must not gain {_NEXT[level]}{f' {words(setting).unit}' * (not level)}"
        return f"must not gain, and so still {' '.join(welfare(setting, self.move.ballot, 'at most', self.follows))}"

    def _temptation(self, recalled: str) -> str:
        if self.counted:
            gives = f"{recalled} gives her" if recalled else "she gets"
            return f"{gives} {'at least ' * (not self.sharp)}{number(self.scale.value(self.needed))}"
        known = f"the {words(self.setting).outcome} is {recalled} and " * bool(recalled)
        return f"{known}she {' '.join(welfare(self.setting, self.move.ballot, 'at least', self.needed))}"

    def _raising(self, at_source: str, source: str, target: str, by: str) -> str:
        j = self.move.raised
        change = (
            f"{self.voter} raises only {alternative(self.setting, j)} if she reports {self.report} for {self.ballot}"
        )
        needed, follows = (
            said([of_alternative(self.setting, j, "at least" if self.after else "at most", a[j])])
            for a in (self.needed, self.follows)
        )
        if self.after:
            return f"{at_source} {needed}, and {change}. That leads to {target}, where{by} {follows} as well."
        so = f"So{by}," if by else "So"
        return f"At {target}, {change}. That leads to {source}, where {needed}. {so} {follows} before that change, too."
