//! Radicals, Levi subalgebras, quotients and summands of planted algebras, and of all small ones by brute force.

use rand::RngExt;

use crate::common::*;

const SUBSPACES: [SubspaceCall; 4] = [chevbas_radical, chevbas_nilradical, chevbas_centre, chevbas_derived_algebra];

fn dimensions(algebra: &chevbas_algebra) -> [usize; 4] {
    SUBSPACES.map(|call| rows(&subspace(call, algebra)).len())
}

/// The matrices `E_ij` with `i < n` and `j < n + m`: `gl_n` and `m` copies of its natural module.
fn affine(field: &chevbas_field, n: usize, m: usize) -> Box<chevbas_algebra> {
    of_matrices(field, n + m, &gl(n + m)[..n * (n + m)])
}

#[test]
fn the_radical_of_a_semidirect_product_is_the_planted_one() {
    for field_name in ["Q", "2", "2^3", "5", "101", "7^2", "2305843009213693951", "2^40"] {
        let field = field(field_name);
        let (plain, change) = (affine(&field, 3, 2), disguise(&field, 15, 1));
        let (algebra, planted) = (in_basis(&plain, &change), inverse(&change));
        let span = |places: &[&[usize]]| {
            let sums: Vec<Vec<_>> =
                places.iter().map(|at| (0..15).map(|i| i64::from(at.contains(&i))).collect()).collect();
            rows(&product(&matrix(&field, 15, &sums), &planted))
        };
        let radical = span(&[&[3], &[4], &[8], &[9], &[13], &[14], &[0, 6, 12]]);
        assert!(same_span(&field, 15, &rows(&subspace(chevbas_radical, &algebra)), &radical), "{field_name}");
        assert!(same_span(&field, 15, &rows(&subspace(chevbas_nilradical, &algebra)), &radical[..6]), "{field_name}");
        assert_eq!(dimensions(&algebra), [7, 6, 0, 14]);
        assert_eq!(levi(&field, &algebra).unwrap(), 8);
        assert_eq!(simple_factors(&field, &algebra), "A2:8");
        assert_eq!(summands(&field, &algebra), [15]);
    }
}

#[test]
fn parabolic_subalgebras_are_described() {
    let cases = [
        ("F4", &[1, 2, 3][..], "Q", "dimension 37 over Q: Levi subalgebra C3, radical of dimension 16, nilradical 15"),
        (
            "B3",
            &[0, 2],
            "101",
            "dimension 14 over GF(101): Levi subalgebra A1+A1, radical of dimension 8, nilradical 7",
        ),
        ("G2", &[], "Q", "dimension 8 over Q: solvable, nilradical of dimension 6"),
        (
            "E6",
            &[0, 2, 4, 5],
            "2",
            "dimension 48 over GF(2): Levi subalgebra A2+A2, radical of dimension 32, nilradical 30",
        ),
        (
            "E8",
            &[0, 1, 2, 3, 4, 5, 6],
            "3",
            "dimension 191 over GF(3): Levi subalgebra E7, radical of dimension 58, nilradical 57",
        ),
        ("A2", &[0, 1], "7", "dimension 8 over GF(7): simple, A2"),
        ("A1+G2", &[0, 1, 2], "Q", "dimension 17 over Q: semisimple, A1+G2"),
    ];
    for (datum_name, nodes, field_name, expected) in cases {
        let field = field(field_name);
        let algebra = disguised(&field, &parabolic(&field, datum_name, nodes), 2);
        assert_eq!(describe(&algebra).lines().next(), Some(expected));
        let radical = rows(&subspace(chevbas_radical, &algebra)).len();
        assert_eq!(levi(&field, &algebra).unwrap(), dimension(&algebra) - radical);
    }
}

#[test]
fn a_rotation_is_not_in_the_nilradical() {
    // Two rotations of speeds 1 and 2, and a nilpotent map, on Q^6. The Killing form of the first is zero on x + y.
    let q = field("Q");
    let mut generators: Vec<_> = (0..6).map(|i| elementary(7, &[(i, 6, 1)])).collect();
    generators.push(elementary(7, &[(0, 1, 1), (1, 0, -1), (2, 2, 1), (3, 3, -1)]));
    generators.push(elementary(7, &[(4, 5, 1)]));
    assert_eq!(dimensions(&disguised(&q, &of_matrices(&q, 7, &generators), 1)), [8, 7, 1, 5]);
}

