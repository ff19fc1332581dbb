"""Ways in which a false theorem could pass for a checked one, or a checked one get lost."""

import json
import shutil
from itertools import permutations
from random import Random

import pytest
from helpers import DATA, theory

import dbsat
from dbsat import CertificateRejected, InputError, utility
from dbsat.kernel.allocations import allocations

JR = ["anonymity", "truthfulness", "jr"]
TRUTHFUL = "utility(ballot, outcome) >= utility(ballot, new_outcome)"
GAIN = ((2, 0), (1, 1), (0, 2), (2, 0))  # ballot, report, outcome and new outcome


def truthfulness(signature, body=TRUTHFUL):
    return dbsat.pair_axiom(eval(f"lambda {signature}: {body}"), name="mine")


@pytest.mark.parametrize(
    "signature",
    [
        *map(", ".join, permutations(["ballot", "report", "outcome", "new_outcome"])),
        *map(", ".join, permutations(["ballot", "outcome", "new_outcome"])),
        "*, new_outcome, ballot, outcome",
        "outcome, ballot, /, new_outcome, slack=0",
        "ballot, report, outcome, new_outcome=None",
    ],
)
def test_documented_names_bind_in_any_order(signature):
    axiom, setting = truthfulness(signature), theory(1, 2, 2, "").setting
    ballot, report, outcome, new_outcome = GAIN
    assert not axiom.holds(setting, *GAIN) and axiom.holds(setting, ballot, report, new_outcome, outcome)
    assert axiom.on_menus == ("report" not in signature)


def test_the_order_of_parameters_changes_no_verdict():
    for axiom in (truthfulness("ballot, outcome, report, new_outcome"), "truthfulness"):
        assert dbsat.prove(2, 3, 2, ["anonymity", "jr", axiom]).verdict == "possible"
    mine = dbsat.outcome_axiom(lambda outcome, profile: outcome == profile[0], name="mine")
    assert dbsat.prove(2, 2, 1, [mine]).outcome("01 10") == (0, 1)


@pytest.mark.parametrize("signature", ["p, q, a, new", "ballot, q, outcome, new", "p, a, new", "ballot, a, new, k=1"])
def test_other_names_bind_by_position(signature):
    names = signature.split(", ")
    axiom = truthfulness(
        signature, f"utility({names[0]}, {'a' if 'a' in names else 'outcome'}) >= utility({names[0]}, new)"
    )
    assert not axiom.holds(theory(1, 2, 2, "").setting, *GAIN)


@pytest.mark.parametrize(
    "signature", ["ballot, outcome, lie, new_outcome", "p, report, new", "outcome, p, new", "report, ballot, a, new"]
)
def test_a_mix_that_looks_like_a_mistake_is_refused(signature):
    with pytest.raises(InputError, match=r"\(ballot, (report, )?outcome, new_outcome\)"):
        truthfulness(signature, "True")
    with pytest.raises(InputError, match="has the parameter outcome where profile is passed"):
        dbsat.outcome_axiom(lambda outcome, p: True, name="mine")


def test_a_result_shows_what_was_checked_after_the_axiom_changes(tmp_path):
    least = [1]
    share = dbsat.outcome_axiom(lambda p, a: all(utility(q, a) >= least[0] for q in p), name="share", symmetric=True)
    result = dbsat.prove(3, 4, 3, ["anonymity", "truthfulness", share], effort=0)
    result.save(tmp_path / "f.json")
    results = result, dbsat.check(tmp_path / "f.json", plugins=[share])
    expected = [result.render(format, explain=True) for format in ("text", "latex", "html", "dot")]
    least[0] = 0
    for each in results:
        assert [each.render(format, explain=True) for format in ("text", "latex", "html", "dot")] == expected
        with pytest.raises(CertificateRejected):
            each.check()


@pytest.mark.parametrize("ending", ["json", "txt", "tex", "html", "md"])
@pytest.mark.parametrize("axioms", ["anonymity,neutrality", "anonymity"])
def test_a_bare_verdict_replaces_only_a_bare_verdict(cli, tmp_path, ending, axioms):
    path = tmp_path / f"f.{ending}"
    whole, bare = (dbsat.prove(2, 2, 1, axioms, verdict_only=flag) for flag in (False, True))
    bare.save(path)
    bare.save(path)
    whole.save(path)
    before = path.read_bytes()
    with pytest.raises(InputError, match="no proof or mechanism"):
        bare.save(path)
    if ending == "json":
        assert "left as it was" in cli(f"prove --n 2 --m 2 --b 1 --axioms {axioms} --verdict-only -o f.json").err
    assert path.read_bytes() == before


