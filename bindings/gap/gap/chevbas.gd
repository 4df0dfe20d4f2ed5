# The public names. doc/chevbas.xml documents them.

DeclareGlobalFunction("ChevbasChevalleyBasis");
DeclareGlobalFunction("ChevbasType");
DeclareGlobalFunction("ChevbasRootDatum");
DeclareGlobalFunction("ChevbasIsChevalleyBasis");
DeclareGlobalFunction("ChevbasStoreRootSystem");
DeclareGlobalFunction("ChevbasIsomorphism");
DeclareGlobalFunction("ChevbasLieAlgebra");
DeclareGlobalFunction("ChevbasAbsoluteType");
DeclareGlobalFunction("ChevbasSplitCartanSubalgebra");
DeclareGlobalFunction("ChevbasSplittingDegree");
DeclareGlobalFunction("ChevbasExtendScalars");
DeclareGlobalFunction("ChevbasTry");
DeclareInfoClass("InfoChevbas");

# Private; see gap/request.g.
DeclareAttribute("CHEVBAS_MEMORY", IsFLMLOR, "mutable");
