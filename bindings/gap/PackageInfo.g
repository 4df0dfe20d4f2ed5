# The package's description for GAP. The addresses are reserved examples, where GAP demands an address.

SetPackageInfo(rec(
  PackageName := "chevbas",
  Subtitle := "Certified Chevalley bases of Lie algebras over the rationals and finite fields",
  Version := "0.1.0",
  Date := "20/12/2026",
  License := "MIT OR Apache-2.0",
  Status := "other",
  Persons := [rec(
    FirstNames := "The libchevbas",
    LastName := "contributors",
    IsAuthor := true,
    IsMaintainer := true,
    Email := "libchevbas@example.org")],
  PackageWWWHome := "https://example.org/libchevbas/",
  README_URL := "https://example.org/libchevbas/README.md",
  PackageInfoURL := "https://example.org/libchevbas/PackageInfo.g",
  ArchiveURL := "https://example.org/libchevbas/chevbas-0.1.0",
  ArchiveFormats := ".tar.gz",
  AbstractHTML := "Finds Chevalley bases, root data and isomorphisms of reductive Lie algebras, in characteristics 2 \
and 3 too, with the library libchevbas.",
  Keywords := ["Lie algebra", "Chevalley basis", "root datum", "Cartan subalgebra"],
  PackageDoc := rec(
    BookName := "chevbas",
    LongTitle := "Certified Chevalley bases of Lie algebras",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    # GAP demands a file here, and the manual is built without TeX.
    PDFFile := "doc/chap0.html",
    SixFile := "doc/manual.six"),
  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [],
    ExternalConditions := ["the library libchevbas"]),
  AvailabilityTest := function()
    if IsKernelExtensionAvailable("chevbas") then
      return true;
    fi;
    LogPackageLoadingMessage(PACKAGE_WARNING, "the kernel extension is not built, or it cannot find libchevbas");
    return false;
  end,
  TestFile := "tst/testall.g"));
