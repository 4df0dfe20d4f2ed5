//! The simple factors of Chevalley algebras are named, and other simple algebras are not.

use crate::common::*;

fn modulo_centre(algebra: &chevbas_algebra) -> Box<chevbas_algebra> {
    quotient(algebra, &subspace(chevbas_centre, algebra)).unwrap().0
}

#[test]
fn the_factors_in_small_characteristic() {
    let cases = [
        ("A1", "2", ""),
        ("A2", "3", "A2:7"),
        ("A2", "3^2", "A2:7"),
        ("A3", "2", "G2:14"),
        ("A4", "5", "A4:23"),
        ("A5", "2", "A5:34"),
        ("A5", "3", "A5:34"),
        ("A6", "7", "A6:47"),
        ("A7", "2^2", "A7:62"),
        ("A8", "3", "A8:79"),
        ("E6", "3", "E6:77"),
        ("G2", "3", "A2:7, A2:7"),
        ("G2", "2", "G2:14"),
        ("B2", "2", ""),
        ("B3", "2", "G2:14"),
        ("C3", "2", "G2:14"),
        ("F4", "2", "D4:26, D4:26"),
        ("E7", "2", "E7:132"),
        ("E8", "2", "E8:248"),
    ];
    let classical = (4..=7usize).flat_map(|n| {
        ["B", "C", "D"].map(|letter| (format!("{letter}{n}"), "2", format!("D{n}:{}", 2 * n * n - n - 2 + n % 2)))
    });
    for (kind, field_name, expected) in cases.map(|(a, b, c)| (a.into(), b, c.into())).into_iter().chain(classical) {
        for isogeny in ["sc", "ad"] {
            let case = plant(&format!("{kind}{isogeny}"), field_name, 1);
            assert_eq!(simple_factors(&case.field, &case.algebra), expected, "{}", case.label);
        }
    }
}

#[test]
fn every_type_is_its_own_factor_in_good_characteristic() {
    for kind in simple_data(4).iter().filter(|name| !name.contains(['(', 'd']) && !name.starts_with("C2")) {
        for field_name in ["7", "Q"] {
            let case = plant(kind, field_name, 2);
            assert_eq!(
                simple_factors(&case.field, &case.algebra),
                format!("{}:{}", &kind[..2], dimension(&case.algebra))
            );
        }
    }
}

#[test]
fn twisted_factors_and_larger_centroids() {
    let cases = [
        ("A2", &[1, 0][..], 5, 2, "A2:8 twist 2"),
        ("A4", &[3, 2, 1, 0], 5, 2, "A4:23 twist 2"),
        ("A5", &[4, 3, 2, 1, 0], 2, 2, "A5:34 twist 2"),
        ("A5", &[4, 3, 2, 1, 0], 3, 2, "A5:34 twist 2"),
        ("E6", &[5, 1, 4, 3, 2, 0], 3, 2, "E6:77 twist 2"),
        // The automorphism groups of these, of types F4, Cn, G2 and C3, are connected. So all their forms are split.
        ("D4", &[0, 1, 3, 2], 2, 2, "D4:26"),
        ("D4", &[2, 1, 3, 0], 2, 3, "D4:26"),
        ("D5", &[0, 1, 2, 4, 3], 2, 2, "D5:44"),
        ("D6", &[0, 1, 2, 3, 5, 4], 2, 2, "D6:64"),
        ("A2", &[1, 0], 3, 2, "A2:7"),
        ("A3", &[2, 1, 0], 2, 2, "G2:14"),
    ];
    for (kind, nodes, p, e, expected) in cases {
        let field = field(&p.to_string());
        assert_eq!(simple_factors(&field, &disguised(&field, &twisted(kind, nodes, p, e), 1)), expected);
    }
    for (kind, p, e, expected) in
        [("A2", 3, 2, "A2:14 centroid 2"), ("D4", 2, 3, "D4:78 centroid 3"), ("A1", 7, 5, "A1:15 centroid 5")]
    {
        let field = field(&p.to_string());
        let algebra = restricted(&standard(&field, &datum(kind)), p, e);
        assert_eq!(simple_factors(&field, &disguised(&field, &algebra, 1)), expected);
    }
    let five = field("5");
    let unitary = restricted(&twisted("A4", &[3, 2, 1, 0], 5, 2), 5, 3);
    assert_eq!(simple_factors(&five, &disguised(&five, &unitary, 1)), "A4:69 centroid 3 twist 2");
}

