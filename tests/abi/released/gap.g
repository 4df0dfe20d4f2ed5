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

Print("The released GAP names hold.\n");
QuitGap(true);
