"""Tables as other programs export them: read rightly, or refused with the option that settles the doubt."""

import io
import json
import random
import shlex
from contextlib import suppress
from fractions import Fraction
from itertools import combinations

import exports
import openpyxl
import pytest
from exports import Election, written
from hypothesis import given
from hypothesis import strategies as st
from test_ballots import read

from dbsat import InputError
from dbsat.ballots.formats.delimited import lines_of
from dbsat.ballots.inference.totals import agreeing, best_part

NAMES = ["Talks", "Posters", "Hike"]
PROFILE = ((6, 4, 0), (2, 3, 5), (7, 0, 3))
ROWS = ["6,4,0", "2,3,5", "7,0,3"]


def table(header, *rows):
    """Each `{}` stands for the next ballot."""
    return "\n".join([header, *rows]).format(*ROWS)


def settled(text, options, alternatives=exports.ALTERNATIVES):
    """The reading, after answering each question as one who knows the file would."""
    answers = {}
    while True:
        try:
            return read(text, **answers)
        except InputError as error:
            message = str(error)
        assert "--partial" not in message
        name = shlex.split(message.partition("--keep ")[2].partition(" if ")[0] or "''")[0]
        if name == "Age":  # which is no part of any layout's answer
            answers["ignore"] = (name,)
        elif name in alternatives:
            assert name not in answers.get("keep", ()), message
            answers["keep"] = (*answers.get("keep", ()), name)
        else:
            assert not options.keys() <= answers.keys() and all(f"--{key}" in message for key in options), message
            answers |= options


@pytest.mark.parametrize("writer", exports.WRITERS, ids=lambda writer: writer.__name__)
def test_an_export_is_read_rightly_or_a_named_option_settles_it(writer):
    for seed in range(60):
        election = Election(random.Random(seed))
        text, options = writer(election)
        names, profile, _ = settled(text, options)
        assert profile == tuple(map(tuple, election.ballots)), text
        assert all(name in label for name, label in zip(election.names, names, strict=True)), text


@pytest.mark.parametrize("writer", exports.MISLEADING, ids=lambda writer: writer.__name__)
def test_a_name_alone_removes_no_voter_alternative_or_head_count(writer):
    for seed in range(100):
        election = Election(random.Random(seed))
        text, options = writer(election)
        if writer is exports.misleading_voter:
            options = {"keep": (f"row:{election.n + 1}",)}
        assert settled(text, options, election.names)[1] == election.profile(), text


