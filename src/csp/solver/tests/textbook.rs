//! The algorithms as a textbook prints them: recursive, with plain lists and no fast path.

use super::cases::Case;
use crate::csp::model::Random;
use crate::csp::solver::{Algorithm, Inference, Options, QueueOrder, Stats, ValueOrder, VariableOrder};

pub struct Textbook<'a> {
    case: &'a Case,
    options: Options,
    domains: Vec<Vec<usize>>,
    assigned: Vec<bool>,
    order: Vec<usize>,
    random: Random,
    solutions_wanted: usize,
    solutions: usize,
    pub stats: Stats,
    /// One line per event, with values counted from 1.
    pub events: Vec<String>,
}

/// The run is over.
struct Stop;

impl<'a> Textbook<'a> {
    pub fn solve(case: &'a Case, options: Options, solutions_wanted: usize) -> Self {
        let mut order: Vec<usize> = (0..case.domains.len()).collect();
        if options.shuffle {
            Random::new(options.seed, 1).shuffle(&mut order);
        }
        let mut textbook = Self {
            case,
            options,
            domains: case.domains.clone(),
            assigned: case.given.clone(),
            order,
            random: Random::new(options.seed, 0),
            solutions_wanted,
            solutions: 0,
            stats: Stats::default(),
            events: Vec::new(),
        };
        if textbook.start().is_ok() {
            let status = if textbook.solutions == 0 { "unsatisfiable" } else { "no-more-solutions" };
            textbook.events.push(format!("finish {status}"));
        }
        textbook
    }

    fn start(&mut self) -> Result<(), Stop> {
        let all = || 0..self.case.domains.len();
        let arcs: Vec<_> = all().flat_map(|i| self.case.neighbors(i).into_iter().map(move |j| (i, j))).collect();
        let givens: Vec<_> = all().filter(|&i| self.case.given[i]).collect();
        let clash = |&(i, j): &(usize, usize)| {
            self.assigned[i] && self.assigned[j] && !self.case.allows(i, self.domains[i][0], j, self.domains[j][0])
        };
        if self.domains.iter().any(Vec::is_empty) || arcs.iter().any(clash) {
            return Ok(());
        }
        if self.options.algorithm == Algorithm::Ac3 {
            if !self.ac3(arcs) {
                return Ok(());
            }
            if self.domains.iter().all(|domain| domain.len() == 1) {
                return self.solved();
            }
            self.events.push("finish arc-consistent".into());
            return Err(Stop);
        }
        let consistent = match self.options.inference {
            Inference::None => true,
            Inference::ForwardChecking => self.forward_check(&givens),
            Inference::Mac => self.ac3(arcs),
        };
        if consistent { self.backtrack() } else { Ok(()) }
    }

    fn solved(&mut self) -> Result<(), Stop> {
        self.events.push("finish solved".into());
        self.solutions += 1;
        if self.solutions == self.solutions_wanted { Err(Stop) } else { Ok(()) }
    }

    fn backtrack(&mut self) -> Result<(), Stop> {
        let Some(i) = self.select() else { return self.solved() };
        let values = self.order_values(i);
        self.stats.guesses += u64::from(self.remaining(i).len() > 1);
        self.events.push(format!("select {i} {:?}", from_one(&values)));
        for x in values {
            self.stats.tried += 1;
            if self.options.inference == Inference::None && !self.is_consistent(i, x) {
                continue;
            }
            if Some(self.stats.assignments) == self.options.limit {
                self.events.push("finish gave-up".into());
                return Err(Stop);
            }
            let saved = self.domains.clone();
            (self.domains[i], self.assigned[i]) = (vec![x], true);
            self.stats.assignments += 1;
            self.events.push(format!("assign {i} {}", x + 1));
            let consistent = match self.options.inference {
                Inference::None => true,
                Inference::ForwardChecking => self.forward_check(&[i]),
                Inference::Mac => self.ac3(self.open_neighbors(i).into_iter().map(|k| (k, i)).collect()),
            };
            if consistent {
                self.backtrack()?;
            }
            (self.domains, self.assigned[i]) = (saved, false);
            self.stats.backtracks += 1;
            self.events.push(format!("undo {i} {}", x + 1));
        }
        self.events.push(format!("exhausted {i}"));
        Ok(())
    }

    fn open_neighbors(&self, i: usize) -> Vec<usize> {
        self.case.neighbors(i).into_iter().filter(|&k| !self.assigned[k]).collect()
    }