#[test]
fn truncated_current_algebras_with_and_without_derivations() {
    for (datum_name, p, s) in [("A1", 3, 3), ("A1", 5, 3), ("A2", 2, 8), ("G2", 7, 14)] {
        let (field, label) = (field(&p.to_string()), format!("{datum_name}:{s}"));
        let simple = standard(&field, &datum(datum_name));
        let [plain, with_one, with_all] =
            [0, 1, p].map(|count| disguised(&field, &current(&field, &simple, p, count), 3));
        assert_eq!(dimensions(&plain), [s * (p - 1), s * (p - 1), 0, s * p]);
        assert_eq!(levi(&field, &plain).unwrap(), s);
        assert_eq!(summands(&field, &plain), [s * p]);
        // With d/dx the current algebra is a minimal ideal, though it is not simple.
        assert_eq!(dimensions(&with_one), [0, 0, 0, s * p]);
        assert!(describe(&with_one).contains("radical 0, but no direct sum of simple algebras"));
        assert!([&plain, &with_one].iter().all(|algebra| simple_factors(&field, algebra) == label));
        let witt = match p {
            2 => String::new(),
            3 => ", A1:3".into(),
            _ => format!(", other:{p}"),
        };
        assert_eq!(dimensions(&with_all)[0], 0);
        assert_eq!(simple_factors(&field, &with_all), label + &witt);
    }
    let q = field("Q");
    let algebra = disguised(&q, &current(&q, &standard(&q, &datum("A2")), 4, 0), 1);
    assert_eq!((dimensions(&algebra), levi(&q, &algebra).unwrap()), ([24, 24, 0, 32], 8));
    assert_eq!(summands(&q, &algebra), [32]);
}

#[test]
fn a_central_extension_that_does_not_split_has_no_levi_subalgebra() {
    for (datum_name, field_name) in [("A2sc", "3"), ("A4sc", "5^2"), ("E6sc", "3"), ("D4sc", "2"), ("GL3", "3")] {
        let case = plant(datum_name, field_name, 1);
        let outcome = levi(&case.field, &case.algebra);
        if datum_name == "GL3" {
            // gl3 modulo its centre has radical 0, and lifts no more than psl3 does.
            assert_eq!(dimensions(&case.algebra), [1, 1, 1, 8]);
        }
        assert_refused(outcome, CHEVBAS_NO_LEVI_SUBALGEBRA, "Levi");
        assert!(describe(&case.algebra).contains("no Levi subalgebra"));
    }
}

#[test]
fn direct_sums_fall_apart() {
    for field_name in ["Q", "2", "3", "2^2", "65537"] {
        let field = field(field_name);
        let heisenberg = sparse(&field, 3, &[([0, 1, 2], 1)]).unwrap();
        let (line, plane) = (sparse::<i64>(&field, 1, &[]).unwrap(), sparse(&field, 2, &[([0, 1, 1], 1)]).unwrap());
        let (g2, affine) = (standard(&field, &datum("G2")), affine(&field, 2, 1));
        let parts = [&*heisenberg, &heisenberg, &line, &line, &plane, &plane, &plane, &affine, &g2, &g2];
        let algebra = disguised(&field, &direct_sum(&field, &parts), 4);
        assert_eq!(summands(&field, &algebra), [1, 1, 2, 2, 2, 3, 3, 6, 14, 14], "{field_name}");
    }
}

#[test]
fn a_summand_may_fall_apart_only_over_a_larger_field() {
    let (five, heisenberg) = (field("5"), [([0, 1, 2], 1)]);
    let algebra = disguised(&five, &restricted(&sparse(&five, 3, &heisenberg).unwrap(), 5, 2), 1);
    assert_eq!(summands(&five, &algebra), [6]);
    assert_eq!(summands(&field("5^2"), &extended(&algebra, &field("5^2"))), [3, 3]);
    // so(3,1) is sl2 over Q(i), and so(2,2) is a sum.
    let q = field("Q");
    let [lorentz, split] = [[1, 1, 1, -1], [1, 1, -1, -1]].map(|form| of_matrices(&q, 4, &diagonal_so(&form)));
    let algebra = disguised(&q, &direct_sum(&q, &[&lorentz, &split, &lorentz]), 1);
    assert_eq!(summands(&q, &algebra), [3, 3, 6, 6]);
    assert_eq!(simple_factors(&q, &algebra), "A1:3, A1:3, A1:6 centroid 2, A1:6 centroid 2");
}

