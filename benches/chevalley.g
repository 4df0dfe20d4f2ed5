# Times a function of GAP's on a table and a Cartan subalgebra, or none, that come as the codes of libchevbas.
# The order 0 stands for Q, and -n for CF(n).
# `products` lists [b_i, b_j] for i < j. The output is the line "started", then "seconds ..." or "failed".

TimeFunction := function(timed, order, d, products, cartan)
  local F, decode, elements, p, table, next, i, j, row, L, start, outcome, elapsed, size;
  if order = 0 then
    F := Rationals;
    decode := IdFunc;
  elif order < 0 then
    # An entry lists the coefficients of the powers of E(n).
    F := CF(-order);
    decode := row -> List(row, coefficients -> ValuePol(coefficients, E(-order)));
  else
    # Both libraries take the Conway polynomial, so x is Z(order).
    F := GF(order);
    p := Characteristic(F);
    elements := List([0 .. order - 1], code -> Zero(F) + ValuePol(CoefficientsQadic(code, p) * One(F), Z(order)));
    decode := codes -> elements{codes + 1};
  fi;

  table := EmptySCTable(d, Zero(F), "antisymmetric");
  next := Iterator(products);
  for i in [1 .. d] do
    for j in [i + 1 .. d] do
      row := decode(NextIterator(next));
      SetEntrySCTable(table, i, j, Concatenation(List(PositionsProperty(row, c -> not IsZero(c)), k -> [row[k], k])));
    od;
  od;
  L := LieAlgebraByStructureConstants(F, table);
  if cartan <> [] then
    SetCartanSubalgebra(L, SubalgebraNC(L, List(cartan, h -> LinearCombination(Basis(L), decode(h))), "basis"));
  fi;

  BreakOnError := false;
  Print("started\n");
  start := NanosecondsSinceEpoch();
  outcome := CALL_WITH_CATCH(timed, [L]);
  elapsed := NanosecondsSinceEpoch() - start;
  size := function(part) if IsList(part) then return Length(part); fi; return Dimension(part); end;
  if outcome[1] and IsList(outcome[2]) and Sum(outcome[2], size) = d then
    Print("seconds ", Float(elapsed / 10^9), "\n");
  else
    Print("failed\n");
  fi;
end;
