"""Life in a Sage session: interrupts, progress, pickles, forks, and finding the library."""

import contextlib
import gc
import io
import os
import pickle
import pickletools
import subprocess
import sys
import threading
import time
from pathlib import Path

from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from sage_names import GF, QQ, ZZ, dumps, lie_algebras, loads, matrix, parallel, random_matrix
from support import Case, conjugate, plant

import chevbas


class Interrupts(Case):
    DELAY = 0.5

    def assert_stops(self, error, arm):
        """Arms an interrupt once the library is at work on the long closure of two large triangular matrices."""
        dense, armed = [random_matrix(ZZ, 40, x=-(10**6), y=10**6) for _ in range(2)], []
        endless = [matrix(ZZ, 40, 40, {(i, j): c for (i, j), c in x.dict().items() if i <= j}) for x in dense]

        def progress(_stage, _step):
            if not armed:
                armed.append(time.monotonic())
                arm()

        with self.assertRaises(error):
            chevbas.chevalley_basis(endless, progress=progress)
        self.assertLess(time.monotonic() - armed[0], self.DELAY + 1)
        self.assertEqual((threading.active_count(), gc.isenabled()), (1, True))
        self.assert_chevalley(chevbas.chevalley_basis(*plant(QQ, "A1")), "A1sc")

    def test_ctrl_c(self):
        command, senders = ["sh", "-c", f"sleep {self.DELAY}; kill -INT {os.getpid()}"], []
        self.assert_stops(KeyboardInterrupt, lambda: senders.append(subprocess.Popen(command)))
        self.assertEqual(senders[0].wait(), 0)

    def test_alarm(self):
        self.addCleanup(cancel_alarm)
        self.assert_stops(AlarmInterrupt, lambda: alarm(self.DELAY))

    def test_an_error_in_the_progress_function(self):
        self.assert_stops(ZeroDivisionError, lambda: 1 / 0)


class Progress(Case):
    def test_stages_reach_the_calling_thread(self):
        algebra, cartan = plant(GF(5), "A2")
        reports, printed = [], io.StringIO()
        chevbas.chevalley_basis(algebra, cartan, progress=lambda *x: reports.append((*x, threading.current_thread())))
        self.assertEqual({thread for _, _, thread in reports}, {threading.current_thread()})
        with contextlib.redirect_stderr(printed):
            chevbas.chevalley_basis(algebra, cartan)
            chevbas.chevalley_basis(algebra, cartan, progress=True)
        self.assertEqual(printed.getvalue().splitlines(), [f"chevbas: {x}" for x, step, _ in reports if step == 0])


class Pickles(Case):
    def test_results_survive_and_name_no_private_module(self):
        algebra, cartan = plant(GF(9), "A2ad")
        classical = lie_algebras.sl(GF(5), 2, representation="matrix")
        matrices = conjugate([x.value for x in classical.gens()])
        whole = chevbas.standard_algebra(QQ, "A2")
        e, f = whole.basis()["e11"], whole.basis()["f11"]
        results = [
            chevbas.chevalley_basis(algebra, cartan),
            chevbas.chevalley_basis(matrices, matrices[2:]),
            chevbas.chevalley_basis(classical, classical.gens()[2:]),
            chevbas.chevalley_basis(whole.subalgebra([e, f]), [e + f]),
            chevbas.isomorphism(algebra, algebra, cartan, cartan),
            chevbas.isomorphism(classical, matrices, classical.gens()[2:], matrices[2:]),
            chevbas.RootDatum("GL3+D4(1)"),
        ]
        for result in results:
            with self.subTest(result):
                copy = loads(dumps(result))
                self.assertEqual((copy, hash(copy), repr(copy)), (result, hash(result), repr(result)))
                words = [str(word) for _, word, _ in pickletools.genops(pickle.dumps(result))]
                self.assertEqual([word for word in words if "chevbas" in word], ["chevbas"])

    def test_format_1_still_loads(self):
        datum, basis, phi = pickle.loads(Path(__file__).with_name("format-1.pickle").read_bytes())
        self.assertEqual(datum, chevbas.RootDatum("GL2"))
        self.assert_chevalley(basis, "A1sc")
        self.assertEqual(basis[1,], basis.positive[0])
        self.assert_relations([phi(x) for x in basis], basis.root_datum())

    def test_a_later_format_is_refused(self):
        self.assertRaisesRegex(ValueError, "later version", chevbas.RootDatum("A1").__setstate__, (2,))

    def test_exceptions(self):
        for kind in [getattr(chevbas, name) for name in chevbas.__all__ if name.endswith("Error")]:
            copy = loads(dumps(kind("why")))
            self.assertEqual((type(copy), str(copy)), (kind, "why"))
            self.assertEqual(isinstance(copy, chevbas.ImpossibleError), kind is not chevbas.GaveUpError)


class Processes(Case):
    def test_parallel(self):
        algebra, cartan = plant(GF(8), "G2")
        expected = chevbas.chevalley_basis(algebra, cartan, threads=2)

        @parallel(ncpus=2, timeout=60)
        def solve(name):
            try:
                return chevbas.chevalley_basis(algebra, cartan, name, threads=2)
            except chevbas.ImpossibleError as error:
                return error

        answers = {arguments[0]: answer for (arguments, _), answer in solve([None, "G2", "A2"])}
        self.assertEqual(answers[None], expected)
        self.assert_chevalley(answers["G2"], "G2", algebra)
        self.assertIsInstance(answers["A2"], chevbas.WrongRootDatumError)

    def test_a_missing_library_is_named(self):
        environment = {**os.environ, "CHEVBAS_LIBRARY": str(Path(__file__).with_name("absent.so"))}
        command = [sys.executable, "-c", "import chevbas"]
        run = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
        self.assertRegex(run.stderr, "ImportError: cannot load libchevbas.*absent.so")
