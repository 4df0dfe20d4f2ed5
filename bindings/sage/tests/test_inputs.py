"""Every kind of field and of Lie algebra, and the input that is refused."""

from sage_names import (
    GF,
    QQ,
    RR,
    LieAlgebra,
    MatrixSpace,
    Zmod,
    identity_matrix,
    lie_algebras,
    matrix,
    previous_prime,
)
from support import Case, cartan_of, conjugate, needs, plant

import chevbas


class Fields(Case):
    def assert_solves(self, fields):
        for field in fields:
            with self.subTest(field=field, backend=type(field).__name__):
                algebra, cartan = plant(field, "A2")
                self.assert_chevalley(chevbas.chevalley_basis(algebra, cartan, "A2"), "A2sc", algebra)

    def test_every_size_and_modulus(self):
        fields = [QQ, GF(2), GF(251), GF(257), GF(65537), GF(previous_prime(2**63)), Zmod(11)]
        fields += [GF(7, modulus="primitive"), GF(2**20, "a"), GF(3**11, "a")]
        # These moduli are not primitive.
        fields += [GF(p**2, "a", modulus=[1, 0, 1], impl="pari_ffelt") for p in (3, 19)]
        fields += [GF((2**31 - 1) ** 2, "a", modulus=[1, 0, 1]), GF(2**63, "a"), GF(2**17, "a", impl="pari_ffelt")]
        self.assert_solves(fields)

    def test_givaro_and_ntl(self):
        needs("sage.rings.finite_rings.finite_field_givaro")
        needs("sage.rings.finite_rings.element_ntl_gf2e")
        fields = [GF(7, "a", impl="givaro")]
        fields += [GF(16, "a", modulus=[1, 1, 1, 1, 1], impl=impl) for impl in ("givaro", "ntl")]
        fields += [GF(p**2, "a", modulus=[1, 0, 1], impl="givaro") for p in (3, 19)]
        self.assert_solves(fields)

    def test_a_residue_field(self):
        gaussian = needs("sage.rings.number_field.number_field").QuadraticField(-1)
        self.assert_solves([gaussian.ideal(7).residue_field()])

    def test_other_rings_are_refused(self):
        for ring in [RR, Zmod(6), GF(5)["t"].fraction_field()]:
            with self.subTest(ring), self.assertRaisesRegex(NotImplementedError, "QQ and the finite fields"):
                chevbas.chevalley_basis(lie_algebras.cross_product(ring))


