//! The third pass: the constraints, each with its scope and its wording.

use super::all_different;
use super::cursor::{Result, Span};
use super::expression::{Id, Node};
use super::lists::{self, Name};
use super::outline::{self, Declaration, Form, MAX_CONSTRAINTS, Statement};
use super::parser::Parser;
use super::token::{EQUAL, Kind};
use crate::csp::model::{MAX_SCOPE, Rule, Var};
use crate::input::quoted;

pub struct Constraint {
    /// Without one, every two variables of the scope differ.
    pub condition: Option<Id>,
    /// In the order of their mention.
    pub scope: Vec<Var>,
    pub text: String,
    /// The token that it starts at.
    pub at: usize,
}

impl Constraint {
    pub fn into_rule(self) -> Rule {
        match self.condition {
            Some(_) => Rule::Stated { text: self.text, scope: self.scope },
            None => Rule::AllDifferent(self.scope),
        }
    }
}

pub fn read(parser: &mut Parser, statements: &[Statement]) -> Result<Vec<Constraint>> {
    let mut constraints = Vec::new();
    for Statement { span, label, form } in statements {
        // `A: B = 2` may be meant as a quotient.
        if let Some(label) = label.filter(|&label| parser.names.variable(&parser.cursor.token(label).name()).is_some())
            && parser.cursor.token(label + 1).kind == Kind::Colon
        {
            let name = quoted(parser.cursor.token(label).text);
            return Err(parser.cursor.error(
                label,
                format!(
                    "{name} is a variable, so it cannot be a label: a domain is written {{1, 2}}, and a quotient A / B"
                ),
            ));
        }
        parser.cursor.at = span.start;
        match form {
            Form::Domain(declaration) => narrowings(parser, declaration, &mut constraints)?,
            Form::Constraint => statement(parser, span, &mut constraints).map_err(|error| {
                let is_new = |at| {
                    parser.cursor.token(at).is_name()
                        && parser.names.variable(&parser.cursor.token(at).name()).is_none()
                };
                let has_scope = parser.cursor.token(span.start + 1).kind == Kind::Open;
                let may_declare = is_new(span.start) && !has_scope;
                may_declare.then(|| outline::broken_declaration(&mut parser.cursor, span)).flatten().unwrap_or(error)
            })?,
            Form::Variables(_) | Form::Setup => {}
        }
        if let Some(excess) = constraints.get(MAX_CONSTRAINTS) {
            return Err(outline::too_many(&parser.cursor, excess.at));
        }
    }
    Ok(constraints)
}

/// `A, B in {1, 2}`, for variables that are declared elsewhere.
fn narrowings(
    parser: &mut Parser,
    Declaration { names, set, .. }: &Declaration,
    constraints: &mut Vec<Constraint>,
) -> Result<()> {
    let sign = names.last().map_or(set.start, |name| name.at + 1);
    for (name, variable) in names.iter().zip(parser.names.distinct_variables(&parser.cursor, names)?) {
        let left = parser.variable(name.at, variable);
        parser.cursor.at = set.start;
        let condition = Some(parser.membership(name.at, left, false)?);
        expect_end(parser, set.end)?;
        let text = match names.len() {
            1 if sign + 1 == set.start => parser.cursor.wording(&(name.at..set.end)),
            _ => format!("{} ∈ {}", name.text, parser.cursor.wording(set)),
        };
        constraints.push(Constraint { condition, scope: vec![variable], text, at: name.at });
    }
    Ok(())
}

fn expect_end(parser: &Parser, end: usize) -> Result<()> {
    if parser.cursor.at >= end { Ok(()) } else { Err(parser.cursor.expected("the end of the constraint")) }
}

