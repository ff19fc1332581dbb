"""A naive reader of prose about truthfulness. It knows the sentences, but not the code that wrote them.

What a profile gets is a set of points: one whole outcome, one point of a fine grid, or any set of whole outcomes.
"""

import re
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from operator import eq, ge, gt, le, lt

NUMBERS = {
    word: k for k, word in enumerate(["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"])
}
NEXT = {"a unit": "nothing", "a second": "at most 1", "a third": "at most 2", "a fourth": "at most 3"}
RELATIONS = {"at least": ge, "at most": le, "exactly": eq, "only": eq, "more than": gt, "less than": lt}
BOUND = rf"(?:{'|'.join(RELATIONS)}) [\w/]+(?: units?)?"
AMOUNT = rf"nothing|everything|all|{BOUND}(?: and {BOUND})?"
POINT = r"\([\d/,]+\)|\d+"
CLAIM = re.compile(
    r"(?P<noun>every voter|(?:every|some) alternative|all alternatives|voters?|alternatives?|the ballot) "
    rf"(?P<names>\d+(?:(?:, | and | or )\d+)* )?(?P<verb>gets|each get|together get) (?P<amount>{AMOUNT})"
)
ASIDE = re.compile(r" \((?:or else|for instance|dominated by) [^()]*\)| \(for instance, [^()]*\)")


def vector(written):
    return tuple(map(Fraction, written[1:-1].split(","))) if "," in written else tuple(map(int, written))


def vectors(text):
    return set(map(vector, re.findall(POINT, text)))


def shared(ballot, outcome):
    return sum(map(min, ballot, outcome))


@cache
def meets(amount, value, b):
    if amount in ("nothing", "everything", "all"):
        return value == (0 if amount == "nothing" else b)
    bounds = re.findall(rf"({'|'.join(RELATIONS)}) ([\w/]+)", amount)
    assert bounds, amount
    return all(RELATIONS[relation](value, NUMBERS[k] if k in NUMBERS else Fraction(k)) for relation, k in bounds)


def holds(clause, profile, outcome):
    """Whether a description is true of an outcome."""
    if "; and " in clause:
        return all(holds(part, profile, outcome) for part in clause.split("; and "))
    if found := re.fullmatch(r"(.*), (but|or) the outcome is (?:not )?(.*)", clause):
        listed, rest = outcome in vectors(found[3]), holds(found[1], profile, outcome)
        return rest and not listed if found[2] == "but" else rest or listed
    if found := re.fullmatch(r"(?:the outcome is|only) (not )?(.*)", clause):
        return (outcome in vectors(found[2])) != bool(found[1])
    answers = [holds(group, profile, outcome) for group in re.findall(r"\((.*?)\)", clause)]
    clause = re.sub(r"\(.*?\)", "", clause)
    joints = set(CLAIM.sub("", clause).replace(",", " ").split()) - {"either"}
    assert joints in ({"and"}, {"or"}, set()), clause
    for noun, names, verb, amount in CLAIM.findall(clause):
        if noun == "the ballot":
            values = [shared(vector(names.strip()), outcome)]
        else:
            values = [shared(p, outcome) for p in profile] if "voter" in noun else list(outcome)
            values = [values[int(name) - 1] for name in re.findall(r"\d+", names)] or values
        values = [sum(values)] if verb == "together get" else values
        each = [meets(amount, value, sum(profile[0])) for value in values]
        answers.append(any(each) if " or " in names or "some" in noun else all(each))
    return any(answers) if joints == {"or"} else all(answers)


