//! The ways in which programs write variables and values.

use std::collections::HashMap;

use super::token::Token;
use crate::csp::model::{Family, Problem, Shared, Slot, Symbols, Value, Var};
use crate::csp::words::Words;
use crate::declare::named;

named! {
    /// How a log writes a variable. Of two that fit a log equally well, the earlier is taken.
    Naming, "naming" {
        /// As the problem does: `r1c1`, `Q1`, `WA`.
        Names = "names",
        /// The same, counted from 0: `r0c0`, `Q0`.
        NamesFromZero = "names-0",
        /// A letter for the row, and a number for the column.
        RowLetter = "row-letter",
        /// A letter for the column, and a number for the row.
        ColumnLetter = "column-letter",
        RowColumn = "row-column",
        RowColumnFromZero = "row-column-0",
        ColumnRow = "column-row",
        ColumnRowFromZero = "column-row-0",
        /// Its place among the variables.
        Index = "index",
        IndexFromZero = "index-0",
    }
}

impl Naming {
    /// Those that a problem can be written in.
    pub fn all(problem: &Problem) -> Vec<Self> {
        let fits = |naming: &Self| match naming {
            Self::Names | Self::Index | Self::IndexFromZero => true,
            Self::NamesFromZero => family(problem) != Some(Family::Text),
            _ => problem.sudoku().is_some(),
        };
        Self::NAMES.iter().filter_map(|name| name.parse().ok()).filter(fits).collect()
    }

    fn first(self) -> i64 {
        use Naming::*;
        i64::from(!matches!(self, NamesFromZero | RowColumnFromZero | ColumnRowFromZero | IndexFromZero))
    }

    /// `(row, column), from 0`
    pub fn title(self, problem: &Problem) -> String {
        let from = self.first();
        match self {
            Self::Names => format!("names such as {}", problem.name(0)),
            Self::NamesFromZero => format!("names from 0, such as {}", problem.name(0).replace('1', "0")),
            Self::RowLetter => "A1, with a letter for the row".into(),
            Self::ColumnLetter => "A1, with a letter for the column".into(),
            Self::RowColumn | Self::RowColumnFromZero => format!("(row, column), from {from}"),
            Self::ColumnRow | Self::ColumnRowFromZero => format!("(column, row), from {from}"),
            Self::Index | Self::IndexFromZero => format!("an index, from {from}"),
        }
    }
}

fn family(problem: &Problem) -> Option<Family> {
    problem.model().map(|model| model.family)
}

/// Whether its values are only labels, which a program may as well count from 0.
pub fn has_labels(problem: &Problem) -> bool {
    matches!(family(problem), Some(Family::Queens | Family::Coloring))
}

/// The names of a typed model, as written and in lower case.
#[derive(Debug, Default)]
struct Glossary {
    variables: HashMap<String, Var>,
    values: Vec<String>,
    longest: usize,
}

/// One way to write a problem's variables and values.
#[derive(Clone, Debug)]
pub struct Notation {
    pub problem: Problem,
    pub naming: Naming,
    /// The first row of a queen, or the first color, is 0.
    pub values_from_zero: bool,
    glossary: Shared<Glossary>,
}

impl Notation {
    pub fn new(problem: &Problem) -> Self {
        let mut glossary = Glossary::default();
        if let Some(model) = problem.model().filter(|model| model.family == Family::Text) {
            let names = || model.variables.iter().map(|variable| &variable.name).zip(0..);
            // Where A and a are two variables, each keeps its own name.
            glossary.variables.extend(names().map(|(name, variable)| (name.to_lowercase(), variable)));
            glossary.variables.extend(names().map(|(name, variable)| (name.clone(), variable)));
            glossary.longest = names().map(|(name, _)| name.len()).max().unwrap_or(0);
            let values = model.variables.iter().flat_map(|variable| variable.values.iter());
            let named = values.filter(|value| matches!(value, Value::Name(_)));
            glossary.values = named.map(|value| value.to_string().to_lowercase()).collect();
            glossary.values.sort_unstable();
            glossary.values.dedup();
        }
        Self { problem: problem.clone(), naming: Naming::Names, values_from_zero: false, glossary: glossary.into() }
    }

    /// Every notation that the problem can have, likeliest first.
    pub fn all(problem: &Problem) -> Vec<Self> {
        let own = Self::new(problem);
        let zeros: &[bool] = if has_labels(problem) { &[false, true] } else { &[false] };
        let with = |naming, values_from_zero| Self { naming, values_from_zero, ..own.clone() };
        Naming::all(problem).into_iter().flat_map(|naming| zeros.iter().map(move |&zero| with(naming, zero))).collect()
    }