#[test]
fn a_quotient_comes_with_its_projection() {
    for field_name in ["Q", "3^2"] {
        let field = field(field_name);
        let algebra = disguised(&field, &affine(&field, 2, 2), 1);
        let ideal = rows(&subspace(chevbas_nilradical, &algebra));
        let (top, projection) = quotient(&algebra, &matrix(&field, 8, &[ideal.clone(), ideal].concat())).unwrap();
        assert_eq!(recognised(&top, None).unwrap(), "A1sc+T1");
        assert_homomorphism(&field, &algebra, &projection, &top);
        let levi = subspace(chevbas_levi_subalgebra, &algebra);
        assert_refused(quotient(&algebra, &levi), CHEVBAS_INVALID_ARGUMENT, "span no ideal");
        assert_refused(quotient(&algebra, &matrix(&field, 2, &[vec![1, 0]])), CHEVBAS_INVALID_ARGUMENT, "the ideal");
        assert_eq!(dimension(&quotient(&algebra, &disguise(&field, 8, 1)).unwrap().0), 0);
    }
}

#[test]
fn abelian_algebras_and_the_zero_algebra() {
    for (field_name, d) in [("Q", 0), ("2", 0), ("Q", 1), ("3", 5), ("Q", 40)] {
        let field = field(field_name);
        let algebra = sparse::<i64>(&field, d, &[]).unwrap();
        assert_eq!((dimensions(&algebra), levi(&field, &algebra).unwrap()), ([d, d, d, 0], 0));
        assert_eq!((summands(&field, &algebra), simple_factors(&field, &algebra)), (vec![1; d], String::new()));
        assert!(describe(&algebra).contains(": abelian"));
    }
}

#[test]
fn a_table_that_is_no_lie_algebra_is_refused_by_every_call() {
    for field_name in ["Q", "2"] {
        let field = field(field_name);
        let broken = sparse(&field, 3, &[([0, 1, 0], 1), ([0, 2, 1], 1)]).unwrap();
        let (table, broken) = (&*broken, Some(&*broken));
        let mut statuses =
            SUBSPACES.map(|call| make(|out| call(broken, None, out)).map(drop)).into_iter().collect::<Vec<_>>();
        statuses.push(make(|out| chevbas_levi_subalgebra(broken, None, out)).map(drop));
        statuses.push(make(|out| chevbas_direct_summands(broken, None, out)).map(drop));
        statuses.push(make(|out| chevbas_composition_series(broken, None, out)).map(drop));
        statuses.push(get(|out| chevbas_describe(broken, None, out)).map(drop));
        statuses.push(quotient(table, &matrix::<i64>(&field, 3, &[])).map(drop));
        statuses.into_iter().for_each(|outcome| assert_refused(outcome, CHEVBAS_NOT_LIE_ALGEBRA, "Jacobi"));
    }
}

#[test]
fn the_old_refusals_point_to_the_description() {
    for field_name in ["Q", "5", "2^33", "3^21"] {
        let field = field(field_name);
        let solvable = sparse(&field, 3, &[([0, 1, 2], 1), ([0, 2, 1], 1), ([0, 2, 2], 1)]).unwrap();
        assert_refused(solve(&solvable, None, None), CHEVBAS_NOT_RECOGNISED, "describe");
    }
}

/// An algebra over GF(2), with its vectors as the bits of a number. It shares no arithmetic with the library.
struct Bits(Vec<[usize; 3]>, usize);

impl Bits {
    fn bracket(&self, x: u32, y: u32) -> u32 {
        self.0.iter().fold(0, |sum, &[i, j, k]| sum ^ (x >> i & y >> j & 1) << k)
    }

