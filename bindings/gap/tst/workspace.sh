# Saves a workspace after a call, and checks that the package works when that workspace is loaded.
# Run it in an empty directory, with the package's directory as its argument.

set -e
"${GAP:-gap}" -q -A -r --quitonbreak >/dev/null <<END
SetPackagePath("chevbas", "$1");; LoadPackage("chevbas", false);;
S := SimpleLieAlgebra("G", 2, GF(9));; basis := ChevbasChevalleyBasis(S, CartanSubalgebra(S));;
SaveWorkspace("saved");
END
# The first call is answered from the saved memory, and the second by the library.
"${GAP:-gap}" -q -A -r --quitonbreak -L saved <<END | grep -qx true
stages := 0;; SetInfoLevel(InfoChevbas, 1);; SetInfoHandler(InfoChevbas, function(arg) stages := stages + 1; end);;
reused := basis = ChevbasChevalleyBasis(S, CartanSubalgebra(S)) and stages = 0;;
Print(reused and ChevbasType(S) = "G2" and stages > 0);
END
