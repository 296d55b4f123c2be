//! The first pass over a model: where each statement stands and what form it has. No name is known yet.

use super::cursor::{Cursor, Result, Span};
use super::lists::{self, Expected, Name};
use super::token::{Comparison, Kind, Token};
use crate::csp::model::MAX_VARIABLES;
use crate::input::ParseError;

pub const MAX_CONSTRAINTS: usize = 10_000;

const EQUAL: Kind = Kind::Compare(Comparison::Equal);
const DOMAIN_OF: [&str; 3] = ["d", "dom", "domain"];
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heading {
    Variables,
    Domains,
    Constraints,
}

pub fn statements(cursor: &mut Cursor, notes: &mut Vec<String>) -> Result<Vec<Statement>> {
    let (mut statements, mut heading, mut is_first) = (Vec::new(), None, false);
    let dashes = dashes(cursor);
    if dashes > 1 {
        notes.push("The dashes that start lines were read as bullets.".into());
    }
    loop {
        while [Kind::LineEnd, Kind::Semicolon, Kind::Comma].iter().any(|&kind| cursor.eat(kind)) {}
        let mut label = None;
        let form = loop {
            let start = cursor.at;
            if let Some((new, length)) = heading_at([0, 1, 2, 3].map(|ahead| cursor.token(start + ahead))) {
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

/// The heading that these tokens start with, and how many of them it takes.
pub fn heading_at(tokens: [Token; 4]) -> Option<(Heading, usize)> {
    let skipped = usize::from(tokens[0].is_any(&["unary", "binary", "the", "initial", "decision"]));
    let (word, sign, next) = (tokens[skipped], tokens[skipped + 1], tokens[skipped + 2]);
    let heading = match () {
        _ if word.is_any(&["variables", "variable", "vars"]) => Heading::Variables,
        _ if word.is_any(&["domains", "domain", "values"]) => Heading::Domains,
        _ if word.is_any(&["constraints", "constraint"]) => Heading::Constraints,
        _ => return None,
    };
    match sign.operator {
        Kind::Colon => Some((heading, skipped + 2)),
        EQUAL if matches!(next.kind, Kind::OpenSet | Kind::OpenList) || tokens[3].kind == Kind::Dots => {
            Some((heading, skipped + 2))
        }
        Kind::OpenSet => Some((heading, skipped + 1)),
        Kind::Word if heading == Heading::Variables => Some((heading, skipped + 1)),
        kind => kind.ends_statement().then_some((heading, skipped + 1)),
    }
}

/// Whether a line starts here with a dash and a space.
fn is_dash(cursor: &Cursor, at: usize) -> bool {
    cursor.token(at).kind == Kind::Minus && cursor.begins_line(at) && !cursor.token(at).touches(cursor.token(at + 1))
}

/// One such dash may be a minus, but several are a list.
fn dashes(cursor: &Cursor) -> usize {
    (0..).take_while(|&at| cursor.token(at).kind != Kind::End).filter(|&at| is_dash(cursor, at)).count()
}

/// How many tokens a bullet, a list number (`1.`, `a)`, `(2)`) or a label (`C1:`) takes at the cursor.
fn marker_length(cursor: &Cursor) -> Option<usize> {
    let [first, second, third, fourth] = [0, 1, 2, 3].map(|ahead| cursor.token(cursor.at + ahead));
    match (first.operator, second.kind) {
        (Kind::Bullet | Kind::Times, _) => Some(1),
        // After a comma, as in "A < B, and B < C".
        (Kind::And, _) if first.text == "and" => Some(1),
        (Kind::Word, Kind::Colon | Kind::Close) => Some(2),
        (Kind::Word, Kind::Number) if first.is("constraint") && third.kind == Kind::Colon => Some(3),
        // `2.A` may be meant as a product.
        (Kind::Number | Kind::Word, Kind::Period | Kind::Close | Kind::Colon) => (!second.touches(third)).then_some(2),
        (Kind::Open, Kind::Number | Kind::Word) if third.kind == Kind::Close => {
            matches!(fourth.operator, Kind::Word | Kind::Number | Kind::Open).then_some(3)
        }
        _ => None,
    }
}

/// A comma ends a constraint, but not the bare list of `alldiff A, B, C` or of `A, B, C are all different`.
fn constraint_end(cursor: &mut Cursor) -> usize {
    let start = cursor.at;
    let comma = cursor.find(start, |token| token.kind == Kind::Comma);
    if let Some(length) = all_different_length(cursor, start) {
        let list = start + length + usize::from(cursor.token(start + length).kind == Kind::Colon);
        return if cursor.token(list).kind.opens() { comma } else { cursor.statement_end() };
    }
    if comma == start + 1 && lists::names(cursor, false).is_ok() && eat_all_different_suffix(cursor) {
        return cursor.at;
    }
    comma.max(start + 1)
}

/// How many tokens one of the spellings of all-different takes here.
pub fn all_different_length(cursor: &Cursor, at: usize) -> Option<usize> {
    let length = match [0, 1, 2].map(|ahead| cursor.token(at + ahead)) {
        [word, ..] if word.is_any(&["alldiff", "alldifferent", "all_different"]) => return Some(1),
        [word, ..] if word.is_any(&["all_diff", "alldif", "alldistinct", "all_distinct"]) => 1,
        [word, bracket, _] if word.is_any(&["distinct", "different"]) && bracket.kind == Kind::Open => 1,
        [all, word, _] if all.is("all") && word.is_any(&["diff", "different", "distinct"]) => 2,
        [all, dash, word] if all.is("all") && dash.text == "-" && word.is_any(&["diff", "different", "distinct"]) => 3,
        _ => return None,
    };
    // Elsewhere these words may be variables.
    let next = cursor.token(at + length).operator;
    (next.opens() || next.ends_statement() || matches!(next, Kind::Word | Kind::Colon)).then_some(length)
}

/// Steps over "are all different" or "must be distinct".
pub fn eat_all_different_suffix(cursor: &mut Cursor) -> bool {
    while cursor.eat_word(&["are", "must", "be", "all", "pairwise"]) {}
    cursor.eat(Kind::Minus);
    cursor.eat_word(&["different", "distinct", "differ", "diff", "alldiff", "alldifferent"])
        && cursor.at_statement_end()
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
    if all_different_length(cursor, start).is_some() {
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
        Some(Heading::Variables) => variables(cursor),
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
fn variables(cursor: &mut Cursor) -> Option<Form> {
    let closer = cursor.eat_bracket();
    let names = lists::names(cursor, true).ok()?;
    let is_closed = closer.is_none_or(|closer| cursor.eat(closer));
    (is_closed && cursor.at_statement_end()).then_some(Form::Variables(names))
}

/// `{1, 2, 3}`, perhaps with "for each variable" or "for A, B" after it.
fn shared_domain(cursor: &mut Cursor) -> Option<Form> {
    let set = set(cursor, true).ok()?;
    let names = if cursor.eat_word(&["for"]) { lists::names(cursor, true).ok()? } else { Vec::new() };
    let style = if names.is_empty() { Style::Named } else { Style::Explicit };
    at_end(cursor).then_some(Form::Domain(Declaration { names, style, set }))
}

fn at_end(cursor: &Cursor) -> bool {
    cursor.at_statement_end() || cursor.peek().kind == Kind::Comma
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
    let sign = cursor.peek().operator;
    if !matches!(sign, Kind::In | Kind::Colon | EQUAL) {
        return Err("\",\" or \"in\", as in \"var A, B in 1..4\"");
    }
    cursor.at += 1;
    // `A = 1` and `A = B` are constraints.
    let set = set(cursor, is_explicit || sign != EQUAL)?;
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

/// Steps over a set of values: one in brackets, one range or, if it may be `bare`, all the rest of the line.
fn set(cursor: &mut Cursor, bare: bool) -> std::result::Result<Span, Expected> {
    const SET: Expected = "a range such as 1..4 or a set such as {red, green}";
    let start = cursor.at;
    let is_for = |token: Token| token.text == "for";
    let is_value =
        |token: Token| matches!(token.operator, Kind::Word | Kind::Quoted | Kind::Number | Kind::Minus | Kind::Dots);
    let list_end = || cursor.find(start, |token| is_for(token) || !is_value(token) && token.kind != Kind::Comma);
    let range_end = cursor.find(start, |token| !matches!(token.kind, Kind::Number | Kind::Minus | Kind::Dots));
    let end = match cursor.peek().kind {
        // A set of tuples is a table.
        Kind::OpenSet | Kind::OpenList if !cursor.peek_second().kind.opens() => cursor.after(start),
        _ if bare
            && list_end() > start
            && (cursor.token(list_end()).kind.ends_statement() || is_for(cursor.token(list_end()))) =>
        {
            list_end()
        }
        _ if cursor.tokens(&(start..range_end)).iter().any(|token| token.kind == Kind::Dots) => range_end,
        _ => return Err(SET),
    };
    cursor.at = end;
    if is_for(cursor.peek()) && cursor.peek_second().is_any(&["all", "each", "every"]) {
        cursor.at = cursor.find(end, |token| token.kind != Kind::Word);
    }
    Ok(start..end)
}
