"""The old names, until the schedule has moved."""

from dbsat.explore.sweep.entries import PENDING, Task
from dbsat.explore.sweep.entries import Entry as Cell

__all__ = ["PENDING", "Cell", "Task"]
