//! The first pass over a model: where each statement stands and what form it has. No name is known yet.

use super::all_different;
use super::cursor::{Cursor, Result, Span};
use super::lists::{self, Expected, Name};
use super::markers::{Heading, heading_at, is_dash, marker_length};
use super::token::{EQUAL, Kind, Token};
use crate::csp::model::MAX_VARIABLES;
use crate::input::ParseError;

pub const MAX_CONSTRAINTS: usize = 10_000;

const DOMAIN_OF: [&str; 3] = ["d", "dom", "domain"];
/// What a sentence has between names and their set.
const LINKING_WORDS: [&str; 11] =
    ["each", "with", "has", "have", "the", "domain", "domains", "is", "take", "values", "from"];
const SETUP_WORDS: [&str; 4] = ["order", "given", "decide", "queue"];

pub struct Statement {
    /// Without its heading, label or list number.
    pub span: Span,
    /// The word before a colon that was taken for a label.
    pub label: Option<usize>,
    pub form: Form,
}

pub enum Form {
    /// Names under the heading `Variables:`, whose domains come elsewhere.
    Variables(Vec<Name>),
    Domain(Declaration),
    /// `order`, `given`, `decide` or `queue`.
    Setup,
    Constraint,
}

pub struct Declaration {
    /// None, for the one domain under the heading `Domains:`.
    pub names: Vec<Name>,
    pub style: Style,
    pub set: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// `var A in …` or `dom(A) = …`, which can be nothing else.
    Explicit,
    /// `A ∈ …`, which is a constraint if A is declared elsewhere.
    Member,
    /// `A: …` or `A = …`, where A may also name a set, or be the `Dx` of a variable x.
    Named,
}

pub fn statements(cursor: &mut Cursor, notes: &mut Vec<String>) -> Result<Vec<Statement>> {
    let (mut statements, mut heading, mut is_first) = (Vec::new(), None, false);
    // One such dash may be a minus, but several are a list.
    let dashes = (0..cursor.rest().len()).filter(|&ahead| is_dash(cursor, cursor.at + ahead)).count();
    if dashes > 1 {
        notes.push("The dashes that start lines were read as bullets.".into());
    }
    loop {
        while [Kind::LineEnd, Kind::Semicolon, Kind::Comma].iter().any(|&kind| cursor.eat(kind)) {}
        let mut label = None;
        let form = loop {
            let start = cursor.at;
            if let Some((new, length)) = heading_at(cursor.rest()) {
                (heading, is_first) = (Some(new), true);
                cursor.at += length;
            } else if is_dash(cursor, start) {
                if dashes == 1 {
                    return Err(cursor.error(start, "is this a bullet or a minus? Remove it, or write -A"));
                }
                cursor.at += 1;
            } else if cursor.at_statement_end() {
                break None;
            } else if let Some(form) = form(cursor, heading, is_first)? {
                break Some((start, form));
            } else if let Some(length) = marker_length(cursor) {
                label = (cursor.peek().kind == Kind::Word).then_some(start);
                cursor.at += length;
            } else {
                cursor.at = constraint_end(cursor);
                break Some((start, Form::Constraint));
            }
        };
        match form {
            Some((start, _)) if statements.len() == 2 * MAX_CONSTRAINTS => return Err(too_many(cursor, start)),
            Some((start, form)) => statements.push(Statement { span: start..cursor.at, label, form }),
            None if cursor.peek().kind == Kind::End => return Ok(statements),
            None => continue,
        }
        is_first = false;
    }
}

pub fn too_many(cursor: &Cursor, token: usize) -> ParseError {
    cursor.error(token, format!("a model may have up to {MAX_CONSTRAINTS} constraints"))
}

/// A comma ends a constraint, but not the bare list of `alldiff A, B, C` or of `A, B, C are all different`.
fn constraint_end(cursor: &mut Cursor) -> usize {
    let start = cursor.at;
    let comma = cursor.find(start, |token| token.kind == Kind::Comma);
    if let Some(length) = all_different::prefix_length(cursor, start) {
        let list = start + length + usize::from(cursor.token(start + length).kind == Kind::Colon);
        return if cursor.token(list).kind.opens() { comma } else { cursor.statement_end() };
    }
    if comma == start + 1 && lists::names(cursor, false).is_ok() && all_different::eat_suffix(cursor) {
        return cursor.at;
    }
    comma.max(start + 1)
}

