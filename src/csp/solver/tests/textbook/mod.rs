//! The algorithms as a textbook prints them: recursive, and on plain lists. This is the search; inference is beside it.

mod inference;

use std::collections::BTreeSet;

use serde_json::{Value as Json, json};

use super::cases::Case;
use crate::csp::model::{Random, Relation};
use crate::csp::solver::{Algorithm, AllDifferent, Degree, Inference, Options, Stats, ValueOrder, VariableOrder};

pub struct Textbook<'a> {
    case: &'a Case,
    options: Options,
    /// The variables of each constraint, and then of each whole all-different.
    scopes: Vec<Vec<usize>>,
    domains: Vec<Vec<usize>>,
    given_or_chosen: Vec<bool>,
    /// The selected variables, each with the value that it has now.
    path: Vec<(usize, usize)>,
    /// By variable, the other variables of the constraints that have pruned it on this branch.
    causes: Vec<BTreeSet<usize>>,
    order: Vec<usize>,
    random: Random,
    solutions_wanted: usize,
    solutions: usize,
    pub stats: Stats,
    /// With values counted from 1.
    pub events: Vec<Json>,
}

/// The run is over.
struct Stop;

type ConflictSet = BTreeSet<usize>;

impl<'a> Textbook<'a> {
    pub fn solve(case: &'a Case, options: Options, solutions_wanted: usize) -> Self {
        let mut order: Vec<usize> = (0..case.domains.len()).collect();
        if options.shuffle {
            Random::new(options.seed, 1).shuffle(&mut order);
        }
        let whole = if options.alldiff == AllDifferent::Whole { &case.all_different[..] } else { &[] };
        let mut textbook = Self {
            case,
            options,
            scopes: case.constraints.iter().map(|constraint| &constraint.scope).chain(whole).cloned().collect(),
            domains: case.domains.clone(),
            given_or_chosen: case.given.clone(),
            path: Vec::new(),
            causes: vec![BTreeSet::new(); order.len()],
            order,
            random: Random::new(options.seed, 0),
            solutions_wanted,
            solutions: 0,
            stats: Stats::default(),
            events: Vec::new(),
        };
        if textbook.start().is_ok() {
            textbook.finish(if textbook.solutions == 0 { "unsatisfiable" } else { "no-more-solutions" });
        }
        textbook
    }

    fn finish(&mut self, status: &str) {
        self.events.push(json!({"kind": "finish", "status": status}));
    }

    fn start(&mut self) -> Result<(), Stop> {
        let givens: Vec<_> = self.domains.iter().zip(&self.case.given).map(|(d, &given)| given.then(|| d[0])).collect();
        if self.domains.iter().any(Vec::is_empty) || !self.case.broken(&givens).is_empty() || !self.preprocess() {
            return Ok(());
        }
        match self.options.algorithm {
            Algorithm::Ac3 if self.domains.iter().all(|domain| domain.len() == 1) => self.solved(),
            Algorithm::Ac3 => {
                self.finish("arc-consistent");
                Err(Stop)
            }
            Algorithm::Splitting => self.split(),
            _ => self.backtrack().map(drop),
        }
    }

    fn solved(&mut self) -> Result<(), Stop> {
        self.finish("solved");
        self.solutions += 1;
        if self.solutions == self.solutions_wanted { Err(Stop) } else { Ok(()) }
    }

    fn backtrack(&mut self) -> Result<ConflictSet, Stop> {
        let earlier: Vec<_> = self.path.iter().map(|&(i, _)| i).collect();
        let decided = self.case.setup.decisions.strip_prefix(&self.path[..]).and_then(<[_]>::first);
        let Some(i) = decided.map(|&(i, _)| i).or(self.select()) else {
            return self.solved().map(|()| earlier.into_iter().collect());
        };
        let mut values = self.order_values(i);
        values.sort_by_key(|&x| decided != Some(&(i, x)));
        self.announce(i, &values);
        let mut conflicts = ConflictSet::new();
        for x in values {
            self.stats.tried += 1;
            if let Some(culprits) = self.rejection(i, x) {
                conflicts.extend(culprits);
                continue;
            }
            self.count_assignment()?;
            let saved = (self.domains.clone(), self.causes.clone());
            (self.domains[i], self.given_or_chosen[i]) = (vec![x], true);
            self.path.push((i, x));
            self.events.push(json!({"kind": "assign", "variable": i, "value": x + 1}));
            let consistent = self.infer(i);
            let emptied = self.domains.iter().position(Vec::is_empty);
            let below = if consistent { self.backtrack()? } else { self.causes[emptied.unwrap()].clone() };
            ((self.domains, self.causes), self.given_or_chosen[i]) = (saved, false);
            self.path.pop();
            self.stats.backtracks += 1;
            self.events.push(json!({"kind": "undo", "variable": i, "value": x + 1}));
            if self.options.backjump && consistent && !below.contains(&i) {
                return Ok(below);
            }
            conflicts.extend(below);
        }
        self.events.push(json!({"kind": "exhausted", "variable": i}));
        conflicts.extend(&self.causes[i]);
        let conflicts: Vec<_> = earlier.into_iter().filter(|k| conflicts.contains(k)).collect();
        if self.options.backjump {
            self.events.push(json!({"kind": "jump", "variable": i, "conflicts": conflicts, "to": conflicts.last()}));
        }
        Ok(conflicts.into_iter().collect())
    }

