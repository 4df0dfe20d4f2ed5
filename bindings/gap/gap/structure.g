# Builds GAP's subalgebras, ideals, quotients and composition factors from the library's rows.

# The subalgebra with a basis that the library has found. GAP has no bases in a finitely presented algebra, and there it
# keeps only the vectors and their number.
CHEVBAS.Subalgebra := function(L, vectors)
  local S;
  S := SubalgebraNC(L, vectors, "basis");
  SetIsLieAlgebra(S, true);
  if not IsEmpty(vectors) and not IsSubalgebraFpAlgebra(L) then
    SetBasis(S, BasisNC(S, vectors));
  fi;
  return S;
end;

# The same for an ideal.
CHEVBAS.Ideal := function(L, vectors)
  local I;
  I := CHEVBAS.Subalgebra(L, vectors);
  SetLeftActingRingOfIdeal(I, L);
  SetRightActingRingOfIdeal(I, L);
  SetGeneratorsOfTwoSidedIdeal(I, vectors);
  SetIsTwoSidedIdealInParent(I, true);
  return I;
end;

# The attempt of a public function of L alone, whose task finds the basis that `build` takes.
CHEVBAS.Finder := {task, build} -> CHEVBAS.OnL(task, CHEVBAS.Packed, {L, rows} -> build(L, CHEVBAS.Elements(L, rows)));

# An output of the kind factors in the form to remember.
CHEVBAS.PackedFactors := function(factors, field)
  local factor;
  for factor in factors do
    factor.rows := CHEVBAS.Packed(factor.rows, field);
    if IsBound(factor.images) then
      factor.images := CHEVBAS.PackedSolution(factor.images, field);
    fi;
  od;
  return factors;
end;

# The value of ChevbasCompositionFactors, in new records.
CHEVBAS.PublicFactors := function(L, factors)
  local vectors, term;
  vectors := [];
  term := CHEVBAS.Subalgebra(L, []);
  return List(factors, function(factor)
    local public;
    public := ShallowCopy(factor);
    Unbind(public.rows);
    public.dimension := Length(factor.rows);
    if factor.centroidDegree = 1 then
      public.centroid := LeftActingDomain(L);
    elif IsBound(factor.centroid) then
      public.centroid := CHEVBAS.IsomorphicField(factor.centroid);
    fi;
    public.lower := term;
    vectors := MakeImmutable(Concatenation(vectors, CHEVBAS.Elements(L, factor.rows)));
    term := CHEVBAS.Subalgebra(L, vectors);
    public.upper := term;
    if IsBound(factor.images) then
      public.images := CHEVBAS.PublicBasis(L, CHEVBAS.BasisOf(factor.images));
    fi;
    return public;
  end);
end;

# The outcome is rec(rows, spans) for a subspace of L or a list. If the rows do not span it, they generate it as an
# algebra, and the library closes them under the bracket.
CHEVBAS.ReadIdeal := function(L, algebra, I)
  local elements, spans, model, acting;
  elements := I;
  spans := true;
  if IsLeftModule(I) then
    if LeftActingDomain(I) <> LeftActingDomain(L) or not IsIdenticalObj(FamilyObj(I), FamilyObj(L)) then
      return CHEVBAS.Invalid("<I> must be a subspace of <L>, over the same field");
    elif HasGeneratorsOfLeftModule(I) then
      elements := GeneratorsOfLeftModule(I);
    elif IsFLMLOR(I) and HasGeneratorsOfAlgebra(I) then
      elements := GeneratorsOfAlgebra(I);
      spans := false;
    elif IsBound(algebra.model) and HasGeneratorsOfTwoSidedIdeal(I) then
      # GAP can close an ideal only in the model.
      model := algebra.model;
      acting := Algebra(LeftActingDomain(L), List(GeneratorsOfAlgebra(LeftActingRingOfIdeal(I)), model.to));
      elements := List(Basis(IdealNC(acting, List(GeneratorsOfTwoSidedIdeal(I), model.to))), model.from);
    else
      elements := GeneratorsOfLeftModule(I);
    fi;
  fi;
  return CHEVBAS.Map(CHEVBAS.Rows(algebra, elements, "<I>"), rows -> rec(rows := rows, spans := spans));
end;

# GAP cannot multiply in a structure constants algebra of dimension 0, so that quotient is a subalgebra of a line.
CHEVBAS.QuotientAlgebra := function(F, table)
  if IsEmpty(table) then
    return CHEVBAS.Subalgebra(LieAlgebraByStructureConstants(F, EmptySCTable(1, Zero(F), "antisymmetric")), []);
  fi;
  return CHEVBAS.TableAlgebra(F, table);
end;

# The homomorphism from L onto Q, for a `projection` of the kind mapToTable.
CHEVBAS.Projection := function(L, algebra, Q, projection)
  local model, inner, images, map;
  if IsBound(algebra.model) then
    model := algebra.model;
    inner := CHEVBAS.Projection(model.algebra, model.presentation, Q, projection);
    map := MappingByFunction(L, Q, x -> ImagesRepresentative(inner, model.to(x)), false,
                             y -> model.from(PreImagesRepresentative(inner, y)));
  elif Dimension(Q) = 0 then
    map := ZeroMapping(L, Q);
  else
    images := List(projection[1], row -> ObjByExtRep(ElementsFamily(FamilyObj(Q)), row));
    map := AlgebraHomomorphismByImagesNC(L, Q, CHEVBAS.SourceBasis(L, algebra, projection), images);
  fi;
  SetIsAlgebraHomomorphism(map, true);
  SetIsSurjective(map, true);
  SetImagesSource(map, Q);
  SetIsInjective(map, Length(projection[1]) = Dimension(Q));
  return map;
end;

# The outcome is the natural homomorphism. It is never remembered.
CHEVBAS.Quotient := {L, I} ->
  CHEVBAS.Then(CHEVBAS.Request(L, fail), request ->
  CHEVBAS.Then(CHEVBAS.ReadIdeal(L, request.algebra, I), function(ideal)
    request.ideal := ideal;
    return CHEVBAS.Map(
      CHEVBAS.Run("chevbas_algebra_quotient(algebra, ideal, options, &mapToTable, &table)", request), answer ->
      CHEVBAS.Projection(L, request.algebra, CHEVBAS.QuotientAlgebra(LeftActingDomain(L), answer[2]), answer[1]));
  end));
