# Presents an algebra to the kernel extension in the cheapest way, as a record with
#   table             a structure constants table, of the algebra itself or of a larger one
#   basis             the basis that the table belongs to
#   generators        rows that generate the algebra, inside the table or as matrices with `size` rows
#   length            the length of a row
#   dimension         the dimension, if GAP has stored one
#   cartan            rows that span H, if the user has given it
#   row, element      the functions from an element to its row, or to fail, and back
#   family            the family of the elements
#   model             for a finitely presented algebra: the `algebra` with a table that stands for it, its
#                     `presentation`, and the functions `to` and `from` it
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

# Whether a full structure constants algebra is a Lie algebra. If GAP does not know, the library is quicker to find out:
# it checks the table before it forms a subalgebra, even the zero one.
CHEVBAS.IsLie := function(full, field)
  local zero;
  if HasIsLieAlgebra(full) then
    return IsLieAlgebra(full);
  fi;
  zero := rec(table := StructureConstantsTable(CanonicalBasis(full)), length := Dimension(full), generators := []);
  return IsBound(CHEVBAS.Run("same_algebra(algebra, &table)", rec(field := field, algebra := zero)).value);
end;

# As a structure constants algebra or a subalgebra of one; fail if that is no Lie algebra over the same field.
CHEVBAS.ByTable := function(L, field)
  local F, family, full, algebra;
  F := LeftActingDomain(L);
  family := ElementsFamily(FamilyObj(L));
  full := family!.fullSCAlgebra;
  algebra := rec(
    basis := CanonicalBasis(full),
    table := StructureConstantsTable(CanonicalBasis(full)),
    length := Dimension(full),
    row := ExtRepOfObj,
    # ObjByExtRep would test once more that each coefficient lies in the field.
    element := row -> Objectify(family!.defaultTypeDenseCoeffVectorRep, [field.pack(row)]));
  if IsIdenticalObj(L, full) then
    return algebra;
  elif LeftActingDomain(full) <> F or not CHEVBAS.IsLie(full, field) then
    return fail;
  fi;
  algebra.generators := List(GeneratorsOfAlgebra(L), ExtRepOfObj);
  return algebra;
end;

# As n by n matrices over the field.
CHEVBAS.AsMatrices := function(n, field)
  return rec(
    size := n,
    length := n^2,
    row := function(x)
      local matrix;
      matrix := UnderlyingRingElement(x);
      if Length(matrix) = n and ForAll(matrix, line -> Length(line) = n) then
        return Concatenation(List(matrix, CHEVBAS.Unpacked));
      fi;
      return fail;
    end,
    element := function(row)
      local matrix;
      matrix := List([0 .. n - 1], i -> field.pack(row{[i * n + 1 .. i * n + n]}));
      if IsDataObjectRep(matrix[1]) then
        matrix := ImmutableMatrix(field.characteristic^(Length(field.modulus) - 1), matrix);
      fi;
      return LieObject(MakeImmutable(matrix));
    end);
end;

# As n by n matrices over a larger field K, as unitary matrices are. Each entry becomes the block by which it acts on a
# basis of K over F.
CHEVBAS.AsBlockMatrices := function(n, F, K, field)
  local basis, k, large, small, dual;
  basis := Basis(AsField(F, K));
  k := Length(basis);
  large := CHEVBAS.AsMatrices(n * k, field);
  small := CHEVBAS.AsMatrices(n, rec(pack := Immutable));
  # The first row of the block of x has the coefficients of basis[1] * x.
  dual := BasisVectors(basis) / basis[1];
  return rec(
    size := large.size,
    length := large.length,
    row := function(x)
      if small.row(x) = fail or not IsSubset(K, Set(small.row(x))) then
        return fail;
      fi;
      return large.row(LieObject(BlownUpMat(basis, UnderlyingRingElement(x))));
    end,
    element := row -> small.element(
      ListX([0 .. n - 1], [0 .. n - 1], {i, j} -> row{(i * n * k + j) * k + [1 .. k]} * dual)));
end;

