//! `queens 8`: one variable for each column, whose value is the row of its queen.

use super::token::{Kind, Token, tokens};
use super::{ParseError, error_at, numbered_variables, quoted};
use crate::csp::model::{Builder, Domain, Family, MAX_VALUES, Model, Shared};

pub fn read(text: &str) -> Result<Model, ParseError> {
    let size = size(text)?;
    let mut builder = Builder::new(vec![Domain::full(size); size]);
    for distance in 1..size {
        let safe = |row: usize| (0..size).filter(|&other| other != row && other.abs_diff(row) != distance).collect();
        let allowed: Vec<Domain> = (0..size).map(safe).collect();
        for column in distance..size {
            builder.allow(column - distance, column, &allowed).expect("queens need one table for each distance");
        }
    }
    Ok(Model {
        family: Family::Queens,
        variables: numbered_variables('Q', size, size),
        rules: Vec::new(),
        csp: Shared::new(builder.build()),
        places: Default::default(),
        source: format!("queens {size}\n"),
    })
}

fn size(text: &str) -> Result<usize, ParseError> {
    let mut tokens = tokens(text).skip_while(|token| token.kind == Kind::LineEnd);
    let line: Vec<Token> = tokens.by_ref().take_while(|token| token.kind != Kind::LineEnd).take(8).collect();
    let number = match line[..] {
        [word, number] | [number, word] if word.is("queens") && number.kind == Kind::Number => number,
        [word, number] if word.is("queens") => number,
        [number, dash, word] if word.is("queens") && dash.kind == Kind::Minus => number,
        _ => {
            let place = line.first().map_or(text, |token| token.text);
            let cause = format!("write \"queens\" and a number from 1 to {MAX_VALUES}, as in \"queens 8\"");
            return Err(error_at(text, place, cause));
        }
    };
    let size = number.plain().parse().ok().filter(|size| (1..=MAX_VALUES).contains(size)).ok_or_else(|| {
        let cause = format!("the number of queens must be from 1 to {MAX_VALUES}, not {}", quoted(number.text));
        error_at(text, number.text, cause)
    })?;
    match tokens.find(|token| token.kind != Kind::LineEnd) {
        Some(extra) => Err(error_at(text, extra.text, format!("nothing but comments may follow \"queens {size}\""))),
        None => Ok(size),
    }
}
