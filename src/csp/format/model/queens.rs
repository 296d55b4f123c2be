//! `queens 8`: one variable for each column, whose value is the row of its queen.

use super::cursor::{Cursor, Result};
use super::lists::Name;
use super::names::Names;
use super::outline::{self, Form};
use super::setup;
use super::token::Kind;
use crate::csp::model::{Builder, Domain, Family, MAX_VALUES, Model, Shared, Value};
use crate::input::quoted;

pub fn read(text: &str) -> Result<Model> {
    let cursor = &mut Cursor::new(text)?;
    let size = size(cursor)?;
    let statements = outline::statements(cursor, &mut Vec::new())?;
    if let Some(other) = statements.iter().find(|statement| !matches!(statement.form, Form::Setup)) {
        let cause = format!("only order, given, decide, queue and comments may follow \"queens {size}\"");
        return Err(cursor.error(other.span.start, cause));
    }
    let rows: Shared<[Value]> = (1..=size as i64).map(Value::Number).collect();
    let name = |column: usize| format!("Q{}", column + 1);
    let mut names =
        Names::new(cursor, (0..size).map(|column| (Name { text: name(column), at: 0 }, rows.clone())).collect())?;
    setup::apply_order(cursor, &statements, &mut names)?;

    let queens: Vec<_> = (0..size).filter_map(|column| names.variable(&name(column))).collect();
    let mut builder = Builder::new(vec![Domain::full(size); size]);
    for distance in 1..size {
        let safe = |row: usize| (0..size).filter(|&other| other != row && other.abs_diff(row) != distance).collect();
        let allowed: Vec<Domain> = (0..size).map(safe).collect();
        for (&left, &right) in queens.iter().zip(&queens[distance..]) {
            builder.allow(left, right, &allowed).expect("queens need one table for each distance");
        }
    }
    setup::apply(cursor, &statements, &names, &mut builder, |i, j| i != j)?;
    let setup: String = statements.iter().map(|statement| cursor.wording(&statement.span) + "\n").collect();
    let variables = names.variables.into_iter().map(|declared| declared.variable).collect();
    Ok(Model {
        family: Family::Queens,
        variables,
        rules: Vec::new(),
        csp: Shared::new(builder.build()),
        places: Default::default(),
        source: format!("queens {size}\n{setup}"),
    })
}

/// Reads `queens 8`, `8 queens` or `8-queens`.
fn size(cursor: &mut Cursor) -> Result<usize> {
    while cursor.eat(Kind::LineEnd) {}
    let line = cursor.at..cursor.statement_end();
    let number = match cursor.tokens(&line) {
        [word, _] if word.is("queens") => line.start + 1,
        [number, word] if word.is("queens") && number.kind == Kind::Number => line.start,
        [_, dash, word] if word.is("queens") && dash.kind == Kind::Minus => line.start,
        _ => {
            let cause = format!("write \"queens\" and a number from 1 to {MAX_VALUES}, as in \"queens 8\"");
            return Err(cursor.error(line.start, cause));
        }
    };
    cursor.at = line.end;
    let written = cursor.token(number).text;
    written.parse().ok().filter(|size| (1..=MAX_VALUES).contains(size)).ok_or_else(|| {
        cursor.error(number, format!("the number of queens must be from 1 to {MAX_VALUES}, not {}", quoted(written)))
    })
}
