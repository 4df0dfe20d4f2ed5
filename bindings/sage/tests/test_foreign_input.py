"""Input that is not yet a Sage algebra over a field, an algebra's own Cartan type, and the matrix of a map."""

import unittest
from importlib.util import find_spec
from unittest.mock import patch

from sage_names import (
    CC,
    GF,
    QQ,
    RDF,
    RR,
    ZZ,
    CartanType,
    LieAlgebra,
    MatrixSpace,
    RealField,
    Zmod,
    lie_algebras,
    matrix,
)
from support import Case, bracket, conjugate, needs, plant

import chevbas

E, F = [[0, 1], [0, 0]], [[0, 0], [1, 0]]


def integer_sl3():
    """Dense integer generators, then a Cartan subalgebra."""
    change = matrix(ZZ, [[1, 2, 1], [1, 3, -1], [2, 5, 1]])
    generators = lie_algebras.sl(QQ, 3, representation="matrix").gens()
    return [matrix(ZZ, ~change * x.value * change, sparse=False) for x in generators]


class Lists(Case):
    def assert_read(self, convert):
        matrices = integer_sl3()
        given = [convert(x) for x in matrices]
        for p, field in [(None, QQ), (7, GF(7))]:
            basis = chevbas.chevalley_basis(given[:4], given[4:], characteristic=p)
            self.assert_chevalley(basis, "A2sc", MatrixSpace(field, 3))
            exact = [x.change_ring(field) for x in matrices]
            self.assertEqual(basis, chevbas.chevalley_basis(exact[:4], exact[4:]))

    def test_nested_lists_and_floating_entries(self):
        self.assert_read(lambda x: [list(row) for row in x])
        self.assert_read(lambda x: [[float(c) for c in row] for row in x])
        for ring in [ZZ, RR, RDF, CC]:
            self.assert_read(lambda x, ring=ring: x.change_ring(ring))
        given = [[list(row) for row in x] for x in conjugate([x.change_ring(GF(9)) for x in integer_sl3()])]
        self.assert_chevalley(chevbas.chevalley_basis(given, given[4:]), "A2sc", MatrixSpace(GF(9), 3))

    @unittest.skipUnless(find_spec("numpy") and find_spec("sympy"), "needs numpy and sympy")
    def test_numpy_and_sympy(self):
        import numpy as np
        import sympy

        for convert in [np.array, sympy.Matrix]:
            self.assert_read(lambda x, convert=convert: convert([[int(c) for c in row] for row in x]))
        self.assert_chevalley(chevbas.chevalley_basis(np.array([E, F], dtype=float)), "A1sc", MatrixSpace(QQ, 2))

    def test_symbolic_entries(self):
        ring = needs("sage.symbolic.ring").SR
        self.assert_read(lambda x: x.change_ring(ring))
        self.assert_chevalley(chevbas.chevalley_basis([matrix(ring, E) / 3, F]), "A1sc", MatrixSpace(QQ, 2))
        for entry in [ring(2).log(), ring.var("t")]:
            self.assertRaisesRegex(TypeError, "substitute", chevbas.chevalley_basis, [E, entry * matrix(F)])

    def test_refusals(self):
        for entry in [RR(0.5), RDF("nan"), RealField(10)(1024), CC(0, 1), RealField(99)(1) + QQ(2) ** -80]:
            self.assertRaisesRegex(ValueError, "row 1, column 0", chevbas.chevalley_basis, [E, [[0, 0], [entry, 0]]])
        self.assertRaisesRegex(TypeError, "truth value", chevbas.chevalley_basis, [E, [[0, 0], [True, 0]]])
        for given, p in [([E, F], 4), ([matrix(GF(5), E), F], 7), (lie_algebras.cross_product(QQ), 7)]:
            self.assertRaisesRegex(ValueError, "characteristic", chevbas.chevalley_basis, given, characteristic=p)
        self.assertRaises(TypeError, chevbas.chevalley_basis, [E, F], [matrix(GF(5), [[1, 0], [0, -1]])])
        strangers = [plant(GF(5), name)[0].gen(0) for name in ("A1", "A2")]
        self.assertRaisesRegex(TypeError, "one parent", chevbas.chevalley_basis, strangers)

    def assert_remedy(self, given, advice, mended, **options):
        """The advice is given, and following it works."""
        with self.assertRaisesRegex((TypeError, ValueError, NotImplementedError), advice):
            chevbas.chevalley_basis([given, F], **options)
        self.assert_chevalley(chevbas.chevalley_basis([mended, F], **options), "A1sc")

    def test_remedies_work(self):
        e = matrix(E)
        for ring in [QQ["a"], QQ["a"].fraction_field(), GF(5)["a"]]:
            m = ring.gen() * e
            self.assert_remedy(m, "substitute values", matrix(ring.base_ring(), m.subs(a=2)))
        m = e.change_ring(Zmod(15))
        self.assert_remedy(m, r"m.change_ring\(GF\(p\)\)", m.change_ring(GF(5)))
        self.assert_remedy([[0, 1j], [0, 0]], "a finite field", GF(9).gen() * e, characteristic=3)

    def test_remedies_for_algebraic_numbers_work(self):
        gaussian = needs("sage.rings.number_field.number_field").QuadraticField(-1, "i")
        self.assert_remedy([[0, 1j], [0, 0]], "element of a number field", gaussian.gen() * matrix(E))
        m = matrix(gaussian.maximal_order(), gaussian.gen() * matrix(E))
        self.assert_remedy(m, r"fraction_field\(\)", m.change_ring(m.base_ring().fraction_field()))
        m = needs("sage.symbolic.ring").SR.var("q") * matrix(E)
        self.assert_remedy(m, r"m.subs\(q=2\)", m.subs(q=2))

    def test_lie_elements(self):
        whole, cartan = plant(GF(7), "A3")
        planted = chevbas.chevalley_basis(whole, cartan)
        classical = lie_algebras.sl(QQ, 4, representation="matrix")
        for given in [
            [planted[root] for root in [(1, 0, 0), (0, 1, 0), (-1, -1, 0)]],
            [classical.e(1), classical.e(2), classical.f(1), classical.f(2)],
        ]:
            self.assert_chevalley(chevbas.chevalley_basis(given), "A2sc", given[0].parent())
            phi = chevbas.isomorphism(given, chevbas.standard_algebra(given[0].base_ring(), "A2"))
            x, y = list(phi.domain().lie_algebra_generators())[:2]
            self.assertEqual(phi(bracket(x, y)), bracket(phi(x), phi(y)))
            self.assertIs((~phi)(phi(x)).parent(), phi.domain())

    def test_sage_computes_no_basis(self):
        whole = chevbas.standard_algebra(GF(11), "A2")
        part = whole.subalgebra([whole.basis()[name] for name in ("e11", "f11")])
        for algebra in [part, lie_algebras.sl(GF(11), 2, representation="matrix")]:
            with patch.object(algebra, "basis", side_effect=AssertionError):
                basis = chevbas.chevalley_basis(algebra)
                chevbas.isomorphism(algebra, algebra)
            self.assert_chevalley(basis, "A1sc", algebra)


