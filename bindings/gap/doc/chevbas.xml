<?xml version="1.0" encoding="UTF-8"?>
<!-- The manual of the package, for GAPDoc. tst/examples.g runs its examples. -->
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="chevbas">

<TitlePage>
<Title>The package chevbas</Title>
<Subtitle>Certified Chevalley bases and automorphisms of Lie algebras over number fields and finite fields</Subtitle>
<Author>The libchevbas contributors</Author>
<Copyright>You may use this package under the MIT licence or the Apache licence 2.0, as you choose.</Copyright>
</TitlePage>

<TableOfContents/>

<Body>
<Chapter><Heading>Input and conventions</Heading>

The package finds a Chevalley basis of the Lie algebra of a split reductive group, in every characteristic, 2 and 3
included. The library libchevbas does the work, and checks the relations of a basis before it returns one. For any
other Lie algebra, start with <Ref Func="ChevbasDescribe"/>.

<Example><![CDATA[
gap> L := Derivations(Basis(OctaveAlgebra(GF(3))));;
gap> ChevbasType(L);
"G2"
gap> List(ChevbasChevalleyBasis(L), Length);
[ 6, 6, 2 ]
]]></Example>

<Section Label="arguments"><Heading>Arguments</Heading>
<List>
<Mark><A>L</A></Mark>
<Item>A Lie algebra of which &GAP; can find a basis: a structure constants algebra, a matrix Lie algebra, an algebra of
derivations, a subalgebra or a quotient. It may also be finitely presented, if &GAP;'s <C>NiceAlgebraMonomorphism</C>
finds its table; in an infinite dimension that search does not end. Section <Ref Sect="fields"/> lists the
fields. A table is read as &GAP; multiplies with it: under the flag 1 by the entries <C>T[i][j]</C> with
<M>i \leq j</M> alone, and under the flag -1 by those with <M>i &lt; j</M>. The library tests that the product is a Lie
bracket, whatever &GAP; has been told.</Item>
<Mark><A>H</A></Mark>
<Item>A split Cartan subalgebra of <A>L</A>, in the sense of the Lie algebra of a split maximal torus. Give a
subalgebra, a subspace, or a list of elements that span it. If it is absent or <K>fail</K>, the library searches for
one; in characteristic 0 that search may give up. A stored <C>CartanSubalgebra(<A>L</A>)</C> is used only if you pass
it, or by <Ref Func="ChevbasStoreRootSystem"/>.</Item>
<Mark><A>datum</A></Mark>
<Item>A root datum, as a record (Section <Ref Sect="records"/>) or as a name
such as <C>"E8"</C>, <C>"B4sc"</C>, <C>"B4ad"</C>, <C>"A5(3)"</C>, <C>"D6(1)"</C>, <C>"GL4"</C> or
<C>"A2sc+G2+T1"</C>. Spaces may stand for the plus signs, as in the values of <C>SemiSimpleType</C>.
No suffix means simply connected. The number in brackets is, in type A, the index of the root
lattice in the character lattice <M>X</M>, and in type D the node whose fundamental weight lies in <M>X</M>. If the datum
is absent, the library recognises it. Several data can have one Lie algebra, as B2 and C2 have, or isogenous data
if the characteristic does not divide the degree; recognition returns one of them, and you may give any.</Item>
</List>

Every function takes the options <C>seed</C> and <C>threads</C>, both 0 by default. One version of the library gives one
answer for one input and seed, and &GAP;'s random sources are not used. <C>threads</C> is the most threads that a call
may use, and 0 lets the library choose.
The option <C>primes</C> is a list of integers above 1. The search over the rationals tries them as divisors of a
discriminant, which helps if it has given up on a cofactor.
<P/>
An algebra remembers its eight latest answers, also in a saved workspace. The functions that need a Chevalley basis
share one computation when <A>H</A>, <A>datum</A>, the seed and the primes are the same.
<Ref Func="ChevbasIsChevalleyBasis"/>, <Ref Func="ChevbasSplittingField"/>,
<Ref Func="ChevbasIsomorphism"/>, <Ref Func="ChevbasQuotient"/> and the functions of Section <Ref Sect="group"/> always
compute anew.

<Example><![CDATA[
gap> b := ChevbasChevalleyBasis(L : seed := 7);;
gap> b = ChevbasChevalleyBasis(L : seed := 7, threads := 1);
true
]]></Example>
</Section>

