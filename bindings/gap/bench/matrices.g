# Times ChevbasChevalleyBasis on Lie algebras that two or three matrices generate, as it is typed at the prompt. Prints
# one line for each input: its name, then the seconds of the whole call, of conversion in, of the library and of
# conversion out, separated by tabs. Each line is the best of two runs. Bind `quick` to true for small inputs.

LoadPackage("chevbas", false);
Reset(GlobalMersenneTwister, 1);

if IsBound(quick) and quick then
  sizes := rec(adjoint := "G2", general := 4, special := 5);
else
  sizes := rec(adjoint := "E7sc", general := 32, special := 18);
fi;

Adjoint := function(name, F)
  local L;
  L := ChevbasLieAlgebra(name, F);
  return List([1 .. 3], i -> AdjointMatrix(Basis(L), Random(L)));
end;

# Two generators of sl over Q, with small entries on three diagonals.
Banded := function(n)
  local upper, lower, i;
  upper := NullMat(n, n);
  lower := NullMat(n, n);
  for i in [1 .. n - 1] do
    upper[i][i + 1] := 1 + i mod 3;
    lower[i + 1][i] := 1 + i^2 mod 7;
  od;
  for i in [1 .. n - 3] do
    upper[i][i + 3] := i mod 2;
  od;
  return [upper, lower];
end;

# The first report is the binding's, the second is the library's first stage, and the binding takes over with the last.
Phases := function(F, generators)
  local marks, start, basis, stop;
  marks := [];
  SetInfoHandler(InfoChevbas, function(class, level, message) Add(marks, NanosecondsSinceEpoch()); end);
  SetInfoLevel(InfoChevbas, 1);
  start := NanosecondsSinceEpoch();
  basis := ChevbasChevalleyBasis(LieAlgebra(F, generators));
  stop := NanosecondsSinceEpoch();
  SetInfoLevel(InfoChevbas, 0);
  return [stop - start, marks[2] - start, Last(marks) - marks[2], stop - Last(marks)];
end;

Report := function(title, F, generators)
  local best;
  best := Minimum(List([1, 2], run -> Phases(F, generators)));
  Print(title, "\t", JoinStringsWithSeparator(List(best, time -> String(Float(time / 10^9))), "\t"), "\n");
end;

SetPrintFormattingStatus("*stdout*", false);
Report(Concatenation(sizes.adjoint, " over GF(17), adjoint"), GF(17), Adjoint(sizes.adjoint, GF(17)));
Report(Concatenation("gl", String(sizes.general), " over GF(7)"), GF(7),
  List([1, 2], i -> RandomMat(sizes.general, sizes.general, GF(7))));
Report(Concatenation("sl", String(sizes.special), " over Q"), Rationals, Banded(sizes.special));
QuitGap();
