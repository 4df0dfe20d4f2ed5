# The package as part of a session: its description, errors, progress, Ctrl-C and saved workspaces.

local S, H, withHandler;

Case(["PackageInfo.g is valid"], {} -> ValidatePackageInfo(PackageFile("PackageInfo.g")));

Case(["an error names the function, the status and the message"], {} -> Test(InputTextString(Concatenation(
  "gap> ChevbasLieAlgebra(\"A1\", Integers);\n",
  "Error, ChevbasLieAlgebra: CHEVBAS_UNSUPPORTED: ",
  "the coefficients must be Rationals, a number field or a finite field\n",
  "gap> ChevbasTry(Size, []);\n",
  "Error, ChevbasTry: the first argument must be another function of the package chevbas\n")), rec(width := 200)));

withHandler := function(handler)
  local result;
  # A new algebra has no answer to reuse.
  S := SimpleLieAlgebra("A", 2, GF(3));
  H := CartanSubalgebra(S);
  SetInfoHandler(InfoChevbas, {class, level, message} -> handler(message[1]));
  SetInfoLevel(InfoChevbas, 1);
  result := Caught({} -> ChevbasType(S, H));
  SetInfoLevel(InfoChevbas, 0);
  SetInfoHandler(InfoChevbas, DefaultInfoHandler);
  return result;
end;

Case(["progress is reported, and its handler may collect garbage"], function()
  local stages;
  stages := [];
  return withHandler(function(stage) Add(stages, stage); CollectGarbage(false); return true; end) = "A2sc"
     and Length(Set(stages)) > 2;
end);

Case(["a jump out of the handler ends the call, and the next call works"], function()
  local count, handler;
  count := 0;
  handler := function(stage)
    count := count + 1;
    if count = 3 then
      JUMP_TO_CATCH(0);
    fi;
    return true;
  end;
  return withHandler(handler) = fail and count = 3 and ChevbasType(S, H) = "A2sc";
end);

Perform(["interrupt", "workspace", "configure"], function(name)
  Case([name, "in another process"], {} -> 0 = Process(DirectoryTemporary(), "/bin/sh",
    InputTextNone(), OutputTextUser(), [PackageFile(Concatenation("tst/", name, ".sh")), PackageFile("")]));
end);

return true;
