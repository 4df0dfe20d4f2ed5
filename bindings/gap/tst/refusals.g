# Wrong input gets the fitting status and a message, and never an answer.

local refused, S, H, b, gl2, withProduct, d, product, call, invalid;

refused := function(title, status, call)
  Case(Concatenation(title, ["gives", status]), function()
    local outcome;
    outcome := CallFuncList(ChevbasTry, call);
    return outcome.status = Concatenation("CHEVBAS_", status) and Length(outcome.message) > 0
       and not IsBound(outcome.value);
  end);
end;

S := SimpleLieAlgebra("A", 2, GF(3));
H := CartanSubalgebra(S);
b := ChevalleyBasis(S);
gl2 := FullMatrixLieAlgebra(GF(3), 2);

refused(["a nilpotent H"], "NOT_CARTAN", [ChevbasType, S, b[1]{[1]}]);
refused(["an empty H"], "NOT_CARTAN", [ChevbasType, S, []]);
refused(["a torus that is not split"], "NOT_SPLIT",
        [ChevbasType, gl2, List([[[0, 1], [-1, 0]], [[1, 0], [0, 1]]], m -> LieObject(m * Z(3)^0))]);
refused(["another isogeny type"], "WRONG_ROOT_DATUM", [ChevbasChevalleyBasis, S, H, "A2ad"]);
refused(["an associative algebra"], "NOT_LIE_ALGEBRA", [ChevbasType, FullMatrixAlgebra(GF(3), 2)]);
refused(["all cyclotomics"], "UNSUPPORTED", [ChevbasLieAlgebra, "A1", Cyclotomics]);
refused(["the integers"], "UNSUPPORTED", [ChevbasLieAlgebra, "A1", Integers]);
refused(["a reducible polynomial over Q"], "INVALID_ARGUMENT",
        [ChevbasLieAlgebra, "A1", AlgebraicExtensionNC(Rationals, Indeterminate(Rationals)^4 + 4)]);
refused(["rational matrices over an algebraic extension"], "INVALID_ARGUMENT",
        [ChevbasType, LieAlgebra(AlgebraicExtension(Rationals, Indeterminate(Rationals)^2 + 1), [[[0, 1], [0, 0]]])]);
refused(["a number field of a huge degree"], "LIMIT_EXCEEDED", [ChevbasLieAlgebra, "A1", CF(263)]);
refused(["a free Lie algebra"], "UNSUPPORTED", [ChevbasType, FreeLieAlgebra(Rationals, 2)]);
refused(["a huge rank"], "LIMIT_EXCEEDED", [ChevbasRootDatum, "A100000"]);

Case(["algebras that differ give fail"], function()
  local other;
  other := ChevbasLieAlgebra("A2ad", GF(3));
  return ChevbasIsomorphism(S, other, H, LastVectors(other, 2)) = fail
     and StatusOf(ChevbasIsomorphism, S, other, H, LastVectors(other, 2)) = "CHEVBAS_NOT_ISOMORPHIC";
end);

Case(["only a Chevalley basis passes the check"], {} ->
  ChevbasIsChevalleyBasis(S, b, "A2") and ForAll(
    [[b[2], b[1], b[3]], -b, 0 * b, [b[1], b[2], []], [b[1]{[1, 2]}, Concatenation([b[1][3]], b[2]), b[3]],
     [[b[1][1], b[1][2], -b[1][3]], [b[2][1], b[2][2], -b[2][3]], b[3]]],
    wrong -> ChevbasIsChevalleyBasis(S, wrong, "A2") = false
             and StatusOf(ChevbasIsChevalleyBasis, S, wrong, "A2") = "CHEVBAS_NOT_CHEVALLEY_BASIS"));

# A call on the table of dimension d that is zero but for T[2][1] and T[1][2]. Dimension 2 travels dense, and 20 sparse.
withProduct := function(d, lower, upper, flag)
  local table;
  table := EmptySCTable(d, 0 * Z(3));
  table[2][1] := lower;
  table[1][2] := upper;
  table[d + 1] := flag;
  return [ChevbasType, AlgebraByStructureConstants(GF(3), table), []];
end;

for d in [2, 20] do
  refused(["a product in one order, d =", d], "NOT_LIE_ALGEBRA", withProduct(d, [[2], [Z(3)]], [[], []], 0));
  refused(["a symmetric flag, d =", d], "NOT_LIE_ALGEBRA", withProduct(d, [[2], [Z(3)]], [[2], [-Z(3)]], 1));
  for product in [[[0], [Z(3)]], [[21], [Z(3)]], [[1, 1], [Z(3), Z(3)]], [[1], []], [[1]], 5, [[, 1], [, Z(3)]],
                  [[1], [Z(9)]], [[1], [Z(2)]], [[1], [1]], [["a"], [Z(3)]]] do
    refused(["the product", product, "d =", d], "INVALID_ARGUMENT", withProduct(d, product, product, 0));
  od;
od;

invalid := [
  [ChevbasType], [ChevbasType, 5], [ChevbasType, S, 5], [ChevbasType, S, H, H], [ChevbasType, S, "A2", H],
  [ChevbasType, S, [1]], [ChevbasType, S, gl2], [ChevbasType, S, [Z(9) * b[3][1]]], [ChevbasType, S, H, "Q7"],
  [ChevbasType, S, H, ""], [ChevbasType, S, H, "A2\000ad"], [ChevbasType, Subalgebra(S, b[1]), H],
  [ChevbasType, gl2, [LieObject(IdentityMat(3, GF(3)))]], [ChevbasType, SubalgebraNC(S, b[1]{[1, 2]}, "basis"), []],
  [ChevbasAbsoluteType, S, H], [ChevbasIsChevalleyBasis, S, b], [ChevbasIsChevalleyBasis, S, Concatenation(b), "A2"],
  [ChevbasIsomorphism, S, S, H], [ChevbasIsomorphism, S, SimpleLieAlgebra("A", 2, GF(9))], [ChevbasLieAlgebra, "A2"],
  [ChevbasExtendScalars, S, GF(4)], [ChevbasExtendScalars, SimpleLieAlgebra("A", 1, GF(4)), GF(8)]];
for call in [1 .. Length(invalid)] do
  refused(["the wrong call", call], "INVALID_ARGUMENT", invalid[call]);
od;

Case(["wrong options"], {} ->
  ForAll([-1, 2^64, "7"], seed -> StatusOf(ChevbasType, S, H : seed := seed) = "CHEVBAS_INVALID_ARGUMENT"));

return true;
