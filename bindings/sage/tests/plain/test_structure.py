"""The structure of any Lie algebra, in plain numbers."""

import pickle
from itertools import combinations, product

import test_plain
from test_plain import E, F, bracket, combine, disguise, skew, sl, unit

import chevbas
from chevbas import plain

SUBSPACES = [plain.radical, plain.nilradical, plain.centre, plain.derived_algebra, plain.levi_subalgebra]


def rank(matrices, p):
    """The dimension of the span, by elimination with no division."""
    rows, found = [[c for row in x for c in row] for x in matrices], 0
    while rows := [row for row in ([c % p if p else c for c in row] for row in rows) if any(row)]:
        top, found = rows.pop(), found + 1
        k = next(k for k, c in enumerate(top) if c)
        rows = [[top[k] * a - row[k] * b for a, b in zip(row, top)] for row in rows]
    return found


def affine():
    """A basis of the sum of a line and the affine maps of the plane: sl2, a scalar, the translations and the line."""
    a, b = unit(4, 0, 0), unit(4, 1, 1)
    linear = [unit(4, 0, 1), unit(4, 1, 0), combine([1, -1], [a, b]), combine([1, 1], [a, b])]
    return disguise([*linear, unit(4, 0, 2), unit(4, 1, 2), unit(4, 3, 3)])


def mixed(basis):
    """Another basis, in which no planted subspace is spanned by basis vectors."""
    return [combine([1 + min(i, j) for j in range(len(basis))], basis) for i in range(len(basis))]


