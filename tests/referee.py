"""A naive reader of prose about JR and truthfulness. It knows the sentences, but not the code that wrote them."""

import re
from itertools import product

NUMBERS = {
    word: k for k, word in enumerate(["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"])
}
NEXT = {"a unit": 0, "a second": 1, "a third": 2, "a fourth": 3}


def vector(digits):
    return tuple(map(int, digits))


def shared(ballot, outcome):
    return sum(map(min, ballot, outcome))


def meets(amount, value):
    if amount == "nothing":
        return value == 0
    if " and " in amount:
        return all(meets(each, value) for each in amount.split(" and "))
    relation, count = re.fullmatch(r"(at least|at most|exactly|only) (\w+) units?", amount).groups()
    k = NUMBERS[count]
    return value >= k if relation == "at least" else value <= k if relation == "at most" else value == k


CLAIM = re.compile(
    r"(?P<noun>every voter|(?:every|some) alternative|all alternatives|voters?|alternatives?) "
    r"(?P<names>\d+(?:(?:, | and | or )\d+)* )?(?P<verb>gets|each get|together get) "
    r"(?P<amount>nothing|(?:at least|at most|exactly) \w+ units?(?: and at most \w+ units?)?)"
)


def holds(clause, profile, outcome):
    """Whether a description is true of an outcome."""
    if found := re.fullmatch(r"(.*), (but|or) the outcome is (?:not )?(.*)", clause):
        listed = outcome in map(vector, re.findall(r"\d+", found[3]))
        rest = holds(found[1], profile, outcome)
        return rest and not listed if found[2] == "but" else rest or listed
    joints = set(CLAIM.sub("", clause).replace(",", " ").split()) - {"either"}
    assert joints in ({"and"}, {"or"}, set()), clause
    answers = []
    for noun, names, verb, amount in CLAIM.findall(clause):
        values = [shared(p, outcome) for p in profile] if "voter" in noun else list(outcome)
        values = [values[int(name) - 1] for name in re.findall(r"\d+", names)] or values
        each = [meets(amount, value) for value in ([sum(values)] if verb == "together get" else values)]
        answers.append(any(each) if " or " in names or "some" in noun else all(each))
    return any(answers) if joints == {"or"} else all(answers)


