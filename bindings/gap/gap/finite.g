# Describes finite fields as codes.g lays down. A description also has the `one` of the prime field.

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
CHEVBAS.FiniteField := function(F)
  local p, k, field, one, family, basis, weights;
  p := Characteristic(F);
  k := DegreeOverPrimeField(F);
  one := One(PrimeField(F));
  family := FamilyObj(one);
  if k = 1 then
    field := CHEVBAS.NewField(p, [0, 1]);
  else
    basis := CanonicalBasis(GF(p, k));
    field := CHEVBAS.NewField(p, Concatenation(List(Coefficients(basis, -basis[2]^k), IntFFE), [1]));
  fi;
  field.one := one;
  field.contains := vector -> IsIdenticalObj(FamilyObj(vector), CollectionsFamily(family))
                              and k mod CHEVBAS.Degree(vector) = 0;
  if p^k <= 256 then
    field.pack := vector -> ImmutableVector(p^k, vector);
  fi;
  if k = 1 then
    field.decode := code -> code * one;
    field.encode := function(x)
      if IsIdenticalObj(FamilyObj(x), family) and DegreeFFE(x) = 1 then
        return IntFFE(x);
      fi;
      return fail;
    end;
    return field;
  fi;
  weights := List([0 .. k - 1], i -> p^i);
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
CHEVBAS.FiniteExtension := function(F, base)
  local p, k, one, family, baseDigits, digits, code, z, powers, inverse, weights, field;
  p := Characteristic(F);
  k := DegreeOverPrimeField(F);
  one := base.one;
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
  field := CHEVBAS.NewField(p, Concatenation(List(digits(-z^k) * inverse, IntFFE), [1]));
  field.one := one;
  field.contains := vector -> IsIdenticalObj(FamilyObj(vector), CollectionsFamily(family));
  field.decode := code -> Sum([1 .. k], i -> (QuoInt(code, weights[i]) mod p) * powers[i]);
  field.encode := function(x)
    if not IsIdenticalObj(FamilyObj(x), family) then
      if base.encode(x) = fail then
        return fail;
      fi;
      x := x * One(F);
    fi;
    return List(digits(x) * inverse, IntFFE) * weights;
  end;
  return CHEVBAS.Success(field);
end;
