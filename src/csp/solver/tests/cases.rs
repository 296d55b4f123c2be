//! Random small problems and options, for the property tests of every layer.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::csp::model::{
    BoxShape, Builder, Domain, Family, Model, Problem, Random, Relation, Setup, Shared, Sudoku, Value, Variable,
};
use crate::csp::solver::Options;
use crate::declare::Declared;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Some variables, ascending, and the combinations of slots that they may not take.
#[derive(Clone, Debug)]
pub struct Constraint {
    pub scope: Vec<usize>,
    forbidden: Vec<Vec<usize>>,
}

impl Relation for Constraint {
    fn allows(&self, slots: &[usize]) -> bool {
        !self.forbidden.iter().any(|combination| combination == slots)
    }
}

/// Every way to take one item from each list, the last changing fastest.
pub fn combinations(lists: &[Vec<usize>]) -> Vec<Vec<usize>> {
    lists.iter().fold(vec![Vec::new()], |starts, list| {
        starts.iter().flat_map(|start| list.iter().map(move |&last| [&start[..], &[last]].concat())).collect()
    })
}

/// A problem, and beside it the same in plain lists that owe nothing to the model's code.
#[derive(Clone, Debug)]
pub struct Case {
    pub problem: Problem,
    pub domains: Vec<Vec<usize>>,
    pub given: Vec<bool>,
    /// In constraint order, with one for each pair.
    pub constraints: Vec<Constraint>,
    pub all_different: Vec<Vec<usize>>,
    pub setup: Setup,
}

impl Case {
    pub fn neighbors(&self, i: usize) -> Vec<usize> {
        let shared = self.constraints.iter().filter(|constraint| constraint.scope.contains(&i));
        let all: std::collections::BTreeSet<_> = shared.flat_map(|constraint| &constraint.scope).collect();
        all.into_iter().copied().filter(|&k| k != i).collect()
    }

    /// Whether the binary constraint on two variables allows these slots, or there is none.
    pub fn allows(&self, i: usize, x: usize, j: usize, y: usize) -> bool {
        let (scope, slots) = if i < j { ([i, j], [x, y]) } else { ([j, i], [y, x]) };
        self.constraints.iter().all(|constraint| constraint.scope != scope || constraint.allows(&slots))
    }

    /// The constraints that these slots break. One with a variable that has none is not broken.
    pub fn broken(&self, slots: &[Option<usize>]) -> Vec<&Constraint> {
        let taken = |constraint: &Constraint| constraint.scope.iter().map(|&i| slots[i]).collect::<Option<Vec<_>>>();
        self.constraints.iter().filter(|it| taken(it).is_some_and(|slots| !it.allows(&slots))).collect()
    }

    /// By brute force, and in ascending order.
    pub fn solutions_within(&self, domains: &[Vec<usize>]) -> Vec<Vec<usize>> {
        let mut starts = vec![vec![None; domains.len()]];
        for (i, domain) in domains.iter().enumerate() {
            let extend = |start: &Vec<_>, x| [&start[..i], &[Some(x)], &start[i + 1..]].concat();
            let longer = starts.iter().flat_map(|start| domain.iter().map(move |&x| extend(start, x)));
            starts = longer.filter(|slots| self.broken(slots).is_empty()).collect();
        }
        starts.into_iter().map(|slots| slots.into_iter().flatten().collect()).collect()
    }

    /// A problem with binary constraints alone.
    pub fn model(random: &mut Random, count: usize, width: usize, all_differ: bool) -> Self {
        let mut draft = Draft::new(random, count, width);
        draft.add_pairs(3 * count, all_differ);
        draft.finish()
    }

    fn exercise(random: &mut Random) -> Self {
        let (count, width) = (3 + random.below(4), 2 + random.below(3));
        let mut draft = Draft::new(random, count, width);
        draft.add_pairs(count + 2, false);
        draft.add_wide();
        draft.set_up();
        draft.finish()
    }

