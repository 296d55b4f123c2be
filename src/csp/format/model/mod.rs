//! Typed models and queens. docs/models.md describes the language.
//!
//! [`token`] and [`tidy`] undo the typography. Then [`outline`] finds the statements, [`roles`] and [`declarations`] the
//! variables, and [`constraints`] what holds between them. [`compile`] and [`setup`] build the problem.

mod all_different;
mod compile;
mod constraints;
mod cursor;
mod declarations;
pub mod evidence;
mod expression;
mod lists;
mod markers;
mod names;
mod outline;
mod parser;
mod queens;
mod roles;
mod sets;
mod setup;
mod tidy;
mod token;

#[cfg(test)]
mod tests;

use std::collections::HashSet;

use compile::Compiler;
use cursor::{Cursor, Result, Span};
use names::Names;
use outline::{Form, Statement};
use parser::Parser;
use token::Kind;

use super::reading::{MAX_TITLE_CHARS, Reading};
use crate::csp::model::{Csp, Family, Model, Problem, Shared, Wide};
use crate::english;
use crate::input::{ParseError, quoted};

const MAX_BYTES: usize = 1 << 20;
/// How many lines of words may follow the title.
const MAX_HEADING_LINES: usize = 3;
const MANY_COMBINATIONS: u64 = 5_000_000;

pub fn read_queens(text: &str) -> Result<Reading> {
    check_length(text)?;
    Ok(Reading::of(Problem::from_model(queens::read(text)?), Vec::new()))
}

/// Reads `text`, and keeps `source` as what reads back the same.
pub fn read(text: &str, source: &str) -> Result<Reading> {
    check_length(text)?;
    let (mut cursor, mut notes) = (Cursor::new(text)?, Vec::new());
    let mut statements = outline::statements(&mut cursor, &mut notes)?;
    let variables = declarations::variables(&mut cursor, &mut statements, &mut notes)?;
    let mut names = Names::new(&cursor, variables)?;
    setup::apply_order(&mut cursor, &statements, &mut names)?;
    let mut end = 0;
    let mut heading =
        std::iter::from_fn(|| take_prose(&cursor, &names, &mut statements, end).inspect(|line| end = line.end));
    let title = heading.next().map(|line| cursor.wording(&line).chars().take(MAX_TITLE_CHARS).collect());
    notes.extend(
        heading.take(MAX_HEADING_LINES).map(|line| format!("{} was read as part of the title.", cursor.quote(&line))),
    );

    let mut parser = Parser::new(cursor, &names, notes);
    let constraints = constraints::read(&mut parser, &statements)?;
    let Parser { mut cursor, expressions, mut notes, .. } = parser;
    if names.variables.is_empty() {
        return Err(cursor.error(usize::MAX, "there are no variables: declare some, as in \"var A, B in 1..4\""));
    }
    let Compiler { mut builder, rounding, .. } = Compiler::run(&cursor, &names, expressions, &constraints)?;
    if let Some(constraint) = rounding {
        let constraint = quoted(&constraint.text);
        notes.push(format!(
            "In {constraint}, / rounds down, so 3 / 2 is 1. Write // if that is meant, or multiply instead."
        ));
    }
    let pairs = constraints.iter().filter(|constraint| constraint.condition.is_none() || constraint.scope.len() == 2);
    let scopes: Vec<HashSet<_>> = pairs.map(|constraint| constraint.scope.iter().copied().collect()).collect();
    let are_joined = |i, j| i != j && scopes.iter().any(|scope| scope.contains(&i) && scope.contains(&j));
    setup::apply(&mut cursor, &statements, &names, &mut builder, are_joined)?;
    let csp = builder.build();
    notes.extend(note_on_combinations(&csp));
    let model = Model {
        family: Family::Text,
        rules: constraints.into_iter().map(constraints::Constraint::into_rule).collect(),
        variables: names.variables.into_iter().map(|declared| declared.variable).collect(),
        csp: Shared::new(csp),
        places: Default::default(),
        source: source.into(),
    };
    Ok(Reading::of(Problem { title, ..Problem::from_model(model) }, notes))
}

/// A warning about the wide constraint with the most combinations of values, if one revision may take very long.
fn note_on_combinations(csp: &Csp) -> Option<String> {
    let combinations =
        |wide: &Wide| wide.scope.iter().map(|&variable| csp.domains()[variable].len() as u128).product::<u128>();
    let wide =
        csp.wide_constraints().filter_map(|constraint| csp.wide(constraint)).max_by_key(|wide| combinations(wide))?;
    let count = match u64::try_from(combinations(wide)) {
        Ok(..MANY_COMBINATIONS) => return None,
        Ok(count) => english::number(count),
        Err(_) => "over a billion billion".into(),
    };
    Some(format!(
        "{} has {count} combinations of values, and one revision may try them all. Split it with new variables: write a \
         sum column by column with carries, as in O + O = R + 10 * C1.",
        quoted(&wide.text)
    ))
}

fn check_length(text: &str) -> Result<()> {
    if text.len() > MAX_BYTES {
        return Err(ParseError::new("the model is too long: its text may take up to 1 MiB"));
    }
    Ok(())
}

/// The line from the token `from` on, if it is words with no sign of a constraint and no variable among them. "A" may
/// be the article.
fn take_prose(cursor: &Cursor, names: &Names, statements: &mut Vec<Statement>, from: usize) -> Option<Span> {
    let start = (from..).find(|&at| cursor.token(at).kind != Kind::LineEnd)?;
    let line = start..cursor.find(start, |_| false);
    let count = statements.iter().take_while(|statement| statement.span.end <= line.end).count();
    let (tokens, are_constraints) =
        (cursor.tokens(&line), statements[..count].iter().all(|statement| matches!(statement.form, Form::Constraint)));
    let is_prose = tokens.iter().enumerate().all(|(place, token)| match token.kind {
        Kind::Word => {
            let is_article =
                place == 0 && token.text == "A" && tokens.get(1).is_some_and(|next| next.operator == Kind::Word);
            is_article || names.variable(&token.name()).is_none() && !token.is("var")
        }
        kind => !matches!(kind, Kind::Compare(_) | Kind::In | Kind::OpenSet | Kind::Dots),
    });
    let has_rest = count > 0 && !names.variables.is_empty() && all_different::prefix_length(cursor, start).is_none();
    (are_constraints && is_prose && has_rest).then(|| {
        statements.drain(..count);
        line
    })
}
