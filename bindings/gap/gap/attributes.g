# Stores a Chevalley basis in GAP's own attributes, in the form that SimpleLieAlgebra gives them.
#
# There the Cartan part of the basis is the list of the simple coroots h_i = [x_i, y_i], and a root is the list of its
# values on them, in the field. Here a datum is a record of ChevbasRootDatum, and a basis is three lists.

# Why the attributes would be false for the algebra of a datum over F, or fail if they are true.
CHEVBAS.Obstacle := function(datum, F)
  if IsEmpty(datum.simpleRoots) then
    return "the algebra is abelian, and has no roots";
  elif Length(datum.simpleRoots) < datum.rank then
    return Concatenation("GAP's root systems have no room for the central torus of ", datum.name,
                         "; try LieDerivedSubalgebra(<L>)");
  elif IsZero(DeterminantMat(datum.simpleCoroots) * One(F)) then
    return Concatenation("in this characteristic the coroots of ", datum.name, " do not span the Cartan subalgebra, ",
                         "as GAP's ChevalleyBasis demands; use ChevbasChevalleyBasis");
  elif ForAny(datum.positiveRoots, root -> IsZero(root * One(F))) then
    # The vector of that root centralises H and lies outside it, so H is not its own normaliser.
    return Concatenation("in this characteristic a root of ", datum.name, " vanishes on H, which is therefore no ",
                         "CartanSubalgebra in GAP's sense; use ChevbasChevalleyBasis");
  fi;
  return fail;
end;

# The `roots` and the `basis` that GAP expects. Its functions take the first roots to be the simple ones and the others
# to rise in height, so the summands of a sum are interleaved.
CHEVBAS.Attributes := function(datum, basis, F)
  local order, heights, roots;
  order := [1 .. Length(datum.positiveRoots)];
  if Length(datum.components) > 1 then
    heights := List(datum.positiveRoots * datum.simpleRoots^-1, Sum);
    SortBy(order, i -> [heights[i], i]);
  fi;
  roots := datum.positiveRoots{order} * TransposedMat(datum.simpleCoroots);
  return rec(
    roots := List(roots, root -> List(root, value -> value * One(F))),
    basis := [basis[1]{order}, basis[2]{order}, List(datum.simpleCoroots, function(coroot)
      local support;
      support := PositionsProperty(coroot, value -> value <> 0);
      return Sum(support, i -> (coroot[i] * One(F)) * basis[3][i]);
    end)]);
end;

# Sets what L lacks. The caller has checked that there is no obstacle, and that L holds nothing different.
CHEVBAS.SetAttributes := function(L, datum, basis)
  local F, attributes, simple, R;
  F := LeftActingDomain(L);
  attributes := CHEVBAS.Attributes(datum, basis, F);
  basis := attributes.basis;
  simple := [1 .. datum.rank];
  R := Objectify(NewType(NewFamily("RootSystemFam", IsObject), IsAttributeStoringRep and IsRootSystemFromLieAlgebra),
                 rec());
  SetUnderlyingLieAlgebra(R, L);
  SetPositiveRoots(R, attributes.roots);
  SetNegativeRoots(R, -attributes.roots);
  SetSimpleSystem(R, attributes.roots{simple});
  SetCartanMatrix(R, datum.cartanMatrix);
  SetPositiveRootVectors(R, basis[1]);
  SetNegativeRootVectors(R, basis[2]);
  SetCanonicalGenerators(R, [basis[1]{simple}, basis[2]{simple}, basis[3]]);
  # This spares GAP the search for a basis of an algebra that it knows by generators.
  if not HasGeneratorsOfLeftModule(L) and not HasBasis(L) then
    UseBasis(L, Concatenation(basis));
  fi;
  if not HasCartanSubalgebra(L) then
    SetCartanSubalgebra(L, SubalgebraNC(L, basis[3], "basis"));
  fi;
  if not HasSemiSimpleType(L) and not Characteristic(F) in [2, 3] then
    SetSemiSimpleType(L, JoinStringsWithSeparator(
      List(datum.components, component -> Concatenation(component[1], String(component[2]))), " "));
  fi;
  SetChevalleyBasis(L, basis);
  SetRootSystem(L, R);
  CHEVBAS_MEMORY(L).stored := true;
end;

CHEVBAS.Holds := what -> CHEVBAS.Invalid(Concatenation(
  "<L> already holds ", what, ", and nothing was changed; ",
  "GAP cannot replace an attribute, so build the algebra again"));

# Whether a space or a list spans the same as the independent elements of `cartan`.
CHEVBAS.SpansSame := function(algebra, space, cartan)
  local rows, own;
  rows := CHEVBAS.Rows(algebra, CHEVBAS.Spanning(space), "");
  own := List(cartan, algebra.row);
  return IsBound(rows.value) and not IsEmpty(rows.value) and RankMat(rows.value) = Length(cartan)
     and RankMat(List(Concatenation(rows.value, own), CHEVBAS.Unpacked)) = Length(cartan);
