"""Radicals, Levi subalgebras, quotients and composition factors of planted algebras."""

import pickle
from itertools import combinations

from sage_names import GF, QQ, ZZ, LieAlgebra, MatrixSpace, dumps, lie_algebras, loads, matrix
from support import Case, bracket, conjugate, disguise, flatten, plant

import chevbas

SUBSPACES = [chevbas.radical, chevbas.nilradical, chevbas.centre, chevbas.derived_algebra, chevbas.levi_subalgebra]


def rank(elements):
    rows = [flatten(x) for x in elements]
    keys = {key for row in rows for key in row}
    return matrix(elements[0].base_ring(), [[row.get(key, 0) for key in keys] for row in rows]).rank() if keys else 0


def affine(ring):
    """The sum of a line z and the affine maps of the plane, with the scalar s and the translations u and v."""
    table = {("e", "f"): {"h": 1}, ("h", "e"): {"e": 2}, ("h", "f"): {"f": -2}}
    table.update({("e", "v"): {"u": 1}, ("f", "u"): {"v": 1}, ("h", "u"): {"u": 1}, ("h", "v"): {"v": -1}})
    table.update({("s", "u"): {"u": 1}, ("s", "v"): {"v": 1}})
    return LieAlgebra(ring, table, names=list("efhsuvz"))


def hidden(algebra):
    return disguise(algebra, [])[0]


