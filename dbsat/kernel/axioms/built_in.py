"""The built-in definitions, by the one name that a certificate gives each."""

import re

from dbsat.kernel.axioms import consensus, incentives, links, representation, shares, structure
from dbsat.kernel.axioms.shapes import Axiom, ExistentialAxiom, LinkAxiom, OutcomeAxiom, PairAxiom
from dbsat.kernel.definitions import send_by_name
from dbsat.kernel.preferences import UTILITIES, Restriction, Utility, support_up_to

AXIOMS: dict[str, Axiom] = {
    axiom.name: axiom
    for axiom in (
        structure.ANONYMITY,
        structure.NEUTRALITY,
        incentives.TRUTHFULNESS,
        incentives.truthfulness_up_to(1),
        incentives.SUBSET_TRUTHFULNESS,
        incentives.DROPPING_TRUTHFULNESS,
        incentives.WEAK_DROPPING_TRUTHFULNESS,
        incentives.MONOTONICITY,
        representation.PARTY_LIST_PROPORTIONALITY,
        representation.WEAK_REPRESENTATION,
        representation.WEAK_PROPORTIONAL_REPRESENTATION,
        representation.JR,
        representation.PJR,
        representation.EJR,
        representation.EJR_PLUS,
        representation.CORE,
        shares.POSITIVE_SHARE,
        shares.FAIR_SHARE,
        consensus.QUOTA,
        consensus.SINGLE_MINDED_PROPORTIONALITY,
        consensus.RANGE_RESPECT,
        consensus.WEAK_EFFICIENCY,
        consensus.PARETO,
        consensus.UNANIMITY,
        structure.ONTO,
        structure.NON_DICTATORSHIP,
        links.GROUP_TRUTHFULNESS,
        links.INDEPENDENCE,
        links.PARTICIPATION,
        links.REINFORCEMENT,
    )
}
_PARAMETER = re.compile(r":([1-9][0-9]{0,3})\Z")


def stem(name: str) -> str:
    """`truthfulness:K` for `truthfulness:2`."""
    return _PARAMETER.sub(":K", name)


def _parameter(name: str, pattern: str) -> int | None:
    found = _PARAMETER.search(name)
    return int(found[1]) if found and stem(name) == pattern else None


def built_in_axiom(name: str) -> Axiom | None:
    k = _parameter(name, "truthfulness:K")
    return incentives.truthfulness_up_to(k) if k else AXIOMS.get(name)


def built_in_restriction(name: str) -> Restriction | None:
    k = _parameter(name, "support:K")
    return support_up_to(k) if k else None


def built_in_utility(name: str) -> Utility | None:
    return UTILITIES.get(name)


send_by_name(built_in_axiom, Axiom, OutcomeAxiom, PairAxiom, LinkAxiom, ExistentialAxiom)
send_by_name(built_in_restriction, Restriction)
send_by_name(built_in_utility, Utility)