end;

# Whether the ChevalleyBasis that L holds is one of this datum, in the order of the package.
CHEVBAS.HoldsBasisOf := function(L, datum)
  local given;
  given := rec(rank := datum.rank, simpleRoots := datum.cartanMatrix, simpleCoroots := IdentityMat(datum.rank));
  return IsBound(CHEVBAS.Verify(L, ChevalleyBasis(L), given).value);
end;

# The last step of StoreRootSystem. Every comparison comes before the first change.
CHEVBAS.StoreBasis := function(question, found)
  local L, algebra, datum, basis, R;
  L := question.L;
  algebra := CHEVBAS_MEMORY(L).algebra;
  datum := CHEVBAS.PublicDatum(found.datum);
  if CHEVBAS.Obstacle(datum, LeftActingDomain(L)) <> fail then
    return CHEVBAS.Unsupported(CHEVBAS.Obstacle(datum, LeftActingDomain(L)));
  fi;
  basis := CHEVBAS.PublicBasis(L, found);
  if HasCartanSubalgebra(L) and not CHEVBAS.SpansSame(algebra, CartanSubalgebra(L), basis[3]) then
    return CHEVBAS.Holds("a different CartanSubalgebra");
  elif CHEVBAS_MEMORY(L).stored then
    if question.datum <> fail and CartanMatrix(RootSystem(L)) <> datum.cartanMatrix then
      return CHEVBAS.Holds("a RootSystem with a different CartanMatrix");
    fi;
    return CHEVBAS.Success(RootSystem(L));
  elif HasChevalleyBasis(L) then
    if not CHEVBAS.IsThreeLists(ChevalleyBasis(L)) or not CHEVBAS.HoldsBasisOf(L, datum)
       or not CHEVBAS.SpansSame(algebra, ChevalleyBasis(L)[3], basis[3]) then
      return CHEVBAS.Holds("a different ChevalleyBasis");
    fi;
    # Go on with that basis, whose Cartan part is the simple coroots.
    basis := ChevalleyBasis(L);
    datum.positiveRoots := datum.positiveRoots * TransposedMat(datum.simpleCoroots);
    datum.simpleRoots := datum.cartanMatrix;
    datum.simpleCoroots := IdentityMat(datum.rank);
  fi;
  if HasRootSystem(L) then
    R := RootSystem(L);
    if HasChevalleyBasis(L) and IsRootSystemFromLieAlgebra(R)
       and [PositiveRootVectors(R), NegativeRootVectors(R)] = basis{[1, 2]} then
      return CHEVBAS.Success(R);
    fi;
    return CHEVBAS.Holds("a different RootSystem");
  elif HasChevalleyBasis(L) and CHEVBAS.Attributes(datum, basis, LeftActingDomain(L)).basis <> basis then
    return CHEVBAS.Holds("a ChevalleyBasis whose roots do not rise in height");
  fi;
  CHEVBAS.SetAttributes(L, datum, basis);
  return CHEVBAS.Success(RootSystem(L));
end;

# The outcome is the root system. What the question leaves open is taken from the attributes that L holds.
CHEVBAS.StoreRootSystem := function(question)
  local L, held, outcome;
  L := question.L;
  question := ShallowCopy(question);
  if HasRootSystem(L) and RootSystem(L) = fail then
    return CHEVBAS.Holds("the value fail as its RootSystem");
  fi;
  held := fail;
  if IsIdenticalObj(question.H, fail) and HasCartanSubalgebra(L) then
    held := "CartanSubalgebra";
    question.H := CartanSubalgebra(L);
  elif IsIdenticalObj(question.H, fail) and HasChevalleyBasis(L) and CHEVBAS.IsThreeLists(ChevalleyBasis(L)) then
    held := "ChevalleyBasis";
    question.H := ChevalleyBasis(L)[3];
  fi;
  # Recognition may name the summands of GAP's own algebra in another way, as B2 for C2.
  if question.datum = fail and HasChevalleyBasis(L) and HasSemiSimpleType(L) and CHEVBAS.IsName(SemiSimpleType(L))
     and not CHEVBAS_MEMORY(L).stored then
    question.datum := rec(name := CHEVBAS.WithPlusSigns(SemiSimpleType(L)));
  fi;
  outcome := CHEVBAS.FindBasis(question);
  if held <> fail and outcome.status in ["CHEVBAS_NOT_SPLIT", "CHEVBAS_NOT_CARTAN"] then
    return CHEVBAS.Holds(Concatenation("a ", held, " that gives no split Cartan subalgebra (", outcome.message, ")"));
  fi;
  return CHEVBAS.Then(outcome, found -> CHEVBAS.StoreBasis(question, found));
end;
