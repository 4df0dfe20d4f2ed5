# Composition factors get their names, and images with GAP's order and signs.

local simpleFactors, row, only;

simpleFactors := factors -> Filtered(factors, factor -> factor.type <> "abelian");

# A Chevalley algebra, and the type and dimension of each simple factor.
for row in [["A", 4, GF(5), [["A4", 23]]], ["A", 2, GF(9), [["A2", 7]]], ["A", 3, GF(2), [["G2", 14]]],
            ["G", 2, GF(3), [["A2", 7], ["A2", 7]]], ["B", 2, GF(2), []], ["C", 3, GF(2), [["G2", 14]]],
            ["B", 4, GF(2), [["D4", 26]]], ["F", 4, GF(2), [["D4", 26], ["D4", 26]]], ["F", 4, GF(5), [["F4", 52]]],
            ["C", 3, GF(7), [["C3", 21]]], ["B", 2, Rationals, [["B2", 10]]]] do
  Case(["the factors of", row[1], row[2], "over", row[3]], function()
    local L, factors;
    L := Regenerated(SimpleLieAlgebra(row[1], row[2], row[3]));
    factors := ChevbasCompositionFactors(L);
    return IsSeriesOf(factors, L) and List(simpleFactors(factors), f -> [f.type, f.dimension]) = row[4]
       and ForAll(simpleFactors(factors), f -> IsBound(f.images) and f.twist = 1 and f.centroidDegree = 1);
  end);
od;

for row in [["A", 4, 5, 23], ["D", 4, 2, 26], ["E", 6, 3, 77], ["E", 7, 2, 132]] do
  Case([row[1], row[2], "modulo its centre in characteristic", row[3]], function()
    local S, Q, factors;
    S := ChevbasLieAlgebra(Concatenation(row[1], String(row[2])), GF(row[3]));
    Q := Range(ChevbasQuotient(S, ChevbasCentre(S)));
    factors := ChevbasCompositionFactors(Q);
    return List(factors, f -> [f.type, f.dimension]) = [[Concatenation(row[1], String(row[2])), row[4]]]
       and HasImages(factors[1]) and StatusOf(ChevbasType, Q) = "CHEVBAS_NOT_RECOGNISED";
  end);
od;

for row in [["A", 2, 3], ["A", 4, 5], ["D", 4, 2]] do
  Case(["an isomorphism of", row[1], row[2], "modulo its centre in characteristic", row[3]], function()
    local S, Q, L;
    S := SimpleLieAlgebra(row[1], row[2], GF(row[3]));
    Q := S / LieCentre(S);
    L := Mixed(Q).L;
    return IsIsomorphismOf(ChevbasIsomorphism(L, Q), L, Q) and ChevbasIsomorphism(Q, S) = fail;
  end);
od;

# The type, centroid degree, twist and the status of the images of a simple algebra that has none.
only := function(L)
  local factor;
  factor := ChevbasCompositionFactors(L)[1];
  if factor.upper <> L or IsBound(factor.images) then
    return fail;
  elif IsBound(factor.noImages) then
    return [factor.type, factor.centroidDegree, factor.twist, factor.noImages.status];
  fi;
  return [factor.type, factor.centroidDegree, factor.twist];
end;

Case(["sl2(25) over GF(5) has a larger centroid"], function()
  local e;
  e := MatrixUnit(GF(5), 2, 1, 2);
  return only(LieAlgebra(GF(5), [e, Z(25) * e, TransposedMat(e)])) = ["A1", 2, 1, "CHEVBAS_NOT_SPLIT"];
end);

Case(["su3 over GF(5) is twisted"], function()
  local skew;
  skew := {i, j, c} -> c * MatrixUnit(GF(5), 3, i, j) - c^5 * MatrixUnit(GF(5), 3, j, i);
  return only(LieAlgebra(GF(5), ListX([1, 2], [Z(5)^0, Z(25)], {i, c} -> skew(i, i + 1, c))))
         = ["A2", 1, 2, "CHEVBAS_NOT_SPLIT"];
end);

Case(["the compact so3 over Q has a type and no images"], function()
  local skew;
  skew := i -> MatrixUnit(Rationals, 3, i, i + 1) - MatrixUnit(Rationals, 3, i + 1, i);
  return only(LieAlgebra(Rationals, List([1, 2], skew))){[1, 2, 4]} = ["A1", 1, "CHEVBAS_NOT_SPLIT"];
end);

Case(["a Witt algebra is no factor of a Chevalley algebra"], {} ->
  only(Mixed(SimpleLieAlgebra("W", [1], GF(7))).L) = ["other", 1, 0]);

return true;
