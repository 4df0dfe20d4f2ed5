"""Plants and disguises algebras, and checks the defining relations, all with Sage's own arithmetic."""

import unittest
from importlib import import_module
from itertools import combinations

from sage_names import QQ, ZZ, LieAlgebra, Matrix, MatrixSpace, matrix, random_matrix, set_random_seed, vector

import chevbas


def needs(module):
    """A module that a modular Sage may lack. The test is skipped without it."""
    try:
        return import_module(module)
    except ImportError:
        raise unittest.SkipTest(f"needs {module}") from None


def random_basis(field, size):
    """A dense random invertible matrix."""
    while True:
        if field.is_finite():
            change = random_matrix(field, size)
        else:
            change = random_matrix(ZZ, size, x=-2, y=3).change_ring(field)
            if field is not QQ:
                change += field.gen() * random_matrix(ZZ, size, x=-1, y=2).change_ring(field)
        if change.is_invertible():
            return change


def disguise(algebra, elements):
    """An algebra with structure coefficients in a dense random basis, and some of its elements there."""
    field, d, basis = algebra.base_ring(), algebra.dimension(), list(algebra.basis())
    change = random_basis(field, d)
    back = ~change
    adjoints = change * matrix(field, [[c for y in basis for c in x.bracket(y).to_vector()] for x in basis])
    names, table = [f"b{i}" for i in range(d)], {}
    for i in range(d):
        products = change * matrix(field, d, d, adjoints[i].list()) * back
        table.update({(names[i], names[j]): dict(zip(names, products[j])) for j in range(i + 1, d)})
    disguised = LieAlgebra(field, table, names=names)
    return disguised, [disguised.from_vector(x.to_vector() * back) for x in elements]


def cartan_of(standard):
    """The planted Cartan subalgebra of a standard algebra."""
    return [x for x in standard.basis() if str(x).startswith("h")]


def plant(field, root_datum):
    """The disguised algebra of a root datum, with a split Cartan subalgebra."""
    standard = chevbas.standard_algebra(field, root_datum)
    return disguise(standard, cartan_of(standard))


def conjugate(matrices):
    change = random_basis(matrices[0].base_ring(), matrices[0].nrows())
    back = ~change
    return [back * x * change for x in matrices]


def skew_generators(field, size):
    """Generators of the skew-symmetric matrices."""
    units = MatrixSpace(field, size).basis()
    return [units[i, i + 1] - units[i + 1, i] for i in range(size - 1)]


def bracket(x, y):
    return x * y - y * x if isinstance(x, Matrix) else x.bracket(y)


def flatten(element):
    """The coefficients of an element, by position or by key."""
    while hasattr(element, "value"):
        element = element.value
    return element.dict() if hasattr(element, "dict") else element.monomial_coefficients()


class Case(unittest.TestCase):
    def setUp(self):
        set_random_seed(0)

    def assert_independent(self, elements):
        rows = [flatten(x) for x in elements]
        keys = {key for row in rows for key in row}
        field = elements[0].base_ring()
        self.assertEqual(matrix(field, [[row.get(key, 0) for key in keys] for row in rows]).rank(), len(rows))

    def assert_relations(self, elements, datum):
        """Root vectors multiply as in Sage's Chevalley basis over Q, and the rest follows the datum's matrices."""
        self.assert_independent(elements)
        field, zero = elements[0].base_ring(), elements[0].parent().zero()
        model = LieAlgebra(QQ, cartan_type=datum.cartan_type())
        keys, nodes = list(model.basis().keys()), datum.cartan_type().index_set()
        half = (len(keys) - len(nodes)) // 2
        self.assertEqual(len(elements), 2 * half + datum.rank())
        cartan = elements[half:-half]
        vectors = dict(zip(keys[:half] + keys[-half:], elements[:half] + elements[-half:]))
        coroots = [sum((field(c) * h for c, h in zip(row, cartan)), zero) for row in datum.simple_coroots()]
        images = elements[:half] + coroots + elements[-half:]
        for g, h in combinations(cartan, 2):
            self.assertEqual(bracket(g, h), zero)
        for root, x in vectors.items():
            for h, weight in zip(cartan, vector(root[i] for i in nodes) * datum.simple_roots()):
                self.assertEqual(bracket(h, x), field(weight) * x)
        for a, b in combinations(vectors, 2):
            product = model.basis()[a].bracket(model.basis()[b]).to_vector().dict()
            expected = sum((field(c) * images[k] for k, c in product.items()), zero)
            self.assertEqual(bracket(vectors[a], vectors[b]), expected)

    def assert_chevalley(self, basis, name, parent=None):
        self.assertEqual(basis.root_datum().name(), name)
        self.assertEqual(tuple(basis), basis.positive + basis.cartan + basis.negative)
        if parent is not None:
            self.assertTrue(all(x.parent() is parent for x in basis))
        self.assert_relations(list(basis), basis.root_datum())
