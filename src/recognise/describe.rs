//! A few readable lines about any Lie algebra. Each states only what the other calls prove.

use std::cmp::Reverse;

use super::composition::{Factor, check_jacobi, named_factors};
use super::form::Orbit;
use super::search::{Effort, TorusSearch};
use super::simple::SimpleType;
use crate::algebra::Algebra;
use crate::base::{Random, Result, Sort};
use crate::structure::{self, Levi, Section};

pub fn describe<F: TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<String> {
    check_jacobi(algebra)?;
    let (field, d) = (algebra.field(), algebra.dimension());
    let outline = F::outline(algebra, rng)?;
    let factors = named_factors(algebra, &outline, Effort::Name, rng)?;
    let whole = structure::whole(algebra);
    let centre = structure::centre(algebra, &whole).dimension();
    let derived = structure::derived_algebra(algebra, &whole, rng).dimension();
    let (radical, nilradical) = (outline.radical.dimension(), outline.nilradical.dimension());

    let mut names: Vec<String> = factors.iter().filter(|factor| factor.simple.is_some()).map(name).collect();
    names.order();
    let top = if outline.has_direct_quotient { names.join("+") } else { format!("of dimension {}", d - radical) };
    let radicals = format!("radical of dimension {radical}, nilradical {nilradical}");
    let summary = if derived == 0 {
        "abelian".to_string()
    } else if nilradical == d {
        "nilpotent".to_string()
    } else if radical == d {
        format!("solvable, nilradical of dimension {nilradical}")
    } else if factors.len() == 1 {
        format!("simple, {top}")
    } else if radical == 0 && outline.has_direct_quotient {
        format!("semisimple, {top}")
    } else if radical == 0 {
        "radical 0, but no direct sum of simple algebras".to_string()
    } else if field.characteristic() == 0 {
        // Levi's theorem.
        format!("Levi subalgebra {top}, {radicals}")
    } else {
        match F::levi(algebra, &outline.radical, rng)? {
            Levi::Found(_) => format!("Levi subalgebra {top}, {radicals}"),
            Levi::Obstructed { .. } => format!("no Levi subalgebra, semisimple quotient {top}, {radicals}"),
            Levi::Undecided => format!("semisimple quotient {top}, {radicals}; a Levi subalgebra may or may not exist"),
        }
    };

    let mut lines = vec![
        format!("dimension {d} over {field}: {summary}"),
        format!("centre of dimension {centre}, derived algebra of dimension {derived}"),
    ];
    if !names.is_empty() {
        lines.push(format!("composition factors: {}", listed(&factors)));
    }
    if !names.is_empty() && field.characteristic() == 0 {
        let quotient = Section::new(&outline.radical, whole.basis()).algebra(algebra)?;
        let owner = if radical > 0 { " of the Levi subalgebra" } else { "" };
        let real_form = F::form_name(&quotient, rng).map(|name| format!("; the real form{owner} is {name}"));
        lines.push(format!("types are those over the algebraic closure{}", real_form.unwrap_or_default()));
    }
    Ok(lines.join("\n"))
}

/// The name of a simple factor, as `docs/conventions.md` writes twisted forms.
fn name<F: TorusSearch>(factor: &Factor<F>) -> String {
    let degree = factor.centroid_degree;
    let unnamed = |word: &str| Orbit { factor: word.into(), length: degree, twist: 1 };
    let orbit = match &factor.simple {
        Some(SimpleType::Named(named)) => named.orbit(),
        Some(SimpleType::Undecided(_)) => unnamed("undecided"),
        _ => unnamed("other"),
    };
    match (factor.basis.field().characteristic(), &factor.centroid) {
        (0, None) => orbit.factor,
        (0, Some(centroid)) => format!("{}({centroid})", orbit.factor),
        _ => orbit.to_string(),
    }
}

/// Such as `2 x A2 of dimension 7, 3 x abelian of dimension 1`, with the largest first.
fn listed<F: TorusSearch>(factors: &[Factor<F>]) -> String {
    let label = |factor: &Factor<F>| if factor.simple.is_some() { name(factor) } else { "abelian".to_string() };
    let mut labels: Vec<_> = factors.iter().map(|factor| (Reverse(factor.basis.rows()), label(factor))).collect();
    labels.order();
    let entry = |equal: &[(Reverse<usize>, String)]| {
        let (Reverse(dimension), label) = &equal[0];
        let count = if equal.len() > 1 { format!("{} x ", equal.len()) } else { String::new() };
        format!("{count}{label} of dimension {dimension}")
    };
    labels.chunk_by(PartialEq::eq).map(entry).collect::<Vec<_>>().join(", ")
}