class Structure(test_plain.Case):
    def assert_spans(self, found, planted, p):
        self.assertEqual([len(found), rank(found, p), rank([*found, *planted], p)], [len(planted)] * 3)

    def test_planted_subspaces(self):
        basis = affine()
        given = mixed(basis)
        for p in [0, 5, 2**61 - 1]:
            radical, nilradical, centre, derived, levi = (f(given, characteristic=p) for f in SUBSPACES)
            self.assert_spans(radical, basis[3:], p)
            self.assert_spans(nilradical, basis[4:], p)
            self.assert_spans(centre, basis[6:], p)
            self.assert_spans(derived, basis[:3] + basis[4:6], p)
            self.assert_spans(levi + radical, basis, p)
            self.assert_spans([bracket(x, y, p) for x, y in combinations(levi, 2)], levi, p)
            line, rest = sorted(plain.direct_summands(given, characteristic=p), key=len)
            self.assert_spans(line, centre, p)
            self.assert_spans(line + rest, basis, p)
            text = plain.describe(given, characteristic=p)
            self.assertIn("Levi subalgebra A1, radical of dimension 4, nilradical 3", text)

    def test_images_modulo_the_term_below(self):
        p = 3
        self.assertIsNone(plain.levi_subalgebra(sl(3), characteristic=p))
        bottom, top = plain.composition_factors(sl(3), characteristic=p)
        self.assertEqual((bottom.type, bottom.lower, bottom.twist, bottom.images()), ("abelian", (), None, None))
        self.assertEqual((top.type, top.dimension, top.centroid_degree, top.twist), ("A2", 7, 1, 1))
        self.assert_spans(top.lower, plain.centre(sl(3), characteristic=p), p)
        images = top.images()
        self.assertEqual(rank([*images, *top.lower], p), 8)
        relations = [(images[1, 0], images[0, 1], images[1, 1]), *zip(images.positive, images.negative, images.cartan)]
        for x, y, z in relations:
            self.assertEqual(rank([combine([1, -1], [bracket(x, y), z]), *top.lower], p), 1)

    def test_factors_that_are_not_split(self):
        (twisted,) = plain.composition_factors(skew(6), characteristic=7)
        self.assertEqual((twisted.type, twisted.twist, twisted.images()), ("A3", 2, None))
        # The norm form x^2 + y^2 - 3 z^2 has a real zero but no rational one.
        forms = [[[0, 1, 0], [-1, 0, 0], [0, 0, 0]], [[0, 0, 3], [0, 0, 0], [1, 0, 0]]]
        (inner,) = plain.composition_factors(disguise(forms))
        self.assertEqual((inner.type, inner.images()), ("A1", None))

    def test_simple_quotients_are_matched(self):
        p, given = 3, sl(3)
        first, project = plain.quotient(given, plain.centre(given, characteristic=p), characteristic=p)
        other = disguise(given[::-1])
        second, _ = plain.quotient(other, plain.centre(other, characteristic=p), characteristic=p)
        phi = pickle.loads(pickle.dumps(plain.isomorphism(first, second)))
        for x, y in combinations(project.bases()[0], 2):
            self.assertEqual(project(bracket(x, y, p)), first.bracket(project(x), project(y)))
        for x, y in product(first.basis(), repeat=2):
            self.assertEqual(phi(first.bracket(x, y)), second.bracket(phi(x), phi(y)))
        self.assertEqual(tuple((~phi)(phi(x)) for x in first.basis()), first.basis())
        self.assertRaisesRegex(chevbas.NotRecognisedError, "describe", plain.chevalley_basis, first)

    def test_a_quotient_is_an_algebra_for_every_call(self):
        given = mixed(affine())
        image, _ = plain.quotient(given, plain.radical(given))
        self.assertTrue(plain.verify_basis(image, plain.chevalley_basis(image)))
        phi, (x, y, _) = plain.isomorphism(image, [E, F]), image.basis()
        self.assertEqual(phi(image.bracket(x, y)), bracket(phi(x), phi(y)))
        self.assertRaisesRegex(ValueError, "characteristic is not 5", plain.radical, image, characteristic=5)
        self.assertRaisesRegex(ValueError, "3 coordinates, not 2", image.bracket, x, [1, 2])
        self.assertRaisesRegex(TypeError, "list of coordinates", image.bracket, x, given[0])

    def test_dimension_zero(self):
        nothing = plain.radical(sl(2))
        zero, project = plain.quotient(sl(2), plain.derived_algebra(sl(2)))
        self.assertEqual((nothing, zero.dimension(), project(sl(2)[0])), ((), 0, []))
        self.assertEqual(plain.quotient(sl(2), nothing)[0].dimension(), 3)
        for algebra in [nothing, zero, pickle.loads(pickle.dumps(zero)), [[[0]]]]:
            self.assertIn("dimension 0 over Q", plain.describe(algebra))
            for function in [*SUBSPACES, plain.direct_summands, plain.composition_factors]:
                self.assertEqual(function(algebra), ())

    def test_ideals_that_are_refused(self):
        self.assertRaisesRegex(ValueError, "ideal", plain.quotient, [E, F], [E])
        self.assertRaises(ValueError, plain.quotient, [E, F], [unit(2, 0, 0)])
        self.assertRaisesRegex(TypeError, "list of matrices", plain.quotient, [E, F], E)

    def test_pickles_name_no_private_module(self):
        given = mixed(affine())
        answers = [plain.describe(given), plain.centre(sl(2)), plain.composition_factors(given)]
        self.assertEqual(pickle.loads(pickle.dumps(answers)), answers)
        _, project = plain.quotient(given, plain.centre(given))
        self.assertEqual(pickle.loads(pickle.dumps(project)).matrix(), project.matrix())
        self.assertNotRegex(pickle.dumps([answers, project], 0).decode(), r"chevbas[.a-z]*\._")

    def test_options_reach_every_call(self):
        def stop(_stage, _step):
            raise KeyboardInterrupt

        zero, _ = plain.quotient([E], [E])
        calls = [(f, ()) for f in [*SUBSPACES, plain.describe, plain.direct_summands, plain.composition_factors]]
        algebra, _ = plain.quotient(sl(3), [])
        for function, more in [*calls, (plain.quotient, ([],))]:
            self.assertRaises(KeyboardInterrupt, function, algebra, *more, progress=stop)
            self.assertRaisesRegex(ValueError, "seed", function, zero, *more, seed=-1)
            self.assertRaisesRegex(ValueError, "threads", function, zero, *more, threads=0)
