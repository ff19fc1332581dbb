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
      dbsat axioms --plugin mine.py
    """
    from dbsat.kernel.axioms.built_in import AXIOMS
    from dbsat.kernel.models import MODELS
    from dbsat.kernel.preferences import L2
    from dbsat.kernel.setting import Setting
    from dbsat.library.plugins import installed, load
    from dbsat.render.words.glossary import entry
    from dbsat.system.prettyjson import pretty
    from dbsat.system.text import listing, printable

    samples = {name: Setting(3, 2, model=model) for name, model in MODELS.items()}
    samples |= {"grids": Setting(3, 2, grid=2), "other utilities": Setting(3, 2, utility=L2)}
    every = (AXIOMS | {axiom.name: axiom for axiom in load([*plugins, *installed()]).axioms}).values()
    unfit = {axiom: [name for name, setting in samples.items() if axiom.meaningless_in(setting)] for axiom in every}
    if format == "json":
        rows = [
            {
                "name": axiom.name,
                "shape": axiom.shape,
                "definition": entry(axiom).definition,
                "source": entry(axiom).source,
                "symmetric": axiom.symmetric,
                "grid": "grids" not in unfit[axiom],
                "models": [name for name in MODELS if name not in unfit[axiom]],
            }
            for axiom in every
        ]
        terminal.emit(pretty({"axioms": rows}))
        return
    wrap = textwrap.TextWrapper(min(terminal.width(), 100), initial_indent="    ", subsequent_indent="    ").fill
    entries = []
    for axiom in every:
        limits = f"; not for {listing(unfit[axiom], 'or')}" * bool(unfit[axiom])
        definition, source = wrap(printable(entry(axiom).definition)), wrap(f"Source: {entry(axiom).source}.")
        entries.append(f"{axiom.name}  ({axiom.shape}{limits})\n{definition}\n{source}\n")
    terminal.emit("\n".join(entries))
