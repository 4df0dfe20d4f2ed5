"""What version 0.2.0 stored under Sage 9.5, in format-2.pickle. That file is never written again.

Each item is a pickle of its own, since a modular Sage may lack the modules for some.
"""

import pickle
from itertools import combinations
from pathlib import Path

from sage_names import GF, loads, matrix
from support import Case, needs

import chevbas

STORED = pickle.loads(Path(__file__).with_name("format-2.pickle").read_bytes())


def table(basis):
    back = ~matrix([x.to_vector() for x in basis])
    return [x.bracket(y).to_vector() * back for x, y in combinations(basis, 2)]


class Stored(Case):
    def assert_word(self, key, name, characteristic, degree):
        algebra, basis, word, value = loads(STORED[key])
        field = algebra.base_ring()
        self.assertEqual((field.characteristic(), field.degree()), (characteristic, degree))
        self.assert_chevalley(basis, name, algebra)
        self.assertTrue(any(scalar not in (0, 1, -1) for _, scalar in word.word))
        self.assertEqual(chevbas.word_value(algebra, basis, word), value)

    def assert_centroid(self, key, square):
        factor = loads(STORED[key])
        self.assertEqual((factor.type, factor.dimension, factor.centroid().degree()), ("A1", 6, 2))
        self.assertTrue(factor.centroid()(square).is_square())

    def test_a_large_prime_field(self):
        self.assert_word("large prime", "A1sc", 2**89 - 1, 1)

    def test_a_finite_centroid(self):
        needs("sage.matrix.matrix_modn_dense_float")
        self.assert_centroid("finite centroid", 2)

    def test_other_finite_fields(self):
        needs("sage.rings.polynomial.polynomial_zmod_flint")
        self.assert_word("large field", "A1sc", 3, 50)
        self.assert_word("GF(9)", "A2ad", 3, 2)

    def test_number_fields(self):
        needs("sage.rings.number_field.number_field")
        self.assert_word("number field", "A1sc", 0, 3)
        self.assert_centroid("number centroid", 33)

    def test_structure(self):
        (centre, top), (quotient, projection) = loads(STORED["structure"])
        self.assertEqual((centre.type, top.type, top.lower), ("abelian", "A2", centre.upper))
        self.assertEqual(top.centroid().order(), 3)
        self.assertIs(projection.codomain(), quotient)
        self.assertEqual(projection(centre.upper[0]), quotient.zero())
        self.assertEqual(matrix([projection(x).to_vector() for x in top.images()]).rank(), 7)

    def test_names_of_forms(self):
        needs("sage.modules.vector_mod2_dense")
        (name, images), real_form, factor = loads(STORED["forms"])
        self.assertEqual((name, real_form, factor.twist), ("2A2sc", "sl(2,C)", 2))
        self.assertEqual(table(images), table(chevbas.standard_algebra(GF(2), name).gens()))
