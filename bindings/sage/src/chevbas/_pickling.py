"""The frame of every pickle: a tuple that starts with the number of its format.

Old pickles must always load. To change what a class stores, add a format and go on reading the earlier ones.
"""

from __future__ import annotations

from typing import Any

FORMAT = 1


def contents(state: tuple[Any, ...], latest: int = FORMAT) -> tuple[Any, ...]:
    """What follows the number of the format."""
    if state[0] not in range(FORMAT, latest + 1):
        raise ValueError(f"this pickle has format {state[0]}, which needs a later version of chevbas")
    return state[1:]
