# A user's GAP session: it disguises G2 over GF(7), and must get back the table of GAP's own algebra.

if LoadPackage("chevbas", false) <> true then
  Error("the package does not load");
fi;
S := SimpleLieAlgebra("G", 2, GF(7));;
disguise := Basis(S, List(RandomInvertibleMat(14, GF(7)), row -> LinearCombination(Basis(S), row)));;
L := LieAlgebraByStructureConstants(GF(7), StructureConstantsTable(disguise));;
found := Basis(L, Concatenation(ChevbasChevalleyBasis(L)));;
roots := ChevbasStoreRootSystem(L);;
Print("GAP: ", GAPInfo.PackagesLoaded.chevbas[1], " found ", ChevbasType(L), "\n");
QuitGap(ChevbasType(L) = "G2" and StructureConstantsTable(found) = StructureConstantsTable(Basis(S))
        and PositiveRoots(roots) = PositiveRoots(RootSystem(S)));
