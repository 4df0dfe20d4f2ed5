# Calls without H: split algebras are solved, and the others are told apart.

local F, name, unitary, type;

for F in [Rationals, GF(2), GF(3), GF(7)] do
  Case(["the derivations of the octaves over", F, "are G2"], function()
    local L;
    L := Derivations(Basis(OctaveAlgebra(F)));
    return ChevbasType(L) = "G2" and ChevbasAbsoluteType(L) = "G2" and Solves(SimpleLieAlgebra("G", 2, F), L);
  end);
od;

for name in ["A1sc", "A3(2)", "B3ad", "C3sc", "G2"] do
  for F in [GF(2), GF(3), GF(64), GF(65537)] do
    Case([name, "over", F, "from a dense table alone"], function()
      local S, L, H;
      S := ChevbasLieAlgebra(name, F);
      L := Disguised(S, 0).L;
      H := ChevbasSplitCartanSubalgebra(L);
      return Dimension(H) = ChevbasRootDatum(name).rank and Solves(S, L, H, name) and ChevbasSplittingDegree(L) = 1
         and IsIsomorphismOf(ChevbasIsomorphism(S, L), S, L);
    end);
  od;
od;

Case(["the seed fixes the answer"], function()
  local L, first, state;
  L := Disguised(SimpleLieAlgebra("B", 2, GF(101)), 2).L;
  state := State(GlobalMersenneTwister);
  first := ChevbasChevalleyBasis(L : seed := 2^64 - 1);
  Remove(CHEVBAS_MEMORY(L).answers);
  return first = ChevbasTry(ChevbasChevalleyBasis, L : seed := 2^64 - 1, threads := 1).value
     and first <> ChevbasChevalleyBasis(L) and state = State(GlobalMersenneTwister);
end);

# su3 over GF(q), as matrices over GF(q^2).
unitary := function(q)
  local skew;
  skew := function(i, x)
    local m;
    m := NullMat(3, 3, GF(q));
    m[i][i + 1] := x;
    m[i + 1][i] := -x^q;
    return m;
  end;
  return LieAlgebra(GF(q), ListX([1, 2], [Z(q)^0, Z(q^2)], skew));
end;

for F in [GF(2), GF(5)] do
  Case(["su3 over", F, "splits over the quadratic extension"], function()
    local L, K;
    L := unitary(Size(F));
    K := GF(Size(F)^2);
    return StatusOf(ChevbasType, L) = "CHEVBAS_NOT_SPLIT" and ChevbasSplittingDegree(L) = 2
       and StatusOf(ChevbasSplitCartanSubalgebra, L) = "CHEVBAS_NOT_SPLIT" and ChevbasAbsoluteType(L) = "A2sc"
       and Solves(SimpleLieAlgebra("A", 2, K), ChevbasExtendScalars(L, K));
  end);
od;

Case(["the derivations of the quaternions are a form of A1 that is not split"], function()
  local L;
  L := Derivations(Basis(QuaternionAlgebra(Rationals)));
  return ChevbasAbsoluteType(L) = "A1sc" and StatusOf(ChevbasChevalleyBasis, L) = "CHEVBAS_NOT_SPLIT"
     and StatusOf(ChevbasSplittingDegree, L) = "CHEVBAS_UNSUPPORTED";
end);

for type in [["W", [1], 5], ["W", [2], 3], ["W", [1, 1], 5], ["S", [1, 1, 1], 3], ["H", [1, 1], 5], ["H", [1, 2], 3],
             ["K", [1, 1, 1], 3]] do
  Case(["the algebra of Cartan type", type, "is refused"], {} ->
    StatusOf(ChevbasType, SimpleLieAlgebra(type[1], type[2], GF(type[3]))) = "CHEVBAS_NOT_RECOGNISED");
od;

return true;
