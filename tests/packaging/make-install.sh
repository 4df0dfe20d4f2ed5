#!/bin/sh
# Runs `make install` into a temporary folder, links a program with each library there, and runs `make uninstall`.
set -eu
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root
lib=$root/opt/chevbas/lib64

staged() {
    ${MAKE:-make} -s "$1" CARGO=false DESTDIR="$root" PREFIX=/opt/chevbas LIBDIR=/opt/chevbas/lib64
}
flags() {
    PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR="$lib/pkgconfig" PKG_CONFIG_SYSROOT_DIR="$root" \
        ${PKG_CONFIG:-pkg-config} "$@" chevbas
}
exports() {
    nm --defined-only "$@" | sed -n 's/^[0-9a-f]* . //p' | sort
}

staged install
cmp include/chevbas.hpp "$root/opt/chevbas/include/chevbas.hpp"
version=$(flags --modversion)
exports -D "$lib/libchevbas.so.$version" >"$work/exports"
grep -q '^chevbas_' "$work/exports"
exports -g "$lib/libchevbas.a" | diff -u "$work/exports" -

${CC:-cc} tests/packaging/solve.c -o "$work/shared" $(flags --cflags --libs)
readelf -d "$work/shared" | grep -qF '[libchevbas.so.0]'
LD_LIBRARY_PATH=$lib "$work/shared" >"$work/output"
grep -F "libchevbas $version " "$work/output"

${CC:-cc} tests/packaging/solve.c -o "$work/static" \
    $(flags --cflags --libs --static | sed 's/-lchevbas/-l:libchevbas.a/')

staged uninstall
find "$root" ! -type d | diff -u /dev/null -
"$work/static"
