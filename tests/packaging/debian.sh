#!/bin/sh
# Installs the four Debian packages in the folder that is the argument, solves an algebra from C, GAP and Sage outside
# the checkout with an empty environment, and removes the packages. It needs root, and their dependencies installed.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
folder=$(cd "$1" && pwd)
packages='libchevbas0 libchevbas-dev gap-chevbas python3-chevbas'
sh "$here/not-installed.sh"

work=$(mktemp -d)
trap 'cd /; rm -rf "$work"; dpkg --purge $packages' EXIT
trap 'exit 1' HUP INT TERM
dpkg --install $(for package in $packages; do echo "$folder/${package}"_*.deb; done)
cp "$here"/solve.* "$here/../../examples/wrappers.cpp" "$work"
cd "$work"

# The compiler finds its own linker through PATH.
compile() {
    env -i PATH=/usr/bin "$@"
}
compile cc solve.c -o shared $(env -i pkg-config --cflags --libs chevbas)
compile cc -static solve.c -o static $(env -i pkg-config --cflags --libs --static chevbas)
compile c++ wrappers.cpp -o wrappers $(env -i pkg-config --cflags --libs chevbas)
env -i ./shared
env -i ./static
env -i ./wrappers >/dev/null
env -i gap -q --quitonbreak solve.g </dev/null
# Sage refuses to start without a home.
env -i HOME="$work" sage -python solve.py
