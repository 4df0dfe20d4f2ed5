# A table that is in a Chevalley basis gets that basis back, and the words of version 0.2.0 can be read.

local fields, names, name, F, type, keepsRootVectors;

fields := [Rationals, GF(2), GF(3), GF(5)];
names := Concatenation(
  ListX(["A1", "A2", "A3", "A4", "A5", "B2", "B3", "B4", "C2", "C3", "C4", "D3", "D4", "D5", "D6", "E6", "E7"],
        ["sc", "ad"], Concatenation),
  ["E8", "F4", "G2", "A3(2)", "A5(2)", "A5(3)", "D4(1)", "D4(3)", "D4(4)", "D5(1)", "D6(1)", "D6(5)", "D6(6)", "D2",
   "GL2", "GL3", "GL4", "T2", "A1+T1", "G2+T1", "G2+A1", "A1+G2", "G2+G2", "B2ad+F4", "A2+A2ad+GL2",
   rec(rank := 2, simpleRoots := [[1, 1], [1, -1]], simpleCoroots := [[1, 1], [1, -1]]),
   rec(rank := 2, simpleRoots := [[-3, 2], [2, -1]], simpleCoroots := [[0, 1], [1, 0]])]);

keepsRootVectors := function(L, b, rank)
  local own;
  own := BasisVectors(Basis(L)){[1 .. Dimension(L) - rank]};
  return ForAll(Concatenation(b[1], b[2]), x -> x in own or -x in own);
end;

for name in names do
  for F in fields do
    Case(["the standard table of", name, "over", F, "keeps its basis"], function()
      local datum, L, H, own, recognised;
      datum := ChevbasRootDatum(name);
      L := ChevbasLieAlgebra(name, F);
      own := BasisVectors(Basis(L));
      H := LastVectors(L, datum.rank);
      if Concatenation(ChevbasChevalleyBasis(L, H, name)) <> own
         or Concatenation(ChevbasChevalleyBasis(L, Reversed(H), name : seed := 3)) <> own then
        return false;
      fi;
      # With no datum the basis is one for the datum that is recognised, whose roots may come in another order.
      recognised := ChevbasRootDatum(L, H);
      if recognised = datum then
        return Concatenation(ChevbasChevalleyBasis(L, H)) = own;
      fi;
      return keepsRootVectors(L, ChevbasChevalleyBasis(L, H), datum.rank);
    end);
  od;
od;

for type in [["A", 1], ["A", 3], ["B", 2], ["B", 3], ["C", 3], ["D", 4], ["G", 2], ["F", 4]] do
  for F in Concatenation(fields, [GF(4)]) do
    Case(["SimpleLieAlgebra", type, "over", F, "keeps its ChevalleyBasis"], function()
      local L, b;
      L := SimpleLieAlgebra(type[1], type[2], F);
      b := ChevalleyBasis(L);
      return ChevbasChevalleyBasis(L, b[3]) = b
         and ChevbasChevalleyBasis(L, b[3], Concatenation(type[1], String(type[2]))) = b;
    end);
  od;
od;

for F in [GF(2), GF(3), GF(4)] do
  Case(["the integral root elements of G2 are the letters over", F], function()
    local S, L, H;
    S := ChevbasLieAlgebra("G2", Rationals);
    L := ChevbasLieAlgebra("G2", F);
    H := LastVectors(L, 2);
    return ForAll([1 .. 12], function(i)
      local ad, matrix;
      ad := TransposedMat(AdjointMatrix(Basis(S), Basis(S)[i]));
      matrix := Sum([0 .. 3], k -> ad^k / Factorial(k)) * One(F);
      return List(Basis(L), y -> ExtRepOfObj(Image(ChevbasRootElement(L, H, i, 1), y))) = matrix
         and ChevbasAutomorphismWord(L, H, "G2", matrix) <> fail;
    end);
  end);
od;

for F in fields do
  Case(["the simple root vectors of gl4 over", F, "are matrix units"], function()
    local L, H;
    L := FullMatrixLieAlgebra(F, 4);
    H := List([1 .. 4], i -> LieObject(MatrixUnit(F, 4, i, i)));
    return ForAll([ChevbasChevalleyBasis(L, H), ChevbasChevalleyBasis(L, H, "GL4")],
                  b -> b[1]{[1 .. 3]} = List([1 .. 3], i -> LieObject(MatrixUnit(F, 4, i, i + 1))));
  end);
od;

# Each list is what version 0.2.0 gave as the image of the sum of the basis vectors under the word.
Case(["a word of version 0.2.0 for a standard table is read with other signs"], function()
  local L, H, heights, word;
  L := ChevbasLieAlgebra("B2", GF(7));
  H := LastVectors(L, 2);
  heights := List(ChevbasRootDatum("B2").coefficients, Sum);
  Append(heights, heights);
  word := List([[1, 2], [7, 3], [4, 1], [6, 5]], letter -> [letter[1], (-1)^heights[letter[1]] * letter[2]]);
  return ExtRepOfObj(Image(ChevbasWordValue(L, H, "B2", rec(word := word, torus := [2, 3])), Sum(Basis(L))))
         = [2, 5, 0, 3, 0, 2, 0, 6, 2, 0] * Z(7)^0;
end);

Case(["a word of version 0.2.0 for G2 in characteristic 2 is read with its basis"], function()
  local z, L, v, b;
  z := Z(4);
  L := ChevbasLieAlgebra("G2", GF(4));
  v := BasisVectors(Basis(L));
  b := [v{[11, 1, 10, 6, 2, 3]}, v{[5, 7, 4, 12, 8, 9]}, [v[13] + v[14], v[13]]];
  return ExtRepOfObj(Image(ChevbasWordValue(L, b, "G2", [[1, z], [8, 1], [3, 1], [10, z]]), Sum(v)))
         = [z^2, 0, 1, z^2, z, 1, z^2, z^2, 0, 0, z, 0, 0, 0] * z^0;
end);

return true;
