"""The caller's own basis: it is returned, it can be handed to the group, and its roots have their usual names."""

from itertools import product

from sage_names import GF, QQ, CartanType, LieAlgebra, MatrixSpace, dumps, lie_algebras, loads, matrix, vector
from support import Case, cartan_of, conjugate, needs, plant, skew_generators

import chevbas


class Returned(Case):
    def test_a_standard_table_keeps_its_basis(self):
        names = ["A1", "A3", "C2", "B3ad", "C3", "D4", "G2", "GL3", "A2ad", "A1+A1", "G2+A2+T1"]
        for field, name in product([QQ, GF(2), GF(3), GF(4, "a")], names):
            with self.subTest(field=field, name=name):
                table = chevbas.standard_algebra(field, name)
                for cartan in (cartan_of(table), None):
                    self.assertEqual(list(chevbas.chevalley_basis(table, cartan, name)), list(table.basis()))

    def test_sages_own_table_keeps_its_basis_with_no_hint(self):
        for name in ["A2", "C2", "D3", "D4", "G2"]:
            table = LieAlgebra(QQ, cartan_type=name)
            self.assertEqual(list(chevbas.chevalley_basis(table)), list(table.basis()))

    def test_a_table_that_only_looks_standard_is_solved(self):
        table = chevbas.standard_algebra(GF(7), "A2")
        scaled = [2 * table.gen(0), *table.gens()[1:]]
        self.assert_chevalley(chevbas.chevalley_basis(scaled, cartan_of(table)), "A2sc", table)

    def test_the_root_elements_of_g2_in_characteristic_2_are_in_the_group(self):
        table, integral = chevbas.standard_algebra(GF(2), "G2"), chevbas.standard_algebra(QQ, "G2")
        basis = list(integral.basis())
        for i, x in enumerate(basis[:6] + basis[8:]):
            ad = matrix([x.bracket(y).to_vector() for y in basis]).transpose()
            exponential = (1 + ad + ad**2 / 2 + ad**3 / 6).change_ring(GF(2))
            self.assertEqual(chevbas.root_element(table, None, i, 1).matrix(), exponential)

    def test_the_simple_root_vectors_of_gl_n_are_matrix_units(self):
        for field in [QQ, GF(2), GF(5)]:
            units = MatrixSpace(field, 4).basis()
            for given in (list(units), conjugate(list(units)), lie_algebras.sl(field, 4, representation="matrix")):
                basis = chevbas.chevalley_basis(given)
                simple = [getattr(x, "value", x) for x in (basis[1, 0, 0], basis[0, 1, 0], basis[0, 0, 1])]
                self.assertEqual(simple, [units[i, i + 1] for i in range(3)])


class HandedIn(Case):
    def assert_refers_to(self, algebra, given, basis, **options):
        """The Weyl elements are those of this basis, and nothing is solved."""
        stages = set()
        for i, (x, y) in enumerate(zip(basis.positive, basis.negative)):
            f = chevbas.weyl_element(algebra, given, i, progress=lambda stage, _: stages.add(stage), **options)
            self.assertEqual(f(x), f.codomain()(-y))
        solving = set()
        chevbas.chevalley_basis(*plant(GF(7), "A2"), progress=lambda stage, _: solving.add(stage))
        self.assertIn("verifying the basis", stages)
        self.assertIn("identifying the roots", solving)
        self.assertLessEqual(stages & solving, {"multiplying matrices"})

    def test_a_returned_basis_survives_pickling(self):
        algebras = [plant(GF(9, "a"), "G2")[0], plant(QQ, "GL3")[0], conjugate(skew_generators(GF(7), 5))]
        for algebra in [*algebras, lie_algebras.sp(GF(7), 4, representation="matrix")]:
            basis = chevbas.chevalley_basis(algebra, seed=5)
            self.assert_refers_to(*loads(dumps((algebra, basis, basis))))

    def test_a_basis_of_the_callers_is_verified(self):
        algebra, cartan = plant(GF(7), "C2ad")
        basis = chevbas.chevalley_basis(algebra, cartan, "C2ad", seed=3)
        self.assert_refers_to(algebra, list(basis), basis, root_datum="C2ad")
        wrong = [2 * basis.positive[0], *list(basis)[1:]]
        with self.assertRaisesRegex(chevbas.NotChevalleyBasisError, "element 0 of|element 0,"):
            chevbas.weyl_element(algebra, wrong, 0, root_datum="C2ad")
        self.assertRaises(chevbas.NotChevalleyBasisError, chevbas.weyl_element, algebra, basis, 0, root_datum="B2")
        # As many elements as a basis has may still span H.
        repeated = chevbas.weyl_element(algebra, 5 * cartan, 0, root_datum="C2ad")
        found = chevbas.chevalley_basis(algebra, 5 * cartan, "C2ad")
        self.assertEqual(repeated, chevbas.weyl_element(algebra, found, 0))

    def test_a_basis_of_the_other_host_is_refused(self):
        sl2 = [[[0, 1], [0, 0]], [[0, 0], [1, 0]]]
        for host, other in [(chevbas, chevbas.plain), (chevbas.plain, chevbas)]:
            self.assertRaisesRegex(TypeError, "other signs", host.weyl_element, sl2, other.chevalley_basis(sl2), 0)

    def test_a_basis_over_a_larger_field(self):
        i = needs("sage.rings.qqbar").QQbar.gen()
        rotations = skew_generators(QQ, 3)
        basis = chevbas.chevalley_basis(rotations, [i * rotations[0]])
        self.assert_refers_to(rotations, basis, basis)

    def test_a_word_between_two_bases(self):
        algebra, _ = plant(GF(7), "A2")
        first, second = (chevbas.chevalley_basis(algebra, seed=seed) for seed in (1, 2))
        f = chevbas.word_value(algebra, first, chevbas.conjugating_word(algebra, first, second))
        self.assertFalse(any(f(g).bracket(h) for g, h in product(first.cartan, second.cartan)))

    def test_a_root_is_named_by_its_coefficients(self):
        relabelled = CartanType("B3").relabel({1: 3, 2: 1, 3: 2})
        for name, datum in [("G2", None), ("A2+A1", None), ("B3", relabelled)]:
            algebra, cartan = plant(GF(7), name)
            basis = chevbas.chevalley_basis(algebra, cartan, datum)
            for root in (*basis.positive_roots(), -basis.positive_roots()[-1]):
                x, y, coefficients = basis[root], basis[-root], tuple(root.to_vector())
                for named in (root, coefficients, vector(coefficients)):
                    f = chevbas.root_element(algebra, basis, named, 3)
                    self.assertEqual(f(y), y + 3 * x.bracket(y) - 9 * x)
