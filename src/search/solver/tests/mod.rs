//! The engine against a literal solver and against Dijkstra's algorithm, and its travels in time.

mod textbook;
pub mod worlds;

use textbook::{Outcome, Textbook};
use worlds::cases;

use crate::random::Random;
use crate::search::examples::example;
use crate::search::solver::Solver;
use crate::search::{
    Algorithm, GoalTest, Heuristic, Options, Problem, ProblemKind, Repeats, Run, Shortage, Status, StepSize,
};
use crate::timeline::{Machine, Timeline};

pub fn run(problem: &str, options: &str) -> Run {
    let problem = example(problem).unwrap_or_else(|| Problem::parse(problem).unwrap());
    Run::new(&problem, &Options::from_words(options).unwrap()).unwrap()
}

fn outcome(mut run: Run) -> (Status, Outcome) {
    let mut order = Vec::new();
    while run.next().is_some() {
        order.extend(run.solver().has_just_ordered().then(|| run.problem().name(run.solver().current().state)));
    }
    let found = run.solution().map(|solution| (solution.path, run.solver().current().g.0));
    (run.status(), Outcome { order, expanded: run.stats().expanded, generated: run.stats().generated, found })
}

/// All that can be seen of a run at its position.
pub fn moment(run: &Run) -> String {
    let (solver, mut tree) = (run.solver(), Vec::new());
    run.each_path(|path, standing| tree.push((path, standing)));
    let counts = (run.stats(), solver.order_len(), solver.has_just_ordered(), solver.most_held(), solver.next_bound());
    let route = solver.route(&solver.current(), usize::MAX);
    format!("{:?}", (run.event(), counts, run.frontier(9), solver.successors(), route, tree, run.solution()))
}

#[test]
fn the_order_the_counters_and_the_path_are_the_textbooks() {
    let mut endings = std::collections::BTreeMap::<_, u32>::new();
    for case in cases(4000) {
        let expected = Textbook::solve(&case);
        assert_eq!(outcome(Run::new(&case.problem, &case.options).unwrap()), expected, "{case}");
        *endings.entry((case.options.algorithm, expected.0)).or_default() += 1;
    }
    assert!(endings.len() == 7 * 3 && endings.values().all(|&count| count > 10), "{endings:?}");
}

#[test]
fn a_long_path_is_checked_for_cycles_and_ordered_by_name_like_a_short_one() {
    for mut case in cases(400).filter(|case| case.problem.kind() != ProblemKind::Graph) {
        for words in ["algorithm=dfs repeats=path", "algorithm=greedy heuristic=zero ties=alphabetical repeats=path"] {
            words
                .split(' ')
                .filter_map(|word| word.split_once('='))
                .for_each(|(name, value)| case.options.set(name, value).unwrap());
            case.options.limit = Some(45);
            if case.problem.kind() == ProblemKind::Grid || case.options.algorithm == Algorithm::DepthFirst {
                assert_eq!(outcome(Run::new(&case.problem, &case.options).unwrap()), Textbook::solve(&case), "{case}");
            }
        }
    }
}

#[test]
fn an_algorithm_that_promises_the_cheapest_or_the_shortest_path_finds_dijkstras() {
    let mut compared = 0;
    for case in cases(2500) {
        let Options { algorithm, heuristic, diagonal, .. } = case.options;
        let (mut run, kind) = (Run::new(&case.problem, &case.options).unwrap(), case.problem.kind());
        let admissible = match heuristic {
            Some(Heuristic::Given) => false,
            Some(Heuristic::Manhattan) => !diagonal || kind != ProblemKind::Grid,
            _ => true,
        };
        let is_careful = case.options.repeats != Some(Repeats::Seen) && case.options.goal_test == GoalTest::Taken;
        let status = run.finish();
        let path = run.solver().current();
        let (ours, price): (u64, fn(u64) -> u64) = match algorithm {
            _ if status == Status::GaveUp => continue,
            Algorithm::BreadthFirst | Algorithm::IterativeDeepening => (path.depth.into(), |_| 1),
            Algorithm::UniformCost if is_careful => (path.g.0, |cost| cost),
            Algorithm::AStar if is_careful && admissible => (path.g.0, |cost| cost),
            Algorithm::IdaStar if admissible => (path.g.0, |cost| cost),
            _ if kind == ProblemKind::Puzzle => continue,
            // The others promise only to find a path if there is one.
            _ => (0, |_| 0),
        };
        assert_eq!((status == Status::Found).then_some(ours), case.dijkstra(&case.start, price), "{case}");
        compared += 1;
    }
    assert!(compared > 1500, "{compared}");
}

