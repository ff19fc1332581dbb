"""The paragraphs being written, the names of the profiles, and ways to say which outcomes one has."""

from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import NamedTuple

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document
from dbsat.render.document.markup import math
from dbsat.render.tables.sentences import either
from dbsat.render.words.descriptions import Describer
from dbsat.render.words.vocabulary import as_shown

FEW = 4  # as many outcomes are listed in a summary, and recalled
_MEMORY = 16  # mentions of other profiles, after which a reader needs the ballots again
_SINGLE, _DOUBLE = 3.5, 4.5  # bounds on the cost of a description that admit one condition, and two


class Place(NamedTuple):
    """One of an argument's two profiles."""

    profile: Profile  # as it is shown
    name: str  # with its ballots, if they have not been given
    symbol: str = ""  # just the name
    recalled: str = ""  # `1011 or 1110`, if the reader needs a reminder of its outcome


class Text:
    def __init__(self, document: Document, theory: Theory, profiles: Sequence[Profile], of_theorem: bool) -> None:
        self.document, self.theory, self.profiles = document, theory, profiles
        self.end_paragraph: Callable[[str], None] = partial(document.prove, of_theorem=of_theorem)
        self.describer = Describer(theory.setting)
        self.sentences: list[str] = []
        self.numbers: dict[int, int] = {}
        self.single_minded = False  # that reason has been given
        self.mentions = 0
        self.mentioned: dict[int, int] = {}  # by profile, its last place among the mentions
        self.last_axiom = ""  # that an argument named

    def add(self, sentence: str) -> None:
        self.sentences.append(sentence[0].upper() + sentence[1:])

    def pause(self, wanted: bool = True) -> None:
        if wanted and self.sentences:
            self.end_paragraph(" ".join(self.sentences))
            self.sentences, self.end_paragraph = [], self.document.say

    def open_case(self, name: str) -> None:
        self.pause()
        self.end_paragraph = partial(self.document.say, lead=f"{name}:", role="case")

    def just_spoke_of(self, k: int) -> bool:
        """Whether `there` would be understood to mean this profile."""
        return (
            bool(self.sentences)
            and self.sentences[-1].startswith(("Hence", "Together", "By"))
            and self.value(k) in self.sentences[-1]
        )

    def shown(self, k: int) -> Profile:
        return as_shown(self.theory, self.profiles[k])

    def _symbol(self, k: int) -> str:
        return f"P_{self.numbers.setdefault(k, len(self.numbers) + 1)}"

    def name(self, k: int) -> str:
        return math(self._symbol(k))

    def value(self, k: int) -> str:
        return math(f"F({self._symbol(k)})")

    def mention(self, k: int, known: bool) -> str:
        self.mentions += 1
        since, self.mentioned[k] = self.mentions - self.mentioned.get(k, 0), self.mentions
        return self.name(k) if known and since <= _MEMORY else self.introduction(k)

    def introduction(self, k: int) -> str:
        return f"{self.name(k)} = {self.ballots(k)}"

    def ballots(self, k: int) -> str:
        """Letters get brackets, or they would run into the words around them."""
        ballots = self.theory.setting.show_profile(self.shown(k))
        return f"({ballots})" if ballots[0].isalpha() else ballots

    def has(self, k: int, outcomes: Collection[Allocation]) -> str:
        return f"{self.value(k)} {'is' if len(outcomes) > 1 else '='} {either(self.theory.setting, sorted(outcomes))}"

    def _located(self, k: int, clause: str) -> str:
        compound = " and " in clause or " or " in clause or "," in clause
        return f"at {self.name(k)}, {clause}" if compound else f"{clause} at {self.name(k)}"

    def claim(self, k: int, outcomes: Collection[Allocation], among: Collection[Allocation], located: bool) -> str:
        """That the profile has one of these outcomes, given that it has one of those."""
        if clause := self.describer.clause(outcomes, among, self.shown(k)):
            return self._located(k, clause) if located else clause
        return self.has(k, outcomes)

    def summary(self, k: int, outcomes: Collection[Allocation], recent: bool = False) -> str | None:
        """That the profile has one of these outcomes, if that is brief. It must be briefer if all is `recent`."""
        cost, most = (_SINGLE, FEW + 1) if recent else (_DOUBLE, 2 * FEW)
        if len(outcomes) >= FEW and (
            clause := self.describer.clause(outcomes, None, self.shown(k), below=cost, exceptions=False)
        ):
            return self._located(k, clause)
        return self.has(k, outcomes) if len(outcomes) <= most else None

    def denial(self, k: int, excluded: frozenset[Allocation], among: frozenset[Allocation]) -> str:
        """That the profile has none of these outcomes, given that it has one of those."""
        if clause := self.describer.clause(among - excluded, among, self.shown(k), below=len(excluded)):
            return self._located(k, clause)
        return f"{self.value(k)} is not {either(self.theory.setting, sorted(excluded))}"
