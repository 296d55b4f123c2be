//! What follows `in`: a range, a set of values or a set of pairs.

use std::ops::RangeInclusive;

use super::cursor::Cursor;
use super::expression::Type;
use super::names::{Meaning, Names};
use super::token::Kind;
use super::{Result, quoted};
use crate::csp::model::{MAX_VALUES, Value};

/// The largest value of a variable: JavaScript holds every number of 15 digits exactly.
const MAX_MAGNITUDE: u64 = 999_999_999_999_999;
const MAX_PAIRS: usize = MAX_VALUES * MAX_VALUES;

/// The values of a declaration in the order of their slots, and the code of each.
pub fn domain(cursor: &mut Cursor, names: &mut Names) -> Result<(Type, Vec<Value>, Vec<i64>)> {
    let start = cursor.at;
    let named = cursor.peek().kind == Kind::OpenSet && cursor.peek_second().kind == Kind::Word;
    let (mut values, mut codes) = (Vec::new(), Vec::new());
    members(cursor, &mut |cursor| {
        let (at, token) = (cursor.at, cursor.peek());
        if at > start && token.kind == if named { Kind::Number } else { Kind::Word } {
            return Err(cursor.error(at, "a variable takes either numbers or named values, not both"));
        }
        let range = if named { names.add_value(cursor).map(|code| code..=code)? } else { range(cursor)? };
        for code in range {
            let value = if named { Value::Name(token.plain()) } else { Value::Number(code) };
            if codes.contains(&code) {
                return Err(cursor.error(at, format!("the value {value} is listed twice")));
            }
            if codes.len() == MAX_VALUES {
                return Err(cursor.error(at, format!("too many values: a variable may have up to {MAX_VALUES}")));
            }
            if code.unsigned_abs() > MAX_MAGNITUDE {
                return Err(cursor.error(at, format!("{value} is too large: a value may have up to 15 digits")));
            }
            let slot = if named { codes.len() } else { codes.partition_point(|&other| other < code) };
            codes.insert(slot, code);
            values.insert(slot, value);
        }
        Ok(())
    })?;
    if codes.is_empty() {
        return Err(cursor.error(start, "this set is empty: a variable needs at least one value"));
    }
    Ok((if named { Type::Name } else { Type::Number }, values, codes))
}

/// The set that a value of this type is looked for in.
pub fn ranges(cursor: &mut Cursor, names: &Names, of: Type) -> Result<Vec<RangeInclusive<i64>>> {
    let mut ranges = Vec::new();
    members(cursor, &mut |cursor| {
        let is_range = of == Type::Number && cursor.peek().kind != Kind::Word;
        ranges.push(if is_range { range(cursor)? } else { constant(cursor, names, of).map(|code| code..=code)? });
        Ok(())
    })?;
    Ok(ranges)
}

/// A set of pairs of these types, sorted.
pub fn pairs(cursor: &mut Cursor, names: &Names, of: [Type; 2]) -> Result<Vec<[i64; 2]>> {
    let mut pairs = Vec::new();
    cursor.expect(Kind::OpenSet, "a set of pairs such as {(1, 2), (2, 3)}")?;
    list(cursor, &mut |cursor| {
        let start = cursor.at;
        cursor.expect(Kind::Open, "a pair such as (1, 2)")?;
        let first = constant(cursor, names, of[0])?;
        cursor.expect(Kind::Comma, "\",\" and the second value of the pair")?;
        let pair = [first, constant(cursor, names, of[1])?];
        cursor.expect(Kind::Close, "\")\" after the two values of a pair")?;
        if let Err(index) = pairs.binary_search(&pair) {
            if pairs.len() == MAX_PAIRS {
                return Err(cursor.error(start, format!("a table may have up to {MAX_PAIRS} pairs")));
            }
            pairs.insert(index, pair);
        }
        Ok(())
    })?;
    Ok(pairs)
}

type Member<'m> = &'m mut dyn FnMut(&mut Cursor) -> Result<()>;

/// Reads each member of a set in braces, or one bare range.
fn members(cursor: &mut Cursor, member: Member) -> Result<()> {
    if cursor.eat(Kind::OpenSet) {
        return list(cursor, member);
    }
    let first = cursor.at + usize::from(cursor.peek().kind == Kind::Minus);
    if cursor.token(first).kind != Kind::Number {
        return Err(cursor.expected("a range such as 1..4 or a set such as {red, green}"));
    }
    let bare_number = cursor.token(first + 1).kind != Kind::Dots;
    if bare_number {
        cursor.number()?;
        return Err(cursor.expected("\"..\" and the end of the range, as in 1..4"));
    }
    member(cursor)
}

/// The members of a set, up to its closing brace.
fn list(cursor: &mut Cursor, member: Member) -> Result<()> {
    while !cursor.eat(Kind::CloseSet) {
        member(cursor)?;
        if cursor.peek().kind != Kind::CloseSet {
            cursor.expect(Kind::Comma, "\",\" or \"}\"")?;
        }
    }
    Ok(())
}

/// One number, `1..9`, or `1, …, 9`.
fn range(cursor: &mut Cursor) -> Result<RangeInclusive<i64>> {
    let start = cursor.at;
    let low = cursor.number()?;
    if cursor.peek().kind == Kind::Comma && cursor.peek_second().kind == Kind::Dots {
        // `{1, 3, …, 9}` means the odd numbers, and must not pass for `{1, 3..9}`.
        if cursor.token(start - 1).kind == Kind::Comma && number_before(cursor, start - 1) != low.checked_sub(1) {
            return Err(cursor.error(cursor.at + 1, "dots count in steps of 1: list these values in full"));
        }
        cursor.at += 2;
        cursor.eat(Kind::Comma);
    } else if !cursor.eat(Kind::Dots) {
        return Ok(low..=low);
    }
    let high = cursor.number()?;
    if high < low {
        return Err(cursor.error(start, format!("the range {low}..{high} is empty: write the smaller number first")));
    }
    Ok(low..=high)
}

/// The number that ends just before the token `end`.
fn number_before(cursor: &Cursor, end: usize) -> Option<i64> {
    let number: i64 = cursor.token(end - 1).plain().parse().ok()?;
    Some(if cursor.token(end - 2).kind == Kind::Minus { -number } else { number })
}

fn constant(cursor: &mut Cursor, names: &Names, of: Type) -> Result<i64> {
    let start = cursor.at;
    let (code, found) = match cursor.peek().kind {
        Kind::Number | Kind::Minus => (cursor.number()?, Type::Number),
        _ => match names.read(cursor, "a value")? {
            Meaning::Value(code) => (code, Type::Name),
            Meaning::Variable(_) => {
                return Err(cursor.error(start, "a set holds values, not variables: compare variables with = or ≠"));
            }
        },
    };
    if found != of {
        let words = quoted(&cursor.wording(start..cursor.at));
        return Err(cursor.error(start, format!("{words} is {}, but it is compared with {}", found.noun(), of.noun())));
    }
    Ok(code)
}
