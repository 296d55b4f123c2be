//! The statements that set up an exercise: `order`, `given`, `decide` and `queue`.

use std::collections::HashSet;

use super::cursor::{Cursor, Result, Span};
use super::lists::{self, Name};
use super::names::Names;
use super::outline::{Form, Statement};
use super::token::{Comparison, Kind};
use crate::csp::model::{Builder, Slot, Value, Var};
use crate::input::quoted;

/// The statements that start with one of these words, each without it.
fn arguments(cursor: &Cursor, statements: &[Statement], word: &str) -> Vec<Span> {
    let is_wanted =
        |statement: &&Statement| matches!(statement.form, Form::Setup) && cursor.token(statement.span.start).is(word);
    let rest = |Statement { span, .. }: &Statement| {
        span.start + 1 + usize::from(cursor.token(span.start + 1).kind == Kind::Colon)..span.end
    };
    statements.iter().filter(is_wanted).map(rest).collect()
}

/// Reads the items between the commas of all such statements.
fn items<T>(
    cursor: &mut Cursor,
    statements: &[Statement],
    word: &str,
    mut item: impl FnMut(&mut Cursor) -> Result<T>,
) -> Result<Vec<T>> {
    let mut items = Vec::new();
    for span in arguments(cursor, statements, word) {
        cursor.at = span.start;
        while cursor.at == span.start || cursor.eat(Kind::Comma) && cursor.at < span.end {
            items.push(item(cursor)?);
        }
        if cursor.at < span.end {
            return Err(cursor.expected("\",\" or the end of the line"));
        }
    }
    Ok(items)
}

fn run_of_names(cursor: &mut Cursor) -> Result<Vec<Name>> {
    let mut names = Vec::new();
    lists::name_or_run(cursor, &mut names).map_err(|_| cursor.expected("the name of a variable"))?;
    Ok(names)
}

/// Renumbers the variables. It comes before any constraint is read.
pub fn apply_order(cursor: &mut Cursor, statements: &[Statement], names: &mut Names) -> Result<()> {
    let mut count = 0;
    let limited = |cursor: &mut Cursor| {
        let run = run_of_names(cursor)?;
        count += run.len();
        // The check for repeats comes too late for a text of many long runs.
        Ok(if count > 2 * names.variables.len() + run.len() { Vec::new() } else { run })
    };
    let listed = items(cursor, statements, "order", limited)?.concat();
    names.number_first(&names.distinct_variables(cursor, &listed)?);
    Ok(())
}

/// Adds the givens, the decisions and the front of the queue. `are_joined` tells which variables have an arc.
pub fn apply(
    cursor: &mut Cursor,
    statements: &[Statement],
    names: &Names,
    builder: &mut Builder,
    are_joined: impl Fn(Var, Var) -> bool,
) -> Result<()> {
    let givens = items(cursor, statements, "given", |cursor| binding(cursor, names))?;
    let decisions = items(cursor, statements, "decide", |cursor| binding(cursor, names))?;
    // A variable is given or decided once.
    let listed: Vec<Name> = givens.iter().chain(&decisions).map(|(name, ..)| name.clone()).collect();
    names.distinct_variables(cursor, &listed)?;
    givens.into_iter().for_each(|(_, variable, slot)| builder.give(variable, slot));
    let setup = builder.setup();
    setup.decisions = decisions.into_iter().map(|(_, variable, slot)| (variable, slot)).collect();

    let mut seen = HashSet::new();
    items(cursor, statements, "queue", |cursor| {
        let start = cursor.at;
        let (tail, head) = queue_item(cursor, names)?;
        let refuse = |fault: &str| Err(cursor.error(start, format!("{} {fault}", cursor.quote(&(start..cursor.at)))));
        match head {
            _ if !seen.insert((tail, head)) => return refuse("is listed twice"),
            Some(head) if !are_joined(tail, head) => {
                let (tail, head) = (names.name(tail), names.name(head));
                return refuse(&format!("is no arc: no constraint joins just {tail} and {head}"));
            }
            Some(head) if setup.first_variables.is_empty() => setup.first_arcs.push((tail, head)),
            None if setup.first_arcs.is_empty() => setup.first_variables.push(tail),
            _ => return refuse("does not fit this queue, which lists either arcs or variables"),
        }
        Ok(())
    })?;
    Ok(())
}

fn variable(cursor: &mut Cursor, names: &Names) -> Result<(Name, Var)> {
    if !cursor.peek().is_name() {
        return Err(cursor.expected("the name of a variable"));
    }
    let name = Name { text: cursor.peek().name(), at: cursor.at };
    let variable = names.distinct_variables(cursor, std::slice::from_ref(&name))?[0];
    cursor.at += 1;
    Ok((name, variable))
}

/// `WA = red`
fn binding(cursor: &mut Cursor, names: &Names) -> Result<(Name, Var, Slot)> {
    let (name, variable) = variable(cursor, names)?;
    cursor.expect(Kind::Compare(Comparison::Equal), "\"=\" and a value")?;
    let (at, token) = (cursor.at, cursor.peek());
    let value = match token.kind {
        Kind::Number | Kind::Minus => Value::Number(cursor.number()?),
        _ if token.is_name() && cursor.eat(token.operator) => Value::Name(token.name()),
        _ => return Err(cursor.expected("a value")),
    };
    match names.variables[variable].variable.values.iter().position(|declared| *declared == value) {
        Some(slot) => Ok((name, variable, slot)),
        None => Err(cursor.error(at, format!("{} is not in the domain of {}", quoted(&value.to_string()), name.text))),
    }
}

/// `SA -> V`, `(SA, V)`, or a variable alone.
fn queue_item(cursor: &mut Cursor, names: &Names) -> Result<(Var, Option<Var>)> {
    let is_pair = cursor.eat(Kind::Open);
    let (_, tail) = variable(cursor, names)?;
    if !(cursor.eat(Kind::Implies) || is_pair && cursor.eat(Kind::Comma)) {
        return if is_pair { Err(cursor.expected("\",\" and the head of the arc")) } else { Ok((tail, None)) };
    }
    let (_, head) = variable(cursor, names)?;
    if is_pair {
        cursor.expect(Kind::Close, "\")\"")?;
    }
    Ok((tail, Some(head)))
}
