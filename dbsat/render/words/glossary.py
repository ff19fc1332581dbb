"""Each definition in words, with its source."""

from typing import NamedTuple

from dbsat.kernel.axioms.shapes import PairAxiom
from dbsat.kernel.definitions import Definition
from dbsat.system.text import counted, printable

PAPER = "Schmidt-Kraepelin, Suksompong and Utke (IJCAI 2025)"
PETERS = "Peters, Proportionality and Strategyproofness in Multiwinner Elections (AAMAS 2018)"
DELEMAZURE = (
    "Delemazure, Demeulemeester, Eberl, Israel and Lederer, Strategyproofness and Proportionality in Party-Approval "
    "Multiwinner Elections (AAAI 2023)"
)
_TRANSLATED = f"committee voting, through the approval translation of {PAPER}"


class Entry(NamedTuple):
    definition: str
    source: str = "standard"
    title: str = ""  # the name in running text, where it differs


_ENTRIES = {
    "anonymity": Entry("Reordering the voters does not change the outcome.", PAPER),
    "neutrality": Entry("Reordering the alternatives on every ballot reorders the outcome in the same way."),
    "truthfulness": Entry(
        "No misreport gives a voter an outcome that she prefers by her true ballot. In the paper's setting, that is "
        "one closer in l1 distance.",
        PAPER,
    ),
    "subset-truthfulness": Entry(
        "No misreport gains a voter more of her ballot while she keeps every unit that she had.",
        f"our strengthening of dropping truthfulness, from {PETERS}, which admits only reports within the ballot",
        "subset truthfulness",
    ),
    "dropping-truthfulness": Entry(
        "By reporting a proper subset of her ballot, no voter gets a proper superset of the approved winners that "
        "she had.",
        f"strategyproofness in {PETERS}",
        "dropping truthfulness",
    ),
    "monotonicity": Entry(
        "If a voter raises her vote on one alternative and on no other, that alternative does not get less.",
        "Freeman, Pennock, Peters and Wortman Vaughan, Truthful Aggregation of Budget Proposals",
    ),
    "party-list-proportionality": Entry(
        "Where any two ballots are equal or disjoint, an alternative gets a unit if n/b or more voters support it "
        "and nothing else.",
        f"proportionality in {PETERS}",
        "party-list proportionality",
    ),
    "weak-representation": Entry(
        "If n/b or more voters support one alternative and nothing else, it gets a unit.",
        DELEMAZURE,
        "weak representation",
    ),
    "weak-proportional-representation": Entry(
        "If l*n/b or more voters support one alternative and nothing else, it gets at least l units.",
        DELEMAZURE,
        "weak proportional representation",
    ),
    "jr": Entry(
        "Justified representation: among any n/b or more voters who all support one alternative, "
        "some voter gets a unit that she asked for.",
        f"Aziz et al., as adapted by {PAPER}",
        "JR",
    ),
    "pjr": Entry(
        "Proportional justified representation: if l*n/b or more voters have l units in common, "
        "the outcome has at least l units that one or another of them asked for.",
        f"Sanchez-Fernandez et al., for {_TRANSLATED}",
        "PJR",
    ),
    "ejr": Entry(
        "Extended justified representation: if l*n/b or more voters have l units in common, "
        "one of them gets at least l units that she asked for.",
        f"Aziz et al., for {_TRANSLATED}",
        "EJR",
    ),
    "ejr+": Entry(
        "If l*n/b or more voters all want more of one alternative than it gets, "
        "one of them gets at least l units that she asked for.",
        f"Brill and Peters, as adapted by {PAPER}",
        "EJR+",
    ),
    "core": Entry(
        "No l*n/b or more voters can split l units so that each gets more of what she asked for.",
        f"Aziz et al., for {_TRANSLATED}",
        "core stability",
    ),
    "quota": Entry(
        "If every voter puts the whole budget on one alternative, "
        "each alternative gets its average vote, rounded up or down.",
        PAPER,
        "single-minded quota-proportionality",
    ),
    "range-respect": Entry("Each alternative gets between its lowest and its highest vote.", PAPER),
    "weak-efficiency": Entry(
        "If b or more candidates are approved, every winner is. For parties and splits, no alternative gets more "
        "than its highest vote.",
        PETERS,
        "weak efficiency",
    ),
    "pareto": Entry("No outcome is better for some voter and worse for none.", title="Pareto optimality"),
    "unanimity": Entry("An outcome that every voter strictly prefers to all others is chosen.", PAPER),
    "onto": Entry("Every outcome is chosen at some profile.", PAPER, "ontoness"),
    "non-dictatorship": Entry("No voter gets an outcome that she likes best at every profile.", PAPER),
    "group-truthfulness": Entry(
        "No coalition can change its ballots so that all members are at least as well off, and one is better off. "
        "A member may keep her ballot.",
        title="group truthfulness",
    ),
    "independence": Entry(
        "Two profiles in which every voter gives an alternative the same amount give it the same amount."
    ),
    "participation": Entry(
        "No voter is better off when her ballot is deleted. The problem covers electorates of 1 to n voters."
    ),
    "reinforcement": Entry(
        "Two profiles with the same outcome have that outcome when one is appended to the other. "
        "The problem covers electorates of 1 to n voters."
    ),
}


def entry(definition: Definition) -> Entry:
    if not definition.built_in:
        return Entry(printable(definition.docstring) or "A user's definition, without a docstring.", "a user's own")
    if isinstance(definition, PairAxiom) and definition.slack:
        units = counted(definition.slack, "unit")
        return Entry(
            f"No misreport gains a voter more than {units} of her ballot. Any whole number may follow the colon.",
            f"a weakening of truthfulness in {PAPER}",
            f"truthfulness up to {units}",
        )
    return _ENTRIES.get(definition.name, Entry(""))


def title(definition: Definition) -> str:
    return entry(definition).title or definition.name