# As matrices under the commutator; fail if the elements are Lie objects of another kind.
CHEVBAS.ByMatrices := function(L, field)
  local F, zero, algebra, rows, K;
  F := LeftActingDomain(L);
  zero := UnderlyingRingElement(Zero(L));
  if not IsMatrix(zero) or IsLieObject(zero) then
    return fail;
  fi;
  algebra := CHEVBAS.AsMatrices(Length(zero), field);
  rows := List(GeneratorsOfAlgebra(L), algebra.row);
  if not fail in rows and not ForAll(rows, field.contains) then
    if IsFFECollColl(rows) and IsFFECollection(F) then
      K := GF(Characteristic(F), Lcm(DegreeOverPrimeField(F), Lcm(List(rows, CHEVBAS.Degree))));
    elif IsCyclotomicCollColl(rows) and IsCyclotomicCollection(F) then
      K := Field(Union(Set(GeneratorsOfField(F)), Union(List(rows, Set))));
    else
      return fail;
    fi;
    algebra := CHEVBAS.AsBlockMatrices(Length(zero), F, K, field);
    rows := List(GeneratorsOfAlgebra(L), algebra.row);
  fi;
  algebra.generators := rows;
  return algebra;
end;

# Whether L has the field of an AlgebraicExtension but matrices over its base. GAP makes such an algebra, though it does
# not hold the scalar multiples of its own elements.
CHEVBAS.LacksMultiples := function(L)
  local zero;
  if not IsAlgebraicExtension(LeftActingDomain(L)) or not IsLieObjectCollection(L) then
    return false;
  fi;
  zero := UnderlyingRingElement(Zero(L));
  return IsCyclotomicCollColl(zero) or IsFFECollColl(zero);
end;

# GAP's Basis fails on a finitely presented Lie algebra, but its enumeration gives an isomorphic algebra with a table.
CHEVBAS.ByPresentation := function(L, field)
  local whole, map, model;
  whole := ElementsFamily(FamilyObj(L))!.wholeAlgebra;
  map := NiceAlgebraMonomorphism(whole);
  if map = fail then
    return rec(status := "CHEVBAS_GAVE_UP", message := "GAP found no finite basis of the finitely presented algebra");
  fi;
  model := rec(algebra := Range(map), to := x -> ImagesRepresentative(map, x),
               from := x -> PreImagesRepresentative(map, x));
  if not IsIdenticalObj(L, whole) then
    model.algebra := SubalgebraNC(Range(map), List(GeneratorsOfAlgebra(L), model.to));
  fi;
  return CHEVBAS.Map(CHEVBAS.Present(model.algebra, field), function(image)
    local algebra;
    algebra := ShallowCopy(image);
    model.presentation := image;
    algebra.model := model;
    algebra.family := ElementsFamily(FamilyObj(L));
    algebra.row := x -> image.row(model.to(x));
    algebra.element := row -> model.from(image.element(row));
    return algebra;
  end);
end;

# The outcome is the record that heads this file, without `dimension` and `cartan`.
CHEVBAS.Present := function(L, field)
  local algebra;
  algebra := fail;
  if HasIsFiniteDimensional(L) and not IsFiniteDimensional(L) then
    return CHEVBAS.Unsupported("the algebra must have a finite dimension");
  elif CHEVBAS.LacksMultiples(L) then
    return CHEVBAS.Invalid("the matrices must have their entries in the algebraic extension; multiply them by its One");
  elif IsSubalgebraFpAlgebra(L) and HasIsLieAlgebra(L) and IsLieAlgebra(L) then
    return CHEVBAS.ByPresentation(L, field);
  elif IsSCAlgebraObjCollection(L) then
    algebra := CHEVBAS.ByTable(L, field);
  elif IsLieObjectCollection(L) then
    algebra := CHEVBAS.ByMatrices(L, field);
  fi;
  if algebra = fail or (IsBound(algebra.generators) and not ForAll(algebra.generators, field.contains)) then
    algebra := CHEVBAS.ByBasis(L);
  elif IsBound(algebra.generators) then
    algebra.generators := List(algebra.generators, field.pack);
  fi;
  algebra.family := ElementsFamily(FamilyObj(L));
  return CHEVBAS.Success(algebra);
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

# The basis of L whose images a task has returned, in the `answer` [images] or [images, the rows of the basis].
CHEVBAS.SourceBasis := function(L, algebra, answer)
  local vectors;
  if not IsBound(answer[2]) then
    return algebra.basis;
  fi;
  # UseBasis spares GAP the search for a basis of an algebra that it knows by generators.
  vectors := List(answer[2], algebra.element);
  UseBasis(L, vectors);
  return BasisNC(L, vectors);
end;

# The algebra with the rows of a table that the library has made.
CHEVBAS.TableAlgebra := {F, rows} -> LieAlgebraByStructureConstants(F, Concatenation(rows, [-1, Zero(F)]));
