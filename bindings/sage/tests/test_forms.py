"""Forms over Q: their real names, splitting fields and centroids."""

from sage_names import GF, QQ, dumps, lie_algebras, loads, matrix
from support import Case, conjugate, disguise, needs, plant, skew_generators

import chevbas


def restricted(field, d):
    """Generators of sl2 over the square root of d, as an algebra over the field."""
    e, root = matrix(field, [[0, 1], [0, 0]]), matrix(field, [[0, d], [1, 0]])
    return conjugate([x.tensor_product(y) for x in (e, e.transpose()) for y in (root**0, root)])


class Forms(Case):
    def test_real_forms(self):
        self.assertEqual(chevbas.real_form(conjugate(skew_generators(QQ, 5))), "so(5)")
        self.assertEqual(chevbas.real_form(restricted(QQ, -1)), "sl(2,C)")
        self.assertEqual(chevbas.real_form(plant(QQ, "GL2")[0]), "sl(2,R)+R")

    def test_a_split_form_needs_no_extension(self):
        algebra, _ = plant(QQ, "A2")
        self.assertIs(chevbas.splitting_field(algebra, primes=[1000003]), QQ)
        self.assertIs(chevbas.composition_factors(algebra)[0].centroid(), QQ)
        self.assertRaises(ValueError, chevbas.chevalley_basis, algebra, primes=[1])

    def test_splitting_fields(self):
        needs("sage.rings.number_field.number_field")
        rotations, _ = disguise(lie_algebras.cross_product(QQ), [])
        forms = [(rotations, "A1sc"), (rotations.subalgebra(rotations.gens()[:2]), "A1sc")]
        forms += [(conjugate(skew_generators(QQ, 5)), "B2sc"), (restricted(QQ, 33), "A1sc+A1sc")]
        for algebra, name in forms:
            with self.subTest(name):
                field = chevbas.splitting_field(algebra)
                self.assertEqual(field.degree(), 2)
                self.assert_chevalley(chevbas.chevalley_basis(chevbas.extend_scalars(algebra, field)), name)

    def test_centroids(self):
        needs("sage.rings.number_field.number_field")
        for field, d in [(QQ, 33), (GF(5), 2)]:
            (factor,) = loads(dumps(chevbas.composition_factors(restricted(field, d))))
            centroid = factor.centroid()
            self.assertEqual((centroid.characteristic(), centroid.degree()), (field.characteristic(), 2))
            self.assertTrue(centroid(d).is_square())
