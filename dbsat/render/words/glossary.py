"""Looking up the words for an axiom, a utility or a restriction."""

from collections.abc import Iterable
from typing import overload

from dbsat.kernel.axioms.shapes import ExistentialAxiom, LinkAxiom, OutcomeAxiom, PairAxiom, TableAxiom
from dbsat.kernel.definitions import Definition
from dbsat.render.words.axioms import consensus, efficiency, incentives, links, own, representation, shares, structure
from dbsat.render.words.axioms.entries import Entry, ExistentialEntry, LinkEntry, OutcomeEntry, PairEntry
from dbsat.system.text import listing

ENTRIES: dict[str, Entry] = {
    **structure.ENTRIES,
    **incentives.ENTRIES,
    **representation.ENTRIES,
    **shares.ENTRIES,
    **consensus.ENTRIES,
    **efficiency.ENTRIES,
    **links.ENTRIES,
}


@overload
def entry(definition: OutcomeAxiom) -> OutcomeEntry: ...
@overload
def entry(definition: PairAxiom) -> PairEntry: ...
@overload
def entry(definition: LinkAxiom) -> LinkEntry: ...
@overload
def entry(definition: ExistentialAxiom) -> ExistentialEntry: ...
@overload
def entry(definition: Definition) -> Entry: ...
def entry(definition: Definition) -> Entry:
    if not definition.built_in:
        return own.of_a_user(definition)
    if isinstance(definition, TableAxiom):
        return own.of_rows(definition)
    if isinstance(definition, PairAxiom) and definition.slack:
        return incentives.truthfulness_up_to(definition.slack)
    return ENTRIES[definition.name]


def title(definition: Definition) -> str:
    return entry(definition).title


def titles(definitions: Iterable[Definition], word: str = "and") -> str:
    return listing(map(title, definitions), word)
