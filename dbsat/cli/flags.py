"""Options that several commands share."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import click

from dbsat.cli import terminal

F = TypeVar("F", bound=Callable[..., Any])
FILE = click.Path(readable=False)  # for shell completion; our own messages say more than click's


def together(*options: Callable[[Any], Any]) -> Callable[[F], F]:
    def decorate(function: F) -> F:
        for option in reversed(options):
            function = option(function)
        return function

    return decorate


def size(required: bool) -> Callable[[F], F]:
    return together(
        click.option("--n", "-n", type=int, required=required, help="Number of voters."),
        click.option("--m", "-m", type=int, required=required, help="Number of alternatives."),
        click.option("--b", "-b", type=int, required=required, help="Budget, in indivisible units."),
    )


def axioms(default: str) -> Callable[[F], F]:
    """Given more than once, the lists are joined."""
    return click.option(
        "--axioms",
        metavar="A,B,...",
        multiple=True,
        callback=lambda context, option, lists: ",".join(lists) if lists else None,
        help=f"Axioms, from `dbsat axioms`.  [default: {default}]",
    )


def format_of(formats: Sequence[str]) -> Callable[[F], F]:
    return click.option("--format", type=click.Choice(formats, case_sensitive=False), help="Output format.")


def _guard_stdout(context: click.Context, option: click.Parameter, paths: tuple[str, ...]) -> tuple[str, ...]:
    if paths and not context.resilient_parsing:
        context.find_root().with_resource(terminal.only_results_on_stdout())
    return paths


SETTING = ("grid", "model", "utility", "ballots")
setting = together(
    click.option("--model", metavar="NAME", help="budget, committee or party.  [default: budget]"),
    click.option("--utility", metavar="NAME", help="l1, l2, linf, leontief or a plug-in's.  [default: l1]"),
    click.option("--ballots", metavar="RULE", help="Admit only some ballots: support:K, or a plug-in's rule."),
    click.option("--grid", type=int, metavar="Q", help="Let ballots move in steps of 1/Q; outcomes stay integral."),
)


def setting_of(options: dict[str, Any]) -> dict[str, Any]:
    """Take the setting's options out of a command's, and keep those that were given."""
    return {key: value for key in SETTING if (value := options.pop(key)) is not None}


assume = click.option(
    "--assume", multiple=True, metavar="ROW", help='Fix an outcome, as in "012 120 201=111". May be repeated.'
)
work_limit = click.option(
    "--no-work-limit", "work_limit", flag_value=False, default=True, help="Check a file however long that may take."
)
plugins = click.option(
    "--plugin",
    "plugins",
    multiple=True,
    type=FILE,
    metavar="FILE.py",
    callback=_guard_stdout,
    help="Run this file, and use what it defines.",
)
problem = together(
    click.argument("file", required=False, type=FILE, metavar="[FILE.toml]"),
    size(required=False),
    axioms("anonymity,truthfulness,jr"),
    setting,
    assume,
    plugins,
)
report_format = click.option(
    "--format", type=click.Choice(["text", "json"], case_sensitive=False), default="text", help="Output format."
)
outputs = click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=FILE,
    metavar="FILE",
    help="Write here, in the format that the ending suggests. May be repeated.",
)
appearance = together(
    click.option("--prose", is_flag=True, help="Write the proof as running text, in place of tables."),
    click.option("--explain", is_flag=True, help="Spell out every step and every missing outcome."),
    click.option("--fragment", is_flag=True, help="LaTeX to \\input, with no preamble."),
)


def appearance_of(options: dict[str, Any]) -> dict[str, bool]:
    """Take the appearance options out of a command's."""
    return {key: options.pop(key) for key in ("prose", "explain", "fragment")}


memory_limit = click.option("--memory-limit", metavar="SIZE", help="As in 4G or 500M.  [default: half the machine's]")
ties = click.option(
    "--ties",
    default="lowest-index",
    metavar="RULE",
    help="For apportionment: lowest-index (default), highest-index, larger-amount, smaller-amount or all.",
)
seed = click.option("--seed", type=int, default=0, help="Seed of the random choices.  [default: 0]")
solver = click.option(
    "--solver", default="cadical195", metavar="NAME", show_default=True, help="The SAT solver that decides."
)


def time_limit(scope: str, default: float | None = None) -> Callable[[F], F]:
    return click.option(
        "--time-limit", type=float, default=default, show_default=True, metavar="SECONDS", help=f"Limit {scope}."
    )


def effort(default: float) -> Callable[[F], F]:
    text = "How long to look for a shorter proof; 1 is a few seconds on two cores."
    return click.option("--effort", type=float, default=default, show_default=True, help=text)
