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
DeclareGlobalFunction("ChevbasRealForm");
DeclareGlobalFunction("ChevbasSplittingField");
DeclareGlobalFunction("ChevbasExtendScalars");
DeclareGlobalFunction("ChevbasDescribe");
DeclareGlobalFunction("ChevbasRadical");
DeclareGlobalFunction("ChevbasNilradical");
DeclareGlobalFunction("ChevbasCentre");
DeclareGlobalFunction("ChevbasDerivedAlgebra");
DeclareGlobalFunction("ChevbasLeviSubalgebra");
DeclareGlobalFunction("ChevbasQuotient");
DeclareGlobalFunction("ChevbasDirectSummands");
DeclareGlobalFunction("ChevbasCompositionFactors");
DeclareGlobalFunction("ChevbasTwistedBasis");
DeclareGlobalFunction("ChevbasAutomorphismWord");
DeclareGlobalFunction("ChevbasConjugatingWord");
DeclareGlobalFunction("ChevbasWordValue");
DeclareGlobalFunction("ChevbasWordMatrix");
DeclareGlobalFunction("ChevbasRootElement");
DeclareGlobalFunction("ChevbasTorusElement");
DeclareGlobalFunction("ChevbasWeylElement");
DeclareGlobalFunction("ChevbasDiagramElement");
DeclareGlobalFunction("ChevbasTry");
DeclareInfoClass("InfoChevbas");

# Private; see gap/request.g.
DeclareAttribute("CHEVBAS_MEMORY", IsFLMLOR, "mutable");
