//! What problems, and the mistakes that are made on them, are called.

mod mistake;

pub use mistake::Mistake;

use crate::csp::model::{Arc, ConstraintId, Csp, Domain, Family, Problem, Slot, Subject, Unit, Var};
use crate::english::{agree, count, list, number};

/// A problem's own words for its variables, values and constraints.
#[derive(Clone, Copy)]
pub struct Words<'a>(pub &'a Problem);

impl Words<'_> {
    pub fn name(self, variable: Var) -> String {
        self.0.name(variable)
    }

    pub fn value(self, variable: Var, slot: Slot) -> String {
        self.0.symbol(variable, slot)
    }

    /// `r4c7 = 3`
    pub fn binding(self, variable: Var, slot: Slot) -> String {
        format!("{} = {}", self.name(variable), self.value(variable, slot))
    }

    /// `Y = 1 and Z = 2`
    pub fn bindings(self, values: impl IntoIterator<Item = (Var, Slot)>) -> String {
        list(&values.into_iter().map(|(variable, slot)| self.binding(variable, slot)).collect::<Vec<_>>(), 16)
    }

    /// `(r4c7, r4c2)`
    pub fn pair(self, tail: Var, head: Var) -> String {
        format!("({}, {})", self.name(tail), self.name(head))
    }

    /// `(r4c7, r4c2)`; for a wide constraint, `(X, X = Y + Z)`.
    pub fn arc(self, csp: &Csp, arc: Arc) -> String {
        match arc.head() {
            Some(head) => self.pair(arc.tail(), head),
            None => format!("({}, {})", self.name(arc.tail()), self.label(csp, arc.constraint())),
        }
    }

    /// What a constraint is called: `A–B` if it is binary, and else its text.
    pub fn label(self, csp: &Csp, constraint: ConstraintId) -> String {
        let ends = || csp.scope(constraint).map(|variable| self.name(variable)).collect::<Vec<_>>().join("–");
        csp.wide(constraint).map_or_else(ends, |wide| wide.text.clone())
    }

    /// What an arc's constraint says: `both in row 4`, `A < B` or `X = Y + Z`.
    pub fn rule(self, csp: &Csp, arc: Arc) -> String {
        arc.head().map_or_else(|| self.label(csp, arc.constraint()), |head| self.constraint(arc.tail(), head))
    }

    /// The other variables of an arc's constraint: `Y and Z`.
    pub fn others(self, csp: &Csp, arc: Arc) -> String {
        self.names(&csp.others(arc).collect::<Vec<_>>(), 8)
    }

    pub fn each_value(self, variable: Var, domain: Domain) -> Vec<String> {
        domain.iter().map(|slot| self.value(variable, slot)).collect()
    }

    /// `{1, 3, 7}`
    pub fn set(self, variable: Var, domain: Domain) -> String {
        let values = self.each_value(variable, domain);
        // The rows of 64 queens would fill the narration.
        format!("{{{}}}", if values.len() > 25 { list(&values, 12) } else { values.join(", ") })
    }

    /// `1, 3 and 7`; for queens, `rows 1, 3 and 7`.
    pub fn values(self, variable: Var, domain: Domain) -> String {
        let values = list(&self.each_value(variable, domain), 9);
        match self.family() {
            Some(Family::Queens | Family::Coloring) => format!("{} {values}", self.value_noun(domain.len())),
            _ => values,
        }
    }

    /// `r1c2, r1c5 and 3 more`
    pub fn names(self, variables: &[Var], most: usize) -> String {
        list(&variables.iter().map(|&variable| self.name(variable)).collect::<Vec<_>>(), most)
    }

    pub fn variable_noun(self, count: usize) -> &'static str {
        match self.family() {
            None => agree(count, "cell", "cells"),
            Some(Family::Queens) => agree(count, "queen", "queens"),
            Some(Family::Coloring) => agree(count, "vertex", "vertices"),
            _ if self.is_map() => agree(count, "region", "regions"),
            Some(Family::Text) => agree(count, "variable", "variables"),
        }
    }

    pub fn value_noun(self, count: usize) -> &'static str {
        match self.family() {
            Some(Family::Queens) => agree(count, "row", "rows"),
            Some(Family::Coloring) => agree(count, "color", "colors"),
            _ if self.is_map() => agree(count, "color", "colors"),
            _ => agree(count, "value", "values"),
        }
    }

    /// `5 cells`
    pub fn count_variables(self, count: usize) -> String {
        format!("{} {}", number(count as u64), self.variable_noun(count))
    }

    /// `5 values`
    pub fn count_values(self, count: usize) -> String {
        format!("{} {}", number(count as u64), self.value_noun(count))
    }

    /// `5 values`, taken from or given back to several domains. One color may be among them five times.
    pub fn count_removed(self, how_many: usize) -> String {
        count(how_many as u64, if self.family() == Some(Family::Queens) { "square" } else { "value" })
    }

    /// What joins two neighbors: `both in row 4`, or `A < B`.
    pub fn constraint(self, i: Var, j: Var) -> String {
        match &self.0.subject {
            Subject::Sudoku(sudoku) => match sudoku.shape.shared_unit(i, j) {
                Some(Unit::Row(row)) => format!("both in row {}", row + 1),
                Some(Unit::Column(column)) => format!("both in column {}", column + 1),
                Some(Unit::Box(_)) | None => "both in the same box".into(),
            },
            Subject::Model(model) if model.family == Family::Queens => "they must share no row or diagonal".into(),
            Subject::Model(model) if model.family == Family::Coloring => "joined by an edge".into(),
            Subject::Model(model) => model.constraint(i, j),
        }
    }

    /// Why two values cannot stand together: as [`Self::constraint`], but queens name their line of attack.
    pub fn conflict(self, (i, x): (Var, Slot), (j, y): (Var, Slot)) -> String {
        self.conflicts((i, Domain::only(x)), (j, Domain::only(y)))
    }

    /// The same for two sets, of which no two values can stand together.
    pub fn conflicts(self, (i, xs): (Var, Domain), (j, ys): (Var, Domain)) -> String {
        match self.family() {
            Some(Family::Queens) if (xs | ys).len() == 1 => "same row".into(),
            Some(Family::Queens) if (xs & ys).is_empty() => "same diagonal".into(),
            Some(Family::Queens) => "same row or diagonal".into(),
            _ => self.constraint(i, j),
        }
    }

    fn is_map(self) -> bool {
        self.0.model().is_some_and(|model| model.regions().is_some())
    }

    fn family(self) -> Option<Family> {
        self.0.model().map(|model| model.family)
    }
}
