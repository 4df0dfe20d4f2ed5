#!/bin/sh
# Prints the numbers, types and prototypes of include/chevbas.h, one a line. `make abi` saves them as interface.txt.
set -eu
header=$(dirname "$0")/../../include/chevbas.h
export LC_ALL=C

echo '# The binary interface of libchevbas.so.0, from `make abi`. Changing or removing a line needs a new SONAME.'
${CC:-cc} -E -dM "$header" | sed -n 's/^#define \(CHEVBAS_[A-Z0-9_]* [^ ]\)/\1/p' | sort -k2,2n -k1,1
sed '/^#include/d' "$header" | ${CC:-cc} -E -P -x c - | tr -s ' \n' '  ' | tr ';' '\n' | sed 's/^ //; /^$/d' | sort
