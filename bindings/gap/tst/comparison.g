# Random subalgebras of parabolic subalgebras of gl_n get the answers of GAP's own functions.

local randomAlgebra, aroundSl3, dimensions, agrees, F;

# In a dense basis. The generators are sparse, since dense ones would nearly always generate the whole parabolic.
randomAlgebra := function(F)
  local n, block, entries, generator, S;
  n := Random(3, 5);
  entries := F;
  if F = Rationals then
    entries := [-1, 1, 2];
  fi;
  repeat
    block := SortedList(List([1 .. n], i -> Random(1, 3)));
    generator := {} -> Sum([1 .. Random(1, 3)], function(k)
      local i;
      i := Random(1, n);
      return Random(entries) * MatrixUnit(F, n, i, Random(Position(block, block[i]), n));
    end);
    S := LieAlgebra(F, List([1 .. Random(3, 6)], k -> generator()));
  until Dimension(S) in [4 .. 7];
  return Mixed(S).L;
end;

# Those are mostly solvable, and in characteristic 2 nearly always. This one lies between sl3 and gl3 + gl1.
aroundSl3 := F -> Mixed(LieAlgebra(F, [MatrixUnit(F, 4, 1, 2), MatrixUnit(F, 4, 2, 3), MatrixUnit(F, 4, 3, 1),
                                       DiagonalMat(List([1 .. 4], i -> Random(F)))])).L;

dimensions := spaces -> SortedList(List(spaces, Dimension));

# Levi subalgebras and summands are not unique, so they are checked by their definitions and compared by dimension.
agrees := function(L)
  local radical, levi, known, summands;
  radical := ChevbasRadical(L);
  levi := ChevbasLeviSubalgebra(L);
  known := LeviMalcevDecomposition(L);
  summands := ChevbasDirectSummands(L);
  return radical = LieSolvableRadical(L) and ChevbasNilradical(L) = LieNilRadical(L)
     and ChevbasCentre(L) = LieCentre(L) and ChevbasDerivedAlgebra(L) = LieDerivedSubalgebra(L)
     and (levi = fail) = (known = fail)
     and (levi = fail or (IsLeviOf(levi, L, radical) and Dimension(levi) = Dimension(known[1])))
     and IsDirectSumOf(L, summands) and ForAll(summands, I -> BracketsLieIn(L, I, I))
     and dimensions(summands) = dimensions(DirectSumDecomposition(L)) and IsSeriesOf(ChevbasCompositionFactors(L), L);
end;

for F in [Rationals, GF(2), GF(3), GF(4), GF(5), GF(7)] do
  Case(["random subalgebras over", F], {} -> ForAll([1 .. 6], i -> agrees(randomAlgebra(F))));
  if Size(F) <= 3 then
    Case(["a random algebra around sl3 over", F], {} -> agrees(aroundSl3(F)));
  fi;
od;

return true;
