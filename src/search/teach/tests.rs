use super::practice::{Question, Skill, exercise};
use super::*;
use crate::search::model::Cost;
use crate::search::solver::tests::run;
use crate::search::solver::tests::worlds::{Case, cases};
use crate::search::solver::{Kind, Kinds};
use crate::search::{Algorithm, Options, Problem, ProblemKind, Run, Status, StepSize};
use crate::table::TableFormat;
use crate::timeline::{Fork, Machine};

const TIE: &str = "start S\ngoal G\nS -> B 1\nS -> C 2\nB -> A 1\nA -> G 5\nC -> G 5\nh A = 1";

fn told(run: &Run, size: StepSize) -> String {
    let narration = narrate(run.solver(), size);
    format!("{} | {}", narration.text, narration.detail)
}

fn after(problem: &str, options: &str, size: StepSize, steps: usize) -> String {
    let mut run = run(problem, options);
    (0..steps).for_each(|_| drop(run.step(size)));
    told(&run, size)
}

fn reviewed(problem: &str, options: &str) -> Verdict {
    let mut run = run(problem, options);
    run.finish();
    Review::of(run.solver()).unwrap().work(u64::MAX).unwrap()
}

#[test]
fn a_sentence_has_the_real_numbers_and_the_reason() {
    assert_eq!(
        after("romania", "", StepSize::Expand, 2),
        "Expand Sibiu: its f = 140 + 253 = 393 is the lowest, ahead of Timisoara (447). | Fagaras (415), Oradea (671) \
         and Rimnicu (413) join the frontier. Arad is dropped: that state has been expanded."
    );
    assert_eq!(
        after("8-puzzle-4", "", StepSize::Successor, 2),
        "Move up joins the frontier, with g = 0 + 1 = 1 and h = 3, so f = 4. | h = 3: tiles 2, 3 and 6 are 1 + 1 + 1 \
         from home, in rows and columns."
    );
    assert!(
        after("romania", "algorithm=idastar", StepSize::Take, 3)
            .starts_with("Cut Sibiu off: its f = 140 + 253 = 393 is over the bound of 366.")
    );
}

#[test]
fn a_tie_is_named_with_the_rule_that_broke_it() {
    for (ties, name, end) in [
        ("fifo", "C", "with A, but it has waited longest."),
        ("lifo", "A", "with C, but it joined last."),
        ("name", "A", "with C, but its name comes first."),
        ("alphabetical", "A", "with C, but where the paths part, B comes before C."),
        ("low-h", "C", "with A, but its h = 0 is the lowest."),
    ] {
        let said = after(TIE, &format!("algorithm=ucs ties={ties}"), StepSize::Expand, 3);
        assert!(said.starts_with(&format!("Expand {name}: its g = 2 is the lowest. It ties {end}")), "{said}");
    }
}

#[test]
fn a_run_out_of_memory_points_to_ida_star() {
    let usual = run("15-puzzle", "");
    let mut run = Run::within(usual.problem(), &Options::default(), 2 << 20).unwrap();
    run.finish();
    assert!(
        told(&run, StepSize::Expand)
            .ends_with("have filled 2 MB. | This is what IDA* is for: it keeps only the path that it is on.")
    );
}

#[test]
fn a_run_that_goes_in_circles_says_so() {
    let usual = run("romania", "algorithm=dfs repeats=tree");
    let mut run = Run::within(usual.problem(), usual.solver().options(), 2 << 20).unwrap();
    run.finish();
    let said = told(&run, StepSize::Expand);
    assert!(["Arad–Sibiu–Arad", "Sibiu–Arad–Sibiu"].iter().any(|cycle| said.contains(cycle)), "{said}");
}

