"""The axioms about whole mechanisms, written out literally and quantified over all ordered profiles."""

from itertools import combinations, permutations, product

from dbsat.kernel.permutations import permuted


def naive_holds(axiom, theory, table):
    setting, electorates = theory.setting, theory.electorates
    every = [p for n in electorates for p in product(setting.ballots, repeat=n)]
    f = {p: table[theory.problem.canonical(p)] for p in every}
    if axiom.built_in and axiom.name in _BY_NAME:
        return _BY_NAME[axiom.name](setting, _asked_of(axiom, theory, f))
    if axiom.shape == "outcome":
        return all(axiom.holds(setting, p, f[p]) for p in every)
    if axiom.shape == "pair":
        changes = [(p, i, q) for p in every for i in range(len(p)) for q in setting.ballots if q != p[i]]
        return all(axiom.holds(setting, p[i], q, f[p], f[(*p[:i], q, *p[i + 1 :])]) for p, i, q in changes)
    links = [(p, *others) for p in every for others in axiom.linked(setting, p) if all(q in f for q in others)]
    return all(axiom.holds(setting, link, tuple(map(f.get, link))) for link in links)


def _asked_of(axiom, theory, f):
    if axiom.shape == "existential" and theory.problem.demanded_of == "n":
        return {p: outcome for p, outcome in f.items() if len(p) == theory.problem.n}
    return f


def _electorates(f):
    return [[p for p in f if len(p) == n] for n in {len(p) for p in f}]


def _non_dictatorship(setting, f):
    best = {q: max(setting.score(q, a) for a in setting.outcomes) for q in setting.ballots}
    return all(
        any(setting.score(p[i], f[p]) < best[p[i]] for p in profiles)
        for profiles in _electorates(f)
        for i in range(len(profiles[0]))
    )


def _group_truthfulness(setting, f):
    for p in f:
        for coalition in (c for size in range(len(p)) for c in combinations(range(len(p)), size + 1)):
            for reports in product(setting.ballots, repeat=len(coalition)):
                q = tuple(dict(zip(coalition, reports, strict=True)).get(i, ballot) for i, ballot in enumerate(p))
                gains = [setting.score(p[i], f[q]) - setting.score(p[i], f[p]) for i in coalition]
                if min(gains) >= 0 and max(gains) > 0:
                    return False
    return True


def _independence(setting, f):
    return all(
        len({(tuple(q[j] for q in p), f[p][j]) for p in f}) == len({tuple(q[j] for q in p) for p in f})
        for j in range(setting.m)
    )


_BY_NAME = {
    "anonymity": lambda setting, f: all(f[p] == f[tuple(sorted(p))] for p in f),
    "neutrality": lambda setting, f: all(
        f[tuple(permuted(q, order) for q in p)] == permuted(f[p], order)
        for order in permutations(range(setting.m))
        for p in f
    ),
    "onto": lambda setting, f: all(set(map(f.get, each)) == set(setting.outcomes) for each in _electorates(f)),
    "non-dictatorship": _non_dictatorship,
    "group-truthfulness": _group_truthfulness,
    "independence": _independence,
    "participation": lambda setting, f: all(
        setting.score(p[i], f[p]) >= setting.score(p[i], f[p[:i] + p[i + 1 :]])
        for p in f
        for i in range(len(p) * (len(p) > 1))
    ),
    "reinforcement": lambda setting, f: all(f[p + q] == f[p] for p in f for q in f if p + q in f and f[p] == f[q]),
}
