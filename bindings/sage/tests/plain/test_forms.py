"""Forms over Q, in plain numbers."""

import pickle
import unittest
from math import isqrt

from test_plain import bracket, combine, disguise, sl, unit

import chevbas
from chevbas import plain


def orthogonal(*entries):
    """Dense combinations of a basis of so of a diagonal form."""
    n = len(entries)
    basis = [combine([entries[j], -entries[i]], [unit(n, i, j), unit(n, j, i)]) for j in range(n) for i in range(j)]
    return disguise([combine([2 + min(i, j) for j in range(len(basis))], basis) for i in range(len(basis))])


class Forms(unittest.TestCase):
    def test_real_forms(self):
        self.assertEqual(plain.real_form(orthogonal(1, 1, 1, 1, -1)), "so(4,1)")
        self.assertEqual(plain.real_form(sl(3)), "sl(3,R)")
        self.assertRaises(NotImplementedError, plain.real_form, sl(3), characteristic=5)
        self.assertRaises(chevbas.NotIsomorphicError, plain.isomorphism, orthogonal(1, 1, 1), sl(2))

    def test_an_open_question_is_no_refusal(self):
        heisenberg = [unit(3, 0, 1), unit(3, 1, 2)]
        cases = [
            (orthogonal(1, 1, 1), orthogonal(1, 1, 4), chevbas.NotSplitError),
            (heisenberg, [*heisenberg, combine([2], [unit(3, 0, 2)])], chevbas.NotRecognisedError),
        ]
        for first, second, released in cases:
            self.assertEqual(plain.isomorphism(first, first).matrix(), [[1, 0, 0], [0, 1, 0], [0, 0, 1]])
            with self.assertRaisesRegex(released, "left open") as caught:
                plain.isomorphism(first, second)
            self.assertIsInstance(pickle.loads(pickle.dumps(caught.exception)), chevbas.GaveUpError)
            # About one algebra the same status is an answer.
            with self.assertRaises(released) as caught:
                plain.chevalley_basis(first)
            self.assertNotIsInstance(caught.exception, chevbas.GaveUpError)

    def test_splitting_fields(self):
        self.assertEqual(plain.splitting_field(sl(3)), (0, 1))
        c, b, a = plain.splitting_field(orthogonal(1, 1, 1))
        self.assertLess(b * b - 4 * a * c, 0)

    def test_centroids(self):
        (factor,) = plain.composition_factors(orthogonal(1, 1, 1, -1))
        c, b, a = pickle.loads(pickle.dumps(factor)).centroid()
        minus_discriminant = 4 * a * c - b * b
        product = minus_discriminant.numerator * minus_discriminant.denominator
        self.assertEqual(isqrt(product) ** 2, product)
        self.assertEqual(plain.composition_factors(sl(2))[0].centroid(), (0, 1))

    def test_a_cubic_division_algebra_is_undecided(self):
        # The cyclic algebra (K, 2) for the cubic field of conductor 7. These blocks are the conjugates of a generator.
        conjugates = [
            [[0, 1, 0], [0, 0, 1], [1, 2, -1]],
            [[-2, 0, 1], [1, 0, -1], [-1, -1, 1]],
            [[1, -1, -1], [-1, -1, 0], [0, -1, -1]],
        ]
        rows = range(9)
        diagonal = [[3 * (i // 3 == j // 3) * conjugates[i // 3][i % 3][j % 3] + (i == j) for j in rows] for i in rows]
        cycle = [[(j == (i + 3) % 9) * (1 + i // 6) for j in rows] for i in rows]
        (factor,) = plain.composition_factors(disguise([diagonal, cycle]))
        self.assertEqual(factor.type, "A2")
        self.assertRaises(chevbas.GaveUpError, factor.images)

    def test_a_factor_of_format_1_loads(self):
        (factor,) = plain.composition_factors(sl(2))
        old = plain.CompositionFactor.__new__(plain.CompositionFactor)
        old.__setstate__((1, ("A1", 1, 1), factor.lower, factor.upper, factor.images(), None))
        self.assertEqual(old, factor)
        self.assertRaisesRegex(NotImplementedError, "pickle", old.centroid)

    def test_primes_that_resist_factoring(self):
        # p + q is a square, so the form is isotropic.
        p = 10**30 + 57
        q = next(q for q in ((2 * 10**15 + i) ** 2 - p for i in range(1000)) if pow(2, q - 1, q) == 1)
        hidden = orthogonal(1, -p, -q)
        x, h, y = plain.chevalley_basis(hidden, primes=[p, q])
        self.assertEqual((bracket(x, y), bracket(h, x)), (h, combine([2], [x])))
        self.assertRaises(chevbas.GaveUpError, plain.composition_factors(hidden)[0].images)
        self.assertEqual(len(plain.composition_factors(hidden, primes=[p, q])[0].images()), 3)
        self.assertRaises(ValueError, plain.chevalley_basis, hidden, primes=[1])
        for bad in (7, "7", [2.5]):
            self.assertRaisesRegex(TypeError, "primes", plain.chevalley_basis, hidden, primes=bad)
