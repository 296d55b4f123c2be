//! The ready-made experiments. Each runs a few algorithms on ten problems of each size.

use serde::Serialize;

use crate::declare::OptionError;
use crate::english::count;
use crate::search::examples::{Boards, tour};
use crate::search::model::{Problem, ProblemKind};
use crate::search::solver::{Options, Solver};
use crate::timeline::experiment::{Design, Experiment};

/// How many problems there are of each size. Their seeds count from 0.
const EACH: u64 = 10;
/// In expansions. No run of these experiments needs so many.
const LIMIT: u64 = 100_000_000;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Study {
    pub name: &'static str,
    pub title: &'static str,
    /// What to look for in the results.
    pub lesson: &'static str,
    pub measure: &'static str,
    /// What a size is.
    pub axis: &'static str,
    /// Ascending.
    pub sizes: &'static [usize],
    /// The largest size, unless another is asked for.
    pub usual: usize,
    /// Each with its title and its options.
    pub algorithms: &'static [(&'static str, &'static str)],
    #[serde(skip)]
    kind: ProblemKind,
}

pub const STUDIES: &[Study] = &[
    Study {
        name: "cities",
        title: "Tours: nodes by number of cities",
        lesson: "A* on ten random tours of each size. Every heuristic finds a shortest tour, but those that see only \
                 one edge ahead save next to nothing over h = 0. The spanning tree sees all that is left.",
        measure: "generated",
        axis: "cities",
        sizes: &[4, 6, 8, 10, 12, 14, 16],
        usual: 14,
        algorithms: &[
            ("h = 0", "heuristic=zero"),
            ("cheapest edge", "heuristic=cheapest"),
            ("nearest city", "heuristic=nearest"),
            ("spanning tree", "heuristic=mst"),
        ],
        kind: ProblemKind::Tour,
    },
    Study {
        name: "depth",
        title: "8-puzzle: nodes by depth",
        lesson: "Ten random boards of each depth. All three find a shortest solution. Manhattan distance is never \
                 below the number of misplaced tiles, and the gap between them widens with every move.",
        measure: "generated",
        axis: "moves in the shortest solution",
        sizes: &[2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24],
        usual: 20,
        algorithms: &[
            ("iterative deepening", "algorithm=ids"),
            ("A*, misplaced tiles", "heuristic=misplaced"),
            ("A*, Manhattan", "heuristic=manhattan"),
        ],
        kind: ProblemKind::Puzzle,
    },
    Study {
        name: "memory",
        title: "8-puzzle: the memory of A* and IDA*",
        lesson: "Ten random boards of each depth, with Manhattan distance. A* keeps every path that it makes, and IDA* \
                 only the one that it is on. Change the measure to generated to see what IDA* pays for that.",
        measure: "held",
        axis: "moves in the shortest solution",
        sizes: &[4, 8, 12, 16, 20, 24, 28],
        usual: 28,
        algorithms: &[("A*", "algorithm=astar"), ("IDA*", "algorithm=idastar")],
        kind: ProblemKind::Puzzle,
    },
];

impl Study {
    pub fn named(name: &str) -> Result<&'static Self, OptionError> {
        let names: Vec<_> = STUDIES.iter().map(|study| study.name).collect();
        STUDIES
            .iter()
            .find(|study| study.name == name)
            .ok_or_else(|| OptionError::not_one_of("the experiment", name, &names))
    }

    /// The built-in problem of a size and a seed.
    pub fn example(&self, size: usize, seed: usize) -> String {
        format!("{}-{size}-{seed}", if self.kind == ProblemKind::Tour { "tour" } else { "8-puzzle" })
    }

    /// Up to one of its sizes.
    pub fn experiment(&self, largest: Option<usize>) -> Result<Experiment<Solver>, OptionError> {
        let largest = largest.unwrap_or(self.usual);
        if !self.sizes.contains(&largest) {
            let sizes: Vec<_> = self.sizes.iter().map(usize::to_string).collect();
            return Err(OptionError::must_be("largest", &format!("one of {}", sizes.join(", ")), &largest.to_string()));
        }
        let budgets = [("expanded".into(), LIMIT)].into();
        let mut experiment = Experiment::new(Design { runs: 1, shuffle: false, seed: 0, budgets });
        let mut boards = Boards::by_moves();
        for &size in self.sizes.iter().filter(|&&size| size <= largest) {
            let (title, texts) = match self.kind {
                ProblemKind::Tour => {
                    (format!("{size} cities"), (0..EACH).filter_map(|seed| tour(size, seed)).collect())
                }
                _ => {
                    let boards =
                        boards.find(|boards| boards.moves == size).expect("no size is beyond the hardest board");
                    (count(size as u64, "move"), (0..EACH).map(|seed| boards.draw(seed)).collect::<Vec<_>>())
                }
            };
            let problems = texts.iter().map(|text| Problem::parse(text).expect("a seeded problem is well formed"));
            experiment.add_puzzle(title, None, problems.collect());
        }
        for &(title, options) in self.algorithms {
            experiment.add_algorithm(title.into(), Options::from_words(options)?);
        }
        Ok(experiment)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::examples::example;
    use crate::timeline::experiment::{Contestant, work};

    #[test]
    fn all_algorithms_agree_on_the_cost_and_each_trial_is_a_built_in_problem() {
        for study in STUDIES {
            let experiment = study.experiment(Some(8)).unwrap();
            let mut costs = Vec::new();
            for index in 0..experiment.len() {
                let (trial, problem) = (experiment.trial(index), experiment.problem(index));
                let size = study.sizes[trial.puzzle];
                assert_eq!(example(&study.example(size, trial.run)).as_ref(), Some(problem));
                let mut solver = Solver::start(problem, &experiment.options(index));
                assert!(work(&mut solver, u64::MAX) && solver.has_found());
                assert_eq!(solver.current().depth as usize, size);
                costs.push(solver.current().g);
            }
            assert!(costs.chunks(study.algorithms.len()).all(|costs| costs.iter().all(|cost| *cost == costs[0])));
        }
    }
}
