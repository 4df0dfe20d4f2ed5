//! Reads and writes names such as `E8`, `B4ad`, `A5(3)`, `D6(6)`, `GL4` and `A2sc+G2+T1`.

use std::fmt;

use super::{DirectFactor, Isogeny, Kind, Series};
use crate::base::{Result, ensure, limits, refuse};

/// What the name of a root datum says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DatumName {
    Direct(Vec<DirectFactor>),
    /// The components and the dimension of the centre, which do not determine a central product.
    Central {
        kinds: Vec<Kind>,
        centre: usize,
    },
}

impl fmt::Display for DatumName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (names, separator): (Vec<String>, _) = match self {
            Self::Direct(factors) => (factors.iter().map(DirectFactor::to_string).collect(), "+"),
            Self::Central { kinds, centre } => {
                let torus = (*centre > 0).then(|| DirectFactor::Torus(*centre).to_string());
                (kinds.iter().map(Kind::to_string).chain(torus).collect(), ".")
            }
        };
        out.write_str(&names.join(separator))
    }
}

pub fn parse(name: &str) -> Result<Vec<DirectFactor>> {
    let ignored = |c: char| c.is_whitespace() || c == '_' || c == '\u{feff}';
    let plain: String = name.chars().filter(|&c| !ignored(c)).map(|c| c.to_ascii_lowercase()).collect();
    let mut factors = Vec::new();
    for summand in plain.split('+') {
        match factor(summand) {
            Ok(factor) => factors.push(factor),
            Err(mut error) => {
                let shown: String = name.chars().take(60).collect();
                error.message = format!("cannot read the root datum {shown:?}: {error}");
                return Err(error);
            }
        }
    }
    limits::rank(factors.iter().map(|factor| factor.rank()).sum())?;
    Ok(factors)
}

/// The longest start of the text whose characters all pass the test, and the rest.
fn split_while(text: &str, test: fn(&char) -> bool) -> (&str, &str) {
    let end = text.find(|c: char| !test(&c)).unwrap_or(text.len());
    text.split_at(end)
}

/// Splits off the number at the start. One that is too large to hold becomes the largest, which no caller accepts.
fn number(text: &str) -> Option<(usize, &str)> {
    let (digits, rest) = split_while(text, char::is_ascii_digit);
    if digits.is_empty() {
        return None;
    }
    Some((digits.parse().unwrap_or(usize::MAX), rest))
}

fn factor(text: &str) -> Result<DirectFactor> {
    use Series::{A, B, C, D, E, F, G};
    ensure!(
        !text.contains('.'),
        InvalidArgument,
        "join summands with +; types joined by dots do not determine a central product, so pass its datum or its matrices"
    );
    let (head, tail) = split_while(text, char::is_ascii_alphabetic);
    let Some((rank, suffix)) = number(tail) else {
        return refuse!(
            InvalidArgument,
            "each summand is a letter and a rank, as in E8, B4ad, A5(3), GL4 or A2sc+G2+T1"
        );
    };
    limits::rank(rank)?;
    let letter = match (head, rank) {
        ("t", _) | ("gl", 1..) => {
            ensure!(suffix.is_empty(), InvalidArgument, "a torus or GL takes no suffix; join summands with +");
            return Ok(if head == "t" || rank == 1 {
                DirectFactor::Torus(rank)
            } else {
                DirectFactor::GeneralLinear(rank)
            });
        }
        ("d", 1) if ["", "sc", "ad", "(1)"].contains(&suffix) => return Ok(DirectFactor::Torus(1)),
        ("a", 1..) | ("b" | "c", 1) => A,
        ("b", 2..) => B,
        ("c", 2..) => C,
        ("d", 2..) => D,
        ("e", 6..=8) => E,
        ("f", 4) => F,
        ("g", 2) => G,
        _ => {
            return refuse!(InvalidArgument, "the types are An, Bn, Cn, Dn, E6, E7, E8, F4, G2, GLn and Tn, for n > 0");
        }
    };
    let kind = Kind::new(letter, rank);
    Ok(DirectFactor::Simple(kind, isogeny(kind, suffix)?))
}

fn isogeny(kind: Kind, suffix: &str) -> Result<Isogeny> {
    let n = kind.rank;
    let size = kind.determinant();
    let label = match (suffix, suffix.strip_prefix('(').and_then(number)) {
        ("" | "sc", _) => return Ok(Isogeny::SimplyConnected),
        // E8, F4 and G2 have one name each, so they must have one system of coordinates.
        ("ad", _) if size == 1 => return Ok(Isogeny::SimplyConnected),
        ("ad", _) => return Ok(Isogeny::Adjoint),
        (_, Some((label, ")"))) => label,
        _ => {
            return refuse!(
                InvalidArgument,
                "after {kind} may come sc, ad or a number in brackets; join summands with +"
            );
        }
    };
    if kind.series == Series::D {
        let spinor = n.is_multiple_of(2) && n > 2 && (n - 1..=n).contains(&label);
        ensure!(
            label == 1 || spinor,
            InvalidArgument,
            "Dn has the intermediate type (1), and for even n > 2 also (n-1) and (n)"
        );
        return Ok(Isogeny::Intermediate(label));
    }
    ensure!(
        label > 0 && size.is_multiple_of(label),
        InvalidArgument,
        "the index of the root lattice of {kind} must divide {size}"
    );
    Ok(match label {
        _ if label == size => Isogeny::SimplyConnected,
        1 => Isogeny::Adjoint,
        _ => Isogeny::Intermediate(label),
    })
}