class Structure(Case):
    def assert_spans(self, found, planted):
        self.assertEqual([len(found), rank(found), rank([*found, *planted])], [len(planted)] * 3)

    def assert_homomorphism(self, phi, elements):
        for x, y in combinations(elements, 2):
            self.assertEqual(phi(bracket(x, y)), bracket(phi(x), phi(y)))

    def test_planted_subspaces(self):
        for field in [QQ, GF(5), GF(9), GF(2**61 - 1)]:
            algebra, basis = disguise(affine(field), affine(field).gens())
            radical, nilradical, centre, derived, levi = (f(algebra) for f in SUBSPACES)
            self.assert_spans(radical, basis[3:])
            self.assert_spans(nilradical, basis[4:])
            self.assert_spans(centre, basis[6:])
            self.assert_spans(derived, basis[:3] + basis[4:6])
            self.assert_spans(levi + radical, basis)
            self.assert_spans([bracket(x, y) for x, y in combinations(levi, 2)], levi)
            line, rest = sorted(chevbas.direct_summands(algebra), key=len)
            self.assert_spans(line, centre)
            self.assert_spans(line + rest, basis)
            self.assertIn("Levi subalgebra A1, radical of dimension 4, nilradical 3", chevbas.describe(algebra))

    def test_every_form_of_input(self):
        units = MatrixSpace(QQ, 3).basis()
        matrices = conjugate([units[0, 0], units[0, 1], units[1, 0], units[1, 2]])
        integral = [x * x.denominator() for x in matrices]
        lists = [[list(map(int, row)) for row in x] for x in integral]
        whole = affine(QQ)
        elements = list(whole.gens()[:6])
        forms = [
            (matrices, None, 0),
            (lists, 101, 0),
            (LieAlgebra(associative=matrices), None, 0),
            (elements, None, 0),
            (whole.subalgebra(elements), None, 0),
            (whole.ideal(elements), None, 0),
            (affine(ZZ), None, 1),
            (affine(ZZ), 7, 1),
            (list(affine(ZZ).gens()), 7, 1),
        ]
        for index, (algebra, p, central) in enumerate(forms):
            with self.subTest(index):
                radical, *others = (f(algebra, characteristic=p) for f in SUBSPACES)
                self.assertEqual([len(x) for x in (radical, *others)], [3 + central, 2 + central, central, 5, 3])
                self.assertEqual(len(chevbas.direct_summands(algebra, characteristic=p)), 1 + central)
                factors = chevbas.composition_factors(algebra, characteristic=p)
                self.assertEqual(sorted(f.type for f in factors), ["A1"] + ["abelian"] * (3 + central))
                image, project = chevbas.quotient(algebra, radical, characteristic=p)
                self.assert_chevalley(chevbas.chevalley_basis(image), "A1sc", image)
                self.assertEqual([project(x) for x in radical], [image.zero()] * len(radical))
                self.assert_homomorphism(project, factors[-1].upper)

    def test_ideals(self):
        algebra = affine(GF(5))
        e, _, _, _, u, v, _ = algebra.gens()
        for ideal in [algebra.ideal([u]), algebra.subalgebra([u, v]), [u, v, u + v]]:
            self.assertEqual(chevbas.quotient(algebra, ideal)[0].dimension(), 5)
        self.assertRaisesRegex(ValueError, "ideal", chevbas.quotient, algebra, [e])
        self.assertRaisesRegex(TypeError, r"as \[x\]", chevbas.quotient, algebra, u)
        self.assertRaisesRegex(TypeError, "parent", chevbas.quotient, algebra, affine(QQ).gens())

    def test_images_have_the_standard_table_modulo_the_term_below(self):
        # In characteristic 2, psl4 is G2.
        for field, name, planted in [(GF(3), "G2", ["A2", "A2"]), (GF(4), "A3", ["G2"]), (GF(7), "B2", ["B2"])]:
            factors = chevbas.composition_factors(plant(field, name)[0])
            self.assertEqual([f.upper for f in factors[:-1]], [f.lower for f in factors[1:]])
            simple = [f for f in factors if f.type != "abelian"]
            self.assertEqual(len(simple), len(planted))
            for factor in simple:
                images, lower = list(factor.images()), list(factor.lower)
                self.assertEqual(rank(images + lower), len(factor.upper))
                model = chevbas.standard_algebra(field, factor.images().root_datum()).gens()
                errors = [
                    bracket(x, y) - sum(c * z for c, z in zip(bracket(a, b).to_vector(), images))
                    for (a, x), (b, y) in combinations(zip(model, images), 2)
                ]
                self.assertEqual(rank(errors + lower), len(lower))
            self.assertEqual([f.type for f in simple], planted)

    def test_factors_without_images(self):
        names = [f"w{i}" for i in range(5)]
        table = {(names[i], names[j]): {names[(i + j) % 5]: j - i} for i, j in combinations(range(5), 2)}
        (witt,) = chevbas.composition_factors(hidden(LieAlgebra(GF(5), table, names=names)))
        self.assertEqual((witt.type, witt.twist, witt.images()), ("other", None, None))
        units, root = MatrixSpace(GF(7), 2).basis(), matrix(GF(7), [[0, 1], [-1, 0]])
        over_49 = [x.tensor_product(c, subdivide=False) for x in (units[0, 1], units[1, 0]) for c in (root, root**2)]
        (factor,) = chevbas.composition_factors(conjugate(over_49))
        self.assertEqual((factor.type, factor.dimension, factor.centroid_degree, factor.images()), ("A1", 6, 2, None))

    def test_simple_quotients_are_matched(self):
        for field, n in [(GF(3), 3), (GF(2), 4)]:
            linear = lie_algebras.sl(field, n, representation="matrix")
            self.assertIsNone(chevbas.levi_subalgebra(linear))
            simple, _ = chevbas.quotient(linear, chevbas.centre(linear))
            phi = chevbas.isomorphism(hidden(simple), simple)
            self.assertEqual(phi.matrix().rank(), n * n - 2)
            self.assert_homomorphism(phi, phi.domain().gens())

    def test_dimension_zero(self):
        algebra, _ = plant(GF(5), "A1")
        nothing = chevbas.radical(algebra)
        zero, project = chevbas.quotient(algebra, algebra)
        self.assertEqual((nothing, zero.dimension(), project(algebra.gen(0))), ((), 0, zero.zero()))
        self.assertEqual(project.matrix().dimensions(), (0, 3))
        self.assertTrue(chevbas.quotient(algebra, nothing)[1].is_injective())
        for given in [nothing, zero, [matrix(GF(5), 2, 2)]]:
            self.assertIn("dimension 0 over GF(5)", chevbas.describe(given))
            for function in [*SUBSPACES, chevbas.direct_summands, chevbas.composition_factors]:
                self.assertEqual(function(given), ())

    def test_a_solvable_algebra_over_a_large_field_is_not_recognised(self):
        for field in [GF(2**33), GF(3**21)]:
            algebra = LieAlgebra(field, {("x", "y"): {"z": 1}, ("x", "z"): {"y": 1, "z": 1}}, names=list("xyz"))
            self.assertRaisesRegex(chevbas.NotRecognisedError, "describe", chevbas.chevalley_basis, algebra)
            self.assertEqual(len(chevbas.radical(algebra)), 3)

    def test_pickles(self):
        algebra = hidden(affine(GF(9)))
        project = chevbas.quotient(algebra, chevbas.centre(algebra))[1]
        answers = [chevbas.describe(algebra), chevbas.composition_factors(algebra), project]
        self.assertEqual(loads(dumps(answers)), answers)
        self.assertNotRegex(pickle.dumps(answers, 2), rb"chevbas[.a-z]*\._")