<Section Label="fields"><Heading>Fields</Heading>
The field of <A>L</A> is its <C>LeftActingDomain</C>, whatever the entries of its matrices are. It may be
<List>
<Item><C>Rationals</C>, or a number field of cyclotomics, such as <C>CF(5)</C>, <C>GaussianRationals</C>,
<C>NF(7, [1, 6])</C> or <C>Field(Sqrt(2), Sqrt(-3))</C>;</Item>
<Item><C>GF(p, k)</C>, for a prime of up to 4096 bits and an order of up to 65536 bits. The arithmetic is much slower
if <M>p &gt; 2^{63}</M> or <M>p^k \geq 2^{64}</M>;</Item>
<Item>an <C>AlgebraicExtension</C> of any such field, or of another extension. Use this where &GAP; has no Conway
polynomial.</Item>
</List>
A number field may have degree 256 at most.
The library's messages write an element by its coefficients on the powers of one generator. For cyclotomics of
conductor <M>n</M> that is <C>E(n)</C> in <C>CF(n)</C>, the square root of a squarefree integer in any other quadratic
field, and otherwise the trace of <C>E(n)</C> to the field. In <C>GF(p, k)</C> it is <C>Z(p, k)</C>. In an algebraic
extension it is the root, plus an element of the base field if the root does not generate.

<Example><![CDATA[
gap> su2 := [[[0, E(4)], [E(4), 0]], [[0, 1], [-1, 0]]];;
gap> ChevbasTry(ChevbasType, LieAlgebra(Rationals, su2)).status;
"CHEVBAS_NOT_SPLIT"
gap> ChevbasType(LieAlgebra(GaussianRationals, su2));
"A1sc"
gap> K := AlgebraicExtension(Rationals, Indeterminate(Rationals)^3 - 2);;
gap> ChevbasType(ChevbasLieAlgebra("G2", K));
"G2"
]]></Example>
</Section>

<Section Label="conventions"><Heading>Order and signs</Heading>
A Chevalley basis is a list <M>[x, y, h]</M> of three lists. For the positive root <M>\alpha</M> at position <M>i</M>,
with the coordinates that <Ref Func="ChevbasRootDatum" Label="for an algebra"/> gives,

<Display>[h_j, x_i] = \alpha_j x_i, \quad [h_j, y_i] = -\alpha_j y_i, \quad
[x_i, y_i] = \sum_j \alpha^\vee_j h_j.</Display>

The <M>h_j</M> commute. The order of the roots and the other brackets of root vectors are those of
<C>SimpleLieAlgebra</C>. So for a simply connected simple type the whole table is that of <C>SimpleLieAlgebra</C>, in
every characteristic. The nodes are Bourbaki's, except that Bourbaki's 1, 2, 3, 4 of F4 are &GAP;'s 2, 4, 3, 1. In a
sum, each of the three lists runs through one summand after another.
<P/>
If the basis of a structure constants algebra is such a Chevalley basis for <A>H</A> and the datum, then exactly that
basis is returned, and later versions will do the same. That covers <C>SimpleLieAlgebra</C> and the split algebras of
<Ref Func="ChevbasLieAlgebra"/>. Give the datum where another one is recognised, as B2 is for C2. In
<C>FullMatrixLieAlgebra</C>, with the diagonal matrices as <A>H</A>, the simple root vectors are the <M>E_{i,i+1}</M>.
In other cases the choice of the basis may change between versions.
</Section>

<Section Label="records"><Heading>Root data as records</Heading>
A central product that is no direct product has no name of its own, and is called by its types joined by dots, as in
<C>"E6.T1"</C> or <C>"A1.C3"</C>. Such a name does not determine the datum, so it is refused as an argument. Two
algebras with the same dotted name need not be isomorphic; <Ref Func="ChevbasIsomorphism"/> decides that.
<P/>
Every datum can be given as the record that <Ref Func="ChevbasRootDatum" Label="for an algebra"/> returns, or as any
record with the components <C>rank</C>, <C>simpleRoots</C> and <C>simpleCoroots</C>. These are integer vectors of length
<C>rank</C>, in any dual bases and any order of the nodes. The answer has exactly these coordinates, and its simple root
vectors come in this order, at the places that Section <Ref Sect="conventions"/> gives to simple roots. A component
<C>name</C> is kept if it denotes the same vectors, and the other components are not read.

<Example><![CDATA[
gap> R := rec(rank := 2, simpleRoots := [[1, 1], [1, -1]],
>                        simpleCoroots := [[1, 1], [1, -1]]);;
gap> so4 := ChevbasLieAlgebra(R, GF(2));;
gap> ChevbasType(so4, R);
"A1.A1"
gap> b := ChevbasChevalleyBasis(so4, R);;
gap> b[1][2] * b[2][2] = b[3][1] - b[3][2];
true
gap> ChevbasIsChevalleyBasis(so4, b, ChevbasRootDatum(so4, R));
true
]]></Example>
</Section>
</Chapter>

<Chapter><Heading>Functions</Heading>

<Section><Heading>Bases and root data</Heading>

