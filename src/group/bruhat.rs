//! Takes the image of a highest root vector back to its line, one parabolic subgroup at a time.
//!
//! The stabiliser of that line is a parabolic subgroup. So by Bruhat's decomposition a vector in its orbit is
//! `c X_b u`, for a long root `b` and a product `u` of the `x_a(t_a)` with `a` positive and `<a, b^v> < 0`. The term
//! `X_b` is its lowest. The coefficient of `X_(a+b)` is `c t_a N(a, b)`, where `N(a, b)` is 1 or -1 since `b` is long,
//! so this works in any characteristic. The roots orthogonal to the highest one form the Levi subgroup.

use crate::base::Buffer;
use crate::chevalley::elements::{Letter, RootElements, pairing};
use crate::field::{Element, Field, leading};
use crate::linalg::Matrix;
use crate::roots::RootDatum;

pub type Letters<F> = Buffer<Letter<<F as Field>::Elem>>;

/// The subsystem of a connected set of nodes.
pub struct Piece {
    nodes: Vec<usize>,
    /// Its positive roots, by height.
    pub roots: Vec<usize>,
}

impl Piece {
    /// The connected pieces of a set of nodes. Their roots lie among the given ones.
    #[inline(never)]
    fn all_of(datum: &RootDatum, mut nodes: Vec<usize>, roots: &[usize]) -> Vec<Self> {
        let mut pieces = Vec::new();
        while !nodes.is_empty() {
            let mut connected = vec![nodes.remove(0)];
            let mut next = 0;
            while let Some(&node) = connected.get(next) {
                connected.extend(nodes.extract_if(.., |other| pairing(datum, node, *other) != 0));
                next += 1;
            }
            connected.sort_unstable();
            let lies_within = |&root: &usize| {
                let mut coefficients = datum.system().coefficients(root).enumerate();
                coefficients.all(|(node, c)| c == 0 || connected.binary_search(&node).is_ok())
            };
            pieces.push(Self { roots: roots.iter().copied().filter(lies_within).collect(), nodes: connected });
        }
        pieces
    }

    pub fn components(datum: &RootDatum) -> Vec<Self> {
        let system = datum.system();
        let positive_roots: Vec<usize> = (0..system.count() / 2).collect();
        Self::all_of(datum, (0..system.rank()).collect(), &positive_roots)
    }

    /// Its highest root.
    pub fn top(&self) -> usize {
        *self.roots.last().expect("a piece has a root")
    }

    /// Those of its Levi subgroup.
    pub fn children(&self, datum: &RootDatum) -> Vec<Self> {
        let orthogonal = self.nodes.iter().copied().filter(|&node| pairing(datum, node, self.top()) == 0);
        Self::all_of(datum, orthogonal.collect(), &self.roots)
    }

    /// Whether it has this root, positive or negative.
    pub fn has(&self, datum: &RootDatum, root: usize) -> bool {
        let positive = root % (datum.system().count() / 2);
        self.roots.binary_search(&positive).is_ok()
    }
}

/// The place and the value of the one entry of a vector that is not zero, if it has just one.
pub fn single_entry<E: Element>(vector: &[E]) -> Option<(usize, &E)> {
    let place = leading(vector)?;
    leading(&vector[place + 1..]).is_none().then(|| (place, &vector[place]))
}

/// The root of least height among those of a vector.
pub fn lowest_root<E: Element>(datum: &RootDatum, vector: &[E]) -> Option<usize> {
    let count = datum.system().count();
    (count / 2..count).rev().chain(0..count / 2).find(|&root| !vector[root].is_zero())
}

