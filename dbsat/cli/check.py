"""`dbsat check`."""

import click

from dbsat.cli import flags, terminal


@click.command()
@click.argument("file", type=flags.FILE, metavar="FILE.json")
@flags.plugins
@flags.report_format
def check(file: str, plugins: tuple[str, ...], format: str) -> None:
    """Verify a certificate against the definitions.

    It runs no encoder and no search, and names the first wrong step.

    \b
    Example:
      dbsat check proofs/jr/plain.json
    """
    from dbsat.kernel.errors import CertificateRejected
    from dbsat.prover import result
    from dbsat.render.certificate import problem_data
    from dbsat.system.prettyjson import pretty

    try:
        checked = result.check(file, plugins=plugins)
    except CertificateRejected as error:
        if format == "json":
            terminal.emit(pretty({"valid": False, "reason": str(error)}))
        raise
    if format == "json":
        report = {"valid": True, "problem": problem_data(checked.problem), "verdict": checked.verdict}
        terminal.emit(pretty({**report, "stats": checked.stats}))
    else:
        terminal.emit("The certificate is valid.\n\n" + checked._summary(terminal.width()))