<ManSection>
<Func Name="ChevbasChevalleyBasis" Arg="L[, H][, datum]"/>
<Returns>a list of the positive root vectors, the negative root vectors and a basis of the Cartan subalgebra</Returns>
<Description>
All are elements of <A>L</A>, with the relations of Section <Ref Sect="conventions"/>. The root datum is the one that
<Ref Func="ChevbasRootDatum" Label="for an algebra"/> gives for the same arguments and seed. The attribute
<C>ChevalleyBasis</C> is neither read nor set; see <Ref Func="ChevbasStoreRootSystem"/>.
<Example><![CDATA[
gap> L := SimpleLieAlgebra("C", 2, GF(2));;
gap> b := ChevbasChevalleyBasis(L, "C2");;
gap> b[1][1] * b[2][1] = b[3][1];
true
gap> b[1][1] * b[1][2] = b[1][3];
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasType" Arg="L[, H][, datum]"/>
<Returns>the name of the root datum of <A>L</A></Returns>
<Description>
The answer is proved by a Chevalley basis, so <A>L</A> must be split; otherwise see <Ref Func="ChevbasAbsoluteType"/>.
With <A>datum</A>, the function proves that <A>L</A> has that datum, and returns its name in the standard spelling.
A name with dots does not determine the datum; see Section <Ref Sect="records"/>.
<Example><![CDATA[
gap> ChevbasType(L);
"B2sc"
gap> ChevbasType(L, "c2");
"C2sc"
gap> ChevbasType(FullMatrixLieAlgebra(GF(3), 3));
"GL3"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasRootDatum" Arg="L[, H][, datum]" Label="for an algebra"/>
<Func Name="ChevbasRootDatum" Arg="datum" Label="for a name or a record"/>
<Returns>a record</Returns>
<Description>
The root datum that <Ref Func="ChevbasType"/> names, or the given one. The record can be passed as <A>datum</A> to any
function. Its components are
<List>
<Mark><C>name</C>, <C>rank</C></Mark>
<Item>the name, and the dimension of the Cartan subalgebra;</Item>
<Mark><C>components</C></Mark>
<Item>a letter and a rank for each irreducible component of the root system;</Item>
<Mark><C>positiveRoots</C>, <C>positiveCoroots</C></Mark>
<Item>integer vectors of length <C>rank</C>, in dual bases, in the order of the positive root vectors;</Item>
<Mark><C>simpleRoots</C>, <C>simpleCoroots</C></Mark>
<Item>the simple ones among them, in the same order;</Item>
<Mark><C>coefficients</C></Mark>
<Item>for each positive root, in the same order, its coefficients on <C>simpleRoots</C>;</Item>
<Mark><C>cartanMatrix</C></Mark>
<Item>the value of the simple root <M>i</M> on the simple coroot <M>j</M>, as in <C>CartanMatrix</C>.</Item>
</List>
<Example><![CDATA[
gap> R := ChevbasRootDatum("B2ad");;
gap> R.components;
[ [ "B", 2 ] ]
gap> R.positiveRoots;
[ [ 1, 0 ], [ 0, 1 ], [ 1, 1 ], [ 1, 2 ] ]
gap> R.cartanMatrix;
[ [ 2, -2 ], [ -1, 2 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasIsChevalleyBasis" Arg="L, basis, datum"/>
<Returns><K>true</K> or <K>false</K></Returns>
<Description>
Checks that the three lists in <A>basis</A> are a basis of <A>L</A> with exactly the order and signs of Section
<Ref Sect="conventions"/>. The check makes no random choice, and takes <M>d^4</M> operations in dimension <M>d</M>.
<Ref Func="ChevbasTry"/> gives the reason for <K>false</K>.
<Example><![CDATA[
gap> ChevbasIsChevalleyBasis(L, b, "C2");
true
gap> ChevbasIsChevalleyBasis(L, b, "C2ad");
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasStoreRootSystem" Arg="L[, H][, datum]"/>
<Returns>the root system of <A>L</A></Returns>
<Description>
Sets <C>CartanSubalgebra</C>, <C>ChevalleyBasis</C> and <C>RootSystem</C> as <C>SimpleLieAlgebra</C> does, so that
&GAP;'s own functions work on <A>L</A>. The root system has its <C>CanonicalGenerators</C>, <C>CartanMatrix</C>, roots
and root vectors. Outside the characteristics 2 and 3, <C>SemiSimpleType</C> is set too. The stored basis has the simple
coroots as its Cartan part, and the roots of a sum rise in height across the summands.
<P/>
Without <A>H</A>, a stored <C>CartanSubalgebra</C> is used. A stored <C>ChevalleyBasis</C> is kept if it has the order
and signs of this package. If <A>L</A> holds an attribute that differs, the status is <C>CHEVBAS_INVALID_ARGUMENT</C>
and nothing changes. So call this function before <C>RootSystem</C>, which stores even the value <K>fail</K>.
<P/>
Where the attributes would be false, the status is <C>CHEVBAS_UNSUPPORTED</C> and nothing is stored. That is so if the
datum has a central torus, if the coroots do not span <A>H</A>, as for <C>"A4ad"</C> in characteristic 5, or if a root
vanishes on <A>H</A>, as for <C>"A1sc"</C> and <C>"C3sc"</C> in characteristic 2. <Ref Func="ChevbasChevalleyBasis"/>
still answers. For a central torus in characteristic 0, use <C>LieDerivedSubalgebra(<A>L</A>)</C>.
<P/>
In characteristic <M>p</M> the stored roots have their
entries in the field, so for <M>p = 2, 3</M> different roots can be equal. &GAP;'s functions for weights and modules are
meant for characteristic 0. &GAP; cannot build the modules of a finitely presented algebra; use its image under
<C>NiceAlgebraMonomorphism</C> for those.
<Example><![CDATA[
gap> so21 := LieAlgebra(Rationals, [[[0, 1, 0], [-1, 0, 0], [0, 0, 0]],
>                                   [[0, 0, 0], [0, 0, 1], [0, 1, 0]]]);;
gap> ChevbasStoreRootSystem(so21);
<root system of rank 1>
gap> Dimension(HighestWeightModule(so21, [4]));
5
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasLieAlgebra" Arg="datum, F"/>
<Returns>the Lie algebra of the root datum over the field <A>F</A></Returns>
<Description>
Its canonical basis is a Chevalley basis: the positive root vectors, the negative ones, then the Cartan subalgebra.
It has the attributes of <Ref Func="ChevbasStoreRootSystem"/> wherever that function would store them.
<P/>
Over a finite field, <A>datum</A> may also name a twisted form, as <C>"2A4"</C>, <C>"3D4ad"</C>, <C>"A1(q^3)"</C> or
<C>"2A2(q^2)+G2"</C> do: a summand has the order of its twist before it, and its field after it. Such an algebra has
the library's standard basis, in the library's order, and none of those attributes. See
<Ref Func="ChevbasTwistedBasis"/>.
<Example><![CDATA[
gap> Dimension(LieCentre(ChevbasLieAlgebra("E6sc", GF(3))));
1
gap> Dimension(LieCentre(ChevbasLieAlgebra("E6ad", GF(3))));
0
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasIsomorphism" Arg="L1, L2[, H1, H2]"/>
<Returns>an algebra isomorphism from <A>L1</A> to <A>L2</A>, or <K>fail</K></Returns>
<Description>
The algebras must be over the same field. They may be reductive, or simple factors of Chevalley algebras, such as
<M>psl_n</M>. Over a finite field, reductive algebras may be twisted forms; in characteristic 0 a map is found between
split ones. The isomorphism takes <A>H1</A> to <A>H2</A>; either may be
<K>fail</K>, and is then searched for. Equal tables get the identity, unless <A>H1</A> and <A>H2</A> differ.
<P/>
Only the status <C>CHEVBAS_NOT_ISOMORPHIC</C> says that there is no isomorphism, and only it gives <K>fail</K>. Any
other status is an error that leaves the question open. That includes <C>CHEVBAS_NOT_RECOGNISED</C>, and
<C>CHEVBAS_NOT_SPLIT</C> for two forms in characteristic 0 that are not split and not told apart.
<Example><![CDATA[
gap> sl3 := LieDerivedSubalgebra(FullMatrixLieAlgebra(GF(3), 3));;
gap> f := ChevbasIsomorphism(ChevbasLieAlgebra("A2sc", GF(3)), sl3);;
gap> x := Basis(Source(f));;
gap> Image(f, x[1] * x[2]) = Image(f, x[1]) * Image(f, x[2]);
true
gap> ChevbasIsomorphism(ChevbasLieAlgebra("A2ad", GF(3)), sl3);
fail
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="group"><Heading>The Chevalley group</Heading>

These functions refer to a Chevalley basis <M>b</M>, which you may give in place of <A>H</A>. Otherwise it is the value
of <Ref Func="ChevbasChevalleyBasis"/> for the same <A>L</A>, <A>H</A>, <A>datum</A> and options. A stored
<C>ChevalleyBasis</C> is used only if you pass it.
<P/>
A basis that you give is three lists with the order and signs of Section <Ref Sect="conventions"/>. Each call verifies
it, in <M>d^3</M> operations in dimension <M>d</M>, and a wrong one has the status <C>CHEVBAS_NOT_CHEVALLEY_BASIS</C>.
The lists do not hold their datum. If you give none, the data of the bases that <A>L</A> has given out or was built with
are tried, then a stored <C>SemiSimpleType</C>, and last the datum that is recognised for the third list as <A>H</A>.
Only that last step solves anything.
<P/>
Let <M>X_i</M> be entry <M>i</M> of <C>Concatenation(b[1], b[2])</C>. A root is named by its position <M>i</M>, or by
the list of its coefficients on the simple roots, in their order in <C>b[1]</C>; for F4 that order is not Bourbaki's.
A <E>word</E> is a list of pairs <C>[i, t]</C> of a root and a scalar. Each is the root element
<M>\exp(t \, ad X_i)</M>, where <M>ad X</M> takes <M>y</M> to <C>X * y</C> and
the divided powers are reduced from the integers. The letters act from left to right. An integer stands for its image in
the field. In place of a word you may give a record with any of these components, which act in this order:
<List>
<Mark><C>word</C></Mark>
<Item>a word;</Item>
<Mark><C>torus</C></Mark>
<Item>a nonzero scalar for each simple root, in the order of <C>b[1]</C>, which multiplies its root vector;</Item>
<Mark><C>diagram</C></Mark>
<Item>a permutation of the positions of the simple roots in <C>b[1]</C>, which takes such an <M>X_i</M> to the vector at
<C>i^diagram</C>. In A2+A2 these positions are 1, 2, 4 and 5.</Item>
</List>
A word means nothing without its basis, and which basis is found may change between versions. So store the basis and
the datum with the word.
<Example><![CDATA[
gap> S := ChevbasLieAlgebra("C2", GF(7));;
gap> b := ChevbasChevalleyBasis(S, "C2");;
gap> stored := rec(datum := "C2", word := [[[2, 1], 3], [[0, -1], 1]],
>      basis := List(b, l -> List(l, x -> Coefficients(Basis(S), x))));;
gap> b := List(stored.basis,
>              l -> List(l, c -> LinearCombination(Basis(S), c)));;
gap> ChevbasWordValue(S, b, stored.datum, stored.word)
>      = ChevbasWordValue(S, b, [[4, 3], [6, 1]]);
true
]]></Example>

For a standard table with its own <A>H</A> and datum, version 0.2.0 took the root vectors of odd height with the other
sign. To read one of its words, replace <C>t</C> by <C>-t</C> in each letter whose root has an odd height, and keep
<C>torus</C> and <C>diagram</C>. The exception is a factor G2 in characteristic 2. For G2 itself pass the basis of that
version, which for <C>v := Basis(L)</C> is
<C>[v{[11, 1, 10, 6, 2, 3]}, v{[5, 7, 4, 12, 8, 9]}, [v[13] + v[14], v[13]]]</C>. In any other case, pass the basis that
<Ref Func="ChevbasChevalleyBasis"/> gives in that version.

<ManSection>
<Func Name="ChevbasWordValue" Arg="L[, H][, datum], word"/>
<Func Name="ChevbasRootElement" Arg="L[, H][, datum], i, t"/>
<Func Name="ChevbasTorusElement" Arg="L[, H][, datum], scalars"/>
<Func Name="ChevbasWeylElement" Arg="L[, H][, datum], roots"/>
<Func Name="ChevbasDiagramElement" Arg="L[, H][, datum], perm"/>
<Returns>an automorphism of <A>L</A>, as an algebra homomorphism</Returns>
<Description>
<A>roots</A> is a position or a list of roots, whose Weyl elements are multiplied. So <C>[1, 1]</C> is the first root
twice, and <C>[[1, 1]]</C> is the one root with these coefficients. The element of <M>i</M> is the word
<C>[[i, 1], [j, -1], [i, 1]]</C>, where <M>j</M> is the position of the opposite root. A symmetry <A>perm</A> must keep
the isogeny type.
<Example><![CDATA[
gap> M := LieDerivedSubalgebra(FullMatrixLieAlgebra(GF(5), 3));;
gap> b := ChevbasChevalleyBasis(M);;
gap> Image(ChevbasRootElement(M, 1, 2), b[1][2])
>      = b[1][2] + 2 * (b[1][1] * b[1][2]);
true
gap> Image(ChevbasWeylElement(M, 1), b[1][1]) = -b[2][1];
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasAutomorphismWord" Arg="L[, H][, datum], f"/>
<Returns>a record with <C>word</C>, <C>torus</C> and <C>diagram</C> whose value is <A>f</A>, or <K>fail</K></Returns>
<Description>
<A>f</A> is a linear mapping or an algebra homomorphism of <A>L</A>, or the matrix whose rows are the images of
<C>Basis(<A>L</A>)</C>; for a finitely presented algebra, that is the basis of its image under
<C>NiceAlgebraMonomorphism</C>. Equal automorphisms give equal records, with at most 4 letters for each root. The result
<K>fail</K> is a proof that the automorphism is no such product, as can happen for G2 in characteristic 2.
<P/>
A map that is no automorphism is an error. The message names two vectors whose bracket is not kept, by their positions
from 1 in <C>Concatenation(b)</C>, or else a vector of the kernel, in the library's coordinates (Section
<Ref Sect="errors"/>).
<Example><![CDATA[
gap> f := ChevbasTorusElement(M, [2, 1]) * ChevbasDiagramElement(M, (1,2));;
gap> ChevbasAutomorphismWord(M, f);
rec( diagram := (1,2), torus := [ Z(5), Z(5)^0 ], word := [  ] )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasConjugatingWord" Arg="L[, H][, datum], H2"/>
<Returns>a word that takes <A>H</A> to the split Cartan subalgebra <A>H2</A></Returns>
<Description>
For some types in characteristic 2 the two need not be conjugate, and <K>fail</K> proves that there is no such word.
<Example><![CDATA[
gap> H2 := ChevbasSplitCartanSubalgebra(M : seed := 1);;
gap> w := ChevbasConjugatingWord(M, H2);;
gap> ForAll(b[3], h -> Image(ChevbasWordValue(M, w), h) in H2);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasWordMatrix" Arg="L[, H][, datum], word"/>
<Returns>a matrix <M>g</M> such that the word takes each matrix <M>y</M> of <A>L</A> to <C>y^g</C></Returns>
<Description>
<A>L</A> must be an algebra of matrices. If no matrix is found, as when the word does not keep the representation, the
status is <C>CHEVBAS_UNSUPPORTED</C>. That is no proof.
<Example><![CDATA[
gap> g := ChevbasWordMatrix(M, w);;
gap> ForAll(b[3], h -> LieObject(UnderlyingRingElement(h)^g) in H2);
true
gap> ChevbasTry(ChevbasWordMatrix, M, rec(diagram := (1,2))).status;
"CHEVBAS_UNSUPPORTED"
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Algebras that may not be split</Heading>

<ManSection>
<Func Name="ChevbasAbsoluteType" Arg="L"/>
<Returns>the name of the root datum of <A>L</A> over the algebraic closure</Returns>
<Description>
In characteristic 0 the datum is simply connected, plus a torus for the centre. If the name has dots,
<Ref Func="ChevbasRootDatum" Label="for an algebra"/> gives a record for <A>L</A> over a splitting field.
<Example><![CDATA[
gap> so3 := LieAlgebra(Rationals, [[[0, 1, 0], [-1, 0, 0], [0, 0, 0]],
>                                  [[0, 0, 0], [0, 0, 1], [0, -1, 0]]]);;
gap> ChevbasAbsoluteType(so3);
"A1sc"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasSplitCartanSubalgebra" Arg="L"/>
<Returns>a subalgebra of <A>L</A> that belongs to a Chevalley basis</Returns>
<Description>
Pass it as <A>H</A> to save the search in later calls.
<Example><![CDATA[
gap> H := ChevbasSplitCartanSubalgebra(sl3);;
gap> Dimension(H);
2
gap> ChevbasType(sl3, H);
"A2sc"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasSplittingDegree" Arg="L"/>
<Returns>the least <M>e</M> such that <A>L</A>, over <C>GF(q)</C>, is split over <C>GF(q^e)</C></Returns>
<Description>
In characteristic 0 the status is <C>CHEVBAS_UNSUPPORTED</C>. The example takes sl2 over <C>GF(25)</C> as an algebra
over <C>GF(5)</C>.
<Example><![CDATA[
gap> e := [[0, 1], [0, 0]] * Z(5)^0;;
gap> L := LieAlgebra(GF(5), [e, Z(25) * e, TransposedMat(e)]);;
gap> ChevbasSplittingDegree(L);
2
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasTwistedBasis" Arg="L"/>
<Returns>a record with <C>name</C> and <C>basis</C></Returns>
<Description>
<A>L</A> is a reductive algebra over a finite field, split or not. The list <C>basis</C> holds the images in <A>L</A> of
the canonical basis of the algebra that <Ref Func="ChevbasLieAlgebra"/> gives for <C>name</C>, under an isomorphism. A
central product that is no direct sum has no such name, and the status is <C>CHEVBAS_UNSUPPORTED</C>;
<Ref Func="ChevbasIsomorphism"/> still compares two.
<Example><![CDATA[
gap> ChevbasTwistedBasis(L).name;
"A1sc(q^2)"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasExtendScalars" Arg="L, K"/>
<Returns>a structure constants algebra over <A>K</A></Returns>
<Description>
The field <A>K</A> must contain that of <A>L</A> by &GAP;'s own inclusion, as <C>CF(5)</C> contains
<C>Field(Sqrt(5))</C>; a field made by <C>AlgebraicExtension</C> lies only in the fields
that are made from it in the same way. The canonical basis of the result <M>M</M> has the table of
<C>Basis(<A>L</A>)</C>, so <M>x</M> in <A>L</A> corresponds to
<C>LinearCombination(Basis(M), Coefficients(Basis(<A>L</A>), x))</C>. A finitely presented algebra is first replaced
by its image under <C>NiceAlgebraMonomorphism</C>.
<Example><![CDATA[
gap> ChevbasType(ChevbasExtendScalars(L, GF(25)));
"A1sc+A1sc"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasRealForm" Arg="L"/>
<Returns>the name of the real form of a reductive algebra over the rationals</Returns>
<Description>
Names such as <C>"so(5,2)"</C>, <C>"su(3)"</C>, <C>"sl(2,C)"</C> and <C>"E6(-26)"</C> are joined by <C>"+"</C>, with
<C>"R"</C> or <C>"R^k"</C> for the centre. Two real forms are isomorphic exactly when their names are equal.
<Example><![CDATA[
gap> ChevbasRealForm(so3);
"su(2)"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasSplittingField" Arg="L"/>
<Returns>a number field that splits a reductive algebra over the rationals</Returns>
<Description>
With the same options, <Ref Func="ChevbasChevalleyBasis"/> succeeds on the algebra that
<Ref Func="ChevbasExtendScalars"/> makes with this field. It is <C>Rationals</C> if <A>L</A> was split. A quadratic
field is <C>Field(Sqrt(d))</C> if <M>|d| \leq 100</M> and the library gives both the same polynomial; any other field is
made by <C>AlgebraicExtension</C>. The degree need not be the least, and above 24 the status is <C>CHEVBAS_GAVE_UP</C>.
<Example><![CDATA[
gap> K := ChevbasSplittingField(so3);;
gap> DegreeOverPrimeField(K);
2
gap> ChevbasType(ChevbasExtendScalars(so3, K));
"A1sc"
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>The structure of any Lie algebra</Heading>

These functions take every Lie algebra, in every characteristic. They test the Jacobi identity, and are then exact. A
subalgebra or an ideal has <A>L</A> as its parent and comes with its <C>Basis</C>; in a finitely presented algebra,
where &GAP; has no bases, read <C>GeneratorsOfLeftModule</C> instead. &GAP;'s own attributes, such as
<C>LieSolvableRadical</C>, are neither read nor set.

<ManSection>
<Func Name="ChevbasDescribe" Arg="L"/>
<Returns>a string of a few lines</Returns>
<Description>
The lines say what <A>L</A> is. They are for people, and their wording may change.
<Example><![CDATA[
gap> gl3 := FullMatrixLieAlgebra(Rationals, 3);;
gap> affine := Subalgebra(gl3, Basis(gl3){[1 .. 6]});;
gap> Display(ChevbasDescribe(affine));
dimension 6 over Q: Levi subalgebra A1, radical of dimension 3, nilradical 2
centre of dimension 0, derived algebra of dimension 5
composition factors: A1 of dimension 3, 3 x abelian of dimension 1
types are those over the algebraic closure; the real form of the Levi subalgebra is sl(2,R)
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasRadical" Arg="L"/>
<Func Name="ChevbasNilradical" Arg="L"/>
<Func Name="ChevbasCentre" Arg="L"/>
<Func Name="ChevbasDerivedAlgebra" Arg="L"/>
<Returns>an ideal of <A>L</A></Returns>
<Description>
The largest solvable ideal, the largest nilpotent ideal, the centre, and the span of all brackets.
<Example><![CDATA[
gap> List([ChevbasRadical, ChevbasNilradical, ChevbasCentre,
>          ChevbasDerivedAlgebra], find -> Dimension(find(affine)));
[ 3, 2, 0, 5 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasLeviSubalgebra" Arg="L"/>
<Returns>a subalgebra that is a complement of the radical, or <K>fail</K></Returns>
<Description>
In characteristic 0 there always is one. Over a finite field, <K>fail</K> is a proof that there is none, and an
undecided search is an error with the status <C>CHEVBAS_GAVE_UP</C>.
<Example><![CDATA[
gap> ChevbasType(ChevbasLeviSubalgebra(affine));
"A1sc"
gap> ChevbasLeviSubalgebra(sl3);   # over GF(3)
fail
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasQuotient" Arg="L, I"/>
<Returns>the natural homomorphism from <A>L</A> onto <M>L/I</M></Returns>
<Description>
Its <C>Range</C> is a new structure constants algebra. Give <A>I</A> as an ideal, a subalgebra, a subspace, or a list of
elements that span it. If it is no ideal, the status is <C>CHEVBAS_INVALID_ARGUMENT</C>.
<Example><![CDATA[
gap> psl3 := Range(ChevbasQuotient(sl3, ChevbasCentre(sl3)));;
gap> Dimension(psl3);
7
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasDirectSummands" Arg="L"/>
<Returns>a list of ideals whose direct sum is <A>L</A></Returns>
<Description>
None of them is zero or itself a direct sum. They are unique if the centre is zero or <A>L</A> is perfect, and otherwise
unique up to an automorphism.
<Example><![CDATA[
gap> SortedList(List(ChevbasDirectSummands(gl3), Dimension));
[ 1, 8 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ChevbasCompositionFactors" Arg="L"/>
<Returns>a list of records, from the bottom of a composition series</Returns>
<Description>
Each factor is simple or has dimension 1. The components of its record are
<List>
<Mark><C>lower</C>, <C>upper</C>, <C>dimension</C></Mark>
<Item>two subalgebras of <A>L</A>, of which the first is an ideal of the second, and the dimension of their quotient,
which is the factor;</Item>
<Mark><C>type</C></Mark>
<Item><C>"abelian"</C>; a root system such as <C>"A6"</C>, if over the closure of its centroid the factor is the
Chevalley algebra of that type modulo its centre; or <C>"other"</C>, if it is proved to be simple and none of
those;</Item>
<Mark><C>centroid</C></Mark>
<Item>the field of <A>L</A> if that is its centroid, and otherwise a field that is isomorphic to the centroid; unbound
for a finite field that is too large for the library;</Item>
<Mark><C>centroidDegree</C></Mark>
<Item>the degree of its centroid over the field of <A>L</A>;</Item>
<Mark><C>twist</C></Mark>
<Item>the order 1, 2 or 3 of the diagram symmetry that twists it over its centroid; 0 if it has no diagram, and in
characteristic 0 where the order was not determined;</Item>
<Mark><C>images</C></Mark>
<Item>bound if the factor was split: the images of a Chevalley basis of the simply connected type, as three lists of
elements of <C>upper</C>. Modulo <C>lower</C> they span the factor and have the relations of Section
<Ref Sect="conventions"/>. They are dependent there if the Chevalley algebra has a centre;</Item>
<Mark><C>noImages</C></Mark>
<Item>bound if the factor has a root system but no <C>images</C>: a record with a <C>message</C> and the <C>status</C>
<C>"CHEVBAS_NOT_SPLIT"</C>, which is proved, or <C>"CHEVBAS_GAVE_UP"</C>.</Item>
</List>
<Example><![CDATA[
gap> factors := ChevbasCompositionFactors(sl3);;
gap> List(factors, factor -> [factor.type, factor.dimension]);
[ [ "abelian", 1 ], [ "A2", 7 ] ]
gap> b := factors[2].images;;
gap> b[1][1] * b[2][1] - b[3][1] in factors[2].lower;
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="errors"><Heading>Errors, progress and interrupts</Heading>

A function that has no answer raises an error with a status and a message. A status that starts with
<C>CHEVBAS_NOT_</C>, <C>CHEVBAS_NO_</C>, <C>CHEVBAS_WRONG_</C> or <C>CHEVBAS_OUTSIDE_</C> is proved, and the others
claim nothing about the algebra. For two algebras, only <C>CHEVBAS_NOT_ISOMORPHIC</C> proves that they differ. The value
<K>fail</K> is always a proof. The library's messages count
from 0 and list roots in the library's order, which is by height. For a subalgebra or a matrix algebra they refer to the
basis that the library builds from the generators.

<Table Align="ll">
<Row><Item><C>CHEVBAS_</C></Item><Item>Meaning</Item></Row>
<HorLine/>
<Row><Item><C>INVALID_ARGUMENT</C></Item><Item>an argument or option is malformed</Item></Row>
<Row><Item><C>NOT_LIE_ALGEBRA</C></Item><Item>the product is no Lie bracket</Item></Row>
<Row><Item><C>NOT_CARTAN</C></Item><Item>H is not abelian, semisimple or maximal</Item></Row>
<Row><Item><C>NOT_SPLIT</C></Item><Item>H or L splits only over a larger field</Item></Row>
<Row><Item><C>WRONG_ROOT_DATUM</C></Item><Item>L does not have the given datum</Item></Row>
<Row><Item><C>NOT_RECOGNISED</C></Item><Item>L belongs to no split reductive group</Item></Row>
<Row><Item><C>NOT_ISOMORPHIC</C></Item><Item>the reason for <K>fail</K></Item></Row>
<Row><Item><C>NO_LEVI_SUBALGEBRA</C></Item><Item>the reason for <K>fail</K></Item></Row>
<Row><Item><C>OUTSIDE_GROUP</C></Item><Item>the reason for <K>fail</K></Item></Row>
<Row><Item><C>NOT_CHEVALLEY_BASIS</C></Item><Item>a wrong basis; the reason for <K>false</K></Item></Row>
<Row><Item><C>GAVE_UP</C></Item><Item>a search ended undecided</Item></Row>
<Row><Item><C>UNSUPPORTED</C></Item><Item>there is no method, as for other fields</Item></Row>
<Row><Item><C>LIMIT_EXCEEDED</C></Item><Item>the input is too large</Item></Row>
<Row><Item><C>OUT_OF_MEMORY</C></Item><Item>the system has no more memory</Item></Row>
<Row><Item><C>INTERNAL</C></Item><Item>a fault in the library; please report it</Item></Row>
</Table>

Ctrl-C opens the usual break loop. There <C>quit;</C> abandons the call, and <C>return;</C> lets it finish, by starting
the library's work again if need be. In a program that embeds &GAP;, as SageMath's <C>libgap</C> does, a call stands in
for the program's handler of interrupts and alarms. It stops its threads, frees its memory, and then passes the signal
on.

<ManSection>
<Func Name="ChevbasTry" Arg="func, arguments..."/>
<Returns>a record</Returns>
<Description>
Calls another function of this package, and reports its status in place of raising an error. The component
<C>status</C> is a string. If it is <C>"CHEVBAS_OK"</C> then <C>value</C> is the result, and otherwise <C>message</C>
says what went wrong. Ctrl-C and the errors of &GAP; itself are not caught.
<Example><![CDATA[
gap> ChevbasTry(ChevbasType, sl3);
rec( status := "CHEVBAS_OK", value := "A2sc" )
gap> ChevbasTry(ChevbasType, so3).status;
"CHEVBAS_NOT_SPLIT"
]]></Example>
</Description>
</ManSection>

<ManSection>
<InfoClass Name="InfoChevbas"/>
<Description>
Level 1 reports each stage as it begins, and level 2 also the steps of a long stage. The default is 0.
</Description>
</ManSection>
</Section>
</Chapter>
</Body>

<TheIndex/>
</Book>
