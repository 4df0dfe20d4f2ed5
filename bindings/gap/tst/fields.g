# Every call works over number fields and over large finite fields.

local x, adjoin, cubic, tower, large, mixed, skew, pair, unitary;

x := Indeterminate(Rationals);
adjoin := {B, coefficients} -> AlgebraicExtensionNC(B, UnivariatePolynomial(B, coefficients * One(B)));
cubic := AlgebraicExtension(Rationals, x^3 - 2);
tower := adjoin(CF(4), [-3, 0, 1]);
large := GF(2^127 - 1);

# A dense change of basis with entries that involve t, and with determinant 1.
mixed := function(F, t, d)
  local change, step, rows;
  change := IdentityMat(d, F);
  for step in [1 .. 3 * d] do
    rows := Shuffle([1 .. d]);
    change[rows[1]] := change[rows[1]] + Random([One(F), -One(F), t, -t]) * change[rows[2]];
  od;
  return change;
end;

# Each field comes with an element that generates it.
for pair in Concatenation(
  [[GaussianRationals, E(4)], [CF(5), E(5) / 2], [CF(12), E(3) + E(4)], [NF(7, [1, 6]), E(7) + E(7)^6],
   [Field(Sqrt(5)), EB(5)], [Field(Sqrt(-2)), Sqrt(-2)], [Field(Sqrt(2), Sqrt(-3)), Sqrt(2) + E(3)],
   [AsField(CF(4), CF(8)), E(8)], [tower, RootOfDefiningPolynomial(tower) + E(4) * One(tower)],
   [GF(NextPrimeInt(2^63)), 3^50 * One(GF(NextPrimeInt(2^63)))], [large, 3^70 * One(large)],
   [GF(2, 64), Z(2, 64)], [GF(3, 45), Z(3, 45)]],
  List([cubic, AlgebraicExtension(Rationals, 2 * x^2 - 1 / 3), adjoin(GF(2^61 - 1), [1, 0, 1]),
        adjoin(large, [1, 0, 1])], F -> [F, RootOfDefiningPolynomial(F)]))
do
  Case(["a disguised table over", pair[1]], function()
    local S, planted;
    S := ChevbasLieAlgebra("A2", pair[1]);
    planted := Rebased(S, mixed(pair[1], pair[2], 8));
    planted.H := List(LastVectors(S, 2), planted.image);
    return Solves(S, planted.L, planted.H) and ChevbasAbsoluteType(planted.L) = "A2sc"
       and ChevbasIsChevalleyBasis(planted.L, ChevbasChevalleyBasis(planted.L, planted.H), "A2")
       and IsIsomorphismOf(ChevbasIsomorphism(planted.L, S, planted.H, LastVectors(S, 2)), planted.L, S)
       and CartanMatrix(ChevbasStoreRootSystem(planted.L, planted.H)) = [[2, -1], [-1, 2]];
  end);

  Case(["the structure of conjugated matrices over", pair[1]], function()
    local F, g, unit, L, radical, nilradical;
    F := pair[1];
    g := mixed(F, pair[2], 3);
    unit := {i, j} -> LieObject(g^-1 * MatrixUnit(F, 3, i, j) * g);
    L := Algebra(F, [unit(1, 1), unit(1, 2), unit(2, 1), unit(2, 3)]);
    nilradical := SpanIn(L, [unit(1, 3), unit(2, 3)]);
    radical := SpanIn(L, [unit(1, 3), unit(2, 3), unit(1, 1) + unit(2, 2)]);
    if Characteristic(F) = 2 then
      return ChevbasRadical(L) = L and Dimension(ChevbasDerivedAlgebra(L)) = 5;
    fi;
    return ChevbasRadical(L) = radical and ChevbasNilradical(L) = nilradical
       and Dimension(ChevbasCentre(L)) = 0 and Dimension(ChevbasDerivedAlgebra(L)) = 5
       and IsLeviOf(ChevbasLeviSubalgebra(L), L, radical) and ChevbasDirectSummands(L) = [L]
       and IsProjectionOf(ChevbasQuotient(L, nilradical), L, nilradical)
       and IsSeriesOf(ChevbasCompositionFactors(L), L) and StartsWith(ChevbasDescribe(L), "dimension 6 over");
  end);
od;

Case(["fractions in an extension of an extension"], function()
  local F, a, b, S, planted;
  F := adjoin(cubic, [-3, 0, 1]);
  a := RootOfDefiningPolynomial(F);
  b := RootOfDefiningPolynomial(cubic) * One(F);
  S := ChevbasLieAlgebra("A1", F);
  planted := Rebased(S, [[2 * One(F), a, b], [Zero(F), 3 * One(F), a + b], [b, Zero(F), One(F)]]);
  return Solves(S, planted.L, List(LastVectors(S, 1), planted.image));
end);

Case(["a rational table over a cyclotomic field"], function()
  local S, L;
  S := SimpleLieAlgebra("A", 2, CF(3));
  L := Rebased(S, RandomBasisChange(Rationals, 8)).L;
  return ChevbasType(S) = "A2sc" and Solves(S, L);
end);

