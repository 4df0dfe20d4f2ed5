//! An element of the group as root elements, then a torus element, then a diagram symmetry.

use super::generators;
use crate::base::{Buffer, Error, Result, ensure, refuse};
use crate::chevalley::elements::{self, Letter, RootElements, pairing};
use crate::chevalley::{self, Generators};
use crate::field::{Element, Field, Rationals};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::RootDatum;
use crate::verdict::{GroupFault, worded};

pub struct Word<F: Field> {
    /// For the paper's signs.
    pub letters: Buffer<Letter<F::Elem>>,
    /// The factor of the vector of each simple root.
    pub torus: Vec<F::Elem>,
    /// The image of each simple root.
    pub diagram: Vec<usize>,
}

/// The group of a Chevalley basis, whose rows are in the coordinates of the caller's algebra.
pub struct Group<'a, F: LinearAlgebra> {
    pub elements: RootElements<'a, F>,
    pub basis: &'a Matrix<F>,
}

impl<'a, F: LinearAlgebra> Group<'a, F> {
    pub fn new(datum: &'a RootDatum, basis: &'a Matrix<F>) -> Self {
        Self { elements: RootElements::new(basis.field(), datum), basis }
    }

    pub fn field(&self) -> &'a F {
        self.elements.field
    }

    pub fn datum(&self) -> &'a RootDatum {
        self.elements.datum
    }

    pub fn refusal(&self, fault: GroupFault) -> Error {
        worded(self.field(), self.basis.rows(), None, fault.into())
    }

    /// The word of these letters alone.
    pub fn word_of(&self, letters: Buffer<Letter<F::Elem>>) -> Word<F> {
        let l = self.datum().system().rank();
        Word { letters, torus: vec![self.field().one(); l], diagram: (0..l).collect() }
    }

    /// Checks the roots that a caller names.
    pub fn check_roots(&self, roots: &[usize]) -> Result<()> {
        let count = self.datum().system().count();
        match roots.iter().position(|&root| root >= count) {
            Some(i) => refuse!(InvalidArgument, "letter {i} has the root {}, but there are {count} roots", roots[i]),
            None => Ok(()),
        }
    }

    /// Checks the torus element and the diagram symmetry that a caller gives.
    pub fn check(&self, Word { torus, diagram, .. }: &Word<F>) -> Result<()> {
        let (l, found) = (self.datum().system().rank(), torus.len());
        ensure!(found == l, InvalidArgument, "`torus` has {found} entries, but there are {l} simple roots");
        if let Some(i) = torus.iter().position(Element::is_zero) {
            return refuse!(InvalidArgument, "entry {i} of `torus` is zero");
        }
        ensure!(self.is_symmetry(diagram), InvalidArgument, "`diagram` is no symmetry of the Dynkin diagram");
        let has_action = self.on_cartan(diagram).is_some();
        ensure!(has_action, InvalidArgument, "the symmetry `diagram` does not keep the isogeny type of the algebra");
        Ok(())
    }

    /// Only a node has the Cartan integer 2 with itself, so such a map is a permutation.
    pub fn is_symmetry(&self, diagram: &[usize]) -> bool {
        let (datum, l) = (self.datum(), diagram.len());
        let keeps_row = |i: usize| (0..l).all(|j| pairing(datum, diagram[i], diagram[j]) == pairing(datum, i, j));
        let is_in_range = diagram.iter().all(|&node| node < l);
        is_in_range && (is_identity(diagram) || (0..l).all(keeps_row))
    }

    /// How a symmetry acts on `H`: as on the lattice if it keeps that, and by 1 or -1 on the centre if it can. `None`
    /// if it does not keep the relations among the roots and among the coroots.
    #[inline(never)]
    pub fn on_cartan(&self, diagram: &[usize]) -> Option<Matrix<F>> {
        let (field, datum) = (self.field(), self.datum());
        if is_identity(diagram) {
            return Some(Matrix::identity(field, datum.rank()));
        }
        let rationals = Rationals::new(field.level());
        let integral = elements::lattice_symmetry(&rationals, datum, diagram);
        let mut candidates = integral.into_iter().chain(elements::cartan_symmetries(&rationals, datum, diagram));
        if let Some(map) = candidates.find_map(|map| elements::over_field(field, &map)) {
            return Some(map);
        }
        let generators = Generators::of_simple_roots(field, datum);
        let nodes: Vec<usize> = (0..diagram.len()).collect();
        if !generators.look_alike(&nodes, &generators, diagram) {
            return None;
        }
        chevalley::cartan(&generators, &generators, diagram)
    }

    /// The torus element and then the symmetry of a word, on the Chevalley basis. `None` if the symmetry does not act.
    pub fn monomial(&self, word: &Word<F>) -> Option<Matrix<F>> {
        let (field, system) = (self.field(), self.datum().system());
        let inverses: Vec<F::Elem> = word.torus.iter().map(|t| field.inv(t)).collect();
        let scalars = elements::root_scalars(field, system, [&word.torus, &inverses]);
        let mut images = Vec::new();
        for ((root, sign), scalar) in elements::root_images(system, system, &word.diagram).into_iter().zip(&scalars) {
            images.push((root, field.mul(&field.int(sign), scalar)));
        }
        Some(elements::monomial(&images, &self.on_cartan(&word.diagram)?))
    }

    /// The value of a word on the Chevalley basis. `None` if its symmetry does not act.
    pub fn on_standard_basis(&self, word: &Word<F>) -> Option<Matrix<F>> {
        let mut value = self.monomial(word)?;
        if generators::is_long(self.field(), self.datum(), &word.letters) {
            let images = generators::images(&self.elements, &word.letters, &value);
            return Some(generators::completed(self.datum(), &images));
        }
        self.elements.multiply(&word.letters, &mut value);
        Some(value)
    }

    /// The automorphism of a word that has passed [`Group::check`]. Row `i` is the image of the caller's `b_i`.
    pub fn value(&self, word: &Word<F>) -> Matrix<F> {
        let images = self.on_standard_basis(word).expect("the word was checked").times(self.basis);
        self.inverse_basis().times(&images)
    }

    /// It takes the caller's coordinates to those of the Chevalley basis. Over Q it is short where a value is long, so
    /// a product with it costs less than solving.
    pub fn inverse_basis(&self) -> Matrix<F> {
        self.basis.inverse().expect("a Chevalley basis is a basis")
    }
}

fn is_identity(diagram: &[usize]) -> bool {
    diagram.iter().copied().eq(0..diagram.len())
}
