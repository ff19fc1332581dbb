"""Excel workbooks."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from dbsat.ballots.amounts import Amounts, is_number
from dbsat.ballots.election import MAX_MEGABYTES, Reading, Rows
from dbsat.ballots.grid import Line, several
from dbsat.ballots.tables import read_table
from dbsat.kernel.errors import InputError
from dbsat.system.extras import require
from dbsat.system.text import unknown_name

_MAX_ROWS = 2**20  # Excel's own limit
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')  # the parts of a number format that only decorate
_HIDDEN = re.compile(rb'hidden="(1|true)"')


def read_workbook(data: bytes, reading: Reading) -> Rows:
    openpyxl = require("openpyxl", "xlsx")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            if sum(member.file_size for member in archive.infolist()) > MAX_MEGABYTES * 2**20:
                raise InputError(f"it unpacks to more than the limit of {MAX_MEGABYTES} MB. Save it as CSV.")
            warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), True, data_only=only) for only in (True, False)
            )
            name = _sheet(values, formulas, reading)
            rows = read_table(lambda: _lines(values[name], formulas[name]), reading, Amounts(reading.decimal))
            # The quick, read-only mode does not tell what is hidden, so the slow one is used only where something is.
            if any(_HIDDEN.search(archive.read(part)) for part in archive.namelist() if "worksheets/" in part):
                rows.notices += _hidden(openpyxl.load_workbook(io.BytesIO(data))[name])
            return rows
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can fail anywhere in the library
        raise InputError(f"it is not a readable .xlsx workbook ({error}). Save it again as .xlsx or CSV.") from error


def _sheet(values: Any, formulas: Any, reading: Reading) -> str:
    def has_votes(cells: list[str]) -> bool:
        """A sheet of notes has no row with two cells, one of them a number."""
        return sum(map(bool, cells)) > 1 and (reading.approvals or any(c[:1].isdigit() or is_number(c) for c in cells))

    if reading.sheet is not None:
        if reading.sheet not in values.sheetnames:
            raise unknown_name("sheet", reading.sheet, values.sheetnames)
        return reading.sheet
    visible: list[str] = [sheet.title for sheet in values.worksheets if sheet.sheet_state == "visible"]
    tables = [name for name in visible if any(has_votes(cells) for _, cells in _lines(values[name], formulas[name]))]
    if len(tables) > 1:
        raise InputError(f"it has several sheets with tables: {', '.join(tables)}. Choose one with --sheet.")
    return (tables or visible)[0]


def _hidden(sheet: Any) -> list[str]:
    rows = [place for place, row in sheet.row_dimensions.items() if row.hidden and place <= sheet.max_row]
    spans = [range(column.min, column.max + 1) for column in sheet.column_dimensions.values() if column.hidden]
    columns = [number for span in spans for number in span if number <= sheet.max_column]
    return [
        f"read the hidden {several(noun, places)} like any other; see --ignore {handle}{places[0]}"
        for noun, places, handle in (("row", sorted(rows), "row:"), ("column", sorted(columns), ""))
        if places
    ]


def _lines(values: Any, formulas: Any) -> Iterator[Line]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs store wrong ones
    for place, (cells, sources) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        if place > _MAX_ROWS:
            raise InputError(f"it has more than {_MAX_ROWS:,} rows, which no workbook can.")
        for cell, source in zip(cells, sources, strict=True):
            if cell.value is None and source.data_type == "f" and cell.data_type != "str":
                raise InputError(
                    f"cell {source.coordinate} has a formula but no value. Open the file and save it again."
                )
        yield place, list(map(_text, cells))


def _text(cell: Any) -> str:
    if type(cell.value) not in (int, float):
        return "" if cell.value is None else str(cell.value)
    # Excel keeps 15 digits. A fraction leaves no doubt about the decimal mark.
    percent = "%" in _LITERAL.sub("", cell.number_format or "")
    return str(Fraction(f"{cell.value:.15g}") * (100 if percent else 1))
