"""Theorems for all sizes, and proofs that are carried up from a base."""

import copy
import csv
import json
from functools import cache

import pytest
from helpers import DATA, theory

import dbsat
from dbsat import CertificateRejected, InputError
from dbsat.api.result import checked
from dbsat.kernel.certificate.reading import from_json
from dbsat.kernel.lifting.reductions import consequences

JR = "anonymity,truthfulness,jr"


@cache
def lifted(axioms, size=(3, 4, 3), **options):
    return dbsat.prove(*size, axioms, lift=True, effort=0, **options).check()


def check(data, custom=()):
    return checked(from_json(json.dumps(data)), custom)


@cache
def _stored():
    return json.loads(lifted(JR).render("json"))


def stored():
    return copy.deepcopy(_stored())


SIZES = [(n, m, b) for n in (*range(13), 3000) for m in (*range(8), 1000, 1001) for b in (*range(7), 1000)]


def test_theorem_a():
    result = lifted("truthfulness,jr")
    for n, m, b in SIZES:
        assert result.covers(n, m, b) == (b >= 3 and n > 0 and n % b == 0 and m > b)


@pytest.mark.parametrize("name", ["pjr", "ejr", "ejr+", "core"])
def test_theorem_b(name):
    result = lifted(f"anonymity,truthfulness,{name}")
    for n, m, b in SIZES:
        assert result.covers(n, m, b) == (b >= 3 and n > 0 and n % b == 0 and m >= 4)


def test_no_family_covers_a_size_known_to_be_possible():
    with open(DATA / "verdicts.csv") as stream:
        possible = [theory(*map(int, row[:3]), row[3]) for row in list(csv.reader(stream))[1:] if row[4] == "possible"]
    possible += [theory(*size, "anonymity truthfulness jr") for size in [(4, 4, 3), (5, 4, 3), (4, 4, 4), (3, 3, 3)]]
    compared = 0
    for result in (lifted("truthfulness,jr"), lifted("anonymity,truthfulness,pjr"), lifted(f"{JR},pareto", (3, 3, 3))):
        for each in possible:
            if set(result._theory.axioms) <= set(consequences(each.axioms, each.setting)):
                compared += 1
                assert not result.covers(each.problem.n, each.problem.m, each.problem.b)
    assert compared >= 4


def test_a_result_about_one_size_covers_only_that():
    result = dbsat.prove(2, 2, 2)
    assert result.covers(2, 2, 2) and not result.covers(4, 2, 2)
    with pytest.raises(InputError, match="whole number"):
        result.covers(2.5, 2, 2)


def test_a_larger_size_gets_the_family_of_the_smallest_base():
    assert lifted(JR, (6, 5, 3)).covers(3, 4, 3)


def test_it_claims_less_where_it_must_and_says_why():
    result = lifted(f"{JR},pareto", (3, 3, 3))
    assert result.covers(6, 9, 3) and not result.covers(4, 9, 4)
    assert "JR and Pareto optimality are not carried over" in result._certificate.note
    result = lifted("anonymity,independence,unanimity", (2, 3, 2))
    assert result.covers(4, 3, 2) and not result.covers(2, 4, 2)
    assert "with a sink is possible" in result._certificate.note
    result = lifted("anonymity,truthfulness,jr", (2, 4, 2), model="committee")
    assert result.covers(10, 4, 2) and not result.covers(2, 5, 2)
    result = lifted("anonymity,dropping-truthfulness,jr", model="committee")
    assert result.covers(3, 4, 3) and not result.covers(6, 4, 3)
    assert "dropping truthfulness is not carried over" in result._certificate.note
    assert lifted(JR, (3, 3, 3)).verdict == "possible" and not lifted(JR, (3, 3, 3)).covers(6, 3, 3)


def test_a_users_axiom_is_never_lifted_whatever_its_name():
    mine = dbsat.outcome_axiom(lambda p, a: len(p) > 2 or p[0] != p[1], name="weak-representation")
    result = dbsat.prove(2, 2, 2, ["truthfulness", mine], lift=True)
    assert result.verdict == "impossible" and not result.covers(4, 2, 2)
    data = stored()
    data["problem"] |= {"axioms": ["anonymity", "truthfulness", mine.name], "custom": [mine.name]}
    with pytest.raises(CertificateRejected, match="do not apply"):
        check(data, [mine])
    with pytest.raises(InputError, match="Drop --assume"):
        dbsat.prove(2, 2, 2, lift=True, assume=["02 02=20"])


