# Radicals, Levi subalgebras, quotients and summands of planted algebras, for every kind of input.

local F, finders, isAffine, x, kind, call;

finders := [ChevbasRadical, ChevbasNilradical, ChevbasCentre, ChevbasDerivedAlgebra, ChevbasLeviSubalgebra];

# Whether L gets the answers of gl2 + F^2, outside characteristic 2.
isAffine := function(L)
  local found, factors, summands, map;
  found := List(finders, find -> find(L));
  factors := ChevbasCompositionFactors(L);
  summands := ChevbasDirectSummands(L);
  map := ChevbasQuotient(L, found[1]);
  return ForAll(found, S -> IsIdenticalObj(Parent(S), L) and HasDimension(S) and (Dimension(S) = 0 or HasBasis(S)))
     and List(found, Dimension) = [3, 2, 0, 5, 3] and ForAll(found{[1 .. 4]}, I -> BracketsLieIn(L, I, I))
     and IsLeviOf(found[5], L, found[1]) and IsProjectionOf(map, L, found[1]) and Kernel(map) = found[1]
     and ChevbasType(found[5]) = "A1sc" and ChevbasType(Range(map)) = "A1sc" and summands = [L]
     and IsSeriesOf(factors, L) and SortedList(List(factors, f -> f.type)) = ["A1", "abelian", "abelian", "abelian"]
     and ChevbasNilradical(found[1]) = found[2] and Dimension(L / found[2]) = 4
     and PositionSublist(ChevbasDescribe(L), "Levi subalgebra A1, radical of dimension 3, nilradical 2") <> fail;
end;

x := Indeterminate(GF(3));
for F in [Rationals, GF(3), GF(25), GF(257), GF(65537), GF(2^61 - 1), GF(3, 12), AlgebraicExtension(GF(3), x^2 + 1)] do
  for kind in [
    ["matrices", F -> AffineAlgebra(F, 2)],
    ["a dense table", F -> Mixed(AffineAlgebra(F, 2)).L],
    ["a subalgebra", function(F)
      local planted;
      planted := Mixed(FullMatrixLieAlgebra(F, 3));
      return SubalgebraNC(planted.L, List(GeneratorsOfAlgebra(AffineAlgebra(F, 2)), planted.image));
    end]]
  do
    Case(["the affine algebra of the plane over", F, "as", kind[1]], {} -> isAffine(kind[2](F)));
  od;
od;

Case(["the affine algebra with entries outside the field"], function()
  local g;
  g := RandomBasisChange(GF(25), 3);
  return isAffine(LieAlgebra(GF(5), List(Basis(AffineAlgebra(GF(5), 2)), x -> UnderlyingRingElement(x)^g)));
end);

Case(["the affine algebra as derivations, and as Lie objects that are not matrices"], function()
  local A;
  A := AlgebraByStructureConstants(GF(7), TableOf(FullMatrixAlgebra(GF(7), 3)));
  return isAffine(Derivations(Basis(AffineAlgebra(Rationals, 2)))) and isAffine(Algebra(GF(7), List(
    Basis(AffineAlgebra(GF(7), 2)),
    x -> LieObject(LinearCombination(Basis(A), Coefficients(Basis(FullMatrixAlgebra(GF(7), 3)),
                                                            UnderlyingRingElement(x)))))));
end);

Case(["a finitely presented Heisenberg algebra"], function()
  local free, L, a, b, map;
  free := FreeLieAlgebra(Rationals, 2);
  L := free / [free.1 * (free.1 * free.2), free.2 * (free.1 * free.2)];
  a := GeneratorsOfAlgebra(L)[1];
  b := GeneratorsOfAlgebra(L)[2];
  map := ChevbasQuotient(L, ChevbasCentre(L));
  return List(finders, find -> Dimension(find(L))) = [3, 3, 1, 1, 0]
     and IsZero(ImagesRepresentative(map, a * b)) and Dimension(Range(map)) = 2
     and ForAll(Basis(Range(map)), y -> ImagesRepresentative(map, PreImagesRepresentative(map, y)) = y)
     and Dimension(Range(ChevbasQuotient(L, IdealNC(L, [a])))) = 1
     and Dimension(Range(ChevbasQuotient(L, L))) = 0
     and List(ChevbasCompositionFactors(L), f -> Dimension(f.upper)) = [1, 2, 3]
     and List(ChevbasDirectSummands(L), Dimension) = [3] and Dimension(ChevbasCentre(ChevbasRadical(L))) = 1;
end);

