//! The two passes over a model: its declarations, wherever they stand, and then its constraints.

use super::cursor::{Cursor, Span};
use super::expression::{Id, Node};
use super::names::{Declared, Meaning, Names};
use super::parser::Parser;
use super::token::Kind;
use super::{ONLY_BINARY, Result, quoted, sets};
use crate::csp::model::{Rule, Shared, Value, Var, Variable};

const MAX_CONSTRAINTS: usize = 10_000;

pub struct Constraint {
    /// On the one or two variables of the scope. Without it, every two variables of the scope differ.
    pub condition: Option<Id>,
    pub scope: Vec<Var>,
    pub span: Span,
}

impl Constraint {
    pub fn into_rule(self, cursor: &Cursor) -> Rule {
        match self.condition {
            Some(_) => Rule::Stated { text: cursor.wording(self.span), scope: self.scope },
            None => Rule::AllDifferent(self.scope),
        }
    }
}

pub fn declarations(cursor: &mut Cursor) -> Result<Names> {
    let mut names = Names::default();
    while next_statement(cursor, &names)? {
        if at_declaration(cursor) {
            declaration(cursor, &mut names)?;
        }
        cursor.skip_statement();
    }
    Ok(names)
}

/// Moves to the next statement, if there is one, past its label or list number.
fn next_statement(cursor: &mut Cursor, names: &Names) -> Result<bool> {
    while cursor.next_statement() {
        let (first, second) = (cursor.peek(), cursor.peek_second());
        let begins_line = cursor.at == 0 || cursor.token(cursor.at - 1).kind == Kind::LineEnd;
        if begins_line && first.kind == Kind::Minus && !first.touches(second) {
            let cause = "is this a bullet or a minus? Remove it, or write -A";
            return Err(cursor.error(cursor.at, cause));
        }
        // `A: B` and `2.A` may be meant as a quotient and a product.
        let is_label = match (first.operator, second.text) {
            (Kind::Word, ":" | ")") => names.find(&first.plain()).is_none(),
            (Kind::Number, "." | ")") => !second.touches(cursor.token(cursor.at + 2)),
            _ => false,
        };
        if !is_label {
            return Ok(true);
        }
        cursor.at += 2;
    }
    Ok(false)
}

fn at_declaration(cursor: &Cursor) -> bool {
    cursor.peek().text == "var" || (cursor.peek().is("var") && cursor.peek_second().operator == Kind::Word)
}

fn declaration(cursor: &mut Cursor, names: &mut Names) -> Result<()> {
    cursor.at += 1;
    let mut new = Vec::new();
    while new.is_empty() || cursor.eat(Kind::Comma) {
        new.push(names.add_variable(cursor, names.variables.len() + new.len())?);
    }
    cursor.expect(Kind::In, "\",\" or \"in\", as in \"var A, B in 1..4\"")?;
    let (of, values, codes) = sets::domain(cursor, names)?;
    if !cursor.at_statement_end() {
        return Err(cursor.expected("the end of the line"));
    }
    let values: Shared<[Value]> = values.into();
    for name in new {
        let variable = Variable { name, values: values.clone() };
        names.variables.push(Declared { variable, of, codes: codes.clone() });
    }
    Ok(())
}

pub fn constraints(parser: &mut Parser) -> Result<Vec<Constraint>> {
    let mut constraints = Vec::new();
    while next_statement(&mut parser.cursor, parser.names)? {
        if at_declaration(&parser.cursor) {
            parser.cursor.skip_statement();
            continue;
        }
        if parser.cursor.peek().is_alldiff() {
            constraints.push(all_different(parser)?);
        } else {
            let condition = parser.condition()?;
            split(parser, condition, &mut constraints)?;
        }
        if let Some(excess) = constraints.get(MAX_CONSTRAINTS) {
            let cause = format!("a model may have up to {MAX_CONSTRAINTS} constraints");
            return Err(parser.cursor.error(excess.span.start, cause));
        }
        if !parser.cursor.at_statement_end() {
            parser.cursor.expect(Kind::Comma, "the end of the constraint")?;
            if at_declaration(&parser.cursor) {
                return Err(parser.cursor.error(parser.cursor.at, "a declaration needs a line of its own"));
            }
        }
    }
    if parser.names.variables.is_empty() {
        return Err(parser.cursor.expected("a declaration such as \"var A, B in 1..4\""));
    }
    Ok(constraints)
}

fn all_different(parser: &mut Parser) -> Result<Constraint> {
    let (cursor, names) = (&mut parser.cursor, parser.names);
    let start = cursor.at;
    cursor.at += 1;
    cursor.expect(Kind::Open, "\"(\", as in alldiff(A, B, C)")?;
    cursor.skip_stray("[");
    let mut scope: Vec<Var> = Vec::new();
    while scope.is_empty() || cursor.eat(Kind::Comma) {
        let at = cursor.at;
        let fault = match names.read(cursor, "a variable")? {
            Meaning::Value(_) => "is a value, and alldiff takes variables",
            Meaning::Variable(variable) if scope.contains(&variable) => {
                "is listed twice, and cannot differ from itself"
            }
            Meaning::Variable(variable) => {
                scope.push(variable);
                if names.variables[variable].of == names.variables[scope[0]].of {
                    continue;
                }
                "cannot be compared with the variables before it: numbers and named values do not mix"
            }
        };
        return Err(cursor.error(at, format!("{} {fault}", quoted(cursor.token(at).text))));
    }
    cursor.skip_stray("]");
    cursor.expect(Kind::Close, "\",\" or \")\" (alldiff takes variables only)")?;
    if scope.len() < 2 {
        return Err(cursor.error(start, "alldiff needs at least two variables"));
    }
    Ok(Constraint { condition: None, scope, span: start..cursor.at })
}

/// Adds a condition as it stands if it is unary or binary, and otherwise the parts of its `and`.
fn split(parser: &Parser, condition: Id, constraints: &mut Vec<Constraint>) -> Result<()> {
    let expression = &parser.expressions[condition];
    let span = expression.span.clone();
    let scope = parser.first_variables(&span);
    let name = |index: usize| &parser.names.variables[scope[index]].variable.name;
    let cause = match (scope.len(), &expression.node) {
        (1 | 2, _) => {
            constraints.push(Constraint { condition: Some(condition), scope, span });
            return Ok(());
        }
        (0, _) => format!("{} mentions no variable, so it constrains nothing", parser.quote(&span)),
        (_, Node::All(parts)) => return parts.iter().try_for_each(|&part| split(parser, part, constraints)),
        (3, _) => {
            format!("this constraint joins three variables, {}, {} and {}: {ONLY_BINARY}", name(0), name(1), name(2))
        }
        _ => format!("this constraint joins {}, {}, {} and more variables: {ONLY_BINARY}", name(0), name(1), name(2)),
    };
    Err(parser.cursor.error(span.start, cause))
}
