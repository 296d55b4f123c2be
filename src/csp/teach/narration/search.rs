//! Assignments, rejections and backtracks.

use super::{Narration, Narrator};
use crate::csp::model::{Domain, Var};
use crate::csp::solver::Frame;
use crate::csp::teach::changes::{rejected, tally};
use crate::csp::teach::phrases::{clash, decision, latest_decision};
use crate::english::{agree, count, list};

impl Narrator<'_> {
    pub(super) fn assign(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (frame, binding) = (solver.frames().last()?, latest_decision(words, solver)?);
        let (variable, noun, others) = (frame.variable(), words.value_noun(1), frame.alternatives());
        let text = match (frame.is_guess(), others.is_empty()) {
            (_, true) if solver.options().splits() => format!("Try the other half, {binding}."),
            _ if solver.options().splits() => {
                format!("Split: try {binding}. If that fails, {} is still to try.", decision(words, variable, others))
            }
            (false, _) if solver.options().tests_values() => {
                format!("Assign {binding}, the only {noun} that agrees with its assigned neighbors.")
            }
            (false, _) => format!("Assign {binding}, its only {noun} left."),
            (true, true) => {
                format!(
                    "Try {binding}, the last of its {} that can be assigned.",
                    words.count_values(frame.remaining.len())
                )
            }
            (true, false) => {
                // A guess is counted once, however many of its values are tried.
                let opening = if others.len() + 1 == frame.remaining.len() { "Guess" } else { "Next try" };
                let rest = match solver.options().tests_values() {
                    true => "would fit too",
                    false => agree(others.len(), "is still to try", "are still to try"),
                };
                format!("{opening} {binding}. If that fails, {} {rest}.", words.values(variable, others))
            }
        };
        Some(Narration { text, detail: self.rejections(variable) })
    }

    fn rejections(&self, variable: Var) -> String {
        let (words, csp) = (self.words, self.solver.csp());
        let entry = |(slot, arc)| {
            let by = if csp.others(arc).count() == 1 { words.others(csp, arc) } else { words.rule(csp, arc) };
            format!("{} by {by}", words.value(variable, slot))
        };
        let entries: Vec<_> = rejected(self.solver, self.size).into_iter().map(entry).collect();
        if entries.is_empty() { String::new() } else { format!("Rejected: {}.", list(&entries, 9)) }
    }

    pub(super) fn reject(&self) -> Option<Narration> {
        let (words, solver, check) = (self.words, self.solver, self.solver.check()?);
        let (binding, clash) =
            (words.binding(check.arc.tail(), check.slot), clash(words, solver, check.arc, check.slot));
        let checks = count(solver.tested().len() as u64, "check");
        Some(Narration {
            text: format!("Reject {binding}: it conflicts with {clash}."),
            detail: format!("Finding that took {checks}.{}", self.conflict_set_so_far()),
        })
    }

    /// `{Q, NSW, V}`
    fn conflict_set(&self, depth: usize) -> String {
        let names: Vec<_> =
            self.solver.conflict_set(depth).into_iter().map(|variable| self.words.name(variable)).collect();
        // The latest decide where a jump goes.
        match names.len() {
            0..=8 => format!("{{{}}}", names.join(", ")),
            all => format!("{{…, {}}}", names[all - 6..].join(", ")),
        }
    }

    /// Under backjumping, a sentence on the selected variable's conflict set, after a space.
    pub(super) fn conflict_set_so_far(&self) -> String {
        match self.solver.frames().split_last().filter(|_| self.solver.options().backjumps()) {
            Some((frame, earlier)) => {
                format!(
                    " The conflict set of {} is now {}.",
                    self.words.name(frame.variable()),
                    self.conflict_set(earlier.len())
                )
            }
            None => String::new(),
        }
    }

    pub(super) fn exhausted(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (frame, earlier) = solver.frames().split_last()?;
        let (variable, failed) = (frame.variable(), frame.remaining);
        let next = match earlier.last() {
            _ if solver.options().backjumps() => format!(". Its conflict set is {}", self.conflict_set(earlier.len())),
            Some(parent) => format!(", so the search goes back to {}", words.name(parent.variable())),
            None => ", so the search has nowhere to go back to".into(),
        };
        if solver.options().splits() {
            return Some(Narration::plain(format!("Both halves of {} have been tried{next}.", words.name(variable))));
        }
        let text = format!("{} has no {} left to try{next}.", words.name(variable), words.value_noun(1));
        let failures = match failed.len() {
            0 => String::new(),
            _ if solver.solutions() > 0 => format!("It has been through {}. ", words.values(variable, failed)),
            _ => format!("Assigning {} led to a dead end. ", words.values(variable, failed)),
        };
        Some(Narration { text, detail: (failures + &self.rejections(variable)).trim_end().into() })
    }

    pub(super) fn jump(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (frame, earlier) = solver.frames().split_last()?;
        let name = words.name(frame.variable());
        let Some(depth) = solver.jump_target() else {
            let text =
                format!("The conflict set of {name} is empty: no assignment is to blame, so the search is over.");
            return Some(Narration::plain(text));
        };
        let target = words.name(earlier[depth].variable());
        let passed: Vec<_> = earlier[depth + 1..].iter().rev().map(Frame::variable).collect();
        let text = match &passed[..] {
            [] => {
                format!("Go back to {target}, the latest in the conflict set of {name}. There is nothing to jump over.")
            }
            _ => format!(
                "Jump back to {target}, the latest in the conflict set of {name}, over {}.",
                words.names(&passed, 5)
            ),
        };
        let futile = match passed[..] {
            [] => String::new(),
            [only] => format!("Changing {} could not help {name}. ", words.name(only)),
            _ => format!("Changing those could not help {name}. "),
        };
        let inherited = match solver.conflict_set(earlier.len()).len() {
            1 => format!("{target} is alone in the set."),
            _ => format!("The rest of the set joins that of {target}, which is now {}.", self.conflict_set(depth)),
        };
        Some(Narration { text, detail: futile + &inherited })
    }

    pub(super) fn undo(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let frame = solver.frames().last()?;
        let (variable, noun) = (frame.variable(), words.value_noun(1));
        let (values, variables) = tally(solver.restored().get(1..)?);
        let mut text = format!("Backtrack: undo {}", latest_decision(words, solver)?);
        let mut detail = match frame.untried().next() {
            _ if solver.is_jumping() => "The jump passes over it, so it tries nothing else.".into(),
            None if solver.options().splits() => "That was its second half.".into(),
            None => format!("That was its last {noun}."),
            Some(_) if solver.options().splits() => {
                format!("Next it tries {}.", decision(words, variable, frame.untried().collect::<Domain>()))
            }
            Some(next) => {
                let fate = if frame.remaining.contains(next) { "" } else { ", which will not fit" };
                format!("Next it tries {}{fate}.", words.value(variable, next))
            }
        };
        if values > 0 {
            text += &format!(", and restore the {} that it pruned", words.count_removed(values));
            detail = format!("Restored to {}. {detail}", words.names(&variables, 8));
        }
        Some(Narration { text: text + ".", detail })
    }
}
