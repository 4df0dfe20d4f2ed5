# The public functions. Each reads its arguments, runs a task of src/tasks.c, and builds GAP's objects from the answer.

CHEVBAS.Install("ChevbasChevalleyBasis", rec(), arguments ->
  CHEVBAS.Map(CHEVBAS.Then(CHEVBAS.Question(arguments), CHEVBAS.FindBasis),
              basis -> CHEVBAS.PublicBasis(arguments[1], basis)));

CHEVBAS.Install("ChevbasType", rec(), arguments ->
  CHEVBAS.Map(CHEVBAS.Then(CHEVBAS.Question(arguments), CHEVBAS.Solve), solution -> solution.datum.name));

CHEVBAS.Install("ChevbasRootDatum", rec(), function(arguments)
  if Length(arguments) = 1 and CHEVBAS.IsDatum(arguments[1]) then
    return CHEVBAS.Map(CHEVBAS.Then(CHEVBAS.ReadDatum(arguments[1]), CHEVBAS.Describe), CHEVBAS.PublicDatum);
  fi;
  return CHEVBAS.Map(CHEVBAS.Then(CHEVBAS.Question(arguments), CHEVBAS.Solve),
                     solution -> CHEVBAS.PublicDatum(solution.datum));
end);

CHEVBAS.Install("ChevbasIsChevalleyBasis", rec(CHEVBAS_NOT_CHEVALLEY_BASIS := false), function(arguments)
  if Length(arguments) <> 3 or not CHEVBAS.IsDatum(arguments[3]) or not CHEVBAS.IsThreeLists(arguments[2]) then
    return CHEVBAS.Usage("<L>, [<positive>, <negative>, <cartan>], <datum>");
  fi;
  return CHEVBAS.Then(CHEVBAS.ReadDatum(arguments[3]), given -> CHEVBAS.Verify(arguments[1], arguments[2], given));
end);

CHEVBAS.Install("ChevbasStoreRootSystem", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.Question(arguments), CHEVBAS.StoreRootSystem));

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
      return CHEVBAS.Map(
        CHEVBAS.Run("chevbas_isomorphism(algebra, cartan, second, secondCartan, options, &mapToSecond)", request),
        answer -> CHEVBAS.Mapping(arguments[1], arguments[2], request, answer));
    end));
end);

CHEVBAS.Install("ChevbasLieAlgebra", rec(), function(arguments)
  local F;
  if Length(arguments) <> 2 or not CHEVBAS.IsDatum(arguments[1]) then
    return CHEVBAS.Usage("<datum>, <F>");
  fi;
  F := arguments[2];
  if CHEVBAS.IsTwistedName(arguments[1]) then
    return CHEVBAS.TwistedAlgebra(arguments[1], F);
  fi;
  return CHEVBAS.Then(CHEVBAS.ReadDatum(arguments[1]), given ->
    CHEVBAS.Then(CHEVBAS.Describe(given), datum ->
    CHEVBAS.Then(CHEVBAS.Field(F), field ->
    CHEVBAS.Map(CHEVBAS.Run("chevbas_algebra_new_chevalley(field, signedDatum, options, &table)",
                            rec(field := field, datum := given, signs := CHEVBAS.Layout(datum).signs)), function(rows)
      local L, public;
      L := CHEVBAS.TableAlgebra(F, CHEVBAS.Reordered(rows, CHEVBAS.Layout(datum).basis));
      CHEVBAS.NoteDatum(L, datum);
      public := CHEVBAS.PublicDatum(datum);
      if CHEVBAS.Obstacle(public, F) = fail then
        CHEVBAS.SetAttributes(L, public, CHEVBAS.ThreeLists(datum, BasisVectors(CanonicalBasis(L))));
      fi;
      return L;
    end))));
end);

CHEVBAS.Install("ChevbasAbsoluteType", rec(),
  CHEVBAS.OnL("chevbas_absolute_type(algebra, options, &datum)", {datum, field} -> datum.name, {L, name} -> name));

CHEVBAS.Install("ChevbasSplitCartanSubalgebra", rec(), arguments ->
  CHEVBAS.Map(CHEVBAS.Then(CHEVBAS.QuestionOnL(arguments), CHEVBAS.Solve), function(solution)
    local rows;
    rows := CHEVBAS.ThreeLists(solution.datum, solution.rows)[3];
    return SubalgebraNC(arguments[1], CHEVBAS.Elements(arguments[1], rows), "basis");
  end));

CHEVBAS.Install("ChevbasSplittingDegree", rec(), CHEVBAS.Plain("chevbas_splitting_degree(algebra, options, &number)"));

CHEVBAS.Install("ChevbasExtendScalars", rec(), function(arguments)
  local L, K;
  if Length(arguments) <> 2 then
    return CHEVBAS.Usage("<L>, <K>");
  fi;
  L := arguments[1];
  K := arguments[2];
  return CHEVBAS.Then(CHEVBAS.Field(K), larger -> CHEVBAS.Then(CHEVBAS.Request(L, fail), function(request)
    local include, decode;
    include := CHEVBAS.Inclusion(LeftActingDomain(L), K);
    if include = fail then
      return CHEVBAS.Invalid(
        "<K> must contain the field of <L>; for a field made by AlgebraicExtension, make <K> from it in the same way");
    elif IsBound(request.algebra.model) then
      return CHEVBAS.attempts.ChevbasExtendScalars([request.algebra.model.algebra, K]);
    elif IsBound(request.algebra.generators) then
      request.algebra.generators := List(Basis(L), request.algebra.row);
    else
      request.algebra.table := StructureConstantsTable(Basis(L));
    fi;
    decode := request.field.decode;
    request.field := ShallowCopy(request.field);
    request.field.decode := code -> include(decode(code));
    return CHEVBAS.Map(CHEVBAS.Run("same_algebra(algebra, &table)", request), rows -> CHEVBAS.TableAlgebra(K, rows));
  end));
end);

