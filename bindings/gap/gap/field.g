# Chooses the description of a coefficient field, which codes.g lays down, and finds GAP's inclusions between fields.

CHEVBAS.DescribeField := function(F)
  if IsAlgebraicExtension(F) and Characteristic(F) = 0 then
    return CHEVBAS.Then(CHEVBAS.Field(LeftActingDomain(F)), base -> CHEVBAS.NumberExtension(F, base));
  elif IsAlgebraicExtension(F) then
    return CHEVBAS.Then(CHEVBAS.Field(LeftActingDomain(F)), base -> CHEVBAS.FiniteExtension(F, base));
  elif IsFFECollection(F) then
    return CHEVBAS.Success(CHEVBAS.FiniteField(F));
  elif Conductor(F) = 1 then
    return CHEVBAS.Success(CHEVBAS.rationals);
  fi;
  return CHEVBAS.Success(CHEVBAS.AbelianField(F));
end;

# The outcome is the description, which the field remembers.
CHEVBAS.Field := function(F)
  local memory;
  if not IsField(F)
     or not (IsFFECollection(F) or IsAlgebraicExtension(F) or (IsCyclotomicCollection(F) and IsNumberField(F))) then
    return CHEVBAS.Unsupported("the coefficients must be Rationals, a number field or a finite field");
  fi;
  memory := CHEVBAS_MEMORY(F);
  if not IsBound(memory.asField) then
    memory.asField := CHEVBAS.DescribeField(F);
  fi;
  return ShallowCopy(memory.asField);
end;

# The function by which GAP takes an element of the field F to be one of K, or fail if there is none.
CHEVBAS.Inclusion := function(F, K)
  local lower;
  if IsIdenticalObj(F, K) then
    return IdFunc;
  elif IsAlgebraicExtension(K) then
    lower := CHEVBAS.Inclusion(F, LeftActingDomain(K));
    if lower = fail then
      return fail;
    fi;
    return x -> lower(x) * One(K);
  elif IsAlgebraicExtension(F) or Characteristic(K) <> Characteristic(F) then
    return fail;
  elif Characteristic(K) = 0 and IsSubset(K, GeneratorsOfField(F)) then
    return IdFunc;
  elif Characteristic(K) > 0 and DegreeOverPrimeField(K) mod DegreeOverPrimeField(F) = 0 then
    return IdFunc;
  fi;
  return fail;
end;
