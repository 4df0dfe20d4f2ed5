# A root datum is given as a record, and every record that is returned can be passed back.

local matrices, scrambled, levi, keeps, so4, data, entry, F, name, wrong;

matrices := R -> rec(rank := R.rank, simpleRoots := R.simpleRoots, simpleCoroots := R.simpleCoroots);

# The same datum in other dual bases, with its nodes shuffled.
scrambled := function(R)
  local change, order;
  change := RandomUnimodularMat(R.rank : domain := [-1 .. 1]);
  order := Shuffle([1 .. Length(R.simpleRoots)]);
  return rec(rank := R.rank, simpleRoots := R.simpleRoots{order} * change,
             simpleCoroots := R.simpleCoroots{order} * TransposedMat(change^-1));
end;

levi := function(name, nodes)
  local R;
  R := ChevbasRootDatum(name);
  return rec(rank := R.rank, simpleRoots := R.simpleRoots{nodes}, simpleCoroots := R.simpleCoroots{nodes});
end;

# Whether all functions answer in the coordinates and the order of nodes of the record.
keeps := function(given, F)
  local R, S, planted, basis;
  R := ChevbasRootDatum(given);
  S := ChevbasLieAlgebra(given, F);
  planted := Disguised(S, R.rank);
  basis := ChevbasChevalleyBasis(planted.L, planted.H, given);
  return matrices(R) = matrices(given) and Filtered(R.positiveRoots, root -> root in R.simpleRoots) = R.simpleRoots
     and HasRelations(basis, R) and HasTableOf(planted.L, Concatenation(basis), S)
     and ChevbasIsChevalleyBasis(planted.L, basis, given) and ChevbasIsChevalleyBasis(planted.L, basis, R)
     and ChevbasRootDatum(R) = R and ChevbasRootDatum(planted.L, planted.H, R) = R
     and ChevbasType(planted.L, given) = R.name;
end;

so4 := rec(rank := 2, simpleRoots := [[1, 1], [1, -1]], simpleCoroots := [[1, 1], [1, -1]]);
data := [["A1.A1", so4], ["C3sc+T1", levi("C4", [2, 3, 4])], ["A2.A1.T1", levi("A4", [1, 2, 4])],
         ["D4.T1", levi("D5", [2 .. 5])]];
for entry in data do
  for F in [GF(2), GF(3)] do
    Case(["the record of", entry[1], "over", F], {} -> keeps(entry[2], F));
    Case(["a scrambled record of", entry[1], "over", F], {} -> keeps(scrambled(entry[2]), F));
  od;
od;

Case(["the names of records"], {} -> List(data, entry -> ChevbasRootDatum(entry[2]).name)
  = List(data, entry -> entry[1]));

Case(["F4 with Bourbaki's nodes keeps them"], function()
  local cartan, given, R, S, basis;
  cartan := [[2, -1, 0, 0], [-1, 2, -2, 0], [0, -1, 2, -1], [0, 0, -1, 2]];
  given := rec(rank := 4, simpleRoots := cartan, simpleCoroots := IdentityMat(4));
  R := ChevbasRootDatum(given);
  S := Regenerated(SimpleLieAlgebra("F", 4, GF(5)));
  basis := ChevbasChevalleyBasis(S, given);
  return matrices(R) = given and R.positiveRoots{[1 .. 4]} = cartan and HasRelations(basis, R)
     and ChevbasIsChevalleyBasis(S, basis, R) and not ChevbasIsChevalleyBasis(S, basis, "F4");
end);

for name in ["F4", "T1+F4+A1ad", "GL3", "D3", "D2", "C2", "D4(3)", "E6ad", "G2", "T2", "T0"] do
  Case(["the record of", name, "means what the name means, also without its name"], function()
    local R, bare, table;
    R := ChevbasRootDatum(name);
    bare := ChevbasRootDatum(matrices(R));
    bare.name := R.name;
    table := TableOf(ChevbasLieAlgebra(name, GF(7)));
    return ChevbasRootDatum(R) = R and bare = R
       and ForAll([R, matrices(R)], given -> TableOf(ChevbasLieAlgebra(given, GF(7))) = table);
  end);
od;

Case(["the matrices count, and not the name"], function()
  local R;
  R := matrices(ChevbasRootDatum("A2ad"));
  return ForAll(["A2sc", "A2.T1", "", 5], function(name)
    R.name := name;
    return ChevbasRootDatum(R) = ChevbasRootDatum("A2ad");
  end);
end);

Case(["a record of another algebra is refused"], {} ->
  StatusOf(ChevbasType, ChevbasLieAlgebra("A1+A1", GF(2)), so4) = "CHEVBAS_WRONG_ROOT_DATUM");

Case(["a dotted name is refused with advice"], function()
  local S;
  S := ChevbasLieAlgebra(so4, GF(2));
  return ForAll([[ChevbasType, S, "A1.A1"], [ChevbasChevalleyBasis, S, "A1.A1"], [ChevbasRootDatum, "A1.A1"],
                 [ChevbasLieAlgebra, "A1.A1", GF(2)], [ChevbasIsChevalleyBasis, S, [[], [], []], "A1.A1"]], call ->
    PositionSublist(CallFuncList(ChevbasTry, call).message, "pass the record that ChevbasRootDatum") <> fail);
end);

# A rank, simple roots, simple coroots, and the status.
for wrong in [[-1, [], [], "INVALID_ARGUMENT"], ["1", [], [], "INVALID_ARGUMENT"], [1, 2, 1, "INVALID_ARGUMENT"],
              [1, [2], [1], "INVALID_ARGUMENT"], [2, [[2]], [[1]], "INVALID_ARGUMENT"],
              [1, [[2]], [], "INVALID_ARGUMENT"], [1, [[4]], [[1/2]], "INVALID_ARGUMENT"],
              [2, [[, 2]], [[0, 1]], "INVALID_ARGUMENT"], [1, [[2]], [[2]], "INVALID_ARGUMENT"],
              [1, [[2], [2]], [[1], [1]], "INVALID_ARGUMENT"], [2, [[2, 2^64]], [[1, 0]], "LIMIT_EXCEEDED"],
              [2, [[2, 2^30]], [[1, 0]], "LIMIT_EXCEEDED"], [2^64, [], [], "LIMIT_EXCEEDED"],
              [2^30, [], [], "LIMIT_EXCEEDED"]] do
  Case(["the wrong record", wrong], {} -> Concatenation("CHEVBAS_", wrong[4])
    = StatusOf(ChevbasRootDatum, rec(rank := wrong[1], simpleRoots := wrong[2], simpleCoroots := wrong[3])));
od;

Case(["a missing component is named"], {} ->
  EndsWith(ChevbasTry(ChevbasRootDatum, rec(rank := 1, simpleRoots := [[2]])).message, "has no simpleCoroots"));

return true;
