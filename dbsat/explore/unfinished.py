"""Ctrl-C in work that takes many runs."""

from typing import Any

from dbsat.api.proving import Interrupted


class Unfinished(Interrupted):
    """`finished` is what the call would have returned, as far as it got."""

    def __init__(self, finished: Any) -> None:
        super().__init__(None)
        self.finished = finished
