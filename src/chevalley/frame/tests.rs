//! The frames of a regular element and of a few sampled ones, against that of the general stages.

use super::*;
use crate::algebra::{Algebra, Entry, Signs};
use crate::chevalley::{Shortcuts, find_root_spaces};
use crate::field::tests::gf;
use crate::field::{Field, Rationals};
use crate::kernels::Level;
use crate::linalg::tests::unimodular;
use crate::roots::RootDatum;

/// The algebra in the given basis, and its last `rank` former basis vectors.
fn disguised<F: LinearAlgebra>(plain: &Algebra<F>, rank: usize, change: &Matrix<F>) -> (Algebra<F>, Matrix<F>) {
    let d = plain.dimension();
    (plain.in_basis(change).unwrap(), change.inverse().unwrap().select_rows(d - rank..d))
}

fn assert_same_frame(quick: &Frame<Rationals>, general: &Frame<Rationals>, label: &str) {
    let (count, d) = (general.count(), general.vectors().rows());
    let find = |vector| general.vectors().each_row().position(|other| other == vector).expect(label);
    let place: Vec<usize> = quick.vectors().each_row().map(find).collect();
    assert!(quick.count() == count && place[count..].iter().copied().eq(count..d), "{label}");
    for (a, &there) in place[..count].iter().enumerate() {
        assert_eq!(quick.weights.row(a), general.weights.row(there), "{label}");
        assert_eq!(quick.coroots.row(a), general.coroots.row(there), "{label}");
        assert_eq!(place[quick.opposites[a]], general.opposites[there], "{label}");
        for (b, &other) in place[..count].iter().enumerate() {
            assert_eq!(
                quick.product(a, b).map(|product| (place[product.sum], &product.value)),
                general.product(there, other).map(|product| (product.sum, &product.value)),
                "{label}"
            );
        }
    }
}

#[test]
fn a_regular_element_gives_the_frame_of_the_general_stages() {
    let names = ["A1sc", "A2ad", "G2", "C3sc", "D4(1)", "GL3+B2sc+T2"];
    for (level, name) in Level::available().into_iter().flat_map(|level| names.map(|name| (level, name))) {
        let (field, datum, rng) = (Rationals::new(level), RootDatum::named(name).unwrap(), &mut Random::seeded(1));
        let d = datum.dimension();
        let mut changes = vec![unimodular(&field, d, 3 * d, rng), unimodular(&field, d, 30 * d, rng)];
        changes.extend((d < 20).then(|| Matrix::random_invertible(&field, d, rng)));
        for change in changes {
            let (algebra, cartan) = disguised(&Algebra::standard(&field, &datum, Signs::Paper), datum.rank(), &change);
            let spaces = find_root_spaces(&algebra, &cartan, rng).unwrap();
            let general = Frame::find(&Graded::new(&algebra, &spaces).unwrap(), rng).unwrap();
            assert_same_frame(&Rationals::quick_frame(&algebra, &cartan, rng).expect(name), &general, name);
        }
    }
}

#[test]
fn a_regular_element_that_is_central_in_h_does_not_make_h_abelian() {
    let (field, rng) = (Rationals::new(Level::chosen()), &mut Random::seeded(2));
    // sl2 in b_0, b_1, b_2, beside a Heisenberg algebra or an abelian one.
    for central in [1, 0] {
        let entries = [([0, 2, 0], 2), ([1, 2, 1], -2), ([1, 0, 2], 1), ([3, 4, 5], central)];
        let entries = entries.into_iter().map(|(place, value)| Entry::new(place, field.int(value))).collect();
        let plain = Algebra::from_entries(&field, 6, entries).unwrap();
        let (algebra, cartan) = disguised(&plain, 4, &unimodular(&field, 6, 18, rng));
        let lines =
            <Rationals as crate::linalg::lifting::Lifts>::eigenlines(&algebra.adjoint(cartan.row(0)), &cartan, rng)
                .unwrap();
        assert_eq!(regular::on_lines(&algebra, lines, &cartan).is_some(), central == 0);
    }
}

#[test]
fn sampled_elements_give_the_frame_of_the_general_stages_or_none() {
    for level in Level::available() {
        let (field, rng) = (gf::<u8>(17, 1, level), &mut Random::seeded(3));
        let datum = RootDatum::named("A3+B3+T2").unwrap();
        let change = Matrix::random_invertible(&field, datum.dimension(), rng);
        let (algebra, cartan) = disguised(&Algebra::standard(&field, &datum, Signs::Paper), 8, &change);
        let spaces = find_root_spaces(&algebra, &cartan, rng).unwrap();
        let general = Frame::find(&Graded::new(&algebra, &spaces).unwrap(), rng).unwrap();
        let frames: Vec<_> = (0..60).filter_map(|_| sampled::frame(&algebra, &cartan, rng)).collect();
        assert_eq!(frames.len(), 60, "a sample that confuses two weights is enlarged");
        for frame in frames {
            // The two may scale their lines differently.
            let line = |frame: &Frame<_>, a: usize| frame.vectors().select_rows([a]).row_space();
            for a in 0..general.count() {
                let there = (0..frame.count()).find(|&b| line(&frame, b) == line(&general, a)).unwrap();
                assert_eq!(frame.weights.row(there), general.weights.row(a));
                assert_eq!(frame.products(there).len(), general.products(a).len());
            }
        }
    }
}

#[test]
fn sampled_elements_that_commute_with_h_do_not_make_h_a_torus() {
    let (field, rng) = (gf::<u8>(11, 1, Level::chosen()), &mut Random::seeded(4));
    // sl2 beside a Heisenberg algebra and a centre. One sample in 11^4 lies in the centre of that algebra.
    let sl2 = [([0, 2, 0], 2), ([1, 2, 1], -2), ([1, 0, 2], 1)];
    let entries = sl2.into_iter().chain([([3, 4, 5], 1)]).map(|(place, value)| Entry::new(place, field.int(value)));
    let plain = Algebra::from_entries(&field, 8, entries.collect()).unwrap();
    let (algebra, cartan) = disguised(&plain, 6, &Matrix::random_invertible(&field, 8, rng));
    assert!((0..100_000).all(|_| sampled::frame(&algebra, &cartan, rng).is_none()));
}
