#!/bin/sh
# Compares interface.txt with the header, and with the library in the folder that is the argument.
set -eu
here=$(dirname "$0")
build=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "$1 differs from tests/abi/interface.txt. If that is intended, run \`make abi\`." >&2
    exit 1
}

sh "$here/describe.sh" | diff -u "$here/interface.txt" - || fail "The header"

sed -n '/^typedef/!s/.*\(chevbas_[a-z0-9_]*\)(.*/\1/p' "$here/interface.txt" | sort >"$work/listed"
nm -D --defined-only "$build/libchevbas.so" | sed 's/.* //' | sort | diff -u "$work/listed" - ||
    fail "The library's list of symbols"

${CC:-cc} -I"$here/../../include" "$here/statuses.c" -o "$work/statuses" -L"$build" -lchevbas -Wl,-rpath,"$build"
"$work/statuses" >"$work/named"
grep '^CHEVBAS_' "$here/interface.txt" | grep -v '^CHEVBAS_SIGNS_' | diff -u - "$work/named" ||
    fail "The library's list of statuses"

echo "The $(wc -l <"$work/listed") symbols and $(wc -l <"$work/named") statuses are as listed."
