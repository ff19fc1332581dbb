"""`dbsat paper`."""

import textwrap

import click

from dbsat.cli import flags, terminal


@click.command()
@click.option("-o", "--output", "folder", type=flags.FILE, metavar="DIR", help="Write the tables, proofs and a report.")
@flags.report_format
def paper(folder: str | None, format: str) -> int:
    """Recompute every result of the paper.

    It exits with 1 if a result differs from what dbsat documents.

    \b
    Example:
      dbsat paper -o reproduction
    """
    from dbsat.paper import report
    from dbsat.system import files
    from dbsat.system.prettyjson import pretty

    def wrapped(lead: str, text: str) -> str:
        return (
            textwrap.fill(text, min(terminal.width(), 120), initial_indent=lead, subsequent_indent=" " * len(lead))
            + "\n"
        )

    place = files.make_folder(folder) if folder else None
    rows = []
    for row in report.rows(report.claims()):
        rows.append(row)
        if format == "text":
            lines = wrapped("ok      " if row.matches else "DIFFERS ", row.claim) + wrapped(
                " " * 8 + "how:    ", row.method
            )
            lines += wrapped(" " * 8 + "result: ", row.result) + wrapped(" " * 6 + "expected: ", row.expected) * (
                not row.matches
            )
            if not terminal.emit(lines) and not place:
                break
    matching = sum(row.matches for row in rows)
    if format == "json":
        terminal.emit(pretty({"rows": [row._asdict() | {"matches": row.matches} for row in rows]}))
    else:
        terminal.emit(f"\n{matching} of {len(rows)} claims came out as documented.\n")
    if place:
        report.write(place, rows)
        terminal.notice(f"wrote the report and the proofs to {place}")
    return 0 if matching == len(rows) else terminal.REJECTED
