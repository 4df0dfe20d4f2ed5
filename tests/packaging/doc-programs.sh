#!/bin/sh
# Builds and runs each fenced block of one language in some Markdown pages. A block is a program that must exit 0.
# Usage: doc-programs.sh LANGUAGE COMPILER LIBRARIES PAGE...
set -eu
language=$1 compiler=$2 libraries=$3
shift 3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

awk -v language="$language" -v work="$work" '
    $1 ~ /^```/ && file { close(file); file = ""; next }
    file { print >file }
    $1 == "```" language {
        file = work "/" (++count) "." language
        printf "#line %d \"%s\"\n", FNR + 1, FILENAME >file
        print file, FILENAME ":" FNR
    }' "$@" </dev/null >"$work/blocks"

while read -r source place; do
    echo "$place"
    $compiler "$source" -o "$work/program" $libraries
    "$work/program" </dev/null
done <"$work/blocks"
echo "Ran $(wc -l <"$work/blocks") $language programs from the documentation."
