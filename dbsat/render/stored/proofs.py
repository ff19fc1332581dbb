"""The `proof` field of a certificate."""

from typing import Any

from dbsat.kernel.cells import Cell
from dbsat.kernel.certificate.types import (
    Branch,
    Case,
    Citation,
    ClausalCase,
    ClausalProof,
    Line,
    Mirror,
    Step,
    TableProof,
)
from dbsat.kernel.setting import Outcome


def proof_data(proof: TableProof | ClausalProof) -> dict[str, Any]:
    return {"profiles": proof.profiles, **(_tables(proof) if isinstance(proof, TableProof) else _clausal(proof))}


def present(fields: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value is not None}


def _outcomes(outcomes: tuple[Outcome, ...]) -> list[Any]:
    return [{"around": outcome.point} if isinstance(outcome, Cell) else outcome for outcome in outcomes]


def _tables(proof: TableProof) -> dict[str, Any]:
    lemmas = [
        {"profile": each.profile, "outcomes": _outcomes(each.outcomes), **_branch(each.proof)} for each in proof.lemmas
    ]
    return present({"lemmas": lemmas or None, **_branch(proof.root)})


def _branch(branch: Branch) -> dict[str, Any]:
    steps = {"steps": list(map(_step, branch.steps))}
    if not branch.cases:
        return {**steps, "contradiction": branch.profile}
    return {**steps, "split": branch.profile, "cases": list(map(_case, branch.cases))}


def _step(step: Step) -> dict[str, Any]:
    if isinstance(step, Citation):
        return {
            "lemma": step.lemma,
            **step.relabelling._asdict(),
            "target": step.target,
            "excludes": _outcomes(step.excludes),
        }
    link = {"axiom": step.axiom, "source": step.source, "target": step.target}
    conclusion = {"excludes": _outcomes(step.excludes), "meets": step.meets or None}
    return present({**link, "truthful": step.truthful, "alternatives": step.alternatives, **conclusion})


def _case(case: Case) -> dict[str, Any]:
    if isinstance(case.proof, Mirror):
        return {
            "outcomes": _outcomes(case.outcomes),
            "wlog": {"case": case.proof.case, **case.proof.relabelling._asdict()},
        }
    if isinstance(case.proof, ClausalCase):
        return {
            "outcomes": _outcomes(case.outcomes),
            "about": case.proof.profiles,
            "drup": list(map(_line, case.proof.lines)),
        }
    return {"outcomes": _outcomes(case.outcomes), **_branch(case.proof)}


def _clausal(proof: ClausalProof) -> dict[str, Any]:
    wlog = {"leaders": proof.leaders, "relabellings": [each._asdict() for each in proof.relabellings]}
    return present({"wlog": wlog if proof.relabellings else None, "drup": list(map(_line, proof.lines))})


def _line(line: Line) -> str:
    return " ".join(map(str, (*line.literals, 0, *line.hints, 0)))
