# Describes a coefficient field to the kernel extension, as a record with
#   characteristic, modulus   the field is P[z] for its prime field P and a root z of the modulus
#   text                      the same two, as the library reads them
#   encode                    from an element to its code; fail for anything that is not in the field
#   decode                    the inverse
#   width                     the bytes of a code, or 0 if codes travel as text
#   print, parse              from a number to its text, and back
#   contains                  whether all entries of a vector lie in the field
#   pack                      from a list of elements to an immutable vector, compressed if GAP can do that
#   unpack                    from any list to a plain one
# In characteristic p a code is the integer whose digits are the coefficients on 1, z, z^2, ... In characteristic 0 it
# is the list of these coefficients, but a rational number is its own code.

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

# The bytes of a code in a field of degree k.
CHEVBAS.Width := function(p, k)
  if p = 0 or p^k > 2^64 then
    return 0;
  fi;
  return First([1, 2, 8], bytes -> p^k <= 256^bytes);
end;

# A description that still lacks `encode`, `decode` and `contains`.
CHEVBAS.NewField := {p, modulus} -> rec(
  characteristic := p,
  modulus := modulus,
  text := List([String(p), JoinStringsWithSeparator(List(modulus, String), " ")], CopyToStringRep),
  width := CHEVBAS.Width(p, Length(modulus) - 1),
  print := number -> CopyToStringRep(String(number)),
  parse := Rat,
  pack := Immutable,
  unpack := CHEVBAS.Unpacked);
