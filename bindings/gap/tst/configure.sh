# Checks that configure fails, and says why, when GAP or libchevbas is missing.
# Run it in an empty directory, with the package's directory as its argument.

# An installed package has no configure.
[ -e "$1/Makefile" ] || exit 0
cp "$1/configure" .

refuses() {
    message=$1
    shift
    if "$@" >output 2>&1 || ! grep -q "$message" output || [ -e config.mk ]; then
        echo "$* did not fail with '$message':"
        cat output
        exit 1
    fi
}

refuses 'sysinfo.gap was not found' ./configure "$PWD"
refuses 'sysinfo.gap was not found' ./configure --with-gaproot="$PWD"
refuses 'unknown option' ./configure --with-nothing
refuses 'libchevbas was not found' ./configure --with-chevbas="$PWD"
refuses 'libchevbas was not found' env CHEVBAS_LIBS=-lchevbas-absent ./configure
