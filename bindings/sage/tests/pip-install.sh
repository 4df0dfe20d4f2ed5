#!/bin/sh
# Installs the committed package with pip from a git URL into a temporary folder, and solves an algebra with it from
# outside the checkout, on the library that the build bundled. Set CARGO_TARGET_DIR to reuse a build.
set -eu

repository=$(cd "$(dirname "$0")/../../.." && pwd)
sage_python() {
    sh "$repository/bindings/sage/tests/sage-python.sh" "$@"
}
if [ -n "${CARGO_TARGET_DIR:-}" ]; then
    mkdir -p "$CARGO_TARGET_DIR"
    CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR" && pwd)
    export CARGO_TARGET_DIR
fi
unset CHEVBAS_LIBRARY CHEVBAS_NO_BUNDLE LD_LIBRARY_PATH PYTHONPATH

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
pip_install() {
    sage_python -m pip install --no-cache-dir --target "$1" "git+file://$repository#subdirectory=bindings/sage"
}

# Without cargo the build explains itself, unless it was told to bundle nothing.
(export CARGO="$work/absent"; pip_install refused 2>&1) | grep 'cargo was not found'
(export CARGO="$work/absent" CHEVBAS_NO_BUNDLE=1; pip_install pure)
grep -q '^Tag: py3-none-any' pure/chevbas-*.dist-info/WHEEL
test ! -e pure/chevbas/libchevbas.so

pip_install site
grep -q '^Tag: py3-none-linux' site/chevbas-*.dist-info/WHEEL
test -f site/chevbas/py.typed

cat > solve.py <<'PYTHON'
import sys
from importlib.metadata import version
from pathlib import Path

import chevbas
from sage.all import GF, lie_algebras, random_matrix, set_random_seed

assert version("chevbas") == chevbas.__version__
assert str(Path(sys.argv[1]).resolve()) in Path("/proc/self/maps").read_text()
set_random_seed(0)
disguise = random_matrix(GF(7), 6, algorithm="unimodular")
generators = [~disguise * x.value * disguise for x in lie_algebras.sp(GF(7), 6, representation="matrix").gens()]
basis = chevbas.chevalley_basis(generators[:6], generators[6:])
assert basis.root_datum().name() == "C3sc"
assert basis[1, 0, 0].commutator(basis[-1, 0, 0]) == basis.cartan[0] != 0
print(basis)
PYTHON
(export PYTHONPATH="$work/site"; sage_python solve.py site/chevbas/libchevbas.so)

# The package that bundles nothing finds the library by its SONAME.
mkdir system
cp site/chevbas/libchevbas.so system/libchevbas.so.0
(export PYTHONPATH="$work/pure" LD_LIBRARY_PATH="$work/system"; sage_python solve.py system/libchevbas.so.0)
