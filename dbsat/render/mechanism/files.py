"""A mechanism's table as CSV, and as a page that can be filtered by ballot."""

from collections.abc import Mapping
from csv import writer
from functools import cache
from io import StringIO

from dbsat.kernel.allocations import Allocation, Ballot, Profile
from dbsat.kernel.certificate.types import Certificate
from dbsat.kernel.errors import InputError
from dbsat.kernel.theory import Theory
from dbsat.render.document.blocks import Document, Table
from dbsat.render.words.vocabulary import as_shown


def csv(certificate: Certificate, theory: Theory, mechanism: Mapping[Profile, Allocation]) -> str:
    """A column for each voter, which is empty where the electorate is smaller, and one for the outcome."""
    if not certificate.mechanism:
        raise InputError("CSV holds a mechanism's table, and this result has none. Choose another format.")
    setting, n, out = theory.setting, theory.problem.n, StringIO()

    # A spreadsheet would read 003 as a number, and may read (1,2) as a negative one. It leaves brackets alone.
    def bracketed(amounts: Ballot) -> str:
        return f"[{','.join(map(str, amounts))}]"

    ballot = cache(setting.show_ballot if setting.model.approval else bracketed)
    outcome = cache(setting.show if setting.model.approval else bracketed)
    table = writer(out, lineterminator="\n")
    table.writerow([*(f"voter {i + 1}" for i in range(n)), "outcome"])
    table.writerows([*map(ballot, as_shown(theory, p)), *[""] * (n - len(p)), outcome(a)] for p, a in mechanism.items())
    return out.getvalue()


def page(document: Document, theory: Theory) -> str:
    from dbsat.render.writers.environment import fill

    setting = theory.setting
    *_, table = (block for block in document.blocks if isinstance(block, Table))  # assumed rows come before it
    rows = [(line.fields["Profile"].split(), line.outcomes[0][0]) for line in table.rows]
    return fill(
        "mechanism.html",
        document=document,
        table=table,
        rows=rows,
        ballots=list(dict.fromkeys(ballot for ballots, _ in rows for ballot in ballots)),
        outcomes=list(map(setting.show, setting.outcomes)),
        voters=0 if theory.problem.anonymous else theory.problem.n,
    )
