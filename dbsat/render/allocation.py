"""An allocation as a bar chart in text, and as a picture of votes, phantoms and medians."""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import Any

from dbsat.kernel.allocations import Ballot
from dbsat.system.text import printable

_HEIGHT = 300  # pixels for the whole budget, or for the part of it that is in use


def bar_chart(names: Sequence[str], allocation: Ballot, width: int, block: str) -> str:
    amounts = [str(a) if a == int(a) else f"{a} ({float(a):.2f})" for a in allocation]
    amount_width = max(map(len, amounts))
    labels = [_shortened(name, max(16, width - amount_width - 24)) for name in names]
    label_width = max(map(_columns, labels))
    room = max(10, min(40, width - label_width - amount_width - 4))
    lines = []
    for label, text, amount in zip(labels, amounts, allocation, strict=True):
        bar = block * max(amount > 0, round(amount * room / max(allocation)))
        lines.append(f"{label}{' ' * (label_width - _columns(label))}  {text:>{amount_width}}  {bar}".rstrip())
    return "\n".join(lines) + "\n"


def picture(title: str, names: Sequence[str], bars: Sequence[Any], b: int, n: int) -> str:
    """SVG in the manner of the paper's first figure."""
    from dbsat.render.environment import fill

    top = b if b <= 12 else min(b, int(max(bar.votes[-1][0] for bar in bars)) + 1)
    step = 1 if top <= 12 else -(-top // 10)

    def y(amount: Any) -> int:
        return 60 + _HEIGHT - int(amount * _HEIGHT / top)

    columns = []
    for name, bar in zip(names, bars, strict=True):
        votes: Counter[int] = Counter()
        for level, count in bar.votes:
            votes[y(level)] += count
        phantoms = Counter(y(level) for level in bar.phantoms if level <= top)
        columns.append(
            {"name": printable(name), "label": _shortened(name, 15), "votes": votes, "phantoms": phantoms}
            | {"median": y(bar.median), "amount": str(bar.median)[:15], "counted": len(votes) <= 13}
        )
    ticks = [(amount, y(amount)) for amount in range(0, top + 1, step)]
    shown = len(bars[0].phantoms)
    return fill("phantoms.svg", title=title, columns=columns, ticks=ticks, phantoms=(shown, n + 1), bottom=y(0))


def _columns(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def _shortened(name: str, width: int) -> str:
    name = printable(name)
    if _columns(name) <= width:
        return name
    name = name[: width - 3]
    while _columns(name) > width - 3:
        name = name[:-1]
    return name.rstrip() + "..."
