# Translates the library's order and signs of a Chevalley basis into those of SimpleLieAlgebra, which are read from GAP.
#
# src/datum.c describes a root datum, in the library's order, by its `name`, `rank` and `components`; the `roots`,
# `coroots` and `coefficients` of the positive roots; the `nodes` in Bourbaki's order; and the extraspecial `pairs`, as
# one flat list. Unless it was recognised, it has the datum as it was `given`; see given.g.

# Whether the user gave the datum by matrices, whose coordinates and order of nodes must be kept.
CHEVBAS.IsVerbatim := datum -> IsBound(datum.given) and not IsBound(datum.given.name);

# The `datum` of a request from which the library makes the described one again.
CHEVBAS.AsGiven := function(datum)
  local simple;
  if IsBound(datum.given) then
    return datum.given;
  fi;
  simple := [1 .. Length(datum.nodes)];
  return rec(rank := datum.rank, simpleRoots := datum.roots{simple}, simpleCoroots := datum.coroots{simple});
end;

CHEVBAS.simpleTypes := rec();

# For GAP's simple algebra of a type: the `coefficients` of its positive roots, and in signs[i][j] the sign of the
# structure constant of the simple root i and the positive root j. Over Q none of these constants vanishes.
CHEVBAS.SimpleType := function(letter, rank)
  local name, table, coefficients, signs, i, j, product;
  name := Concatenation(letter, String(rank));
  if not IsBound(CHEVBAS.simpleTypes.(name)) then
    table := StructureConstantsTable(Basis(SimpleLieAlgebra(letter, rank, Rationals)));
    coefficients := IdentityMat(rank);
    signs := List([1 .. rank], i -> []);
    for j in [1 .. (Length(table[1]) - rank) / 2] do
      for i in [1 .. rank] do
        product := table[i][j];
        if not IsEmpty(product[1]) then
          coefficients[product[1][1]] := coefficients[i] + coefficients[j];
          signs[i][j] := SignInt(product[2][1]);
        fi;
      od;
    od;
    CHEVBAS.simpleTypes.(name) := MakeImmutable(rec(coefficients := coefficients, signs := signs));
  fi;
  return CHEVBAS.simpleTypes.(name);
end;

# The library's positions of the `simple` roots, the `positive` roots, the coordinates (`cartan`) and the whole `basis`,
# listed in GAP's order; the `coefficients` of the positive roots, in GAP's order of the roots and the nodes; and the
# `signs` on the extraspecial pairs that give GAP's structure constants.
CHEVBAS.Layout := function(datum)
  local count, layout, positions, sorted, places, component, type, nodes, slots, k, vector, root, first;
  count := Length(datum.roots);
  layout := rec(simple := [], positive := [], cartan := [1 .. datum.rank], signs := []);
  sorted := ShallowCopy(datum.coefficients);
  positions := [1 .. count];
  SortParallel(sorted, positions);
  places := [];
  for component in datum.components do
    type := CHEVBAS.SimpleType(component[1], component[2]);
    nodes := datum.nodes{Length(layout.simple) + [1 .. component[2]]};
    if component[1] = "F" then
      nodes := nodes{[4, 1, 3, 2]};
    fi;
    Append(layout.simple, nodes);
    for k in [1 .. Length(type.coefficients)] do
      vector := ListWithIdenticalEntries(Length(datum.nodes), 0);
      vector{nodes} := type.coefficients[k];
      root := positions[PositionSorted(sorted, vector)];
      Add(layout.positive, root);
      places[root] := rec(type := type, position := k);
    od;
    # In a named datum, a component with as many coordinates as nodes has one for each node, and they are reordered with
    # the nodes. In a central product that the library has built this permutes coordinates that are arbitrary anyway.
    slots := Filtered([1 .. datum.rank], i -> ForAny(nodes, node -> datum.coroots[node][i] <> 0));
    if Length(slots) = Length(nodes) and not CHEVBAS.IsVerbatim(datum) then
      layout.cartan{slots} := layout.cartan{slots{List(nodes, node -> Position(Set(nodes), node))}};
    fi;
  od;
  # The library's first roots are the simple ones as given. They fill the places of simple roots in that order.
  if CHEVBAS.IsVerbatim(datum) then
    layout.simple := [1 .. Length(datum.nodes)];
    layout.positive{PositionsProperty(layout.positive, root -> root in layout.simple)} := layout.simple;
  fi;
  layout.coefficients := List(layout.positive, root -> datum.coefficients[root]{layout.simple});
  # Under CHEVBAS_SIGNS_GAP the bracket has the constant -N.
  for k in [1 .. Length(datum.pairs) / 2] do
    first := places[datum.pairs[2 * k - 1]];
    Add(layout.signs, -first.type.signs[first.position][places[datum.pairs[2 * k]].position]);
  od;
  layout.basis := Concatenation(layout.positive, List(layout.positive, i -> i + count),
                                List(layout.cartan, i -> i + 2 * count));
  return layout;
end;

# The rows of a basis that the library has found, in GAP's order and with GAP's signs. The library's constant N is
# positive on each extraspecial pair, and the pair k has the root l + k as its sum, for l simple roots. Negating the
# vectors of a root and of its negative keeps the basis a Chevalley basis, and so each pair is mended in turn.
CHEVBAS.InGapConventions := function(datum, rows)
  local layout, factors, k;
  layout := CHEVBAS.Layout(datum);
  factors := List(datum.nodes, node -> 1);
  for k in [1 .. Length(layout.signs)] do
    Add(factors, layout.signs[k] * factors[datum.pairs[2 * k - 1]] * factors[datum.pairs[2 * k]]);
  od;
  factors := Concatenation(factors, factors, List(layout.cartan, i -> 1));
  return List(layout.basis, function(i)
    if factors[i] = 1 then
      return rows[i];
    fi;
    return -rows[i];
  end);
end;

# [positive, negative, Cartan], from the list of them all.
CHEVBAS.ThreeLists := function(datum, basis)
  local count;
  count := Length(datum.roots);
  return [basis{[1 .. count]}, basis{[count + 1 .. 2 * count]}, basis{[2 * count + 1 .. Length(basis)]}];
end;

# The record of ChevbasRootDatum. It shares no mutable object with the description.
CHEVBAS.PublicDatum := function(datum)
  local layout, pick;
  layout := CHEVBAS.Layout(datum);
  pick := {rows, positions} -> List(positions, i -> rows[i]{layout.cartan});
  return rec(
    name := datum.name,
    rank := datum.rank,
    components := List(datum.components, ShallowCopy),
    cartanMatrix := List(layout.simple, i -> List(layout.simple, j -> datum.roots[i] * datum.coroots[j])),
    simpleRoots := pick(datum.roots, layout.simple),
    simpleCoroots := pick(datum.coroots, layout.simple),
    coefficients := layout.coefficients,
    positiveRoots := pick(datum.roots, layout.positive),
    positiveCoroots := pick(datum.coroots, layout.positive));
end;

# The rows of a table, for its basis vectors in another order.
CHEVBAS.Reordered := function(rows, order)
  local moved;
  moved := PermList(order)^-1;
  return List(order, i -> List(rows[i]{order}, function(product)
    if IsEmpty(product[1]) then
      return product;
    fi;
    product := [OnTuples(product[1], moved), ShallowCopy(product[2])];
    SortParallel(product[1], product[2]);
    return product;
  end));
end;
