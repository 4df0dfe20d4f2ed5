"""Interrupts the package inside SageMath's libgap, whose signal handler leaves by a long jump.

Run it with Sage's Python, and the package's directory as its argument. No case depends on how long a call takes: each
interrupts a loop that has no end.
"""

import ctypes
import os
import random
import signal
import sys
import threading
import unittest
from pathlib import Path

from sage.all import libgap

PACKAGE = sys.argv.pop(1)
FOREVER = "CallFuncList(function() local s; s := 0; while true do s := s + 1; {}; od; end, [])"


def threads():
    return len(list(Path("/proc/self/task").iterdir()))


def megabytes():
    """What malloc has handed out, which leaves out GAP's workspace."""

    class Usage(ctypes.Structure):
        _fields_ = [("counts", ctypes.c_size_t * 10)]

    usage = ctypes.CDLL(None).mallinfo2
    usage.restype = Usage
    counts = usage().counts
    mapped, in_use = counts[4], counts[7]
    return (mapped + in_use) >> 20


class Interrupts(unittest.TestCase):
    def interrupt(self, statement, delay):
        with self.assertRaises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, delay)
            libgap.eval(FOREVER.format(statement))
        self.assert_works()

    def assert_works(self):
        libgap.eval("CollectGarbage(false)")
        self.assertEqual(libgap.eval('ChevbasType(SimpleLieAlgebra("A", 2, GF(5)))'), "A2sc")

    def test_the_library_leaves_no_thread_and_no_memory(self):
        libgap.eval("large := LieAlgebra(GF(65521), List([1, 2], i -> RandomMat(30, 30, GF(65521))))")
        self.assert_works()
        before = threads(), megabytes()
        for count in [1, 2, 4, 0]:
            self.interrupt(f"ChevbasType(large : seed := s, threads := {count})", 0.5)
            self.assertEqual(threads(), before[0])
            self.assertLess(megabytes(), before[1] + 4)

    def test_conversions_may_be_interrupted(self):
        libgap.eval('small := ChevbasLieAlgebra("B3", CF(5))')
        delays = random.Random(1)
        for _ in range(20):
            self.interrupt("ChevbasExtendScalars(small, CF(15))", delays.uniform(0.01, 0.05))

    def test_a_signal_may_come_while_the_handlers_are_exchanged(self):
        # Such a call does little else.
        libgap.eval("original := ErrorInner")
        delays = random.Random(2)
        for _ in range(50):
            with self.assertRaises(KeyboardInterrupt):
                libgap.eval("CollectGarbage(false)")
                signal.setitimer(signal.ITIMER_REAL, delays.uniform(0.002, 0.004))
                libgap.eval(FOREVER.format("CHEVBAS_HOLDING_SIGNALS(IdFunc, 0)"))
            self.assertTrue(libgap.eval("IsIdenticalObj(original, ErrorInner)"))

    def test_another_thread_may_get_the_signal(self):
        libgap.eval("other := LieAlgebra(GF(65521), List([1, 2], i -> RandomMat(30, 30, GF(65521))))")
        # The thread must send the signal without Python's lock, which libgap holds.
        libc, done = ctypes.CDLL(None), threading.Event()
        thread = threading.Thread(target=done.wait)
        thread.start()
        if os.fork() == 0:
            libc.usleep(500_000)
            libc.tgkill(os.getppid(), thread.native_id, signal.SIGINT)
            os._exit(0)
        try:
            with self.assertRaises(KeyboardInterrupt):
                libgap.eval(FOREVER.format("ChevbasType(other : seed := s)"))
        finally:
            done.set()
            thread.join()
            os.wait()
        self.assert_works()

    def test_the_host_has_its_handlers_back_after_an_error(self):
        with self.assertRaisesRegex(ValueError, "CHEVBAS_INVALID_ARGUMENT"):
            libgap.eval("ChevbasType(5)")
        self.interrupt("s := 0", 0.05)

    def test_an_error_of_gap_is_reported_alone_after_an_interrupt(self):
        libgap.eval("SetInfoLevel(InfoChevbas, 1)")
        self.addCleanup(libgap.eval, "SetInfoLevel(InfoChevbas, 0)")
        with self.assertRaises(KeyboardInterrupt):
            libgap.eval("SetInfoHandler(InfoChevbas, function(arguments...) while true do Runtime(); od; end)")
            signal.setitimer(signal.ITIMER_REAL, 0.2)
            libgap.eval('ChevbasType(SimpleLieAlgebra("A", 1, GF(5)))')
        with self.assertRaisesRegex(ValueError, "^Error, planted$"):
            libgap.eval('SetInfoHandler(InfoChevbas, function(arguments...) Error("planted"); end)')
            libgap.eval('ChevbasType(SimpleLieAlgebra("A", 1, GF(5)))')

    def test_a_call_starts_again_if_the_handler_returns(self):
        from cysignals.pysignals import changesignal

        libgap.eval("starts := 0")
        wait = "function(L) starts := starts + 1; while starts = 1 do Runtime(); od; return starts; end"
        with changesignal(signal.SIGINT, lambda *_: None), changesignal(signal.SIGALRM, lambda *_: None):
            signal.setitimer(signal.ITIMER_REAL, 0.2)
            self.assertEqual(libgap.eval(f"CHEVBAS_HOLDING_SIGNALS({wait}, 0)"), 2)

    def test_a_timer_of_the_user_ends_no_call(self):
        from cysignals.pysignals import changesignal

        ticks = []
        with changesignal(signal.SIGALRM, lambda *_: ticks.append(1)):
            signal.setitimer(signal.ITIMER_REAL, 0.001, 0.001)
            try:
                while not ticks:
                    self.assertEqual(libgap.eval('ChevbasType(ChevbasLieAlgebra("F4", GF(7)))'), "F4")
            finally:
                signal.setitimer(signal.ITIMER_REAL, 0)


if __name__ == "__main__":
    if not Path(PACKAGE, "bin", libgap.eval("GAPInfo.Architecture").sage()).is_dir():
        print("SKIPPED: the test of interrupts inside libgap needs a Sage with the GAP that the package was built for")
        sys.exit(os.environ.get("REQUIRE_ALL", "0") not in ["", "0"])
    libgap.SetPackagePath("chevbas", PACKAGE)
    libgap.LoadPackage("chevbas", False)
    unittest.main()
