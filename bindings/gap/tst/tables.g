# A structure constants table is read as GAP multiplies with it, whatever stands in the part that GAP does not use.

local products, row, dense;

# The table of GAP's own products of the basis vectors.
products := L -> List(Basis(L), x -> List(Basis(L), y -> ExtRepOfObj(x * y)));

for row in [[Rationals, -1], [GF(5), -1], [GF(2), -1], [GF(2), 1], [GF(4), 1], [CF(3), -1], [GF(2^127 - 1), -1]] do
  for dense in [false, true] do
    Case(["the flag", row[2], "over", row[1], "hides the lower half, dense:", dense], function()
      local F, S, d, table, i, j, L;
      F := row[1];
      S := ChevbasLieAlgebra("A2", F);
      if dense then
        S := Rebased(S, RandomUnimodularMat(8) * One(F)).L;
      fi;
      d := Dimension(S);
      table := List(TableOf(S), ShallowCopy);
      table[d + 1] := row[2];
      for i in [1 .. d] do
        for j in [1 .. i - 1] do
          table[i][j] := Random([[[], []], [[j], [One(F)]]]);
        od;
        if row[2] = -1 then
          table[i][i] := [[1], [One(F)]];
        fi;
      od;
      L := AlgebraByStructureConstants(F, table);
      return products(L) = products(S) and products(ChevbasExtendScalars(L, F)) = products(S)
         and ChevbasType(L) = "A2sc";
    end);
  od;
od;

Case(["a product in the lower half alone is zero"], {} -> ForAll([1, -1], function(flag)
  local centre;
  centre := function(i, j)
    local table;
    table := EmptySCTable(3, 0 * Z(2));
    table[i][j] := [[3], [Z(2)]];
    table[4] := flag;
    return Dimension(ChevbasCentre(AlgebraByStructureConstants(GF(2), table)));
  end;
  return centre(1, 2) = 1 and centre(2, 1) = 3;
end));

return true;
