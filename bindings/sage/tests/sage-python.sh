#!/bin/sh
# Runs the Python of the Sage launcher in SAGE with these arguments. Sage 10.10's launcher has no option -python.
sage=${SAGE:-sage}
if $sage -python -c '' >/dev/null 2>&1; then
    exec $sage -python "$@"
fi
python=$($sage -c 'import sys; print(sys.executable)') || exit
exec "$python" "$@"
