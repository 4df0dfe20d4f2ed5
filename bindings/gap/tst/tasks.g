# A task reaches any call of the library by its name, and one that does not fit chevbas.h calls nothing.

local run;

run := task -> CHEVBAS.Run(task, CHEVBAS.Request(SimpleLieAlgebra("A", 1, GF(5)), fail).value);

Case(["calls that no public function makes need no C"], function()
  return run("chevbas_algebra_check_jacobi(algebra, options)").value = true
     and DimensionsMat(run("chevbas_split_cartan_subalgebra(algebra, options, &elements)").value) = [1, 3];
end);

Case(["a task must have the name, the number and the types of chevbas.h"], {} -> ForAll(
  ["chevbas_center(algebra, options, &elements)", "chevbas_centre(algebra, options)",
   "chevbas_centre(algebra, options, &elements, &elements)", "chevbas_centre(algebra, options, &text)",
   "chevbas_centre(algebra, options, elements)", "chevbas_centre(algebra, options, &rows)",
   "chevbas_centre(options, algebra, &elements)"],
  task -> run(task).status = "CHEVBAS_INTERNAL"));

Case(["the manual has an entry for each public function, and for no other"], function()
  local lines, entries;
  lines := SplitString(StringFile(PackageFile("doc/chevbas.xml")), "\n");
  entries := Filtered(lines, line -> StartsWith(line, "<Func "));
  return Set(entries, line -> SplitString(line, "\"")[2]) = Union(RecNames(CHEVBAS.attempts), ["ChevbasTry"]);
end);

return true;