/// Letters of the piece that take a vector to the line of its lowest root. `None` if another root is left, so
/// that the vector is not in the orbit of a root vector under the upper triangular group.
#[inline(never)]
fn straightened<F: Field>(
    elements: &RootElements<F>,
    piece: &Piece,
    vector: &[F::Elem],
    lowest: usize,
) -> Option<Letters<F>> {
    let (field, datum) = (elements.field, elements.datum);
    let system = datum.system();
    let mut column = Matrix::from_row(field, vector).reshaped(vector.len(), 1);
    let mut letters = Buffer::default();
    let mut enter = |column: &mut Matrix<F>, root: usize, scalar: F::Elem| {
        if !scalar.is_zero() {
            letters.push(Letter { root, scalar });
            elements.apply(&letters[letters.len() - 1..], column);
        }
    };
    let inverse = field.inv(&vector[lowest]);

    // 1. The roots a for which a + b is a root. Each changes only its own one of those coefficients.
    for up in system.constants(lowest) {
        let is_in_piece = piece.roots.binary_search(&up.other()).is_ok();
        if !is_in_piece {
            continue;
        }
        let coefficient = field.mul(&column[(up.sum(), 0)], &inverse);
        // That is N(b, a) = -N(a, b), and its own inverse if b is long.
        let scalar = field.mul(&coefficient, &field.int(up.value()));
        enter(&mut column, up.other(), scalar);
    }

    // 2. For a = -b, what is left is c (X_b - t a^v - t^2 X_a). In characteristic 2 the coroot can vanish, and a root
    //    vector may be known only up to the centre, so the part in H is not read.
    if lowest >= system.count() / 2 {
        let a = system.negative(lowest);
        let coroot: Vec<F::Elem> = datum.coroot(a).iter().map(|&c| field.int(c)).collect();
        let coefficient = |i: usize| field.mul(&column[(i, 0)], &inverse);
        let scalar = match leading(&coroot).filter(|_| field.characteristic() != 2) {
            Some(i) => field.div(&coefficient(system.count() + i), &coroot[i]),
            None => field.square_root(&coefficient(a)),
        };
        enter(&mut column, a, scalar);
    }
    single_entry(&column.entries()[..system.count()]).map(|_| letters)
}

/// The image of a root under a simple reflection that raises it.
fn reflected(datum: &RootDatum, root: usize, node: usize) -> usize {
    let system = datum.system();
    if root == system.negative(node) {
        return node;
    }
    let mut image = root;
    for _ in 0..-pairing(datum, root, node) {
        image = system.constant(node, image).expect("the string goes on").sum();
    }
    image
}

/// Letters of the piece that take a vector to the line of the highest root. `None` if it is not in its orbit.
pub fn raised<F: Field>(elements: &RootElements<F>, piece: &Piece, vector: &[F::Elem]) -> Option<Letters<F>> {
    let datum = elements.datum;
    let mut root = lowest_root(datum, vector).filter(|&root| piece.has(datum, root))?;
    let mut letters = straightened(elements, piece, vector, root)?;
    while let Some(&node) = piece.nodes.iter().find(|&&node| pairing(datum, root, node) < 0) {
        letters.extend(elements.weyl(node).into_iter());
        root = reflected(datum, root, node);
    }
    (root == piece.top()).then_some(letters)
}

/// Letters that keep the highest root vector, and take a vector to the opposite line. `None` if there are none.
pub fn lowered<F: Field>(elements: &RootElements<F>, piece: &Piece, vector: &[F::Elem]) -> Option<Letters<F>> {
    let opposite = elements.datum.system().negative(piece.top());
    if lowest_root(elements.datum, vector) != Some(opposite) {
        return None;
    }
    straightened(elements, piece, vector, opposite)
}

/// The highest and the lowest root of each piece, parents first.
pub fn extreme_roots(datum: &RootDatum) -> Vec<usize> {
    let mut roots = Vec::new();
    let mut pending = Piece::components(datum);
    while let Some(piece) = pending.pop() {
        roots.extend([piece.top(), datum.system().negative(piece.top())]);
        pending.extend(piece.children(datum));
    }
    roots
}

/// Letters that take a Chevalley basis to a monomial one with the same positive roots. In standard coordinates that basis
/// is an automorphism `g`. The rows of `lines` span its root lines for the [`extreme_roots`].
///
/// If `g` is a product of root, torus and diagram elements, this succeeds. For the image of the highest root vector of
/// a piece lies in the orbit of that of another. Once both opposite lines are restored, what is left of `g` in that piece
/// lies in its Levi subgroup, times a torus element and a symmetry.
#[inline(never)]
pub fn reduce<F: Field>(elements: &RootElements<F>, lines: &Matrix<F>) -> Option<Letters<F>> {
    let datum = elements.datum;
    let mut word = Buffer::default();
    let mut free = Piece::components(datum);
    // Each pair goes back to the pair of the piece in which it lies. A line that is done is dropped.
    let mut pending = lines.clone().tidied();
    while pending.rows() >= 2 {
        let lowest = lowest_root(datum, pending.row(0))?;
        let place = free.iter().position(|piece| piece.has(datum, lowest))?;
        let piece = free.swap_remove(place);
        for step in [raised as Step<F>, lowered] {
            let letters = step(elements, &piece, pending.row(0))?;
            let mut columns = pending.select_rows(1..pending.rows()).transposed();
            elements.apply(&letters, &mut columns);
            pending = columns.transposed().tidied();
            word.extend_from_slice(&letters);
        }
        free.extend(piece.children(datum));
    }
    Some(word)
}

/// [`raised`] or [`lowered`].
pub type Step<F> = fn(&RootElements<F>, &Piece, &[<F as Field>::Elem]) -> Option<Letters<F>>;
