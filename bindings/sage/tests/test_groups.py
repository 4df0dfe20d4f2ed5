"""Words in root elements, and the standard bases of twisted forms."""

import re
from itertools import combinations
from random import Random

from sage_names import GF, QQ, LieAlgebra, dumps, identity_matrix, loads, matrix
from support import Case, bracket, conjugate, disguise, needs, plant, skew_generators

import chevbas


def random_word(field, roots, length):
    choose = Random(0)
    return [(choose.randrange(roots), field.random_element()) for _ in range(length)]


def span(elements):
    return matrix([x.to_vector() for x in elements]).row_space()


class Words(Case):
    def test_root_elements_are_exponentials_that_act_from_left_to_right(self):
        # The second has a type of its own, which is not the one that is recognised.
        own = LieAlgebra(QQ, cartan_type="C2")
        for algebra, cartan in [plant(QQ, "B2"), (own, None)]:
            basis, t = chevbas.chevalley_basis(algebra, cartan), QQ(2) / 3
            product = one = identity_matrix(QQ, 10)
            for i, x in enumerate(basis.positive + basis.negative):
                ad = t * matrix([x.bracket(y).to_vector() for y in algebra.basis()]).transpose()
                series = one + ad + ad**2 / 2
                self.assertEqual(chevbas.root_element(algebra, cartan, i, t).matrix(), series)
                product = series * product
            self.assertEqual(chevbas.word_value(algebra, cartan, [(i, t) for i in range(8)]).matrix(), product)

    def test_round_trips(self):
        for field, name in [(GF(2), "A3ad"), (GF(4, "a"), "B2"), (GF(3), "G2"), (GF(9, "a"), "GL3")]:
            algebra, cartan = plant(field, name)
            basis = chevbas.chevalley_basis(algebra, cartan)
            roots = 2 * len(basis.positive)
            f = chevbas.word_value(algebra, cartan, random_word(field, roots, 3 * roots))
            record = chevbas.automorphism_word(algebra, cartan, f)
            self.assertLessEqual(len(record.word), 4 * roots)
            self.assertEqual(chevbas.word_value(algebra, cartan, loads(dumps(record))), f)
            self.assertEqual(chevbas.automorphism_word(algebra, cartan, f.matrix()), record)
            self.assertEqual(chevbas.automorphism_word(algebra, cartan, f.__call__), record)
            moved = [f(h) for h in cartan]
            g = chevbas.word_value(algebra, cartan, chevbas.conjugating_word(algebra, cartan, moved))
            self.assertEqual(span(map(g, cartan)), span(moved))

    def test_simple_roots_are_counted_as_in_the_basis(self):
        algebra, cartan = plant(GF(7), "A2+A1+A1")
        basis = chevbas.chevalley_basis(algebra, cartan)
        x, y = basis.positive[:4], basis.negative[:4]
        a, b = next((a, b) for a, b in combinations(range(4), 2) if x[a].bracket(x[b]))
        torus, diagram = (2, 3, 4, 5), tuple({a: b, b: a}.get(i, i) for i in range(4))
        scaling = chevbas.torus_element(algebra, cartan, torus)
        symmetry = chevbas.diagram_element(algebra, cartan, diagram)
        for i in range(4):
            self.assertEqual((scaling(x[i]), symmetry(x[i])), (torus[i] * x[i], x[diagram[i]]))
            self.assertEqual(chevbas.weyl_element(algebra, cartan, i)(x[i]), -y[i])
        record = chevbas.automorphism_word(algebra, cartan, symmetry * scaling)
        self.assertEqual(record, chevbas.AutomorphismWord([], torus, diagram))
        reflection = chevbas.weyl_element(algebra, cartan, a)
        self.assertEqual(reflection(reflection(x[b])), -x[b])

    def test_a_given_root_datum_fixes_the_basis(self):
        algebra, cartan = plant(GF(7), "B2")
        basis = chevbas.chevalley_basis(algebra, cartan, "C2ad")
        vectors = basis.positive + basis.negative
        for i, (x, y) in enumerate(zip(vectors, basis.negative + basis.positive)):
            f = chevbas.root_element(algebra, cartan, i, 3, root_datum="C2ad")
            self.assertEqual(f(y), y + 3 * x.bracket(y) - 9 * x)

    def test_large_finite_fields_and_relative_number_fields(self):
        x = QQ["x"].gen()
        relative = needs("sage.rings.number_field.number_field").NumberField([x**2 - 2, x**2 + 1], "a,b")
        for field in [GF(3**15, "a"), GF(2**70, "a"), relative]:
            algebra, cartan = plant(field, "A1ad")
            f = chevbas.word_value(algebra, cartan, [(1, field.gen()), (0, 1 + field.gen())])
            self.assertEqual(chevbas.word_value(algebra, cartan, chevbas.automorphism_word(algebra, cartan, f)), f)

    def test_matrices(self):
        gaussian = needs("sage.rings.number_field.number_field").QuadraticField(-1, "i")
        for field in [GF(5), GF(2**89 - 1), gaussian]:
            generators = conjugate(skew_generators(field, 3)) if field.is_finite() else skew_generators(field, 3)
            word = [(0, field.gen()), (1, QQ(1) / 2)]
            f, g = chevbas.word_value(generators, None, word), chevbas.word_matrix(generators, None, word)
            self.assertEqual([f(y).value for y in generators], [~g * y * g for y in generators])
            record = chevbas.automorphism_word(generators, None, lambda y, g=g: ~g * y * g)
            self.assertEqual(chevbas.automorphism_word(generators, None, f), record)
            self.assertEqual(chevbas.automorphism_word(generators, None, f.matrix()), record)

    def test_the_witness_is_counted_as_in_the_basis(self):
        algebra, cartan = plant(GF(5), "B2")
        basis = list(chevbas.chevalley_basis(algebra, cartan))
        change = matrix([x.to_vector() for x in basis]).transpose()
        for place in range(10):
            scaling = identity_matrix(GF(5), 10)
            scaling[place, place] = 2
            f = change * scaling * ~change
            with self.assertRaises(ValueError) as refusal:
                chevbas.automorphism_word(algebra, cartan, f)
            x, y = (basis[int(i)] for i in re.search(r"elements (\d+) and (\d+)", str(refusal.exception)).groups())
            u, v, w = (algebra.from_vector(f * z.to_vector()) for z in (x, y, x.bracket(y)))
            self.assertNotEqual(u.bracket(v), w)

    def test_refusals(self):
        algebra = chevbas.standard_algebra(GF(5), "A2+T1")
        scaling = identity_matrix(GF(5), 9)
        scaling[5, 5] = 2
        for kind, cause, call, argument in [
            (chevbas.OutsideGroupError, "outside the group", chevbas.automorphism_word, scaling),
            (ValueError, "bracket", chevbas.automorphism_word, lambda x: 2 * x),
            (ValueError, "9 x 9", chevbas.automorphism_word, scaling[:8]),
            (TypeError, "a matrix or a function", chevbas.automorphism_word, 3),
            (ValueError, "from 0 to 5", chevbas.word_value, [(-1, 1)]),
            (TypeError, "index of its vector", chevbas.weyl_element, "01"),
            (TypeError, "index of its vector", chevbas.weyl_element, 1.5),
            (TypeError, "Root lattice", chevbas.weyl_element, algebra.gen(0)),
            (ValueError, r"no root .* \(1, -1\)", chevbas.word_value, [((1, -1), 1)]),
            (ValueError, r"no root .* \(1,\)", chevbas.weyl_element, [1]),
            (ValueError, "no simple root", chevbas.diagram_element, [(1, 1), (1, 0)]),
            (TypeError, "pairs", chevbas.word_value, (0, 1)),
            (ValueError, "floating", chevbas.word_value, [(0, 0.5)]),
            (TypeError, "size 7", chevbas.word_value, [(0, GF(7)(1))]),
            (ValueError, "entry 0 .* zero", chevbas.torus_element, [5, 1]),
            (ValueError, "2 simple roots", chevbas.diagram_element, [0]),
            (ValueError, "no symmetry", chevbas.diagram_element, [0, 0]),
            (ValueError, "matrices", chevbas.word_matrix, []),
            (TypeError, "second Cartan", chevbas.conjugating_word, None),
            (chevbas.NotCartanError, "semisimple", chevbas.conjugating_word, [algebra.gen(0)]),
        ]:
            self.assertRaisesRegex(kind, cause, call, algebra, None, argument)


