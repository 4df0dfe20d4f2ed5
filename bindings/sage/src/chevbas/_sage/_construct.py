"""The public functions that make Lie algebras."""

from __future__ import annotations

from typing import Any

from sage.categories.map import Map
from sage.categories.rings import Rings
from sage.structure.parent import Parent

from .._algebra import constants
from .._datum import encoded, is_twisted
from .._library import make
from .._runner import Runner
from . import _tables
from ._algebraic import algebraic, is_embedded, is_number_field, place
from ._carriers import Matrices, basis_names
from ._convention import convention_of
from ._fields import Field, field_of
from ._presentation import Presentation
from ._root_datum import RootDatum


def standard_algebra(field: Any, root_datum: Any) -> Any:
    """Return the Lie algebra of a root datum of any isogeny type, in any characteristic.

    Its basis is a Chevalley basis with Sage's order and signs. ``e21`` and ``f21`` are the vectors of the root with
    the coefficients 2, 1 and of its negative, and ``h1``, ``h2``, ... stand for the basis of Y.

    Over a finite field, ``root_datum`` may also name a twisted form, such as ``"2A4"``, ``"3D4ad"`` or ``"A1(q^3)"``.
    Its basis ``b0``, ``b1``, ... is the one whose images :func:`twisted_basis` finds.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(2), "C2ad"); L.gens()
        (e01, e10, e11, e21, h1, h2, f01, f10, f11, f21)
        sage: L.center().dimension(), chevbas.standard_algebra(GF(2), "C2sc").center().dimension()
        (0, 1)
        sage: chevbas.splitting_degree(chevbas.standard_algebra(GF(2), "2A2"))
        2
    """
    base = field_of(field)
    if isinstance(root_datum, str) and is_twisted(root_datum):
        twisted = Runner().make("algebra_new_twisted", base.handle, encoded(root_datum))
        return _tables.from_library(base, twisted)
    datum = RootDatum(root_datum)
    convention = convention_of(datum)
    algebra = Runner().make("algebra_new_chevalley", base.handle, convention.datum())
    digits = ["".join(map(str, root)) for root in convention.positive]
    names = [f"e{x}" for x in digits] + [f"h{i + 1}" for i in range(datum.rank())] + [f"f{x}" for x in digits]
    place = {index: position for position, index in enumerate(convention.order())}
    entries = ((place[i], place[j], place[k], c) for i, j, k, c in constants(base, algebra))
    return _tables.to_sage(field, names, entries)


def extend_scalars(L: Any, field: Any) -> Any:
    """Return ``L`` over a larger field.

    ``field`` is that field, or an embedding into it. Given a field, the embedding is Sage's coercion if there is one.
    Otherwise, between finite fields it depends on the two moduli alone. Between number fields it is the one that
    respects their embeddings in the complex numbers, or the only one; if there is a choice, it must be given.

    A list of matrices gives a list, and a Lie algebra of matrices gives the one with the same generators. Any other
    algebra gives one with structure coefficients, whose basis corresponds to ``L.basis()``.

    EXAMPLES::

        sage: import chevbas
        sage: L = lie_algebras.cross_product(GF(3))
        sage: chevbas.extend_scalars(L, GF(9))
        Lie algebra on 3 generators (X, Y, Z) over Finite Field in z2 of size 3^2
    """
    algebra = Presentation(L, Runner())
    algebra.use_basis_to_extend()
    embedding = _embedding(algebra.field, field)
    ring = embedding.codomain()
    if isinstance(algebra.carrier, Matrices):
        matrices = [x.apply_map(embedding, ring) for x in algebra.generators or [algebra.carrier.space.zero()]]
        return Presentation(matrices, Runner()).parent() if isinstance(L, Parent) else matrices
    if algebra.generators is None:
        names = basis_names(algebra.carrier.space)
    else:
        names = tuple(f"b{i}" for i in range(algebra.dimension()))
    entries = ((i, j, k, embedding(c)) for i, j, k, c in constants(algebra.field, algebra.handle))
    return _tables.to_sage(ring, names, entries)


def _embedding(small: Field, target: Any) -> Any:
    if isinstance(target, Map):
        if target.domain() is not small.ring or not target.category_for().is_subcategory(Rings()):
            raise ValueError(f"expected a ring homomorphism from {small.ring}")
        field_of(target.codomain())
        return target
    large = field_of(target)
    if target.has_coerce_map_from(small.ring):
        return small.ring.hom(target)
    if is_number_field(small.ring) and target.characteristic() == 0:
        return _between_number_fields(small.ring, target)
    generator = small.matrix(1, 1, [small.pack([small.ring.gen()])])
    (images,) = large.rows(make("matrix_extend_scalars", generator, large.handle))
    return small.ring.hom(images, target)


def _between_number_fields(small: Any, large: Any) -> Any:
    if is_embedded(small) and is_embedded(large):
        image = place(large, algebraic(small.gen()))
        embeddings = [] if image is None else [small.hom([image], large)]
    else:
        embeddings = small.embeddings(large)
    if not embeddings:
        raise ValueError(f"{large} does not contain {small}")
    if len(embeddings) > 1:
        # Conjugate algebras need not be isomorphic.
        raise ValueError(
            f"{small} has {len(embeddings)} embeddings in {large}; pass one of K.embeddings(field) in place of the "
            "field, or make both fields with an embedding in the complex numbers"
        )
    return embeddings[0]
