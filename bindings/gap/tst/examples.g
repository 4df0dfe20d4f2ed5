# Runs the examples of the manual and, in a source tree, the gap blocks of docs/gap.md and README.md.

local run, blocks, manual, page;

run := function(source, examples)
  local i;
  for i in [1 .. Length(examples)] do
    Case([source, "example", i], {} -> PositionSublist(examples[i], "gap> ") <> fail
      and Test(InputTextString(examples[i]), rec(compareFunction := "uptowhitespace")));
  od;
end;

blocks := function(path)
  local found, inside, line;
  found := [];
  inside := false;
  for line in SplitString(StringFile(path), "\n") do
    if StartsWith(line, "```") then
      inside := NormalizedWhitespace(line) = "```gap";
      if inside then
        Add(found, "");
      fi;
    elif inside then
      found[Length(found)] := Concatenation(Last(found), line, "\n");
    fi;
  od;
  return found;
end;

manual := Concatenation(ExtractExamples(PackageFile("doc"), "chevbas.xml", [], "Chapter"));
run("the manual", List(manual, example -> example[1]{[2 .. Length(example[1])]}));
Case(["the manual has examples"], {} -> not IsEmpty(manual));

# An installed package has no Makefile, and no pages beside it.
if IsExistingFile(PackageFile("Makefile")) then
  page := blocks(PackageFile("../../docs/gap.md"));
  run("docs/gap.md", page);
  Case(["docs/gap.md has examples"], {} -> not IsEmpty(page));
  if IsExistingFile(PackageFile("../../README.md")) then
    run("README.md", blocks(PackageFile("../../README.md")));
  fi;
fi;

return true;
