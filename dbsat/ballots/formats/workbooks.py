"""Excel workbooks."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any

from dbsat.ballots.amounts import Amounts, is_number
from dbsat.ballots.election import MAX_MEGABYTES, Reading, Rows
from dbsat.ballots.grid import Line
from dbsat.ballots.tables import read_table
from dbsat.kernel.errors import InputError
from dbsat.system.extras import require
from dbsat.system.text import unknown_name

_MAX_ROWS = 2**20  # Excel's own limit
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')  # the parts of a number format that only decorate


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
            return _read(values, formulas, reading)
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can fail anywhere in the library
        raise InputError(f"it is not a readable .xlsx workbook ({error}). Save it again as .xlsx or CSV.") from error


def _read(values: Any, formulas: Any, reading: Reading) -> Rows:
    def lines(name: str) -> Iterator[Line]:
        return _lines(values[name], formulas[name])

    if reading.sheet is not None:
        if reading.sheet not in values.sheetnames:
            raise unknown_name("sheet", reading.sheet, values.sheetnames)
        return read_table(partial(lines, reading.sheet), reading, Amounts(reading.decimal))
    visible = [sheet.title for sheet in values.worksheets if sheet.sheet_state == "visible"]
    # A sheet of notes has no row with two cells, one of them a number.
    tables = [
        name
        for name in visible
        if any(
            sum(map(bool, cells)) > 1 and any(c[:1].isdigit() or is_number(c) for c in cells)
            for _, cells in lines(name)
        )
    ]
    if len(tables) > 1:
        raise InputError(f"it has several sheets with numbers: {', '.join(tables)}. Choose one with --sheet.")
    return read_table(partial(lines, (tables or visible)[0]), reading, Amounts(reading.decimal))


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
