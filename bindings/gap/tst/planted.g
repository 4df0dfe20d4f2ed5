# Disguises Lie algebras, and checks answers with GAP's own arithmetic.

TableOf := L -> StructureConstantsTable(Basis(L));

# The Cartan subalgebra of an algebra whose basis is a Chevalley basis.
LastVectors := {L, rank} -> Basis(L){[Dimension(L) - rank + 1 .. Dimension(L)]};

RandomBasisChange := function(F, d)
  local entries, change;
  entries := F;
  if F = Rationals then
    entries := [-2, -1, -1/2, 0, 1, 2];
  fi;
  repeat
    change := ImmutableMatrix(F, List([1 .. d], i -> List([1 .. d], j -> Random(entries))));
  until RankMat(change) = d;
  return change;
end;

# The structure constants algebra L that is S with the rows of `change` as its basis, and the `image` function from S.
Rebased := function(S, change)
  local F, d, inverse, adjoints, table, i, products, L;
  F := LeftActingDomain(S);
  d := Dimension(S);
  inverse := change^-1;
  adjoints := ImmutableMatrix(F, List(Basis(S), x -> Concatenation(TransposedMat(AdjointMatrix(Basis(S), x)))));
  table := [];
  for i in [1 .. d] do
    products := change[i] * adjoints;
    products := change * ImmutableMatrix(F, List([0 .. d - 1], j -> products{[j * d + 1 .. j * d + d]})) * inverse;
    table[i] := List(products, function(row)
      local support;
      row := PlainListCopy(row);
      support := PositionsProperty(row, x -> not IsZero(x));
      return [support, row{support}];
    end);
  od;
  L := LieAlgebraByStructureConstants(F, Concatenation(table, [-1, Zero(F)]));
  return rec(L := L, image := x -> LinearCombination(Basis(L), Coefficients(Basis(S), x) * inverse));
end;

# rec(L, H, image) for S in a dense random basis.
Disguised := function(S, rank)
  local planted;
  planted := Rebased(S, RandomBasisChange(LeftActingDomain(S), Dimension(S)));
  planted.H := List(LastVectors(S, rank), planted.image);
  return planted;
end;

# S as the subalgebra that a random basis generates. The library works with the dense table of that basis, while GAP
# checks the answer with the sparse table of S, which makes large ranks affordable. Over Q, where a dense change in a
# large dimension gives huge numbers, the change mixes random sets of vectors.
Regenerated := function(S)
  local F, rest, size, rows, block;
  F := LeftActingDomain(S);
  rest := Shuffle(List(Basis(S), ExtRepOfObj));
  size := Length(rest);
  if F = Rationals and size > 28 then
    size := 3;
  fi;
  rows := [];
  while not IsEmpty(rest) do
    block := List([1 .. Minimum(size, Length(rest))], i -> Remove(rest));
    Append(rows, RandomBasisChange(F, Length(block)) * ImmutableMatrix(F, block));
  od;
  return SubalgebraNC(S, List(rows, row -> ObjByExtRep(FamilyObj(Zero(S)), row)), "basis");
end;

# Whether the vectors are a basis of L with the table of the basis of S.
HasTableOf := function(L, vectors, S)
  local table, d, zero, product;
  table := TableOf(S);
  d := Dimension(S);
  zero := Zero(L);
  product := function(entry)
    if IsEmpty(entry[1]) then
      return zero;
    fi;
    return Sum([1 .. Length(entry[1])], k -> entry[2][k] * vectors[entry[1][k]]);
  end;
  return Length(vectors) = d and Dimension(L) = d and ForAll(vectors, x -> x in L)
     and Dimension(VectorSpace(LeftActingDomain(L), vectors, zero)) = d
     and ForAll([1 .. d], i -> ForAll([1 .. i - 1], j -> vectors[i] * vectors[j] = product(table[i][j])));
end;

# Whether ChevbasChevalleyBasis(L, more...) has the table of S.
Solves := {S, L, more...} ->
  HasTableOf(L, Concatenation(CallFuncList(ChevbasChevalleyBasis, Concatenation([L], more))), S);

# The relations of the manual, for a basis and a record of ChevbasRootDatum.
HasRelations := function(basis, datum)
  local x, y, h, roots, i, j, sum, chain;
  x := basis[1]; y := basis[2]; h := basis[3];
  if ForAny(h, a -> ForAny(h, b -> not IsZero(a * b)))
     or ForAny([1 .. Length(x)], i -> x[i] * y[i] <> datum.positiveCoroots[i] * h) then
    return false;
  fi;
  roots := Concatenation(datum.positiveRoots, -datum.positiveRoots);
  x := Concatenation(x, y);
  for i in [1 .. Length(roots)] do
    if List(h, a -> a * x[i]) <> List(roots[i], c -> c * x[i]) then
      return false;
    fi;
    for j in Filtered([1 .. i], j -> roots[j] <> -roots[i]) do
      sum := Position(roots, roots[i] + roots[j]);
      chain := First([1 .. 4], k -> not roots[j] - k * roots[i] in roots);
      if (sum = fail and not IsZero(x[i] * x[j])) or (sum <> fail and not x[i] * x[j] in [chain, -chain] * x[sum]) then
        return false;
      fi;
    od;
  od;
  return Length(h) = datum.rank and IsSubset(datum.positiveRoots, datum.simpleRoots);