    fn split(&mut self) -> Result<(), Stop> {
        let Some(i) = self.select() else { return self.solved() };
        let values = self.domains[i].clone();
        self.announce(i, &values);
        for half in <[_; 2]>::from(values.split_at(values.len() / 2)) {
            self.stats.tried += 1;
            self.count_assignment()?;
            let saved = self.domains.clone();
            self.domains[i] = half.to_vec();
            self.events.push(json!({"kind": "split", "variable": i, "values": from_one(half)}));
            if self.infer(i) {
                self.split()?;
            }
            self.domains = saved;
            self.stats.backtracks += 1;
            self.events.push(json!({"kind": "unsplit", "variable": i, "values": from_one(half)}));
        }
        self.events.push(json!({"kind": "exhausted", "variable": i}));
        Ok(())
    }

    fn announce(&mut self, i: usize, values: &[usize]) {
        let guess = self.remaining(i).len() > 1;
        self.stats.guesses += u64::from(guess);
        self.events.push(json!({"kind": "select", "variable": i, "guess": guess, "order": from_one(values)}));
    }

    fn count_assignment(&mut self) -> Result<(), Stop> {
        if Some(self.stats.assignments) == self.options.limit {
            self.finish("gave-up");
            return Err(Stop);
        }
        self.stats.assignments += 1;
        Ok(())
    }

    fn is_assigned(&self, i: usize) -> bool {
        if self.options.algorithm == Algorithm::Splitting {
            self.domains[i].len() == 1
        } else {
            self.given_or_chosen[i]
        }
    }

    fn has_no_inference(&self) -> bool {
        self.options.algorithm == Algorithm::Backtracking && self.options.inference == Inference::None
    }

    fn others(&self, i: usize, c: usize) -> Vec<usize> {
        self.scopes[c].iter().copied().filter(|&k| k != i).collect()
    }

    /// The written constraints on a variable.
    fn constraints_on(&self, i: usize) -> Vec<usize> {
        (0..self.case.constraints.len()).filter(|&c| self.scopes[c].contains(&i)).collect()
    }

    /// Whether a constraint is broken by the assignment and these further values.
    fn breaks(&self, c: usize, further: &[(usize, usize)]) -> bool {
        let value = |&k: &usize| {
            let trial = further.iter().find(|&&(i, _)| i == k).map(|&(_, x)| x);
            trial.or(self.is_assigned(k).then(|| self.domains[k][0]))
        };
        let slots: Option<Vec<_>> = self.scopes[c].iter().map(value).collect();
        slots.is_some_and(|slots| !self.case.constraints[c].allows(&slots))
    }

    fn remaining(&self, i: usize) -> Vec<usize> {
        let tests = if self.has_no_inference() { self.constraints_on(i) } else { Vec::new() };
        self.domains[i].iter().copied().filter(|&x| !tests.iter().any(|&c| self.breaks(c, &[(i, x)]))).collect()
    }

    fn open_neighbors(&self, i: usize) -> Vec<usize> {
        self.case.neighbors(i).into_iter().filter(|&k| !self.is_assigned(k)).collect()
    }

    fn degree(&self, i: usize) -> usize {
        let open_in = |c| self.others(i, c).into_iter().filter(|&k| !self.is_assigned(k)).count();
        match self.options.degree {
            Degree::Neighbors => self.open_neighbors(i).len(),
            Degree::Constraints => self.constraints_on(i).into_iter().map(open_in).sum(),
        }
    }

    fn select(&self) -> Option<usize> {
        self.order.iter().copied().filter(|&i| !self.is_assigned(i)).min_by_key(|&i| {
            let (size, degree) = (|| self.remaining(i).len() as i64, || self.degree(i) as i64);
            match self.options.variable {
                VariableOrder::First => (0, 0),
                VariableOrder::Mrv => (size(), 0),
                VariableOrder::Degree => (0, -degree()),
                VariableOrder::MrvDegree => (size(), -degree()),
                VariableOrder::DomDeg => ((size() << 32).checked_div(degree()).unwrap_or(i64::MAX), 0),
            }
        })
    }

    fn order_values(&mut self, i: usize) -> Vec<usize> {
        let mut values = self.domains[i].clone();
        let rules_out = |x, k| {
            let shared: Vec<_> = self.constraints_on(i).into_iter().filter(|&c| self.scopes[c].contains(&k)).collect();
            self.remaining(k).into_iter().filter(|&y| shared.iter().any(|&c| self.breaks(c, &[(i, x), (k, y)]))).count()
        };
        match self.options.value {
            ValueOrder::Ascending => {}
            ValueOrder::Lcv => {
                values.sort_by_cached_key(|&x| self.open_neighbors(i).iter().map(|&k| rules_out(x, k)).sum::<usize>());
            }
            ValueOrder::Random => self.random.shuffle(&mut values),
        }
        values
    }

    /// With no inference, the other variables of the constraint that rejects a value.
    fn rejection(&mut self, i: usize, x: usize) -> Option<Vec<usize>> {
        for c in if self.has_no_inference() { self.constraints_on(i) } else { Vec::new() } {
            let others = self.others(i, c);
            let values: Vec<_> = others.iter().map(|&k| self.domains[k][0]).collect();
            if others.iter().all(|&k| self.is_assigned(k)) && !self.check((i, c), x, &values) {
                self.events.push(match others[..] {
                    [k] => json!({"kind": "reject", "variable": i, "value": x + 1, "neighbor": k}),
                    _ => {
                        json!({"kind": "wide-reject", "variable": i, "value": x + 1, "others": others, "constraint": c})
                    }
                });
                return Some(others);
            }
        }
        None
    }
}

fn from_one(slots: &[usize]) -> Vec<usize> {
    slots.iter().map(|slot| slot + 1).collect()
}