    fn remaining(&self, i: usize) -> Vec<usize> {
        let agrees = |x, k: usize| !self.assigned[k] || self.case.allows(i, x, k, self.domains[k][0]);
        let stays = |&x: &usize| {
            self.options.inference != Inference::None || self.case.neighbors(i).into_iter().all(|k| agrees(x, k))
        };
        self.domains[i].iter().copied().filter(stays).collect()
    }

    fn select(&self) -> Option<usize> {
        self.order.iter().copied().filter(|&i| !self.assigned[i]).min_by_key(|&i| {
            let (size, degree) = (self.remaining(i).len(), -(self.open_neighbors(i).len() as isize));
            match self.options.variable {
                VariableOrder::First => (0, 0),
                VariableOrder::Mrv => (size, 0),
                VariableOrder::Degree => (0, degree),
                VariableOrder::MrvDegree => (size, degree),
            }
        })
    }

    fn order_values(&mut self, i: usize) -> Vec<usize> {
        let mut values = self.domains[i].clone();
        let rules_out = |x, k| self.remaining(k).into_iter().filter(|&y| !self.case.allows(i, x, k, y)).count();
        match self.options.value {
            ValueOrder::Ascending => {}
            ValueOrder::Lcv => {
                values.sort_by_key(|&x| self.open_neighbors(i).into_iter().map(|k| rules_out(x, k)).sum::<usize>());
            }
            ValueOrder::Random => self.random.shuffle(&mut values),
        }
        values
    }

    fn check(&mut self, i: usize, x: usize, j: usize, y: usize) -> bool {
        let allowed = self.case.allows(i, x, j, y);
        self.stats.checks += 1;
        self.events.push(format!("check {i} {j} [{}, {}] {allowed}", x + 1, y + 1));
        allowed
    }

    fn is_consistent(&mut self, i: usize, x: usize) -> bool {
        for k in self.case.neighbors(i) {
            if self.assigned[k] && !self.check(i, x, k, self.domains[k][0]) {
                self.events.push(format!("reject {i} {} {k}", x + 1));
                return false;
            }
        }
        true
    }

    fn revise(&mut self, i: usize, j: usize) -> bool {
        self.stats.revisions += 1;
        self.events.push(format!("arc {i} {j}"));
        let (tail, head) = (self.domains[i].clone(), self.domains[j].clone());
        let (kept, removed): (Vec<_>, Vec<_>) =
            tail.iter().partition(|&&x| head.iter().any(|&y| self.check(i, x, j, y)));
        self.stats.prunings += removed.len() as u64;
        self.events.push(match removed.len() {
            0 => format!("keep {i} {j}"),
            _ => format!("prune {i} {j} {:?}", from_one(&removed)),
        });
        if kept.is_empty() {
            self.events.push(format!("wipeout {i}"));
        }
        self.domains[i] = kept;
        !removed.is_empty()
    }

    fn forward_check(&mut self, assigned: &[usize]) -> bool {
        for &i in assigned {
            for k in self.open_neighbors(i) {
                if self.revise(k, i) && self.domains[k].is_empty() {
                    return false;
                }
            }
        }
        self.events.push("propagated".into());
        true
    }

    fn ac3(&mut self, arcs: Vec<(usize, usize)>) -> bool {
        let mut queue = Vec::new();
        self.enqueue(&mut queue, arcs);
        while !queue.is_empty() {
            let (i, j) = queue.remove(if self.options.queue == QueueOrder::Fifo { 0 } else { queue.len() - 1 });
            if self.revise(i, j) {
                if self.domains[i].is_empty() {
                    return false;
                }
                self.enqueue(
                    &mut queue,
                    self.case.neighbors(i).into_iter().filter(|&k| k != j).map(|k| (k, i)).collect(),
                );
            }
        }
        self.events.push("propagated".into());
        true
    }

    fn enqueue(&mut self, queue: &mut Vec<(usize, usize)>, mut arcs: Vec<(usize, usize)>) {
        arcs.retain(|arc| self.options.duplicates || !queue.contains(arc));
        if !arcs.is_empty() {
            self.events.push(format!("requeue {:?}", arcs.iter().map(|&(i, j)| [i, j]).collect::<Vec<_>>()));
        }
        queue.extend(arcs);
    }
}

fn from_one(slots: &[usize]) -> Vec<usize> {
    slots.iter().map(|slot| slot + 1).collect()
}
