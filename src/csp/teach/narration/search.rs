//! Selections, assignments and backtracks.

use super::{Narration, Narrator};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{ValueOrder, VariableOrder};
use crate::csp::teach::changes::{rejected, tally};
use crate::csp::teach::words::{agree, count, list};

impl Narrator<'_> {
    pub(super) fn select(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let frame = solver.frames().last()?;
        let variable = frame.variable();
        let (name, left, degree) = (words.name(variable), frame.remaining.len(), solver.degree(variable));
        if frame.chosen {
            let first = words.value(variable, self.untried().first()?.to_owned().into());
            return Some(Narration {
                text: format!("You chose {name}, with {first} to try first."),
                detail: self.order(variable),
            });
        }
        let (order, selection) = (solver.options().variable, solver.selection());
        let first = if solver.options().shuffle { "first in the shuffled order" } else { "first" };
        let (tied, finalists) = (selection.tied.len(), selection.finalists.len());
        let mut text = match order {
            VariableOrder::First => {
                format!("Select {name}, the unassigned {} that comes {first}.", words.variable_noun(1))
            }
            _ if solver.unassigned().count() == 1 => {
                format!("{name} is the last unassigned {}.", words.variable_noun(1))
            }
            VariableOrder::Degree => format!("{name} has the most unassigned neighbors ({degree})."),
            _ => format!("{name} has the fewest {} left ({left}).", words.value_noun(2)),
        };
        let mut detail = self.order(variable);
        if tied > 1 {
            let most = format!("the most unassigned neighbors ({degree})");
            let breaker = match (order, finalists) {
                (VariableOrder::MrvDegree, 1) => format!("it has {most}"),
                (VariableOrder::MrvDegree, _) if finalists < tied => {
                    format!("it is the {first} of the {finalists} with {most}")
                }
                (VariableOrder::MrvDegree, _) => format!("it comes {first}; all have degree {degree}"),
                _ => format!("it comes {first}"),
            };
            text += &format!(" It ties with {}, but {breaker}.", count(tied as u64 - 1, "other"));
            // The finalists lead, so that a list that is cut short still has them.
            let mut ranked = selection.finalists.clone();
            ranked.extend(selection.tied.iter().filter(|other| !selection.finalists.contains(other)));
            let entry = |&other: &Var| match order {
                VariableOrder::MrvDegree => format!("{} ({})", words.name(other), solver.degree(other)),
                _ => words.name(other),
            };
            let label = if order == VariableOrder::MrvDegree { "Tied, with degrees" } else { "Tied" };
            detail = format!("{label}: {}. {detail}", list(&ranked.iter().map(entry).collect::<Vec<_>>(), 6));
        }
        Some(Narration { text, detail })
    }

    /// The values of the top frame that are still to be tried.
    fn untried(&self) -> &[u8] {
        self.solver.values(self.solver.frames().len() - 1).1
    }

    fn order(&self, variable: Var) -> String {
        let (words, order) = (self.words, self.untried());
        let value = |&slot: &u8| words.value(variable, slot.into());
        if let [only] = order {
            return format!("Its only {} is {}.", words.value_noun(1), value(only));
        }
        let mut text = if self.solver.options().value == ValueOrder::Lcv {
            let scores = self.solver.ruled_out(variable);
            let scored = |slot: &u8| format!("{} (rules out {})", value(slot), scores[Slot::from(*slot)]);
            format!("LCV order: {}", list(&order.iter().map(scored).collect::<Vec<_>>(), 6))
        } else {
            format!("It will try {}", list(&order.iter().map(value).collect::<Vec<_>>(), 12))
        };
        // With no inference, values that conflict are tried too.
        match self.alternatives().filter(|fitting| fitting.len() < order.len()) {
            Some(Domain::EMPTY) => text += "; none will fit",
            Some(fitting) => text += &format!("; only {} will fit", words.values(variable, fitting)),
            None => {}
        }
        text + "."
    }

    /// The values of the top frame that are untried and would be assigned.
    fn alternatives(&self) -> Option<Domain> {
        Some(
            self.untried().iter().map(|&slot| Slot::from(slot)).collect::<Domain>()
                & self.solver.frames().last()?.remaining,
        )
    }

    pub(super) fn assign(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (frame, variable) = (solver.frames().last()?, solver.variable()?);
        let (binding, noun, others) =
            (words.binding(variable, solver.value()?), words.value_noun(1), self.alternatives()?);
        let text = match (frame.is_guess(), others.is_empty()) {
            (false, _) if solver.options().tests_values() => {
                format!("Assign {binding}, the only {noun} that agrees with its assigned neighbors.")
            }
            (false, _) => format!("Assign {binding}, its only {noun} left."),
            (true, true) => format!(
                "Try {binding}, the last of its {} that can be assigned.",
                words.count_values(frame.remaining.len())
            ),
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

    fn clash(&self, variable: Var, slot: Slot, neighbor: Var) -> Option<String> {
        let held = self.solver.assigned(neighbor)?;
        Some(format!(
            "{} ({})",
            self.words.binding(neighbor, held),
            self.words.conflict((variable, slot), (neighbor, held))
        ))
    }

    fn rejections(&self, variable: Var) -> String {
        let entry = |(slot, neighbor)| format!("{} by {}", self.words.value(variable, slot), self.words.name(neighbor));
        let entries: Vec<_> = rejected(self.solver, self.size).into_iter().map(entry).collect();
        if entries.is_empty() { String::new() } else { format!("Rejected: {}.", list(&entries, 9)) }
    }

    pub(super) fn reject(&self) -> Option<Narration> {
        let (variable, slot) = (self.solver.variable()?, self.solver.value()?);
        let clash = self.clash(variable, slot, self.solver.first_conflict(variable, slot)?)?;
        Some(Narration {
            text: format!("Reject {}: it conflicts with {clash}.", self.words.binding(variable, slot)),
            detail: format!("Finding that took {}.", count(self.solver.checks().len() as u64, "check")),
        })
    }

    pub(super) fn exhausted(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let variable = solver.variable()?;
        let next = match solver.frames() {
            [.., parent, _] => format!("the search goes back to {}", words.name(parent.variable())),
            _ => "the search has nowhere to go back to".into(),
        };
        let text = format!("{} has no {} left to try, so {next}.", words.name(variable), words.value_noun(1));
        let failed = solver.frames().last()?.remaining;
        let failures = match failed.len() {
            0 => String::new(),
            _ if solver.solutions() > 0 => format!("It has been through {}. ", words.values(variable, failed)),
            _ => format!("Assigning {} led to a dead end. ", words.values(variable, failed)),
        };
        Some(Narration { text, detail: (failures + &self.rejections(variable)).trim_end().into() })
    }

    pub(super) fn undo(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let variable = solver.variable()?;
        let (values, variables) = tally(solver.restored().get(1..)?);
        let mut text = format!("Backtrack: undo {}", words.binding(variable, solver.value()?));
        let mut detail = match self.untried().first() {
            Some(&next) => {
                let fits = self.alternatives()?.contains(next.into());
                let fate = if fits { "" } else { ", which will not fit" };
                format!("Next it tries {}{fate}.", words.value(variable, next.into()))
            }
            None => format!("That was its last {}.", words.value_noun(1)),
        };
        if values > 0 {
            text += &format!(", and restore the {} that it pruned", words.count_removed(values));
            detail = format!("Restored to {}. {detail}", words.names(&variables, 8));
        }
        Some(Narration { text: text + ".", detail })
    }
}