fn statement(parser: &mut Parser, span: &Span, constraints: &mut Vec<Constraint>) -> Result<()> {
    refuse_lone_name(parser, span)?;
    skip_name(parser, span);
    let first = parser.cursor.at;
    let pair = scope_of_pair(parser)?;
    let is_pair = pair.is_some();
    let stated = if is_pair { pair } else { scope_of_label(parser)? };
    let (start, count) = (parser.cursor.at, constraints.len());
    if let Some(scope) = all_different(parser, span.end)? {
        let names: Vec<&str> = scope.iter().map(|&variable| parser.names.name(variable)).collect();
        constraints.push(Constraint {
            condition: None,
            text: format!("alldiff({})", names.join(", ")),
            scope,
            at: start,
        });
    } else if let Some(scope) = stated.clone().filter(|_| at_table(parser)) {
        parser.cursor.at = first + 1;
        let columns = parser.tuple()?;
        let tuple = parser.cursor.wording(&(first + 1..parser.cursor.at));
        parser.cursor.at = start;
        let condition = Some(parser.table(first, columns, false)?);
        let text = format!("{tuple} ∈ {}", parser.cursor.wording(&(start..parser.cursor.at)));
        constraints.push(Constraint { condition, scope, text, at: first });
    } else {
        conditions(parser, constraints)?;
    }
    let mut mentioned = constraints[count..].iter().flat_map(|constraint| &constraint.scope);
    if let Some(&outside) = stated.and_then(|scope| mentioned.find(|variable| !scope.contains(variable))) {
        let (label, name) = (parser.cursor.quote(&(first..start - 1)), parser.names.name(outside));
        let cause = format!("this constraint mentions {name}, which is not in its scope {label}");
        return Err(parser.cursor.error(start, cause));
    }
    if is_pair {
        parser.cursor.expect(Kind::Close, "the bracket that ends the constraint")?;
    }
    expect_end(parser, span.end)
}

/// In `A, B < C`, the A is not meant as a condition of its own, even if it could be one.
fn refuse_lone_name(parser: &Parser, span: &Span) -> Result<()> {
    let cursor = &parser.cursor;
    let is_listed = [span.start.saturating_sub(1), span.end].iter().any(|&at| cursor.token(at).kind == Kind::Comma);
    if span.len() > 1 || !is_listed || parser.names.variable(&cursor.peek().name()).is_none() {
        return Ok(());
    }
    let advice = "write each constraint in full, as in \"A < C, B < C\"";
    Err(cursor.error(span.start, format!("{} stands alone between commas: {advice}", cursor.quote(span))))
}

/// Steps over the name in `C1 = (A < B)`.
fn skip_name(parser: &mut Parser, span: &Span) {
    let cursor = &mut parser.cursor;
    let name = cursor.peek().name();
    let is_label = name.starts_with(['C', 'c']) && parser.names.variable(&name).is_none();
    let is_bracketed = cursor.token(span.start + 2).kind == Kind::Open && cursor.after(span.start + 2) == span.end;
    if is_label && cursor.peek_second().kind == EQUAL && is_bracketed {
        cursor.at += 2;
    }
}

/// Whether the brackets at the cursor hold rows, and no condition.
fn at_table(Parser { cursor, .. }: &Parser) -> bool {
    let is_sign = |kind: Kind| kind.closes() || kind.relates() || matches!(kind, Kind::And | Kind::Bar | Kind::Colon);
    cursor.peek().kind.opens_set()
        && cursor.token(cursor.find(cursor.at + 1, |token| is_sign(token.operator))).kind.closes()
}

/// One condition, or some in brackets: `[A < B]`, `{A < B, B < C}` or `{(A, B) | A < B}`.
fn conditions(parser: &mut Parser, constraints: &mut Vec<Constraint>) -> Result<()> {
    let is_bracketed = parser.cursor.peek().kind.opens_set() && !at_table(parser);
    let cursor = &mut parser.cursor;
    let closer = is_bracketed.then(|| cursor.eat_bracket()).flatten();
    let bar = cursor.after(cursor.at);
    if closer.is_some() && cursor.peek().kind != Kind::Bar && matches!(cursor.token(bar).kind, Kind::Bar | Kind::Colon)
    {
        cursor.at = bar + 1;
    }
    loop {
        let condition = parser.condition()?;
        split(parser, condition, constraints)?;
        match closer {
            Some(_) if parser.cursor.eat(Kind::Comma) => {}
            Some(closer) => return parser.cursor.expect(closer, "the bracket that ends the constraint"),
            None => return Ok(()),
        }
    }
}

/// Steps over the start of the textbook's `⟨(X, Y), X > Y⟩`, and gives those variables.
fn scope_of_pair(parser: &mut Parser) -> Result<Option<Vec<Var>>> {
    let cursor = &mut parser.cursor;
    let is_nested = cursor.peek().kind == Kind::Open && cursor.peek_second().kind == Kind::Open;
    let is_whole = is_nested && cursor.find(cursor.at, |token| token.kind == Kind::Comma) == cursor.after(cursor.at);
    if is_whole && cursor.token(cursor.after(cursor.at + 1)).kind == Kind::Comma {
        scope(parser).map(Some)
    } else {
        Ok(None)
    }
}

