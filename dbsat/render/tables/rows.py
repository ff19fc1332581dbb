"""One row of a proof's table."""

from collections.abc import Collection, Sequence

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.axioms.links import GROUP_TRUTHFULNESS
from dbsat.kernel.certificate.types import Argument, Citation
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Mark
from dbsat.render.document.markup import lemma
from dbsat.render.tables.statements import Row, Statement
from dbsat.render.words import moves
from dbsat.render.words.descriptions import Describer
from dbsat.render.words.vocabulary import in_order, label

CROWDED = 24  # with as many admissible outcomes, a row describes them
_FEW = 6  # as many are listed in any case
Pieces = list[tuple[str, Mark]]


def cells(theory: Theory, row: Row) -> dict[str, str]:
    """All but the outcomes. Each ID of a misreport comes with the ballot that the voter casts there."""
    statement, setting, step = row.statement, theory.setting, row.statement.step
    found = {"ID": statement.id, "Profile": setting.show_profile(statement.profile)}
    if not (row.fresh and step and statement.previous):
        return found
    found["Last mentioned"] = statement.previous.id
    if isinstance(step, Citation):
        return found | {"Reason": lemma(step.lemma + 1) + _by(theory, step.relabelling)}
    found["Reason"] = found["Axiom"] = step.axiom
    if step.alternatives:
        found["Profile"] += _by(theory, Relabelling(step.alternatives, ()))
    elif source := statement.source:
        move = moves.move(theory, step, source.profile, statement.profile)
        first, second = (source, statement) if step.truthful == "source" else (statement, source)
        if move or theory.axiom(step.axiom) is GROUP_TRUTHFULNESS:
            found |= {"Truthful ID": first.id, "Misreport ID": second.id}
        if move:
            found["Voter"] = str(move.voter + 1)
            found["Truthful ID"] += f" {setting.show_ballot(move.ballot)}"
            found["Misreport ID"] += f" {setting.show_ballot(move.report) if move.report else 'none'}"
    return found


def _by(theory: Theory, relabelling: Relabelling) -> str:
    alternatives, voters = relabelling
    moved = [",".join(label(theory.setting, j) for j in alternatives)]
    if list(voters) != sorted(voters) and not theory.problem.anonymous:
        moved.append(",".join(str(i + 1) for i in voters))
    elif list(alternatives) == sorted(alternatives):
        return ""
    return " by " + " and ".join(f"({order})" for order in moved)


def outcomes(theory: Theory, describer: Describer, row: Row) -> Pieces:
    statement, show = row.statement, theory.setting.show
    if len(statement.admissible) < CROWDED:
        marks = dict(row.marks())
        return [(show(a), marks[a]) for a in in_order(theory.setting, marks)]
    left = _left(describer, statement)
    if not (row.fresh and statement.step and statement.previous):
        return left or _listed(describer, statement.left, "left")
    step, source = statement.step, statement.source
    move = (
        moves.move(theory, step, source.profile, statement.profile) if isinstance(step, Argument) and source else None
    )
    ballots = [move.ballot] if move else []
    clause = len(step.excludes) > _FEW and describer.clause(
        step.excludes, statement.previous.left, statement.profile, ballots
    )
    excluded = _words(f"those where {clause},") if clause else _listed(describer, sorted(step.excludes), "new")
    rest = _words(f"the other {len(statement.left)}" if statement.left else "none")
    return [*_words("excludes"), *excluded, *_words("and leaves"), *(left or rest)]


def some_outcomes(describer: Describer, profile: Profile, outcomes: Sequence[Allocation]) -> Pieces:
    """A list, unless it is long and there is a description."""
    if len(outcomes) >= CROWDED and len(outcomes) == len(describer.setting.outcomes):
        return _words(f"all {len(outcomes)}")
    clause = len(outcomes) >= CROWDED and describer.clause(outcomes, None, profile)
    return _words(f"all where {clause}") if clause else _listed(describer, outcomes, "left")


def _left(describer: Describer, statement: Statement) -> Pieces:
    """Empty if there is no short way to say it."""
    left, profile = statement.left, statement.profile
    if len(left) == len(describer.setting.outcomes):
        return _words(f"all {len(left)}")
    if len(left) > _FEW:
        if clause := describer.clause(left, None, profile):
            return _words(f"all where {clause}")
        if clause := describer.clause(left, statement.admissible, profile):
            return _words(f"the admissible ones where {clause}")
        if left == statement.admissible:
            return _words(f"all {len(left)} admissible ones")
    return _listed(describer, left, "left") if len(left) < CROWDED else []


def _listed(describer: Describer, outcomes: Collection[Allocation], mark: Mark) -> Pieces:
    return [(describer.setting.show(outcome), mark) for outcome in in_order(describer.setting, outcomes)]


def _words(text: str) -> Pieces:
    return [(word, "words") for word in text.split()]
