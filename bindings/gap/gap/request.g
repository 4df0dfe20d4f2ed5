# Turns the arguments of a public function into a request, and remembers the answers with the algebra.
#
# CHEVBAS_MEMORY(L) is plain GAP data, so it survives a saved workspace and goes when L goes. It has
#   field, algebra   the descriptions of codes.g and algebra.g, once they are made
#   answers          the latest immutable outcomes, each under a key of all that it depends on
#   data             the descriptions of the root data that basis.g has noted
#   stored           whether attributes.g has set the attributes of L
# A coefficient field keeps the outcome of field.g there, as `asField`.

InstallMethod(CHEVBAS_MEMORY, "for an algebra", [IsFLMLOR], L -> rec(answers := [], data := [], stored := false));

# A loop over seeds or Cartan subalgebras must not keep a basis for each.
CHEVBAS.answersKept := 8;

CHEVBAS.Usage := arguments -> CHEVBAS.Invalid(Concatenation("the arguments must be ", arguments));

# The outcome is rec(L, H, datum) for the arguments L[, H][, datum], with fail for what is absent.
CHEVBAS.Question := function(arguments)
  local reading;
  arguments := ShallowCopy(arguments);
  reading := CHEVBAS.Success(fail);
  if Length(arguments) > 1 and CHEVBAS.IsDatum(Last(arguments)) then
    reading := CHEVBAS.ReadDatum(Remove(arguments));
  fi;
  if not Length(arguments) in [1, 2] then
    return CHEVBAS.Usage("<L>[, <H>][, <datum>]");
  elif not IsFLMLOR(arguments[1]) then
    return CHEVBAS.Invalid("<L> must be a Lie algebra");
  fi;
  Add(arguments, fail);
  return CHEVBAS.Map(reading, given -> rec(L := arguments[1], H := arguments[2], datum := given));
end;

# The same for a function that takes L alone.
CHEVBAS.QuestionOnL := function(arguments)
  if Length(arguments) <> 1 then
    return CHEVBAS.Usage("<L> alone");
  fi;
  return CHEVBAS.Question(arguments);
end;

# Elements that span H if it is abelian, found without closing its generators under the bracket.
CHEVBAS.Spanning := function(H)
  if IsFLMLOR(H) and not HasGeneratorsOfLeftModule(H) and HasGeneratorsOfAlgebra(H) then
    return GeneratorsOfAlgebra(H);
  elif IsLeftModule(H) then
    return GeneratorsOfLeftModule(H);
  fi;
  return H;
end;

# The outcome is the memory of L, with its `field` and `algebra`.
CHEVBAS.Described := function(L)
  local memory;
  if not IsFLMLOR(L) then
    return CHEVBAS.Invalid("<L> must be a Lie algebra");
  fi;
  memory := CHEVBAS_MEMORY(L);
  if IsBound(memory.algebra) then
    return CHEVBAS.Success(memory);
  fi;
  return CHEVBAS.Then(CHEVBAS.Field(LeftActingDomain(L)), field ->
    CHEVBAS.Map(CHEVBAS.Present(L, field), function(algebra)
      memory.field := field;
      memory.algebra := algebra;
      return memory;
    end));
end;

# The outcome is a new request with `field` and `algebra`. H is a space, a list of elements or fail.
CHEVBAS.Request := {L, H} -> CHEVBAS.Then(CHEVBAS.Described(L), function(memory)
  local request;
  request := rec(field := memory.field, algebra := ShallowCopy(memory.algebra));
  if HasDimension(L) then
    request.algebra.dimension := Dimension(L);
  fi;
  if IsIdenticalObj(H, fail) then
    return CHEVBAS.Success(request);
  fi;
  return CHEVBAS.Map(CHEVBAS.Rows(request.algebra, CHEVBAS.Spanning(H), "<H>"), function(rows)
    request.algebra.cartan := rows;
    return request;
  end);
end);

# Only a value or a proof is final.
CHEVBAS.IsFinal := outcome -> IsBound(outcome.value)
  or ForAny(["CHEVBAS_NOT_", "CHEVBAS_NO_", "CHEVBAS_WRONG_"], start -> StartsWith(outcome.status, start));

# The outcome of a task, whose value `keep` turns into the form to remember. The library's answer depends on H, the
# datum, the seed and the primes alone, so what is remembered is what it would say again.
CHEVBAS.Ask := {task, question, keep} ->
  CHEVBAS.Then(CHEVBAS.Request(question.L, question.H), request -> CHEVBAS.Then(CHEVBAS.Options(), function(options)
    local answers, key, known, outcome;
    key := rec(task := task, seed := options.seed, primes := options.primes);
    if IsBound(request.algebra.cartan) then
      key.cartan := request.algebra.cartan;
    fi;
    if question.datum <> fail then
      key.datum := question.datum;
      request.datum := question.datum;
    fi;
    answers := CHEVBAS_MEMORY(question.L).answers;
    known := PositionProperty(answers, answer -> answer.key = key);
    if known <> fail then
      Add(answers, Remove(answers, known));
      return ShallowCopy(Last(answers).outcome);
    fi;
    outcome := CHEVBAS.Map(CHEVBAS.Run(task, request), value -> keep(value, request.field));
    if CHEVBAS.IsFinal(outcome) then
      Add(answers, Immutable(rec(key := key, outcome := outcome)));
      if Length(answers) > CHEVBAS.answersKept then
        Remove(answers, 1);
      fi;
    fi;
    return outcome;
  end));

# The attempt of a public function of L alone. `keep` is as above, and `build` makes the value from L and what is kept.
CHEVBAS.OnL := {task, keep, build} -> (arguments -> CHEVBAS.Then(CHEVBAS.QuestionOnL(arguments), question ->
  CHEVBAS.Map(CHEVBAS.Ask(task, question, keep), kept -> build(question.L, kept))));

# The same if the task gives the value itself.
CHEVBAS.Plain := task -> CHEVBAS.OnL(task, {value, field} -> value, {L, value} -> value);

CHEVBAS.Packed := {rows, field} -> List(rows, field.pack);

CHEVBAS.Elements := {L, rows} -> List(rows, CHEVBAS_MEMORY(L).algebra.element);
