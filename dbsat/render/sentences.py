"""A proof's steps spelt out with their numbers."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.axioms.incentives import MONOTONICITY, SUBSET_TRUTHFULNESS
from dbsat.kernel.axioms.shapes import LinkAxiom, PairAxiom
from dbsat.kernel.certificate.types import Mirror
from dbsat.kernel.problem import Problem
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Theory
from dbsat.render.glossary import title
from dbsat.render.statements import Path, Statement, case_name
from dbsat.render.violations import why_inadmissible
from dbsat.render.vocabulary import measure
from dbsat.system.text import listing


def deviation(problem: Problem, truthful: Profile, other: Profile) -> tuple[int, Ballot, Ballot]:
    """The voter who changes (by her place in the first profile), her ballot and her report."""
    before, after = problem.menus(truthful), problem.menus(other)
    menu = next(menu for menu in before if menu in after)
    return truthful.index(before[menu]) if menu[0] is None else menu[0], before[menu], after[menu]


def statement_in_words(theory: Theory, statement: Statement) -> str:
    setting, show, show_profile = theory.setting, theory.setting.show, theory.setting.show_profile
    step, source, here = statement.step, statement.source, show_profile(statement.profile)
    if step is None or source is None:
        if statement.assumed:
            return f"{case_name(statement.path)} assumes that {here} has outcome {either(setting, statement.left)}."
        return f"The admissible outcomes at {here} are: {listing(map(show, statement.left)) or 'none'}."
    axiom, there = theory.axiom(step.axiom), f"{show_profile(source.profile)} ({source.id})"
    if isinstance(axiom, LinkAxiom):
        return f"By {title(axiom)} and {there}, {here} cannot have outcome {either(setting, step.excludes)}."
    if not isinstance(axiom, PairAxiom):
        change = f"Reordering the alternatives as {order(step.alternatives or ())}"
        so = f"So neutrality excludes {either(setting, step.excludes, 'and')}."
        if source.profile == statement.profile:
            return f"{change} keeps {here}, and must keep its outcome, one of {either(setting, source.left)}. {so}"
        return f"{change} turns {there}, with outcome {either(setting, source.left)}, into {here}. {so}"

    from_source = step.truthful == "source"
    voter, ballot, report = deviation(theory.problem, *[statement.profile, source.profile][:: -1 if from_source else 1])
    by_distance = axiom.built_in and axiom is not MONOTONICITY

    def described(outcomes: Sequence[Allocation]) -> str:
        groups = defaultdict(list)
        for outcome in outcomes:
            groups[measure(setting, ballot, outcome).value].append(outcome)
        return (
            " or ".join(
                f"{either(setting, groups[d])} ({measure(setting, ballot, outcomes[0]).noun} {d})"
                for d in sorted(groups)
            )
            if by_distance
            else either(setting, outcomes)
        )

    who = f"voter {voter + 1}, whose true ballot is {setting.show_ballot(ballot)},"
    act = f"{'misreports' if by_distance else 'reports'} {setting.show_ballot(report)}"
    if from_source:
        story = f"At {there}, {who} gets {described(source.left)}. If she {act}, the profile is {here}."
    else:
        story = f"If at {here} {who} {act}, the profile is {there} and she gets {described(source.left)}."
    detail = ""
    if axiom is MONOTONICITY:
        raised = next(j for j in range(len(ballot)) if report[j] > ballot[j])
        detail = f": she raises only alternative {raised + 1}, which would get less"
    elif axiom is SUBSET_TRUTHFULNESS:
        detail = ": she would gain, and lose no unit that she had"
    elif axiom.slack:
        detail = f": her distance would fall by more than {2 * axiom.slack}"
    return f"{story} So by {title(axiom)}, {here} cannot have outcome {described(step.excludes)}{detail}."


def inadmissible_in_words(theory: Theory, profile: Profile, admissible: Sequence[Allocation]) -> list[str]:
    """Why each missing outcome is missing, those with one reason together."""
    groups = defaultdict(list)
    for outcome in theory.setting.outcomes:
        if outcome not in admissible:
            groups[why_inadmissible(theory, profile, outcome)].append(outcome)
    return [
        f"{'Each of ' * (len(group) > 1)}{either(theory.setting, group, 'and')} {why}." for why, group in groups.items()
    ]


def mirror_in_words(path: Path, mirror: Mirror) -> str:
    alternatives, voters = mirror.relabelling
    moved = [f"the alternatives as {order(alternatives)}"]
    moved += [f"the voters as {order(voters)}"] * (voters != tuple(sorted(voters)))
    keeps = "keeps the profile and the earlier assumptions" if len(path) > 1 else "keeps the profile"
    cited = case_name((*path[:-1], mirror.case + 1))
    return (
        f"Without loss of generality, this is {cited}: reordering {listing(moved)} {keeps}, "
        "and maps that case onto this one."
    )


def either(setting: Setting, outcomes: Iterable[Allocation], word: str = "or") -> str:
    return listing(map(setting.show, outcomes), word)


def order(permutation: Sequence[int]) -> str:
    return f"({','.join(str(k + 1) for k in permutation)})"
