"""Isomorphisms as Sage morphisms."""

from itertools import combinations

from sage_names import GF, QQ, LieAlgebras, lie_algebras
from support import Case, conjugate, plant

import chevbas


class Morphisms(Case):
    def assert_isomorphism(self, phi, basis):
        images = [phi(x) for x in basis]
        self.assert_independent(images)
        self.assertTrue(all(y.parent() is phi.codomain() for y in images))
        for (x, u), (y, v) in combinations(zip(basis, images), 2):
            self.assertEqual(phi(x.bracket(y)), u.bracket(v))
        self.assertEqual([(~phi)(y) for y in images], list(basis))
        self.assertTrue(phi.category_for().is_subcategory(LieAlgebras(phi.domain().base_ring())))

    def test_between_tables(self):
        for field, names in [(GF(4), ("G2", "G2")), (QQ, ("B2", "C2ad"))]:
            (first, first_cartan), (second, second_cartan) = (plant(field, name) for name in names)
            phi = chevbas.isomorphism(first, second, first_cartan, second_cartan)
            self.assert_isomorphism(phi, list(first.basis()))
            target = second.module().span(h.to_vector().sparse_vector() for h in second_cartan)
            self.assertTrue(all(phi(h).to_vector() in target for h in first_cartan))
            self.assertEqual((~phi * phi)(first.gen(0)), first.gen(0))
            self.assertEqual(~~phi, phi)

    def test_to_and_from_matrices(self):
        table, cartan = plant(GF(7), "A2")
        matrices = conjugate([x.value for x in lie_algebras.sl(GF(7), 3, representation="matrix").gens()])
        phi = chevbas.isomorphism(table, matrices[:4], cartan, matrices[4:])
        self.assertTrue(all(x.is_mutable() for x in matrices))
        self.assert_isomorphism(phi, list(table.basis()))
        self.assertEqual(phi(phi.inverse()(matrices[0])).matrix(), matrices[0])
        self.assertRaises(ValueError, phi.inverse(), matrices[0].parent().one())

    def test_from_a_subalgebra(self):
        whole = chevbas.standard_algebra(GF(5), "A2")
        e, f = whole.basis()["e11"], whole.basis()["f11"]
        part, (target, cartan) = whole.subalgebra([e, f]), plant(GF(5), "A1")
        self.assert_isomorphism(chevbas.isomorphism(part, target, [e + f], cartan), list(part.basis()))

    def test_without_cartan_subalgebras(self):
        first, second = plant(GF(3), "B2")[0], plant(GF(3), "C2")[0]
        self.assert_isomorphism(chevbas.isomorphism(first, second), list(first.basis()))

    def test_refusals(self):
        (first, first_cartan), (second, second_cartan) = plant(GF(3), "A2sc"), plant(GF(3), "A2ad")
        self.assertRaises(chevbas.NotIsomorphicError, chevbas.isomorphism, first, second, first_cartan, second_cartan)
        self.assertRaisesRegex(ValueError, "different fields", chevbas.isomorphism, first, plant(GF(5), "A2")[0])
