use std::fmt;
use std::sync::OnceLock;

use serde::Serialize;

use super::{Csp, Domain, Shared, Var};

/// A value as its problem names it. Sudoku values, queens' rows and colors are numbers from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Value {
    /// A whole number.
    Number(i64),
    /// A named value, such as `red`.
    Name(String),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Name(name) => name.fmt(f),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    /// The value in each slot.
    pub values: Shared<[Value]>,
}

/// A constraint in the words of the problem.
#[derive(Clone, Debug)]
pub enum Rule {
    /// Such as `A < B`.
    Stated { text: String, scope: Vec<Var> },
    /// Every two of these differ.
    AllDifferent(Vec<Var>),
}

/// Where a model came from, which decides its words and its picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Queens,
    Coloring,
    Text,
}

/// Any problem but a Sudoku.
#[derive(Clone, Debug)]
pub struct Model {
    pub family: Family,
    pub variables: Vec<Variable>,
    /// Empty for queens and colorings, where every constraint says the same.
    pub rules: Vec<Rule>,
    pub csp: Shared<Csp>,
    /// Text that reads back as this model, given the same number of colors.
    pub source: String,
    /// Where its graph has each node, in the unit square: without boxes for wide constraints, and with them.
    /// The first picture works it out.
    pub places: [OnceLock<Vec<(f32, f32)>>; 2],
}

impl Model {
    /// The values that unary constraints took from a variable before the run. A given has simply no others.
    pub fn excluded(&self, variable: Var) -> Domain {
        let declared = Domain::full(self.variables[variable].values.len());
        if self.csp.is_given(variable) { Domain::EMPTY } else { declared - self.csp.domains()[variable] }
    }

    /// The unary constraints on a variable, in words.
    pub fn unary_constraints(&self, variable: Var) -> impl Iterator<Item = &str> {
        self.rules.iter().filter_map(move |rule| match rule {
            Rule::Stated { text, scope } if *scope == [variable] => Some(text.as_str()),
            _ => None,
        })
    }

    /// The binary constraint between two variables, in words.
    pub fn constraint(&self, i: Var, j: Var) -> String {
        let (i, j) = (i.min(j), i.max(j));
        let (a, b) = (&self.variables[i].name, &self.variables[j].name);
        let differ = format!("{a} ≠ {b}");
        match self.family {
            Family::Queens => format!("{a} and {b} must not attack each other"),
            Family::Coloring => differ,
            Family::Text => {
                let mut texts: Vec<&str> = Vec::new();
                for rule in &self.rules {
                    let (text, scope) = match rule {
                        Rule::Stated { scope, .. } if scope.len() > 2 => continue,
                        Rule::Stated { text, scope } => (text, scope),
                        Rule::AllDifferent(scope) => (&differ, scope),
                    };
                    if scope.contains(&i) && scope.contains(&j) && !texts.contains(&text.as_str()) {
                        texts.push(text);
                    }
                }
                texts.join(", ")
            }
        }
    }
}
