"""The calls that are given no Cartan subalgebra, and extension of scalars."""

from sage_names import GF, QQ, ZZ, LieAlgebra, lie_algebras
from support import Case, conjugate, disguise, plant, skew_generators

import chevbas


class Search(Case):
    def test_a_table_alone(self):
        for order, name in [(2, "G2"), (3, "A2sc"), (4, "B3ad"), (17, "C3sc")]:
            with self.subTest(order=order, name=name):
                algebra, _ = plant(GF(order), name)
                self.assert_chevalley(chevbas.chevalley_basis(algebra), name, algebra)

    def test_rational_matrices(self):
        algebra = lie_algebras.so(QQ, ZZ(7), representation="matrix")
        self.assert_chevalley(chevbas.chevalley_basis(algebra), "B3sc", algebra)

    def test_a_split_cartan_subalgebra(self):
        algebra, _ = plant(GF(2), "A3ad")
        cartan = chevbas.split_cartan_subalgebra(algebra, seed=3)
        basis = chevbas.chevalley_basis(algebra, cartan, "A3ad")
        self.assert_chevalley(basis, "A3ad", algebra)
        spans = [algebra.module().span(x.to_vector().dense_vector() for x in part) for part in (cartan, basis.cartan)]
        self.assertEqual((spans[0], len(cartan)), (spans[1], 3))

    def test_the_seed_fixes_the_answer(self):
        algebra, _ = plant(GF(17), "G2")
        first = chevbas.chevalley_basis(algebra, seed=1)
        self.assertEqual(first, chevbas.chevalley_basis(algebra, seed=1, threads=1))
        self.assertNotEqual(first, chevbas.chevalley_basis(algebra, seed=2**64 - 1))

    def test_compact_forms(self):
        compact = LieAlgebra(QQ, cartan_type="A2", representation="compact real")
        for algebra, name in [(compact, "A2sc"), (skew_generators(QQ, 7), "B3sc")]:
            self.assertEqual(chevbas.absolute_type(algebra).name(), name)
            self.assertRaises(chevbas.NotSplitError, chevbas.chevalley_basis, algebra)
        self.assertRaises(NotImplementedError, chevbas.splitting_degree, compact)

    def test_algebras_that_are_not_reductive(self):
        for algebra in [lie_algebras.Heisenberg(GF(5), 2), lie_algebras.pwitt(GF(7), 7)]:
            self.assertRaises((chevbas.NotRecognisedError, chevbas.GaveUpError), chevbas.chevalley_basis, algebra)

    def test_a_twisted_form_splits_over_the_extension(self):
        twisted = conjugate(skew_generators(GF(7), 6))
        self.assertRaisesRegex(chevbas.NotSplitError, "2A3", chevbas.chevalley_basis, twisted)
        self.assertEqual(chevbas.absolute_type(twisted).name(), "A3sc")
        self.assertEqual(chevbas.splitting_degree(twisted), 2)
        extended = chevbas.extend_scalars(twisted, GF(49))
        self.assertEqual(extended, [x.change_ring(GF(49)) for x in twisted])
        self.assertEqual(chevbas.splitting_degree(extended), 1)
        self.assert_chevalley(chevbas.chevalley_basis(extended), "A3sc", extended[0].parent())


class Extension(Case):
    def assert_extends(self, algebra, extended, embedding):
        basis, images = list(algebra.basis()), list(extended.basis())
        for x, u in zip(basis, images):
            for y, v in zip(basis, images):
                coefficients = algebra.module().coordinates(x.bracket(y).to_vector())
                self.assertEqual(list(u.bracket(v).to_vector()), list(map(embedding, coefficients)))

    def test_by_a_coercion_or_an_embedding(self):
        algebra, _ = plant(GF(9), "A1")
        self.assert_extends(algebra, chevbas.extend_scalars(algebra, GF(81)), GF(81).coerce)
        for embedding in GF(9).Hom(GF(81, "b")):
            self.assert_extends(algebra, chevbas.extend_scalars(algebra, embedding), embedding)

    def test_between_unrelated_moduli(self):
        small, large = GF(9, "a", modulus=[1, 0, 1]), GF(81, "b", modulus=[1, 1, 1, 1, 1])
        algebra, _ = plant(small, "A1")
        candidates = [chevbas.extend_scalars(algebra, embedding) for embedding in small.Hom(large)]
        self.assertIn(chevbas.extend_scalars(algebra, large), candidates)

    def test_every_kind_of_algebra(self):
        model = LieAlgebra(GF(5), cartan_type="A2")
        whole, generators = disguise(model, model.gens()[:3])
        for algebra in [model, whole.subalgebra(generators), lie_algebras.Heisenberg(GF(5), 1)]:
            self.assert_extends(algebra, chevbas.extend_scalars(algebra, GF(25)), GF(25))
        extended = chevbas.extend_scalars(lie_algebras.sl(GF(5), 2, representation="matrix"), GF(25))
        self.assert_chevalley(chevbas.chevalley_basis(extended, extended.gens()[2:]), "A1sc", extended)
        self.assertIs(extended.base_ring(), GF(25))

    def test_names_stay_with_their_elements(self):
        self.assertEqual(chevbas.extend_scalars(lie_algebras.cross_product(GF(5)), GF(25)).variable_names()[0], "X")
        # Sage's names are e1, f1, h1 here, but its basis is e1, h1, f1.
        extended = chevbas.extend_scalars(LieAlgebra(GF(5), cartan_type="A1"), GF(25))
        self.assertEqual(extended.variable_names(), ("b0", "b1", "b2"))

    def test_a_field_that_is_no_extension(self):
        algebra, _ = plant(GF(9), "A1")
        for field in [GF(27), GF(25), QQ, GF(3).hom(GF(9))]:
            self.assertRaises(ValueError, chevbas.extend_scalars, algebra, field)
