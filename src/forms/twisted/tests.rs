use super::standard::{standard, standard_algebra};
use super::traces::Traces;
use crate::algebra::Signs;
use crate::base::Random;
use crate::field::Gf;
use crate::field::finite::Definition;
use crate::kernels::Level;
use crate::linalg::extension::over_extension;
use crate::roots::Form;
use crate::torus::finite::{absolute_form, direct_sum};

#[test]
fn a_sum_that_is_built_in_parts_is_that_of_the_whole_splitting_field() {
    let cases = [
        ("A1(q^2)+A1ad(q^3)", 2, 1),
        ("A1(q^3)+B2+A1(q^4)+T1", 2, 1),
        ("G2+2A2+T1(q^3)+2GL3+A1(q^3)", 3, 1),
        ("3D4+2A3ad+A1", 2, 2),
        ("2A2(q^2)+T2+C3(q^2)", 5, 1),
        ("A1(q^2)+GL2(q^5)", 7, 1),
    ];
    for ((name, p, k), signs) in cases.into_iter().flat_map(|case| [(case, Signs::Paper), (case, Signs::Gap)]) {
        let field = Gf::<u8>::new(Definition::new(p, k, None).unwrap(), Level::chosen());
        let (form, rng) = (Form::parse(name).unwrap(), &mut Random::seeded(1));
        let traces = Traces::of_whole_field(&field, form.degree());
        let whole = over_extension!(&field, form.degree(), rng, extension => {
            standard(&extension, &form, &traces, signs).unwrap().algebra
        });
        assert!(standard_algebra(&field, &form, signs, rng).unwrap().has_the_table_of(&whole), "{name}");
    }
}

/// Two algebras are called different if their forms are, so both ways must agree. These degrees are too low for
/// `absolute_form` to go by summands.
#[test]
fn the_summands_give_the_form_that_a_frame_of_the_sum_shows() {
    let cases = [
        ("G2(q^2)+A1ad+T1", 2),
        ("G2+G2(q^2)+2A2+T2", 2),
        ("A3(2)(q^2)+2A3+GL2", 2),
        ("2A7(2)+A1ad(q^2)+T1", 2),
        ("D5(1)+2A2", 2),
        ("2A8(3)+2A2ad+GL3", 3),
        ("G2+2GL3+A1(q^2)", 3),
        ("GL2(q^2)+C2ad+2A2ad", 5),
    ];
    for (name, p) in cases {
        let (field, rng) = (Gf::<u8>::prime(p, Level::chosen()), &mut Random::seeded(1));
        let algebra = standard_algebra(&field, &Form::parse(name).unwrap(), Signs::Paper, rng).unwrap();
        let whole = absolute_form(&algebra, rng).ok().unwrap();
        let by_summands = direct_sum(&algebra, rng).and_then(|sum| sum.form(rng)).unwrap();
        assert!(whole == by_summands && whole.datum.name() == by_summands.datum.name(), "{whole} or {by_summands}");
    }
}
