"""AV, PAV and equal shares at real sizes, against their definitions and against abcvoting; and head counts."""

from fractions import Fraction

import pytest
from exports import random_votes

import dbsat
from dbsat import InputError, PhantomSystem
from dbsat.kernel.axioms.representation import EJR_PLUS
from dbsat.kernel.models import BUDGET, COMMITTEE, PARTY
from dbsat.mechanisms import equal_shares, pav
from dbsat.mechanisms.registry import BUILT_IN, find
from dbsat.mechanisms.thiele import AV, PAV
from dbsat.mechanisms.votes import Approvals, Votes

MODELS = pytest.mark.parametrize("model", [BUDGET, COMMITTEE, PARTY], ids=lambda model: model.name)


def translated(votes):
    """The paper's candidates, and each voter's approved ones."""
    units = [(j, h) for j in range(votes.m) for h in range(1, votes.setting.capacity + 1)]
    return units, [{c for c, (j, h) in enumerate(units) if ballot[j] >= h} for ballot in votes.profile()]


def allocation(units, committee, m):
    return tuple(sum(units[c][0] == j for c in committee) for j in range(m))


def naive_equal_shares(votes):
    units, approved = translated(votes)
    money, committee = [Fraction(votes.b, votes.n)] * votes.n, []

    def open_candidates():
        return {c: [i for i in range(votes.n) if c in approved[i]] for c in range(len(units)) if c not in committee}

    def share(group):
        sums = sorted(money[i] for i in group)
        options = (Fraction(1 - sum(sums[:k]), len(sums) - k) for k in range(len(sums)))
        return next(rho for rho in options if sum(min(rho, each) for each in sums) == 1)

    while offers := [(share(g), c, g) for c, g in open_candidates().items() if sum(money[i] for i in g) >= 1]:
        rho, c, group = min(offers)
        money = [max(0, each - rho) if i in group else each for i, each in enumerate(money)]
        committee.append(c)
    while len(committee) < votes.b:
        offers = [(Fraction(1 - sum(money[i] for i in g), len(g)), c, g) for c, g in open_candidates().items() if g]
        wait, c, group = min(offers, default=(0, min(open_candidates()), []))
        money = [0 if i in group else each + wait for i, each in enumerate(money)]
        committee.append(c)
    return allocation(units, committee, votes.m)


@MODELS
def test_equal_shares_against_its_definition(model):
    for seed in range(150):
        votes = random_votes(seed, model, most=8)
        outcome = equal_shares.equal_shares(votes)
        assert outcome == naive_equal_shares(votes), seed
        assert EJR_PLUS.holds(votes.setting, votes.profile(), outcome)


@MODELS
def test_equal_shares_against_abcvoting(model):
    abcrules = pytest.importorskip("abcvoting.abcrules")
    from abcvoting.preferences import Profile

    for seed in range(1000, 1100):
        votes = random_votes(seed, model, most=12 if model is COMMITTEE else 6)
        units, approved = translated(votes)
        profile = Profile(len(units))
        profile.add_voters(approved)
        (committee,) = abcrules.compute("equal-shares", profile, votes.b, algorithm="standard-fractions", resolute=True)
        assert equal_shares.equal_shares(votes) == allocation(units, committee, votes.m), seed


def test_equal_shares_takes_few_steps_for_a_huge_budget(monkeypatch):
    monkeypatch.setattr(equal_shares, "MAX_WORK", 1000)
    votes = Votes([(1, 0, 0), (0, 1, 0), (0, 0, 1)], 10**9, [5, 3, 2])
    assert find("equal-shares").run(votes) == [(5 * 10**8, 3 * 10**8, 2 * 10**8)]


@MODELS
@pytest.mark.parametrize("rule", [AV, PAV], ids=["av", "pav"])
def test_thiele_methods_against_trying_every_outcome(rule, model):
    for seed in range(150):
        votes = random_votes(seed, model, most=10 if model is COMMITTEE else 5)
        assert rule.elect(votes) == rule(votes.setting, votes.profile()), seed


def test_pav_with_scores_beyond_64_bits():
    assert PAV.elect(Approvals([(1, 0), (0, 1)], 60, [2, 1], PARTY)) == (40, 20)


@pytest.mark.parametrize(("module", "name"), [(pav, "pav"), (equal_shares, "equal-shares")])
def test_a_rule_gives_up_rather_than_guess(monkeypatch, module, name):
    monkeypatch.setattr(module, "MAX_WORK", 0)
    with pytest.raises(InputError, match="Lower --b"):
        dbsat.aggregate([(2, 0), (1, 1)], name)


@pytest.mark.parametrize("name", [*BUILT_IN, "average+hamilton"])
def test_head_counts_are_copies(name):
    for seed in range(20):
        votes = random_votes(seed, BUDGET)
        assert find(name).run(votes) == [find(name)(votes.profile())]


def test_only_users_mechanisms_list_the_voters():
    votes = Votes([(4, 0), (0, 4)], 4, [3 * 10**9, 10**9])
    assert {find(name).run(votes)[0] for name in ("floor-im", "average", "pav", "equal-shares")} == {(3, 1)}
    for rule in (lambda profile: profile[0], PhantomSystem(lambda n, b, k: [(0, 0), (1, b)])):
        with pytest.raises(InputError, match="add up to 4,000,000,000"):
            dbsat.mechanism(rule, name="mine").run(votes)


@MODELS
def test_equal_shares_in_an_audit(model):
    findings = dbsat.audit("equal-shares", 3, 3, 2, "ejr+,neutrality", model=model.name).findings
    assert [finding.holds for finding in findings] == [True, False]


def test_a_users_equal_shares_wins():
    mine = dbsat.mechanism(lambda profile: profile[-1], name="equal-shares")
    assert dbsat.aggregate([(2, 0), (0, 2)], "equal-shares", plugins=[mine]) == (0, 2)
