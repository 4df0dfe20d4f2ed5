"""Number fields, matrices of algebraic numbers, and large finite fields."""

from sage_names import GF, QQ, ZZ, LieAlgebra, MatrixSpace, dumps, lie_algebras, loads, matrix, next_prime
from support import Case, bracket, conjugate, needs, plant, skew_generators

import chevbas

X = QQ["x"].gen()
E, F = matrix([[0, 1], [0, 0]]), matrix([[0, 0], [1, 0]])


def pauli(i):
    return [matrix(i.parent(), rows) for rows in ([[0, 1], [1, 0]], [[0, -i], [i, 0]], [[1, 0], [0, -1]])]


class NumberFields(Case):
    def setUp(self):
        super().setUp()
        self.make = needs("sage.rings.number_field.number_field")
        self.gaussian = self.make.QuadraticField(-1)

    def test_every_kind_of_field(self):
        fields = [self.gaussian, self.make.QuadraticField(5), self.make.CyclotomicField(5)]
        fields += [self.make.NumberField(f, "a") for f in (X**3 - 2, 3 * X**2 + X / 2 + 5, X - 3)]
        fields.append(self.gaussian.extension(X**2 - 3, "b"))
        for field in fields:
            with self.subTest(field):
                algebra, cartan = plant(field, "A1+T1" if field.absolute_degree() > 2 else "A2")
                basis = chevbas.chevalley_basis(algebra, cartan)
                self.assert_chevalley(basis, "A1sc+T1" if field.absolute_degree() > 2 else "A2sc", algebra)
                self.assertTrue(chevbas.verify_basis(algebra, basis))
                self.assertEqual(loads(dumps(basis)), basis)

    def test_a_compact_form_splits(self):
        for field in [self.gaussian, self.make.CyclotomicField(8)]:
            basis = chevbas.chevalley_basis(chevbas.extend_scalars(skew_generators(QQ, 5), field))
            self.assert_chevalley(basis, "B2sc", MatrixSpace(field, 5))
        real = lie_algebras.cross_product(self.make.QuadraticField(2))
        self.assertEqual(chevbas.absolute_type(real).name(), "A1sc")
        self.assertRaises(chevbas.NotSplitError, chevbas.chevalley_basis, real, [real.gen(0)])
        self.assertRaises(NotImplementedError, chevbas.splitting_degree, real)

    def test_an_isomorphism(self):
        algebra, cartan = plant(self.gaussian, "A1")
        phi = loads(dumps(chevbas.isomorphism(algebra, lie_algebras.cross_product(self.gaussian), cartan)))
        x, y, _ = phi.domain().basis()
        self.assertEqual(phi(bracket(x, y)), bracket(phi(x), phi(y)))
        self.assertEqual(phi.matrix().rank(), 3)

    def test_structure(self):
        units = MatrixSpace(self.gaussian, 3).basis()
        affine = conjugate([units[i, j] for i in range(2) for j in range(3)])
        functions = [chevbas.radical, chevbas.nilradical, chevbas.centre, chevbas.derived_algebra]
        self.assertEqual([len(function(affine)) for function in functions], [3, 2, 0, 5])
        self.assertTrue(all(x * x == 0 for x in chevbas.nilradical(affine)))
        self.assertEqual(chevbas.absolute_type(chevbas.levi_subalgebra(affine)).name(), "A1sc")
        self.assertEqual(chevbas.quotient(affine, chevbas.radical(affine))[0].dimension(), 3)
        self.assertEqual(list(map(len, chevbas.direct_summands(affine))), [6])
        factors = chevbas.composition_factors(affine)
        self.assertEqual(sorted(x.type for x in factors), ["A1", "abelian", "abelian", "abelian"])
        self.assertEqual(loads(dumps(factors)), factors)
        self.assertIn("A1", chevbas.describe(affine))

    def test_extension_of_scalars(self):
        small, large = self.make.NumberField(X**2 - 2, "r"), self.make.CyclotomicField(8)
        algebra = LieAlgebra(small, {("x", "y"): {"y": small.gen()}}, names="x,y")
        for embedding in small.embeddings(large):
            x, y = chevbas.extend_scalars(algebra, embedding).gens()
            self.assertEqual(x.bracket(y), embedding(small.gen()) * y)
        self.assertRaisesRegex(ValueError, "2 embeddings", chevbas.extend_scalars, algebra, large)
        self.assertRaisesRegex(ValueError, "not contain", chevbas.extend_scalars, algebra, self.gaussian)
        self.assertRaises(ValueError, chevbas.extend_scalars, algebra, GF(7))