    /// `Cells are read as (row, column), from 0.`
    pub fn sentence(&self) -> String {
        let words = Words(&self.problem);
        let values =
            if self.values_from_zero { format!(", and {} from 0", words.value_noun(2)) } else { String::new() };
        let (noun, title) = (words.variable_noun(2), self.naming.title(&self.problem));
        format!("{}{} are read as {title}{values}.", noun[..1].to_uppercase(), &noun[1..])
    }

    /// Whether a word is the name of a variable or a value of a typed model.
    pub fn knows(&self, word: &str) -> bool {
        self.typed(word).is_some() || self.glossary.values.binary_search(&word.to_lowercase()).is_ok()
    }

    /// Whether a token is one of these words, and the problem has no use of its own for it.
    pub fn says(&self, token: Token, words: &[&str]) -> bool {
        token.is(words) && !matches!(token, Token::Word(word) if self.knows(word))
    }

    /// Whether a word is a variable rather than a value, under any naming.
    pub fn may_name(&self, word: &str) -> bool {
        if family(&self.problem) == Some(Family::Text) { self.typed(word).is_some() } else { word.len() > 1 }
    }

    fn typed(&self, word: &str) -> Option<Var> {
        let variables = &self.glossary.variables;
        variables.get(word).or_else(|| variables.get(&word.to_lowercase())).copied()
    }

    /// Takes what looks like a variable from the front of some tokens. The problem may have no such variable.
    pub fn variable(&self, tokens: &mut &[Token]) -> Option<Option<Var>> {
        use Naming::*;
        let among = |count: usize, number: i64| {
            usize::try_from(number.checked_sub(self.naming.first())?).ok().filter(|&place| place < count)
        };
        let size = self.problem.sudoku().map(|sudoku| sudoku.size());
        let cell = |first, second| {
            let turned = matches!(self.naming, ColumnLetter | ColumnRow | ColumnRowFromZero);
            let (row, column) = if turned { (second, first) } else { (first, second) };
            Some(among(size?, row)? * size? + among(size?, column)?)
        };
        let (variable, length) = match (self.naming, *tokens) {
            (Index | IndexFromZero, &[Token::Number(index), ..]) => (among(self.problem.variable_count(), index), 1),
            (
                RowColumn | RowColumnFromZero | ColumnRow | ColumnRowFromZero,
                &[Token::Number(first), Token::Number(second), ..],
            ) => (cell(first, second), 2),
            (RowLetter | ColumnLetter, &[Token::Word(word), ..]) => {
                let letter = word.bytes().next().filter(u8::is_ascii_alphabetic)?.to_ascii_uppercase();
                (cell(i64::from(letter - b'A') + 1, word[1..].parse().ok()?), 1)
            }
            (Names | NamesFromZero, &[Token::Word(word), ..]) => match family(&self.problem) {
                None => {
                    let (row, column) = word.strip_prefix(['r', 'R'])?.split_once(['c', 'C'])?;
                    (cell(row.parse().ok()?, column.parse().ok()?), 1)
                }
                Some(Family::Text) if word.len() > self.glossary.longest + 1 => return None,
                Some(Family::Text) => (self.typed(word), 1),
                Some(_) => {
                    let number = word.strip_prefix(['q', 'Q', 'v', 'V', 'x', 'X'])?.parse().ok()?;
                    (among(self.problem.variable_count(), number), 1)
                }
            },
            _ => return None,
        };
        *tokens = &tokens[length..];
        Some(variable)
    }

    /// The value of a variable that a token stands for.
    pub fn slot(&self, variable: Var, token: Token) -> Option<Slot> {
        let Some(sudoku) = self.problem.sudoku() else {
            let values = &self.problem.model()?.variables[variable].values;
            let named = |same: &dyn Fn(&str) -> bool| {
                values.iter().position(|value| matches!(value, Value::Name(name) if same(name)))
            };
            return match token {
                Token::Number(number) => {
                    let number = Value::Number(number.checked_add(self.values_from_zero.into())?);
                    values.iter().position(|value| *value == number)
                }
                Token::Word(word) => {
                    named(&|name| name == word).or_else(|| named(&|name| name.to_lowercase() == word.to_lowercase()))
                }
                _ => None,
            };
        };
        match token {
            Token::Number(number) => {
                let first = i64::from(!matches!(sudoku.symbols, Symbols::FromZero { .. }));
                usize::try_from(number.checked_sub(first)?).ok().filter(|&slot| slot < sudoku.size())
            }
            Token::Word(word) => {
                (0..sudoku.size()).find(|&slot| sudoku.symbols.symbol(slot).eq_ignore_ascii_case(word))
            }
            _ => None,
        }
    }
}
