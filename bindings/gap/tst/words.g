# Words refer to the basis of ChevbasChevalleyBasis, for every kind of algebra, field and datum.

local exponential, plantsLetters, row, x, withHandler;

# The image of y under exp(t ad X), if the characteristic is 0 or above 3.
exponential := function(X, t, y)
  local term, k;
  term := y;
  for k in [1 .. 3] do
    term := (t / (k * One(t))) * (X * term);
    y := y + term;
  od;
  return y;
end;

# Multiplies a word out with GAP's brackets. The library must give that value, a normal form of it that GAP can multiply
# out too, and a word that takes H to the same place. `given` is L[, H][, datum], and t is a scalar.
plantsLetters := function(given, t)
  local call, L, F, b, X, B, act, word, images, value, found, undone, datum, simple, conjugating, moved;
  call := {f, more...} -> CallFuncList(f, Concatenation(given, more));
  L := given[1];
  F := LeftActingDomain(L);
  b := call(ChevbasChevalleyBasis);
  X := Concatenation(b[1], b[2]);
  B := Concatenation(b);
  act := function(letters, y)
    local letter;
    for letter in letters do
      y := exponential(X[letter[1]], letter[2], y);
    od;
    return y;
  end;
  word := List([1 .. 5], k -> [Random(1, Length(X)), Random([One(t), t, -t])]);
  images := List(B, y -> act(word, y));
  value := call(ChevbasWordValue, word);
  found := call(ChevbasAutomorphismWord, LeftModuleHomomorphismByImagesNC(L, L, B, images));
  datum := call(ChevbasRootDatum);
  simple := List(datum.simpleRoots, root -> Position(datum.positiveRoots, root));
  moved := List(b[3], h -> act(word, h));
  conjugating := call(ChevbasConjugatingWord, moved);
  # The torus element follows the letters, so on a vector that they take to X_i it is the scalar of root i.
  undone := List(Reversed(found.word), letter -> [letter[1], -letter[2]]);
  return List(B, y -> ImagesRepresentative(value, y)) = images
     and found = call(ChevbasAutomorphismWord, value) and found.diagram = () and Length(found.word) <= 4 * Length(X)
     and List(simple, i -> act(word, act(undone, X[i]))) = ListN(found.torus, X{simple}, \*)
     and ForAll(b[3], h -> act(conjugating, h) in VectorSpace(F, moved));
end;

x := Indeterminate(Rationals);
for row in [[Rationals, 2 / 3], [CF(3), E(3)], [Field(Sqrt(5)), EB(5)], [GF(5), Z(5)], [GF(49), Z(49)],
            [GF(65537, 2), Z(65537, 2)], [GF(2^127 - 1), 3^70], [GF(5, 30), Z(5, 30)],
            [AlgebraicExtension(Rationals, x^3 - 2)],
            [AlgebraicExtension(GF(7), UnivariatePolynomial(GF(7), [1, 0, 1] * Z(7)^0))]] do
  if Length(row) = 1 then
    Add(row, RootOfDefiningPolynomial(row[1]));
  fi;
  Case(["GAP multiplies words out in a table, a subalgebra and matrices over", row[1]], function()
    local F, t, S, b, g, unit;
    F := row[1];
    t := row[2] * One(F);
    S := ChevbasLieAlgebra("B2", F);
    b := ChevalleyBasis(S);
    g := [[1, 1], [1, 2]] * One(F) * [[One(F), t], [Zero(F), One(F)]];
    unit := {i, j} -> LieObject(g^-1 * MatrixUnit(F, 2, i, j) * g);
    return plantsLetters([S, b[3]], t)
       and plantsLetters([Subalgebra(S, [b[1][3], b[2][3]]), [b[1][3] * b[2][3]]], t)
       and plantsLetters([Algebra(F, [unit(1, 2), unit(2, 1)]), [unit(1, 1) - unit(2, 2)]], t);
  end);
od;

for row in ["C3ad", "D4", "G2+A2+T1", "GL3", "F4",
            rec(rank := 3, simpleRoots := [[0, 0, 1], [1, -1, 0], [0, 1, -1]],
                simpleCoroots := [[0, 0, 2], [1, -1, 0], [0, 1, -1]])] do
  Case(["GAP multiplies words out for the datum", row], function()
    local S;
    S := ChevbasLieAlgebra(row, GF(7));
    return plantsLetters([Regenerated(S), LastVectors(S, ChevbasRootDatum(row).rank), row], Z(7));
  end);
od;

Case(["a word follows the seed, and not what was remembered or stored"], function()
  local L, word, first, H;
  L := Disguised(SimpleLieAlgebra("B", 2, GF(101)), 2).L;
  word := [[1, 2], [7, 3]];
  first := ChevbasWordValue(L, word);
  H := Subalgebra(L, ChevbasChevalleyBasis(L : seed := 1)[3]);
  ChevbasStoreRootSystem(L, H, "C2");
  Perform([1 .. CHEVBAS.answersKept], seed -> ChevbasType(L : seed := seed));
  return ChevbasWordValue(L, word) = first and ChevbasWordValue(L, word : seed := 1) <> first
     and plantsLetters([L], Z(101)) and plantsLetters([L], Z(101) : seed := 1) and plantsLetters([L, H], Z(101));
end);

Case(["a word depends on the span of H alone"], {} -> ForAll([GF(2), GF(7), Rationals], function(F)
  local planted, H;
  planted := Disguised(SimpleLieAlgebra("G", 2, F), 2);
  H := planted.H;
  return ChevbasRootElement(planted.L, H, 4, 1) = ChevbasRootElement(planted.L, [Sum(H), H[1], H[1]], 4, 1);
end));

