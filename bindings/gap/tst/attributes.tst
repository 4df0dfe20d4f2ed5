# ChevbasStoreRootSystem gives GAP's own functions what they have on SimpleLieAlgebra.
gap> START_TEST("attributes.tst");
gap> ReadPackage("chevbas", "tst/planted.g");;
gap> held := L -> [HasCartanSubalgebra(L), HasRootSystem(L), HasChevalleyBasis(L)];;
gap> bare := S -> LieAlgebraByStructureConstants(LeftActingDomain(S), TableOf(S));;

# Every attribute of GAP's root system is there, with the same numbers.
gap> agrees := function(letter, rank, F)
>   local S, own, planted, L, R, numbers;
>   S := SimpleLieAlgebra(letter, rank, F);
>   own := RootSystem(S);
>   planted := Disguised(S, rank);
>   L := planted.L;
>   R := ChevbasStoreRootSystem(L, planted.H, Concatenation(letter, String(rank)));
>   numbers := [PositiveRoots, NegativeRoots, SimpleSystem];
>   if F = Rationals then
>     Append(numbers, [CartanMatrix, BilinearFormMat, PositiveRootsAsWeights, R -> Size(WeylGroup(R)),
>                      R -> SemiSimpleType(UnderlyingLieAlgebra(R))]);
>   fi;
>   return IsSubset(KnownAttributesOfObject(R), KnownAttributesOfObject(own)) and IsIdenticalObj(R, RootSystem(L))
>      and ForAll(numbers, f -> f(R) = f(own)) and HasTableOf(L, Concatenation(ChevalleyBasis(L)), S)
>      and CanonicalGenerators(R) = List(ChevalleyBasis(L), part -> part{[1 .. rank]})
>      and CartanSubalgebra(L) = Subspace(L, planted.H) and IsIdenticalObj(ChevbasStoreRootSystem(L), R);
> end;;
gap> Filtered([["A", 1, Rationals], ["A", 2, Rationals], ["C", 2, Rationals], ["G", 2, Rationals], ["B", 3, GF(7)],
>              ["C", 3, GF(25)], ["A", 4, GF(5)], ["F", 4, GF(5)], ["G", 2, GF(3)], ["D", 4, GF(2)]],
>             type -> not CallFuncList(agrees, type));
[  ]

# The modules have the dimensions of Weyl's formula, also for sums and for other isogeny types.
gap> weyl := function(name, weight)
>   local datum;
>   datum := ChevbasRootDatum(name);
>   return Product(datum.positiveCoroots * datum.simpleCoroots^-1, coroot -> (weight + 1) * coroot / Sum(coroot));
> end;;
gap> dimensions := function(name, weight)
>   local planted;
>   planted := Disguised(ChevbasLieAlgebra(name, Rationals), Length(weight));
>   ChevbasStoreRootSystem(planted.L, planted.H, name);
>   return [weyl(name, weight), Dimension(HighestWeightModule(planted.L, weight)),
>           Dimension(HighestWeightModule(ChevbasLieAlgebra(name, Rationals), weight))];
> end;;
gap> dimensions("A2ad", [2, 1]); dimensions("B2", [0, 1]); dimensions("C2", [0, 1]); dimensions("G2", [1, 0]);
[ 15, 15, 15 ]
[ 4, 4, 4 ]
[ 5, 5, 5 ]
[ 7, 7, 7 ]
gap> dimensions("A2 A1", [1, 1, 2]); dimensions("B2ad+A1", [1, 0, 1]);
[ 24, 24, 24 ]
[ 10, 10, 10 ]
gap> L := Regenerated(SimpleLieAlgebra("F", 4, Rationals));;
gap> R := ChevbasStoreRootSystem(L);;
gap> [weyl("F4", [1, 0, 0, 0]), DimensionOfHighestWeightModule(L, [1, 0, 0, 0]), Size(WeylGroup(R))];
[ 26, 26, 1152 ]

# Matrices for which GAP finds a Cartan subalgebra that is not split.
gap> so21 := {} -> LieAlgebra(Rationals, [[[0, 1, 0], [-1, 0, 0], [0, 0, 0]], [[0, 0, 0], [0, 0, 1], [0, 1, 0]]]);;
gap> L := so21();;
gap> ChevbasStoreRootSystem(L);
<root system of rank 1>
gap> V := HighestWeightModule(L, [4]);;
gap> [Dimension(V), ChevalleyBasis(L)[3][1] ^ Basis(V)[1] = 4 * Basis(V)[1]];
[ 5, true ]

# What L holds is kept. If it differs, nothing is added.
gap> says := {outcome, status, text} -> outcome.status = status and PositionSublist(outcome.message, text) <> fail;;
gap> conflict := {text, call...} -> says(CallFuncList(ChevbasTry, Concatenation([ChevbasStoreRootSystem], call)),
>                                        "CHEVBAS_INVALID_ARGUMENT", text);;
gap> L := so21();; SetCartanSubalgebra(L, Subalgebra(L, [GeneratorsOfAlgebra(L)[1]]));
gap> [conflict("no split Cartan subalgebra", L),
>     conflict("different CartanSubalgebra", L, [GeneratorsOfAlgebra(L)[2]]), held(L)];
[ true, true, [ true, false, false ] ]
gap> RootSystem(L);
fail
gap> conflict("fail as its RootSystem", L);
true
gap> L := so21();; H := Subalgebra(L, [GeneratorsOfAlgebra(L)[2]]);; SetCartanSubalgebra(L, H);
gap> ChevbasStoreRootSystem(L);; [IsIdenticalObj(CartanSubalgebra(L), H), ChevalleyBasis(L)[3][1] in H];
[ true, true ]
gap> S := SimpleLieAlgebra("C", 2, Rationals);; R := RootSystem(S);;
gap> [IsIdenticalObj(ChevbasStoreRootSystem(S), R), conflict("different ChevalleyBasis", S, "B2")];
[ true, true ]
gap> conflict("different CartanMatrix", ChevbasLieAlgebra("C2", Rationals), "B2");
true
gap> L := bare(S);; b := ChevbasChevalleyBasis(L : seed := 5);; SetChevalleyBasis(L, b);
gap> PositiveRootVectors(ChevbasStoreRootSystem(L)) = b[1];
true
gap> L := bare(S);; SetChevalleyBasis(L, 2 * ChevbasChevalleyBasis(L));
gap> [conflict("different ChevalleyBasis", L), held(L)];
[ true, [ false, false, true ] ]
gap> L := bare(S);; RootSystem(L);;
gap> [conflict("different RootSystem", L), held(L)];
[ true, [ true, true, false ] ]

# Where the attributes would be false, neither function sets any.
gap> senseless := function(name, F, text)
>   local L;
>   L := ChevbasLieAlgebra(name, F);
>   return says(ChevbasTry(ChevbasStoreRootSystem, L), "CHEVBAS_UNSUPPORTED", text) and not true in held(L);
> end;;
gap> [senseless("GL3", Rationals, "central torus"), senseless("T2", GF(5), "abelian"),
>     senseless("A4ad", GF(5), "do not span"), senseless("C3", GF(2), "vanishes on H")];
[ true, true, true, true ]
gap> L := ChevbasLieAlgebra("A4ad", GF(7));;
gap> HasTableOf(L, Concatenation(ChevalleyBasis(L)), SimpleLieAlgebra("A", 4, GF(7)));
true
gap> STOP_TEST("attributes.tst");
