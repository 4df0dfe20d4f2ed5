"""A root datum that is returned can be passed back, though its name may not determine it."""

import re

from sage_names import GF, ZZ, dumps, identity_matrix, loads, matrix, random_vector
from support import Case, disguise, plant

import chevbas

SO4 = ([[1, 1], [1, -1]], [[1, 1], [1, -1]])


def levi(name, nodes):
    whole = chevbas.RootDatum(name)
    return whole.simple_roots()[nodes], whole.simple_coroots()[nodes]


def scrambled(roots, coroots):
    n, one = roots.ncols(), identity_matrix(roots.ncols())
    lower, upper = (matrix(ZZ, n, n, lambda i, j: ZZ.random_element(-2, 3) * (i > j)) + one for _ in range(2))
    change = lower * upper.T
    return roots * change, coroots * ~change.T


def simple_types(datum):
    bare = chevbas.RootDatum((datum.simple_roots(), datum.simple_coroots()))
    return sorted(re.findall(r"[A-G]\d+", bare.name()))


class CentralProducts(Case):
    def test_a_returned_datum_is_passed_back(self):
        cases = [
            ("A1.A1", SO4),
            ("A2.A1.T1", scrambled(*levi("A4", [1, 3, 0]))),
            ("A3.T1", scrambled(*levi("D4", [1, 0, 2]))),
            ("B2.T1", scrambled(*levi("B3", [1, 2]))),
        ]
        for name, matrices in cases:
            for field in [GF(2), GF(3)]:
                with self.subTest(name=name, field=field):
                    algebra, cartan = plant(field, matrices)
                    first = chevbas.chevalley_basis(algebra, cartan, matrices)
                    datum = loads(dumps(first.root_datum()))
                    second = chevbas.chevalley_basis(algebra, cartan, datum)
                    self.assert_chevalley(second, name, algebra)
                    self.assertEqual({second.root_datum(), datum}, {chevbas.RootDatum(matrices)})
                    self.assertEqual(chevbas.RootDatum((datum.simple_roots(), datum.simple_coroots())), datum)
                    self.assertTrue(chevbas.verify_basis(algebra, list(first), datum))
                    self.assert_relations(list(chevbas.standard_algebra(field, datum).basis()), datum)

    def test_maximal_levi_subalgebras_need_no_hint(self):
        # The library's own tests take every maximal Levi subalgebra. These are enough to test the conversion.
        cases = [("G2", 0, 2), ("G2", 1, 3), ("F4", 0, 2), ("F4", 1, 3), ("F4", 2, 2), ("E6", 3, 3), ("E8", 3, 2)]
        for name, node, p in cases:
            with self.subTest(name=name, node=node, p=p):
                others = [i for i in range(int(name[1])) if i != node]
                self.check_without_hint(GF(p), chevbas.RootDatum(levi(name, others)))

    def check_without_hint(self, field, planted):
        # Sage's own arithmetic disguises and checks where the dimension makes that affordable.
        algebra = chevbas.standard_algebra(field, planted)
        small = algebra.dimension() <= 24
        if small:
            algebra, _ = disguise(algebra, [])
        basis = chevbas.chevalley_basis(algebra)
        datum = loads(dumps(basis.root_datum()))
        self.assertEqual((datum.rank(), simple_types(datum)), (planted.rank(), simple_types(planted)))
        self.assertTrue(chevbas.verify_basis(algebra, list(basis), datum))
        self.assertEqual(chevbas.chevalley_basis(algebra, basis.cartan, datum).root_datum(), basis.root_datum())
        standard = chevbas.standard_algebra(field, datum)
        isomorphism = chevbas.isomorphism(standard, algebra)
        x, y = (standard.from_vector(random_vector(field, standard.dimension())) for _ in range(2))
        self.assertEqual(isomorphism(x.bracket(y)), isomorphism(x).bracket(isomorphism(y)))
        if small:
            self.assert_relations(list(basis), datum)

    def test_one_name_for_two_data(self):
        # Two Levi subgroups of type A3: the derived group is SL4 in the first, and SO6 in the second.
        first = chevbas.RootDatum(levi("A4", [0, 1, 2]))
        second = chevbas.RootDatum(levi("D4ad", [0, 1, 2]))
        self.assertEqual((first.name(), second.name()), ("A3.T1", "A3.T1"))
        self.assertEqual(len({first, second, loads(dumps(first)), loads(dumps(second))}), 2)
        algebra, cartan = plant(GF(2), first)
        self.assertRaises(chevbas.WrongRootDatumError, chevbas.chevalley_basis, algebra, cartan, second)

    def test_a_dotted_name_is_refused_with_advice(self):
        algebra = chevbas.standard_algebra(GF(2), SO4)
        calls = [
            (chevbas.RootDatum,),
            (chevbas.standard_algebra, GF(2)),
            (chevbas.chevalley_basis, algebra, None),
            (chevbas.verify_basis, algebra, algebra.basis()),
        ]
        for call in calls:
            self.assertRaisesRegex(ValueError, "pass the RootDatum itself", *call, "A1.A1")
