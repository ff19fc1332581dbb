"""PrefLib's files of categorical preferences (.cat), in which the first category holds the approved alternatives."""

import re

from dbsat.ballots.election import Reading, Rows, numbered, require_size
from dbsat.ballots.formats.delimited import lines_of
from dbsat.ballots.grid import tidied
from dbsat.kernel.errors import InputError, brief
from dbsat.system.text import listing, unknown_name

ENDINGS = (".cat", ".soc", ".soi", ".toc", ".toi", ".wmd")
_SAMPLE = 20_000  # characters in which the header is sought
_FIELD = re.compile(r"#\s*([A-Za-z ]+?)\s*(\d{1,9})?\s*:(.*)")
_CATEGORY = r"\{(?:\d{1,9}(?:,\d{1,9})*)?\}|\d{1,9}"
_PREFERENCE = re.compile(rf"(\d{{1,15}}):((?:{_CATEGORY})(?:,(?:{_CATEGORY}))*)")


def is_preflib(text: str) -> bool:
    return bool(re.search(r"(?:^|[\r\n])#\s?(DATA\sTYPE|NUMBER\sALTERNATIVES)\s?:", text[:_SAMPLE]))


def read_preflib(text: str, reading: Reading) -> Rows:
    reading.refuse_columns("a PrefLib file")
    lines = [(place, tidied(line)) for place, line in enumerate(lines_of(text), 1) if line.strip()]
    fields = [field for _, line in lines if (field := _FIELD.fullmatch(line))]
    meta = {field[1].upper(): field[3].strip() for field in fields if not field[2]}
    names, categories = (
        {int(field[2]): field[3].strip() for field in fields if field[2] and field[1].upper() == key}
        for key in ("ALTERNATIVE NAME", "CATEGORY NAME")
    )
    kind = meta.get("DATA TYPE", "cat" if "NUMBER CATEGORIES" in meta else "").lower()
    if kind != "cat":
        what = f"of type {brief(kind)}" if kind else "without a DATA TYPE line"
        raise InputError(
            f"it is a PrefLib file {what}. Only type 'cat' holds approvals, and a ranking is no ballot here."
        )
    if reading.model and not reading.approvals:
        raise InputError("it is a PrefLib file of approvals. Pass --model committee or --model party.")
    if not names and meta.get("NUMBER ALTERNATIVES", "").isdecimal():
        require_size(0, m := int(meta["NUMBER ALTERNATIVES"][:9]))
        names = dict(enumerate(numbered(m), 1))
    preferences = [(place, line) for place, line in lines if not line.startswith("#")]
    require_size(len(preferences), len(names))
    approving = _approving(categories, reading)
    counts: list[int] = []
    rows = Rows(list(names.values()), [], [], "line", counts=counts, approvals=True)
    most = len(categories)
    for place, line in preferences:
        count, groups = _preference(place, line, names)
        approved = {number for k, group in enumerate(groups, 1) if k in approving for number in group}
        rows.ballots.append(tuple([int(number in approved) for number in names]))
        rows.places.append(place)
        counts.append(count)
        most = max(most, len(groups))
    if categories or most > 2:
        taken = listing(brief(categories[k]) if k in categories else k for k in sorted(approving))
        more = "; --keep names the categories to take instead" if most > 2 and not reading.keep else ""
        rows.notices.append(f"read category {taken} as approval{more}")
    for key, found in (("NUMBER VOTERS", sum(counts)), ("NUMBER ALTERNATIVES", len(names))):
        if meta.get(key, str(found)) != str(found):
            rows.notices.append(f"{key} is {brief(meta[key])}, but it holds {found:,}: is it cut off?")
    return rows


def _approving(categories: dict[int, str], reading: Reading) -> set[int]:
    """The numbers of the categories that --keep names, or else the first."""
    numbers = {name: k for k, name in categories.items()}
    for name in reading.keep:
        if name not in numbers and not re.fullmatch(r"[1-9]\d?", name):
            raise unknown_name("category", name, numbers, "Give --keep a category's name or number.")
    return {numbers.get(name) or int(name) for name in reading.keep} or {1}


def _preference(place: int, line: str, names: dict[int, str]) -> tuple[int, list[list[int]]]:
    """How many voters have it, and the alternatives in each category."""
    if not (match := _PREFERENCE.fullmatch(re.sub(r"\s*([:,{}])\s*", r"\1", line))):
        raise InputError(f"line {place} is not a count and its categories, as in 3: {{1,2}},{{3}}. Mend it.")
    groups = [list(map(int, re.findall(r"\d+", group))) for group in re.findall(_CATEGORY, match[2])]
    listed = [number for group in groups for number in group]
    if unknown := [number for number in listed if number not in names]:
        raise InputError(f"line {place} names alternative {unknown[0]}, which the header does not list. Mend it.")
    if len(set(listed)) < len(listed):
        raise InputError(f"line {place} names an alternative twice. Mend it.")
    return int(match[1]), groups
