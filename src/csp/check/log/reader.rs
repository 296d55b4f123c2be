//! Two passes over a text, a slice at a time: one to work out its notation, and one to find its steps.

use super::naming::{Naming, Notation};
use super::step::{Ending, Method, Phrase, Step};
use super::{Log, Place, is_silent, line_at};
use crate::csp::check::CheckError;
use crate::csp::format::MAX_INPUT_BYTES;
use crate::csp::model::{Csp, Domain, Problem, Shared, Slot, Var};
use crate::input::{DASHES, decode, straighten};

/// So many steps decide the notation.
const SAMPLE: usize = 1000;

/// What the student has said of the notation. The rest is worked out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    pub naming: Option<Naming>,
    pub values_from_zero: Option<bool>,
}

/// How well a notation fits. Each field only breaks the ties of the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    variables: usize,
    values: usize,
    /// The problem's own names are not doubted for what a wrong log does with them.
    is_own: bool,
    /// Steps that the givens and the constraints do not speak against.
    sensible: usize,
}

pub struct Reader {
    log: Log,
    csp: Shared<Csp>,
    /// Empty once one has been chosen.
    candidates: Vec<(Notation, Fit)>,
    sampled: usize,
    /// The next line.
    place: Place,
    /// The value that each variable had last, and whether the log has come to its solution.
    latest: Vec<Option<Slot>>,
    solved: bool,
}

impl Reader {
    pub fn new(problem: &Problem, bytes: &[u8], hints: Hints) -> Result<Self, CheckError> {
        if bytes.len() > MAX_INPUT_BYTES {
            return Err(CheckError("the log is larger than 64 MiB; check its beginning alone".into()));
        }
        let text =
            decode(bytes).map_err(|error| CheckError(error.cause.replace("puzzle", "log").replace(" or CSV", "")))?;
        let text = straighten(&text, DASHES[0]).into_owned();
        let namings = Naming::all(problem);
        if let Some(naming) = hints.naming.filter(|naming| !namings.contains(naming)) {
            let names: Vec<_> = namings.iter().map(|naming| naming.name()).collect();
            let (names, naming) = (names.join(", "), naming.name());
            return Err(CheckError(format!("for this problem, naming must be one of {names}, not \"{naming}\"")));
        }
        let mut notations = Notation::all(problem);
        notations.retain(|notation| {
            hints.naming.is_none_or(|naming| naming == notation.naming)
                && hints.values_from_zero.is_none_or(|zero| zero == notation.values_from_zero)
        });
        let Some(notation) = notations.first().cloned() else {
            return Err(CheckError("only the rows of queens and the colors of a graph can count from 0".into()));
        };
        let fit = |notation: &Notation| Fit { is_own: notation.naming == Naming::Names, ..Fit::default() };
        let csp = problem.csp();
        Ok(Self {
            log: Log { text, notation, steps: Default::default(), moves: [0; 2], lines: 0 },
            candidates: notations.iter().map(|notation| (notation.clone(), fit(notation))).collect(),
            sampled: 0,
            place: Place::FIRST,
            latest: csp.variables().map(|variable| csp.given(variable)).collect(),
            solved: false,
            csp,
        })
    }

    /// Reads about so many lines. Tells whether that was all.
    pub fn work(&mut self, lines: u32) -> bool {
        for _ in 0..lines {
            let at_end = self.place.offset as usize >= self.log.text.len();
            match self.candidates.is_empty() {
                true if at_end => return true,
                true => self.index(),
                false if at_end || self.sampled == SAMPLE => self.choose(),
                false => self.sample(),
            }
        }
        false
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        if self.candidates.is_empty() { f64::from(self.place.offset) / self.log.text.len().max(1) as f64 } else { 0.0 }
    }

    pub fn finish(self) -> Log {
        self.log
    }

    fn sample(&mut self) {
        let line = line_at(&self.log.text, self.place);
        self.place = self.place.after(line);
        let Some(phrase) = Phrase::of(line, &self.log.notation) else { return };
        let (csp, mut understood) = (&self.csp, false);
        for (notation, fit) in &mut self.candidates {
            let (has_values, sensible) = match phrase.step(notation) {
                Some(Step::Assign(variable, slot)) => {
                    (slot.is_some(), slot.is_some_and(|slot| is_open(csp, variable, slot)))
                }
                Some(Step::Undo(variable)) => (true, !csp.is_given(variable)),
                Some(Step::Revise(revision)) => {
                    let (tail, head) = (revision.tail, revision.others[0]);
                    let fits_givens = (revision.removed - (csp.domains()[tail] & csp.domains()[head])).is_empty();
                    (!revision.stray, csp.are_neighbors(tail, head) && (fits_givens || !csp.is_all_not_equal()))
                }
                _ => continue,
            };
            fit.variables += 1;
            fit.values += usize::from(has_values);
            fit.sensible += usize::from(sensible);
            understood = true;
        }
        self.sampled += usize::from(understood);
    }

    fn choose(&mut self) {
        // Of equals, `max_by_key` takes the last.
        let best = self.candidates.drain(..).rev().max_by_key(|&(_, fit)| fit);
        self.log.notation = best.expect("there is a candidate").0;
        self.place = Place::FIRST;
    }

    fn index(&mut self) {
        let (log, place) = (&mut self.log, self.place);
        let line = line_at(&log.text, place);
        self.place = place.after(line);
        if is_silent(line) {
            return;
        }
        log.lines += 1;
        self.solved |= line.trim_ascii_start().get(..8).is_some_and(|start| start.eq_ignore_ascii_case("solution"));
        let Some(phrase) = Phrase::of(line, &log.notation) else { return };
        let Some(step) = phrase.step(&log.notation) else { return };
        match step {
            // The program prints its solution.
            Step::Assign(variable, slot) if self.solved && phrase.is_binding() && slot == self.latest[variable] => {
                return;
            }
            Step::Assign(variable, slot) => self.latest[variable] = slot,
            Step::End(Ending::Solved) => self.solved = true,
            _ => {}
        }
        for method in [Method::Search, Method::Ac3].into_iter().filter(|&method| step.belongs_to(method)) {
            log.steps[method as usize].push(place);
            log.moves[method as usize] += usize::from(!matches!(step, Step::End(_) | Step::Stranger(_)));
        }
    }
}

/// Whether the givens leave a variable free to take a value.
fn is_open(csp: &Csp, variable: Var, slot: Slot) -> bool {
    let allows = |&arc| csp.allowed(arc, Domain::only(slot), |other| csp.given(other)) != Some(Domain::EMPTY);
    !csp.is_given(variable) && csp.arcs_from(variable).iter().all(allows)
}
