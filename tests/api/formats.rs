//! What users store, and so must never change: element codes, root order, signs, coordinates and names.

use crate::common::*;

fn modulus(name: &str) -> Vec<u64> {
    let field = field(name);
    let degree = get(|out| chevbas_field_degree(Some(&field), out)).unwrap();
    array(degree + 1, |out, count| unsafe { chevbas_field_modulus(Some(&field), out, count) })
}

#[test]
fn default_moduli_are_conway_polynomials_up_to_65536_elements() {
    assert_eq!(modulus("7"), [4, 1]);
    assert_eq!(modulus("2^6"), [1, 1, 0, 1, 1, 0, 1]);
    assert_eq!(modulus("2^8"), [1, 0, 1, 1, 1, 0, 0, 0, 1]);
    assert_eq!(modulus("2^16"), [1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    assert_eq!(modulus("3^3"), [1, 2, 0, 1]);
    assert_eq!(modulus("3^10"), [2, 1, 0, 0, 2, 2, 2, 0, 0, 0, 1]);
    assert_eq!(modulus("251^2"), [6, 242, 1]);
}

#[test]
fn larger_default_moduli_have_the_least_coefficients() {
    assert_eq!(modulus("2^17"), [1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    assert_eq!(modulus("263^2"), [1, 0, 1]);
    assert_eq!(modulus("257^2"), [1, 1, 1]);
    let terms =
        |name: &str| modulus(name).iter().zip(0..).filter(|(c, _)| **c != 0).map(|(_, i)| i).collect::<Vec<_>>();
    assert_eq!((terms("2^64"), terms("2^128")), (vec![0, 1, 3, 4, 64], vec![0, 1, 2, 7, 128]));
}

#[test]
fn bad_fields_are_refused() {
    let new = |p: u64, k: usize, modulus: &[u64]| {
        make(|out| unsafe { chevbas_field_new_finite(p, k, modulus.as_ptr(), out) })
    };
    assert_refused(new(3_215_031_751, 1, &[0, 1]), CHEVBAS_INVALID_ARGUMENT, "not a prime");
    assert_refused(new(2, 4, &[1, 0, 1, 0, 1]), CHEVBAS_INVALID_ARGUMENT, "x^4 + x^2 + 1 is reducible");
    assert_refused(new(3, 2, &[1, 0, 2]), CHEVBAS_INVALID_ARGUMENT, "not monic");
    assert_refused(new(3, 2, &[4, 0, 1]), CHEVBAS_INVALID_ARGUMENT, "coefficient 0");
    assert_refused(new(2, 65537, &[]), CHEVBAS_LIMIT_EXCEEDED, "too large");
}

#[test]
fn g2_in_full() {
    let g2 = datum("G2");
    let coefficients = array(24, |out, count| unsafe { chevbas_root_datum_root_coefficients(Some(&g2), out, count) });
    assert_eq!(coefficients[..14], [1, 0, 0, 1, 1, 1, 2, 1, 3, 1, 3, 2, -1, 0]);
    assert_eq!((&roots(&g2)[..4], &coroots(&g2)[..6]), (&[2, -1, -3, 2][..], &[1, 0, 0, 1, 1, 3][..]));
    assert_eq!([(0, 1), (0, 2), (0, 3), (1, 4), (2, 3)].map(|(a, b)| constant(&g2, a, b)), [1, 2, 3, 1, -3]);
}

#[test]
fn every_named_datum_keeps_its_coordinates_order_and_signs() {
    let mut digest = 0xcbf2_9ce4_8422_2325u64;
    let mut absorb = |x: i64| digest = (digest ^ x as u64).wrapping_mul(0x100_0000_01b3);
    for given in simple_data(8).into_iter().chain(["GL4+D2(1)+T2+D3(1)".to_string()]) {
        let datum = datum(&given);
        assert_eq!(name(&datum), given);
        roots(&datum).into_iter().chain(coroots(&datum)).for_each(&mut absorb);
        (0..root_count(&datum))
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .for_each(|(a, b)| absorb(constant(&datum, a, b).into()));
    }
    assert_eq!(digest, 3_977_521_877_826_934_291);
}

#[test]
fn the_standard_twisted_algebras_keep_their_tables() {
    let mut digest = 0xcbf2_9ce4_8422_2325u64;
    let mut absorb = |x: u64| digest = (digest ^ x).wrapping_mul(0x100_0000_01b3);
    for name in ["2A2", "2A3ad", "2D4", "3D4", "2E6", "2GL3", "A1(q^3)+2A2(q^2)"] {
        for field_name in ["2", "3^2", "7", "2^33"] {
            for (place, value) in entries(&twisted_algebra(&field(field_name), name).unwrap()) {
                place.into_iter().map(|i| i as u64).chain([value.parse().unwrap()]).for_each(&mut absorb);
            }
        }
    }
    assert_eq!(digest, 3_265_604_335_011_983_832);
}

/// Over GF(7) the step is 69. Modulo 49 its first multiples give x^2 + 2x + 6, which has roots, and x^2 + 5x + 5.
#[test]
fn a_twisted_basis_in_full() {
    // The vectors 0, 1 and 5 are X, yX and yh, and [yX, yh] = 2 y^2 X = 4 X + 4 yX.
    let mut products = entries(&twisted_algebra(&field("7"), "A1(q^2)").unwrap());
    products.retain(|(place, _)| place[..2] == [1, 5]);
    assert_eq!(products, [([1, 5, 0], "4".into()), ([1, 5, 1], "4".into())]);
}
