//! Practice: questions about a run's next move, their marking, and exercises chosen by a seed.

mod join;
mod take;
mod visit;

use serde::Serialize;

use super::words::Words;
use crate::declare::named;
use crate::random::Random;
use crate::search::model::State;
use crate::search::run::Run;
use crate::search::solver::{Kind, Kinds, Solver, Until};
use crate::timeline::Machine;

/// How many expansions ahead questions are looked for. Links rely on the choice, so this number stays.
const HORIZON: usize = 120;
/// And how many events.
const REACH: u64 = 20_000;
/// The most that a question offers.
const MOST_CHOICES: usize = 8;

named! {
    /// A kind of question. Exercises deal them out in this order, so a new one goes last.
    Skill, "each kind of question" {
        /// Which path is taken next?
        Take = "take",
        /// Which successors join the frontier?
        Join = "join",
    }
}

impl Skill {
    pub const ALL: [Self; 2] = [Self::Take, Self::Join];

    fn topic(self, solver: &Solver) -> &'static dyn Topic {
        match self {
            Self::Take if solver.options().deepens() => &visit::Visit,
            Self::Take => &take::Take,
            Self::Join => &join::Join,
        }
    }
}

/// Something that the student can pick.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "SearchChoice"))]
pub struct Choice {
    /// Its number among the choices.
    pub pick: usize,
    pub label: String,
    /// The heading of the row that it stands in; may be empty.
    pub row: String,
    /// Whether it is part of the run's own answer.
    pub due: bool,
    #[serde(skip)]
    pub state: State,
}

/// A question, a hint or a verdict.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "SearchReply"))]
pub struct Reply {
    pub right: bool,
    pub text: String,
    pub facts: Vec<String>,
    /// The name of a common mistake, if the answer shows one.
    pub mistake: Option<&'static str>,
    /// The mistake in words.
    pub lesson: &'static str,
}

/// A name, and a lesson.
type Mistake = (&'static str, &'static str);

impl Reply {
    fn plain(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    fn right(text: String) -> Self {
        Self { right: true, ..Self::plain(text) }
    }

    fn wrong(text: String, mistake: Option<Mistake>) -> Self {
        let (mistake, lesson) = mistake.unzip();
        Self { mistake, lesson: lesson.unwrap_or_default(), ..Self::plain(text) }
    }
}

/// Each method is given the solver at the moment of the question.
trait Topic {
    /// The event after which it is asked.
    fn event(&self) -> Kind;

    /// `None` if there is no question here. Otherwise whether it is a telling one, where a plain guess goes wrong.
    fn merit(&self, words: Words) -> Option<bool>;

    /// Each with its state, and whether it is due.
    fn choices(&self, words: Words) -> Vec<(String, State, bool)>;

    fn ask(&self, words: Words) -> Reply;

    fn hint(&self, words: Words) -> String;

    fn mark(&self, words: Words, picks: &[usize]) -> Reply;
}

#[derive(Debug)]
pub struct Question {
    pub skill: Skill,
    solver: Solver,
}

impl Question {
    /// Where the run stands while the question is open.
    pub fn position(&self) -> u64 {
        self.solver.position()
    }

    pub fn takes_one(&self) -> bool {
        self.skill == Skill::Take
    }

    fn topic(&self) -> &'static dyn Topic {
        self.skill.topic(&self.solver)
    }

    pub fn choices(&self) -> Vec<Choice> {
        let choices = self.topic().choices(Words(&self.solver)).into_iter().enumerate();
        choices.map(|(pick, (label, state, due))| Choice { pick, label, row: String::new(), due, state }).collect()
    }

    pub fn ask(&self) -> Reply {
        self.topic().ask(Words(&self.solver))
    }

    pub fn hint(&self) -> Reply {
        Reply::plain(self.topic().hint(Words(&self.solver)))
    }

    /// A wrong answer is told its first fault and no more, which leaves something to do in a second try.
    pub fn mark(&self, picks: &[usize]) -> Reply {
        self.topic().mark(Words(&self.solver), picks)
    }
}

/// Up to `count` questions from the run's position on, in the run's order, with the skills taking turns.
///
/// The seed decides which; with none, they are the earliest. Telling questions come before dull ones.
pub fn exercise(run: &Run, wanted: &dyn Fn(Skill) -> bool, count: usize, seed: Option<&str>) -> Vec<Question> {
    let hash =
        |seed: &str| seed.bytes().fold(0_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3));
    let mut random = seed.map(|seed| Random::new(hash(seed), 0));
    let mut pools: Vec<_> =
        Skill::ALL.into_iter().filter(|&skill| wanted(skill)).map(|skill| pool(run, skill)).collect();
    let mut drawn = Vec::new();
    for turn in (0..pools.len()).cycle().take(count.min(HORIZON) * pools.len()) {
        if let Some(pool) = pools[turn].iter_mut().find(|pool| !pool.is_empty()).filter(|_| drawn.len() < count) {
            drawn.push(pool.remove(random.as_mut().map_or(0, |random| random.below(pool.len()))));
        }
    }
    drawn.sort_unstable_by_key(Question::position);
    drawn
}

/// First the telling questions, then the dull.
fn pool(run: &Run, skill: Skill) -> [Vec<Question>; 2] {
    let (mut solver, start, topic) = (run.solver().clone(), run.current_position(), skill.topic(run.solver()));
    let until = Until { position: start + REACH, watched: Kinds::of(&[topic.event()]) };
    let mut pool = [Vec::new(), Vec::new()];
    for _ in 0..HORIZON {
        if let Some(telling) = (solver.last() == topic.event()).then(|| topic.merit(Words(&solver))).flatten() {
            // Whoever starts an exercise at a question means that one.
            let is_dull = !telling && solver.position() > start;
            pool[usize::from(is_dull)].push(Question { skill, solver: solver.clone() });
        }
        if !run.timeline.replay(&mut solver, until) {
            break;
        }
    }
    pool
}
