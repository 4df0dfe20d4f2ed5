# The names that chevbas.gi does not declare itself. doc/chevbas.xml documents the public ones.

DeclareGlobalFunction("ChevbasTry");
DeclareInfoClass("InfoChevbas");

# Private; see gap/request.g.
DeclareAttribute("CHEVBAS_MEMORY", IsFLMLOR, "mutable");
