"""Random elections, written as survey tools, R, pandas and spreadsheets write them.

Each writer returns the file's text, and the options that settle any doubt about it.
"""

import csv
import io
import json
from fractions import Fraction
from random import Random
from statistics import median

from dbsat.kernel.models import BUDGET, COMMITTEE
from dbsat.mechanisms.votes import Approvals, Votes

ALTERNATIVES = ["Talks", "Posters", "Hike", "Dinner", "Travel grants", "Childcare", "Streaming"]
PEOPLE = ["Ada", "Ben", "Cleo", "Dov", "Eli", "Fay", "Gus", "Hana", "Ivo", "Jun", "Kai", "Lea"]


class Election:
    def __init__(self, rng, voters=(3, 4, 5, 8, 12), budgets=(10, 10, 12, 20, 100)):
        self.rng = rng
        self.n, self.m, self.b = rng.choice(voters), rng.randint(2, 6), rng.choice(budgets)
        self.names, self.people = rng.sample(ALTERNATIVES, self.m), PEOPLE[: self.n]
        self.ballots = [self.ballot(self.m, self.b) for _ in range(self.n)]
        self.counts = [1] * self.n

    def ballot(self, m, b):
        cuts = sorted(self.rng.randint(0, b) for _ in range(m - 1))
        return [high - low for low, high in zip([0, *cuts], [*cuts, b], strict=True)]

    def profile(self):
        return tuple(
            tuple(ballot) for ballot, count in zip(self.ballots, self.counts, strict=True) for _ in range(count)
        )

    def table(self):
        return [["Voter", *self.names], *([who, *ballot] for who, ballot in self.voters())]

    def voters(self):
        return zip(self.people, self.ballots, strict=True)

    def columns(self):
        return list(zip(*self.ballots, strict=True))


def random_votes(seed, model, most=6):
    """With head counts, and with voters who approve none or all."""
    rng = Random(seed)
    m, rows, density = rng.randint(2, most), rng.randint(1, most), rng.choice([0.2, 0.5, 0.8])
    b = rng.randint(1, m - 1 if model is COMMITTEE else most)
    counts = [rng.choice([1, 1, 1, 2, 5]) for _ in range(rows)]
    if model is BUDGET:
        drawn = [rng.choices(rng.sample(range(m), rng.randint(1, m)), k=b) for _ in range(rows)]
        return Votes([tuple(map(units.count, range(m))) for units in drawn], b, counts)
    return Approvals([tuple(rng.random() < density for _ in range(m)) for _ in range(rows)], b, counts, model)


def written(rows, delimiter=",", **dialect):
    csv.writer(stream := io.StringIO(), delimiter=delimiter, **dialect).writerows(rows)
    return stream.getvalue()


def qualtrics(e):
    codes = ["StartDate", "Status", "IPAddress", "Progress", "Duration (in seconds)", "Finished", "ResponseId"]
    codes += ["RecipientLastName", "ExternalReference", "LocationLatitude", "LocationLongitude", "UserLanguage"]
    items = [f"Q1_{j + 1}" for j in range(e.m)]
    rows = [codes + items, codes + [f"Split it - {name}" for name in e.names]]
    rows.append([json.dumps({"ImportId": code}) for code in codes + items])
    for i, ballot in enumerate(e.ballots):
        place = [f"{e.rng.uniform(40, 50):.4f}", f"{e.rng.uniform(-80, 20):.4f}"]
        start = [f"2026-03-01 09:{i:02}:00", 0, f"192.0.2.{i}", 100, e.rng.randint(20, 400), 1, f"R_{i}x"]
        rows.append([*start, "", "", *place, "EN", *ballot])
    return written(rows), {}


