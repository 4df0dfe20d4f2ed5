"""The interface in plain numbers. It needs no Sage, and the tests of numpy and sympy run where those are installed."""

import doctest
import pickle
import random
import re
import subprocess
import sys
import unittest
from fractions import Fraction
from importlib.util import find_spec
from itertools import combinations
from pathlib import Path

import chevbas
from chevbas import plain

E, F = [[0, 1], [0, 0]], [[0, 0], [1, 0]]


def needs(package):
    return unittest.skipUnless(find_spec(package), f"needs {package}")


def combine(coefficients, matrices, p=0):
    size = range(len(matrices[0]))
    rows = [[sum(c * x[i][j] for c, x in zip(coefficients, matrices)) for j in size] for i in size]
    return [[x % p for x in row] for row in rows] if p else rows


def times(x, y):
    return [[sum(a * b for a, b in zip(row, column)) for column in zip(*y)] for row in x]


def bracket(x, y, p=0):
    return combine([1, -1], [times(x, y), times(y, x)], p)


def unit(n, i, j):
    return [[int((a, b) == (i, j)) for b in range(n)] for a in range(n)]


def disguise(matrices):
    """Conjugates by a dense product of random elementary matrices."""
    n, chance = len(matrices[0]), random.Random(0)
    one = combine([1] * n, [unit(n, i, i) for i in range(n)])
    for i, j in [*combinations(range(n), 2), *combinations(reversed(range(n)), 2)]:
        c = chance.choice([-1, 1, 2])
        step, back = (combine([1, sign * c], [one, unit(n, i, j)]) for sign in (1, -1))
        matrices = [times(times(step, x), back) for x in matrices]
    return matrices


def sl(n):
    return disguise([unit(n, *pair) for i in range(n - 1) for pair in [(i, i + 1), (i + 1, i)]])


def sp(rank):
    n = 2 * rank
    raising = [combine([1, -1], [unit(n, i, i + 1), unit(n, rank + i + 1, rank + i)]) for i in range(rank - 1)]
    raising.append(unit(n, rank - 1, n - 1))
    return disguise(raising + [[list(column) for column in zip(*x)] for x in raising])


def skew(n):
    return disguise([combine([1, -1], [unit(n, i, i + 1), unit(n, i + 1, i)]) for i in range(n - 1)])


class Case(unittest.TestCase):
    def assert_chevalley(self, basis, name, p=0):
        datum, positive = basis.root_datum(), basis.positive_roots()
        self.assertEqual(datum.name(), name)
        self.assertLessEqual({type(c) for x in basis for row in x for c in row}, {int} if p else {int, Fraction})
        self.assertTrue(all(any(map(any, x)) for x in basis))
        roots = {*positive, *(tuple(-c for c in root) for root in positive)}
        for root in roots:
            for h, weight in zip(basis.cartan, times([root], datum.simple_roots())[0]):
                self.assertEqual(bracket(h, basis[root], p), combine([weight], [basis[root]], p))
        for x, y, coroot in zip(basis.positive, basis.negative, datum.simple_coroots()):
            self.assertEqual(bracket(x, y, p), combine(coroot, basis.cartan, p))
        seen = set()
        for a, b in combinations([*positive, *sorted(roots - set(positive))], 2):
            total = tuple(s + t for s, t in zip(a, b))
            if total in roots:
                n = next(k for k in range(1, 5) if tuple(t - k * s for s, t in zip(a, b)) not in roots)
                extraspecial = a in positive and b in positive and total not in seen
                allowed = [combine([c], [basis[total]], p) for c in ([n] if extraspecial else [n, -n])]
                self.assertIn(bracket(basis[a], basis[b], p), allowed)
                seen.update([total] if extraspecial else [])
            elif any(total):
                self.assertFalse(any(map(any, bracket(basis[a], basis[b], p))))


