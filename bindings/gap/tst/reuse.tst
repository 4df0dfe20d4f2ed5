# A second question reuses the first answer, exactly when H, the datum and the seed are the same.
gap> START_TEST("reuse.tst");
gap> ReadPackage("chevbas", "tst/planted.g");;
gap> computes := function(call...)
>   local stages;
>   stages := 0;
>   SetInfoHandler(InfoChevbas, function(class, level, message) stages := stages + 1; end);
>   SetInfoLevel(InfoChevbas, 1);
>   CallFuncList(ChevbasTry, call);
>   SetInfoLevel(InfoChevbas, 0);
>   SetInfoHandler(InfoChevbas, DefaultInfoHandler);
>   return stages > 0;
> end;;
gap> planted := Disguised(SimpleLieAlgebra("B", 2, GF(101)), 2);; L := planted.L;; H := planted.H;;
gap> List([ChevbasType, ChevbasChevalleyBasis, ChevbasRootDatum, ChevbasSplitCartanSubalgebra], f -> computes(f, L));
[ true, false, false, false ]
gap> twice := call -> List([1, 2], i -> CallFuncList(computes, call));;
gap> Set([[ChevbasType, L, H], [ChevbasType, L, "C2"], [ChevbasType, L, H, "C2"], [ChevbasType, L, "G2"],
>         [ChevbasAbsoluteType, L], [ChevbasSplittingDegree, L]], twice);
[ [ true, false ] ]
gap> [computes(ChevbasType, L : seed := 1), computes(ChevbasType, L : threads := 1)];
[ true, false ]
gap> [ChevbasType(L), ChevbasType(L, "C2"), StatusOf(ChevbasType, L, "G2"), StatusOf(ChevbasType, L : threads := -1)];
[ "B2sc", "C2sc", "CHEVBAS_WRONG_ROOT_DATUM", "CHEVBAS_INVALID_ARGUMENT" ]

# What the user changes afterwards, in an answer or in an argument, does not reach the memory.
gap> b := ChevbasChevalleyBasis(L, H);; R := ChevbasRootDatum(L, H);; copies := StructuralCopy([b, R]);;
gap> b[1][1] := 0;; R.positiveRoots[1][1] := 9;; R.components[1][2] := 9;; R.cartanMatrix[1][1] := 9;;
gap> [ChevbasChevalleyBasis(L, H), ChevbasRootDatum(L, H)] = copies;
true
gap> outcome := ChevbasTry(ChevbasType, L, "G2");; outcome.status := "changed";; StatusOf(ChevbasType, L, "G2");
"CHEVBAS_WRONG_ROOT_DATUM"
gap> H[1] := copies[1][1][1];; StatusOf(ChevbasType, L, H);
"CHEVBAS_NOT_CARTAN"

# The memory is bounded, and an answer that is found again is the same.
gap> b := ChevbasChevalleyBasis(L);; Perform([1 .. 8], seed -> ChevbasType(L : seed := seed));
gap> [computes(ChevbasType, L), ChevbasChevalleyBasis(L) = b];
[ true, true ]
gap> STOP_TEST("reuse.tst");
