// Holds back the interrupts of a program that embeds GAP, for the length of one call of the package.
//
// SageMath's handler leaves by siglongjmp from wherever its signal arrives. Inside the library that would abandon
// threads, locks and memory, and inside GAP's garbage collector it would ruin the workspace. So a handler of ours
// stands in for the host's. It cancels the job and interrupts GAP's next statement, as Ctrl-C does in GAP itself. When
// the call has unwound, the host gets its handlers back, and then its signal.
//
// GAP turns that interrupt into an error, which the host would report in place of its own interrupt. So a function of
// ours also stands in for GAP's ErrorInner, and unwinds in silence once a signal has come.

#include "signals.h"

#include <pthread.h>
#include <signal.h>

static const int SIGNALS[] = {SIGINT, SIGALRM, SIGHUP, SIGTERM};
enum { COUNT = sizeof SIGNALS / sizeof *SIGNALS };

static struct sigaction hosts[COUNT];
static volatile sig_atomic_t received[COUNT], unanswered;
static int holding;
static pthread_t gap_thread;
static Obj gaps_error; // kept alive by the stack of call_holding_signals
static int unwound;    // whether raise_or_unwind has ended the call

// Only GAP's thread acts, so the variables above need no lock.
static void on_signal(int number) {
    if (!pthread_equal(pthread_self(), gap_thread)) {
        pthread_kill(gap_thread, number);
        return;
    }
    for (size_t i = 0; i < COUNT; i++)
        received[i] |= SIGNALS[i] == number;
    unanswered = 1;
    InterruptExecStat();
}

// A host gives one handler to the signals that it takes for interrupts. A signal other than SIGINT with a handler of
// its own, as a periodic timer has, must not end the call.
static int is_interrupt(size_t i) {
    if (hosts[i].sa_handler == SIG_DFL || hosts[i].sa_handler == SIG_IGN)
        return 0;
    for (size_t j = 0; j < COUNT; j++)
        if (j != i && hosts[j].sa_handler == hosts[i].sa_handler)
            return 1;
    return SIGNALS[i] == SIGINT;
}

static void set_error_function(Obj function) { AssGVarWithoutReadOnlyCheck(GVarName("ErrorInner"), function); }

Obj raise_or_unwind(Obj options, Obj message) {
    for (size_t i = 0; i < COUNT; i++)
        unwound |= received[i];
    if (unwound)
        GAP_THROW();
    return CALL_2ARGS(gaps_error, options, message);
}

// Returns the mask to restore. The host's handler must not jump out of an exchange that is half done.
static sigset_t block_signals(void) {
    sigset_t blocked, before;
    sigemptyset(&blocked);
    for (size_t i = 0; i < COUNT; i++)
        sigaddset(&blocked, SIGNALS[i]);
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    return before;
}

static void hold(void) {
    sigset_t mask = block_signals();
    struct sigaction ours = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigfillset(&ours.sa_mask);
    gap_thread = pthread_self();
    holding = 1;
    unwound = 0;
    set_error_function(ValGVar(GVarName("CHEVBAS_RAISE_OR_UNWIND")));
    for (size_t i = 0; i < COUNT; i++) {
        received[i] = 0;
        sigaction(SIGNALS[i], NULL, &hosts[i]);
    }
    for (size_t i = 0; i < COUNT; i++)
        if (is_interrupt(i))
            sigaction(SIGNALS[i], &ours, NULL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

// The host's handler runs in the last line, and may not return.
static void pass_on(void) {
    sigset_t mask = block_signals();
    set_error_function(gaps_error);
    holding = 0;
    unanswered = 0;
    for (size_t i = 0; i < COUNT; i++) {
        if (is_interrupt(i))
            sigaction(SIGNALS[i], &hosts[i], NULL);
        if (received[i]) {
            ClearError();
            raise(SIGNALS[i]);
        }
    }
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

// If the host's handler returns, the call starts again. A handler that interrupts GAP ends it at its first statement.
Obj call_holding_signals(Obj function, Obj argument) {
    if (!IsUsingLibGap() || holding)
        return CALL_1ARGS(function, argument);
    Obj arguments = NewPlistFromArgs(argument);
    Obj volatile original = ValGVar(GVarName("ErrorInner"));
    while (1) {
        gaps_error = original;
        hold();
        Obj caught = CALL_WITH_CATCH(function, arguments);
        pass_on();
        if (ELM_LIST(caught, 1) == True)
            return ELM_LIST(caught, 2);
        if (!unwound)
            GAP_THROW();
    }
}

int take_interrupt(void) {
    if (!unanswered)
        return HaveInterrupt() != 0;
    unanswered = 0;
    return 1;
}