#[test]
fn a_position_looks_the_same_however_it_is_reached() {
    let random = &mut Random::new(1, 0);
    for case in cases(300) {
        let options = Options { limit: Some(20), ..case.options };
        let mut stepped = Run::new(&case.problem, &options).unwrap();
        let (mut moments, mut stops) = (vec![moment(&stepped)], vec![0]);
        while stepped.next().is_some() {
            moments.push(moment(&stepped));
            let is_stop = stepped.kinds(StepSize::Expand).contains(stepped.solver().last());
            stops.extend(is_stop.then_some(stepped.current_position()));
        }
        // So little room for checkpoints that they are thinned.
        let mut run = Run::new(&case.problem, &options).unwrap();
        run.timeline = Timeline::with_checkpoints(run.solver().clone(), 3, 12 * size_of::<Solver>());
        for _ in 0..12 {
            let position = random.below(moments.len());
            run.seek(position as u64);
            assert_eq!(moment(&run), moments[position], "at {position}{case}");
            run.back(StepSize::Expand);
            let earlier = stops.iter().rfind(|&&stop| stop < position as u64).unwrap_or(&0);
            assert_eq!(moment(&run), moments[*earlier as usize], "back from {position}{case}");
        }
    }
}

#[test]
fn a_run_that_fills_its_memory_gives_up_and_can_still_go_back() {
    const BUDGET: u64 = 2 << 20;
    let free_cycle = Problem::parse("start S\ngoal G\nS -- A 0\nA -> G 1").unwrap();
    for (problem, words) in [(example("15-puzzle").unwrap(), ""), (free_cycle, "algorithm=idastar repeats=tree")] {
        let mut run = Run::within(&problem, &Options::from_words(words).unwrap(), BUDGET).unwrap();
        run.seek(500);
        let early = moment(&run);
        assert_eq!((run.finish(), run.shortage()), (Status::GaveUp, Some(Shortage::Memory)));
        let taken = run.solver().memory() + run.timeline.checkpoint_bytes() as u64;
        assert!((BUDGET * 9 / 10..=BUDGET).contains(&taken), "{taken}");
        run.seek(500);
        assert_eq!((moment(&run), run.shortage()), (early, None));
    }
}

#[test]
fn a_sum_that_would_not_be_exact_ends_the_run() {
    let mut run = run("start S\ngoal G\nS -- A 1e9\nG -> S", "algorithm=ucs repeats=tree");
    assert_eq!((run.finish(), run.shortage(), run.stats().expanded), (Status::GaveUp, Some(Shortage::Cost), 11));
}

#[test]
fn options_that_do_not_fit_are_refused_with_the_reason() {
    let refusal = |words| Run::new(&example("maze").unwrap(), &Options::from_words(words)?).map(drop);
    let says = |words| refusal(words).unwrap_err().to_string();
    assert_eq!(
        says("heuristic=mst"),
        "heuristic for a grid must be one of manhattan, octile, euclidean, zero, not \"mst\""
    );
    assert!(says("algorithm=ids repeats=closed").starts_with("repeats must be path, parent or tree for ids"));
    assert!(says("moves=UURD").starts_with("moves must be the letters U, R, D and L, each once"));
}

/// A* on a hard tour of 36 cities makes about 25 paths in each of 200,000 expansions.
#[test]
fn the_memory_budget_holds_over_five_million_paths_of_a_tour() {
    let mut run =
        Run::within(&example("tour-36").unwrap(), &Options::from_words("heuristic=zero").unwrap(), 4 << 20).unwrap();
    run.finish();
    assert!(run.shortage() == Some(Shortage::Memory) && 64 * run.stats().generated > 5_500_000, "{:?}", run.stats());
}
