/* Prints the name and number of every status that the built library knows. */
#include <chevbas.h>
#include <stdio.h>
#include <string.h>

int main(void) {
    for (chevbas_status status = -256; status < 256; status++) {
        const char *name = chevbas_status_name(status);
        if (strcmp(name, "CHEVBAS_UNKNOWN_STATUS") != 0) printf("%s %d\n", name, (int)status);
    }
    return 0;
}
