"""What version 0.2.0 stored, in format-2.pickle. That file is never written again."""

import pickle
from itertools import combinations
from pathlib import Path

from test_forms import orthogonal
from test_plain import Case, bracket, sl

import chevbas
from chevbas import plain

STORED = pickle.loads(Path(__file__).with_name("format-2.pickle").read_bytes())


class Stored(Case):
    def test_words_with_their_bases(self):
        for key, p, name in [("Q", 0, "A2sc"), ("large", 2**89 - 1, "A1sc")]:
            algebra, basis, word, value = (STORED[key][part] for part in ("algebra", "basis", "word", "value"))
            self.assert_chevalley(basis, name, p)
            self.assertTrue(any(scalar not in (0, 1, -1, p - 1) for _, scalar in word.word))
            again = plain.word_value(algebra, basis, word, characteristic=p)
            self.assertEqual([again(x) for x in basis], [value(x) for x in basis])
            self.assertEqual([value.inverse()(again(x)) for x in basis], list(basis))

    def test_a_quotient(self):
        quotient, projection = STORED["quotient"]
        self.assertEqual((quotient.dimension(), len(projection.matrix())), (7, 7))
        for x, y in combinations(sl(3), 2):
            self.assertEqual(projection(bracket(x, y)), quotient.bracket(projection(x), projection(y)))
        self.assertEqual(plain.composition_factors(quotient)[0].type, "A2")

    def test_factors(self):
        centre, top = STORED["factors"]
        self.assertEqual((centre.type, centre.lower, centre.images(), top.lower), ("abelian", (), None, centre.upper))
        self.assertEqual((top.type, top.dimension, top.twist, top.centroid()), ("A2", 7, 1, (0, 1)))
        self.assertEqual((type(top.images()), len(top.images())), (plain.ChevalleyImages, 8))
        self.assertEqual(repr(STORED["twisted factor"]), "Composition factor of dimension 15: A3, twist 2")
        for c, b, a in (STORED["centroid"].centroid(), STORED["splitting field"]):
            self.assertLess(b * b - 4 * a * c, 0)

    def test_names(self):
        name, images = STORED["twisted"]
        self.assertEqual(name, "A1sc(q^2)")
        self.assertEqual(plain.twisted_basis(images, characteristic=7)[0], name)
        self.assertEqual(STORED["real form"], plain.real_form(orthogonal(1, 1, 1, 1, -1)))
        self.assertEqual(STORED["datum"], plain.RootDatum(STORED["datum"].name()))
        self.assertIn("A1", STORED["description"])
        self.assertIs(type(STORED["error"]), chevbas.NotSplitError)
