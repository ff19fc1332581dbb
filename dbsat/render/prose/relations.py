"""Any other argument: how its two profiles are related, and what an excluded outcome would mean."""

from collections.abc import Collection
from itertools import product
from typing import NamedTuple

from dbsat.kernel.allocations import Allocation
from dbsat.kernel.axioms.links import INDEPENDENCE
from dbsat.kernel.axioms.shapes import Link, LinkAxiom
from dbsat.kernel.certificate.types import Argument
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.setting import Setting
from dbsat.kernel.theory import Theory
from dbsat.render.prose.text import Place
from dbsat.render.words import moves
from dbsat.render.words.glossary import title
from dbsat.render.words.violations import gain
from dbsat.render.words.vocabulary import alternative, renaming, words
from dbsat.system.text import listing, voters

Pair = tuple[Allocation, Allocation]  # where the move or the link starts, and where it ends


class Relation(NamedTuple):
    sentence: str
    otherwise: str = ""


def relation(
    theory: Theory,
    step: Argument,
    source: Place,
    target: Place,
    left: Collection[Allocation],
    excluded: Collection[Allocation],
) -> Relation:
    setting, axiom = theory.setting, theory.axiom(step.axiom)
    recalled = f" (with {words(setting).outcome} {source.recalled})" * bool(source.recalled)
    source = source._replace(name=source.name + recalled)
    if step.alternatives:
        change = renaming(theory, Relabelling(step.alternatives, ())) or "doing nothing"
        effect = f"preserves {source.name}" if step.source == step.target else f"turns {source.name} into {target.name}"
        return Relation(f"{change} {effect}.")
    first, second = (source, target) if step.truthful == "source" else (target, source)
    pairs = [(s, t) if step.truthful == "source" else (t, s) for s, t in product(sorted(left), sorted(excluded))]
    if move := moves.move(theory, step, source.profile, target.profile):
        ballot, report = setting.show_ballot(move.ballot), setting.show_ballot(move.report or move.ballot)
        act = f"{'misreport' if axiom.built_in else 'report'} {report} in place of {ballot}"
        sentence = f"At {first.name}, voter {move.voter + 1} can {act} to reach {second.name}."
        gained = sorted({j for old, new in pairs for j in range(setting.m) if min(move.ballot[j], new[j]) > old[j]})
        prize = f"a {words(setting).unit}" + f" of {alternative(setting, min(gained, default=0))}" * (len(gained) == 1)
        if len(gained) == 1 and not setting.model.repeats:
            prize = alternative(setting, gained[0])
        return Relation(sentence, f"she would gain {prize} and lose nothing" * axiom.built_in)
    if not isinstance(axiom, LinkAxiom) or not axiom.built_in:
        return Relation(f"The axiom {title(axiom)} links {first.name} to {second.name}.")
    broken = moves.broken_links(theory, axiom, first.profile, second.profile, pairs)
    return (_independence if axiom is INDEPENDENCE else _coalition)(setting, broken, first.name, second.name)


def _independence(setting: Setting, broken: dict[Pair, Link], first: str, second: str) -> Relation:
    def witness(pair: Pair, link: Link) -> int:
        (old, new), (one, other) = pair, link
        return next(j for j in range(setting.m) if old[j] != new[j] and [p[j] for p in one] == [q[j] for q in other])

    named = listing(alternative(setting, j) for j in sorted({witness(*each) for each in broken.items()}))
    return Relation(f"The votes on {named} are the same at {first} as at {second}.")


def _coalition(setting: Setting, broken: dict[Pair, Link], first: str, second: str) -> Relation:
    acts, gains = [], set()
    for (old, new), (truthful, reports) in broken.items():
        changing = [i for i, ballot in enumerate(truthful) if ballot != reports[i]]
        acts.append(f"{voters(changing)} can misreport {listing(setting.show_ballot(reports[i]) for i in changing)}")
        i = next(i for i, ballot in enumerate(truthful) if setting.score(ballot, new) > setting.score(ballot, old))
        gains.add(f"voter {i + 1}'s {gain(setting, truthful[i], old, new)}")
    benefit = gains.pop() if len(gains) == 1 else "some voter gains"
    return Relation(
        f"At {first}, {', or '.join(dict.fromkeys(acts))} to reach {second}.", f"{benefit} at no cost to the deviators"
    )
