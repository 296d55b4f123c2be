//! Choosing a few questions from a run. Links and printed sheets rely on the choice, so these numbers stay.

use super::question::Key;
use super::topics::{Topic, topic};
use super::{Question, Skill};
use crate::csp::model::Random;
use crate::csp::run::Run;
use crate::csp::solver::{Kind, Until};

/// How many events ahead questions are looked for.
const HORIZON: u64 = 2_000_000;
/// How many different questions of one kind are enough to choose from.
const POOL: usize = 400;
/// How many revisions are looked at, and how many of any other event.
const REVISIONS: usize = 40_000;
const LOOKS: usize = 1_000;
/// A look at anything but a revision may visit every arc, so large problems get fewer.
const VISITS: usize = 8_000_000;

/// Where a question can be asked.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub position: u64,
    /// The same for all questions about one selection, or with no search about one variable.
    matter: u64,
}

/// The moments for one kind of question: first the telling ones, then the dull.
type Pool = [Vec<Moment>; 2];

/// Up to `count` questions from the run's position on, in the run's order, with the skills taking turns.
///
/// The seed decides which; with none, they are the earliest. How many there are of each skill does not depend on it.
pub fn exercise(run: &Run, wanted: &dyn Fn(Skill) -> bool, count: usize, seed: Option<&str>) -> Vec<Question> {
    let mut pools = Vec::new();
    for skill in Skill::ALL.into_iter().filter(|&skill| wanted(skill)) {
        if let Some(topic) = topic(skill, run.solver().options()) {
            pools.push((skill, topic, pool(run, topic)));
        }
    }
    let mut random = seed.map(chance);
    let (mut drawn, mut matters) = (Vec::new(), Vec::new());
    for turn in (0..pools.len()).cycle().take(count * pools.len()) {
        let moments = pools[turn].2.iter_mut().find(|moments| !moments.is_empty());
        if let Some(moments) = moments.filter(|_| drawn.len() < count) {
            let place = random.as_mut().map_or(0, |random| {
                // On paper, two questions on one matter would show each other's answers.
                let (from, is_fresh) =
                    (random.below(moments.len()), |moment: &Moment| !matters.contains(&moment.matter));
                (from..moments.len()).chain(0..from).find(|&place| is_fresh(&moments[place])).unwrap_or(from)
            });
            let Moment { position, matter } = moments.remove(place);
            matters.push(matter);
            drawn.push((position, turn));
        }
    }
    drawn.sort_unstable();
    let (mut solver, mut questions) = (run.solver().clone(), Vec::new());
    for (position, turn) in drawn {
        let (skill, topic, _) = pools[turn];
        run.timeline.replay(&mut solver, Until::position(position));
        questions.push(Question::new(skill, topic, &solver));
    }
    questions
}

pub(super) fn chance(seed: &str) -> Random {
    Random::new(seed.bytes().fold(0, |hash, byte| mix(hash, byte.into())), 0)
}

pub(super) fn pool(run: &Run, topic: &dyn Topic) -> Pool {
    let (mut solver, start) = (run.solver().clone(), run.current_position());
    // Checks of a wide constraint are slow.
    let horizon = if solver.csp().wide_constraints().is_empty() { HORIZON } else { HORIZON / 10 };
    let until = Until { position: start + horizon, watched: topic.events() };
    let size = solver.csp().arcs().len() + solver.csp().variables().len();
    let looks = if until.watched.contains(Kind::Arc) { REVISIONS } else { (VISITS / size.max(1)).clamp(8, LOOKS) };
    let (mut pool, mut seen) = (Pool::default(), Vec::new());
    for _ in 0..looks {
        let mut key = Key::default();
        if until.watched.contains(solver.last()) && topic.solve(&solver, &mut key).is_some() {
            // A search that thrashes comes to the same question again and again.
            let print = key.picks.iter().fold(mix(0, key.subject), |hash, &(a, b)| mix(mix(hash, a), b));
            if !seen.contains(&print) {
                seen.push(print);
                // Whoever starts an exercise at a decision means that one.
                let dull = key.dull && solver.position() > start;
                let matter = solver.frames().last().map_or(!(key.subject as u64), |frame| frame.position);
                pool[usize::from(dull)].push(Moment { position: solver.position(), matter });
            }
        }
        if pool[0].len() == POOL || seen.len() == 4 * POOL || !run.timeline.replay(&mut solver, until) {
            break;
        }
    }
    pool
}

/// A step of the FNV-1a hash.
fn mix(hash: u64, item: usize) -> u64 {
    (hash ^ (item as u64 + 1)).wrapping_mul(0x0100_0000_01B3)
}