class Integers(Case):
    def test_algebras_over_the_integers(self):
        table = LieAlgebra(ZZ, {("e", "f"): {"h": 4}, ("h", "e"): {"e": 2}, ("h", "f"): {"f": -2}}, names="e,f,h")
        classical = lie_algebras.sl(ZZ, 3, representation="matrix")
        cases = [
            (table, table.gens()[2:], "A1sc"),
            (list(table.gens()[:2]), None, "A1sc"),
            (classical, classical.gens()[4:], "A2sc"),
            (LieAlgebra(ZZ, cartan_type="A2"), None, "A2sc"),
        ]
        for algebra, cartan, name in cases:
            for p, field in [(None, QQ), (5, GF(5))]:
                with self.subTest(algebra=algebra, p=p):
                    basis = chevbas.chevalley_basis(algebra, cartan, characteristic=p)
                    self.assert_chevalley(basis, name)
                    self.assertIs(basis.positive[0].base_ring(), field)
                    self.assertTrue(chevbas.verify_basis(algebra, basis, characteristic=p))
                    phi = chevbas.isomorphism(algebra, chevbas.standard_algebra(field, name), characteristic=p)
                    self.assert_relations([phi(x) for x in basis], basis.root_datum())
                    x, y = list(algebra.gens() if hasattr(algebra, "gens") else algebra)[:2]
                    self.assertEqual(phi(bracket(x, y)), bracket(phi(x), phi(y)))
                    self.assertNotEqual(phi(x), phi.codomain().zero())
                    self.assertRaises(TypeError, phi, lie_algebras.cross_product(ZZ).gen(0))


class OwnType(Case):
    def test_it_is_kept(self):
        cases = [(LieAlgebra(QQ, cartan_type=name), name) for name in ["B2", "C2", "D3"]]
        cases.append((lie_algebras.sp(GF(7), 4, representation="matrix"), "C2"))
        cases.append((lie_algebras.so(GF(7), ZZ(6), representation="matrix"), "D3"))
        for algebra, name in cases:
            with self.subTest(algebra):
                basis, datum = chevbas.chevalley_basis(algebra), chevbas.RootDatum(CartanType(name))
                self.assert_chevalley(basis, datum.name(), algebra)
                self.assertEqual(basis.cartan_type(), CartanType(name))
                self.assertEqual(chevbas.absolute_type(algebra), datum)

    def test_a_false_label_is_not_believed(self):
        algebra, _ = plant(GF(7), "B3")
        with patch.object(algebra, "cartan_type", lambda: CartanType("C3"), create=True):
            self.assert_chevalley(chevbas.chevalley_basis(algebra), "B3sc", algebra)
            self.assertEqual(chevbas.absolute_type(algebra).name(), "B3sc")


class Maps(Case):
    def test_a_nested_list_is_a_matrix(self):
        phi = chevbas.isomorphism([E, F], plant(QQ, "A1")[0])
        self.assertEqual(phi(E), phi(matrix(E)))
        self.assertEqual(phi([matrix(E), matrix(F)]), phi(E).bracket(phi(F)))

    def test_columns_are_images(self):
        whole, (table, _) = chevbas.standard_algebra(GF(7), "A3"), plant(GF(7), "A2")
        part = whole.subalgebra([whole.basis()[name] for name in ("e100", "e010", "f110")])
        classical = lie_algebras.sl(GF(7), 3, representation="matrix")
        matrices = conjugate([x.value for x in classical.gens()])
        for first, second in [(table, classical), (classical, part), (part, matrices), (matrices, table)]:
            phi = chevbas.isomorphism(first, second)
            source, target = phi.bases()
            for x, column in zip(source, phi.matrix().columns()):
                self.assertEqual(phi(x), sum((c * y for c, y in zip(column, target)), phi.codomain().zero()))
            self.assertEqual((~phi).matrix() * phi.matrix(), 1)
            self.assertEqual(phi.matrix(side="right"), phi.matrix().T)
        self.assertEqual(target, tuple(table.basis()))