def hollow(n, m, b, axioms, profiles):
    """Each profile is looked at, and nothing is proved."""
    random = Random(0)
    listed = [sorted(random.choices(allocations(m, b), k=n)) for _ in range(profiles)]
    proof = {"profiles": listed, "steps": [], "contradiction": 0}
    return {"format": 1, "problem": {"n": n, "m": m, "b": b, "axioms": axioms}, "verdict": "impossible", "proof": proof}


def test_check_bounds_its_work_before_it_starts(tmp_path):
    path, asked = tmp_path / "f.json", []
    mine = dbsat.outcome_axiom(lambda p, a: asked.append(p) is None, name="mine")
    for data in (hollow(100, 4, 4, ["anonymity", "mine"], 1), hollow(100, 7, 6, ["core", "pjr", "ejr"], 5)):
        path.write_text(json.dumps(data))
        with pytest.raises(InputError, match="--no-work-limit"):
            dbsat.check(path, plugins=[mine])
    assert not asked
    path.write_text(json.dumps(hollow(100, 4, 20, ["pareto"], 1)))
    with pytest.raises(CertificateRejected, match="no contradiction"):
        dbsat.check(path)


def test_the_work_limit_can_be_lifted(monkeypatch):
    for name in ("_ALLOWANCE", "_FOR_EACH_LISTED"):
        monkeypatch.setattr(f"dbsat.prover.workload.{name}", 0)
    with pytest.raises(InputError, match="out of proportion"):
        dbsat.check(DATA / "format1" / "wlog.json")
    assert dbsat.check(DATA / "format1" / "wlog.json", work_limit=False).verdict == "impossible"


def test_check_takes_several_files_and_folders(cli, tmp_path):
    shutil.copytree(DATA / "format1" / "sweep", tmp_path / "out")
    good = DATA / "format1" / "wlog.json"
    assert "2 of 2 certificates are valid" in cli("check out", good).out
    (tmp_path / "bad.json").write_text(good.read_text().replace('"jr"', '"quota"'))
    report = cli("check --format json bad.json out", code=1).json()
    assert not report["valid"] and [each["valid"] for each in report["files"]] == [False, True]
    assert "valid     " in cli("check missing.json out", code=2).out


def test_a_synonym_in_a_certificate_counts_sorted_profiles(cli, tmp_path):
    text = (DATA / "format1" / "table.json").read_text()
    (tmp_path / "f.json").write_text(text.replace('"anonymity"', '"anonymous"'))
    assert "anonymity" in text and cli("check f.json").out == cli("check", DATA / "format1" / "table.json").out


@pytest.mark.parametrize("name", ["participation", "weak-representation", "wpr", "all"])
def test_a_users_axiom_keeps_a_name_that_is_now_built_in(tmp_path, name):
    never = dbsat.outcome_axiom(lambda p, a: False, name=name)
    for options, format in (({}, 1), ({"model": "party"}, 2)):
        result = dbsat.prove(2, 2, 2, name, plugins=[never], **options)
        result.save(path := tmp_path / "f.json")
        assert result.verdict == "impossible" and json.loads(path.read_text())["format"] == format
        assert dbsat.check(path, plugins=[never]).verdict == "impossible"
        with pytest.raises(InputError, match="--plugin"):
            dbsat.check(path)


def test_a_built_in_axiom_in_a_certificate_is_not_replaced_by_a_plug_in(tmp_path):
    dbsat.prove(2, 2, 2, "weak-representation").save(path := tmp_path / "f.json")
    never = dbsat.outcome_axiom(lambda p, a: False, name="weak-representation")
    assert json.loads(path.read_text())["format"] == 2 and dbsat.check(path, plugins=[never]).verdict == "possible"


def test_a_users_mechanism_keeps_a_name_that_is_now_built_in():
    mine = dbsat.mechanism(lambda profile: profile[0], name="pav")
    assert not dbsat.audit("pav", 2, 2, 2, "anonymity", plugins=[mine]).passed
    assert dbsat.audit("pav", 2, 2, 2, "anonymity").passed
