# Saves a workspace after a call, and checks that the package works when that workspace is loaded.
# Run it in an empty directory, with the package's directory as its argument.

set -e
"${GAP:-gap}" -q -A -r --quitonbreak >/dev/null <<END
SetPackagePath("chevbas", "$1");; LoadPackage("chevbas", false);;
S := SimpleLieAlgebra("G", 2, GF(9));; basis := ChevbasChevalleyBasis(S, CartanSubalgebra(S));;
SaveWorkspace("saved");
END
echo 'Print(basis = ChevbasChevalleyBasis(S, CartanSubalgebra(S)));' |
    "${GAP:-gap}" -q -r --quitonbreak -L saved | grep -qx true