def surveymonkey(e):
    fields = ["Respondent ID", "Collector ID", "Start Date", "IP Address", "Email Address", "Custom Data 1"]
    rows = [[*fields, "Split the points", *[""] * (e.m - 1), "Anything else?"]]
    rows.append([*[""] * len(fields), *e.names, "Open-Ended Response"])
    for i, ballot in enumerate(e.ballots):
        amounts = [amount or "" for amount in ballot]
        rows.append([118_000_000 + 37 * i, 4100, "03/01/2026", "192.0.2.1", "", "", *amounts, "no" * (i == 1)])
    rows.insert(e.rng.randint(2, len(rows)), [118_999_999, 4100, "03/02/2026", "192.0.2.9", *[""] * (e.m + 3)])
    return written(rows), {}


def google_forms(e):
    extra = e.rng.choice(["Age", "Wie alt sind Sie?", "Years at the institute"])
    rows = [["Timestamp", extra, *(f"How would you split it? [{name}]" for name in e.names)]]
    rows += [[f"3/1/2026 9:{i:02}:00", e.rng.randint(18, 70), *ballot] for i, ballot in enumerate(e.ballots)]
    return written(rows), {"ignore": (extra,)}


def microsoft_forms(e):
    fields = e.rng.choice([["ID", "Start time", "Email", "Name"], ["Tunnus", "Alkamisaika", "Sähköposti", "Nimi"]])
    rows = [fields + e.names] + [[i + 1, "3/1/26 9:00", "anonymous", "", *each] for i, each in enumerate(e.ballots)]
    return written(rows), {"ignore": ("1",)}


def limesurvey(e):
    rows = [["id", "submitdate", "lastpage", "startlanguage", "seed", *(f"G1Q1[{name}]" for name in e.names)]]
    for i, ballot in enumerate(e.ballots):
        rows.append([3 * i + 2, "1980-01-01 00:00:00", 1, "en", e.rng.randrange(10**9), *(f"{a:.10f}" for a in ballot)])
    return written(rows, e.rng.choice(",;"), quoting=csv.QUOTE_ALL), {}


def r_table(e):
    delimiter, corner = e.rng.choice([(" ", []), ("\t", []), (",", []), (",", [""]), (";", [""])])
    numbers = sorted(e.rng.sample(range(1, e.n + e.rng.choice([1, 9])), e.n))  # a subset keeps its row names
    named, gaps = e.rng.random() < 0.3, e.rng.random() < 0.3
    lines = [[f'"{name}"' for name in [*corner, *["name"] * named, *e.names]]]
    for number, (who, ballot) in zip(numbers, e.voters(), strict=True):
        lines.append([f'"{number}"', *[f'"{who}"'] * named, *("NA" if gaps and not a else str(a) for a in ballot)])
    return "".join(delimiter.join(line) + "\n" for line in lines), {}


def pandas_json(e):
    index = e.rng.choice([list(map(str, range(e.n))), e.people])
    columns = dict(zip(e.names, map(list, e.columns()), strict=True))
    if e.rng.random() < 0.3:
        columns = {"Voter": e.people, "Age": [e.rng.randint(18, 70) for _ in index]} | columns
    records = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    indexed = [{"index": key} | record for key, record in zip(index, records, strict=True)]
    data, transpose = e.rng.choice(
        [
            ({name: dict(zip(index, column, strict=True)) for name, column in columns.items()}, True),
            (columns, True),
            (dict(zip(index, records, strict=True)), False),
            (records, False),
            ({"columns": list(columns), "index": index, "data": [list(each.values()) for each in records]}, False),
            ({"schema": {"fields": [], "primaryKey": ["index"]}, "data": indexed}, False),
            (None, False),
        ]
    )
    return json.dumps(data) if data else "\n".join(map(json.dumps, records)), {"transpose": transpose}


def long_table(e):
    header = e.rng.choice([["voter", "alternative", "amount"], ["id", "variable", "value"], ["kuka", "mikä", "määrä"]])
    who = e.rng.choice([e.people, range(1, e.n + 1)])
    cells = [(i, j) for i in range(e.n) for j in range(e.m)]
    if e.rng.random() < 0.5:
        cells.sort(key=lambda cell: cell[1])
    order, indexed = e.rng.sample(range(3), 3), e.rng.random() < 0.3
    rows = [header] + [[who[i], e.names[j], e.ballots[i][j]] for i, j in cells]
    rows = [[k or ""] * indexed + [row[j] for j in order] for k, row in enumerate(rows)]
    return written(rows), {"long": ",".join(header)}


