"""Processor time, peak memory and callbacks of one piece of work, in a forked process that runs under a cap."""

from __future__ import annotations

import ctypes
import mmap
import os
import pickle
import resource
import signal
import time
import traceback
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple, TypeVar

from binding import Handle, Library, Refused
from memory import resident
from report import figure

T = TypeVar("T")
# Makes the input before the clock starts, and returns the work. Both use the options that it is given.
Prepare = Callable[[Handle], Callable[[], object]]
CALLBACK = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_uint64)
STAGE_BYTES = 200
BEFORE_ANY_STAGE = "before the first callback"
# Work that does not call back is killed this long after its cap.
GRACE_SECONDS = 1.0
# The work has one thread. While a timer runs, the clock of the whole process moves only at the ticks of the kernel.
processor_seconds = time.thread_time


class Cap(NamedTuple):
    seconds: float
    memory: int


class Cost(NamedTuple):
    seconds: float
    # The resident bytes that the work added, at its peak.
    peak: int
    # "OK", another status without its prefix, "KILLED" at the cap, or "DIED".
    outcome: str
    # The longest time without a callback, and the stage that was announced before it.
    gap: float
    gap_stage: str
    last_stage: str
    # Whether some stage was called just "working".
    has_unnamed_stage: bool

    @property
    def is_capped(self) -> bool:
        """Whether the work was cut short, so that its figures are lower bounds."""
        return self.outcome in ("CANCELLED", "KILLED", "OUT_OF_MEMORY", "DIED")

    def bound(self, value: float) -> str:
        return f"over {figure(value)}" if self.is_capped else figure(value)


class Trace(ctypes.Structure):
    """What the callback has seen. It lies in shared memory, and so outlives a process that is killed."""

    _fields_ = (
        ("start", ctypes.c_double),
        ("latest", ctypes.c_double),
        ("gap", ctypes.c_double),
        ("resident", ctypes.c_size_t),
        ("has_unnamed_stage", ctypes.c_bool),
        ("stage", ctypes.c_char * STAGE_BYTES),
        ("gap_stage", ctypes.c_char * STAGE_BYTES),
    )

    def restart(self) -> None:
        self.gap, self.has_unnamed_stage = 0.0, False
        self.stage = self.gap_stage = BEFORE_ANY_STAGE.encode()
        self.resident = resident("VmRSS")
        self.start = self.latest = processor_seconds()

    def end_gap(self, now: float) -> None:
        if now - self.latest > self.gap:
            self.gap, self.gap_stage = now - self.latest, self.stage
        self.latest = now

    def cost(self, now: float, peak: int, outcome: str) -> Cost:
        self.end_gap(now)
        stages = self.gap_stage.decode(errors="replace"), self.stage.decode(errors="replace")
        return Cost(now - self.start, max(peak - self.resident, 0), outcome, self.gap, *stages, self.has_unnamed_stage)


class Watch:
    """Options for one thread, whose callback fills in a trace and cancels at the cap. Use it in a forked process."""

    def __init__(self, library: Library, trace: Trace) -> None:
        self.trace, self.seconds = trace, 0.0
        self.options = library.options(threads=1)
        self.callback = CALLBACK(self.report)
        library.call("options_set_callback", self.options, self.callback, None)

    def report(self, _data: object, stage: bytes, _step: int) -> bool:
        now = processor_seconds()
        self.trace.end_gap(now)
        self.trace.stage = stage[:STAGE_BYTES]
        self.trace.has_unnamed_stage |= stage == b"working"
        return bool(now - self.trace.start > self.seconds)

    def start(self, cap: Cap) -> None:
        """From now on the process may spend this much more."""
        self.seconds = cap.seconds
        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        wanted = resident("VmSize") + cap.memory
        resource.setrlimit(resource.RLIMIT_AS, (wanted if hard < 0 else min(wanted, hard), hard))
        # The signal of this timer ends the process.
        signal.setitimer(signal.ITIMER_PROF, cap.seconds + GRACE_SECONDS)
        self.trace.restart()


def forked(work: Callable[[], Iterable[T]]) -> tuple[list[T], int, resource.struct_rusage]:
    """What the work yields in a forked process until that ends, with its wait status and its use of resources."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        code = 1
        try:
            with os.fdopen(writer, "wb", buffering=0) as pipe:
                for item in work():
                    pipe.write(pickle.dumps(item))
            code = 0
        except Exception:  # noqa: BLE001
            traceback.print_exc()
        finally:
            os._exit(code)
    os.close(writer)
    items = []
    with os.fdopen(reader, "rb") as received:
        while received.peek():
            items.append(pickle.load(received))
    _, status, usage = os.wait4(child, 0)
    if os.WIFEXITED(status) and os.WEXITSTATUS(status):
        raise RuntimeError("a benchmark failed, with the traceback above")
    return items, status, usage


def forget_peak() -> None:
    """Returns freed memory to the system, where the work cannot reuse it unseen, and resets the peak."""
    libc = ctypes.CDLL(None)
    if hasattr(libc, "malloc_trim"):
        libc.malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")


def outcome_of(work: Callable[[], object]) -> str:
    try:
        work()
    except Refused as refusal:
        return str(refusal.args[0].removeprefix("CHEVBAS_"))
    return "OK"


def measure(library: Library, prepare: Prepare, cap: Cap) -> Cost:
    """One run. The preparation has a cap of its own, and must not be refused."""
    trace = Trace.from_buffer(mmap.mmap(-1, ctypes.sizeof(Trace)))

    def in_child() -> Iterable[Cost]:
        watch = Watch(library, trace)
        watch.start(cap)
        work = prepare(watch.options)
        forget_peak()
        watch.start(cap)
        outcome = outcome_of(work)
        yield trace.cost(processor_seconds(), resident("VmHWM"), outcome)

    costs, status, usage = forked(in_child)
    if costs:
        return costs[0]
    outcome = "KILLED" if os.WTERMSIG(status) == signal.SIGPROF else "DIED"
    return trace.cost(usage.ru_utime + usage.ru_stime, 1024 * usage.ru_maxrss, outcome)
