"""Calls from several threads at once, and Python's garbage collector."""

import gc
import os
import unittest
import weakref
from contextlib import contextmanager
from threading import Event, Thread

from chevbas._runner import _wait_for


def run(task):
    _wait_for(task, poll=lambda: None, cancel=lambda: None)


@contextmanager
def another_call():
    """Another thread is in a call, until the block ends or it calls the function that it is given."""
    started, released = Event(), Event()
    thread = Thread(target=run, args=(lambda: (started.set(), released.wait()),))

    def finish():
        released.set()
        thread.join()

    thread.start()
    started.wait()
    try:
        yield finish
    finally:
        finish()


class Cycle:
    def __init__(self):
        self.itself = self


class Collector(unittest.TestCase):
    def test_it_stays_off_until_the_last_call_ends(self):
        seen = []
        with another_call() as finish:
            run(lambda: (finish(), seen.append(gc.isenabled())))
        self.assertEqual((seen, gc.isenabled()), ([False], True))

    def test_it_stays_off_if_it_was_off(self):
        self.addCleanup(gc.enable)
        gc.disable()
        with another_call():
            run(lambda: None)
        self.assertFalse(gc.isenabled())

    def test_overlapping_calls_leave_no_garbage_behind(self):
        with another_call():
            references = [weakref.ref(Cycle()) for _ in range(2 * gc.get_threshold()[0])]
            run(lambda: None)
            self.assertIsNone(references[0]())

    def test_a_child_of_a_fork_collects(self):
        with another_call():
            child = os.fork()
            if child == 0:
                os._exit(0 if gc.isenabled() else 1)
        self.assertEqual(os.waitpid(child, 0)[1], 0)
