"""Implications between outcome axioms, which the checker decides by asking them."""

import json

import pytest
from helpers import SETTINGS, SIZES, random_outcome_axiom, random_setting, theory
from hypothesis import assume, given
from hypothesis import strategies as st

import dbsat
from dbsat.explore import inspection
from dbsat.kernel.checker.entailment import entailed


def only_at(profile):
    """It fails at one ordering of one profile, although it claims to be symmetric."""
    return dbsat.outcome_axiom(lambda p, a: p != tuple(profile), name="nearly", symmetric=True)


@given(st.sampled_from(SIZES), st.sampled_from([*SETTINGS, random_setting(1), random_setting(2)]), st.data())
def test_entailment_matches_asking_everything(size, options, data):
    assume(not (options.get("model") == "committee" and size[2] >= size[1]))
    bare = theory(*size, "all", **options)
    assume(bare.profile_count <= 300)
    profile = data.draw(st.lists(st.sampled_from(bare.setting.ballots), min_size=size[0], max_size=size[0]))
    axioms = st.sampled_from([*bare.outcome_axioms, random_outcome_axiom(1, 60), only_at(profile)])
    premises = data.draw(st.lists(axioms, max_size=3)) + data.draw(st.sampled_from([[], ["anonymity"]]))
    problem = theory(*size, premises, violating=data.draw(axioms), **options)
    rows = ((p, a) for p in problem.profiles() for a in problem.admissible(p))
    assert entailed(problem) == (not any(problem.objection(p, a, problem.denied) for p, a in rows))


def test_a_claim_of_symmetry_is_not_trusted():
    assert not entailed(theory(2, 3, 1, "pareto", violating=only_at([(1, 0, 0), (0, 1, 0)])))


def test_the_certificate_holds_only_where_the_implication_does(tmp_path):
    answer = dbsat.implies(3, 4, 3, "anonymity,ejr+", "jr")
    assert answer.implied and answer.vacuous is False
    assert str(answer).splitlines()[-1].startswith("Answer: implied. Checked by inspection")
    data = json.loads(answer.result.render("json"))
    assert data["format"] == 3 and data["proof"]["profiles"] == []
    (path := tmp_path / "f.json").write_text(json.dumps(data))
    assert dbsat.check(path).verdict == "impossible"
    for change in ({"axioms": ["jr"], "violating": "ejr+"}, {"violating": "truthfulness"}):
        path.write_text(json.dumps(data | {"problem": data["problem"] | change}))
        with pytest.raises(dbsat.CertificateRejected):
            dbsat.check(path)


def test_inspection_gives_the_answers_of_the_search(monkeypatch):
    never = dbsat.outcome_axiom(lambda profile, outcome: profile[0] != (0, 0, 2), name="never")
    questions = [("ejr+", "jr"), ("weak-representation", "jr"), ([never], never), ("truthfulness,pareto", "unanimity")]

    def answers():
        return [dbsat.implies(2, 3, 2, *question, effort=0) for question in questions]

    searched = answers()
    monkeypatch.setattr(inspection, "_FEW_PAIRS", 0)
    inspected = answers()
    assert [(a.implied, a.vacuous) for a in inspected] == [(a.implied, a.vacuous) for a in searched]
    assert [a.result.check().stats["profiles"] == 0 for a in inspected] == [True, False, True, True]


def test_inspection_builds_a_counterexample_and_respects_assumptions(monkeypatch):
    monkeypatch.setattr(inspection, "_FEW_PAIRS", 0)
    answer = dbsat.implies(2, 2, 2, "anonymity,jr", "pareto", assume="02 11=02")
    assert not answer and answer.result.check().outcome("11 02") == (0, 2) and "Pareto" in answer.violation
    # The one violation that inspection would pick is assumed away.
    assert dbsat.implies(1, 2, 1, "anonymity", "pareto", assume="01=01").result.check().outcome("10") == (0, 1)