# The Lie algebra of the diagonal quadratic form with these entries.
skew := function(F, form)
  local n;
  n := Length(form);
  return LieAlgebra(F, List([2 .. n], i ->
    form[i] * MatrixUnit(F, n, i - 1, i) - form[i - 1] * MatrixUnit(F, n, i, i - 1)));
end;

Case(["so3 splits over Q(i), and not over Q"], function()
  local S;
  S := SimpleLieAlgebra("A", 1, CF(4));
  return Solves(S, skew(CF(4), [1, 1, 1])) and Solves(S, ChevbasExtendScalars(skew(Rationals, [1, 1, 1]), CF(4)))
     and StatusOf(ChevbasType, skew(Rationals, [1, 1, 1])) = "CHEVBAS_NOT_SPLIT";
end);

Case(["matrices with entries outside the field span an algebra over that field"], function()
  local su2, K, g, L;
  su2 := [[[0, E(4)], [E(4), 0]], [[0, 1], [-1, 0]]];
  K := Field(Sqrt(5));
  g := [[1, E(3)], [0, 1]];
  L := LieAlgebra(K, [[[0, Sqrt(5)], [0, 0]]^g, [[0, 0], [1, 0]]^g]);
  return StatusOf(ChevbasType, LieAlgebra(Rationals, su2)) = "CHEVBAS_NOT_SPLIT"
     and ChevbasType(LieAlgebra(CF(4), su2)) = "A1sc"
     and Dimension(ChevbasDerivedAlgebra(LieAlgebra(K, su2))) = 3
     and HasRelations(ChevbasChevalleyBasis(L, [Product(GeneratorsOfAlgebra(L))]), ChevbasRootDatum("A1"));
end);

for pair in [[Rationals, 1 / 2, cubic], [CF(4), E(4), CF(12)], [Field(Sqrt(5)), Sqrt(5), CF(5)], [CF(4), E(4), tower],
             [GF(8), Z(8), GF(2, 66)], [large, 3^70 * One(large), adjoin(large, [1, 0, 1])]] do
  Case(["scalars extend from", pair[1], "to", pair[3]], function()
    local L, M;
    L := Rebased(SimpleLieAlgebra("A", 1, pair[1]), mixed(pair[1], pair[2], 3)).L;
    M := ChevbasExtendScalars(L, pair[3]);
    return IsIdenticalObj(LeftActingDomain(M), pair[3]) and ForAll([1 .. 3], i -> ForAll([1 .. 3], j ->
      ExtRepOfObj(Basis(M)[i] * Basis(M)[j]) = List(ExtRepOfObj(Basis(L)[i] * Basis(L)[j]), c -> c * One(pair[3]))));
  end);
od;

Case(["scalars extend only along an inclusion"], {} ->
  ForAll([[CF(4), CF(3)], [CF(4), Rationals], [Field(Sqrt(2)), Field(Sqrt(-2))], [cubic, tower], [CF(4), GF(9)]],
    fields -> StatusOf(ChevbasExtendScalars, ChevbasLieAlgebra("A1", fields[1]), fields[2])
              = "CHEVBAS_INVALID_ARGUMENT"));

for pair in [[CF(4), E(3)], [Field(Sqrt(5)), E(5)], [CF(4), Z(3)], [cubic, E(4)], [large, 1], [GF(3, 45), Z(9)]] do
  Case(["the coefficient", pair[2], "is refused over", pair[1]], function()
    local table, outcome;
    table := EmptySCTable(2, Zero(pair[1]));
    table[1][2] := [[1], [pair[2]]];
    table[2][1] := [[1], [-pair[2]]];
    outcome := ChevbasTry(ChevbasCentre, AlgebraByStructureConstants(pair[1], table));
    return outcome.status = "CHEVBAS_INVALID_ARGUMENT" and StartsWith(outcome.message, "a coefficient does not lie");
  end);
od;

Case(["more fields than the kernel extension keeps"], {} ->
  ForAll(Concatenation([2 .. 40], [2 .. 5]), function(d)
    local L;
    L := LieAlgebra(Field(Sqrt(d)), [[[0, 1], [0, 0]], [[0, 0], [d, 0]]]);
    return HasRelations(ChevbasChevalleyBasis(L, [LieObject([[0, 1], [d, 0]])]), ChevbasRootDatum("A1"));
  end));

# su3 over GF(2^k), from elements of GF(2^(2k)).
unitary := k -> LieAlgebra(GF(2, k), ListX([1, 2], [Z(2)^0, Z(2, 2 * k)], {i, t} ->
  t * MatrixUnit(GF(2), 3, i, i + 1) + t^(2^k) * MatrixUnit(GF(2), 3, i + 1, i)));

for pair in [[{} -> unitary(33), "2A2"], [{} -> skew(GF(2^61 - 1), [1, 1, 1, 1, 1, 1]), "2A3"]] do
  Case(["the twisted form", pair[2], "is named, though it splits only over a large field"], function()
    local L, outcome;
    L := pair[1]();
    outcome := ChevbasTry(ChevbasType, L);
    return outcome.status = "CHEVBAS_NOT_SPLIT" and PositionSublist(outcome.message, pair[2]) <> fail
       and ChevbasSplittingDegree(L) = 2;
  end);
od;

return true;
