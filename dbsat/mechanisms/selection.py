"""Handing out b units in the order of their keys, without looking at each one."""

from collections.abc import Callable
from heapq import heapify, heapreplace
from typing import Any


def earliest(b: int, m: int, key: Callable[[int, int], Any]) -> list[int]:
    """How many of the b smallest units each alternative has. `key(j, h)` grows with h = 1, 2, ...

    While m * step units are missing, the alternative whose step-th next unit comes first is sure to
    get all `step` of them: fewer than m * step units can come earlier.
    """
    amounts, missing = [0] * m, b
    while missing:
        step = max(1, missing // (2 * m))
        heap = [(key(j, amounts[j] + step), j) for j in range(m)]
        heapify(heap)
        while missing >= (m * step if step > 1 else 1):
            j = heap[0][1]
            amounts[j] += step
            missing -= step
            heapreplace(heap, (key(j, amounts[j] + step), j))
    return amounts
