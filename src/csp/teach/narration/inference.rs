//! Revisions, and the queue that drives them.

use super::{Narration, Narrator};
use crate::csp::model::{Arc, Domain, Var};
use crate::csp::run::StepSize;
use crate::csp::solver::{Algorithm, Removal};
use crate::csp::teach::changes::tally;
use crate::csp::teach::words::{agree, count, list};

impl Narrator<'_> {
    fn method(&self) -> &'static str {
        if self.solver.options().forward_checks() { "Forward checking" } else { "AC-3" }
    }

    /// `r1c2 lost 3, r1c5 lost 3 and 7`
    fn losses(&self, removals: &[Removal]) -> String {
        let loss = |&variable: &Var| {
            let of_it = removals.iter().filter(|removal| removal.variable() == variable);
            let lost = of_it.fold(Domain::EMPTY, |lost, removal| lost | removal.removed);
            format!("{} lost {}", self.words.name(variable), self.words.set(variable, lost))
        };
        list(&tally(removals).1.iter().map(loss).collect::<Vec<_>>(), 5)
    }

    pub(super) fn propagated(&self) -> Narration {
        let (words, solver) = (self.words, self.solver);
        let (values, variables) = tally(solver.inferred());
        let effect = match values {
            0 => "removed nothing".into(),
            _ => format!("removed {} from {}", words.count_removed(values), words.count_variables(variables.len())),
        };
        let method = self.method();
        let text = match solver.variable().zip(solver.value()) {
            Some((variable, slot)) => {
                format!("{method} from {} {effect}. No domain is empty.", words.binding(variable, slot))
            }
            None if solver.options().algorithm == Algorithm::Ac3 => {
                format!("The queue is empty. In all, AC-3 {effect}.")
            }
            None if solver.stats().revisions == 0 => format!("{method} has nothing to revise before the search."),
            None if solver.options().forward_checks() => {
                format!("Before the search, forward checking from the givens {effect}.")
            }
            None => format!("Before the search, AC-3 on all arcs {effect}."),
        };
        Narration { text, detail: if values == 0 { String::new() } else { self.losses(solver.inferred()) + "." } }
    }

    /// Why the latest pruning happened: `r4c5 can only be 7 (both in row 4)`.
    fn lack_of_support(&self, arc: Arc, removed: Domain) -> String {
        let (words, head) = (self.words, arc.head());
        let (name, domain) = (words.name(head), self.solver.domains()[head]);
        let constraint = words.conflicts((arc.tail(), removed), (head, domain));
        match domain.single() {
            Some(slot) if self.solver.assigned(head).is_some() => {
                format!("no support in {} ({constraint})", words.binding(head, slot))
            }
            Some(slot) => format!("no support in {name}, which can only be {} ({constraint})", words.value(head, slot)),
            None => format!("no support in {name}'s domain {} ({constraint})", words.set(head, domain)),
        }
    }

    pub(super) fn prune(&self) -> Option<Narration> {
        let (words, arc, removed) = (self.words, self.solver.arc()?, self.solver.trail().last()?.removed);
        let tail = arc.tail();
        Some(Narration {
            text: format!(
                "Remove {} from {}: {}.",
                words.values(tail, removed),
                words.name(tail),
                self.lack_of_support(arc, removed)
            ),
            detail: format!(
                "Revising the arc {} leaves {} with {}.",
                words.arc(tail, arc.head()),
                words.name(tail),
                words.set(tail, self.solver.domains()[tail])
            ),
        })
    }

    pub(super) fn wipeout(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let (arc, removed) = (solver.arc()?, solver.trail().last()?.removed);
        let (name, lost) = (words.name(arc.tail()), words.values(arc.tail(), removed));
        let verb = agree(removed.len(), "has", "have");
        let text =
            format!("Dead end: {name} has nothing left, since {lost} {verb} {}.", self.lack_of_support(arc, removed));
        let mut detail = match solver.variable().zip(solver.value()) {
            Some((variable, slot)) => format!("So {} cannot stand.", words.binding(variable, slot)),
            None => "Nothing was guessed, so there is no solution.".into(),
        };
        if solver.assigned(arc.tail()).is_some() {
            let role = if solver.csp().is_given(arc.tail()) { "a given" } else { "already assigned" };
            detail = format!("{name} is {role}, but AC-3 revises its arcs like any other. {detail}");
        }
        if self.size == StepSize::Search && solver.inferred().len() > 1 {
            let (values, variables) = tally(solver.inferred());
            let (values, variables) = (words.count_removed(values), words.count_variables(variables.len()));
            detail += &format!(" {} removed {values} from {variables} on the way.", self.method());
        }
        Some(Narration { text, detail })
    }

    fn both_domains(&self, arc: Arc) -> String {
        let has = |variable| {
            format!("{} has {}", self.words.name(variable), self.words.set(variable, self.solver.domains()[variable]))
        };
        format!("{}; {} ({}).", has(arc.tail()), has(arc.head()), self.words.constraint(arc.tail(), arc.head()))
    }

    pub(super) fn arc(&self) -> Option<Narration> {
        let (words, arc) = (self.words, self.solver.arc()?);
        let (tail, head, noun) = (words.name(arc.tail()), words.name(arc.head()), words.value_noun(1));
        let text = format!("Revise ({tail}, {head}): does every {noun} of {tail} have support in {head}?");
        Some(Narration { text, detail: self.both_domains(arc) })
    }

    pub(super) fn keep(&self) -> Option<Narration> {
        let (words, arc) = (self.words, self.solver.arc()?);
        let (tail, head, noun) = (words.name(arc.tail()), words.name(arc.head()), words.value_noun(1));
        let text = format!("Every {noun} of {tail} has support in {head}, so nothing is removed.");
        Some(Narration { text, detail: self.both_domains(arc) })
    }

    pub(super) fn requeue(&self) -> Narration {
        let (words, solver) = (self.words, self.solver);
        let tails: Vec<Var> = solver.requeued().map(|arc| solver.csp().arcs()[arc].tail()).collect();
        let (arcs, verb) = (count(tails.len() as u64, "arc"), agree(tails.len(), "joins", "join"));
        let Some(revised) = solver.arc() else {
            return Narration::plain(match solver.variable() {
                Some(variable) => {
                    format!("AC-3 starts with {arcs}: one from each unassigned neighbor into {}.", words.name(variable))
                }
                None => format!("The queue starts with all {arcs}: two for each pair of neighbors."),
            });
        };
        let (shrunk, head) = (words.name(revised.tail()), words.name(revised.head()));
        let mut detail = format!("Not ({head}, {shrunk}): what {shrunk} lost supported nothing in {head}.");
        if solver.queue().any(|arc| arc == revised.reverse()) {
            detail += " That arc is waiting from earlier.";
        }
        let waiting = solver.csp().arcs_from(revised.tail()).len() - 1 - tails.len();
        if waiting > 0 {
            detail += &format!(
                " {} into {shrunk} {} already waiting.",
                count(waiting as u64, "other arc"),
                agree(waiting, "is", "are")
            );
        }
        Narration {
            text: format!("{shrunk} shrank, so {arcs} into it {verb} the queue, from {}.", words.names(&tails, 4)),
            detail,
        }
    }

    pub(super) fn check(&self) -> Option<Narration> {
        let (words, check) = (self.words, self.solver.checks().pop()?);
        let (tried, against) = (words.binding(check.tail, check.x), words.binding(check.head, check.y));
        let verdict = match check.allowed {
            true => "allowed".into(),
            false => format!("not allowed ({})", words.conflict((check.tail, check.x), (check.head, check.y))),
        };
        let head = self.solver.domains()[check.head];
        let detail = match (self.solver.options().tests_values(), check.allowed) {
            (true, _) => "Each value is tested against the assigned neighbors, until one conflicts.".into(),
            (false, true) => format!("So {tried} has support, and stays."),
            (false, false) if head.through(check.y) == head => {
                format!("{} has nothing else, so {tried} has no support.", words.name(check.head))
            }
            (false, false) => {
                format!("The next {} of {} may still support it.", words.value_noun(1), words.name(check.head))
            }
        };
        Some(Narration { text: format!("Check {tried} against {against}: {verdict}."), detail })
    }
}
