//! What the names of a model stand for.

use super::cursor::Cursor;
use super::expression::Type;
use super::token::Kind;
use super::{ParseError, Result, quoted};
use crate::csp::model::{MAX_VARIABLES, Var, Variable};

const MAX_LENGTH: usize = 40;
const MAX_NAMED_VALUES: i64 = 4096;
const KEYWORDS: [&str; 5] = ["var", "in", "and", "or", "not"];

#[derive(Clone, Copy)]
pub enum Meaning {
    Variable(Var),
    /// A named value, by a code that is the same in every set that holds it.
    Value(i64),
}

pub struct Declared {
    pub variable: Variable,
    pub of: Type,
    /// The number, or the code of the name, in each slot.
    pub codes: Vec<i64>,
}

#[derive(Default)]
pub struct Names {
    pub variables: Vec<Declared>,
    /// Sorted by name.
    meanings: Vec<(String, Meaning)>,
    named_values: i64,
}

impl Names {
    fn search(&self, name: &str) -> std::result::Result<usize, usize> {
        self.meanings.binary_search_by(|(known, _)| known.as_str().cmp(name))
    }

    pub fn find(&self, name: &str) -> Option<Meaning> {
        self.search(name).ok().map(|index| self.meanings[index].1)
    }

    /// Reads a name that must be known.
    pub fn read(&self, cursor: &mut Cursor, what: &str) -> Result<Meaning> {
        let name = peek_name(cursor, what)?;
        let meaning = self.find(&name).ok_or_else(|| self.unknown(cursor, &name))?;
        cursor.at += 1;
        Ok(meaning)
    }

    /// Reads the name of a new variable, which will have this number.
    pub fn add_variable(&mut self, cursor: &mut Cursor, variable: Var) -> Result<String> {
        let name = peek_name(cursor, "the name of a variable")?;
        match self.search(&name) {
            Ok(index) => return Err(taken(cursor, self.meanings[index].1)),
            Err(_) if variable == MAX_VARIABLES => {
                return Err(cursor.error(cursor.at, format!("a model may have up to {MAX_VARIABLES} variables")));
            }
            Err(index) => self.meanings.insert(index, (name.clone(), Meaning::Variable(variable))),
        }
        cursor.at += 1;
        Ok(name)
    }

    /// Reads a named value in a declaration, and gives its code.
    pub fn add_value(&mut self, cursor: &mut Cursor) -> Result<i64> {
        let name = peek_name(cursor, "a value")?;
        let code = match self.search(&name).map(|index| self.meanings[index].1) {
            Ok(Meaning::Value(code)) => code,
            Ok(variable) => return Err(taken(cursor, variable)),
            Err(_) if self.named_values == MAX_NAMED_VALUES => {
                return Err(cursor.error(cursor.at, format!("a model may have up to {MAX_NAMED_VALUES} named values")));
            }
            Err(index) => {
                self.named_values += 1;
                self.meanings.insert(index, (name, Meaning::Value(self.named_values)));
                self.named_values
            }
        };
        cursor.at += 1;
        Ok(code)
    }

    fn unknown(&self, cursor: &Cursor, name: &str) -> ParseError {
        let next = cursor.peek_second();
        let begins_line = cursor.at == 0 || cursor.token(cursor.at - 1).kind == Kind::LineEnd;
        let advice = if begins_line && next.operator == Kind::Word {
            "a declaration starts with \"var\", and a comment with #".into()
        } else if let Some(near) = nearest(name, &mut self.meanings.iter().map(|(known, _)| known.as_str())) {
            format!("did you mean \"{near}\"?")
        } else {
            format!("no \"var\" line declares it (for example: var {name} in 1..4)")
        };
        cursor.error(cursor.at, format!("unknown name \"{name}\": {advice}"))
    }
}

fn peek_name(cursor: &Cursor, what: &str) -> Result<String> {
    let name = cursor.peek().plain();
    if cursor.peek().kind != Kind::Word || KEYWORDS.contains(&name.as_str()) {
        return Err(cursor.expected(what));
    }
    if name.chars().count() > MAX_LENGTH {
        let cause = format!("{} is too long: a name may have up to {MAX_LENGTH} characters", quoted(&name));
        return Err(cursor.error(cursor.at, cause));
    }
    Ok(name)
}

fn taken(cursor: &Cursor, meaning: Meaning) -> ParseError {
    let role = match meaning {
        Meaning::Variable(_) => "variable",
        Meaning::Value(_) => "value",
    };
    let name = quoted(cursor.peek().text);
    cursor.error(cursor.at, format!("{name} is already declared as a {role}: choose another name"))
}

/// The known name that `name` is most likely a slip for.
pub fn nearest<'a>(name: &str, known: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let letters = |name: &str| name.chars().take(MAX_LENGTH).map(|c| c.to_ascii_lowercase()).collect::<Vec<_>>();
    let name = letters(name);
    let (slips, near) = known.map(|other| (slips(&name, &letters(other)), other)).min()?;
    (slips <= (name.len() + 1) / 3).then_some(near)
}

/// How many letters must be added, dropped, changed or swapped with the next to turn `a` into `b`.
fn slips(a: &[char], b: &[char]) -> usize {
    let mut table = [[0; MAX_LENGTH + 1]; MAX_LENGTH + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            table[i][j] = if i == 0 || j == 0 {
                i + j
            } else if i > 1 && j > 1 && a[i - 1] != b[j - 1] && (a[i - 1], a[i - 2]) == (b[j - 2], b[j - 1]) {
                table[i - 2][j - 2].min(table[i - 1][j]).min(table[i][j - 1]) + 1
            } else {
                (table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1])).min(table[i - 1][j].min(table[i][j - 1]) + 1)
            };
        }
    }
    table[a.len()][b.len()]
}
