# Words in the Chevalley group. Reads them in the numbering of ChevbasChevalleyBasis, and runs the tasks that take them.
#
# A `group` is a record with
#   L, rows       the algebra, and the rows of its Chevalley basis
#   request       a new request that hands that basis to the library
#   coefficients  for each root, in GAP's order, its coefficients on the simple roots
#   basis         for each vector of GAP's Chevalley basis, its position in the library's
#   roots         the same for the root vectors alone
#   places        for each of the library's nodes, the position of its root in GAP's basis

# The outcome is the group for the arguments L[, H][, datum], which `count` others follow. `usage` names those. H may be
# a Chevalley basis.
CHEVBAS.Group := function(arguments, count, usage)
  local first;
  first := arguments{[1 .. Length(arguments) - count]};
  if not (Length(first) in [1, 2] or (Length(first) = 3 and CHEVBAS.IsDatum(first[3]))) then
    return CHEVBAS.Usage(Concatenation("<L>[, <H>][, <datum>], ", usage));
  fi;
  return CHEVBAS.Then(CHEVBAS.Question(first), question ->
    CHEVBAS.Then(CHEVBAS.FindOrReadBasis(question), found ->
    CHEVBAS.Map(CHEVBAS.BasisRequest(question.L, found), function(request)
      local layout, positive;
      layout := CHEVBAS.Layout(found.datum);
      positive := layout.coefficients;
      return rec(L := question.L, rows := found.rows, request := request, basis := layout.basis,
                 coefficients := Concatenation(positive, -positive), roots := layout.basis{[1 .. 2 * Length(positive)]},
                 places := List([1 .. Length(layout.simple)], node -> Position(layout.basis, node)));
    end)));
end;

# An integer stands for its image in the field. The kernel extension refuses what does not lie in the field.
CHEVBAS.Scalars := function(group, scalars)
  local one;
  one := One(LeftActingDomain(group.L));
  return List(PlainListCopy(scalars), function(t)
    if IsInt(t) or (IsRat(t) and Characteristic(one) = 0) then
      return t * one;
    fi;
    return t;
  end);
end;

# GAP's position of a root that is named by that position or by its coefficients, or fail.
CHEVBAS.RootPosition := function(group, root)
  if IsPosInt(root) and root <= Length(group.roots) then
    return root;
  elif IsDenseList(root) and ForAll(root, IsInt) then
    return Position(group.coefficients, root);
  fi;
  return fail;
end;

# The outcome is the library's positions of a dense list of roots.
CHEVBAS.ReadRoots := function(group, roots)
  local positions;
  positions := List(roots, root -> CHEVBAS.RootPosition(group, root));
  if fail in positions then
    return CHEVBAS.Invalid(Concatenation(
      String(roots[Position(positions, fail)]), " is no root; a root is a position from 1 to ",
      String(Length(group.roots)), ", or the list of its ", String(Length(group.places)),
      " coefficients on the simple roots"));
  fi;
  return CHEVBAS.Success(group.roots{positions});
end;

# The same for the last argument of ChevbasWeylElement. A list is a list of roots, even where it could be one root.
CHEVBAS.ReadWeylRoots := function(group, roots)
  local outcome;
  if not IsDenseList(roots) then
    return CHEVBAS.ReadRoots(group, [roots]);
  fi;
  outcome := CHEVBAS.ReadRoots(group, roots);
  if not IsBound(outcome.value) and CHEVBAS.RootPosition(group, roots) <> fail then
    return CHEVBAS.Invalid(Concatenation(
      "<roots> is a list of roots; for the one root with these coefficients, write ", String([roots])));
  fi;
  return outcome;
end;

# The outcome is the `word` of a request, for a list of pairs or a record with some of `word`, `torus` and `diagram`.
CHEVBAS.ReadWord := function(group, given)
  local simple, word;
  if not IsRecord(given) then
    given := rec(word := given);
  elif not IsSubset(["diagram", "torus", "word"], RecNames(given)) then
    return CHEVBAS.Invalid("the record of a word may have only the components word, torus and diagram");
  elif not IsBound(given.word) then
    given := ShallowCopy(given);
    given.word := [];
  fi;
  if not IsDenseList(given.word) or not ForAll(given.word, pair -> IsDenseList(pair) and Length(pair) = 2) then
    return CHEVBAS.Invalid("a word must be a list of pairs [<i>, <t>]");
  fi;
  simple := Set(group.places);
  word := rec(scalars := CHEVBAS.Scalars(group, List(given.word, pair -> pair[2])));
  if IsBound(given.torus) then
    if not IsDenseList(given.torus) or Length(given.torus) <> Length(simple) then
      return CHEVBAS.Invalid(Concatenation(
        "a torus element must be a list with a scalar for each simple root, so of length ", String(Length(simple))));
    fi;
    word.torus := CHEVBAS.Scalars(group, given.torus){List(group.places, place -> Position(simple, place))};
    if Zero(LeftActingDomain(group.L)) in word.torus then
      return CHEVBAS.Invalid("the scalars of a torus element must not be zero");
    fi;
  fi;
  if IsBound(given.diagram) then
    if not IsPerm(given.diagram) or not IsSubset(simple, MovedPoints(given.diagram)) then
      return CHEVBAS.Invalid(Concatenation(
        "a diagram symmetry must be a permutation of the positions of the simple roots, ", String(simple)));
    fi;
    word.diagram := List(group.places, place -> group.roots[place ^ given.diagram]);
  fi;
  return CHEVBAS.Map(CHEVBAS.ReadRoots(group, List(given.word, pair -> pair[1])), function(roots)
    word.roots := roots;
    return word;
  end);
