//! Sets as they are written: `{1, 2}`, `[red, green]`, `1..4`, `{0-9}`, `A B C`.

use std::ops::RangeInclusive;

use super::cursor::{Cursor, Result, Span};
use super::lists::{self, Name};
use super::token::Kind;
use crate::csp::model::{MAX_VALUES, Value};
use crate::input::{ParseError, Question, quoted};

/// The largest value of a variable: JavaScript holds every number of 15 digits exactly.
const MAX_MAGNITUDE: u64 = 999_999_999_999_999;

pub enum Member {
    /// With the token that they start at.
    Numbers(RangeInclusive<i64>, usize),
    Name(Name),
}

/// The values of a declaration, in the order of their slots: numbers ascend, and names keep their order.
pub fn domain(cursor: &mut Cursor, set: &Span) -> Result<Vec<Value>> {
    cursor.at = set.start;
    let members = if cursor.peek().kind.opens() { bracketed(cursor)? } else { members(cursor, set.end)? };
    let mut values = Vec::new();
    for member in members {
        let (new, at): (Vec<Value>, _) = match member {
            Member::Numbers(range, at) => (range.take(MAX_VALUES + 1).map(Value::Number).collect(), at),
            Member::Name(name) => (vec![Value::Name(name.text)], name.at),
        };
        for value in new {
            let fault = match (&value, values.first()) {
                (Value::Number(_), Some(Value::Name(_))) | (Value::Name(_), Some(Value::Number(_))) => {
                    "a variable takes either numbers or named values, not both: put quotes round a name such as \"9 am\"".into()
                }
                _ if values.contains(&value) => format!("the value {value} is listed twice"),
                _ if values.len() == MAX_VALUES => format!("too many values: a variable may have up to {MAX_VALUES}"),
                (Value::Number(number), _) if number.unsigned_abs() > MAX_MAGNITUDE => {
                    format!("{value} is too large: a value may have up to 15 digits")
                }
                _ => {
                    values.push(value);
                    continue;
                }
            };
            return Err(cursor.error(at, fault));
        }
    }
    if values.is_empty() {
        return Err(cursor.error(set.start, "this set is empty: a variable needs at least one value"));
    }
    let is_below = |a: &Value, b: &Value| matches!((a, b), (Value::Number(a), Value::Number(b)) if a < b);
    let listed = values.clone();
    values.sort_by_cached_key(|value| listed.iter().filter(|other| is_below(other, value)).count());
    Ok(values)
}

/// The set after `in` in a constraint: in brackets, or one range.
pub fn in_constraint(cursor: &mut Cursor) -> Result<Vec<Member>> {
    if cursor.peek().kind.opens_set() {
        return bracketed(cursor);
    }
    let start = cursor.at;
    let first = start + usize::from(cursor.peek().kind == Kind::Minus);
    if cursor.token(first).kind != Kind::Number {
        return Err(cursor.expected("a range such as 1..4 or a set such as {red, green}"));
    }
    let numbers = numbers(cursor, start)?;
    if cursor.at == first + 1 {
        return Err(cursor.expected("\"..\" and the end of the range, as in 1..4"));
    }
    Ok(vec![Member::Numbers(numbers, start)])
}

fn bracketed(cursor: &mut Cursor) -> Result<Vec<Member>> {
    let (start, end) = (cursor.at, cursor.after(cursor.at) - 1);
    let closer = cursor.eat_bracket().unwrap_or(Kind::CloseSet);
    let members = members(cursor, end)?;
    cursor.expect(closer, "the bracket that closes the set")?;
    if let [Member::Numbers(low, _), Member::Numbers(high, _)] = &members[..]
        && closer != Kind::CloseSet
        && let (low, true, high, true) =
            (*low.start(), low.start() == low.end(), *high.start(), high.start() == high.end())
        && low.saturating_add(1) < high
    {
        let (written, answers) =
            (cursor.as_written(&(start..cursor.at)), [format!("{{{low}, {high}}}"), format!("{low}..{high}")]);
        let cause = format!("{} may be two values or an interval: write {}", quoted(written), answers.join(" or "));
        let question = Some(Box::new(Question { written: written.into(), answers: answers.into() }));
        return Err(ParseError { question, ..cursor.error(start, cause) });
    }
    Ok(members)
}

/// The members up to the token `end`. Spaces part them only where no comma does.
fn members(cursor: &mut Cursor, end: usize) -> Result<Vec<Member>> {
    let first = cursor.at;
    let has_commas = cursor.tokens(&(first..end)).iter().any(|token| token.kind == Kind::Comma);
    let (mut members, mut names) = (Vec::new(), Vec::new());
    while cursor.at < end {
        let (at, known) = (cursor.at, names.len());
        if cursor.peek().is_name() {
            lists::name_or_run(cursor, &mut names).map_err(|what| cursor.expected(what))?;
            members.extend(names[known..].iter().cloned().map(Member::Name));
            names.drain(..names.len() - 1);
        } else if matches!(cursor.peek().kind, Kind::Number | Kind::Minus | Kind::Plus) {
            members.push(Member::Numbers(numbers(cursor, first)?, at));
        } else {
            return Err(cursor.expected("a value"));
        }
        if members.len() > 100_000 {
            return Err(cursor.error(at, "this set is too large"));
        }
        if has_commas && cursor.at < end {
            cursor.expect(Kind::Comma, "\",\" or the end of the set (a name with a space goes in quotes)")?;
        }
    }
    Ok(members)
}

/// One number, `1..9`, `1-9`, `1 to 9` or `1, …, 9`, in a set whose members start at the token `first`.
fn numbers(cursor: &mut Cursor, first: usize) -> Result<RangeInclusive<i64>> {
    let start = cursor.at;
    let low = cursor.number()?;
    let (sign, next) = (cursor.peek(), cursor.peek_second());
    // In `1 -2`, the dash is a minus.
    let is_dash = sign.kind == Kind::Minus && cursor.token(cursor.at - 1).touches(sign) == sign.touches(next);
    if sign.kind == Kind::Comma && next.kind == Kind::Dots {
        // `{1, 3, …, 9}` means the odd numbers, and must not pass for `{1, 3..9}`.
        if start >= first + 2 && number_before(cursor, start - 1) != low.checked_sub(1) {
            return Err(cursor.error(cursor.at + 1, "dots count in steps of 1: list these values in full"));
        }
        cursor.at += 2;
    } else if is_dash || sign.kind == Kind::Dots || sign.is("to") {
        cursor.at += 1;
    } else {
        return Ok(low..=low);
    }
    cursor.eat(Kind::Comma);
    let high = cursor.number()?;
    if high < low {
        return Err(cursor.error(start, format!("the range {low}..{high} is empty: write the smaller number first")));
    }
    Ok(low..=high)
}

/// The number that ends just before the token `end`.
fn number_before(cursor: &Cursor, end: usize) -> Option<i64> {
    let number: i64 = cursor.token(end - 1).text.parse().ok()?;
    Some(if end >= 2 && cursor.token(end - 2).kind == Kind::Minus { -number } else { number })
}
