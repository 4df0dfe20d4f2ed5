#!/bin/sh
# Checks that debian/copyright has a paragraph for every crate that is linked into the library.
set -eu
cd "$(dirname "$0")/../.."
tree=$(${CARGO:-cargo} tree --locked --edges normal,no-proc-macro --prefix none)
for crate in $(echo "$tree" | sed '1d; s/ .*//' | sort -u); do
    grep -q "^Files:.* crates/$crate/" debian/copyright || { echo "debian/copyright lacks $crate" >&2; exit 1; }
done