class Referee:
    def __init__(self, n, m, b, anonymous):
        self.n, self.m, self.b, self.order = n, m, b, sorted if anonymous else list
        self.every = {a for a in product(range(b + 1), repeat=m) if sum(a) == b}
        self.profiles, self.left, self.topic, self.misreports = {}, {}, None, 0
        self.splits = []  # for each open split: what was known, its profile, and the outcomes that no case has yet

    def read(self, text):
        proof = " ".join(text.partition("Proof. ")[2].partition("\n\n")[2].partition("Verdict")[0].split())
        for name, ballots in re.findall(r"(P\d+) = ((?:\d+ ?)+)", proof):
            self.profiles[name] = [vector(ballot) for ballot in ballots.split()]
        proof = re.sub(r"(P\d+) = (?:\d+ )*\d+", r"\1", proof).replace(". Misreporting", "; misreporting")
        proof, closed = re.sub(r"\. (By truthfulness she|She) must not", "; she must not", proof), False
        for sentence in re.split(r"(?<=\.) ", proof.replace(". Indeed,", "; indeed,")):
            assert not closed or sentence.startswith("Case"), sentence
            self.sentence(re.sub(r"By truthfulness, at", "At", sentence).replace(" by truthfulness", "")[:-1])
            if closed := sentence.endswith("a contradiction."):
                assert not self.at(self.topic)
        assert closed and not any(rest for _, _, rest in self.splits)

    def at(self, name):
        return self.left.get(name, self.every)

    def described(self, claim):
        """The profile that a claim is about, and the outcomes of which it is true."""
        if found := re.fullmatch(r"F\((P\d+)\) (?:=|is) (.*)", claim):
            return found[1], set(map(vector, re.findall(r"\d+", found[2])))
        name = (re.findall(r"P\d+", claim) or [self.topic])[0]
        clause = re.sub(r"^at p\d+, | at p\d+$", "", claim.lower())
        return name, {a for a in self.every if holds(clause, self.profiles[name], a)}

    def follows(self, claim):
        name, outcomes = self.described(claim)
        assert self.at(name) <= outcomes, claim

    def misreport(self, name, voter, ballot, report, other):
        changed = list(self.profiles[name])
        assert changed[int(voter) - 1] == vector(ballot)
        changed[int(voter) - 1] = vector(report)
        assert self.order(changed) == self.profiles[other]
        self.misreports += 1

    def sentence(self, text):
        def like(pattern):
            return re.fullmatch(pattern, text)

        if found := like(r"(?:Now c|C)onsider (P\d+)"):
            self.topic = found[1]
        elif found := like(r"By JR, (.*?)(?:, so (.*))?"):
            profile, (_, outcomes) = self.profiles[self.topic], self.described(found[1])
            assert self.n == self.b and all(a in outcomes for a in self.every if all(shared(p, a) for p in profile))
            self.left[self.topic] = self.at(self.topic) & outcomes
            self.follows(found[2] or found[1])
        elif found := like(r"(?:Hence|Together with the above,|Recall that) (.*)"):
            self.follows(found[1])
        elif found := like(
            r"(?:At (P\d+)(?:, whose .*?)?,|There) voter (\d+) gets (.*) of her ballot (\d+); "
            r"misreporting (\d+) leads to (P\d+), where she must not gain (.*)"
        ):
            name, voter, amount, ballot, report, other, more = found.groups(self.topic)
            self.misreport(name, voter, ballot, report, other)
            gets = [shared(vector(ballot), a) for a in self.at(name)]
            assert all(meets(amount, value) and value <= NEXT[more] for value in gets), text
            self.left[other], self.topic = {a for a in self.at(other) if shared(vector(ballot), a) <= NEXT[more]}, other
        elif found := like(
            r"At (P\d+), voter (\d+) gets (.*) of her ballot (\d+), or she would gain by misreporting (\d+) "
            r"to reach (P\d+), where .* (\w+)"
        ):
            name, voter, amount, ballot, report, other, there = found.groups()
            self.misreport(name, voter, ballot, report, other)
            least = self.b if amount == "all" else next(k for k in range(self.b + 1) if meets(amount, k))
            assert all(shared(vector(ballot), a) >= NUMBERS[there] == least for a in self.at(other)), text
            self.left[name], self.topic = {a for a in self.at(name) if shared(vector(ballot), a) >= least}, name
        elif found := like(
            r"At (P\d+), voter (\d+) could misreport (\d+) and reach ([\d ]+), where by JR (.*); she must not gain by "
            r"that, so at \1 she gets (.*) of her ballot (\d+)"
        ):
            name, voter, report, other, demand, amount, ballot = found.groups()
            self.profiles[other] = profile = list(map(vector, other.split()))
            self.misreport(name, voter, ballot, report, other)
            there = {a for a in self.every if holds(demand, profile, a)}
            assert self.n == self.b and all(a in there for a in self.every if all(shared(p, a) for p in profile))
            least = self.b if amount == "all" else next(k for k in range(self.b + 1) if meets(amount, k))
            assert all(shared(vector(ballot), a) >= least for a in there), text
            self.left[name], self.topic = {a for a in self.at(name) if shared(vector(ballot), a) >= least}, name
        elif found := like(r"By symmetry, we may assume that (.*); indeed, (.*)"):
            self.topic, assumed = self.described(found[1])
            self.left[self.topic] = self.at(self.topic) - self.mirrored(found[2], assumed)
            assert self.at(self.topic) <= assumed
        elif found := like(r"We distinguish \w+ cases for F\((P\d+)\).*"):
            self.splits.append((dict(self.left), found[1], set(self.at(found[1]))))
        elif found := like(r"Case ([\d.]+): (.*)"):
            while len(self.splits) > found[1].count(".") + 1:
                assert not self.splits.pop()[2]
            (known, self.topic, rest), (name, assumed) = self.splits[-1], self.described(found[2])
            self.left = {**known, name: known.get(name, self.every) & assumed}
            rest -= assumed
        elif found := like(r"Other cases turn into this one: (.*)"):
            known, name, rest = self.splits[-1]
            rest -= self.mirrored(found[1], self.at(name), known.get(name, self.every))
        else:
            assert like(r"(This|Each change) preserves .*|.*a contradiction"), text

    def mirrored(self, ways, assumed, among=None):
        """The outcomes that the changes turn into assumed ones."""
        profile, covered = self.profiles[self.topic], set()
        for way in ways.split("; "):
            claim, change = re.fullmatch(r"if (.*?), ((?:swap|rename) .*)", way).groups()
            moves = {"alternatives": {}, "voters": {}}
            for nouns, names in re.findall(r"(alternatives|voters) (\d(?:(?:, | and | as )\d)*)", change):
                places = [int(name) - 1 for name in re.findall(r"\d", names)]
                old, new = (
                    (places, places[::-1])
                    if " and " in names
                    else zip(*zip(places, places[len(places) // 2 :], strict=False), strict=True)
                )
                moves[nouns] = dict(zip(new, old, strict=True))

            def image(items, nouns="alternatives", moves=moves):
                return tuple(items[moves[nouns].get(k, k)] for k in range(len(items)))

            assert self.order(image(list(map(image, profile)), "voters")) == profile, way
            outcomes = self.described(claim)[1] & (among or self.at(self.topic))
            assert {image(a) for a in outcomes} <= assumed, way
            covered |= outcomes
        return covered
