# Every kind of field, algebra and H is taken, and the answers are elements of the algebra.

local F, diagonal, rewritten, change;

for F in [Rationals, GF(2), GF(4), GF(5), GF(256), GF(257), GF(3^6), GF(2^16), GF(65521), GF(65537), GF(2^61 - 1),
          GF(NextPrimeInt(2^62)), GF(2^20), GF(65537, 2), GF(2, 61), GF(3, [1, 0, 1] * Z(3)^0),
          AsField(GF(4), GF(16))] do
  Case(["a dense table and a sparse one over", F], function()
    local S, planted;
    S := SimpleLieAlgebra("A", 2, F);
    planted := Disguised(S, 2);
    return Solves(S, planted.L, planted.H)
       and IsIsomorphismOf(ChevbasIsomorphism(planted.L, S, planted.H, CartanSubalgebra(S)), planted.L, S);
  end);
od;

Case(["integers and fractions beyond a machine word"], function()
  local S, planted;
  S := SimpleLieAlgebra("B", 2, Rationals);
  planted := Rebased(S, DiagonalMat([2^59, -2^60, 2^60, 10^18, 2^64, -3^50, 1 / 7^30, -2^63, 1, 10^17]));
  return Solves(S, planted.L, List(LastVectors(S, 2), planted.image));
end);

# The algebra with each product of a table rewritten.
rewritten := {L, rewrite} -> AlgebraByStructureConstants(LeftActingDomain(L), Concatenation(
  List(TableOf(L){[1 .. Dimension(L)]}, row -> List(row, rewrite)), [0, Zero(LeftActingDomain(L))]));

for F in [GF(2), GF(3), GF(4), GF(64)] do
  for change in [
    ["compressed", product -> [product[1], ImmutableVector(F, product[2])]],
    ["reversed", product -> List(product, Reversed)],
    ["stored in a larger field", product -> [product[1], List(product[2], x -> x + Z(Size(F)^2) - Z(Size(F)^2))]],
    ["with ranges and zeros",
     product -> [[1 .. 10], List([1 .. 10], k -> Sum(product[2]{Positions(product[1], k)}, Zero(F)))]]]
  do
    Case(["a table over", F, change[1]], function()
      local S, planted, L, move;
      S := SimpleLieAlgebra("B", 2, F);
      planted := Disguised(S, 2);
      L := rewritten(planted.L, change[2]);
      move := {elements, to} -> List(elements, x -> LinearCombination(Basis(to), ExtRepOfObj(x)));
      return HasTableOf(planted.L, move(Concatenation(ChevbasChevalleyBasis(L, move(planted.H, L))), planted.L), S);
    end);
  od;
od;

Case(["H as a subalgebra, a subspace, a basis and a dependent list"], function()
  local S, planted, L, H;
  S := SimpleLieAlgebra("G", 2, GF(3));
  planted := Disguised(S, 2);
  L := planted.L;
  H := Subspace(L, planted.H);
  return ForAll([Subalgebra(L, planted.H), H, Basis(H), Concatenation(planted.H, [Sum(planted.H), Zero(L)])],
                given -> Solves(S, L, given) and Subspace(L, ChevbasChevalleyBasis(L, given)[3]) = H);
end);

diagonal := {F, n} -> List(IdentityMat(n, F), row -> LieObject(DiagonalMat(row)));