for row in [["G2", GF(2)], ["G2", GF(3)], ["B2ad", GF(4)], ["C3", GF(2)]] do
  Case(["root elements of", row[1], "over", row[2], "are the integral ones, reduced"], function()
    local S, L, rank, X, B;
    S := ChevbasLieAlgebra(row[1], Rationals);
    L := ChevbasLieAlgebra(row[1], row[2]);
    rank := ChevbasRootDatum(row[1]).rank;
    X := BasisVectors(Basis(S));
    B := Concatenation(ChevbasChevalleyBasis(L, LastVectors(L, rank), row[1]));
    return ForAll([1 .. Length(X) - rank], function(i)
      local f;
      f := ChevbasRootElement(L, LastVectors(L, rank), row[1], i, 1);
      return List(B, y -> ImagesRepresentative(f, y))
             = List(X, y -> (ExtRepOfObj(exponential(X[i], 1, y)) * One(row[2])) * B);
    end);
  end);
od;

Case(["nearly every automorphism of G2 over GF(2) is outside the group"], function()
  local planted, L, H, statuses;
  planted := Disguised(SimpleLieAlgebra("G", 2, GF(2)), 2);
  L := planted.L;
  H := planted.H;
  statuses := List([1 .. 6], seed -> StatusOf(ChevbasAutomorphismWord, L, H,
    ChevbasIsomorphism(L, L, H, ChevbasSplitCartanSubalgebra(L : seed := seed))));
  return Number(statuses, status -> status = "CHEVBAS_OUTSIDE_GROUP") > 3
     and IsSubset(["CHEVBAS_OK", "CHEVBAS_OUTSIDE_GROUP"], statuses);
end);

Case(["algebras with no roots have the empty word"], {} ->
  ForAll([ChevbasLieAlgebra("T2", GF(3)), TrivialSubalgebra(SimpleLieAlgebra("A", 1, GF(3)))], L ->
    ChevbasAutomorphismWord(L, ChevbasWordValue(L, [])) = rec(word := [], torus := [], diagram := ())
    and ChevbasConjugatingWord(L, L) = []));

Case(["a matrix that is not found is an error, since fail would be a proof"], {} -> Test(InputTextString(Concatenation(
  "gap> ChevbasWordMatrix(FullMatrixLieAlgebra(GF(5), 3), rec(diagram := (1,2)));\n",
  "Error, ChevbasWordMatrix: CHEVBAS_UNSUPPORTED: ",
  "no invertible matrix was found that conjugates the matrices as the word does\n")), rec(width := 200)));

Case(["a second subalgebra that is no Cartan subalgebra, and maps that leave L, are refused"], function()
  local S, b, L, B, larger;
  S := SimpleLieAlgebra("A", 2, GF(25));
  b := ChevalleyBasis(S);
  B := [b[1][1], b[2][1], b[3][1]];
  L := Subalgebra(S, B);
  larger := LeftModuleHomomorphismByImages(L, S, B, List(b, part -> part[2]));
  return StatusOf(ChevbasConjugatingWord, S, b[3], b[1]) = "CHEVBAS_NOT_CARTAN"
     and ForAll([[L, larger], [S, larger], [L, LeftModuleGeneralMappingByImages(L, L, B{[1]}, B{[1]})],
                 [L, ZeroMapping(L, L)], [L, Z(5^4) * IdentityMat(3)], [L, ()]],
                pair -> StatusOf(ChevbasAutomorphismWord, pair[1], pair[2]) = "CHEVBAS_INVALID_ARGUMENT");
end);

# The handler collects garbage at each stage, and jumps out at stage `last`.
withHandler := function(last, body)
  local count, result;
  count := 0;
  SetInfoHandler(InfoChevbas, function(class, level, message)
    count := count + 1;
    CollectGarbage(false);
    if count = last then
      JUMP_TO_CATCH(0);
    fi;
  end);
  SetInfoLevel(InfoChevbas, 1);
  result := Caught(body);
  SetInfoLevel(InfoChevbas, 0);
  SetInfoHandler(InfoChevbas, DefaultInfoHandler);
  return rec(count := count, result := result);
end;

Case(["a word may be abandoned at any stage"], function()
  local L, f, body, whole;
  L := FullMatrixLieAlgebra(Rationals, 2);
  f := ChevbasWordValue(L, [[1, 2^70], [2, 1 / 3]]);
  body := {} -> ChevbasAutomorphismWord(L, f);
  whole := withHandler(0, body);
  return whole.count > 2 and ForAll([1 .. whole.count], last -> withHandler(last, body).result = fail)
     and whole.result = body();
end);

Case(["the spellings of a twisted name"], function()
  local table;
  table := name -> TableOf(ChevbasLieAlgebra(name, GF(2)));
  return ForAll(["A1 2A2", "a1 + 2 A_2", "A1 ^2A2", "A 1 \302\262A2"], name -> table(name) = table("A1+2A2"));
end);

for row in [GF(4), GF(2^61 - 1), GF(2^127 - 1), GF(2, 64),
            AlgebraicExtension(GF(3), UnivariatePolynomial(GF(3), [1, 0, 1] * Z(3)^0))] do
  Case(["a dense table of 2A2 over", row], function()
    local S, L, found;
    S := ChevbasLieAlgebra("2A2", row);
    L := Mixed(S).L;
    found := ChevbasTwistedBasis(L);
    return found.name = "2A2sc" and HasTableOf(L, found.basis, S);
  end);
od;

return true;
