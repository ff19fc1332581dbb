"""JSON to a certificate. This checks its form alone; whether it is true is the checker's job."""

import re
from fractions import Fraction
from typing import Any

from dbsat.kernel.allocations import Allocation, Profile, exact
from dbsat.kernel.certificate.strictjson import (
    array,
    integer,
    integers,
    mismatch,
    parse,
    record,
    require_known_format,
    string,
)
from dbsat.kernel.certificate.types import (
    FORMAT,
    MAX_DEPTH,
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
from dbsat.kernel.errors import InputError
from dbsat.kernel.permutations import Relabelling
from dbsat.kernel.problem import Problem
from dbsat.system.files import PathLike, read_text

MAX_MEGABYTES = 200
_FRACTION = re.compile(r"[0-9]{1,6}/[1-9][0-9]{0,5}")
_LEMMA = re.compile(r"((?:-?[1-9][0-9]{0,8} )*)0 ((?:[1-9][0-9]{0,8} )*)0")


def read(path: PathLike) -> Certificate:
    return from_json(read_text(path, MAX_MEGABYTES), str(path))


def from_json(text: str, name: str = "the certificate") -> Certificate:
    data = parse(text, name)
    require_known_format(data, FORMAT, name)
    try:
        return _certificate(data)
    except InputError as error:
        raise InputError(
            f"{name} is not a certificate: {str(error).rstrip('.')}. `dbsat prove -o FILE.json` writes one."
        ) from error


def _certificate(value: Any) -> Certificate:
    optional = ["proof", "mechanism", "stats", "credit", "note"]
    data = record(value, "it", ["format", "problem", "verdict"], optional)
    if integer(data["format"], "format") != FORMAT:
        raise mismatch(data["format"], "format", str(FORMAT))
    if data["verdict"] not in ("impossible", "possible", "unknown"):
        raise mismatch(data["verdict"], "verdict", "impossible, possible or unknown")
    stats = None
    if "stats" in data:
        counts = record(data["stats"], "stats", [], ["profiles", "arguments", "cases", "wlog", "lemmas"])
        stats = {key: integer(count, f"stats.{key}") for key, count in counts.items()}
    return Certificate(
        problem=read_problem(data["problem"]),
        verdict=data["verdict"],
        proof=_proof(data["proof"]) if "proof" in data else None,
        mechanism=_mechanism(data["mechanism"]) if "mechanism" in data else None,
        stats=stats,
        credit=string(data.get("credit", ""), "credit"),
        note=string(data.get("note", ""), "note"),
    )


def read_problem(value: Any) -> Problem:
    data = record(value, "problem", ["n", "m", "b", "axioms"], ["grid"])
    axioms = tuple(string(name, "problem.axioms") for name in array(data["axioms"], "problem.axioms"))
    return Problem(data["n"], data["m"], data["b"], axioms, data.get("grid", 1))


def _profile(value: Any, where: str) -> Profile:
    def amount(item: Any) -> int | Fraction:
        return exact(Fraction(item)) if isinstance(item, str) and _FRACTION.fullmatch(item) else integer(item, where)

    return tuple([tuple(map(amount, array(ballot, where))) for ballot in array(value, where)])


def _outcomes(value: Any, where: str) -> tuple[Allocation, ...]:
    return tuple(integers(outcome, where) for outcome in array(value, where))


def _proof(value: Any) -> TableProof | ClausalProof:
    data = record(value, "proof", ["profiles"], ["drup", "wlog", "steps", "contradiction", "split", "cases"])
    profiles = tuple(_profile(item, "proof.profiles") for item in array(data["profiles"], "proof.profiles"))
    if "drup" in data:
        return _clausal(profiles, record(data, "a clausal proof", ["profiles", "drup"], ["wlog"]))
    return TableProof(profiles, _branch(data, "proof", "profiles", 0))


def _clausal(profiles: tuple[Profile, ...], data: dict[str, Any]) -> ClausalProof:
    at = "proof.wlog"
    wlog = record(data.get("wlog", {"leaders": [], "relabellings": []}), at, ["leaders", "relabellings"])
    return ClausalProof(
        profiles,
        tuple(map(_lemma, array(data["drup"], "proof.drup"))),
        tuple(_relabelling(record(item, at, Relabelling._fields), at) for item in array(wlog["relabellings"], at)),
        integers(wlog["leaders"], at),
    )


def _relabelling(data: dict[str, Any], where: str) -> Relabelling:
    return Relabelling(integers(data["alternatives"], where), integers(data["voters"], where))


def _lemma(line: Any) -> Lemma:
    if not (parts := _LEMMA.fullmatch(string(line, "proof.drup"))):
        raise mismatch(line, "proof.drup", "literals, 0, hints and 0")
    return Lemma(tuple(map(int, parts[1].split())), tuple(map(int, parts[2].split())))


def _branch(value: Any, where: str, extra: str, depth: int) -> Branch:
    if depth > MAX_DEPTH:
        raise InputError(f"its cases are nested more than {MAX_DEPTH} deep")
    ending = ["split", "cases"] if isinstance(value, dict) and "split" in value else ["contradiction"]
    data = record(value, where, [extra, "steps", *ending])
    steps = array(data["steps"], f"{where}.steps")
    cases = array(data.get("cases", []), f"{where}.cases")
    return Branch(
        tuple(_argument(step, f"{where}.steps[{k}]") for k, step in enumerate(steps)),
        integer(data[ending[0]], f"{where}.{ending[0]}"),
        tuple(_case(case, f"{where}.cases[{k}]", depth + 1) for k, case in enumerate(cases)),
    )


def _argument(value: Any, where: str) -> Argument:
    detail = "alternatives" if isinstance(value, dict) and "alternatives" in value else "truthful"
    data = record(value, where, ["axiom", "source", "target", "excludes", detail])
    if data.get("truthful", "source") not in ("source", "target"):
        raise mismatch(data["truthful"], f"{where}.truthful", "'source' or 'target'")
    return Argument(
        axiom=string(data["axiom"], f"{where}.axiom"),
        source=integer(data["source"], f"{where}.source"),
        target=integer(data["target"], f"{where}.target"),
        excludes=_outcomes(data["excludes"], f"{where}.excludes"),
        truthful=data.get("truthful"),
        alternatives=integers(data[detail], f"{where}.{detail}") if detail == "alternatives" else None,
    )


def _case(value: Any, where: str, depth: int) -> Case:
    proof: Branch | Mirror
    if isinstance(value, dict) and "wlog" in value:
        at = f"{where}.wlog"
        data = record(record(value, where, ["outcomes", "wlog"])["wlog"], at, ["case", "alternatives", "voters"])
        proof = Mirror(integer(data["case"], at), _relabelling(data, at))
    else:
        proof = _branch(value, where, "outcomes", depth)
    return Case(_outcomes(value["outcomes"], f"{where}.outcomes"), proof)


def _mechanism(value: Any) -> Witness:
    def row(item: Any, where: str) -> tuple[Profile, Allocation]:
        fields = record(item, where, ["profile", "outcome"])
        return _profile(fields["profile"], where), integers(fields["outcome"], where)

    data = record(value, "mechanism", [], ["name", "table", "outcomes"])
    rows = array(data.get("table", []), "mechanism.table")
    return Witness(
        name=string(data["name"], "mechanism.name") if "name" in data else None,
        table=[row(item, f"mechanism.table[{k}]") for k, item in enumerate(rows)] if "table" in data else None,
        outcomes=integers(data["outcomes"], "mechanism.outcomes") if "outcomes" in data else None,
    )
