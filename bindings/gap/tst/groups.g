# Words in the Chevalley group, and twisted forms.

local agree, randomWord, roundTrip, row, name;

agree := {f, g, vectors} -> ForAll(vectors, x -> ImagesRepresentative(f, x) = ImagesRepresentative(g, x));

randomWord := {F, count} -> List([1 .. 8], k -> [Random(1, count), Random(1, 6) * PrimitiveElement(F)^Random(0, 2)]);

# Plants a word with this symmetry, finds its normal form, and conjugates H to its image under the letters.
roundTrip := function(L, H, diagram)
  local F, b, vectors, word, torus, f, found, moved, g;
  F := LeftActingDomain(L);
  b := ChevbasChevalleyBasis(L, H);
  vectors := Concatenation(b);
  word := randomWord(F, 2 * Length(b[1]));
  torus := List([1 .. Length(ChevbasRootDatum(L, H).simpleRoots)], i -> PrimitiveElement(F)^i);
  f := ChevbasWordValue(L, H, rec(word := word, torus := torus, diagram := diagram));
  found := ChevbasAutomorphismWord(L, H, f);
  g := ChevbasWordValue(L, H, word);
  moved := List(b[3], h -> ImagesRepresentative(g, h));
  g := ChevbasWordValue(L, H, ChevbasConjugatingWord(L, H, moved));
  return found.diagram = diagram and agree(f, ChevbasWordValue(L, H, found), vectors)
     and ForAll(b[3], h -> ImagesRepresentative(g, h) in VectorSpace(F, moved));
end;

for name in ["G2", "C3+A1", "F4"] do
  Case(["root elements of", name, "are exponentials"], function()
    local S, L, H, X;
    S := ChevbasLieAlgebra(name, Rationals);
    L := Regenerated(S);
    H := LastVectors(S, ChevbasRootDatum(name).rank);
    X := Concatenation(ChevbasChevalleyBasis(L, H, name){[1, 2]});
    return ForAll([1 .. Length(X)], function(i)
      local f, y, term, sum, k;
      f := ChevbasRootElement(L, H, name, i, 2/3);
      y := [1 .. Dimension(S)] * BasisVectors(Basis(S));
      term := y;
      sum := y;
      for k in [1 .. 3] do
        term := 2 / (3 * k) * (X[i] * term);
        sum := sum + term;
      od;
      return Image(f, y) = sum;
    end);
  end);
od;

Case(["letters, torus, Weyl and diagram elements have GAP's numbering in F4+A2"], function()
  local name, L, H, b, simple, t, w, f;
  name := "F4+A2";
  L := ChevbasLieAlgebra(name, GF(7));
  H := LastVectors(L, 6);
  b := ChevbasChevalleyBasis(L, H, name);
  simple := [1, 2, 3, 4, 25, 26];
  t := ChevbasTorusElement(L, H, name, [1 .. 6]);
  w := ChevbasWeylElement(L, H, name, [1, 9]);
  f := ChevbasWordValue(L, H, name, [[1, 1], [28, -1], [1, 1], [9, 1], [36, -1], [9, 1]]);
  return ForAll([1 .. 6], k -> ImagesRepresentative(t, b[1][simple[k]]) = k * b[1][simple[k]])
     and agree(w, f, b[1]{simple})
     and ImagesRepresentative(ChevbasDiagramElement(L, H, name, (25,26)), b[1][25]) = b[1][26]
     and ChevbasAutomorphismWord(L, H, name, t) = rec(word := [], torus := [1 .. 6] * Z(7)^0, diagram := ());
end);

for row in [["A3", GF(2), (1,3)], ["G2", GF(3), ()], ["A2ad", GF(9), (1,2)], ["B2ad", GF(4), ()], ["GL2", GF(3), ()],
            ["A2+A2", GF(3), (1,4,2,5)], ["A1", GF(2^61 - 1), ()]] do
  Case(["round trips in", row[1], "over", row[2]], function()
    local planted;
    planted := Disguised(ChevbasLieAlgebra(row[1], row[2]), ChevbasRootDatum(row[1]).rank);
    return roundTrip(planted.L, planted.H, row[3]);
  end);
od;

Case(["round trips over number fields, with no H"], {} -> ForAll(
  [CF(3), AlgebraicExtension(Rationals, Indeterminate(Rationals)^3 - 2)],
  F -> roundTrip(ChevbasLieAlgebra("A1", F), fail, ())));

Case(["a finitely presented algebra"], function()
  local free, x, y, L, found;
  free := FreeLieAlgebra(Rationals, 2);
  x := free.1;
  y := free.2;
  L := free / [(x * y) * x - 2 * x, (x * y) * y + 2 * y];
  found := ChevbasAutomorphismWord(L, ChevbasTorusElement(L, [2]) * ChevbasTorusElement(L, [3]));
  return found.torus = [6] and ChevbasAutomorphismWord(L, IdentityMat(3)).torus = [1];
end);

