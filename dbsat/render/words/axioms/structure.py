"""The two symmetries, and the existential axioms."""

from dbsat.render.words.axioms.entries import PAPER, STANDARD, Entry, ExistentialEntry
from dbsat.render.words.vocabulary import words

ENTRIES = {
    "anonymity": Entry(
        title="anonymity",
        template="Reordering the voters does not change the {outcome}.",
        source=PAPER,
    ),
    "neutrality": Entry(
        title="neutrality",
        template="Renaming the {alternatives} on every ballot renames them in the {outcome} in the same way.",
        source=STANDARD,
    ),
    "onto": ExistentialEntry(
        title="ontoness",
        template="Every {outcome} is chosen at some profile.",
        source=PAPER,
        witness=lambda setting, outcome: f"the {words(setting).outcome} is {setting.show(outcome)}",
    ),
    "non-dictatorship": ExistentialEntry(
        title="non-dictatorship",
        template="For every voter, there is a profile whose {outcome} is not one that she likes best.",
        source=PAPER,
        witness=lambda setting, i: f"voter {i + 1} does not get {words(setting).an_outcome} that she likes best",
    ),
}
