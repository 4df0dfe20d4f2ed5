# Describes a coefficient field to the kernel extension, as a record with
#   encode    from an element to its code, or over Q to its text; fail for anything that is not in the field
#   decode    the inverse
#   contains  whether all entries of a vector lie in the field
# and, for a finite field, `characteristic`, `modulus` and `width`, the bytes of a code.

CHEVBAS.rationals := rec(
  encode := function(x)
    if IsRat(x) then
      return CopyToStringRep(String(x));
    fi;
    return fail;
  end,
  decode := Rat,
  contains := vector -> IsCyclotomicCollection(vector) and ForAll(vector, IsRat));

# The digits of a code are the coefficients on 1, z, ..., z^(k-1) for z = Z(p, k). GAP's elements of GF(p^k) are the
# same objects whichever polynomial or subfield the user has made the field with.
CHEVBAS.FiniteField := function(p, k)
  local field, one, family, basis, weights;
  one := One(GF(p));
  family := FamilyObj(one);
  field := rec(
    characteristic := p,
    width := First([1, 2, 8], bytes -> p^k <= 256^bytes),
    contains := vector -> IsIdenticalObj(FamilyObj(vector), CollectionsFamily(family))
                          and ForAll(Set(vector), x -> k mod DegreeFFE(x) = 0));
  if k = 1 then
    field.modulus := [0, 1];
    field.decode := code -> code * one;
    field.encode := function(x)
      if IsIdenticalObj(FamilyObj(x), family) and DegreeFFE(x) = 1 then
        return IntFFE(x);
      fi;
      return fail;
    end;
    return field;
  fi;
  basis := CanonicalBasis(GF(p, k));
  weights := List([0 .. k - 1], i -> p^i);
  field.modulus := Concatenation(List(Coefficients(basis, -basis[2]^k), IntFFE), [1]);
  field.decode := code -> List(weights, weight -> QuoInt(code, weight) mod p) * BasisVectors(basis);
  field.encode := function(x)
    local digits;
    if not IsIdenticalObj(FamilyObj(x), family) then
      return fail;
    fi;
    digits := Coefficients(basis, x);
    if digits = fail then
      return fail;
    fi;
    return List(digits, IntFFE) * weights;
  end;
  return field;
end;

# The outcome is the description.
CHEVBAS.Field := function(F)
  if IsIdenticalObj(F, Rationals) or (IsCyclotomicCollection(F) and IsField(F) and F = Rationals) then
    return CHEVBAS.Success(CHEVBAS.rationals);
  elif not (IsFFECollection(F) and IsField(F)) then
    return rec(status := "CHEVBAS_UNSUPPORTED", message := "the coefficients must be Rationals or a field GF(q)");
  elif Characteristic(F) >= 2^63 or Size(F) >= 2^64 then
    return rec(status := "CHEVBAS_LIMIT_EXCEEDED", message := "GF(p^k) must have p < 2^63 and p^k < 2^64");
  fi;
  return CHEVBAS.Success(CHEVBAS.FiniteField(Characteristic(F), DegreeOverPrimeField(F)));
end;