/// Steps over `C1(X, Y):` or `C1(X, Y) =`, and gives those variables.
fn scope_of_label(parser: &mut Parser) -> Result<Option<Vec<Var>>> {
    let cursor = &mut parser.cursor;
    let (start, end) = (cursor.at, cursor.after(cursor.at + 1));
    let is_function = cursor.peek().is_any(&["abs", "min", "max", "sum", "len", "length"]);
    let is_call = cursor.peek().operator == Kind::Word && cursor.peek_second().kind == Kind::Open && !is_function;
    // `sqrt(A) = B` calls a function that does not exist.
    let next_sign = cursor.token(cursor.find(end + 1, |token| token.kind.relates() || token.kind == Kind::Comma));
    let has_sign = match cursor.token(end).kind {
        // `V1(3) = V2(1)` is meant to compare letters.
        _ if cursor.token(start + 2).kind == Kind::Number => false,
        EQUAL => cursor.token(end + 1).kind.opens_set() || next_sign.kind.relates(),
        kind => kind == Kind::Colon,
    };
    if !is_call || !has_sign || all_different::prefix_length(cursor, start).is_some() {
        return Ok(None);
    }
    scope(parser).map(Some)
}

/// Steps over one token, the variables in the brackets after it, and the sign after those.
fn scope(parser: &mut Parser) -> Result<Vec<Var>> {
    let cursor = &mut parser.cursor;
    cursor.at += 2;
    let names = lists::names(cursor, false).map_err(|what| cursor.expected(what))?;
    cursor.expect(Kind::Close, "\",\" or \")\" in the scope of the constraint")?;
    cursor.at += 1;
    parser.names.distinct_variables(cursor, &names)
}

/// The variables of `alldiff(A, B, C)` or `A, B, C are all different`, if the statement is one of those.
fn all_different(parser: &mut Parser, end: usize) -> Result<Option<Vec<Var>>> {
    let cursor = &mut parser.cursor;
    let start = cursor.at;
    let names: Vec<Name> = if let Some(length) = all_different::prefix_length(cursor, start) {
        cursor.at += length;
        cursor.eat(Kind::Colon);
        let closers: Vec<Kind> = std::iter::from_fn(|| cursor.eat_bracket()).collect();
        let names = lists::names(cursor, true).map_err(|what| cursor.expected(what))?;
        closers.into_iter().rev().try_for_each(|closer| {
            cursor.expect(closer, "\",\" or the closing bracket (alldiff takes variables only)")
        })?;
        names
    } else if cursor.peek_second().kind == Kind::Comma
        && start + 1 < end
        && let Ok(names) = lists::names(cursor, false)
        && all_different::eat_suffix(cursor)
    {
        names
    } else {
        cursor.at = start;
        return Ok(None);
    };
    let scope = parser.names.distinct_variables(cursor, &names)?;
    let type_of = |place: usize| parser.names.variables[scope[place]].of;
    if let Some(odd) = (0..scope.len()).find(|&place| type_of(place) != type_of(0)) {
        let fault = "cannot be compared with the variables before it: numbers and named values do not mix";
        return Err(cursor.error(names[odd].at, format!("{} {fault}", quoted(&names[odd].text))));
    }
    if scope.len() < 2 {
        return Err(cursor.error(start, "alldiff needs at least two variables"));
    }
    Ok(Some(scope))
}

/// Adds a condition as it stands, unless it is an `and` over three or more variables: then its parts.
fn split(parser: &Parser, condition: Id, constraints: &mut Vec<Constraint>) -> Result<()> {
    let expression = &parser.expressions[condition];
    let (span, scope) = (&expression.span, parser.scope(&expression.span));
    let cause = match (scope.len(), &expression.node) {
        (0, _) => format!("{} mentions no variable, so it constrains nothing", parser.cursor.quote(span)),
        (3.., Node::All(parts)) => return parts.iter().try_for_each(|&part| split(parser, part, constraints)),
        (1..=MAX_SCOPE, _) => {
            constraints.push(Constraint {
                condition: Some(condition),
                scope,
                text: parser.cursor.wording(span),
                at: span.start,
            });
            return Ok(());
        }
        _ => format!(
            "a constraint may join up to {MAX_SCOPE} variables: split this one, with new variables for its parts, as carries split a sum"
        ),
    };
    Err(parser.cursor.error(span.start, cause))
}