class Questions(Case):
    def test_planted_algebras(self):
        cases = [(sl(3), "A2sc", 0), (sp(3), "C3sc", 0), (sl(4), "A3sc", 2), (sp(3), "C3sc", 2**61 - 1)]
        for given, name, p in [*cases, (sl(3), "A2sc", 2**64 - 59), (sl(2), "A1sc", 2**521 - 1)]:
            with self.subTest(name=name, p=p):
                basis = plain.chevalley_basis(given, characteristic=p)
                self.assert_chevalley(basis, name, p)
                self.assertTrue(plain.verify_basis(given, basis, characteristic=p))
                self.assertEqual(pickle.loads(pickle.dumps(basis)), basis)

    def test_hints(self):
        given = sp(2)
        cartan = plain.split_cartan_subalgebra(given, characteristic=7)
        datum = plain.RootDatum("C2")
        for hint in ["C2", datum, (datum.simple_roots(), datum.simple_coroots())]:
            basis = plain.chevalley_basis(given, cartan, hint, characteristic=7)
            self.assert_chevalley(basis, "C2sc", 7)
            self.assertEqual((basis.cartan_type(), basis.root_datum()), ("C2", datum))
        self.assertRaisesRegex(ValueError, r"over GF\(7\)", plain.verify_basis, given, basis)
        with self.assertRaises(chevbas.NotChevalleyBasisError):
            plain.verify_basis(given, list(basis)[::-1], datum, characteristic=7)
        self.assertRaises(chevbas.WrongRootDatumError, plain.chevalley_basis, given, None, "A2")
        self.assertRaises(chevbas.NotCartanError, plain.chevalley_basis, [E, F], [E])

    def test_twisted_forms(self):
        self.assertRaises(chevbas.NotSplitError, plain.chevalley_basis, skew(6), characteristic=7)
        self.assertEqual(plain.absolute_type(skew(6), characteristic=7).name(), "A3sc")
        self.assertEqual(plain.splitting_degree(skew(6), characteristic=7), 2)

    def test_isomorphisms(self):
        for first, second, p in [(sp(2), skew(5), 5), (sl(2), [E, F], 0)]:
            phi = pickle.loads(pickle.dumps(plain.isomorphism(first, second, characteristic=p)))
            source, target = phi.bases()
            for x, y in combinations(source, 2):
                self.assertEqual(phi(bracket(x, y)), bracket(phi(x), phi(y), p))
            for x, column in zip(source, zip(*phi.matrix())):
                self.assertEqual(phi(x), combine(column, target, p))
                self.assertEqual(phi.inverse()(phi(x)), x)
            self.assertEqual((~phi).bases(), (target, source))
        self.assertRaises(chevbas.NotIsomorphicError, plain.isomorphism, sl(2), sl(3))

    def test_the_manual(self):
        root = Path(__file__).parents[4]
        page = "".join((root / name).read_text(encoding="utf-8") for name in ["README.md", "docs/python.md"])
        names, runner = {}, doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
        for block in re.findall(r"```pycon\n(.*?)```", page, flags=re.DOTALL):
            if all(map(find_spec, re.findall(r">>> import (\w+)", block))):
                example = doctest.DocTestParser().get_doctest(block, names, "python.md", None, 0)
                runner.run(example, clear_globs=False)
                names = example.globs
        self.assertEqual(runner.failures, 0)
        self.assertGreater(runner.tries, 0)

    def test_what_is_imported(self):
        solve = f"chevalley_basis([{E}, {F}]); assert not {{'numpy', 'sympy', 'sage.structure'}} & set(sys.modules)"
        for start in ["from chevbas.plain import *", "sys.modules['sage'] = None; from chevbas import *"]:
            subprocess.run([sys.executable, "-c", f"import sys; {start}; {solve}"], check=True)

    @unittest.skipIf(find_spec("sage"), "Sage is installed")
    def test_the_names_without_sage(self):
        self.assertTrue(all(getattr(chevbas, name) is getattr(plain, name) for name in plain.__all__))
        self.assertRaisesRegex(AttributeError, "Sage is not installed", getattr, chevbas, "standard_algebra")


