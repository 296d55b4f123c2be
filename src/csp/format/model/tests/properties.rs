//! Random models against brute force, and random text against panics.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::csp::model::Random;

const NAMES: [&str; 3] = ["A", "B", "C"];

/// Text, with what it means for the values of A, B and C. `None` is a division by zero.
struct Phrase<T> {
    text: String,
    /// How tightly it binds: brackets are written only where precedence needs them.
    level: u8,
    meaning: Box<dyn Fn([i64; 3]) -> Option<T>>,
}

impl<T> Phrase<T> {
    fn new(text: String, level: u8, meaning: impl Fn([i64; 3]) -> Option<T> + 'static) -> Self {
        Self { text, level, meaning: Box::new(meaning) }
    }

    fn at(&self, level: u8) -> String {
        if self.level < level { format!("({})", self.text) } else { self.text.clone() }
    }
}

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

fn small(random: &mut Random) -> i64 {
    random.below(7) as i64 - 3
}

fn number(random: &mut Random, scope: [usize; 2], depth: usize) -> Phrase<i64> {
    if depth == 0 {
        let (variable, constant) = (pick(random, &scope), small(random));
        return match random.below(3) {
            0 => Phrase::new(constant.to_string(), 2, move |_| Some(constant)),
            _ => Phrase::new(NAMES[variable].into(), 2, move |values| Some(values[variable])),
        };
    }
    let [a, b] = [(); 2].map(|()| random.below(depth)).map(|depth| number(random, scope, depth));
    let signs: &[_] = if random.chance(0.1) { &["/", "%"] } else { &["+", "-", "*", "min", "max", "abs"] };
    let sign = pick(random, signs);
    let (text, level) = match sign {
        "+" | "-" => (format!("{} {sign} {}", a.at(0), b.at(1)), 0),
        "*" | "/" | "%" => (format!("{}{sign}{}", a.at(1), b.at(2)), 1),
        "abs" => (format!("|{} − {}|", a.text, b.at(1)), 2),
        _ => (format!("{sign}({}, {})", a.text, b.text), 2),
    };
    Phrase::new(text, level, move |values| {
        let (a, b) = ((a.meaning)(values)?, (b.meaning)(values)?);
        let quotient = (b != 0).then(|| (a as f64 / b as f64).floor() as i64);
        Some(match sign {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" => quotient?,
            "%" => a - b * quotient?,
            "min" => a.min(b),
            "max" => a.max(b),
            _ => (a - b).abs(),
        })
    })
}

fn relation(random: &mut Random, scope: [usize; 2]) -> Phrase<bool> {
    let [i, j] = scope;
    let (b, sign) = (number(random, scope, 2), pick(random, &["=", "!=", "<", "≤", ">", ">=", "in", "pairs", "≠"]));
    let (x, y, name) = (small(random), small(random), NAMES[i]);
    let text = match sign {
        "in" => format!("{name} + {} not in {{{x}, {y}..3}}", b.at(1)),
        "pairs" => format!("({name}, {}) in {{({x}, {y}), ({y}, {x}), (0, 0)}}", b.text),
        "≠" => return Phrase::new(format!("{name} ≠ {}", NAMES[j]), 2, move |values| Some(values[i] != values[j])),
        _ => format!("{name} {sign} {}", b.text),
    };
    Phrase::new(text, 2, move |values| {
        let (a, b) = (values[i], (b.meaning)(values)?);
        Some(match sign {
            "=" => a == b,
            "!=" => a != b,
            "<" => a < b,
            "≤" => a <= b,
            ">" => a > b,
            ">=" => a >= b,
            "in" => a + b != x && !(y..=3).contains(&(a + b)),
            _ => [(x, y), (y, x), (0, 0)].contains(&(a, b)),
        })
    })
}

