# The package's description for GAP. The package has no home page or maintainer's address yet. GAP demands four
# addresses, so they are under .invalid, the domain that is reserved for addresses that do not exist.

SetPackageInfo(rec(
  PackageName := "chevbas",
  Subtitle := "Certified Chevalley bases and automorphisms of Lie algebras over number fields and finite fields",
  Version := "0.2.0",
  Date := "2026-12-21",
  License := "MIT OR Apache-2.0",
  Status := "dev",
  Persons := [rec(
    FirstNames := "The libchevbas",
    LastName := "contributors",
    IsAuthor := true)],
  PackageWWWHome := "https://unpublished.invalid/",
  README_URL := "https://unpublished.invalid/README.md",
  PackageInfoURL := "https://unpublished.invalid/PackageInfo.g",
  ArchiveURL := "https://unpublished.invalid/chevbas-0.2.0",
  ArchiveFormats := ".tar.gz",
  AbstractHTML := "Finds Chevalley bases, root data and isomorphisms of reductive Lie algebras, in characteristics 2 \
and 3 too, with the library libchevbas.",
  BannerString := Concatenation("chevbas ", ~.Version, ": certified Chevalley bases. Type ?chevbas: for help.\n"),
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
    LogPackageLoadingMessage(PACKAGE_WARNING, ["the kernel extension is not built, or it cannot find libchevbas;",
                                               "run ./configure and make in the package's directory"]);
    return false;
  end,
  TestFile := "tst/testall.g"));
