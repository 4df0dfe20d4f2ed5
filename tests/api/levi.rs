//! The search for a Levi subalgebra in characteristics 2 and 3, where a choice in one layer of the radical can fail in
//! a later one. `CHEVBAS_SOAK` runs the whole families.

use rand::RngExt;

use crate::common::*;

fn soak() -> Option<usize> {
    std::env::var("CHEVBAS_SOAK").ok().map(|count| count.parse().unwrap())
}

fn fields(p: u64) -> [&'static str; 3] {
    if p == 2 { ["2", "2^2", "2^11"] } else { ["3", "3^2", "3^5"] }
}

/// The dimension of a Levi subalgebra, or `None` if it is proved that there is none. It panics if the search gives up,
/// or if the answer depends on the seed or the basis.
fn decided(field: &chevbas_field, algebra: &chevbas_algebra, seeds: u64) -> Option<usize> {
    let outcome = |algebra: &chevbas_algebra, seed: u64| match levi_with(field, algebra, Some(&seeded(seed))) {
        Ok(dimension) => Some(dimension),
        Err(refusal) => {
            assert_eq!(refusal.status, CHEVBAS_NO_LEVI_SUBALGEBRA, "seed {seed}");
            None
        }
    };
    let (first, hidden) = (outcome(algebra, 0), disguised(field, algebra, seeds));
    (1..=seeds).for_each(|seed| assert_eq!(outcome(&hidden, seed), first, "seed {seed}"));
    first
}

/// The kernel of the adjoint of a sum of root vectors. The standard table has its entries in the prime field.
fn centraliser(field: &chevbas_field, p: u64, datum_name: &str, roots: &[usize]) -> Box<chevbas_algebra> {
    let datum = datum(datum_name);
    let (ambient, p) = (standard(field, &datum), p as i64);
    let d = dimension(&ambient);
    let mut pending: Vec<Vec<i64>> = (0..d).map(|j| [vec![0; d], unit(d, j)].concat()).collect();
    for ([i, j, k], value) in entries(&standard(&crate::common::field(&p.to_string()), &datum)) {
        pending[j][k] = (pending[j][k] + i64::from(roots.contains(&i)) * value.parse::<i64>().unwrap()) % p;
    }
    let mut kernel = Vec::new();
    while let Some(row) = pending.pop() {
        let Some(pivot) = row[..d].iter().position(|&x| x != 0) else {
            kernel.push(row[d..].to_vec());
            continue;
        };
        for other in pending.iter_mut().filter(|other| other[pivot] != 0) {
            let factor = p - other[pivot];
            other.iter_mut().zip(&row).for_each(|(x, y)| *x = (*x * row[pivot] + factor * y) % p);
        }
    }
    subalgebra(&ambient, &matrix(field, d, &kernel))
}

#[test]
fn g2_is_found_in_b3_and_b5_has_no_complement() {
    for field_name in ["2", "2^2", "2^8", "2^20", "2^70"] {
        let field = field(field_name);
        let seeds = if field_name.len() < 4 { 10 } else { 1 };
        assert_eq!(decided(&field, &standard(&field, &datum("B3sc")), seeds), Some(14), "{field_name}");
    }
    for field in ["2", "2^3"].map(field) {
        let b5 = standard(&field, &datum("B5sc"));
        assert_eq!(decided(&field, &b5, 2), None);
        assert_refused(levi(&field, &b5), CHEVBAS_NO_LEVI_SUBALGEBRA, "no choice in its upper layers");
    }
}

#[test]
fn every_chevalley_algebra_is_decided() {
    let (rank, seeds) = if soak().is_some() { (8, 4) } else { (4, 1) };
    for field_name in [fields(2), fields(3)].concat() {
        for datum_name in simple_data(rank) {
            println!("{datum_name} over {field_name}");
            let field = field(field_name);
            decided(&field, &standard(&field, &datum(&datum_name)), seeds);
        }
    }
}

#[test]
fn centralisers_with_quadratic_and_cubic_obstructions_are_decided() {
    let cases: [(u64, &str, &[usize], _); 7] = [
        (2, "F4", &[6, 18], Some(14)),
        (2, "F4", &[3, 14, 18, 38], Some(14)),
        (2, "E6sc", &[0, 1], Some(14)),
        (2, "E7sc", &[0, 4, 13, 15, 18], Some(14)),
        (2, "E8", &[49, 53, 77, 91, 191, 198, 232], None),
        (3, "E6sc", &[0, 3, 4, 6, 8, 11, 15], Some(3)),
        (3, "E7ad", &[13, 14, 15, 23, 48, 54, 62], Some(6)),
    ];
    for (p, datum_name, roots, expected) in cases {
        for field_name in fields(p) {
            let field = field(field_name);
            let found = decided(&field, &centraliser(&field, p, datum_name, roots), 2);
            assert_eq!(found, expected, "{datum_name} {roots:?} over {field_name}");
        }
    }
}

#[test]
fn random_centralisers_are_decided() {
    let names = ["G2", "F4", "E6sc", "E6ad", "E7sc", "E7ad", "E8"];
    let (count, names) = soak().map_or((24, &names[..4]), |count| (count.min(4000), &names[..]));
    for seed in 0..count {
        let mut rng = generator(seed as u64);
        let (p, datum_name) = (rng.random_range(2..4), names[seed % names.len()]);
        let (field_name, datum) = (fields(p)[rng.random_range(0..3)], datum(datum_name));
        // The roots are any, or positive, or low.
        let bound = root_count(&datum) >> rng.random_range(0..3);
        let roots: Vec<usize> =
            (0..rng.random_range(1..rank(&datum) + 3)).map(|_| rng.random_range(0..bound)).collect();
        println!("{datum_name} {roots:?} over {field_name}");
        let field = field(field_name);
        decided(&field, &centraliser(&field, p, datum_name, &roots), 1);
    }
}
