//! Membership: of a value in a set, and of a tuple in a table.

use std::collections::BTreeSet;

use super::super::cursor::Result;
use super::super::expression::{Id, Node, Type};
use super::super::lists::Name;
use super::super::sets::{self, Member};
use super::super::token::{Comparison, EQUAL, Kind};
use super::{Parser, letter_of};
use crate::csp::model::{MAX_SCOPE, Value};
use crate::input::quoted;

const MAX_ROWS: usize = 10_000;

impl Parser<'_> {
    /// Steps over `in` or `not in`, and tells whether it was negated.
    pub(super) fn eat_in(&mut self) -> Option<bool> {
        if self.cursor.peek().operator == Kind::Not && self.cursor.peek_second().operator == Kind::In {
            self.cursor.at += 2;
            return Some(true);
        }
        if self.cursor.eat(Kind::NotIn) { Some(true) } else { self.cursor.eat(Kind::In).then_some(false) }
    }

    /// Whether `left` is in the set at the cursor.
    pub fn membership(&mut self, start: usize, left: Id, negated: bool) -> Result<Id> {
        let of = self.expressions[left].of;
        let ranges = sets::in_constraint(&mut self.cursor)?.into_iter().map(|member| match member {
            Member::Numbers(range, at) => self.check_type(at, Type::Number, of).map(|()| range),
            Member::Name(name) => self.named_constant(&name, of).map(|code| code..=code),
        });
        let node = Node::Among(left, ranges.collect::<Result<_>>()?);
        Ok(self.perhaps_negated(start, node, negated))
    }

    fn perhaps_negated(&mut self, start: usize, node: Node, negated: bool) -> Id {
        let id = self.add(start, node, Type::Truth);
        if negated { self.add(start, Node::Not(id), Type::Truth) } else { id }
    }

    /// Whether a bracket opens here that holds a comma of its own.
    pub(super) fn at_tuple(&self) -> bool {
        let end = |at| self.cursor.find(at, |token| token.kind == Kind::Comma || token.kind.closes());
        self.cursor.peek().kind == Kind::Open && self.cursor.token(end(self.cursor.at + 1)).kind == Kind::Comma
    }

    /// `(A, B) in {(1, 2), (2, 3)}`. With `=` or `≠`, one tuple may stand in place of the table.
    pub(super) fn tuple_membership(&mut self) -> Result<Id> {
        let start = self.cursor.at;
        let columns = self.tuple()?;
        let negated = match self.eat_in() {
            Some(negated) => negated,
            None if self.cursor.eat(Kind::Compare(Comparison::NotEqual)) => true,
            None if self.cursor.eat(EQUAL) || self.cursor.eat(Kind::Colon) => false,
            None => return Err(self.cursor.expected("\"in\" and a table such as {(1, 2), (2, 3)}")),
        };
        self.table(start, columns, negated)
    }

    /// `(A, B, C)`
    pub fn tuple(&mut self) -> Result<Vec<Id>> {
        let start = self.cursor.at;
        self.cursor.at += 1;
        let mut columns = Vec::new();
        while columns.is_empty() || self.cursor.eat(Kind::Comma) {
            columns.push(self.nested(Self::sum)?);
            if columns.len() > MAX_SCOPE {
                return Err(self.cursor.error(start, format!("a table may have up to {MAX_SCOPE} columns")));
            }
        }
        self.cursor.expect(Kind::Close, "\",\" or \")\"")?;
        Ok(columns)
    }

    /// Whether the columns make one of the rows at the cursor.
    pub fn table(&mut self, start: usize, columns: Vec<Id>, negated: bool) -> Result<Id> {
        let mut rows = BTreeSet::new();
        if self.cursor.peek().kind == Kind::Open {
            rows.insert(self.row(&columns)?);
        } else {
            let closer =
                self.cursor.eat_bracket().ok_or_else(|| self.cursor.expected("a table such as {(1, 2), (2, 3)}"))?;
            while !self.cursor.eat(closer) {
                let at = self.cursor.at;
                rows.insert(self.row(&columns)?);
                if rows.len() > MAX_ROWS {
                    return Err(self.cursor.error(at, format!("a table may have up to {MAX_ROWS} rows")));
                }
                self.cursor.eat(Kind::Comma);
            }
        }
        Ok(self.perhaps_negated(start, Node::InTable(columns, rows), negated))
    }

    fn row(&mut self, columns: &[Id]) -> Result<Vec<i64>> {
        let count = columns.len();
        let closer = match self.cursor.peek().kind {
            Kind::Open | Kind::OpenList => self.cursor.eat_bracket(),
            _ if count == 1 => None,
            _ => return Err(self.cursor.expected(&format!("a row of {count} values in round brackets"))),
        };
        let mut row = Vec::new();
        for &column in columns {
            if !row.is_empty() && !self.cursor.eat(Kind::Comma) {
                return Err(self.cursor.expected(&format!("\",\" and more values, since each row has {count}")));
            }
            // `(A = 1, B = 2)`
            let named = self.names.variable(&self.cursor.peek().name());
            let is_own = matches!(self.expressions[column].node, Node::Variable(own, _) if named == Some(own));
            self.cursor.at += 2 * usize::from(is_own && self.cursor.peek_second().kind == EQUAL);
            row.push(self.constant(self.expressions[column].of)?);
        }
        if closer.is_some_and(|closer| !self.cursor.eat(closer)) {
            return Err(self.cursor.expected(&format!("the end of the row, since each has {count} values")));
        }
        Ok(row)
    }

    /// A number, or the code of a name, where only a value of this type may stand.
    pub fn constant(&mut self, of: Type) -> Result<i64> {
        let (at, token) = (self.cursor.at, self.cursor.peek());
        if token.is_name() {
            self.cursor.at += 1;
            return self.named_constant(&Name { text: token.name(), at }, of);
        }
        if !matches!(token.kind, Kind::Number | Kind::Minus) {
            return Err(self.cursor.expected("a value"));
        }
        self.check_type(at, Type::Number, of)?;
        self.cursor.number()
    }

    fn named_constant(&self, name: &Name, of: Type) -> Result<i64> {
        if let Some(letter) = letter_of(&Value::Name(name.text.clone())).filter(|_| of == Type::Letter) {
            return Ok(letter);
        }
        match self.names.value(&name.text) {
            Some(code) => self.check_type(name.at, Type::Name, of).map(|()| code),
            None if self.names.variable(&name.text).is_some() => {
                Err(self.cursor.error(name.at, "a set holds values, not variables: compare variables with = or ≠"))
            }
            None => Err(self.names.unknown(&self.cursor, name)),
        }
    }

    fn check_type(&self, at: usize, found: Type, wanted: Type) -> Result<()> {
        if found == wanted {
            return Ok(());
        }
        let words = quoted(self.cursor.token(at).text);
        Err(self.cursor.error(at, format!("{words} is {}, but it is compared with {}", found.noun(), wanted.noun())))
    }
}
