# Describes a coefficient field to the kernel extension, as a record with
#   encode    from an element to its code, or over Q to its text; fail for anything that is not in the field
#   decode    the inverse
#   contains  whether all entries of a vector lie in the field
#   pack      from a list of elements to an immutable vector, compressed if GAP can do that
#   unpack    from any list to a plain one
# and, for a finite field, `characteristic`, `modulus` and `width`, the bytes of a code.

# PlainListCopy would select a method for each entry of a compressed vector.
CHEVBAS.Unpacked := function(vector)
  if IsPlistRep(vector) then
    return vector;
  elif Is8BitVectorRep(vector) then
    vector := ShallowCopy(vector);
    PLAIN_VEC8BIT(vector);
    return vector;
  elif IsGF2VectorRep(vector) then
    vector := ShallowCopy(vector);
    PLAIN_GF2VEC(vector);
    return vector;
  fi;
  return PlainListCopy(vector);
end;

CHEVBAS.rationals := rec(
  encode := function(x)
    if IsRat(x) then
      return CopyToStringRep(String(x));
    fi;
    return fail;
  end,
  decode := Rat,
  pack := Immutable,
  unpack := CHEVBAS.Unpacked,
  contains := vector -> IsCyclotomicCollection(vector) and ForAll(vector, IsRat));

CHEVBAS.Width := size -> First([1, 2, 8], bytes -> size <= 256^bytes);

# The least field that holds a vector of finite field elements has this degree.
CHEVBAS.Degree := function(vector)
  local size;
  vector := CHEVBAS.Unpacked(vector);
  # The kernel answers if GAP has stored all entries in one small field.
  size := SMALLEST_FIELD_VECFFE(vector);
  if size <> fail then
    return LogInt(size, Characteristic(vector[1]));
  fi;
  return Lcm(List(Set(vector), DegreeFFE));
end;

# The digits of a code are the coefficients on 1, z, ..., z^(k-1) for z = Z(p, k). GAP's elements of GF(p^k) are the
# same objects whichever polynomial or subfield the user has made the field with.
CHEVBAS.FiniteField := function(p, k)
  local field, one, family, basis, weights;
  one := One(GF(p));
  family := FamilyObj(one);
  field := rec(
    characteristic := p,
    width := CHEVBAS.Width(p^k),
    contains := vector -> IsIdenticalObj(FamilyObj(vector), CollectionsFamily(family))
                          and k mod CHEVBAS.Degree(vector) = 0,
    pack := Immutable,
    unpack := CHEVBAS.Unpacked);
  if p^k <= 256 then
    field.pack := vector -> ImmutableVector(p^k, vector);
  fi;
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

# For F = B(a), made by AlgebraicExtension from a finite field B with the description `base`. The digits of a code are
# the coefficients on the powers of an element z = a + b that generates F over the prime field. The outcome is the
# description.
CHEVBAS.Extension := function(F, base)
  local p, k, one, family, baseDigits, digits, code, z, powers, inverse, weights;
  p := Characteristic(F);
  k := DegreeOverPrimeField(F);
  one := One(GF(p));
  family := FamilyObj(One(F));
  weights := List([0 .. k - 1], i -> p^i);
  baseDigits := code -> List(weights{[1 .. Length(base.modulus) - 1]}, weight -> QuoInt(code, weight) mod p);
  digits := x -> one * Concatenation(List(ExtRepOfObj(x), b -> baseDigits(base.encode(b))));
  # Some b will do: a maximal subfield that holds some a + b cannot hold B, so it rules out one coset of a proper
  # subfield of B, and these cosets are too few to cover B. Adding an element of GF(p) to b changes nothing.
  code := 0;
  repeat
    if code >= Size(LeftActingDomain(F)) then
      return CHEVBAS.Invalid("the polynomial of the algebraic extension is reducible");
    fi;
    z := RootOfDefiningPolynomial(F) + base.decode(code);
    powers := List([0 .. k - 1], i -> z^i);
    inverse := Inverse(List(powers, digits));
    code := code + p;
  until inverse <> fail;
  return CHEVBAS.Success(rec(
    characteristic := p,
    modulus := Concatenation(List(digits(-z^k) * inverse, IntFFE), [1]),
    width := CHEVBAS.Width(p^k),
    contains := vector -> IsIdenticalObj(FamilyObj(vector), CollectionsFamily(family)),
    pack := Immutable,
    unpack := CHEVBAS.Unpacked,
    decode := code -> Sum([1 .. k], i -> (QuoInt(code, weights[i]) mod p) * powers[i]),
    encode := function(x)
      if not IsIdenticalObj(FamilyObj(x), family) then
        if base.encode(x) = fail then
          return fail;
        fi;
        x := x * One(F);
      fi;
      return List(digits(x) * inverse, IntFFE) * weights;
    end));
end;

# The outcome is the description.
CHEVBAS.Field := function(F)
  if IsIdenticalObj(F, Rationals) or (IsCyclotomicCollection(F) and IsField(F) and F = Rationals) then
    return CHEVBAS.Success(CHEVBAS.rationals);
  elif not (IsField(F) and (IsFFECollection(F) or IsAlgebraicExtension(F)) and Characteristic(F) > 0) then
    return CHEVBAS.Unsupported("the coefficients must be Rationals or a finite field");
  elif Characteristic(F) >= 2^63 or Characteristic(F)^DegreeOverPrimeField(F) >= 2^64 then
    return rec(status := "CHEVBAS_LIMIT_EXCEEDED", message := "GF(p^k) must have p < 2^63 and p^k < 2^64");
  elif IsAlgebraicExtension(F) then
    return CHEVBAS.Then(CHEVBAS.Field(LeftActingDomain(F)), base -> CHEVBAS.Extension(F, base));
  fi;
  return CHEVBAS.Success(CHEVBAS.FiniteField(Characteristic(F), DegreeOverPrimeField(F)));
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
  elif IsAlgebraicExtension(F) or Characteristic(K) <> Characteristic(F)
       or DegreeOverPrimeField(K) mod DegreeOverPrimeField(F) <> 0 then
    return fail;
  fi;
  return IdFunc;
end;
