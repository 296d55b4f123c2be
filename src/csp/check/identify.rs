//! "I did not say which algorithm": the options under which a log is right, or gets farthest.

use serde::Serialize;

use super::CheckError;
use super::judge::{Fault, Reason, Rules, checkable};
use super::log::{Log, Method};
use super::replay::Replay;
use crate::csp::model::{Csp, Shared};
use crate::csp::solver::Options;

/// How far a log gets under some options.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Fit {
    /// Such as `Forward checking + MRV`.
    pub title: String,
    /// Those that matter, by name.
    #[serde(serialize_with = "super::words_as_map")]
    #[cfg_attr(feature = "web", tsify(type = "Record<string, string>"))]
    pub options: String,
    /// The first wrong line, unless the log is right.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
}

struct Candidate {
    words: String,
    /// Other options that say more. Where one of them does as well, these go without saying.
    stricter: Vec<String>,
}

/// Tries one set of options after another, a slice at a time.
pub struct Identification {
    log: Shared<Log>,
    csp: Shared<Csp>,
    candidates: Vec<Candidate>,
    /// For each that has had its turn, how many steps are right under it. One that went without saying has no fit.
    results: Vec<(usize, Option<Fit>)>,
    current: Option<Replay>,
}

/// Each comes after those that are stricter.
fn candidates(log: &Log, csp: &Csp) -> Vec<Candidate> {
    let whole = csp.with_whole_all_different().is_some();
    let mut list = Vec::new();
    let mut add = |words: String, stricter: Vec<String>, conventions: &[(&str, bool)]| {
        list.push(Candidate { words: words.clone(), stricter: stricter.clone() });
        for (convention, _) in conventions.iter().filter(|(_, applies)| *applies) {
            // A convention is worth naming only if the log needs it.
            let others = stricter.iter().map(|other| format!("{other} {convention}"));
            list.push(Candidate {
                words: format!("{words} {convention}"),
                stricter: others.chain([words.clone()]).collect(),
            });
        }
    };
    if method(log) == Method::Ac3 {
        add("algorithm=ac3".into(), Vec::new(), &[("alldiff=whole", whole)]);
        return list;
    }
    let [inferences, variables, values] =
        ["inference", "variable", "value"].map(|name| checkable(name).unwrap_or_default());
    // The rule that leaves the fewest ties says the most, so the rules for variables change slowest.
    for (&variable, &value) in variables.iter().flat_map(|variable| values.iter().map(move |value| (variable, value))) {
        for inference in &inferences {
            let words =
                |variable: &str, value: &str| format!("inference={inference} variable={variable} value={value}");
            let mut stricter = Vec::new();
            if value == "random" {
                stricter.extend([words(variable, "ascending"), words(variable, "lcv")]);
            }
            if variable == "mrv" {
                stricter.push(words("mrv-degree", value));
            }
            let conventions = [
                ("preprocess=givens", ["mac", "singleton"].contains(inference)),
                ("alldiff=whole", whole && *inference == "mac"),
                ("degree=constraints", variable.contains("deg") && !csp.wide_constraints().is_empty()),
                ("shuffle=true", variable == "first"),
            ];
            if Options::from_words(&words(variable, value)).is_ok() {
                add(words(variable, value), stricter, &conventions);
            }
        }
    }
    list
}

/// A program that searches may print its revisions too.
pub fn method(log: &Log) -> Method {
    let only_ac3 = log.shows(Method::Ac3) || log.len(Method::Ac3) > log.len(Method::Search);
    if only_ac3 && !log.shows(Method::Search) { Method::Ac3 } else { Method::Search }
}

impl Identification {
    pub fn new(log: Shared<Log>) -> Result<Self, CheckError> {
        log.require(method(&log))?;
        let csp = log.problem().csp();
        Ok(Self { candidates: candidates(&log, &csp), log, csp, results: Vec::new(), current: None })
    }

    /// Works for about so many microseconds. Tells whether all options have had their turn.
    pub fn work(&mut self, budget: u64) -> bool {
        let Some(candidate) = self.candidates.get(self.results.len()) else { return true };
        let (words, whole) = (&candidate.words, self.log.len(method(&self.log)));
        if self.current.is_none() && self.goes_without_saying(candidate, whole) {
            self.results.push((whole, None));
            return false;
        }
        let replay = self.current.get_or_insert_with(|| {
            let options = Options::from_words(words).expect("a candidate is well formed");
            Replay::new(self.log.clone(), self.csp.clone(), Rules::new(&options).expect("and has rules"))
        });
        if replay.work(budget) {
            let line = replay.reason.map(|_| self.log.line(replay.method(), replay.passed()).line);
            let (title, fault) = (replay.rules().options.title(), replay.reason.map(Reason::fault));
            let fit = Fit { title, options: words.clone(), line, fault };
            self.results.push(replay.require_whole().map_or((0, None), |()| (replay.passed(), Some(fit))));
            self.current = None;
        }
        false
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.results.len() as f64 / self.candidates.len() as f64
    }

    /// Whether stricter options have passed so many steps.
    fn goes_without_saying(&self, candidate: &Candidate, steps: usize) -> bool {
        let mut tried = self.candidates.iter().zip(&self.results);
        tried.any(|(other, &(passed, _))| passed == steps && candidate.stricter.contains(&other.words))
    }

    /// The options that get farthest, the plainest first.
    pub fn fits(&self) -> Vec<Fit> {
        let farthest = self.results.iter().map(|&(passed, _)| passed).max().unwrap_or(0);
        let mut fits: [Vec<Fit>; 3] = Default::default();
        for (candidate, (passed, fit)) in self.candidates.iter().zip(&self.results) {
            if *passed == farthest && !self.goes_without_saying(candidate, farthest) {
                let has_convention = candidate.words.split(' ').count() > 3;
                let oddness = usize::from(has_convention) + usize::from(candidate.words.contains("random"));
                fits[oddness].extend(fit.clone());
            }
        }
        fits.concat()
    }
}
