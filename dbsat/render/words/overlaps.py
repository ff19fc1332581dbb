"""What profiles have in common, for the axioms that link every two of them."""

from typing import Any

from dbsat.kernel.axioms.links import INDEPENDENCE
from dbsat.kernel.axioms.shapes import LinkAxiom
from dbsat.kernel.theory import Theory
from dbsat.render.words.vocabulary import alternative


def in_common(theory: Theory, axiom: LinkAxiom, part: Any) -> str:
    """`a profile ...`, for a part as the axiom's `Overlap` names it."""
    if axiom is INDEPENDENCE:
        j, votes = part
        return f"in which {alternative(theory.setting, j)} has the votes {', '.join(map(str, votes))}"
    members, others = part
    staying = iter(theory.setting.show_profile(others).split())
    members = [False] * len(others) + [True] * members if theory.problem.anonymous else members
    return "of the form " + " ".join("*" if member else next(staying) for member in members)
