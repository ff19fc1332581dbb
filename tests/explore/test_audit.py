import pytest
from helpers import DATA, PLUGIN, theory
from naive import naive_holds

import dbsat
from dbsat.kernel.axioms.built_in import AXIOMS


def test_floor_im_passes_truthfulness_and_quota(cli):
    out = cli("audit --mechanism floor-im --n 3 --m 4 --b 3 --axioms anonymity,truthfulness,quota").out
    assert out.count("holds (exhaustive") == 3


@pytest.mark.parametrize("how", [{}, {"samples": 3000}])
def test_a_witness_of_manipulation_is_real(how):
    name = "independent-markets+hamilton"
    (finding,) = dbsat.audit(name, 3, 4, 3, "truthfulness", **how).findings
    assert finding.holds is False and finding.exhaustive == (not how)
    facts, profile = finding.facts, list(finding.facts["profile"])
    ballot, outcome = profile[facts["voter"] - 1], dbsat.aggregate(profile, name)
    profile[facts["voter"] - 1] = facts["report"]
    distances = dbsat.distance(ballot, outcome), dbsat.distance(ballot, dbsat.aggregate(profile, name))
    assert distances[0] > distances[1] and "her distance falls from {} to {}".format(*distances) in finding.witness


def test_a_violation_exits_with_1_and_names_the_group(cli):
    assert "is unrepresented" in " ".join(
        cli("audit --mechanism floor-im --n 3 --m 4 --b 3 --axioms jr", code=1).out.split()
    )


@pytest.mark.parametrize("how", ["", "--samples 300"])
def test_a_plug_in_mechanism(cli, how):
    line = f"audit --mechanism first-voter --n 2 --m 3 --b 2 --format json {how}"
    line += " --axioms anonymity,truthfulness,neutrality,onto,non-dictatorship,fair-share"
    holds = [finding["holds"] for finding in cli(line, "--plugin", PLUGIN, code=1).json()["findings"]]
    assert holds == [False, True, True, True, None if how else False, False]


def test_large_sizes_are_sampled_and_say_so(cli):
    out = cli(
        "audit --mechanism floor-im --n 20 --m 10 --b 20 --axioms truthfulness,quota,neutrality --samples 50", code=1
    ).out
    assert "truthfulness: no violation found (50 sampled profiles, seed 0)" in out and "neutrality: VIOLATED" in out


def test_the_table_of_a_certificate(cli):
    path = DATA / "format1" / "table.json"
    assert cli("audit --format json --mechanism", path).json()["passed"]
    assert "Reordering the alternatives" in " ".join(
        cli("audit --axioms neutrality --mechanism", path, code=1).out.split()
    )
    assert "is about n = 2" in cli("audit --n 3 --mechanism", path, code=2).err
    assert "no mechanism" in cli("audit --mechanism", DATA / "format1" / "wlog.json", code=2).err


def test_rounding_ballots_is_manipulable_on_a_grid():
    assert not dbsat.audit("floor-im", 2, 3, 2, "truthfulness", grid=3).passed


@pytest.mark.parametrize("name", ["floor-im", "floor-util", "average+hamilton"])
def test_link_axioms_are_audited_as_they_are_defined(name):
    names = ["group-truthfulness", "independence", "participation", "reinforcement"]
    exhaustive, sampled = (dbsat.audit(name, 3, 3, 2, names, **how).findings for how in ({}, {"samples": 500}))
    for finding, by_samples in zip(exhaustive, sampled, strict=True):
        problem = theory(3, 3, 2, finding.axiom)
        table = {profile: dbsat.aggregate(profile, name) for profile in problem.profiles()}
        assert finding.exhaustive and finding.holds == naive_holds(problem.axioms[0], problem, table)
        assert bool(finding.witness) != finding.holds and by_samples.holds >= finding.holds
    assert not all(finding.holds for finding in sampled)


def test_all_axioms_at_the_papers_size(cli):
    findings = cli("audit --mechanism floor-util --n 3 --m 4 --b 3 --axioms all --format json", code=1).json()[
        "findings"
    ]
    assert [finding["axiom"] for finding in findings] == [name for name in AXIOMS if name != "dropping-truthfulness"]
    assert all(finding["exhaustive"] for finding in findings)


def test_a_table_for_n_voters_leaves_participation_undecided():
    result = dbsat.prove(2, 3, 2, "anonymity,truthfulness,jr")
    assert [finding.holds for finding in dbsat.audit(result, axioms="jr,participation").findings] == [True, None]
