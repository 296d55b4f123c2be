//! The steps that are right.

use super::Teller;
use crate::csp::check::judge::{Inference, Judge, Loss, Search, Wall};
use crate::csp::check::log::{Ending, Step};
use crate::csp::model::{Slot, Var};
use crate::csp::teach::practice::Sign;
use crate::english::count;

fn total(losses: &[Loss]) -> usize {
    losses.iter().map(|loss| loss.values.len()).sum()
}

impl Teller<'_> {
    pub(super) fn start(&mut self) -> String {
        if let Judge::Search(search) = &self.replay.judge {
            if let Some(wall) = search.wall {
                self.told.detail = format!("Before the search, {}.", self.wall(wall));
            } else if self.board.rules.inference != Inference::None && !self.board.trail.is_empty() {
                let (inference, removed) = (self.inference(), self.words.count_removed(total(&self.board.trail)));
                self.told.detail = format!("Before the search, {inference} has removed {removed}.");
            }
        }
        "This is where your log starts.".into()
    }

    pub(super) fn approval(&mut self, last: Option<Step>) -> String {
        if !matches!(last, Some(Step::End(_))) {
            self.told.detail = "It claims no ending, so it is right as far as it goes.".into();
        }
        match self.replay.passed() as u64 {
            1 => "The log's one step is right.".into(),
            steps => format!("The log is right, in all its {}.", count(steps, "step")),
        }
    }

    pub(super) fn step(&mut self, step: &Step) -> String {
        let says = match (&self.replay.judge, step) {
            (Judge::Search(search), &Step::Assign(variable, Some(slot))) => self.assignment(search, variable, slot),
            (Judge::Search(search), Step::Undo(_)) => self.undo(search),
            (Judge::Ac3(revisions), Step::Revise(_)) => {
                revisions.latest.map(|loss| self.revision(loss)).unwrap_or_default()
            }
            (_, Step::End(Ending::Solved)) => "says that the problem is solved, and it is".into(),
            (_, Step::End(Ending::Failed)) => "says that there is no solution, and there is none".into(),
            _ => "says that every arc is consistent, and each is".into(),
        };
        format!("{} {says}.", self.line)
    }

    fn assignment(&mut self, search: &Search, variable: Var, slot: Slot) -> String {
        self.cue(Sign::Select, variable, 0);
        if self.board.rules.inference != Inference::None {
            let losses = &self.board.trail[search.levels.last().map_or(0, |level| level.mark + 1)..];
            losses.iter().for_each(|loss| self.cue_each(Sign::Strike, loss.variable, loss.values));
            let inference = self.inference();
            self.told.detail = match (search.wall, total(losses)) {
                (Some(wall), _) => format!("After {inference}, {}.", self.wall(wall)),
                (None, 0) => format!("Then {inference} removes nothing."),
                (None, removed) => format!("Then {inference} removes {}.", self.words.count_removed(removed)),
            };
        }
        format!("assigns {}", self.words.binding(variable, slot))
    }

    fn undo(&mut self, search: &Search) -> String {
        let Some((variable, slot)) = search.undone else { return String::new() };
        self.cue(Sign::Lift, variable, 0);
        if self.board.rules.inference != Inference::None && !search.restored.is_empty() {
            let others = search.restored.iter().filter(|loss| loss.variable != variable);
            others.for_each(|loss| self.cue_each(Sign::Restore, loss.variable, loss.values));
            self.told.detail = format!("That restores {}.", self.words.count_removed(total(&search.restored)));
        }
        format!("takes back {}", self.words.binding(variable, slot))
    }

    fn revision(&mut self, Loss { variable, values, arc }: Loss) -> String {
        let Some(arc) = arc.map(|id| self.board.csp.arcs()[id]) else { return String::new() };
        let words = self.words;
        self.cue_arc(arc);
        self.cue_each(Sign::Strike, variable, values);
        if self.board.domains[variable].is_empty() {
            self.told.detail = format!("Now {}.", self.wall(Wall::Emptied(variable)));
        }
        let removed = if values.is_empty() { "nothing".into() } else { words.values(variable, values) };
        format!("revises {}, and removes {removed}", words.arc(&self.board.csp, arc))
    }
}