Case(["matrices, also with entries in a larger field"], {} -> ForAll([Z(5), Z(25)], function(z)
  local e, L, word, f, g;
  e := [[0, 1], [0, 0]] * z^0;
  L := LieAlgebra(GF(5), List([e, TransposedMat(e)], y -> y^([[1, z], [0, z]] * z^0)));
  word := [[1, 2], [2, 1], [1, 1]];
  f := ChevbasWordValue(L, word);
  g := ChevbasWordMatrix(L, word);
  return ForAll(Basis(L), y -> Image(f, y) = LieObject(UnderlyingRingElement(y)^g))
     and ChevbasAutomorphismWord(L, List(Basis(L), y -> Coefficients(Basis(L), Image(f, y))))
         = ChevbasAutomorphismWord(L, f);
end));

Case(["the witness is a bracket that is not kept"], function()
  local L, B, images, f, outcome, pair;
  L := ChevbasLieAlgebra("A2+B2", GF(5));
  B := Concatenation(ChevbasChevalleyBasis(L));
  images := ShallowCopy(B);
  images[7] := 2 * B[7];
  f := LeftModuleHomomorphismByImages(L, L, B, images);
  outcome := ChevbasTry(ChevbasAutomorphismWord, L, f);
  pair := B{Filtered(List(SplitString(outcome.message, " "), Int), IsInt){[1, 2]}};
  return outcome.status = "CHEVBAS_INVALID_ARGUMENT"
     and Image(f, pair[1] * pair[2]) <> Image(f, pair[1]) * Image(f, pair[2]);
end);

Case(["scaling the centre of gl2 is outside the group"], function()
  local L, one, f;
  L := FullMatrixLieAlgebra(GF(5), 2);
  one := LieObject(IdentityMat(2, GF(5)));
  f := LeftModuleHomomorphismByImages(L, L, Basis(L), List(Basis(L), y -> y + TraceMat(y![1]) * one));
  return ChevbasAutomorphismWord(L, f) = fail and StatusOf(ChevbasAutomorphismWord, L, f) = "CHEVBAS_OUTSIDE_GROUP"
     and ChevbasAutomorphismWord(L, IdentityMapping(L)).word = [];
end);

Case(["malformed words and names are refused"], function()
  local L;
  L := ChevbasLieAlgebra("B2", GF(5));
  return ForAll([
    [ChevbasWordValue], [ChevbasWordValue, L], [ChevbasWordValue, L, [1, 2]], [ChevbasWordValue, L, rec(words := [])],
    [ChevbasRootElement, L, 9, 1], [ChevbasRootElement, L, 0, 1], [ChevbasRootElement, L, 1, Z(25)],
    [ChevbasRootElement, L, 1, "t"], [ChevbasTorusElement, L, [1]], [ChevbasTorusElement, L, [1, 5]],
    [ChevbasDiagramElement, L, (1,2)], [ChevbasDiagramElement, L, (1,3)], [ChevbasWeylElement, L, [1, -1]],
    [ChevbasAutomorphismWord, L, NullMat(10, 10)], [ChevbasAutomorphismWord, L, IdentityMat(9)],
    [ChevbasAutomorphismWord, L, MappingByFunction(L, L, IdFunc)], [ChevbasConjugatingWord, L, [1]],
    [ChevbasWordMatrix, L, []], [ChevbasLieAlgebra, "2G2", GF(3)], [ChevbasLieAlgebra, "2A2", Rationals]],
    call -> CallFuncList(StatusOf, call) = "CHEVBAS_INVALID_ARGUMENT");
end);

for row in [["2A3sc", GF(2)], ["2A2ad", GF(3)], ["A1sc(q^3)", GF(5)], ["G2", GF(5)], ["A1sc+B2sc", GF(3)],
            ["F4", GF(3)]] do
  Case(["the twisted basis of", row[1], "over", row[2]], function()
    local S, L, found;
    S := ChevbasLieAlgebra(row[1], row[2]);
    L := Regenerated(S);
    found := ChevbasTwistedBasis(L);
    return Set(SplitString(found.name, "+")) = Set(SplitString(row[1], "+"))
       and HasTableOf(L, found.basis, ChevbasLieAlgebra(found.name, row[2]))
       and (Dimension(S) > 24 or IsIsomorphismOf(ChevbasIsomorphism(S, L), S, L));
  end);
od;

Case(["a twisted form is not the split one"], {} ->
  ChevbasIsomorphism(ChevbasLieAlgebra("3D4ad", GF(2)), ChevbasLieAlgebra("D4ad", GF(2))) = fail);

return true;
