"""Keeps Python's garbage collector off while any thread waits for a worker.

A collection that started on a worker would free Sage's objects there, which PARI does not survive. The switch belongs
to the whole process, so the first caller turns it off and only the last one turns it on again.
"""

from __future__ import annotations

import gc
import os
from threading import RLock

_lock = RLock()
_workers: set[object] = set()
# The state of the switch before the first of those workers.
_was_on = False


def pause(worker: object) -> None:
    global _was_on  # noqa: PLW0603
    with _lock:
        if not _workers:
            _was_on = gc.isenabled()
        _workers.add(worker)
        gc.disable()


def resume(worker: object) -> None:
    """Ends the pause for a worker. It does nothing if an interrupt came before the pause began."""
    with _lock:
        if worker not in _workers:
            return
        _workers.remove(worker)
        if not _was_on:
            return
        if not _workers:
            gc.enable()
            return
    _collect_if_due()


def _collect_if_due() -> None:
    """Calls that always overlap would leave no moment for a collection, so a caller makes it on its own thread."""
    counts, limits = gc.get_count(), gc.get_threshold()
    if 0 < limits[0] < counts[0]:
        gc.collect(max(generation for generation in range(3) if counts[generation] >= limits[generation]))


def _after_fork() -> None:
    """The child has none of the other threads, so none of them will end its pause or release the lock."""
    global _lock  # noqa: PLW0603
    _lock = RLock()
    if _workers and _was_on:
        gc.enable()
    _workers.clear()


os.register_at_fork(after_in_child=_after_fork)
