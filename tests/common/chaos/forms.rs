//! Forms that need not be split, over finite fields and over Q.

use super::*;

const FACTORS: [&str; 18] = [
    "A1sc(q^7)",
    "A1sc",
    "A1ad",
    "A1sc(q^2)",
    "A1ad(q^2)",
    "A1sc(q^3)",
    "GL2(q^2)",
    "2A2sc",
    "2A2ad",
    "2GL3",
    "A2sc",
    "T1",
    "2A3sc",
    "2A3ad",
    "2A3(2)",
    "B2ad(q^2)",
    "A2sc(q^2)",
    "3D4sc",
];

/// A form is mapped onto a standard algebra. The status is that of its comparison with another.
pub fn over_finite_fields(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let small = ["2", "2", "2^2", "2^3", "3", "3", "3^2", "5", "7", "257"];
    let field_name = if choices.below(32) == 31 { choices.one_of(&["2^10", "3^6"]) } else { choices.one_of(&small) };
    let field = field(field_name);
    let mut factors: Vec<&str> = (0..=choices.below(2)).map(|_| choices.one_of(&FACTORS)).collect();
    let first = factors.join("+");
    factors.reverse();
    factors[0] = [factors[0], choices.one_of(&FACTORS)][choices.below(2)];
    let [(one, ours), (other, theirs)] = [first, factors.join("+")].map(|name| {
        let algebra = disguised(&field, &twisted_algebra(&field, &name).unwrap(), choices.seed());
        let found = twisted_basis(&field, &algebra, choices.seed());
        (algebra, found.unwrap_or_else(|refusal| panic!("{name} over {field_name}: {refusal:?}")))
    });
    let status = among(&isomorphism_between(&one, &other), &[CHEVBAS_NOT_ISOMORPHIC]);
    assert_eq!(status == CHEVBAS_OK, ours == theirs, "{ours} and {theirs} over {field_name}");
    status
}

/// so of a diagonal form has the real form of its signature, and is split by its splitting field. The status is that of
/// the search.
pub fn over_q(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let q = field("Q");
    let n = choices.one_of(&[3, 3, 3, 4, 5]);
    let form: Vec<i64> = (0..n).map(|_| choices.one_of(&[1, 1, 1, -1, -1, 2, -2, 3, -3, 5, -7, 6])).collect();
    let algebra = disguised(&q, &of_matrices(&q, n, &diagonal_so(&form)), choices.seed());
    let negative = form.iter().filter(|&&a| a < 0).count();
    let names: &[&str] = match n {
        3 => &["su(2)", "sl(2,R)"],
        4 => &["su(2)+su(2)", "sl(2,C)", "sl(2,R)+sl(2,R)"],
        _ => &["so(5)", "so(4,1)", "so(3,2)"],
    };
    assert_eq!(string(|out| chevbas_real_form(Some(&algebra), None, out)), names[negative.min(n - negative)]);

    let status = among(&recognised(&algebra, None), &[CHEVBAS_NOT_SPLIT]);
    let larger = make(|out| chevbas_splitting_field(Some(&algebra), None, out));
    let larger = larger.unwrap_or_else(|refusal| panic!("so of {form:?}: {refusal:?}"));
    assert_eq!(rational_degree(&larger) == 1, status == CHEVBAS_OK);
    assert_eq!(recognised(&extended(&algebra, &larger), None).unwrap(), absolute_type(&algebra).unwrap());
    status
}