class TwistedForms(Case):
    def assert_images(self, standard, images):
        self.assert_independent(images)
        for (x, u), (y, v) in combinations(zip(standard.basis(), images), 2):
            terms = (c * w for c, w in zip(x.bracket(y).to_vector(), images) if c)
            self.assertEqual(bracket(u, v), sum(terms, u.parent().zero()))

    def test_the_images_have_the_table_of_the_standard_algebra(self):
        for order, name in [(3, "2A2ad"), (4, "2A2sc"), (5, "A1sc(q^3)"), (5, "B2sc+T1"), (3, "A1sc+A1sc(q^2)")]:
            standard = chevbas.standard_algebra(GF(order, "a"), name)
            hidden, _ = disguise(standard, [])
            found, images = chevbas.twisted_basis(hidden)
            self.assertEqual(found, name)
            self.assert_images(standard, images)

    def test_twisted_forms_are_compared(self):
        skew, standard = conjugate(skew_generators(GF(7), 6)), chevbas.standard_algebra(GF(7), "2A3")
        f = chevbas.isomorphism(standard, skew)
        self.assert_images(standard, [f(x).value for x in standard.basis()])
        self.assertRaises(chevbas.NotIsomorphicError, chevbas.isomorphism, chevbas.standard_algebra(GF(7), "A3"), skew)

    def test_names(self):
        self.assertEqual(chevbas.standard_algebra(GF(2), "A1 x ²A_2").dimension(), 11)
        self.assertEqual(chevbas.splitting_degree(chevbas.standard_algebra(GF(2), "3D4ad")), 3)
        self.assertRaisesRegex(ValueError, "finite field", chevbas.standard_algebra, QQ, "2A2")
        self.assertRaisesRegex(ValueError, "no symmetry", chevbas.standard_algebra, GF(5), "3A4")
        self.assertRaisesRegex(ValueError, "twisted_basis", chevbas.RootDatum, "2A2")
