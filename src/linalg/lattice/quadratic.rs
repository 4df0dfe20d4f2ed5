//! Diagonalises a quadratic form over Q by symmetric elimination, in d^3.

use super::dominant;
use crate::base::monitor;
use crate::field::rational::content;
use crate::field::{Element, Field, Rational, Rationals};
use crate::linalg::Matrix;

/// A form with at most this many entries for each row stays sparse, and is eliminated with fractions.
const SPARSE: usize = 8;
/// Up to this dimension, the minors of a dense form are short.
const FEW: usize = 12;

/// The nonzero entries of a diagonal form that is isometric to this one.
#[inline(never)]
pub fn diagonal(form: &Matrix<Rationals>) -> Vec<Rational> {
    monitor::stage(c"diagonalising a quadratic form");
    let (field, d) = (form.field(), form.rows());
    let scale = content(form.entries().iter());
    if scale.is_zero() {
        return Vec::new();
    }
    let is_sparse = form.is_as_sparse_as(SPARSE * d);
    let mut form = form.scaled(&field.inv(&scale));
    let mut active: Vec<usize> = (0..d).collect();
    let mut entries = Vec::new();
    // A dense form holds its true entries times the last pivot, which keeps them integers, as in Bareiss's method.
    let mut last_pivot = field.one();
    while let Some(i) = anisotropic_vector(&mut form, &mut active) {
        monitor::work(4 * d);
        active.retain(|&k| k != i);
        let row = form.row(i).to_vec();
        entries.push(row[i].times(&last_pivot).times(&scale));
        if is_sparse {
            for &k in active.iter().filter(|&&k| !row[k].is_zero()) {
                field.add_scaled(form.row_mut(k), &row[k].over(&row[i]).negated(), &row);
            }
            continue;
        }
        for (place, &k) in active.iter().enumerate() {
            monitor::work(50 * place);
            for &l in &active[..=place] {
                let minor =
                    &*row[i].numerator() * &*form[(k, l)].numerator() - &*row[k].numerator() * &*row[l].numerator();
                form[(k, l)] = (minor / &*last_pivot.numerator()).into();
                form[(l, k)] = form[(k, l)].clone();
            }
        }
        last_pivot = row[i].clone();
    }
    entries
}

/// An active basis vector with a short nonzero square, after a change of basis if need be. `None` if the form is zero.
#[inline(never)]
fn anisotropic_vector(form: &mut Matrix<Rationals>, active: &mut Vec<usize>) -> Option<usize> {
    let anisotropic = active.iter().copied().filter(|&i| !form[(i, i)].is_zero());
    if let Some(i) = anisotropic.min_by_key(|&i| form[(i, i)].bits()) {
        return Some(i);
    }
    loop {
        let &i = active.last()?;
        let Some(j) = active.iter().copied().find(|&j| !form[(i, j)].is_zero()) else {
            active.pop();
            continue;
        };
        // The sum of two isotropic vectors that are not orthogonal is not isotropic.
        for &k in active.iter() {
            form[(i, k)] = form[(i, k)].plus(&form[(j, k)]);
        }
        for &k in active.iter() {
            form[(k, i)] = form[(k, i)].plus(&form[(k, j)]);
        }
        return Some(i);
    }
}

/// The numbers of positive and of negative squares.
pub fn signature(form: &Matrix<Rationals>) -> (usize, usize) {
    let is_dense = form.rows() > FEW && !form.is_as_sparse_as(SPARSE * form.rows());
    if is_dense && let Some(signature) = dominant::signature(form) {
        return signature;
    }
    let entries = diagonal(form);
    let negative = entries.iter().filter(|entry| entry.is_negative()).count();
    (entries.len() - negative, negative)
}
