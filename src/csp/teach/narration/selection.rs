//! Which variable is selected and why, and the order of its values. The heuristics bring their own words.

use super::{Narration, Narrator};
use crate::csp::model::{Domain, Var};
use crate::csp::solver::heuristics::Candidate;
use crate::csp::solver::{Chooser, Frame};
use crate::english::{count, list};

impl Narrator<'_> {
    pub(super) fn select(&self) -> Option<Narration> {
        let (words, frame) = (self.words, self.solver.frames().last()?);
        let (name, first) = (words.name(frame.variable()), words.value(frame.variable(), frame.order().next()?));
        let (text, ties) = match frame.chooser {
            Chooser::Heuristic => self.by_heuristic(frame.variable()),
            Chooser::Student => (format!("You chose {name}, with {first} to try first."), String::new()),
            Chooser::Exercise => {
                (format!("The exercise has {name} come next, with {first} to try first."), String::new())
            }
        };
        Some(Narration { text, detail: ties + &self.order(frame) })
    }

    /// The reason, and the list of ties if there are any.
    fn by_heuristic(&self, variable: Var) -> (String, String) {
        let (words, solver) = (self.words, self.solver);
        let (name, noun) = (words.name(variable), words.variable_noun(1));
        let first = if solver.options().shuffle { "first in the shuffled order" } else { "first" };
        let candidate = |variable| Candidate { solver, words, variable };
        let [criterion, tie_breakers @ ..] = solver.options().variable.heuristic().criteria else {
            return (format!("Select {name}, the unassigned {noun} that comes {first}."), String::new());
        };
        if solver.unassigned().count() == 1 {
            return (format!("{name} is the last unassigned {noun}."), String::new());
        }
        let text = format!("{name} has {}.", criterion.merit(candidate(variable)));
        let selection = solver.selection();
        let (tied, finalists) = (selection.tied.len(), selection.finalists.len());
        if tied == 1 {
            return (text, String::new());
        }
        let merits: Vec<_> = tie_breakers.iter().map(|next| next.merit(candidate(variable))).collect();
        let breaker = match tie_breakers {
            [] => format!("it comes {first}"),
            _ if finalists == 1 => format!("it has {}", merits.join(", then ")),
            _ if finalists < tied => format!("it is the {first} of the {finalists} with {}", merits.join(", then ")),
            [next, ..] => format!("it comes {first}; all have {}", next.standing(candidate(variable))),
        };
        // The finalists lead, so that a list that is cut short still has them.
        let others = selection.tied.iter().filter(|other| !selection.finalists.contains(other));
        let entry = |&other: &Var| match tie_breakers {
            [next, ..] => format!("{} ({})", words.name(other), next.figure(candidate(other))),
            [] => words.name(other),
        };
        let entries = list(&selection.finalists.iter().chain(others).map(entry).collect::<Vec<_>>(), 6);
        let label = tie_breakers.first().map_or("Tied".into(), |next| format!("Tied, with {}s", next.noun()));
        (
            format!("{text} It ties with {}, but {breaker}.", count(tied as u64 - 1, "other")),
            format!("{label}: {entries}. "),
        )
    }

    fn order(&self, frame: &Frame) -> String {
        let (words, solver, variable) = (self.words, self.solver, frame.variable());
        let (heuristic, values) = (solver.options().value.heuristic(), frame.order().len());
        let value = |slot| words.value(variable, slot);
        if solver.options().splits() {
            let half: Domain = frame.order().take(values / 2).collect();
            let (first, second) = (words.set(variable, half), words.set(variable, frame.remaining - half));
            return format!("Its domain is split into {first} and {second}.");
        }
        if let Some(only) = frame.order().next().filter(|_| values == 1) {
            return format!("Its only {} is {}.", words.value_noun(1), value(only));
        }
        let order = match heuristic.scoring {
            Some(scoring) => {
                let scores = scoring.scores(solver, variable);
                let scored = |slot| format!("{} ({} {})", value(slot), scoring.verb(), scores[slot]);
                format!("{} order: {}", heuristic.code, list(&frame.order().map(scored).collect::<Vec<_>>(), 6))
            }
            None => format!("It will try {}", list(&frame.order().map(value).collect::<Vec<_>>(), 12)),
        };
        // With no inference, values that conflict are tried too.
        match frame.remaining {
            fitting if fitting.len() == values => format!("{order}."),
            Domain::EMPTY => format!("{order}; none will fit."),
            fitting => format!("{order}; only {} will fit.", words.values(variable, fitting)),
        }
    }
}
