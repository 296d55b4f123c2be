//! Before the first event, and after the last.

use super::{Narration, Narrator};
use crate::csp::solver::{Algorithm, Inference, Preprocess, Status};
use crate::csp::teach::phrases::conflict_noun;
use crate::english::{agree, count, list, number};

impl Narrator<'_> {
    /// What makes the problem impossible before anything is tried, if anything does.
    fn flaw(&self) -> Option<Narration> {
        let (words, csp) = (self.words, self.solver.csp());
        let (clashes, empty) = (csp.clashes(), csp.empty_domains());
        if let Some((&first, others)) = clashes.split_first() {
            let names =
                |&other| csp.scope(other).map(|variable| words.name(variable)).collect::<Vec<_>>().join(" with ");
            let others: Vec<_> = others.iter().map(names).collect();
            let givens = words.bindings(csp.scope(first).filter_map(|variable| Some((variable, csp.given(variable)?))));
            let rule = words.rule(csp, csp.arcs()[csp.arcs_of(first).next()?]);
            return Some(Narration {
                text: format!("The givens {givens} clash ({rule})."),
                detail: if others.is_empty() { String::new() } else { format!("Also clashing: {}.", list(&others, 6)) },
            });
        }
        let verb = agree(empty.len(), "starts", "start");
        (!empty.is_empty())
            .then(|| Narration::plain(format!("{} {verb} with an empty domain.", words.names(&empty, 6))))
    }

    pub(super) fn start(&self) -> Narration {
        let (words, options) = (self.words, self.solver.options());
        let open = words.count_variables(self.solver.unassigned().count());
        let plan = match (options.algorithm, options.inference) {
            (Algorithm::Ac3, _) => "AC-3 removes values that have no support in some neighbor. It never guesses.",
            (Algorithm::MinConflicts, _) => "Min-conflicts fills everything in, then repairs one conflict at a time.",
            (Algorithm::Splitting, _) => "AC-3 removes what it can. Where it stalls, a domain is split in two.",
            (_, Inference::None) if options.backjumps() => {
                "Backjumping assigns one at a time, and from a dead end goes straight back to a cause."
            }
            (_, Inference::Singleton) => {
                "After each assignment, forward checking goes on through every domain that is down to one value."
            }
            (_, Inference::None) => "Backtracking assigns one at a time, and goes back when one has nothing that fits.",
            (_, Inference::ForwardChecking) => {
                "After each assignment, forward checking removes what it rules out for the neighbors."
            }
            (_, Inference::Mac) if words.0.sudoku().is_some() && options.preprocess == Preprocess::Full => {
                "Each shows the values it could still take. AC-3 removes those that cannot fit."
            }
            (_, Inference::Mac) => "After each assignment, AC-3 removes what it rules out, and what follows from that.",
        };
        let text = format!("Ready: {open} to assign.{}", self.node_consistency().unwrap_or_default());
        self.flaw().unwrap_or(Narration { text, detail: plan.into() })
    }

    /// What unary constraints removed before the run. No event tells of it.
    fn node_consistency(&self) -> Option<String> {
        let (words, model) = (self.words, self.words.0.model()?);
        let trimmed: Vec<_> = model.csp.variables().filter(|&variable| !model.excluded(variable).is_empty()).collect();
        let loss = |&variable: &usize| {
            let (values, reasons) =
                (words.each_value(variable, model.excluded(variable)), model.unary_constraints(variable));
            format!("{} from {} ({})", list(&values, 4), words.name(variable), reasons.collect::<Vec<_>>().join(", "))
        };
        let losses = match trimmed.len() {
            0 => return None,
            1 | 2 => trimmed.iter().map(loss).collect::<Vec<_>>().join(", and "),
            _ => format!("what unary constraints forbid from {}", words.names(&trimmed, 5)),
        };
        Some(format!(" Node consistency has removed {losses}."))
    }

    /// Lines that were left out may hold rules, so the verdict is only about what was read.
    pub(super) fn finish(&self) -> Narration {
        let (verdict, lines) = (self.verdict(), self.words.0.lines_left_out);
        if lines == 0 {
            return verdict;
        }
        let (were, lines) = (agree(lines, "was", "were"), count(lines as u64, "line"));
        Narration {
            text: format!("{} That is as a plain Sudoku: {lines} beside the board {were} left out.", verdict.text),
            ..verdict
        }
    }

    fn verdict(&self) -> Narration {
        let (words, solver, stats) = (self.words, self.solver, self.solver.stats());
        let algorithm = solver.options().algorithm;
        let work = match algorithm {
            Algorithm::Backtracking => {
                format!("{} and {}", count(stats.assignments, "assignment"), count(stats.backtracks, "backtrack"))
            }
            Algorithm::Splitting => {
                format!("{} and {}", count(stats.guesses, "split"), count(stats.backtracks, "backtrack"))
            }
            Algorithm::Ac3 => {
                format!("{} and {}", count(stats.revisions, "revision"), count(stats.prunings, "pruning"))
            }
            Algorithm::MinConflicts => count(stats.repairs, "repair"),
        };
        if let Some(flaw) = self.flaw() {
            return Narration { text: format!("No solution. {}", flaw.text), ..flaw };
        }
        let (text, detail) = match solver.status() {
            Status::Solved if solver.solutions() > 1 => {
                (format!("Solution {}, after {work} in all.", number(solver.solutions())), "Every constraint holds.")
            }
            Status::Solved if algorithm == Algorithm::Ac3 => (
                format!("Solved by AC-3 alone, with {work}."),
                "Every domain has one value left, so no search is needed.",
            ),
            Status::Solved if algorithm == Algorithm::MinConflicts && stats.repairs == 0 => {
                (format!("Solved, with {work}."), "The first fill happened to break no constraint.")
            }
            Status::Solved => (format!("Solved, with {work}."), "Every constraint holds."),
            Status::Unsatisfiable => match solver.domains().iter().position(|domain| domain.is_empty()) {
                Some(emptied) => (
                    format!("No solution: inference alone emptied the domain of {}.", words.name(emptied)),
                    "No guess was made, so there is nothing to take back.",
                ),
                None => (
                    format!("No solution, shown with {work}."),
                    "Every possibility has been ruled out: this is a proof.",
                ),
            },
            Status::NoMoreSolutions => (
                format!(
                    "No more solutions: there {} exactly {}.",
                    if solver.solutions() == 1 { "is" } else { "are" },
                    number(solver.solutions())
                ),
                "Every other possibility has been ruled out.",
            ),
            Status::ArcConsistent => {
                let open = solver.domains().iter().filter(|domain| domain.len() > 1).count();
                let (verb, noun) = (agree(open, "has", "have"), words.value_noun(1));
                (
                    format!(
                        "Arc-consistent, but not solved: {} still {verb} more than one {noun}.",
                        words.count_variables(open)
                    ),
                    "AC-3 can do no more. Only search can tell whether there is a solution.",
                )
            }
            Status::GaveUp | Status::Running => {
                let left = match solver.conflict_count() {
                    0 => String::new(),
                    pairs => format!(", with {} still in conflict", count(pairs as u64, conflict_noun(solver))),
                };
                let detail = match algorithm {
                    Algorithm::MinConflicts => {
                        "This proves nothing: local search can circle among near misses for ever."
                    }
                    _ => "This proves nothing: there may still be a solution.",
                };
                (format!("Gave up at the limit, after {work}{left}."), detail)
            }
        };
        Narration { text, detail: detail.into() }
    }
}
