# Reads a root datum that the user gives, as a name or as a record.
#
# The result is a record that goes into a request as its `datum`. It has either a `name`, or else the `rank` and the
# integer rows `simpleRoots` and `simpleCoroots`.

# An empty list is a string to GAP, but here it is a list of elements.
CHEVBAS.IsName := name -> IsString(name) and (IsStringRep(name) or not IsEmpty(name));

CHEVBAS.IsDatum := given -> CHEVBAS.IsName(given) or IsRecord(given);

# The outcome is the description of a datum that has been read; see datum.g.
CHEVBAS.Describe := datum -> CHEVBAS.Run("same_datum(datum, &datum)", rec(datum := datum));

# What may stand before the letter of a summand: nothing, or the order of a twist, also as a superscript in UTF-8.
CHEVBAS.twists := ["", "2", "3", "^2", "^3", "\302\262", "\302\263"];

CHEVBAS.StartsSummand := word -> ForAny(CHEVBAS.twists, twist ->
  ForAny(["A", "B", "C", "D", "E", "F", "G", "T", "GL"], function(letters)
    local start;
    start := Concatenation(twist, letters);
    return Length(word) > Length(start) and StartsWith(UppercaseString(word), start)
       and IsDigitChar(word[Length(start) + 1]);
  end));

# SemiSimpleType puts a space between summands, as in "B3 A1". The library wants a + there, and ignores spaces.
CHEVBAS.WithPlusSigns := function(name)
  local result, word, summand;
  result := "";
  for word in SplitString(name, "", " ") do
    if not IsEmpty(result) then
      summand := result{[Last(Positions(Concatenation("+", result), '+')) .. Length(result)]};
      if CHEVBAS.StartsSummand(word) and not NormalizedWhitespace(summand) in CHEVBAS.twists then
        Add(result, '+');
      else
        Add(result, ' ');
      fi;
    fi;
    Append(result, word);
  od;
  return CopyToStringRep(result);
end;

CHEVBAS.ReadName := function(name)
  if '.' in name then
    return CHEVBAS.Invalid(Concatenation(
      "a name with dots, such as \"E6.T1\", does not determine a root datum; pass the record that ChevbasRootDatum(L) ",
      "returns, or for a direct product join the summands with +"));
  fi;
  return CHEVBAS.Success(rec(name := CHEVBAS.WithPlusSigns(name)));
end;

# Checks what the kernel extension needs to copy the rows. The library checks that they are a root datum.
CHEVBAS.ReadMatrices := function(record)
  local isRow, key, numbers;
  for key in ["rank", "simpleRoots", "simpleCoroots"] do
    if not IsBound(record.(key)) then
      return CHEVBAS.Invalid(Concatenation(
        "the record of a root datum needs rank, simpleRoots and simpleCoroots, and this one has no ", key));
    fi;
  od;
  if not IsInt(record.rank) or record.rank < 0 then
    return CHEVBAS.Invalid("the rank of a root datum must be an integer that is not negative");
  fi;
  isRow := row -> IsDenseList(row) and Length(row) = record.rank and ForAll(row, IsInt);
  for key in ["simpleRoots", "simpleCoroots"] do
    if not IsDenseList(record.(key)) or not ForAll(record.(key), isRow) then
      return CHEVBAS.Invalid(Concatenation(
        key, " must be a list of integer vectors whose length is the rank, ", String(record.rank)));
    fi;
  od;
  if Length(record.simpleRoots) <> Length(record.simpleCoroots) then
    return CHEVBAS.Invalid("simpleRoots and simpleCoroots must have the same length");
  fi;
  numbers := Flat([record.rank, record.simpleRoots, record.simpleCoroots]);
  if ForAny(numbers, number -> AbsInt(number) >= 2^31) then
    return rec(status := "CHEVBAS_LIMIT_EXCEEDED",
               message := "the rank or a coordinate of the root datum is too large");
  fi;
  return CHEVBAS.Success(rec(
    rank := record.rank,
    simpleRoots := List(record.simpleRoots, PlainListCopy),
    simpleCoroots := List(record.simpleCoroots, PlainListCopy)));
end;

# Whether a name stands for exactly these matrices.
CHEVBAS.Denotes := function(name, matrices)
  local outcome, named;
  outcome := CHEVBAS.Then(CHEVBAS.ReadName(name), CHEVBAS.Describe);
  if not IsBound(outcome.value) then
    return false;
  fi;
  named := CHEVBAS.PublicDatum(outcome.value);
  return ForAll(RecNames(matrices), key -> named.(key) = matrices.(key));
end;

# The matrices of a record decide. Its name is kept only if it says the same, for then it may be the better spelling:
# the library calls the matrices of "GL3" by the name "A2.T1".
CHEVBAS.ReadDatum := function(given)
  if CHEVBAS.IsName(given) then
    return CHEVBAS.ReadName(given);
  fi;
  return CHEVBAS.Then(CHEVBAS.ReadMatrices(given), function(matrices)
    if IsBound(given.name) and CHEVBAS.IsName(given.name) and CHEVBAS.Denotes(given.name, matrices) then
      return CHEVBAS.ReadName(given.name);
    fi;
    return CHEVBAS.Success(matrices);
  end);
end;
