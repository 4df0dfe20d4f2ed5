"""Sage's order, signs and nodes; root data in every form; the standard algebras; the basis check."""

from unittest.mock import patch

from sage_names import GF, QQ, CartanMatrix, CartanType, LieAlgebra, dumps, latex, loads, matrix, vector
from support import Case, cartan_of, disguise, plant

import chevbas
from chevbas._sage import _convention


def table(algebra):
    position = {key: i for i, key in enumerate(algebra.basis().keys())}
    coefficients, entries = algebra.structure_coefficients(), {}
    for a, b in coefficients.keys():  # noqa: SIM118
        i, j, value = position[a], position[b], coefficients[a, b].to_vector()
        entries[min(i, j), max(i, j)] = (value if i < j else -value).dict()
    return entries


class Conventions(Case):
    def test_the_standard_table_is_sages(self):
        names = ["A1", "A10", "B2", "C2", "B4", "C4", "D2", "D3", "D5", "E6", "E8", "F4", "G2", "A2xG2xB2"]
        names += ["A2", "A3", "A4", "A5", "B3", "B5", "C3", "C5", "D4", "D6", "E7", "A9xB2"]
        for name in names:
            with self.subTest(name):
                expected = table(LieAlgebra(QQ, cartan_type=name))
                self.assertEqual(table(chevbas.standard_algebra(QQ, name)), expected)

    def test_the_signs_need_no_table_of_sage(self):
        self.assertTrue(_convention._sage_follows_the_rule())
        with patch.object(_convention, "LieAlgebra", side_effect=AssertionError):
            by_rule = chevbas.standard_algebra(QQ, "C3+A4")
        with patch.object(_convention, "_sage_follows_the_rule", return_value=False):
            self.assertEqual(table(chevbas.standard_algebra(QQ, "C3+A4")), table(by_rule))

    def test_a_cartan_type_is_kept(self):
        relabelled = CartanType("B3").relabel({1: 3, 2: 1, 3: 2})
        for cartan_type in [*map(CartanType, ["B1", "C2", "D2", "D3", "A1xC3"]), CartanType("G2").dual(), relabelled]:
            with self.subTest(cartan_type):
                self.assertEqual(chevbas.RootDatum(cartan_type).cartan_type(), cartan_type)
                self.assertEqual(loads(dumps(chevbas.RootDatum(cartan_type))).cartan_type(), cartan_type)
                expected = table(LieAlgebra(QQ, cartan_type=cartan_type))
                self.assertEqual(table(chevbas.standard_algebra(QQ, cartan_type)), expected)

    def test_the_name_of_d3_gives_its_nodes_back(self):
        self.assertEqual(chevbas.chevalley_basis(LieAlgebra(QQ, cartan_type="D3")).root_datum().name(), "D3sc")
        for name in ["D3sc", "D3ad", "D3(1)", "A3(2)", "G2+D3sc+A3ad+A30sc+D3(1)+T1"]:
            datum = chevbas.RootDatum(name)
            self.assertEqual(chevbas.RootDatum((datum.simple_roots(), datum.simple_coroots())).name(), name)
        self.assertEqual(chevbas.RootDatum("GL4+A3sc+D3sc+A3ad").name(), "GL4+A3sc+D3sc+A3ad")

    def test_a_cartan_matrix_is_a_cartan_type(self):
        self.assertEqual(chevbas.RootDatum(CartanMatrix("B3")), chevbas.RootDatum("B3"))

    def test_a_recognised_basis_has_sages_table(self):
        for name, field in [("A3", GF(7)), ("B3", GF(5)), ("C3", GF(11)), ("D4", GF(5)), ("G2", QQ)]:
            with self.subTest(name):
                algebra, cartan = plant(field, name)
                basis = chevbas.chevalley_basis(algebra, cartan)
                self.assertEqual(basis.root_datum(), chevbas.RootDatum(CartanType(name)))
                self.assert_chevalley(basis, chevbas.RootDatum(name).name(), algebra)

    def test_isogeny_types_in_small_characteristic(self):
        cases = [(2, "A3(2)"), (2, "B3ad"), (4, "C3sc"), (2, "G2"), (3, "G2"), (3, "A2ad"), (3, "GL3"), (9, "A1sc+T1")]
        for order, name in cases:
            with self.subTest(order=order, name=name):
                standard = chevbas.standard_algebra(GF(order), name)
                self.assert_relations(list(standard.basis()), chevbas.RootDatum(name))
                algebra, cartan = disguise(standard, cartan_of(standard))
                self.assert_chevalley(chevbas.chevalley_basis(algebra, cartan, name), name, algebra)

    def test_a_recognised_sum(self):
        basis = chevbas.chevalley_basis(*plant(GF(7), "A1+T1+G2"))
        self.assertEqual(sorted(basis.root_datum().name().split("+")), ["A1sc", "G2", "T1"])
        self.assert_relations(list(basis), basis.root_datum())

    def test_a_torus(self):
        algebra = chevbas.standard_algebra(GF(5), "T2")
        basis = chevbas.chevalley_basis(algebra, algebra.basis())
        self.assertEqual((basis.positive, basis.negative, basis.positive_roots()), ((), (), ()))
        self.assertEqual((len(basis.cartan), basis.cartan_type().rank()), (2, 0))
        self.assert_independent(basis.cartan)

    def test_matrices_in_any_basis_and_order(self):
        named, change = chevbas.RootDatum("B3ad"), matrix([[1, 2, 0], [0, 1, -1], [1, 2, 1]])
        roots, coroots = named.simple_roots() * change, named.simple_coroots() * ~change.T
        basis = chevbas.chevalley_basis(*plant(GF(2), named), (roots[[2, 0, 1]], list(coroots[[2, 0, 1]])))
        self.assertEqual((basis.root_datum().simple_roots(), basis.root_datum().simple_coroots()), (roots, coroots))
        self.assert_chevalley(basis, "B3ad")

    def test_bad_root_data(self):
        cases = [
            (ValueError, ["E9", "A2\0", ["A", 2, 1], ["H", 3], ([[2]], [[2]]), ([[2]], [[1, 0]])]),
            (TypeError, [None, 7, ([[QQ(1) / 2]], [[4]])]),
            (OverflowError, [([[2**64 + 2]], [[1]])]),
        ]
        for error, inputs in cases:
            for data in inputs:
                with self.subTest(data), self.assertRaises(error):
                    chevbas.RootDatum(data)

    def test_lookup_by_root(self):
        basis = chevbas.chevalley_basis(*plant(GF(7), "G2"))
        system = basis.cartan_type().root_system()
        self.assertEqual(basis.positive_roots(), tuple(system.root_lattice().positive_roots_by_height()))
        for root, x, y in zip(basis.positive_roots(), basis.positive, basis.negative):
            self.assertEqual((basis[root], basis[-root], basis[vector([root[1], root[2]])]), (x, y, x))
        for key in [(2, 0), (0, 0), (1,)]:
            self.assertRaises(KeyError, basis.__getitem__, key)
        for key in [0, system.coroot_lattice().simple_root(1), system.weight_lattice().simple_root(1)]:
            self.assertRaises(TypeError, basis.__getitem__, key)
        self.assertIn("G_{2}", latex(basis))

    def test_the_basis_check(self):
        algebra, cartan = plant(GF(5), "B2ad")
        basis = chevbas.chevalley_basis(algebra, cartan, "B2ad")
        self.assertTrue(chevbas.verify_basis(algebra, basis))
        self.assertTrue(chevbas.verify_basis(algebra, list(basis), "B2ad"))
        self.assertRaises(chevbas.NotChevalleyBasisError, chevbas.verify_basis, algebra, basis, "B2sc")
        for i in range(len(basis)):
            spoiled = [-x if j == i else x for j, x in enumerate(basis)]
            self.assertRaises(chevbas.NotChevalleyBasisError, chevbas.verify_basis, algebra, spoiled, "B2ad")
        self.assertRaises(chevbas.NotChevalleyBasisError, chevbas.verify_basis, algebra, [algebra.zero()] * 10, "B2ad")
        doubled = [2 * basis.positive[0], *list(basis)[1:]]
        self.assertRaisesRegex(ValueError, "row 1 is element 0", chevbas.verify_basis, algebra, doubled, "B2ad")
        self.assertRaises(TypeError, chevbas.verify_basis, algebra, list(basis))
        self.assertRaisesRegex(ValueError, "10 elements", chevbas.verify_basis, algebra, basis.positive, "B2ad")
