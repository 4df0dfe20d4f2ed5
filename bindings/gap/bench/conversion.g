# Times the conversions of ChevbasChevalleyBasis beside the library's own work, and beside one walk of GAP over its
# table, for E8 over GF(64) in a dense random basis. Run it with `make bench`. Each figure is the best of three runs.

LoadPackage("chevbas", false);
ReadPackage("chevbas", "tst/planted.g");

Reset(GlobalMersenneTwister, 1);
planted := Disguised(ChevbasLieAlgebra("E8", GF(64)), 8);

Milliseconds := {} -> QuoInt(NanosecondsSinceEpoch(), 10^6);

# The cheapest loop in GAP that visits every coefficient.
Walk := function(L)
  local start, row, product, coefficient;
  start := Milliseconds();
  for row in TableOf(L){[1 .. Dimension(L)]} do
    for product in row do
      for coefficient in product[2] do
      od;
    od;
  od;
  return Milliseconds() - start;
end;

# [conversion in, solve, conversion out]. The first report is the binding's, the second is the library's first stage,
# and the binding takes over again with the last.
Phases := function(H)
  local marks, start, stop;
  marks := [];
  SetInfoHandler(InfoChevbas, function(class, level, message) Add(marks, Milliseconds()); end);
  SetInfoLevel(InfoChevbas, 1);
  CHEVBAS_MEMORY(planted.L).answers := [];
  start := Milliseconds();
  ChevbasChevalleyBasis(planted.L, H : threads := 1);
  stop := Milliseconds();
  return [marks[2] - start, Last(marks) - marks[2], stop - Last(marks)];
end;

Report := function(title, H)
  local best;
  best := List(TransposedMat(List([1 .. 3], run -> Phases(H))), Minimum);
  Print(title, ": conversion in ", best[1], " ms, solve ", best[2], " ms, conversion out ", best[3], " ms\n");
end;

Print("GAP walks its table: ", Minimum(List([1 .. 3], run -> Walk(planted.L))), " ms\n");
Report("H given", planted.H);
Report("H found", fail);
QuitGap();
