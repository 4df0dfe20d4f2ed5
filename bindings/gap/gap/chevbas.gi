# The public functions. Each reads its arguments, runs a task of src/tasks.c, and builds GAP's objects from the answer.

CHEVBAS.Usage := arguments -> CHEVBAS.Invalid(Concatenation("the arguments must be ", arguments));

# Runs a task on the arguments L[, H][, datum], and calls `finish` with its value and the presentation of L.
CHEVBAS.Solve := function(task, arguments, finish)
  local reading;
  arguments := ShallowCopy(arguments);
  reading := CHEVBAS.Success(fail);
  if Length(arguments) > 1 and CHEVBAS.IsDatum(Last(arguments)) then
    reading := CHEVBAS.ReadDatum(Remove(arguments));
  fi;
  if not Length(arguments) in [1, 2] then
    return CHEVBAS.Usage("<L>[, <H>][, <datum>]");
  fi;
  Add(arguments, fail);
  return CHEVBAS.Then(reading, given -> CHEVBAS.Then(CHEVBAS.Request(arguments[1], arguments[2]), function(request)
    if given <> fail then
      request.datum := given;
    fi;
    request.signs := CHEVBAS.Signs;
    return CHEVBAS.Map(CHEVBAS.Run(task, request), value -> finish(value, request.algebra));
  end));
end;

# The same for a task that takes L alone.
CHEVBAS.Examine := function(task, arguments, finish)
  if Length(arguments) <> 1 then
    return CHEVBAS.Usage("<L> alone");
  fi;
  return CHEVBAS.Solve(task, arguments, finish);
end;

CHEVBAS.Name := {datum, algebra} -> datum.name;

CHEVBAS.Install("ChevbasChevalleyBasis", rec(), arguments ->
  CHEVBAS.Solve(CHEVBAS_CHEVALLEY_BASIS, arguments, function(answer, algebra)
    local count, basis;
    count := Length(answer[1].roots);
    basis := List(answer[2]{CHEVBAS.Layout(answer[1]).basis}, algebra.element);
    return [basis{[1 .. count]}, basis{[count + 1 .. 2 * count]}, basis{[2 * count + 1 .. Length(basis)]}];
  end));

CHEVBAS.Install("ChevbasType", rec(), arguments -> CHEVBAS.Solve(CHEVBAS_ROOT_DATUM, arguments, CHEVBAS.Name));

CHEVBAS.Install("ChevbasRootDatum", rec(), function(arguments)
  if Length(arguments) = 1 and CHEVBAS.IsDatum(arguments[1]) then
    return CHEVBAS.Map(CHEVBAS.Then(CHEVBAS.ReadDatum(arguments[1]), CHEVBAS.Describe), CHEVBAS.PublicDatum);
  fi;
  return CHEVBAS.Solve(CHEVBAS_ROOT_DATUM, arguments, {datum, algebra} -> CHEVBAS.PublicDatum(datum));
end);

CHEVBAS.Install("ChevbasIsChevalleyBasis", rec(CHEVBAS_NOT_CHEVALLEY_BASIS := false), function(arguments)
  local basis;
  if Length(arguments) <> 3 or not CHEVBAS.IsDatum(arguments[3]) or not IsDenseList(arguments[2])
     or Length(arguments[2]) <> 3 or not ForAll(arguments[2], IsDenseList) then
    return CHEVBAS.Usage("<L>, [<positive>, <negative>, <cartan>], <datum>");
  fi;
  basis := arguments[2];
  return CHEVBAS.Then(CHEVBAS.ReadDatum(arguments[3]), given ->
    CHEVBAS.Then(CHEVBAS.Describe(given), datum ->
    CHEVBAS.Then(CHEVBAS.Request(arguments[1], fail), request ->
    CHEVBAS.Then(CHEVBAS.Rows(request.algebra, Concatenation(basis), "the basis"), function(rows)
      local lengths;
      lengths := [Length(datum.roots), Length(datum.roots), datum.rank];
      if List(basis, Length) <> lengths then
        return rec(status := "CHEVBAS_NOT_CHEVALLEY_BASIS", message := Concatenation(
          "the three lists of a Chevalley basis of ", datum.name, " have the lengths ", String(lengths)));
      fi;
      request.datum := given;
      request.signs := CHEVBAS.Signs;
      request.basis := Permuted(rows, PermList(CHEVBAS.Layout(datum).basis));
      return CHEVBAS.Run(CHEVBAS_VERIFY_BASIS, request);
    end))));
end);

