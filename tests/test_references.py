"""Verdicts that a separate encoder computed, each with a certificate that is stored and checked again."""

import csv

import pytest
from helpers import DATA

import dbsat

ONE_IN = 4  # rows that are quick; CI runs the others too


def rows():
    for name in ("links", "models", "sets", "divisible"):
        with open(DATA / f"verdicts-{name}.csv") as stream:
            for k, row in enumerate(csv.DictReader(stream)):
                marks = [pytest.mark.slow] if k % ONE_IN or int(row["n"]) * int(row["m"]) * int(row["b"]) > 18 else []
                yield pytest.param(row, marks=marks, id=" ".join(row.values()))


@pytest.mark.parametrize("row", list(rows()))
def test_reference_verdicts(row, tmp_path):
    setting = {key: row[key] for key in ("model", "utility", "ballots", "outcomes", "extension") if row.get(key)}
    dbsat.prove(*(int(row[key]) for key in "nmb"), row["axioms"], effort=0, **setting).save(tmp_path / "f.json")
    assert dbsat.check(tmp_path / "f.json").verdict == row["verdict"]
