# Chevalley bases: those that the library finds, and those that the user hands in.
#
# A `basis` is a record with the description of its `datum` and its `rows`, in GAP's order and with GAP's signs.

CHEVBAS.IsThreeLists := lists -> IsDenseList(lists) and Length(lists) = 3 and ForAll(lists, IsDenseList);

# The value of ChevbasChevalleyBasis, in new lists.
CHEVBAS.PublicBasis := {L, basis} -> CHEVBAS.ThreeLists(basis.datum, CHEVBAS.Elements(L, basis.rows));

CHEVBAS.NoBasis := message -> rec(status := "CHEVBAS_NOT_CHEVALLEY_BASIS", message := message);

# The outcome is a new request that hands a basis to the library.
CHEVBAS.BasisRequest := {L, basis} -> CHEVBAS.Map(CHEVBAS.Request(L, fail), function(request)
  local layout;
  layout := CHEVBAS.Layout(basis.datum);
  request.datum := CHEVBAS.AsGiven(basis.datum);
  request.signs := layout.signs;
  request.basis := Permuted(basis.rows, PermList(layout.basis));
  return request;
end);

# The outcome is the basis, if the task accepts it.
CHEVBAS.Checked := {task, L, basis} ->
  CHEVBAS.Then(CHEVBAS.BasisRequest(L, basis), request -> CHEVBAS.Map(CHEVBAS.Run(task, request), accepted -> basis));

# The check that makes no random choice, and the quick one.
CHEVBAS.verify := "chevbas_verify_basis(algebra, basis, signedDatum, options)";
CHEVBAS.certify := "chevbas_result_new(algebra, basis, signedDatum, options, &accepted)";

# The outcome is three lists of elements as a basis for a datum, with nothing checked but their lengths.
CHEVBAS.ReadBasis := {L, lists, datum} ->
  CHEVBAS.Then(CHEVBAS.Described(L), memory ->
  CHEVBAS.Then(CHEVBAS.Rows(memory.algebra, Concatenation(lists), "the basis"), function(rows)
    local lengths;
    lengths := [Length(datum.roots), Length(datum.roots), datum.rank];
    if List(lists, Length) <> lengths then
      return CHEVBAS.NoBasis(Concatenation(
        "the three lists of a Chevalley basis of ", datum.name, " have the lengths ", String(lengths)));
    fi;
    return CHEVBAS.Success(rec(datum := datum, rows := rows));
  end));

# The outcome is true if three lists are a Chevalley basis of L for a datum that has been read. It is never remembered.
CHEVBAS.Verify := {L, lists, given} ->
  CHEVBAS.Then(CHEVBAS.Describe(given), datum ->
  CHEVBAS.Then(CHEVBAS.ReadBasis(L, lists, datum), basis ->
  CHEVBAS.Map(CHEVBAS.Checked(CHEVBAS.verify, L, basis), verified -> true)));

# Three lists do not say which datum they belong to, so L keeps the data for which it has given out a basis.
CHEVBAS.NoteDatum := function(L, datum)
  local data;
  data := CHEVBAS_MEMORY(L).data;
  if not datum in data then
    Add(data, Immutable(datum));
  fi;
end;

# The outcome is the basis of the table itself if that is a Chevalley basis for the datum and the H of the one that was
# `found`, and otherwise that one. The library sees to this for a table in its own order of the roots. For GAP's order
# it cannot always tell: in characteristic 2 the table of G2 does not show which roots are long.
CHEVBAS.PreferOwnBasis := function(L, found)
  local d, roots, own, outcome;
  d := Length(found.rows);
  roots := [1 .. d - found.datum.rank];
  if IsBound(CHEVBAS_MEMORY(L).algebra.generators) or IsEmpty(roots)
     or ForAny(found.rows{[Length(roots) + 1 .. d]}, h -> PositionNonZero(h) in roots) then
    return CHEVBAS.Success(found);
  fi;
  own := CHEVBAS.Packed(IdentityMat(d, One(LeftActingDomain(L))), CHEVBAS_MEMORY(L).field);
  if own = found.rows then
    return CHEVBAS.Success(found);
  fi;
  outcome := CHEVBAS.Checked(CHEVBAS.verify, L, rec(datum := found.datum, rows := own));
  if outcome.status = "CHEVBAS_NOT_CHEVALLEY_BASIS" then
    return CHEVBAS.Success(found);
  fi;
  return outcome;