for F in [Rationals, GF(2), GF(9), GF(65537)] do
  Case(["a full matrix algebra over", F], {} ->
    Solves(ChevbasLieAlgebra("GL4", F), FullMatrixLieAlgebra(F, 4), diagonal(F, 4), "GL4"));

  Case(["conjugated matrices that generate sl3 over", F], function()
    local g, unit, L, H, S;
    g := RandomBasisChange(F, 3);
    unit := {i, j} -> LieObject((TransposedMat([IdentityMat(3, F)[i]]) * [IdentityMat(3, F)[j]])^g);
    L := Algebra(F, [unit(1, 2), unit(2, 3), unit(3, 1)]);
    H := [unit(1, 1) - unit(2, 2), unit(2, 2) - unit(3, 3)];
    S := SimpleLieAlgebra("A", 2, F);
    return IsIsomorphismOf(ChevbasIsomorphism(L, S, H, CartanSubalgebra(S)), L, S)
       and IsIsomorphismOf(ChevbasIsomorphism(S, L, CartanSubalgebra(S), H), S, L)
       and Solves(S, L, H) and ChevbasIsChevalleyBasis(L, ChevbasChevalleyBasis(L, H), "A2");
  end);

  Case(["a proper subalgebra over", F], function()
    local planted, S, b;
    S := SimpleLieAlgebra("A", 3, F);
    planted := Disguised(S, 3);
    b := List(ChevalleyBasis(S), part -> List(part{[1, 2]}, planted.image));
    return Solves(SimpleLieAlgebra("A", 2, F), Subalgebra(planted.L, Concatenation(b[1], b[2])), b[3]);
  end);

  Case(["gl3 modulo its centre over", F], function()
    local L, map;
    L := FullMatrixLieAlgebra(F, 3);
    map := NaturalHomomorphismByIdeal(L, LieCentre(L));
    return Solves(ChevbasLieAlgebra("A2ad", F), Range(map), List(diagonal(F, 3), h -> Image(map, h)), "A2ad");
  end);
od;

Case(["a table whose Basis is not the canonical one"], function()
  local S, L, vectors, M;
  S := SimpleLieAlgebra("A", 1, GF(5));
  L := LieAlgebraByStructureConstants(GF(5), TableOf(S));
  vectors := Reversed(GeneratorsOfAlgebra(L));
  SetBasis(L, BasisNC(L, vectors));
  M := ChevbasExtendScalars(L, GF(25));
  return BasisVectors(Basis(L)) = vectors and HasTableOf(M, BasisVectors(Basis(M)), L)
     and IsIsomorphismOf(ChevbasIsomorphism(L, S, vectors{[1]}, CartanSubalgebra(S)), L, S);
end);

Case(["an ideal"], function()
  local L;
  L := ChevbasLieAlgebra("A1+G2", GF(5));
  return Solves(SimpleLieAlgebra("G", 2, GF(5)), Ideal(L, [Basis(L)[2]]), LastVectors(L, 2));
end);

Case(["matrices with entries outside the field"], function()
  local g, gens;
  g := RandomBasisChange(GF(25), 2);
  gens := List([[[0, 1], [0, 0]], [[0, 0], [1, 0]]], m -> LieObject((m * Z(5)^0)^g));
  return Solves(SimpleLieAlgebra("A", 1, GF(5)), Algebra(GF(5), gens), [gens[1] * gens[2]]);
end);

Case(["Lie objects that are not matrices"], function()
  local q, L;
  q := List(Basis(QuaternionAlgebra(Rationals, 1, 1)), LieObject);
  L := Algebra(Rationals, q);
  return Solves(ChevbasLieAlgebra("A1+T1", Rationals), L, q{[1, 2]});
end);

Case(["the zero algebra"], {} ->
  ChevbasChevalleyBasis(TrivialSubalgebra(SimpleLieAlgebra("A", 1, GF(3))), []) = [[], [], []]);

Case(["extension of scalars keeps the table of Basis(L)"], function()
  local S, dense, algebras;
  S := SimpleLieAlgebra("A", 2, GF(4));
  dense := Disguised(S, 2).L;
  algebras := [dense, Regenerated(S), Subalgebra(dense, [Random(dense), Random(dense)]),
               FullMatrixLieAlgebra(GF(4), 2)];
  return ForAll([GF(4), GF(64), GF(2^18)], K -> ForAll(algebras, function(L)
    local M;
    M := ChevbasExtendScalars(L, K);
    return LeftActingDomain(M) = K and HasTableOf(M, BasisVectors(Basis(M)), L);
  end));
end);

return true;
