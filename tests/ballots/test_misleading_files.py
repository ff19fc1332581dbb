"""Small files that invite a wrong reading, each with others of its kind."""

from fractions import Fraction

import pytest
from helpers import DATA
from test_ballots import read

import dbsat
from dbsat import InputError
from dbsat.ballots.inference import layout

FILES = DATA / "ballots"


def data(source):
    return source if "\n" in source or "[" in source else (FILES / source).read_bytes()


@pytest.mark.parametrize(
    ("source", "options", "average", "notice"),
    [
        ("blank-zeros-digits.csv", {}, "25 50 25", ""),
        ("10\t\n\t10\n", {}, "5 5", ""),
        ("10\n10\n", {}, "1 0", "read each digit"),
        ("voter-suma.csv", {}, "15/4 9/4 4", "kept row 5 ('Suma')"),
        ("voter-media-team.csv", {"keep": ("Media team",)}, "6/5 2 9/5", ""),
        ("counts-voters.csv", {"weights": "Voters"}, "201/28 23/56 135/56", ""),
        ("counts-respondents.csv", {"weights": "Respondents"}, "201/28 23/56 135/56", ""),
        ("Who,n,x,y\nA,3,4,0\nB,1,0,4\nC,0,2,2\nTotal,4,12,4\n", {"weights": "n"}, "3 1", "head count of 0"),
        ("Project,A,B\nx,4,0\ny,0,4\nsize,3,1\n", {"weights": "size", "transpose": True}, "3 1", ""),
        ("voter,project,points,n\nA,x,4,3\nA,y,0,3\nB,y,4,1\n", {"weights": "n"}, "3 1", "a long table"),
        ('[{"x": 4, "n": 3}, {"y": 4, "n": 1}]', {"weights": "n"}, "3 1", ""),
        ("alternative-email.csv", {"keep": ("Email",)}, "10/3 1 8/3", ""),
        ("list-in-cell.csv", {"lists": "ideal"}, "125/4 155/4 30", "left out columns 'user', 'choice' and"),
        ("who,split\nA,6;4;0\nB,2;4;4\n", {}, "4 4 2", "as lists"),
        ("who,split\nA,\"{'x': 6, 'y': 4}\"\nB,{'y': 10}\n", {}, "3 7", "as lists"),
        ("a,b,shown\n6,4,1|2\n2,8,2|1\n", {}, "4 6", "'shown'"),
        ("nested-points.json", {}, "4 6", "as lists"),
        ('[{"id": 7, "split": [6, 4]}, {"id": 9, "split": [2, 8]}]', {}, "4 6", "as lists"),
        ("blank-last-alternative.csv", {}, "2 5", "left out column 3, which is empty"),
        ("hidden-row.xlsx", {}, "15/4 9/4 4", "the hidden row 4"),
        ("skip-bad-cells.csv", {"partial": "skip"}, "4 11/4 13/4", "skipped rows 5 and 6"),
    ],
)
def test_the_right_result(source, options, average, notice):
    _, profile, notices = read(data(source), **options)
    assert dbsat.aggregate(profile, "average") == tuple(map(Fraction, average.split())) and notice in notices


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        ("voter-media-team.csv", {}, "--keep row:6"),
        ("counts-voters.csv", {}, "--weights Voters"),
        ("counts-respondents.csv", {"partial": "scale"}, "--weights Respondents"),
        ("n,x,y\n1.5,4,0\n1,0,4\n", {"weights": "n"}, "row 2 has the head count '1.5'"),
        ("n,x,y\n,4,0\n1,0,4\n", {"weights": "n"}, "row 2 has the head count ''"),
        ("Who,n,x,y\nA,90,4,0\nB,1,0,4\nC,1,1,3\nTotal,92,4,0\n", {"weights": "n"}, "may sum up"),
        ("40\n04\n", {"weights": "1"}, "--weights is for tables"),
        ("alternative-email.csv", {}, "--keep Email"),
        ("Radio,Email,TV\n5,1,4\n2,1,7\n3,1,6\n4,0,5\n", {"partial": "scale"}, "--keep Email"),
        ("list-in-cell.csv", {}, "--lists ideal"),
        ("rankings.soc", {}, "PrefLib file of type 'soc'"),
        ("total-false-claim.csv", {}, "row 2 adds up to 6"),
        ("a,b,Spent\n6,,10\n2,8,10\n7,3,10\n1,9,10\n", {}, "the usual sum of the others"),
        ("miscount-blames-column.csv", {}, "row 5 adds up to 9.*--ignore Hall"),
        ("multiline-row-number.csv", {}, "row 4 adds up to 11"),
        ("approvals.csv", {}, "--model committee"),
    ],
)
def test_the_right_question(source, options, message):
    with pytest.raises(InputError, match=message):
        read(data(source), **options)


def test_hundreds_of_rows_with_one_total_are_not_tried_as_columns(monkeypatch):
    monkeypatch.delattr(layout, "transposed")
    with pytest.raises(InputError, match="row 13 adds up to 9"):
        read(data("slow-comments.csv"))