@pytest.mark.slow
def test_a_small_plain_table_is_never_misread_and_seldom_questioned():
    """In these, columns are constant, and rows are sums or means of others, by chance."""
    questioned = 0
    for seed in range(600):
        election = Election(rng := random.Random(seed), voters=(1, 2, 3, 4), budgets=(2, 3, 4, 6, 10))
        labels, header = rng.randint(0, 1), rng.randint(0, 1)
        text = written(row[labels:] for row in election.table()[header:])
        try:
            assert read(text)[1] == tuple(map(tuple, election.ballots)), text
        except InputError as error:
            assert "--keep" in str(error) or "--no-transpose" in str(error), text
            questioned += 1
    assert questioned <= 3


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ('"Talks"\t"Posters"\t"Hike"\n"1"\t6\t4\t0\n"2"\t2\t3\t5\n"3"\t7\t0\t3', "column 1"),
        (table("Respondent ID,Collector ID,Talks,Posters,Hike", "91,41,{}", "92,41,{}", "93,41,{}"), "'Collector ID'"),
        (table("Voter,Talks,Posters,Hike,Total points", "A,{},10", "B,{},10", "C,{},10"), "'Total points'"),
        (table("Talks,Posters,Hike,Mean,Sum", "{},3.33,10", "{},3.33,10", "{},3.33,10"), "'Mean'"),
        (table("Talks,Posters,Hike,Talks %", "{},60%", "{},20%", "{},70%"), "'Talks %'"),
        (table("ID,Email,Name,Talks,Posters,Hike", "1,x,,{}", "2,x,,{}", "3,x,,{}"), "'Name', which is empty"),
        (table("Timestamp,Age,Talks,Posters,Hike", "9:00,34,{}", "9:05,27,{}", "9:09,52,{}"), "'Age'"),
        (table("Alter,Ort,Tag,Amt,Talks,Posters,Hike", "34,U,a,b,{}", "27,H,a,b,{}", "52,U,a,b,{}"), "'Alter'"),
        (table("Voter,Talks,Posters,Hike", ",EUR,EUR,EUR", "A,{}", "B,{}", "C,{}"), "'Voter'"),
        (table("Voter,Talks,Posters,Hike", "Ada,{}", "Ben,{}", "Cy,{}", "Average,5,2.3,2.7"), "row 5 ('Average')"),
        (table("Voter,Talks,Posters,Hike", "Ada,{}", "Ben,{}", "Cy,{}", "Kaikki,15,7,8"), "the sum of the others"),
        (table("Voter,Talks,Posters,Hike", "Total,15,7,8", "Ada,{}", "Ben,{}", "Cy,{}"), "row 2 ('Total')"),
        (table("Voter,Talks,Posters,Hike", "V1,{}", "V2,{}", "V3,{}", "Typical,6,3,3"), "the median"),
        ("voter,option,votes\nA,Talks,6\nA,Posters,4\nB,Talks,2\nB,Posters,3\nB,Hike,5\nC,Talks,7\nC,Hike,3", "long"),
        (table(",Talks,Posters,Hike", "0,{}", "1,{}", "2,{}", "count,3,3,3", "mean,5,2,3", "std,2,2,2"), "row 7"),
        (table("Name,Town,Talks,Posters,Hike", "Di,Ulm,,,", "Ada,Ulm,{}", "Ben,Hof,{}", "Cy,Hof,{}"), "row 2, with no"),
        (table("Talks,Posters,Hike,Voter", "{},Ada", "{},Ben", "{},Cy", "5,2.3,2.7,Average"), "row 5 ('Average')"),
        (table("Talks,Posters,Hike,", "1,{},", "2,{},", "3,{},", "Saved today"), "column 1"),
        ("Project,Ada,Ben,Cy\nTalks,6,2,7\nPosters,4,3,0\nHike,0,5,3\nSaved today", "row 'Saved today'"),
        ("Project,Ada,Ben,Cy\nTalks,6,2,7\nPosters,4,3,0\nHike,0,5,3", "each column as a ballot"),
        ('"","Talks","Posters","Hike"\n"1",6,4,NA\n"2",2,3,5\n"3",7,NA,3', "'NA' as an empty field"),
        (",,0\n0,Talks,6\n0,Posters,4\n1,Talks,2\n1,Posters,3\n1,Hike,5\n2,Talks,7\n2,Hike,3", "a long table"),
        ('{"Talks": [6, 2, 7], "Posters": [4, 3, NaN], "Hike": [null, 5, 3]}', "each column"),
    ],
)
def test_what_is_left_out_is_named(text, notice):
    names, profile, notices = read(text)
    assert (names, profile) == (NAMES, PROFILE) and notice in notices


