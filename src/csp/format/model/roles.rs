//! What `X = {…}` or `X: …` is: a variable with its domain, a named set, the domain of x, a list, or a label.
//!
//! Slides write all of these alike, so the names that the constraints use decide.

use std::collections::{HashMap, HashSet};

use super::cursor::{Cursor, Result, Span};
use super::lists::{self, Name};
use super::outline::{Declaration, Form, Statement, Style};
use super::token::Kind;
use crate::input::quoted;

/// Afterwards, each [`Form::Domain`] names variables.
pub fn settle(cursor: &mut Cursor, statements: &mut Vec<Statement>) -> Result<()> {
    resolve_named_sets(cursor, statements);
    demote_bare_lists(cursor, statements)?;
    let mentioned = mentioned(cursor, statements);
    drop_list_of_labels(cursor, statements, &mentioned);
    find_variable_list(cursor, statements, &mentioned);
    resolve_indices(statements, &mentioned);
    resolve_domain_names(statements, &mentioned);
    Ok(())
}

fn declaration(statement: &Statement) -> Option<&Declaration> {
    if let Form::Domain(declaration) = &statement.form { Some(declaration) } else { None }
}

pub fn declarations(statements: &[Statement]) -> impl Iterator<Item = &Declaration> + Clone {
    statements.iter().filter_map(declaration)
}

pub fn names_of<'a>(declarations: impl Iterator<Item = &'a Declaration>) -> HashSet<String> {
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
fn mentioned(cursor: &Cursor, statements: &[Statement]) -> HashSet<String> {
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
    let (sets, mut used): (HashMap<String, Span>, _) = (named.collect(), HashSet::new());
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
    let known: HashSet<String> = declarations(statements).filter(is_used).flat_map(|list| words(&list.set)).collect();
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

/// The names in a set, if it holds nothing else.
fn members(cursor: &mut Cursor, set: &Span) -> Option<Vec<Name>> {
    cursor.at = set.start;
    cursor.eat_bracket();
    lists::names(cursor, true).ok().filter(|_| cursor.at + 1 >= set.end)
}

/// The place and the set of the first declaration of one of these names alone.
fn find_named(statements: &[Statement], names: &[&str]) -> Option<(usize, String, Span)> {
    statements.iter().enumerate().find_map(|(place, statement)| {
        let found = declaration(statement)?;
        Some((place, lone_name(found).filter(|name| names.contains(name))?.into(), found.set.clone()))
    })
}

/// `C = {C1, C2}` only announces the constraints that have these labels.
fn drop_list_of_labels(cursor: &mut Cursor, statements: &mut Vec<Statement>, mentioned: &HashSet<String>) {
    let Some((place, name, set)) = find_named(statements, &["C"]) else { return };
    let Some(names) = members(cursor, &set) else { return };
    let declared = names_of(declarations(statements));
    let pairs = cursor.tokens(&(0..cursor.at + cursor.rest().len())).windows(2);
    let labels: HashSet<String> =
        pairs.filter(|pair| matches!(pair[1].text, ":" | "(" | "=")).map(|pair| pair[0].name()).collect();
    if !mentioned.contains(&name)
        && names.iter().all(|Name { text, .. }| labels.contains(text) && !declared.contains(text))
    {
        statements.remove(place);
    }
}

/// The textbook's `X = {WA, NT, SA}` lists the variables, if `D = {…}` or their own lines give them domains.
fn find_variable_list(cursor: &mut Cursor, statements: &mut [Statement], mentioned: &HashSet<String>) {
    let Some((place, list_name, set)) = find_named(statements, &["X", "V"]) else { return };
    let Some(names) = members(cursor, &set) else { return };
    let declared = names_of(declarations(statements));
    let others = || declarations(statements).filter(|other| other.set != set);
    let is_domain = |name: &Name| name.text.starts_with('D') && !mentioned.contains(&name.text);
    let has_domains = others().any(|other| other.names.is_empty() || other.names.iter().any(is_domain));
    let values: HashSet<String> =
        others().flat_map(|other| cursor.tokens(&other.set)).map(|value| value.name()).collect();
    let is_variable = mentioned.contains(&list_name) && names.iter().all(|name| name.text != list_name);
    let are_variables = names.iter().all(|name| declared.contains(&name.text))
        || has_domains && !mentioned.is_empty() && names.iter().any(|name| !values.contains(&name.text));
    if !is_variable && are_variables {
        statements[place].form = Form::Variables(names);
    }
}

/// `Xi ∈ {…}` declares those of the listed X1, X2, … that have no line of their own.
fn resolve_indices(statements: &mut [Statement], mentioned: &HashSet<String>) {
    let (listed, declared): (Vec<String>, _) = (listed(statements).collect(), names_of(declarations(statements)));
    for statement in statements {
        let Form::Domain(Declaration { names, .. }) = &mut statement.form else { continue };
        let [Name { text, at }] = &names[..] else { continue };
        let is_free = !mentioned.contains(text) && !listed.contains(text);
        let Some(stem) = text.strip_suffix(['i', 'ᵢ']).filter(|_| is_free) else { continue };
        let has_stem = |name: &&String| {
            lists::numbered(name).is_some_and(|(own, _)| own.trim_end_matches('_') == stem.trim_end_matches('_'))
        };
        let indexed = listed.iter().filter(has_stem).filter(|name| !declared.contains(*name));
        let indexed: Vec<Name> = indexed.map(|name| Name { text: name.clone(), at: *at }).collect();
        if !indexed.is_empty() {
            *names = indexed;
        }
    }
}

/// `Dx`, `D_x` and `D1` are the domains of x and X1, and `D` or `Di` that of all the listed variables. Where
/// constraints use such a name, it is a variable.
fn resolve_domain_names(statements: &mut [Statement], mentioned: &HashSet<String>) {
    let listed: HashSet<String> = listed(statements).collect();
    let declared = names_of(declarations(statements));
    let mut known = HashMap::<String, Vec<&String>>::new();
    // A crossword's D1 is not the domain of its A1, which has one.
    for name in if listed.is_empty() { mentioned } else { &listed }.difference(&declared) {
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
