"""`--help` with the options in sections, so that its first screen stays simple."""

from collections import defaultdict

import click

# An option that is not listed comes first, under "Options".
_SECTIONS = {
    "Setting and own definitions": "--model --utility --ballots --grid --assume --plugin",
    "Appearance": "--explain --fragment",
    "Shorter proofs": "--effort --fewest --wlog --seed",
    "Reading the file": "--input-format --encoding --delimiter --decimal --header --voter-column --transpose --long "
    "--ignore --keep --sheet",
    "Limits and machines": "--time-limit --memory-limit --no-work-limit --solver --jobs --scheduler",
}
_SECTION_OF = {flag: title for title, flags in _SECTIONS.items() for flag in flags.split()}
_FEW = 8  # options, which need no sections


class Sectioned(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        options = [each for each in self.get_params(ctx) if isinstance(each, click.Option)]
        records = [(each.opts[0], record) for each in options if (record := each.get_help_record(ctx))]
        sections = defaultdict(list)
        for flag, record in records:
            sections[_SECTION_OF.get(flag, "Options") if len(records) > _FEW else "Options"].append(record)
        for title in filter(sections.__contains__, ["Options", *_SECTIONS]):
            with formatter.section(title):
                formatter.write_dl(sections[title])