@pytest.mark.parametrize(
    ("text", "message", "option", "first"),
    [
        (table("Alter,a,b,c", "34,{}", "27,{}", "52,{}"), "--ignore Alter", {"ignore": ("Alter",)}, (6, 4, 0)),
        (table("N°,Ort,a,b,c", "34,U,{}", "27,H,{}", "52,U,{}"), "--weights", {"weights": "1"}, (6, 4, 0)),
        (table("a,b,c,Spent", "{},10", "{},10", "{},10"), "--keep Spent", {"keep": ("Spent",)}, (6, 4, 0, 10)),
        (table("Rent,a,b,c", "2,{}", "2,{}", "2,{}"), "--keep Rent", {"keep": ("1",)}, (2, 6, 4, 0)),
        ("x,y,Rest\n6,4,10\n1,1,2\n2,8,10", "sum of the others", {"ignore": ("3",), "partial": "skip"}, (6, 4)),
        ("x,y,Status\n6,3,1\n3,6,1", "odd for an alternative", {"keep": ("Status",)}, (6, 3, 1)),
        ("Q1_1,Q1_2,Q2_1,Q2_2\n1,9,50,50\n3,7,20,80", "second question", {"ignore": ("1..2",)}, (50, 50)),
        ("Talks,Posters,Media\n1,3,2\n4,0,2", "may sum up", {"keep": ("Media",)}, (1, 3, 2)),
        ("Talks,Posters,Points spent\n3,2,5\n1,4,5", "sum of the others", {"ignore": ("3",)}, (3, 2)),
        ("Voter,a,b\n1,6,4\n2,4,6\nGuest,5,5", "the mean of the others", {"keep": ("Guest",)}, (6, 4)),
        ("a,b,count\n1,2,5\n3,0,7\n0,3,1", "--weights count", {"ignore": ("count",)}, (1, 2)),
        (table("Who,a,b,c", "Cost,90,70,5", "A,{}", "B,{}", "C,{}"), "row:2", {"ignore": ("Cost",)}, (6, 4, 0)),
        (table("Who,a,b,c", "Al,{}", "Bo,{}", "Cy,{}", "Di,5,7/3,8/3"), "--keep row:5", {"keep": ("Di",)}, (6, 4, 0)),
        ("6,2,7,1\n4,3,0,2\n0,5,3,7", "--transpose", {"transpose": True}, (6, 4, 0)),
        ("Project,Al,Bo\nx,6,4\ny,4,6", "--no-transpose", {"transpose": False}, (6, 4)),
        (",Al,Bo,Cy,Di\nx,4,7,0,9\ny,6,3,10,1\nTotal,10,10,10,10", "--transpose", {"transpose": True}, (4, 6)),
        ("1,1,6\n1,2,4\n2,1,3\n2,2,7\n3,1,1\n3,2,9", "--long 1,2,3", {"long": "1,2,3"}, (6, 4)),
    ],
)
def test_two_plausible_readings_stop_the_run(text, message, option, first):
    with pytest.raises(InputError, match=message) as caught:
        read(text)
    assert "--partial" not in str(caught.value)
    assert read(text, **option)[1][0] == first


def test_partial_does_not_scale_away_a_wrong_layout():
    for text in (table("Alter,a,b,c", "34,{}", "27,{}", "52,{}"), "Hanke,Al,Bo,Cy\nx,6,2,7\ny,4,3,0\nz,0,5,3"):
        with pytest.raises(InputError, match=r"--ignore Alter|--transpose"):
            read(text, partial="scale")


@pytest.mark.parametrize(
    "text",
    [
        "Talks,Posters,Hike\n3,2,5\n1,4,5",
        "Talks,Posters,Hike\n6,2,2\n1,2,7\n3,2,5\n8,2,0",
        "Talks,Posters,Hike\n6,4,0\n1,9,0",
        "Talks,Posters,Hike\n2,4,3\n5,1,3",
        "Total Recall,Alien,Media\n1,2,3\n4,1,1",
        "Student,Staff,Language\n2,8,0\n2,8,0",
        "Yes,No,None\n1,2,0\n0,0,3",
        "a,b,c\n6,4,10\n1,9,10\n3,7,10",
    ],
)
def test_real_alternatives_that_look_like_something_else(text):
    header, *rows = (line.split(",") for line in text.splitlines())
    assert read(text)[:2] == (header, tuple(tuple(map(int, row)) for row in rows))


def test_a_column_that_is_constant_only_at_the_top_of_a_long_file():
    ballots = [(k % 11, 10 - k % 11, 10) for k in range(1000)] + [(9, 9, 2)]
    assert read(written([NAMES, *ballots]))[1] == tuple(ballots)


