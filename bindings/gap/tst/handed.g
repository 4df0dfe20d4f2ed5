# The group's functions take a Chevalley basis in place of H, and a root by its coefficients.

local exponentialOf, solves, row;

# Whether f is exp(t ad X), in characteristic 0 or above 3.
exponentialOf := {f, X, t} -> ForAll(Basis(Source(f)), y ->
  Image(f, y) = y + t * (X * y) + t^2 / 2 * (X * (X * y)) + t^3 / 6 * (X * (X * (X * y))));

# Whether a call on L has found a basis.
solves := function(L, call)
  CHEVBAS_MEMORY(L).answers := [];
  call();
  return not IsEmpty(CHEVBAS_MEMORY(L).answers);
end;

for row in [["G2", GF(7)], ["C2ad", GF(25)], ["B2+A1", GF(5)], ["GL3", GF(5)], ["A2ad", Rationals], ["A1", CF(3)],
            [rec(rank := 2, simpleRoots := [[1, 1], [1, -1]], simpleCoroots := [[1, 1], [1, -1]]), GF(7)]] do
  Case(["words refer to a basis that is handed in, for", row[1], "over", row[2]], function()
    local datum, planted, L, t, b, g, word, f, found, moved, copy, stored;
    datum := row[1];
    planted := Disguised(ChevbasLieAlgebra(datum, row[2]), ChevbasRootDatum(datum).rank);
    L := planted.L;
    t := 2 * One(row[2]);
    # No call would return this basis.
    g := ChevbasWordValue(L, planted.H, datum, [[1, 1], [2, 3]]);
    b := List(ChevbasChevalleyBasis(L, planted.H, datum), part -> List(part, x -> Image(g, x)));
    word := [[2, t], [1, 1]];
    f := ChevbasWordValue(L, b, word);
    found := ChevbasAutomorphismWord(L, b, f);
    moved := List(b[3], h -> Image(f, h));
    g := ChevbasWordValue(L, b, ChevbasConjugatingWord(L, b, moved));
    # As in a later session, where only the table and the coefficients are left.
    copy := LieAlgebraByStructureConstants(row[2], TableOf(L));
    stored := List(b, part -> List(part, x -> LinearCombination(Basis(copy), ExtRepOfObj(x))));
    return exponentialOf(ChevbasRootElement(L, b, 1, t), b[1][1], t)
       and exponentialOf(ChevbasRootElement(copy, stored, datum, 1, t), stored[1][1], t)
       and ChevbasWordValue(L, b, datum, found) = f and ForAll(b[3], h -> Image(g, h) in SpanIn(L, moved))
       and Image(ChevbasWeylElement(L, b, 1), b[1][1]) = -b[2][1]
       and Image(ChevbasTorusElement(L, b, List(found.torus, x -> t)), b[1][1]) = t * b[1][1]
       and ChevbasDiagramElement(L, b, ()) = IdentityMapping(L)
       and not solves(L, {} -> ChevbasWordValue(L, b, word))
       and not solves(copy, {} -> ChevbasWordValue(copy, stored, datum, word));
  end);
od;

Case(["matrices by hand are a basis, and three matrices are H"], function()
  local L, unit, b, g;
  L := FullMatrixLieAlgebra(GF(5), 3);
  unit := {i, j} -> LieObject(MatrixUnit(GF(5), 3, i, j));
  b := [[unit(2, 1), unit(1, 3), -unit(2, 3)], [unit(1, 2), unit(3, 1), -unit(3, 2)],
        [unit(2, 2), unit(1, 1), unit(3, 3)]];
  g := ChevbasWordMatrix(L, b, "GL3", [[1, 1]]);
  return g / g[1][1] = g^0 - MatrixUnit(GF(5), 3, 2, 1)
     and exponentialOf(ChevbasRootElement(L, [unit(1, 1), unit(2, 2), unit(3, 3)], 1, 1), unit(1, 2), Z(5)^0);
end);

Case(["GAP's own ChevalleyBasis needs no datum"], {} -> ForAll([["C", 2], ["F", 4]], function(type)
  local L, b;
  L := SimpleLieAlgebra(type[1], type[2], GF(5));
  b := ChevalleyBasis(L);
  return exponentialOf(ChevbasRootElement(L, b, 2, 1), b[1][2], Z(5)^0);
end));