/// Reads any statement but a constraint. Without one, the cursor stays where it was.
fn form(cursor: &mut Cursor, heading: Option<Heading>, is_first: bool) -> Result<Option<Form>> {
    let (start, first, second) = (cursor.at, cursor.peek(), cursor.peek_second());
    if first.text == "var" || first.is("var") && second.operator == Kind::Word {
        cursor.at += 1;
        return declaration(cursor, true).map(|new| Some(Form::Domain(new))).map_err(|what| cursor.expected(what));
    }
    if at_setup(cursor) {
        cursor.at = cursor.statement_end();
        return Ok(Some(Form::Setup));
    }
    if all_different::prefix_length(cursor, start).is_some() {
        return Ok(None);
    }
    if let Ok(new) = declaration(cursor, false) {
        // Under "Constraints:", `C1: A` is a condition with a label.
        let is_bare = new.style == Style::Named && !cursor.token(new.set.start).kind.opens();
        if !(is_bare && heading == Some(Heading::Constraints)) {
            return Ok(Some(Form::Domain(new)));
        }
    }
    cursor.at = start;
    let form = match heading {
        Some(Heading::Variables) => match variables(cursor) {
            Err(what) if is_first && cursor.token(start - 1).kind == Kind::Colon => return Err(cursor.expected(what)),
            form => form.ok(),
        },
        Some(Heading::Domains) if is_first || first.kind.opens() => shared_domain(cursor),
        _ => None,
    };
    if form.is_none() {
        cursor.at = start;
    }
    Ok(form)
}

/// The words are not reserved: `order < queue` is a constraint, and so is `given: A = 1`, with a label.
fn at_setup(cursor: &Cursor) -> bool {
    let [word, second, third] = [0, 1, 2].map(|ahead| cursor.token(cursor.at + ahead));
    let ends_item =
        |token: Token| token.kind.ends_statement() || matches!(token.kind, Kind::Comma | Kind::Implies | EQUAL);
    word.is_any(&SETUP_WORDS)
        && match second.operator {
            Kind::Word | Kind::Quoted => true,
            Kind::Open => word.is("queue"),
            Kind::Colon => {
                let is_comparison = |token: Token| matches!(token.operator, Kind::Compare(_) | Kind::In | Kind::NotIn);
                word.is_any(&["order", "queue"])
                    && cursor.find(cursor.at, is_comparison) == cursor.statement_end()
                    && third.kind != Kind::OpenSet
            }
            // A variable called OR or IN.
            _ => second.is_name() && ends_item(third),
        }
}

/// `A, B, C` or `{A, B, C}`
fn variables(cursor: &mut Cursor) -> std::result::Result<Form, Expected> {
    let closer = cursor.eat_bracket();
    let names = lists::names(cursor, true)?;
    let is_closed = closer.is_none_or(|closer| cursor.eat(closer));
    match is_closed && cursor.at_statement_end() {
        true => Ok(Form::Variables(names)),
        false => Err("\",\" between the variables (a name with a space or a sign goes in quotes)"),
    }
}

/// `{1, 2, 3}`, perhaps with "for each variable" or "for A, B" after it.
fn shared_domain(cursor: &mut Cursor) -> Option<Form> {
    let set = set(cursor, true).ok()?;
    let names = if cursor.eat_word(&["for"]) { lists::names(cursor, true).ok()? } else { Vec::new() };
    let style = if names.is_empty() { Style::Named } else { Style::Explicit };
    at_end(cursor).then_some(Form::Domain(Declaration { names, style, set }))
}

/// A PDF may lose the line ends between declarations.
fn at_end(cursor: &Cursor) -> bool {
    let has_next = cursor.peek().operator == Kind::Word
        && (matches!(cursor.peek_second().operator, Kind::In | Kind::Colon | EQUAL) || at_domain_of(cursor, cursor.at));
    has_next || cursor.at_statement_end() || cursor.peek().kind == Kind::Comma || heading_at(cursor.rest()).is_some()
}

/// What keeps a statement with a set in it from being a declaration.
pub fn broken_declaration(cursor: &mut Cursor, span: &Span) -> Option<ParseError> {
    let gives_set = |pair: &[Token]| {
        pair[0].operator == Kind::In || matches!(pair[0].kind, Kind::Colon | EQUAL) && pair[1].kind.opens_set()
    };
    cursor.at = span.start;
    cursor.tokens(&(span.start..cursor.statement_end())).windows(2).any(gives_set).then_some(())?;
    let what = declaration(cursor, false).err()?;
    // `E < A, A in {1, 2}` starts with a constraint.
    (!cursor.peek().kind.relates()).then(|| cursor.expected(what))
}

