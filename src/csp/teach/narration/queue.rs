//! What joins the queue of AC-3, and what is taken from it.

use super::{Narration, Narrator};
use crate::csp::model::{Arc, Var};
use crate::csp::solver::{Item, Requeue, Worklist};
use crate::csp::teach::phrases::item;
use crate::english::{agree, count, list};

impl Narrator<'_> {
    pub(super) fn requeue(&self) -> Narration {
        let joined = self.solver.requeued().len();
        let Some(revised) = self.solver.arc() else { return Narration::plain(self.first_filling(joined as u64)) };
        let (shrunk, verb) = (self.words.name(revised.tail()), agree(joined, "joins", "join"));
        match self.solver.options().holds() {
            Worklist::Arcs => self.requeued_arcs(revised),
            Worklist::Variables => Narration {
                text: format!("{shrunk} shrank, so it joins the queue."),
                detail: "When its turn comes, every arc into it is revised.".into(),
            },
            Worklist::Constraints => Narration {
                text: format!("{shrunk} shrank, so {} on it {verb} the queue.", count(joined as u64, "constraint")),
                detail: format!("New in the queue: {}.", self.items(self.solver.requeued())),
            },
        }
    }

    fn items(&self, items: impl Iterator<Item = Item>) -> String {
        list(&items.map(|each| item(self.words, self.solver, each)).collect::<Vec<_>>(), 5)
    }

    fn first_filling(&self, joined: u64) -> String {
        let (solver, options) = (self.solver, self.solver.options());
        let (arcs, binary) = (count(joined, "arc"), solver.csp().wide_constraints().is_empty());
        match (solver.variable().map(|variable| self.words.name(variable)), options.holds()) {
            (Some(name), Worklist::Variables) => format!("AC-3 starts with {name} in its queue."),
            (Some(name), Worklist::Constraints) => {
                format!("AC-3 starts with the {} on {name}.", count(joined, "constraint"))
            }
            (Some(name), _) if options.splits() => format!("AC-3 starts with the {arcs} into {name}."),
            (Some(name), _) if binary => {
                format!("AC-3 starts with {arcs}: one from each unassigned neighbor into {name}.")
            }
            (Some(name), _) => format!("AC-3 starts with {arcs}: those into {name} from unassigned neighbors."),
            (None, Worklist::Variables) => {
                format!("The queue starts with all {}.", self.words.count_variables(joined as usize))
            }
            (None, Worklist::Constraints) => format!("The queue starts with all {}.", count(joined, "constraint")),
            _ if options.waits_for_singletons() => format!("The queue starts with the {arcs} into the givens."),
            _ if binary => format!("The queue starts with all {arcs}: two for each pair of neighbors."),
            _ => format!("The queue starts with all {arcs}: one for each variable of each constraint."),
        }
    }

    fn requeued_arcs(&self, revised: Arc) -> Narration {
        let (words, solver, csp) = (self.words, self.solver, self.solver.csp());
        let joined: Vec<_> = solver.requeued().flat_map(|item| solver.arcs_of(item)).collect();
        let mut tails: Vec<Var> = joined.iter().map(|&arc| csp.arcs()[arc].tail()).collect();
        tails.dedup();
        let shrunk = words.name(revised.tail());
        let mut detail = match (solver.options().requeue, revised.head()) {
            (Requeue::All, _) => "Here every arc into it joins, that of the constraint just revised too.".into(),
            (Requeue::Unassigned, _) => "Here the arcs from all its unassigned neighbors join, and no others.".into(),
            (_, Some(head)) => {
                let back = csp.find_arc(head, revised.tail()).map(Item::Arc);
                let earlier = if solver.queue().any(|item| Some(item) == back) {
                    " That arc is waiting from earlier."
                } else {
                    ""
                };
                let head = words.name(head);
                format!("Not ({head}, {shrunk}): what {shrunk} lost supported nothing in {head}.{earlier}")
            }
            (_, None) => {
                format!("Not those of {}: there, what {shrunk} lost supported nothing.", words.rule(csp, revised))
            }
        };
        let due = csp.arcs_into(revised.tail()).filter(|&arc| solver.requeues(revised, csp.arcs()[arc])).count();
        if due > joined.len() {
            let waiting = due - joined.len();
            let (arcs, verb) = (count(waiting as u64, "other arc"), agree(waiting, "is", "are"));
            detail += &format!(" {arcs} into {shrunk} {verb} already waiting.");
        }
        let change = match solver.options().waits_for_singletons() {
            true => format!("is down to one {}", words.value_noun(1)),
            false => "shrank".into(),
        };
        let (arcs, verb) = (count(joined.len() as u64, "arc"), agree(joined.len(), "joins", "join"));
        let text = format!("{shrunk} {change}, so {arcs} into it {verb} the queue, from {}.", words.names(&tails, 4));
        Narration { text, detail }
    }

    pub(super) fn dequeue(&self) -> Option<Narration> {
        let taken = self.solver.dequeued()?;
        let (name, arcs) = (item(self.words, self.solver, taken), self.solver.arcs_of(taken));
        let text = match (taken, count(arcs.len() as u64, "arc")) {
            _ if arcs.is_empty() => {
                format!("Take {name} from the queue. It has no neighbor, so there is nothing to revise.")
            }
            (Item::Variable(_), arcs) => format!("Take {name} from the queue, and revise the {arcs} into it."),
            (_, arcs) => format!("Take the constraint {name} from the queue, and revise its {arcs}."),
        };
        let arcs = self.items(arcs.into_iter().map(Item::Arc));
        Some(Narration { text, detail: if arcs.is_empty() { arcs } else { format!("In turn: {arcs}.") } })
    }
}
