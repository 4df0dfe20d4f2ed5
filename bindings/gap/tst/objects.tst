# GAP's own kinds of fields, algebras and names are taken as they are.
gap> START_TEST("objects.tst");
gap> ReadPackage("chevbas", "tst/planted.g");;

# Fields made by AlgebraicExtension: by a primitive polynomial, by another, and over a field that is not prime.
gap> x := Indeterminate(GF(2));; y := Indeterminate(GF(3));;
gap> F4 := AlgebraicExtension(GF(2), x^2 + x + 1);;
gap> fields := [F4, AlgebraicExtension(GF(3), y^2 + 1), AlgebraicExtension(GF(4), x^3 + x + 1),
>               AlgebraicExtension(GF(65537), Indeterminate(GF(65537))^2 - 3)];;
gap> List(fields, function(F)
>   local S, planted;
>   S := SimpleLieAlgebra("A", 2, F);
>   planted := Disguised(S, 2);
>   return Solves(S, planted.L) and Solves(ChevbasLieAlgebra("A2", F), planted.L, planted.H)
>      and IsIsomorphismOf(ChevbasIsomorphism(planted.L, S), planted.L, S);
> end);
[ true, true, true, true ]
gap> a := RootOfDefiningPolynomial(F4);;
gap> L := LieAlgebra(F4, [[[0, a, 0], [0, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 1], [0, 0, 0]],
>                         [[0, 0, 0], [0, 0, 0], [1, 0, 0]]] * One(F4));;
gap> Solves(SimpleLieAlgebra("A", 2, F4), L);
true
gap> z := Indeterminate(F4);; K := AlgebraicExtension(F4, z^2 + z + a);;
gap> Solves(SimpleLieAlgebra("A", 2, K), ChevbasExtendScalars(L, K));
true
gap> ChevbasType(ChevbasExtendScalars(SimpleLieAlgebra("G", 2, GF(2)), K));
"G2"
gap> StatusOf(ChevbasExtendScalars, L, GF(16));
"CHEVBAS_INVALID_ARGUMENT"

# Finitely presented algebras.
gap> L := FpLieAlgebraByCartanMatrix([[2, -1], [-3, 2]]);; nice := NiceAlgebraMonomorphism(L);;
gap> S := SimpleLieAlgebra("G", 2, Rationals);;
gap> b := Concatenation(ChevbasChevalleyBasis(L));;
gap> [ChevbasType(L), HasTableOf(Range(nice), List(b, x -> Image(nice, x)), S), ChevbasType(L, b{[13, 14]})];
[ "G2", true, "G2" ]
gap> ChevbasType(L, ChevbasSplitCartanSubalgebra(L));
"G2"
gap> ChevbasType(SubalgebraNC(L, b{[1, 7]}));
"A1sc"
gap> f := ChevbasIsomorphism(L, S);; g := ChevbasIsomorphism(S, L);;
gap> HasTableOf(S, List(b, x -> ImagesRepresentative(f, x)), S) and IsAlgebraHomomorphism(f);
true
gap> HasTableOf(Range(nice), List(Basis(S), x -> Image(nice, Image(g, x))), S);
true
gap> [Image(f, b[1]) in S, PreImagesRepresentative(f, Image(f, b[3])) = b[3]];
[ true, true ]
gap> [Dimension(ChevbasExtendScalars(L, Rationals)), CartanMatrix(ChevbasStoreRootSystem(L))];
[ 14, [ [ 2, -1 ], [ -3, 2 ] ] ]
gap> factor := ChevbasCompositionFactors(L)[1];;
gap> [factor.type, HasTableOf(Range(nice), List(Concatenation(factor.images), x -> Image(nice, x)), S)];
[ "G2", true ]
gap> [Dimension(ChevbasRadical(L)), ChevbasType(ChevbasLeviSubalgebra(L))];
[ 0, "G2" ]

# Types as SemiSimpleType writes them, and the Cartan matrix of a datum.
gap> S := DirectSumOfAlgebras(SimpleLieAlgebra("B", 3, Rationals), SimpleLieAlgebra("A", 1, Rationals));;
gap> [SemiSimpleType(S), ChevbasType(S, SemiSimpleType(S))];
[ "B3 A1", "B3sc+A1sc" ]
gap> ChevbasRootDatum(SemiSimpleType(S)).cartanMatrix = CartanMatrix(RootSystem(S));
true
gap> List(["A1 A1 G2", " a2ad  gl2 ", "A2 + G2", "A 2 ad", "A3 (2) T1"], name -> ChevbasRootDatum(name).name);
[ "A1sc+A1sc+G2", "A2ad+GL2", "A2sc+G2", "A2ad", "A3(2)+T1" ]
gap> ChevbasRootDatum("T2").cartanMatrix;
[  ]

# GAP is not made to find a basis of an algebra that is given by generators.
gap> untouched := function(L)
>   local b, H;
>   b := ChevbasChevalleyBasis(L);
>   H := SubalgebraNC(L, b[3]);
>   return ChevbasIsChevalleyBasis(L, b, ChevbasRootDatum(L, H))
>      and not ForAny([L, H], A -> HasBasis(A) or HasGeneratorsOfLeftModule(A))
>      and Solves(SimpleLieAlgebra("A", 1, LeftActingDomain(L)), L);
> end;;
gap> e := [[0, 1], [0, 0]];; sl2 := [e, TransposedMat(e)];;
gap> conjugated := {F, g} -> Algebra(F, List(sl2, m -> LieObject((m * One(F))^g)));;
gap> List([conjugated(GF(5), [[1, 2], [0, 1]] * Z(5)), conjugated(GF(5), [[Z(25), Z(5)], [0 * Z(5), Z(5)]]),
>          conjugated(Rationals, [[E(4), 1], [0, 1]])], untouched);
[ true, true, true ]
gap> wide := m -> List(m, row -> ImmutableVector(25, row * Z(5)^0));;
gap> untouched(Algebra(GF(5), List(sl2, m -> LieObject(wide(m)))));
true
gap> S := SimpleLieAlgebra("A", 1, GF(5));;
gap> untouched(SubalgebraNC(S, List(wide([[1, 0, 0], [0, 1, 0]]), row -> ObjByExtRep(FamilyObj(Zero(S)), row))));
true
gap> M := AlgebraByStructureConstants(GF(7), TableOf(SimpleLieAlgebra("G", 2, GF(7))));;
gap> untouched(SubalgebraNC(M, Basis(M){[1, 7]}));
true

# The commutator of the octaves is alternating but no Lie bracket, and has sl2 as a subalgebra.
gap> B := Basis(OctaveAlgebra(GF(7)));; T := EmptySCTable(8, 0 * Z(7), "antisymmetric");;
gap> for pair in Combinations([1 .. 8], 2) do
>   SetEntrySCTable(T, pair[1], pair[2],
>     Flat(TransposedMat([List(Coefficients(B, LieBracket(B[pair[1]], B[pair[2]]))), [1 .. 8]])));
> od;
gap> M := AlgebraByStructureConstants(GF(7), T);;
gap> generators := First(Combinations(List(Basis(M)), 2), pair -> Dimension(Subalgebra(M, pair)) = 3
>                        and Dimension(ProductSpace(Subalgebra(M, pair), Subalgebra(M, pair))) = 3);;
gap> [Solves(SimpleLieAlgebra("A", 1, GF(7)), SubalgebraNC(M, generators)), IsLieAlgebra(M)];
[ true, false ]
gap> STOP_TEST("objects.tst");
