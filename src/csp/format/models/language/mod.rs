//! Typed models: `var` lines and constraints. docs/models.md describes the language.

mod compile;
mod cursor;
mod expression;
mod names;
mod parser;
mod sets;
mod statements;

use super::{ParseError, error_at, quoted, token};
use crate::csp::model::{Family, Model, Shared};

const ONLY_BINARY: &str = "an arc has two ends, so AC-3 works on constraints over one or two variables. \
    Split it into such constraints, or let one variable stand for a combination of others";

type Result<T> = std::result::Result<T, ParseError>;

pub fn read(text: &str) -> Result<Model> {
    let mut cursor = cursor::Cursor::new(text)?;
    let names = statements::declarations(&mut cursor)?;
    let mut parser = parser::Parser::new(cursor, &names);
    let constraints = statements::constraints(&mut parser)?;
    let csp = compile::compile(&parser, &constraints)?;
    Ok(Model {
        family: Family::Text,
        rules: constraints.into_iter().map(|constraint| constraint.into_rule(&parser.cursor)).collect(),
        variables: names.variables.into_iter().map(|declared| declared.variable).collect(),
        csp: Shared::new(csp),
        places: Default::default(),
        source: text.into(),
    })
}
