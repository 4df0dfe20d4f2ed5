# Runs every test file of this directory, prints a count, and quits GAP with a status that says whether all passed.

LoadPackage("chevbas", false);
ReadPackage("chevbas", "tst/harness.g");
ReadPackage("chevbas", "tst/planted.g");
Perform(Filtered(Difference(DirectoryContents(PackageFile("tst")), ["testall.g", "harness.g", "planted.g"]),
                 name -> EndsWith(name, ".g") or EndsWith(name, ".tst")), RunTestFile);
Print(Tally.passed, " passed, ", Tally.failed, " failed\n");
QuitGap(Tally.failed = 0);
