# Runs and counts test cases. A case is a function that returns true; any other result or an error is a failure.

Tally := rec(passed := 0, failed := 0);

PackageFile := name -> Concatenation(GAPInfo.PackagesLoaded.chevbas[1], "/", name);

# The result of a function without arguments, or fail if it raises an error.
Caught := function(body)
  local previous, result;
  previous := BreakOnError;
  BreakOnError := false;
  result := CALL_WITH_CATCH(body, []);
  BreakOnError := previous;
  if result[1] and IsBound(result[2]) then
    return result[2];
  fi;
  return fail;
end;

# The title is a list of things to print. Each case starts from the same seed, so that it fails alone as it does here.
Case := function(title, body)
  Reset(GlobalMersenneTwister, 1);
  if Caught(body) = true then
    Tally.passed := Tally.passed + 1;
  else
    Tally.failed := Tally.failed + 1;
    Print("FAILED: ", JoinStringsWithSeparator(List(title, String), " "), "\n");
  fi;
end;

# A test file is a transcript, named .tst, or else the body of a function that ends in `return true;`.
RunTestFile := function(name)
  local start, path;
  start := NanosecondsSinceEpoch();
  path := PackageFile(Concatenation("tst/", name));
  if EndsWith(name, ".tst") then
    Case([name], {} -> Test(path, rec(compareFunction := "uptowhitespace", width := 400)));
  else
    Case([name, "runs to its end"], {} -> ReadAsFunction(path)());
  fi;
  Print(name, ": ", QuoInt(NanosecondsSinceEpoch() - start, 10^6), " ms\n");
end;