# The mapping for an answer of the task CHEVBAS_ISOMORPHISM.
CHEVBAS.Mapping := function(source, range, request, answer)
  local images, basis, map;
  images := List(answer[1], request.second.element);
  # UseBasis spares GAP the search for a basis of an algebra that it knows by generators.
  if IsBound(answer[2]) then
    basis := List(answer[2], request.algebra.element);
    UseBasis(source, basis);
    basis := BasisNC(source, basis);
  else
    basis := request.algebra.basis;
  fi;
  UseBasis(range, images);
  map := AlgebraHomomorphismByImagesNC(source, range, basis, images);
  SetIsInjective(map, true);
  SetIsSurjective(map, true);
  return map;
end;

CHEVBAS.Install("ChevbasIsomorphism", rec(CHEVBAS_NOT_ISOMORPHIC := fail), function(arguments)
  if not Length(arguments) in [2, 4] then
    return CHEVBAS.Usage("<L1>, <L2>[, <H1>, <H2>]");
  fi;
  arguments := Concatenation(arguments, [fail, fail]);
  return CHEVBAS.Then(CHEVBAS.Request(arguments[1], arguments[3]), request ->
    CHEVBAS.Then(CHEVBAS.Request(arguments[2], arguments[4]), function(second)
      if LeftActingDomain(arguments[1]) <> LeftActingDomain(arguments[2]) then
        return CHEVBAS.Invalid("the algebras must be over the same field");
      fi;
      request.second := second.algebra;
      return CHEVBAS.Map(CHEVBAS.Run(CHEVBAS_ISOMORPHISM, request),
                         answer -> CHEVBAS.Mapping(arguments[1], arguments[2], request, answer));
    end));
end);

CHEVBAS.Install("ChevbasLieAlgebra", rec(), function(arguments)
  local F;
  if Length(arguments) <> 2 or not CHEVBAS.IsDatum(arguments[1]) then
    return CHEVBAS.Usage("<datum>, <F>");
  fi;
  F := arguments[2];
  return CHEVBAS.Then(CHEVBAS.ReadDatum(arguments[1]), given ->
    CHEVBAS.Then(CHEVBAS.Describe(given), datum ->
    CHEVBAS.Then(CHEVBAS.Field(F), field ->
    CHEVBAS.Map(CHEVBAS.Run(CHEVBAS_CHEVALLEY_TABLE, rec(field := field, datum := given, signs := CHEVBAS.Signs)),
                rows -> CHEVBAS.TableAlgebra(F, CHEVBAS.Reordered(rows, CHEVBAS.Layout(datum).basis))))));
end);

CHEVBAS.Install("ChevbasAbsoluteType", rec(), arguments ->
  CHEVBAS.Examine(CHEVBAS_ABSOLUTE_TYPE, arguments, CHEVBAS.Name));

CHEVBAS.Install("ChevbasSplitCartanSubalgebra", rec(), arguments ->
  CHEVBAS.Examine(CHEVBAS_SPLIT_CARTAN_SUBALGEBRA, arguments,
                  {rows, algebra} -> SubalgebraNC(arguments[1], List(rows, algebra.element), "basis")));

CHEVBAS.Install("ChevbasSplittingDegree", rec(), arguments ->
  CHEVBAS.Examine(CHEVBAS_SPLITTING_DEGREE, arguments, {degree, algebra} -> degree));

# An element of a finite field is an element of its extensions in GAP, so the table of Basis(L) serves as it is.
CHEVBAS.Install("ChevbasExtendScalars", rec(), function(arguments)
  local L, K;
  if Length(arguments) <> 2 then
    return CHEVBAS.Usage("<L>, <K>");
  fi;
  L := arguments[1];
  K := arguments[2];
  return CHEVBAS.Then(CHEVBAS.Field(K), larger -> CHEVBAS.Then(CHEVBAS.Request(L, fail), function(request)
    local F;
    F := LeftActingDomain(L);
    if Characteristic(K) <> Characteristic(F) or DegreeOverPrimeField(K) mod DegreeOverPrimeField(F) <> 0 then
      return CHEVBAS.Invalid("<K> must contain the field of <L>");
    elif IsBound(request.algebra.generators) then
      request.algebra.generators := List(Basis(L), request.algebra.row);
    else
      request.algebra.table := StructureConstantsTable(Basis(L));
    fi;
    return CHEVBAS.Map(CHEVBAS.Run(CHEVBAS_ALGEBRA_TABLE, request), rows -> CHEVBAS.TableAlgebra(K, rows));
  end));
end);
