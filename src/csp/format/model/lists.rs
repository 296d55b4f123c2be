//! Lists of names, in which a run such as `X1, ..., X4` stands for all its members.

use super::cursor::Cursor;
use super::token::{Kind, Token};
use crate::csp::model::MAX_VARIABLES;

const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    /// The token that it was written as, or that ends its run.
    pub at: usize,
}

/// What was expected at the cursor. It is cheap to make, so a list may be tried where none need be.
pub type Expected = &'static str;

/// Names between commas or, if they may be `spaced`, between spaces alone. It stops once there are too many for any model.
pub fn names(cursor: &mut Cursor, spaced: bool) -> Result<Vec<Name>, Expected> {
    let first_sign = |token: Token| !token.is_name() && token.text != "and";
    let by_spaces = spaced && cursor.token(cursor.find(cursor.at, first_sign)).kind != Kind::Comma;
    let mut names = Vec::new();
    loop {
        name_or_run(cursor, &mut names)?;
        let is_parted = cursor.eat(Kind::Comma);
        let has_and = cursor.peek().text == "and" && (is_parted || spaced);
        cursor.at += usize::from(has_and);
        if names.len() > MAX_VARIABLES || !(is_parted || has_and || by_spaces && cursor.peek().is_name()) {
            return Ok(names);
        }
    }
}

/// Adds one name, or all of `X1, ..., X4`, `X1..X4` or `A-E`.
pub fn name_or_run(cursor: &mut Cursor, names: &mut Vec<Name>) -> Result<(), Expected> {
    let first = cursor.peek();
    if !first.is_name() {
        return Err("a name");
    }
    let (before, start) = (names.last().map(|name| name.text.clone()), cursor.at);
    names.push(Name { text: first.name(), at: start });
    cursor.at += 1;
    if cursor.peek().kind == Kind::Comma && cursor.peek_second().kind == Kind::Dots {
        cursor.at += 1;
    }
    let is_dashed = cursor.peek().kind == Kind::Minus && first.touches(cursor.peek()) && cursor.peek_second().is_name();
    if !(cursor.eat(Kind::Dots) || is_dashed && cursor.eat(Kind::Minus)) {
        return Ok(());
    }
    cursor.eat(Kind::Comma);
    let run = run(&first.name(), &cursor.peek().name()).ok_or(match is_dashed {
        true => "the end of a run such as X1-X4 (a name with a dash goes in quotes)",
        false => "the last name of a run such as X1, ..., X4",
    })?;
    // `X1, X3, ..., X9` means the odd ones.
    let has_step = |before: String| self::run(&before, &run[0]).is_some_and(|gap| gap.len() > 2);
    if cursor.token(start + 1).kind == Kind::Comma && before.is_some_and(has_step) {
        return Err("every name in full, since dots count in steps of 1");
    }
    names.extend(run.into_iter().skip(1).map(|text| Name { text, at: cursor.at }));
    cursor.at += 1;
    Ok(())
}

/// The names from `first` to `last`, if they are letters of one case or differ only in a number at the end.
fn run(first: &str, last: &str) -> Option<Vec<String>> {
    if let (&[a], &[b]) = (first.as_bytes(), last.as_bytes()) {
        let is_run = a < b
            && (a.is_ascii_lowercase() && b.is_ascii_lowercase() || a.is_ascii_uppercase() && b.is_ascii_uppercase());
        return is_run.then(|| (a..=b).map(|letter| char::from(letter).into()).collect());
    }
    let ((stem, low), (last_stem, high)) = (numbered(first)?, numbered(last)?);
    let width = first[stem.len()..].chars().count();
    let digit = |c: char| if first.ends_with(SUBSCRIPTS) { SUBSCRIPTS[c as usize - '0' as usize] } else { c };
    let name = |number: u32| stem.chars().chain(format!("{number:0width$}").chars().map(digit)).collect();
    (stem == last_stem && low < high).then(|| (low..=high).take(MAX_VARIABLES + 1).map(name).collect())
}

/// A name without the number at its end, and that number.
pub fn numbered(name: &str) -> Option<(&str, u32)> {
    let digit = |c: char| c.to_digit(10).or(SUBSCRIPTS.iter().position(|&known| known == c).map(|digit| digit as u32));
    let stem = name.trim_end_matches(|c| digit(c).is_some());
    let mut digits = name[stem.len()..].chars().filter_map(digit).peekable();
    digits.peek()?;
    Some((stem, digits.try_fold(0_u32, |number, digit| number.checked_mul(10)?.checked_add(digit))?))
}