fn declaration(cursor: &mut Cursor, has_var: bool) -> std::result::Result<Declaration, Expected> {
    let (mut names, mut is_explicit) = (Vec::new(), has_var);
    loop {
        let is_domain_of = !has_var && at_domain_of(cursor, cursor.at);
        is_explicit |= is_domain_of;
        let mut closer = None;
        if is_domain_of {
            cursor.at += 1;
            cursor.eat_word(&["of", "for"]);
            closer = cursor.eat_bracket();
        }
        names.extend(
            lists::names(cursor, false)
                .map_err(|what| if what == "a name" { "the name of a variable" } else { what })?,
        );
        if closer.is_some_and(|closer| !cursor.eat(closer)) {
            return Err("a closing bracket");
        }
        // `dom(A) = dom(B) = …`, `Dx = Dy = …`
        let is_chained = cursor.peek_second().is_name() && cursor.token(cursor.at + 2).kind == EQUAL;
        let goes_on =
            matches!(cursor.peek().kind, EQUAL | Kind::Comma) && (is_chained || at_domain_of(cursor, cursor.at + 1));
        if !goes_on || names.len() > MAX_VARIABLES {
            break;
        }
        cursor.at += 1;
    }
    if names.len() > MAX_VARIABLES {
        return Err("no more names, since a model may have up to 1024 variables");
    }
    let words = cursor.at;
    while cursor.eat_word(&LINKING_WORDS) {}
    let (sign, has_words) = (cursor.peek().operator, cursor.at > words);
    names.pop_if(|last| has_words && last.text == "each");
    let set = match sign {
        Kind::In | Kind::Colon | Kind::Bar | EQUAL => {
            cursor.at += 1;
            // `A = 1` and `A = B` are constraints.
            let is_list = matches!(cursor.rest(), [a, comma, b, ..] if [a.kind, comma.kind, b.kind] == [Kind::Number, Kind::Comma, Kind::Number]);
            set(cursor, is_explicit || matches!(sign, Kind::In | Kind::Colon) || is_list)?
        }
        _ if has_words || sign == Kind::OpenSet => set(cursor, false)?,
        _ => return Err("\",\" or \"in\", as in \"var A, B in 1..4\""),
    };
    if !at_end(cursor) {
        return Err("the end of the line");
    }
    let style = match sign {
        _ if is_explicit => Style::Explicit,
        Kind::In => Style::Member,
        _ => Style::Named,
    };
    Ok(Declaration { names, style, set })
}

/// Whether `dom(`, `D[` or "domain of" starts at this token.
fn at_domain_of(cursor: &Cursor, at: usize) -> bool {
    let (word, next) = (cursor.token(at), cursor.token(at + 1));
    word.is_any(&DOMAIN_OF) && matches!(next.kind, Kind::Open | Kind::OpenList)
        || word.is_any(&DOMAIN_OF[1..]) && next.operator == Kind::Word
}

fn is_value(token: Token) -> bool {
    matches!(token.operator, Kind::Word | Kind::Quoted | Kind::Number | Kind::Minus | Kind::Dots)
}

/// Steps over a set of values: one in brackets, one range or, if it may be `bare`, all the rest of the line.
fn set(cursor: &mut Cursor, bare: bool) -> std::result::Result<Span, Expected> {
    let start = cursor.at;
    let is_for = |token: Token| token.text == "for";
    let end_of_list = |from| cursor.find(from, |token| is_for(token) || !is_value(token) && token.kind != Kind::Comma);
    let is_tuple = || cursor.token(start + 2).kind == Kind::Comma && cursor.token(end_of_list(start + 1)).kind.closes();
    let ends_list = |end| end > start && (cursor.token(end).kind.ends_statement() || is_for(cursor.token(end)));
    let range_end = cursor.find(start, |token| !matches!(token.kind, Kind::Number | Kind::Minus | Kind::Dots));
    let end = match cursor.peek().kind {
        kind if kind.opens_set() && cursor.peek_second().kind.opens() => {
            return Err("a set of values, or a table with its variables as in C1(A, B) = {(1, 2), (2, 3)}");
        }
        kind if kind.opens_set() || kind == Kind::Open && is_tuple() => cursor.after(start),
        _ if bare && ends_list(end_of_list(start)) => end_of_list(start),
        _ if cursor.tokens(&(start..range_end)).iter().any(|token| token.kind == Kind::Dots) => range_end,
        _ => return Err("a range such as 1..4 or a set such as {red, green}"),
    };
    cursor.at = end;
    // "for each variable", "for all i" or "for i = 1, …, 4"
    if is_for(cursor.peek()) && cursor.peek_second().is_any(&["all", "each", "every", "i"]) {
        let index = cursor.find(end, |token| token.kind != Kind::Word || token.text == "i");
        cursor.at = if cursor.token(index).text == "i" { cursor.statement_end() } else { index };
    }
    Ok(start..end)
}
