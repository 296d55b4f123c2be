//! The third pass: the constraints, each with its scope and its wording.

use super::cursor::{Result, Span};
use super::expression::{Id, Node};
use super::lists::{self, Name};
use super::outline::{self, Declaration, Form, MAX_CONSTRAINTS, Statement};
use super::parser::Parser;
use super::token::{Comparison, Kind};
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
            Form::Constraint => statement(parser, span, &mut constraints)?,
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
    let paired = scope_of_pair(parser)?;
    let is_pair = paired.is_some();
    let labeled = if is_pair { paired } else { scope_of_label(parser)? };
    let start = parser.cursor.at;
    if let Some(scope) = all_different(parser, span.end)? {
        let text = format!(
            "alldiff({})",
            scope.iter().map(|&variable| parser.names.name(variable)).collect::<Vec<_>>().join(", ")
        );
        constraints.push(Constraint { condition: None, scope, text, at: start });
    } else if let Some(scope) =
        labeled.as_ref().filter(|_| matches!(parser.cursor.peek().kind, Kind::OpenSet | Kind::OpenList))
    {
        parser.cursor.at = span.start + 1;
        let columns = parser.tuple()?;
        let tuple = parser.cursor.wording(&(span.start + 1..parser.cursor.at));
        parser.cursor.at = start;
        let condition = Some(parser.table(span.start, columns, false)?);
        let text = format!("{tuple} ∈ {}", parser.cursor.wording(&(start..parser.cursor.at)));
        constraints.push(Constraint { condition, scope: scope.clone(), text, at: span.start });
    } else {
        let condition = parser.condition()?;
        let is_outside = |variable: &Var| labeled.as_ref().is_some_and(|scope| !scope.contains(variable));
        if let Some(outside) = parser.scope(&(start..parser.cursor.at)).into_iter().find(is_outside) {
            let (label, name) = (parser.cursor.quote(&(span.start..start - 1)), parser.names.name(outside));
            return Err(parser
                .cursor
                .error(start, format!("this constraint mentions {name}, which is not in its scope {label}")));
        }
        split(parser, condition, constraints)?;
    }
    if is_pair {
        parser.cursor.expect(Kind::Close, "the bracket that ends the constraint")?;
    }
    expect_end(parser, span.end)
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
    let has_table = matches!(cursor.token(end + 1).kind, Kind::OpenSet | Kind::OpenList);
    let has_sign = match cursor.token(end).kind {
        Kind::Compare(Comparison::Equal) => {
            has_table
                || matches!(
                    cursor
                        .token(cursor.find(end + 1, |token| matches!(token.kind, Kind::Compare(_) | Kind::Comma)))
                        .kind,
                    Kind::Compare(_)
                )
        }
        kind => kind == Kind::Colon,
    };
    if !is_call || !has_sign || outline::all_different_length(cursor, start).is_some() {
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
    let names: Vec<Name> = if let Some(length) = outline::all_different_length(cursor, start) {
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
        && outline::eat_all_different_suffix(cursor)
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
