"""The mechanism of a `possible` result, for a reader and as CSV."""

from collections.abc import Mapping
from csv import writer
from io import StringIO
from itertools import islice

from dbsat.kernel.allocations import Allocation, Profile
from dbsat.kernel.certificate.types import MAX_ROWS, Certificate
from dbsat.kernel.errors import InputError
from dbsat.kernel.theory import Theory
from dbsat.render.document import Document, Line, Style, Table

_SAMPLE = 6


def describe(
    document: Document, name: str | None, theory: Theory, mechanism: Mapping[Profile, Allocation], style: Style
) -> None:
    which = f"The built-in mechanism {name} does." if name else "The search found one."
    uses = f"It uses {len(set(mechanism.values())):,} of the {len(theory.setting.outcomes):,} outcomes."
    order = " It gives every ordering of a profile the same outcome." * theory.problem.anonymous
    step = 1 if style.whole_table else max(1, len(mechanism) // _SAMPLE)
    rows = list(islice(mechanism.items(), step // 2, None, step))[: MAX_ROWS * 5 if style.whole_table else _SAMPLE]
    shown = "Here is its table."
    if len(rows) < len(mechanism):
        saved = "the JSON certificate" if style.whole_table else "saving it with -o FILE"
        shown = f"Here are {len(rows):,} of its {len(mechanism):,} rows; {saved} gives all."
    document.say(f"{which} {uses}{order} {shown}", "Proof.")
    lines = [
        Line({"Profile": theory.setting.show_profile(profile)}, [(theory.setting.show(outcome), "left")])
        for profile, outcome in rows
    ]
    document.blocks.append(Table(["Profile", "Outcome"], lines, "Outcome"))


def csv(certificate: Certificate, theory: Theory, mechanism: Mapping[Profile, Allocation]) -> str:
    if not certificate.mechanism:
        raise InputError("CSV holds a mechanism's table, and this result has none. Choose another format.")
    setting, out = theory.setting, StringIO()
    rows = ([setting.show_profile(profile), setting.show(outcome)] for profile, outcome in mechanism.items())
    writer(out, lineterminator="\n").writerows([["profile", "outcome"], *rows])
    return out.getvalue()
