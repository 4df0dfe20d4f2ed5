"""The docstrings of the functions whose arguments or answers differ from those for Sage."""

_OWN = {
    "chevalley_basis": """
    Return a certified Chevalley basis of the Lie algebra that the matrices ``L`` generate.

    - ``L``: square matrices, as nested lists or from numpy or sympy; or a :class:`Quotient`
    - ``cartan``: matrices that span a split Cartan subalgebra; by default one is searched for
    - ``root_datum``: anything that :class:`RootDatum` takes; by default it is recognised
    - ``characteristic``: a prime p to work over GF(p); by default the field is Q
    - ``seed``: the seed of the random choices; one version of chevbas gives one answer for one seed
    - ``threads``: the most threads to use; by default the library chooses
    - ``progress``: ``True`` to print each stage, or a function that receives the stage and a rising step
    - ``primes``: integers for the search over Q to try as divisors, if it has given up on a cofactor

    If ``L`` is a Chevalley basis for that Cartan subalgebra and root datum, it is the one returned.
    A subclass of ``ImpossibleError`` proves that there is no such basis. ``GaveUpError`` proves nothing.
    """,
    "verify_basis": """
    Check every relation exactly, and return ``True`` or raise ``NotChevalleyBasisError``.

    ``basis`` is a :class:`ChevalleyBasis`, or else matrices in the order positive, Cartan, negative together with a
    ``root_datum``. The order of the roots and the signs must be those that :func:`chevalley_basis` gives.
    """,
    "splitting_field": """
    Return the coefficients, constant first, of a monic f such that Q[x]/(f) splits a reductive algebra over Q.

    Q itself is ``(0, 1)``. The degree need not be the least, and above 24 the call raises ``GaveUpError``.
    The arguments are as in :func:`chevalley_basis`.
    """,
    "twisted_basis": """
    Return the name of a reductive algebra over GF(p), such as ``"2A3sc"``, and the images of its standard basis.

    For a split algebra they are a Chevalley basis, in the order positive, Cartan, negative.
    A central product that is no direct sum has no such name, and raises ``NotImplementedError``.
    """,
    "quotient": """
    Return the quotient by the ideal that the elements ``ideal`` span, and the projection onto it.

    The rest is as in :func:`chevalley_basis`.
    """,
}


def help_of(name: str, for_sage: str) -> str:
    """The docstring of a function. Sage's examples would not run here."""
    return _OWN.get(name, for_sage).partition("EXAMPLES::")[0].strip()