    fn sudoku(random: &mut Random) -> Self {
        let mut sudoku = Sudoku::empty(BoxShape::new(2, 2).unwrap());
        for _ in 0..random.below(6) {
            sudoku.cells[random.below(16)] = 1 + random.below(4) as u8;
        }
        let domain = |&cell: &u8| if cell == 0 { vec![0, 1, 2, 3] } else { vec![usize::from(cell) - 1] };
        let units: [fn(usize) -> usize; 3] = [|i| i / 4, |i| i % 4, |i| i / 8 * 2 + i % 4 / 2];
        let pairs = (0..16).flat_map(|i| (i + 1..16).map(move |j| (i, j)));
        let related = pairs.filter(|&(i, j)| units.iter().any(|unit| unit(i) == unit(j)));
        let differ = |(i, j)| Constraint { scope: vec![i, j], forbidden: (0..4).map(|x| vec![x, x]).collect() };
        let cells_of = |unit: fn(usize) -> usize| (0..4).map(move |n| (0..16).filter(|&i| unit(i) == n).collect());
        Self {
            domains: sudoku.cells.iter().map(domain).collect(),
            given: sudoku.cells.iter().map(|&cell| cell != 0).collect(),
            constraints: related.map(differ).collect(),
            all_different: units.into_iter().flat_map(cells_of).collect(),
            setup: Setup::default(),
            problem: Problem::from_sudoku(sudoku),
        }
    }
}

/// A case in the making.
struct Draft<'a> {
    random: &'a mut Random,
    width: usize,
    builder: Builder,
    domains: Vec<Vec<usize>>,
    given: Vec<bool>,
    constraints: Vec<Constraint>,
    all_different: Vec<Vec<usize>>,
}

impl<'a> Draft<'a> {
    fn new(random: &'a mut Random, count: usize, width: usize) -> Self {
        let mut domains: Vec<Vec<_>> =
            (0..count).map(|_| (0..width).filter(|_| random.chance(0.9)).collect()).collect();
        let given: Vec<_> = (0..count).map(|_| random.chance(0.12)).collect();
        for i in (0..count).filter(|&i| given[i]) {
            domains[i] = vec![random.below(width)];
        }
        let mut builder = Builder::new(domains.iter().map(|slots| slots.iter().copied().collect()).collect());
        (0..count).filter(|&i| given[i]).for_each(|i| builder.give(i, domains[i][0]));
        Self { random, width, builder, domains, given, constraints: Vec::new(), all_different: Vec::new() }
    }

    fn variable(&mut self) -> usize {
        self.random.below(self.domains.len())
    }

    fn add_pairs(&mut self, most: usize, all_differ: bool) {
        for _ in 0..self.random.below(most) {
            let (i, j, differ) = (self.variable(), self.variable(), all_differ || self.random.chance(0.5));
            if i != j {
                self.add_pair(i.min(j), i.max(j), differ);
            }
        }
    }

    fn add_pair(&mut self, i: usize, j: usize, differ: bool) {
        let mut forbidden = combinations(&vec![(0..self.width).collect(); 2]);
        forbidden.retain(|pair| if differ { pair[0] == pair[1] } else { self.random.chance(0.3) });
        let row = |x| (0..self.width).filter(|&y| !forbidden.contains(&vec![x, y])).collect();
        let table: Vec<Domain> = (0..self.width).map(row).collect();
        if differ { self.builder.not_equal(i, j) } else { self.builder.allow(i, j, &table) }.unwrap();
        match self.constraints.iter_mut().find(|constraint| constraint.scope == [i, j]) {
            Some(constraint) => constraint.forbidden.extend(forbidden),
            None => self.constraints.push(Constraint { scope: vec![i, j], forbidden }),
        }
    }