end;

# An answer [datum, rows] in the form to remember.
CHEVBAS.PackedSolution := {answer, field} ->
  MakeImmutable(rec(datum := answer[1], rows := CHEVBAS.Packed(answer[2], field)));

# The outcome is the description of the `datum`, and the `rows` of a basis in the library's order and with its signs.
CHEVBAS.Solve := question ->
  CHEVBAS.Ask("chevbas_chevalley_basis(algebra, cartan, datum, options, &result)", question, CHEVBAS.PackedSolution);

CHEVBAS.BasisOf := solution ->
  rec(datum := solution.datum, rows := CHEVBAS.InGapConventions(solution.datum, solution.rows));

# The outcome is the basis of ChevbasChevalleyBasis.
CHEVBAS.FindBasis := question -> CHEVBAS.Then(CHEVBAS.Solve(question), function(solution)
  CHEVBAS.NoteDatum(question.L, solution.datum);
  return CHEVBAS.PreferOwnBasis(question.L, CHEVBAS.BasisOf(solution));
end);

# The outcome is the basis for three lists that come with no datum. Of the data that L knows, it gets the first that it
# fits, and otherwise the one that is recognised.
CHEVBAS.BasisWithoutDatum := function(L, lists)
  local try, data, datum, outcome;
  try := datum -> CHEVBAS.Then(CHEVBAS.ReadBasis(L, lists, datum),
                               basis -> CHEVBAS.Checked(CHEVBAS.certify, L, basis));
  data := ShallowCopy(CHEVBAS_MEMORY(L).data);
  if HasSemiSimpleType(L) and CHEVBAS.IsName(SemiSimpleType(L)) then
    outcome := CHEVBAS.Then(CHEVBAS.ReadName(SemiSimpleType(L)), CHEVBAS.Describe);
    if IsBound(outcome.value) then
      Add(data, outcome.value);
    fi;
  fi;
  for datum in data do
    outcome := try(datum);
    if outcome.status <> "CHEVBAS_NOT_CHEVALLEY_BASIS" then
      return outcome;
    fi;
  od;
  outcome := CHEVBAS.Solve(rec(L := L, H := lists[3], datum := fail));
  if outcome.status in ["CHEVBAS_NOT_CARTAN", "CHEVBAS_NOT_SPLIT", "CHEVBAS_NOT_RECOGNISED"] then
    return CHEVBAS.NoBasis(Concatenation("no Chevalley basis has the span of the third list as H: ", outcome.message));
  fi;
  return CHEVBAS.Then(outcome, function(solution)
    local last;
    last := try(solution.datum);
    if last.status = "CHEVBAS_NOT_CHEVALLEY_BASIS" then
      return CHEVBAS.NoBasis(Concatenation("for the root datum ", solution.datum.name, " that is recognised, ",
        last.message, "; if the basis belongs to another datum, pass that after it"));
    fi;
    return last;
  end);
end;

# The outcome is the basis for a question whose H may be a Chevalley basis. If that comes with its datum, it is left to
# the task that gets it to verify it.
CHEVBAS.FindOrReadBasis := function(question)
  local L, lists;
  L := question.L;
  lists := question.H;
  # Three matrices that span H are three lists too.
  if not CHEVBAS.IsThreeLists(lists) or IsIdenticalObj(FamilyObj(lists), FamilyObj(L)) then
    return CHEVBAS.FindBasis(question);
  elif question.datum <> fail then
    return CHEVBAS.Then(CHEVBAS.Describe(question.datum), datum -> CHEVBAS.ReadBasis(L, lists, datum));
  fi;
  return CHEVBAS.BasisWithoutDatum(L, lists);
end;