Case(["a basis of a datum that L does not know needs it, unless that is the one that is recognised"], function()
  local run, outcome;
  run := function(name)
    local S, planted;
    S := ChevbasLieAlgebra(name, GF(7));
    planted := Mixed(S);
    return ChevbasTry(ChevbasRootElement, planted.L, List(ChevalleyBasis(S), part -> List(part, planted.image)), 1, 1);
  end;
  outcome := run("C2");
  return run("B2").status = "CHEVBAS_OK" and outcome.status = "CHEVBAS_NOT_CHEVALLEY_BASIS"
     and PositionSublist(outcome.message, "B2sc") <> fail and EndsWith(outcome.message, "pass that after it");
end);

Case(["every function refuses a wrong basis, with and without the datum"], function()
  local L, b, wrong, calls;
  L := ChevbasLieAlgebra("A2", GF(5));
  b := ChevalleyBasis(L);
  wrong := [[b[2], b[1], b[3]], 2 * b, 0 * b, [b[1], b[2], []], [[], [], []], [b[1], b[2], b[1]{[1, 2]}],
            [b[1]{[1, 2]}, b[2], b[3]], [Reversed(b[1]), Reversed(b[2]), b[3]]];
  calls := [[ChevbasRootElement, 1, 1], [ChevbasTorusElement, [1, 1]], [ChevbasWeylElement, 1], [ChevbasWordValue, []],
            [ChevbasDiagramElement, ()], [ChevbasAutomorphismWord, IdentityMapping(L)], [ChevbasConjugatingWord, b[3]]];
  return Set(ListX(calls, wrong, [[], ["A2"]], {call, lists, datum} ->
               CallFuncList(StatusOf, Concatenation([call[1], L, lists], datum, call{[2 .. Length(call)]}))))
         = ["CHEVBAS_NOT_CHEVALLEY_BASIS"]
     and StatusOf(ChevbasRootElement, L, [[1], [2], [3]], 1, 1) = "CHEVBAS_INVALID_ARGUMENT";
end);

for row in ["G2", "F4", "A1+B2+T1",
            rec(rank := 2, simpleRoots := [[-3, 2], [2, -1]], simpleCoroots := [[0, 1], [1, 0]])] do
  Case(["coefficients name the roots of", row], function()
    local datum, L, H, count, i, c;
    datum := ChevbasRootDatum(row);
    L := ChevbasLieAlgebra(row, GF(5));
    H := LastVectors(L, datum.rank);
    count := Length(datum.coefficients);
    i := count - 1;
    c := datum.coefficients[i];
    return datum.coefficients * datum.simpleRoots = datum.positiveRoots
       and exponentialOf(ChevbasRootElement(L, H, row, c, 2), Basis(L)[i], 2 * Z(5)^0)
       and ChevbasWordValue(L, H, row, [[-c, 1], [1, 2]]) = ChevbasWordValue(L, H, row, [[count + i, 1], [1, 2]])
       and ChevbasWeylElement(L, H, row, [c, 1]) = ChevbasWeylElement(L, H, row, [i, 1]);
  end);
od;

Case(["a flat list names the roots of several Weyl elements, and what is no root is refused"], function()
  local L, H, w;
  L := ChevbasLieAlgebra("A2", GF(5));
  H := LastVectors(L, 2);
  w := roots -> ChevbasWeylElement(L, H, roots);
  return w([1, 1]) = w(1) * w(1) and w([[1, 1]]) = w(3) and w(3) <> w([1, 1])
     and EndsWith(ChevbasTry(ChevbasWeylElement, L, H, [0, -1]).message, "write [ [ 0, -1 ] ]")
     and ForAll([[1, -1], [0, 0], [2, 0], [1], [1, 0, 0], [], [1, , 0], [1, 0] * Z(5), "ab", [2^70, 0]],
                root -> StatusOf(ChevbasRootElement, L, H, root, 1) = "CHEVBAS_INVALID_ARGUMENT");
end);

return true;
