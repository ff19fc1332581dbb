"""`dbsat axioms`."""

import textwrap

import click

from dbsat.cli import flags, terminal


@click.command()
@flags.plugins
@flags.report_format
def axioms(plugins: tuple[str, ...], format: str) -> None:
    """List the axioms with their definitions and sources.

    \b
    Example:
      dbsat axioms --plugin encodings/my_axioms.py
    """
    from dbsat.library.names import BUILT_IN
    from dbsat.library.plugins import installed, load
    from dbsat.system.prettyjson import pretty
    from dbsat.system.text import printable

    every = [*BUILT_IN.values(), *load([*plugins, *installed()]).axioms]
    if format == "json":
        fields = ("name", "shape", "definition", "source", "symmetric")
        rows = [{field: getattr(axiom, field) for field in fields} | {"grid": not axiom.off_grid} for axiom in every]
        terminal.emit(pretty({"axioms": rows}))
        return
    wrap = textwrap.TextWrapper(min(terminal.width(), 100), initial_indent="    ", subsequent_indent="    ").fill
    entries = [
        f"{axiom.name}  ({axiom.shape}{', not on grids' * bool(axiom.off_grid)})\n"
        f"{wrap(printable(axiom.definition))}\n{wrap(f'Source: {axiom.source}.')}\n"
        for axiom in every
    ]
    terminal.emit("\n".join(entries))