class Algebras(Case):
    def test_a_sparse_table(self):
        algebra = LieAlgebra(QQ, cartan_type="F4")
        self.assert_chevalley(chevbas.chevalley_basis(algebra, cartan_of(algebra)), "F4", algebra)

    def test_classical_matrix_algebras(self):
        for name, field in [("A2sc", QQ), ("A4sc", GF(7)), ("C3sc", GF(25)), ("G2", GF(5))]:
            with self.subTest(name):
                algebra = LieAlgebra(field, cartan_type=name[:2], representation="matrix")
                cartan = [algebra.h(i) for i in algebra.index_set()]
                self.assert_chevalley(chevbas.chevalley_basis(algebra, cartan), name, algebra)

    def test_all_matrices(self):
        space = MatrixSpace(GF(3), 3)
        cartan = conjugate([space.basis()[i, i] for i in range(3)])
        for algebra in [lie_algebras.gl(GF(3), 3), LieAlgebra(associative=space)]:
            self.assert_chevalley(chevbas.chevalley_basis(algebra, cartan, "GL3"), "GL3", algebra)

    def test_lists_of_matrices(self):
        for field in [QQ, GF(5), GF(9)]:
            model = lie_algebras.sp(field, 6, representation="matrix")
            matrices = conjugate([x.value.dense_matrix() for x in [*model.gens(), *model.basis()]])
            for given in [matrices[:6], matrices[9:]]:
                basis = chevbas.chevalley_basis(given, matrices[6:9])
                self.assert_chevalley(basis, "C3sc", matrices[0].parent())
                self.assertTrue(chevbas.verify_basis(given, basis))
            self.assertTrue(all(x.is_mutable() for x in matrices))

    def test_integer_matrices_are_rational(self):
        e = matrix([[0, 3], [0, 0]])
        basis = chevbas.chevalley_basis((e, e.T), [e + e.T])
        self.assert_chevalley(basis, "A1sc", MatrixSpace(QQ, 2))

    def test_subalgebras_ideals_and_quotients(self):
        whole, cartan = plant(GF(7), "A1+A2")
        planted = chevbas.chevalley_basis(whole, cartan, "A1+A2")
        small, large = planted.cartan[:1], planted.cartan[1:]
        generators = [planted[root] for root in [(0, 1, 0), (0, 0, 1), (0, -1, -1)]]
        for algebra in [whole.subalgebra(generators), whole.ideal(generators[0])]:
            self.assert_chevalley(chevbas.chevalley_basis(algebra, whole.subalgebra(large)), "A2sc", algebra)
        quotient = whole.quotient(generators[0])
        self.assert_chevalley(chevbas.chevalley_basis(quotient, map(quotient.retract, small)), "A1sc", quotient)
        self.assertRaises(ValueError, chevbas.chevalley_basis, whole.subalgebra(generators), small)

    def test_a_group_algebra(self):
        associative = needs("sage.groups.perm_gps.permgroup_named").SymmetricGroup(3).algebra(GF(7))
        swap, turn = associative((1, 2)), associative((1, 2, 3))
        algebra = LieAlgebra(associative=associative)
        basis = chevbas.chevalley_basis(algebra, [associative.one(), turn, turn**2, swap * (1 + turn + turn**2)])
        self.assert_chevalley(basis, "A1sc+T3", algebra)
        generated = LieAlgebra(associative=[turn - turn**2, swap - swap * turn])
        self.assert_chevalley(chevbas.chevalley_basis(generated, [turn - turn**2]), "A1sc", generated)

    def test_refusals(self):
        algebra, cartan = plant(GF(5), "A1")
        stranger, square = plant(GF(7), "A1")[1], identity_matrix(GF(5), 2)
        for given in [[], 5, "E8", square, [square, 1], [square, identity_matrix(GF(7), 2)], lie_algebras.pwitt]:
            self.assertRaises(TypeError, chevbas.chevalley_basis, given)
        self.assertRaisesRegex(TypeError, "finite basis", chevbas.chevalley_basis, LieAlgebra(QQ, "x,y").Lyndon())
        self.assertRaisesRegex(ValueError, "square", chevbas.chevalley_basis, [matrix(QQ, 2, 3)])
        self.assertRaises(TypeError, chevbas.chevalley_basis, algebra, stranger)
        self.assertRaises(TypeError, chevbas.chevalley_basis, [square], [identity_matrix(GF(5), 3)])
        for options in [{"seed": -1}, {"seed": 2**64}, {"threads": 0}]:
            self.assertRaisesRegex(ValueError, "must be from", chevbas.chevalley_basis, algebra, cartan, **options)
        for options in [{"seed": 0.5}, {"progress": "yes"}]:
            self.assertRaises(TypeError, chevbas.chevalley_basis, algebra, cartan, **options)

    def test_proved_failures(self):
        algebra, cartan = plant(GF(5), "B3")
        self.assertRaises(chevbas.NotCartanError, chevbas.chevalley_basis, algebra, cartan[:2])
        self.assertRaises(chevbas.WrongRootDatumError, chevbas.chevalley_basis, algebra, cartan, "C3")
        rotations = lie_algebras.cross_product(GF(7))
        self.assertRaises(chevbas.NotSplitError, chevbas.chevalley_basis, rotations, rotations.gens()[:1])
        broken = LieAlgebra(QQ, {("x", "y"): {"x": 1}, ("y", "z"): {"y": 1}, ("x", "z"): {"z": 1}}, names="x,y,z")
        self.assertRaises(chevbas.NotLieAlgebraError, chevbas.chevalley_basis, broken, broken.gens()[:1])
        affine = lie_algebras.affine_transformations_line(QQ)
        self.assertRaises(chevbas.NotRecognisedError, chevbas.chevalley_basis, affine, affine.gens()[:1])