end;

# The record of ChevbasAutomorphismWord, for a word that a task has returned.
CHEVBAS.PublicWord := function(group, word)
  local back;
  back := PermList(group.roots)^-1;
  return rec(
    word := List([1 .. Length(word.roots)], k -> [word.roots[k] ^ back, word.scalars[k]]),
    torus := word.torus{group.roots{Set(group.places)}},
    diagram := MappingPermListList(group.places, group.places{word.diagram}));
end;

# The outcome is the automorphism for the `word` of a request.
CHEVBAS.Value := function(group, word)
  local algebra;
  algebra := group.request.algebra;
  group.request.word := word;
  return CHEVBAS.Map(CHEVBAS.Run("chevbas_word_value(word, options, &endomorphism)", group.request),
                     answer -> CHEVBAS.Mapping(group.L, group.L, rec(algebra := algebra, second := algebra), answer));
end;

# The same for a word as the user gives it.
CHEVBAS.ValueOf := {group, given} -> CHEVBAS.Then(CHEVBAS.ReadWord(group, given), word -> CHEVBAS.Value(group, word));

# The outcome is the matrix that conjugates as the `word` of a request acts.
CHEVBAS.WordMatrix := function(group, word)
  local algebra;
  algebra := group.request.algebra;
  if not IsLieObjectCollection(group.L) then
    return CHEVBAS.Invalid("<L> must be a Lie algebra of matrices");
  elif not IsBound(algebra.size) then
    return CHEVBAS.Unsupported("the library knows this algebra by its table alone, and not by matrices over its field");
  fi;
  group.request.word := word;
  return CHEVBAS.Then(CHEVBAS.Run("chevbas_word_matrix(word, options, &matrix)", group.request), function(rows)
    local element;
    element := algebra.element(Concatenation(rows));
    # Entries from a larger field have travelled as blocks, and not every matrix consists of such blocks.
    if algebra.row(element) <> Concatenation(rows) then
      return CHEVBAS.Unsupported("the matrix that was found is not linear over the field of the entries");
    fi;
    return CHEVBAS.Success(UnderlyingRingElement(element));
  end);
end;

# Only the images of a basis are read, so GAP must know that they determine the mapping.
CHEVBAS.IsLinearOn := {f, L} ->
  HasRespectsAddition(f) and RespectsAddition(f)
  and HasRespectsScalarMultiplication(f) and RespectsScalarMultiplication(f)
  and (IsIdenticalObj(Source(f), L) or (LeftActingDomain(Source(f)) = LeftActingDomain(L) and Source(f) = L))
  and IsMapping(f);

# The outcome is the `map` of a request, for a linear mapping or its matrix on Basis(L).
CHEVBAS.ReadMap := function(group, f)
  local algebra, d, rows, images;
  algebra := group.request.algebra;
  d := Length(group.basis);
  if IsGeneralMapping(f) then
    if not CHEVBAS.IsLinearOn(f, group.L) then
      return CHEVBAS.Invalid("the mapping <f> must have the source <L>, and GAP must know that it is linear");
    fi;
    rows := group.rows;
    images := List(rows, row -> ImagesRepresentative(f, algebra.element(row)));
    return CHEVBAS.Map(CHEVBAS.Rows(algebra, images, "the image of <f>"), found -> rec(basis := rows, images := found));
  elif IsMatrixObj(f) and not IsList(f) then
    f := Unpack(f);
  fi;
  if not IsDenseList(f) or Length(f) <> d or not ForAll(f, row -> IsDenseList(row) and Length(row) = d) then
    return CHEVBAS.Invalid(Concatenation(
      "<f> must be a linear mapping of <L>, or a matrix with ", String(d), " rows and columns"));
  elif IsBound(algebra.model) then
    rows := List(Basis(algebra.model.algebra), algebra.model.presentation.row);
  else
    rows := List(Basis(group.L), algebra.row);
  fi;
  return CHEVBAS.Success(rec(basis := rows, matrix := List(f, row -> CHEVBAS.Scalars(group, CHEVBAS.Unpacked(row)))));
end;

# The library names a bracket that a map does not keep by two positions in its own basis, from 0.
CHEVBAS.WithGapWitness := function(group, outcome)
  local start, numbers;
  start := "the map is no automorphism: it does not keep the bracket of the vectors ";
  if IsBound(outcome.message) and StartsWith(outcome.message, start) then
    numbers := Filtered(List(SplitString(outcome.message, "", " "), Int), IsInt);
    numbers := List(numbers{[1, 2]}, i -> String(Position(group.basis, i + 1)));
    outcome.message := Immutable(Concatenation(
      start, numbers[1], " and ", numbers[2], " of the concatenated Chevalley basis, counted from 1"));
  fi;
  return outcome;
end;