end;

IsIsomorphismOf := {map, source, range} ->
  IsIdenticalObj(Source(map), source) and IsIdenticalObj(Range(map), range) and IsAlgebraHomomorphism(map)
  and HasTableOf(range, List(Basis(source), x -> Image(map, x)), source)
  and ForAll(Basis(source), x -> PreImagesRepresentative(map, Image(map, x)) = x);

StatusOf := {call...} -> CallFuncList(ChevbasTry, call).status;

# S in a dense random basis.
Mixed := S -> Rebased(S, RandomBasisChange(LeftActingDomain(S), Dimension(S)));

# The matrix of size n over F with a single 1.
MatrixUnit := {F, n, i, j} -> TransposedMat([IdentityMat(n, F)[i]]) * [IdentityMat(n, F)[j]];

# The affine algebra gl_n + F^n, as matrices of size n + 1.
AffineAlgebra := {F, n} -> LieAlgebra(F, ListX([1 .. n], [1 .. n + 1], {i, j} -> MatrixUnit(F, n + 1, i, j)));

# The span of some elements of L, with nothing stored in it.
SpanIn := {L, vectors} -> VectorSpace(LeftActingDomain(L), List(vectors), Zero(L));

# Whether the brackets of A with B lie in C.
BracketsLieIn := {A, B, C} -> ForAll(Basis(A), x -> ForAll(Basis(B), y -> x * y in C));

# Whether L is the direct sum of some subspaces.
IsDirectSumOf := {L, spaces} -> ForAll(spaces, V -> IsSubset(L, V)) and Sum(spaces, Dimension) = Dimension(L)
  and Dimension(SpanIn(L, Concatenation(List(spaces, V -> List(Basis(V)))))) = Dimension(L);

IsLeviOf := {S, L, radical} -> S <> fail and BracketsLieIn(S, S, S) and IsDirectSumOf(L, [S, radical]);

IsProjectionOf := {map, L, I} -> IsIdenticalObj(Source(map), L) and IsAlgebraHomomorphism(map)
  and Dimension(Range(map)) = Dimension(L) - Dimension(I) and ForAll(Basis(I), x -> IsZero(Image(map, x)))
  and ForAll(Basis(Range(map)), y -> Image(map, PreImagesRepresentative(map, y)) = y)
  and ForAll(Basis(L), x -> ForAll(Basis(L), y -> Image(map, x * y) = Image(map, x) * Image(map, y)));

# Whether the images of a composition factor have SimpleLieAlgebra's integer table modulo `lower`, and span it.
HasImages := function(factor)
  local x, table, holds, left;
  x := Concatenation(factor.images);
  table := TableOf(SimpleLieAlgebra(factor.type{[1]}, Int(factor.type{[2 .. Length(factor.type)]}), Rationals));
  holds := function(i, j)
    local entry, rest;
    entry := table[i][j];
    rest := x[i] * x[j] - Sum([1 .. Length(entry[1])], k -> entry[2][k] * x[entry[1][k]], Zero(x[1]));
    return IsZero(rest) or rest in factor.lower;
  end;
  # In a simply laced type the vectors of the simple roots and their negatives generate, so their brackets suffice.
  left := [1 .. Length(x)];
  if factor.type[1] in "ADE" then
    left := ListX([0, Length(factor.images[1])], [1 .. Length(factor.images[3])], \+);
  fi;
  return Length(x) = Length(table) - 2 and ForAll(left, i -> ForAll([1 .. Length(x)], j -> holds(i, j)))
     and SpanIn(factor.upper, Concatenation(x, List(Basis(factor.lower)))) = factor.upper;
end;

# Whether the records are a subnormal series from 0 to L, with the right abelian factors and the right images.
IsSeriesOf := function(factors, L)
  local term, factor;
  term := TrivialSubalgebra(L);
  for factor in factors do
    if factor.lower <> term or factor.dimension <> Dimension(factor.upper) - Dimension(term)
       or not IsSubset(factor.upper, term) or not BracketsLieIn(factor.upper, term, term)
       or (factor.type = "abelian") <> (factor.dimension = 1)
       or (IsBound(factor.images) and not HasImages(factor)) then
      return false;
    fi;
    term := factor.upper;
  od;
  return term = L;
end;
