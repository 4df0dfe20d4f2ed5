# Every simple type up to rank 8 gets the table of SimpleLieAlgebra, and other root data get their own relations.

local types, type, F, name, entries, reference, rational;

types := Concatenation(List([1 .. 8], n -> ["A", n]), List([2 .. 8], n -> ["B", n]), List([2 .. 8], n -> ["C", n]),
                       List([4 .. 8], n -> ["D", n]), [["E", 6], ["E", 7], ["E", 8], ["F", 4], ["G", 2]]);

# The nonzero terms of each product. SimpleLieAlgebra also stores constants that vanish in the field.
entries := L -> List(TableOf(L){[1 .. Dimension(L)]}, row -> List(row, function(product)
  if IsEmpty(product[1]) then
    return [];
  fi;
  return Set(Filtered(TransposedMat(product), term -> not IsZero(term[2])));
end));

# Over a finite field SimpleLieAlgebra is slow in large dimensions, where its table over Q is reduced in its place.
reference := function(type, rational, F)
  if Dimension(rational) <= 52 then
    return SimpleLieAlgebra(type[1], type[2], F);
  fi;
  return LieAlgebraByStructureConstants(F, TableOf(rational));
end;

for type in types do
  name := Concatenation(type[1], String(type[2]));
  rational := SimpleLieAlgebra(type[1], type[2], Rationals);
  # GAP's own check is slow in large dimensions, where an extension field would show nothing new.
  for F in Filtered([Rationals, GF(2), GF(3), GF(25)], F -> IsPrimeField(F) or Dimension(rational) <= 80) do
    Case([name, "over", F, "has the table of SimpleLieAlgebra"], function()
      local S, given;
      S := reference(type, rational, F);
      # Recognition calls C2 by its other name.
      given := Filtered([name], name -> name = "C2");
      return CallFuncList(Solves, Concatenation([S, Regenerated(S), LastVectors(S, type[2])], given))
         and entries(ChevbasLieAlgebra(name, F)) = entries(S);
    end);
  od;
od;

for type in [["D3", "A", 3], ["B1", "A", 1], ["C2", "C", 2], ["B2", "B", 2], ["F4", "F", 4], ["G2", "G", 2]] do
  Case(["the name", type[1], "gives the table of", type{[2, 3]}], function()
    local S;
    S := SimpleLieAlgebra(type[2], type[3], GF(7));
    return Solves(S, Regenerated(S), CartanSubalgebra(S), type[1]);
  end);
od;

Case(["a sum has the order of DirectSumOfAlgebras"], function()
  local S;
  S := DirectSumOfAlgebras(SimpleLieAlgebra("G", 2, Rationals), SimpleLieAlgebra("F", 4, Rationals));
  return ChevbasIsChevalleyBasis(S, ChevalleyBasis(S), "G2+F4");
end);

for name in ["A1ad", "A2ad", "A3(2)", "B3ad", "C3ad", "D4(1)", "D4(3)", "GL3", "T2", "T1+G2+A2ad"] do
  for F in [GF(2), GF(9)] do
    Case([name, "over", F, "in a dense basis"], function()
      local S, datum, planted, basis, found;
      S := ChevbasLieAlgebra(name, F);
      datum := ChevbasRootDatum(name);
      planted := Disguised(S, datum.rank);
      basis := ChevbasChevalleyBasis(planted.L, planted.H, name);
      found := ChevbasRootDatum(planted.L, planted.H);
      return HasTableOf(planted.L, Concatenation(basis), S) and HasRelations(basis, datum)
         and ChevbasIsChevalleyBasis(planted.L, basis, name)
         and found = ChevbasRootDatum(ChevbasType(planted.L, planted.H))
         and Solves(ChevbasLieAlgebra(found.name, F), planted.L, planted.H);
    end);
  od;
od;

Case(["the datum of F4 has GAP's nodes"], function()
  local S, datum;
  S := SimpleLieAlgebra("F", 4, Rationals);
  datum := ChevbasRootDatum("F4");
  return HasRelations(ChevalleyBasis(S), datum)
     and datum.simpleRoots * TransposedMat(datum.simpleCoroots) = CartanMatrix(RootSystem(S));
end);

return true;
