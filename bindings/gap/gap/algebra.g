# Presents an algebra to the kernel extension in the cheapest way, as a record with
#   table             a structure constants table, of the algebra itself or of a larger one
#   basis             the basis that the table belongs to
#   generators        rows that generate the algebra, inside the table or as matrices with `size` rows
#   length            the length of a row
#   dimension         the dimension, if GAP has stored one
#   cartan            rows that span H, if the user has given it
#   row, element      the functions from an element to its row, or to fail, and back
#   family            the family of the elements
# With generators, the library finds a basis and its table, which GAP does slowly.

# In the coordinates of a basis. This takes any algebra.
CHEVBAS.ByBasis := function(L)
  local basis;
  basis := Basis(L);
  return rec(
    basis := basis,
    table := StructureConstantsTable(basis),
    length := Length(basis),
    row := x -> Coefficients(basis, x),
    element := row -> LinearCombination(basis, row));
end;

# As a structure constants algebra or a subalgebra of one; fail if that is no Lie algebra over the same field.
CHEVBAS.ByTable := function(L)
  local F, family, full, algebra;
  F := LeftActingDomain(L);
  family := ElementsFamily(FamilyObj(L));
  full := family!.fullSCAlgebra;
  algebra := rec(
    basis := CanonicalBasis(full),
    table := StructureConstantsTable(CanonicalBasis(full)),
    length := Dimension(full),
    row := ExtRepOfObj,
    element := row -> ObjByExtRep(family, ImmutableVector(F, row)));
  if IsIdenticalObj(L, full) then
    return algebra;
  elif not (HasIsLieAlgebra(full) and IsLieAlgebra(full) and LeftActingDomain(full) = F) then
    return fail;
  fi;
  algebra.generators := List(GeneratorsOfAlgebra(L), ExtRepOfObj);
  return algebra;
end;

# As matrices under the commutator; fail if the elements are Lie objects of another kind.
CHEVBAS.ByMatrices := function(L)
  local F, zero, n, row;
  F := LeftActingDomain(L);
  zero := UnderlyingRingElement(Zero(L));
  if not IsMatrix(zero) or IsLieObject(zero) then
    return fail;
  fi;
  n := Length(zero);
  row := function(x)
    local matrix;
    matrix := UnderlyingRingElement(x);
    if Length(matrix) = n and ForAll(matrix, line -> Length(line) = n) then
      return Concatenation(List(matrix, PlainListCopy));
    fi;
    return fail;
  end;
  return rec(
    generators := List(GeneratorsOfAlgebra(L), row),
    size := n,
    length := n^2,
    row := row,
    element := row -> LieObject(ImmutableMatrix(F, List([0 .. n - 1], i -> row{[i * n + 1 .. i * n + n]}))));
end;

CHEVBAS.Present := function(L, field)
  local algebra;
  algebra := fail;
  if IsSCAlgebraObjCollection(L) then
    algebra := CHEVBAS.ByTable(L);
  elif IsLieObjectCollection(L) then
    algebra := CHEVBAS.ByMatrices(L);
  fi;
  # Generators may have entries outside the field, as unitary matrices have.
  if algebra = fail or (IsBound(algebra.generators) and not ForAll(algebra.generators, field.contains)) then
    algebra := CHEVBAS.ByBasis(L);
  fi;
  if HasDimension(L) then
    algebra.dimension := Dimension(L);
  fi;
  algebra.family := ElementsFamily(FamilyObj(L));
  return algebra;
end;

# The outcome is the rows of a list of elements. The library finds the rows that lie outside a subalgebra.
CHEVBAS.Rows := function(algebra, elements, what)
  local rows;
  if IsDenseList(elements) and ForAll(elements, x -> IsIdenticalObj(FamilyObj(x), algebra.family)) then
    rows := List(elements, algebra.row);
    if ForAll(rows, IsList) then
      return CHEVBAS.Success(rows);
    fi;
  fi;
  return CHEVBAS.Invalid(Concatenation(what, " must consist of elements of the algebra"));
end;

# The outcome is a request with `field` and `algebra`. H is a space, a list of elements or fail.
CHEVBAS.Request := function(L, H)
  if not IsFLMLOR(L) then
    return CHEVBAS.Invalid("<L> must be a Lie algebra");
  fi;
  return CHEVBAS.Then(CHEVBAS.Field(LeftActingDomain(L)), function(field)
    local request;
    request := rec(field := field, algebra := CHEVBAS.Present(L, field));
    if IsIdenticalObj(H, fail) then
      return CHEVBAS.Success(request);
    elif IsLeftModule(H) then
      H := GeneratorsOfLeftModule(H);
    fi;
    return CHEVBAS.Map(CHEVBAS.Rows(request.algebra, H, "<H>"), function(rows)
      request.algebra.cartan := rows;
      return request;
    end);
  end);
end;

# The algebra with the rows of a table that the library has made.
CHEVBAS.TableAlgebra := {F, rows} -> LieAlgebraByStructureConstants(F, Concatenation(rows, [-1, Zero(F)]));