    fn span(vectors: impl IntoIterator<Item = u32>) -> Vec<u32> {
        vectors.into_iter().fold(Vec::new(), |mut basis, x| {
            let rest = basis.iter().fold(x, |x, b| x.min(x ^ b));
            basis.extend((rest != 0).then_some(rest));
            basis
        })
    }

    fn brackets(&self, left: &[u32], right: &[u32]) -> Vec<u32> {
        Self::span(left.iter().flat_map(|&x| right.iter().map(move |&y| self.bracket(x, y))))
    }

    /// The dimensions of the radical and the nilradical: they hold the vectors whose ideal is solvable or nilpotent.
    fn radicals(&self) -> [usize; 2] {
        let whole: Vec<u32> = (0..self.1).map(|i| 1 << i).collect();
        let mut counts = [0u32; 2];
        for x in 0..1 << self.1 {
            let ideal = (0..self.1).fold(vec![x], |span, _| Self::span([self.brackets(&whole, &span), span].concat()));
            counts[0] += u32::from((0..self.1).fold(ideal.clone(), |term, _| self.brackets(&term, &term)).is_empty());
            counts[1] += u32::from((0..self.1).fold(ideal.clone(), |term, _| self.brackets(&ideal, &term)).is_empty());
        }
        counts.map(|count| count.ilog2() as usize)
    }
}

/// The subalgebra that a few sparse vectors generate in a small Chevalley algebra.
fn random_subalgebra(field: &chevbas_field, seed: u64) -> Box<chevbas_algebra> {
    let mut rng = generator(seed);
    let names = ["GL3", "GL4", "G2", "B3ad", "C3sc", "A1+A1+GL2", "D4sc", "A2ad+A2sc", "F4"];
    let ambient = standard(field, &datum(names[rng.random_range(0..names.len())]));
    let d = dimension(&ambient);
    let mut generators = vec![vec![0; d]; rng.random_range(2..7)];
    for row in &mut generators {
        (0..rng.random_range(1..3)).for_each(|_| row[rng.random_range(0..d)] = 1);
    }
    subalgebra(&ambient, &matrix(field, d, &generators))
}

#[test]
fn small_algebras_over_gf2_agree_with_brute_force() {
    let two = field("2");
    let mut not_solvable = 0;
    for algebra in
        (0..600).map(|seed| random_subalgebra(&two, seed)).filter(|algebra| (1..10).contains(&dimension(algebra)))
    {
        let expected =
            Bits(entries(&algebra).into_iter().map(|entry| entry.0).collect(), dimension(&algebra)).radicals();
        assert_eq!(dimensions(&disguised(&two, &algebra, 1))[..2], expected, "{:?}", entries(&algebra));
        not_solvable += usize::from(expected[0] < dimension(&algebra));
    }
    assert!(not_solvable > 10, "{not_solvable}");
}

#[test]
fn no_answer_depends_on_the_basis() {
    let count = std::env::var("CHEVBAS_SOAK").map_or(60, |count| count.parse().unwrap());
    for (field_name, seed) in
        ["2", "3", "2^2", "5", "Q"].into_iter().flat_map(|name| (0..count).map(move |seed| (name, seed)))
    {
        let field = field(field_name);
        let plain = random_subalgebra(&field, seed);
        if field_name == "Q" && dimension(&plain) > 24 {
            continue;
        }
        println!("{field_name}, seed {seed}");
        let answers = |algebra: &chevbas_algebra| {
            let levi = levi(&field, algebra).map_err(|refusal| refusal.status);
            assert!(levi.is_ok() || field_name != "Q");
            let description = describe(algebra).lines().skip(1).collect::<String>();
            (levi, (dimensions(algebra), summands(&field, algebra), description))
        };
        let (first, second) = (answers(&plain), answers(&disguised(&field, &plain, seed)));
        assert_eq!(first.1, second.1);
        assert!(first.0 == second.0 || [first.0, second.0].contains(&Err(CHEVBAS_GAVE_UP)));
        if field_name != "Q" {
            assert_eq!(simple_factors(&field, &plain), simple_factors(&field, &disguised(&field, &plain, seed)));
        }
    }
}
