"""A table's steps spelt out with their numbers."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.incentives import DROPPING_TRUTHFULNESS, MONOTONICITY, SUBSET_TRUTHFULNESS
from dbsat.kernel.axioms.shapes import LinkAxiom, PairAxiom
from dbsat.kernel.certificate.types import Argument, Citation, Mirror
from dbsat.kernel.notation import show
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.preferences import L1
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Theory
from dbsat.render.document.markup import lemma
from dbsat.render.tables.statements import Path, Statement, case_name
from dbsat.render.words import moves
from dbsat.render.words.glossary import title
from dbsat.render.words.violations import objection_as_shown, violation, why_unlinked
from dbsat.render.words.vocabulary import alternative, in_order, measure, renaming, units, words
from dbsat.system.text import counted, listing

_CLASHES_SHOWN = 6  # of a link axiom's, in one step


def notation(theory: Theory) -> str:
    setting = theory.setting
    order = "alphabetically" if setting.model.approval else "sorted"
    order = f"{order}, as anonymity allows" if theory.problem.anonymous else "voter by voter"
    text = f"A profile lists its ballots {order}."
    short = [f"{' is short for '.join(example(setting))}."] * bool(example(setting))
    return " ".join([text, *short, *with_sink(setting)])


def with_sink(setting: Setting) -> list[str]:
    """A sentence on which outcomes there are, if some leave units unspent."""
    first, last = setting.show(setting.outcomes[0]), setting.show(setting.outcomes[-1])
    return [f"With the sink there are {len(setting.outcomes)} outcomes, from {first} to {last}."] * setting.sink


def example(setting: Setting) -> tuple[str, ...]:
    """An outcome in digits and in full, if outcomes are written in digits."""
    spent = [outcome for outcome in setting.outcomes if sum(outcome) == setting.b]
    short, full = setting.show(spent[len(spent) // 2]), show(spent[len(spent) // 2], commas=True)
    return (short, full) if short.isdigit() else ()


def what_she_gets(setting: Setting) -> str:
    """What a description means by it. The other settings have a paragraph of their own."""
    counts_units = setting.utility is L1 and not setting.model.approval
    return "A voter gets the units that her ballot and the outcome have in common." * counts_units


def statement_in_words(theory: Theory, statement: Statement) -> str:
    setting, outcome = theory.setting, words(theory.setting).outcome
    step, source, here = statement.step, statement.source, setting.show_profile(statement.profile)
    if isinstance(step, Citation):
        change = renaming(theory, step.relabelling)
        cited = lemma(step.lemma + 1) + f", after {change}" * bool(change)
        return f"By {cited}, {here} cannot have {outcome} {either(setting, step.excludes)}."
    if step is None or source is None:
        if statement.assumed:
            who = case_name(statement.path) if statement.path else f"The proof of {lemma(statement.lemma)}"
            return f"{who} assumes that {here} has {outcome} {either(setting, statement.left)}."
        return f"The admissible {outcome}s at {here} are: {either(setting, statement.left, 'and') or 'none'}."
    axiom = theory.axiom(step.axiom)
    if isinstance(axiom, LinkAxiom):
        return _link(theory, axiom, step, source, statement)
    if isinstance(axiom, PairAxiom) and (move := moves.move(theory, step, source.profile, statement.profile)):
        return _misreport(theory, step, move, source, statement)
    change = renaming(theory, Relabelling(step.alternatives or (), ())) or "doing nothing"
    change, so = change[0].upper() + change[1:], f"So neutrality excludes {either(setting, step.excludes, 'and')}."
    if source.profile == statement.profile:
        return f"{change} keeps {here}, and must keep its {outcome}, one of {either(setting, source.left)}. {so}"
    return f"{change} turns {_cited(setting, source)}, with {outcome} {either(setting, source.left)}, into {here}. {so}"


def _cited(setting: Setting, statement: Statement) -> str:
    return f"{setting.show_profile(statement.profile)} ({statement.id})"


def _misreport(theory: Theory, step: Argument, move: moves.Move, source: Statement, target: Statement) -> str:
    setting, axiom, (voter, ballot, report) = theory.setting, theory.axiom(step.axiom), move
    here, there, report = setting.show_profile(target.profile), _cited(setting, source), report or ballot
    measured, noun = axiom.built_in and axiom is not MONOTONICITY, measure(setting, ballot, step.excludes[0]).noun

    def described(outcomes: Sequence[Allocation]) -> str:
        if not measured:
            return either(setting, outcomes)
        groups = defaultdict(list)
        for outcome in outcomes:
            groups[measure(setting, ballot, outcome).value].append(outcome)
        return " or ".join(f"{either(setting, groups[value])} ({noun} {value})" for value in sorted(groups))

    who = f"voter {voter + 1}, whose true ballot is {setting.show_ballot(ballot)},"
    act = f"{'misreports' if measured else 'reports'} {setting.show_ballot(report)}"
    if step.truthful == "source":
        story = f"At {there}, {who} gets {described(source.left)}. If she {act}, the profile is {here}."
    else:
        story = f"If at {here} {who} {act}, the profile is {there} and she gets {described(source.left)}."
    detail = ""
    if axiom is MONOTONICITY:
        detail = f": she raises only {alternative(setting, move.raised)}, which would get less"
    elif axiom in (SUBSET_TRUTHFULNESS, DROPPING_TRUTHFULNESS):
        detail = f": she would gain, and lose no {words(setting).unit} that she had"
    elif isinstance(axiom, PairAxiom) and axiom.slack:
        detail = f": she would gain more than {units(setting, axiom.slack)}"
    return (
        f"{story} So by {title(axiom)}, {here} cannot have {words(setting).outcome} {described(step.excludes)}{detail}."
    )


def _link(theory: Theory, axiom: LinkAxiom, step: Argument, source: Statement, target: Statement) -> str:
    setting, outcome = theory.setting, words(theory.setting).outcome
    first, second = moves.ends(step, source.profile, target.profile)
    pairs = [(s, t) if step.truthful == "source" else (t, s) for t, s in product(step.excludes, source.left)]
    parts = [
        f"{_cited(setting, source)} has {outcome} {either(setting, source.left)}. So by {title(axiom)}, "
        f"{setting.show_profile(target.profile)} cannot have {outcome} {either(setting, step.excludes)}."
    ]
    for (old, new), link in moves.broken_links(theory, axiom, first, second, pairs[:_CLASHES_SHOWN]).items():
        supposed = f"Suppose that {setting.show_profile(link[0])} has {setting.show(old)}."
        parts.append(f"{supposed} {why_unlinked(setting, axiom, link, (old, new))}.")
    if (more := len(pairs) - _CLASHES_SHOWN) > 0:
        parts.append(f"Likewise for {counted(more, 'more pair')} of {outcome}s.")
    return " ".join(parts)


def inadmissible_in_words(theory: Theory, profile: Profile, admissible: Sequence[Allocation]) -> list[str]:
    """Why each missing outcome is missing, those with one reason together."""
    groups, present = defaultdict(list), set(admissible)
    for outcome in theory.setting.outcomes:
        if outcome not in present:
            objection = objection_as_shown(theory, profile, outcome)
            groups[violation(theory.setting, objection, profile, outcome)].append(outcome)
    return [
        f"{'Each of ' * (len(group) > 1)}{either(theory.setting, group, 'and')} {why}." for why, group in groups.items()
    ]


def mirror_in_words(theory: Theory, path: Path, mirror: Mirror) -> str:
    keeps = "keeps the profile and the earlier assumptions" if len(path) > 1 else "keeps the profile"
    cited, change = case_name((*path[:-1], mirror.case + 1)), renaming(theory, mirror.relabelling)
    return f"Without loss of generality, this is {cited}: {change} {keeps}, and maps that case onto this one."


def either(setting: Setting, outcomes: Iterable[Allocation], word: str = "or") -> str:
    return listing(map(setting.show, in_order(setting, outcomes)), word)
