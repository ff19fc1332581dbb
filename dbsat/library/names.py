"""Finding an axiom by its name."""

from collections.abc import Iterable

from dbsat.kernel.axioms import consensus, incentives, representation, structure
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.errors import InputError, brief
from dbsat.system.text import unknown_name
from dbsat.system.usercode import normal_name

BUILT_IN: dict[str, Axiom] = {
    axiom.name: axiom
    for axiom in (
        structure.ANONYMITY,
        structure.NEUTRALITY,
        incentives.TRUTHFULNESS,
        incentives.truthfulness_up_to(1),
        incentives.SUBSET_TRUTHFULNESS,
        incentives.MONOTONICITY,
        representation.JR,
        representation.PJR,
        representation.EJR,
        representation.EJR_PLUS,
        representation.CORE,
        consensus.QUOTA,
        consensus.RANGE_RESPECT,
        consensus.PARETO,
        consensus.UNANIMITY,
        structure.ONTO,
        structure.NON_DICTATORSHIP,
    )
}

_SYNONYMS = {
    "anonymity": "anonymous",
    "neutrality": "neutral",
    "truthfulness": "truthful strategyproofness strategy-proofness strategyproof strategy-proof sp",
    "subset-truthfulness": "subset-strategyproofness truthfulness:subset",
    "monotonicity": "monotone monotonic",
    "jr": "justified-representation",
    "pjr": "proportional-justified-representation",
    "ejr": "extended-justified-representation",
    "ejr+": "ejr-plus ejrplus",
    "core": "core-stability",
    "quota": "quota-proportionality single-minded-quota-proportionality",
    "range-respect": "range-respecting rangerespect",
    "pareto": "pareto-optimality pareto-efficiency efficiency",
    "unanimity": "unanimous",
    "onto": "ontoness surjectivity non-imposition",
    "non-dictatorship": "nondictatorship non-dictatorial",
}
_MEANING = {synonym: name for name, synonyms in _SYNONYMS.items() for synonym in synonyms.split()}


def built_in(name: str) -> Axiom | None:
    name = normal_name(name)
    stem, colon, k = name.partition(":")
    if colon and _MEANING.get(stem, stem) == "truthfulness" and k != "subset":
        if not (k.isascii() and k.isdigit() and len(k) <= 4):
            raise InputError(f"{brief(name)} needs a whole number of units after the colon, as in truthfulness:1.")
        return incentives.truthfulness_up_to(int(k)) if int(k) else incentives.TRUTHFULNESS
    return BUILT_IN.get(_MEANING.get(name, name))


def by_name(custom: Iterable[Axiom]) -> dict[str, Axiom]:
    """Users' axioms by name. None may pose as a built-in one, or certificates would mislead."""
    named: dict[str, Axiom] = {}
    for axiom in custom:
        if not axiom.built_in and (built_in(axiom.name) or named.setdefault(axiom.name, axiom) is not axiom):
            raise InputError(f"the axiom name {axiom.name!r} is taken. Rename the function, or pass name=...")
    return named


def find(name: str, custom: dict[str, Axiom]) -> Axiom:
    axiom = built_in(name) or custom.get(normal_name(name))
    if axiom is None:
        hint = "`dbsat axioms` lists them; for a plug-in's axiom, pass --plugin FILE.py."
        raise unknown_name("axiom", name, [*BUILT_IN, *custom, *_MEANING], hint)
    return axiom