@cache
def grid(m, b, steps):
    splits = (a for a in product(range(b * steps + 1), repeat=m - 1) if sum(a) <= b * steps)
    return [tuple(Fraction(k, steps) if k % steps else k // steps for k in (*a, b * steps - sum(a))) for a in splits]


def allowed(axiom, profile, points):
    """JR and weak representation for n = b."""
    n, b = len(profile), sum(profile[0])
    gets = {a: [shared(p, a) for p in profile] for a in points}
    if axiom == "Pareto optimality":
        best = []
        for each in sorted(set(map(tuple, gets.values())), key=sum, reverse=True):
            if not any(all(map(ge, other, each)) for other in best):
                best.append(each)
        return {a for a in points if tuple(gets[a]) in best}
    mean = tuple(Fraction(sum(votes), n) for votes in zip(*profile, strict=True))
    assert n == b or axiom not in ("JR", "weak representation")
    test = {
        "JR": lambda a: all(gets[a]),
        "weak representation": lambda a: all(shared(p, a) for p in profile if b in p),
        "fair share": lambda a: min(gets[a]) * n >= b,
        "single-minded proportionality": lambda a: a == mean or not all(b in p for p in profile),
    }[axiom]
    return set(filter(test, points))


PAYS = {
    "kelly": lambda old, new: min(new) >= max(old) and max(new) > min(old),
    "optimist": lambda old, new: max(new) > max(old),
    "pessimist": lambda old, new: min(new) > min(old),
}
GETS = rf"she gets ({AMOUNT}) from (every|some) member of F\((P\d+)\)"


class Referee:
    def __init__(self, problem, own=None):
        self.b, self.order = problem.b, sorted if problem.anonymous else list
        self.points = grid(problem.m, problem.b, 6 if problem.outcomes == "divisible" else 1)
        sizes = range(1, len(self.points) + 1) if problem.outcomes == "sets" else [1]
        self.every = {frozenset(each) for size in sizes for each in combinations(self.points, size)}
        self.own, self.pays = own, PAYS[problem.extension]
        self.profiles, self.left, self.topic, self.misreports, self.move = {}, {}, None, 0, None
        self.splits = []  # for each open split: what was known, its profile, and the choices that no case has yet

    def read(self, text):
        proof = " ".join(text.partition("Proof. ")[2].partition("\n\n")[2].partition("Verdict")[0].split())
        for name, ballots in re.findall(r"(P\d+) = ((?:\d+ ?)+)", proof):
            self.profiles[name] = [vector(ballot) for ballot in ballots.split()]
        proof = ASIDE.sub("", re.sub(r"(P\d+) = (?:\d+ )*\d+", r"\1", proof))
        proof = re.sub(r"\. (By truthfulness she|She) must not", "; she must not", proof)
        for start in ("Misreporting", "Indeed,", "So by truthfulness,"):
            proof = proof.replace(f". {start}", f"; {start.lower()}")
        closed = False
        for sentence in re.split(r"(?<=\.) ", proof):
            assert not closed or sentence.startswith("Case"), sentence
            self.sentence(re.sub(r"By truthfulness, at", "At", sentence).replace(" by truthfulness", "")[:-1])
            if closed := sentence.endswith("a contradiction."):
                assert not self.at(self.topic)
        assert closed and not any(rest for _, _, rest in self.splits)

    def at(self, name):
        return self.left.get(name, self.every)

    def where(self, test, quantifier=all):
        passing = set(filter(test, self.points))
        return {choice for choice in self.every if quantifier(a in passing for a in choice)}

    def described(self, claim):
        """The profile that a claim is about, and the choices of which it is true."""
        name = (re.findall(r"P\d+", claim) or [self.topic])[0]
        if found := re.fullmatch(r"(?:[Ee]very member of )?F\(P\d+\) (=|is|contains) ([^a].*)", claim):
            return name, self.where(vectors(found[2]).__contains__, any if found[1] == "contains" else all)
        clause = re.sub(r"^at p\d+, | at p\d+$|^in every member of \S+ |^.* a member where ", "", claim.lower())
        clause, which = re.fullmatch(r"(.*?)(?: from (some|every) member .*)?", clause).groups()
        some = "a member where" in claim or which == "some"
        return name, self.where(lambda a: holds(clause, self.profiles[name], a), any if some else all)

    def follows(self, claim):
        name, choices = self.described(claim)
        assert self.at(name) <= choices, claim

    def recalled(self, claim):
        """It was known before the last step, which has left nothing."""
        name, choices = self.described(claim)
        assert self.before.get(name, self.every) <= choices, claim

    def gets(self, ballot, amount, quantifier=all):
        return self.where(lambda a: meets(amount, shared(vector(ballot), a), self.b), quantifier)

    def allowed(self, axiom, profile):
        if not self.own or axiom != self.own.name:
            return allowed(axiom, profile, self.points)
        orders = list(permutations(profile)) if self.order is sorted else [tuple(profile)]
        return {a for a in self.points if all(self.own(each, a) for each in orders)}

    def demands(self, name, reasons):
        for axiom, clause in re.findall(
            r"[Bb]y ([A-Za-z -]+?),? ((?:every|either|the|only|\(|voter|alt).*?)(?=; by |$)", reasons
        ):
            said = self.where(lambda a, clause=clause: holds(clause, self.profiles[name], a))
            admissible = self.where(self.allowed(axiom, self.profiles[name]).__contains__)
            assert admissible & (self.at(name) if clause.startswith("only") else self.every) <= said, reasons
            self.left[name] = self.at(name) & said

    def misreport(self, name, voter, ballot, report, other):
        changed = list(self.profiles[name])
        assert changed[int(voter) - 1] == vector(ballot)
        changed[int(voter) - 1] = vector(report)
        assert self.order(changed) == self.profiles[other]
        self.misreports, self.move = self.misreports + 1, (name, ballot, other)

    def deduce(self, premises, target, conclusion):
        """The premises must be known, and must be enough for the last misreport to pay unless the conclusion holds."""
        (name, ballot, other), self.before = self.move, dict(self.left)
        given = {name: self.every, other: self.every}
        for each, choices in premises:
            assert self.at(each) <= choices
            given[each] = given[each] & choices
        given[target] = given[target] - conclusion
        old, new = (
            {frozenset(shared(vector(ballot), a) for a in choice) for choice in given[k]} for k in (name, other)
        )
        assert all(self.pays(*pair) for pair in product(old, new))
        self.left[target], self.topic = self.at(target) & conclusion, target

    def sentence(self, text):
        def like(pattern):
            return re.fullmatch(pattern, text)

        if found := like(r"(?:Now consider|Consider|Return to) (P\d+)"):
            self.topic = found[1]
        elif found := like(r"By symmetry, we may assume that (.*); indeed, (.*)"):
            self.topic, assumed = self.described(found[1])
            self.left[self.topic] = self.at(self.topic) - (self.mirrored(found[2], assumed) - assumed)
            assert self.at(self.topic) <= assumed
        elif found := like(r"(By .*?)(?:, so (.*))?"):
            self.demands(self.topic, found[1])
            if found[2]:
                self.follows(found[2])
        elif found := like(r"At (P\d+), (by .*)"):
            self.topic = found[1]
            self.demands(*found.groups())
        elif found := like(r"But (by .*) at (P\d+), a contradiction"):
            self.demands(found[2], found[1])
        elif found := like(r"But we (?:saw|know) that (.*?), (?:which gives|and no such|a contradiction).*"):
            self.recalled(found[1])
        elif found := like(r"(?:Hence|Together with the above,|Recall that|We know that|So) (.*)"):
            self.follows(found[1])
        elif found := like(
            r"(?:At (P\d+)(?:, whose .*?)?,|There) voter (\d+) gets (.*) of her ballot (\d+); "
            r"misreporting (\d+) leads to (P\d+), where she must not gain(?:, and so still gets)? (.*)"
        ):
            name, voter, amount, ballot, report, other, most = found.groups(self.topic)
            self.misreport(name, voter, ballot, report, other)
            self.deduce([(name, self.gets(ballot, amount))], other, self.gets(ballot, NEXT.get(most, most)))
        elif found := like(
            r"At (P\d+), voter (\d+) gets (.*) of her ballot (\d+), or she would gain by misreporting (\d+) "
            r"to reach (P\d+), where .*(?:gives her|she gets) (.*)"
        ):
            name, voter, amount, ballot, report, other, there = found.groups()
            self.misreport(name, voter, ballot, report, other)
            there = f"exactly {there}" if there in NUMBERS else there
            self.deduce([(other, self.gets(ballot, there))], name, self.gets(ballot, amount))
        elif found := like(
            r"At (P\d+), voter (\d+) could misreport (\d+) and reach ([\d ]+), where (by .*); she must not gain by "
            r"that, so at \1 she gets (.*) of her ballot (\d+)"
        ):
            name, voter, report, other, demand, amount, ballot = found.groups()
            self.profiles[other], self.left[other] = list(map(vector, other.split())), self.every
            self.misreport(name, voter, ballot, report, other)
            self.demands(other, demand)
            self.deduce([(other, self.at(other))], name, self.gets(ballot, amount))
        elif found := like(r"At (P\d+), voter (\d+) can misreport (\d+) for her ballot (\d+) to reach (P\d+)"):
            self.misreport(found[1], found[2], found[4], found[3], found[5])
        elif facts := re.findall(GETS, text.replace("She", "she")):
            *premises, conclusion = [
                (name, self.gets(self.move[1], amount, any if which == "some" else all))
                for amount, which, name in facts
            ]
            self.deduce(premises, *conclusion)
        elif found := like(r"We distinguish \w+ cases for F\((P\d+)\).*"):
            self.splits.append((dict(self.left), found[1], set(self.at(found[1]))))
        elif found := like(r"Case ([\d.]+): (.*)"):
            while len(self.splits) > found[1].count(".") + 1:
                assert not self.splits.pop()[2]
            known, self.topic, rest = self.splits[-1]
            name, self.assumed = self.described(found[2])
            self.left = {**known, name: rest & self.assumed}
            rest -= self.assumed
        elif found := like(r"Other cases turn into this one: (.*)"):
            known, name, rest = self.splits[-1]
            rest -= self.mirrored(found[1], self.assumed, known.get(name, self.every))
        else:
            assert like(r"(This|Each change) preserves .*|.*a contradiction"), text

    def mirrored(self, ways, assumed, among=None):
        """The choices that the changes turn into assumed ones."""
        profile, covered = self.profiles[self.topic], set()
        for way in ways.split("; "):
            claim, change = re.fullmatch(r"if (.*?), ((?:swap|rename) .*)", way).groups()
            moves = {"alternatives": {}, "voters": {}}
            for nouns, names in re.findall(r"(alternatives|voters) (\d(?:(?:, | and | as )\d)*)", change):
                places = [int(name) - 1 for name in re.findall(r"\d", names)]
                half = len(places) // 2
                old, new = (places, places[::-1]) if " and " in names else (places[:half], places[half:])
                moves[nouns] = dict(zip(new, old, strict=True))

            def image(items, nouns="alternatives", moves=moves):
                return tuple(items[moves[nouns].get(k, k)] for k in range(len(items)))

            assert self.order(image(list(map(image, profile)), "voters")) == profile, way
            choices = self.described(claim)[1] & (among or self.at(self.topic))
            assert {frozenset(map(image, choice)) for choice in choices} <= assumed, way
            covered |= choices
        return covered
