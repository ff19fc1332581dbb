"""The mechanism of a `possible` result for a reader: what it is like, and its table."""

from collections.abc import Iterable, Mapping
from itertools import islice

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.consensus import PARETO, UNANIMITY
from dbsat.kernel.axioms.shapes import TableAxiom
from dbsat.kernel.certificate.types import MAX_ROWS
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document, Style, Table, TableRow
from dbsat.render.mechanism.traits import Profiler
from dbsat.render.words import violations
from dbsat.render.words.glossary import title
from dbsat.render.words.vocabulary import show_profile
from dbsat.system.text import counted, listing

_SAMPLE = 6


def describe(
    document: Document, name: str | None, theory: Theory, mechanism: Mapping[Profile, Allocation], style: Style
) -> None:
    which = f"The built-in mechanism {name} does." if name else "The search found one."
    uses = f"It uses {len(set(mechanism.values())):,} of the {len(theory.setting.outcomes):,} outcomes."
    order = " It gives every ordering of a profile the same outcome." * theory.problem.anonymous
    document.prove(f"{which} {uses}{order}")
    say_traits(document, name, theory, mechanism, style.explain)
    step = 1 if style.whole_table else max(1, len(mechanism) // _SAMPLE)
    rows = list(islice(mechanism.items(), step // 2, None, step))[: MAX_ROWS * 5 if style.whole_table else _SAMPLE]
    if len(rows) < len(mechanism):
        saved = "the JSON certificate or CSV" if style.whole_table else "saving it with -o FILE"
        document.say(f"Here are {len(rows):,} of its {len(mechanism):,} rows; {saved} gives all.")
    else:
        document.say("Here is its table.")
    document.blocks.append(table_of(theory, rows))


def table_of(theory: Theory, rows: Iterable[tuple[Profile, Allocation]]) -> Table:
    lines = [TableRow({"Profile": show_profile(theory, p)}, [(theory.setting.show(a), "left")]) for p, a in rows]
    return Table(["Profile", "Outcome"], lines, "Outcome")


def say_traits(
    document: Document, name: str | None, theory: Theory, mechanism: Mapping[Profile, Allocation], explain: bool = False
) -> None:
    """How it violates what the problem denies, the other built-in axioms, and the nearest built-in mechanism."""
    profiler = Profiler(theory, mechanism)
    for axiom in theory.denied:
        if not isinstance(axiom, TableAxiom):
            document.say(f"{_sentence(violations.in_words(theory, profiler.violation(axiom)))}.", "Violation.")
    met, failed, untested = profiler.other_axioms()
    said = [
        f"It also satisfies {listing(map(title, met))}." * bool(met),
        f"It fails {listing(map(title, failed))}." * bool(failed),
        f"Not tested in full, to save time: {listing(map(title, untested))}. An audit can tell." * bool(untested),
    ]
    if any(said):
        document.say(" ".join(filter(None, said)), "Other axioms.")
    # A row that overrules all voters at once would surprise a reader most.
    glaring = [axiom for axiom in (UNANIMITY, PARETO) if axiom in failed and not theory.problem.violating][:1]
    for axiom in failed if explain else glaring:
        lead = f"{_sentence(title(axiom))}:" if explain else "For example,"
        document.say(f"{violations.in_words(theory, failed[axiom])}.", lead, "explanation")
    if nearest := None if name else profiler.nearest():
        profiles = counted(nearest.compared, "sampled profile" if nearest.compared < len(mechanism) else "profile")
        if nearest.agreeing == len(mechanism):
            document.say(f"It is {nearest.name}: the two agree on all {profiles}.", "Nearest built-in mechanism.")
        else:
            agree = f"It agrees with {nearest.name} on {nearest.agreeing:,} of {profiles}"
            document.say(f"{agree} ({100 * nearest.agreeing // nearest.compared}%).", "Nearest built-in mechanism.")


def _sentence(words: str) -> str:
    return words[:1].upper() + words[1:]
