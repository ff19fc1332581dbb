"""Pabulib files of cumulative or approval votes."""

import csv
from collections.abc import Iterator
from typing import Any

from dbsat.ballots.amounts import Amounts, NotAnAmount
from dbsat.ballots.election import Reading, Rows, require_size
from dbsat.ballots.formats.delimited import lines_of
from dbsat.kernel.errors import InputError, brief

_SECTIONS = ("META", "PROJECTS", "VOTES")
_APPROVAL_TYPES = ("approval", "choose-1")
Section = list[tuple[int, list[str]]]


def read_pabulib(text: str, reading: Reading) -> Rows:
    reading.refuse_columns("a Pabulib file")
    sections, amounts = _sections(text), Amounts(".")
    meta = {fields[0].lower(): fields[1] for _, fields in sections["META"] if len(fields) > 1}
    kind = meta.get("vote_type", "missing").lower()
    cumulative = kind == "cumulative"
    if not cumulative and kind not in _APPROVAL_TYPES:
        raise InputError(f"its vote_type is {brief(kind)}. Only cumulative, approval and choose-1 votes can be read.")
    if not cumulative and reading.model and not reading.approvals:
        raise InputError(f"its vote_type is {brief(kind)}. Only cumulative votes are splits; pass --model committee.")
    projects = [project for _, project in _records(sections, "PROJECTS", ["project_id"])]
    column = {project["project_id"]: j for j, project in enumerate(projects)}
    if len(column) < len(projects):
        raise InputError("two of its projects have the same project_id.")
    require_size(len(sections["VOTES"]), len(column))
    names = [project.get("name") or project["project_id"] for project in projects]
    rows = Rows(names, [], [], "line", ids=list(column), approvals=reading.approvals or not cumulative)

    for place, vote in _records(sections, "VOTES", ["vote", "points"] if cumulative else ["vote"]):
        chosen = _listed(vote["vote"])
        points = _listed(vote["points"]) if cumulative else ["1"] * len(chosen)
        if len(chosen) != len(points):
            raise InputError(f"line {place} names {len(chosen)} projects but gives {len(points)} amounts of points.")
        ballot: list[Any] = [0] * len(column)
        for project, amount in zip(chosen, points, strict=True):
            if project not in column:
                raise InputError(f"line {place} votes for {brief(project)}, which is not among the PROJECTS.")
            total = ballot[column[project]] + _amount(amounts, amount, f"line {place}")
            ballot[column[project]] = int(total > 0) if rows.approvals else total
        rows.ballots.append(tuple(ballot))
        rows.places.append(place)

    if not rows.approvals:
        rows.budget = _points_to_spend(meta, rows, amounts)
    else:
        rows.notices.append("the projects' costs and the budget are ignored: each project that wins takes one seat")
        if cumulative:
            rows.notices.append("read a project with any points as approved")
    rows.notices += amounts.notices()
    if meta.get("num_votes", str(len(rows.ballots))) != str(len(rows.ballots)):
        rows.notices.append(
            f"num_votes is {brief(meta['num_votes'])}, but it holds {len(rows.ballots)}: is it cut off?"
        )
    return rows


def _listed(field: str) -> list[str]:
    return [item.strip() for item in field.split(",") if item.strip()]


def _points_to_spend(meta: dict[str, str], rows: Rows, amounts: Amounts) -> int:
    """These are `max_sum_points`, since `budget` is money."""
    if meta.get("max_sum_points"):
        budget = _amount(amounts, meta["max_sum_points"], "max_sum_points")
    else:
        budget = max(map(sum, rows.ballots), default=1)
        rows.notices.append(f"it has no max_sum_points, so the largest ballot sets the budget of {budget}")
    if budget != int(budget) or not budget:
        raise InputError(f"its budget of {budget} points is not a positive whole number. Mend max_sum_points.")
    return int(budget)


def _amount(amounts: Amounts, field: str, where: str) -> Any:
    try:
        return amounts[field]
    except NotAnAmount as error:
        raise InputError(f"in {where}, {error}.") from error


def _sections(text: str) -> dict[str, Section]:
    sections: dict[str, Section] = {}
    current: Section = []
    for place, line in enumerate(lines_of(text), 1):
        try:
            # Line by line, since a project's name may hold a lone quote.
            fields = [field.strip() for field in next(csv.reader([line.strip()], delimiter=";"))]
        except csv.Error as error:
            raise InputError(f"line {place} cannot be read ({error}).") from error
        if fields and fields[0].upper() in _SECTIONS and not any(fields[1:]):
            current = sections.setdefault(fields[0].upper(), [])
        elif any(fields):
            current.append((place, fields))
    for name in _SECTIONS:
        if not sections.get(name):
            raise InputError(f"it has no {name} section, so it is not a whole Pabulib file.")
    return sections


def _records(sections: dict[str, Section], name: str, required: list[str]) -> Iterator[tuple[int, dict[str, str]]]:
    (_, header), *body = sections[name]
    for key in required:
        if key not in header:
            raise InputError(f"its {name} section has no column {key!r}.")
    for place, fields in body:
        yield place, dict.fromkeys(required, "") | dict(zip(header, fields, strict=False))
