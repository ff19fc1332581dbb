"""A certificate as JSON."""

from typing import Any

from dbsat.kernel.certificate.types import (
    FORMAT,
    Argument,
    Branch,
    Case,
    Certificate,
    ClausalProof,
    Lemma,
    Mirror,
    TableProof,
    Witness,
)
from dbsat.kernel.problem import Problem
from dbsat.system.prettyjson import pretty


def to_json(certificate: Certificate) -> str:
    data: dict[str, Any] = {
        "format": FORMAT,
        "problem": problem_data(certificate.problem),
        "verdict": certificate.verdict,
        "stats": certificate.stats,
        "credit": certificate.credit or None,
        "note": certificate.note or None,
    }
    if proof := certificate.proof:
        body = _branch(proof.root) if isinstance(proof, TableProof) else _clausal(proof)
        data["proof"] = {"profiles": proof.profiles, **body}
    if certificate.mechanism:
        data["mechanism"] = _mechanism(certificate.mechanism)
    return pretty(_present(data))


def problem_data(problem: Problem) -> dict[str, Any]:
    grid = {"grid": problem.grid} if problem.grid > 1 else {}
    return {"n": problem.n, "m": problem.m, "b": problem.b, "axioms": list(problem.axioms), **grid}


def _present(fields: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value is not None}


def _branch(branch: Branch) -> dict[str, Any]:
    steps = {"steps": list(map(_argument, branch.steps))}
    if not branch.cases:
        return {**steps, "contradiction": branch.profile}
    return {**steps, "split": branch.profile, "cases": list(map(_case, branch.cases))}


def _argument(step: Argument) -> dict[str, Any]:
    link = {"axiom": step.axiom, "source": step.source, "target": step.target}
    return _present({**link, "truthful": step.truthful, "alternatives": step.alternatives, "excludes": step.excludes})


def _case(case: Case) -> dict[str, Any]:
    if isinstance(case.proof, Mirror):
        return {"outcomes": case.outcomes, "wlog": {"case": case.proof.case, **case.proof.relabelling._asdict()}}
    return {"outcomes": case.outcomes, **_branch(case.proof)}


def _clausal(proof: ClausalProof) -> dict[str, Any]:
    wlog = {"leaders": proof.leaders, "relabellings": [each._asdict() for each in proof.relabellings]}
    return _present({"wlog": wlog if proof.relabellings else None, "drup": list(map(_lemma, proof.lemmas))})


def _lemma(lemma: Lemma) -> str:
    return " ".join(map(str, (*lemma.literals, 0, *lemma.hints, 0)))


def _mechanism(witness: Witness) -> dict[str, Any]:
    rows = None if witness.table is None else [{"profile": p, "outcome": outcome} for p, outcome in witness.table]
    return _present({"name": witness.name, "table": rows, "outcomes": witness.outcomes})
