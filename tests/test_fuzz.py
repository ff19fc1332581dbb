"""Seeded damage to every kind of file that we read: our own errors are the only ones allowed."""

import json
from contextlib import suppress

import pytest
from helpers import DATA, ROOT, by_the_paper
from hypothesis import given, settings
from hypothesis import strategies as st

import dbsat
from dbsat import DbsatError, InputError
from dbsat.ballots.election import Reading
from dbsat.ballots.reading import read_ballots
from dbsat.library import problem_files
from dbsat.mechanisms.registry import find

JUNK = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-2, 5)
    | st.sampled_from([10**20, 1.5, "", "1/3", "1/0", "0 0", "source", "jr", "\ud800"]),
    lambda inner: (
        st.lists(inner, max_size=4) | st.dictionaries(st.sampled_from(["wlog", "name", "split"]), inner, max_size=2)
    ),
    max_leaves=5,
)
PIECES = [
    b"",
    b",",
    b";",
    b"\n",
    b'"',
    b"\0",
    b"\xff",
    b"-",
    b".",
    b"9" * 50,
    b"1e99",
    b"[",
    b"{",
    b"(",
    b")",
    b"=",
    b"#",
    b"0",
    b" ",
    b"\t",
    b"/",
    b"total",
    b"\xc2\xb2",
]


def places(value):
    for key in range(len(value)) if isinstance(value, list) else value if isinstance(value, dict) else ():
        yield value, key
        yield from places(value[key])


@st.composite
def damaged(draw, data):
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.integers(0, len(data)))
        data = data[:at] + draw(st.sampled_from(PIECES)) + data[at + draw(st.sampled_from((0, 0, 1, 3, 1000))) :]
    return data


@pytest.mark.parametrize("name", ["ordered", "neutrality", "clausal-wlog", "table", "outcomes", "named"])
@settings(max_examples=120)
@given(st.randoms(), JUNK)
def test_a_damaged_certificate_is_refused_or_still_true(tmp_path, name, random, junk):
    data = json.loads((DATA / "format1" / f"{name}.json").read_text())
    before = dict(data["problem"], axioms=list(data["problem"]["axioms"])), data["verdict"]
    holder, key = random.choice(list(places(random.choice([data, data["problem"], data]))))
    if random.random() < 0.3:
        del holder[key]
    else:
        holder[key] = junk
    (tmp_path / "f.json").write_text(json.dumps(data))
    with suppress(DbsatError):
        result = dbsat.check(tmp_path / "f.json")
        assert result.verdict == before[1] and result.render("markdown")
        if data["problem"] != before[0] and result._theory.profile_count < 500:
            assert by_the_paper(result._theory) == (result.verdict == "possible")


@settings(max_examples=300)
@given(damaged((ROOT / "encodings" / "dictatorship.toml").read_bytes()))
def test_a_damaged_problem_file(tmp_path, data):
    (tmp_path / "f.toml").write_bytes(data)
    with suppress(InputError):
        theory, expected = problem_files.resolve(tmp_path / "f.toml", {}, ())
        assert 1 <= theory.problem.n <= 100 and expected in (None, "impossible")


SAMPLES = [
    b"Title\nvoter;a;b;c\nAnn;1,5;1,5;\nBo;0;1;2\nCy;3;;\n",
    b"1,2,0\n0,0,3\n1,1,1\n",
    b"0003 0030 0300",
    b"(0,10,2) (12,0,0)",
    b'{"alternatives": ["a", "b"], "ballots": [[1, 2], ["1/2", 2.5]]}',
    b'[{"voter": "x", "a": 1, "b": 2}, {"a": 3}]',
    b"META\nvote_type;cumulative\nmax_sum_points;3\nPROJECTS\nproject_id;name\na;A\nb;B\nVOTES\nvoter_id;vote;points\n1;a,b;2,1\n",
]


@settings(max_examples=2500)
@given(
    st.sampled_from(SAMPLES).flatmap(damaged),
    st.sampled_from([None, "scale", "skip"]),
    st.sampled_from([None, True, False]),
)
def test_a_damaged_ballot_file(data, partial, flag):
    with suppress(InputError):
        rows, votes = read_ballots(data, "f", Reading(partial=partial, header=flag, voter_column=flag))
        allocation = find("floor-im").run(votes.rounded()[0])[0]
        assert sum(allocation) == votes.b and len(allocation) == len(rows.names)
