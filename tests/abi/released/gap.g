# The GAP names of version 0.1.0. The functions count their own arguments, so each is called in each of its forms.
# Any error makes `gap --quitonbreak` fail.

LoadPackage("chevbas", false);;
L := SimpleLieAlgebra("A", 1, GF(5));;
H := CartanSubalgebra(L);;

Gives := function(name, forms, isRight)
  local arguments;
  for arguments in forms do
    if not isRight(CallFuncList(ValueGlobal(name), arguments : seed := 1, threads := 1)) then
      Error(name, " with ", Length(arguments), " arguments no longer answers as released");
    fi;
  od;
end;;

forms := [[L], [L, H], [L, fail], [L, "A1"], [L, H, "A1"]];;
Gives("ChevbasChevalleyBasis", forms, basis -> List(basis, Length) = [1, 1, 1]);
Gives("ChevbasType", forms, name -> name = "A1sc");
Gives("ChevbasRootDatum", Concatenation(forms, [["A1"]]), datum -> IsSubset(RecNames(datum),
  ["name", "rank", "components", "simpleRoots", "simpleCoroots", "positiveRoots", "positiveCoroots"]));
Gives("ChevbasIsChevalleyBasis", [[L, ChevalleyBasis(L), "A1"]], answer -> answer = true);
Gives("ChevbasIsomorphism", [[L, L], [L, L, H, H], [L, L, fail, fail]], IsAlgebraHomomorphism);
Gives("ChevbasLieAlgebra", [["A1", GF(5)]], IsLieAlgebra);
Gives("ChevbasAbsoluteType", [[L]], name -> name = "A1sc");
Gives("ChevbasSplitCartanSubalgebra", [[L]], cartan -> Dimension(cartan) = 1);
Gives("ChevbasSplittingDegree", [[L]], degree -> degree = 1);
Gives("ChevbasExtendScalars", [[L, GF(25)]], algebra -> LeftActingDomain(algebra) = GF(25));
Gives("ChevbasTry", [[ChevbasType, L]], outcome -> outcome.status = "CHEVBAS_OK" and outcome.value = "A1sc");
Gives("ChevbasTry", [[ChevbasType]],
      outcome -> outcome.status = "CHEVBAS_INVALID_ARGUMENT" and IsString(outcome.message));
SetInfoLevel(InfoChevbas, 0);

# The names of version 0.2.0.
Has := names -> (record -> IsSubset(RecNames(record), names));;
A1 := rec(rank := 1, simpleRoots := [[2]], simpleCoroots := [[1]]);;
forms := Concatenation(forms, [[L, A1], [L, H, A1]],
                       [[L, fail, "A1"], [L, List(Basis(H))], [L, ChevbasRootDatum("A1")]]);;
Gives("ChevbasChevalleyBasis", forms, basis -> List(basis, Length) = [1, 1, 1]);
Gives("ChevbasType", forms, name -> name = "A1sc");
Gives("ChevbasRootDatum", Concatenation(forms, [["A1"], [A1]]), datum -> datum.cartanMatrix = [[2]]);
Gives("ChevbasRootDatum", [["B3 A1"]], datum -> datum.components = [["B", 3], ["A", 1]]);
Gives("ChevbasIsChevalleyBasis", [[L, ChevalleyBasis(L), A1]], answer -> answer = true);
Gives("ChevbasIsChevalleyBasis", [[L, ChevalleyBasis(L), "A1ad"]], answer -> answer = false);
Gives("ChevbasIsomorphism", [[L, L, H, fail], [L, L, fail, H]], IsAlgebraHomomorphism);
Gives("ChevbasIsomorphism", [[L, ChevbasLieAlgebra("A2", GF(5))]], answer -> answer = fail);
Gives("ChevbasLieAlgebra", [[A1, GF(5)], ["2A2", GF(5)], ["A1(q^2)", GF(5)], ["A1", CF(3)]], IsLieAlgebra);
Gives("ChevbasStoreRootSystem", [[L], [L, H], [L, fail], [L, "A1"], [L, H, "A1"], [L, H, A1]], IsRootSystem);
Gives("ChevbasTwistedBasis", [[L]], answer -> answer.name = "A1sc" and Length(answer.basis) = 3);

compact := Derivations(Basis(QuaternionAlgebra(Rationals)));;
Gives("ChevbasRealForm", [[compact]], name -> name = "su(2)");
Gives("ChevbasSplittingField", [[compact]], field -> DegreeOverPrimeField(field) = 2);
if ChevbasType(SimpleLieAlgebra("A", 1, Rationals) : primes := [3, 5]) <> "A1sc" then
  Error("the option primes no longer works as released");
fi;

gl2 := FullMatrixLieAlgebra(GF(5), 2);;
centre := LieCentre(gl2);;
Gives("ChevbasDescribe", [[gl2]], IsString);
Gives("ChevbasRadical", [[gl2]], ideal -> ideal = centre);
Gives("ChevbasNilradical", [[gl2]], ideal -> ideal = centre);
Gives("ChevbasCentre", [[gl2]], ideal -> ideal = centre);
Gives("ChevbasDerivedAlgebra", [[gl2]], ideal -> Dimension(ideal) = 3);
Gives("ChevbasLeviSubalgebra", [[gl2]], levi -> Dimension(levi) = 3);
Gives("ChevbasLeviSubalgebra", [[SimpleLieAlgebra("A", 2, GF(3))]], levi -> levi = fail);
Gives("ChevbasQuotient", [[gl2, centre], [gl2, List(Basis(centre))], [gl2, Subspace(gl2, Basis(centre))]],
      map -> Dimension(Range(map)) = 3);
Gives("ChevbasDirectSummands", [[gl2]], ideals -> Set(ideals, Dimension) = [1, 3]);
Gives("ChevbasCompositionFactors", [[L]], factors ->
  Has(["lower", "upper", "dimension", "type", "centroid", "centroidDegree", "twist", "images"])(factors[1]));
Gives("ChevbasCompositionFactors", [[compact]], factors -> Has(["status", "message"])(factors[1].noImages));

# Each form of the first arguments, followed by each form of the others.
With := {first, others} -> ListX(first, others, Concatenation);;
words := [[[]], [[[1, 2], [2, Z(5)]]], [rec()], [rec(word := [[1, 2]], torus := [2], diagram := ())]];;
Gives("ChevbasWordValue", With(forms, words), IsAlgebraHomomorphism);
Gives("ChevbasRootElement", With(forms, [[1, 2], [2, Z(5)]]), IsAlgebraHomomorphism);
Gives("ChevbasTorusElement", With(forms, [[[2]], [[Z(5)]]]), IsAlgebraHomomorphism);
Gives("ChevbasWeylElement", With(forms, [[1], [[1]], [[1, 2]], [[]]]), IsAlgebraHomomorphism);
Gives("ChevbasDiagramElement", With(forms, [[()]]), IsAlgebraHomomorphism);
Gives("ChevbasAutomorphismWord", With(forms, [[IdentityMapping(L)], [IdentityMat(3, GF(5))]]),
      answer -> answer.word = [] and answer.torus = [One(GF(5))] and answer.diagram = ());
Gives("ChevbasConjugatingWord", With(forms, [[H], [List(Basis(H))]]), IsList);
diagonal := Basis(gl2){[1, 4]};;
Gives("ChevbasWordMatrix", With([[gl2], [gl2, diagonal], [gl2, fail], [gl2, "GL2"], [gl2, diagonal, "GL2"]], words),
      g -> RankMat(g) = 2);

Print("The released GAP names hold.\n");
QuitGap(true);
