# Describes the rationals and number fields as codes.g lays down.

CHEVBAS.rationals := CHEVBAS.NewField(0, [0, 1]);
CHEVBAS.rationals.decode := IdFunc;
CHEVBAS.rationals.contains := vector -> IsCyclotomicCollection(vector) and ForAll(vector, IsRat);
CHEVBAS.rationals.encode := function(x)
  if IsRat(x) then
    return x;
  fi;
  return fail;
end;

# An algebraic integer with small conjugates that generates a field of cyclotomics of conductor n and degree k > 1.
CHEVBAS.AbelianGenerator := function(F, n, k)
  local square, terms;
  if k = Phi(n) then
    return E(n);
  elif k = 2 then
    # The discriminant is n or -n, and the field is real if complex conjugation fixes it.
    square := n / Gcd(n, 4);
    if not n - 1 in GaloisStabilizer(F) then
      square := -square;
    fi;
    return Sqrt(square);
  fi;
  # The trace of E(n), a Gaussian period, generates F because n is the conductor.
  terms := ListWithIdenticalEntries(n, 0);
  terms{GaloisStabilizer(F) + 1} := ListWithIdenticalEntries(Phi(n) / k, 1);
  return CycList(terms);
end;

# For a field of cyclotomics other than Q. Equal fields get the same generator, however they were made.
CHEVBAS.AbelianField := function(F)
  local n, k, whole, z, powers, rows, pivots, inverse, field;
  n := Conductor(F);
  k := Phi(n) / Length(GaloisStabilizer(F));
  whole := k = Phi(n);
  z := CHEVBAS.AbelianGenerator(F, n, k);
  powers := List([0 .. k - 1], i -> z^i);
  # An element of F is determined by its coefficients on k of the n-th roots of unity.
  rows := List(powers, power -> CoeffsCyc(power, n));
  pivots := PositionsProperty(SemiEchelonMat(rows).heads, head -> head <> 0);
  inverse := Immutable(Inverse(List(rows, row -> row{pivots})));
  field := CHEVBAS.NewField(0, Concatenation(CoeffsCyc(-z^k, n){pivots} * inverse, [1]));
  field.encode := function(x)
    local terms, code;
    if IsRat(x) then
      return x;
    elif not IsCyc(x) then
      return fail;
    fi;
    terms := COEFFS_CYC(x);
    if n mod Length(terms) <> 0 then
      return fail;
    elif Length(terms) < n then
      terms := CoeffsCyc(x, n);
    fi;
    code := terms{pivots} * inverse;
    if whole or code * powers = x then
      return code;
    fi;
    return fail;
  end;
  field.decode := function(code)
    if IsRat(code) then
      return code;
    fi;
    return code * powers;
  end;
  field.contains := vector -> IsCyclotomicCollection(vector) and ForAll(vector, x -> field.encode(x) <> fail);
  return field;
end;

# The k coefficients that a code stands for.
CHEVBAS.Coefficients := function(code, k)
  if IsRat(code) then
    return Concatenation([code], ListWithIdenticalEntries(k - 1, 0));
  fi;
  return code;
end;

# For F = B(a), made by AlgebraicExtension from a number field B with the description `base`. The generator is a if that
# will do, as it does over Q, and otherwise a plus a small multiple of the generator b of B. The outcome is the
# description.
CHEVBAS.NumberExtension := function(F, base)
  local k, m, one, family, b, coefficients, multiple, z, powers, inverse, field;
  k := DegreeOverPrimeField(F);
  m := Length(base.modulus) - 1;
  one := One(F);
  family := FamilyObj(one);
  b := Zero(F);
  if m > 1 then
    b := base.decode(IdentityMat(m)[2]) * one;
  fi;
  coefficients := x -> Concatenation(List(ExtRepOfObj(x), c -> CHEVBAS.Coefficients(base.encode(c), m)));
  # If F is a field, each pair of its k embeddings agrees on a + multiple * b for at most one multiple.
  multiple := 0;
  repeat
    if multiple > Binomial(k, 2) then
      return CHEVBAS.Invalid("the polynomial of the algebraic extension is reducible");
    fi;
    z := RootOfDefiningPolynomial(F) + multiple * b;
    powers := List([0 .. k - 1], i -> z^i);
    inverse := Immutable(Inverse(List(powers, coefficients)));
    multiple := multiple + 1;
  until inverse <> fail;
  field := CHEVBAS.NewField(0, Concatenation(coefficients(-z^k) * inverse, [1]));
  field.contains := vector -> IsIdenticalObj(FamilyObj(vector), CollectionsFamily(family));
  field.encode := function(x)
    local code;
    if not IsIdenticalObj(FamilyObj(x), family) then
      if base.encode(x) = fail then
        return fail;
      fi;
      x := base.decode(base.encode(x)) * one;
    fi;
    if m > 1 then
      code := coefficients(x) * inverse;
    else
      code := ExtRepOfObj(x);
      if not ForAll(code, IsRat) then
        return fail;
      fi;
    fi;
    if PositionNonZero(code, 1) > k then
      return code[1];
    fi;
    return code;
  end;
  # In a tower of extensions GAP multiplies by an element of B, but not by a fraction.
  field.decode := function(code)
    if IsRat(code) then
      return base.decode(code) * one;
    fi;
    return Sum([1 .. k], i -> base.decode(code[i]) * powers[i]);
  end;
  return CHEVBAS.Success(field);
end;
