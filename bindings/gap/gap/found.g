# Builds GAP's fields from the fields that the library has found, which come as the text of chevbas_field_to_text.

# GAP stores Sqrt(d) as a sum of up to 4 |d| roots of unity, so its arithmetic is slow for a larger d.
CHEVBAS.largestRadicand := 100;

# rec(characteristic, modulus), with the monic modulus constant first.
CHEVBAS.ReadField := function(text)
  local numbers;
  numbers := List(SplitString(text, "", " \n"), Rat);
  return rec(characteristic := numbers[1], modulus := numbers{[2 .. Length(numbers)]});
end;

# The library has proved that the modulus is irreducible.
CHEVBAS.Adjoin := {P, modulus} -> AlgebraicExtensionNC(P, UnivariatePolynomial(P, modulus * One(P)));

# Field(Sqrt(d)) if a quadratic modulus over Q defines that field for a small d, and otherwise fail. Nothing is factored.
CHEVBAS.SmallQuadraticField := function(modulus)
  local discriminant, size, d;
  if Length(modulus) <> 3 then
    return fail;
  fi;
  discriminant := modulus[2]^2 - 4 * modulus[1];
  size := AbsInt(NumeratorRat(discriminant)) * DenominatorRat(discriminant);
  d := First([1 .. CHEVBAS.largestRadicand], d -> RootInt(size * d)^2 = size * d);
  if d = fail then
    return fail;
  fi;
  return Field(Sqrt(SignInt(NumeratorRat(discriminant)) * d));
end;

# A field that is isomorphic to the library's, which is not a prime field.
CHEVBAS.IsomorphicField := function(text)
  local found, p, k, quadratic;
  found := CHEVBAS.ReadField(text);
  p := found.characteristic;
  k := Length(found.modulus) - 1;
  if p > 0 and IsCheapConwayPolynomial(p, k) then
    return GF(p, k);
  elif p > 0 then
    return CHEVBAS.Adjoin(GF(p), found.modulus);
  fi;
  quadratic := CHEVBAS.SmallQuadraticField(found.modulus);
  if quadratic <> fail then
    return quadratic;
  fi;
  return CHEVBAS.Adjoin(Rationals, found.modulus);
end;

# A number field that field.g hands back to the library with the very same modulus.
CHEVBAS.SameNumberField := function(text)
  local modulus, quadratic;
  modulus := CHEVBAS.ReadField(text).modulus;
  if Length(modulus) = 2 then
    return Rationals;
  fi;
  quadratic := CHEVBAS.SmallQuadraticField(modulus);
  if quadratic <> fail and CHEVBAS.Field(quadratic).value.modulus = modulus then
    return quadratic;
  fi;
  return CHEVBAS.Adjoin(Rationals, modulus);
end;