def transposed(e):
    rows = [list(row) for row in zip(*e.table(), strict=True)]
    rows[0][0] = e.rng.choice(["Project", "", "Hanke"])
    if e.rng.random() < 0.3:
        rows.append(["Total", *[e.b] * e.n])
    if e.rng.random() < 0.3:
        rows = [[*row, sum(row[1:]) if k else "Total"] for k, row in enumerate(rows)]
    return written(rows), {"transpose": True}


def summary_column(e):
    name = e.rng.choice(["Total points", "Summe", "Yhteensä", "合計", "Spent", "Check", "Wave no"])
    amount = 3 if name == "Wave no" else e.b
    rows = [[*row, amount if k else name] for k, row in enumerate(e.table())]
    return written(rows), {"ignore": (name,)}


def summary_row(e):
    statistic, labels = e.rng.choice(
        [
            (sum, ["Total", "Razem", "Everyone", ""]),
            (lambda column: round(sum(column) / e.n, 2), ["Average", "Moyenne", "Typical", ""]),
            (lambda column: Fraction(sum(column), e.n), ["Mean vote", "Result"]),
            (median, ["Median", "Mediana"]),
        ]
    )
    rows = [*e.table(), [e.rng.choice(labels), *map(statistic, e.columns())]]
    return written(rows), {"ignore": (f"row:{len(rows)}",)}


def with_units(e):
    form = e.rng.choice(["{} zł", "CHF {}", "{},00 €", "R$ {}", "{} kr.", "Fr. {}.-", "{} points", "{} Punkte", "{}%"])
    rows = [e.table()[0], *([who, *map(form.format, ballot)] for who, ballot in e.voters())]
    return written(rows, e.rng.choice(",;\t")), {}


WRITERS = [qualtrics, surveymonkey, google_forms, microsoft_forms, limesurvey, r_table, pandas_json, long_table]
WRITERS += [transposed, summary_column, summary_row, with_units]


# Plain tables in which a name misleads. Each writer returns the text, and the options without which it has no reading.


def misleading_voter(e):
    """Her ballot is often the median of the others."""
    e.people = [*e.people[:-1], e.rng.choice(["Suma", "Media team", "Max", "Summa", "Total", "Media", "Mean Girls"])]
    middle = [median(column[:-1]) for column in e.columns()]
    if sum(middle) == e.b and all(amount == int(amount) for amount in middle):
        e.ballots[-1] = list(map(int, middle))
    return written(e.table()), {}


def misleading_alternative(e):
    """It often gets the same from everyone."""
    j, amount = e.rng.randrange(e.m), e.rng.randint(1, 3)
    e.names[j] = e.rng.choice(["Email", "Phone", "Language", "Status", "Media", "Total", "Students", "Notes", "Wave"])
    for ballot in e.ballots if e.m > 2 and e.rng.random() < 0.6 else []:
        ballot[:] = e.ballot(e.m - 1, e.b - amount)
        ballot.insert(j, amount)
    return written(e.table()), {}


def head_counts(e):
    name = e.rng.choice(["Voters", "Respondents", "count", "n", "Number", "Haushalte", "Group size", "Teilnehmer"])
    e.counts = [40, *(e.rng.randint(1, 30) for _ in e.ballots[1:])]
    start = e.rng.randint(0, 1)
    rows = [row[start:] for row in e.table()]
    at = e.rng.choice([0, len(rows[0]) - e.m, len(rows[0])])
    rows = [[*row[:at], count, *row[at:]] for row, count in zip(rows, [name, *e.counts], strict=True)]
    return written(rows), {"weights": name}


MISLEADING = [misleading_voter, misleading_alternative, head_counts]