CHEVBAS.Install("ChevbasRealForm", rec(), CHEVBAS.Plain("chevbas_real_form(algebra, options, &text)"));

# The field depends on the basis, so the library is asked about the table that ChevbasExtendScalars will extend.
CHEVBAS.Install("ChevbasSplittingField", rec(), arguments -> CHEVBAS.Then(CHEVBAS.QuestionOnL(arguments), question ->
  CHEVBAS.Then(CHEVBAS.attempts.ChevbasExtendScalars([question.L, LeftActingDomain(question.L)]), copy ->
  CHEVBAS.Then(CHEVBAS.Request(copy, fail), request ->
  CHEVBAS.Map(CHEVBAS.Run("chevbas_splitting_field(algebra, options, &field)", request), CHEVBAS.SameNumberField)))));

CHEVBAS.Install("ChevbasDescribe", rec(), CHEVBAS.Plain("chevbas_describe(algebra, options, &text)"));

CHEVBAS.Install("ChevbasRadical", rec(),
  CHEVBAS.Finder("chevbas_radical(algebra, options, &elements)", CHEVBAS.Ideal));

CHEVBAS.Install("ChevbasNilradical", rec(),
  CHEVBAS.Finder("chevbas_nilradical(algebra, options, &elements)", CHEVBAS.Ideal));

CHEVBAS.Install("ChevbasCentre", rec(),
  CHEVBAS.Finder("chevbas_centre(algebra, options, &elements)", CHEVBAS.Ideal));

CHEVBAS.Install("ChevbasDerivedAlgebra", rec(),
  CHEVBAS.Finder("chevbas_derived_algebra(algebra, options, &elements)", CHEVBAS.Ideal));

CHEVBAS.Install("ChevbasLeviSubalgebra", rec(CHEVBAS_NO_LEVI_SUBALGEBRA := fail),
  CHEVBAS.Finder("chevbas_levi_subalgebra(algebra, options, &elements)", CHEVBAS.Subalgebra));

CHEVBAS.Install("ChevbasQuotient", rec(), function(arguments)
  if Length(arguments) <> 2 then
    return CHEVBAS.Usage("<L>, <I>");
  fi;
  return CHEVBAS.Quotient(arguments[1], arguments[2]);
end);

CHEVBAS.Install("ChevbasDirectSummands", rec(),
  CHEVBAS.OnL("chevbas_direct_summands(algebra, options, &subspaces)",
              {summands, field} -> List(summands, rows -> CHEVBAS.Packed(rows, field)),
              {L, summands} -> List(summands, rows -> CHEVBAS.Ideal(L, CHEVBAS.Elements(L, rows)))));

CHEVBAS.Install("ChevbasCompositionFactors", rec(),
  CHEVBAS.OnL("chevbas_composition_series(algebra, options, &factors)", CHEVBAS.PackedFactors, CHEVBAS.PublicFactors));

CHEVBAS.Install("ChevbasTwistedBasis", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.QuestionOnL(arguments), CHEVBAS.TwistedBasis));

CHEVBAS.Install("ChevbasAutomorphismWord", rec(CHEVBAS_OUTSIDE_GROUP := fail), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 1, "<f>"), group ->
  CHEVBAS.Then(CHEVBAS.ReadMap(group, Last(arguments)), function(map)
    local outcome;
    group.request.map := map;
    outcome := CHEVBAS.Run("chevbas_automorphism_word(result, map, options, &word)", group.request);
    return CHEVBAS.Map(CHEVBAS.WithGapWitness(group, outcome), word -> CHEVBAS.PublicWord(group, word));
  end)));

CHEVBAS.Install("ChevbasConjugatingWord", rec(CHEVBAS_OUTSIDE_GROUP := fail), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 1, "<H2>"), group ->
  CHEVBAS.Then(CHEVBAS.Rows(group.request.algebra, CHEVBAS.Spanning(Last(arguments)), "<H2>"), function(rows)
    group.request.elements := rows;
    return CHEVBAS.Map(CHEVBAS.Run("chevbas_conjugating_word(result, elements, options, &word)", group.request),
                       word -> CHEVBAS.PublicWord(group, word).word);
  end)));

CHEVBAS.Install("ChevbasWordValue", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 1, "<word>"), group -> CHEVBAS.ValueOf(group, Last(arguments))));

CHEVBAS.Install("ChevbasWordMatrix", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 1, "<word>"), group ->
  CHEVBAS.Then(CHEVBAS.ReadWord(group, Last(arguments)), word -> CHEVBAS.WordMatrix(group, word))));

CHEVBAS.Install("ChevbasRootElement", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 2, "<i>, <t>"), group ->
  CHEVBAS.ValueOf(group, [arguments{Length(arguments) + [-1, 0]}])));

CHEVBAS.Install("ChevbasTorusElement", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 1, "<scalars>"), group ->
  CHEVBAS.ValueOf(group, rec(torus := Last(arguments)))));

CHEVBAS.Install("ChevbasDiagramElement", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 1, "<perm>"), group ->
  CHEVBAS.ValueOf(group, rec(diagram := Last(arguments)))));

CHEVBAS.Install("ChevbasWeylElement", rec(), arguments ->
  CHEVBAS.Then(CHEVBAS.Group(arguments, 1, "<roots>"), group ->
  CHEVBAS.Then(CHEVBAS.ReadWeylRoots(group, Last(arguments)), roots -> CHEVBAS.Value(group, rec(weyl := roots)))));
