# Builds the manual in doc/, as text and HTML. Run it in the package's directory.
# PackageManager reads this file in the user's session, so it must not quit.

LoadPackage("GAPDoc", false);
SetInfoLevel(InfoGAPDoc, 0);
MakeGAPDocDoc("doc", "chevbas.xml", [], "chevbas", "../../..", "nopdf");
CopyHTMLStyleFiles("doc");
# Neither the TeX source nor Debian's link to MathJax is used.
Perform(["doc/chevbas.tex", "doc/mathjax"], RemoveFile);
