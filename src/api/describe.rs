//! A few readable lines about any Lie algebra. Each states only what the other calls prove.

use std::cmp::Reverse;

use super::any::{AnyAlgebra, each};
use super::choices::Choices;
use crate::algebra::Algebra;
use crate::base::{Random, Result, Sort};
use crate::forms::SimpleTypes;
use crate::forms::factors::{NamedFactor, named_factors};
use crate::forms::simple::{Effort, SimpleType};
use crate::module::Section;
use crate::roots::cycle_name;
use crate::structure::{self, LeviOutcome};
use crate::verdict::Feature;

pub fn describe(algebra: &AnyAlgebra, choices: Choices) -> Result<String> {
    each!(algebra, algebra => description(algebra, &mut choices.random()))
}

fn description<F: SimpleTypes>(algebra: &Algebra<F>, rng: &mut Random) -> Result<String> {
    algebra.certify_jacobi()?;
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
            LeviOutcome::Found(_) => format!("Levi subalgebra {top}, {radicals}"),
            LeviOutcome::Obstructed { .. } => format!("no Levi subalgebra, semisimple quotient {top}, {radicals}"),
            LeviOutcome::Undecided => {
                format!("semisimple quotient {top}, {radicals}; a Levi subalgebra may or may not exist")
            }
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
        let real_form = match F::form(&quotient, rng) {
            Some(Feature::Real(form)) => format!("; the real form{owner} is {form}"),
            _ => String::new(),
        };
        lines.push(format!("types are those over the algebraic closure{real_form}"));
    }
    Ok(lines.join("\n"))
}

/// The name of a simple factor, as `docs/conventions.md` writes twisted forms.
fn name<F: SimpleTypes>(factor: &NamedFactor<F>) -> String {
    let (word, twist) = match &factor.simple {
        Some(SimpleType::Named(named)) => (named.kind.to_string(), named.twist.unwrap_or(1)),
        Some(SimpleType::Undecided(_)) => ("undecided".into(), 1),
        _ => ("other".into(), 1),
    };
    match (factor.basis.field().characteristic(), &factor.centroid) {
        (0, None) => word,
        (0, Some(centroid)) => format!("{word}({centroid})"),
        _ => cycle_name(word, factor.centroid_degree, twist),
    }
}

/// Such as `2 x A2 of dimension 7, 3 x abelian of dimension 1`, with the largest first.
fn listed<F: SimpleTypes>(factors: &[NamedFactor<F>]) -> String {
    let label = |factor: &NamedFactor<F>| if factor.simple.is_some() { name(factor) } else { "abelian".to_string() };
    let mut labels: Vec<_> = factors.iter().map(|factor| (Reverse(factor.basis.rows()), label(factor))).collect();
    labels.order();
    let entry = |equal: &[(Reverse<usize>, String)]| {
        let (Reverse(dimension), label) = &equal[0];
        let count = if equal.len() > 1 { format!("{} x ", equal.len()) } else { String::new() };
        format!("{count}{label} of dimension {dimension}")
    };
    labels.chunk_by(PartialEq::eq).map(entry).collect::<Vec<_>>().join(", ")
}
