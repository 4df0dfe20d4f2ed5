# Runs the tasks of the kernel extension, and turns their outcomes into values and errors.
#
# An outcome is rec(status := "CHEVBAS_OK", value) or rec(status, message). Private code passes outcomes on and raises
# no error of its own, so that ChevbasTry has nothing to catch and Ctrl-C keeps its usual meaning.

# Everything private.
BindGlobal("CHEVBAS", rec());

CHEVBAS.Success := value -> rec(status := "CHEVBAS_OK", value := value);

CHEVBAS.Invalid := message -> rec(status := "CHEVBAS_INVALID_ARGUMENT", message := message);

CHEVBAS.Unsupported := message -> rec(status := "CHEVBAS_UNSUPPORTED", message := message);

# Goes on with the value of a success, and passes any other outcome on.
CHEVBAS.Then := function(outcome, next)
  if IsBound(outcome.value) then
    return next(outcome.value);
  fi;
  return outcome;
end;

# The same for a last step that cannot fail.
CHEVBAS.Map := {outcome, last} -> CHEVBAS.Then(outcome, value -> CHEVBAS.Success(last(value)));

CHEVBAS.Progress := function(stage, step)
  if step = 0 then
    Info(InfoChevbas, 1, stage);
  else
    Info(InfoChevbas, 2, stage, ", step ", step);
  fi;
end;

# The outcome is a record of the options.
CHEVBAS.Options := function()
  local options, name, primes;
  options := rec();
  for name in ["seed", "threads"] do
    options.(name) := ValueOption(name);
    if options.(name) = fail then
      options.(name) := 0;
    elif not IsInt(options.(name)) or options.(name) < 0 or options.(name) >= 2^64 then
      return CHEVBAS.Invalid(Concatenation("the option ", name, " must be an integer from 0 to 2^64 - 1"));
    fi;
  od;
  primes := ValueOption("primes");
  if primes = fail then
    primes := [];
  elif not IsDenseList(primes) or not ForAll(primes, p -> IsInt(p) and p > 1) then
    return CHEVBAS.Invalid("the option primes must be a list of integers above 1");
  fi;
  options.primes := CopyToStringRep(JoinStringsWithSeparator(List(primes, String), " "));
  return CHEVBAS.Success(options);
end;

# The library names a call for every language at once.
CHEVBAS.InGapTerms := function(outcome)
  if IsBound(outcome.message) then
    outcome.message := Immutable(ReplacedString(
      outcome.message, "chevbas_describe (ChevbasDescribe in GAP, describe in Python)", "ChevbasDescribe"));
    outcome.message := Immutable(ReplacedString(
      outcome.message, "chevbas_splitting_field (ChevbasSplittingField in GAP, splitting_field in Python)",
      "ChevbasSplittingField"));
  fi;
  return outcome;
end;

# Adds the options to a request and runs a task, which is written as src/tasks.c says.
CHEVBAS.Run := function(task, request)
  local options, outcome;
  options := CHEVBAS.Options();
  if not IsBound(options.value) then
    return options;
  fi;
  request.task := SplitString(task, "", "(), ");
  request.seed := options.value.seed;
  request.threads := options.value.threads;
  request.primes := options.value.primes;
  if InfoLevel(InfoChevbas) > 0 then
    request.progress := CHEVBAS.Progress;
  fi;
  # Ctrl-C cancels the task, and GAP opens its break loop at the next statement. After `return;` the task starts again.
  while true do
    outcome := CHEVBAS_RUN_TASK(request);
    if outcome.status <> "CHEVBAS_CANCELLED" then
      return CHEVBAS.InGapTerms(outcome);
    fi;
  od;
end;

# For the name of each public function, the function from its list of arguments to its outcome.
CHEVBAS.attempts := rec();

# Makes a public function. `answers` holds the values that stand for some statuses; the others raise an error.
CHEVBAS.Install := function(name, answers, attempt)
  CHEVBAS.attempts.(name) := arguments -> CHEVBAS_HOLDING_SIGNALS(attempt, arguments);
  DeclareGlobalFunction(name);
  InstallGlobalFunction(ValueGlobal(name), function(arguments...)
    local outcome;
    outcome := CHEVBAS.attempts.(name)(arguments);
    if IsBound(outcome.value) then
      return outcome.value;
    elif IsBound(answers.(outcome.status)) then
      return answers.(outcome.status);
    fi;
    ErrorNoReturn(Concatenation(name, ": ", outcome.status, ": ", outcome.message));
  end);
end;

InstallGlobalFunction(ChevbasTry, function(func, arguments...)
  local name;
  name := First(RecNames(CHEVBAS.attempts), name -> IsIdenticalObj(ValueGlobal(name), func));
  if name = fail then
    ErrorNoReturn("ChevbasTry: the first argument must be another function of the package chevbas");
  fi;
  return CHEVBAS.attempts.(name)(arguments);
end);
