"""Runs the calls that compute, so that they can be interrupted and can report progress.

Python handles a signal only between bytecodes, and ctypes drops an exception that a callback raises. So a call runs
on a thread of its own while the caller's thread waits. When the wait ends in an exception, the callback cancels the
call. The thread ends with the call, which keeps a later fork safe.

Sage is not thread-safe: the worker runs none of its code, and progress is passed to the caller's thread.
"""

from __future__ import annotations

import operator
import signal
import sys
from collections import deque
from collections.abc import Iterable
from decimal import Decimal
from threading import Event, Thread
from typing import Callable, SupportsIndex, Union

from . import _collector
from ._header import CALLBACK
from ._library import Handle, call, make

Progress = Union[bool, Callable[[str, int], object]]

_SIGNS_OF_SAGE = 1  # CHEVBAS_SIGNS_GAP
_POLL_SECONDS = 0.05
# How long an interrupt waits for the worker to end.
_GRACE_SECONDS = 0.7


def unsigned(name: str, value: SupportsIndex, least: int, limit: int) -> int:
    """Checks a range here, since ctypes would wrap the number silently."""
    number = operator.index(value)
    if not least <= number < limit:
        raise ValueError(f"{name} must be from {least} to {limit - 1}, not {number}")
    return number


def _text_of_primes(primes: Iterable[SupportsIndex]) -> bytes:
    try:
        numbers = [operator.index(p) for p in primes]
    except TypeError:
        raise TypeError("primes must be a list of integers") from None
    # Python can refuse to print a long int. Decimal does not.
    return " ".join(str(Decimal(p)) for p in numbers).encode()


def _print_stage(stage: str, step: int) -> None:
    if step == 0:
        print(f"chevbas: {stage}", file=sys.stderr, flush=True)


def _wait_for(task: Callable[[], None], poll: Callable[[], None], cancel: Callable[[], None]) -> None:
    """Runs a task on a worker. The task must hold all that it uses, since it can outlive an interrupt."""
    failures: list[Exception] = []
    finished = Event()

    def work() -> None:
        try:
            signal.pthread_sigmask(signal.SIG_BLOCK, (signal.SIGINT, signal.SIGALRM))
            task()
        except Exception as error:  # noqa: BLE001
            failures.append(error)
        finally:
            finished.set()

    worker = Thread(target=work, name="chevbas", daemon=True)
    try:
        _collector.pause(worker)
        worker.start()
        while not finished.wait(_POLL_SECONDS):
            poll()
    finally:
        cancel()
        try:
            if worker.is_alive():
                worker.join(_GRACE_SECONDS)
        finally:
            _collector.resume(worker)
    poll()
    if failures:
        raise failures.pop()


def make_large(name: str, *arguments: object) -> Handle:
    """The handle from a call that may take long but has no options. After an interrupt it ends on its own."""
    handle = Handle.returned_by(name)
    _wait_for(lambda: call(name, *arguments, handle.out), poll=lambda: None, cancel=lambda: None)
    return handle


class Runner:
    """The options of one public call."""

    def __init__(
        self,
        seed: SupportsIndex = 0,
        threads: SupportsIndex | None = None,
        progress: Progress = False,
        primes: Iterable[SupportsIndex] = (),
    ):
        self._seed = unsigned("seed", seed, 0, 2**64)
        self._threads = 0 if threads is None else unsigned("threads", threads, 1, sys.maxsize)
        if not (callable(progress) or progress in (True, False, None)):
            raise TypeError("progress must be True, False or a function of a stage and a step")
        self._progress = progress if callable(progress) else _print_stage if progress else None
        self._primes = _text_of_primes(primes)

    def make(self, name: str, *arguments: object) -> Handle:
        """The handle that a call returns, when its options follow these arguments."""
        handle = Handle.returned_by(name)
        self.call(name, arguments, handle)
        return handle

    def call(self, name: str, arguments: tuple[object, ...], *outputs: object) -> None:
        """Calls chevbas_`name` with the options between the arguments and the outputs, which may be empty handles."""
        reports: deque[tuple[bytes, int]] = deque()
        cancelled = Event()

        def listen(_data: object, stage: bytes, step: int) -> int:
            reports.append((stage, step))
            return cancelled.is_set()

        def task() -> None:
            places = (x.out if isinstance(x, Handle) else x for x in outputs)
            call(name, *arguments, self._options(callback), *places)

        callback = CALLBACK(listen)
        _wait_for(task, poll=lambda: self._report(reports), cancel=cancelled.set)

    def _options(self, callback: object) -> Handle:
        options = make("options_new")
        call("options_set_seed", options, self._seed)
        call("options_set_threads", options, self._threads)
        call("options_set_primes", options, self._primes)
        call("options_set_sign_convention", options, _SIGNS_OF_SAGE)
        call("options_set_callback", options, callback, None)
        return options

    def _report(self, reports: deque[tuple[bytes, int]]) -> None:
        while reports:
            stage, step = reports.popleft()
            if self._progress is not None:
                self._progress(stage.decode(), step)