#[test]
fn forms_over_q_have_the_type_of_their_closure() {
    let q = field("Q");
    for (form, expected) in
        [(&[1; 3][..], "A1:3 not split"), (&[1; 7], "B3:21 not split"), (&[1, 1, 1, -1, -1], "B2:10")]
    {
        assert_eq!(simple_factors(&q, &disguised(&q, &of_matrices(&q, form.len(), &diagonal_so(form)), 1)), expected);
    }
}

/// The Hamiltonian algebra: the Poisson bracket on the monomials `x^a y^b` with `a, b < p`. Its centre is the constants.
fn poisson(p: usize) -> Box<chevbas_algebra> {
    let mut table = Vec::new();
    for (i, j) in (0..p * p).flat_map(|j| (0..j).map(move |i| (i, j))) {
        let (a, b, c, d) = (i / p, i % p, j / p, j % p);
        if (1..=p).contains(&(a + c)) && (1..=p).contains(&(b + d)) {
            table.push(([i, j, (a + c - 1) * p + b + d - 1], (a * d + p * p - b * c) % p));
        }
    }
    sparse(&field(&p.to_string()), p * p, &table).unwrap()
}

#[test]
fn algebras_of_cartan_type_are_other() {
    let cases = [
        (witt(5, 1), "5", "other:5"),
        (witt(7, 1), "7", "other:7"),
        (witt(5, 2), "5", "other:50"),
        (witt(3, 2), "3", "other:18"),
        (witt(2, 3), "2", "other:24"),
        // These have the dimensions of psl5 and psl7.
        (poisson(5), "5", "other:23"),
        (poisson(7), "7", "other:47"),
        (restricted(&witt(5, 1), 5, 2), "5", "other:10 centroid 2"),
        // The small ones are classical.
        (witt(3, 1), "3", "A1:3"),
        (witt(2, 2), "2", "A2:8"),
        (poisson(3), "3", "A2:7"),
        (of_matrices(&field("2"), 3, &diagonal_so(&[1; 3])), "2", "other:3"),
    ];
    for (algebra, field_name, expected) in cases {
        let field = field(field_name);
        (1..4).for_each(|seed| assert_eq!(simple_factors(&field, &disguised(&field, &algebra, seed)), expected));
    }
}

#[test]
fn simple_quotients_have_isomorphisms_but_no_chevalley_basis() {
    for (kind, field_name) in
        [("A2", "3"), ("A4", "5"), ("A5", "2^2"), ("E6", "3"), ("D4", "2"), ("D5", "2"), ("E7", "2")]
    {
        let field = field(field_name);
        let simple = modulo_centre(&standard(&field, &datum(kind)));
        let [first, second] = [1, 2].map(|seed| disguised(&field, &simple, seed));
        isomorphism_between(&first, &second).unwrap();
        assert_refused(solve(&first, None, None), CHEVBAS_NOT_RECOGNISED, "describe");
    }
    let five = field("5");
    let [split, unitary] =
        [standard(&five, &datum("A4")), twisted("A4", &[3, 2, 1, 0], 5, 2)].map(|l| modulo_centre(&l));
    assert_refused(isomorphism_between(&split, &unitary), CHEVBAS_NOT_ISOMORPHIC, "");
}

#[test]
fn twisted_simple_quotients_have_isomorphisms() {
    let names = [
        ("2A4", "5"),
        ("2A5", "2"),
        ("2A5", "3"),
        ("2A5", "2^2"),
        ("2E6", "3"),
        ("A2(q^2)", "3"),
        ("A2(q^3)", "3^2"),
        ("2A4(q^2)", "5"),
        ("D4(q^2)", "2"),
        ("D5(q^2)", "2"),
    ];
    for (name, field_name) in names {
        let field = field(field_name);
        let simple = modulo_centre(&twisted_algebra(&field, name).unwrap());
        let [first, second] = [1, 2].map(|seed| disguised(&field, &simple, seed));
        isomorphism_between(&first, &second).unwrap_or_else(|refusal| panic!("{name}: {refusal:?}"));
    }
}

/// A few of its Cartan subalgebras are tori, and so show nothing against it.
#[test]
fn the_simple_algebra_of_dimension_3_in_characteristic_2_is_always_named() {
    let four = field("2^2");
    let cross_product = sparse(&four, 3, &[([0, 1, 2], 1), ([1, 2, 0], 1), ([2, 0, 1], 1)]).unwrap();
    for seed in 0..1000 {
        let algebra = disguised(&four, &cross_product, seed);
        let series = make(|out| chevbas_composition_series(Some(&algebra), Some(&seeded(seed)), out)).unwrap();
        assert_eq!(string(|out| chevbas_parts_type(Some(&series), 0, out)), "other");
    }
}
