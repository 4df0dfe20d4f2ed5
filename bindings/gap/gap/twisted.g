# Twisted forms over finite fields. Their standard bases are the library's, in its order.

# Whether a name has a field, as in "A1(q^3)", or a summand with a twist before it. The library reads the rest.
CHEVBAS.IsTwistedName := name -> CHEVBAS.IsName(name) and (
  'q' in name or 'Q' in name
  or ForAny(SplitString(Filtered(CHEVBAS.WithPlusSigns(name), c -> not c in " \t\r\n_"), "+"), summand ->
       ForAny(CHEVBAS.twists, twist -> not IsEmpty(twist) and StartsWith(summand, twist))));

# The outcome is the standard algebra of such a name.
CHEVBAS.TwistedAlgebra := {name, F} -> CHEVBAS.Then(CHEVBAS.Field(F), field ->
  CHEVBAS.Map(CHEVBAS.Run("chevbas_algebra_new_twisted(field, name, options, &table)",
                          rec(field := field, name := CHEVBAS.WithPlusSigns(name))),
              rows -> CHEVBAS.TableAlgebra(F, rows)));

# The outcome is the record of ChevbasTwistedBasis.
CHEVBAS.TwistedBasis := question -> CHEVBAS.Then(
  CHEVBAS.Ask("chevbas_twisted_basis(algebra, options, &text, &elements)", question,
              {answer, field} -> MakeImmutable(rec(name := answer[1], rows := List(answer[2], field.pack)))),
  function(answer)
    local public;
    public := rows -> rec(name := answer.name, basis := List(rows, CHEVBAS_MEMORY(question.L).algebra.element));
    if CHEVBAS.IsTwistedName(answer.name) then
      return CHEVBAS.Success(public(answer.rows));
    fi;
    # For a split form, ChevbasLieAlgebra has the order and signs of SimpleLieAlgebra.
    return CHEVBAS.Map(CHEVBAS.Then(CHEVBAS.ReadName(answer.name), CHEVBAS.Describe),
                       datum -> public(CHEVBAS.InGapConventions(datum, answer.rows)));
  end);
