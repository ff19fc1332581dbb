"""`dbsat audit`."""

from typing import Any

import click

from dbsat.cli import flags, terminal
from dbsat.cli.sections import Sectioned


@click.command(cls=Sectioned)
@click.option("--mechanism", required=True, metavar="NAME", help="A mechanism's name, or a certificate FILE.json.")
@flags.size(required=False)
@flags.axioms("a certificate's own, or anonymity,truthfulness,jr")
@flags.ties
@click.option("--samples", type=int, metavar="N", help="Test N random profiles, even where all could be tried.")
@click.option("--exhaustive", is_flag=True, help="Test every profile, even where that is slow.")
@flags.report_format
@flags.of("audit")
@flags.plugins
def audit(mechanism: str, axioms: str | None, format: str, **given: Any) -> int:
    """Test a mechanism against axioms, and show any violation.

    It tries every profile where there are few enough, and seeded samples beyond that.

    \b
    Examples:
      dbsat audit --mechanism floor-im --n 3 --m 4 --b 3 --axioms truthfulness,quota
      dbsat audit --mechanism found.json --axioms pareto
    """
    from dbsat.explore.audit import answer, auditing
    from dbsat.system.prettyjson import pretty

    report = auditing.audit(mechanism, axioms=axioms, **given)
    terminal.emit(pretty(answer.as_data(report)) if format == "json" else answer.in_words(report, terminal.width()))
    if any(finding.holds is False for finding in report.findings):
        return terminal.REJECTED
    return 0 if report.passed else terminal.UNDECIDED
