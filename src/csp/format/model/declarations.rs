//! The second pass: which statements declare variables, in which order, and with which values.

use std::collections::{HashMap, HashSet};

use super::cursor::{Cursor, Result};
use super::lists::Name;
use super::outline::{Declaration, Form, Statement, Style};
use super::roles::{self, declarations, names_of};
use super::sets;
use super::token::Kind;
use crate::csp::model::{MAX_VARIABLES, Shared, Value};
use crate::input::quoted;

pub type Values = Shared<[Value]>;

/// The variables in their order. Afterwards, a [`Form::Domain`] that is left in `statements` is a unary constraint.
pub fn variables(
    cursor: &mut Cursor,
    statements: &mut Vec<Statement>,
    notes: &mut Vec<String>,
) -> Result<Vec<(Name, Values)>> {
    roles::settle(cursor, statements)?;
    notes.extend(declarations(statements).find_map(|declaration| note_on_lone_word(cursor, declaration)));

    let mut found = Found::default();
    for statement in statements.iter() {
        if let Form::Variables(names) = &statement.form {
            names.iter().try_for_each(|name| found.add(cursor, name))?;
        }
    }
    let is_sure = |declaration: &&Declaration| declaration.style != Style::Member;
    let sure: HashSet<String> = names_of(declarations(statements).filter(is_sure));
    // The listed variables that wait for the next shared domain, and the last such domain.
    let (mut waiting, mut shared) = (Vec::new(), None::<Values>);
    for statement in std::mem::take(statements) {
        match &statement.form {
            Form::Variables(names) => waiting.extend(names.iter().map(|name| found.places[&name.text])),
            Form::Domain(Declaration { names, set, .. }) if names.is_empty() => {
                let values = shared.insert(sets::domain(cursor, set)?.into());
                waiting.drain(..).for_each(|place| found.variables[place].shared = Some(values.clone()));
            }
            Form::Domain(Declaration { names, style: Style::Member, .. })
                if names.iter().all(|name| sure.contains(&name.text) || found.has_values(name)) =>
            {
                statements.push(statement);
            }
            Form::Domain(Declaration { names, set, .. }) => {
                let values: Values = sets::domain(cursor, set)?.into();
                names.iter().try_for_each(|name| found.declare(cursor, name, &values))?;
            }
            Form::Setup | Form::Constraint => statements.push(statement),
        }
    }
    let complete = |Entry { name, own, shared: earlier }| match own.or(earlier).or(shared.clone()) {
        Some(values) => Ok((name, values)),
        None => Err(cursor.error(
            name.at,
            format!("{} has no domain: write, for example, {} in 1..4", quoted(&name.text), name.text),
        )),
    };
    found.variables.into_iter().map(complete).collect()
}

/// `A: RGB` may be meant as three values.
fn note_on_lone_word(cursor: &Cursor, declaration: &Declaration) -> Option<String> {
    let [word] = cursor.tokens(&declaration.set) else { return None };
    (word.kind == Kind::Word && word.text.chars().count() > 1)
        .then(|| format!("{} was read as one value. Several are written {{R, G, B}}.", quoted(word.text)))
}

struct Entry {
    name: Name,
    own: Option<Values>,
    shared: Option<Values>,
}

#[derive(Default)]
struct Found {
    variables: Vec<Entry>,
    places: HashMap<String, usize>,
}

impl Found {
    fn add(&mut self, cursor: &Cursor, name: &Name) -> Result<()> {
        if self.places.insert(name.text.clone(), self.variables.len()).is_some() {
            let cause = format!("{} is already declared as a variable: choose another name", quoted(&name.text));
            return Err(cursor.error(name.at, cause));
        }
        if self.variables.len() == MAX_VARIABLES {
            return Err(cursor.error(name.at, format!("a model may have up to {MAX_VARIABLES} variables")));
        }
        self.variables.push(Entry { name: name.clone(), own: None, shared: None });
        Ok(())
    }

    fn declare(&mut self, cursor: &Cursor, name: &Name, values: &Values) -> Result<()> {
        if self.places.get(&name.text).is_none_or(|&place| self.variables[place].own.is_some()) {
            self.add(cursor, name)?;
        }
        self.variables[self.places[&name.text]].own = Some(values.clone());
        Ok(())
    }

    fn has_values(&self, name: &Name) -> bool {
        let entry = self.places.get(&name.text).map(|&place| &self.variables[place]);
        entry.is_some_and(|entry| entry.own.is_some() || entry.shared.is_some())
    }
}