class AlgebraicEntries(Case):
    def setUp(self):
        super().setUp()
        self.make = needs("sage.rings.number_field.number_field")
        self.closure = needs("sage.rings.qqbar")

    def assert_read(self, given, cartan, degree):
        """The answer is over a field of this degree, and Sage can compare it with the input."""
        basis = chevbas.chevalley_basis(given, [cartan])
        self.assert_chevalley(basis, "A1sc")
        (h,) = basis.cartan
        self.assertEqual(h.base_ring().degree(), degree)
        self.assertTrue(h == cartan or h == -cartan)
        self.assertTrue(chevbas.verify_basis(given, loads(dumps(basis))))

    def assert_reads_roots(self, i, root):
        x, y, z = pauli(i)
        self.assert_read([x, y], y, 2)
        self.assert_read([x, z], z, 1)
        self.assert_read([x, z], y, 2)
        self.assert_read([x, z], (x + z) / root, 2)
        self.assert_read([x, y], (x + y) / root, 4)

    def test_qqbar_and_aa(self):
        self.assert_reads_roots(self.closure.QQbar.gen(), self.closure.QQbar(2).sqrt())
        root = self.closure.AA(2).nth_root(3)
        self.assert_read([root * E, F], root * E + F / root, 3)

    def test_the_universal_cyclotomic_field(self):
        field = needs("sage.rings.universal_cyclotomic_field").UniversalCyclotomicField()
        self.assert_reads_roots(field.gen(4), field.gen(8) + field.gen(8, 7))

    def test_the_symbolic_ring(self):
        ring = needs("sage.symbolic.ring").SR
        self.assert_reads_roots(ring(-1).sqrt(), ring(2).sqrt())
        for entry in [ring.pi(), ring(0.5) * ring(2).sqrt()]:
            self.assertRaisesRegex(TypeError, "row 1, column 0", chevbas.chevalley_basis, [E, [[0, 0], [entry, 0]]])

    def test_two_algebras_share_a_field(self):
        x, y, z = pauli(self.closure.QQbar.gen())
        root = self.closure.QQbar(2).sqrt()
        phi = chevbas.isomorphism([x, y], [root * E, F], [z], [z])
        self.assertEqual(phi.domain().base_ring().degree(), 4)
        self.assertEqual(phi(bracket(x, y)), bracket(phi(x), phi(y)))
        self.assertEqual(phi(root * x).matrix(), root * phi(x).matrix())
        self.assertRaisesRegex(TypeError, "does not hold", phi, self.closure.QQbar(3).sqrt() * x)

    def test_matrices_over_two_fields(self):
        x, y, _ = pauli(self.make.QuadraticField(-1).gen())
        basis = chevbas.chevalley_basis([self.make.QuadraticField(2).gen() * matrix(QQ, x), y], [y])
        self.assert_chevalley(basis, "A1sc")
        self.assertEqual(basis.cartan[0].base_ring().degree(), 4)

    def test_a_larger_field_is_named(self):
        given, field = [self.closure.QQbar(2).sqrt() * x for x in skew_generators(QQ, 3)], self.make.CyclotomicField(8)
        extended = chevbas.extend_scalars(given, field)
        self.assertEqual([x.change_ring(self.closure.QQbar) for x in extended], given)
        self.assert_chevalley(chevbas.chevalley_basis(extended), "A1sc", MatrixSpace(field, 3))


class LargeFiniteFields(Case):
    def test_planted_algebras(self):
        fields = [GF(2**64 - 59), GF(2**127 - 1), GF(2**64, "a"), GF(2**70, "a", impl="pari_ffelt"), GF(3**41, "a")]
        for field in [*fields, GF((2**89 - 1) ** 2, "a", modulus=[1, 0, 1])]:
            with self.subTest(field):
                algebra, cartan = plant(field, "A2")
                basis = chevbas.chevalley_basis(algebra, cartan, "A2")
                self.assert_chevalley(basis, "A2sc", algebra)
                self.assertEqual(loads(dumps(basis)), basis)

    def test_a_long_characteristic(self):
        p = next_prime(2**70)
        self.assert_chevalley(chevbas.chevalley_basis([E, F], characteristic=p), "A1sc", MatrixSpace(GF(p), 2))
        self.assertRaisesRegex(ValueError, "or a prime", chevbas.chevalley_basis, [E, F], characteristic=p * p)
        self.assertRaisesRegex(OverflowError, "4096", chevbas.chevalley_basis, [E, F], characteristic=2**4253 - 1)

    def test_twisted_forms_are_named(self):
        # su3 over GF(2) stays twisted over an extension of odd degree. Here w acts on GF(4) = GF(2)^2.
        w, units = matrix(GF(2), [[0, 1], [1, 1]]), MatrixSpace(GF(2), 3).basis()
        su3 = [
            units[i, i + 1].tensor_product(c) + units[i + 1, i].tensor_product(c * c)
            for i in range(2)
            for c in (w**0, w)
        ]
        su3 = [matrix(ZZ, x).change_ring(GF(2**33, "a")) for x in su3]
        for given, name in [(su3, "A2"), (skew_generators(GF(2**61 - 1), 6), "A3")]:
            with self.subTest(name):
                hidden = conjugate(given)
                self.assertRaisesRegex(chevbas.NotSplitError, name, chevbas.chevalley_basis, hidden)
                self.assertEqual(chevbas.splitting_degree(hidden), 2)