class Input(Case):
    def assert_refused(self, error, advice, matrix, **options):
        self.assertRaisesRegex(error, advice, plain.chevalley_basis, [E, matrix], **options)

    def test_exact_entries(self):
        for c in [Fraction(-2, 3), 3.0, 2.0**53 - 1, 3 + 0j, 10**5000 + 1]:
            x = [[c, 1], [1, -c]] if type(c) is not int else [[0, c], [0, 0]]
            exact = [[Fraction(y.real) for y in row] for row in x]
            self.assertEqual(plain.isomorphism([x, F], [E, F]).bases()[0][0], exact)
        half = plain.isomorphism([[[0, Fraction(1, 2)], [0, 0]], F], [E, F], characteristic=7).bases()[0][0]
        self.assertEqual(half, [[0, 4], [0, 0]])

    def test_entries_that_are_refused(self):
        cases = [
            (TypeError, r"int\(\)", True),
            (TypeError, "Fraction", "1/2"),
            (TypeError, "Fraction", None),
            (ValueError, "Fraction", 0.5),
            (ValueError, "not a finite", float("nan")),
            (ValueError, "not a finite", float("inf")),
            (ValueError, "too large", 2.0**53),
            (ValueError, "not real", 1j),
        ]
        for error, advice, entry in cases:
            self.assert_refused(error, f"matrix 1, row 1, column 0: .*{advice}", [[0, 0], [entry, 0]])
        self.assert_refused(ValueError, "characteristic 7", [[0, 0], [Fraction(1, 14), 0]], characteristic=7)

    def test_shapes_and_fields_that_are_refused(self):
        self.assert_refused(ValueError, "row 1 has 1 entries", [[0, 0], [1]])
        self.assert_refused(ValueError, "square", [[0, 0, 0], [1, 0, 0]])
        self.assert_refused(ValueError, "one size", unit(3, 0, 1))
        for given in [E, [], 5, "E8", [[]], {"e": E}, [["01", "00"]]]:
            self.assertRaisesRegex(TypeError, "list of matrices", plain.chevalley_basis, given)
        for p in [1, 4, -7, 2**64 + 7]:
            self.assert_refused(ValueError, "0 or a prime", F, characteristic=p)
        self.assert_refused(OverflowError, "4096", F, characteristic=2**19937 - 1)

    @needs("numpy")
    def test_numpy(self):
        import numpy as np

        given = sl(3)
        expected = plain.chevalley_basis(given)
        for kind in [np.int64, np.int32, float, np.float32, np.longdouble, complex, object]:
            self.assertEqual(plain.chevalley_basis(np.array(given, dtype=kind)), expected)
        large = np.array([E, F]) * (2**63 - 1)
        self.assert_chevalley(plain.chevalley_basis(large), "A1sc")
        self.assert_chevalley(plain.chevalley_basis(np.array([E, F], np.uint8) * 250, characteristic=251), "A1sc", 251)
        self.assert_refused(TypeError, r"astype\(int\)", np.array(F, dtype=bool))
        self.assert_refused(ValueError, "24 bits", np.array(F, dtype=np.float32) * 2**24)
        self.assert_refused(OverflowError, "dtype=object", -np.array(F, dtype=np.uint8))
        self.assert_refused(OverflowError, "dtype=object", np.array(F) * 2**62 * 2)
        self.assert_refused(TypeError, "cannot be read", np.ma.masked_equal(F, 1))

    @needs("sympy")
    def test_sympy(self):
        import sympy

        given = [sympy.Matrix(x) / 3 for x in sl(3)]
        expected = plain.chevalley_basis([combine([Fraction(1, 3)], [x]) for x in sl(3)])
        for kind in [sympy.Matrix, sympy.ImmutableMatrix, sympy.SparseMatrix, sympy.Array]:
            self.assertEqual(plain.chevalley_basis([kind(x) for x in given]), expected)
        self.assertEqual(plain.chevalley_basis([E, sympy.Matrix(F) * 1.0]), plain.chevalley_basis([E, F]))
        for entry in [sympy.sqrt(2), sympy.Symbol("t"), sympy.I, sympy.nan]:
            self.assert_refused(TypeError, "simplify it or substitute", sympy.Matrix(F) * entry)
        self.assert_refused(ValueError, "no integer", sympy.Matrix(F) * sympy.Float("1.00000000000000000000001", 30))
