//! What each lane of a race chose where they first differ, and why.

use super::phrases::decision;
use super::{Narration, narrate};
use crate::csp::run::{Run, StepSize};
use crate::csp::solver::{Kind, Kinds, Solver, Until};
use crate::csp::words::Words;
use crate::timeline::{Decider, Fork, Machine};

/// The text goes after the lane's name, and the detail is its reason, if it decided. `run` is that lane's run, and
/// has been as far as the fork.
pub fn choice(fork: &Fork<Solver>, lane: usize, run: &Run) -> Option<Narration> {
    let lane = fork.lanes().get(lane)?;
    let (words, solver) = (Words(run.problem()), &lane.machine);
    let say = |solver: &Solver| narrate(run.problem(), solver, StepSize::Search);
    let Some((variable, taken)) = solver.decision() else {
        let text = if solver.has_finished() { "had ended" } else { "assigns nothing" };
        return Some(Narration { text: text.into(), detail: String::new() });
    };
    let (verb, detail) = match solver.frames().last() {
        Some(frame) if frame.position > lane.agreed_at => {
            // The selection tells why this variable, and then why its values come in this order.
            let selection = say(&run.timeline.machine_at(frame.position));
            let mut decisions = fork.lanes().iter().filter_map(|lane| lane.machine.decision());
            ("chose", if decisions.any(|(other, _)| other != variable) { selection.text } else { selection.detail })
        }
        Some(_) => {
            let mut failing = run.timeline.machine_at(lane.agreed_at);
            let (variable, taken) = failing.decision()?;
            failing.advance(Until::next(Kinds::of(&[Kind::Wipeout, Kind::Exhausted])));
            let verb = if solver.options().backjumps() { "jumped back and chose" } else { "backtracked and chose" };
            (verb, format!("{} failed. {}", decision(words, variable, taken), say(&failing).text))
        }
        None => ("chose", say(solver).text),
    };
    Some(Narration { text: format!("{verb} {}", decision(words, variable, taken)), detail })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;
    use crate::csp::puzzles::example;
    use crate::timeline::Skip;

    fn choices(puzzle: &str, lanes: &[&str]) -> Vec<String> {
        let start = |words: &&str| Run::new(&example(puzzle).unwrap(), &Options::from_words(words).unwrap());
        let (runs, mut fork) = (lanes.iter().map(start).collect::<Vec<_>>(), Fork::default());
        runs.iter().for_each(|run| fork.add(&run.timeline));
        assert_eq!(fork.search(u64::MAX), Skip::Found);
        let said = runs.iter().enumerate().map(|(lane, run)| choice(&fork, lane, run).unwrap());
        said.map(|Narration { text, detail }| format!("{text} | {detail}")).collect()
    }

    #[test]
    fn each_lane_says_what_it_chose_and_why() {
        let [plain, mac] = ["none", "mac"].map(|name| format!("inference={name} variable=first value=ascending"));
        let queens = choices("4-queens", &[&plain, &mac, "algorithm=ac3", &format!("{plain} limit=1")]);
        assert!(queens[0].starts_with("chose Q2 = 3 | Select Q2"));
        assert!(queens[1].starts_with("backtracked and chose Q1 = 2 | Q1 = 1 failed. Dead end: Q4"));
        assert_eq!(queens[2..], ["assigns nothing | ", "had ended | "]);
        let same_cell = choices("evil", &[&plain, &plain.replace("ascending", "lcv")]);
        assert!(same_cell[0].starts_with("chose r1c1 = 1 | It will try 1, 2, 3"));
        assert!(same_cell[1].starts_with("chose r1c1 = 4 | LCV"));
    }
}
