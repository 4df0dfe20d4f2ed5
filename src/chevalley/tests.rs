//! Table 1 of the paper, row by row, and the certificates on answers that are slightly wrong.

use super::*;
use crate::algebra::Signs;
use crate::field::Field;
use crate::field::Gf;
use crate::field::tests::gf;
use crate::kernels::Level;

struct Disguised {
    datum: RootDatum,
    algebra: Algebra<Gf<u8>>,
    spaces: WeightBasis<Gf<u8>>,
}

fn disguised(name: &str, field: &Gf<u8>, rng: &mut Random) -> Disguised {
    let datum = RootDatum::named(name).unwrap();
    let change = Matrix::random_invertible(field, datum.dimension(), rng);
    let algebra = Algebra::standard(field, &datum, Signs::Paper).in_basis(&change).unwrap();
    let cartan = change.inverse().unwrap().select_rows(datum.system().count()..datum.dimension());
    Disguised { spaces: find_root_spaces(&algebra, &cartan, rng).unwrap(), datum, algebra }
}

/// The datum, the characteristic, the multiplicity of the root 0, and how often each other multiplicity occurs.
type Row = (&'static str, u64, usize, &'static [(usize, usize)]);

const TABLE_1: [Row; 33] = [
    ("A2sc", 3, 0, &[(3, 2)]),
    ("G2", 3, 0, &[(1, 6), (3, 2)]),
    ("A3sc", 2, 0, &[(4, 3)]),
    ("A3(2)", 2, 0, &[(4, 3)]),
    ("B2ad", 2, 0, &[(2, 2), (4, 1)]),
    ("B3ad", 2, 0, &[(2, 3), (4, 3)]),
    ("B5ad", 2, 0, &[(2, 5), (4, 10)]),
    ("B2sc", 2, 4, &[(4, 1)]),
    ("B3sc", 2, 0, &[(6, 3)]),
    ("B4sc", 2, 0, &[(2, 4), (8, 3)]),
    ("B5sc", 2, 0, &[(2, 5), (4, 10)]),
    ("C3ad", 2, 0, &[(2, 6), (6, 1)]),
    ("C5ad", 2, 0, &[(2, 20), (10, 1)]),
    ("C3sc", 2, 6, &[(4, 3)]),
    ("C5sc", 2, 10, &[(4, 10)]),
    ("D4(1)", 2, 0, &[(4, 6)]),
    ("D4(3)", 2, 0, &[(4, 6)]),
    ("D4(4)", 2, 0, &[(4, 6)]),
    ("D4sc", 2, 0, &[(8, 3)]),
    ("D5(1)", 2, 0, &[(4, 10)]),
    ("D6(1)", 2, 0, &[(4, 15)]),
    ("D5sc", 2, 0, &[(4, 10)]),
    ("D6sc", 2, 0, &[(4, 15)]),
    ("F4", 2, 0, &[(2, 12), (8, 3)]),
    ("G2", 2, 0, &[(4, 3)]),
    // All remaining types in characteristic 2.
    ("A1ad", 2, 0, &[(2, 1)]),
    ("A2sc", 2, 0, &[(2, 3)]),
    ("A3ad", 2, 0, &[(2, 6)]),
    ("D4ad", 2, 0, &[(2, 12)]),
    ("D6(6)", 2, 0, &[(2, 30)]),
    ("E6sc", 2, 0, &[(2, 36)]),
    // The paper counts this one among them, but its roots vanish.
    ("A1sc", 2, 2, &[]),
    ("A2ad", 3, 0, &[(1, 6)]),
];

#[test]
fn every_row_of_table_1_has_its_multiplicities_and_one_answer_at_every_level() {
    for ((name, p, at_zero, expected), k) in TABLE_1.into_iter().flat_map(|row| [(row, 1), (row, 2)]) {
        let solved = |level: Level| {
            let rng = &mut Random::seeded(1);
            let Disguised { datum, algebra, spaces } = disguised(name, &gf(p, k, level), rng);
            let mut sizes: Vec<usize> = (0..spaces.zero()).map(|u| spaces.size(u)).collect();
            sizes.sort_unstable();
            let found: Vec<_> = sizes.chunk_by(PartialEq::eq).map(|run| (run[0], run.len())).collect();
            assert_eq!((spaces.multiplicity(spaces.zero()), &found[..]), (at_zero, expected), "{name}");
            let analysis = Analysis::new(&algebra, &spaces, rng).unwrap();
            let basis = analysis.realise(&algebra, &datum, &analysis.matching(&datum).unwrap()).unwrap();
            verify(&algebra, &basis, &datum, Signs::Paper).unwrap();
            basis
        };
        let answers: Vec<_> = Level::available().into_iter().map(solved).collect();
        assert!(answers.iter().all(|answer| *answer == answers[0]), "{name}");
    }
}

#[test]
fn each_certificate_refuses_a_wrong_multiple_of_any_vector() {
    let (field, rng) = (gf::<u8>(5, 1, Level::chosen()), &mut Random::seeded(2));
    let Disguised { datum, algebra, spaces } = disguised("G2", &field, rng);
    let analysis = Analysis::new(&algebra, &spaces, rng).unwrap();
    let Matching { partners, cartan } = analysis.matching(&datum).unwrap();
    let Analysis { frame, simple } = analysis;
    let scaled = scale::scale(&frame, &simple, &datum, &partners).unwrap();
    let verdicts = |scaled: &[frame::Multiple<u8>], cartan: &Matrix<_>| {
        [
            certify::on_frame(&frame, &datum, scaled, cartan).is_ok(),
            certify::on_table(&algebra, &datum, &frame.basis(scaled, cartan)),
        ]
    };
    assert_eq!(verdicts(&scaled, &cartan), [true; 2]);
    assert_eq!(verdicts(&scaled, &cartan.with_rows_negated(&[1])), [false; 2]);
    for root in 0..6 {
        // Negating both vectors of a pair keeps (CB3), so only (CB4) can tell.
        let mut wrong = scaled.clone();
        [root, root + 6].into_iter().for_each(|a| wrong[a].factor = field.neg(&wrong[a].factor));
        assert_eq!(verdicts(&wrong, &cartan), [false; 2]);
    }
    assert!(!is_isomorphism(&algebra, &algebra, &Matrix::zero(&field, 14, 14)));
}

#[test]
fn the_certificate_refuses_a_homomorphism_that_kills_an_ideal() {
    for p in [2, 3, 5] {
        let (field, rng) = (gf::<u8>(p, 1, Level::chosen()), &mut Random::seeded(3));
        // The rows of the first factor and of the centre. In characteristic 2 the root vectors of A1ad span an ideal too.
        let (datum, mut ideals) = (RootDatum::named("A1ad+A1ad+T1").unwrap(), vec![&[0, 2, 4][..], &[6]]);
        ideals.extend((p == 2).then_some(&[0, 2][..]));
        let change = Matrix::random_invertible(&field, 7, rng);
        let algebra = Algebra::standard(&field, &datum, Signs::Paper).in_basis(&change).unwrap();
        let basis = change.inverse().unwrap();
        assert!(certify::on_table(&algebra, &datum, &basis));
        for ideal in ideals {
            let mut map = basis.clone();
            ideal.iter().for_each(|&i| map.row_mut(i).fill(0));
            assert!(certify::is_homomorphism(&Algebra::standard(&field, &datum, Signs::Paper), &algebra, &map));
            assert!(!certify::on_table(&algebra, &datum, &map), "{p} {ideal:?}");
        }
    }
}
