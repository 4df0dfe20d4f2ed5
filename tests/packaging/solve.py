"""A user's Sage session: it disguises sl4 over GF(11), and checks the answer with Sage's matrix arithmetic."""

from sage.all import GF, CartanMatrix, lie_algebras, matrix, random_matrix, set_random_seed

import chevbas
from chevbas import plain

set_random_seed(0)
disguise = random_matrix(GF(11), 4, algorithm="unimodular")
sl4 = lie_algebras.sl(GF(11), 4, representation="matrix")
basis = chevbas.chevalley_basis([~disguise * x.value * disguise for x in sl4.gens()])

assert basis.root_datum().name() == "A3sc"
assert matrix([x.list() for x in basis]).rank() == 15
simple = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
for i, root in enumerate(simple):
    coroot = basis[root].commutator(basis[tuple(-c for c in root)])
    assert coroot in basis.cartan
    for j, other in enumerate(simple):
        assert coroot.commutator(basis[other]) == CartanMatrix("A3")[i, j] * basis[other]

numbers = plain.chevalley_basis([[[int(c) for c in row] for row in x] for x in basis], characteristic=11)
e, f = matrix(GF(11), numbers.positive[0]), matrix(GF(11), numbers.negative[0])
assert e.commutator(f) == matrix(GF(11), numbers.cartan[0]) != 0
print(f"Sage: {chevbas.__file__} found {basis.root_datum().name()}")