#[test]
fn a_sentence_tells_twins_apart_and_owns_up_to_rounding() {
    let twins = "start S\ngoal G\nS -> A 1\nS -> B 2\nA -> C 2\nB -> C 1\nC -> G 2\nB -> G 3\nh S=3, A=3, B=2, C=2";
    assert!(after(twins, "", StepSize::Expand, 4).contains("It ties with S–B–C and G,"));
    assert!(after("tour-5-1", "", StepSize::Expand, 7).contains("151.281 + 123.544 ≈ 274.826"));
    assert!(after(twins, "algorithm=dfs", StepSize::Expand, 2).contains("goes deeper, by the first successor of S."));
    let fork = "start S\ngoal G\nS -> A\nS -> B\nS -> C\nB -> G";
    assert!(after(fork, "algorithm=dfs", StepSize::Expand, 3).starts_with("Expand B: the search backs up to S,"));
}

#[test]
fn the_order_that_is_written_down_is_that_of_the_run() {
    let named = |case: &Case| matches!(case.problem.kind(), ProblemKind::Graph | ProblemKind::Grid);
    for case in cases(800).filter(named) {
        let mut run = Run::new(&case.problem, &Options { limit: Some(12), ..case.options }).unwrap();
        let mut order = Vec::new();
        while run.next().is_some() {
            let solver = run.solver();
            if solver.last() == Kind::Iteration {
                order.clear();
            }
            order.extend(solver.has_just_ordered().then(|| case.problem.name(solver.current().state)));
            let written = records(&run).into_iter().find(|it| it.title.starts_with("Order")).map(|it| it.text);
            assert!(order.len() > 60 || written.unwrap_or_default() == order.join(", "), "{order:?}{case}");
        }
    }
}

#[test]
fn every_moment_has_its_sentence_its_line_and_its_frontier() {
    for case in cases(500) {
        let mut run = Run::new(&case.problem, &Options { limit: Some(12), ..case.options }).unwrap();
        let mut was_tied = false;
        loop {
            let solver = run.solver();
            for size in [StepSize::Expand, StepSize::Successor] {
                let said = narrate(solver, size);
                assert!(said.text.ends_with('.') && !format!("{said:?}").contains("  "), "{said:?}{case}");
                let lit = pseudocode(solver, size).iter().filter(|line| line.current).count();
                assert_eq!(lit, usize::from(solver.position() > 0), "{said:?}{case}");
            }
            if solver.last() == Kind::Take {
                assert_eq!(told(&run, StepSize::Take).contains("It ties with"), was_tied, "{case}");
            }
            let view = frontier(solver, 1000);
            assert_eq!(view.rows.len(), view.length, "{case}");
            was_tied = view.rows.first().is_some_and(|row| row.tied);
            if run.next().is_none() {
                break;
            }
        }
        assert!(history(&run, StepSize::Take, 3).iter().all(|step| step.position < run.current_position()));
    }
}

#[test]
fn the_table_has_the_frontier_after_each_expansion() {
    let table = |problem, options| {
        run(problem, options).timeline.export(Frontiers, TableFormat::Markdown, false, 99).collect::<String>()
    };
    let astar = table("inconsistent", "");
    for row in [
        "| step | taken (f) | frontier (f) |",
        "| 2 | S–B (3) | **S–B–C (6)**, S–A (8) |",
        "| 5 | **S–B–C–G (10)** | goal |",
    ] {
        assert!(astar.contains(row), "{astar}");
    }
    let idastar = table("overestimate", "algorithm=idastar");
    assert!(idastar.contains("| S–A | 9 | 5 | cut off |"), "{idastar}");
}

#[test]
fn estimates_are_checked_against_the_true_costs() {
    let check = |name| check_estimates(run(name, "").solver()).unwrap();
    assert!(check("romania").consistent && check("romania").faults.is_empty());
    assert_eq!(check("overestimate").faults[0].text, "A is not admissible: h(A) = 7, but A–G costs only 3.");
    let inconsistent = check("inconsistent");
    assert!(inconsistent.admissible && !inconsistent.consistent);
    assert_eq!(inconsistent.faults[0].text, "A → C is not consistent: h falls by 5, but the step costs only 1.");
    for case in cases(1000) {
        let Some(check) = check_estimates(Run::new(&case.problem, &case.options).unwrap().solver()) else { continue };
        let too_high = |node: &&Vec<_>| case.dijkstra(node, |cost| cost).is_some_and(|cost| case.estimate(node) > cost);
        let steep = |node: &Vec<_>| {
            case.successors(node).iter().filter(|(next, cost)| case.estimate(node) > cost + case.estimate(next)).count()
        };
        let (high, steep) =
            (case.nodes().iter().filter(too_high).count(), case.nodes().iter().map(steep).sum::<usize>());
        assert_eq!(
            (check.admissible, check.consistent, check.faults.len()),
            (high == 0, high + steep == 0, high + steep.min(10)),
            "{case}"
        );
    }
}

