# The maximal Levi subalgebras of the exceptional algebras are solved with no hint, and their data are passed back.

local leviOf, solves, name, F, S, whole, node;

# In the algebra S of the datum `whole`, the Levi subalgebra without one node, in a dense basis, and its own datum.
leviOf := function(S, whole, node)
  local count, nodes, inside, rows;
  count := Length(whole.positiveRoots);
  nodes := Difference([1 .. whole.rank], [node]);
  inside := PositionsProperty(whole.positiveRoots * whole.simpleRoots^-1, coefficients -> coefficients[node] = 0);
  rows := List(Basis(S){Concatenation(inside, count + inside, 2 * count + [1 .. whole.rank])}, ExtRepOfObj);
  rows := RandomBasisChange(LeftActingDomain(S), Length(rows)) * ImmutableMatrix(LeftActingDomain(S), rows);
  return rec(
    L := SubalgebraNC(S, List(rows, row -> ObjByExtRep(FamilyObj(Zero(S)), row)), "basis"),
    datum := ChevbasRootDatum(
      rec(rank := whole.rank, simpleRoots := whole.simpleRoots{nodes}, simpleCoroots := whole.simpleCoroots{nodes})));
end;

# GAP's own arithmetic repeats the library's exact check where the dimension makes that affordable.
solves := function(L, planted)
  local R, basis, standard, map;
  R := ChevbasRootDatum(L);
  basis := ChevbasChevalleyBasis(L);
  standard := ChevbasLieAlgebra(R, LeftActingDomain(L));
  map := ChevbasIsomorphism(standard, L);
  return R.rank = planted.rank and SortedList(R.components) = SortedList(planted.components)
     and ChevbasIsChevalleyBasis(L, basis, R) and ChevbasRootDatum(L, basis[3], R) = R and map <> fail
     and ChevbasIsomorphism(standard, ChevbasLieAlgebra(planted, LeftActingDomain(L))) <> fail
     and (Dimension(L) > 24 or (HasRelations(basis, R) and IsIsomorphismOf(map, standard, L)));
end;

for name in ["G2", "F4", "E6", "E7", "E8"] do
  whole := ChevbasRootDatum(name);
  for F in [GF(2), GF(3)] do
    S := ChevbasLieAlgebra(name, F);
    for node in [1 .. whole.rank] do
      Case([name, "without node", node, "over", F], function()
        local levi;
        levi := leviOf(S, whole, node);
        return solves(levi.L, levi.datum);
      end);
    od;
  od;
od;

Case(["E6.T1 in E7 over GF(3)"], function()
  local levi;
  levi := leviOf(ChevbasLieAlgebra("E7", GF(3)), ChevbasRootDatum("E7"), 7);
  return ChevbasType(levi.L) = "E6.T1" and ChevbasAbsoluteType(levi.L) = "E6.T1";
end);

Case(["A1.C3, the centraliser of a toral element of F4 over GF(2)"], function()
  local L, K, R;
  L := SimpleLieAlgebra("F", 4, GF(2));
  K := LieCentralizer(L, Subalgebra(L, [Basis(L)[50]]));
  R := ChevbasRootDatum(K);
  return SortedList(SplitString(R.name, ".")) = ["A1", "C3"] and HasRelations(ChevbasChevalleyBasis(K, R), R);
end);

return true;
