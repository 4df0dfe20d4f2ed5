#!/bin/sh
# Checks the released C names, Rust names and make targets, for the build in the folder that is the argument.
# The files in released/ are never written again: a new release only adds to them.
set -eu
here=$(dirname "$0")
build=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C

fail() {
    echo "$1, which breaks programs that were written for a released version." >&2
    exit 1
}

# check.sh shows that the library has the symbols and statuses of the header.
sh "$here/describe.sh" >"$work/today"
if grep -v '^#' "$here/released/c.txt" | grep -vxF -f "$work/today" >&2; then
    fail "The header has lost the lines above"
fi

${RUSTC:-rustc} --edition 2024 --crate-type lib --emit metadata --out-dir "$work" -A dead_code \
    --extern chevbas="$build/libchevbas.rlib" -L dependency="$build/deps" "$here/released/rust.rs" ||
    fail "A public Rust name has changed"

# Asked for a target that does not exist, make prints its rules and runs none. A name that is only listed in .PHONY is
# printed too, but has neither prerequisites nor a recipe.
has_rule() {
    MAKEFLAGS= make -C "$here/../../$1" --print-data-base no-such-target 2>/dev/null |
        awk -v RS= -v start="(^|\n)$2:" \
            '$0 ~ start " [^\n]" || ($0 ~ start "\n" && /\n\t/) { found = 1 } END { exit !found }'
}
grep -v '^#' "$here/released/make.txt" | while read -r folder target; do
    has_rule "$folder" "$target" || fail "$folder/Makefile has lost the target $target"
done

echo "The released C names, Rust names and make targets hold."
