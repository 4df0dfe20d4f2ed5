# Runs all tests, prints a count, and quits GAP with a status that says whether all passed.

LoadPackage("chevbas", false);
ReadPackage("chevbas", "tst/harness.g");
ReadPackage("chevbas", "tst/planted.g");
Perform(["types.g", "records.g", "inputs.g", "fields.g", "search.g", "forms.g", "levi.g", "structure.g",
         "factors.g", "groups.g", "words.g", "comparison.g", "refusals.g", "session.g", "examples.g"], RunTestFile);
Perform(Filtered(Set(DirectoryContents(PackageFile("tst"))), name -> EndsWith(name, ".tst")), RunTestFile);
Print(Tally.passed, " passed, ", Tally.failed, " failed\n");
QuitGap(Tally.failed = 0);
