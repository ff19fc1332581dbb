"""From the names that people type to the one name that the kernel knows."""

from collections.abc import Iterable

from dbsat.kernel.axioms.built_in import AXIOMS, built_in_axiom, built_in_restriction, stem
from dbsat.kernel.axioms.shapes import Axiom
from dbsat.kernel.definitions import Definition
from dbsat.kernel.errors import InputError, brief
from dbsat.kernel.preferences import UTILITIES, Restriction, Utility
from dbsat.system.text import unknown_name
from dbsat.system.usercode import normal_name

# The axioms of format 1 and their synonyms. No user's axiom has ever had one of these names, and none may.
_RESERVED = {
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
# A user's axiom may have any other name, and then that name means hers.
_YIELDING = {
    "dropping-truthfulness": "dropping-strategyproofness",
    "weak-proportional-representation": "wpr",
    "group-truthfulness": "group-strategyproofness group-strategy-proofness",
    "reinforcement": "consistency",
}
SINCE_FORMAT_3 = frozenset(
    {"fair-share", "positive-share", "single-minded-proportionality", "weak-dropping-truthfulness"}
)
_MEANING = {word: name for name, synonyms in (_RESERVED | _YIELDING).items() for word in synonyms.split()}
_OR_OWN = ", or pass --plugin with your own"
_SETTING_SYNONYMS = {"abc": "committee", "party-approval": "party", "l-inf": "linf", "l-infinity": "linf"}


def built_in(name: str) -> Axiom | None:
    name = normal_name(name)
    head, colon, k = name.partition(":")
    if colon and _MEANING.get(head, head) == "truthfulness" and k != "subset":
        if not (k.isascii() and k.isdigit() and len(k) <= 4):
            raise InputError(f"{brief(name)} needs a whole number of units after the colon, as in truthfulness:1.")
        name = f"truthfulness:{int(k)}" if int(k) else "truthfulness"
    return built_in_axiom(_MEANING.get(name, name))


def reserved(name: str) -> bool:
    """Whether the name means a built-in axiom wherever it stands, and in format 1 too."""
    axiom = built_in(name)
    return axiom is not None and (axiom.name in _RESERVED or stem(axiom.name) == "truthfulness:K")


def first_format(name: str) -> int:
    """The first format in which the name can mean a built-in axiom."""
    if reserved(name):
        return 1
    return 3 if normal_name(name) in SINCE_FORMAT_3 else 2


def by_name(custom: Iterable[Definition]) -> dict[str, Axiom]:
    """Users' axioms by name. No two definitions of a kind may share one, or certificates would mislead."""
    named: dict[tuple[bool, bool, str], Definition] = {}
    for each in (each for each in custom if not each.built_in):
        taken = reserved(each.name) if isinstance(each, Axiom) else each.name in UTILITIES or each.name == "all"
        if taken or named.setdefault((isinstance(each, Axiom), isinstance(each, Utility), each.name), each) is not each:
            raise InputError(f"the name {each.name!r} is taken. Rename the function, or pass name=...")
    return {each.name: each for each in named.values() if isinstance(each, Axiom)}


def find(name: str, custom: dict[str, Axiom]) -> Axiom:
    axiom = custom.get(normal_name(name)) or built_in(name)
    if axiom is None:
        hint = "`dbsat axioms` lists them; for a plug-in's axiom, pass --plugin FILE.py."
        raise unknown_name("axiom", name, [*AXIOMS, *custom, *_MEANING], hint)
    return axiom


def utility_name(name: object, custom: Iterable[Definition]) -> str:
    return known("utility", name, [*UTILITIES, *(each.name for each in custom if isinstance(each, Utility))], _OR_OWN)


def restriction_name(name: object, custom: Iterable[Definition]) -> str | None:
    word = _word(name).replace(":-", ":")
    if name is None or word == "all":
        return None
    if word.startswith("support"):
        if built_in_restriction(word):
            return word
        if not any(each.name == word for each in custom):
            raise InputError(f"{brief(name)} needs a number of alternatives from 1 up, as in support:2.")
    own = [each.name for each in custom if isinstance(each, Restriction)]
    return known("ballot restriction", name, ["support:K", *own], _OR_OWN)


def known(kind: str, name: object, choices: Iterable[str], hint: str = "") -> str:
    word, listed = _word(name), list(choices)
    if word not in listed:
        word = _SETTING_SYNONYMS.get(word, word)
    if word not in listed:
        raise unknown_name(kind, word, listed, f"Choose from: {', '.join(listed)}{hint}.")
    return word


def _word(name: object) -> str:
    return normal_name(name.name if isinstance(name, Definition) else str(name))
