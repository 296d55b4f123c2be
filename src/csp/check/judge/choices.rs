//! Which variables and values a search could take next, under any tie-break.

use super::fault::{Ground, Reason, Ruling};
use super::rules::{ValueRule, VariableRule};
use super::search::{Level, Search};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::words::Mistake;

impl Search {
    /// The selection that the problem's own text makes here.
    pub(super) fn decision(&self) -> Option<(Var, Slot)> {
        let decisions = &self.board.csp.setup().decisions;
        let &(variable, slot) = decisions.get(self.levels.len())?;
        let holds = |(level, &(variable, slot)): (&Level, &(Var, Slot))| {
            level.variable == variable && self.board.values[variable] == Some(slot)
        };
        (self.board.is_open(variable) && self.levels.iter().zip(decisions).all(holds)).then_some((variable, slot))
    }

    /// Keeps the degrees of a variable's neighbors up to date.
    pub(super) fn count_as_open(&mut self, variable: Var, open: bool) {
        let (csp, rules) = (&self.board.csp, &self.board.rules);
        let change = |neighbor: Var| {
            let degree = &mut self.degrees[neighbor];
            *degree = if open { *degree + 1 } else { *degree - 1 };
        };
        if rules.needs_degrees() && rules.counts_constraints() {
            let arcs = csp.arcs_into(variable).map(|id| csp.arcs()[id]);
            arcs.filter(|&arc| !csp.is_implied(arc)).map(|arc| arc.tail()).for_each(change);
        } else if rules.needs_degrees() {
            csp.neighbors(variable).for_each(change);
        }
    }

    pub fn degree(&self, variable: Var) -> usize {
        self.degrees.get(variable).copied().unwrap_or(0)
    }

    /// By size and then by degree, as far as the rules look at them. The lowest is the best.
    fn standing(&self, variable: Var) -> (i64, i64) {
        let rules = &self.board.rules;
        let (size, degree) = (self.board.domains[variable].len() as i64, self.degree(variable) as i64);
        if rules.variable == VariableRule::DomDeg {
            // With this many binary places, different ratios stay different.
            return ((size << 48).checked_div(degree).unwrap_or(i64::MAX), 0);
        }
        let size = if rules.has_mrv() { size } else { 0 };
        (
            if rules.makes(Mistake::ReversedMrv) { -size } else { size },
            if rules.makes(Mistake::ReversedDegree) { degree } else { -degree },
        )
    }

    fn is_decided(&self, variable: Var) -> bool {
        self.board.csp.setup().decisions.iter().any(|&(decided, _)| decided == variable)
    }

    /// Every variable that could be selected now.
    pub fn selectable(&self) -> Vec<Var> {
        let (board, rules) = (&self.board, &self.board.rules);
        if let Some((variable, _)) = self.decision() {
            vec![variable]
        } else if rules.variable != VariableRule::First {
            let best = board.open().map(|variable| self.standing(variable)).min();
            board.open().filter(|&variable| Some(self.standing(variable)) == best).collect()
        } else if rules.options.shuffle {
            // The order is the student's own, but it must stay the same. Decisions hide the places of their variables.
            let next = self.shown_order.iter().copied().find(|&variable| board.is_open(variable));
            board
                .open()
                .filter(|&variable| next.is_none_or(|next| next == variable) || self.is_decided(variable))
                .collect()
        } else {
            board.open().take(1).collect()
        }
    }

    pub(super) fn may_select(&mut self, chosen: Var) -> Ruling {
        self.board.effort.spent += self.board.values.len() as u64 / 2;
        let (selectable, rules) = (self.selectable(), &self.board.rules);
        let in_order = rules.variable == VariableRule::First;
        if selectable.contains(&chosen) {
            if in_order && rules.options.shuffle && !self.is_decided(chosen) && !self.shown_order.contains(&chosen) {
                self.shown_order.push(chosen);
            }
            return Ok(());
        }
        let better = selectable[0];
        let ground = match self.decision() {
            Some(_) => Ground::Decision,
            None if in_order => Ground::Order,
            None if rules.variable == VariableRule::DomDeg => Ground::Ratio,
            None if self.standing(chosen).0 != self.standing(better).0 => Ground::Size,
            None => Ground::Degree,
        };
        Err(Reason::NotTheBest { chosen, better, ground })
    }

    /// How many values of its unassigned neighbors a variable would rule out with this one.
    pub fn ruled_out(&self, variable: Var, slot: Slot) -> usize {
        let (board, csp) = (&self.board, &self.board.csp);
        let value = |other| if other == variable { Some(slot) } else { board.values[other] };
        let left_to = |neighbor: Var| match board.values[neighbor] {
            None => board.domains[neighbor],
            Some(_) if !board.rules.makes(Mistake::LcvCountsAssigned) => Domain::EMPTY,
            Some(_) => {
                self.levels.iter().find(|level| level.variable == neighbor).map_or(Domain::EMPTY, |it| it.remaining)
            }
        };
        // The arcs of one neighbor come together, and a value that two of them remove counts once.
        let (mut total, mut neighbor, mut left) = (0, variable, Domain::EMPTY);
        for arc in csp.arcs_into(variable).map(|id| csp.arcs()[id]) {
            if arc.tail() != neighbor {
                (neighbor, left) = (arc.tail(), left_to(arc.tail()));
            }
            let kept = if left.is_empty() { left } else { csp.allowed(arc, left, value).unwrap_or(left) };
            total += (left - kept).len();
            left = kept;
        }
        total
    }

    /// The lowest comes first.
    fn rank(&self, level: &Level, slot: Slot) -> isize {
        let rules = &self.board.rules;
        match rules.value {
            _ if level.decided == Some(slot) => isize::MIN,
            ValueRule::Any => 0,
            ValueRule::Ascending => slot as isize,
            ValueRule::Lcv if rules.makes(Mistake::FlatLcv) => slot as isize,
            ValueRule::Lcv if rules.makes(Mistake::ReversedLcv) => -(self.ruled_out(level.variable, slot) as isize),
            ValueRule::Lcv => self.ruled_out(level.variable, slot) as isize,
        }
    }

    /// Those of some values that come strictly before this one.
    pub(super) fn ahead_of(&mut self, level: &Level, slot: Slot, values: Domain) -> Domain {
        let others = values - Domain::only(slot);
        if others.is_empty() {
            return others;
        }
        if self.board.rules.value == ValueRule::Lcv {
            self.board.effort.spent += (values.len() * self.board.csp.arcs_from(level.variable).len()) as u64;
        }
        let rank = self.rank(level, slot);
        others.iter().filter(|&other| self.rank(level, other) < rank).collect()
    }

    pub(super) fn best_of(&self, level: &Level, values: Domain) -> Option<Slot> {
        values.iter().min_by_key(|&slot| self.rank(level, slot))
    }
}