def test_long_files_in_each_layout():
    rng = random.Random(0)
    ballots = tuple((a, 10 - a) for a in rng.choices(range(11), k=2500))
    columns = dict(zip(NAMES, zip(*ballots, strict=False), strict=False))
    mean = [f"{sum(column) / len(ballots):.3f}" for column in columns.values()]
    for text in (
        written([["Who", *columns], *([f"R{k}", *each] for k, each in enumerate(ballots)), ["Typical", *mean]]),
        written([name, k, amount] for name, column in columns.items() for k, amount in enumerate(column)),
        json.dumps({name: dict(enumerate(column)) for name, column in columns.items()}),
    ):
        assert read(text)[:2] == (NAMES[:2], ballots)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("voter,project,points\nA,x,1\nA,y,1\nA,x,1", {"long": "1,2,3"}, "row 4 is the second in which 'A' votes on"),
        ("voter,project,points\nA,x,1\nA,y,1\nA,x,1", {}, "row 4 is the second"),
        ("voter,project,points\nA,x,1\nA,y,1\nB,x,1\nB,y,2\nC,x,2", {}, "from row 4 adds up to 3"),
        ("a,b,c\n1,1,1", {"long": "a,b"}, "three columns"),
        ("a,b\n6 zł,4 €", {}, "is not in zł"),
        ("a,b\n1,1", {"keep": ("c",)}, "unknown column 'c'"),
        ("a,b,c\n1,1,1", {"keep": ("c",), "ignore": ("3",)}, "name the same"),
    ],
)
def test_refusals(text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


@pytest.mark.slow
def test_a_jumble_of_fields_is_read_or_refused():
    fields = ["", "0", "1", "2", "10", "2.5", "1,000", "-1", "NA", "Ada", "Total", "Max", "voter", "project", "6 pts"]
    choices = {"partial": "scale", "header": True, "transpose": True, "long": "1,2,3", "ignore": ("1..2",)}
    accepted = 0
    for seed in range(1500):
        rng = random.Random(seed)
        pool = [*rng.sample(fields, 5), "1", "2"]
        width = rng.randint(1, 4)
        rows = [rng.choices(pool, k=width + (rng.random() < 0.1)) for _ in range(rng.randint(1, 5))]
        text = rng.choice([written(rows), json.dumps({rng.choice(fields): row for row in rows})])
        with suppress(InputError):
            names, profile, _ = read(text, **{key: value for key, value in choices.items() if rng.random() < 0.2})
            assert {len(ballot) for ballot in profile} == {len(names)} and len(set(map(sum, profile))) == 1
            accepted += 1
    assert accepted > 100


@given(st.text("a\r\n\x0b", max_size=12), st.integers(99_990, 100_000))
def test_lines_survive_the_cut_between_pieces(end, length):
    text = "x" * length + end
    assert list(lines_of(text)) == io.StringIO(text, newline="").readlines()


def test_floating_point_errors_are_mended_and_rounding_is_not():
    _, profile, notices = read(f"a,b,c\n{1 / 3},{1 / 3},{1 / 3}\n0.1,0.2,0.7\n{0.1 + 0.2},0.7,0", b=30)
    assert profile == ((10, 10, 10), (3, 6, 21), (9, 21, 0)) and "2 ballots that missed" in notices
    with pytest.raises(InputError, match=r"adds up to 0\.99"):
        read("a,b,c\n0.33,0.33,0.33\n0.5,0.5,0\n0,0,1")


@pytest.mark.parametrize(("form", "value"), [('0"%"', 25), (r"0\%", 25), ("0%", 0.25), ('[Red]0.0%" of it"', 0.25)])
def test_only_a_live_percent_sign_scales_a_field(form, value):
    book = openpyxl.Workbook()
    book.active.append([value, 3 * value])
    for field in book.active[1]:
        field.number_format = form
    book.save(stream := io.BytesIO())
    assert read(stream.getvalue())[1] == ((25, 75),)


@pytest.mark.parametrize("words", [["2,1,0", "0,1,2"], ["2,1,0 0,1,2"], ["2 1 0", "0, 1, 2"], ["[2,1,0];[0,1,2]"]])
def test_ballots_typed_as_lists(cli, words):
    done = cli("aggregate --mechanism average --format json", *words).json()
    assert (done["n"], done["allocation"]) == (2, ["1", "1", "1"])


@given(st.integers(3, 5).flatmap(lambda m: st.lists(st.lists(st.integers(0, 4), min_size=m, max_size=m), min_size=2)))
def test_the_search_for_a_common_total_against_every_subset(rows):
    columns = [[Fraction(a, 3) for a in column] for column in zip(*rows, strict=True)]
    found = best_part(columns)
    subsets = [part for size in range(2, len(columns) + 1) for part in combinations(columns, size)]
    if len(columns) < 5:  # beyond that, it leaves out subsets with many gaps
        assert agreeing([columns[j] for j in found]) == max(map(agreeing, subsets))
    assert agreeing([columns[j] for j in found]) >= agreeing(columns)
