# Reads the preprocessed chevbas.h, and prints a line for each function that takes options and otherwise only pointers:
#   CALL(its name, (its arguments, as the slots of tasks.c), the types of its parameters)

BEGIN { RS = ";" }

/chevbas_status[ \n]+chevbas_[a-z0-9_]*\(.*const chevbas_options \*/ {
    gsub(/[ \t\n]+/, " ")
    sub(/.*chevbas_status /, "")
    # The name, the parameters, and the empty rest.
    count = split($0, words, / ?[(),] ?/)
    slots = types = ""
    for (i = 2; i < count; i++) {
        type = words[i]
        sub(/[a-z0-9_]*$/, "", type)
        if (type !~ /\*$/)
            next
        slots = slots (i > 2 ? ", " : "") (type ~ /^const / ? "IN(" : "OUT(") (i - 2) ")"
        types = types ", \"" type "\""
    }
    print "CALL(" words[1] ", (" slots ")" types ")"
}
