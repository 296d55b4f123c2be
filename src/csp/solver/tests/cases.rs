//! Random small problems and options, for the property tests of every layer.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::csp::model::{BoxShape, Builder, Domain, Family, Model, Problem, Random, Shared, Sudoku, Value, Variable};
use crate::csp::solver::{Inference, Options, QueueOrder, ValueOrder, VariableOrder};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A problem, and beside it the same in plain lists that owe nothing to the model's code.
#[derive(Clone, Debug)]
pub struct Case {
    pub problem: Problem,
    pub domains: Vec<Vec<usize>>,
    pub given: Vec<bool>,
    /// Two variables, and the pairs of slots that they may not take.
    constraints: Vec<(usize, usize, Vec<[usize; 2]>)>,
}

impl Case {
    pub fn neighbors(&self, i: usize) -> Vec<usize> {
        let joined = |&k: &usize| self.constraints.iter().any(|&(a, b, _)| [a, b] == [i, k] || [a, b] == [k, i]);
        (0..self.domains.len()).filter(joined).collect()
    }

    pub fn allows(&self, i: usize, x: usize, j: usize, y: usize) -> bool {
        !self.constraints.iter().any(|(a, b, forbidden)| {
            [*a, *b] == [i, j] && forbidden.contains(&[x, y]) || [*a, *b] == [j, i] && forbidden.contains(&[y, x])
        })
    }

    pub fn is_solution(&self, slots: &[usize]) -> bool {
        let all = || slots.iter().copied().enumerate();
        all().all(|(i, x)| self.domains[i].contains(&x) && all().all(|(j, y)| self.allows(i, x, j, y)))
    }

    pub fn model(random: &mut Random, count: usize, width: usize, all_differ: bool) -> Self {
        let mut domains: Vec<Vec<_>> =
            (0..count).map(|_| (0..width).filter(|_| random.chance(0.9)).collect()).collect();
        let mut builder = Builder::new(domains.iter().map(|slots| slots.iter().copied().collect()).collect());
        let given: Vec<_> = (0..count).map(|_| random.chance(0.12)).collect();
        for i in (0..count).filter(|&i| given[i]) {
            domains[i] = vec![random.below(width)];
            builder.give(i, domains[i][0]);
        }
        let mut constraints = Vec::new();
        for _ in 0..random.below(3 * count) {
            let (i, j, differ) = (random.below(count), random.below(count), all_differ || random.chance(0.5));
            let pairs = (0..width).flat_map(|x| (0..width).map(move |y| [x, y]));
            let forbidden: Vec<_> = pairs.filter(|[x, y]| if differ { x == y } else { random.chance(0.3) }).collect();
            let row = |x| (0..width).filter(|&y| !forbidden.contains(&[x, y])).collect();
            if i != j {
                let table: Vec<Domain> = (0..width).map(row).collect();
                if differ { builder.not_equal(i, j) } else { builder.allow(i, j, &table) }.unwrap();
                constraints.push((i, j, forbidden));
            }
        }
        let values: Shared<[Value]> = (1..=width as i64).map(Value::Number).collect();
        let variables = (0..count).map(|i| Variable { name: format!("X{i}"), values: values.clone() }).collect();
        let csp = Shared::new(builder.build());
        let model = Model {
            family: Family::Text,
            variables,
            rules: Vec::new(),
            csp,
            source: String::new(),
            places: Default::default(),
        };
        Self { problem: Problem::from_model(model), domains, given, constraints }
    }

    fn sudoku(random: &mut Random) -> Self {
        let mut sudoku = Sudoku::empty(BoxShape::new(2, 2).unwrap());
        for _ in 0..random.below(6) {
            sudoku.cells[random.below(16)] = 1 + random.below(4) as u8;
        }
        let domain = |&cell: &u8| if cell == 0 { vec![0, 1, 2, 3] } else { vec![usize::from(cell) - 1] };
        let related = |i: usize, j: usize| i / 4 == j / 4 || i % 4 == j % 4 || (i / 8, i % 4 / 2) == (j / 8, j % 4 / 2);
        let pairs = (0..16).flat_map(|i| (0..i).map(move |j| (i, j))).filter(|&(i, j)| related(i, j));
        Self {
            domains: sudoku.cells.iter().map(domain).collect(),
            given: sudoku.cells.iter().map(|&cell| cell != 0).collect(),
            constraints: pairs.map(|(i, j)| (i, j, (0..4).map(|x| [x, x]).collect())).collect(),
            problem: Problem::from_sudoku(sudoku),
        }
    }
}

pub fn cases() -> impl Strategy<Value = Case> {
    any::<u64>().prop_map(|seed| {
        let random = &mut Random::new(seed, 0);
        if random.chance(0.15) {
            return Case::sudoku(random);
        }
        let (count, width, all_differ) = (1 + random.below(7), 2 + random.below(4), random.chance(0.3));
        Case::model(random, count, width, all_differ)
    })
}

/// Problems with more variables than a word has bits, or with about as many values as a vector has lanes.
pub fn large_cases() -> impl Strategy<Value = Case> {
    any::<u64>().prop_map(|seed| {
        let random = &mut Random::new(seed, 0);
        let sizes = [(60 + random.below(80), 3 + random.below(3)), (12, 14 + random.below(5))];
        let ((count, width), all_differ) = (sizes[random.below(2)], random.chance(0.7));
        Case::model(random, count, width, all_differ)
    })
}

/// Every option at random, with the algorithm drawn from those named.
pub fn options(algorithms: &'static [&'static str]) -> impl Strategy<Value = Options> {
    any::<u64>().prop_map(move |seed| {
        let random = &mut Random::new(seed, 0);
        let mut options =
            Options { seed, duplicates: random.chance(0.3), shuffle: random.chance(0.3), ..Options::default() };
        let lists = [algorithms, Inference::NAMES, VariableOrder::NAMES, ValueOrder::NAMES, QueueOrder::NAMES];
        for (name, choices) in Options::NAMES.iter().zip(lists) {
            options.set(name, choices[random.below(choices.len())]).unwrap();
        }
        options.noise = [0.0, 0.2][random.below(2)];
        let limited = random.chance(0.15) || options.algorithm.name() == "min-conflicts";
        options.limit = limited.then(|| random.below(20) as u64);
        options
    })
}

pub const SYSTEMATIC: &[&str] = &["backtracking", "backtracking", "backtracking", "backtracking", "ac3"];
pub const ALL: &[&str] = &["backtracking", "backtracking", "backtracking", "backtracking", "ac3", "min-conflicts"];