@pytest.mark.parametrize(
    ("path", "value"),
    [
        *((("problem", key), value) for key, value in [("n", 4), ("n", 6), ("m", 3), ("m", 5), ("b", 2), ("b", 4)]),
        *((("lift", "base", key), value) for key, value in [("n", 1), ("n", 0), ("m", 3), ("b", 0), ("b", -3)]),
        (("problem", "axioms"), ["anonymity", "truthfulness", "quota"]),
        (("problem", "axioms"), ["anonymity", "truthfulness:1", "jr"]),
        (("problem", "axioms"), ["anonymity", "subset-truthfulness", "jr"]),
        (("problem", "axioms"), ["truthfulness", "jr"]),
        (("problem", "utility"), "l2"),
        (("problem", "model"), "party"),
        (("problem", "ballots"), "support:2"),
        (("problem", "violating"), "onto"),
        (("problem", "assume"), [{"profile": [[3, 0, 0, 0]] * 3, "outcome": [3, 0, 0, 0]}]),
        (("lift", "base", "axioms"), ["anonymity", "truthfulness", "jr"]),
        (("lift", "base", "axioms"), ["anonymity", "truthfulness", "weak-proportional-representation"]),
        (("lift", "base", "axioms"), ["anonymity", "truthfulness"]),
        (("lift", "base", "sink"), False),
        (("lift", "reductions", 0, "amount"), 2),
        (("lift", "reductions", 2, "name"), "spare-units"),
        (("lift", "reductions", 1, "name"), "copies"),
        (("verdict",), "possible"),
    ],
)
def test_a_changed_family_is_rejected(path, value):
    data = place = stored()
    del data["fingerprint"], data["stats"]
    for key in path[:-1]:
        place = place[key]
    place[path[-1]] = value
    with pytest.raises(CertificateRejected):
        check(data)


def test_a_proof_without_the_sink_or_the_lift_does_not_pass_for_a_family():
    data, plain = stored(), json.loads((DATA / "format1" / "wlog.json").read_text())
    with pytest.raises(CertificateRejected):
        check({**data, "proof": plain["proof"], "stats": plain["stats"]})
    del data["lift"]
    with pytest.raises(CertificateRejected):
        check(data)


@pytest.mark.parametrize(
    ("size", "axioms", "options"),
    [
        ((3, 5, 3), JR, {}),
        ((9, 4, 3), JR, {}),
        ((8, 6, 4), JR, {}),
        ((5, 4, 5), "anonymity,truthfulness,pjr", {}),
        ((6, 3, 3), "truthfulness,jr,pareto", {}),
        ((8, 4, 2), JR, {"model": "committee"}),
        ((8, 3, 3), "anonymity,truthfulness,pareto", {"utility": "l2"}),
    ],
)
def test_plain_prove_carries_a_base_up(size, axioms, options):
    result = dbsat.prove(*size, axioms, effort=0, **options).check()
    data = json.loads(result.render("json"))
    assert "follows from the base" in data["note"] and "lift" not in data and data["format"] == (2 if options else 1)
    assert result.covers(*size) and {(len(p), len(p[0])) for p in data["proof"]["profiles"]} == {size[:2]}


def test_users_axioms_are_asked_only_at_the_size_at_hand():
    @dbsat.outcome_axiom
    def pleased(profile, outcome):
        assert len(outcome) == 6
        return all(dbsat.utility(p, outcome) for p in profile)

    result = dbsat.prove(3, 6, 3, ["anonymity", "truthfulness", pleased], effort=0).check()
    assert "follows from the base" in result._certificate.note


def test_a_users_axiom_that_holds_only_at_the_base_refutes_nothing():
    tight = dbsat.outcome_axiom(lambda p, a: len(p) > 2 or p[0] != p[1], name="tight")
    for verdict_only in (False, True):
        assert (
            dbsat.prove(4, 2, 2, ["anonymity", "truthfulness", tight], verdict_only=verdict_only).verdict == "possible"
        )


def test_beyond_enumeration_the_lemmas_answer_or_the_refusal_stays(cli, tmp_path):
    cli("prove --n 3000 --m 1001 --b 1000 --effort 0 --expect impossible -o f.json")
    assert json.loads((tmp_path / "f.json").read_text())["problem"]["n"] == 3000
    assert cli("check f.json --format json").json()["lift"]["base"]["n"] == 3
    assert "n must be" in cli("prove --n 3001 --m 1001 --b 1000", code=2).err
    assert "too large" in cli("prove --n 20 --m 20 --b 20", code=2).err