#[test]
fn a_missed_path_is_shown_with_its_cause() {
    let detour = "start S\ngoal G\nS -> G 5\nS -> A 1\nA -> G 1";
    assert_eq!(
        reviewed("romania", "algorithm=greedy").finding.text,
        "A cheaper path was missed, at 418 against 450: Arad–Sibiu–Rimnicu–Pitesti–Bucharest."
    );
    for (problem, options, cause) in [
        ("romania", "algorithm=greedy", "left waiting at Rimnicu, with h = 193."),
        ("romania", "algorithm=bfs", "counts steps, not costs: its path has 3 steps, and the cheaper one 4."),
        (
            "overestimate",
            "",
            "h(A) = 7 is not admissible: the rest of the way costs 3. The cheaper path was left waiting at A, with f = 9.",
        ),
        ("overestimate", "algorithm=idastar", "needs a bound of 9, and the dearer one was found under 7."),
        ("inconsistent", "", "h is not consistent: from A to C it falls by 5, but the step costs 1."),
        (detour, "algorithm=ucs goal-test=generated", "The goal was tested as it was generated"),
        (
            detour,
            "algorithm=ucs repeats=seen",
            "G had been in the frontier with g = 5, so the path that reached it with g = 2",
        ),
    ] {
        let detail = reviewed(problem, options).finding.detail;
        assert!(detail.contains(cause), "{detail}");
    }
    assert_eq!(reviewed("inconsistent", "repeats=cheaper").cheapest, Some(true));
}

#[test]
fn every_verdict_is_dijkstras_and_every_cause_is_true() {
    let mut missed = 0;
    for case in cases(6000).filter(|case| case.problem.kind() != ProblemKind::Puzzle) {
        let mut run = Run::new(&case.problem, &case.options).unwrap();
        let (status, solver) = (run.finish(), run.solver());
        let Some(mut review) = Review::of(solver).filter(|_| status == Status::Found) else { continue };
        let Verdict { cheapest, finding } = std::iter::repeat_with(|| review.work(7)).flatten().next().unwrap();
        let least = Cost(case.dijkstra(&case.start, |cost| cost).unwrap());
        assert_eq!(cheapest, Some(solver.current().g == least), "{case}");
        if cheapest == Some(true) {
            continue;
        }
        missed += 1;
        let step = |pair: &[_]| solver.space().successors(pair[0]).find(|step| step.state == pair[1]).unwrap().cost;
        assert_eq!(finding.path.windows(2).map(step).sum::<Cost>(), least, "{case}");
        let says = |words| finding.detail.contains(words);
        assert!(!says("as it was generated") || case.options.tests_early(), "{finding:?}{case}");
        if says("not admissible") {
            let rest = finding.path.iter().position(|&state| state == finding.suspects[0]).unwrap();
            assert!(
                solver.space().estimate(finding.suspects[0]) > finding.path[rest..].windows(2).map(step).sum(),
                "{finding:?}{case}"
            );
        }
        let blames = ["not admissible", "not consistent", "as it was generated", "states seen"].into_iter().any(says);
        assert!(blames || says("counts steps") || says("Greedy") || says("Depth-first"), "{finding:?}{case}");
        assert!(
            blames || !matches!(case.options.algorithm, Algorithm::UniformCost | Algorithm::AStar | Algorithm::IdaStar)
        );
    }
    assert!(missed > 400, "{missed}");
}

