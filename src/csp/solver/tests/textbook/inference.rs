//! Revise, forward checking and AC-3, as a textbook prints them.

use serde_json::{Value as Json, json};

use super::{Textbook, from_one};
use crate::csp::model::Relation;
use crate::csp::solver::tests::cases::combinations;
use crate::csp::solver::{Algorithm, Inference, Preprocess, QueueOrder, Requeue, Worklist};

/// A tail and a constraint.
type Arc = (usize, usize);

#[derive(Clone, Copy, PartialEq)]
enum Item {
    Arc(Arc),
    Variable(usize),
    Constraint(usize),
}

impl Textbook<'_> {
    fn inference(&self) -> Inference {
        if self.options.algorithm == Algorithm::Backtracking { self.options.inference } else { Inference::Mac }
    }

    fn worklist(&self) -> Worklist {
        if self.inference() == Inference::Singleton { Worklist::Arcs } else { self.options.worklist }
    }

    pub(super) fn preprocess(&mut self) -> bool {
        let givens: Vec<_> = (0..self.domains.len()).filter(|&i| self.case.given[i]).collect();
        let no_ac3 = self.options.algorithm == Algorithm::Backtracking && self.options.preprocess == Preprocess::Givens;
        match self.inference() {
            Inference::None => true,
            Inference::ForwardChecking => self.forward_check(&givens),
            _ if no_ac3 => self.forward_check(&givens),
            Inference::Mac => self.ac3(self.full_queue()),
            Inference::Singleton => self.ac3(givens.iter().flat_map(|&i| self.after_assigning(i)).collect()),
        }
    }

    pub(super) fn infer(&mut self, i: usize) -> bool {
        match self.inference() {
            Inference::None => true,
            Inference::ForwardChecking => self.forward_check(&[i]),
            Inference::Mac | Inference::Singleton => self.ac3(self.after_assigning(i)),
        }
    }

    /// The arcs of the constraints that are wanted, in arc order.
    fn arcs(&self, wanted: impl Fn(usize) -> bool) -> Vec<Arc> {
        let of = |c: usize| self.scopes[c].iter().map(move |&i| (i, c));
        let mut arcs: Vec<_> = (0..self.scopes.len()).filter(|&c| wanted(c)).flat_map(of).collect();
        arcs.sort_unstable();
        arcs
    }

    fn looking_at(&self, i: usize) -> Vec<Arc> {
        self.arcs(|c| self.scopes[c].contains(&i)).into_iter().filter(|&(k, _)| k != i).collect()
    }

    fn full_queue(&self) -> Vec<Item> {
        let (setup, pair) = (&self.case.setup, |i: usize, j: usize| [i.min(j), i.max(j)]);
        let arc = |&(i, j): &(usize, usize)| Some((i, self.scopes.iter().position(|scope| *scope == pair(i, j))?));
        let all: Vec<_> = match self.worklist() {
            Worklist::Arcs => {
                setup.first_arcs.iter().filter_map(arc).chain(self.arcs(|_| true)).map(Item::Arc).collect()
            }
            Worklist::Variables => {
                setup.first_variables.iter().copied().chain(0..self.domains.len()).map(Item::Variable).collect()
            }
            Worklist::Constraints => (0..self.scopes.len()).map(Item::Constraint).collect(),
        };
        (0..all.len()).filter(|&place| !all[..place].contains(&all[place])).map(|place| all[place]).collect()
    }

    fn due_for(&self, i: usize, is_due: impl Fn(Arc) -> bool) -> Vec<Item> {
        match self.worklist() {
            Worklist::Arcs => self.looking_at(i).into_iter().filter(|&arc| is_due(arc)).map(Item::Arc).collect(),
            Worklist::Variables => vec![Item::Variable(i)],
            Worklist::Constraints => {
                (0..self.scopes.len()).filter(|&c| self.scopes[c].contains(&i)).map(Item::Constraint).collect()
            }
        }
    }

    fn after_assigning(&self, i: usize) -> Vec<Item> {
        self.due_for(i, |(k, _)| self.options.algorithm == Algorithm::Splitting || !self.is_assigned(k))
    }

    fn after_shrinking(&self, (i, revised): Arc) -> Vec<Item> {
        if self.inference() == Inference::Singleton && self.domains[i].len() > 1 {
            return Vec::new();
        }
        self.due_for(i, |(k, c)| match self.options.requeue {
            Requeue::Others => c != revised,
            Requeue::All => true,
            Requeue::Unassigned => !self.is_assigned(k),
        })
    }

    fn forward_check(&mut self, assigned: &[usize]) -> bool {
        for (k, c) in assigned.iter().flat_map(|&i| self.looking_at(i)).collect::<Vec<_>>() {
            let open: Vec<_> = self.scopes[c].iter().filter(|&&j| !self.is_assigned(j)).collect();
            if c < self.case.constraints.len() && open == [&k] && self.revise((k, c)) && self.domains[k].is_empty() {
                return false;
            }
        }
        self.events.push(json!({"kind": "propagated"}));
        true
    }

    fn ac3(&mut self, items: Vec<Item>) -> bool {
        let mut queue = Vec::new();
        let full = if self.options.queue == QueueOrder::Ordered { self.full_queue() } else { Vec::new() };
        self.enqueue(&mut queue, items);
        while !queue.is_empty() {
            let rank = |&place: &usize| full.iter().position(|&item| item == queue[place]);
            let item = queue.remove(match self.options.queue {
                QueueOrder::Fifo => 0,
                QueueOrder::Lifo => queue.len() - 1,
                QueueOrder::Ordered => (0..queue.len()).min_by_key(rank).unwrap(),
            });
            let arcs = match item {
                Item::Arc(arc) => vec![arc],
                Item::Variable(i) => self.looking_at(i),
                Item::Constraint(taken) => self.arcs(|c| c == taken),
            };
            if !matches!(item, Item::Arc(_)) {
                self.events.push(json!({"kind": "dequeue", "item": self.queued(item)}));
            }
            for arc in arcs {
                if self.revise(arc) {
                    if self.domains[arc.0].is_empty() {
                        return false;
                    }
                    self.enqueue(&mut queue, self.after_shrinking(arc));
                }
            }
        }
        self.events.push(json!({"kind": "propagated"}));
        true
    }

    fn enqueue(&mut self, queue: &mut Vec<Item>, items: Vec<Item>) {
        let waiting = queue.len();
        for item in items {
            if self.options.duplicates || !queue.contains(&item) {
                queue.push(item);
            }
        }
        let pair = |&item: &Item| match item {
            Item::Arc((i, c)) if self.scopes[c].len() == 2 => Some([i, self.others(i, c)[0]]),
            _ => None,
        };
        let joined = queue[waiting..].iter();
        let event = match joined.clone().map(pair).collect::<Option<Vec<_>>>() {
            Some(arcs) if arcs.is_empty() => return,
            Some(arcs) => json!({"kind": "requeue", "arcs": arcs}),
            None => json!({"kind": "enqueue", "items": joined.map(|&item| self.queued(item)).collect::<Vec<_>>()}),
        };
        self.events.push(event);
    }

    fn revise(&mut self, arc @ (i, c): Arc) -> bool {
        self.stats.revisions += 1;
        self.tell("arc", arc, json!({}));
        let others = self.others(i, c);
        let all = combinations(&others.iter().map(|&k| self.domains[k].clone()).collect::<Vec<_>>());
        let differ =
            |x, values: &[usize]| (0..values.len()).all(|n| values[n] != x && !values[..n].contains(&values[n]));
        let is_written = c < self.case.constraints.len();
        let (kept, removed): (Vec<_>, Vec<_>) = self.domains[i].clone().into_iter().partition(|&x| {
            all.iter().any(|values| if is_written { self.check(arc, x, values) } else { differ(x, values) })
        });
        if removed.is_empty() {
            self.tell("keep", arc, json!({}));
            return false;
        }
        self.stats.prunings += removed.len() as u64;
        self.tell("prune", arc, json!({"removed": from_one(&removed)}));
        if kept.is_empty() {
            self.events.push(json!({"kind": "wipeout", "variable": i}));
        }
        self.domains[i] = kept;
        self.causes[i].extend(others);
        true
    }

    pub(super) fn check(&mut self, arc @ (i, c): Arc, x: usize, values: &[usize]) -> bool {
        let mut slots = values.to_vec();
        slots.insert(self.scopes[c].iter().position(|&k| k == i).unwrap(), x);
        let allowed = self.case.constraints[c].allows(&slots);
        self.stats.checks += 1;
        let details = match values {
            [y] => json!({"values": [x + 1, y + 1], "allowed": allowed}),
            _ => json!({"value": x + 1, "values": from_one(values), "allowed": allowed}),
        };
        self.tell("check", arc, details);
        allowed
    }

    fn tell(&mut self, kind: &str, (i, c): Arc, mut event: Json) {
        event["tail"] = json!(i);
        match self.others(i, c)[..] {
            [head] => (event["kind"], event["head"]) = (json!(kind), json!(head)),
            ref others => {
                event["kind"] = json!(format!("wide-{kind}"));
                (event["others"], event["constraint"]) = (json!(others), json!(c));
            }
        }
        self.events.push(event);
    }

    fn queued(&self, item: Item) -> Json {
        match item {
            Item::Arc((i, c)) => json!({"is": "arc", "tail": i, "others": self.others(i, c), "constraint": c}),
            Item::Variable(i) => json!({"is": "variable", "variable": i}),
            Item::Constraint(c) => json!({"is": "constraint", "variables": self.scopes[c], "constraint": c}),
        }
    }
}
