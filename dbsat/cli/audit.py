"""`dbsat audit`."""

import textwrap
from dataclasses import asdict
from typing import Any

import click

from dbsat.cli import flags, terminal
from dbsat.cli.sections import Sectioned
from dbsat.system.text import printable


@click.command(cls=Sectioned)
@click.option("--mechanism", required=True, metavar="NAME", help="A mechanism's name, or a certificate FILE.json.")
@flags.size(required=False)
@flags.axioms("anonymity,truthfulness,jr")
@flags.ties
@click.option("--samples", type=int, metavar="N", help="Test N random profiles, even where all could be tried.")
@click.option("--exhaustive", is_flag=True, help="Test every profile, even where that is slow.")
@flags.report_format
@flags.of("audit")
@flags.plugins
def audit(mechanism: str, axioms: str | None, plugins: tuple[str, ...], format: str, **options: Any) -> int:
    """Test a mechanism against axioms, and show any violation.

    It tries every profile where there are few enough, and seeded samples beyond that.

    \b
    Examples:
      dbsat audit --mechanism floor-im --n 3 --m 4 --b 3 --axioms truthfulness,quota
      dbsat audit --mechanism found.json --axioms pareto
    """
    from dbsat.api.result import check
    from dbsat.explore.audit import auditing as audits
    from dbsat.kernel.problem import DEFAULT_AXIOMS
    from dbsat.library.plugins import load
    from dbsat.render.stored.certificate import problem_data
    from dbsat.system.prettyjson import pretty

    loaded = load(plugins)
    stored = check(mechanism, plugins=loaded.definitions) if mechanism.lower().endswith(".json") else None
    names = axioms if axioms is not None else stored.problem.axioms if stored else DEFAULT_AXIOMS
    everything: list[Any] = [*loaded.definitions, *loaded.mechanisms]
    report = audits.audit(stored or mechanism, axioms=names, plugins=everything, **options)

    if format == "json":
        head = {"mechanism": report.mechanism, "problem": problem_data(report.problem), "passed": report.passed}
        terminal.emit(pretty({**head, "findings": list(map(asdict, report.findings))}))
    else:
        lines = [f"Audit of {report.mechanism} at {report.problem.size}:", ""]
        for finding in report.findings:
            how = f"exhaustive: all {finding.profiles:,} profiles"
            how = how if finding.exhaustive else f"{finding.profiles:,} sampled profiles, seed {options['seed']}"
            verdict = {
                True: "holds" if finding.exhaustive else "no violation found",
                False: "VIOLATED",
                None: "undecided",
            }
            lines.append(f"{finding.axiom}: {verdict[finding.holds]} ({how})")
            witness = printable(finding.witness[:1].upper() + finding.witness[1:] + "." * bool(finding.witness))
            lines += textwrap.wrap(witness, terminal.width(), initial_indent="  ", subsequent_indent="  ")
        terminal.emit("\n".join(lines) + "\n")
    if any(finding.holds is False for finding in report.findings):
        return terminal.REJECTED
    return 0 if report.passed else terminal.UNDECIDED
