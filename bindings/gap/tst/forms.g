# Forms over Q: their real names, splitting fields and centroids, and the option primes.

local orthogonal, restricted, row;

# so of a diagonal form.
orthogonal := function(entries)
  local unit;
  unit := {i, j} -> entries[j] * MatrixUnit(Rationals, Length(entries), i, j);
  return LieAlgebra(Rationals, List([2 .. Length(entries)], i -> unit(i - 1, i) - unit(i, i - 1)));
end;

# sl2 over the field that a matrix generates over F, as an algebra over F.
restricted := function(F, root)
  local e;
  e := MatrixUnit(F, 2, 1, 2);
  return LieAlgebra(F, ListX([e, TransposedMat(e)], [root^0, root], KroneckerProduct));
end;

for row in [[[1, 1, 1], "su(2)", "A", 1], [[1, 1, -3], "sl(2,R)", "A", 1], [[1, 1, 1, 1, -1], "so(4,1)", "B", 2]] do
  Case(["so of", row[1], "is named and split"], {} ->
    ForAll([orthogonal(row[1]), Mixed(orthogonal(row[1])).L], function(L)
      local K;
      K := ChevbasSplittingField(L);
      return ChevbasRealForm(L) = row[2] and StatusOf(ChevbasType, L) = "CHEVBAS_NOT_SPLIT"
         and DegreeOverPrimeField(K) = 2 and Solves(SimpleLieAlgebra(row[3], row[4], K), ChevbasExtendScalars(L, K));
    end));
od;

Case(["a split form needs no extension"], {} ->
  IsIdenticalObj(ChevbasSplittingField(Mixed(orthogonal([1, 1, -2])).L), Rationals));

Case(["a field goes back to the library with its modulus"], {} ->
  ForAll([[1, 0, 1], [3, 0, 1], [1, 1, 1], [-5, 0, 1], [-8, 0, 1], [1009, 0, 1], [1/2, 1/3, 1], [-2, 0, 0, 1]], f ->
    CHEVBAS.Field(CHEVBAS.SameNumberField(Concatenation("0\n", CHEVBAS.NewField(0, f).text[2]))).value.modulus = f));

for row in [[-1, "sl(2,C)"], [-3, "sl(2,C)"], [33, "sl(2,R)+sl(2,R)"]] do
  Case(["sl2 over the square root of", row[1]], function()
    local L;
    L := Mixed(restricted(Rationals, [[0, row[1]], [1, 0]])).L;
    return ChevbasRealForm(L) = row[2] and ChevbasCompositionFactors(L)[1].centroid = Field(Sqrt(row[1]))
       and ChevbasType(ChevbasExtendScalars(L, ChevbasSplittingField(L))) = "A1sc+A1sc";
  end);
od;

Case(["other centroids"], function()
  local centroid, cubic, p;
  centroid := L -> ChevbasCompositionFactors(L)[1].centroid;
  cubic := centroid(restricted(Rationals, [[0, 1, 0], [0, 0, 1], [2, 0, 0]]));
  p := 2^61 - 1;
  return DegreeOverPrimeField(cubic) = 3 and Length(Factors(PolynomialRing(cubic), X(cubic)^3 - 2 * One(cubic))) = 2
     and centroid(restricted(GF(5), [[0, 2], [1, 0]] * Z(5)^0)) = GF(25)
     and Size(centroid(restricted(GF(p), [[0, -1], [1, 0]] * One(GF(p))))) = p^2
     and centroid(SimpleLieAlgebra("A", 1, CF(5))) = CF(5);
end);

Case(["forms that differ are not isomorphic"], {} ->
  ForAll([SimpleLieAlgebra("A", 2, Rationals), SimpleLieAlgebra("A", 1, Rationals), orthogonal([1, 1, -3])],
         L -> ChevbasIsomorphism(Mixed(orthogonal([1, 1, 1])).L, L) = fail));

Case(["equal tables get the identity, and an open question is an error that says so"], function()
  local heisenberg;
  heisenberg := function(t)
    local table;
    table := EmptySCTable(3, 0, "antisymmetric");
    SetEntrySCTable(table, 1, 2, [t, 3]);
    return LieAlgebraByStructureConstants(Rationals, table);
  end;
  return ForAll([[orthogonal([1, 1, 1]), orthogonal([1, 1, 4])], [heisenberg(1), heisenberg(2)]], pair ->
    ChevbasIsomorphism(pair[1], pair[1]) = IdentityMapping(pair[1])
    and EndsWith(ChevbasTry(ChevbasIsomorphism, pair[1], pair[2]).message, "is left open"));
end);

Case(["forms need Q"], {} -> ForAll([ChevbasRealForm, ChevbasSplittingField], call ->
  StatusOf(call, SimpleLieAlgebra("A", 1, GF(5))) = "CHEVBAS_UNSUPPORTED"
  and StatusOf(call, 5) = "CHEVBAS_INVALID_ARGUMENT"));

# p + q is a square, so the form is isotropic.
Case(["primes can be supplied, and an answer is remembered with them"], function()
  local p, q, L;
  p := 10^30 + 57;
  q := First(List([1 .. 1000], i -> (2 * 10^15 + i)^2 - p), IsProbablyPrimeInt);
  L := Mixed(orthogonal([1, -p, -q])).L;
  return Solves(SimpleLieAlgebra("A", 1, Rationals), L : primes := [p, q])
     and ChevbasType(L : primes := [q, p, 2]) = "A1sc" and Length(CHEVBAS_MEMORY(L).answers) = 2
     and ForAll([7, [1], [2, , 3], [1/2], "7"], bad ->
                StatusOf(ChevbasType, L : primes := bad) = "CHEVBAS_INVALID_ARGUMENT");
end);

return true;
