"""The names of Sage that the tests use, from its modules, since a modular installation has no `sage.all`."""

# ruff: noqa: F401, I001
import chevbas._sage  # This starts Sage.

from sage.algebras.lie_algebras import examples as lie_algebras
from sage.algebras.lie_algebras.lie_algebra import LieAlgebra
from sage.arith.misc import next_prime, previous_prime
from sage.categories.lie_algebras import LieAlgebras
from sage.combinat.root_system.cartan_matrix import CartanMatrix
from sage.combinat.root_system.cartan_type import CartanType
from sage.matrix.constructor import matrix
from sage.matrix.matrix_space import MatrixSpace
from sage.matrix.special import identity_matrix, random_matrix
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.misc.randstate import set_random_seed
from sage.modules.free_module_element import random_vector, vector
from sage.parallel.decorate import parallel
from sage.rings.cc import CC
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.rings.real_double import RDF
from sage.rings.real_mpfr import RR, RealField
from sage.structure.element import Matrix
