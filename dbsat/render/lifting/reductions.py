"""The lemmas of kernel/reductions.py with their proofs. A proof treats just the axioms that it is asked about."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from dbsat.kernel.axioms.built_in import stem
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.lifting.reductions import COPIES, IDLE_ALTERNATIVES, SPARE_ALTERNATIVES, SPARE_UNITS, Reduction
from dbsat.render.words.theorem import titles

IMPLICATIONS = {
    ("group-truthfulness", "truthfulness"): "A voter who gains by a misreport is a coalition of one.",
    ("ejr+", "ejr"): (
        "If $ell*n/b$ voters have $ell$ units in common and each gets fewer than $ell$, then the outcome lacks one of "
        "those units. They all want more of its alternative, which EJR+ forbids."
    ),
    ("core", "ejr"): (
        "If $ell*n/b$ voters have $ell$ units in common and each gets fewer than $ell$, then they all prefer those "
        "units to the outcome, which core stability forbids."
    ),
    (
        "ejr",
        "pjr",
    ): "If one member of a group gets $ell$ units, as EJR demands, then so does the group, as PJR demands.",
    ("pjr", "jr"): "Voters who all support one alternative have a unit in common, so JR is PJR for $ell = 1$.",
    ("pjr", "weak-proportional-representation"): (
        "If $ell*n/b$ voters are single-minded on an alternative, they have $ell$ of its units in common and ask for "
        "nothing else, so PJR gives it $ell$ units."
    ),
    ("jr", "weak-representation"): (
        "If $n/b$ voters are single-minded on an alternative, JR gives one of them a unit, which must go to that "
        "alternative."
    ),
    ("weak-proportional-representation", "weak-representation"): (
        "Weak representation is weak proportional representation for $ell = 1$."
    ),
}

# Why F spends nothing on an alternative that nobody supports.
THRIFT = {
    "range-respect": "By range-respect, $F$ gives the new alternatives nothing.",
    "weak-efficiency": "By weak efficiency, $F$ gives the new alternatives nothing.",
    "pareto": (
        "By Pareto optimality, $F$ gives the new alternatives nothing: such a unit could go to an alternative of which "
        "voter 1 wants more, and nobody would lose."
    ),
}

_GROUPS = "weak-representation weak-proportional-representation party-list-proportionality jr pjr ejr ejr+ core"
_UNITS = "truthfulness truthfulness:K subset-truthfulness"


class Wording(NamedTuple):
    larger: str  # the size of F
    smaller: str  # the size of G
    proviso: str
    construction: str
    reasons: Mapping[str, str]  # for some axioms, why G has them. {} stands for those that are asked about.


_SAME_GAIN = "So a misreport that violates {} under $G$ would do so under $F$."
_ANONYMITY = "Reordering the voters of $P$ only reorders those of $P'$, so $G$ inherits {}."
_NEUTRALITY = "Reordering the alternatives of $P$ reorders the same ones in $P'$, so $G$ inherits {}."

WORDINGS = {
    COPIES: Wording(
        "(c*n, m, b)",
        "(n, m, b)",
        "Let $c >= 1$.",
        "Let $P'$ be the profile $P$ with each voter replaced by $c$ copies of her, and let $G(P) = F(P')$.",
        {
            "anonymity": _ANONYMITY,
            "neutrality": _NEUTRALITY,
            "truthfulness": (
                "If a voter misreports in $P$, let her copies do so in $P'$, one at a time. Each has her true ballot, "
                "so by the truthfulness of $F$, no step makes the outcome better for her. Hence $G$ is truthful."
            ),
            "monotonicity": (
                "If a voter raises one alternative, let her copies do so one at a time. No step lowers its amount, so "
                "$G$ inherits {}."
            ),
            "participation": (
                "If a voter leaves, let her copies leave one at a time. No step makes the outcome better for her, so "
                "$G$ inherits {}."
            ),
            "group-truthfulness": "If a coalition gained under $G$, its copies would under $F$, so $G$ inherits {}.",
            "independence": (
                "If two profiles agree on an alternative voter by voter, so do their copies, and $G$ inherits {}."
            ),
            "reinforcement": "Copying two profiles and appending them can be done in either order, so $G$ inherits {}.",
            _GROUPS: (
                "The copies of a group make up the same share of the voters, cast the same ballots and get the same, "
                "so a group that shows a violation of {} by $G$ would show one by $F$."
            ),
            "quota unanimity range-respect pareto weak-efficiency": (
                "The same ballots occur in $P$ and in $P'$, in the same proportions, so $G$ inherits {}."
            ),
        },
    ),
    IDLE_ALTERNATIVES: Wording(
        "(n, m + k, b)",
        "(n, m, b)",
        "Let $k >= 0$.",
        "Let $P'$ be the profile $P$ with $k$ new alternatives that nobody supports, and let $G(P)$ be $F(P')$ without "
        "them. {spending} Every ballot gets the same units from $G(P)$ as from $F(P')$.",
        {
            f"{_UNITS} group-truthfulness": _SAME_GAIN,
            "participation": "A voter who gained by abstaining under $G$ would do so under $F$, so $G$ inherits {}.",
            "anonymity": _ANONYMITY,
            "neutrality": _NEUTRALITY,
            _GROUPS: (
                "A group deserves the same, and asks for the same, in $P$ as in $P'$. So if it shows a violation of {} "
                "by $G$, it shows one by $F$."
            ),
            "monotonicity independence quota range-respect weak-efficiency": (
                "Each old alternative has the same votes and gets the same amount in both, so $G$ inherits {}."
            ),
            "unanimity": "If all ballots of $P$ are equal, so are those of $P'$, and $G$ inherits {}.",
            "pareto": "An outcome that dominated $G(P)$ would dominate $F(P')$, so $G$ inherits {}.",
        },
    ),
    SPARE_ALTERNATIVES: Wording(
        "(q*(b + k), m + k, b + k)",
        "(q*b, m, b)",
        "Let $q >= 1$ and $k >= 1$.",
        "Turn a profile $P$ for the smaller size into $P'$ as follows. Add $k$ alternatives, and for each of them $q$ "
        "voters who are single-minded on it. A single-minded ballot of $P$ puts all $b + k$ units on its alternative, "
        "and every other ballot also asks for one unit of each new alternative. At both sizes, $q$ voters deserve a "
        "unit. So weak representation gives each new alternative a unit in $F(P')$, and at most $b$ units are left for "
        "the old ones. Let $G(P)$ be that part of $F(P')$.",
        {
            _UNITS: (
                "Whatever a voter reports, her enlarged true ballot gets from $F$ the units that her true ballot gets "
                "from $G$, and also the $k$ new ones unless she is single-minded. " + _SAME_GAIN
            ),
            "weak-representation weak-proportional-representation": (
                "Voters who are single-minded in $P$ stay so in $P'$ and deserve as much, so $G$ inherits {}."
            ),
            "anonymity": _ANONYMITY,
            "neutrality": _NEUTRALITY,
        },
    ),
    SPARE_UNITS: Wording(
        "(q*(b + k), m, b + k)",
        "(q*b, m, b)",
        "Let $q >= 1$ and $k >= 1$.",
        "Turn a profile $P$ for the smaller size into $P'$ as follows. Add $q*k$ voters who are single-minded on "
        "alternative 1. A single-minded ballot of $P$ puts all $b + k$ units on its alternative, and any other ballot "
        "asks for $k$ more units of alternative 1. At both sizes, $q$ voters deserve a unit. So weak proportional "
        "representation gives alternative 1 at least $k$ units in $F(P')$. Let $G(P)$ be $F(P')$ without those $k$.",
        {
            _UNITS: (
                "Whatever a voter reports, her enlarged true ballot gets from $F$ the units that her true ballot gets "
                "from $G$, and also those $k$ unless she is single-minded on another alternative. " + _SAME_GAIN
            ),
            "weak-representation weak-proportional-representation": (
                "Suppose that $ell*q$ voters of $P$ are single-minded on an alternative. They stay so in $P'$, so $F$ "
                "gives it $ell$ units, and even $ell + k$ if it is alternative 1, where the new voters join them. "
                "Hence $G$ satisfies {}."
            ),
            "anonymity": _ANONYMITY,
        },
    ),
}


def inherited(reduction: Reduction, axioms: Sequence[Axiom]) -> list[str]:
    """A reason for each axiom, and one sentence for those that share it."""
    reasons = WORDINGS[reduction].reasons
    concerned = {names: [axiom for axiom in axioms if stem(axiom.name) in names.split()] for names in reasons}
    if unexplained := set(axioms).difference(*concerned.values()):
        raise LookupError(f"no proof that {reduction.name} carries {titles(unexplained)}")
    return [
        reasons[names].format(titles(some, "or" if "violat" in reasons[names] else "and"))
        for names, some in concerned.items()
        if some
    ]