    fn add_wide(&mut self) {
        for number in 0..self.random.below(4) {
            let mut scope: Vec<_> = (0..self.domains.len()).collect();
            self.random.shuffle(&mut scope);
            scope.truncate(3 + self.random.below(2));
            scope.sort_unstable();
            let slots: Vec<_> = (0..self.width).collect();
            if self.random.chance(0.35) {
                let pairs = combinations(&[scope.clone(), scope.clone()]);
                pairs.iter().filter(|pair| pair[0] < pair[1]).for_each(|pair| self.add_pair(pair[0], pair[1], true));
                self.builder.all_different(format!("A{number}"), scope.iter().map(|&i| (i, &slots[..])).collect());
                self.all_different.push(scope);
            } else {
                let (mut forbidden, share) = (combinations(&vec![slots; scope.len()]), [0.3, 0.7][number % 2]);
                forbidden.retain(|_| self.random.chance(share));
                let constraint = Constraint { scope: scope.clone(), forbidden };
                self.builder.wide(scope, format!("C{number}"), constraint.clone());
                self.constraints.push(constraint);
            }
        }
    }

    fn set_up(&mut self) {
        let mut open: Vec<_> = (0..self.domains.len()).filter(|&i| !self.given[i]).collect();
        self.random.shuffle(&mut open);
        open.truncate(self.random.below(5).saturating_sub(2));
        *self.builder.setup() = Setup {
            decisions: open.into_iter().map(|i| (i, self.random.below(self.width))).collect(),
            first_arcs: (0..self.random.below(5)).map(|_| (self.variable(), self.variable())).collect(),
            first_variables: (0..self.random.below(3)).map(|_| self.variable()).collect(),
        };
    }

    fn finish(self) -> Case {
        let Self { mut builder, domains, given, mut constraints, all_different, width, .. } = self;
        constraints.sort_by_key(|it| if let [i, j] = it.scope[..] { (i, j) } else { (usize::MAX, 0) });
        let values: Shared<[Value]> = (1..=width as i64).map(Value::Number).collect();
        let variable = |i| Variable { name: format!("X{i}"), values: values.clone() };
        let setup = builder.setup().clone();
        let model = Model {
            family: Family::Text,
            variables: (0..domains.len()).map(variable).collect(),
            rules: Vec::new(),
            csp: Shared::new(builder.build()),
            source: String::new(),
            places: Default::default(),
        };
        Case { problem: Problem::from_model(model), domains, given, constraints, all_different, setup }
    }
}

/// Problems with binary constraints alone.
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

/// Those, and problems with wide constraints, all-different, `decide` and `queue`.
pub fn any_cases() -> impl Strategy<Value = Case> {
    prop_oneof![cases(), any::<u64>().prop_map(|seed| Case::exercise(&mut Random::new(seed, 0)))]
}

/// Problems with more variables than a word has bits, or with about as many values as the fast path serves.
pub fn large_cases() -> impl Strategy<Value = Case> {
    any::<u64>().prop_map(|seed| {
        let random = &mut Random::new(seed, 0);
        let sizes = [(60 + random.below(80), 3 + random.below(3)), (12, 14 + random.below(5))];
        let ((count, width), all_differ) = (sizes[random.below(2)], random.chance(0.7));
        Case::model(random, count, width, all_differ)
    })
}

/// Every option that is declared, at random, with the algorithm drawn from those named.
pub fn any_options(algorithms: &'static [&'static str]) -> impl Strategy<Value = Options> {
    any::<u64>().prop_map(move |seed| {
        let (random, mut options) = (&mut Random::new(seed, 0), Options { seed, ..Options::default() });
        for field in options.fields().iter().filter(|field| !field.choices.is_empty()) {
            options.set(&field.name, field.choices[random.below(field.choices.len())].name).unwrap();
        }
        options.set("algorithm", algorithms[random.below(algorithms.len())]).unwrap();
        options.backjump &= options.validate().is_ok();
        options.noise = [0.0, 0.2][random.below(2)];
        options.limit = (random.chance(0.15) || options.repairs()).then(|| random.below(20) as u64);
        options
    })
}

const BACKTRACKING: &str = "backtracking";
pub const SYSTEMATIC: &[&str] = &[BACKTRACKING, BACKTRACKING, BACKTRACKING, BACKTRACKING, "ac3", "splitting"];
pub const ALL: &[&str] = &[BACKTRACKING, BACKTRACKING, BACKTRACKING, BACKTRACKING, "ac3", "splitting", "min-conflicts"];
