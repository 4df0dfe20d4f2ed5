# Sends SIGINT to a GAP that is inside the library, and checks that the break loop opens and the session goes on.
# Run it in an empty directory, with the package's directory as its argument.
#
# The call would take far longer than this script waits, so a signal that is not acted on fails the test.

mkfifo input
# A shell starts background commands with SIGINT ignored, and GAP would leave it so.
env --default-signal=INT "${GAP:-gap}" -q -A -r <input >output 2>&1 &
gap=$!
trap 'kill -KILL $gap 2>/dev/null' EXIT
exec 3>input

# Waits until `count` lines of the output match, for at most `tenths` tenths of a second.
await() {
    pattern=$1 count=$2 tenths=$3
    until [ "$(grep -c -- "$pattern" output)" -ge "$count" ]; do
        tenths=$((tenths - 1))
        if [ $tenths -lt 0 ]; then
            echo "GAP did not print '$pattern':"
            tail output
            exit 1
        fi
        sleep 0.1
    done
}

# Two random matrices generate gl_n, and finding its table over a large field is long work.
cat >&3 <<END
SetPackagePath("chevbas", "$1");; LoadPackage("chevbas", false);;
F := GF(2^61 - 1);; L := LieAlgebra(F, List([1, 2], i -> RandomMat(30, 30, F)));;
Print("started\n"); ChevbasTry(ChevbasType, L);
END
await started 1 600
sleep 1
kill -INT $gap
await 'user interrupt' 1 50

echo 'return;' >&3
sleep 1
kill -INT $gap
await 'user interrupt' 2 50

cat >&3 <<END
quit;
S := SimpleLieAlgebra("G", 2, GF(5));; Print("level ", ErrorLevel, " ", ChevbasType(S, CartanSubalgebra(S)), "\n");
END
await 'level 0 G2' 1 300
# The break loops must have opened just after the library's call, and not in other GAP code.
await 'outcome := CHEVBAS_RUN_TASK' 2 0