for F in [Rationals, GF(2), GF(9)] do
  Case(["algebras of dimension 0 over", F], function()
    local S, gl2;
    S := SimpleLieAlgebra("A", 2, F);
    gl2 := FullMatrixLieAlgebra(F, 2);
    return ForAll([TrivialSubalgebra(S), TrivialSubalgebra(gl2), ChevbasCentre(AffineAlgebra(F, 1)),
                   Range(ChevbasQuotient(S, S)), Range(ChevbasQuotient(gl2, gl2))], L ->
      ForAll(finders, find -> Dimension(find(L)) = 0 and IsEmpty(Basis(find(L))) and Zero(L) in find(L))
      and ChevbasDirectSummands(L) = [] and ChevbasCompositionFactors(L) = []
      and IsProjectionOf(ChevbasQuotient(L, []), L, L) and StartsWith(ChevbasDescribe(L), "dimension 0 "));
  end);

  Case(["the quotients by 0 and by everything over", F], {} ->
    ForAll([AffineAlgebra(F, 2), Mixed(AffineAlgebra(F, 2)).L], L ->
      IsProjectionOf(ChevbasQuotient(L, L), L, L) and IsProjectionOf(ChevbasQuotient(L, []), L, TrivialSubalgebra(L))
      and IsBijective(ChevbasQuotient(L, TrivialSubalgebra(L)))));

  Case(["I as an ideal, a subalgebra, a subspace, a basis and a dependent list over", F], function()
    local planted, L, generators, I;
    planted := Mixed(FullMatrixLieAlgebra(F, 3));
    L := planted.L;
    generators := List([[1, 2], [2, 3], [3, 1]], at -> planted.image(LieObject(MatrixUnit(F, 3, at[1], at[2]))));
    I := LieDerivedSubalgebra(L);
    return ForAll([Ideal(L, generators{[1]}), Subalgebra(L, generators), SpanIn(L, Basis(I)), Basis(I),
                   Concatenation(generators, Basis(I))], given -> IsProjectionOf(ChevbasQuotient(L, given), L, I))
       and StatusOf(ChevbasQuotient, L, generators) = "CHEVBAS_INVALID_ARGUMENT";
  end);

  Case(["the summands of a planted sum over", F], function()
    local parts, L, summands;
    parts := [SimpleLieAlgebra("A", 2, F), Mixed(AffineAlgebra(F, 1)).L, Mixed(AffineAlgebra(F, 2)).L];
    L := Mixed(DirectSumOfAlgebras(parts)).L;
    summands := ChevbasDirectSummands(L);
    return SortedList(List(summands, Dimension)) = [2, 6, 8] and IsDirectSumOf(L, summands)
       and ForAll(summands, I -> BracketsLieIn(L, I, I));
  end);
od;

Case(["more parts than a job has handles"], function()
  local L;
  L := LieAlgebra(GF(3), List([1 .. 70], i -> MatrixUnit(GF(3), 70, i, i)));
  return Length(ChevbasDirectSummands(L)) = 70 and Length(ChevbasCompositionFactors(L)) = 70;
end);

Case(["sl3 over GF(3) is proved to have no Levi subalgebra"], function()
  local L;
  L := Mixed(SimpleLieAlgebra("A", 2, GF(3))).L;
  return ChevbasLeviSubalgebra(L) = fail and StatusOf(ChevbasLeviSubalgebra, L) = "CHEVBAS_NO_LEVI_SUBALGEBRA";
end);

Case(["a refusal points to the function of this package"], {} ->
  EndsWith(ChevbasTry(ChevbasType, AffineAlgebra(Rationals, 2)).message, "; ChevbasDescribe says what it is"));

Case(["a caller cannot change what is remembered"], function()
  local L, factors;
  L := SimpleLieAlgebra("A", 1, GF(5));
  factors := ChevbasCompositionFactors(L);
  factors[1].type := "other";
  factors[1].images[1][1] := Zero(L);
  factors := ChevbasCompositionFactors(L);
  return factors[1].type = "A1" and IsSeriesOf(factors, L);
end);

for call in Concatenation(finders, [ChevbasDescribe, ChevbasDirectSummands, ChevbasCompositionFactors]) do
  Case(["wrong input to", NameFunction(call)], function()
    local S;
    S := SimpleLieAlgebra("A", 1, GF(5));
    return ForAll([StatusOf(call), StatusOf(call, 5), StatusOf(call, S, S), StatusOf(call, S : seed := -1)],
                  status -> status = "CHEVBAS_INVALID_ARGUMENT")
       and StatusOf(call, FullMatrixAlgebra(GF(3), 2)) = "CHEVBAS_NOT_LIE_ALGEBRA"
       and StatusOf(call, FreeLieAlgebra(Rationals, 2)) = "CHEVBAS_UNSUPPORTED";
  end);
od;

Case(["wrong input to ChevbasQuotient"], function()
  local S, borel;
  S := SimpleLieAlgebra("A", 1, GF(25));
  borel := Subalgebra(S, Basis(S){[1, 3]});
  return ForAll([[S], [5, S], [S, 5], [S, fail], [S, [1]], [S, GF(25)], [S, borel], [borel, S],
                 [S, SimpleLieAlgebra("A", 1, GF(25))], [S, VectorSpace(GF(5), Basis(S))]],
                arguments -> CallFuncList(StatusOf, Concatenation([ChevbasQuotient], arguments))
                             = "CHEVBAS_INVALID_ARGUMENT");
end);

return true;