fn condition(random: &mut Random, scope: [usize; 2], depth: usize) -> Phrase<bool> {
    if depth == 0 || random.chance(0.4) {
        return relation(random, scope);
    }
    let [a, b] = [(); 2].map(|()| condition(random, scope, depth - 1));
    let (word, level, decisive) = pick(random, &[("or", 0, true), ("and", 1, false), ("not", 2, false)]);
    if word == "not" {
        return Phrase::new(format!("not {}", a.at(2)), 2, move |values| Some(!(a.meaning)(values)?));
    }
    Phrase::new(format!("{} {word} {}", a.at(level), b.at(level)), level, move |values| {
        let both = [(a.meaning)(values), (b.meaning)(values)];
        if both.contains(&Some(decisive)) { Some(decisive) } else { both[0].and(both[1]) }
    })
}

#[test]
fn random_models_have_the_solutions_that_brute_force_finds() {
    let (mut solvable, mut faulty) = (0, 0);
    for seed in 0..4000 {
        let random = &mut Random::new(seed, 0);
        let lows = [(); 3].map(|()| random.below(3) as i64 - 2);
        let mut text = [0, 1, 2].map(|i| format!("var {} in {}..{}\n", NAMES[i], lows[i], lows[i] + 3)).concat();
        let constraints = [(); 3].map(|()| [random.below(3), random.below(3)]).map(|scope| condition(random, scope, 2));
        for constraint in &constraints {
            text += &format!("{}\n", constraint.text);
        }
        let all = (0..64).map(|n| [lows[0] + n / 16, lows[1] + n / 4 % 4, lows[2] + n % 4]);
        let truths = |values| constraints.iter().map(move |constraint| (constraint.meaning)(values));
        match with_colors(&text, None) {
            Ok(problem) => {
                let unrefuted: Vec<_> =
                    all.filter(|&values| truths(values).all(|truth| truth != Some(false))).collect();
                assert!(unrefuted.iter().all(|&values| truths(values).all(|truth| truth.is_some())), "{text}");
                let expected: Vec<_> = unrefuted.iter().map(|[a, b, c]| format!("{a} {b} {c}")).collect();
                assert_eq!(solutions(&problem), expected, "{text}");
                solvable += usize::from(!expected.is_empty());
            }
            Err(error) => {
                let blamed = &constraints[error.line.unwrap() - 4];
                assert!(error.cause.starts_with("division by zero"), "{text}\n{error}");
                assert!(all.map(&blamed.meaning).any(|truth| truth.is_none()), "{text}\n{error}");
                faulty += 1;
            }
        }
    }
    assert!(solvable > 500 && faulty > 50, "{solvable} solvable, {faulty} faulty");
}

fn fragments() -> impl Strategy<Value = String> {
    let pieces = "var |A|B|red| in | not | and | or |(|)|{|}|,|..|…|-|+|*|/|%|^|²|=|≠|<|\n|\r|;|#|0|1|64|.| |abs|min|\
        alldiff|9223372036854775807|𝐴|\u{338}|\u{feff}|p edge |e |queens |(1, 2)|{red}";
    let pieces: Vec<&str> = pieces.split('|').chain(["|"]).collect();
    let piece = prop_oneof![
        9 => prop::sample::select(pieces).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 0..14).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 5000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_gives_a_model_that_reads_back_or_an_error_inside_the_text(
        start in prop::sample::select(&["", "var A, B in -1..2\n", "var A, B in 0..2\nA < ", "var A in {", "p edge 64 1\n"][..]),
        rest in fragments(),
    ) {
        let text = format!("{start}{rest}");
        match with_colors(&text, None) {
            Ok(read) if read.sudoku().is_some() => prop_assert_eq!(start, ""),
            Ok(read) => {
                let source = &read.model().unwrap().source;
                prop_assert_eq!(format!("{:?}", problem(source).csp()), format!("{:?}", read.csp()));
            }
            Err(error) => {
                let text = crate::input::decode(text.as_bytes()).unwrap_or_default();
                let line = text.split('\n').nth(error.line.unwrap_or(1) - 1).unwrap();
                // An ellipsis counts as its three dots.
                prop_assert!(error.column.unwrap_or(1) <= line.replace('…', "...").chars().count() + 1);
            }
        }
    }
}