#[test]
fn a_board_of_the_wrong_parity_is_told_which_goal_would_do() {
    let other = |text| parity(&Problem::parse(text).unwrap()).map(|parity| parity.other_goal);
    assert_eq!(other("1 2 3 4 5 6 7 0 8"), None);
    assert_eq!(other("1 2 3 4 5 6 8 7 0"), Some(Some("1,2,3,8,0,4,7,6,5".into())));
    assert_eq!(
        other("1 0 2 3 4 5 6 7 8 9 10 11 12 13 14 15"),
        Some(Some("0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15".into()))
    );
    assert!(
        after("1 2 3 4 5 6 8 7 0", "", StepSize::Expand, 1)
            .contains("It has 1 pair of tiles out of order, and the goal has 0.")
    );
}

#[test]
fn the_lanes_of_a_race_say_what_they_took_and_why() {
    let mut fork = Fork::default();
    ["algorithm=ucs", ""].into_iter().for_each(|options| fork.add(&run("romania", options).timeline));
    fork.search(u64::MAX);
    let said = [0, 1].map(|lane| choice(&fork, lane).unwrap());
    assert_eq!((&*said[0].text, &*said[1].text), ("took Zerind", "took Sibiu"));
    assert_eq!(said[0].detail, "Its g = 75 is the lowest, ahead of Timisoara (118).");
}

/// The states that the run itself goes on to take or to keep.
fn truth(run: &mut Run, question: &Question) -> Vec<crate::search::model::State> {
    run.seek(question.position());
    let (parent, mut states) = (run.solver().current(), Vec::new());
    if question.takes_one() {
        // Deepening makes a successor before it visits it.
        while run.next().is_some() && matches!(run.solver().last(), Kind::Generate | Kind::Drop) {}
        return vec![run.solver().current().state];
    }
    let deepens = run.solver().options().deepens();
    while run.timeline.step(Kinds::through(Kind::Finish)) {
        let solver = run.solver();
        if matches!(solver.last(), Kind::Expanded | Kind::Iteration) || solver.current().depth < parent.depth {
            break;
        }
        let (path, counts) = if deepens {
            (solver.current(), solver.has_just_ordered())
        } else {
            (solver.newest(), solver.last() == Kind::Generate)
        };
        states.extend((counts && path.parent == Some(parent.id)).then_some(path.state));
    }
    states
}

#[test]
fn the_answer_to_a_question_is_what_the_run_does() {
    let mut asked = 0;
    for case in cases(500) {
        let mut run = Run::new(&case.problem, &case.options).unwrap();
        for question in exercise(&run, &|_| true, 4, Some("seed")) {
            let choices = question.choices();
            let (picks, states): (Vec<_>, Vec<_>) =
                choices.iter().filter(|choice| choice.due).map(|choice| (choice.pick, choice.state)).unzip();
            let truth = truth(&mut run, &question);
            // Deepening may end before it comes to the later successors.
            let is_cut_short = case.options.deepens() && run.status() != Status::Running;
            assert!(states == truth || is_cut_short && states.starts_with(&truth), "{}{case}", question.ask().text);
            assert!(question.mark(&picks).right && !question.hint().text.is_empty(), "{case}");
            let is_wrong = |pick| match question.skill {
                Skill::Take => !question.mark(&[pick]).right,
                Skill::Join => {
                    !question
                        .mark(&Vec::from_iter(
                            (0..choices.len()).filter(|each| picks.contains(each) != (*each == pick)),
                        ))
                        .right
                }
            };
            let wrong = (0..choices.len()).filter(|&pick| is_wrong(pick)).count();
            assert!(if question.takes_one() { wrong > 0 } else { wrong == choices.len() }, "{case}");
            asked += 1;
        }
    }
    assert!(asked > 700, "{asked}");
}

#[test]
fn a_common_mistake_is_named() {
    let question = exercise(&run("romania", ""), &|skill| skill == Skill::Take, 1, None).remove(0);
    let labels: Vec<_> = question.choices().into_iter().map(|choice| choice.label).collect();
    assert_eq!(labels, ["Sibiu: g = 140, h = 253", "Timisoara: g = 118, h = 329", "Zerind: g = 75, h = 374"]);
    let reply = question.mark(&[2]);
    assert_eq!(
        (&*reply.text, reply.mistake),
        ("Zerind has f = 75 + 374 = 449, and another path has less.", Some("cost-alone"))
    );
}
