"""A certificate as JSON, in the earliest format that can hold it."""

from collections.abc import Iterable
from typing import Any

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import (
    FORMAT,
    Branch,
    Case,
    Certificate,
    Citation,
    ClausalCase,
    ClausalProof,
    Lift,
    Line,
    Mirror,
    Step,
    TableProof,
    Witness,
)
from dbsat.kernel.problem import Problem
from dbsat.library import names
from dbsat.system.prettyjson import pretty


def to_json(certificate: Certificate) -> str:
    first, proof = fits_format_1(certificate), certificate.proof
    data: dict[str, Any] = {
        "format": 1 if first else FORMAT,
        "problem": problem_data(certificate.problem),
        "verdict": certificate.verdict,
        "stats": certificate.stats,
        "credit": certificate.credit or None,
        "note": certificate.note or None,
    }
    if not first:
        data["problem"] = problem_data(certificate.problem, in_full=True)
        data["fingerprint"] = certificate.fingerprint or None
        data["lift"] = certificate.lift and lift_data(certificate.lift)
    if proof:
        data["proof"] = {
            "profiles": proof.profiles,
            **(_tables(proof) if isinstance(proof, TableProof) else _clausal(proof)),
        }
    if certificate.mechanism:
        data["mechanism"] = _mechanism(certificate.mechanism)
    return pretty(_present(data))


def problem_fits_format_1(problem: Problem) -> bool:
    later = [name for name in problem.axioms if names.built_in(name) and not names.reserved(name)]
    plain = Problem(problem.n, problem.m, problem.b, problem.axioms, problem.grid, custom=problem.custom)
    return problem == plain and set(later) <= set(problem.custom)


def fits_format_1(certificate: Certificate) -> bool:
    later_steps = isinstance(certificate.proof, TableProof) and not certificate.proof.plain
    return problem_fits_format_1(certificate.problem) and not certificate.lift and not later_steps


def problem_data(problem: Problem, in_full: bool = False) -> dict[str, Any]:
    """`in_full` is for format 2: it names the setting even where that is the paper's."""
    data = {"n": problem.n, "m": problem.m, "b": problem.b, "axioms": list(problem.axioms)}
    full = {"model": problem.model, "utility": problem.utility, "custom": problem.custom or None} if in_full else {}
    claims = {"violating": problem.violating, "assume": _rows(problem.assume), "differing": _rows(problem.differing)}
    return _present(
        {**data, **full, **problem.setting_options, **{key: value or None for key, value in claims.items()}}
    )


def lift_data(lift: Lift) -> dict[str, Any]:
    steps = zip(lift.family.reductions, lift.amounts, strict=True)
    return {
        "base": {**lift.family.base._asdict(), "axioms": lift.axioms, "sink": lift.sink},
        "reductions": [{"name": reduction.name, "amount": amount} for reduction, amount in steps],
    }


def _present(fields: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value is not None}


def _rows(rows: Iterable[tuple[Profile, Allocation]]) -> list[dict[str, Any]]:
    return [{"profile": profile, "outcome": outcome} for profile, outcome in rows]


def _tables(proof: TableProof) -> dict[str, Any]:
    lemmas = [{"profile": each.profile, "outcomes": each.outcomes, **_branch(each.proof)} for each in proof.lemmas]
    return _present({"lemmas": lemmas or None, **_branch(proof.root)})


def _branch(branch: Branch) -> dict[str, Any]:
    steps = {"steps": list(map(_step, branch.steps))}
    if not branch.cases:
        return {**steps, "contradiction": branch.profile}
    return {**steps, "split": branch.profile, "cases": list(map(_case, branch.cases))}


def _step(step: Step) -> dict[str, Any]:
    if isinstance(step, Citation):
        return {"lemma": step.lemma, **step.relabelling._asdict(), "target": step.target, "excludes": step.excludes}
    link = {"axiom": step.axiom, "source": step.source, "target": step.target}
    return _present({**link, "truthful": step.truthful, "alternatives": step.alternatives, "excludes": step.excludes})


def _case(case: Case) -> dict[str, Any]:
    if isinstance(case.proof, Mirror):
        return {"outcomes": case.outcomes, "wlog": {"case": case.proof.case, **case.proof.relabelling._asdict()}}
    if isinstance(case.proof, ClausalCase):
        return {"outcomes": case.outcomes, "about": case.proof.profiles, "drup": list(map(_line, case.proof.lines))}
    return {"outcomes": case.outcomes, **_branch(case.proof)}


def _clausal(proof: ClausalProof) -> dict[str, Any]:
    wlog = {"leaders": proof.leaders, "relabellings": [each._asdict() for each in proof.relabellings]}
    return _present({"wlog": wlog if proof.relabellings else None, "drup": list(map(_line, proof.lines))})


def _line(line: Line) -> str:
    return " ".join(map(str, (*line.literals, 0, *line.hints, 0)))


def _mechanism(witness: Witness) -> dict[str, Any]:
    rows = None if witness.table is None else _rows(witness.table)
    return _present({"name": witness.name, "table": rows, "outcomes": witness.outcomes})
