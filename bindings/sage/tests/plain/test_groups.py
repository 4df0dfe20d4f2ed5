"""Words in root elements and twisted forms, in plain numbers."""

import pickle
import unittest
from fractions import Fraction

from test_forms import orthogonal
from test_plain import bracket, combine, disguise, sl, sp, unit

import chevbas
from chevbas import plain


def times(x, y, p):
    return [[sum(a * b for a, b in zip(row, column)) % p for column in zip(*y)] for row in x]


class Groups(unittest.TestCase):
    def test_root_elements_are_exponentials(self):
        algebra, t = disguise(sl(3)), Fraction(2, 3)
        basis = plain.chevalley_basis(algebra)
        for i, x in enumerate(basis.positive + basis.negative):
            f = plain.root_element(algebra, None, i, t)
            for y in algebra:
                self.assertEqual(f(y), combine([1, t, t * t / 2], [y, bracket(x, y), bracket(x, bracket(x, y))]))

    def test_a_given_root_datum_fixes_the_basis(self):
        algebra = sp(2)
        basis = plain.chevalley_basis(algebra, None, "C2ad")
        for i, (x, y) in enumerate(zip(basis.positive, basis.negative)):
            self.assertEqual(plain.weyl_element(algebra, None, i, root_datum="C2ad")(x), combine([-1], [y]))

    def test_round_trips(self):
        algebra, word = disguise(sl(3)), [(0, 1), (4, -1), (2, 1), (3, 1), (1, -1)]
        for p in (2, 3):
            cartan = plain.split_cartan_subalgebra(algebra, characteristic=p)

            def call(function, argument, p=p, cartan=cartan):
                return function(algebra, cartan, argument, characteristic=p)

            f = call(plain.word_value, chevbas.AutomorphismWord(word, (1, -1), (1, 0)))
            record = call(plain.automorphism_word, f)
            self.assertEqual(record.diagram, (1, 0))
            self.assertEqual(call(plain.automorphism_word, f.matrix()), record)
            self.assertEqual(call(plain.automorphism_word, f.__call__), record)
            self.assertEqual(call(plain.word_value, pickle.loads(pickle.dumps(record))).matrix(), f.matrix())
            self.assertRaises(NotImplementedError, call, plain.word_matrix, record)

            moved = [f(h) for h in cartan]
            conjugating = call(plain.conjugating_word, moved)
            value, g = call(plain.word_value, conjugating), call(plain.word_matrix, conjugating)
            for h in cartan:
                self.assertEqual(times(g, value(h), p), times(h, g, p))
                self.assertTrue(all(times(value(h), k, p) == times(k, value(h), p) for k in moved))

    def test_monomial_elements(self):
        basis = plain.chevalley_basis(sl(3))
        x, y, z = basis.positive
        self.assertEqual(plain.torus_element(sl(3), None, [2, 3])(z), combine([6], [z]))
        self.assertEqual(plain.diagram_element(sl(3), None, [1, 0])(x), y)
        self.assertEqual(plain.weyl_element(sl(3), None, 1)(y), combine([-1], [basis.negative[1]]))

    def test_a_word_is_stored_with_its_basis(self):
        algebra, stages = sp(2), []
        basis = plain.chevalley_basis(algebra, characteristic=7, seed=5)
        basis, word = pickle.loads(pickle.dumps((basis, [((1, 1), 1), ((-1, -1), -1), ((1, 1), 1)])))
        for given, datum in [(basis, None), (list(basis), basis.root_datum())]:
            options = {"root_datum": datum, "characteristic": 7, "progress": lambda stage, _: stages.append(stage)}
            self.assertEqual(
                plain.word_value(algebra, given, word, **options)(basis[1, 1]), combine([-1], [basis[-1, -1]], 7)
            )
        self.assertEqual(stages.count("verifying the basis"), 2)
        self.assertRaisesRegex(ValueError, "pass the characteristic", plain.word_value, algebra, basis, word)
        self.assertRaisesRegex(ValueError, "no root", plain.weyl_element, algebra, basis, (3, 1), characteristic=7)

    def test_a_chevalley_basis_is_returned_as_it_is(self):
        for algebra, p in [(sp(3), 0), (sl(4), 2), (sl(3), 5)]:
            basis = plain.chevalley_basis(algebra, characteristic=p)
            turn = plain.word_value(algebra, basis, [(0, 1), (len(basis.positive), 2), (1, 1)], characteristic=p)
            flip = plain.weyl_element(algebra, basis, 1, characteristic=p)
            mine = [turn(flip(x)) for x in basis]
            cartan = mine[len(basis.positive) : -len(basis.positive)]
            self.assertEqual(list(plain.chevalley_basis(mine, cartan, characteristic=p)), mine)

    def test_the_simple_root_vectors_of_gl_n_are_matrix_units(self):
        for p in (0, 2, 3):
            basis = plain.chevalley_basis([*sl(4), unit(4, 0, 0)], characteristic=p)
            self.assertEqual(basis.positive[:3], tuple(unit(4, i, i + 1) for i in range(3)))

    def test_a_torus_has_the_empty_word(self):
        for p in (None, 3):
            record = plain.automorphism_word([[[1]]], None, [[1]], characteristic=p)
            self.assertEqual(record, chevbas.AutomorphismWord([], (), ()))
            self.assertEqual(plain.word_value([[[1]]], None, record, characteristic=p).matrix(), [[1]])
            with self.assertRaises(chevbas.OutsideGroupError):
                plain.automorphism_word([[[1]]], None, [[2]], characteristic=p)

    def test_twisted_forms(self):
        first, second = orthogonal(1, 1, 1, -1), orthogonal(1, 1, 1, 3)
        name, images = plain.twisted_basis(first, characteristic=7)
        self.assertEqual((name, len(images)), ("A1sc(q^2)", 6))
        f = plain.isomorphism(first, second, characteristic=7)
        x, y = images[0], images[2]
        self.assertEqual(f(bracket(x, y)), [[c % 7 for c in row] for row in bracket(f(x), f(y))])
        name, images = plain.twisted_basis(sl(3), characteristic=7)
        self.assertTrue(plain.verify_basis(sl(3), images, name, characteristic=7))
