//! The second pass: which statements declare variables, in which order, and with which values.

use std::collections::{BTreeMap, BTreeSet};

use super::cursor::{Cursor, Result, Span};
use super::lists::{self, Name};
use super::outline::{Declaration, Form, Statement, Style};
use super::sets;
use super::token::Kind;
use crate::csp::model::{MAX_VARIABLES, Shared, Value};
use crate::input::quoted;

pub type Values = Shared<[Value]>;

/// The variables in their order. Afterwards, a [`Form::Domain`] that is left in `statements` is a unary constraint.
pub fn variables(cursor: &mut Cursor, statements: &mut Vec<Statement>) -> Result<Vec<(Name, Values)>> {
    resolve_named_sets(cursor, statements);
    demote_bare_lists(cursor, statements)?;
    let mentioned = mentioned(cursor, statements);
    find_variable_list(cursor, statements);
    resolve_domain_names(statements, &mentioned);

    let mut found = Found::default();
    for statement in statements.iter() {
        if let Form::Variables(names) = &statement.form {
            names.iter().try_for_each(|name| found.add(cursor, name))?;
        }
    }
    let is_sure = |declaration: &&Declaration| declaration.style != Style::Member;
    let sure: BTreeSet<String> = names_of(declarations(statements).filter(is_sure));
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

struct Entry {
    name: Name,
    own: Option<Values>,
    shared: Option<Values>,
}

#[derive(Default)]
struct Found {
    variables: Vec<Entry>,
    places: BTreeMap<String, usize>,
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

fn declaration(statement: &Statement) -> Option<&Declaration> {
    if let Form::Domain(declaration) = &statement.form { Some(declaration) } else { None }
}

fn declarations(statements: &[Statement]) -> impl Iterator<Item = &Declaration> + Clone {
    statements.iter().filter_map(declaration)
}

fn names_of<'a>(declarations: impl Iterator<Item = &'a Declaration>) -> BTreeSet<String> {
    declarations.flat_map(|declaration| &declaration.names).map(|name| name.text.clone()).collect()
}

fn listed(statements: &[Statement]) -> impl Iterator<Item = String> {
    let lists = statements
        .iter()
        .filter_map(|statement| if let Form::Variables(names) = &statement.form { Some(names) } else { None });
    lists.flatten().map(|name| name.text.clone())
}

/// The one name of `X = {…}` or `X: {…}`.
fn lone_name(declaration: &Declaration) -> Option<&str> {
    if let ([name], Style::Named) = (&declaration.names[..], declaration.style) { Some(&name.text) } else { None }
}

/// The names that constraints and lists of variables use. `2X` uses X as well.
fn mentioned(cursor: &Cursor, statements: &[Statement]) -> BTreeSet<String> {
    let users = statements.iter().filter(|statement| matches!(statement.form, Form::Constraint | Form::Setup));
    let tokens = users.flat_map(|statement| cursor.tokens(&statement.span)).filter(|token| token.is_name());
    let with_stem = |name: String| [name.trim_start_matches(|c: char| c.is_ascii_digit()).into(), name];
    tokens.map(|token| token.name()).flat_map(with_stem).chain(listed(statements)).collect()
}

/// After `Colors = {red, green}`, `A ∈ Colors` stands for that set, and Colors is no variable.
fn resolve_named_sets(cursor: &Cursor, statements: &mut Vec<Statement>) {
    let is_bracketed = |declaration: &&Declaration| declaration.set.len() > 1;
    let named =
        declarations(statements).filter(is_bracketed).filter_map(|set| Some((lone_name(set)?.into(), set.set.clone())));
    let (sets, mut used): (BTreeMap<String, Span>, _) = (named.collect(), BTreeSet::new());
    for statement in statements.iter_mut() {
        // In `A: B`, B is a value.
        if let Form::Domain(Declaration { set, style: Style::Member | Style::Explicit, .. }) = &mut statement.form
            && let [name] = cursor.tokens(set)
            && let Some(found) = sets.get(&name.name())
        {
            used.insert(name.name());
            *set = found.clone();
        }
    }
    statements.retain(|statement| !declaration(statement).and_then(lone_name).is_some_and(|name| used.contains(name)));
}

/// Words with no brackets round them are a domain only with evidence: `Note: see above` declares nothing.
fn demote_bare_lists(cursor: &Cursor, statements: &mut [Statement]) -> Result<()> {
    let mentioned = mentioned(cursor, statements);
    let words = |set: &Span| -> Vec<String> {
        let tokens = cursor.tokens(set).iter().filter(|token| token.kind == Kind::Word && !token.is("to"));
        if cursor.token(set.start).kind.opens() { Vec::new() } else { tokens.map(|token| token.name()).collect() }
    };
    let is_used = |list: &&Declaration| {
        list.style == Style::Explicit || list.names.iter().all(|name| mentioned.contains(&name.text))
    };
    let known: BTreeSet<String> = declarations(statements).filter(is_used).flat_map(|list| words(&list.set)).collect();
    for statement in statements {
        let Some(list) = declaration(statement) else { continue };
        let words = words(&list.set);
        let is_domain = match (list.style, list.set.len(), words.len()) {
            (Style::Member, 1, _) => false,
            (Style::Explicit, 1, 1) if cursor.token(list.set.start - 1).operator == Kind::In => {
                let name = quoted(&words[0]);
                return Err(cursor.error(
                    list.set.start,
                    format!("no set is called {name}: write a range such as 1..4 or a set such as {{red, green}}"),
                ));
            }
            (_, 2.., 0) => true,
            _ => is_used(&list) || words.iter().any(|word| known.contains(word)),
        };
        if is_domain {
            continue;
        }
        if list.style == Style::Named && list.names.len() == 1 {
            (statement.label, statement.span.start) = (Some(statement.span.start), list.set.start);
        }
        statement.form = Form::Constraint;
    }
    Ok(())
}

fn is_shared_domain(name: &str) -> bool {
    ["d", "di", "d_i", "dᵢ", "dom", "d_x", "dx"].contains(&&*name.to_lowercase())
}

/// The textbook's `X = {WA, NT, SA}` lists the variables, if `D = {…}` or their own lines give them domains.
fn find_variable_list(cursor: &mut Cursor, statements: &mut [Statement]) {
    let declared = names_of(declarations(statements));
    let has_domains = declarations(statements)
        .any(|set| set.names.is_empty() || set.names.iter().any(|name| name.text.starts_with('D')));
    let used = mentioned(cursor, statements);
    let Some(statement) = statements
        .iter_mut()
        .find(|statement| declaration(statement).and_then(lone_name).is_some_and(|name| ["X", "V"].contains(&name)))
    else {
        return;
    };
    let Form::Domain(list) = &statement.form else { return };
    cursor.at = list.set.start;
    cursor.eat_bracket();
    let Ok(names) = lists::names(cursor, true) else { return };
    let has = |wanted: &str| names.iter().any(|name| name.text == wanted);
    let is_variable = used.contains(&list.names[0].text) && !has(&list.names[0].text);
    let are_variables = names.iter().all(|name| declared.contains(&name.text))
        || has_domains && names.iter().any(|name| used.contains(&name.text));
    if cursor.at + 1 >= list.set.end && !is_variable && are_variables {
        statement.form = Form::Variables(names);
    }
}

/// `Dx`, `D_x` and `D1` are the domains of x and X1, and `D` or `Di` that of all the listed variables. Where
/// constraints use such a name, it is a variable.
fn resolve_domain_names(statements: &mut [Statement], mentioned: &BTreeSet<String>) {
    let listed: BTreeSet<String> = listed(statements).collect();
    let mut known = BTreeMap::<String, Vec<&String>>::new();
    for name in if listed.is_empty() { mentioned } else { &listed } {
        let number = lists::numbered(name).map(|(_, number)| number.to_string());
        number.into_iter().chain([name.to_lowercase()]).for_each(|key| known.entry(key).or_default().push(name));
    }
    let owner = |name: &str| {
        let suffix = suffix(name).filter(|_| !mentioned.contains(name))?;
        let number = lists::numbered(suffix).filter(|(stem, _)| stem.is_empty()).map(|(_, number)| number.to_string());
        let key = number.unwrap_or(suffix.to_lowercase());
        match known.get(&key).map_or(&[][..], Vec::as_slice) {
            owners if owners.iter().any(|owner| *owner == suffix) => Some(suffix.to_owned()),
            [only] => Some((*only).clone()),
            _ => None,
        }
    };
    let candidates = names_of(declarations(statements).filter(|declaration| declaration.style == Style::Named));
    // Then `Dz` is a domain too, though no constraint mentions z.
    let all_are_domains = candidates.iter().all(|name| suffix(name).is_some() && !mentioned.contains(name))
        && candidates.iter().any(|name| owner(name).is_some() || name.contains('_'));
    let declared = names_of(declarations(statements));
    let lacks_domain = listed.iter().any(|name| !declared.contains(name));
    let has_shared = declarations(statements).any(|declaration| declaration.names.is_empty());
    for statement in statements {
        let Form::Domain(declaration @ Declaration { style: Style::Named, .. }) = &mut statement.form else { continue };
        if lacks_domain
            && !has_shared
            && lone_name(declaration).is_some_and(|name| is_shared_domain(name) && owner(name).is_none())
        {
            declaration.names.clear();
        }
        for name in &mut declaration.names {
            let unused = suffix(&name.text).filter(|suffix| all_are_domains && suffix.starts_with(char::is_alphabetic));
            if let Some(owner) = owner(&name.text).or(unused.map(String::from)) {
                name.text = owner;
            }
        }
    }
}

/// What follows the `D`, `D_` or `Dom_` of a name.
fn suffix(name: &str) -> Option<&str> {
    let prefixes = ["Domain_", "domain_", "Dom_", "dom_", "D_", "Dom", "dom", "D"];
    prefixes.iter().find_map(|prefix| name.strip_prefix(prefix)).filter(|suffix| !suffix.is_empty())
}
