// Interrupts, in GAP itself and in a program that embeds it.

#ifndef CHEVBAS_GAP_SIGNALS_H
#define CHEVBAS_GAP_SIGNALS_H

#include "gap_all.h"

// Calls a GAP function, which no signal handler of a host can leave by a jump.
Obj call_holding_signals(Obj function, Obj argument);
// Stands in for GAP's ErrorInner during such a call, as CHEVBAS_RAISE_OR_UNWIND.
Obj raise_or_unwind(Obj options, Obj message);
// Whether an interrupt has come since the last time of asking.
int take_interrupt(void);

#endif
